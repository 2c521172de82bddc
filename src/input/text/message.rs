//! A sequence of symbols, stored so that any place in it can be looked at straight away.

use std::ops::Range;
use std::sync::{LazyLock, OnceLock, mpsc};

use itertools::Itertools;

use super::chunk::Chunk;
use super::dictionary::Dictionary;
use super::{CHUNK, Id, parallel};
use crate::huffman::SymbolId;
use crate::input::Result;
use crate::support::monitor;

/// Checkpoints are at least this many times as far apart as the alphabet is large, so that they
/// take less memory than the text.
const CHECKPOINT_SPACING: usize = 8;

#[derive(Clone, Debug, Default)]
pub(crate) struct Message {
    parts: Vec<Part>,
    pub(super) dictionary: Dictionary,
    checkpoints: Vec<Checkpoint>,
    end: Checkpoint,
}

#[derive(Clone, Debug)]
struct Part {
    range: Range<usize>,
    /// `None` if the part was given as ids, as words and blocks are.
    chunk: Option<Chunk>,
    /// A chunk is unpacked into this when a place in it is first looked at.
    ids: OnceLock<Vec<Id>>,
}

/// The counts at one place, from which those at a later place are quick to find.
#[derive(Clone, Debug, Default)]
struct Checkpoint {
    index: usize,
    /// Of the symbols before `index`. Those that first appear later may be left off the end.
    counts: Vec<u32>,
}

impl Message {
    pub(crate) fn empty() -> &'static Self {
        static EMPTY: LazyLock<Message> = LazyLock::new(Message::default);
        &EMPTY
    }

    /// `alphabet` is the number of distinct symbols, which need not all occur.
    pub(crate) fn new(symbols: impl IntoIterator<Item = SymbolId>, alphabet: usize) -> Self {
        let mut message = Self::default();
        message.end.counts.resize(alphabet, 0);
        let mut ids = symbols.into_iter().map(|id| id as Id).peekable();
        let length = ids.size_hint().1.unwrap_or(0);
        while ids.peek().is_some() {
            monitor::report("Counting symbols", message.len(), length);
            message.push_ids(ids.by_ref().take(CHUNK).collect_vec(), alphabet);
        }
        message
    }

    /// Adds a chunk whose characters have these `counts`, and are all in the dictionary.
    pub(super) fn push_text(&mut self, chunk: Chunk, counts: &[(char, u32)], alphabet: usize) {
        self.end.counts.resize(alphabet, 0);
        let mut len = 0;
        for &(c, count) in counts {
            for &id in self.dictionary.get(c).unwrap_or_default() {
                self.end.counts[usize::from(id)] += count;
                len += count as usize;
            }
        }
        self.push(len, Some(chunk), OnceLock::new());
    }

    pub(super) fn push_ids(&mut self, ids: Vec<Id>, alphabet: usize) {
        self.end.counts.resize(alphabet, 0);
        add_counts(&ids, &mut self.end.counts);
        self.push(ids.len(), None, ids.into());
    }

    /// Adds a part of `len` symbols, which are counted already.
    fn push(&mut self, len: usize, chunk: Option<Chunk>, ids: OnceLock<Vec<Id>>) {
        self.parts.push(Part { range: self.len()..self.len() + len, chunk, ids });
        self.end.index += len;
        let last = self.checkpoints.last().map_or(0, |checkpoint| checkpoint.index);
        if self.len() - last > CHECKPOINT_SPACING * self.end.counts.len() {
            self.checkpoints.push(self.end.clone());
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.end.index
    }

    pub(crate) fn get(&self, index: usize) -> SymbolId {
        let part = &self.parts[self.parts.partition_point(|part| part.range.end <= index)];
        self.ids_in(part)[index - part.range.start].into()
    }

    /// For looking at a small part of the message, which stays unpacked for the next look.
    pub(crate) fn range(
        &self,
        range: Range<usize>,
    ) -> impl DoubleEndedIterator<Item = SymbolId> + Clone {
        self.slices(range).flatten().map(|&id| id.into())
    }

    /// For going through the whole message, which is unpacked only a chunk at a time.
    pub(crate) fn iter(&self) -> impl Iterator<Item = SymbolId> + Clone {
        self.parts.iter().flat_map(|part| self.unpack(part, Vec::new())).map(SymbolId::from)
    }

    /// Like [`Message::iter`], but faster: a second thread unpacks the next chunk meanwhile.
    pub(super) fn for_each_chunk(
        &self,
        stage: &'static str,
        mut visit: impl FnMut(&[Id]) -> Result<()> + Send,
    ) -> Result<()> {
        // Lists are handed back and used again, because fresh memory is slow to get.
        let (hand_back, used_lists) = mpsc::channel();
        let parts = self.parts.iter().map(move |part| {
            monitor::report(stage, part.range.start, self.len());
            (part, used_lists.try_recv().unwrap_or_default())
        });
        let unpack = |(part, list)| self.unpack(part, list);
        parallel::map_in_order(self.len(), parts, unpack, |ids| {
            visit(&ids)?;
            hand_back.send(ids).ok();
            Ok(())
        })
    }

    /// Overwrites `list` with the ids of a part.
    fn unpack(&self, part: &Part, mut list: Vec<Id>) -> Vec<Id> {
        list.clear();
        list.reserve(part.range.len());
        match &part.chunk {
            Some(chunk) => self.dictionary.translate(&chunk.text(), &mut list),
            None => list.extend(self.ids_in(part)),
        }
        list
    }

    fn ids_in<'a>(&self, part: &'a Part) -> &'a [Id] {
        part.ids.get_or_init(|| self.unpack(part, Vec::new()))
    }

    /// The ids in `range`, from each chunk that it touches.
    fn slices(&self, range: Range<usize>) -> impl DoubleEndedIterator<Item = &[Id]> + Clone {
        let first = self.parts.partition_point(|part| part.range.end <= range.start);
        let count = self.parts[first..].partition_point(|part| part.range.start < range.end);
        self.parts[first..][..count].iter().map(move |part| {
            let Range { start, end } = part.range;
            &self.ids_in(part)[range.start.max(start) - start..range.end.min(end) - start]
        })
    }

    /// The last checkpoint that is `not_too_far`, or else the start of the message.
    fn checkpoint(&self, not_too_far: impl Fn(&Checkpoint) -> bool) -> &Checkpoint {
        static START: Checkpoint = Checkpoint { index: 0, counts: Vec::new() };
        if not_too_far(&self.end) {
            return &self.end;
        }
        let count = self.checkpoints.partition_point(not_too_far);
        self.checkpoints[..count].last().unwrap_or(&START)
    }

    /// How often each symbol occurs before `index`.
    pub(crate) fn counts_before(&self, index: usize) -> Vec<u32> {
        let checkpoint = self.checkpoint(|checkpoint| checkpoint.index <= index);
        let mut counts = checkpoint.counts.clone();
        counts.resize(self.end.counts.len(), 0);
        for ids in self.slices(checkpoint.index..index) {
            add_counts(ids, &mut counts);
        }
        counts
    }

    /// The index of the occurrence of `symbol` that has `earlier` ones before it.
    pub(crate) fn place_of(&self, symbol: SymbolId, earlier: u32) -> Option<usize> {
        let count = |checkpoint: &Checkpoint| checkpoint.counts.get(symbol).copied().unwrap_or(0);
        let checkpoint = self.checkpoint(|checkpoint| count(checkpoint) <= earlier);
        let mut places = self.range(checkpoint.index..self.len()).positions(|id| id == symbol);
        Some(checkpoint.index + places.nth((earlier - count(checkpoint)) as usize)?)
    }

    /// The index of the code word that holds bit number `bit`, and the bit that it starts at.
    /// Past the last bit, it is the end of the message.
    pub(crate) fn word_at(&self, bit: u64, lengths: &[usize]) -> (usize, u64) {
        let bits_before = |checkpoint: &Checkpoint| bits_in(&checkpoint.counts, lengths);
        let checkpoint = self.checkpoint(|checkpoint| bits_before(checkpoint) <= bit);
        let (mut index, mut start) = (checkpoint.index, bits_before(checkpoint));
        // Large batches come first, because adding is much quicker than adding and testing.
        for size in [256, 1] {
            for batch in self.slices(index..self.len()).flat_map(|ids| ids.chunks(size)) {
                let mut end = start;
                for &id in batch {
                    end += lengths[usize::from(id)] as u64;
                }
                if end > bit {
                    break;
                }
                (index, start) = (index + batch.len(), end);
            }
        }
        (index, start)
    }

    /// The bit that the code word of symbol number `index` starts at.
    pub(crate) fn bits_before(&self, index: usize, lengths: &[usize]) -> u64 {
        bits_in(&self.counts_before(index), lengths)
    }
}

