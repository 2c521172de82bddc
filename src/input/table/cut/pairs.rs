//! Pairs: `a:45, b:13`, `a=45 b=13` or `a --> 0`, on any number of lines.
//!
//! A symbol's first character can be anything, so a comma or a colon needs no quotes.

use super::delimited::is_latex;
use super::lines::{TextLine, is_rule, numbered};
use crate::input::Error;
use crate::input::table::grid::{CellGrid, CellRow, Cut};
use crate::input::table::number::{is_number, looks_numeric};
use crate::input::table::{Selection, ValueKind, names, vocabulary};
use crate::support::syntax::{
    SEPARATORS, after_sign, has_digit, has_sign, is_gap, leading_quoted, unquoted,
};
use crate::support::text::quoted;

/// Bounds the search for the bracket that ends `P(X=a)`.
const LONGEST_EVENT: usize = 64;

/// Each link of `a=b=c=1` is searched to the end of the chain, so that has a bound too.
const LONGEST_CHAIN: usize = 1024;

/// Nothing but two or more pairs, each with a number.
pub(super) fn well_formed(text: &str, kind: ValueKind) -> Option<CellGrid> {
    let grid = cut(text, kind)?;
    let is_entry = |row: &CellRow| is_number(row.cell(1));
    let is_whole = grid.fault.is_none() && grid.remarks.is_empty() && grid.rows.len() > 1;
    (is_whole && grid.rows.iter().all(is_entry)).then_some(grid)
}

/// Pairs, if at least half of the lines with a digit start with one.
pub(super) fn cut(text: &str, kind: ValueKind) -> Option<CellGrid> {
    let text = with_short_arrows(text);
    let lines = numbered(&text);
    let fits = if let [only] = lines[..] {
        Pair::at_start(only.text, Gap::Separator).is_some_and(|pair| !pair.symbol.is_empty())
    } else {
        let pairs = lines.iter().filter(|line| starts_with_pair(line.text)).count();
        pairs > 0 && 2 * pairs >= lines.iter().filter(|line| has_digit(line.text)).count()
    };
    if !fits || is_latex(&text) {
        return None;
    }
    // If no line is pairs alone, the signs may only follow the first of several columns.
    let grid = grid(&lines, kind);
    (lines.len() == 1 || text.contains(", ") || grid.rows.iter().any(CellRow::has_number))
        .then_some(grid)
}

fn starts_with_pair(line: &str) -> bool {
    let pair = Pair::at_start(without_label(line), Gap::Separator);
    pair.is_some_and(|pair| !pair.symbol.is_empty() && has_digit(pair.last_of_chain().value))
}

/// Writes a long arrow such as `-->` as one sign. Its length is taken from a line whose symbol
/// cannot be mistaken for a part of it.
fn with_short_arrows(text: &str) -> String {
    let mut plain_lines = text.lines().filter(|line| !line.starts_with(['<', '-', '=', '>']));
    let arrow = plain_lines.find_map(|line| {
        let head = line.find('>')?;
        let tail = line[..head].trim_end_matches(['<', '-', '=']).len();
        Some(&line[tail..=head])
    });
    match arrow {
        Some(arrow) if arrow.len() > 2 => text.replace(arrow, "→"),
        _ => text.into(),
    }
}

fn grid(lines: &[TextLine], kind: ValueKind) -> CellGrid {
    let mut grid = CellGrid::new(Cut::Entries, Vec::new());
    let mut last_line = 0;
    for line in lines {
        let mut rows = Vec::new();
        match read_line(line, &mut rows) {
            Ok(()) => {
                // A line break that is printed as a symbol leaves an empty line before its sign.
                if rows[0].cells[0].is_empty() && line.number > last_line + 1 {
                    rows[0].cells[0] = r"\n".into();
                }
                grid.rows.extend(rows);
            }
            Err(_) if is_rule(line.text) => {}
            Err(unread) if lines.len() > 1 && is_prose(line.text, unread, &grid.rows) => {
                grid.remarks.push(line.number);
            }
            Err(unread) => {
                let (unread, noun) = (quoted(unread.trim()), kind.noun());
                let cause =
                    format!("cannot read {unread}; write each symbol with its {noun}, like a:1");
                let mut fault = Error::on_line(line.number, cause);
                match lines.len() {
                    1 => grid.rows = rows,
                    _ => fault = fault.or_flag(Selection::LINES_ADVICE),
                }
                grid.fault.get_or_insert(fault);
            }
        }
        last_line = line.number;
    }
    grid
}

