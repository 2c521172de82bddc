//! Tables written in columns: CSV, Markdown, LaTeX, or lined up with spaces.

use itertools::Itertools;

use super::number::looks_numeric;
use super::vocabulary::{self, Word};
use super::{Column, Row, Table, layout, names, numbered};
use crate::input::Result;

pub(super) fn read(text: &str, column: Column) -> Result<Table> {
    if is_latex(text) {
        return layout::of_grid(tidied(latex(text)), column);
    }
    let is_rule = |line: &str| {
        line.contains('|') && line.contains("--") && line.chars().all(|c| "|-: ".contains(c))
    };
    if text.lines().any(is_rule) {
        return layout::of_grid(tidied(markdown(text)), column);
    }
    // In "a 0,45" the comma is a decimal mark, and with space all round it is a symbol.
    let separates_nothing = |(at, _)| {
        let (before, after) = (
            text[..at].chars().next_back().unwrap_or(' '),
            text[at + 1..].chars().next().unwrap_or(' '),
        );
        before.is_numeric() && after.is_numeric() || before.is_whitespace() && after.is_whitespace()
    };
    let comma = delimited(text, b',');
    let spaces = spaced(text);
    let last_two = if text.match_indices(',').all(separates_nothing) {
        [spaces, comma]
    } else {
        [comma, spaces]
    };
    let cuts =
        [delimited(text, b'\t'), markdown(text), delimited(text, b';')].into_iter().chain(last_two);
    let best = cuts.min_by_key(|rows| std::cmp::Reverse(fit(rows))).unwrap_or_default();
    layout::of_grid(tidied(best), column)
}

/// How many rows come out with a number beside something else.
fn fit(rows: &[Row]) -> usize {
    let filled = |row: &Row| row.cells.iter().filter(|cell| !cell.is_empty()).count();
    let is_title =
        |row: &Row| vocabulary::is(Word::Title, row.cell(0)) && Some(row) == rows.first();
    rows.iter()
        .filter(|row| {
            !is_title(row) && filled(row) > 1 && row.cells.iter().any(|cell| looks_numeric(cell))
        })
        .count()
}

/// Without blank rows, ruled lines and blank columns at the left.
fn tidied(mut rows: Vec<Row>) -> Vec<Row> {
    let is_rule = |row: &Row| {
        let span = row.cells.concat();
        span.trim().chars().count() != 1
            && span.chars().all(|c| c.is_whitespace() || "-=:+_─━┼".contains(c))
    };
    rows.retain(|row| !is_rule(row));
    let blank = |row: &Row| row.cells.iter().take_while(|cell| cell.is_empty()).count();
    let margin = rows.iter().map(blank).min().unwrap_or(0);
    for row in &mut rows {
        row.cells.drain(..margin);
        while row.cells.last().is_some_and(|cell| cell.trim().is_empty()) {
            row.cells.pop();
        }
    }
    rows
}

pub(super) fn is_latex(text: &str) -> bool {
    text.lines().any(|line| line.contains('&') && line.contains(r"\\"))
}

fn latex(text: &str) -> Vec<Row> {
    // No symbol is ever written with this character, so it can stand in for an escaped ampersand.
    const AMPERSAND: &str = "\u{ffff}";
    let plain = |cell: &str| {
        let cell =
            cell.replace(r"\hline", "").replace(r"\$", "\0").replace('$', "").replace('\0', "$");
        let cell = cell.trim();
        let inside = cell
            .strip_prefix('\\')
            .and_then(|command| command.split_once('{')?.1.strip_suffix('}'));
        inside
            .unwrap_or(cell)
            .replace("}{", "/")
            .replace(r"\%", "%")
            .replace(r"\#", "#")
            .replace(r"\_", "_")
            .replace(AMPERSAND, "&")
    };
    let row = |(line, text): (usize, &str)| {
        let text = text.split(r"\\").next().unwrap_or(text).replace(r"\&", AMPERSAND);
        Row { line, cells: text.split('&').map(plain).collect() }
    };
    numbered(text).filter(|(_, line)| line.contains('&')).map(row).collect()
}

