//! Lists, which have no columns: values alone, or symbols and values by turns.

use itertools::Itertools;

use super::delimited::is_latex;
use super::lines::{TextLine, numbers_of, split_headings};
use crate::input::table::ValueKind;
use crate::input::table::entry::Guess;
use crate::input::table::grid::{CellGrid, CellRow, Cut};
use crate::input::table::names::is_one_character;
use crate::input::table::number::{is_bits, is_grouped, looks_numeric};
use crate::input::table::vocabulary::{self, Keyword};
use crate::support::syntax::{has_digit, is_whole};

/// A shorter column of values too easily starts with its own length by chance.
const FEWEST_UNDER_A_COUNT: usize = 10;

/// The items on one line, which may be set apart by spaces, commas, semicolons or "and".
pub(super) fn items(line: &str, kind: ValueKind) -> Vec<String> {
    let line = line.replace(" %", "%");
    let is_gap = |c: char| c.is_whitespace() || c == ';';
    let mut words = line.split(is_gap).filter(|word| !word.is_empty()).collect_vec();
    // In "the 5 and 3" it is a symbol, and in "5, 9 and 13" it is not.
    if let [first, .., "and", _] = words[..]
        && looks_numeric(first)
    {
        words.remove(words.len() - 2);
    }
    // Commas belong to the numbers in `0,45 0,55` and in `4,500, 900`, but not in `1,2, 3`.
    let commas_separate = words.iter().any(|word| word.starts_with(',') || word.ends_with(','));
    let is_one_item = |word: &str| {
        let is_decimal = word.matches(',').count() == 1
            && looks_numeric(word)
            && (word.starts_with("0,") || !commas_separate);
        !word.contains(',') || is_decimal || is_grouped(word, ',')
    };
    let words = words.iter().map(|word| word.trim_matches(',')).collect_vec();
    let keeps_commas =
        kind == ValueKind::Weight && words.len() > 1 && words.iter().all(|word| is_one_item(word));
    let items = words.iter().flat_map(|word| word.split(|c| c == ',' && !keeps_commas));
    items.filter(|item| !item.is_empty()).map(String::from).collect()
}

/// Values with no symbols: `5 3 1`, `Counts: 5, 3, 1`, or one on each line.
pub(super) fn values(text: &str, kind: ValueKind) -> Option<CellGrid> {
    let (headings, mut lines) = split_headings(text);
    let first = lines.first()?.text;
    lines[0].text = without_label(first, kind);
    let is_one_a_line = kind == ValueKind::Weight && is_column_with_commas(&lines);
    let mut rows = Vec::new();
    for line in &lines {
        let text = line.text.trim().trim_end_matches([',', ';']);
        let values = if is_one_a_line { vec![text.into()] } else { items(text, kind) };
        let is_value = |value: &String| looks_numeric(value) || vocabulary::is_missing(value);
        if !values.iter().all(is_value) || line.text.starts_with(" ,") || in_twos(line).len() > 1 {
            return None;
        }
        rows.extend(values.into_iter().map(|value| CellRow::new(line.number, [value])));
    }

    let is_column = rows.len() == lines.len();
    let (top, line) = (rows.first()?.cell(0).to_owned(), rows[0].line);
    let could_count = top == (rows.len() - 1).to_string() && rows.get(1)?.line != line;
    let could_be_code_word = kind == ValueKind::CodeWord && is_bits(&top);
    let is_count =
        could_count && (!is_column || rows.len() > FEWEST_UNDER_A_COUNT && !could_be_code_word);
    // In a block of whole numbers, some may be symbols. A comma at the end continues a list.
    let are_shares = rows.iter().all(|row| row.cell(0).contains(['.', '/', '%']));
    let continues = |line: &TextLine| line.text.trim_end().ends_with(',');
    let (last, earlier) = lines.split_last()?;
    let is_one_list = earlier.is_empty() || earlier.iter().all(continues) && !continues(last);
    // One line of numbers under several words is a table in two rows, and "Count: 5" is a pair.
    let has_cells = |line: &TextLine| line.text.trim().contains([' ', '\t', ',', ';', '|']);
    let is_other_form = earlier.is_empty()
        && (headings.last().is_some_and(has_cells)
            || !looks_numeric(&top)
            || rows.len() == 1 && first != last.text);
    if is_other_form || !(is_column || is_count || are_shares || is_one_list) {
        return None;
    }

    let mut grid = CellGrid::new(Cut::Values, rows).with_remarks(numbers_of(&headings));
    if is_count {
        grid.count = Some((line, grid.rows.len() - 1));
        grid.rows.remove(0);
    } else if could_count {
        let choice = format!("read {top} on line {line} as a {}, not as a count", kind.noun());
        grid.guess = Some(Guess::about_lines(choice));
    }
    Some(grid)
}

