//! Finding the symbols and values in rows of cells, among titles, headings, totals and extra columns.
//!
//! A row that could be a mistyped entry is never skipped: it goes on, to be refused with its line.

use itertools::Itertools;

use super::names::{is_one_character, unquoted};
use super::number::{Number, looks_numeric};
use super::vocabulary::{self, Word};
use super::{Column, Entry, Row, Table};
use crate::input::{Error, Result};
use crate::text::{quoted, words};

impl Row {
    fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", String::as_str)
    }

    fn has_number(&self) -> bool {
        self.cells.len() > 1 && self.cells.iter().any(|cell| looks_numeric(cell))
    }

    fn is_known_heading(&self) -> bool {
        !self.has_number() && self.cells.len() > 1 && self.cells.iter().any(|cell| vocabulary::is_heading(cell))
    }

    /// Whether a row with no number in it is more like a broken entry than a title.
    fn is_like_an_entry(&self) -> bool {
        let symbol = self.cell(0).trim();
        let lone_letter = symbol.len() == 1 && self.cells.len() <= 2 && !(symbol == "#" && self.cells.len() == 2);
        let broken_number = self.cells.len() == 2 && self.cell(1).trim().starts_with(|c: char| c.is_ascii_digit());
        (lone_letter || broken_number) && !self.is_known_heading()
    }
}

pub(super) fn of_pairs(rows: &[Row], column: Column) -> Result<Table> {
    // A title or a heading has a line to itself.
    let alone = |index: usize| rows.get(index + 1).is_some_and(|next| next.line != rows[index].line);
    let is_heading =
        |row: &Row| !row.has_number() && !row.is_like_an_entry() && !row.cell(1).contains(char::is_numeric);
    let headings = (0..rows.len()).take_while(|&index| alone(index) && is_heading(&rows[index])).count();
    let entries = rows[headings..].iter().map(|row| Entry::new(row.line, row.cell(0), row.cell(1))).collect();
    let mut table =
        Table { entries, skipped: rows[..headings].iter().map(|row| row.line).collect(), ..Table::default() };
    drop_total(&mut table, column, false);
    Ok(table)
}

pub(super) fn of_grid(rows: Vec<Row>, column: Column) -> Result<Table> {
    let mut table = match symbol_row(&rows) {
        Some(top) => across(&rows, top, column)?,
        None => down(&rows, column),
    };
    let has_heading = !table.skipped.is_empty();
    drop_total(&mut table, column, has_heading);
    Ok(table)
}

/// The row of symbols, if the table runs across the page as books print it.
fn symbol_row(rows: &[Row]) -> Option<usize> {
    let is_title = |row: &Row| vocabulary::is(Word::Title, row.cell(0)) || row.cells.len() < 2;
    let first = rows.iter().position(|row| row.has_number() && !is_title(row))?;
    let numbered = rows[first..].iter().filter(|row| row.has_number()).collect_vec();
    let is_label = |cell: &str| !looks_numeric(cell) && (!is_one_character(cell) || vocabulary::is_heading(cell));
    let numbers = |row: &Row| row.cells.iter().filter(|cell| looks_numeric(cell)).count();

    // The symbols may be digits, in which case theirs is the first row with numbers in it.
    let above = first.checked_sub(1).filter(|&above| !is_title(&rows[above]));
    let fills = |top: usize| rows[top].cells.len() + 1 >= numbers(&rows[first]);
    let heads_columns = |top: usize| {
        rows[top].cells.iter().filter(|cell| vocabulary::is_heading(cell) && !is_one_character(cell)).count() > 1
    };
    let letters =
        |top: usize| rows[top].cells.iter().skip(1).all(|cell| is_one_character(cell)) && rows[top].cells.len() > 2;
    let labelled = numbered.iter().all(|row| is_label(row.cell(0)));
    if let Some(top) = above.filter(|&top| numbers(&rows[first]) > 1 && fills(top))
        && (numbered.len() == 1
            || labelled && numbered.len() < numbers(&rows[first]) && !heads_columns(top)
            || labelled && letters(top))
        && (letters(top) || !heads_columns(top) || rows[top].cells.len() > 4)
    {
        return Some(top);
    }
    let (top, below) = (numbered[0], numbered.get(1)?);
    let named = vocabulary::is(Word::Symbol, top.cell(0)) && vocabulary::is_heading(below.cell(0));
    let unlabelled = numbers(below) == below.cells.len() && below.cells.len() > 2;
    let is_pair_of_rows =
        numbered.len() == 2 && !above.is_some_and(heads_columns) && (unlabelled || labelled && numbers(below) > 2);
    (numbers(below) > 1 && (named || is_pair_of_rows)).then_some(first)
}

