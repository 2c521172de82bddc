//! Cutting lines into cells: CSV, Markdown, LaTeX, or columns lined up with spaces.

use std::cmp::Reverse;

use itertools::Itertools;

use super::names::{self, is_one_character};
use super::number::{has_digit, looks_numeric};
use super::sheet::{Line, numbered};
use super::vocabulary::{self, Word};

/// No symbol is written with this character, so it can stand in for an escaped delimiter.
const ESCAPED: &str = "\u{ffff}";

/// A cell that was padded, and so may be empty or may hold a space. A cell of " " is a space.
const PADDING: &str = "  ";

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Row {
    pub(super) line: usize,
    pub(super) cells: Vec<String>,
}

impl Row {
    pub(super) fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", String::as_str)
    }

    pub(super) fn width(&self) -> usize {
        self.cells.len()
    }

    pub(super) fn numbers(&self) -> usize {
        self.cells.iter().filter(|cell| looks_numeric(cell)).count()
    }

    /// Whether it has a number beside something else, as every entry does.
    pub(super) fn has_number(&self) -> bool {
        self.width() > 1 && self.cells.iter().any(|cell| looks_numeric(cell))
    }

    pub(super) fn known_headings(&self) -> usize {
        let is_known = |cell: &&String| !is_one_character(cell) && vocabulary::is_heading(cell);
        self.cells.iter().filter(is_known).count()
    }
}

/// What stands between the cells of a row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Gaps {
    Spaces,
    Marked,
}

pub(super) fn gaps(text: &str) -> Gaps {
    let row = text.lines().rfind(|line| has_digit(line)).unwrap_or_default();
    let is_marked = row.contains(['\t', ';', '|', '&']) || has_separating_comma(row);
    if is_marked { Gaps::Marked } else { Gaps::Spaces }
}

pub(super) fn lines_of<'a>(rows: impl IntoIterator<Item = &'a Row>) -> Vec<usize> {
    rows.into_iter().map(|row| row.line).collect()
}

pub(super) fn rows(text: &str) -> Vec<Row> {
    let mut rows = cut(text);
    rows.retain(|row| !is_rule(&row.cells.concat()));
    trim_margins(&mut rows);
    cut_stray_entries(&mut rows);
    stacked(rows)
}

pub(super) fn is_latex(text: &str) -> bool {
    text.lines().any(|line| line.contains('&') && line.contains(r"\\"))
}

/// Whether a line is blank or ruled. A single dash may be a symbol.
pub(super) fn is_rule(line: &str) -> bool {
    let is_part = |c: char| c.is_whitespace() || "-=:+_".contains(c) || ('─'..='╿').contains(&c);
    line.trim().chars().count() != 1 && line.chars().all(is_part)
}

/// Cuts at whichever delimiter puts a number beside something else in the most rows.
fn cut(text: &str) -> Vec<Row> {
    if is_latex(text) {
        return at_ampersands(text);
    }
    let is_markdown_rule = |line: &str| {
        line.contains('|') && line.contains("--") && line.chars().all(|c| "|-: ".contains(c))
    };
    if text.lines().any(is_markdown_rule) {
        return at_bars(text);
    }
    let mut cuts = vec![as_csv(text, b'\t'), at_bars(text), as_csv(text, b';')];
    if has_separating_comma(text) {
        cuts.extend([as_csv(text, b','), at_spaces(text)]);
    } else {
        cuts.extend([at_spaces(text), as_csv(text, b',')]);
    }
    cuts.into_iter().min_by_key(|rows| Reverse(likely_entries(rows))).unwrap_or_default()
}

/// In "a 0,45" the comma is a decimal mark, and with space all round it is a symbol.
fn has_separating_comma(text: &str) -> bool {
    format!(" {text} ").chars().tuple_windows().any(|(before, c, after)| {
        let is_in_number = before.is_numeric() && after.is_numeric();
        let is_symbol = before.is_whitespace() && after.is_whitespace();
        c == ',' && !is_in_number && !is_symbol
    })
}

fn likely_entries(rows: &[Row]) -> usize {
    let has_title = rows.first().is_some_and(|row| vocabulary::is(Word::Title, row.cell(0)));
    let filled = |row: &Row| row.cells.iter().filter(|cell| !is_blank(cell)).count();
    let body = rows.iter().skip(usize::from(has_title));
    body.filter(|row| filled(row) > 1 && row.has_number()).count()
}

fn is_blank(cell: &str) -> bool {
    cell != " " && cell.trim().is_empty()
}

