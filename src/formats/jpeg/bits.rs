//! Reading the bits of a scan. JPEG takes those of each byte from the highest down.
//!
//! A byte FF begins a marker, so one that is only data has a 00 *stuffed* after it.

use crate::formats::code::{BitOrder, Decoder};
use crate::formats::error::{Cause, ReadError, Result};

/// It holds no reference to the file, so a copy of it is a checkpoint.
#[derive(Clone, Copy, Debug)]
pub(super) struct BitReader {
    /// The next byte to load.
    at: usize,
    /// Bits that are loaded but not read, at the top, and how many there are.
    loaded: u64,
    count: usize,
}

impl BitReader {
    pub(super) fn new(at: usize) -> Self {
        Self { at, loaded: 0, count: 0 }
    }

    /// Loads enough for a code word and its extra bits, unless a marker comes first.
    #[inline(always)]
    fn load(&mut self, bytes: &[u8]) {
        if self.count >= 32 {
            return;
        }
        if let Some(four) = bytes[self.at..].first_chunk::<4>()
            && four.iter().all(|&byte| byte != 0xff)
        {
            self.loaded |= u64::from(u32::from_be_bytes(*four)) << (32 - self.count);
            (self.at, self.count) = (self.at + 4, self.count + 32);
        }
        while self.count < 32 {
            let (byte, length) = match bytes[self.at..] {
                [0xff, 0, ..] => (0xff, 2),
                [0xff, ..] | [] => return,
                [byte, ..] => (byte, 1),
            };
            self.loaded |= u64::from(byte) << (56 - self.count);
            (self.at, self.count) = (self.at + length, self.count + 8);
        }
    }

    /// Reads one code word.
    #[inline(always)]
    pub(super) fn symbol(&mut self, decoder: &Decoder, bytes: &[u8]) -> Result<usize> {
        self.load(bytes);
        match decoder.decode((self.loaded >> 48) as u16, BitOrder::HighestFirst) {
            Some((symbol, length)) => self.number(length, bytes).and(Ok(symbol)),
            None if self.count < 16 => Err(self.run_out(bytes)),
            None => Err(self.damage("the bits there are not a code word", bytes)),
        }
    }

    /// Up to 16 bits that follow a code word.
    #[inline(always)]
    pub(super) fn number(&mut self, bits: usize, bytes: &[u8]) -> Result<usize> {
        if bits > self.count {
            return Err(self.run_out(bytes));
        }
        let number = self.loaded >> 48 >> (16 - bits);
        self.loaded <<= bits;
        self.count -= bits;
        Ok(number as usize)
    }

    /// Where the coded data ends, with its padding. A marker should start there.
    pub(super) fn finish(self, bytes: &[u8]) -> usize {
        let unread = self.first_unread(bytes);
        // Some cameras pad with zero bytes.
        unread + bytes[unread..].iter().take_while(|&&byte| byte == 0).count()
    }

    /// The offset of the first byte of which no bit has been read.
    pub(super) fn first_unread(self, bytes: &[u8]) -> usize {
        let mut at = self.at;
        for _ in 0..self.count / 8 {
            at -= if bytes[..at].ends_with(&[0xff, 0]) { 2 } else { 1 };
        }
        at
    }

    #[cold]
    pub(super) fn damage(self, what: &'static str, bytes: &[u8]) -> ReadError {
        ReadError::damage(self.first_unread(bytes), what)
    }

    #[cold]
    fn run_out(self, bytes: &[u8]) -> ReadError {
        if self.at + 1 >= bytes.len() {
            return ReadError::new(bytes.len(), Cause::Truncated);
        }
        ReadError::damage(self.at, "a marker comes in the middle of a block")
    }
}
