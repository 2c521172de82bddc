//! Decoding one block of 8×8 coefficients.

use super::bits::BitReader;
use super::table::Class;
use crate::formats::code::Decoder;
use crate::formats::fault::Result;

/// All the coefficients that are left are 0.
pub(crate) const END_OF_BLOCK: usize = 0x00;
pub(crate) const SIXTEEN_ZEROS: usize = 0xf0;
pub(crate) const COEFFICIENTS: usize = 64;

/// A code word and its extra bits. The symbol is a *run* of zeros in its high 4 bits, and in its
/// low 4 the *size* of the value after them: the number of extra bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Token {
    pub(crate) class: Class,
    pub(crate) symbol: usize,
    pub(crate) extra: usize,
    /// How many coefficients are known once it has been read.
    pub(crate) filled: usize,
}

impl Token {
    pub(crate) fn size(self) -> usize {
        self.symbol % 16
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
    mut found: impl FnMut(Token),
) -> Result<i32> {
    let size = bits.symbol(dc, bytes)?;
    if size > 15 {
        return Err(bits.damage("a code word stands for no size", bytes));
    }
    let extra = bits.number(size, bytes)?;
    let difference = Token { class: Class::Dc, symbol: size, extra, filled: 1 };
    found(difference);

    let mut filled = 1;
    while filled < COEFFICIENTS {
        let symbol = bits.symbol(ac, bytes)?;
        let (run, size) = (symbol / 16, symbol % 16);
        filled = match symbol {
            _ if size > 0 => filled + run + 1,
            END_OF_BLOCK => COEFFICIENTS,
            SIXTEEN_ZEROS => filled + 16,
            _ => return Err(bits.damage("a code word stands for no run and size", bytes)),
        };
        if filled > COEFFICIENTS {
            return Err(bits.damage("a run of zeros goes past the end of its block", bytes));
        }
        found(Token { class: Class::Ac, symbol, extra: bits.number(size, bytes)?, filled });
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
