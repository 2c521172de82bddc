//! Marking an unaided trace, each step on the student's own steps before it.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::Unaided;
use crate::huffman::prefix::tree_of_codes;
use crate::huffman::{Code, LeftBit, NodeId, Tree, Weight, build, replay};
use crate::practice::mark::coding;
use crate::practice::mark::figures::size_in_words;
use crate::practice::trace::Stage;
use crate::practice::{Fault, Mistake};
use crate::solution::{Cost, ForestFigure};
use crate::support::text::words::{and, count};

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
    /// What wrong frequencies or merges did to the size of the message.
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
        let mut consequence = None;
        if let Some(tree) = &tree {
            match self.mismatch(tree) {
                Some(step) => steps.push(step),
                None => steps.extend(self.marked_codes(tree)),
            }
            if has_mistakes {
                consequence = self.consequence(tree);
            }
        }
        MarkedTrace { steps, tree, consequence, is_complete: self.stage().is_none() }
    }

    /// Merges that were typed by weight may mean several trees. The code shows which was meant.
    pub(super) fn settle_ties(&mut self) {
        const MOST_COMPARED: usize = 200;
        let (written, code) = (self.written.clone(), self.codes.iter().flatten().cloned());
        let mut search = self.merging.readings(&self.setup, &written, code.collect());
        let mut best = (usize::MAX, self.merging.clone());
        for reading in search.by_ref().take(MOST_COMPARED) {
            self.merging = reading;
            let mistakes = self.report().mistakes().count();
            if mistakes < best.0 {
                best = (mistakes, self.merging.clone());
            }
            if mistakes == 0 {
                return;
            }
        }
        self.merging = best.1;
        self.are_ties_undecided = search.next().is_some() || search.has_dropped_readings();
    }

    /// The tree of the student's code words, if they are all given and make a prefix code.
    fn tree_of_code(&self) -> Option<Tree> {
        self.tree_of(&self.codes.iter().cloned().collect::<Option<Vec<_>>>()?)
    }

    /// A code that belongs to another whole tree is one mistake, however many words it changes.
    fn mismatch(&self, merged: &Tree) -> Option<MarkedStep> {
        let (source, other) = (&self.merging.board.source, self.tree_of_code()?);
        let internal = |tree: &Tree| tree.leaves()..tree.len();
        if internal(&other).len() != internal(merged).len() || self.is_read_upwards(merged) {
            return None;
        }
        let symbols = |tree: &Tree, node| tree.symbols_under(node).collect::<BTreeSet<_>>();
        let groups = internal(merged).map(|node| symbols(merged, node)).collect_vec();
        let strangers = internal(&other).filter(|&node| !groups.contains(&symbols(&other, node)));
        let lowest = strangers.min_by_key(|&node| other.count_under(node))?;
        let figure =
            ForestFigure { merged: false, ..ForestFigure::new(source, &other, other.arity()) };
        let siblings = and(other.children(lowest).iter().map(|branch| figure.name(branch.node)));
        let entry = |id| format!("{}={}", source.name(id), other.code(id));
        let given = (0..source.len()).map(entry).join(" ");
        let fault = Fault::wrong(format!(
            "The code does not match the merges. In the code, {siblings} are siblings, but you did \
             not merge them."
        ));
        Some(MarkedStep { stage: Stage::Codes, given, fault: Some(fault) })
    }

    fn is_read_upwards(&self, tree: &Tree) -> bool {
        let is_reversed = |(symbol, code): (usize, &Option<Code>)| {
            code.as_ref().is_none_or(|code| *code == tree.code(symbol).reversed())
        };
        self.codes.iter().enumerate().all(is_reversed)
    }

    fn marked_counts(&self) -> Vec<MarkedStep> {
        if !self.setup.has(Stage::Count) {
            return Vec::new();
        }
        let source = &self.source;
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
        self.counts.iter().flatten().enumerate().map(step).collect()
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

    /// No tree was shown, so the student may have drawn it with other sides. Unless the trace is
    /// strict, it gets the sides that agree best with their code.
    fn own_tree(&self) -> Tree {
        let board = &self.merging.board;
        let as_written = board.forest.clone().into_tree(board.arity);
        if self.setup.strict {
            return as_written;
        }
        // If not every reading of the merges could be tried, any Huffman code may be the one meant.
        if self.are_ties_undecided
            && let Some(tree) = self.tree_of_code()
            && replay(&board.source.alphabet, &tree, LeftBit::Zero).is_some()
        {
            return tree;
        }
        let faults = |tree: &Tree| self.marked_codes(tree).iter().flat_map(|it| &it.fault).count();
        let turned = self.tree_of(&self.with_their_sides(&as_written)).filter(|tree| {
            faults(tree) == 0
                || faults(tree) < faults(&as_written) && !self.is_read_upwards(&as_written)
        });
        turned.unwrap_or(as_written)
    }

    fn tree_of(&self, codes: &[Code]) -> Option<Tree> {
        let (board, left_bit) = (&self.merging.board, self.setup.convention().left_bit);
        tree_of_codes(&board.source.alphabet.weights, codes, board.arity, left_bit).ok()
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
            return Some(
                "A symbol is missing from your tree, so it cannot encode the text.".into(),
            );
        }
        let convention = self.setup.convention();
        let own = tree_of_codes(&source.alphabet.weights, &own.codes(), arity, convention.left_bit)
            .ok()?;
        let best = build(&source.alphabet, convention, arity).tree;
        let (size, least) = (size_in_words(Cost::of(source, &own)), Cost::of(source, &best));
        Some(match own.cost() == best.cost() {
            true => format!("Your tree is still optimal: {size}."),
            false => format!("With your tree {size}. A Huffman tree gives {least}."),
        })
    }
}