fn across(rows: &[Row], top: usize, column: Column) -> Result<Table> {
    let (symbols, below) = (&rows[top], &rows[top + 1..]);
    let is_wanted = |row: &&Row| row.cells.iter().take(2).any(|cell| vocabulary::is(Word::Value(column), cell));
    let values = below.iter().filter(|row| row.has_number()).find_or_first(is_wanted).unwrap_or(symbols);

    let label = values.cells.iter().take_while(|cell| !looks_numeric(cell)).count();
    let count = values.cells.len() - label;
    // Labels can be several words long, but a single letter among them is a symbol left over.
    let spare = symbols.cells.len().checked_sub(count).filter(|&spare| {
        let is_word = |cell: &String| cell.trim().is_empty() || !is_one_character(cell);
        spare == label
            || label > 0 && symbols.cells[..spare].iter().all(is_word) && !symbols.cells[spare..].iter().all(is_word)
    });
    let Some(spare) = spare else {
        let listed = words::count(symbols.cells.len().saturating_sub(label.min(1)), "symbol");
        let cause =
            format!("there are {} here for the {listed} on line {}", words::count(count, column.noun()), symbols.line);
        return Err(Error::on_line(values.line, cause));
    };
    let entries = symbols.cells[spare..]
        .iter()
        .zip(&values.cells[label..])
        .map(|(symbol, value)| Entry::new(values.line, symbol, value));
    let skipped = rows.iter().map(|row| row.line).filter(|&line| line != symbols.line && line != values.line).collect();
    Ok(Table { entries: entries.collect(), skipped, ..Table::default() })
}

fn down(rows: &[Row], column: Column) -> Table {
    // A title can hold a number ("Exercise 3"), so a known heading overrules what is above it.
    let known_heading = rows
        .iter()
        .take(6)
        .position(|row| row.is_known_heading() && row.cells.iter().all(|cell| cell.trim().len() != 1));
    let is_title = |row: &Row| {
        let is_sentence = row.cells.len() > rows.get(rows.len() / 2).map_or(0, |usual| usual.cells.len())
            && !is_one_character(row.cell(0));
        !row.has_number() && !row.is_like_an_entry()
            || vocabulary::is(Word::Title, row.cell(0))
                && (row.cells.len() > 2
                    || is_sentence
                    || rows.iter().skip(1).all(|row| !row.has_number() || is_one_character(row.cell(0))))
    };
    let from = known_heading.filter(|&at| rows[..at].iter().all(|row| !is_one_character(row.cell(0)))).unwrap_or(0);
    let start = from + rows[from..].iter().take_while(|row| is_title(row)).count();
    let is_footnote = |row: &&Row| {
        !row.has_number() && row.cells.join(" ").split_whitespace().count() > 2 || row.cell(0).starts_with("# ")
    };
    let end = rows.len() - rows[start..].iter().rev().take_while(is_footnote).count();
    let body = &rows[start..end];

    let width = body.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let heading = rows[..start]
        .iter()
        .rfind(|row| row.cells.len() > 1)
        .filter(|row| row.cells.len() >= width || row.is_known_heading());
    let (symbol, value, is_guess) = choose_columns(body, heading, width, column);

    // A long table that was printed on several pages repeats its heading.
    let (repeats, body): (Vec<_>, Vec<_>) =
        body.iter().partition(|row| heading.is_some_and(|heading| heading.cells == row.cells));
    let skipped = rows[..start].iter().chain(repeats).chain(&rows[end..]).map(|row| row.line).collect();
    // In an unquoted "a,0,45" the comma that splits the cells has split the number too.
    let entry = |row: &&Row| match &row.cells[..] {
        [symbol, zero, places]
            if column == Column::Weight
                && zero == "0"
                && heading.is_none_or(|heading| heading.cells.len() == 2)
                && looks_numeric(places) =>
        {
            Entry::new(row.line, symbol, &format!("0,{places}"))
        }
        _ if vocabulary::is(Word::Total, row.cell(0)) && row.cell(symbol).trim().is_empty() => {
            Entry::new(row.line, row.cell(0), row.cell(value))
        }
        cells
            if cells.len() > 2
                && value == 1
                && heading.is_some_and(|heading| heading.cells.len() == 2)
                && looks_numeric(&cells[2]) =>
        {
            Entry::new(row.line, &cells[0], &cells[1..].join(","))
        }
        _ => Entry::new(row.line, row.cell(symbol), row.cell(value)),
    };
    let name = heading.map_or((value + 1).to_string(), |heading| quoted(heading.cell(value).trim()));
    let notes = Vec::from_iter(is_guess.then(|| format!("took column {name} for the {}s", column.noun())));
    Table { entries: body.iter().map(entry).collect(), skipped, notes, bare: false }
}

