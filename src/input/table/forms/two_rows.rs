//! The symbols in a row above their values, as books print them. A table that is too wide for its
//! page goes on in further *bands*.

use itertools::Itertools;

use super::Fit;
use crate::input::table::grid::{self, Row, lines_of};
use crate::input::table::names::is_one_character;
use crate::input::table::number::looks_numeric;
use crate::input::table::vocabulary::{self, Word};
use crate::input::table::{Column, Entry, Sheet, Table, titles};
use crate::input::{Error, Result};

pub(super) fn read(sheet: &Sheet) -> Fit {
    let rows = grid::rows(&sheet.text);
    let first = rows.iter().position(|row| row.has_number() && !is_title(row))?;
    let top = if has_symbols_above(&rows, first) {
        first - 1
    } else if has_digits_for_symbols(&rows, first) {
        first
    } else {
        return None;
    };
    let mut table = Table::default().skipping(lines_of(&rows[..top]));
    if top == first && !is_labelled(&rows[top]) {
        let line = rows[top].line;
        table.notes.push(format!(
            "took the numbers on line {line} for the symbols; if they are {}s too, write all on \
             one line",
            sheet.column.noun()
        ));
    }
    let outcome =
        bands(&rows[top..]).into_iter().try_for_each(|band| add(band, sheet.column, &mut table));
    Some(outcome.map(|()| table))
}

fn is_title(row: &Row) -> bool {
    row.width() < 2 || vocabulary::is(Word::Title, row.cell(0))
}

/// Whether it begins with a label such as "Probability", and not with a symbol or a number.
fn is_labelled(row: &Row) -> bool {
    let first = row.cell(0);
    !looks_numeric(first) && (!is_one_character(first) || vocabulary::is_heading(first))
}

/// Whether the row above the `first` with numbers holds symbols, and not the heads of columns.
fn has_symbols_above(rows: &[Row], first: usize) -> bool {
    let Some(above) = rows[..first].last().filter(|row| !is_title(row)) else { return false };
    let value_rows = rows[first..].iter().filter(|row| row.has_number()).collect_vec();
    let both_have_labels = vocabulary::is(Word::Symbol, above.cell(0))
        && above.known_headings() == 1
        && rows[first].known_headings() == 1;
    if both_have_labels && value_rows.len() == 1 {
        return true;
    }

    let values = rows[first].numbers();
    if values < 2 || above.width() + 1 < values {
        return false;
    }
    let is_banded = rows[first..].iter().step_by(2).all(|row| row.numbers() > 0)
        && rows[first - 1..].iter().step_by(2).all(|row| row.numbers() == 0);
    let all_labelled = value_rows.iter().all(|row| is_labelled(row));
    let are_letters =
        above.width() > 2 && above.cells[1..].iter().all(|cell| is_one_character(cell));
    if are_letters {
        return is_banded || all_labelled;
    }
    if above.known_headings() > 1 {
        return is_banded && above.width() > 4;
    }
    is_banded || all_labelled && value_rows.len() < values
}

/// Whether the `first` row with numbers is itself the row of symbols.
fn has_digits_for_symbols(rows: &[Row], first: usize) -> bool {
    let numbered = rows[first..].iter().filter(|row| row.has_number()).collect_vec();
    let [symbols, values, ..] = numbered[..] else { return false };
    if values.numbers() < 2 {
        return false;
    }
    if vocabulary::is(Word::Symbol, symbols.cell(0)) && vocabulary::is_heading(values.cell(0)) {
        return true;
    }
    let is_all_values = is_labelled(symbols) && is_labelled(values)
        || values.numbers() == values.width()
        || is_index(symbols) && values.width() == symbols.width();
    let heads_columns = |row: &Row| row.known_headings() > 1 && row.width() >= symbols.width();
    numbered.len() == 2
        && values.numbers() > 2
        && is_all_values
        && !rows[..first].last().is_some_and(heads_columns)
}

