//! The optimal binary code in which no code word is longer than a limit.
//!
//! Each level of the tree has a list of *items*, lightest first. The deepest list is the symbols.
//! Each list above it is the symbols again, *merged* with *packages*: the items of the list below,
//! taken in pairs. The lightest 2n − 2 items of the top list are chosen, and a symbol's code length
//! is the number of times that it occurs in them.

use itertools::Itertools;

use super::Weight;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Item {
    Symbol,
    Package,
}

/// The length of each symbol's code, or `None` if there are more than 2^limit symbols.
pub(crate) fn lengths(weights: &[Weight], limit: usize) -> Option<Vec<usize>> {
    if super::measures::fixed_length(weights.len(), 2) > limit {
        return None;
    }
    if weights.len() < 2 {
        return Some(vec![1; weights.len()]);
    }
    let lightest_first = (0..weights.len()).sorted_by_key(|&symbol| weights[symbol]).collect_vec();

    let mut levels: Vec<Vec<Item>> = Vec::new();
    let mut item_weights: Vec<Weight> = Vec::new();
    for _ in 0..limit {
        let symbols = lightest_first.iter().map(|&symbol| (weights[symbol], Item::Symbol));
        let packages = item_weights.chunks_exact(2).map(|pair| (pair[0] + pair[1], Item::Package));
        let (merged, items) = symbols.merge(packages).unzip();
        item_weights = merged;
        levels.push(items);
    }

    let mut lengths = vec![0; weights.len()];
    let mut to_choose = 2 * weights.len() - 2;
    for items in levels.iter().rev() {
        let symbols = items[..to_choose].iter().filter(|&&item| item == Item::Symbol).count();
        for &symbol in &lightest_first[..symbols] {
            lengths[symbol] += 1;
        }
        to_choose = 2 * (to_choose - symbols);
    }
    Some(lengths)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::huffman::oracle::{cheapest_cost, seeded};
    use crate::huffman::{Alphabet, canonical};

    proptest! {
        #![proptest_config(seeded(256))]

        #[test]
        fn it_reaches_the_brute_force_optimum(
            powers in prop::collection::vec(0..9u32, 1..9),
            limit in 1..6usize,
        ) {
            let weights = powers.iter().map(|&power| (1 << power) - 1).collect_vec();
            let tree = lengths(&weights, limit).map(|lengths| {
                canonical::tree(&Alphabet::lettered(&weights), &lengths, 2).unwrap()
            });
            prop_assert!(tree.iter().all(|tree| tree.longest() <= limit));
            prop_assert_eq!(tree.map(|tree| tree.cost()), cheapest_cost(&weights, 2, limit));
        }
    }
}
