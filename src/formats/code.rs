//! Canonical codes as files send them, and decoding with one.
//!
//! Neither DEFLATE nor JPEG sends code words. They send how long each one is, and both ends then
//! count: the first word is all zeros, and each next one is the last plus 1, with zeros added up to
//! its length.

use std::cmp::Ordering;
use std::fmt;

use crate::huffman::{Weight, package_merge};

pub(crate) const LONGEST: usize = 16;
/// Code words up to this long are found by one table look-up. Longer ones are rare.
const TABLE_BITS: usize = 10;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct CodeWord {
    pub(crate) symbol: usize,
    /// The first bit is the highest.
    pub(crate) bits: usize,
    pub(crate) length: usize,
}

impl CodeWord {
    /// Its bits with the first one lowest, which is how DEFLATE packs them into bytes.
    pub(super) fn reversed(self) -> usize {
        self.bits.reverse_bits() >> (usize::BITS as usize - self.length)
    }
}

impl fmt::Display for CodeWord {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:01$b}", self.bits, self.length)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct CanonicalCode {
    /// How many words there are of each length. None has length 0.
    pub(crate) counts: [usize; LONGEST + 1],
    /// In the order that they get their words.
    pub(crate) symbols: Vec<u16>,
}

impl CanonicalCode {
    /// From the length of each symbol's word, which is 0 if it has none.
    pub(crate) fn of_lengths(lengths: &[u8]) -> Self {
        let coded = || (0..).zip(lengths).filter(|&(_, &length)| length > 0);
        let mut counts = [0; LONGEST + 1];
        for (_, &length) in coded() {
            counts[usize::from(length)] += 1;
        }
        // A counting sort: the symbols of each length go after all those with shorter words.
        let mut places = [0; LONGEST + 2];
        for length in 1..=LONGEST {
            places[length + 1] = places[length] + counts[length];
        }
        let mut symbols = vec![0; places[LONGEST + 1]];
        for (symbol, &length) in coded() {
            symbols[places[usize::from(length)]] = symbol;
            places[usize::from(length)] += 1;
        }
        Self { counts, symbols }
    }

    /// Kraft's sum, Σ 2^−length, compared with 1. Above 1 there is no such prefix code, and below
    /// 1 a branch of the tree is unused.
    pub(super) fn kraft(&self) -> Ordering {
        let taken = (1..=LONGEST).map(|length| self.counts[length] << (LONGEST - length));
        taken.sum::<usize>().cmp(&(1 << LONGEST))
    }

    /// Shortest first, which is also from left to right in the tree.
    pub(crate) fn words(&self) -> Vec<CodeWord> {
        let mut words = Vec::with_capacity(self.symbols.len());
        let mut bits = 0;
        for length in 1..=LONGEST {
            bits *= 2;
            for &symbol in &self.symbols[words.len()..][..self.counts[length]] {
                words.push(CodeWord { symbol: symbol.into(), bits, length });
                bits += 1;
            }
        }
        words
    }

    /// Σ uses × length.
    pub(crate) fn cost(&self, uses: &[usize]) -> usize {
        let (mut cost, mut symbols) = (0, self.symbols.iter());
        for length in 1..=LONGEST {
            for &symbol in symbols.by_ref().take(self.counts[length]) {
                cost += uses[usize::from(symbol)] * length;
            }
        }
        cost
    }

    /// Goes down the tree a bit at a time, with no tree: the leaves of a level are consecutive
    /// numbers, so a subtraction tells whether the bits so far are one of them.
    #[cold]
    fn walk(&self, next_bits: u16) -> Option<(usize, usize)> {
        let (mut first_word, mut shorter_words) = (0, 0);
        for length in 1..=LONGEST {
            let place = usize::from(next_bits >> (LONGEST - length)) - first_word;
            if place < self.counts[length] {
                return Some((self.symbols[shorter_words + place].into(), length));
            }
            shorter_words += self.counts[length];
            first_word = 2 * (first_word + self.counts[length]);
        }
        None
    }
}

/// Where the first of some bits stands in the number that holds them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum BitOrder {
    /// As in DEFLATE.
    LowestFirst,
    /// As in JPEG.
    HighestFirst,
}

#[derive(Clone, Debug)]
pub(crate) struct Decoder {
    pub(crate) code: CanonicalCode,
    /// Indexed by the next `width` bits: the symbol and length of the code word that they start
    /// with. The length is 0 if that code word is longer than `width`.
    table: Vec<(u16, u8)>,
    /// Less than [`TABLE_BITS`] for a small code, because a file may have thousands of those.
    width: usize,
}

impl Decoder {
    /// The code's words must fit: see [`CanonicalCode::kraft`].
    pub(super) fn new(code: CanonicalCode, order: BitOrder) -> Self {
        let words = code.words();
        let width = words.last().map_or(1, |longest| longest.length.min(TABLE_BITS));
        let mut table = vec![(0, 0); 1 << width];
        for word in words.into_iter().take_while(|word| word.length <= width) {
            let spare = width - word.length;
            let reversed = word.reversed();
            for following in 0..1 << spare {
                let index = match order {
                    BitOrder::LowestFirst => following << word.length | reversed,
                    BitOrder::HighestFirst => word.bits << spare | following,
                };
                table[index] = (word.symbol as u16, word.length as u8);
            }
        }
        Self { code, table, width }
    }

    /// The symbol and length of the word that `next_bits` begin with. `order` is the one that the
    /// decoder was made for: given again here, it costs nothing at run time.
    #[inline(always)]
    pub(super) fn decode(&self, next_bits: u16, order: BitOrder) -> Option<(usize, usize)> {
        let index = match order {
            BitOrder::LowestFirst => usize::from(next_bits) & (self.table.len() - 1),
            BitOrder::HighestFirst => usize::from(next_bits) >> (LONGEST - self.width),
        };
        match (self.table[index], order) {
            ((_, 0), BitOrder::LowestFirst) => self.code.walk(next_bits.reverse_bits()),
            ((_, 0), BitOrder::HighestFirst) => self.code.walk(next_bits),
            ((symbol, length), _) => Some((symbol.into(), length.into())),
        }
    }
}

/// What a format asks of a code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Constraints {
    pub(crate) longest: usize,
    pub(crate) keeps_all_ones_free: bool,
}

impl Constraints {
    /// The cheapest code that the format allows for symbols used so many times each.
    pub(crate) fn best_code(self, uses: &[usize]) -> CanonicalCode {
        let used: Vec<_> = (0..uses.len()).filter(|&symbol| uses[symbol] > 0).collect();
        let mut weights: Vec<_> = used.iter().map(|&symbol| uses[symbol] as Weight).collect();
        if self.keeps_all_ones_free {
            // A symbol that never occurs holds the place, and is then left out.
            weights.push(0);
        }
        let best = package_merge::lengths(&weights, self.longest).unwrap_or_default();
        let mut lengths = vec![0; uses.len()];
        for (symbol, length) in used.into_iter().zip(best) {
            lengths[symbol] = length as u8;
        }
        CanonicalCode::of_lengths(&lengths)
    }
}
