//! Huffman's algorithm. The walkthrough, the marker and the reports all use this one builder.

use super::heap::Heap;
use super::run::{Priority, QueueOp, Run};
use super::{Alphabet, Convention, Forest, Kind, NodeId, Ties};

pub(crate) fn build(alphabet: &Alphabet, convention: Convention, arity: usize) -> Run {
    let mut forest = Forest::new(&alphabet.weights, dummies_needed(alphabet.len(), arity));
    let mut queue = Queue::of_leaves(&forest, alphabet, convention);

    while queue.len() > 1 {
        let lightest: Vec<_> = (0..arity).filter_map(|_| queue.take()).collect();
        let parent = forest.join(convention.branches(&lightest, |node| queue.index(node)));
        queue.put(parent, &forest);
    }

    queue.take();
    let Queue { entered, taken, keys, .. } = queue;
    Run { tree: forest.into_tree(arity), convention: Some(convention), entered, taken, keys }
}

/// Without padding, the short merge comes last and wastes a one-digit code word.
pub(crate) fn dummies_needed(symbols: usize, arity: usize) -> usize {
    (arity - 1 - symbols.saturating_sub(1) % (arity - 1)) % (arity - 1)
}

/// The priority queue, which keeps a log of what went in and came out.
struct Queue {
    heap: Heap,
    ties: Ties,
    keys: Vec<Priority>,
    entered: Vec<NodeId>,
    /// For each leaf, its place in `entered`.
    places: Vec<usize>,
    taken: Vec<NodeId>,
}

impl Queue {
    fn of_leaves(forest: &Forest, alphabet: &Alphabet, convention: Convention) -> Self {
        let ties = convention.ties;
        let dummies = forest.symbols()..forest.leaves();
        let entered: Vec<_> = dummies.chain(convention.order.arrange(&alphabet.symbols)).collect();

        let mut keys = vec![Priority::default(); entered.len()];
        let mut places = vec![0; entered.len()];
        for (place, &leaf) in entered.iter().enumerate() {
            places[leaf] = place;
            let rank = match forest.kind(leaf) {
                _ if ties.is_left_to_the_heap() => 0,
                Kind::Dummy if ties != Ties::SmallestSymbol => isize::MIN + place as isize,
                _ => place as isize,
            };
            keys[leaf] = Priority { weight: forest.weight(leaf), rank };
        }

        let mut heap = Heap::new(ties.sinking());
        for op in QueueOp::filling(&entered, ties) {
            op.apply(&mut heap, &keys, &mut |_| {});
        }
        Self { heap, ties, keys, entered, places, taken: Vec::new() }
    }

    fn index(&self, node: NodeId) -> usize {
        self.places.get(node).copied().unwrap_or(node)
    }

    fn len(&self) -> usize {
        self.heap.slots().len()
    }

    fn take(&mut self) -> Option<NodeId> {
        let lightest = self.heap.pop(&self.keys, &mut |_| {})?;
        self.taken.push(lightest);
        Some(lightest)
    }

    fn put(&mut self, node: NodeId, forest: &Forest) {
        // Leaves have the ranks from 0 up, and a merged node's id is above all of those.
        let age = node as isize;
        let rank = match self.ties {
            Ties::LeavesFirst => age,
            Ties::MergedFirst => isize::MIN / 2 + age,
            Ties::NewestFirst => -age,
            Ties::SmallestSymbol => {
                let real = forest
                    .children(node)
                    .iter()
                    .filter(|child| forest.kind(child.node) != Kind::Dummy);
                real.map(|child| self.keys[child.node].rank).min().unwrap_or(0)
            }
            Ties::Heapq | Ties::HeapqPush | Ties::PriorityQueue | Ties::BuildHeap => 0,
        };
        self.keys.push(Priority { weight: forest.weight(node), rank });
        self.heap.push(node, &self.keys, &mut |_| {});
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::huffman::measures::Measures;
    use crate::huffman::oracle::{cheapest_cost, conventions, fibonacci, seeded, weights};

    proptest! {
        #![proptest_config(seeded(48))]

        #[test]
        fn every_convention_reaches_the_brute_force_optimum(
            weights in weights(1..8),
            arity in 2..5usize,
        ) {
            let best = cheapest_cost(&weights, arity, usize::MAX);
            for convention in Convention::all() {
                let run = build(&Alphabet::lettered(&weights), convention, arity);
                prop_assert_eq!(Some(run.tree.cost()), best);
            }
        }

        #[test]
        fn codes_are_prefix_free_and_decode_undoes_encode(
            weights in weights(1..30),
            convention in conventions(),
            arity in 2..11usize,
            picks in prop::collection::vec(0..1000usize, 0..40),
        ) {
            let tree = build(&Alphabet::lettered(&weights), convention, arity).tree;
            let codes = tree.codes();
            for (a, b) in itertools::iproduct!(0..codes.len(), 0..codes.len()) {
                prop_assert!(a == b || !codes[a].starts_with(&*codes[b]));
            }
            let message: Vec<_> = picks.iter().map(|pick| pick % weights.len()).collect();
            let decoded = tree.decode(&tree.encode(message.iter().copied()));
            prop_assert_eq!((decoded.symbols, decoded.stuck), (message, None));
        }

        #[test]
        fn leaves_first_has_the_least_variance(weights in weights(2..12)) {
            let variance = |convention| {
                Measures::of(&build(&Alphabet::lettered(&weights), convention, 2).tree).variance
            };
            let least = variance(Convention::default());
            prop_assert!(Convention::all().all(|other| least <= variance(other) + 1e-9));
        }
    }

    #[test]
    fn a_hundred_fibonacci_weights_give_a_code_of_99_bits() {
        let run = build(&Alphabet::lettered(&fibonacci(100)), Convention::default(), 2);
        assert_eq!(run.tree.code(0).len(), 99);
    }

    #[test]
    fn the_deepest_possible_tree_does_not_overflow_the_stack() {
        let mut weights = vec![0; 65_536];
        weights[0] = 1;
        let convention = Convention { ties: Ties::NewestFirst, ..Convention::default() };
        let tree = build(&Alphabet::lettered(&weights), convention, 2).tree;
        assert_eq!(tree.longest(), 65_535);
        assert_eq!(tree.symbols_under(tree.root()).count(), 65_536);
    }

    #[test]
    fn four_equal_weights_cost_six_ternary_digits() {
        let run = build(&Alphabet::lettered(&[1, 1, 1, 1]), Convention::default(), 3);
        assert_eq!((run.tree.dummies(), run.tree.cost()), (1, 6));
    }

    #[test]
    fn a_lone_symbol_gets_the_code_0_under_every_convention() {
        for convention in Convention::all() {
            assert_eq!(&*build(&Alphabet::lettered(&[7]), convention, 2).tree.code(0), "0");
        }
    }
}
