//! Finding the entries in a grid. A table runs `down` the page, or `across` it in rows.

mod across;
mod down;
mod titles;
mod totals;

use itertools::Itertools;

use super::entry::Guess;
use super::grid::{CellRow, Cut, is_blank, widest};
use super::names::is_one_character;
use super::number::looks_numeric;
use super::{CellGrid, ParsedTable, Selection, TableEntry, ValueKind};
use crate::huffman::{Alphabet, Symbol};
use crate::input::Result;

pub(super) fn find(grid: &CellGrid, kind: ValueKind, selection: &Selection) -> Result<ParsedTable> {
    let mut table = match &selection.columns {
        Some(columns) => down::in_chosen_columns(grid, columns, selection)?,
        None if grid.cut == Cut::Values => lettered(&grid.rows),
        None => by_shape(grid, kind, selection)?,
    };
    if !matches!(grid.cut, Cut::Records | Cut::Values) {
        totals::leave_out(&mut table, kind, selection);
    }
    table.skipped.extend(&grid.remarks);
    table.notes.extend_from_slice(&grid.notes);
    if let Some((line, count)) = grid.count {
        table.other_figures.push(line);
        table.notes.push(format!("read {count} on line {line} as the number of symbols"));
    }
    table.guesses.extend(grid.guess.clone());
    Ok(table)
}

fn by_shape(grid: &CellGrid, kind: ValueKind, selection: &Selection) -> Result<ParsedTable> {
    if matches!(grid.cut, Cut::Records | Cut::Entries) {
        return down::find(grid, &grid.rows, kind, selection);
    }
    let (margin, rows) = without_margin(&grid.rows);
    let stacked = side_by_side(&rows);
    let rows = stacked.as_ref().unwrap_or(&rows);
    let across = across::find(rows, grid.cut, kind);
    let mut table = across.unwrap_or_else(|| down::find(grid, rows, kind, selection))?;
    if stacked.is_some() && rows.iter().all(|row| row.width() < 2 || row.has_number()) {
        table.guesses.push(Guess::several_on_a_line());
    }
    table.columns = table.columns.map(|columns| columns.map(|index| index + margin));
    Ok(table)
}

/// Parts of a table that stand side by side, put one under the other. They are told by a heading
/// that repeats, or else by a second column of letters, each before a number.
fn side_by_side(rows: &[CellRow]) -> Option<Vec<CellRow>> {
    let first = rows.iter().position(|row| row.has_number() && !row.is_numbered_title())?;
    let (titles, body) = rows.split_at(first);
    let repeats_after = |heading: &CellRow| {
        let two_from = |at: usize| [heading.cell(at).trim(), heading.cell(at + 1).trim()];
        (2..heading.width()).find(|&at| !two_from(0)[0].is_empty() && two_from(at) == two_from(0))
    };
    let is_entry = |part: &[String]| match part {
        [symbol, value, ..] => {
            is_one_character(symbol) && !looks_numeric(symbol) && looks_numeric(value)
        }
        _ => false,
    };
    let by_letters = || {
        let period = (2..body[0].width()).find(|&at| is_entry(&body[0].cells[at..]))?;
        let parts = || body.iter().flat_map(|row| row.cells.chunks(period));
        let fits = body.len() > 1
            && titles.iter().all(|title| title.width() != body[0].width())
            && parts().all(is_entry)
            && parts().map(|part| part[0].trim()).all_unique();
        fits.then_some(period)
    };
    let period = titles.iter().find_map(repeats_after).or_else(by_letters)?;

    let part = |row: &CellRow, index: usize| {
        let part = CellRow::new(row.line, row.cells.chunks(period).nth(index)?).without_blank_end();
        (part.width() > 0).then_some(part)
    };
    let mut stack = titles.iter().filter_map(|row| part(row, 0)).collect_vec();
    for index in 0..widest(body).div_ceil(period) {
        stack.extend(body.iter().filter_map(|row| part(row, index)));
    }
    Some(stack)
}

/// Values with no symbols are named A, B, C…
fn lettered(rows: &[CellRow]) -> ParsedTable {
    let mut entries = Vec::new();
    for (row, letter) in rows.iter().zip(Alphabet::lettered(&vec![0; rows.len()]).symbols) {
        if let Symbol::Text(letter) = letter {
            entries.push(TableEntry::new(row.line, &format!("'{letter}'"), row.cell(0)));
        }
    }
    ParsedTable { entries, is_bare: true, ..ParsedTable::default() }
}

/// How many columns at the left are blank, and the rows without them.
fn without_margin(rows: &[CellRow]) -> (usize, Vec<CellRow>) {
    let blanks = |row: &CellRow| row.cells.iter().take_while(|cell| is_blank(cell)).count();
    let margin = rows.iter().map(|row| blanks(row).min(row.width().saturating_sub(2))).min();
    let margin = margin.unwrap_or(0);
    (margin, rows.iter().map(|row| CellRow::new(row.line, &row.cells[margin..])).collect())
}

fn lines_of<'a>(rows: impl IntoIterator<Item = &'a CellRow>) -> Vec<usize> {
    rows.into_iter().map(|row| row.line).collect()
}

/// Whether the cells are 1, 2, 3… or 0, 1, 2…, perhaps each with a full stop or a bracket.
pub(super) fn counts_up<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let numbers = cells.map(|cell| cell.trim().trim_end_matches(['.', ')']));
    let mut numbers = numbers.peekable();
    let first = usize::from(numbers.peek() != Some(&"0"));
    numbers.zip(first..).all(|(cell, number)| cell == number.to_string())
}
