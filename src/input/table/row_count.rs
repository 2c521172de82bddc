//! A first line that says how many entries follow, as in the input files of many assignments.

use itertools::Itertools;

use super::items::SIGNS;
use super::number::{has_digit, is_whole, tidy};
use super::sheet::{Line, Sheet, split_headings};
use super::vocabulary::{self, Word};
use super::{Column, Naming, Table};
use crate::input::{Error, Result};

/// A shorter column of bare values too easily begins with its own length by chance.
const FEWEST_TO_BE_SURE: usize = 10;

/// Reads the sheet with `read`, and without its first number if that counts the entries.
pub(super) fn read_past(sheet: &Sheet, read: fn(&Sheet) -> Result<Table>) -> Result<Table> {
    let lines = sheet.lines();
    let (_, body) = split_headings(&lines);
    let [first, second, ..] = body else { return read(sheet) };
    let Some(count) = count_on(first, second) else { return read(sheet) };
    let (line, noun) = (first.number, sheet.column.noun());
    let stands_alone = !first.text.contains(char::is_alphabetic);

    let mut rest = match read(&sheet.without_line(line)) {
        Ok(rest) => rest,
        // With or without the count, the fault to mend is the one further down.
        Err(fault) => return read(sheet).map_err(|_| fault),
    };
    if rest.entries.len() != count
        && let Some(list) = as_one_list(sheet, line, count, read)
    {
        rest = list;
    }
    let entries = rest.entries.len();
    if entries != count {
        let whole = read(sheet);
        let is_read = whole.as_ref().is_ok_and(|whole| !whole.skipped.contains(&line));
        if stands_alone && rest.naming != Naming::Bare && !is_read {
            let cause = format!(
                "{count} has no symbol, and does not count the {entries} entries after it; for a \
                 space, write the word space before it, or else take the line out"
            );
            return Err(Error::on_line(line, cause));
        }
        return whole;
    }

    let is_column = rest.naming == Naming::Bare && rest.entries.iter().map(|e| e.line).all_unique();
    let could_be_code_word =
        sheet.column == Column::Code && first.text.trim().chars().all(|c| "01".contains(c));
    if stands_alone && is_column && (count < FEWEST_TO_BE_SURE || could_be_code_word) {
        let mut whole = read(sheet)?;
        if whole.naming == Naming::Bare {
            whole.notes.push(format!(
                "took {count} on line {line} for a {noun}; if it only counts the rest, take it out"
            ));
        }
        return Ok(whole);
    }
    rest.notes.push(format!("took {count} on line {line} for the number of symbols"));
    Ok(rest)
}

/// A block of numbers under `line` has no symbols in it, if it has as many as that line says.
fn as_one_list(
    sheet: &Sheet,
    line: usize,
    count: usize,
    read: fn(&Sheet) -> Result<Table>,
) -> Option<Table> {
    let below = sheet.lines().into_iter().filter(|below| below.number > line);
    let list = below.map(|line| line.text).join(" ");
    let table = read(&Sheet { text: "\n".repeat(line) + &list, ..sheet.clone() }).ok()?;
    (table.naming == Naming::Bare && table.entries.len() == count).then_some(table)
}

/// The number in `26`, `26,,`, `26 symbols` or `Number of symbols: 26`.
fn count_on(line: &Line, next: &Line) -> Option<usize> {
    let text = tidy(line.text.trim_end_matches([',', ';']));
    let words = text.split([' ', ':', '=']).filter(|word| !word.is_empty());
    let (numbers, label): (Vec<_>, Vec<_>) = words.partition(|word| is_whole(word));
    let [count] = numbers[..] else { return None };
    let is_plural = |word: &str| word.len() > 5 && word.ends_with('s');
    let is_labelled =
        label.iter().any(|word| is_plural(word) && vocabulary::is(Word::Symbol, word));
    // "n = 3" would be an entry among pairs.
    let is_setting = matches!(label[..], [name] if vocabulary::is(Word::RowCount, name))
        && text.contains(SIGNS)
        && !next.text.contains(SIGNS);
    if label.iter().any(|word| has_digit(word)) {
        return None;
    }
    // In "5 ," the comma is a symbol.
    let is_count = is_labelled
        || is_setting
        || text == count && !line.text.trim().contains(char::is_whitespace);
    count.parse().ok().filter(|_| is_count && !count.starts_with('0'))
}
