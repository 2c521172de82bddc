//! The list of an archive's blocks. A stream with no blocks has a row too, and so has a gap.

use crate::formats::Gap;
use crate::formats::deflate::{Archive, BlockType, DeflateBlock, Skipped};
use crate::support::text::words::{count, grouped};
use crate::support::text::{clip, width};
use crate::views::scene::{Column, Row, Span, Table};

const WIDEST_NAME: usize = 22;
/// With more streams than this, their names are not measured.
const MOST_MEASURED: usize = 100;

pub(super) enum MapRow {
    Block {
        stream: usize,
        number: usize,
    },
    /// One with no blocks.
    Stream(usize),
    Gap(Gap, usize),
}

pub(super) struct BlockList {
    /// The first row of each stream.
    starts: Vec<usize>,
    /// The gaps are listed after the streams.
    first_gap: usize,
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
        let widest_name =
            if starts.len() > MOST_MEASURED { WIDEST_NAME } else { names.max().unwrap_or(0) };
        let has_error = archive.streams.iter().any(|stream| stream.error.is_some());
        let figure = |heading, of: fn(&DeflateBlock) -> usize| {
            Column::number(heading, grouped(archive.blocks.iter().map(of).max().unwrap_or(0)).len())
        };
        let columns = vec![
            Column::text("name", widest_name + if has_error { width("✗ ") } else { 0 }),
            Column::number("block", grouped(archive.blocks.len()).len()),
            Column::text("type", "dynamic".len()),
            figure("bits", |block| block.bits.len()),
            figure("bytes", |block| block.size),
            figure("literals", |block| block.literals).optional(),
            figure("matches", |block| block.matches).optional(),
        ];
        Self { starts, first_gap: len, columns }
    }

    pub(super) fn at(&self, row: usize, archive: &Archive) -> MapRow {
        if let Some(index) = row.checked_sub(self.first_gap) {
            let (gap, size) = archive.gaps[index];
            return MapRow::Gap(gap, size);
        }
        let stream = self.starts.partition_point(|&start| start <= row) - 1;
        match archive.streams[stream].blocks.clone().nth(row - self.starts[stream]) {
            Some(number) => MapRow::Block { stream, number },
            None => MapRow::Stream(stream),
        }
    }

    pub(super) fn of_block(&self, block: usize, archive: &Archive) -> usize {
        let stream = archive.streams.partition_point(|stream| stream.blocks.end <= block);
        self.starts[stream] + block - archive.streams[stream].blocks.start
    }

    pub(super) fn table<'a>(&'a self, archive: &'a Archive) -> Table<'a> {
        let len = self.first_gap + archive.gaps.len();
        Table::new("Blocks", self.columns.clone(), len, |row| self.row(row, archive))
    }

    fn row(&self, row: usize, archive: &Archive) -> Row {
        let name = |stream: usize, is_last: bool| match short_name(archive, stream) {
            name if is_last && archive.streams[stream].error.is_some() => {
                Span::verdict(false, &name)
            }
            name if row == self.starts[stream] => Span::plain(name),
            name => Span::faint(name),
        };
        let remark = |name, text: String| Row { rest: vec![Span::faint(text)], ..Row::of([name]) };
        match self.at(row, archive) {
            MapRow::Block { stream, number } => {
                let block = &archive.blocks[number];
                let kind = if block.is_empty() { "empty" } else { block.kind.name() };
                let figures = [block.bits.len(), block.size, block.literals, block.matches];
                let cells =
                    [grouped(number + 1), kind.into()].into_iter().chain(figures.map(grouped));
                let span = if block.is_empty() { Span::faint } else { Span::plain };
                let name = name(stream, number + 1 == archive.streams[stream].blocks.end);
                Row::of([name].into_iter().chain(cells.map(span)))
            }
            MapRow::Stream(stream) => {
                let skipped = archive.streams[stream].skipped;
                remark(name(stream, true), skipped.map_or("cannot be read".into(), Skipped::reason))
            }
            MapRow::Gap(gap, size) => {
                remark(Span::plain(""), format!("{}: {}", gap.name(), count(size, "byte")))
            }
        }
    }

    pub(super) fn about(&self, row: usize, archive: &Archive) -> String {
        let (index, block) = match self.at(row, archive) {
            MapRow::Block { stream, number } => (stream, Some(number)),
            MapRow::Stream(stream) => (stream, None),
            MapRow::Gap(gap, size) => return gap.explain(size),
        };
        let (stream, name) = (&archive.streams[index], clip(&archive.title(index), 40));
        let is_last = block.is_none_or(|block| block + 1 == stream.blocks.end);
        match (stream.error.filter(|_| is_last), stream.skipped, block) {
            (Some(error), ..) => format!("{name} is {error}."),
            (_, _, Some(number)) => about_block(number, &archive.blocks[number], is_last),
            (_, Some(Skipped::Folder), _) => {
                format!("{name} is a folder, and holds no data itself.")
            }
            (_, skipped, None) => format!(
                "{name} is skipped: {}.\nThe tutor shows the codes of DEFLATE data only, and only \
                 if it needs no password or dictionary.",
                skipped.map_or(String::new(), Skipped::reason)
            ),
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

pub(super) fn why_empty(is_last: bool) -> &'static str {
    if is_last {
        "It only marks the end of the stream. A compressor writes one if it learns that the input \
         has ended after it has written all the data."
    } else {
        "It is a flush marker. A compressor writes one to push out its last bits, so that all the \
         data so far can be decoded at once."
    }
}

fn about_block(number: usize, block: &DeflateBlock, is_last: bool) -> String {
    let (number, bits) = (grouped(number + 1), count(block.bits.len(), "bit"));
    if block.is_empty() {
        return format!(
            "Block {number} is empty: its {bits} hold no data.\n{}",
            why_empty(is_last)
        );
    }
    let table = count(block.table_bits(), "bit");
    let why = match block.kind {
        BlockType::Stored => "It is stored: its bytes are kept as they are, with no code.".into(),
        BlockType::Fixed => "It uses the fixed codes, which every decoder knows. They need no \
                             code table, but they were not made for this data."
            .into(),
        BlockType::Dynamic if block.matches == 0 => format!(
            "It uses {table} to describe its own code. It has no matches, so it is plain Huffman \
             coding, as in the walkthrough."
        ),
        BlockType::Dynamic => format!(
            "It is dynamic: it uses {table} to describe its own codes, which were made for this \
             part of the data."
        ),
    };
    format!("Block {number} holds {} in {bits}.\n{why}", count(block.size, "byte"))
}