/// Takes off the blank columns at the left, and each row's blank cells at the right.
fn trim_margins(rows: &mut [Row]) {
    let blanks = |row: &Row| row.cells.iter().take_while(|cell| is_blank(cell)).count();
    let left = rows.iter().map(blanks).min().unwrap_or(0);
    let last_seen = |row: &Row| row.cells.iter().rposition(|cell| !cell.trim().is_empty());
    let right = rows.iter().filter_map(last_seen).max().unwrap_or(0);
    for row in rows {
        row.cells.truncate(right + 1);
        while row.cells.last().is_some_and(|cell| is_blank(cell)) {
            row.cells.pop();
        }
        row.cells.drain(..left.min(row.width()));
    }
}

/// What someone who changes their mind puts between a symbol and its value.
pub(super) const JOINTS: [char; 6] = [' ', '\t', ',', ';', ':', '='];

/// Among rows such as "b 2", the row "a:5" has not been cut.
fn cut_stray_entries(rows: &mut [Row]) {
    if !rows.iter().any(Row::has_number)
        || rows.iter().any(|row| row.has_number() && row.width() > 2)
    {
        return;
    }
    for row in rows {
        if let [cell] = &row.cells[..]
            && let Some((symbol, value)) = cell.trim().split_once(JOINTS)
            && symbol.chars().count() == 1
            && !looks_numeric(symbol)
            && looks_numeric(value.trim_start_matches(JOINTS))
        {
            row.cells = vec![symbol.into(), value.trim_start_matches(JOINTS).into()];
        }
    }
}

/// Parts of a table that stand side by side, put one under the other.
fn stacked(rows: Vec<Row>) -> Vec<Row> {
    let mut headings = rows.iter().take_while(|row| !row.has_number()).enumerate();
    let by_heading = headings.find_map(|(top, row)| Some((top + 1, period(row)?)));
    let Some((body, period)) = by_heading.or_else(|| period_of_letters(&rows)) else { return rows };
    let part = |row: &Row, from: usize| {
        let mut cells = row.cells.iter().skip(from).take(period).cloned().collect_vec();
        cells.truncate(cells.iter().rposition(|cell| !cell.trim().is_empty())? + 1);
        Some(Row { line: row.line, cells })
    };
    let mut stack = rows[..body].iter().filter_map(|row| part(row, 0)).collect_vec();
    let widest = rows.iter().map(Row::width).max().unwrap_or(0);
    for from in (0..widest).step_by(period) {
        stack.extend(rows[body..].iter().filter_map(|row| part(row, from)));
    }
    stack
}

/// After how many cells a heading begins again.
fn period(heading: &Row) -> Option<usize> {
    let two_from = |at: usize| [heading.cell(at).trim(), heading.cell(at + 1).trim()];
    (2..heading.width()).find(|&at| !two_from(0)[0].is_empty() && two_from(at) == two_from(0))
}

/// With no heading to repeat: the first row of entries, and after how many cells another letter
/// and its number follow in every row.
fn period_of_letters(rows: &[Row]) -> Option<(usize, usize)> {
    let first = rows.iter().position(Row::has_number)?;
    let (titles, body) = rows.split_at(first);
    let is_entry = |part: &[String]| match part {
        [symbol, value, ..] => {
            is_one_character(symbol) && !looks_numeric(symbol) && looks_numeric(value)
        }
        _ => false,
    };
    let period = (2..body[0].width()).find(|&at| is_entry(&body[0].cells[at..]))?;
    let parts = || body.iter().flat_map(|row| row.cells.chunks(period));
    let fits = body.len() > 1
        && titles.iter().all(|title| title.width() != body[0].width())
        && parts().all(is_entry)
        && parts().map(|part| part[0].trim()).all_unique();
    fits.then_some((first, period))
}

fn at_ampersands(text: &str) -> Vec<Row> {
    let plain = |cell: &str| {
        let mut cell = cell.replace(r"\$", "\0").replace('$', "").replace('\0', "$");
        for rule in [r"\hline", r"\toprule", r"\midrule"] {
            cell = cell.replace(rule, "");
        }
        for sign in ["%", "#", "_"] {
            cell = cell.replace(&format!(r"\{sign}"), sign);
        }
        let cell = cell.trim();
        let argument = cell.strip_prefix('\\').and_then(|rest| rest.rsplit_once('{'));
        let inside = argument.and_then(|(_, rest)| rest.strip_suffix('}'));
        inside.unwrap_or(cell).replace(ESCAPED, "&")
    };
    let mut rows = Vec::new();
    for line in numbered(text) {
        let text = line.text.replace(r"\&", ESCAPED);
        for row in text.split(r"\\").filter(|row| row.contains('&')) {
            let row = without_opening(row);
            let row = row.split(r"\end{").next().unwrap_or(row);
            rows.push(Row { line: line.number, cells: row.split('&').map(plain).collect() });
        }
    }
    rows
}

