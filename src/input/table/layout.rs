//! Finding the symbols and values in rows of cells, among titles, headings and extra columns.
//!
//! No entry may be lost in silence. A row that could be a mistyped entry is never skipped: it goes
//! on, to be refused with its line. Every line that is skipped, and every guess, is noted.

use itertools::Itertools;

use super::columns;
use super::names::is_one_character;
use super::number::looks_numeric;
use super::vocabulary::{self, Word};
use super::{Column, Entry, Row, Table};
use crate::input::{Error, Result};
use crate::text::{quoted, words};

impl Row {
    pub(super) fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", String::as_str)
    }

    fn width(&self) -> usize {
        self.cells.len()
    }

    fn numbers(&self) -> usize {
        self.cells.iter().filter(|cell| looks_numeric(cell)).count()
    }

    /// Whether it has a number beside something else, as every entry does.
    pub(super) fn has_number(&self) -> bool {
        self.width() > 1 && self.numbers() > 0
    }

    fn known_headings(&self) -> usize {
        self.cells
            .iter()
            .filter(|cell| vocabulary::is_heading(cell) && !is_one_character(cell))
            .count()
    }

    /// Whether a row with no number in it is more like a broken entry than a title.
    fn is_like_an_entry(&self) -> bool {
        let symbol = self.cell(0).trim();
        let lone_letter =
            symbol.len() == 1 && self.width() <= 2 && !(symbol == "#" && self.width() == 2);
        let broken_number =
            self.width() == 2 && self.cell(1).trim().starts_with(|c: char| c.is_ascii_digit());
        let is_heading = self.width() > 1 && !broken_number && vocabulary::is_heading(self.cell(1));
        (lone_letter || broken_number) && !is_heading
    }

    /// Whether it begins with a label such as "Probability", and not with a symbol or a number.
    fn is_labelled(&self) -> bool {
        let first = self.cell(0);
        !looks_numeric(first) && (!is_one_character(first) || vocabulary::is_heading(first))
    }

    fn is_all_letters(&self) -> bool {
        self.width() > 2 && self.cells[1..].iter().all(|cell| is_one_character(cell))
    }
}

fn lines_of<'a>(rows: impl IntoIterator<Item = &'a Row>) -> Vec<usize> {
    rows.into_iter().map(|row| row.line).collect()
}

pub(super) fn of_pairs(rows: &[Row]) -> Table {
    // A title or a heading has a line to itself.
    let alone =
        |index: usize| rows.get(index + 1).is_some_and(|next| next.line != rows[index].line);
    let is_heading = |row: &Row| !row.is_like_an_entry() && !row.cell(1).contains(char::is_numeric);
    let (headings, body) = rows.split_at(
        (0..rows.len()).take_while(|&index| alone(index) && is_heading(&rows[index])).count(),
    );
    let entries = body.iter().map(|row| Entry::new(row.line, row.cell(0), row.cell(1))).collect();
    Table { entries, skipped: lines_of(headings), ..Table::default() }
}

pub(super) fn of_grid(rows: Vec<Row>, column: Column) -> Result<Table> {
    let rows = stacked(rows);
    let Some(top) = symbol_row(&rows) else { return down(&rows, column) };
    // A table that is too wide for its page goes on in further bands.
    let mut table = Table { skipped: lines_of(&rows[..top]), ..Table::default() };
    let mut rest = &rows[top..];
    while !rest.is_empty() {
        let begins_band = |pair: &[Row]| {
            pair[1].numbers() > 0
                && (pair[0].numbers() == 0
                    || rows[top].is_labelled() && pair[0].cell(0) == rows[top].cell(0))
        };
        let (band, later) = rest
            .split_at(rest[1..].windows(2).position(begins_band).map_or(rest.len(), |at| at + 1));
        across(band, column, &mut table)?;
        rest = later;
    }
    Ok(table)
}

