//! The tour of a gzip, zlib, zip or PNG file.

mod decode;
mod header;
mod map;
mod text;

use super::codebook::{CodeOrigin, Codebook, SymbolKind};
use super::{InspectorCursor, Phase, Tour, canonical};
use crate::formats::FileFormat;
use crate::formats::deflate::{Archive, BlockHeader, BlockType, Coding, DeflateBlock, Excerpt};
use crate::support::text::Charset;
use crate::views::scene::{Scene, Table};

/// The places of a block's codes in its list. Only a dynamic block has the third.
const LITERALS: usize = 0;
const DISTANCES: usize = 1;
const LENGTH_CODE: usize = 2;

pub(super) struct DeflateTour {
    archive: Archive,
    format: FileFormat,
    charset: Charset,
    rows: map::BlockList,
    /// The chosen row of the map.
    row: usize,
    /// `None` if that row is a stream with no blocks.
    open: Option<OpenBlock>,
}

/// The block that is being stepped through.
struct OpenBlock {
    number: usize,
    block: DeflateBlock,
    header: BlockHeader,
    codes: Vec<Codebook>,
    /// The tokens around the cursor, and the number of the first of them.
    excerpt: Option<(usize, Excerpt)>,
}

impl DeflateTour {
    pub(super) fn new(archive: Archive, format: FileFormat, charset: Charset) -> Self {
        let rows = map::BlockList::of(&archive);
        let mut tour = Self { archive, format, charset, rows, row: 0, open: None };
        let has_own_code = |block: &DeflateBlock| block.kind == BlockType::Dynamic;
        if !tour.archive.blocks.is_empty() {
            tour.open_block(tour.archive.blocks.iter().position(has_own_code).unwrap_or(0));
        }
        tour
    }

    fn opened(&self, number: usize) -> Option<OpenBlock> {
        let (block, header) = (self.archive.blocks[number].clone(), self.archive.header(number)?);
        let mut codes = Vec::new();
        if let Some(own) = header.codes() {
            let uses = self.archive.uses(number)?;
            let origin =
                if block.kind == BlockType::Fixed { CodeOrigin::Fixed } else { CodeOrigin::Own };
            for (title, symbols, code, uses) in [
                (
                    "Literals and lengths",
                    SymbolKind::Literals,
                    &own.literals.code,
                    &uses.literals[..],
                ),
                ("Distances", SymbolKind::Distances, &own.distances.code, &uses.distances),
            ] {
                let (is_partial, charset) = (!block.is_whole, self.charset);
                let code = Codebook::new(title, symbols, code, uses);
                codes.push(Codebook { origin, is_partial, charset, ..code });
            }
        }
        if let Coding::Dynamic(_, dynamic) = &header.coding {
            let (code, uses) = (&dynamic.length_code, dynamic.uses());
            codes.push(Codebook::new("The small code", SymbolKind::CodeLengths, code, &uses));
        }
        Some(OpenBlock { number, block, header, codes, excerpt: None })
    }
}

impl Tour for DeflateTour {
    fn phases(&self) -> &'static [Phase] {
        &Phase::ALL
    }

    fn steps(&self, phase: Phase) -> usize {
        let Some(open) = &self.open else { return 0 };
        match phase {
            Phase::Header => header::steps(open),
            Phase::Codes => open.codes.len().min(LENGTH_CODE),
            _ => decode::steps(open),
        }
    }

    fn enter(&mut self, cursor: InspectorCursor) -> usize {
        let Some(open) = &mut self.open else { return 1 };
        match cursor.phase {
            Phase::Header => header::beats(open, cursor.step),
            Phase::Codes => canonical::beats(&open.codes[cursor.step]),
            _ => decode::enter(open, &self.archive, cursor),
        }
    }

    fn scene(&self, cursor: InspectorCursor) -> Scene<'_> {
        let Some(open) = &self.open else { return Scene::new(self.map(), self.about_row()) };
        match cursor.phase {
            Phase::Header => header::scene(open, cursor),
            Phase::Codes => canonical::scene(&open.codes[cursor.step], cursor.beat),
            _ => decode::scene(self, open, cursor),
        }
    }

    fn codebooks(&self) -> &[Codebook] {
        self.open.as_ref().map_or(&[], |open| &open.codes)
    }

    fn map(&self) -> Table<'_> {
        Table { focus: self.row, ..self.rows.table(&self.archive) }
    }

    fn about_row(&self) -> String {
        self.rows.about(self.row, &self.archive)
    }

    fn choose_row(&mut self, row: usize) {
        self.row = row;
        self.open = self.rows.at(row, &self.archive).1.and_then(|block| self.opened(block));
    }

    fn phase_of_row(&self) -> Phase {
        Phase::Header
    }

    fn blocks(&self) -> usize {
        self.archive.blocks.len()
    }

    fn block(&self) -> Option<usize> {
        self.open.as_ref().map(|open| open.number)
    }

    fn open_block(&mut self, block: usize) {
        self.choose_row(self.rows.of_block(block, &self.archive));
    }
}
