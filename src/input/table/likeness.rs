//! Whether a text that may be anything is a table of weights.

use super::number::{has_digit, looks_numeric};
use super::{Column, Sheet, Table, forms, read, source};
use crate::input::{Error, Reading};
use crate::support::syntax::items;

/// More lines than this are no longer a title and a heading, but a text with some numbers in it.
const MOST_SKIPPED: usize = 4;

/// How many characters of a long text are looked at.
pub(crate) const ENOUGH_TO_TELL: usize = 4096;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Likeness {
    Table,
    /// It seems meant as a table, but has this fault.
    Nearly(Error),
    Text,
}

/// A long text is judged by its start, where a fault may be only the cut, and so is not reported.
pub(crate) fn likeness(text: &str) -> Likeness {
    let Some((cut, _)) = text.char_indices().nth(ENOUGH_TO_TELL) else { return of_whole(text) };
    let start = text[..cut].rsplit_once('\n').map_or(&text[..cut], |(lines, _)| lines);
    if of_whole(start) == Likeness::Text { Likeness::Text } else { Likeness::Table }
}

fn of_whole(text: &str) -> Likeness {
    // One number after a word, as in "route 66", reads as a table too.
    let is_convincing =
        |table: Table| table.entries.len() > 1 && table.skipped.len() <= MOST_SKIPPED;
    match source(text, &Reading::default()) {
        Ok(_) if seems_meant(text) || read(text, Column::Weight).is_ok_and(is_convincing) => {
            Likeness::Table
        }
        Err(fault) if seems_meant(text) => Likeness::Nearly(fault),
        _ => Likeness::Text,
    }
}

/// Whether it is a program's data with numbers in it, or half of its lines are like entries.
fn seems_meant(text: &str) -> bool {
    let sheet = Sheet::new(text, Column::Weight);
    // In a file of settings, what looks like a number is often a version.
    let is_version =
        |line: &str| items(line).any(|word| word.matches('.').count() > 1 && word.contains('"'));
    let lines = sheet.lines();
    let entries = || lines.iter().map(|line| line.text).filter(|line| !is_version(line));
    let pairs = entries().filter(|line| forms::begins_with_pair(line)).count();
    let rows = entries().filter(|line| is_like_a_row(line)).count();
    has_digit(text)
        && (forms::is_literal(&sheet)
            || 2 * pairs >= lines.len().max(1)
            || 2 * rows >= lines.len().max(3))
}

/// A few cells, of which one is a number.
fn is_like_a_row(line: &str) -> bool {
    let cells = line.split([' ', '\t', ',', ';', '|', '&']).filter(|cell| !cell.is_empty());
    let (all, numbers) = (cells.clone().count(), cells.filter(|cell| looks_numeric(cell)).count());
    all > 1 && numbers > 0 && all - numbers <= 2
}