/// Without the words in `Counts: 5, 2` or `The counts are 5, 2 and 1`.
fn without_label(text: &str, kind: ValueKind) -> &str {
    let is_label =
        |words: &str| words.trim().len() > 1 && vocabulary::is(Keyword::Value(kind), words);
    let (label, list) = text.split_at(text.find(|c: char| c.is_numeric() || c == '.').unwrap_or(0));
    let words = label.split_whitespace();
    let letters = words.clone().filter(|word| word.chars().count() == 1).count();
    let is_sentence = words.count() > 2 && letters < 2 && list.contains(", ");
    let fits = match label.split_once([':', '=', '：']) {
        Some((label, rest)) => is_label(label) && rest.trim().is_empty(),
        None => is_sentence && is_label(label) && !label.contains(','),
    };
    if fits { list } else { text }
}

/// On lines of their own, "0,45" and "0,13" are decimals, and "4,500" beside "900" is one number.
fn is_column_with_commas(lines: &[TextLine]) -> bool {
    let values = || lines.iter().map(|line| line.text.trim().trim_end_matches([',', ';']));
    let has_counts = values().any(|value| value.len() > 1 && is_whole(value));
    let is_one_number = |value: &str| {
        !value.contains([',', ' ', '\t', ';'])
            || value.trim_end_matches(['%', ' ']).strip_prefix("0,").is_some_and(is_whole)
            || has_counts && is_grouped(value, ',')
    };
    lines.len() > 1 && values().all(is_one_number)
}

/// A symbol on one line and its value on the next, as when a table is copied from a web page.
pub(super) fn cell_a_line(text: &str, _: ValueKind) -> Option<CellGrid> {
    let mut cells = Vec::new();
    for (number, (text, next)) in (1..).zip(text.lines().chain([""]).tuple_windows()) {
        let is_space_symbol = text == " " && cells.len() % 2 == 0 && looks_numeric(next);
        if is_space_symbol || !text.trim().is_empty() {
            cells.push(TextLine { number, text });
        }
    }
    let first_value = cells.iter().position(|line| looks_numeric(line.text))?;
    let (headings, body) = cells.split_at(first_value.checked_sub(1)?);
    let is_heading = |line: &TextLine| {
        let is_phrase = line.text.trim().contains(' ') || vocabulary::is_heading(line.text);
        is_phrase && !is_one_character(line.text) && !has_digit(line.text)
    };
    let is_entry = |cells: &[TextLine]| {
        let [symbol, value] = cells else { return false };
        let is_name = !symbol.text.trim().contains([' ', ',', ';', '\t', ':', '=']);
        (is_name || is_one_character(symbol.text))
            && !looks_numeric(symbol.text)
            && looks_numeric(value.text)
            && !value.text.trim().contains(' ')
    };
    let fits = headings.iter().all(is_heading) && body.chunks(2).all(is_entry);
    let row = |cells: &[TextLine]| CellRow::new(cells[0].number, cells.iter().map(|it| it.text));
    let rows = body.chunks(2).map(row).collect();
    fits.then(|| CellGrid::new(Cut::Entries, rows).with_remarks(numbers_of(headings)))
}

