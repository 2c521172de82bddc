//! Telling a Total from a symbol.

use super::names::is_one_character;
use super::number::Number;
use super::vocabulary::{self, Word};
use super::{Column, Entry, Table};
use crate::text::quoted;

/// Drops a first or last entry that is the sum of the rest, and notes one that only looks out of
/// place.
pub(super) fn look_at_the_ends(table: &mut Table, column: Column) {
    for is_last in [true, false] {
        let split = if is_last { table.entries.split_last() } else { table.entries.split_first() };
        let Some((end, rest)) = split.filter(|(_, rest)| !rest.is_empty()) else { return };
        let label = end.written.trim();
        let value =
            |entry: &Entry| Number::parse(&entry.value, '.').map_or(f64::NAN, Number::value);
        let sum: f64 = rest.iter().map(value).sum();
        let is_near = |share: f64| (value(end) - sum).abs() <= share * sum;

        let has_heading = !table.skipped.is_empty();
        let has_own_line = rest.iter().all(|entry| entry.line != end.line);
        let among_letters = rest
            .iter()
            .all(|entry| is_one_character(&entry.written) || entry.written.trim().len() < 4);
        let is_word =
            label.len() > 3 && !is_one_character(label) && !vocabulary::is(Word::Rest, label);
        let is_total = match vocabulary::is(Word::Total, label) {
            // A sign such as Σ may be a symbol like any other.
            true if is_one_character(label) || !is_last => is_near(1e-9) && rest.len() > 1,
            true => {
                is_near(if has_heading { 0.02 } else { 1e-9 })
                    || among_letters && (has_heading || has_own_line)
            }
            // It may be in a language that is not listed, or have no label at all.
            false => {
                column == Column::Weight
                    && is_last
                    && (end.written.is_empty() || has_heading && is_word)
                    && is_near(1e-9)
                    && among_letters
                    && rest.len() > 1
            }
        };

        if is_total {
            let is_off = column == Column::Weight && !is_near(1e-9) && !(value(end) + sum).is_nan();
            table.notes.push(format!(
                "left out the total on line {}{}",
                end.line,
                if is_off { ", though it is not the sum of the rest" } else { "" }
            ));
            table.entries.remove(if is_last { rest.len() } else { 0 });
        } else if has_own_line && is_out_of_place(label, rest) {
            table.notes.push(format!("took {} on line {} for a symbol", quoted(label), end.line));
        }
    }
}

/// Whether a word stands among letters, as "Page 12" might under a table. One other word is
/// allowed, for the other end.
fn is_out_of_place(label: &str, rest: &[Entry]) -> bool {
    let letters = rest.iter().filter(|entry| is_one_character(&entry.written)).count();
    !is_one_character(label) && label != "EOF" && letters > 1 && letters + 1 >= rest.len()
}
