//! Tables, in the forms that people type, paste and save them.
//!
//! An *entry* is a symbol and its value: a weight, a code word or a length. [`read`] takes four
//! steps:
//!
//! 1. `sheet` takes off what may wrap a table of any form, such as remarks and bullets.
//! 2. `forms` has one reader for each form, and chooses the first that fits.
//! 3. `totals` leaves out a Total, and `names` says which symbol each name means.
//! 4. Every symbol must then stand once, with a value.
//!
//! A line that could be an entry is never dropped: it is read, or refused with its number. Every
//! other line that is skipped, and every guess, is noted.

mod brackets;
mod entry;
mod forms;
mod grid;
mod items;
mod likeness;
mod math;
mod names;
mod number;
mod prose;
mod remarks;
mod row_count;
mod sheet;
mod titles;
mod totals;
mod unseen;
mod vocabulary;
mod weights;

use std::collections::HashMap;

pub(super) use entry::{Column, Entry, Naming, Table};
pub(crate) use likeness::{ENOUGH_TO_TELL, Likeness, likeness};
pub(crate) use number::Number;
pub(super) use number::tidy as plain_digits;
use sheet::Sheet;
pub(crate) use weights::of_pairs;
pub(super) use weights::source;

use super::{Error, MAX_SYMBOLS, MAX_TABLE_BYTES, Result};

pub(super) fn read(text: &str, column: Column) -> Result<Table> {
    if text.len() as u64 > MAX_TABLE_BYTES {
        return Err(Error::new("this is more than 4 MiB, which is the limit for a table"));
    }
    let sheet = Sheet::new(text, column);
    if sheet.text.trim().is_empty() {
        let noun = column.noun();
        return Err(Error::new(format!("the table is empty; give each symbol a {noun}")));
    }
    let mut table = row_count::read_past(&sheet, read_sheet)?;
    table.note_skipped_lines();
    Ok(table)
}

fn read_sheet(sheet: &Sheet) -> Result<Table> {
    let mut table = forms::read(sheet)?;
    if table.entries.len() > MAX_SYMBOLS {
        return Err(Error::too_many_symbols());
    }
    totals::leave_out(&mut table, sheet.column);
    names::resolve(&mut table)?;
    check(&table.entries, sheet.column)?;
    table.skipped.extend(&sheet.remarks);
    table.notes.extend_from_slice(&sheet.notes);
    Ok(table)
}

fn check(entries: &[Entry], column: Column) -> Result<()> {
    if entries.is_empty() {
        return Err(column.none_found());
    }
    let mut first_lines = HashMap::new();
    for entry in entries {
        if entry.value.is_empty() {
            let (name, noun) = (entry.name(), column.noun());
            let cause = format!("{name} has no {noun}; give it one, or take the line out");
            return Err(Error::on_line(entry.line, cause));
        }
        if let Some(first) = first_lines.insert(&entry.symbol, entry.line) {
            return Err(listed_twice(entry, first, column));
        }
    }
    Ok(())
}

fn listed_twice(entry: &Entry, first_line: usize, column: Column) -> Error {
    let mut cause = format!("{} is listed twice", entry.name());
    if first_line != entry.line {
        cause += &format!(" (also on line {first_line})");
    }
    cause += if column == Column::Weight { "; keep one, or add them up" } else { "; keep one" };
    Error::on_line(entry.line, cause)
}

#[cfg(test)]
mod tests;
