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

pub(super) fn by_heap(weights: &[Weight]) -> Effort {
    let (mut comparisons, mut cost) = (0, 0);
    let mut count = |event| {
        comparisons += usize::from(matches!(
            event,
            HeapEvent::ComparedWithParent { .. }
                | HeapEvent::ComparedChildren { .. }
                | HeapEvent::ComparedWithChild { .. }
        ));
    };
    let (mut weights, mut heap) = (weights.to_vec(), Heap::new(Sinking::Textbook));
    for leaf in 0..weights.len() {
        heap.push(leaf, &weights, &mut count);
    }
    while let (Some(first), Some(second)) =
        (heap.pop(&weights, &mut count), heap.pop(&weights, &mut count))
    {
        let sum = weights[first] + weights[second];
        cost += sum;
        weights.push(sum);
        heap.push(weights.len() - 1, &weights, &mut count);
    }
    Effort { comparisons, cost }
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
        fn each_way_reaches_the_optimum_within_its_bound(mut weights in weights(2..9)) {
            let n = weights.len();
            let (scanned, heaped) = (by_scanning(&weights), by_heap(&weights));
            weights.sort();
            let queued = by_two_queues(&weights);
            let best = cheapest_cost(&weights, 2, usize::MAX);
            for effort in [scanned, heaped, queued] {
                prop_assert_eq!(Some(effort.cost), best);
            }
            prop_assert_eq!(scanned.comparisons, (n - 1) * (n - 1));
            prop_assert!(queued.comparisons <= 2 * (n - 1));
        }
    }

    /// Pushing 2 and 1 takes one each, and popping 1 one more; 3 + 3 then takes another to push.
    #[test]
    fn a_heap_of_three_makes_the_comparisons_counted_on_paper() {
        assert_eq!(by_heap(&[3, 2, 1]), Effort { comparisons: 4, cost: 9 });
    }
}
