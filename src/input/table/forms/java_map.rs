//! A map as Java prints it: `{ =9, a=4, ,=2}`. Its keys have no quotes, whatever they are.

use super::Fit;
use crate::input::table::names::{self, is_one_character};
use crate::input::table::number::looks_numeric;
use crate::input::table::{Entry, Sheet, Table};

pub(super) fn read(sheet: &Sheet) -> Fit {
    let (label, inside) = sheet.text.trim_end().strip_suffix('}')?.split_once('{')?;
    if label.contains(char::is_numeric) {
        return None;
    }
    let mut line = 1 + label.matches('\n').count();
    let mut entries = Vec::new();
    for pair in inside.split(", ") {
        let (key, value) = pair.rsplit_once('=')?;
        let is_word = !key.contains(['=', ',', '{', '\n']);
        if !looks_numeric(value) || !(is_word || is_one_character(key)) {
            return None;
        }
        entries.push(Entry::new(line, &names::written(key), value));
        line += pair.matches('\n').count();
    }
    Some(Ok(Table::of_keys(entries)))
}
