//! Telling titles, headings and footnotes from the entries of a table that runs down the page.
//!
//! A row that could be a mistyped entry is kept, to be refused with its line.

use super::grid::{Gaps, JOINTS, Row};
use super::names::is_one_character;
use super::number::{has_digit, looks_numeric};
use super::vocabulary::{self, Word};

/// How far down a heading may stand, under titles that have numbers in them.
const MOST_TITLES: usize = 6;

/// Where the Chinese, Japanese and Korean blocks of Unicode start.
const FIRST_CJK_CHARACTER: char = '\u{2e80}';

/// How many rows at the top are titles and headings.
pub(super) fn leading(rows: &[Row], gaps: Gaps) -> usize {
    let usual_width = rows.iter().rfind(|row| row.has_number()).map_or(0, Row::width);
    let middle_width = rows.get(rows.len() / 2).map_or(0, Row::width);
    let symbols = || {
        let names = rows.iter().skip(1).filter(|row| row.has_number()).map(|row| row.cell(0));
        names.filter(|name| !vocabulary::is(Word::Total, name))
    };
    let among_letters = symbols().all(is_one_character);
    let among_no_words = !symbols().any(is_word);
    let is_title = |index: &usize| {
        let row = &rows[*index];
        if row.has_number() {
            vocabulary::is(Word::Title, row.cell(0))
                && (among_no_words || row.width() > middle_width)
        } else {
            let next = rows.get(index + 1).filter(|next| next.has_number());
            let is_first_entry =
                |next| is_uncut_entry(row, among_letters) || has_unknown(row, next);
            !is_like_an_entry(row, usual_width) && !next.is_some_and(is_first_entry)
        }
    };

    // A title can hold a number, so a known heading overrules what is above it.
    let mut top = rows.iter().take(MOST_TITLES).take_while(|row| !is_one_character(row.cell(0)));
    let start = top.position(|row| !row.has_number() && row.known_headings() > 1).unwrap_or(0);
    let end = start + (start..rows.len()).take_while(is_title).count();

    // The entries begin right under the heading, even if the first has no number.
    let heads_columns = |row: &Row| row.width() == usual_width && !row.has_number();
    let is_known = |row: &Row| {
        row.cells.iter().take(2).all(|cell| vocabulary::is_heading(cell))
            || row.cells[1..].iter().any(|cell| cell.len() > 1 && vocabulary::is_heading(cell))
            || is_one_character(row.cell(0))
                && vocabulary::is_heading(row.cell(1))
                && !symbols().any(is_one_character)
    };
    // Cut at its spaces, a second line of the title may happen to be as wide as the table.
    let could_be_symbol =
        |row: &Row| gaps == Gaps::Marked || !among_letters || row.cell(0) == "EOF";
    let mut heading = None;
    for (index, row) in rows[..end].iter().enumerate().filter(|(_, row)| row.width() > 1) {
        let is_entry = heads_columns(row) && could_be_symbol(row) && !is_known(row);
        if heading.is_some() && (is_entry || is_missing(row.cell(1))) {
            break;
        }
        heading = heads_columns(row).then_some(index);
    }
    heading.map_or(end, |index| index + 1)
}

/// Not a letter or `x1`. Among words, "Table 1" may be an entry.
fn is_word(symbol: &str) -> bool {
    !is_one_character(symbol.trim().trim_end_matches(|c: char| c.is_ascii_digit()))
}

/// How many rows at the bottom are footnotes.
pub(super) fn trailing(rows: &[Row]) -> usize {
    let usual_width = rows.iter().rfind(|row| row.has_number()).map_or(0, Row::width);
    let is_footnote = |row: &&Row| {
        let text = row.cells.join(" ");
        let is_sentence = !row.has_number() && text.split_whitespace().count() > 2;
        let is_entry = row.width() == usual_width && is_like_an_entry(row, usual_width);
        // A quote that is never closed swallows the rows after it, and they are no footnote.
        !text.contains('\n') && (is_sentence && !is_entry || row.cell(0).starts_with("# "))
    };
    rows.iter().rev().take_while(is_footnote).count()
}

/// Whether a row that has no number beside a symbol is more like a broken entry than a title.
fn is_like_an_entry(row: &Row, usual_width: usize) -> bool {
    let (symbol, values) = (row.cell(0).trim(), row.cells.get(1..).unwrap_or_default());
    // One Chinese character is a word, and may well be a heading.
    let is_letter = is_one_character(symbol) && symbol.starts_with(|c| c < FIRST_CJK_CHARACTER);
    match values {
        [] => is_letter || looks_numeric(symbol),
        [value] if is_broken_number(value) => true,
        _ if values.iter().any(|value| vocabulary::is_heading(value)) => false,
        [_] => is_letter && symbol != "#",
        _ if row.width() != usual_width || vocabulary::is(Word::RowNumber, symbol) => false,
        // Further along, a word such as "one" is more likely part of a title.
        [first, ..] => {
            let is_sign = |cell: &&String| !cell.chars().all(char::is_alphabetic);
            is_letter
                || is_missing(first)
                || values.iter().filter(is_sign).any(|cell| is_missing(cell))
        }
    }
}

/// `a5`, or among words `rain 5` where the other rows have commas. But `Q1` is a title.
fn is_uncut_entry(row: &Row, among_letters: bool) -> bool {
    let [cell] = &row.cells[..] else { return false };
    let Some(digits) = cell.find(|c: char| c.is_ascii_digit() || c == '.') else { return false };
    let (before, value) = cell.split_at(digits);
    let symbol = before.trim().trim_end_matches(JOINTS);
    let is_name = !among_letters && before.ends_with(JOINTS) && !symbol.contains(' ');
    let is_title = vocabulary::is(Word::Title, symbol) || before == "Q";
    looks_numeric(value) && (is_one_character(symbol) || is_name) && !is_title
}

/// `e x`, or `A p` above `B 0.2`. But `x p` is a heading.
fn has_unknown(row: &Row, next: &Row) -> bool {
    let [symbol, value] = [0, 1].map(|at| row.cell(at).trim());
    let is_letter = |cell: &str| cell.len() == 1 && cell.starts_with(char::is_alphabetic);
    let is_listed = matches!([symbol, next.cell(0).trim()], ["a", "b"] | ["A", "B"]);
    let is_x = value == "x" && row.width() == 2 && !vocabulary::is_heading(symbol);
    is_letter(symbol) && is_letter(value) && (is_listed || is_x)
}

/// `4x5`, `~5`, `O.3` or `n/a`.
fn is_broken_number(cell: &str) -> bool {
    let cell = cell.trim();
    let letters = cell.chars().filter(|c| c.is_alphabetic()).count();
    cell.starts_with(|c: char| c.is_ascii_digit())
        || has_digit(cell) && letters <= 1 && !vocabulary::is_heading(cell)
        || vocabulary::is(Word::Missing, cell)
}

/// Whether a cell holds what people and spreadsheets write when they have no value.
pub(super) fn is_missing(cell: &str) -> bool {
    cell.trim().chars().count() > 1 && vocabulary::is(Word::Missing, cell)
}
