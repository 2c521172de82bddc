//! Reading the whole-byte fields of a header, one after another.

use std::ops::Range;

use super::error::{Cause, ReadError, Result};

#[derive(Clone, Copy)]
pub(super) struct Fields<'a> {
    bytes: &'a [u8],
    pub(super) at: usize,
}

impl<'a> Fields<'a> {
    pub(super) fn new(bytes: &'a [u8], at: usize) -> Self {
        Self { bytes, at }
    }

    pub(super) fn rest(&self) -> &'a [u8] {
        self.bytes.get(self.at..).unwrap_or_default()
    }

    pub(super) fn cut(&self) -> ReadError {
        ReadError::new(self.bytes.len(), Cause::Truncated)
    }

    /// Returns where the bytes that it passed are.
    pub(super) fn skip(&mut self, length: usize) -> Result<Range<usize>> {
        if self.at.saturating_add(length) > self.bytes.len() {
            return Err(self.cut());
        }
        self.at += length;
        Ok(self.at - length..self.at)
    }

    pub(super) fn take(&mut self, length: usize) -> Result<&'a [u8]> {
        Ok(&self.bytes[self.skip(length)?])
    }

    /// Passes `mark` if that is what comes next.
    pub(super) fn accept(&mut self, mark: &[u8]) -> bool {
        let is_next = self.rest().starts_with(mark);
        if is_next {
            self.at += mark.len();
        }
        is_next
    }

    pub(super) fn byte(&mut self) -> Result<u8> {
        Ok(self.take(1)?[0])
    }

    /// A number of `length` bytes, the highest first.
    pub(super) fn big_endian(&mut self, length: usize) -> Result<usize> {
        Ok(number(self.take(length)?.iter()))
    }

    pub(super) fn little_endian(&mut self, length: usize) -> Result<usize> {
        Ok(number(self.take(length)?.iter().rev()))
    }
}

fn number<'a>(highest_first: impl Iterator<Item = &'a u8>) -> usize {
    highest_first.fold(0, |number, &byte| number.saturating_mul(256) | usize::from(byte))
}