/// Parts of a table that stand side by side under a repeated heading, put one under the other.
fn stacked(rows: Vec<Row>) -> Vec<Row> {
    let period = |heading: &Row| {
        (2..heading.width()).find(|&at| {
            !heading.cell(0).trim().is_empty()
                && heading.cells[..2]
                    .iter()
                    .zip(at..)
                    .all(|(cell, at)| cell.trim() == heading.cell(at).trim())
        })
    };
    let Some((top, period)) = rows
        .iter()
        .take_while(|row| !row.has_number())
        .enumerate()
        .find_map(|(top, row)| Some((top, period(row)?)))
    else {
        return rows;
    };
    let part = |row: &Row, from: usize| {
        let mut cells = row.cells.iter().skip(from).take(period).cloned().collect_vec();
        cells.truncate(cells.iter().rposition(|cell| !cell.trim().is_empty())? + 1);
        Some(Row { line: row.line, cells })
    };
    let widest = rows.iter().map(Row::width).max().unwrap_or(0);
    let parts = (0..widest)
        .step_by(period)
        .flat_map(|from| rows[top + 1..].iter().filter_map(move |row| part(row, from)));
    rows[..=top].iter().filter_map(|row| part(row, 0)).chain(parts).collect()
}

/// The row of symbols, if the table runs across the page as books print it.
fn symbol_row(rows: &[Row]) -> Option<usize> {
    let is_title = |row: &Row| vocabulary::is(Word::Title, row.cell(0)) || row.width() < 2;
    let first = rows.iter().position(|row| row.has_number() && !is_title(row))?;
    let numbered = rows[first..].iter().filter(|row| row.has_number()).collect_vec();
    let all_labelled = numbered.iter().all(|row| row.is_labelled());
    let values = rows[first].numbers();

    let above = first.checked_sub(1).filter(|&above| !is_title(&rows[above]));
    let has_row_labels = |&top: &usize| {
        vocabulary::is(Word::Symbol, rows[top].cell(0))
            && rows[top].known_headings() == 1
            && rows[first].known_headings() == 1
    };
    if let Some(top) = above.filter(|top| numbered.len() == 1 && has_row_labels(top)) {
        return Some(top);
    }
    if let Some(top) = above.filter(|&top| values > 1 && rows[top].width() + 1 >= values) {
        let (symbols, heads_columns) = (&rows[top], rows[top].known_headings() > 1);
        let is_banded = rows[first..].iter().step_by(2).all(|row| row.numbers() > 0)
            && rows[top..].iter().step_by(2).all(|row| row.numbers() == 0);
        let has_few_rows = is_banded || all_labelled && numbered.len() < values;
        if symbols.is_all_letters() && (is_banded || all_labelled)
            || has_few_rows && (!heads_columns || symbols.width() > 4 && is_banded)
        {
            return Some(top);
        }
    }

    // The symbols may be digits, and then theirs is the first row with numbers in it.
    let below = numbered.get(1).filter(|below| below.numbers() > 1)?;
    let is_named =
        vocabulary::is(Word::Symbol, rows[first].cell(0)) && vocabulary::is_heading(below.cell(0));
    let is_long = below.numbers() > 2 && (all_labelled || below.numbers() == below.width());
    let is_under_heading = above.is_some_and(|above| {
        rows[above].known_headings() > 1 && rows[above].width() >= rows[first].width()
    });
    (is_named || numbered.len() == 2 && is_long && !is_under_heading).then_some(first)
}

/// Adds the entries of one band: a row of symbols, and one or more rows of values.
fn across(band: &[Row], column: Column, table: &mut Table) -> Result<()> {
    let label_of = |row: &Row| row.cells.iter().take_while(|cell| !looks_numeric(cell)).join(" ");
    let symbols = &band[0];
    let candidates = band[1..].iter().filter(|row| row.numbers() > 0).collect_vec();
    let labels = candidates.iter().map(|row| label_of(row)).collect_vec();
    let (chosen, is_guess) =
        columns::best_labelled(&labels, column).unwrap_or((0, candidates.len() > 1));
    let values = candidates.get(chosen).copied().unwrap_or(symbols);

    let label = values.cells.iter().take_while(|cell| !looks_numeric(cell)).count();
    let count = values.width() - label;
    // Labels can be several words long, but a single letter among them is a symbol left over.
    let is_word = |cell: &String| cell.trim().is_empty() || !is_one_character(cell);
    let is_label = |spare: usize| {
        label > 0
            && symbols.cells[..spare].iter().all(is_word)
            && !symbols.cells[spare..].iter().all(is_word)
    };
    let Some(spare) =
        symbols.width().checked_sub(count).filter(|&spare| spare == label || is_label(spare))
    else {
        let listed = words::count(symbols.width().saturating_sub(label.min(1)), "symbol");
        let cause = format!(
            "there are {} here for the {listed} on line {}",
            words::count(count, column.noun()),
            symbols.line
        );
        return Err(Error::on_line(values.line, cause));
    };
    let entries = symbols.cells[spare..].iter().zip(&values.cells[label..]);
    table.entries.extend(entries.map(|(symbol, value)| Entry::new(values.line, symbol, value)));
    table.skipped.extend(lines_of(band[1..].iter().filter(|row| row.line != values.line)));
    table
        .notes
        .extend(is_guess.then(|| format!("took line {} for the {}s", values.line, column.noun())));
    Ok(())
}

