//! Canonical codes: the one code that a list of lengths stands for.
//!
//! Symbols go in order of length and then alphabetically, as in DEFLATE. The first code is all
//! zeros, and each next one is the last plus 1, with zeros added up to its length.

use super::{Alphabet, Forest, LeftBit, Order, SymbolId, Tree};

/// The symbols in the order that they get their codes.
pub(crate) fn order(alphabet: &Alphabet, lengths: &[usize]) -> Vec<SymbolId> {
    let mut symbols = Order::Alphabetical.arrange(&alphabet.symbols);
    symbols.sort_by_key(|&symbol| lengths[symbol]);
    symbols
}

/// The tree of the canonical code, or `None` if the lengths break Kraft's inequality.
///
/// Counting upwards fills each level from the left: first its leaves, then its internal nodes.
pub(crate) fn tree(alphabet: &Alphabet, lengths: &[usize], arity: usize) -> Option<Tree> {
    let mut forest = Forest::new(&alphabet.weights, 0);
    let mut waiting = order(alphabet, lengths);
    let mut internal = Vec::new();
    for depth in (1..=*lengths.iter().max()?).rev() {
        let mut level =
            waiting.split_off(waiting.partition_point(|&symbol| lengths[symbol] < depth));
        level.append(&mut internal);
        internal = level
            .chunks(arity)
            .map(|siblings| forest.join(LeftBit::Zero.label(siblings)))
            .collect();
    }
    (internal.len() == 1 && waiting.is_empty()).then(|| forest.into_tree(arity))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::huffman::oracle::seeded;

    /// The counting rule itself, on machine integers.
    fn by_counting(lengths: &[usize]) -> Option<Vec<String>> {
        let mut codes = vec![String::new(); lengths.len()];
        let mut next = 0u64;
        for length in 1..=8 {
            next <<= 1;
            for symbol in (0..lengths.len()).filter(|&symbol| lengths[symbol] == length) {
                codes[symbol] = format!("{next:0length$b}");
                next += 1;
            }
        }
        (next <= 1 << 8).then_some(codes)
    }

    proptest! {
        #![proptest_config(seeded(256))]

        #[test]
        fn the_tree_has_the_codes_that_counting_gives(
            lengths in prop::collection::vec(1..=8usize, 1..12),
        ) {
            let alphabet = Alphabet::lettered(&vec![1; lengths.len()]);
            let codes = tree(&alphabet, &lengths, 2)
                .map(|tree| tree.codes().iter().map(ToString::to_string).collect());
            prop_assert_eq!(codes, by_counting(&lengths));
        }
    }
}
