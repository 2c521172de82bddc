//! Telling a Total from a symbol.

use crate::input::table::entry::Guess;
use crate::input::table::names::is_one_character;
use crate::input::table::vocabulary::{self, Keyword};
use crate::input::table::{Number, ParsedTable, Selection, TableEntry, ValueKind};
use crate::support::text::quoted;

/// How far a total may be from the sum, as a share of it.
const EXACT: f64 = 1e-9;
const ROUNDED: f64 = 0.02;

/// Drops a first or last entry that is called a total, or that has no name and is the sum of the
/// rest. Any other name makes it a symbol, whatever its value.
pub(super) fn leave_out(table: &mut ParsedTable, kind: ValueKind, selection: &Selection) {
    for is_last in [true, false] {
        let split = if is_last { table.entries.split_last() } else { table.entries.split_first() };
        let Some((entry, rest @ [_, ..])) = split else { return };
        let (line, name) = (entry.line, entry.written.trim());
        if selection.insists_on(line) {
            continue;
        }
        let sum: f64 = rest.iter().map(value).sum();
        let is_within = |share: f64| (value(entry) - sum).abs() <= share * sum;
        let is_the_sum = is_within(EXACT) && rest.len() > 1;
        let has_own_line = rest.iter().all(|other| other.line != line);
        let has_heading = !table.skipped.is_empty();

        let is_total = if !vocabulary::is(Keyword::Total, name) {
            is_last && is_the_sum && name.is_empty() && entry.written != " "
        } else if is_one_character(name) || !is_last {
            // A sign such as Σ may be a symbol like any other.
            is_the_sum
        } else {
            // "all" is too common a word for its value to decide.
            name != "all" && is_within(if has_heading { ROUNDED } else { EXACT })
                || (has_heading || has_own_line) && rest.iter().all(|it| is_short_name(it, kind))
        };
        if is_total {
            let is_off = kind == ValueKind::Weight && (value(entry) - sum).abs() > EXACT * sum;
            let remark = if is_off { ", though it is not the sum of the rest" } else { "" };
            table.notes.push(format!("left out the total on line {line}{remark}"));
            table.other_figures.extend(has_own_line.then_some(line));
            table.entries.remove(if is_last { rest.len() } else { 0 });
        } else if has_own_line && is_out_of_place(name, rest) {
            let choice = format!("read {} on line {line} as a symbol", quoted(name));
            table.guesses.push(Guess::about_lines(choice));
        }
    }
}

/// Beside words such as "the" and "of", "sum" is one more word.
fn is_short_name(entry: &TableEntry, kind: ValueKind) -> bool {
    const LONGEST: usize = 3;
    let name = entry.written.trim();
    let is_word = kind == ValueKind::Weight && name.chars().all(char::is_lowercase);
    is_one_character(name) || name.len() <= LONGEST && !is_word
}

/// Whether a word stands among letters, as "Page 12" might under a table. One other word is
/// allowed, for the other end.
fn is_out_of_place(name: &str, rest: &[TableEntry]) -> bool {
    let letters = rest.iter().filter(|entry| is_one_character(&entry.written)).count();
    let is_among_letters = letters > 1 && letters + 1 >= rest.len();
    let is_word = !is_one_character(name) && name != "EOF";
    is_word && (is_among_letters || vocabulary::is(Keyword::Title, name))
}

fn value(entry: &TableEntry) -> f64 {
    Number::parse(&entry.value, '.').map_or(f64::NAN, Number::value)
}
