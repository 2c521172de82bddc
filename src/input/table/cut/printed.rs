//! Tables as programs and standards print them.

use itertools::Itertools;

use super::brackets::tokens;
use super::lines::{TextLine, is_rule, numbered, numbers_of, split_headings};
use crate::input::table::grid::{CellGrid, CellRow, Cut};
use crate::input::table::names::{self, is_one_character};
use crate::input::table::number::{is_bits, looks_numeric};
use crate::input::table::{ValueKind, vocabulary};
use crate::support::syntax::{has_digit, is_whole, leading_quoted, unquoted};

const MARKS: [char; 13] = [' ', '\t', ':', '=', ',', ';', '|', '(', ')', '[', ']', '>', '→'];

/// The same words on every line: `Symbol: a, Count: 5`, `The code for a is 01` or `freq[a] = 5`.
pub(super) fn labelled_lines(text: &str, _: ValueKind) -> Option<CellGrid> {
    let (headings, body) = split_headings(text);
    let [first, _, ..] = body[..] else { return None };
    let mut opening = first.text;
    for line in &body {
        let same = opening.chars().zip(line.text.chars()).take_while(|(a, b)| a == b);
        opening = &opening[..same.map(|(c, _)| c.len_utf8()).sum()];
    }
    let opening = opening.trim_end_matches(|c| !MARKS.contains(&c));
    let fields = body.iter().map(|line| fields(line, opening));
    let (labels, rows): (Vec<_>, Vec<_>) = fields.collect::<Option<_>>()?;
    let labels = labels.into_iter().all_equal_value().ok()?;

    // Without labels it is some other form. In "Symbol 1: 5" the label is part of the name.
    let is_label = |word: &str| word.chars().count() > 1 && vocabulary::is_heading(word);
    let labels_values = labels.iter().any(|it| is_label(it)) && first.text.contains([':', '=']);
    let is_call = opening.len() > 2 && opening.ends_with(['(', '[']);
    let are_numbered = rows.iter().all(|row: &CellRow| looks_numeric(row.cell(0)));
    let labels_symbols = (is_call || opening.split(MARKS).any(is_label)) && !are_numbered;
    let opens_alike = |line: &TextLine| !opening.is_empty() && line.text.starts_with(opening);
    let is_literal = text.trim_start().starts_with("[{");
    if !labels_values && !labels_symbols || is_literal || headings.iter().any(opens_alike) {
        return None;
    }
    let heading = Some(CellRow::new(first.number, ["symbol".into()].into_iter().chain(labels)));
    Some(CellGrid { heading, remarks: numbers_of(&headings), ..CellGrid::new(Cut::Records, rows) })
}

/// The words before each number, and a row of the symbol and those numbers.
fn fields(line: &TextLine, opening: &str) -> Option<(Vec<String>, CellRow)> {
    let rest = &line.text[opening.len()..];
    let symbol = leading_quoted(rest).unwrap_or(leading_symbol(rest, &MARKS)?);
    let after = &rest[symbol.len()..];
    if !after.starts_with(MARKS) {
        return None;
    }
    let (mut labels, mut cells, mut words) = (Vec::new(), vec![names::written(symbol)], Vec::new());
    let after = after.replace(['|', '>', '→'], " ");
    for word in tokens(&after, true).into_iter().filter(|word| !word.starts_with(MARKS)) {
        if looks_numeric(word) {
            labels.push(words.drain(..).join(" "));
            cells.push(word.trim_end_matches('.').into());
        } else if word == "%" || word == "/" {
            return None;
        } else {
            words.push(word);
        }
    }
    (!labels.is_empty()).then_some((labels, CellRow { line: line.number, cells }))
}

/// The text up to the first of `marks`, or that mark itself if it comes first.
fn leading_symbol<'a>(text: &'a str, marks: &[char]) -> Option<&'a str> {
    let first = text.chars().next()?.len_utf8();
    Some(&text[..text.find(marks).unwrap_or(text.len()).max(first)])
}