/// Whether a line that is no list of pairs is a title or a remark, and not a mistake.
fn is_prose(line: &str, unread: &str, rows_above: &[CellRow]) -> bool {
    let is_gap = |c: char| c.is_whitespace() || ":=,".contains(c);
    let first_word = line.trim_start().split(is_gap).next().unwrap_or_default();
    let is_entry = Pair::at_start(line, Gap::Separator)
        .is_some_and(|pair| !pair.symbol.contains(' ') && looks_numeric(pair.value));
    let is_word = first_word.chars().count() > 1
        && !names::is_one_character(first_word)
        && !looks_numeric(line);
    let is_sentence = unread.split_whitespace().count() > 2;
    let holds_data = line.contains(['{', '[']) && has_digit(line);
    !is_entry && !holds_data && is_word && (rows_above.is_empty() || is_sentence)
}

/// Adds a row for each pair of a line. The error is the part that could not be read.
fn read_line<'a>(line: &TextLine<'a>, rows: &mut Vec<CellRow>) -> Result<(), &'a str> {
    let (mut rest, mut gap) = (without_label(line.text), Gap::Separator);
    while !rest.trim().is_empty() {
        let mut pair = Pair::at_start(rest, gap).ok_or(rest)?;
        let mut symbols = vec![pair.symbol];
        while let Some(next) = pair.next_in_chain() {
            symbols.push(next.symbol);
            pair = next;
        }
        for symbol in symbols {
            rows.push(CellRow::new(line.number, [&names::written(symbol), pair.value]));
        }
        (rest, gap) = past_gap(past_remark(pair.rest));
    }
    Ok(())
}

/// Without the label in "Frequencies: a=5, b=3".
fn without_label(line: &str) -> &str {
    if let Some((label, list)) = line.split_once([':', '：'])
        && label.chars().count() > 2
        && !has_digit(label)
        && vocabulary::is_heading(label)
        && let Some(pair) = Pair::at_start(list.trim_start(), Gap::Space)
        && !pair.symbol.is_empty()
        && !looks_numeric(pair.symbol.trim_end_matches(SEPARATORS))
        && has_digit(pair.last_of_chain().value)
    {
        return list.trim_start();
    }
    line
}

/// Skips the "(50%)" in "a: 5 (50%)", the unit in "a: 5 times", and the "and" in "a:5 and b:3".
fn past_remark(text: &str) -> &str {
    if ["time", "times", "occurrences", "bit", "bits"].contains(&text.trim()) {
        return "";
    }
    let bracketed = text.strip_prefix(" (").and_then(|inside| inside.split_once(')'));
    let next = match bracketed {
        Some((remark, next)) if !has_sign(remark) => Some(next),
        _ => text.trim_start_matches(',').strip_prefix(" and "),
    };
    next.filter(|next| after_sign(next.trim_start()).is_none()).unwrap_or(text)
}

/// What sets a pair apart from the one before. Only after a separator may a symbol hold spaces.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Gap {
    Separator,
    Space,
}

fn past_gap(text: &str) -> (&str, Gap) {
    match text.trim_start().strip_prefix(SEPARATORS) {
        // In "a:1 ,:2" the comma is the next symbol, and in "a:1,::2" it is a separator.
        Some(rest) if !(text.starts_with(' ') && starts_with_one_sign(rest)) => {
            (rest, Gap::Separator)
        }
        _ => (text, Gap::Space),
    }
}

#[derive(Clone, Copy)]
struct Pair<'a> {
    symbol: &'a str,
    /// The sign, with the spaces around it.
    joint: &'a str,
    value: &'a str,
    /// The text from the value on, and the text after it.
    from_value: &'a str,
    rest: &'a str,
}

