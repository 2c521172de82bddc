//! Matching a list of written merges to nodes.
//!
//! A weight does not say which of several tied nodes is meant, and a later merge may show that it
//! was another: in `1+1, A+B`, the first merge took neither A nor B. A *reading* chooses nodes for
//! every merge. [`Search`] tries readings depth first, the most promising one first.

use std::cmp::Reverse;

use itertools::Itertools;

use super::{Board, Operand, Prefer};
use crate::huffman::{Kind, NodeId, Weight};
use crate::practice::parse::WrittenMerge;
use crate::practice::{Fault, Marking};
use crate::support::monitor;

/// How many nodes may be looked at or copied. After that, no other reading is tried.
const MOST_WORK: usize = 1_000_000;
/// How many choices of nodes are kept for one merge.
const MOST_CHOICES: usize = 64;

/// What makes the merges of one reading, on a board where none has been made yet.
pub(crate) trait Follower: Clone {
    fn board(&self) -> &Board;

    /// Joins `picks`, or says why this reading cannot go on.
    fn make(&mut self, merge: &WrittenMerge, picks: &[NodeId]) -> Marking<()>;

    /// Whether the choice between tied nodes matters even where no later merge names them.
    fn has_preference(&self) -> bool {
        false
    }

    /// Whether a merge that starts with these nodes should be tried early.
    fn prefers(&self, _picks: &[NodeId]) -> bool {
        true
    }
}

/// Why no reading got through the whole list.
pub(crate) enum NoReading {
    /// No reading gets past the merge with this index.
    Blocked(usize, Fault),
    /// There are too many readings to try them all.
    Undecided,
}

/// Where a node is named: the index of the merge, and of the operand in it.
type Mention = (usize, usize);

/// All that matters about a node for the rest of the list. Tied nodes that have the same role can
/// be exchanged, so only one of them needs to be tried.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Role {
    weight: Weight,
    /// The next name that includes a symbol of this node.
    next_name: Option<Mention>,
    /// Whether a name may leave it out, as it may a dummy or the space.
    is_optional: bool,
    /// The node itself, if the follower tells all nodes apart.
    node: Option<NodeId>,
}

/// Nodes for one merge, or for its first few operands.
type Picks = Vec<(NodeId, Role)>;

/// One choice of nodes for a whole merge.
struct Picking {
    picks: Vec<NodeId>,
    /// How many merges of the list can be made, at most, before a name no longer fits.
    reach: usize,
}

/// Yields the follower at the end of each reading that gets through the whole list.
pub(crate) struct Search<'a, F> {
    merges: &'a [WrittenMerge],
    prefer: Prefer,
    /// For each merge, as read before any merge is made.
    operands: Vec<Marking<Vec<Operand>>>,
    /// For each symbol, the names that include it, in order.
    mentions: Vec<Vec<Mention>>,
    last_merge_with_a_name: usize,
    start: Option<F>,
    /// The follower before each merge that has choices left. The best choice is last.
    forks: Vec<(F, Vec<Picking>)>,
    /// A choice that reaches less far cannot improve on what has been found.
    least_reach: usize,
    /// The greatest reach of the choices that were dropped because of a limit.
    dropped_reach: Option<usize>,
    furthest: Option<(usize, Fault)>,
    work: usize,
}

impl<'a, F: Follower> Search<'a, F> {
    pub(crate) fn new(start: F, merges: &'a [WrittenMerge], prefer: Prefer) -> Self {
        let operands = monitor::reporting("Reading merges", merges.len(), merges)
            .map(|merge| start.board().operands(merge, prefer))
            .collect_vec();
        let mut mentions = vec![Vec::new(); start.board().source.len()];
        let mut last_merge_with_a_name = 0;
        for (step, operands) in operands.iter().enumerate() {
            for (place, operand) in operands.iter().flatten().enumerate() {
                let Operand::Symbols(symbols) = operand else { continue };
                last_merge_with_a_name = step;
                for &symbol in symbols {
                    mentions[symbol].push((step, place));
                }
            }
        }
        Self {
            merges,
            prefer,
            operands,
            mentions,
            last_merge_with_a_name,
            start: Some(start),
            forks: Vec::new(),
            least_reach: 0,
            dropped_reach: None,
            furthest: None,
            work: 0,
        }
    }

