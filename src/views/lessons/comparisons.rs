//! Three ways to find the lightest nodes, each counting the comparisons of weights that it makes.

use std::collections::VecDeque;

use crate::huffman::Weight;
use crate::huffman::heap::{Heap, HeapEvent, Sinking};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Effort {
    pub(super) comparisons: usize,
    /// The sum of the merged weights, which is the same whichever way they are found.
    pub(super) cost: Weight,
}

/// Looks through the whole list for each node.
pub(super) fn by_scanning(weights: &[Weight]) -> Effort {
    let (mut list, mut effort) = (weights.to_vec(), Effort::default());
    while list.len() > 1 {
        let mut sum = 0;
        for _ in 0..2 {
            let mut lightest = 0;
            for other in 1..list.len() {
                effort.comparisons += 1;
                if list[other] < list[lightest] {
                    lightest = other;
                }
            }
            sum += list.swap_remove(lightest);
        }
        effort.cost += sum;
        list.push(sum);
    }
    effort
}

/// A run with a min-heap, and the comparisons that each of its operations made.
#[derive(Default)]
pub(super) struct HeapRun {
    pub(super) inserts: Vec<usize>,
    pub(super) extractions: Vec<usize>,
    cost: Weight,
}

fn is_comparison(event: HeapEvent) -> bool {
    use HeapEvent::{ComparedChildren, ComparedWithChild, ComparedWithParent};
    matches!(event, ComparedWithParent { .. } | ComparedChildren { .. } | ComparedWithChild { .. })
}

impl HeapRun {
    pub(super) fn of(weights: &[Weight]) -> Self {
        let (mut run, mut heap) = (Self::default(), Heap::new(Sinking::Textbook));
        let mut weights = weights.to_vec();
        for leaf in 0..weights.len() {
            run.insert(&mut heap, leaf, &weights);
        }
        while heap.slots().len() > 1 {
            let sum = run.extract_min(&mut heap, &weights) + run.extract_min(&mut heap, &weights);
            run.cost += sum;
            weights.push(sum);
            run.insert(&mut heap, weights.len() - 1, &weights);
        }
        run
    }

    fn insert(&mut self, heap: &mut Heap, node: usize, weights: &[Weight]) {
        let mut comparisons = 0;
        heap.push(node, weights, &mut |event| comparisons += usize::from(is_comparison(event)));
        self.inserts.push(comparisons);
    }

    fn extract_min(&mut self, heap: &mut Heap, weights: &[Weight]) -> Weight {
        let mut comparisons = 0;
        let node = heap.pop(weights, &mut |event| comparisons += usize::from(is_comparison(event)));
        self.extractions.push(comparisons);
        node.map_or(0, |node| weights[node])
    }

    pub(super) fn effort(&self) -> Effort {
        Effort { comparisons: self.inserts.iter().chain(&self.extractions).sum(), cost: self.cost }
    }
}

/// Merged nodes are made in order of weight, so the lightest node is at the front of a queue.
#[derive(Clone, Debug)]
pub(super) struct TwoQueues {
    pub(super) leaves: VecDeque<Weight>,
    pub(super) merged: VecDeque<Weight>,
    pub(super) effort: Effort,
}

impl TwoQueues {
    pub(super) fn new(sorted: &[Weight]) -> Self {
        Self {
            leaves: sorted.iter().copied().collect(),
            merged: VecDeque::new(),
            effort: Effort::default(),
        }
    }

    /// The two weights that were joined. `None` once one node is left.
    pub(super) fn merge(&mut self) -> Option<[Weight; 2]> {
        if self.leaves.len() + self.merged.len() < 2 {
            return None;
        }
        let pair = [self.take()?, self.take()?];
        self.effort.cost += pair[0] + pair[1];
        self.merged.push_back(pair[0] + pair[1]);
        Some(pair)
    }

    fn take(&mut self) -> Option<Weight> {
        let (Some(leaf), Some(merged)) = (self.leaves.front(), self.merged.front()) else {
            return self.leaves.pop_front().or_else(|| self.merged.pop_front());
        };
        self.effort.comparisons += 1;
        if leaf <= merged { self.leaves.pop_front() } else { self.merged.pop_front() }
    }
}

pub(super) fn by_two_queues(sorted: &[Weight]) -> Effort {
    let mut queues = TwoQueues::new(sorted);
    while queues.merge().is_some() {}
    queues.effort
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::huffman::oracle::{cheapest_cost, seeded, weights};

    proptest! {
        #![proptest_config(seeded(64))]

        #[test]
        fn each_way_reaches_the_optimum(mut weights in weights(2..9)) {
            let (scanned, heaped) = (by_scanning(&weights), HeapRun::of(&weights).effort());
            weights.sort();
            let queued = by_two_queues(&weights);
            let best = cheapest_cost(&weights, 2, usize::MAX);
            for effort in [scanned, heaped, queued] {
                prop_assert_eq!(Some(effort.cost), best);
            }
        }
    }

    /// Pushing 2 and 1 takes one each, and popping 1 one more; 3 + 3 then takes another to push.
    #[test]
    fn a_heap_of_three_makes_the_comparisons_counted_on_paper() {
        assert_eq!(HeapRun::of(&[3, 2, 1]).effort(), Effort { comparisons: 4, cost: 9 });
    }
}
