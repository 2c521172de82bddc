//! Code lengths, found quickly enough to give every few kilobytes a code of their own.

use itertools::Itertools;

use crate::huffman::{Weight, package_merge};

/// The lengths of the cheapest code within `limit`, for counts that are in rising order.
pub(super) fn within(limit: usize, counts: &[u32]) -> Vec<usize> {
    let lengths = of_huffman_code(counts);
    if lengths.iter().all(|length| (1..=limit).contains(length)) {
        return lengths;
    }
    let weights = counts.iter().map(|&count| Weight::from(count)).collect_vec();
    package_merge::lengths(&weights, limit).unwrap_or_default()
}

/// Merged nodes are made in rising order too, so the lightest node is always at the front of the
/// leaves or of the merged nodes, and no heap is needed.
fn of_huffman_code(counts: &[u32]) -> Vec<usize> {
    let (leaves, nodes) = (counts.len(), (2 * counts.len()).saturating_sub(1));
    let (mut weights, mut parents) = (counts.to_vec(), vec![0; nodes]);
    weights.resize(nodes, u32::MAX);
    let (mut next_leaf, mut next_merged) = (0, leaves);
    for parent in leaves..nodes {
        let mut sum = 0;
        for _ in 0..2 {
            let is_leaf = next_leaf < leaves && weights[next_leaf] <= weights[next_merged];
            let front = if is_leaf { &mut next_leaf } else { &mut next_merged };
            sum += weights[*front];
            parents[*front] = parent;
            *front += 1;
        }
        weights[parent] = sum;
    }
    let mut depths = vec![0; nodes];
    for node in (0..nodes).rev().skip(1) {
        depths[node] = depths[parents[node]] + 1;
    }
    depths.truncate(leaves);
    depths
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::huffman::oracle::{cheapest_cost, seeded};

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn they_reach_the_brute_force_optimum(
            powers in prop::collection::vec(1..9u32, 1..9),
            limit in 3..8usize,
        ) {
            let counts = powers.iter().map(|&power| (1 << power) - 1).sorted().collect_vec();
            let weights = counts.iter().map(|&count| Weight::from(count)).collect_vec();
            let lengths = within(limit, &counts);
            let cost = weights.iter().zip(lengths).map(|(weight, bits)| weight * bits as Weight);
            prop_assert_eq!(Some(cost.sum()), cheapest_cost(&weights, 2, limit));
        }
    }
}
