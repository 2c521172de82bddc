//! Whether a text that may be anything is a table. When in doubt, it is a text.

use itertools::Itertools;

use super::grid::Cut;
use super::names::is_one_character;
use super::{
    CellGrid, CellRow, ParsedTable, Selection, TableEntry, ValueKind, examine, find, is_number,
    source,
};
use crate::input::{Error, Origin, Reading, Result, Source};

/// With more skipped lines than this, it is a text with some numbers in it.
const MOST_SKIPPED: usize = 4;

/// A longer name is more likely a sentence.
const MOST_WORDS_IN_A_NAME: usize = 3;

/// How many characters of a long text are looked at.
pub(crate) const ENOUGH_TO_TELL: usize = 4096;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Likeness {
    Table,
    /// It is laid out as a table, but has this mistake.
    Nearly(Error),
    Text,
}

/// A long text is judged by its start. A fault there may come from the cut, so it is not reported.
pub(crate) fn likeness(text: &str) -> Likeness {
    let cut = text.char_indices().nth(ENOUGH_TO_TELL).map(|(at, _)| at);
    let start = cut.map_or(text, |cut| whole_entries(&text[..cut]));
    let (grid, table) = examine(start, ValueKind::Weight, &Selection::default());
    let is_cut_literal = cut.is_some() && grid.fault.is_some() && starts_with_a_key(start);
    if !is_cut_literal && !is_laid_out_as_a_table(&grid, &table.unwrap_or_default()) {
        return Likeness::Text;
    }
    match source(start, &Reading::default()) {
        Err(fault) if cut.is_none() => Likeness::Nearly(fault),
        _ => Likeness::Table,
    }
}

fn whole_entries(start: &str) -> &str {
    start.rsplit_once('\n').or(start.rsplit_once(',')).map_or(start, |(whole, _)| whole)
}

/// `{"a": 5`
fn starts_with_a_key(text: &str) -> bool {
    let first = text.split_once(':').filter(|(key, _)| key.contains(['{', '[']));
    first.is_some_and(|(_, value)| value.trim_start().starts_with(char::is_numeric))
}

fn is_laid_out_as_a_table(grid: &CellGrid, table: &ParsedTable) -> bool {
    let entries = &table.entries;
    let is_sound = |entry: &&TableEntry| {
        is_number(&entry.value) && entry.written.split_whitespace().count() <= MOST_WORDS_IN_A_NAME
    };
    let sound = entries.iter().filter(is_sound).unique_by(|entry| &entry.written).count();
    let is_numbered_list = table.columns.is_some_and(|[symbol, value]| value < symbol)
        && find::counts_up(entries.iter().map(|entry| &*entry.value));
    // The lines of a log or of prose have other words beside a name. `a occurs 5 times` may too.
    let are_letters = entries.iter().all(|entry| is_one_character(&entry.written));
    let most_words = if are_letters { MOST_WORDS_IN_A_NAME } else { 1 };
    let words = |row: &CellRow| row.cells.iter().filter(|cell| !is_number(cell)).count();
    let wordy_rows = grid.rows.iter().filter(|row| words(row) > most_words).count();
    let is_prose = grid.cut == Cut::Spaced
        && table.columns.is_some()
        && table.skipped.is_empty()
        && 2 * wordy_rows >= grid.rows.len();
    let are_two_thirds_sound = 3 * sound >= 2 * entries.len();
    sound > 1
        && are_two_thirds_sound
        && table.skipped.len() <= MOST_SKIPPED.max(sound)
        && !is_numbered_list
        && !is_prose
}

/// A table of weights if it is laid out as one, and otherwise a text.
pub(crate) fn read_typed(typed: &str, reading: &Reading) -> Result<Source> {
    match likeness(typed) {
        Likeness::Text => Origin::text(typed).load(reading),
        Likeness::Table | Likeness::Nearly(_) => source(typed, reading),
    }
}