/// The columns of the symbols and of the values, and whether the second is one of several that fit.
fn choose_columns(body: &[Row], heading: Option<&Row>, width: usize, column: Column) -> (usize, usize, bool) {
    let cells =
        |index: usize| body.iter().map(move |row| unquoted(row.cell(index).trim())).filter(|cell| !cell.is_empty());
    let is_numeric = |index: usize| 2 * cells(index).filter(|cell| looks_numeric(cell)).count() > cells(index).count();
    let is_headed = |index: usize, word| heading.is_some_and(|heading| vocabulary::is(word, heading.cell(index)));
    let counts_rows = |index| {
        width > 2 && cells(index).zip(0..).all(|(cell, row)| [row, row + 1].iter().any(|n| cell == n.to_string()))
    };

    let is_full = |index| 2 * cells(index).count() >= body.len();
    let symbol = (0..width)
        .find(|&index| {
            is_headed(index, Word::Symbol) && is_full(index) && (!is_numeric(index) || (0..index).all(is_numeric))
        })
        .or_else(|| {
            (0..width.min(2))
                .find(|&index| !is_numeric(index) && is_full(index) && (index == 0 || counts_rows(0) || width == 2))
        })
        .unwrap_or(0);
    let others = (symbol + 1..width).chain(0..symbol).collect_vec();
    if let Some(&value) = others.iter().find(|&&index| is_headed(index, Word::Value(column)) && is_numeric(index)) {
        return (symbol, value, false);
    }
    let fitting = others
        .iter()
        .copied()
        .filter(|&index| is_numeric(index) && !(index < symbol && counts_rows(index)))
        .collect_vec();
    let is_binary = |index| cells(index).all(|cell| cell.bytes().all(|byte| matches!(byte, b'0' | b'1')));
    let likeliest = fitting.iter().find_or_first(|&&index| is_binary(index) == (column == Column::Code));
    (symbol, likeliest.or(others.first()).copied().unwrap_or(1), fitting.len() > 1)
}

/// Drops a last entry that is the sum of the others and not a symbol.
fn drop_total(table: &mut Table, column: Column, has_heading: bool) {
    let Some((last, rest)) = table.entries.split_last().filter(|(_, rest)| !rest.is_empty()) else { return };
    let label = last.written.trim();
    let value = |entry: &Entry| Number::parse(&entry.value, '.').map_or(f64::NAN, Number::value);
    let sum: f64 = rest.iter().map(value).sum();
    let adds_up = (value(last) - sum).abs() <= 1e-9 * sum;
    let among_letters = rest.iter().all(|entry| is_one_character(&entry.written) || entry.written.trim().len() < 4);
    let stands_apart = among_letters && (has_heading || rest.iter().all(|entry| entry.line != last.line));

    let is_total = match vocabulary::is(Word::Total, label) {
        true => {
            label == unquoted(label)
                && (adds_up || stands_apart || has_heading && (value(last) - sum).abs() <= 0.02 * sum)
        }
        // A Total in a language that is not listed, or with no label at all.
        false => {
            let is_label = last.written.is_empty()
                || has_heading && label.len() > 3 && !is_one_character(label) && !vocabulary::is(Word::Rest, label);
            column == Column::Weight && is_label && adds_up && among_letters && rest.len() > 1
        }
    };
    if is_total {
        let off = if adds_up || column != Column::Weight || sum.is_nan() || last.value.is_empty() {
            ""
        } else {
            ", though it is not the sum of the rest"
        };
        table.notes.push(format!("left out the total on line {}{off}", last.line));
        table.entries.pop();
    }
}
