//! Values with no symbols: `5 3 1`, `Counts: 5, 3, 1`, or one a line.

use super::{Fit, loose_list};
use crate::input::table::items::{Listing, SIGNS, items};
use crate::input::table::number::{is_grouped, is_whole, looks_numeric};
use crate::input::table::sheet::{Line, numbers_of};
use crate::input::table::vocabulary::{self, Word};
use crate::input::table::{Column, Sheet, Table, titles};

pub(super) fn read(sheet: &Sheet) -> Fit {
    let Listing { mut headings, mut lines } = Listing::of(sheet)?;
    let has_space_symbol =
        |line: &Line| [" ,", " ;", " \t"].iter().any(|start| line.text.starts_with(start));
    if lines.iter().all(|line| has_space_symbol(line) || loose_list::digit_symbols(line).is_some())
    {
        return None;
    }
    // Under a heading, "n/a" is the first value, and is to be refused.
    if let Some(missing) = headings.iter().position(|line| titles::is_missing(line.text)) {
        lines.splice(0..0, headings.drain(missing..));
    }
    let has_label = lines[0].text.contains(SIGNS);
    lines[0].text = without_label(lines[0].text, sheet.column);

    let is_one_a_line = sheet.column == Column::Weight && commas_are_in_numbers(&lines);
    let mut values = Vec::new();
    for line in &lines {
        let text = line.text.trim().trim_end_matches([',', ';']);
        let on_line = if is_one_a_line { vec![text.into()] } else { items(text, sheet.column) };
        if !on_line.iter().all(|value| looks_numeric(value) || titles::is_missing(value)) {
            return None;
        }
        values.extend(on_line.into_iter().map(|value| (line.number, value)));
    }

    // In a block of whole numbers, some may be symbols. And "Count: 5" is a pair.
    let are_shares = values.iter().all(|(_, value)| value.contains(['.', '/', '%']));
    let has_no_symbols = is_one_list(&lines) || values.len() == lines.len() || are_shares;
    let begins_with_symbol = lines.len() == 1 && !looks_numeric(&values.first()?.1);
    let fits = has_no_symbols && !begins_with_symbol && values.len() > usize::from(has_label);
    fits.then(|| Ok(Table::of_values(values).skipping(numbers_of(&headings))))
}

/// A comma at the end of each line but the last carries the list on.
fn is_one_list(lines: &[Line]) -> bool {
    let goes_on = |line: &Line| line.text.trim_end().ends_with(',');
    match lines {
        [earlier @ .., last] => earlier.is_empty() || earlier.iter().all(goes_on) && !goes_on(last),
        [] => false,
    }
}

fn without_label(text: &str, column: Column) -> &str {
    let is_label =
        |words: &str| words.trim().len() > 1 && vocabulary::is(Word::Value(column), words);
    if let Some((label, list)) = text.split_once(SIGNS) {
        return if is_label(label) { list } else { text };
    }
    // In "The counts are 5, 2 and 1" the label is a sentence, which must not list symbols.
    let (sentence, list) =
        text.split_at(text.find(|c: char| c.is_numeric() || c == '.').unwrap_or(0));
    let words = sentence.split_whitespace();
    let letters = words.clone().filter(|word| word.chars().count() == 1).count();
    let is_sentence = words.count() > 2 && letters < 2 && !sentence.contains(',');
    if is_sentence && is_label(sentence) && list.contains(", ") { list } else { text }
}

/// On lines of their own, "0,45" and "0,13" are decimals, and "4,500" beside "900" is one number.
/// But "1,5" and "2,7" are CSV.
fn commas_are_in_numbers(lines: &[Line]) -> bool {
    let values = || lines.iter().map(|line| line.text.trim().trim_end_matches([',', ';']));
    let is_decimal = |value: &str| value.strip_prefix("0,").is_some_and(is_whole);
    let has_counts = values().any(|value| value.len() > 1 && is_whole(value));
    let is_one_number = |value: &str| {
        !value.contains([',', ' ', '\t', ';'])
            || is_decimal(value.trim_end_matches(['%', ' ']))
            || has_counts && is_grouped(value, ',')
    };
    lines.len() > 1 && values().all(is_one_number)
}
