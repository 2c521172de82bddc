//! Marking an unaided trace, each step on the student's own steps before it.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::Unaided;
use crate::huffman::prefix::tree_of_codes;
use crate::huffman::{Code, Forest, Kind, NodeId, Tree, Weight, build};
use crate::practice::mark::coding;
use crate::practice::trace::Stage;
use crate::practice::{Fault, Mistake};
use crate::solution::Cost;
use crate::support::text::words::count;

/// One count, merge or code word.
#[derive(Clone, Debug)]
pub(crate) struct MarkedStep {
    pub(crate) stage: Stage,
    /// As the student gave it: "E=4", "T + H = 2".
    pub(crate) given: String,
    pub(crate) fault: Option<Fault>,
}

#[derive(Clone, Debug)]
pub(crate) struct MarkedTrace {
    /// In the order of the work.
    pub(crate) steps: Vec<MarkedStep>,
    /// The student's tree, if they finished it, with its edges labelled their way.
    pub(crate) tree: Option<Tree>,
    /// What wrong counts or merges did to the cost.
    pub(crate) consequence: Option<String>,
    pub(crate) is_complete: bool,
}

impl MarkedTrace {
    pub(crate) fn mistakes(&self) -> impl Iterator<Item = (&MarkedStep, &Fault)> {
        self.steps.iter().filter_map(|step| Some((step, step.fault.as_ref()?)))
    }

    pub(crate) fn is_clean(&self) -> bool {
        self.is_complete && self.mistakes().next().is_none()
    }
}

impl Unaided {
    /// Marks as much as has been given.
    pub(crate) fn report(&self) -> MarkedTrace {
        let board = &self.merging.board;
        let mut steps = self.marked_counts();
        steps.extend(self.merging.merges.iter().map(|merge| MarkedStep {
            stage: Stage::Merge,
            given: merge.shown.clone(),
            fault: merge.fault.clone(),
        }));
        let has_mistakes = steps.iter().any(|step| step.fault.is_some());
        let tree = (board.live.len() == 1).then(|| self.own_tree());
        steps.extend(tree.iter().flat_map(|tree| self.marked_codes(tree)));
        let consequence =
            tree.as_ref().filter(|_| has_mistakes).and_then(|it| self.consequence(it));
        MarkedTrace { steps, tree, consequence, is_complete: self.stage().is_none() }
    }

    /// Merges that were typed by weight may mean several trees. The code shows which was meant.
    pub(super) fn settle_ties(&mut self) {
        const MOST_COMPARED: usize = 200;
        const PERFECT: (usize, bool) = (0, false);
        let mut best = (self.disagreement(), self.merging.clone());
        let (written, code) = (self.written.clone(), self.codes.iter().flatten().cloned());
        let mut readings =
            self.merging.readings(&self.setup, &written, code.collect()).take(MOST_COMPARED);
        while best.0 != PERFECT
            && let Some(reading) = readings.next()
        {
            self.merging = reading;
            let disagreement = self.disagreement();
            if disagreement < best.0 {
                best = (disagreement, self.merging.clone());
            }
        }
        self.merging = best.1;
    }

    /// The mistakes, and whether the tree that is marked groups its symbols unlike the merges.
    fn disagreement(&self) -> (usize, bool) {
        let groups = |forest: &Forest| -> BTreeSet<BTreeSet<_>> {
            (forest.leaves()..forest.len())
                .map(|node| forest.symbols_under(node).collect())
                .collect()
        };
        let (report, merged) = (self.report(), groups(&self.merging.board.forest));
        (report.mistakes().count(), report.tree.is_some_and(|tree| groups(&tree) != merged))
    }

    fn marked_counts(&self) -> Vec<MarkedStep> {
        let (source, counts) = (&self.source, self.counts.iter().flatten());
        let step = |(symbol, &given): (usize, &Weight)| {
            let (name, right) = (source.name(symbol), source.alphabet.weights[symbol]);
            let occurs = format!("{name} occurs {}", count(right, "time"));
            let fault = match given {
                _ if given == right => None,
                0 if source.is_space(symbol) => Some(Mistake::MissedSpaces.because(format!(
                    "{occurs}. Spaces have to be sent too, so the space is a symbol."
                ))),
                0 => Some(Mistake::Miscounted.because(format!("{occurs}, but you left it out."))),
                _ => Some(Mistake::Miscounted.because(format!("{occurs}, not {given}."))),
            };
            MarkedStep { stage: Stage::Count, given: format!("{name}={given}"), fault }
        };
        counts.enumerate().filter(|_| self.setup.has(Stage::Count)).map(step).collect()
    }

