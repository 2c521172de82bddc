//! Decoding the body of a block: a literal is emitted, and a match copies earlier text.

use super::alphabet::{DISTANCES, END_OF_BLOCK, FIRST_LENGTH, LENGTHS};
use super::bits::BitReader;
use super::header::Codes;
use crate::formats::error::{Cause, ReadError, Result};

/// No match reaches further back than this, so no more of the text need be kept.
const MAX_DISTANCE: usize = 32 << 10;
/// How much the window grows before it is cut back.
const GROWTH: usize = 128 << 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DeflateToken {
    Literal(u8),
    Match { length: MatchPart, distance: MatchPart },
    End,
}

/// A length or a distance, with the symbol of the bucket that it was sent in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct MatchPart {
    pub(crate) symbol: usize,
    pub(crate) value: usize,
}

/// How often each symbol of a block's two codes has been read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct SymbolCounts {
    pub(crate) literals: [usize; 288],
    pub(crate) distances: [usize; 32],
}

impl SymbolCounts {
    pub(super) const NONE: Self = Self { literals: [0; 288], distances: [0; 32] };

    pub(crate) fn tokens(&self) -> usize {
        self.literals.iter().sum()
    }

    pub(super) fn extra_bits(&self) -> usize {
        let lengths = LENGTHS.iter().zip(&self.literals[FIRST_LENGTH..]);
        let distances = DISTANCES.iter().zip(&self.distances);
        lengths.chain(distances).map(|(bucket, uses)| bucket.extra_bits * uses).sum()
    }
}

/// The latest part of the text.
#[derive(Clone, Default)]
pub(crate) struct Window {
    /// How many bytes came before it.
    pub(crate) start: usize,
    pub(crate) text: Vec<u8>,
}

impl Window {
    pub(crate) fn end(&self) -> usize {
        self.start + self.text.len()
    }

    pub(super) fn is_full(&self) -> bool {
        self.text.len() >= MAX_DISTANCE + GROWTH
    }

    /// Forgets what no match can reach.
    pub(super) fn slide(&mut self) {
        let old = self.text.len().saturating_sub(MAX_DISTANCE);
        self.text.drain(..old);
        self.start += old;
    }

    /// A match may be longer than its distance, and then goes on to copy what it has just written.
    #[inline(always)]
    fn copy(&mut self, length: usize, distance: usize) {
        let (from, end) = (self.text.len() - distance, self.text.len() + length);
        while self.text.len() < end {
            let piece = (end - self.text.len()).min(self.text.len() - from);
            self.text.extend_from_within(from..from + piece);
        }
    }
}

pub(super) struct Inflater<'a> {
    pub(super) bits: BitReader<'a>,
    pub(super) window: Window,
    pub(super) uses: SymbolCounts,
}

impl<'a> Inflater<'a> {
    /// At the start of a stream.
    pub(super) fn new(bits: BitReader<'a>) -> Self {
        let window = Window { start: 0, text: Vec::with_capacity(MAX_DISTANCE) };
        Self { bits, window, uses: SymbolCounts::NONE }
    }

    /// Reads one token and does what it says. On an error, the text and the uses are as they were.
    #[inline(always)]
    pub(super) fn token(&mut self, codes: &Codes) -> Result<DeflateToken> {
        let symbol = self.bits.symbol(&codes.literals)?;
        let token = match symbol {
            ..END_OF_BLOCK => {
                self.window.text.push(symbol as u8);
                DeflateToken::Literal(symbol as u8)
            }
            END_OF_BLOCK => DeflateToken::End,
            _ => self.rest_of_match(symbol, codes)?,
        };
        self.uses.literals[symbol] += 1;
        Ok(token)
    }

    #[inline(always)]
    fn rest_of_match(&mut self, symbol: usize, codes: &Codes) -> Result<DeflateToken> {
        let Some(&bucket) = LENGTHS.get(symbol - FIRST_LENGTH) else {
            return Err(self.bits.damage("a code word stands for an invalid length"));
        };
        let length = MatchPart { symbol, value: self.bits.number_in(bucket)? };

        let symbol = self.bits.symbol(&codes.distances)?;
        let Some(&bucket) = DISTANCES.get(symbol) else {
            return Err(self.bits.damage("a code word stands for an invalid distance"));
        };
        let distance = MatchPart { symbol, value: self.bits.number_in(bucket)? };
        if distance.value > self.window.text.len() {
            return Err(self.bits.damage("a match copies from before the start of the data"));
        }

        self.window.copy(length.value, distance.value);
        self.uses.distances[symbol] += 1;
        Ok(DeflateToken::Match { length, distance })
    }

    pub(super) fn stored(&mut self, size: usize) -> Result<()> {
        let bytes = self.bits.bytes(size);
        self.window.text.extend(bytes);
        if bytes.len() < size {
            return Err(ReadError::new(self.bits.position / 8, Cause::Truncated));
        }
        Ok(())
    }
}
