//! Arithmetic coding with fixed counts, as a rival to measure Huffman against.
//!
//! The message narrows an interval, symbol by symbol. Leading bits are sent as soon as both ends
//! of the interval agree on them, so a symbol can cost a fraction of a bit.

use super::SymbolId;

const HALF: u64 = 1 << 31;
const QUARTER: u64 = HALF / 2;

#[derive(Clone, Copy)]
struct Interval {
    low: u64,
    high: u64,
}

impl Interval {
    const WHOLE: Self = Self { low: 0, high: 2 * HALF - 1 };

    /// The share of the interval that belongs to `symbol`.
    fn part(self, symbol: SymbolId, before: &[u64]) -> Self {
        let (width, total) = (self.high - self.low + 1, before[before.len() - 1]);
        Self {
            low: self.low + width * before[symbol] / total,
            high: self.low + width * before[symbol + 1] / total - 1,
        }
    }

    /// Doubles an interval that lies in the lower, middle or upper half, and says where that began.
    fn zoom(&mut self) -> Option<u64> {
        let start = [0, HALF, QUARTER]
            .into_iter()
            .find(|&start| start <= self.low && self.high < start + HALF)?;
        *self = Self { low: 2 * (self.low - start), high: 2 * (self.high - start) + 1 };
        Some(start)
    }
}

fn running_totals(counts: &[u64]) -> Vec<u64> {
    let totals = counts.iter().scan(0, |sum, count| {
        *sum += count;
        Some(*sum)
    });
    std::iter::once(0).chain(totals).collect()
}

/// Codes a message of fewer than 2³⁰ symbols, whose counts are `counts`.
pub(crate) fn encode(message: impl Iterator<Item = SymbolId>, counts: &[u64]) -> Vec<bool> {
    let before = running_totals(counts);
    let mut interval = Interval::WHOLE;
    let mut bits = Vec::new();
    // A zoom on the middle sends a bit that is only known later: the opposite of the next one.
    let mut owed = 0;
    let mut send = |bit: bool, owed: usize| {
        bits.push(bit);
        bits.extend(std::iter::repeat_n(!bit, owed));
    };
    for symbol in message {
        interval = interval.part(symbol, &before);
        while let Some(start) = interval.zoom() {
            match start {
                QUARTER => owed += 1,
                _ => send(start == HALF, std::mem::take(&mut owed)),
            }
        }
    }
    send(interval.low >= QUARTER, owed + 1);
    bits
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::huffman::measures::entropy;
    use crate::huffman::oracle::seeded;

    fn decode(bits: &[bool], counts: &[u64]) -> Vec<SymbolId> {
        let before = running_totals(counts);
        let mut bits = bits.iter().map(|&bit| u64::from(bit)).chain(std::iter::repeat(0));
        let mut point = bits.by_ref().take(32).fold(0, |point, bit| 2 * point + bit);
        let mut interval = Interval::WHOLE;
        let mut next = || {
            let symbol = (0..counts.len())
                .find(|&s| counts[s] > 0 && point <= interval.part(s, &before).high)
                .unwrap();
            interval = interval.part(symbol, &before);
            while let Some(start) = interval.zoom() {
                point = 2 * (point - start) + bits.next().unwrap();
            }
            symbol
        };
        (0..before[counts.len()]).map(|_| next()).collect()
    }

    proptest! {
        #![proptest_config(seeded(128))]

        #[test]
        fn it_round_trips_within_about_two_bits_of_the_entropy(
            message in prop::collection::vec(0..5usize, 1..300),
        ) {
            let counts: Vec<_> = (0..5)
                .map(|symbol| message.iter().filter(|&&s| s == symbol).count() as u64)
                .collect();
            let bits = encode(message.iter().copied(), &counts);
            let bound = entropy(&counts.iter().map(|&count| count.into()).collect::<Vec<_>>())
                * message.len() as f64;
            prop_assert!(bits.len() as f64 <= bound + 2.01);
            prop_assert_eq!(decode(&bits, &counts), message);
        }
    }
}