fn add_counts(ids: &[Id], counts: &mut [u32]) {
    for &id in ids {
        counts[usize::from(id)] += 1;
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
    fn every_way_to_look_at_a_place_agrees_with_a_plain_list() {
        let length = 2 * CHUNK + 1000;
        // With the larger alphabet, only every second chunk ends at a checkpoint.
        for alphabet in [7, 40_000] {
            let symbols = (0..length).map(|index| index * index / 3 % alphabet).collect_vec();
            let lengths = (0..alphabet).map(|symbol| 1 + symbol % 5).collect_vec();
            let message = Message::new(symbols.iter().copied(), alphabet);
            assert!(message.iter().eq(symbols.iter().copied()));
            let all = message.counts_before(length);
            assert_eq!(message.place_of(0, all[0]), None);
            for index in [0, 1, CHUNK - 1, CHUNK, CHUNK + 1, 2 * CHUNK, length] {
                let mut counts = vec![0; alphabet];
                let mut bit = 0;
                for &symbol in &symbols[..index] {
                    counts[symbol] += 1;
                    bit += lengths[symbol] as u64;
                }
                assert_eq!(message.counts_before(index), counts);
                assert_eq!(message.bits_before(index, &lengths), bit);
                assert_eq!(message.word_at(bit, &lengths), (index, bit));
                if let Some(&symbol) = symbols.get(index) {
                    assert_eq!(message.place_of(symbol, counts[symbol]), Some(index));
                }

                let around = index.saturating_sub(2)..length.min(index + 2);
                let expected = &symbols[around.clone()];
                assert_eq!(message.range(around.clone()).collect_vec(), expected);
                assert_eq!(around.map(|index| message.get(index)).collect_vec(), expected);
            }
        }
    }
}
