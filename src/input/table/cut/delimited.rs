//! Cells with a delimiter between them: CSV, TSV, Markdown and LaTeX.

use std::cmp::Reverse;

use itertools::Itertools;

use super::lines::{TextLine, is_rule, numbered};
use super::spaced;
use crate::input::table::Selection;
use crate::input::table::grid::{CellGrid, CellRow, Cut, is_blank};
use crate::input::table::names;
use crate::input::table::number::{is_number, looks_numeric};
use crate::support::syntax::{has_digit, has_sign};

/// No symbol is written with this character, so it can stand in for an escaped delimiter.
const ESCAPED: &str = "\u{ffff}";

/// A cell that was padded, and so may be empty or may hold a space.
const PADDING: &str = "  ";

/// Well-formed CSV or TSV: every row has the same number of cells, and one column holds numbers.
pub(super) fn csv(text: &str) -> Option<CellGrid> {
    let is_well_formed = |rows: &Vec<CellRow>| {
        let [first, below @ ..] = &rows[..] else { return false };
        let body = if below.is_empty() { &rows[..] } else { below };
        let is_numeric = |index| body.iter().all(|row| looks_numeric(row.cell(index)));
        // `a:⇥5` is a pair, `Counts: 5, 2` is a list, and so may a single row be.
        let is_pair = |row: &CellRow| {
            row.cell(0).len() > 1
                && !row.cell(0).starts_with(char::is_numeric)
                && has_sign(row.cell(0))
        };
        let is_list = below.is_empty() && (first.width() > 2 || looks_numeric(first.cell(0)));
        first.width() > 1
            && rows.iter().all(|row| row.width() == first.width())
            && (0..first.width()).any(is_numeric)
            && !body.iter().any(|row| row.cell(0).is_empty() || row.cell(1) == PADDING)
            && !body.iter().all(is_pair)
            && !is_list
    };
    let delimiters =
        [b'\t', b';'].into_iter().chain(has_commas_between_cells(text).then_some(b','));
    let rows = delimiters.map(|delimiter| records(text, delimiter)).find(is_well_formed)?;
    Some(grid(Cut::Csv, rows))
}

/// In `a 0,45` the comma is a decimal mark, and with space all round it is a symbol.
fn has_commas_between_cells(text: &str) -> bool {
    let is_gap = |c: char| c.is_whitespace() || ":=>;|".contains(c);
    let is_one_number = |word: &str| !word.ends_with(',') && is_number(word);
    let separates = |word: &str| word.len() > 1 && word.contains(',') && !is_one_number(word);
    let lines = || text.lines().filter(|line| line.contains(','));
    // `1,5` has nothing else between its cells, and `Room 1,5` and `Room 2,3` need their numbers.
    let starts = lines().filter_map(|line| line.trim().rsplit_once(is_gap)).collect_vec();
    let repeats = !starts.iter().filter(|it| it.1.contains(',')).map(|it| it.0).all_unique();
    let is_decimal = |word: &str| word.starts_with("0,") || word.contains(",0");
    lines().flat_map(|line| line.split(is_gap)).any(separates)
        || starts.is_empty() && !lines().all(is_decimal)
        || repeats
}

/// Cuts at the delimiter that gives the most rows with a number, or else at the spaces.
pub(super) fn or_spaced(text: &str, selection: &Selection) -> CellGrid {
    if is_latex(text) {
        return grid(Cut::Delimited, at_ampersands(text));
    }
    let is_markdown_rule = |line: &str| {
        line.contains('|') && line.contains("--") && line.chars().all(|c| "|-: ".contains(c))
    };
    if text.lines().any(is_markdown_rule) {
        return grid(Cut::Delimited, at_bars(text));
    }
    let entries = |rows: &[CellRow]| {
        let filled = |row: &CellRow| row.cells.iter().filter(|cell| !is_blank(cell)).count();
        rows.iter().filter(|row| filled(row) > 1 && row.has_number()).count()
    };
    let mut cuts = vec![typed_records(text, b'\t'), at_bars(text), typed_records(text, b';')];
    cuts.extend(has_commas_between_cells(text).then(|| typed_records(text, b',')));
    let best = cuts.into_iter().min_by_key(|rows| Reverse(entries(rows))).unwrap_or_default();
    let at_spaces = spaced::rows(text, selection);
    // At its spaces, a title such as "Table 1" looks like one more entry.
    let title = usize::from(at_spaces.first().is_some_and(CellRow::is_numbered_title));
    if entries(&best) > 0 && entries(&best) >= entries(&at_spaces[title..]) {
        grid(Cut::Delimited, best)
    } else {
        grid(Cut::Spaced, at_spaces)
    }
}

