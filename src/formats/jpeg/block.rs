//! Decoding one block of 8×8 coefficients.

use super::bits::BitReader;
use super::symbol::{self, Class, END_OF_BLOCK, SIXTEEN_ZEROS};
use crate::formats::code::Decoder;
use crate::formats::error::Result;

pub(crate) const COEFFICIENTS: usize = 64;

/// A code word and its extra bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct JpegToken {
    pub(crate) class: Class,
    pub(crate) symbol: usize,
    pub(crate) extra: usize,
    /// How many coefficients are known once it has been read.
    pub(crate) filled: usize,
}

impl JpegToken {
    pub(crate) fn size(self) -> usize {
        symbol::size(self.symbol)
    }

    /// Extra bits that begin with 1 are the value. Those that begin with 0 are a negative value,
    /// with every bit flipped.
    pub(crate) fn value(self) -> i32 {
        let (extra, all_ones) = (self.extra as i32, (1 << self.size()) - 1);
        if extra > all_ones / 2 { extra } else { extra - all_ones }
    }
}

/// Gives each token to `found`, and returns how far the DC coefficient is from the one before.
#[inline(always)]
pub(super) fn read(
    bits: &mut BitReader,
    bytes: &[u8],
    [dc, ac]: [&Decoder; 2],
    mut found: impl FnMut(JpegToken),
) -> Result<i32> {
    let size = bits.symbol(dc, bytes)?;
    if symbol::run(size) > 0 {
        return Err(bits.damage("a code word stands for an invalid size", bytes));
    }
    let extra = bits.number(size, bytes)?;
    let difference = JpegToken { class: Class::Dc, symbol: size, extra, filled: 1 };
    found(difference);

    let mut filled = 1;
    while filled < COEFFICIENTS {
        let symbol = bits.symbol(ac, bytes)?;
        let (run, size) = (symbol::run(symbol), symbol::size(symbol));
        filled = match symbol {
            _ if size > 0 => filled + run + 1,
            END_OF_BLOCK => COEFFICIENTS,
            SIXTEEN_ZEROS => filled + 16,
            _ => return Err(bits.damage("a code word stands for an invalid run and size", bytes)),
        };
        if filled > COEFFICIENTS {
            return Err(bits.damage("a run of zeros goes past the end of its block", bytes));
        }
        found(JpegToken { class: Class::Ac, symbol, extra: bits.number(size, bytes)?, filled });
    }
    Ok(difference.value())
}

/// The place in the coding order of the coefficient in this row and column. The order sweeps the
/// diagonals to and fro from the top left, so that the fine detail, which is mostly 0, comes last.
pub(crate) fn zigzag(row: usize, column: usize) -> usize {
    let diagonal = row + column;
    if diagonal > 7 {
        return COEFFICIENTS - 1 - zigzag(7 - row, 7 - column);
    }
    let on_earlier_diagonals = diagonal * (diagonal + 1) / 2;
    on_earlier_diagonals + if diagonal % 2 == 1 { row } else { column }
}
