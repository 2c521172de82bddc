//! The tour of a gzip, zlib, zip or PNG file.

mod decode;
mod header;
mod map;
mod text;

use itertools::Itertools;

use self::map::MapRow;
use super::codebook::{ByteNames, CodeOrigin, Codebook, SymbolKind};
use super::{InspectorCursor, InspectorPhase, Tour};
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
    /// `None` if that row is not a block.
    open: Option<OpenBlock>,
}

/// The block that is being stepped through.
struct OpenBlock {
    number: usize,
    block: DeflateBlock,
    header: BlockHeader,
    codes: Vec<Codebook>,
    names: ByteNames,
    /// The tokens around the cursor, and the number of the first of them.
    excerpt: Option<(usize, Excerpt)>,
}

impl DeflateTour {
    pub(super) fn new(archive: Archive, format: FileFormat, charset: Charset) -> Self {
        let rows = map::BlockList::of(&archive);
        let mut tour = Self { archive, format, charset, rows, row: 0, open: None };
        // A block with codes of its own has the most to show, and an empty one the least.
        let rank = |block: &DeflateBlock| (block.is_empty(), block.kind != BlockType::Dynamic);
        if let Some(block) = tour.archive.blocks.iter().map(rank).position_min() {
            tour.open_block(block);
        }
        tour
    }

    /// Judged by the block's literals. If it has none, then by the text at its start.
    fn byte_names(&self, block: usize, literals: &[usize]) -> Option<ByteNames> {
        if self.format == FileFormat::Png {
            return Some(ByteNames::Hex);
        }
        if self.archive.blocks[block].literals > 0 {
            return Some(ByteNames::suited_to(literals));
        }
        let mut frequencies = [0; 256];
        for byte in self.archive.excerpt(block, 0..1)?.window.text {
            frequencies[usize::from(byte)] += 1;
        }
        Some(ByteNames::suited_to(&frequencies))
    }

    fn opened(&self, number: usize) -> Option<OpenBlock> {
        let (block, header) = (self.archive.blocks[number].clone(), self.archive.header(number)?);
        let uses = self.archive.uses(number)?;
        let names = self.byte_names(number, &uses.literals)?;
        let mut codes = Vec::new();
        if let Some(own) = header.codes() {
            let origin =
                if block.kind == BlockType::Fixed { CodeOrigin::Fixed } else { CodeOrigin::Own };
            let (is_partial, charset) = (!block.is_whole, self.charset);
            let mut add = |title, kind, code, uses| {
                let code = Codebook::new(title, kind, code, uses);
                codes.push(Codebook { origin, is_partial, charset, ..code });
            };
            let literals = SymbolKind::Literals(names);
            add("Literals and lengths", literals, &own.literals.code, &uses.literals);
            add("Distances", SymbolKind::Distances, &own.distances.code, &uses.distances);
        }
        if let Coding::Dynamic(_, dynamic) = &header.coding {
            let (code, uses) = (&dynamic.length_code, dynamic.uses());
            codes.push(Codebook::new("Code length code", SymbolKind::CodeLengths, code, &uses));
        }
        Some(OpenBlock { number, block, header, codes, names, excerpt: None })
    }
}

impl Tour for DeflateTour {
    fn phases(&self) -> &'static [InspectorPhase] {
        &InspectorPhase::ALL
    }

    fn steps(&self, phase: InspectorPhase) -> usize {
        let Some(open) = &self.open else { return 0 };
        match phase {
            InspectorPhase::Header => header::steps(open),
            // The code length code is built in the header.
            InspectorPhase::Codes => open.codes.len().min(LENGTH_CODE),
            _ => decode::steps(open),
        }
    }

    fn enter(&mut self, cursor: InspectorCursor) -> usize {
        let Some(open) = &mut self.open else { return 1 };
        match cursor.phase {
            InspectorPhase::Header => header::beats(open, cursor.step),
            _ => decode::enter(open, &self.archive, cursor),
        }
    }

    fn scene(&self, cursor: InspectorCursor) -> Scene<'_> {
        let Some(open) = &self.open else { return Scene::new(self.map(), self.about_row()) };
        match cursor.phase {
            InspectorPhase::Header => header::scene(open, cursor),
            _ => decode::scene(self, open, cursor),
        }
    }

    fn codebooks(&self) -> &[Codebook] {
        self.open.as_ref().map_or(&[], |open| &open.codes)
    }

    fn map(&self) -> Table<'_> {
        self.rows.table(&self.archive).focus(self.row)
    }

    fn about_row(&self) -> String {
        self.rows.about(self.row, &self.archive)
    }

    fn choose_row(&mut self, row: usize) {
        self.row = row;
        self.open = match self.rows.at(row, &self.archive) {
            MapRow::Block { number, .. } => self.opened(number),
            MapRow::Stream(_) | MapRow::Gap(..) => None,
        };
    }

    fn phase_of_row(&self) -> InspectorPhase {
        InspectorPhase::Header
    }

    fn blocks(&self) -> usize {
        self.archive.blocks.len()
    }

    fn block(&self) -> Option<usize> {
        self.open.as_ref().map(|open| open.number)
    }

    fn is_empty_block(&self, block: usize) -> bool {
        self.archive.blocks[block].is_empty()
    }

    fn open_block(&mut self, block: usize) {
        self.choose_row(self.rows.of_block(block, &self.archive));
    }
}
