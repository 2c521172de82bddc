//! Tables, in the forms that people type, paste and save them.
//!
//! An *entry* is a symbol and its value: a weight, a code word or a code length. [`read`] takes
//! three steps:
//!
//! 1. `cut` turns the text into a [`CellGrid`]. Well-formed CSV, JSON and pairs are tried first.
//! 2. `find` takes the entries from the grid, by the user's [`Selection`] or else by its headings
//!    and its shape.
//! 3. `names` says which symbol each name means. Every symbol must then occur once, with a value.
//!
//! A line that could be an entry is never dropped: it is read, or refused with its number. Every
//! other line that is skipped, and every guess, is noted.

mod cut;
mod entry;
mod find;
mod grid;
mod likeness;
mod names;
mod number;
mod selection;
mod vocabulary;
mod weights;

use std::collections::HashMap;

pub(super) use entry::TableEntry;
pub(crate) use entry::{ParsedTable, ValueKind};
pub(crate) use grid::{CellGrid, CellRow};
pub(crate) use likeness::{ENOUGH_TO_TELL, Likeness, likeness, read_typed};
pub(super) use number::plain_digits;
pub(crate) use number::{Number, is_bits, is_number};
pub(crate) use selection::{ColumnName, ColumnPair, LineRanges, Selection};
pub(crate) use weights::{of_pairs, selected_source, source};

use super::{Error, MAX_SYMBOLS, MAX_TABLE_BYTES, Result};

/// The entries of a table, with notes on how it was read.
pub(super) fn read(text: &str, kind: ValueKind, selection: &Selection) -> Result<ParsedTable> {
    if text.len() as u64 > MAX_TABLE_BYTES {
        return Err(Error::new("this is more than 4 MiB, which is the limit for a table"));
    }
    selection.check(text)?;
    let (grid, table) = examine(text, kind, selection);
    let mut table = grid.fault.map_or(table, Err)?;
    if table.entries.len() > MAX_SYMBOLS {
        return Err(Error::too_many_symbols());
    }
    names::resolve(&mut table)?;
    check(&table.entries, kind)?;
    table.write_notes(selection);
    Ok(table)
}

/// The first two steps of [`read`], which can be shown even if the table has a mistake in it.
pub(crate) fn examine(
    text: &str,
    kind: ValueKind,
    selection: &Selection,
) -> (CellGrid, Result<ParsedTable>) {
    let grid = cut::cut(text, kind, selection);
    let table = find::find(&grid, kind, selection);
    // A first line that does not count the entries after all is an entry itself.
    if let (Some((line, count)), None, Ok(table)) = (grid.count, &grid.fault, &table)
        && table.entries.len() != count
        && !selection.insists_on(line)
    {
        let mut selection = selection.clone();
        selection.marked_lines.insert(line, true);
        return examine(text, kind, &selection);
    }
    (grid, table)
}

fn check(entries: &[TableEntry], kind: ValueKind) -> Result<()> {
    if entries.is_empty() {
        let (noun, example) = (kind.noun(), kind.example());
        let cause = format!("found no symbols with a {noun}; write them like {example}");
        return Err(Error::new(cause));
    }
    let mut first_lines = HashMap::new();
    for entry in entries {
        if entry.value.is_empty() {
            let cause = format!("{} has no {}; give it one", entry.name(), kind.noun());
            return Err(Error::on_line(entry.line, cause).or_flag(Selection::LINES_ADVICE));
        }
        if let Some(first) = first_lines.insert(&entry.symbol, entry.line) {
            return Err(listed_twice(entry, first, kind));
        }
    }
    Ok(())
}

fn listed_twice(entry: &TableEntry, first_line: usize, kind: ValueKind) -> Error {
    let mut cause = format!("{} is listed twice", entry.name());
    if first_line != entry.line {
        cause += &format!(" (also on line {first_line})");
    }
    cause += if kind == ValueKind::Weight { "; keep one, or add them up" } else { "; keep one" };
    Error::on_line(entry.line, cause)
}

#[cfg(test)]
mod tests;