fn grid(cut: Cut, rows: Vec<CellRow>) -> CellGrid {
    let rows = rows.into_iter().filter(|row| !is_rule(&row.cells.concat()));
    let mut rows = rows.map(CellRow::without_blank_end).collect_vec();
    // Among rows such as `b,2`, the row `a:5` has not been cut yet.
    let widest = rows.iter().filter(|row| row.has_number()).map(CellRow::width).max();
    for row in &mut rows {
        if let (Some(2), [cell]) = (widest, &row.cells[..])
            && let Some((symbol, value)) = spaced::letter_and_number(cell)
        {
            *row = CellRow::new(row.line, [symbol, value]);
        }
    }
    CellGrid::new(cut, rows)
}

fn records(text: &str, delimiter: u8) -> Vec<CellRow> {
    if !text.as_bytes().contains(&delimiter) {
        return Vec::new();
    }
    let line_starts = text.match_indices('\n').map(|(at, _)| at + 1).collect_vec();
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut rows = Vec::new();
    for record in reader.records().flatten() {
        // A record's position is before any blank lines that lead up to it.
        let from = record.position().map_or(0, |position| position.byte() as usize);
        let blank_lines = text.as_bytes()[from..].iter().take_while(|&&byte| byte == b'\n').count();
        let line = 1 + line_starts.partition_point(|&start| start <= from + blank_lines);
        rows.push(CellRow::new(line, record.iter().map(names::written)));
    }
    rows
}

/// People who type CSV by hand do not quote a quote or the delimiter when it is the symbol.
fn typed_records(text: &str, delimiter: u8) -> Vec<CellRow> {
    let mark = char::from(delimiter);
    let marks = |line: &str| line.matches(mark).count();
    let counts = numbered(text).iter().counts_by(|line| marks(line.text));
    let usual = counts.into_iter().max_by_key(|&(count, lines)| (lines, Reverse(count)));
    let one_too_many = usual.map_or(0, |(count, _)| count + 1);

    let with_quotes = |(above, line): (&str, &str)| match line.chars().next_tuple() {
        // After a lone opening quote, this is the end of a quoted line break.
        Some(('"', next)) if next == mark && line.matches('"').count() == 1 && above != "\"" => {
            format!("\"\"\"{line}")
        }
        Some(start) if start == (mark, mark) && marks(line) == one_too_many && has_digit(line) => {
            format!("\"{mark}\"{}", &line[1..])
        }
        // A space whose value is missing would look like a blank row.
        Some((' ', next)) if next == mark && line.len() == 2 && mark != '\t' => "␣".into(),
        _ => line.into(),
    };
    let lines = [""].into_iter().chain(text.lines()).tuple_windows();
    records(&lines.map(with_quotes).join("\n"), delimiter)
}

fn at_bars(text: &str) -> Vec<CellRow> {
    const BARS: [char; 4] = ['|', '│', '┃', '║'];
    let plain = |padded: &str| {
        let cell = padded.trim().replace(ESCAPED, "|");
        if cell.is_empty() && !padded.is_empty() {
            return PADDING.into();
        }
        let bold = cell.strip_prefix("**").and_then(|cell| cell.strip_suffix("**"));
        let is_mark = |c: &&str| c.len() == 1 && c.starts_with(|c: char| c.is_ascii_punctuation());
        let escaped = cell.strip_prefix('\\').filter(is_mark);
        bold.or(escaped).unwrap_or(&cell).to_owned()
    };
    let row = |line: TextLine| {
        let text = line.text.trim().replace("\\|", ESCAPED).replace("`|`", ESCAPED);
        let inside = text.strip_prefix(BARS).unwrap_or(&text);
        CellRow::new(line.number, inside.split(BARS).map(plain))
    };
    numbered(text).into_iter().map(row).collect()
}

pub(super) fn is_latex(text: &str) -> bool {
    text.lines().any(|line| line.contains('&') && line.contains(r"\\"))
}

fn at_ampersands(text: &str) -> Vec<CellRow> {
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
            // `\begin{tabular}{cc}` and `\end{tabular}` may be on the same line as a row.
            let opening = row.trim_start().strip_prefix(r"\begin{");
            let row = opening.and_then(|rest| rest.splitn(3, '}').nth(2)).unwrap_or(row);
            let row = row.split(r"\end{").next().unwrap_or(row);
            rows.push(CellRow::new(line.number, row.split('&').map(plain)));
        }
    }
    rows
}
