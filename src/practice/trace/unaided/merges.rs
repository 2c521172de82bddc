//! Following a student's merges, legal or not, with the sums that they wrote.

use std::sync::Arc;

use itertools::Itertools;

use crate::huffman::{Convention, MAX_TOTAL, NodeId, Tree, build};
use crate::input::Source;
use crate::practice::mark::{Board, Prefer, Term, Written, ways_to_read};
use crate::practice::trace::Setup;
use crate::practice::{Fault, Marking, Mistake};

/// How many merges are tried, in the search for tied nodes that agree with the later names.
const MOST_TRIED: usize = 2000;
/// How many readings of one merge are followed to the end.
const MOST_ALIKE: usize = 10;

#[derive(Clone, Debug)]
pub(crate) struct Merge {
    /// By the names of its nodes, with the sum if that was written: "T + H = 2".
    pub(crate) shown: String,
    pub(super) fault: Option<Fault>,
}

#[derive(Clone, Debug)]
pub(crate) struct Working {
    pub(crate) board: Board,
    pub(crate) merges: Vec<Merge>,
    convention: Convention,
    /// The tree that a strict trace must build, until the student has left it.
    model: Option<Arc<Tree>>,
    is_strict: bool,
    /// How the merges were read.
    prefer: Prefer,
}

impl Working {
    pub(super) fn new(source: Arc<Source>, setup: &Setup) -> Self {
        Self::on(Board::new(source, setup.arity), setup.convention(), setup.strict)
    }

    fn on(board: Board, convention: Convention, is_strict: bool) -> Self {
        let model = is_strict.then(|| build(&board.source.alphabet, convention, board.arity).tree);
        Self {
            board,
            merges: Vec::new(),
            convention,
            model: model.map(Arc::new),
            is_strict,
            prefer: Prefer::Names,
        }
    }

    fn unmerged(&self) -> Self {
        let board = Board::new(self.board.source.clone(), self.board.arity);
        Self::on(board, self.convention, self.is_strict)
    }

    /// The merges so far and those of one more line. All are read again, because a later name can
    /// show which of two equal nodes an earlier weight meant.
    pub(super) fn extended(
        &self,
        earlier: &[Written],
        typed: &str,
    ) -> Marking<(Vec<Written>, Self)> {
        let (source, arity) = (&self.board.source, self.board.arity);
        let start = self.unmerged();
        let mut ways = ways_to_read(typed, source, arity);
        ways.extend(ways.clone().into_iter().map(|way| vec![Written::as_one(way, arity)]));
        ways.retain(|way| way.first().is_some_and(|merge| !merge.operands.is_empty()));
        let read = |(way, prefer): (&Vec<Written>, Prefer)| {
            let all = start.board.without_labels([earlier, way].concat());
            let followed = start.follow(&all, prefer, &mut { MOST_TRIED })?;
            Ok((all, Self { prefer, ..followed }))
        };
        let slips = |reading: &Marking<(_, Self)>| match reading {
            Ok((_, working)) => working.merges.iter().filter(|merge| merge.fault.is_some()).count(),
            Err(_) => usize::MAX,
        };
        let readings = ways.iter().cartesian_product([Prefer::Names, Prefer::Weights]).map(read);
        let best = readings.min_by_key(slips);
        best.unwrap_or_else(|| Err(Fault::unreadable("That names no nodes.")))
            .map_err(|fault| Fault::unreadable(fault.why()))
    }

    fn follow(&self, merges: &[Written], prefer: Prefer, tries: &mut usize) -> Marking<Self> {
        let Some((merge, later)) = merges.split_first() else { return Ok(self.clone()) };
        let mut first_fault = None;
        for picks in self.readings(merge, prefer)? {
            *tries = tries.saturating_sub(1);
            match self.after(merge, &picks).and_then(|next| next.follow(later, prefer, tries)) {
                Ok(done) => return Ok(done),
                Err(fault) => first_fault.get_or_insert(fault),
            };
            if *tries == 0 {
                break;
            }
        }
        Err(first_fault.unwrap_or_else(|| Fault::unreadable("That names no nodes.")))
    }

