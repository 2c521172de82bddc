//! The symbols in a row above their values, as books print them. A table that is too wide for its
//! page continues in further *bands*.

use itertools::Itertools;

use super::{counts_up, lines_of};
use crate::input::table::entry::Guess;
use crate::input::table::grid::Cut;
use crate::input::table::names::is_one_character;
use crate::input::table::number::looks_numeric;
use crate::input::table::vocabulary::{self, Keyword};
use crate::input::table::{CellRow, ParsedTable, TableEntry, ValueKind};
use crate::input::{Error, Result};
use crate::support::syntax::is_whole;

/// `None` if the table runs down the page.
pub(super) fn find(rows: &[CellRow], cut: Cut, kind: ValueKind) -> Option<Result<ParsedTable>> {
    let first = rows.iter().position(|row| row.has_number() && !is_title(row))?;
    let above = rows[..first].last().filter(|row| !is_title(row));
    let top = match above {
        Some(above) if holds_symbols(above, &rows[first..]) => first - 1,
        _ if holds_digit_symbols(above, &rows[first..]) => first,
        _ => return None,
    };
    let mut table = ParsedTable { skipped: lines_of(&rows[..top]), ..ParsedTable::default() };
    let (symbols, line) = (&rows[top], rows[top].line);
    if top == first && !is_labelled(symbols) {
        if kind == ValueKind::Weight && may_be_one_list(&rows[top..], cut) {
            let cause = "these numbers may be symbols or weights; write all the weights on one \
                         line, or start the two lines with the words Symbol and Weight";
            return Some(Err(Error::on_line(line, cause)));
        }
        let choice = format!("read the numbers on line {line} as the symbols");
        table.guesses.push(Guess::about_columns(choice));
    }

    let repeats_label = |row: &CellRow| is_labelled(symbols) && row.cell(0) == symbols.cell(0);
    let starts_band = |&at: &usize| {
        (rows[at].numbers() == 0 || repeats_label(&rows[at])) && rows[at + 1].numbers() > 0
    };
    let starts = (top + 1..rows.len() - 1).filter(starts_band);
    let mut bands = [top].into_iter().chain(starts).chain([rows.len()]).tuple_windows();
    let outcome = bands.try_for_each(|(start, end)| add_band(&rows[start..end], kind, &mut table));
    Some(outcome.map(|()| table))
}

/// Whether two typed lines of numbers could as well be weights that did not fit on one line.
fn may_be_one_list(rows: &[CellRow], cut: Cut) -> bool {
    let [top, bottom, ..] = rows else { return false };
    let is_typed = cut == Cut::Spaced || top.cell(1).starts_with(' ');
    let are_digits = top.cells.iter().all(|cell| cell.trim().len() == 1);
    let are_symbols = are_digits || counts_up(top.cells.iter().map(String::as_str));
    is_typed && !are_symbols && bottom.cells.iter().all(|cell| is_whole(cell.trim()))
}

fn is_title(row: &CellRow) -> bool {
    row.width() < 2 || vocabulary::is(Keyword::Title, row.cell(0))
}

/// Whether it starts with a label such as "Probability", and not with a symbol or a number.
fn is_labelled(row: &CellRow) -> bool {
    let first = row.cell(0);
    !looks_numeric(first) && (!is_one_character(first) || vocabulary::is_heading(first))
}

/// Whether the row `above` the numbers holds symbols, and not the headings of columns.
fn holds_symbols(above: &CellRow, below: &[CellRow]) -> bool {
    let value_rows = below.iter().filter(|row| row.has_number()).collect_vec();
    let values = below[0].numbers();
    let both_have_labels = vocabulary::is(Keyword::Symbol, above.cell(0))
        && above.known_headings() == 1
        && below[0].known_headings() == 1;
    if values < 2 || above.width() + 1 < values {
        return both_have_labels && value_rows.len() == 1;
    }
    let is_banded = below.iter().enumerate().all(|(at, row)| (row.numbers() > 0) == (at % 2 == 0));
    // Words such as "count" may be symbols too, but a heading seldom has more columns than this.
    const WIDEST_HEADING: usize = 4;
    if above.known_headings() > 1 {
        return is_banded && above.width() > WIDEST_HEADING;
    }
    let all_labelled = value_rows.iter().all(|row| is_labelled(row));
    let are_letters = above.width() > 2 && above.cells[1..].iter().all(|it| is_one_character(it));
    // Under `a b c`, the first column of `5 3 2` and `.5 .3 .2` would be odd symbols.
    let first_cells = || below.iter().map(|row| row.cell(0).trim());
    let has_symbol_column = counts_up(first_cells())
        || vocabulary::is_heading(above.cell(0))
        || first_cells().all(is_whole) && (!are_letters || below.len() >= values);
    let is_block = below.iter().all(|row| row.numbers() == above.width()) && !has_symbol_column;
    is_banded || is_block || all_labelled && (are_letters || value_rows.len() < values)
}