/// Without a `\begin{tabular}{cc}` on the same line.
fn without_opening(row: &str) -> &str {
    let opening = row.trim_start().strip_prefix(r"\begin{");
    opening.and_then(|rest| rest.splitn(3, '}').nth(2)).unwrap_or(row)
}

fn at_bars(text: &str) -> Vec<Row> {
    const BARS: [char; 4] = ['|', '│', '┃', '║'];
    let plain = |padded: &str| {
        let cell = padded.trim().replace(ESCAPED, "|");
        if cell.is_empty() && !padded.is_empty() {
            return PADDING.into();
        }
        let bold = cell.strip_prefix("**").and_then(|cell| cell.strip_suffix("**"));
        let is_sign = |c: &&str| c.len() == 1 && c.starts_with(|c: char| c.is_ascii_punctuation());
        let escaped = cell.strip_prefix('\\').filter(is_sign);
        bold.or(escaped).unwrap_or(&cell).to_owned()
    };
    let row = |line: Line| {
        let text = line.text.trim().replace("\\|", ESCAPED).replace("`|`", ESCAPED);
        let inside = text.strip_prefix(BARS).unwrap_or(&text);
        Row { line: line.number, cells: inside.split(BARS).map(plain).collect() }
    };
    numbered(text).map(row).collect()
}

fn as_csv(text: &str, delimiter: u8) -> Vec<Row> {
    if !text.as_bytes().contains(&delimiter) {
        return Vec::new();
    }
    let text = with_symbols_quoted(text, char::from(delimiter));
    let line_starts = text.match_indices('\n').map(|(at, _)| at + 1).collect_vec();
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let cell = |cell: &str| match cell {
        "\n" | "\t" => cell.escape_default().collect(),
        _ => cell.into(),
    };
    let mut rows = Vec::new();
    for record in reader.records().flatten() {
        // A record's position is before any blank lines that lead up to it.
        let from = record.position().map_or(0, |position| position.byte() as usize);
        let blank_lines =
            text.as_bytes().iter().skip(from).take_while(|&&byte| byte == b'\n').count();
        let line = 1 + line_starts.partition_point(|&start| start <= from + blank_lines);
        rows.push(Row { line, cells: record.iter().map(cell).collect() });
    }
    rows
}

/// People who type CSV by hand do not quote a quote or the delimiter when it is the symbol.
fn with_symbols_quoted(text: &str, delimiter: char) -> String {
    let delimiters = |line: &str| line.matches(delimiter).count();
    let counts = numbered(text).map(|line| delimiters(line.text)).counts();
    let usual = counts.into_iter().max_by_key(|&(count, lines)| (lines, Reverse(count)));
    let one_too_many = usual.map_or(0, |(count, _)| count + 1);

    let mut lines = Vec::new();
    for (above, line) in [""].into_iter().chain(text.lines()).tuple_windows() {
        let symbol = line.chars().next().filter(|_| line.chars().nth(1) == Some(delimiter));
        // After a lone opening quote, this is the end of a quoted line break.
        if symbol == Some('"') && line.matches('"').count() == 1 && above != "\"" {
            lines.push(format!("\"\"\"{line}"));
        } else if symbol == Some(delimiter) && delimiters(line) == one_too_many && has_digit(line) {
            lines.push(format!("\"{delimiter}\"{}", &line[1..]));
        } else if symbol == Some(' ') && line.len() == 2 && delimiter != '\t' {
            // A space whose value is missing would pass for a blank row.
            lines.push("␣".into());
        } else {
            lines.push(line.into());
        }
    }
    lines.join("\n")
}

fn at_spaces(text: &str) -> Vec<Row> {
    let row = |line: Line| Row { line: line.number, cells: words(line.text) };
    let mut rows = numbered(text).map(row).collect_vec();
    // Among rows of a symbol and a number, "new line 5" has a symbol of two words.
    let widths = rows.iter().filter(|row| row.has_number()).map(Row::width).collect_vec();
    if 2 * widths.iter().filter(|&&width| width == 2).count() >= widths.len() {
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

/// The words of a line, where a quoted string is one word.
fn words(line: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    let mut rest = line.trim_start();
    while let Some(mut word) = rest.split_whitespace().next() {
        // A quote that stands alone is a symbol, unless it opens a quoted space.
        if let Some(quoted) = names::leading_quoted(rest)
            && quoted.len() > word.len()
            && (quoted.chars().count() == 3 || word.chars().count() > 1)
        {
            word = quoted;
        }
        rest = rest[word.len()..].trim_start();
        // "45 %" is one number, but in "5 % 3" the sign is a symbol.
        match words.last_mut() {
            Some(number) if word == "%" && looks_numeric(number) => number.push('%'),
            _ => words.push(word.into()),
        }
    }
    words
}
