//! Huffman tables: 16 counts of the words of each length, and then the symbols in order.

use std::cmp::Ordering;

use itertools::Itertools;

use super::symbol::{self, Class, END_OF_BLOCK, SIXTEEN_ZEROS};
use crate::formats::code::{BitOrder, CanonicalCode, Constraints, Decoder, LONGEST};
use crate::formats::error::{ReadError, Result};
use crate::formats::fields::Fields;

pub(crate) const CONSTRAINTS: Constraints =
    Constraints { longest: LONGEST, keeps_all_ones_free: true };

pub(crate) struct HuffmanTable {
    pub(crate) class: Class,
    pub(crate) id: u8,
    pub(crate) decoder: Decoder,
    /// Frames of video often send no tables, and mean the standard's examples.
    pub(crate) is_sent: bool,
}

impl HuffmanTable {
    pub(super) fn read(fields: &mut Fields) -> Result<Self> {
        let start = fields.at;
        let damage = |what| Err(ReadError::damage(start, what));
        let (class, id) = match fields.byte()? {
            id @ 0x00..=0x03 => (Class::Dc, id),
            id @ 0x10..=0x13 => (Class::Ac, id - 0x10),
            _ => return damage("a Huffman table has an invalid class or number"),
        };
        let mut code = CanonicalCode::default();
        for length in 1..=LONGEST {
            code.counts[length] = fields.byte()?.into();
        }
        let symbols = fields.take(code.counts.iter().sum())?;
        code.symbols = symbols.iter().map(|&symbol| u16::from(symbol)).collect();
        match code.kraft() {
            _ if !symbols.iter().all_unique() => damage("a Huffman table lists a symbol twice"),
            Ordering::Less => Ok(Self::new(class, id, code)),
            Ordering::Equal => damage("a Huffman table has a code word of all 1s"),
            Ordering::Greater => damage("a Huffman table breaks Kraft's inequality"),
        }
    }

    fn new(class: Class, id: u8, code: CanonicalCode) -> Self {
        Self { class, id, decoder: Decoder::new(code, BitOrder::HighestFirst), is_sent: true }
    }

    pub(super) fn implied(class: Class, id: u8) -> Option<Self> {
        Some(Self { is_sent: false, ..Self::new(class, id, example(class, id)?) })
    }

    /// Whether it is one of the standard's examples, and so was not made for this picture.
    pub(crate) fn is_example(&self) -> bool {
        (0..2).any(|id| example(self.class, id).as_ref() == Some(&self.decoder.code))
    }

    /// What it takes in the file.
    pub(crate) fn bits(&self) -> usize {
        if self.is_sent { 8 * (1 + LONGEST + self.decoder.code.symbols.len()) } else { 0 }
    }
}

/// The example tables of T.81, annex K: number 0 for brightness, and 1 for colour. Only the symbols
/// with the shorter words are listed here. The others follow them in order.
#[rustfmt::skip]
fn example(class: Class, id: u8) -> Option<CanonicalCode> {
    let (counts, listed): (_, &[u16]) = match (class, id) {
        (Class::Dc, 0) => ([0, 0, 1, 5, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0], &[]),
        (Class::Dc, 1) => ([0, 0, 3, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0], &[]),
        (Class::Ac, 0) => ([0, 0, 2, 1, 3, 3, 2, 4, 3, 5, 5, 4, 4, 0, 0, 1, 125], &[
            0x01, 0x02, 0x03, 0x00, 0x04, 0x11, 0x05, 0x12, 0x21, 0x31, 0x41, 0x06, 0x13, 0x51,
            0x61, 0x07, 0x22, 0x71, 0x14, 0x32, 0x81, 0x91, 0xa1, 0x08, 0x23, 0x42, 0xb1, 0xc1,
            0x15, 0x52, 0xd1, 0xf0, 0x24, 0x33, 0x62, 0x72, 0x82,
        ]),
        (Class::Ac, 1) => ([0, 0, 2, 1, 2, 4, 4, 3, 4, 7, 5, 4, 4, 0, 1, 2, 119], &[
            0x00, 0x01, 0x02, 0x03, 0x11, 0x04, 0x05, 0x21, 0x31, 0x06, 0x12, 0x41, 0x51, 0x07,
            0x61, 0x71, 0x13, 0x22, 0x32, 0x81, 0x08, 0x14, 0x42, 0x91, 0xa1, 0xb1, 0xc1, 0x09,
            0x23, 0x33, 0x52, 0xf0, 0x15, 0x62, 0x72, 0xd1, 0x0a, 0x16, 0x24, 0x34, 0xe1, 0x25,
            0xf1,
        ]),
        _ => return None,
    };
    // With 8 bits in a sample, a DC difference takes at most 11 bits, and an AC value at most 10.
    let exists = |symbol: u16| match class {
        Class::Dc => symbol <= 11,
        Class::Ac => (1..=10).contains(&symbol::size(symbol.into()))
            || [END_OF_BLOCK, SIXTEEN_ZEROS].contains(&symbol.into()),
    };
    let others = (0..256).filter(|&symbol| exists(symbol) && !listed.contains(&symbol));
    Some(CanonicalCode { counts, symbols: listed.iter().copied().chain(others).collect() })
}
