//! Cutting a line into the items of a list.

use itertools::Itertools;

use super::number::{is_grouped, looks_numeric};
use super::sheet::{Line, Sheet, split_headings};
use super::{Column, grid};

/// What may stand between a label and its list.
pub(super) const SIGNS: [char; 3] = [':', '=', '：'];

/// The items on one line, which may be set apart by spaces, commas, semicolons or "and".
pub(super) fn items(line: &str, column: Column) -> Vec<String> {
    let line = line.replace(" %", "%");
    let is_gap = |c: char| c.is_whitespace() || c == ';';
    let mut words = line.split(is_gap).filter(|word| !word.is_empty()).collect_vec();
    // In "the 5 and 3" it is a symbol, and in "5, 9 and 13" it is not.
    if let [first, .., "and", _] = words[..]
        && looks_numeric(first)
    {
        words.remove(words.len() - 2);
    }
    let keeps_commas = column == Column::Weight && commas_are_in_numbers(&words);
    let mut items = Vec::new();
    for word in words {
        if keeps_commas {
            items.push(word.trim_matches(',').to_owned());
        } else {
            items.extend(word.split(',').map(String::from));
        }
    }
    items.retain(|item| !item.is_empty());
    items
}

/// They are in `0,45 0,55` and in `4,500, 900`, but not in `1,2, 3`.
fn commas_are_in_numbers(words: &[&str]) -> bool {
    let commas_separate = words.iter().any(|word| word.starts_with(',') || word.ends_with(','));
    let is_one_number = |word: &str| {
        let is_decimal = word.matches(',').count() == 1
            && looks_numeric(word)
            && (word.starts_with("0,") || !commas_separate);
        !word.contains(',') || is_decimal || is_grouped(word, ',')
    };
    words.len() > 1 && words.iter().all(|word| is_one_number(word.trim_matches(',')))
}

/// The lines of a list and the headings over it, unless the sheet is laid out as a grid.
pub(super) struct Listing<'a> {
    pub(super) headings: Vec<Line<'a>>,
    pub(super) lines: Vec<Line<'a>>,
}

impl<'a> Listing<'a> {
    pub(super) fn of(sheet: &'a Sheet) -> Option<Self> {
        let all = sheet.lines();
        let (headings, lines) = split_headings(&all);
        // One line of numbers under several words is a table in two rows.
        let has_cells = |line: &Line| line.text.trim().contains([' ', '\t', ',', ';', '|']);
        let is_two_rows = lines.len() == 1 && headings.last().is_some_and(has_cells);
        if lines.is_empty() || is_two_rows || grid::is_latex(&sheet.text) {
            return None;
        }
        Some(Self { headings: headings.into(), lines: lines.into() })
    }
}
