//! An entry on each row, with the symbols in one column and the values in another.

use itertools::Itertools;

use super::Fit;
use crate::input::Error;
use crate::input::table::grid::{self, Row, lines_of};
use crate::input::table::names::unquoted;
use crate::input::table::number::{is_grouped, looks_numeric};
use crate::input::table::vocabulary::{self, Choice, Word};
use crate::input::table::{Column, Entry, Sheet, Table, titles};
use crate::support::text::quoted;

pub(super) fn read(sheet: &Sheet) -> Fit {
    let (rows, column) = (grid::rows(&sheet.text), sheet.column);
    let (titles, rest) = rows.split_at(titles::leading(&rows, grid::gaps(&sheet.text)));
    let (body, footnotes) = rest.split_at(rest.len() - titles::trailing(rest));
    let width = body.iter().map(Row::width).max()?;
    let heading = titles.iter().rfind(|row| row.width() > 1);
    let heading = heading.filter(|row| row.width() >= width || row.known_headings() > 0);
    if let ([only], None, 3..) = (body, heading, width) {
        let (noun, example) = (column.noun(), column.example());
        let cause = format!(
            "cannot tell the symbols from the {noun}s; write them in pairs, like {example}"
        );
        return Some(Err(Error::on_line(only.line, cause)));
    }

    // A long table that was printed on several pages repeats its heading.
    let is_repeat = |row: &Row| heading.is_some_and(|heading| heading.cells == row.cells);
    let (repeats, mut body): (Vec<_>, Vec<_>) = body.iter().cloned().partition(is_repeat);
    if column == Column::Weight {
        rejoin_numbers(&mut body, heading);
    }
    let skipped = lines_of(titles.iter().chain(&repeats).chain(footnotes));
    let mut table = under(heading, &body, column).skipping(skipped);
    if heading.is_none() {
        table.note_shared_lines();
    }
    Some(Ok(table))
}

/// In an unquoted "a,0,45" or "a,4,500", the comma that splits the cells has split a number too.
fn rejoin_numbers(body: &mut [Row], heading: Option<&Row>) {
    let has_short_row = body.iter().any(|row| row.width() == 2);
    for row in body {
        let parts = &row.cells[1.min(row.width())..];
        let number = parts.iter().map(|part| part.trim()).join(",");
        let is_split = match heading {
            Some(heading) => heading.width() == 2,
            None => {
                parts.len() == 2 && number.starts_with("0,")
                    || has_short_row && is_grouped(&number, ',')
            }
        };
        if is_split && parts.len() > 1 && parts.iter().all(|part| looks_numeric(part)) {
            row.cells.splice(1.., [number]);
        }
    }
}

/// The entries of rows that are known to be a table's body.
pub(super) fn under(heading: Option<&Row>, body: &[Row], column: Column) -> Table {
    let width = body.iter().map(Row::width).max().unwrap_or(0);
    let mut columns = Columns { heading: heading.cloned(), body, width };
    columns.line_up_heading();
    let symbol = columns.of_symbols();
    let value = columns.of_values(symbol, column);

    let mut table = Table::default();
    for row in body {
        // The word Total may stand in the column of row numbers.
        let is_total =
            row.cell(symbol).trim().is_empty() && vocabulary::is(Word::Total, row.cell(0));
        let name = row.cell(if is_total { 0 } else { symbol });
        table.entries.push(Entry::new(row.line, name, row.cell(value.index)));
    }
    if value.is_guess {
        let name = match columns.label(value.index).trim() {
            "" => (value.index + 1).to_string(),
            label => quoted(unquoted(label)),
        };
        table.notes.push(format!("took column {name} for the {}s", column.noun()));
    }
    table
}

struct Columns<'a> {
    heading: Option<Row>,
    body: &'a [Row],
    width: usize,
}

