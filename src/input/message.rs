//! A sequence of symbols, stored so that any place in it can be looked at straight away.

use std::ops::Range;
use std::panic::resume_unwind;

use itertools::Either;

use super::{PAIRS, pair_index};
use crate::huffman::SymbolId;
use crate::monitor;

/// A shorter text is counted before a second thread would be of use.
const WORTH_A_THREAD: usize = 1 << 20;
/// The fewest symbols from one checkpoint to the next.
const SHORTEST_STRIDE: usize = 1 << 16;

/// One byte a symbol while the alphabet allows it, and two after that.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Ids {
    Narrow(Vec<u8>),
    Wide(Vec<u16>),
}

impl Ids {
    /// The system hands out memory a page at a time as it is first written, which can take longer
    /// than reading the text. So two threads ask for it at once.
    pub(super) fn with_room_for(symbols: usize) -> Self {
        const PAGE: usize = 4096;
        let mut ids = vec![0; symbols];
        if symbols >= WORTH_A_THREAD {
            let touch = |half: &mut [u8]| half.iter_mut().step_by(PAGE).for_each(|byte| *byte = 1);
            let (early, late) = ids.split_at_mut(symbols / 2);
            std::thread::scope(|scope| {
                scope.spawn(move || touch(late));
                touch(early);
            });
        }
        ids.clear();
        Self::Narrow(ids)
    }

    #[inline]
    pub(super) fn push(&mut self, id: SymbolId) {
        match (&mut *self, u8::try_from(id)) {
            (Self::Narrow(ids), Ok(id)) => ids.push(id),
            (Self::Narrow(ids), Err(_)) => *self = Self::widened(ids, id),
            (Self::Wide(ids), _) => ids.push(id as u16),
        }
    }

    pub(super) fn extend(&mut self, more: &[u16]) {
        match self {
            Self::Wide(ids) => ids.extend(more),
            Self::Narrow(ids) if more.iter().fold(0, |all, id| all | id) < 256 => {
                ids.extend(more.iter().map(|&id| id as u8))
            }
            Self::Narrow(_) => more.iter().for_each(|&id| self.push(id.into())),
        }
    }

    #[cold]
    fn widened(ids: &[u8], last: SymbolId) -> Self {
        Self::Wide(ids.iter().map(|&id| id.into()).chain([last as u16]).collect())
    }

    fn len(&self) -> usize {
        match self {
            Self::Narrow(ids) => ids.len(),
            Self::Wide(ids) => ids.len(),
        }
    }

    /// The counts in each of these stretches of `stride` symbols.
    fn counts_in(&self, stretches: Range<usize>, stride: usize, alphabet: usize) -> Vec<Vec<u32>> {
        let count = |stretch: usize| {
            let mut counts = vec![0; alphabet];
            let range = stretch * stride..self.len().min((stretch + 1) * stride);
            match self {
                Self::Narrow(ids) if range.len() > 6 * alphabet * alphabet => {
                    add_counts_by_pairs(&ids[range], &mut counts)
                }
                _ => self.add_counts(range, &mut counts),
            }
            counts
        };
        stretches.map(count).collect()
    }

    fn add_counts(&self, range: Range<usize>, counts: &mut [u32]) {
        match self {
            Self::Wide(ids) => ids[range].iter().for_each(|&id| counts[usize::from(id)] += 1),
            Self::Narrow(ids) => {
                let histogram = histogram(&ids[range]);
                for (count, more) in counts.iter_mut().zip(histogram) {
                    *count += more;
                }
            }
        }
    }
}

/// Counting pairs takes half the steps, which for a small alphabet repays adding them up after.
fn add_counts_by_pairs(ids: &[u8], counts: &mut [u32]) {
    // A small alphabet has the shortest stride, in which no pair can overflow its count.
    let (mut table, (pairs, last)) = ([0u16; PAIRS], ids.as_chunks());
    for &pair in pairs {
        table[pair_index(pair)] += 1;
    }
    for (second, row) in table.chunks(256).take(counts.len()).enumerate() {
        let mut in_row = 0;
        for (first, &times) in counts.iter_mut().zip(row) {
            *first += u32::from(times);
            in_row += u32::from(times);
        }
        counts[second] += in_row;
    }
    for &id in last {
        counts[usize::from(id)] += 1;
    }
}

