//! A sequence of symbols, stored so that any place in it can be looked at straight away.

mod checkpoints;
mod numbering;
mod slots;
mod store;

use std::ops::Range;

pub(in crate::input) use checkpoints::Checkpoints;
use checkpoints::{Checkpoint, SHORTEST_STRIDE};
use itertools::Either;
pub(in crate::input) use numbering::{Numbering, Slot};
pub(in crate::input) use slots::{SlotSlice, Slots};
pub(in crate::input) use store::Store;

use crate::huffman::SymbolId;
use crate::support::monitor;

#[derive(Clone, Debug)]
pub(crate) struct Message {
    pub(in crate::input) store: Store,
    pub(in crate::input) numbering: Numbering,
    pub(in crate::input) checkpoints: Checkpoints,
}

impl Message {
    pub(crate) fn empty() -> &'static Self {
        static EMPTY: std::sync::LazyLock<Message> =
            std::sync::LazyLock::new(|| Message::new([], 0));
        &EMPTY
    }

    pub(crate) fn new(symbols: impl IntoIterator<Item = SymbolId>, alphabet: usize) -> Self {
        let mut ids = Slots::default();
        let symbols = symbols.into_iter();
        for id in monitor::reporting("Counting symbols", symbols.size_hint().0, symbols) {
            ids.push(id);
        }
        Self::of_ids(ids, alphabet)
    }

    /// With each symbol's id as its slot.
    pub(in crate::input) fn of_ids(ids: Slots, alphabet: usize) -> Self {
        let (numbering, mut checkpoints) = (Numbering::in_order(alphabet), Checkpoints::new());
        let all = ids.as_slice();
        for start in (0..all.len()).step_by(SHORTEST_STRIDE) {
            checkpoints.add(all.part(start..all.len().min(start + SHORTEST_STRIDE)), &numbering);
        }
        Self { store: Store::Heap(ids), numbering, checkpoints }
    }

    /// Ends the text with a symbol that is nowhere else in it.
    pub(in crate::input) fn push_new_symbol(&mut self) {
        let mut last = Slots::default();
        last.push(self.numbering.add(None));
        self.checkpoints.add(last.as_slice(), &self.numbering);
        self.store.append(last.as_slice());
    }

    pub(in crate::input) fn slots(&self) -> SlotSlice<'_> {
        self.store.as_slice()
    }

    pub(crate) fn len(&self) -> usize {
        self.slots().len()
    }

    pub(crate) fn get(&self, index: usize) -> SymbolId {
        self.numbering.id(match self.slots() {
            SlotSlice::Narrow(slots) => slots[index].into(),
            SlotSlice::Wide(slots) => slots[index].into(),
        })
    }

    pub(crate) fn range(
        &self,
        range: Range<usize>,
    ) -> impl DoubleEndedIterator<Item = SymbolId> + Clone {
        let slots = match self.slots().part(range) {
            SlotSlice::Narrow(slots) => Either::Left(slots.iter().map(|&slot| slot.into())),
            SlotSlice::Wide(slots) => Either::Right(slots.iter().map(|&slot| slot.into())),
        };
        slots.map(|slot| self.numbering.id(slot))
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = SymbolId> + Clone {
        self.range(0..self.len())
    }

    /// How often each symbol occurs before `index`.
    pub(crate) fn counts_before(&self, index: usize) -> Vec<u32> {
        let checkpoint = self.checkpoints.last_where(|checkpoint| checkpoint.index <= index);
        let mut counts = checkpoint.counts.clone();
        counts.resize(self.numbering.len(), 0);
        self.numbering.add_counts(self.slots().part(checkpoint.index..index), &mut counts);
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
    fn a_text_stays_whole_as_it_outgrows_its_room_and_its_narrow_slots() {
        for alphabets in [[3, 90, 200, 256, 256], [3, 90, 300, 9_000, 40_000]] {
            let (mut store, mut checkpoints) = (Store::with_room_for(1 << 20), Checkpoints::new());
            let (mut numbering, mut slot_of) = (Numbering::in_order(0), Vec::new());
            let mut symbols = Vec::new();
            for alphabet in alphabets {
                slot_of.resize_with(alphabet, || numbering.add(Some(b'a')));
                let mut more = Slots::default();
                for symbol in (0..230_001).map(|index| index % alphabet) {
                    more.push(slot_of[symbol]);
                    symbols.push(symbol);
                }
                assert!(checkpoints.add(more.as_slice(), &numbering));
                store.append(more.as_slice());
            }
            let message = Message { store, numbering, checkpoints };
            assert!(message.iter().eq(symbols.iter().copied()));
            for index in (0..symbols.len()).step_by(200_000).chain([230_001, symbols.len()]) {
                let mut counts = vec![0; alphabets[4]];
                symbols[..index].iter().for_each(|&symbol| counts[symbol] += 1);
                assert_eq!(message.counts_before(index), counts, "{alphabets:?} at {index}");
            }
        }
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