impl<'a> Pair<'a> {
    fn at_start(text: &'a str, gap: Gap) -> Option<Self> {
        let (symbol, after) = split_symbol(text, gap)?;
        let from_value = after_sign(after.trim_start())?.trim_start();
        let joint = &after[..after.len() - from_value.len()];
        let (value, rest) = from_value.split_at(value_length(from_value));
        Some(Self { symbol, joint, value, from_value, rest })
    }

    /// In "P(a) = P(b) = 0.2", what stands in place of the first value is another pair.
    fn next_in_chain(&self) -> Option<Self> {
        let is_name = self.value.starts_with(char::is_alphabetic);
        if self.joint.trim() != "=" || !is_name || self.value.len() > LONGEST_CHAIN {
            return None;
        }
        Self::at_start(self.from_value, Gap::Space).filter(|next| next.joint == self.joint)
    }

    fn last_of_chain(mut self) -> Self {
        while let Some(next) = self.next_in_chain() {
            self = next;
        }
        self
    }
}

/// The symbol that `text` starts with, and what follows it.
fn split_symbol(text: &str, gap: Gap) -> Option<(&str, &str)> {
    let start = text.trim_start();
    // In ": 1, ':2, ':3" there is no quoted symbol, only apostrophes.
    let is_quoted = |symbol: &&str| {
        let inside = unquoted(symbol);
        inside.chars().count() <= 1 || after_sign(inside).is_none()
    };
    if let Some(symbol) = leading_quoted(start).filter(is_quoted).or(leading_event(start))
        && after_sign(start[symbol.len()..].trim_start()).is_some()
    {
        return Some(start.split_at(symbol.len()));
    }
    // With the sign first, the symbol is whatever blank stands before it.
    let is_value = |text: &str| text.trim_start().starts_with(|c: char| c.is_numeric() || c == '.');
    if after_sign(start).is_some_and(is_value) {
        return Some(text.split_at(text.len() - start.len()));
    }
    let (end, _) =
        start.char_indices().skip(1).find(|&(at, _)| after_sign(&start[at..]).is_some())?;
    let symbol = start[..end].trim_end();
    let is_break =
        |c| SEPARATORS.contains(&c) || c == '\t' || c == '|' || c == ' ' && gap == Gap::Space;
    (symbol.chars().count() == 1 || !symbol.contains(is_break))
        .then(|| start.split_at(symbol.len()))
}

/// The `P(X=a)` that `text` starts with, whose sign does not end it.
fn leading_event(text: &str) -> Option<&str> {
    let event = &text[..=text[..text.floor_char_boundary(LONGEST_EVENT)].find(')')?];
    let (name, _) = event.split_once('(')?;
    (names::is_function(name) && !has_sign(name)).then_some(event)
}

/// A value ends at a space or a separator, except within `0,45`, `45 %` and `9 / 20`.
fn value_length(text: &str) -> usize {
    if let Some(quoted) = leading_quoted(text) {
        return quoted.len();
    }
    let word_end = |from: usize| text[from..].find(is_gap).map_or(text.len(), |at| from + at);
    let mut end = word_end(0);
    while let Some(mark) = text[end..].chars().next() {
        let next = end + mark.len_utf8();
        let (word, after) = text[next..].split_at(word_end(next) - next);
        let is_next_symbol = has_sign(word) || starts_with_one_sign(after.trim_start());
        let joins_digits = [',', '\u{a0}', '\u{202f}'].contains(&mark) && looks_numeric(word);
        let joins_parts = mark.is_whitespace()
            && (word == "%" || word.starts_with('/') || text[..end].ends_with('/'));
        if end == 0 || is_next_symbol || !(joins_digits || joins_parts) {
            break;
        }
        end = next + word.len();
    }
    end
}

/// Of two signs in a row, the first is a symbol.
fn starts_with_one_sign(text: &str) -> bool {
    after_sign(text).is_some_and(|value| after_sign(value).is_none())
}
