//! A table as rows of cells. Every form is cut into this, and the entries are found in it.

use super::entry::Guess;
use super::names::is_one_character;
use super::number::looks_numeric;
use super::vocabulary::{self, Keyword};
use crate::input::Error;

/// How a text was cut, which says how much is already known about its rows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Cut {
    /// A program's data. Every row is an entry, so there is no title and no total.
    Records,
    /// Pairs or lists. A row is never more than one entry.
    Entries,
    /// One value in each row, and no symbols.
    Values,
    /// Well-formed CSV or TSV. A row with a number in it is no title.
    Csv,
    /// Any other cells with a delimiter between them.
    Delimited,
    /// Cells with only spaces between them.
    #[default]
    Spaced,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct CellGrid {
    pub(super) cut: Cut,
    /// The names of the fields, where the form itself gives them.
    pub(super) heading: Option<CellRow>,
    pub(crate) rows: Vec<CellRow>,
    /// Lines that are in no row, because they are comments or titles.
    pub(super) remarks: Vec<usize>,
    /// A line that says how many entries follow, and that number.
    pub(super) count: Option<(usize, usize)>,
    pub(super) notes: Vec<String>,
    /// How it was cut, if another way was plausible.
    pub(super) guess: Option<Guess>,
    /// Why the text, or a part of it, could not be cut.
    pub(super) fault: Option<Error>,
}

impl CellGrid {
    pub(super) fn new(cut: Cut, rows: Vec<CellRow>) -> Self {
        Self { cut, rows, ..Self::default() }
    }

    pub(super) fn failed(fault: Error) -> Self {
        Self { fault: Some(fault), ..Self::default() }
    }

    pub(super) fn with_remarks(self, lines: impl IntoIterator<Item = usize>) -> Self {
        Self { remarks: lines.into_iter().collect(), ..self }
    }

    pub(super) fn with_note(self, note: impl Into<String>) -> Self {
        Self { notes: vec![note.into()], ..self }
    }

    pub(super) fn width(&self) -> usize {
        widest(&self.rows)
    }
}

pub(super) fn widest(rows: &[CellRow]) -> usize {
    rows.iter().map(CellRow::width).max().unwrap_or(0)
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct CellRow {
    /// Several rows may come from one line.
    pub(crate) line: usize,
    pub(crate) cells: Vec<String>,
}

impl CellRow {
    pub(super) fn new(line: usize, cells: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { line, cells: cells.into_iter().map(Into::into).collect() }
    }

    pub(super) fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", String::as_str)
    }

    pub(super) fn width(&self) -> usize {
        self.cells.len()
    }

    pub(super) fn numbers(&self) -> usize {
        self.cells.iter().filter(|cell| looks_numeric(cell)).count()
    }

    /// Whether it has a number beside something else, as every entry does.
    pub(super) fn has_number(&self) -> bool {
        self.width() > 1 && self.cells.iter().any(|cell| looks_numeric(cell))
    }

    /// Whether it starts like "Table 1" or "Exercise 3".
    pub(super) fn is_numbered_title(&self) -> bool {
        self.has_number() && vocabulary::is(Keyword::Title, self.cell(0))
    }

    /// How many of its cells are words such as "Symbol" or "Count".
    pub(super) fn known_headings(&self) -> usize {
        let is_known = |cell: &&String| !is_one_character(cell) && vocabulary::is_heading(cell);
        self.cells.iter().filter(is_known).count()
    }

    pub(super) fn without_blank_end(mut self) -> Self {
        while self.cells.pop_if(|cell| is_blank(cell)).is_some() {}
        self
    }
}

/// A cell of exactly one space is not blank: it is the space symbol.
pub(super) fn is_blank(cell: &str) -> bool {
    cell != " " && cell.trim().is_empty()
}
