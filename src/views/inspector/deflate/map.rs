//! The list of an archive's blocks. A stream that has none gets a row too.

use crate::formats::deflate::{Archive, BlockType, DeflateBlock, Skipped};
use crate::support::text::words::{count, grouped};
use crate::support::text::{clip, width};
use crate::views::scene::{Column, Row, Span, Table};

const WIDEST_NAME: usize = 22;

pub(super) struct BlockList {
    /// The first row of each stream.
    starts: Vec<usize>,
    len: usize,
    columns: Vec<Column>,
}

impl BlockList {
    pub(super) fn of(archive: &Archive) -> Self {
        let (mut starts, mut len) = (Vec::new(), 0);
        for stream in &archive.streams {
            starts.push(len);
            len += stream.blocks.len().max(1);
        }
        let names = (0..archive.streams.len()).map(|stream| width(&short_name(archive, stream)));
        let widest_name = if starts.len() > 100 { WIDEST_NAME } else { names.max().unwrap_or(0) };
        let has_error = archive.streams.iter().any(|stream| stream.error.is_some());
        let figure = |heading, of: fn(&DeflateBlock) -> usize| {
            Column::number(heading, grouped(archive.blocks.iter().map(of).max().unwrap_or(0)).len())
        };
        let columns = vec![
            Column::text("in", widest_name + if has_error { width("✗ ") } else { 0 }),
            Column::number("block", grouped(archive.blocks.len()).len()),
            Column::text("type", "dynamic".len()),
            figure("bits", |block| block.bits.len()),
            figure("bytes", |block| block.size),
            figure("literals", |block| block.literals).optional(),
            figure("matches", |block| block.matches).optional(),
        ];
        Self { starts, len, columns }
    }

    /// The stream that a row is in, and its block if it is one.
    pub(super) fn at(&self, row: usize, archive: &Archive) -> (usize, Option<usize>) {
        let stream = self.starts.partition_point(|&start| start <= row) - 1;
        (stream, archive.streams[stream].blocks.clone().nth(row - self.starts[stream]))
    }

    pub(super) fn of_block(&self, block: usize, archive: &Archive) -> usize {
        let stream = archive.streams.partition_point(|stream| stream.blocks.end <= block);
        self.starts[stream] + block - archive.streams[stream].blocks.start
    }

    pub(super) fn table<'a>(&'a self, archive: &'a Archive) -> Table<'a> {
        Table::new("Blocks", self.columns.clone(), self.len, |row| self.row(row, archive))
    }

    fn row(&self, row: usize, archive: &Archive) -> Row {
        let (index, block) = self.at(row, archive);
        let (stream, name) = (&archive.streams[index], short_name(archive, index));
        let is_last = block.is_none_or(|block| block + 1 == stream.blocks.end);
        let name = match stream.error {
            Some(_) if is_last => Span::verdict(false, &name),
            _ if row == self.starts[index] => Span::plain(name),
            _ => Span::faint(name),
        };
        let Some(number) = block else {
            let reason = stream.skipped.map_or("cannot be read".into(), Skipped::reason);
            return Row { rest: vec![Span::faint(reason)], ..Row::of([name]) };
        };
        let block = &archive.blocks[number];
        let figures = [block.bits.len(), block.size, block.literals, block.matches].map(grouped);
        let cells = [grouped(number + 1), block.kind.name().into()].into_iter().chain(figures);
        Row::of([name].into_iter().chain(cells.map(Span::plain)))
    }

    pub(super) fn about(&self, row: usize, archive: &Archive) -> String {
        let (index, number) = self.at(row, archive);
        let (stream, name) = (&archive.streams[index], clip(&archive.title(index), 40));
        let is_last = number.is_none_or(|block| block + 1 == stream.blocks.end);
        match (stream.error.filter(|_| is_last), stream.skipped, number) {
            (Some(error), ..) => format!("{name} is {error}."),
            (_, Some(Skipped::Folder), _) => {
                format!("{name} is a folder, and holds no data itself.")
            }
            (_, skipped, None) => format!(
                "{name} is passed over: {}.\nOnly what is packed with DEFLATE, and can be read as \
                 it stands, has codes to step through.",
                skipped.map_or(String::new(), Skipped::reason)
            ),
            (_, _, Some(number)) => about_block(number, &archive.blocks[number]),
        }
    }
}

/// The end of a path says more than its start.
fn short_name(archive: &Archive, stream: usize) -> String {
    let title = archive.title(stream);
    match title.trim_end_matches('/').rfind('/') {
        Some(slash) if width(&title) > WIDEST_NAME => {
            clip(&format!("…{}", &title[slash..]), WIDEST_NAME)
        }
        _ => clip(&title, WIDEST_NAME),
    }
}

fn about_block(number: usize, block: &DeflateBlock) -> String {
    let why = match block.kind {
        BlockType::Stored if block.size == 0 => {
            "It is empty. A writer adds such a block to reach a byte boundary, or to finish.".into()
        }
        BlockType::Stored => "It is stored: its bytes are kept as they are, with no code.".into(),
        BlockType::Fixed => {
            "It uses the fixed codes, which every decoder knows. They need no table, but are not \
             made for this data."
                .into()
        }
        BlockType::Dynamic if block.matches == 0 => format!(
            "It spends {} on codes of its own. It has no matches, so it is plain Huffman coding, \
             as in the walkthrough and in what `compress` writes.",
            count(block.table_bits(), "bit")
        ),
        BlockType::Dynamic => format!(
            "It is dynamic: it spends {} on describing codes of its own, so that they can suit \
             this part of the data.",
            count(block.table_bits(), "bit")
        ),
    };
    let (size, bits) = (count(block.size, "byte"), count(block.bits.len(), "bit"));
    format!("Block {} holds {size} in {bits}.\n{why}", grouped(number + 1))
}