fn delimited(text: &str, delimiter: u8) -> Vec<Row> {
    let mark = char::from(delimiter);
    if !text.contains(mark) {
        return Vec::new();
    }
    // People who type CSV by hand do not quote a quote or the delimiter when it is the symbol.
    let usual = numbered(text)
        .map(|(_, line)| line.matches(mark).count())
        .counts()
        .into_iter()
        .max_by_key(|&(marks, lines)| (lines, std::cmp::Reverse(marks)));
    let is_split_symbol = |line: &str| {
        usual.is_some_and(|(marks, _)| line.matches(mark).count() == marks + 1)
            && line.contains(char::is_numeric)
    };
    let mend = |(before, line): (&str, &str)| match line.as_bytes() {
        // After a lone opening quote, this is the end of a quoted line break.
        [b'"', next, ..]
            if *next == delimiter && line.matches('"').count() == 1 && before != "\"" =>
        {
            format!("\"\"\"{line}")
        }
        [first, second, ..] if [*first, *second] == [delimiter; 2] && is_split_symbol(line) => {
            format!("\"{mark}\"{}", &line[1..])
        }
        _ => line.into(),
    };
    let text = [""].into_iter().chain(text.lines()).tuple_windows().map(mend).join("\n");
    let line_starts = text.match_indices('\n').map(|(at, _)| at + 1).collect_vec();
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let row = |record: csv::StringRecord| {
        // A record's position is before any blank lines that lead up to it.
        let from = record.position().map_or(0, |position| position.byte() as usize);
        let start =
            from + text.as_bytes().iter().skip(from).take_while(|&&byte| byte == b'\n').count();
        let cell = |cell: &str| {
            if cell == "\n" || cell == "\t" { cell.escape_default().collect() } else { cell.into() }
        };
        Row {
            line: 1 + line_starts.partition_point(|&at| at <= start),
            cells: record.iter().map(cell).collect(),
        }
    };
    reader.records().flatten().map(row).collect()
}

fn markdown(text: &str) -> Vec<Row> {
    // No symbol is ever written with this character, so it can stand in for an escaped bar.
    const BAR: &str = "\u{ffff}";
    let row = |(line, text): (usize, &str)| {
        let text = text.trim().replace("\\|", BAR).replace("`|`", BAR);
        let inside = text.strip_prefix(['|', '│']).unwrap_or(&text);
        let plain = |cell: &str| {
            let cell = cell.trim().replace(BAR, "|");
            let bold = cell.strip_prefix("**").and_then(|cell| cell.strip_suffix("**"));
            let escaped = cell
                .strip_prefix('\\')
                .filter(|c| c.len() == 1 && c.starts_with(|c: char| c.is_ascii_punctuation()));
            bold.or(escaped).unwrap_or(&cell).to_owned()
        };
        Row { line, cells: inside.split(['|', '│']).map(plain).collect() }
    };
    numbered(text).map(row).collect()
}

fn spaced(text: &str) -> Vec<Row> {
    let cells = |mut rest: &str| {
        let mut cells: Vec<String> = Vec::new();
        while !rest.trim_start().is_empty() {
            rest = rest.trim_start();
            let word = rest.split(char::is_whitespace).next().unwrap_or(rest);
            let in_quotes = names::leading_quoted(rest)
                .filter(|cell| cell.chars().count() == 3 || word.chars().count() > 1);
            let cell = in_quotes.filter(|cell| cell.len() > word.len()).unwrap_or(word);
            rest = &rest[cell.len()..];
            // "45 %" is one number, but in "5 % 3" the sign is a symbol.
            match cells.last_mut() {
                Some(number) if cell == "%" && looks_numeric(number) => number.push('%'),
                _ => cells.push(cell.into()),
            }
        }
        cells
    };
    let mut rows =
        numbered(text).map(|(line, text)| Row { line, cells: cells(text) }).collect_vec();
    // Among rows of a symbol and a number, "new line 5" has a symbol of two words.
    let is_pair = |row: &&Row| row.cells.len() == 2 && row.has_number();
    if 2 * rows.iter().filter(is_pair).count() >= rows.iter().filter(|row| row.has_number()).count()
    {
        for row in &mut rows {
            if let [words @ .., number] = &row.cells[..]
                && words.len() > 1
                && looks_numeric(number)
                && words.iter().all(|word| word.len() > 1 && !looks_numeric(word))
            {
                row.cells = vec![words.join(" "), number.clone()];
            }
        }
    }
    rows
}
