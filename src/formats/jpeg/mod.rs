//! JPEG (ITU-T T.81), as far as its Huffman coding goes: up to the coefficients, and no pixels.
//!
//! - A file is a row of *segments*, each begun by a *marker*. Some hold tables.
//! - The picture has *components*, such as brightness, each cut into *blocks* of 8×8.
//! - A block is 64 *coefficients*: the *DC*, which is its average, and 63 *AC* for its detail.
//! - A *scan* holds the coded blocks of one or more components.

mod bits;
pub(crate) mod block;
mod frame;
pub(crate) mod marker;
mod reader;
mod scan;
pub(crate) mod symbol;
mod table;

use std::ops::Range;

pub(crate) use self::frame::{Frame, Process};
pub(crate) use self::scan::JpegBlock;
use self::scan::Scan;
pub(crate) use self::symbol::Class;
pub(crate) use self::table::{CONSTRAINTS, HuffmanTable};
use super::{Breakdown, Gap, Warning};

/// How often each symbol of a table is decoded.
pub(crate) type Uses = [usize; 256];

#[derive(Default)]
pub(crate) struct Jpeg {
    bytes: Vec<u8>,
    pub(crate) frame: Option<Frame>,
    pub(crate) parts: Vec<JpegPart>,
    /// In the order that they are defined. One that is defined again is here twice.
    pub(crate) tables: Vec<HuffmanTable>,
    /// One for each table.
    pub(crate) uses: Vec<Uses>,
    /// Those that were decoded.
    scans: Vec<Scan>,
    pub(super) warnings: Vec<Warning>,
}

/// One row of the map of a file: a segment, a Huffman table, a scan or a gap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct JpegPart {
    pub(crate) place: Range<usize>,
    pub(crate) kind: PartKind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum PartKind {
    /// One that is passed over, by its marker.
    Segment(u8),
    Frame,
    /// By its place among the tables. The first in a segment includes the marker.
    Table(usize),
    /// With the numbers of the blocks that were decoded.
    Scan(Range<usize>),
    Gap(Gap),
}

impl Jpeg {
    pub(crate) fn process(&self) -> Option<Process> {
        self.frame.as_ref().map(|frame| frame.process)
    }

    /// How many were decoded, in all the scans.
    pub(crate) fn blocks(&self) -> usize {
        self.scans.iter().map(|scan| scan.blocks).sum()
    }

    /// Blocks are numbered in the order that they are coded.
    pub(crate) fn block(&self, mut number: usize) -> Option<JpegBlock> {
        for scan in &self.scans {
            if number < scan.blocks {
                return scan.replay(number, self);
            }
            number -= scan.blocks;
        }
        None
    }

    /// What a table's code words take in the scans, and what those of the best table would.
    pub(crate) fn costs(&self, table: usize) -> (usize, usize) {
        let uses = &self.uses[table];
        (self.tables[table].decoder.code.cost(uses), CONSTRAINTS.best_code(uses).cost(uses))
    }

    pub(super) fn breakdown(&self) -> Breakdown {
        let mut parts = Breakdown::default();
        for (table, uses) in self.tables.iter().zip(&self.uses) {
            parts.tables += table.bits();
            parts.code_words += table.decoder.code.cost(uses);
            for (symbol, uses) in uses.iter().enumerate() {
                parts.extra_bits += symbol::size(symbol) * uses;
            }
        }
        for part in &self.parts {
            let is_skipped = match part.kind {
                PartKind::Scan(_) => self.process() != Some(Process::Sequential),
                PartKind::Gap(_) => true,
                _ => false,
            };
            if is_skipped {
                parts.undecoded += 8 * part.place.len();
            }
        }
        parts
    }
}
