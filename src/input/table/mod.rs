//! Tables, in the forms that people type, paste and save them.
//!
//! Each form is first cut into rows of cells (`literal`, `pairs`, `grid`). `layout` then finds the
//! symbols and values among the headings, and `number` makes exact weights of the values.

mod grid;
mod layout;
mod literal;
mod names;
mod number;
mod pairs;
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
            value: names::unquoted(value.trim()).trim().into(),
        }
    }

    fn name(&self) -> String {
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
    notes: Vec<String>,
}

impl Table {
    fn of_values(values: Vec<(usize, String)>) -> Self {
        let letters = Alphabet::lettered(&vec![0; values.len()]).symbols;
        let entry = |((line, value), letter): ((usize, String), Symbol)| match letter {
            Symbol::Text(letter) => Some(Entry::new(line, &format!("'{letter}'"), &value)),
            _ => None,
        };
        Self { entries: values.into_iter().zip(letters).filter_map(entry).collect(), bare: true, ..Self::default() }
    }
}

pub(super) fn read(text: &str, column: Column) -> Result<Table> {
    if text.len() as u64 > MAX_TABLE_BYTES {
        return Err(Error::new("this is more than 4 MiB, which is the limit for a table"));
    }
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}').replace("\r\n", "\n").replace('\r', "\n");
    let text = without_wrapping(&text);
    if text.trim().is_empty() {
        return Err(Error::new(format!("the table is empty; give each symbol a {}", column.noun())));
    }
    let mut table = if literal::is_one(&text) {
        literal::read(&text)?
    } else if pairs::are_used(&text) {
        pairs::read(&text, column)?
    } else {
        grid::read(&text, column)?
    };
    if table.entries.len() > MAX_SYMBOLS {
        return Err(Error::too_many_symbols());
    }
    names::resolve(&mut table.entries)?;
    check(&table.entries, column)?;
    Ok(table)
}

/// Blanks out a Markdown fence, and comments around a dict. The line numbers stay as they were.
fn without_wrapping(text: &str) -> String {
    let is_wrapping = |line: &str| {
        let is_comment = ["// ", "# "]
            .iter()
            .filter_map(|mark| line.strip_prefix(mark))
            .any(|rest| rest.starts_with(char::is_alphabetic) && text.contains('{'));
        is_comment
            || line.strip_prefix("```").is_some_and(|language| language.trim().chars().all(char::is_alphanumeric))
    };
    text.lines().map(|line| if is_wrapping(line) { "" } else { line }).collect::<Vec<_>>().join("\n")
}

fn check(entries: &[Entry], column: Column) -> Result<()> {
    if entries.is_empty() {
        let example = if column == Column::Code { "a=0, b=10, c=11" } else { "a:1, b:2, c:2" };
        return Err(Error::new(format!("found no symbols with a {}; write them like {example}", column.noun())));
    }
    let mut lines = HashMap::new();
    for entry in entries {
        if entry.value.is_empty() {
            return Err(Error::on_line(entry.line, format!("{} has no {}", entry.name(), column.noun())));
        }
        if let Some(first) = lines.insert(&entry.symbol, entry.line) {
            let also = if first == entry.line { String::new() } else { format!(" (also on line {first})") };
            let or = if column == Column::Weight { ", or add them up" } else { "" };
            return Err(Error::on_line(entry.line, format!("{} is listed twice{also}; keep one{or}", entry.name())));
        }
    }
    Ok(())
}

pub(super) fn source(text: &str, reading: &Reading) -> Result<Source> {
    let Table { entries, skipped, mut notes, .. } = read(text, Column::Weight)?;
    let point = number::decimal_mark(&entries)?;
    let mut alphabet = alphabet(entries, point)?;
    let scale = alphabet.scale;

    if !skipped.is_empty() {
        let lines = words::and(skipped.iter().map(usize::to_string));
        notes.insert(
            0,
            if skipped.len() == 1 {
                format!("skipped line {lines} as a heading or remark")
            } else {
                format!("skipped lines {lines} as headings or remarks")
            },
        );
    }
    let total = alphabet.total();
    let are_shares =
        matches!(scale.notation, Notation::Percent(_)) || alphabet.weights.iter().all(|&weight| weight < scale.one);
    if are_shares && total != scale.one {
        let (total, one) = (scale.show(total), if let Notation::Percent(_) = scale.notation { "100%" } else { "1" });
        notes.push(format!("the weights add up to {total}, not {one}, so averages are divided by {total}"));
    }
    if reading.eof {
        add_end_marker(&mut alphabet)?;
    }
    Ok(Source { notes, ..Source::of_table(alphabet, reading) })
}

/// A table that this program wrote, so that nothing in it is in doubt.
pub(crate) fn of_pairs(pairs: &[(String, String)]) -> Result<Source> {
    let entry = |(symbol, value): &(String, String)| Entry { symbol: symbol.clone(), ..Entry::new(1, "", value) };
    let entries: Vec<_> = pairs.iter().map(entry).collect();
    check(&entries, Column::Weight)?;
    Ok(Source::of_table(alphabet(entries, '.')?, &Reading::default()))
}

fn alphabet(entries: Vec<Entry>, point: char) -> Result<Alphabet> {
    let (weights, scale) = number::weights(&entries, point)?;
    Ok(Alphabet { symbols: entries.into_iter().map(|entry| Symbol::Text(entry.symbol)).collect(), weights, scale })
}

fn add_end_marker(alphabet: &mut Alphabet) -> Result<()> {
    if !alphabet.scale.is_counts() {
        return Err(Error::new(
            "--eof adds a symbol that occurs once, so it needs whole counts; list EOF with a weight instead",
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
        table.entries.len() > 1 && table.skipped.len() <= 4 && number::weights(&table.entries, '.').is_ok()
    };
    read(text, Column::Weight).is_ok_and(is_table)
}

/// Whether a text that is no valid table seems meant as one.
pub(crate) fn looks_like_an_attempt(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit()) && (literal::is_one(text) || pairs::are_used(text))
}

#[cfg(test)]
mod tests;