/// `'x' (120)  |010  2  [ 3]`: the character, its number, its code word in bits and in
/// hexadecimal, and the code length.
pub(super) fn code_listing(text: &str, kind: ValueKind) -> Option<CellGrid> {
    let row = |line: &TextLine| {
        let (rest, length) = line.text.trim().strip_suffix(']')?.rsplit_once('[')?;
        let (rest, _hexadecimal) = rest.trim_end().rsplit_once([' ', '\t'])?;
        let (name, bits) = rest.trim_end().rsplit_once([' ', '\t'])?;
        let (name, bits, length) = (name.trim(), bits.replace('|', ""), length.trim());
        let symbol = match name.strip_suffix(')').and_then(|name| name.rsplit_once('(')) {
            // A character that cannot be printed has only its number.
            Some(("", number)) => names::of_number(number)?,
            numbered => numbered.map_or(name, |(name, _)| name.trim()).into(),
        };
        let value = if kind == ValueKind::CodeWord { &bits } else { length };
        (is_whole(length) && is_whole(&bits)).then(|| CellRow::new(line.number, [&symbol, value]))
    };
    let (headings, body) = split_headings(text);
    let rows: Vec<_> = body.iter().map(row).collect::<Option<_>>()?;
    let fits = kind != ValueKind::Weight && !rows.is_empty();
    fits.then(|| CellGrid::new(Cut::Records, rows).with_remarks(numbers_of(&headings)))
}

/// A character's number on one line, and its code word on the next.
pub(super) fn numbered_code(text: &str, kind: ValueKind) -> Option<CellGrid> {
    const FIRST_PRINTABLE: u32 = ' ' as u32;
    let is_character =
        |text: &str| !is_bits(text) && text.parse().is_ok_and(|n: u32| n >= FIRST_PRINTABLE);
    let (headings, body) = split_headings(text);
    if kind != ValueKind::CodeWord || !body.iter().any(|line| is_character(line.text.trim())) {
        return None;
    }
    let row = |two: &[TextLine]| {
        let [number, code_word] = two else { return None };
        let row = CellRow::new(number.number, [&names::of_number(number.text)?, code_word.text]);
        is_bits(code_word.text.trim()).then_some(row)
    };
    let grid = CellGrid::new(Cut::Records, body.chunks(2).map(row).collect::<Option<_>>()?);
    let note = "read every other line as the number of a character";
    Some(grid.with_remarks(numbers_of(&headings)).with_note(note))
}

/// Code words as in Morse code: `E .`, `T,-.` or `A=--`.
pub(super) fn dots_and_dashes(text: &str, kind: ValueKind) -> Option<CellGrid> {
    if kind != ValueKind::CodeWord {
        return None;
    }
    let mut grid = CellGrid::new(Cut::Records, Vec::new());
    let lines = numbered(text);
    let is_indented = lines.iter().all(|line| line.text.starts_with(' '));
    for line in lines {
        let first_word = line.text.split(GAPS).find(|word| !word.is_empty()).unwrap_or_default();
        // A space that is printed as it is leaves its code word alone on the line.
        let of_space = bits(line.text.trim_matches(GAPS))
            .filter(|_| !is_indented && line.text.starts_with(' '))
            .map(|bits| vec![CellRow::new(line.number, ["␣", &bits])]);
        let may_be_heading = grid.rows.is_empty() && !is_one_character(first_word);
        if of_space.is_none() && may_be_heading && is_rule(&line.text.replace('|', "")) {
            continue;
        }
        match of_space.or_else(|| morse_entries(line)) {
            Some(rows) => grid.rows.extend(rows),
            None if may_be_heading && !has_digit(line.text) => grid.remarks.push(line.number),
            None => return None,
        }
    }
    (!grid.rows.is_empty()).then(|| grid.with_note("read a dot as 0 and a dash as 1"))
}

const GAPS: [char; 9] = [' ', '\t', ',', ';', ':', '=', '|', '{', '}'];

fn morse_entries(line: TextLine) -> Option<Vec<CellRow>> {
    let mut rows = Vec::new();
    let mut rest = line.text.trim_start_matches([' ', '|', '{']);
    while let Some(symbol) = leading_quoted(rest).or(leading_symbol(rest, &GAPS)) {
        rest = rest[symbol.len()..].trim_start_matches(GAPS).trim_start_matches("->").trim_start();
        let code_word = rest.split(GAPS).next()?;
        rows.push(CellRow::new(line.number, [symbol, &bits(unquoted(code_word))?]));
        rest = rest[code_word.len()..].trim_start_matches(GAPS);
    }
    Some(rows)
}

fn bits(code_word: &str) -> Option<String> {
    let bit = |mark| match mark {
        '.' | '·' | '•' | '∙' => Some('0'),
        '-' | '−' | '–' | '—' | '_' => Some('1'),
        _ => None,
    };
    code_word.chars().map(bit).collect::<Option<String>>().filter(|bits| !bits.is_empty())
}
