//! What a reader hands back: entries, and what was skipped or guessed on the way.

use itertools::Itertools;

use super::names::unquoted;
use super::number::{has_digit, is_whole};
use crate::huffman::{Alphabet, Symbol};
use crate::input::Error;
use crate::support::text::{Charset, quoted, visible, words};

/// What the values of a table are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Column {
    Weight,
    Code,
    Length,
}

impl Column {
    pub(super) fn example(self) -> &'static str {
        if self == Self::Code { "a=0, b=10, c=11" } else { "a:1, b:2, c:2" }
    }

    pub(super) fn noun(self) -> &'static str {
        match self {
            Self::Weight => "weight",
            Self::Code => "code word",
            Self::Length => "length",
        }
    }

    pub(super) fn none_found(self) -> Error {
        let (noun, example) = (self.noun(), self.example());
        Error::new(format!("found no symbols with a {noun}; write them like {example}"))
    }

    /// For a list of values that is longer or shorter than its list of symbols.
    pub(super) fn mismatch(self, values: usize, symbols: usize, symbols_line: usize) -> String {
        let (values, symbols) =
            (words::count(values, self.noun()), words::count(symbols, "symbol"));
        format!(
            "there are {values} here for the {symbols} on line {symbols_line}; give one for each, \
             and write a space as the word space"
        )
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Entry {
    pub(crate) line: usize,
    /// The symbol as it stands in the table, perhaps in quotes or by name.
    pub(crate) written: String,
    /// The symbol that is meant. `names` fills it in.
    pub(crate) symbol: String,
    pub(crate) value: String,
}

impl Entry {
    pub(super) fn new(line: usize, written: &str, value: &str) -> Self {
        let value = unquoted(value.trim()).into();
        Self { line, written: written.into(), symbol: String::new(), value }
    }

    pub(crate) fn name(&self) -> String {
        quoted(&visible(&self.symbol, Charset::Unicode))
    }

    /// An error about the value, where `fault` goes on from it: "is negative".
    pub(crate) fn fault(&self, fault: &str) -> Error {
        Error::on_line(self.line, format!("{} (for {}) {fault}", quoted(&self.value), self.name()))
    }
}

/// Where a table's symbols came from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Naming {
    /// They were written for people, so the first or last may be a Total.
    #[default]
    Labels,
    /// They are a program's keys, and every one is a symbol.
    Keys,
    /// Only values were given, and they were named A, B, C…
    Bare,
}

#[derive(Debug, Default)]
pub(crate) struct Table {
    pub(crate) entries: Vec<Entry>,
    pub(crate) naming: Naming,
    /// Lines that were taken for titles, headings or remarks.
    pub(super) skipped: Vec<usize>,
    pub(crate) notes: Vec<String>,
}

impl Table {
    pub(super) fn of(entries: Vec<Entry>) -> Self {
        Self { entries, ..Self::default() }
    }

    pub(super) fn of_keys(entries: Vec<Entry>) -> Self {
        Self { naming: Naming::Keys, ..Self::of(entries) }
    }

    /// Each value comes with its line.
    pub(super) fn of_values(values: Vec<(usize, String)>) -> Self {
        let letters = Alphabet::lettered(&vec![0; values.len()]).symbols;
        let mut entries = Vec::new();
        for ((line, value), letter) in values.into_iter().zip(letters) {
            if let Symbol::Text(letter) = letter {
                entries.push(Entry::new(line, &format!("'{letter}'"), &value));
            }
        }
        Self { naming: Naming::Bare, ..Self::of(entries) }
    }

    /// A table for decoding has the code word first: `10: b`.
    pub(super) fn symbols_first(mut self, column: Column) -> Self {
        let begins_with_code_word =
            |entry: &Entry| is_whole(unquoted(entry.written.trim())) && !entry.value.is_empty();
        let numbers = self.entries.iter().filter(|entry| has_digit(&entry.value)).count();
        if column == Column::Code
            && self.entries.iter().all(begins_with_code_word)
            && 2 * numbers < self.entries.len()
        {
            for entry in &mut self.entries {
                *entry = Entry::new(entry.line, &entry.value, &entry.written);
            }
        }
        self
    }

    pub(super) fn skipping(mut self, lines: impl IntoIterator<Item = usize>) -> Self {
        self.skipped.extend(lines);
        self
    }

    /// Nothing but a heading tells parts that stand side by side from extra columns.
    pub(super) fn note_shared_lines(&mut self) {
        let lines = self.entries.iter().map(|entry| entry.line).unique().count();
        if lines > 1 && self.entries.len() >= 2 * lines {
            self.notes.push(
                "took each line for several symbols; if some columns are not, take them out".into(),
            );
        }
    }

    pub(super) fn note_skipped_lines(&mut self) {
        self.skipped.sort_unstable();
        self.skipped.dedup();
        let lines = words::and(self.skipped.iter().map(usize::to_string));
        match self.skipped.len() {
            0 => {}
            1 => self.notes.insert(0, format!("skipped line {lines} as a heading or remark")),
            _ => self.notes.insert(0, format!("skipped lines {lines} as headings or remarks")),
        }
    }
}
