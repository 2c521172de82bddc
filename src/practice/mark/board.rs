//! The student's forest, and marking a merge in it.

use std::collections::BTreeSet;
use std::sync::{Arc, OnceLock};

use itertools::Itertools;

use crate::huffman::{Forest, Kind, LeftBit, NodeId, SymbolId, Weight, dummies_needed};
use crate::input::{Case, Names, Source};
use crate::practice::{Fault, Marking, Mistake};
use crate::solution::ForestFigure;
use crate::support::text::words::{and, count};

/// Among equal weights, dummies and then older nodes come first.
type QueueKey = (Weight, bool, NodeId);

fn queue_key(forest: &Forest, node: NodeId) -> QueueKey {
    (forest.weight(node), forest.kind(node) != Kind::Dummy, node)
}

#[derive(Clone, Debug)]
pub(crate) struct Board {
    pub(crate) source: Arc<Source>,
    pub(crate) forest: Forest,
    pub(crate) arity: usize,
    /// The roots as they lie on the page. They are not sorted: that is the student's job.
    pub(crate) live: Vec<NodeId>,
    /// For each node, the earliest leaf under it. `live` is in the order of these.
    places: Vec<NodeId>,
    /// The roots again, lightest first.
    queue: BTreeSet<QueueKey>,
    /// For each [`Case`], made when a name is first read.
    names: Arc<[OnceLock<Names>; 2]>,
}

impl Board {
    pub(crate) fn new(source: Arc<Source>, arity: usize) -> Self {
        let dummies = dummies_needed(source.len(), arity);
        Self::with_dummies(source, arity, dummies)
    }

    pub(crate) fn with_dummies(source: Arc<Source>, arity: usize, dummies: usize) -> Self {
        let forest = Forest::new(&source.alphabet.weights, dummies);
        let live = forest.roots().collect_vec();
        let queue = live.iter().map(|&leaf| queue_key(&forest, leaf)).collect();
        Self { places: live.clone(), live, queue, names: Arc::default(), source, forest, arity }
    }

    /// The distinct symbols whose names run together make `word`.
    pub(super) fn symbols_named(&self, word: &str, case: Case) -> Option<BTreeSet<SymbolId>> {
        self.names[case as usize].get_or_init(|| Names::of(&self.source, case)).symbols_in(word)
    }

