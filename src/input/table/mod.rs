//! Tables, in the forms that people type, paste and save them.
//!
//! A table is code (`literal`), `pairs`, a run of items (`lists`), or a `grid`. In a grid, `layout`
//! finds the symbols and values among the headings. `number` then makes exact weights of the
//! values.

mod columns;
mod grid;
mod layout;
mod lists;
mod literal;
mod names;
mod number;
mod pairs;
mod totals;
mod vocabulary;

use std::collections::HashMap;

pub(crate) use number::Number;

use super::{Error, MAX_SYMBOLS, MAX_TABLE_BYTES, Reading, Result, Source};
use crate::huffman::{Alphabet, Notation, Symbol};
use crate::text::{Charset, quoted, visible, words};

/// What the values of a table are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Column {
    Weight,
    Code,
    Length,
}

impl Column {
    fn example(self) -> &'static str {
        if self == Self::Code { "a=0, b=10, c=11" } else { "a:1, b:2, c:2" }
    }

    fn noun(self) -> &'static str {
        match self {
            Self::Weight => "weight",
            Self::Code => "code",
            Self::Length => "length",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Row {
    line: usize,
    cells: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Entry {
    pub(super) line: usize,
    /// The symbol as it stands in the table, perhaps in quotes or by name.
    pub(super) written: String,
    pub(super) symbol: String,
    pub(super) value: String,
}

impl Entry {
    fn new(line: usize, written: &str, value: &str) -> Self {
        Self {
            line,
            written: written.into(),
            symbol: String::new(),
            value: names::unquoted(value.trim()).into(),
        }
    }

    pub(super) fn name(&self) -> String {
        quoted(&visible(&self.symbol, Charset::Unicode))
    }

    /// An error about the value, where `fault` goes on from it: "is negative".
    pub(super) fn fault(&self, fault: &str) -> Error {
        Error::on_line(self.line, format!("{} (for {}) {fault}", quoted(&self.value), self.name()))
    }
}

#[derive(Debug, Default)]
pub(super) struct Table {
    pub(super) entries: Vec<Entry>,
    /// Whether only values were given, and the symbols were named A, B, C…
    pub(super) bare: bool,
    /// Lines that were taken for titles, headings or footnotes.
    skipped: Vec<usize>,
    pub(super) notes: Vec<String>,
}

impl Table {
    fn of_values(values: Vec<(usize, String)>) -> Self {
        let letters = Alphabet::lettered(&vec![0; values.len()]).symbols;
        let entry = |((line, value), letter): ((usize, String), Symbol)| match letter {
            Symbol::Text(letter) => Some(Entry::new(line, &format!("'{letter}'"), &value)),
            _ => None,
        };
        Self {
            entries: values.into_iter().zip(letters).filter_map(entry).collect(),
            bare: true,
            ..Self::default()
        }
    }
}

pub(super) fn read(text: &str, column: Column) -> Result<Table> {
    if text.len() as u64 > MAX_TABLE_BYTES {
        return Err(Error::new("this is more than 4 MiB, which is the limit for a table"));
    }
    let text = text
        .trim_start_matches('\u{feff}')
        .trim_end_matches('\u{1a}')
        .replace("\r\n", "\n")
        .replace('\r', "\n");
    let text = without_wrapping(&text);
    if text.trim().is_empty() {
        return Err(Error::new(format!(
            "the table is empty; give each symbol a {}",
            column.noun()
        )));
    }
    let mut table = if literal::is_one(&text) {
        literal::read(&text, column)?
    } else {
        read_prose(&text, column)?
    };
    if table.entries.len() > MAX_SYMBOLS {
        return Err(Error::too_many_symbols());
    }
    names::resolve(&mut table.entries)?;
    check(&table.entries, column)?;
    table.skipped.sort_unstable();
    table.skipped.dedup();
    let lines = words::and(table.skipped.iter().map(usize::to_string));
    match table.skipped.len() {
        0 => {}
        1 => table.notes.insert(0, format!("skipped line {lines} as a heading or remark")),
        _ => table.notes.insert(0, format!("skipped lines {lines} as headings or remarks")),
    }
    Ok(table)
}

/// Any form but a JSON or Python literal. Here a first or last entry may be a heading or a total.
fn read_prose(text: &str, column: Column) -> Result<Table> {
    let as_list = || lists::read(text, column);
    let mut table = match pairs::are_used(text) && !grid::is_latex(text) {
        true => pairs::read(text, column).or_else(|error| as_list().ok_or(error))?,
        false => as_list().map_or_else(|| grid::read(text, column), Ok)?,
    };
    if !table.bare {
        totals::look_at_the_ends(&mut table, column);
    }
    Ok(table)
}

/// The lines that are not blank, with their numbers.
fn numbered(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty())
}

/// Without a Markdown fence, bullets, or comments around a dict. Line numbers stay as they were.
fn without_wrapping(text: &str) -> String {
    let is_comment = |line: &str| {
        ["// ", "# "]
            .iter()
            .filter_map(|mark| line.strip_prefix(mark))
            .any(|rest| rest.starts_with(char::is_alphabetic))
    };
    let is_fence = |line: &str| {
        line.strip_prefix("```")
            .is_some_and(|language| language.trim().chars().all(char::is_alphanumeric))
    };
    let is_code = text.contains('{');
    // One line that begins with a dash may have the dash for its symbol, but two cannot.
    let bullet = ["- ", "* ", "• "].into_iter().find(|bullet| {
        text.lines().filter(|line| line.trim_start().starts_with(bullet)).count() > 1
    });
    let bare = |line| match bullet.and_then(|bullet| str::trim_start(line).strip_prefix(bullet)) {
        _ if is_fence(line) || is_code && is_comment(line) => "",
        item => item.unwrap_or(line),
    };
    text.lines().map(bare).collect::<Vec<_>>().join("\n")
}

fn check(entries: &[Entry], column: Column) -> Result<()> {
    if entries.is_empty() {
        return Err(Error::new(format!(
            "found no symbols with a {}; write them like {}",
            column.noun(),
            column.example()
        )));
    }
    let mut lines = HashMap::new();
    for entry in entries {
        if entry.value.is_empty() {
            return Err(Error::on_line(
                entry.line,
                format!("{} has no {}", entry.name(), column.noun()),
            ));
        }
        if let Some(first) = lines.insert(&entry.symbol, entry.line) {
            let also = if first == entry.line {
                String::new()
            } else {
                format!(" (also on line {first})")
            };
            let or = if column == Column::Weight { ", or add them up" } else { "" };
            return Err(Error::on_line(
                entry.line,
                format!("{} is listed twice{also}; keep one{or}", entry.name()),
            ));
        }
    }
    Ok(())
}

pub(super) fn source(text: &str, reading: &Reading) -> Result<Source> {
    let Table { entries, mut notes, .. } = read(text, Column::Weight)?;
    let point = number::decimal_mark(&entries)?;
    let mut alphabet = alphabet(entries, point)?;
    let scale = alphabet.scale;

    let total = alphabet.total();
    let are_shares = matches!(scale.notation, Notation::Percent(_))
        || alphabet.weights.iter().all(|&weight| weight < scale.one);
    if are_shares && total != scale.one {
        let (total, one) = (
            scale.show(total),
            if let Notation::Percent(_) = scale.notation { "100%" } else { "1" },
        );
        notes.push(format!(
            "the weights add up to {total}, not {one}, so averages are divided by {total}"
        ));
    }
    if reading.eof {
        add_end_marker(&mut alphabet)?;
    }
    Ok(Source { notes, ..Source::of_table(alphabet, reading) })
}

/// A table that this program wrote, so that nothing in it is in doubt.
pub(crate) fn of_pairs(pairs: &[(String, String)]) -> Result<Source> {
    let entry = |(symbol, value): &(String, String)| Entry {
        symbol: symbol.clone(),
        ..Entry::new(1, "", value)
    };
    let entries: Vec<_> = pairs.iter().map(entry).collect();
    check(&entries, Column::Weight)?;
    Ok(Source::of_table(alphabet(entries, '.')?, &Reading::default()))
}

fn alphabet(entries: Vec<Entry>, point: char) -> Result<Alphabet> {
    let (weights, scale) = number::weights(&entries, point)?;
    Ok(Alphabet {
        symbols: entries.into_iter().map(|entry| Symbol::Text(entry.symbol)).collect(),
        weights,
        scale,
    })
}

fn add_end_marker(alphabet: &mut Alphabet) -> Result<()> {
    if !alphabet.scale.is_counts() {
        return Err(Error::new(
            "--eof adds a symbol that occurs once, so it needs whole counts; list EOF with a \
             weight instead",
        ));
    }
    if alphabet.symbols.contains(&Symbol::Text("EOF".into())) {
        return Err(Error::new("the table already lists EOF; leave out --eof"));
    }
    alphabet.symbols.push(Symbol::End);
    alphabet.weights.push(1);
    if alphabet.len() > MAX_SYMBOLS { Err(Error::too_many_symbols()) } else { Ok(()) }
}

/// Whether a text that may be anything reads as a table of weights, with little left over.
pub(crate) fn looks_like_one(text: &str) -> bool {
    let is_table = |table: Table| {
        table.entries.len() > 1
            && table.skipped.len() <= 4
            && number::weights(&table.entries, '.').is_ok()
    };
    read(text, Column::Weight).is_ok_and(is_table)
}

/// Whether a text that is no valid table seems meant as one.
pub(crate) fn looks_like_an_attempt(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit()) && (literal::is_one(text) || pairs::are_used(text))
}

#[cfg(test)]
mod tests;
