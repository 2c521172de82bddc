//! How good a code is, and what it costs to send the code itself.

use super::{Alphabet, Symbol, Tree, Weight};

impl Tree {
    /// The weighted path length: Σ weight × code length.
    pub(crate) fn cost(&self) -> Weight {
        (0..self.symbols()).map(|symbol| self.weight(symbol) * self.depth(symbol) as Weight).sum()
    }
}

/// Lengths and entropy are in the code's own digits, per symbol.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Measures {
    pub(crate) total: Weight,
    pub(crate) cost: Weight,
    pub(crate) average: f64,
    pub(crate) entropy: f64,
    pub(crate) variance: f64,
}

impl Measures {
    pub(crate) fn of(tree: &Tree) -> Self {
        let weights: Vec<_> = (0..tree.symbols()).map(|symbol| tree.weight(symbol)).collect();
        let (total, cost) = (tree.weight(tree.root()), tree.cost());
        let share = |weight: Weight| weight as f64 / total.max(1) as f64;
        let average = share(cost);
        let spread = |(&weight, &length): (&Weight, &usize)| {
            share(weight) * (length as f64 - average).powi(2)
        };
        Self {
            total,
            cost,
            average,
            entropy: entropy(&weights) / (tree.arity() as f64).log2(),
            variance: weights.iter().zip(tree.lengths()).map(spread).sum(),
        }
    }

    pub(crate) fn efficiency(&self) -> f64 {
        self.entropy / self.average
    }

    /// Floating-point error could make the difference slightly negative.
    pub(crate) fn redundancy(&self) -> f64 {
        (self.average - self.entropy).max(0.0)
    }
}

/// log(1/p) in base `arity`. It is infinite for a symbol that never occurs.
pub(crate) fn self_information(weight: Weight, total: Weight, arity: usize) -> f64 {
    (total as f64 / weight as f64).log2() / (arity as f64).log2()
}

/// Σ p log₂(1/p), in bits per symbol.
pub(crate) fn entropy(weights: &[Weight]) -> f64 {
    let total = weights.iter().sum::<Weight>() as f64;
    let occurring = weights.iter().filter(|&&weight| weight > 0).map(|&weight| weight as f64);
    occurring.fold(0.0, |sum, weight| sum + weight / total * (total / weight).log2())
}

/// The fewest digits that give each of `symbols` symbols a code word of the same length.
pub(crate) fn fixed_length(symbols: usize, arity: usize) -> usize {
    symbols.saturating_sub(1).checked_ilog(arity).map_or(1, |log| log as usize + 1)
}

/// The share of `baseline` that is saved. It is negative when `size` is larger.
pub(crate) fn saving(size: f64, baseline: f64) -> f64 {
    1.0 - size / baseline
}

/// A way to tell the decoder a binary code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Header {
    /// The tree in pre-order: one bit for each node, and each leaf's symbol.
    Tree,
    /// Each symbol with a 32-bit count, from which the decoder rebuilds the tree.
    Counts,
    /// The code length of each symbol, for an alphabet that both sides already know.
    Lengths,
}

impl Header {
    pub(crate) fn bits(self, alphabet: &Alphabet, tree: &Tree) -> Weight {
        let symbols = alphabet.len();
        let bytes: usize = alphabet.symbols.iter().map(Symbol::byte_len).sum();
        let bits = match self {
            Self::Tree => 2 * symbols - 1 + 8 * bytes,
            Self::Counts => 32 * symbols + 8 * bytes,
            Self::Lengths => symbols * fixed_length(tree.longest() + 1, 2),
        };
        bits as Weight
    }
}

/// The bits that fill up the last byte.
pub(crate) fn padding(bits: Weight) -> Weight {
    bits.next_multiple_of(8) - bits
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::huffman::{Convention, build};

    #[test]
    fn abracadabra_has_the_figures_worked_by_hand() {
        let alphabet = Alphabet::lettered(&[5, 2, 2, 1, 1]);
        let tree = build(&alphabet, Convention::default(), 2).tree;
        let measures = Measures::of(&tree);
        assert_eq!(measures.cost, 23);
        assert!((measures.entropy - 2.040_373_393_6).abs() < 1e-9);
        assert!((measures.variance - 120.0 / 121.0).abs() < 1e-9);
        assert_eq!(Header::Tree.bits(&alphabet, &tree), 49);
        assert_eq!(Header::Counts.bits(&alphabet, &tree), 200);
    }

    #[test]
    fn a_fixed_length_code_grows_just_past_each_power() {
        assert_eq!(
            [1, 2, 3, 4, 5, 256, 257].map(|symbols| fixed_length(symbols, 2)),
            [1, 1, 2, 2, 3, 8, 9]
        );
        assert_eq!([3, 4, 9, 10].map(|symbols| fixed_length(symbols, 3)), [1, 2, 2, 3]);
    }
}