    pub(crate) fn figure(&self) -> ForestFigure<'_> {
        ForestFigure::new(&self.source, &self.forest, self.arity)
    }

    pub(crate) fn merges_done(&self) -> usize {
        self.forest.len() - self.forest.leaves()
    }

    pub(crate) fn merges_in_all(&self) -> usize {
        (self.forest.leaves() - 1) / (self.arity - 1)
    }

    pub(crate) fn is_dummy(&self, node: NodeId) -> bool {
        self.forest.kind(node) == Kind::Dummy
    }

    /// Among equals, dummies and then older nodes come first.
    pub(crate) fn lightest_first(&self) -> impl Iterator<Item = NodeId> {
        self.queue.iter().map(|&(.., node)| node)
    }

    pub(super) fn live_of_weight(&self, weight: Weight) -> impl Iterator<Item = NodeId> {
        self.queue.range((weight, false, 0)..=(weight, true, NodeId::MAX)).map(|&(.., node)| node)
    }

    pub(super) fn live_dummies(&self) -> impl Iterator<Item = NodeId> {
        self.lightest_first().take_while(|&node| self.is_dummy(node))
    }

    fn weights(&self, nodes: impl IntoIterator<Item = NodeId>) -> Vec<Weight> {
        nodes.into_iter().map(|node| self.forest.weight(node)).sorted().collect()
    }

    /// A short merge is filled up with dummies, which people often leave unwritten.
    pub(crate) fn padded(&self, picks: &[NodeId]) -> Vec<NodeId> {
        let spare = self.live_dummies().filter(|node| !picks.contains(node));
        spare.take(self.arity.saturating_sub(picks.len())).chain(picks.iter().copied()).collect()
    }

    /// Whether these are different roots, so that they can be joined at all.
    pub(crate) fn mark_roots(&self, picks: &[NodeId]) -> Marking<()> {
        let figure = self.figure();
        if picks.iter().any(|&node| node >= self.forest.len()) {
            return Err(Fault::unreadable("There is no such node."));
        }
        if let Some(&twice) = picks.iter().duplicates().next() {
            let why = format!("{} cannot be merged with itself.", figure.name(twice));
            return Err(Mistake::ReusedNode.because(why));
        }
        for &node in picks {
            if let Some(up) = self.forest.parent(node) {
                let (used, parent) = (figure.name(node), figure.mention(up.node));
                return Err(Mistake::ReusedNode.because(format!(
                    "{used} has left the queue: it is part of {parent} now, so it cannot be \
                     merged again."
                )));
            }
        }
        Ok(())
    }

    /// Any lightest nodes are right, in any order.
    pub(crate) fn mark(&self, picks: &[NodeId]) -> Marking<()> {
        self.mark_roots(picks)?;
        if picks.len() != self.arity {
            let (wanted, given) = (count(self.arity, "node"), picks.len());
            return Err(Fault::unreadable(format!("A merge joins {wanted}, not {given}.")));
        }
        if self.are_lightest(picks, |_| true) { Ok(()) } else { Err(self.diagnose(picks)) }
    }

    /// Whether `picks` weigh the same as the lightest of the roots that are `considered`.
    fn are_lightest(&self, picks: &[NodeId], considered: impl Fn(NodeId) -> bool) -> bool {
        let lightest = self.lightest_first().filter(|&node| considered(node)).take(picks.len());
        self.weights(lightest) == self.weights(picks.iter().copied())
    }

    /// Names the wrong method that would take these nodes, which are not the lightest.
    fn diagnose(&self, picks: &[NodeId]) -> Fault {
        let (figure, queue) = (self.figure(), self.lightest_first().collect_vec());
        let heaviest_pick =
            picks.iter().copied().max_by_key(|&node| self.forest.weight(node)).unwrap_or(0);
        let skipped = queue.iter().copied().find(|node| !picks.contains(node)).unwrap_or(0);
        let (taken, lighter) = (figure.mention(heaviest_pick), figure.mention(skipped));
        let is_leaf = |node| self.forest.kind(node) != Kind::Internal;
        let is_older = |node| is_leaf(node) || node != self.forest.len() - 1;
        let older_picks = picks.iter().copied().filter(|&node| is_older(node)).collect_vec();
        let heaviest = queue.iter().rev().copied().take(self.arity);

        if self.is_dummy(skipped) && self.are_lightest(picks, |node| !self.is_dummy(node)) {
            Mistake::ForgotDummies.because(self.why_dummies())
        } else if !is_leaf(skipped)
            && (self.are_lightest(picks, is_leaf) || self.are_lightest(picks, is_older))
        {
            Mistake::ForgotToPutBack.because(format!(
                "{lighter} went back in the queue when it was made, and it is lighter than \
                 {taken}.\nCompare merged nodes and leaves alike."
            ))
        } else if !is_older(heaviest_pick) && self.are_lightest(&older_picks, is_older) {
            let ahead = queue.iter().take(self.arity).map(|&node| figure.mention(node));
            let (name, weight) = (figure.name(heaviest_pick), figure.weight(heaviest_pick));
            Mistake::Chained.because(format!(
                "{name} weighs {weight} now, so it went back in the queue behind {}.\nA new node \
                 is not always one of the lightest.",
                and(ahead)
            ))
        } else if self.weights(picks.iter().copied()) == self.weights(heaviest)
            && picks.iter().all(|&node| self.forest.weight(node) > self.forest.weight(queue[0]))
        {
            let picks = and(picks.iter().map(|&node| figure.mention(node)));
            Mistake::TookHeaviest.because(format!(
                "{picks} are the heaviest. A merge makes code words longer, so it takes the \
                 lightest.\n{lighter} is still in the queue."
            ))
        } else {
            Mistake::PassedOver.because(format!(
                "{lighter} is lighter than {taken}, and is still in the queue.\nAlways merge the \
                 lightest nodes."
            ))
        }
    }

    fn why_dummies(&self) -> String {
        format!(
            "Each merge turns {} nodes into 1, so with {} the last merge would have too few nodes. \
             Add {} of weight 0, so that the unused branches are at the bottom of the tree.",
            self.arity,
            count(self.forest.symbols(), "leaf"),
            count(self.forest.dummies(), "dummy")
        )
    }

    pub(crate) fn sum(&self, picks: &[NodeId]) -> Weight {
        picks.iter().map(|&node| self.forest.weight(node)).sum()
    }

    /// "2 + 3".
    pub(crate) fn addition(&self, picks: &[NodeId]) -> String {
        picks.iter().map(|&node| self.figure().weight(node)).join(" + ")
    }

    /// Joins `picks`, given from left to right. The new node takes the earliest one's place.
    pub(crate) fn join(&mut self, picks: &[NodeId], left_bit: LeftBit) -> NodeId {
        let parent = self.forest.join(left_bit.label(picks));
        let place = picks.iter().map(|&node| self.places[node]).min().unwrap_or(0);
        self.places.push(place);
        for &node in picks {
            self.queue.remove(&queue_key(&self.forest, node));
            match self.live.binary_search_by_key(&self.places[node], |&root| self.places[root]) {
                Ok(index) if self.places[node] == place => self.live[index] = parent,
                Ok(index) => drop(self.live.remove(index)),
                Err(_) => {}
            }
        }
        self.queue.insert(queue_key(&self.forest, parent));
        parent
    }

    /// Gives a root the weight that the student wrote for it.
    pub(crate) fn reweigh(&mut self, root: NodeId, weight: Weight) {
        self.queue.remove(&queue_key(&self.forest, root));
        self.forest.set_weight(root, weight);
        self.queue.insert(queue_key(&self.forest, root));
    }
}
