//! Telling titles, headings and footnotes from the entries of a table that runs down the page.
//!
//! A row that could be a mistyped entry is kept, so that it is refused with its line.

use std::ops::Range;

use itertools::Itertools;

use crate::input::table::Selection;
use crate::input::table::grid::{CellRow, Cut};
use crate::input::table::names::is_one_character;
use crate::input::table::number::looks_numeric;
use crate::input::table::vocabulary::{self, Keyword};
use crate::support::syntax::has_digit;

/// How far down a heading may stand, under titles that have numbers in them.
pub(super) const MOST_TITLES: usize = 6;

/// Where the Chinese, Japanese and Korean blocks of Unicode start.
const FIRST_CJK_CHARACTER: char = '\u{2e80}';

/// The rows that are entries.
pub(super) fn body(rows: &[CellRow], cut: Cut, selection: &Selection) -> Range<usize> {
    let width = rows.iter().rfind(|row| row.has_number()).map_or(0, CellRow::width);
    let mut body = match cut {
        Cut::Records | Cut::Values => return 0..rows.len(),
        // A heading such as "Symbol: Weight" has a line to itself, and no digit.
        Cut::Entries => {
            let is_heading =
                |two: &&[CellRow]| two[0].line != two[1].line && !has_digit(two[0].cell(1));
            rows.windows(2).take_while(is_heading).count().min(titles(rows, cut, width))..rows.len()
        }
        Cut::Csv => titles(rows, cut, width)..rows.len(),
        Cut::Delimited | Cut::Spaced => {
            let start = titles(rows, cut, width);
            let footnotes = rows[start..].iter().rev().take_while(|row| is_footnote(row, width));
            start..rows.len() - footnotes.count()
        }
    };
    for index in rows.iter().positions(|row| selection.insists_on(row.line)) {
        body = body.start.min(index)..body.end.max(index + 1);
    }
    body
}

/// How many rows at the top are titles and headings. Entries are `width` cells wide.
fn titles(rows: &[CellRow], cut: Cut, width: usize) -> usize {
    let symbols = || rows.iter().skip(1).filter(|row| row.has_number()).map(|row| row.cell(0));
    let all_symbols = |test: fn(&str) -> bool| {
        symbols().all(|name| test(name) || vocabulary::is(Keyword::Total, name))
    };
    let among_letters = all_symbols(is_one_character);
    let is_title = |index: &usize| match &rows[*index..] {
        // Among words, "Table 1" may be an entry. Among letters or `x1` and `x2`, it is not.
        [row, below @ ..] if row.has_number() => {
            let typical = below.get(below.len() / 2);
            let stands_out = typical.is_some_and(|typical| row.width() != typical.width());
            cut != Cut::Csv
                && row.is_numbered_title()
                && (stands_out || all_symbols(is_indexed_letter))
        }
        [row, next, ..] if next.has_number() && is_first_entry(row, next, among_letters) => false,
        rest => !is_like_an_entry(&rest[0], width),
    };

    // A title can hold a number, so a known heading overrules what is above it.
    let mut top = rows.iter().take(MOST_TITLES).take_while(|row| !is_one_character(row.cell(0)));
    let start = top.position(|row| !row.has_number() && row.known_headings() > 1).unwrap_or(0);
    let end = start + (start..rows.len()).take_while(is_title).count();

    // The entries start right under the heading, even if the first has no number.
    let heads_columns = |row: &CellRow| row.width() == width && !row.has_number();
    let is_known = |row: &CellRow| {
        let names_values = |cell: &String| cell.len() > 1 && vocabulary::is_heading(cell);
        let starts_well = vocabulary::is_heading(row.cell(0))
            || is_one_character(row.cell(0)) && !symbols().any(is_one_character);
        row.cells[1..].iter().any(names_values)
            || starts_well && vocabulary::is_heading(row.cell(1))
    };
    // Cut at its spaces, a second line of the title may happen to be as wide as the table.
    let may_be_entries = cut != Cut::Spaced || !among_letters;
    let mut heading = None;
    for (index, row) in rows[..end].iter().enumerate().filter(|(_, row)| row.width() > 1) {
        let is_entry = may_be_entries && heads_columns(row) && !is_known(row);
        if heading.is_some() && (is_entry || vocabulary::is_missing(row.cell(1))) {
            break;
        }
        heading = heads_columns(row).then_some(index);
    }
    heading.map_or(end, |index| index + 1)
}

fn is_indexed_letter(symbol: &str) -> bool {
    is_one_character(symbol.trim().trim_end_matches(|c: char| c.is_ascii_digit()))
}

fn is_footnote(row: &CellRow, width: usize) -> bool {
    let text = row.cells.join(" ");
    let is_sentence = !row.has_number() && text.split_whitespace().count() > 2;
    // A quote that is never closed swallows the rows after it, and they are no footnote.
    is_sentence && !text.contains('\n') && !(row.width() == width && is_like_an_entry(row, width))
}

/// Whether a row with no number is more like a mistyped entry than a title.
fn is_like_an_entry(row: &CellRow, width: usize) -> bool {
    let (symbol, values) = (row.cell(0).trim(), row.cells.get(1..).unwrap_or_default());
    // One Chinese character is a word, and may well be a heading.
    let is_letter = is_one_character(symbol) && symbol.starts_with(|c| c < FIRST_CJK_CHARACTER);
    match values {
        [] => is_letter || looks_numeric(symbol),
        [value] if is_broken_number(value.trim()) => true,
        _ if values.iter().any(|value| vocabulary::is_heading(value)) => false,
        [_] => is_letter && symbol != "#",
        _ if row.width() != width || vocabulary::is(Keyword::RowNumber, symbol) => false,
        [first, ..] => is_letter || vocabulary::is_missing(first),
    }
}

/// `4x5`, `~5`, `O.3` or `n/a`.
fn is_broken_number(cell: &str) -> bool {
    let letters = cell.chars().filter(|c| c.is_alphabetic()).count();
    cell.starts_with(|c: char| c.is_ascii_digit())
        || has_digit(cell) && letters <= 1 && !vocabulary::is_heading(cell)
        || vocabulary::is(Keyword::Missing, cell)
}

/// Whether the row above the `next` entry is one too, though it might pass for a heading.
fn is_first_entry(row: &CellRow, next: &CellRow, among_letters: bool) -> bool {
    let is_letter = |cell: &str| cell.len() == 1 && cell.starts_with(char::is_alphabetic);
    match [0, 1].map(|at| row.cell(at).trim()) {
        // `a5`, or `rain 5` where the other rows have commas. But `Q1` is a title.
        [cell, ""] => {
            let before = cell.trim_end_matches(|c: char| c.is_ascii_digit() || c == '.');
            let symbol = before.trim_end_matches([' ', '\t', ',', ';', ':', '=']);
            let is_name = !among_letters && symbol != before && !symbol.contains(' ');
            let is_title = vocabulary::is(Keyword::Title, symbol) || before == "Q";
            looks_numeric(&cell[before.len()..])
                && (is_one_character(symbol) || is_name)
                && !is_title
        }
        // An unknown, in `e x`, or in `A p` above `B 0.2`. But `x p` is a heading.
        [symbol, value] => {
            let is_listed = matches!([symbol, next.cell(0).trim()], ["a", "b"] | ["A", "B"]);
            let is_x = value == "x" && row.width() == 2 && !vocabulary::is_heading(symbol);
            is_letter(symbol) && is_letter(value) && (is_listed || is_x)
        }
    }
}
