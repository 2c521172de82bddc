//! Following a student's merges, legal or not, with the sums that they wrote.

use std::sync::Arc;

use itertools::Itertools;

use crate::huffman::{Code, Convention, MAX_TOTAL, NodeId, Tree, build};
use crate::input::Source;
use crate::practice::mark::search::{Follower, NoReading, Search};
use crate::practice::mark::{Board, Prefer, best_reading};
use crate::practice::parse::{self, Term, WrittenMerge};
use crate::practice::trace::Setup;
use crate::practice::{Fault, Marking, Mistake};
use crate::support::text::harmless;

#[derive(Clone, Debug)]
pub(crate) struct MarkedMerge {
    /// By the names of its nodes, with the sum if that was written: "T + H = 2".
    pub(crate) shown: String,
    pub(super) fault: Option<Fault>,
}

#[derive(Clone, Debug)]
pub(crate) struct OwnMerges {
    pub(crate) board: Board,
    pub(crate) merges: Vec<MarkedMerge>,
    convention: Convention,
    /// The tree that a strict trace must build, until the student has left it.
    model: Option<Arc<Tree>>,
    /// The student's code words, once they are all given. They show which tied nodes were meant.
    code: Option<Arc<[Code]>>,
    /// How the merges were read.
    prefer: Prefer,
}

impl OwnMerges {
    pub(super) fn new(source: Arc<Source>, setup: &Setup) -> Self {
        let convention = setup.convention();
        let model = || Arc::new(build(&source.alphabet, convention, setup.arity).tree);
        Self {
            model: setup.strict.then(model),
            board: Board::new(source, setup.arity),
            merges: Vec::new(),
            convention,
            code: None,
            prefer: Prefer::Names,
        }
    }

    /// The merges so far and those of one more line. All are read again, because a later name can
    /// show which of two equal nodes an earlier weight meant.
    pub(super) fn extended(
        &self,
        setup: &Setup,
        earlier: &[WrittenMerge],
        typed: &str,
    ) -> Marking<(Vec<WrittenMerge>, Self)> {
        let (source, arity) = (&self.board.source, self.board.arity);
        let start = Self::new(source.clone(), setup);
        let mut ways = parse::merges_or_one(typed, source, arity);
        ways.retain(|way| way.first().is_some_and(|merge| !merge.operands.is_empty()));
        let read = |way: &Vec<WrittenMerge>, prefer| {
            let all = start.board.without_labels([earlier, way].concat());
            match Search::new(Self { prefer, ..start.clone() }, &all, prefer).first_reading() {
                Ok(followed) => Ok((all, followed)),
                Err(NoReading::Blocked(_, fault)) => Err(Fault::unreadable(fault.why())),
                Err(NoReading::Undecided) => Err(Fault::unreadable(
                    "There are too many tied nodes to decide which ones your weights mean. Give \
                     those nodes by name.",
                )),
            }
        };
        let mistakes = |own: &Self| own.merges.iter().filter(|it| it.fault.is_some()).count();
        best_reading(&ways, read, |(_, own)| mistakes(own))
    }

    /// Every way to read `merges`, starting with those that agree with `code`.
    pub(super) fn readings<'a>(
        &self,
        setup: &Setup,
        merges: &'a [WrittenMerge],
        code: Vec<Code>,
    ) -> Search<'a, Self> {
        let start = Self::new(self.board.source.clone(), setup);
        let start = Self { code: Some(code.into()), prefer: self.prefer, ..start };
        Search::new(start, merges, self.prefer)
    }

    /// Whether the convention's next merge starts with these nodes, if there is one to keep to.
    fn keeps_convention(&self, picks: &[NodeId]) -> bool {
        let Some(model) = &self.model else { return true };
        let is_real = |node: &NodeId| !self.board.is_dummy(*node);
        let wanted = model.children(self.board.forest.len()).iter().map(|branch| branch.node);
        let picks = picks.iter().copied().filter(is_real).collect_vec();
        wanted.filter(is_real).collect_vec().starts_with(&picks)
    }

    /// Whether these nodes have one parent in the tree of the student's code, if it is given.
    fn are_siblings_in_code(&self, picks: &[NodeId]) -> bool {
        let Some(code) = &self.code else { return true };
        let path_to_parent = |&node: &NodeId| {
            let words = self.board.forest.symbols_under(node).map(|symbol| &*code[symbol]);
            let path = words.reduce(common_prefix)?;
            Some(&path[..path.len().saturating_sub(1)])
        };
        picks.iter().filter_map(path_to_parent).all_equal()
    }

    /// A weight is shown with the node that it was taken for.
    fn named(&self, node: NodeId, term: &Term) -> String {
        let figure = self.board.figure();
        let is_weight = term.as_number().is_some_and(|number| number != figure.name(node));
        if is_weight { figure.entry(node) } else { figure.name(node) }
    }
}

fn common_prefix<'a>(first: &'a str, second: &'a str) -> &'a str {
    &first[..first.bytes().zip(second.bytes()).take_while(|(a, b)| a == b).count()]
}

impl Follower for OwnMerges {
    fn board(&self) -> &Board {
        &self.board
    }

    fn has_preference(&self) -> bool {
        self.model.is_some() || self.code.is_some()
    }

    fn prefers(&self, picks: &[NodeId]) -> bool {
        if self.model.is_some() {
            self.keeps_convention(picks)
        } else {
            self.are_siblings_in_code(picks)
        }
    }

    /// An illegal merge or a wrong sum is noted, and then followed.
    fn make(&mut self, merge: &WrittenMerge, picks: &[NodeId]) -> Marking<()> {
        self.board.mark_roots(picks)?;
        let mut fault = match self.board.mark(picks) {
            Err(unreadable @ Fault::Unreadable(_)) => return Err(unreadable),
            marking => marking.err(),
        };
        if !self.keeps_convention(picks) {
            self.model = None;
            let why = "That merge is legal, but it does not follow the convention.";
            fault.get_or_insert_with(|| Mistake::AgainstConvention.because(why));
        }
        let written = picks.iter().skip(picks.len().saturating_sub(merge.operands.len()));
        let named = written.zip(&merge.operands).map(|(&node, term)| self.named(node, term));
        let mut shown = named.collect_vec().join(" + ");

        let parent = self.board.join(picks, self.convention.left_bit);
        if let Some(sum) = self.board.claimed_weight(merge, picks) {
            shown += &format!(" = {}", harmless(sum));
            if let Err(wrong) = self.board.mark_weight(picks, sum) {
                fault.get_or_insert(wrong);
                self.model = None;
                let stated = self.board.weights_in(sum).and_then(|all| all.first().copied());
                if let Some(weight) = stated.filter(|&weight| weight <= MAX_TOTAL) {
                    self.board.reweigh(parent, weight);
                }
            }
        }
        self.merges.push(MarkedMerge { shown, fault });
        Ok(())
    }
}
