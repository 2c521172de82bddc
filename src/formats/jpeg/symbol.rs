//! What the symbols of JPEG's Huffman tables stand for.
//!
//! A symbol is one byte. Its high 4 bits are a *run* of zero coefficients. Its low 4 bits are the
//! *size* of the value after those zeros, which is the number of extra bits that follow.

/// EOB: all the remaining coefficients are 0.
pub(crate) const END_OF_BLOCK: usize = 0x00;
/// ZRL, for "zero run length".
pub(crate) const SIXTEEN_ZEROS: usize = 0xf0;

/// The two kinds of Huffman table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    /// For the first coefficient of a block, which is its average. The run is always 0.
    Dc,
    /// For the other 63.
    Ac,
}

pub(crate) fn run(symbol: usize) -> usize {
    symbol >> 4
}

pub(crate) fn size(symbol: usize) -> usize {
    symbol & 0x0f
}
