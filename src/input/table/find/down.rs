//! An entry in each row, with the symbols in one column and the values in another.

use itertools::Itertools;

use super::{lines_of, titles};
use crate::input::table::entry::Guess;
use crate::input::table::grid::{CellGrid, CellRow, Cut, widest};
use crate::input::table::number::{is_bits, is_grouped, is_prefix_code, looks_numeric};
use crate::input::table::vocabulary::{self, Keyword};
use crate::input::table::{ColumnName, ColumnPair, ParsedTable, Selection, TableEntry, ValueKind};
use crate::input::{Error, Result};
use crate::support::syntax::{is_whole, unquoted};
use crate::support::text::quoted;
use crate::support::text::words::count;

pub(super) fn in_chosen_columns(
    grid: &CellGrid,
    ColumnPair(names): &ColumnPair,
    selection: &Selection,
) -> Result<ParsedTable> {
    let mut first_entry = 0;
    let mut locate = |name: &ColumnName| {
        if let Some(index) = name.index().filter(|&index| index < grid.width()) {
            return Ok(index);
        }
        let is_named =
            |cell: &String| unquoted(cell.trim()).to_lowercase() == name.0.to_lowercase();
        let top = grid.rows.iter().zip(1..).take(titles::MOST_TITLES);
        for (row, below) in grid.heading.iter().zip([0]).chain(top) {
            if let Some(index) = row.cells.iter().position(is_named) {
                first_entry = below;
                return Ok(index);
            }
        }
        let (name, columns) = (quoted(&name.0), count(grid.width(), "column"));
        Err(Error::new(format!("there is no column {name}; the table has {columns}")))
    };
    let columns = [locate(&names[0])?, locate(&names[1])?];
    if columns[0] == columns[1] {
        return Err(Error::new("the symbols and their values need two different columns"));
    }

    let two_cells =
        |row: &CellRow| CellRow::new(row.line, [name_in(row, columns[0]), row.cell(columns[1])]);
    let rows = grid.rows.iter().map(|row| two_cells(row).without_blank_end()).collect_vec();
    let body = match first_entry {
        0 => titles::body(&rows, grid.cut, selection),
        _ => first_entry..rows.len(),
    };
    let skipped = lines_of(rows[..body.start].iter().chain(&rows[body.end..]));
    let filled = rows[body].iter().filter(|row| row.width() > 0);
    let entries = filled.map(|row| TableEntry::new(row.line, row.cell(0), row.cell(1))).collect();
    Ok(ParsedTable { entries, skipped, columns: Some(columns), ..ParsedTable::default() })
}

/// `rows` are those of the grid, without any blank margin, and with its parts one under the other.
pub(super) fn find(
    grid: &CellGrid,
    rows: &[CellRow],
    kind: ValueKind,
    selection: &Selection,
) -> Result<ParsedTable> {
    let range = titles::body(rows, grid.cut, selection);
    let (titles, footnotes) = (&rows[..range.start], &rows[range.end..]);
    let width = widest(&rows[range.clone()]);
    let heading = titles.iter().rfind(|row| row.width() > 1);
    let heading = heading.filter(|row| row.width() >= width || row.known_headings() > 0);
    let heading = heading.or(grid.heading.as_ref());

    // A long table that was printed on several pages repeats its heading.
    let is_repeat = |row: &CellRow| heading.is_some_and(|heading| heading.cells == row.cells);
    let (repeats, mut body): (Vec<_>, Vec<_>) = rows[range].iter().cloned().partition(is_repeat);
    let skipped = lines_of(titles.iter().chain(&repeats).chain(footnotes));
    if kind == ValueKind::Weight && matches!(grid.cut, Cut::Csv | Cut::Delimited) {
        rejoin_numbers(&mut body, heading);
    }

    let columns = ColumnFinder { heading, body: &body, width: widest(&body), kind };
    columns.refuse_if_unclear(grid.cut)?;
    let symbol = columns.of_symbols();
    let (value, is_guess) = columns.of_values(symbol);
    let mut table = ParsedTable { skipped, columns: Some([symbol, value]), ..Default::default() };
    for row in &body {
        match [name_in(row, symbol), row.cell(value)] {
            ["", ""] if row.numbers() == 0 => table.skipped.push(row.line),
            [name, value] => table.entries.push(TableEntry::new(row.line, name, value)),
        }
    }
    if is_guess {
        let name = match columns.label(value).trim() {
            "" => (value + 1).to_string(),
            label => quoted(unquoted(label)),
        };
        let choice = format!("read column {name} as the {}s", kind.noun());
        table.guesses.push(Guess::about_columns(choice));
    }
    Ok(table)
}

/// The word Total may stand in the first column, and not in that of the symbols.
fn name_in(row: &CellRow, column: usize) -> &str {
    let is_total =
        row.cell(column).trim().is_empty() && vocabulary::is(Keyword::Total, row.cell(0));
    row.cell(if is_total { 0 } else { column })
}

/// In an unquoted "a,0,45" or "a,4,500", the comma between the cells has split a number too. That
/// shows when the rows differ in width, or when every weight would otherwise be 0.
fn rejoin_numbers(body: &mut [CellRow], heading: Option<&CellRow>) {
    let has_short_row = heading.into_iter().chain(&*body).any(|row| row.width() == 2);
    let are_all_zero = heading.is_none() && body.iter().all(|row| row.cell(1).trim() == "0");
    for row in body.iter_mut().filter(|row| row.width() > 2 && (has_short_row || are_all_zero)) {
        let number = row.cells[1..].iter().map(|part| part.trim()).join(",");
        let is_decimal = row.width() == 3 && (heading.is_some() || number.starts_with("0,"));
        let is_headed = heading.is_some_and(|heading| heading.width() > 2);
        if !is_headed && looks_numeric(&number) && (is_decimal || is_grouped(&number, ',')) {
            row.cells.splice(1.., [number]);
        }
    }
}

