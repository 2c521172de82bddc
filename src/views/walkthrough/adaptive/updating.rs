//! The beats of one update: a new leaf, each swap or slide, and the increments between them.

use itertools::Itertools;

use crate::huffman::adaptive::{AdaptiveTree, Change, Coder, Content, Rule, Slot};
use crate::solution::AdaptiveSolution;
use crate::support::text::words::{count, list};
use crate::views::walkthrough::Phase;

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

pub(super) struct UpdateBeat {
    pub(super) narration: String,
    pub(super) active: Vec<Slot>,
    pub(super) line: usize,
    pub(super) is_last: bool,
}

/// Brings `coder` to the end of beat number `index` of the update for `symbol`.
pub(super) fn beat(
    solution: &AdaptiveSolution,
    coder: &mut Coder,
    symbol: char,
    index: usize,
    distinct: usize,
    phase: Phase,
) -> UpdateBeat {
    let beats = beats(coder.clone(), symbol);
    for &change in beats[..=index].iter().flatten() {
        coder.tree.apply(change);
    }
    let (tree, is_last) = (&coder.tree, index + 1 == beats.len());
    let number = |slot| format!("#{}", solution.number(slot, distinct));
    let called = |slot| match tree.content(slot) {
        Content::Leaf(symbol) => solution.name(symbol),
        _ => "the internal node".into(),
    };

    // Vitter's rule leaves NYT's sibling 1 too light, under its parent, until the very end.
    let (nyt, name) = (tree.nyt(), solution.name(symbol));
    let is_waiting = coder.rule == Rule::Vitter
        && tree.parent(nyt).is_some_and(|parent| tree.weight(parent) > tree.weight(nyt - 1));

    let (narration, active, line) = match beats[index][0] {
        Change::Spawn(_) => {
            let what = format!(
                "NYT splits in two: a new NYT ({}) and a leaf for {name} ({}).",
                number(nyt),
                number(nyt - 1)
            );
            (
                format!(
                    "{what}\nBoth weigh 0 for now. Next time, {name} will have a path of its own."
                ),
                vec![nyt - 1, nyt],
                2,
            )
        }
        Change::Swap { from, to } => {
            let what = format!(
                "Swap {} at {} with {} at {}: both weigh {}.",
                called(to),
                number(from),
                called(from),
                number(to),
                tree.weight(to)
            );
            let among = if coder.rule == Rule::Fgk { "nodes" } else { "leaves" };
            (
                format!(
                    "{what}\nA node that is about to grow must have the highest number among the \
                     {among} of its weight, or the weights would fall out of order."
                ),
                vec![to, from],
                4,
            )
        }
        Change::Slide { from, to } => {
            let passed =
                count(from - to, if tree.is_internal(to) { "leaf" } else { "internal node" });
            let what = format!(
                "Slide {} from {} to {}, past {passed} of weight {}.",
                called(to),
                number(from),
                number(to),
                tree.weight(from)
            );
            let why = match tree.is_internal(to) {
                true => {
                    "It is about to weigh as much as that, and Vitter numbers internal nodes \
                     above leaves of the same weight."
                }
                false => {
                    "It is about to weigh more than that, and weights must never fall as the \
                     numbers rise."
                }
            };
            let aside = if is_waiting { format!(" {name} grows last.") } else { String::new() };
            (format!("{what}{aside}\n{why}"), vec![to], 4)
        }
        Change::Increment(_) => {
            let grown = beats[index]
                .iter()
                .filter_map(
                    |change| if let Change::Increment(slot) = change { Some(*slot) } else { None },
                )
                .collect_vec();
            let waited = is_last && coder.rule == Rule::Vitter && grown.last() != Some(&0);
            let aside = if waited { " NYT's sibling goes last." } else { "" };
            let what = format!(
                "Add 1 to {}.{aside}",
                list(grown.iter().map(|&slot| number(slot)), grown.len(), 8, "and")
            );
            let why = if is_waiting {
                format!(
                    "{name} still weighs {}: as NYT's sibling it grows last, or it would slide \
                     past its own parent. First the next node must move.",
                    tree.weight(nyt - 1)
                )
            } else if !is_last {
                "The next node must move before its weight can grow.".into()
            } else if phase == Phase::Encode && tree.weight(AdaptiveTree::ROOT) == 1 {
                "Siblings have adjacent numbers, and weights never fall as the numbers rise. This \
                 sibling property is what makes a tree a Huffman tree."
                    .into()
            } else {
                "The sibling property holds, so this is a Huffman tree for NYT and the \
                 frequencies so far."
                    .into()
            };
            (format!("{what}\n{why}"), grown, 5)
        }
    };
    UpdateBeat { narration, active, line, is_last }
}
