//! Tables written as a run of items, with no columns and no `:` or `=`.

use itertools::Itertools;

use super::names::is_one_character;
use super::number::looks_numeric;
use super::vocabulary::{self, Word};
use super::{Column, Entry, Table, numbered};

type Lines<'a> = [(usize, &'a str)];

pub(super) fn read(text: &str, column: Column) -> Option<Table> {
    let lines = numbered(text).collect_vec();
    let is_heading =
        |line: &str| !line.contains(char::is_numeric) && line.trim().chars().count() > 1;
    let (headings, rest) =
        lines.split_at(lines.iter().take_while(|(_, line)| is_heading(line)).count());
    // One line of numbers under several words is a table in two rows.
    let is_two_rows = rest.len() == 1
        && headings
            .last()
            .is_some_and(|(_, heading)| heading.trim().contains([' ', '\t', ',', ';', '|']));
    let is_side_by_side = headings
        .last()
        .is_some_and(|(_, heading)| !items(&heading.replace('|', " "), column).iter().all_unique());
    let under_headings = || {
        let table = pairs_between_commas(rest)
            .or_else(|| bare_values(rest, column))
            .or_else(|| by_turns(rest).filter(|_| !is_side_by_side))?;
        Some(Table { skipped: headings.iter().map(|&(line, _)| line).collect(), ..table })
    };
    one_cell_a_line(&lines).or_else(|| (!is_two_rows).then(under_headings)?)
}

fn of_entries(entries: Vec<Entry>) -> Option<Table> {
    (!entries.is_empty()).then(|| Table { entries, ..Table::default() })
}

/// The items on one line, which may be set apart by spaces, commas, semicolons or "and".
fn items(line: &str, column: Column) -> Vec<String> {
    let line = line.replace(" %", "%");
    let mut words = line
        .split(|c: char| c.is_whitespace() || c == ';')
        .filter(|word| !word.is_empty())
        .collect_vec();
    // In "the 5 and 3" it is a symbol, and in "5, 9 and 13" it is not.
    if let [first, .., "and", _] = words[..]
        && looks_numeric(first)
    {
        words.remove(words.len() - 2);
    }
    let inner_commas =
        || words.iter().map(|word| word.trim_matches(',')).filter(|word| word.contains(','));
    let commas_separate = words.iter().any(|word| word.starts_with(',') || word.ends_with(','));
    let is_decimal = |word: &str| {
        word.matches(',').count() == 1
            && looks_numeric(word)
            && (word.starts_with("0,") || !commas_separate)
    };
    let decimal_commas =
        column == Column::Weight && words.len() > 1 && inner_commas().all(is_decimal);
    let cut = |word: &&str| match decimal_commas {
        true => vec![word.trim_matches(',').to_owned()],
        false => word.split(',').map(String::from).collect(),
    };
    words.iter().flat_map(cut).filter(|item| !item.is_empty()).collect()
}

/// Values with no symbols: `5 3 1`, `Counts: 5, 3, 1`, or one a line.
fn bare_values(lines: &Lines, column: Column) -> Option<Table> {
    let on_line = |&(line, text): &(usize, &str)| {
        let labelled = text.split_once([':', '=']).filter(|(label, _)| {
            label.trim().len() > 1 && vocabulary::is(Word::Value(column), label)
        });
        let text = labelled.map_or(text, |(_, list)| list).trim().trim_end_matches([',', ';']);
        // On lines of their own, "0,45" and "0,13" are decimals, but "1,5" and "2,7" are CSV.
        let is_decimal = lines.len() > 1
            && column == Column::Weight
            && text.starts_with("0,")
            && !text[2..].contains([',', ' ', '.']);
        let values = if is_decimal { vec![text.into()] } else { items(text, column) };
        values.into_iter().map(move |value| (line, value))
    };
    let values = lines.iter().flat_map(on_line).collect_vec();
    // In a block of whole numbers, some may be symbols.
    let has_no_symbols = lines.len() == 1
        || values.len() == lines.len()
        || values.iter().all(|(_, value)| value.contains(['.', '/', '%']));
    let is_a_list = values.len() > 1 || lines.iter().all(|(_, text)| !text.contains([':', '=']));
    (has_no_symbols
        && is_a_list
        && !values.is_empty()
        && values.iter().all(|(_, value)| looks_numeric(value)))
    .then(|| Table::of_values(values))
}