/// How many rows at the top are titles and headings.
fn leading_rows(rows: &[Row]) -> usize {
    let usual_width = rows.get(rows.len() / 2).map_or(0, Row::width);
    let among_letters =
        rows.iter().skip(1).all(|row| !row.has_number() || is_one_character(row.cell(0)));
    let is_title = |row: &Row| match row.has_number() {
        true => {
            vocabulary::is(Word::Title, row.cell(0)) && (among_letters || row.width() > usual_width)
        }
        false => !row.is_like_an_entry(),
    };
    // A title can hold a number, so a known heading overrules what is above it.
    let could_be_title = rows.iter().take(6).take_while(|row| !is_one_character(row.cell(0)));
    let from = could_be_title
        .into_iter()
        .position(|row| !row.has_number() && row.known_headings() > 1)
        .unwrap_or(0);
    let end = from + rows[from..].iter().take_while(|row| is_title(row)).count();
    // A lone word under the heading is a symbol whose value is missing.
    let heading = rows[..end]
        .iter()
        .rposition(|row| row.width() > 1)
        .filter(|&at| rows[at].width() == usual_width && !rows[at].has_number());
    heading.map_or(end, |at| at + 1)
}

fn down(rows: &[Row], column: Column) -> Result<Table> {
    let (titles, rest) = rows.split_at(leading_rows(rows));
    let is_footnote = |row: &&Row| {
        let text = row.cells.join(" ");
        // A quote that is never closed swallows the rows after it, and they are no footnote.
        !text.contains('\n')
            && (!row.has_number() && text.split_whitespace().count() > 2
                || row.cell(0).starts_with("# "))
    };
    let (body, footnotes) =
        rest.split_at(rest.len() - rest.iter().rev().take_while(is_footnote).count());
    let width = body.iter().map(Row::width).max().unwrap_or(0);
    let heading = titles
        .iter()
        .rfind(|row| row.width() > 1)
        .filter(|row| row.width() >= width || row.known_headings() > 0);
    if let ([only], None, 3..) = (body, heading, width) {
        let cause = format!(
            "cannot tell the symbols from the {}s; write them in pairs, like {}",
            column.noun(),
            column.example()
        );
        return Err(Error::on_line(only.line, cause));
    }

    let chosen = columns::choose(body, heading, column);
    // A long table that was printed on several pages repeats its heading.
    let (repeats, body): (Vec<_>, Vec<_>) =
        body.iter().partition(|row| heading.is_some_and(|heading| heading.cells == row.cells));
    let has_two_columns = heading.is_some_and(|heading| heading.width() == 2);
    let entry = |row: &&Row| match &row.cells[..] {
        // In an unquoted "a,0,45", the comma that splits the cells has split the number too.
        [symbol, parts @ ..]
            if parts.len() > 1
                && column == Column::Weight
                && parts.iter().all(|part| looks_numeric(part))
                && (has_two_columns
                    || heading.is_none() && parts.len() == 2 && parts[0] == "0") =>
        {
            Entry::new(row.line, symbol, &parts.join(","))
        }
        _ if vocabulary::is(Word::Total, row.cell(0))
            && row.cell(chosen.symbol).trim().is_empty() =>
        {
            Entry::new(row.line, row.cell(0), row.cell(chosen.value))
        }
        _ => Entry::new(row.line, row.cell(chosen.symbol), row.cell(chosen.value)),
    };
    let name = heading.map_or((chosen.value + 1).to_string(), |heading| {
        quoted(heading.cell(chosen.value).trim())
    });
    Ok(Table {
        entries: body.iter().map(entry).collect(),
        skipped: lines_of(titles.iter().chain(repeats).chain(footnotes)),
        notes: Vec::from_iter(
            chosen.is_guess.then(|| format!("took column {name} for the {}s", column.noun())),
        ),
        bare: false,
    })
}