/// Whether the first of two rows of numbers holds the symbols.
fn holds_digit_symbols(above: Option<&CellRow>, rows: &[CellRow]) -> bool {
    let numbered = rows.iter().filter(|row| row.has_number()).collect_vec();
    let [symbols, values, ..] = numbered[..] else { return false };
    if vocabulary::is(Keyword::Symbol, symbols.cell(0)) && vocabulary::is_heading(values.cell(0)) {
        return values.numbers() > 1;
    }
    // `i 1 2 3` stands over `p 0.5 0.3 0.2`.
    let is_index = counts_up(symbols.cells[1..].iter().map(|cell| &**cell));
    let is_all_values = is_labelled(symbols) && is_labelled(values)
        || values.numbers() == values.width() && symbols.numbers() > 2
        || is_index && values.width() == symbols.width();
    let heads_columns = |row: &CellRow| row.known_headings() > 1 && row.width() >= symbols.width();
    numbered.len() == 2
        && values.numbers() > 2
        && is_all_values
        && !above.is_some_and(heads_columns)
}

/// The cells before the first number.
fn label(row: &CellRow) -> &[String] {
    &row.cells[..row.cells.iter().take_while(|cell| !looks_numeric(cell)).count()]
}

/// A band is a row of symbols, and one or more rows of values.
fn add_band(band: &[CellRow], kind: ValueKind, table: &mut ParsedTable) -> Result<()> {
    let symbols = &band[0];
    let candidates = band[1..].iter().filter(|row| row.numbers() > 0).collect_vec();
    let labels = candidates.iter().map(|row| label(row).join(" ")).collect_vec();
    let fitting = vocabulary::labels_of_values(&labels, kind);
    let row = candidates.get(fitting.first().copied().unwrap_or(0)).copied().unwrap_or(symbols);
    if candidates.len() > 1 && fitting.len() != 1 {
        let choice = format!("read line {} as the {}s", row.line, kind.noun());
        table.guesses.push(Guess::about_lines(choice));
    }

    let (label, values) = row.cells.split_at(first_value(symbols, row));
    let Some(names) = names_for(symbols, label.len(), values.len()) else {
        let listed = symbols.width().saturating_sub(label.len().min(1));
        return Err(Error::on_line(row.line, kind.mismatch(values.len(), listed, symbols.line)));
    };
    // "x, y, z" over "5 2 1" is cut at its spaces.
    let is_listed = |name: &String| name.len() > 1 && name.ends_with(',');
    let has_commas = names.split_last().is_some_and(|(_, earlier)| earlier.iter().all(is_listed));
    for (name, value) in names.iter().zip(values) {
        let symbol = if has_commas && is_listed(name) { &name[..name.len() - 1] } else { name };
        table.entries.push(TableEntry::new(row.line, symbol, value));
    }
    table.skipped.extend(lines_of(band[1..].iter().filter(|other| other.line != row.line)));
    Ok(())
}

/// Where the values of `row` start. That is at its first number, unless an earlier word stands
/// under a symbol, and so is a mistyped value.
fn first_value(symbols: &CellRow, row: &CellRow) -> usize {
    let is_mistake = |(symbol, cell): (&String, &String)| {
        let is_letter = !symbol.trim().is_empty() && is_one_character(symbol);
        let is_label = vocabulary::is_heading(symbol) || vocabulary::is(Keyword::RowNumber, symbol);
        let names_values = vocabulary::is_heading(cell) && !vocabulary::is(Keyword::Symbol, cell);
        vocabulary::is_missing(cell) || is_letter && !is_label && !names_values
    };
    let mistake = symbols.cells.iter().zip(label(row)).position(is_mistake);
    match mistake {
        Some(at) if symbols.width() == row.width() => at,
        _ => label(row).len(),
    }
}

/// The last `count` cells of the row of symbols, if what stands before them is a label.
fn names_for(symbols: &CellRow, label_width: usize, count: usize) -> Option<&[String]> {
    let (label, names) = symbols.cells.split_at(symbols.width().checked_sub(count)?);
    // A label can be several words long, but a single letter in it is a symbol left over.
    let is_word = |cell: &String| cell.trim().is_empty() || !is_one_character(cell);
    let is_label = label_width > 0 && label.iter().all(is_word);
    let has_letters = !names.iter().all(is_word);
    let starts_with_label =
        names.first().is_some_and(|it| is_word(it) && vocabulary::is(Keyword::Symbol, it));
    (label.len() == label_width || is_label && has_letters && !starts_with_label).then_some(names)
}