/// `a 5, b 3`, `a - 5`, `a(5)`, `5 a, 3 b` or `a 5 b 3`.
pub(super) fn by_turns(text: &str, _: ValueKind) -> Option<CellGrid> {
    let (headings, lines) = split_headings(text);
    let is_joined = |line: &TextLine| unjoined(line.text) != line.text;
    let twos = lines.iter().map(in_twos).collect_vec();
    let turns = lines.iter().map(in_turns).collect_vec();
    let fits = |rows: &[Vec<CellRow>]| !rows.is_empty() && rows.iter().all(|it| !it.is_empty());
    let shares_lines = |rows: &[Vec<CellRow>]| rows.iter().any(|on_line| on_line.len() > 1);
    // Over several lines, "cat 5 noun 1" is more likely one entry with extra columns.
    let are_letters = turns.iter().flatten().all(|row| is_one_character(row.cell(0)));
    let is_under_columns = headings.last().is_some_and(|heading| heads_columns(heading, &lines));

    let mut grid = if fits(&twos) && (shares_lines(&twos) || lines.iter().all(is_joined)) {
        CellGrid::new(Cut::Entries, twos.concat())
    } else if fits(&turns) && shares_lines(&turns) && (lines.len() == 1 || are_letters) {
        let is_guess = lines.len() > 1 && !lines.iter().all(is_joined);
        let guess = is_guess.then(Guess::several_on_a_line);
        CellGrid { guess, ..CellGrid::new(Cut::Entries, turns.concat()) }
    } else {
        return None;
    };
    grid.remarks = numbers_of(&headings);
    (!is_under_columns && !is_latex(text)).then_some(grid)
}

/// Under `symbol,count,grade,rank` a line is one entry, and under `x n x n` it is read downwards.
fn heads_columns(heading: &TextLine, lines: &[TextLine]) -> bool {
    const CELLS_OF_TWO_ENTRIES: usize = 4;
    let lines_up = |delimiter: &str| {
        let cells = |line: &TextLine| {
            line.text.split(delimiter).filter(|cell| !cell.trim().is_empty()).count()
        };
        cells(heading) >= CELLS_OF_TWO_ENTRIES
            && lines.iter().all(|line| cells(line) == cells(heading))
    };
    [",", ";", "\t", "|", "  "].into_iter().any(lines_up)
        || !items(&heading.text.replace('|', " "), ValueKind::Weight).iter().all_unique()
}

/// The entries of a line whose punctuation sets them apart, so that a symbol may be a number or
/// several words. Empty if it is no such line.
fn in_twos(line: &TextLine) -> Vec<CellRow> {
    let groups = line.text.split(';').flat_map(|part| part.split(", "));
    let mut rows = Vec::new();
    for group in groups.flat_map(|group| group.split_inclusive(") ")) {
        let group = unjoined(group);
        let words = group.split_whitespace().collect_vec();
        let Some((value, name)) = words.split_last() else { continue };
        let is_phrase = name.len() > 1
            && name.iter().all(|it| it.len() > 1 && it.chars().all(char::is_alphabetic));
        if !looks_numeric(value) || value.ends_with(',') || name.len() != 1 && !is_phrase {
            return Vec::new();
        }
        rows.push(CellRow::new(line.number, [&name.join(" "), *value]));
    }
    rows
}

/// The entries of a line on which names and numbers alternate. Empty if it is no such line.
fn in_turns(line: &TextLine) -> Vec<CellRow> {
    let mut items = items(&unjoined(line.text), ValueKind::Weight);
    items.retain(|item| item != "=" && item != ":");
    let value_is_first = items.first().is_some_and(|item| looks_numeric(item));
    let row = |two: &[String]| {
        let (first, second) = two.iter().collect_tuple()?;
        let (symbol, value) = if value_is_first { (second, first) } else { (first, second) };
        let is_entry = !looks_numeric(symbol) && looks_numeric(value);
        is_entry.then(|| CellRow::new(line.number, [symbol, value]))
    };
    items.chunks(2).map(row).collect::<Option<_>>().unwrap_or_default()
}

/// Makes a space of whatever joins a symbol to its value in `A - 5`, `A-5`, `A(5)` or `(A, 5)`.
fn unjoined(line: &str) -> String {
    let has_brackets = line.matches('(').count() == line.matches(')').count();
    let ends_symbol = |c: char| c.is_alphabetic() || "␣'\"".contains(c);
    let mut plain = String::new();
    for (earlier, before, c, after) in format!("  {line} ").chars().tuple_windows() {
        let stands_alone =
            before == ' ' && after == ' ' && (ends_symbol(earlier) || earlier.is_numeric());
        let is_between = ends_symbol(before) && !earlier.is_numeric() && after.is_numeric();
        let is_dash = "-–—".contains(c) && (stands_alone || is_between);
        plain.push(if is_dash || has_brackets && "()".contains(c) { ' ' } else { c });
    }
    plain
}