struct ColumnFinder<'a> {
    heading: Option<&'a CellRow>,
    body: &'a [CellRow],
    width: usize,
    kind: ValueKind,
}

impl ColumnFinder<'_> {
    /// Refuses rows whose cells may not be columns at all.
    fn refuse_if_unclear(&self, cut: Cut) -> Result<()> {
        let (noun, example) = (self.kind.noun(), self.kind.example());
        let is_numbers = |row: &CellRow| row.numbers() == row.width();
        let is_ragged = !self.body.iter().map(CellRow::width).all_equal();
        let is_block = cut == Cut::Spaced && is_ragged && self.body.iter().all(is_numbers);
        if self.heading.is_none() && self.width > 2 && (self.body.len() == 1 || is_block) {
            let cause = format!(
                "cannot tell the symbols from the {noun}s; write them in pairs, like {example}"
            );
            return Err(Error::on_line(self.body[0].line, cause).or_flag(Selection::COLUMNS_ADVICE));
        }
        // An encoded message may follow its code.
        let entries = self.body.iter().filter(|row| !is_numbers(row));
        let widest_entry = entries.map(CellRow::width).max().unwrap_or(0);
        if cut == Cut::Spaced
            && widest_entry > 1
            && let Some(row) = self.body.iter().find(|row| row.width() > widest_entry)
        {
            let cause = "this line has only numbers, and more of them than an entry; take it out";
            return Err(Error::on_line(row.line, cause).or_flag(Selection::LINES_ADVICE));
        }
        Ok(())
    }

    fn of_symbols(&self) -> usize {
        let numbers = |index| self.cells(index).filter(|cell| looks_numeric(cell)).count();
        if self.width == 2 && self.is_numeric(0) && 2 * numbers(1) < self.cells(1).count() {
            return 1;
        }
        let is_headed = |&index: &usize| {
            // A heading of several words, split at its spaces, does not line up with the columns.
            let lines_up = || !self.is_numeric(index) || (0..index).all(|at| self.is_numeric(at));
            let is_full = || 2 * self.cells(index).count() >= self.body.len();
            vocabulary::is(Keyword::Symbol, self.label(index))
                && lines_up()
                && is_full()
                && !self.has_character_numbers(index, index + 1)
        };
        let follows_row_numbers = self.has_row_numbers()
            && (!self.is_numeric(1) || vocabulary::is(Keyword::RowNumber, self.label(0)));
        let first = usize::from(follows_row_numbers || self.has_character_numbers(0, 1));
        (0..self.width).find(is_headed).unwrap_or(first)
    }

    /// The column of values, and whether another could have been meant.
    fn of_values(&self, symbol: usize) -> (usize, bool) {
        let before = usize::from(self.has_row_numbers())..symbol;
        let others = (symbol + 1..self.width).chain(before).collect_vec();
        let mut numeric = others.iter().copied().filter(|&at| self.is_numeric(at)).collect_vec();
        let labels = numeric.iter().map(|&index| self.label(index)).collect_vec();
        if let [best, others @ ..] = &vocabulary::labels_of_values(&labels, self.kind)[..] {
            return (numeric[*best], !others.is_empty());
        }
        numeric.retain(|&index| !self.has_character_numbers(index, symbol));
        // Weights are what a worked table starts from, and codes and lengths what it ends with.
        if self.kind != ValueKind::Weight {
            numeric.reverse();
        }
        let unlikeliness = |&index: &usize| {
            let (suits, is_certain) = match self.kind {
                ValueKind::Weight => (!is_prefix_code(self.cells(index)), false),
                // Counts of 1 and 10 look like bits too, but no count starts with 0.
                ValueKind::CodeWord => {
                    (self.is_binary(index), self.cells(index).any(|cell| cell.starts_with('0')))
                }
                ValueKind::Length => {
                    let is_whole = self.cells(index).all(is_whole);
                    (is_whole && !self.is_binary(index), self.measures_another(index))
                }
            };
            (!suits, vocabulary::is(Keyword::Derived, self.label(index)), !is_certain)
        };
        let best = numeric.iter().copied().min_by_key(unlikeliness);
        (best.or(others.first().copied()).unwrap_or(1), numeric.len() > 1)
    }

    fn label(&self, index: usize) -> &str {
        self.heading.map_or("", |heading| heading.cell(index))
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
        self.cells(index).all(is_bits)
    }

    /// Whether a column holds the lengths of the code words in another.
    fn measures_another(&self, index: usize) -> bool {
        let lengths = |other| self.cells(other).map(|word| word.len().to_string());
        let measures = |other| self.is_binary(other) && lengths(other).eq(self.cells(index));
        (0..self.width).any(|other| other != index && measures(other))
    }

    /// As in "97 a 5". Symbols that cannot be printed may have names, so most rows are enough.
    fn has_character_numbers(&self, numbers: usize, symbols: usize) -> bool {
        let is_numbered = |row: &&CellRow| {
            let character = row.cell(numbers).trim().parse().ok().and_then(char::from_u32);
            character.is_some_and(|c| unquoted(row.cell(symbols).trim()).chars().eq([c]))
        };
        self.width > 2 && 2 * self.body.iter().filter(is_numbered).count() > self.body.len()
    }

    fn has_row_numbers(&self) -> bool {
        self.width > 2 && super::counts_up(self.cells(0))
    }
}
