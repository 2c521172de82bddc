//! Reading bits. DEFLATE takes those of each byte from the lowest up.

use super::alphabet::Bucket;
use crate::formats::code::{BitOrder, Decoder};
use crate::formats::error::{Cause, ReadError, Result};

#[derive(Clone, Copy)]
pub(super) struct BitReader<'a> {
    bytes: &'a [u8],
    /// In bits, from the start of `bytes`.
    pub(super) position: usize,
}

impl<'a> BitReader<'a> {
    pub(super) fn new(bytes: &'a [u8], position: usize) -> Self {
        Self { bytes, position }
    }

    /// At least the next 16 bits, with zeros for any beyond the end.
    #[inline(always)]
    fn peek(&self) -> usize {
        let rest = &self.bytes[self.position / 8..];
        let four = match rest.first_chunk() {
            Some(&four) => four,
            None => std::array::from_fn(|index| rest.get(index).copied().unwrap_or(0)),
        };
        u32::from_le_bytes(four) as usize >> (self.position % 8)
    }

    #[inline(always)]
    fn advance(&mut self, bits: usize) -> Result<()> {
        if self.position + bits > 8 * self.bytes.len() {
            return Err(ReadError::new(self.bytes.len(), Cause::Truncated));
        }
        self.position += bits;
        Ok(())
    }

    /// A plain number of up to 16 bits, of which the first is the lowest.
    #[inline(always)]
    pub(super) fn number(&mut self, bits: usize) -> Result<usize> {
        let number = self.peek() & ((1 << bits) - 1);
        self.advance(bits)?;
        Ok(number)
    }

    /// Reads the extra bits that say which number of a bucket is meant.
    #[inline(always)]
    pub(super) fn number_in(&mut self, bucket: Bucket) -> Result<usize> {
        Ok(bucket.base + self.number(bucket.extra_bits)?)
    }

    /// Reads one code word.
    #[inline(always)]
    pub(super) fn symbol(&mut self, decoder: &Decoder) -> Result<usize> {
        let Some((symbol, length)) = decoder.decode(self.peek() as u16, BitOrder::LowestFirst)
        else {
            return Err(self.damage("the bits there are not a code word"));
        };
        self.advance(length)?;
        Ok(symbol)
    }

    pub(super) fn align(&mut self) {
        self.position = self.position.next_multiple_of(8);
    }

    /// Up to `most` whole bytes, from a byte boundary.
    pub(super) fn bytes(&mut self, most: usize) -> &'a [u8] {
        let rest = &self.bytes[self.position / 8..];
        let bytes = &rest[..most.min(rest.len())];
        self.position += 8 * bytes.len();
        bytes
    }

    pub(super) fn damage(&self, what: &'static str) -> ReadError {
        ReadError::damage(self.position / 8, what)
    }
}
