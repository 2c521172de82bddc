//! Symbols and values by turns, with no columns and no `:` or `=`: `a 5, b 3`, `a - 5`, `a(5)` or
//! `5 a, 3 b`.

use itertools::Itertools;

use super::Fit;
use crate::input::table::items::{Listing, items};
use crate::input::table::names::is_one_character;
use crate::input::table::number::looks_numeric;
use crate::input::table::sheet::{Line, numbers_of};
use crate::input::table::{Column, Entry, Sheet, Table, titles};

pub(super) fn read(sheet: &Sheet) -> Fit {
    let Listing { headings, lines } = Listing::of(sheet)?;
    if headings.iter().any(|heading| is_broken_entry(heading.text)) {
        return None;
    }
    let entries = match lines.iter().map(digit_symbols).collect::<Option<Vec<_>>>() {
        Some(rows) => rows.concat(),
        None if headings.last().is_some_and(|it| repeats_itself(it) || heads_cells(it, &lines)) => {
            return None;
        }
        None => named_symbols(&lines)?,
    };
    let mut table = Table::of(entries).skipping(numbers_of(&headings));
    if lines.iter().all(|line| unjoined(line.text).trim() == line.text.trim()) {
        table.note_shared_lines();
    }
    (!table.entries.is_empty()).then_some(Ok(table))
}

/// "a - ?" has no digit, but it is no heading.
fn is_broken_entry(line: &str) -> bool {
    match &items(&unjoined(line), Column::Weight)[..] {
        [symbol, .., value] => {
            titles::is_missing(value)
                || is_one_character(symbol) && unjoined(line).trim() != line.trim()
        }
        _ => false,
    }
}

/// Such a heading stands over columns side by side, which are read down and not across.
fn repeats_itself(heading: &Line) -> bool {
    !items(&heading.text.replace('|', " "), Column::Weight).iter().all_unique()
}

/// Under `symbol,count,grade,rank`, the row `a,5,B,2` is one entry.
fn heads_cells(heading: &Line, lines: &[Line]) -> bool {
    [",", ";", "\t", "|", "  "].into_iter().any(|delimiter| {
        let cells =
            |line: &Line| line.text.split(delimiter).filter(|cell| !cell.trim().is_empty()).count();
        cells(heading) > 3 && lines.iter().all(|line| cells(line) == cells(heading))
    })
}

/// `1 0.5, 2 0.3`. Only the commas show that the digits are symbols.
pub(super) fn digit_symbols(line: &Line) -> Option<Vec<Entry>> {
    let mut entries = Vec::new();
    for group in line.text.split(';').flat_map(|part| part.split(", ")) {
        let (symbol, value) =
            group.split_whitespace().filter(|&word| word != "-").collect_tuple()?;
        if symbol.parse::<u32>().is_err() || !looks_numeric(value) || value.ends_with(',') {
            return None;
        }
        entries.push(Entry::new(line.number, symbol, value));
    }
    (entries.len() > 1).then_some(entries)
}

fn named_symbols(lines: &[Line]) -> Option<Vec<Entry>> {
    let rows = lines.iter().map(by_turns).collect::<Option<Vec<_>>>()?;
    let fits = if lines.len() == 1 {
        true
    } else if rows.iter().any(|row| row.len() > 1) {
        // Over several lines, "cat 5 noun 1" is more likely one entry with extra columns.
        rows.iter().flatten().all(|entry| is_one_character(&entry.written))
    } else {
        // With nothing to join them, a symbol and a value on each line are columns.
        lines.iter().all(|line| unjoined(line.text).trim() != line.text.trim())
    };
    fits.then(|| rows.concat())
}

fn by_turns(line: &Line) -> Option<Vec<Entry>> {
    let mut items = items(&unjoined(line.text), Column::Weight);
    items.retain(|item| item != "=" && item != ":");
    if items.len() % 2 == 1 {
        return None;
    }
    let value_comes_first = items.first().is_some_and(|item| looks_numeric(item));
    let mut entries = Vec::new();
    for (first, second) in items.iter().tuples() {
        let (symbol, value) = if value_comes_first { (second, first) } else { (first, second) };
        if looks_numeric(symbol) || !looks_numeric(value) {
            return None;
        }
        entries.push(Entry::new(line.number, symbol, value));
    }
    Some(entries)
}

/// Makes a space of whatever joins a symbol to its value in `A - 5`, `A-5`, `A(5)` or `(A, 5)`.
fn unjoined(line: &str) -> String {
    let has_brackets = line.matches(['(', '（']).count() == line.matches([')', '）']).count();
    let ends_symbol = |c: char| c.is_alphabetic() || "␣'\"".contains(c);
    let mut plain = String::new();
    for (earlier, before, c, after) in format!("  {line} ").chars().tuple_windows() {
        let stands_alone = before == ' ' && after == ' ' && ends_symbol(earlier);
        let is_between = ends_symbol(before) && !earlier.is_numeric() && after.is_numeric();
        let is_dash = "-–—".contains(c) && (stands_alone || is_between);
        plain.push(if is_dash || has_brackets && "()（）".contains(c) { ' ' } else { c });
    }
    plain
}
