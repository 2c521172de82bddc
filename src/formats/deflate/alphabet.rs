//! What the symbols of DEFLATE's three codes stand for.

use std::ops::RangeInclusive;

use crate::formats::code::Constraints;

/// Below this symbol are the 256 bytes, and above it the lengths of matches.
pub(crate) const END_OF_BLOCK: usize = 256;
pub(crate) const FIRST_LENGTH: usize = 257;
/// In the code length code, the symbols below this one are lengths, and the rest are runs.
pub(crate) const REPEAT: usize = 16;

/// The order in which the code length code's own lengths are sent. Those likely to be 0 come last,
/// where they can be left off.
pub(crate) const LENGTH_CODE_ORDER: [usize; 19] =
    [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

pub(crate) const FOR_DATA: Constraints = Constraints { longest: 15, keeps_all_ones_free: false };
pub(crate) const FOR_CODE_LENGTHS: Constraints = Constraints { longest: 7, ..FOR_DATA };

/// A symbol that stands for a range of numbers. *Extra bits* after its code word say which.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Bucket {
    pub(crate) base: usize,
    pub(crate) extra_bits: usize,
}

impl Bucket {
    pub(crate) fn range(self) -> RangeInclusive<usize> {
        self.base..=self.base + (1 << self.extra_bits) - 1
    }
}

/// The lengths of matches, 3 to 258. The longest has a symbol to itself.
pub(crate) static LENGTHS: [Bucket; 29] = {
    let mut lengths = doubling(3, 4);
    lengths[28] = Bucket { base: 258, extra_bits: 0 };
    lengths
};

/// How far back a match starts, 1 to 32,768.
pub(crate) static DISTANCES: [Bucket; 30] = doubling(1, 2);

/// The runs, from [`REPEAT`] on: of the previous code length, of a few zeros, and of many zeros.
pub(crate) static RUNS: [Bucket; 3] = [
    Bucket { base: 3, extra_bits: 2 },
    Bucket { base: 3, extra_bits: 3 },
    Bucket { base: 11, extra_bits: 7 },
];

/// Buckets come in groups of `group`. The first two groups have no extra bits, and each later group
/// has one more than the group before it.
const fn doubling<const N: usize>(mut base: usize, group: usize) -> [Bucket; N] {
    let mut buckets = [Bucket { base, extra_bits: 0 }; N];
    let mut index = 0;
    while index < N {
        let extra_bits = (index / group).saturating_sub(1);
        buckets[index] = Bucket { base, extra_bits };
        base += 1 << extra_bits;
        index += 1;
    }
    buckets
}