/// How often each byte value occurs.
pub(crate) fn histogram(bytes: &[u8]) -> [u32; 256] {
    // With one table, each increment of a common byte would wait for the one before it.
    let mut tables = [[0u32; 256]; 4];
    let (groups, rest) = bytes.as_chunks::<8>();
    for group in groups {
        for (place, &byte) in group.iter().enumerate() {
            tables[place % 4][usize::from(byte)] += 1;
        }
    }
    for &byte in rest {
        tables[0][usize::from(byte)] += 1;
    }
    std::array::from_fn(|byte| tables.iter().map(|table| table[byte]).sum())
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Message {
    pub(super) ids: Ids,
    stride: usize,
    /// `checkpoints[k]` counts the symbols before position `k × stride`. The last counts them all.
    checkpoints: Vec<Vec<u32>>,
}

impl Message {
    pub(crate) fn empty() -> &'static Self {
        static EMPTY: std::sync::LazyLock<Message> =
            std::sync::LazyLock::new(|| Message::new([], 0));
        &EMPTY
    }

    pub(crate) fn new(symbols: impl IntoIterator<Item = SymbolId>, alphabet: usize) -> Self {
        let mut ids = Ids::Narrow(Vec::new());
        let symbols = symbols.into_iter();
        for id in monitor::reporting("Counting symbols", symbols.size_hint().0, symbols) {
            ids.push(id);
        }
        Self::of_ids(ids, alphabet)
    }

    pub(super) fn of_ids(ids: Ids, alphabet: usize) -> Self {
        // A stride that grows with the alphabet keeps the checkpoints smaller than the text.
        let stride = (8 * alphabet).max(SHORTEST_STRIDE);
        let all = ids.len().div_ceil(stride);
        let count = |stretches| ids.counts_in(stretches, stride, alphabet);
        let (early, late) = if ids.len() < WORTH_A_THREAD {
            (count(0..all), Vec::new())
        } else {
            std::thread::scope(|scope| {
                let late = scope.spawn(|| count(all / 2..all));
                (count(0..all / 2), late.join().unwrap_or_else(|panic| resume_unwind(panic)))
            })
        };
        let mut checkpoints = vec![vec![0; alphabet]];
        for mut counts in early.into_iter().chain(late) {
            for (count, before) in counts.iter_mut().zip(&checkpoints[checkpoints.len() - 1]) {
                *count += before;
            }
            checkpoints.push(counts);
        }
        Self { ids, stride, checkpoints }
    }

    pub(crate) fn len(&self) -> usize {
        self.ids.len()
    }

    pub(crate) fn get(&self, index: usize) -> SymbolId {
        match &self.ids {
            Ids::Narrow(ids) => ids[index].into(),
            Ids::Wide(ids) => ids[index].into(),
        }
    }

    pub(crate) fn range(
        &self,
        range: Range<usize>,
    ) -> impl DoubleEndedIterator<Item = SymbolId> + Clone {
        match &self.ids {
            Ids::Narrow(ids) => Either::Left(ids[range].iter().map(|&id| id.into())),
            Ids::Wide(ids) => Either::Right(ids[range].iter().map(|&id| id.into())),
        }
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = SymbolId> + Clone {
        self.range(0..self.len())
    }

    /// How often each symbol occurs before `index`.
    pub(crate) fn counts_before(&self, index: usize) -> Vec<u32> {
        let checkpoint = index / self.stride;
        let mut counts = self.checkpoints[checkpoint].clone();
        self.ids.add_counts(checkpoint * self.stride..index, &mut counts);
        counts
    }

    /// The index of the code word that holds bit number `bit`, and the bit that it starts at.
    /// Past the last bit, it is the end of the message.
    pub(crate) fn word_at(&self, bit: u64, lengths: &[usize]) -> (usize, u64) {
        let checkpoint =
            self.checkpoints.partition_point(|counts| bits_in(counts, lengths) <= bit) - 1;
        let (mut index, mut start) = (
            self.len().min(checkpoint * self.stride),
            bits_in(&self.checkpoints[checkpoint], lengths),
        );
        for symbol in self.range(index..self.len()) {
            let end = start + lengths[symbol] as u64;
            if end > bit {
                break;
            }
            (index, start) = (index + 1, end);
        }
        (index, start)
    }

    /// The bit that the code word of symbol number `index` starts at.
    pub(crate) fn bits_before(&self, index: usize, lengths: &[usize]) -> u64 {
        bits_in(&self.counts_before(index), lengths)
    }
}

/// The length of symbols with these counts, in a code with these lengths.
pub(crate) fn bits_in(counts: &[u32], lengths: &[usize]) -> u64 {
    counts.iter().zip(lengths).map(|(&count, &length)| u64::from(count) * length as u64).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_that_is_counted_in_two_halves_adds_up() {
        let length = 3 * (WORTH_A_THREAD / 2);
        let message = Message::new((0..length).map(|index| index % 3), 3);
        for index in [0, 30_000, length / 2, length - 30_000, length] {
            assert_eq!(message.counts_before(index), [index as u32 / 3; 3]);
        }
    }

    #[test]
    fn one_pair_may_fill_a_whole_stride() {
        let length = 2 * SHORTEST_STRIDE + 1001;
        let message = Message::new(std::iter::repeat_n(1, length), 2);
        assert_eq!(message.counts_before(length), [0, length as u32]);
    }

    #[test]
    fn checkpoints_agree_with_counting_from_the_start() {
        for alphabet in [7, 300] {
            let symbols: Vec<_> =
                (0..150_000usize).map(|index| index * index / 3 % alphabet).collect();
            let lengths: Vec<_> = (0..alphabet).map(|symbol| 1 + symbol % 5).collect();
            let message = Message::new(symbols.iter().copied(), alphabet);
            for index in [0, 1, 65_535, 65_536, 65_537, 149_999, 150_000] {
                let before = &symbols[..index];
                assert_eq!(
                    message.counts_before(index)[0] as usize,
                    before.iter().filter(|&&symbol| symbol == 0).count()
                );
                let bit = before.iter().map(|&symbol| lengths[symbol] as u64).sum();
                assert_eq!(message.bits_before(index, &lengths), bit);
                assert_eq!(message.word_at(bit, &lengths), (index, bit));
            }
        }
    }
}
