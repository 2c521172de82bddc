//! Running the algorithm backwards: the merges that build a given tree, if any do.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::run::{Priority, Run};
use super::{Alphabet, Branch, Convention, Forest, Kind, LeftBit, NodeId, Tree, Weight, build};

/// A run of Huffman's algorithm that gives every symbol the code it has in `given`.
///
/// Ties change which nodes merge, but never which *weights* do. So each merge of any one run says
/// what weights the next merge must have, and all that is left is to find a node of `given` with
/// those weights under it. If several fit, they all come before anything heavier, in any order.
pub(crate) fn replay(alphabet: &Alphabet, given: &Tree, left_bit: LeftBit) -> Option<Run> {
    let arity = given.arity();
    let model = build(alphabet, Convention::default(), arity);
    let mut forest = Forest::new(&alphabet.weights, model.tree.dummies());
    if alphabet.len() == 1 {
        let fits = given.longest() == 1;
        return fits.then(|| Run { tree: given.clone(), convention: None, ..model });
    }

    let mut ready = Ready::new(given);
    let mut spare_dummies = forest.symbols()..forest.leaves();
    let mut copy_of: Vec<NodeId> = (0..given.len()).collect();
    let mut taken = Vec::new();
    for merge in model.merges() {
        let (weights, node) = ready.take()?;
        if !merge.taken.iter().map(|&node| model.tree.weight(node)).eq(weights) {
            return None;
        }
        let mut branches = Vec::new();
        for digit in 0..arity as u8 {
            let child = given
                .follow(node, digit)
                .map(|child| copy_of[child])
                .or_else(|| spare_dummies.next())?;
            branches.push(Branch { digit, node: child });
        }
        if left_bit == LeftBit::One {
            branches.reverse();
        }
        let first = taken.len();
        taken.extend(branches.iter().map(|branch| branch.node));
        taken[first..].sort_by_key(|&child| forest.weight(child));
        copy_of[node] = forest.join(branches);
    }
    if ready.take().is_some() {
        return None;
    }
    taken.push(forest.len() - 1);

    let mut keys = vec![Priority::default(); taken.len()];
    for (rank, &node) in (0..).zip(&taken) {
        keys[node] = Priority { weight: forest.weight(node), rank };
    }
    Some(Run {
        tree: forest.into_tree(arity),
        convention: None,
        entered: model.entered,
        taken,
        keys,
    })
}

/// The internal nodes whose children have all been built, lightest children first.
struct Ready<'a> {
    tree: &'a Tree,
    unbuilt_children: Vec<usize>,
    nodes: BinaryHeap<Reverse<(Vec<Weight>, NodeId)>>,
}

impl<'a> Ready<'a> {
    fn new(tree: &'a Tree) -> Self {
        let internal = |node| {
            tree.children(node)
                .iter()
                .filter(|child| tree.kind(child.node) == Kind::Internal)
                .count()
        };
        let unbuilt_children = (0..tree.len()).map(internal).collect();
        let mut ready = Self { tree, unbuilt_children, nodes: BinaryHeap::new() };
        for node in tree.leaves()..tree.len() {
            ready.offer(node);
        }
        ready
    }

    fn offer(&mut self, node: NodeId) {
        if self.unbuilt_children[node] == 0 {
            let mut weights: Vec<_> =
                self.tree.children(node).iter().map(|child| self.tree.weight(child.node)).collect();
            // A missing branch is where a dummy was.
            weights.resize(self.tree.arity(), 0);
            weights.sort_unstable();
            self.nodes.push(Reverse((weights, node)));
        }
    }

    fn take(&mut self) -> Option<(Vec<Weight>, NodeId)> {
        let Reverse((weights, node)) = self.nodes.pop()?;
        if let Some(up) = self.tree.parent(node) {
            self.unbuilt_children[up.node] -= 1;
            self.offer(up.node);
        }
        Some((weights, node))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::huffman::oracle::{every_table, seeded, weights};
    use crate::huffman::prefix::tree_of_codes;

    proptest! {
        #![proptest_config(seeded(24))]

        #[test]
        fn it_replays_exactly_the_tables_that_some_legal_run_builds(
            weights in weights(2..6),
            arity in 2..4usize,
        ) {
            prop_assume!(arity == 2 || weights.len() < 5);
            let alphabet = Alphabet::lettered(&weights);
            let legal = every_table(&weights, arity, true);
            for codes in every_table(&weights, arity, false) {
                let given = tree_of_codes(&weights, &codes, arity, LeftBit::Zero).unwrap();
                let run = replay(&alphabet, &given, LeftBit::Zero);
                prop_assert_eq!(
                    run.map(|run| run.tree.codes()),
                    legal.contains(&codes).then_some(codes)
                );
            }
        }
    }
}