    /// What is wrong with the first word that is neither a name nor a weight.
    pub(crate) fn unknown_word(&self) -> Option<Fault> {
        self.operands.iter().find_map(|operands| operands.as_ref().err()).cloned()
    }

    pub(crate) fn first_reading(mut self) -> Result<F, NoReading> {
        if let Some(follower) = self.next() {
            return Ok(follower);
        }
        match (self.has_dropped_readings(), self.furthest) {
            (false, Some((step, fault))) => Err(NoReading::Blocked(step, fault)),
            _ => Err(NoReading::Undecided),
        }
    }

    /// Whether a limit kept a reading that could have mattered from being tried.
    pub(crate) fn has_dropped_readings(&self) -> bool {
        self.dropped_reach >= Some(self.least_reach)
    }

    /// Makes the remaining merges, each with its best choice. `picks` are for the first of them.
    fn follow(&mut self, mut follower: F, mut picks: Option<Vec<NodeId>>) -> Option<F> {
        let merges = self.merges;
        for (step, merge) in merges.iter().enumerate().skip(follower.board().merges_done()) {
            monitor::report("Checking merges", step, merges.len());
            let picks = match picks.take() {
                Some(picks) => Ok(picks),
                None => self.choose(&follower, step),
            };
            if let Err(fault) = picks.and_then(|picks| follower.make(merge, &picks)) {
                self.record_dead_end(follower.board(), step, fault);
                return None;
            }
        }
        self.least_reach = merges.len();
        Some(follower)
    }

    fn record_dead_end(&mut self, board: &Board, step: usize, fault: Fault) {
        if step < self.least_reach {
            return;
        }
        // Every reading has the same weights in the queue. So another reading can do better only
        // if the trouble here is that a named node is not in the queue.
        let is_missing = |operand: &Operand| {
            let Operand::Symbols(symbols) = operand else { return false };
            !board.nodes_for(operand).any(|node| {
                board.forest.parent(node).is_none()
                    && board.forest.count_under(node) == symbols.len()
            })
        };
        let depends_on_ties = self.operands[step].iter().flatten().any(is_missing);
        self.least_reach = if depends_on_ties { step + 1 } else { usize::MAX };
        self.furthest = Some((step, fault));
    }

    /// The best nodes for a merge. Any other choices are kept as a fork.
    fn choose(&mut self, follower: &F, step: usize) -> Marking<Vec<NodeId>> {
        let (board, merge) = (follower.board(), &self.merges[step]);
        if board.live.len() == 1 {
            let why = "Only the root is left by then, so there is nothing more to merge.";
            return Err(Fault::wrong(why));
        }
        // A name like `#2` can be read only once that merge has been made.
        let operands =
            self.operands[step].clone().or_else(|_| board.operands(merge, self.prefer))?;
        let usual = board.resolve(merge, &operands)?;
        let ties_matter = follower.has_preference() || step < self.last_merge_with_a_name;
        if !ties_matter || !operands.iter().any(Operand::is_weight) {
            return Ok(usual);
        }
        if self.work > MOST_WORK {
            self.dropped_reach = Some(self.merges.len());
            return Ok(usual);
        }
        let mut choices = self.choices(follower, &operands, &usual);
        choices.reverse();
        let best = choices.pop().map_or(usual, |choice| choice.picks);
        if !choices.is_empty() {
            self.work += board.forest.len();
            self.forks.push((follower.clone(), choices));
        }
        Ok(best)
    }

