//! Telling a Total from a symbol.

use super::names::is_one_character;
use super::number::Number;
use super::vocabulary::{self, Word};
use super::{Column, Entry, Naming, Table};
use crate::support::text::quoted;

/// How far a total may be from the sum, as a share of it.
const EXACT: f64 = 1e-9;
const ROUNDED: f64 = 0.02;

/// Drops a first or last entry that is the sum of the rest, and notes one that only looks out of
/// place.
pub(super) fn leave_out(table: &mut Table, column: Column) {
    if table.naming != Naming::Labels {
        return;
    }
    for place in [Place::Last, Place::First] {
        let Some(end) = End::of(table, place, column) else { return };
        let (line, label) = (end.entry.line, end.label());
        if end.is_total() {
            let mut note = format!("left out the total on line {line}");
            if end.is_off() {
                note += ", though it is not the sum of the rest";
            }
            let index = if place == Place::Last { end.rest.len() } else { 0 };
            table.notes.push(note);
            table.entries.remove(index);
        } else if end.is_out_of_place() {
            let note = format!("took {} on line {line} for a symbol", quoted(label));
            table.notes.push(note);
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    First,
    Last,
}

/// The entry at one end of a table.
struct End<'a> {
    entry: &'a Entry,
    rest: &'a [Entry],
    place: Place,
    column: Column,
    has_heading: bool,
}

impl<'a> End<'a> {
    fn of(table: &'a Table, place: Place, column: Column) -> Option<Self> {
        let (entry, rest) = match place {
            Place::First => table.entries.split_first()?,
            Place::Last => table.entries.split_last()?,
        };
        let has_heading = !table.skipped.is_empty();
        (!rest.is_empty()).then_some(Self { entry, rest, place, column, has_heading })
    }

    fn label(&self) -> &'a str {
        self.entry.written.trim()
    }

    fn is_total(&self) -> bool {
        let label = self.label();
        let is_the_sum = self.is_within(EXACT) && self.rest.len() > 1;
        if !vocabulary::is(Word::Total, label) {
            // It may be in a language that is not listed, or have no label at all.
            let is_word =
                label.len() > 3 && !is_one_character(label) && !vocabulary::is(Word::Rest, label);
            let is_blank = label.is_empty() && self.entry.written != " ";
            return self.column == Column::Weight
                && self.place == Place::Last
                && (is_blank || self.has_heading && is_word)
                && is_the_sum
                && self.is_among_short_names();
        }
        // A sign such as Σ may be a symbol like any other.
        if is_one_character(label) || self.place == Place::First {
            return is_the_sum;
        }
        self.is_within(if self.has_heading { ROUNDED } else { EXACT })
            || self.is_among_short_names()
                && !self.is_among_words()
                && (self.has_heading || self.has_own_line())
    }

    /// Whether a word stands among letters, as "Page 12" might under a table. One other word is
    /// allowed, for the other end.
    fn is_out_of_place(&self) -> bool {
        let letters = self.rest.iter().filter(|entry| is_one_character(&entry.written)).count();
        let is_word = !is_one_character(self.label()) && self.label() != "EOF";
        let is_among_letters = letters > 1 && letters + 1 >= self.rest.len();
        let is_like_a_title =
            self.place == Place::First && vocabulary::is(Word::Title, self.label());
        is_word && self.has_own_line() && (is_among_letters || is_like_a_title)
    }

    fn is_off(&self) -> bool {
        let are_numbers = !(value(self.entry) + self.sum()).is_nan();
        self.column == Column::Weight && are_numbers && !self.is_within(EXACT)
    }

    fn sum(&self) -> f64 {
        self.rest.iter().map(value).sum()
    }

    fn is_within(&self, share: f64) -> bool {
        (value(self.entry) - self.sum()).abs() <= share * self.sum()
    }

    fn has_own_line(&self) -> bool {
        self.rest.iter().all(|entry| entry.line != self.entry.line)
    }

    /// Beside "the" and "of", "sum" is one more word.
    fn is_among_words(&self) -> bool {
        let is_word =
            |name: &str| !is_one_character(name) && name.trim().chars().all(char::is_lowercase);
        self.column == Column::Weight && self.rest.iter().any(|entry| is_word(&entry.written))
    }

    fn is_among_short_names(&self) -> bool {
        let is_short = |name: &str| is_one_character(name) || name.trim().len() < 4;
        self.rest.iter().all(|entry| is_short(&entry.written))
    }
}

fn value(entry: &Entry) -> f64 {
    Number::parse(&entry.value, '.').map_or(f64::NAN, Number::value)
}
