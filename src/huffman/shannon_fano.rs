//! Shannon–Fano coding: sort the symbols, split them into two parts of nearly equal weight, and
//! do the same to each part. It works from the top down, and is not always optimal.

use std::cmp::Reverse;
use std::ops::Range;

use super::{Alphabet, Convention, Forest, NodeId, SymbolId, Tree, Weight};

/// The cut of `sorted[group]` just before `at`.
#[derive(Clone, Debug)]
pub(crate) struct Split {
    pub(crate) group: Range<usize>,
    pub(crate) at: usize,
    /// Whether the next cut along was just as even.
    pub(crate) tied: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Splitting {
    pub(crate) tree: Tree,
    /// The symbols, heaviest first.
    pub(crate) sorted: Vec<SymbolId>,
    /// In the order they are made: a group, then all of its first part, then its second.
    pub(crate) splits: Vec<Split>,
}

impl Splitting {
    pub(crate) fn node_of(&self, split: usize) -> NodeId {
        self.tree.root() - split
    }
}

pub(crate) fn build(alphabet: &Alphabet, convention: Convention) -> Splitting {
    let mut sorted = convention.order.arrange(&alphabet.symbols);
    sorted.sort_by_key(|&symbol| Reverse(alphabet.weights[symbol]));
    let mut before: Vec<Weight> = vec![0];
    for &symbol in &sorted {
        before.push(before[before.len() - 1] + alphabet.weights[symbol]);
    }

    let mut splits = Vec::new();
    let mut groups = Vec::from_iter(Some(0..sorted.len()));
    while let Some(group) = groups.pop() {
        if group.len() > 1 {
            let split = most_even(group, &before);
            groups.extend([split.at..split.group.end, split.group.start..split.at]);
            splits.push(split);
        }
    }

    // Backwards, so that both parts of a group have their nodes before the group does.
    let mut forest = Forest::new(&alphabet.weights, 0);
    let mut starting_at = sorted.clone();
    for Split { group, at, .. } in splits.iter().rev() {
        starting_at[group.start] =
            forest.join(convention.left_bit.label(&[starting_at[group.start], starting_at[*at]]));
    }
    Splitting { tree: forest.into_tree(2), sorted, splits }
}

/// Of two cuts that are equally even, the earlier one.
fn most_even(group: Range<usize>, before: &[Weight]) -> Split {
    let gap =
        |at: usize| (before[at] - before[group.start]).abs_diff(before[group.end] - before[at]);
    let mut at = group.start + 1;
    while at + 1 < group.end && gap(at + 1) < gap(at) {
        at += 1;
    }
    let tied = at + 1 < group.end && gap(at + 1) == gap(at);
    Split { group, at, tied }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::huffman::oracle::{cheapest_cost, seeded, weights};

    proptest! {
        #![proptest_config(seeded(128))]

        #[test]
        fn it_round_trips_and_never_beats_the_optimum(weights in weights(1..8)) {
            let tree = build(&Alphabet::lettered(&weights), Convention::default()).tree;
            prop_assert!(Some(tree.cost()) >= cheapest_cost(&weights, 2, usize::MAX));
            let message: Vec<_> = (0..weights.len()).collect();
            prop_assert_eq!(tree.decode(&tree.encode(message.clone())).symbols, message);
        }
    }
}
