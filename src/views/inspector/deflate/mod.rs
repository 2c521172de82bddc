//! The tour of a gzip, zlib, zip or PNG file.

mod decode;
mod header;
mod map;
mod text;

use super::codebook::{Codebook, Origin, Symbols};
use super::{Cursor, Phase, Tour, canonical};
use crate::formats::Format;
use crate::formats::deflate::{Archive, Block, BlockType, Coding, Excerpt, Header};
use crate::support::text::Charset;
use crate::views::scene::{Scene, Table};

/// The places of a block's codes in its list. Only a dynamic block has the third.
const LITERALS: usize = 0;
const DISTANCES: usize = 1;
const SMALL: usize = 2;

pub(super) struct DeflateTour {
    archive: Archive,
    format: Format,
    charset: Charset,
    rows: map::Rows,
    /// The chosen row of the map.
    row: usize,
    /// `None` if that row is a stream with no blocks.
    open: Option<Open>,
}

/// The block that is being stepped through.
struct Open {
    number: usize,
    block: Block,
    header: Header,
    codes: Vec<Codebook>,
    /// The tokens around the cursor, and the number of the first of them.
    excerpt: Option<(usize, Excerpt)>,
}

impl DeflateTour {
    pub(super) fn new(archive: Archive, format: Format, charset: Charset) -> Self {
        let rows = map::Rows::of(&archive);
        let mut tour = Self { archive, format, charset, rows, row: 0, open: None };
        let has_own_code = |block: &Block| block.kind == BlockType::Dynamic;
        if !tour.archive.blocks.is_empty() {
            tour.open_block(tour.archive.blocks.iter().position(has_own_code).unwrap_or(0));
        }
        tour
    }

    fn opened(&self, number: usize) -> Option<Open> {
        let (block, header) = (self.archive.blocks[number].clone(), self.archive.header(number)?);
        let mut codes = Vec::new();
        if let Some(own) = header.codes() {
            let uses = self.archive.uses(number)?;
            let origin = if block.kind == BlockType::Fixed { Origin::Fixed } else { Origin::Own };
            for (title, symbols, code, uses) in [
                ("Literals and lengths", Symbols::Literals, &own.literals.code, &uses.literals[..]),
                ("Distances", Symbols::Distances, &own.distances.code, &uses.distances),
            ] {
                let (is_partial, charset) = (!block.is_whole, self.charset);
                let code = Codebook::new(title, symbols, code, uses);
                codes.push(Codebook { origin, is_partial, charset, ..code });
            }
        }
        if let Coding::Dynamic(_, spelling) = &header.coding {
            let (code, uses) = (&spelling.small_code, spelling.uses());
            codes.push(Codebook::new("The small code", Symbols::CodeLengths, code, &uses));
        }
        Some(Open { number, block, header, codes, excerpt: None })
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
            Phase::Codes => open.codes.len().min(SMALL),
            _ => decode::steps(open),
        }
    }

    fn enter(&mut self, cursor: Cursor) -> usize {
        let Some(open) = &mut self.open else { return 1 };
        match cursor.phase {
            Phase::Header => header::beats(open, cursor.step),
            Phase::Codes => canonical::beats(&open.codes[cursor.step]),
            _ => decode::enter(open, &self.archive, cursor),
        }
    }

    fn scene(&self, cursor: Cursor) -> Scene<'_> {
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
