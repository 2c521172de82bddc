//! A code as standards list it: `'x' (120)  |010  2  [ 3]`. That is the character, its number, its
//! code word in bits and in hexadecimal, and the length.

use super::Fit;
use crate::input::table::number::is_whole;
use crate::input::table::sheet::{Line, numbers_of, split_headings};
use crate::input::table::{Column, Entry, Sheet, Table, names};

pub(super) fn read(sheet: &Sheet) -> Fit {
    let lines = sheet.lines();
    let (headings, body) = split_headings(&lines);
    if sheet.column == Column::Weight || body.is_empty() {
        return None;
    }
    let entries = body.iter().map(|line| entry(line, sheet.column)).collect::<Option<_>>()?;
    Some(Ok(Table::of_keys(entries).skipping(numbers_of(headings))))
}

fn entry(line: &Line, column: Column) -> Option<Entry> {
    let (rest, length) = line.text.trim().strip_suffix(']')?.rsplit_once('[')?;
    let (rest, _hexadecimal) = rest.trim_end().rsplit_once([' ', '\t'])?;
    let (name, bits) = rest.trim_end().rsplit_once([' ', '\t'])?;
    let bits = bits.replace('|', "");
    if !is_whole(length.trim()) || !is_whole(&bits) {
        return None;
    }
    let numbered = name.trim().strip_suffix(')').and_then(|name| name.rsplit_once('('));
    let symbol = match numbered {
        // A character that cannot be printed has only its number.
        Some(("", number)) => names::of_number(number)?,
        Some((name, _)) => name.trim().into(),
        None => name.trim().into(),
    };
    Some(Entry::new(line.number, &symbol, if column == Column::Code { &bits } else { length }))
}