    /// The other ways to read `merges`, where a weight could mean several nodes.
    pub(super) fn other_readings(&self, merges: &[Written]) -> Vec<Self> {
        let mut waiting = vec![Self { prefer: self.prefer, ..self.unmerged() }];
        let mut finished = Vec::new();
        for _ in 0..MOST_TRIED {
            let Some(working) = waiting.pop() else { break };
            let Some(merge) = merges.get(working.merges.len()) else {
                finished.push(working);
                continue;
            };
            let readings = working.readings(merge, self.prefer).unwrap_or_default();
            let likeliest_last = readings.iter().take(MOST_ALIKE).rev();
            waiting.extend(likeliest_last.filter_map(|picks| working.after(merge, picks).ok()));
        }
        finished
    }

    /// The nodes that a merge could mean, likeliest first.
    fn readings(&self, merge: &Written, prefer: Prefer) -> Marking<Vec<Vec<NodeId>>> {
        let board = &self.board;
        if board.live.len() == 1 {
            return Err(Fault::unreadable("That is more merges than it takes to leave one node."));
        }
        let operands = board.operands(merge, prefer)?;
        let likeliest = board.resolve(merge, &operands)?;
        let choices = operands.iter().map(|operand| board.nodes_for(operand));
        let others = choices.multi_cartesian_product().take(MOST_TRIED);
        let others = others.filter(|picks| picks.iter().all_unique());
        let mut all = vec![likeliest];
        all.extend(others.map(|picks| board.padded(&picks)));
        all.sort_by_key(|picks| !self.keeps_convention(picks));
        let nodes = |picks: &Vec<NodeId>| picks.iter().copied().sorted().collect_vec();
        Ok(all.into_iter().unique_by(nodes).collect())
    }

    fn keeps_convention(&self, picks: &[NodeId]) -> bool {
        let Some(model) = &self.model else { return true };
        let is_real = |node: &NodeId| !self.board.is_dummy(*node);
        let wanted = model.children(self.board.forest.len()).iter().map(|branch| branch.node);
        wanted.filter(is_real).eq(picks.iter().copied().filter(is_real))
    }

    fn after(&self, merge: &Written, picks: &[NodeId]) -> Marking<Self> {
        let board = &self.board;
        board.mark_roots(picks)?;
        let mut fault = match board.mark(picks) {
            Err(unreadable @ Fault::Unreadable(_)) => return Err(unreadable),
            marking => marking.err(),
        };
        let mut next = self.clone();
        if !self.keeps_convention(picks) {
            next.model = None;
            let why = "That merge is legal, but against the convention that you are held to.";
            fault.get_or_insert_with(|| Mistake::AgainstConvention.because(why));
        }
        let written = picks.iter().skip(picks.len().saturating_sub(merge.operands.len()));
        let named = written.zip(&merge.operands).map(|(&node, term)| self.named(node, term));
        let mut shown = named.collect_vec().join(" + ");

        let parent = next.board.join(picks, self.convention.left_bit);
        if let Some(sum) = board.claimed_weight(merge, picks) {
            shown += &format!(" = {}", crate::support::text::harmless(sum));
            if let Err(wrong) = board.mark_weight(picks, sum) {
                fault.get_or_insert(wrong);
                next.model = None;
                let stated = board.weights_in(sum).and_then(|weights| weights.first().copied());
                if let Some(weight) = stated.filter(|&weight| weight <= MAX_TOTAL) {
                    next.board.reweigh(parent, weight);
                }
            }
        }
        next.merges.push(Merge { shown, fault });
        Ok(next)
    }

    /// A weight is shown with the node that it was taken for.
    fn named(&self, node: NodeId, term: &Term) -> String {
        let figure = self.board.figure();
        let is_weight = term.as_number().is_some_and(|number| number != figure.name(node));
        if is_weight { figure.entry(node) } else { figure.name(node) }
    }
}
