//! The cheapest binary code in which no word is longer than a limit.
//!
//! Each symbol is offered once at each level, at the price of its weight, and its code length is
//! the number of times it is bought. From the deepest level up, the offers are paired into
//! *packages*, which are *merged* in among the symbols of the level above. The cheapest 2n − 2
//! offers at the top are bought.

use itertools::Itertools;

use super::Weight;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Offer {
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

    let mut levels: Vec<Vec<Offer>> = Vec::new();
    let mut prices: Vec<Weight> = Vec::new();
    for _ in 0..limit {
        let symbols = lightest_first.iter().map(|&symbol| (weights[symbol], Offer::Symbol));
        let packages = prices.chunks_exact(2).map(|pair| (pair[0] + pair[1], Offer::Package));
        let (merged, offers) = symbols.merge(packages).unzip();
        prices = merged;
        levels.push(offers);
    }

    let mut lengths = vec![0; weights.len()];
    let mut to_buy = 2 * weights.len() - 2;
    for offers in levels.iter().rev() {
        let symbols = offers[..to_buy].iter().filter(|&&offer| offer == Offer::Symbol).count();
        for &symbol in &lightest_first[..symbols] {
            lengths[symbol] += 1;
        }
        to_buy = 2 * (to_buy - symbols);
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
