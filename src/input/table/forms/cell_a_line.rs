//! A symbol on one line and its value on the next, as a table comes when it is copied from a web
//! page. In a code, the symbol may be given by its character number.

use itertools::Itertools;

use super::Fit;
use crate::input::table::names::{self, is_one_character};
use crate::input::table::number::{has_digit, looks_numeric};
use crate::input::table::sheet::{Line, numbers_of};
use crate::input::table::{Column, Entry, Sheet, Table, vocabulary};

pub(super) fn read(sheet: &Sheet) -> Fit {
    let lines = cells(sheet);
    // If an odd number of lines is left, the last of these words is the first symbol.
    let words =
        lines.iter().take_while(|line| !has_digit(line.text) && is_heading(line.text)).count();
    let (headings, body) = lines.split_at(words.saturating_sub((lines.len() - words) % 2));
    if body.is_empty() || body.len() % 2 == 1 {
        return None;
    }
    let mut entries = Vec::new();
    for (symbol, value) in body.iter().tuples() {
        if !looks_numeric(value.text) || value.text.trim().contains(' ') {
            return None;
        }
        entries.push(Entry::new(symbol.number, symbol.text, value.text));
    }
    let table = if are_names(&entries) { Table::of(entries) } else { by_number(entries, sheet)? };
    Some(Ok(table.skipping(numbers_of(headings))))
}

fn is_heading(line: &str) -> bool {
    !is_one_character(line) && (vocabulary::is_heading(line) || line.trim().contains(' '))
}

/// The lines that are not blank. A space on a line of its own, between two values, is a symbol.
fn cells(sheet: &Sheet) -> Vec<Line<'_>> {
    let mut cells = Vec::new();
    let lines = sheet.text.lines().chain([""]).tuple_windows();
    for (number, (text, next)) in (1..).zip(lines) {
        let is_space = text == " " && cells.len() % 2 == 0 && looks_numeric(next);
        if is_space || !text.trim().is_empty() {
            cells.push(Line { number, text });
        }
    }
    cells
}

fn are_names(entries: &[Entry]) -> bool {
    let is_name = |written: &str| {
        let is_one_cell = !written.trim().contains([' ', ',', ';', '\t', ':', '=']);
        !looks_numeric(written) && (is_one_cell || is_one_character(written))
    };
    // One word over one number is a heading, and spaces alone only set numbers apart.
    let is_enough = entries.len() > 1 || is_one_character(&entries[0].written);
    is_enough
        && entries.iter().all(|entry| is_name(&entry.written))
        && entries.iter().any(|entry| entry.written != " ")
}

/// Every second line is bits, and the others cannot all be: one at least is a printable character.
fn by_number(mut entries: Vec<Entry>, sheet: &Sheet) -> Option<Table> {
    let is_bits = |text: &str| text.trim().chars().all(|c| "01".contains(c));
    let is_printable = |text: &str| text.trim().parse().is_ok_and(|number: u32| number >= 32);
    let fits = sheet.column == Column::Code
        && entries.iter().all(|entry| is_bits(&entry.value))
        && entries.iter().any(|entry| !is_bits(&entry.written) && is_printable(&entry.written));
    if !fits {
        return None;
    }
    for entry in &mut entries {
        entry.written = names::of_number(&entry.written)?;
    }
    let notes = vec!["took every other line for the number of a character".into()];
    Some(Table { notes, ..Table::of_keys(entries) })
}