    fn marked_codes(&self, tree: &Tree) -> Vec<MarkedStep> {
        let source = &self.merging.board.source;
        let step = |(symbol, code): (usize, &Option<Code>)| {
            let code = code.as_ref()?;
            Some(MarkedStep {
                stage: Stage::Codes,
                given: format!("{}={code}", source.name(symbol)),
                fault: coding::code(source, tree, symbol, code).err(),
            })
        };
        self.codes.iter().enumerate().filter_map(step).collect()
    }

    /// No tree was shown, so the student may have drawn it with other sides, or with equal nodes
    /// exchanged. Unless the trace is strict, the tree that agrees best with their code is theirs.
    fn own_tree(&self) -> Tree {
        let board = &self.merging.board;
        let as_written = board.forest.clone().into_tree(board.arity);
        let faults = |tree: &Tree| {
            self.marked_codes(tree).into_iter().filter_map(|it| it.fault).collect_vec()
        };
        let written_faults = faults(&as_written);
        if self.setup.strict || written_faults.is_empty() {
            return as_written;
        }
        let codes: Option<Vec<Code>> = self.codes.iter().cloned().collect();
        let same = codes
            .and_then(|codes| self.tree_of(&codes))
            .filter(|tree| self.merged_weights(tree) == self.merged_weights(&as_written));
        let read_upwards = |(symbol, code): (usize, &Option<Code>)| {
            code.as_ref().is_none_or(|code| *code == as_written.code(symbol).reversed())
        };
        if same.is_none() && self.codes.iter().enumerate().all(read_upwards) {
            return as_written;
        }
        let turned = || self.tree_of(&self.with_their_sides(&as_written));
        let better = same.or_else(turned).filter(|tree| faults(tree).len() < written_faults.len());
        better.unwrap_or(as_written)
    }

    fn tree_of(&self, codes: &[Code]) -> Option<Tree> {
        let (board, left_bit) = (&self.merging.board, self.setup.convention().left_bit);
        tree_of_codes(&board.source.alphabet.weights, codes, board.arity, left_bit).ok()
    }

    /// What each merge joins, by weight alone and without dummies.
    fn merged_weights(&self, tree: &Tree) -> Vec<Vec<Weight>> {
        let weights = &self.merging.board.source.alphabet.weights;
        let weight = |node| tree.symbols_under(node).map(|symbol| weights[symbol]).sum();
        let joined = |parent| {
            let children = tree.children(parent).iter().map(|branch| branch.node);
            children.filter(|&node| tree.kind(node) != Kind::Dummy).map(weight).sorted().collect()
        };
        (tree.leaves()..tree.len()).map(joined).sorted().collect()
    }

    /// The code of `tree`, once each edge has the digit that most of the student's words give it.
    fn with_their_sides(&self, tree: &Tree) -> Vec<Code> {
        let mut digits = vec![0; tree.len()];
        for parent in tree.leaves()..tree.len() {
            let (branches, depth) = (tree.children(parent), tree.depth(parent));
            let voted = |node: NodeId| {
                let words = tree.symbols_under(node).filter_map(|id| self.codes[id].as_ref());
                let votes = words.filter_map(|word| word.digit(depth)).sorted().dedup_with_count();
                votes.max().map(|(_, digit)| digit)
            };
            let votes = branches.iter().map(|branch| voted(branch.node)).collect_vec();
            let is_clear = votes.iter().flatten().all_unique();
            let mut unused = (0..tree.arity() as u8).filter(|&digit| !votes.contains(&Some(digit)));
            for (branch, vote) in branches.iter().zip(&votes) {
                let theirs = vote.or_else(|| unused.next()).filter(|_| is_clear);
                digits[branch.node] = theirs.unwrap_or(branch.digit);
            }
        }
        let word = |symbol| {
            let path = std::iter::successors(Some(symbol), |&node| Some(tree.parent(node)?.node));
            path.take(tree.depth(symbol)).map(|node| digits[node]).collect::<Code>().reversed()
        };
        (0..tree.symbols()).map(word).collect()
    }

    fn consequence(&self, own: &Tree) -> Option<String> {
        let (source, arity) = (&self.source, self.setup.arity);
        if own.symbols() < source.len() {
            return Some("Your tree lacks a symbol, so it cannot code the text.".into());
        }
        let convention = self.setup.convention();
        let own = tree_of_codes(&source.alphabet.weights, &own.codes(), arity, convention.left_bit)
            .ok()?;
        let best = build(&source.alphabet, convention, arity).tree;
        let [cost, least] = [&own, &best].map(|tree| Cost::of(source, tree));
        Some(match own.cost() == best.cost() {
            true => format!("Your tree still costs {cost}, the least there is."),
            false => format!("Your tree costs {cost}, where Huffman's costs {least}."),
        })
    }
}
