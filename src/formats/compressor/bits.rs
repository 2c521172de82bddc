//! The fast bit writer. DEFLATE fills each byte from its lowest bit up.
//!
//! Its loops avoid `array::map` and `copy_from_slice`, which our release build does not inline.

use crate::input::{PAIRS, pair_index};

/// A code word or a number, with its first bit lowest so that it can be shifted into place.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct PackedBits {
    pub(super) bits: u32,
    pub(super) length: u32,
}

/// Room for the table and framing of blocks that do not shrink, and for one write past the end.
const SLACK: usize = 1024;
/// What fits in 64 bits after the 7 that may be pending, rounded down to whole bytes.
const MOST_AT_ONCE: u32 = 56;

#[derive(Default)]
pub(super) struct BitWriter {
    buffer: Vec<u8>,
    accumulator: Accumulator,
    /// The joined code words of two bytes. Only those of the latest block are good. They are
    /// quicker to reach in two small tables than in one of `PackedBits`s.
    pair_bits: Vec<u32>,
    pair_lengths: Vec<u8>,
}

#[derive(Clone, Copy, Default)]
struct Accumulator {
    /// Whole bytes written.
    at: usize,
    /// The bits of the byte that is not whole yet, and how many there are.
    pending: u64,
    count: u32,
}

impl Accumulator {
    /// Adds up to [`MOST_AT_ONCE`] bits. It always stores 8 bytes, and then advances by those that
    /// are complete, which needs no branch.
    #[inline(always)]
    fn put(&mut self, bits: u64, length: u32, buffer: &mut [u8]) {
        self.pending |= bits << self.count;
        self.count += length;
        if let Some(eight) = buffer[self.at..self.at + 8].first_chunk_mut() {
            *eight = self.pending.to_le_bytes();
        }
        self.at += self.count as usize / 8;
        self.pending >>= self.count / 8 * 8;
        self.count %= 8;
    }

    /// Takes and returns a copy, so that its callers' accumulator can stay in registers.
    #[cold]
    fn put_each(mut self, bytes: &[u8], words: &[PackedBits; 256], buffer: &mut [u8]) -> Self {
        for &byte in bytes {
            let word = words[usize::from(byte)];
            self.put(word.bits.into(), word.length, buffer);
        }
        self
    }

    /// Adds the code words of `bytes`, given in four `parts`. The parts are joined first, so that
    /// the processor can work on several groups at once.
    #[inline(always)]
    fn put_group(
        &mut self,
        parts: impl Iterator<Item = PackedBits>,
        bytes: &[u8],
        words: &[PackedBits; 256],
        buffer: &mut [u8],
    ) {
        let (mut bits, mut length) = (0, 0);
        for part in parts {
            bits |= u64::from(part.bits).wrapping_shl(length);
            length += part.length;
        }
        // Only rare bytes together are too long to add at once.
        if length > MOST_AT_ONCE {
            *self = self.put_each(bytes, words, buffer);
        } else {
            self.put(bits, length, buffer);
        }
    }
}

impl BitWriter {
    /// Empties the writer, and makes room for `input` bytes to be coded or stored.
    pub(super) fn restart(&mut self, input: usize) {
        self.buffer.resize(self.buffer.len().max(input + SLACK), 0);
        self.accumulator = Accumulator::default();
    }

    pub(super) fn put(&mut self, bits: u32, length: u32) {
        self.accumulator.put(bits.into(), length, &mut self.buffer);
    }

    pub(super) fn put_word(&mut self, word: PackedBits) {
        self.put(word.bits, word.length);
    }

    /// The code word of each byte. None may be longer than 15 bits.
    pub(super) fn put_coded(&mut self, bytes: &[u8], words: &[PackedBits; 256]) {
        let bytes = self.put_by_pairs(bytes, words);
        // A local copy of the accumulator stays in registers.
        let (mut accumulator, buffer) = (self.accumulator, &mut self.buffer[..]);
        let (groups, rest) = bytes.as_chunks::<4>();
        for group in groups {
            let parts = group.iter().map(|&byte| words[usize::from(byte)]);
            accumulator.put_group(parts, group, words, buffer);
        }
        self.accumulator = accumulator.put_each(rest, words, buffer);
    }

    /// For a long block of few distinct bytes, it is quicker to make a table of all their pairs
    /// first. Returns the bytes that are still to be coded.
    fn put_by_pairs<'a>(&mut self, bytes: &'a [u8], words: &[PackedBits; 256]) -> &'a [u8] {
        let used: Vec<_> = (0..=u8::MAX).zip(words).filter(|(_, word)| word.length > 0).collect();
        if bytes.len() < 8 * used.len() * used.len() {
            return bytes;
        }
        self.pair_bits.resize(PAIRS, 0);
        self.pair_lengths.resize(PAIRS, 0);
        let (bits, lengths) = (&mut self.pair_bits[..PAIRS], &mut self.pair_lengths[..PAIRS]);
        for &(second, after) in &used {
            for &(first, word) in &used {
                let at = pair_index([first, second]);
                bits[at] = word.bits | after.bits << word.length;
                lengths[at] = (word.length + after.length) as u8;
            }
        }
        let (mut accumulator, buffer) = (self.accumulator, &mut self.buffer[..]);
        let (groups, rest) = bytes.as_chunks::<8>();
        for group in groups {
            let places = (0..4).map(|pair| pair_index([group[2 * pair], group[2 * pair + 1]]));
            let parts = places.map(|at| PackedBits { bits: bits[at], length: lengths[at].into() });
            accumulator.put_group(parts, group, words, buffer);
        }
        self.accumulator = accumulator;
        rest
    }

    /// Bytes as they are, from the next byte boundary.
    pub(super) fn put_aligned(&mut self, bytes: &[u8]) {
        self.align();
        self.buffer[self.accumulator.at..][..bytes.len()].copy_from_slice(bytes);
        self.accumulator.at += bytes.len();
    }

    pub(super) fn is_aligned(&self) -> bool {
        self.accumulator.count == 0
    }

    pub(super) fn align(&mut self) {
        self.put(0, (8 - self.accumulator.count) % 8);
    }

    pub(super) fn bytes(&self) -> &[u8] {
        &self.buffer[..self.accumulator.at]
    }
}
