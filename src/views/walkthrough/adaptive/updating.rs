//! The beats of one update: a new leaf, each swap or slide, and the increments between them.

use crate::huffman::adaptive::{AdaptiveTree, Change, Coder, Content, Rule, Slot};
use crate::solution::AdaptiveSolution;
use crate::support::text::words::{count, list};
use crate::views::walkthrough::Phase;

/// Of the nodes that grow in one beat.
const MOST_LISTED: usize = 8;

pub(super) fn algorithm(rule: Rule, phase: Phase) -> [&'static str; 6] {
    let [old, new] = if phase == Phase::Decode {
        ["a leaf: output it", "NYT: read a symbol,"]
    } else {
        ["seen: send its path", "new: send NYT + code,"]
    };
    let moves = if rule == Rule::Fgk { "  swap if needed" } else { "  swap or slide ahead" };
    [old, new, "  and split NYT", "from leaf to root:", moves, "  add 1"]
}

/// The changes that `symbol` brings about, with increments in a row gathered into one beat.
pub(super) fn beats(mut coder: Coder, symbol: char) -> Vec<Vec<Change>> {
    let mut changes = Vec::new();
    coder.update(symbol, &mut |change| changes.push(change));
    changes
        .chunk_by(|a, b| matches!((a, b), (Change::Increment(_), Change::Increment(_))))
        .map(<[_]>::to_vec)
        .collect()
}

/// An update at the end of one of its beats.
pub(super) struct Update<'a> {
    pub(super) tree: &'a AdaptiveTree,
    symbol: char,
    /// Those of this beat: one change, or several increments.
    changes: Vec<Change>,
    pub(super) is_last: bool,
}

impl<'a> Update<'a> {
    /// Brings `coder` to the end of beat number `index` of the update for `symbol`.
    pub(super) fn apply(coder: &'a mut Coder, symbol: char, index: usize) -> Self {
        let beats = beats(coder.clone(), symbol);
        for &change in beats[..=index].iter().flatten() {
            coder.tree.apply(change);
        }
        let is_last = index + 1 == beats.len();
        Self { tree: &coder.tree, symbol, changes: beats[index].clone(), is_last }
    }

    /// The nodes that this beat changed.
    pub(super) fn active(&self) -> Vec<Slot> {
        let slots = |change: &Change| match *change {
            Change::Spawn(_) => vec![self.tree.nyt() - 1, self.tree.nyt()],
            Change::Swap { from, to } => vec![to, from],
            Change::Slide { to: slot, .. } | Change::Increment(slot) => vec![slot],
        };
        self.changes.iter().flat_map(slots).collect()
    }

    /// The line of [`algorithm`] that is in force.
    pub(super) fn line(&self) -> usize {
        match self.changes[0] {
            Change::Spawn(_) => 2,
            Change::Swap { .. } | Change::Slide { .. } => 4,
            Change::Increment(_) => 5,
        }
    }

    /// The tree will come to hold `distinct` symbols, which decides the numbers of its nodes.
    pub(super) fn narration(
        &self,
        solution: &AdaptiveSolution,
        distinct: usize,
        phase: Phase,
    ) -> String {
        let (tree, nyt, name) = (self.tree, self.tree.nyt(), solution.name(self.symbol));
        let number = |slot| format!("#{}", solution.number(slot, distinct));
        let called = |slot| match tree.content(slot) {
            Content::Leaf(symbol) => solution.name(symbol),
            _ => "the internal node".into(),
        };
        // Vitter's rule leaves NYT's sibling 1 too light, under its parent, until the very end.
        let is_vitter = solution.coder.rule == Rule::Vitter;
        let is_waiting = is_vitter
            && tree.parent(nyt).is_some_and(|parent| tree.weight(parent) > tree.weight(nyt - 1));

        match self.changes[0] {
            Change::Spawn(_) => format!(
                "NYT splits in two: a new NYT ({}) and a leaf for {name} ({}).\nBoth weigh 0 for \
                 now. Next time, {name} will have a path of its own.",
                number(nyt),
                number(nyt - 1)
            ),
            Change::Swap { from, to } => format!(
                "Swap {} at {} with {} at {}: both weigh {}.\nA node that is about to grow must \
                 have the highest number among the {} of its weight, or the weights would fall \
                 out of order.",
                called(to),
                number(from),
                called(from),
                number(to),
                tree.weight(to),
                if is_vitter { "leaves" } else { "nodes" }
            ),
            Change::Slide { from, to } => {
                let passed = if tree.is_internal(to) { "leaf" } else { "internal node" };
                let why = if tree.is_internal(to) {
                    "It is about to weigh as much as that, and Vitter numbers internal nodes \
                     above leaves of the same weight."
                } else {
                    "It is about to weigh more than that, and weights must never fall as the \
                     numbers rise."
                };
                let aside = if is_waiting { format!(" {name} grows last.") } else { String::new() };
                format!(
                    "Slide {} from {} to {}, past {} of weight {}.{aside}\n{why}",
                    called(to),
                    number(from),
                    number(to),
                    count(from - to, passed),
                    tree.weight(from)
                )
            }
            Change::Increment(_) => {
                let grown = self.active();
                let waited = self.is_last && is_vitter && grown.last() != Some(&AdaptiveTree::ROOT);
                let aside = if waited { " NYT's sibling goes last." } else { "" };
                let why = if is_waiting {
                    &format!(
                        "{name} still weighs {}: as NYT's sibling it grows last, or it would \
                         slide past its own parent. First the next node must move.",
                        tree.weight(nyt - 1)
                    )
                } else if !self.is_last {
                    "The next node must move before its weight can grow."
                } else if phase == Phase::Encode && tree.weight(AdaptiveTree::ROOT) == 1 {
                    "Siblings have adjacent numbers, and weights never fall as the numbers rise. \
                     This sibling property is what makes a tree a Huffman tree."
                } else {
                    "The sibling property holds, so this is a Huffman tree for NYT and the \
                     frequencies so far."
                };
                let numbers =
                    list(grown.iter().copied().map(number), grown.len(), MOST_LISTED, "and");
                format!("Add 1 to {numbers}.{aside}\n{why}")
            }
        }
    }
}
