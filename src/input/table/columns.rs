//! Which of a table's columns hold the symbols and the values.

use itertools::Itertools;

use super::names::unquoted;
use super::number::looks_numeric;
use super::vocabulary::{self, Word};
use super::{Column, Row};

pub(super) struct Chosen {
    pub(super) symbol: usize,
    pub(super) value: usize,
    /// Whether another column could have held the values.
    pub(super) is_guess: bool,
}

/// The label that best names the wanted values, and whether another names them as well.
pub(super) fn best_labelled(labels: &[String], column: Column) -> Option<(usize, bool)> {
    let fits = |label: &&String| {
        vocabulary::is(Word::Value(column), label) && !vocabulary::is(Word::Derived, label)
    };
    let fitting = labels.iter().positions(|label| fits(&label)).collect_vec();
    let preferred = fitting.iter().find(|&&index| vocabulary::is(Word::Preferred, &labels[index]));
    Some((*preferred.or(fitting.first())?, preferred.is_none() && fitting.len() > 1))
}

pub(super) fn choose(body: &[Row], heading: Option<&Row>, column: Column) -> Chosen {
    let width = body.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let cells = |index: usize| {
        body.iter().map(move |row| unquoted(row.cell(index).trim())).filter(|cell| !cell.is_empty())
    };
    let label = |index: usize| heading.map_or("", |heading| heading.cell(index));
    let is_full = |index| 2 * cells(index).count() >= body.len();
    let is_numeric =
        |index| 2 * cells(index).filter(|cell| looks_numeric(cell)).count() > cells(index).count();
    let counts_from = |first: usize| {
        cells(0)
            .zip(first..)
            .all(|(cell, row)| cell.trim_end_matches(['.', ')']) == row.to_string())
    };
    let numbers_the_rows = width > 2 && (counts_from(0) || counts_from(1));

    // A heading of several words, split at its spaces, does not line up with the columns.
    let is_headed = |index| {
        vocabulary::is(Word::Symbol, label(index))
            && (!is_numeric(index) || (0..index).all(is_numeric))
    };
    let symbol = match (0..width).find(|&index| is_headed(index) && is_full(index)) {
        Some(index) => index,
        None if numbers_the_rows
            && (!is_numeric(1) || vocabulary::is(Word::RowNumber, label(0))) =>
        {
            1
        }
        None => usize::from(width == 2 && is_numeric(0) && !is_numeric(1)),
    };

    let others = (symbol + 1..width).chain(usize::from(numbers_the_rows)..symbol).collect_vec();
    let numeric = others.iter().copied().filter(|&index| is_numeric(index)).collect_vec();
    if let Some((place, is_guess)) =
        best_labelled(&numeric.iter().map(|&index| label(index).into()).collect_vec(), column)
    {
        return Chosen { symbol, value: numeric[place], is_guess };
    }
    // Weights are what a worked table starts from, and codes and lengths what it ends with.
    let is_binary =
        |index| cells(index).all(|cell| cell.bytes().all(|byte| matches!(byte, b'0' | b'1')));
    let suits = |index: &&usize| {
        is_binary(**index) == (column == Column::Code)
            && !vocabulary::is(Word::Derived, label(**index))
    };
    let likeliest = if column == Column::Weight {
        numeric.iter().find_or_first(suits)
    } else {
        numeric.iter().rev().find_or_first(suits)
    };
    Chosen {
        symbol,
        value: likeliest.or(others.first()).copied().unwrap_or(1),
        is_guess: numeric.len() > 1,
    }
}