    /// The `usual` nodes, with each one that was given by weight replaced in every way that
    /// matters. The best comes first.
    fn choices(&mut self, follower: &F, operands: &[Operand], usual: &[NodeId]) -> Vec<Picking> {
        let board = follower.board();
        // Dummies that were not written come first.
        let (padding, written) = usual.split_at(usual.len() - operands.len());
        let is_open = |place: usize| operands[place].is_weight() && !board.is_dummy(written[place]);
        let fixed = (0..written.len()).filter(|&place| !is_open(place)).map(|place| written[place]);
        let fixed = fixed.collect_vec();

        let mut starts: Vec<Picks> = vec![Vec::new()];
        for (place, &node) in written.iter().enumerate() {
            let mut candidates = vec![node];
            if is_open(place) {
                candidates = board.live_of_weight(board.forest.weight(node)).collect();
                candidates.retain(|node| !board.is_dummy(*node) && !fixed.contains(node));
            }
            let candidates = candidates.into_iter().map(|node| (node, self.role(follower, node)));
            let candidates = candidates.collect_vec();
            self.work += starts.len() * candidates.len();

            let mut longer = Vec::new();
            for start in &starts {
                let free = candidates.iter().filter(|it| !is_open(place) || !start.contains(it));
                let distinct = free.unique_by(|(_, role)| role);
                longer.extend(distinct.map(|&next| [start.as_slice(), &[next]].concat()));
            }
            starts = self.best_of(follower, longer);
        }
        let choice = |picks: &Picks| Picking {
            picks: [padding, &nodes_of(picks)].concat(),
            reach: self.reach(picks),
        };
        starts.iter().map(choice).collect()
    }

    /// Sorts choices from the best down, and leaves out those with the same roles in another order.
    fn best_of(&mut self, follower: &F, mut choices: Vec<Picks>) -> Vec<Picks> {
        choices.sort_by_cached_key(|picks| {
            let fits_names_exactly = picks.iter().map(|(_, role)| role.next_name).all_equal();
            Reverse((self.reach(picks), follower.prefers(&nodes_of(picks)), fits_names_exactly))
        });
        let roles = |picks: &Picks| picks.iter().map(|it| it.1).sorted().collect_vec();
        let mut distinct = choices.into_iter().unique_by(roles);
        let kept = distinct.by_ref().take(MOST_CHOICES).collect();
        self.dropped_reach = self.dropped_reach.max(distinct.next().map(|it| self.reach(&it)));
        kept
    }

    fn role(&mut self, follower: &F, node: NodeId) -> Role {
        let board = follower.board();
        self.work += board.forest.count_under(node);
        let next_name = |symbol: usize| {
            self.mentions[symbol].iter().copied().find(|&(step, _)| step > board.merges_done())
        };
        Role {
            weight: board.forest.weight(node),
            next_name: board.forest.symbols_under(node).filter_map(next_name).min(),
            is_optional: board.is_dummy(node)
                || board.forest.kind(node) == Kind::Symbol && board.source.is_space(node),
            node: follower.has_preference().then_some(node),
        }
    }

    /// Once nodes are joined, a name that includes only some of them can no longer fit.
    fn reach(&self, picks: &[(NodeId, Role)]) -> usize {
        let roles = || picks.iter().map(|(_, role)| role);
        let next_name = roles().filter_map(|role| role.next_name).min();
        match next_name {
            Some((step, _)) if roles().any(|it| !it.is_optional && it.next_name != next_name) => {
                step
            }
            _ => self.merges.len(),
        }
    }
}

fn nodes_of(picks: &[(NodeId, Role)]) -> Vec<NodeId> {
    picks.iter().map(|&(node, _)| node).collect()
}

impl<F: Follower> Iterator for Search<'_, F> {
    type Item = F;

    fn next(&mut self) -> Option<F> {
        if let Some(done) = self.start.take().and_then(|start| self.follow(start, None)) {
            return Some(done);
        }
        while let Some((follower, mut choices)) = self.forks.pop() {
            let Some(choice) = choices.pop().filter(|it| it.reach >= self.least_reach) else {
                continue;
            };
            if self.work > MOST_WORK {
                self.dropped_reach = self.dropped_reach.max(Some(choice.reach));
                continue;
            }
            self.work += follower.board().forest.len();
            self.forks.push((follower.clone(), choices));
            if let Some(done) = self.follow(follower, Some(choice.picks)) {
                return Some(done);
            }
        }
        None
    }
}
