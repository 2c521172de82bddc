//! Code words in dots and dashes, as in Morse code: `E .`, `T,-.` or `A=--`.

use super::Fit;
use crate::input::table::names::{self, is_one_character};
use crate::input::table::sheet::Line;
use crate::input::table::{Column, Entry, Sheet, Table, grid};

const DOTS: &str = ".·•∙";
const DASHES: &str = "-−–—_";
const GAPS: [char; 9] = [' ', '\t', ',', ';', ':', '=', '|', '{', '}'];

pub(super) fn read(sheet: &Sheet) -> Fit {
    if sheet.column != Column::Code {
        return None;
    }
    let mut table = Table::default();
    let lines = sheet.lines();
    let is_indented = lines.iter().all(|line| line.text.starts_with(' '));
    for line in lines {
        // A space that is printed as it is leaves its code word alone on the line.
        if !is_indented
            && line.text.starts_with(' ')
            && let Some(bits) = bits(line.text.trim_matches(GAPS))
        {
            table.entries.push(Entry::new(line.number, "␣", &bits));
            continue;
        }
        let first_word = line.text.split(GAPS).find(|word| !word.is_empty()).unwrap_or_default();
        let is_at_top = table.entries.is_empty();
        if is_at_top && first_word.len() > 1 && grid::is_rule(&line.text.replace('|', "")) {
            continue;
        }
        match entries_on(line) {
            Some(entries) => table.entries.extend(entries),
            None if is_at_top && is_heading(line.text, first_word) => {
                table.skipped.push(line.number);
            }
            None => return None,
        }
    }
    table.notes.push("took a dot for 0 and a dash for 1".into());
    (!table.entries.is_empty()).then_some(Ok(table))
}

fn is_heading(line: &str, first_word: &str) -> bool {
    !is_one_character(first_word) && !line.contains(char::is_numeric)
}

fn entries_on(line: Line) -> Option<Vec<Entry>> {
    let mut entries = Vec::new();
    let mut rest = line.text.trim_start_matches([' ', '|', '{']);
    while let Some(first) = rest.chars().next() {
        // A symbol's first character can be anything, even a comma.
        let tail = rest[first.len_utf8()..].split(GAPS).next()?;
        let symbol = names::leading_quoted(rest).unwrap_or(&rest[..first.len_utf8() + tail.len()]);
        rest = rest[symbol.len()..].trim_start_matches(GAPS);
        rest = rest.trim_start_matches("->").trim_start();
        let code_word = rest.split(GAPS).next()?;
        entries.push(Entry::new(line.number, symbol, &bits(names::unquoted(code_word))?));
        rest = rest[code_word.len()..].trim_start_matches(GAPS);
    }
    Some(entries)
}

fn bits(code_word: &str) -> Option<String> {
    let mut bits = String::new();
    for mark in code_word.chars() {
        match mark {
            _ if DOTS.contains(mark) => bits.push('0'),
            _ if DASHES.contains(mark) => bits.push('1'),
            _ => return None,
        }
    }
    (!bits.is_empty()).then_some(bits)
}