impl Columns<'_> {
    /// A data frame is printed with nothing over its row numbers.
    fn line_up_heading(&mut self) {
        let is_numbered = self.has_row_numbers() && !self.is_numeric(1);
        if let Some(heading) = &mut self.heading
            && is_numbered
            && heading.width() + 1 == self.width
            && !vocabulary::is(Word::RowNumber, heading.cell(0))
        {
            heading.cells.insert(0, String::new());
        }
    }

    fn of_symbols(&self) -> usize {
        if self.width == 2 && self.is_numeric(0) && !self.is_numeric(1) {
            return 1;
        }
        let is_headed = |&index: &usize| {
            // A heading of several words, split at its spaces, does not line up with the columns.
            let lines_up = || !self.is_numeric(index) || (0..index).all(|at| self.is_numeric(at));
            let is_full = || 2 * self.cells(index).count() >= self.body.len();
            vocabulary::is(Word::Symbol, self.label(index)) && lines_up() && is_full()
        };
        if let Some(index) = (0..self.width).find(is_headed) {
            return index;
        }
        let follows_row_numbers = self.has_row_numbers()
            && (!self.is_numeric(1) || vocabulary::is(Word::RowNumber, self.label(0)));
        usize::from(follows_row_numbers || self.has_character_numbers())
    }

    fn of_values(&self, symbol: usize, column: Column) -> Choice {
        let before = usize::from(self.has_row_numbers() || self.has_character_numbers())..symbol;
        let others = (symbol + 1..self.width).chain(before).collect_vec();
        let mut numeric =
            others.iter().copied().filter(|&index| self.is_numeric(index)).collect_vec();

        let labels = numeric.iter().map(|&index| self.label(index)).collect_vec();
        if let Some(best) = vocabulary::best_label(&labels, column) {
            return Choice { index: numeric[best.index], ..best };
        }
        if column == Column::Length
            && let Some(&index) = numeric.iter().find(|&&index| self.measures_another(index))
        {
            return Choice { index, is_guess: true };
        }
        // Weights are what a worked table starts from, and codes and lengths what it ends with.
        if column != Column::Weight {
            numeric.reverse();
        }
        let suits = |&&index: &&usize| {
            self.is_binary(index) == (column == Column::Code)
                && !vocabulary::is(Word::Derived, self.label(index))
        };
        // Counts of 1 and 10 look like bits too, but no count begins with 0.
        if column == Column::Code {
            numeric.sort_by_key(|&index| !self.cells(index).any(|cell| cell.starts_with('0')));
        }
        let index = numeric.iter().find_or_first(suits).or(others.first());
        Choice { index: index.copied().unwrap_or(1), is_guess: numeric.len() > 1 }
    }

    fn label(&self, index: usize) -> &str {
        self.heading.as_ref().map_or("", |heading| heading.cell(index))
    }

    /// The cells of a column that are not empty.
    fn cells(&self, index: usize) -> impl Iterator<Item = &str> {
        let cells = self.body.iter().map(move |row| unquoted(row.cell(index).trim()));
        cells.filter(|cell| !cell.is_empty())
    }

    fn is_numeric(&self, index: usize) -> bool {
        2 * self.cells(index).filter(|cell| looks_numeric(cell)).count() > self.cells(index).count()
    }

    fn is_binary(&self, index: usize) -> bool {
        self.cells(index).all(|cell| cell.chars().all(|c| "01".contains(c)))
    }

    /// Whether a column holds the lengths of the code words in another.
    fn measures_another(&self, index: usize) -> bool {
        let lengths = |other| self.cells(other).map(|word| word.len().to_string());
        let measures = |other| self.is_binary(other) && lengths(other).eq(self.cells(index));
        (0..self.width).any(|other| other != index && measures(other))
    }

    /// As in "97 a 5". Symbols that cannot be printed may have names.
    fn has_character_numbers(&self) -> bool {
        let is_numbered = |row: &&Row| {
            let character = row.cell(0).trim().parse().ok().and_then(char::from_u32);
            character.is_some_and(|c| unquoted(row.cell(1).trim()).chars().eq([c]))
        };
        self.width > 2 && 2 * self.body.iter().filter(is_numbered).count() > self.body.len()
    }

    fn has_row_numbers(&self) -> bool {
        let counts_from = |first: usize| {
            let mut cells = self.cells(0).zip(first..);
            cells.all(|(cell, row)| cell.trim_end_matches(['.', ')']) == row.to_string())
        };
        self.width > 2 && (counts_from(0) || counts_from(1))
    }
}
