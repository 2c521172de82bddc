//! A sequence of symbols, stored so that any place in it can be looked at straight away.

mod checkpoints;
mod ids;
mod store;

use std::ops::Range;

use itertools::Either;

use checkpoints::Checkpoint;
pub(super) use checkpoints::Checkpoints;
pub(crate) use ids::histogram;
pub(super) use ids::{IdSlice, Ids};
pub(super) use store::Store;

use crate::huffman::SymbolId;
use crate::monitor;

#[derive(Clone, Debug)]
pub(crate) struct Message {
    store: Store,
    checkpoints: Checkpoints,
}

impl Message {
    pub(crate) fn empty() -> &'static Self {
        static EMPTY: std::sync::LazyLock<Message> =
            std::sync::LazyLock::new(|| Message::new([], 0));
        &EMPTY
    }

    pub(crate) fn new(symbols: impl IntoIterator<Item = SymbolId>, alphabet: usize) -> Self {
        let mut ids = Ids::default();
        let symbols = symbols.into_iter();
        for id in monitor::reporting("Counting symbols", symbols.size_hint().0, symbols) {
            ids.push(id);
        }
        Self::of_ids(ids, alphabet)
    }

    pub(super) fn of_ids(ids: Ids, alphabet: usize) -> Self {
        let mut checkpoints = Checkpoints::new();
        checkpoints.add(ids.as_slice(), alphabet);
        Self::of_parts(Store::Heap(ids), checkpoints)
    }

    pub(super) fn of_parts(store: Store, checkpoints: Checkpoints) -> Self {
        Self { store, checkpoints }
    }

    /// Ends the text with a symbol that is nowhere else in it.
    pub(super) fn push_new_symbol(&mut self) {
        let (mut last, id) = (Ids::default(), self.checkpoints.alphabet());
        last.push(id);
        self.checkpoints.add(last.as_slice(), id + 1);
        self.store.append(last.as_slice());
    }

    pub(super) fn ids(&self) -> IdSlice<'_> {
        self.store.as_slice()
    }

    pub(crate) fn len(&self) -> usize {
        self.ids().len()
    }

    pub(crate) fn get(&self, index: usize) -> SymbolId {
        match self.ids() {
            IdSlice::Narrow(ids) => ids[index].into(),
            IdSlice::Wide(ids) => ids[index].into(),
        }
    }

    pub(crate) fn range(
        &self,
        range: Range<usize>,
    ) -> impl DoubleEndedIterator<Item = SymbolId> + Clone {
        match self.ids().part(range) {
            IdSlice::Narrow(ids) => Either::Left(ids.iter().map(|&id| id.into())),
            IdSlice::Wide(ids) => Either::Right(ids.iter().map(|&id| id.into())),
        }
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = SymbolId> + Clone {
        self.range(0..self.len())
    }

    /// How often each symbol occurs before `index`.
    pub(crate) fn counts_before(&self, index: usize) -> Vec<u32> {
        let checkpoint = self.checkpoints.last_where(|checkpoint| checkpoint.index <= index);
        let mut counts = checkpoint.counts.clone();
        counts.resize(self.checkpoints.alphabet(), 0);
        self.ids().part(checkpoint.index..index).add_counts(&mut counts);
        counts
    }

    /// The index of the code word that holds bit number `bit`, and the bit that it starts at.
    /// Past the last bit, it is the end of the message.
    pub(crate) fn word_at(&self, bit: u64, lengths: &[usize]) -> (usize, u64) {
        let bits_before = |checkpoint: &Checkpoint| bits_in(&checkpoint.counts, lengths);
        let checkpoint = self.checkpoints.last_where(|checkpoint| bits_before(checkpoint) <= bit);
        let (mut index, mut start) = (checkpoint.index, bits_before(checkpoint));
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
    fn a_text_stays_whole_as_it_outgrows_its_room_and_its_narrow_ids() {
        for alphabets in [[3, 90, 200, 256, 256], [3, 90, 300, 9_000, 40_000]] {
            let (mut store, mut checkpoints) = (Store::with_room_for(1 << 20), Checkpoints::new());
            let mut symbols = Vec::new();
            for alphabet in alphabets {
                let mut more = Ids::default();
                for symbol in (0..230_001).map(|index| index % alphabet) {
                    more.push(symbol);
                    symbols.push(symbol);
                }
                checkpoints.add(more.as_slice(), alphabet);
                store.append(more.as_slice());
            }
            let message = Message::of_parts(store, checkpoints);
            assert!(message.iter().eq(symbols.iter().copied()));
            for index in (0..symbols.len()).step_by(200_000).chain([230_001, symbols.len()]) {
                let mut counts = vec![0; alphabets[4]];
                symbols[..index].iter().for_each(|&symbol| counts[symbol] += 1);
                assert_eq!(message.counts_before(index), counts, "{alphabets:?} at {index}");
            }
        }
    }

    #[test]
    fn one_pair_may_occur_more_often_than_its_table_can_hold() {
        let mut counts = [0; 2];
        IdSlice::Narrow(&[1; 300_001]).add_counts(&mut counts);
        assert_eq!(counts, [0, 300_001]);
    }

    #[test]
    fn checkpoints_agree_with_counting_from_the_start() {
        for alphabet in [7, 300] {
            let symbols: Vec<_> =
                (0..150_000usize).map(|index| index * index / 3 % alphabet).collect();
            let lengths: Vec<_> = (0..alphabet).map(|symbol| 1 + symbol % 5).collect();
            let message = Message::new(symbols.iter().copied(), alphabet);
            for index in [0, 1, 129_999, 130_000, 130_001, 149_999, 150_000] {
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