/// `i 1 2 3`, as it stands over `p 0.5 0.3 0.2`.
fn is_index(row: &Row) -> bool {
    let numbers = row.cells.iter().skip(1).map(|cell| cell.trim().parse().ok());
    [0, 1].into_iter().any(|first| numbers.clone().eq((first..first + row.width() - 1).map(Some)))
}

/// Each band is a row of symbols, and one or more rows of values.
fn bands(rows: &[Row]) -> Vec<&[Row]> {
    let repeats_label = |row: &Row| is_labelled(&rows[0]) && row.cell(0) == rows[0].cell(0);
    let mut bands = Vec::new();
    let mut start = 0;
    for index in 1..rows.len().saturating_sub(1) {
        let holds_symbols = rows[index].numbers() == 0 || repeats_label(&rows[index]);
        if holds_symbols && rows[index + 1].numbers() > 0 {
            bands.push(&rows[start..index]);
            start = index;
        }
    }
    bands.push(&rows[start..]);
    bands
}

/// The cells before the first number.
fn label(row: &Row) -> &[String] {
    &row.cells[..row.cells.iter().take_while(|cell| !looks_numeric(cell)).count()]
}

fn add(band: &[Row], column: Column, table: &mut Table) -> Result<()> {
    let symbols = &band[0];
    let candidates = band[1..].iter().filter(|row| row.numbers() > 0).collect_vec();
    let labels = candidates.iter().map(|row| label(row).join(" ")).collect_vec();
    let best = vocabulary::best_label(&labels, column);
    let row = candidates.get(best.map_or(0, |best| best.index)).copied().unwrap_or(symbols);
    if best.map_or(candidates.len() > 1, |best| best.is_guess) {
        table.notes.push(format!("took line {} for the {}s", row.line, column.noun()));
    }

    let (label, values) = row.cells.split_at(first_value(symbols, row));
    let Some(names) = names_for(symbols, label.len(), values.len()) else {
        let listed = symbols.width().saturating_sub(label.len().min(1));
        return Err(Error::on_line(row.line, column.mismatch(values.len(), listed, symbols.line)));
    };
    // "x, y, z" over "5 2 1" is cut at its spaces.
    let is_listed = |name: &String| name.len() > 1 && name.ends_with(',');
    let has_commas = names.split_last().is_some_and(|(_, earlier)| earlier.iter().all(is_listed));
    for (name, value) in names.iter().zip(values) {
        let symbol = if has_commas && is_listed(name) { &name[..name.len() - 1] } else { name };
        table.entries.push(Entry::new(row.line, symbol, value));
    }
    table.skipped.extend(lines_of(band[1..].iter().filter(|other| other.line != row.line)));
    Ok(())
}

/// Where the values of `row` begin. That is at its first number, unless a word before it stands
/// under a symbol, and so is a slip.
fn first_value(symbols: &Row, row: &Row) -> usize {
    let is_slip = |(symbol, cell): (&String, &String)| {
        let is_letter = !symbol.trim().is_empty() && is_one_character(symbol);
        let is_label = vocabulary::is_heading(symbol) || vocabulary::is(Word::RowNumber, symbol);
        let names_values = vocabulary::is_heading(cell) && !vocabulary::is(Word::Symbol, cell);
        titles::is_missing(cell) || is_letter && !is_label && !names_values
    };
    let slip = symbols.cells.iter().zip(label(row)).position(is_slip);
    slip.filter(|_| symbols.width() == row.width()).unwrap_or(label(row).len())
}

/// The last `count` cells of the row of symbols, if what stands before them is a label.
fn names_for(symbols: &Row, label_width: usize, count: usize) -> Option<&[String]> {
    let (label, names) = symbols.cells.split_at(symbols.width().checked_sub(count)?);
    // Labels can be several words long, but a single letter among them is a symbol left over.
    let is_word = |cell: &String| cell.trim().is_empty() || !is_one_character(cell);
    let is_label = label_width > 0 && label.iter().all(is_word) && !names.iter().all(is_word);
    (label.len() == label_width || is_label).then_some(names)
}
