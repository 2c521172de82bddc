//! The same words on every line, as a program prints them: `Symbol: a, Count: 5, Code: 010`,
//! `The code for 'a' is 010` or `freq[a] = 5`.

use itertools::Itertools;

use super::{Fit, columns};
use crate::input::table::grid::Row;
use crate::input::table::names::{self, is_one_character};
use crate::input::table::number::looks_numeric;
use crate::input::table::sheet::{Line, numbers_of, split_headings};
use crate::input::table::{Sheet, vocabulary};

const MARKS: [char; 13] = [' ', '\t', ':', '=', ',', ';', '|', '(', ')', '[', ']', '>', '→'];

pub(super) fn read(sheet: &Sheet) -> Fit {
    let lines = sheet.lines();
    let (headings, body) = split_headings(&lines);
    if body.len() < 2 {
        return None;
    }
    let opening = common_opening(body);
    let opens_alike = |line: &Line| !opening.is_empty() && line.text.starts_with(opening);
    if headings.iter().any(opens_alike) {
        return None;
    }
    let (labels, first) = fields(&body[0], opening)?;
    let mut rows = vec![first];
    for line in &body[1..] {
        let (its_labels, row) = fields(line, opening)?;
        if its_labels != labels {
            return None;
        }
        rows.push(row);
    }

    // Without labels it is some other form. In "Symbol 1: 5" the label is part of the name.
    let is_label = |word: &str| word.chars().count() > 1 && vocabulary::is_heading(word);
    let has_sign = body[0].text.contains([':', '=']);
    let labels_values = labels.iter().any(|label| is_label(label)) && has_sign;
    let is_call = opening.len() > 2 && opening.ends_with(['(', '[']);
    let are_numbered = rows.iter().all(|row| looks_numeric(row.cell(0)));
    let labels_symbols = (is_call || opening.split(MARKS).any(is_label)) && !are_numbered;
    if !labels_values && !labels_symbols {
        return None;
    }
    let cells = ["symbol".into()].into_iter().chain(labels).collect();
    let table = columns::under(Some(&Row { line: body[0].number, cells }), &rows, sheet.column);
    Some(Ok(table.skipping(numbers_of(headings))))
}

/// The whole words that every line begins with.
fn common_opening<'a>(lines: &[Line<'a>]) -> &'a str {
    let mut opening = lines[0].text;
    for line in lines {
        let same = opening.chars().zip(line.text.chars()).take_while(|(a, b)| a == b);
        opening = &opening[..same.map(|(c, _)| c.len_utf8()).sum()];
    }
    opening.trim_end_matches(|c| !MARKS.contains(&c))
}

/// The words before each number, and a row of the symbol and those numbers.
fn fields(line: &Line, opening: &str) -> Option<(Vec<String>, Row)> {
    let rest = &line.text[opening.len()..];
    let first = rest.chars().next()?;
    let symbol = match names::leading_quoted(rest) {
        Some(quoted) => quoted,
        None if MARKS.contains(&first) => &rest[..first.len_utf8()],
        None => rest.split(MARKS).next()?,
    };
    let after = &rest[symbol.len()..];
    // A comma between digits may be a decimal mark, and a padded symbol is no space.
    let has_inner_comma = after
        .chars()
        .tuple_windows()
        .any(|(a, b, c): (char, char, char)| a.is_numeric() && b == ',' && c.is_numeric());
    if has_inner_comma || !after.starts_with(MARKS) {
        return None;
    }

    let (mut labels, mut cells) = (Vec::new(), vec![names::written(symbol)]);
    let mut words = Vec::new();
    for word in after.split(MARKS).filter(|word| !word.is_empty()) {
        if looks_numeric(word) {
            labels.push(words.drain(..).join(" "));
            cells.push(word.trim_end_matches('.').into());
        } else if is_one_character(word) && word.starts_with(['%', '/']) {
            return None;
        } else {
            words.push(word);
        }
    }
    (!labels.is_empty()).then_some((labels, Row { line: line.number, cells }))
}