/// Makes a space of whatever joins a symbol to its value in `A - 5`, `A-5`, `A(5)` or `(A, 5)`.
fn unjoined(line: &str) -> String {
    let has_brackets = line.contains('(') && line.matches('(').count() == line.matches(')').count();
    let chars = format!("  {line} ").chars().collect_vec();
    let is_dash = |c: char| "-–—".contains(c);
    let plain = |(&earlier, &before, &c, &after): (&char, &char, &char, &char)| {
        let stands_alone =
            before == ' ' && after == ' ' && earlier.is_alphanumeric() && !earlier.is_numeric();
        let joins = is_dash(c)
            && (stands_alone
                || before.is_alphabetic() && !earlier.is_numeric() && after.is_numeric());
        if joins || has_brackets && "()".contains(c) { ' ' } else { c }
    };
    chars.iter().tuple_windows().map(plain).collect()
}

/// `1 0.5, 2 0.3`. Only the commas show that the digits are symbols.
fn pairs_between_commas(lines: &Lines) -> Option<Table> {
    let on_line = |&(line, text): &(usize, &str)| {
        let entry = |group: &str| {
            let (symbol, value) =
                group.split_whitespace().filter(|&word| word != "-").collect_tuple()?;
            (symbol.parse::<u32>().is_ok() && looks_numeric(value) && !value.ends_with(','))
                .then(|| Entry::new(line, symbol, value))
        };
        let groups = text
            .split([';'])
            .flat_map(|part| part.split(", "))
            .map(entry)
            .collect::<Option<Vec<_>>>();
        groups.filter(|groups| groups.len() > 1)
    };
    of_entries(lines.iter().map(on_line).collect::<Option<Vec<_>>>()?.concat())
}

/// Symbols and values by turns, `a 5, b 3` or `5 a, 3 b`; or on one line, all of one and then the
/// other.
fn by_turns(lines: &Lines) -> Option<Table> {
    let on_line = |&(line, text): &(usize, &str)| {
        let mut items = items(&unjoined(text), Column::Weight);
        items.retain(|item| item != "=" && item != ":");
        let half = Some(items.len() / 2).filter(|half| 2 * half == items.len())?;
        let entry = |symbol: &String, value: &String| {
            (!looks_numeric(symbol) && looks_numeric(value))
                .then(|| Entry::new(line, symbol, value))
        };
        let arranged = |places: &dyn Fn(usize) -> (usize, usize)| {
            (0..half)
                .map(places)
                .map(|(symbol, value)| entry(&items[symbol], &items[value]))
                .collect::<Option<Vec<_>>>()
        };
        arranged(&|n| (2 * n, 2 * n + 1))
            .or_else(|| arranged(&|n| (2 * n + 1, 2 * n)))
            .or_else(|| arranged(&|n| (n, half + n)).filter(|_| lines.len() == 1))
    };
    let rows = lines.iter().map(on_line).collect::<Option<Vec<_>>>()?;
    // Over several lines, "cat 5 noun 1" is more likely one entry with extra columns.
    let are_letters = || rows.iter().flatten().all(|entry| is_one_character(&entry.written));
    let has_more = rows.iter().any(|row| row.len() > 1);
    let is_joined = lines.iter().all(|(_, text)| unjoined(text).trim() != text.trim());
    (lines.len() == 1 || has_more && are_letters() || is_joined && !has_more)
        .then(|| of_entries(rows.concat()))?
}

/// A table copied from a web page can come as one cell on each line.
fn one_cell_a_line(lines: &Lines) -> Option<Table> {
    let headings = lines
        .iter()
        .take(2)
        .take_while(|(_, text)| text.trim().len() > 1 && vocabulary::is_heading(text))
        .count()
        / 2
        * 2;
    let entry = |pair: &Lines| match pair {
        [(line, symbol), (_, value)]
            if !symbol.trim().contains([' ', ',', ';', '\t', ':', '='])
                && !looks_numeric(symbol) =>
        {
            (looks_numeric(value) && !value.trim().contains(' '))
                .then(|| Entry::new(*line, symbol.trim(), value))
        }
        _ => None,
    };
    let entries =
        lines[headings..].chunks(2).map(entry).collect::<Option<Vec<_>>>().filter(|entries| {
            entries.len() > 1 || entries.iter().all(|entry| is_one_character(&entry.written))
        })?;
    Some(Table {
        skipped: lines[..headings].iter().map(|&(line, _)| line).collect(),
        ..of_entries(entries)?
    })
}
