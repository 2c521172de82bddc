//! The entries of a table, and what was skipped or guessed on the way to them.

use itertools::Itertools;

use super::Selection;
use super::number::is_prefix_code;
use crate::input::Error;
use crate::support::syntax::unquoted;
use crate::support::text::{Charset, clip, quoted, visible, words};

/// What the values of a table are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ValueKind {
    Weight,
    CodeWord,
    Length,
}

impl ValueKind {
    pub(super) fn example(self) -> &'static str {
        if self == Self::CodeWord { "a=0, b=10, c=11" } else { "a:1, b:2, c:2" }
    }

    pub(crate) fn noun(self) -> &'static str {
        match self {
            Self::Weight => "weight",
            Self::CodeWord => "code word",
            Self::Length => "length",
        }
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
pub(crate) struct TableEntry {
    pub(crate) line: usize,
    /// The symbol as it stands in the table, perhaps in quotes or by name.
    pub(crate) written: String,
    /// The symbol that is meant. `names` fills it in.
    pub(crate) symbol: String,
    pub(crate) value: String,
}

impl TableEntry {
    pub(super) fn new(line: usize, written: &str, value: &str) -> Self {
        let value = unquoted(value.trim()).into();
        Self { line, written: written.into(), symbol: String::new(), value }
    }

    /// One that this program made, so that its symbol is known already.
    pub(in crate::input) fn of_symbol(symbol: String, value: &str) -> Self {
        Self { symbol, ..Self::new(1, "", value) }
    }

    pub(crate) fn name(&self) -> String {
        quoted(&visible(&self.symbol, Charset::Unicode))
    }

    /// An error about the value. `fault` continues the sentence: "is negative".
    pub(crate) fn fault(&self, fault: &str) -> Error {
        Error::on_line(self.line, format!("{} (for {}) {fault}", quoted(&self.value), self.name()))
    }
}

/// A choice between two readings, which the user may want to change.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Guess {
    choice: String,
    /// How to change it on the command line.
    advice: &'static str,
}

impl Guess {
    pub(super) fn about_columns(choice: impl Into<String>) -> Self {
        Self { choice: choice.into(), advice: Selection::COLUMNS_ADVICE }
    }

    pub(super) fn several_on_a_line() -> Self {
        Self::about_columns("read each line as several symbols")
    }

    pub(super) fn about_lines(choice: impl Into<String>) -> Self {
        Self { choice: choice.into(), advice: Selection::LINES_ADVICE }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct ParsedTable {
    pub(in crate::input) entries: Vec<TableEntry>,
    /// Whether only values were given, and their symbols were named A, B, C…
    pub(in crate::input) is_bare: bool,
    /// The grid's columns of symbols and of values, if the table runs down the page.
    pub(crate) columns: Option<[usize; 2]>,
    /// Lines that were read as titles, headings or comments.
    pub(crate) skipped: Vec<usize>,
    /// Lines that give the total, or the number of entries.
    pub(crate) other_figures: Vec<usize>,
    pub(crate) guesses: Vec<Guess>,
    pub(crate) notes: Vec<String>,
}

impl ParsedTable {
    pub(crate) fn is_prefix_code(&self) -> bool {
        is_prefix_code(self.entries.iter().map(|entry| &*entry.value))
    }

    /// Adds the skipped lines and the guesses to the notes.
    pub(super) fn write_notes(&mut self, selection: &Selection) {
        let lines = words::and(self.skipped.iter().sorted().dedup().map(usize::to_string));
        match self.skipped.iter().unique().count() {
            0 => {}
            1 => self.notes.insert(0, format!("skipped line {lines} as a heading or comment")),
            _ => self.notes.insert(0, format!("skipped lines {lines} as headings or comments")),
        }
        let choices = words::and(self.guesses.iter().map(|guess| guess.choice.clone()));
        let advice = self.guesses.iter().map(|guess| guess.advice).unique().join(", or ");
        let start = self.first_entries();
        match self.guesses.len() {
            0 => {}
            _ if selection.is_on_screen => self.notes.push(choices),
            _ => self.notes.push(format!("{choices}, giving {start} (to change that, {advice})")),
        }
    }

    fn first_entries(&self) -> String {
        const SHOWN: usize = 3;
        const WIDEST: usize = 20;
        let short = |text: &str| clip(&visible(text, Charset::Unicode), WIDEST);
        let show = |entry: &TableEntry| format!("{}:{}", short(&entry.symbol), short(&entry.value));
        let more = (self.entries.len() > SHOWN).then(|| "…".to_owned());
        self.entries.iter().take(SHOWN).map(show).chain(more).join(" ")
    }
}
