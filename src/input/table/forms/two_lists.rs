//! All the symbols, and then all their values: `a, b, c: 1, 2, 3`. The two lists may stand on
//! labelled lines, in two arrays of a program, or in the sentence of an exercise.

use itertools::Itertools;

use super::Fit;
use crate::input::Error;
use crate::input::table::items::{SIGNS, items};
use crate::input::table::names::is_one_character;
use crate::input::table::number::{has_digit, looks_numeric};
use crate::input::table::prose::{List, is_joiner, lists_in};
use crate::input::table::sheet::Line;
use crate::input::table::vocabulary::{self, Word};
use crate::input::table::{Column, Entry, Sheet, Table};

/// With more lines than this, a sheet is not two lists and some words about them.
const MOST_LINES: usize = 1000;

pub(super) fn read(sheet: &Sheet) -> Fit {
    let (lines, column) = (sheet.lines(), sheet.column);
    if let [line] = lines[..]
        && let Some(entries) = halves(line)
    {
        return Some(Ok(Table::of(entries)));
    }
    let is_lone_symbol = |line: &Line| {
        line.text.trim().chars().exactly_one().is_ok_and(char::is_alphanumeric)
            && !has_digit(line.text)
    };
    if lines.len() > MOST_LINES || lines.iter().any(is_lone_symbol) {
        return None;
    }
    let lists = lists_in(&lines)?;
    let (symbols, values) = choose(&lists, column)?;
    if symbols.items.len() != values.items.len() {
        let cause = column.mismatch(values.items.len(), symbols.items.len(), symbols.line);
        return Some(Err(Error::on_line(values.line, cause)));
    }
    let entry = |(symbol, value): (&String, &String)| Entry::new(values.line, symbol, value);
    let entries = symbols.items.iter().zip(&values.items).map(entry).collect();
    let is_read = |line: &usize| [symbols, values].iter().any(|list| list.covers(*line));
    let skipped = lines.iter().map(|line| line.number).filter(|line| !is_read(line));
    Some(Ok(Table::of(entries).skipping(skipped)))
}

/// `a b c 5 12 3`, with nothing else on the line.
fn halves(line: Line) -> Option<Vec<Entry>> {
    let text = match line.text.split(SIGNS).collect_vec()[..] {
        [_] => line.text.into(),
        [symbols, values] if !symbols.contains(['{', '[', '(']) => format!("{symbols} {values}"),
        _ => return None,
    };
    let items = items(&text, Column::Weight);
    let (symbols, values) = items.split_at(items.len() / 2);
    let fits = symbols.len() > 1
        && symbols.len() == values.len()
        && symbols.iter().all(|symbol| {
            !looks_numeric(symbol) && !is_joiner(symbol) && !symbol.ends_with(['>', '→'])
        })
        && values.iter().all(|value| looks_numeric(value));
    let entry = |(symbol, value): (&String, &String)| Entry::new(line.number, symbol, value);
    fits.then(|| symbols.iter().zip(values).map(entry).collect())
}

/// The list of symbols and the list of values, if the words around them leave no doubt.
fn choose(lists: &[List], column: Column) -> Option<(&List, &List)> {
    let (mut numbers, mut names): (Vec<_>, Vec<_>) =
        lists.iter().partition(|list| list.is_values());
    if let ([], [digits, values, ..]) = (&names[..], &numbers[..])
        && (digits.is_labelled(Word::Symbol) && values.is_labelled(Word::Value(column))
            || digits.label.is_empty() && values.label == [":"])
    {
        names.push(numbers.remove(0));
    }
    let labelled = numbers.iter().filter(|list| list.is_labelled(Word::Value(column)));
    let values = match numbers[..] {
        [only] => only,
        _ => *labelled.exactly_one().ok()?,
    };
    // Other lists of words are prose, and other lists of numbers must say what they are.
    let is_other_column = |list: &&List| vocabulary::is_heading(&list.label.join(" "));
    let has_numbers = |list: &&List| list.items.iter().any(|item| looks_numeric(item));
    let likeliest = |list: &&List| {
        (list.items.len() == values.items.len(), list.is_labelled(Word::Symbol), list.items.len())
    };
    let symbols = names.iter().copied().max_by_key(likeliest)?;
    if numbers.len() > 1 && !numbers.iter().all(is_other_column)
        || names.len() > 1 && names.iter().any(has_numbers)
    {
        return None;
    }

    let has_sign = values.label.iter().any(|word| word.starts_with(SIGNS));
    let are_letters = symbols.items.iter().all(|item| is_one_character(item));
    let is_named = values.is_labelled(Word::Value(column));
    let is_sure = is_named && (has_sign || values.line == symbols.last_line);
    let is_likely = !values.label.is_empty() && (is_named || has_sign || are_letters);
    let is_as_long = symbols.items.len() == values.items.len();
    (is_sure || is_likely && is_as_long).then_some((symbols, values))
}
