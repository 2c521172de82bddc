//! Cells with only spaces between them.

use itertools::Itertools;

use super::lines::{TextLine, numbered};
use crate::input::table::names::is_one_character;
use crate::input::table::number::looks_numeric;
use crate::input::table::{CellRow, Selection};
use crate::support::syntax::{after_sign, has_sign, leading_quoted};

pub(super) fn rows(text: &str, selection: &Selection) -> Vec<CellRow> {
    let row = |line: TextLine| CellRow::new(line.number, words(line.text));
    let mut rows = numbered(text).into_iter().map(row).collect_vec();
    take_out_signs(&mut rows);
    join_names(&mut rows, selection);
    // A data frame is printed with no heading over its row numbers.
    if let [heading, first, ..] = &mut rows[..]
        && text.starts_with(' ')
        && !heading.has_number()
        && heading.width() + 1 == first.width()
        && first.cell(0) == "0"
    {
        heading.cells.insert(0, String::new());
    }
    rows
}

/// The words of a line, where a quoted string is one word.
fn words(line: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    let mut rest = line.trim_start();
    while let Some(mut word) = rest.split_whitespace().next() {
        // A quote that stands alone is a symbol, unless it opens a quoted space.
        if let Some(quoted) = leading_quoted(rest)
            && quoted.len() > word.len()
            && (quoted.chars().count() == 3 || word.chars().count() > 1)
        {
            word = quoted;
        }
        rest = rest[word.len()..].trim_start();
        // "45 %" is one number, but in "5 % 3" the sign is a symbol.
        match words.last_mut() {
            Some(number) if word == "%" && looks_numeric(number) => number.push('%'),
            _ => words.push(word.into()),
        }
    }
    words
}

/// Takes out what every entry has after its symbol, as in `a - 5 3` or `a: 5 3`.
fn take_out_signs(rows: &mut [CellRow]) {
    let is_sign = |word: &str| ["-", "–", "—"].contains(&word) || after_sign(word) == Some("");
    let has_colon = |row: &CellRow| row.cell(0).len() > 1 && row.cell(0).ends_with(':');
    let entries = || rows.iter().filter(|row| row.has_number());
    let all_have_signs = entries().all(|row| is_sign(row.cell(1)));
    let all_have_colons = entries().all(has_colon);
    for row in rows {
        if all_have_signs && is_sign(row.cell(1)) {
            row.cells.remove(1);
        } else if all_have_colons && has_colon(row) {
            row.cells[0].pop();
        }
    }
}

/// Makes one cell of a name such as "light rain", unless its words may be columns of their own.
fn join_names(rows: &mut [CellRow], selection: &Selection) {
    let words = |row: &CellRow| row.cells.iter().take_while(|cell| !looks_numeric(cell)).count();
    let entries = rows.iter().filter(|row| row.has_number() && !row.is_numbered_title());
    let entries = entries.collect_vec();
    let Some(first) = entries.first() else { return };
    let chosen = selection.columns.iter().flat_map(|pair| &pair.0).filter_map(|name| name.index());
    let are_columns = entries.iter().map(|row| words(row)).all_equal()
        && (entries.iter().any(|row| is_one_character(row.cell(0)))
            || entries.iter().any(|row| row.numbers() + words(row) < row.width())
            || rows.iter().any(|row| row.line < first.line && row.width() == first.width())
            || chosen.max().is_some_and(|last| last > first.numbers()));
    for row in rows.iter_mut().filter(|row| !are_columns && row.has_number()) {
        let words = words(row);
        let is_word = |cell: &String| cell.starts_with(char::is_alphabetic) && !has_sign(cell);
        if words > 1 && !is_one_character(row.cell(0)) && row.cells[..words].iter().all(is_word) {
            let name = row.cells[..words].join(" ");
            row.cells.splice(..words, [name]);
        }
    }
}

/// The parts of `a:5`, `a,5` or `a 5`.
pub(super) fn letter_and_number(cell: &str) -> Option<(&str, &str)> {
    const JOINTS: [char; 6] = [' ', '\t', ',', ';', ':', '='];
    let (symbol, value) = cell.trim().split_once(JOINTS)?;
    let value = value.trim_start_matches(JOINTS);
    let fits = symbol.chars().count() == 1 && !looks_numeric(symbol) && looks_numeric(value);
    fits.then_some((symbol, value))
}
