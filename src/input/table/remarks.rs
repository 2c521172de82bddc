//! Lines that speak about a table, and are no part of it.

use itertools::Itertools;

use super::names::is_one_character;
use super::number::{has_digit, looks_numeric};
use super::vocabulary::{self, Word};

/// Leaves such lines blank, and gives their numbers.
pub(super) fn take_out(lines: &mut [String]) -> Vec<usize> {
    [take_out_preamble(lines), take_out_comments(lines), take_out_summary(lines)].concat()
}

fn cells(line: &str) -> impl Iterator<Item = &str> {
    line.split([' ', '\t', ',', ';', '|']).filter(|cell| !cell.is_empty())
}

fn is_known_heading(line: &str) -> bool {
    !has_digit(line) && cells(line).filter(|cell| vocabulary::is_heading(cell)).count() > 1
}

/// Above the heading, `# 3 rows` and `Version: 3` say something about the file.
fn take_out_preamble(lines: &mut [String]) -> Vec<usize> {
    let is_remark = |line: &str| {
        let is_setting = line.split_once(": ").is_some_and(|(name, _)| !is_one_character(name));
        is_setting || line.starts_with("# ") || line.starts_with("// ")
    };
    let end = lines.iter().take_while(|line| is_remark(line) || line.trim().is_empty()).count();
    let [heading, first, ..] = &lines[end..] else { return Vec::new() };
    if !is_known_heading(heading) || first.contains(": ") {
        return Vec::new();
    }
    let taken = (1..=end).filter(|number| is_remark(&lines[number - 1])).collect();
    lines[..end].fill(String::new());
    taken
}

/// The words after `#`, `//` or `%`. Before a number or a letter, such a mark is a symbol.
fn comment(line: &str) -> Option<&str> {
    let line = line.trim_start();
    let words = ["# ", "## ", "### ", "// ", "% "].iter().find_map(|mark| line.strip_prefix(mark));
    let unspaced = line.strip_prefix(['#', '%']).filter(|rest| rest.contains(": "));
    let words = words.or(unspaced.filter(|rest| rest.matches(' ').count() > 1))?;
    let is_prose = cells(words).any(|word| !is_one_character(word) && !looks_numeric(word));
    (words.starts_with(char::is_alphabetic) && is_prose).then_some(words)
}

fn take_out_comments(lines: &mut [String]) -> Vec<usize> {
    let entry = lines.iter().position(|line| comment(line).is_none() && has_digit(line));
    let Some(first_entry) = entry else { return Vec::new() };
    let model = lines[first_entry].split_whitespace().skip(1).map(String::from).collect_vec();

    let mut taken = Vec::new();
    for (index, line) in lines.iter_mut().enumerate() {
        let Some(comment) = comment(line) else { continue };
        let words = comment.split_whitespace().collect_vec();
        // "# occurs 5 times" is no comment beside "a occurs 2 times".
        let is_alike =
            |(word, other): (&&str, &String)| looks_numeric(word) == looks_numeric(other);
        let is_entry = words.len() == model.len() && words.iter().zip(&model).all(is_alike);
        let is_heading = index + 1 == first_entry && is_known_heading(comment);
        if !is_entry && !is_heading {
            line.clear();
            taken.push(index + 1);
        }
    }
    taken
}

/// Programs print figures such as "Average length: 2.2" around a table. Only among letters is it
/// sure that those are no entries.
fn take_out_summary(lines: &mut [String]) -> Vec<usize> {
    let is_summary = |line: &str| {
        line.split_once([':', '=']).is_some_and(|(label, _)| {
            let is_total = label.trim().contains(' ') && vocabulary::is(Word::Total, label);
            let is_words = label.chars().all(|c| c.is_alphabetic() || " ()/".contains(c));
            is_words && (is_total || vocabulary::is(Word::Summary, label))
        })
    };
    let names_a_letter = |line: &String| {
        let mut words = line.split(|c: char| c.is_whitespace() || ":=,;|->".contains(c));
        !line.trim_start().starts_with(char::is_alphanumeric)
            || words.any(|word| !word.is_empty() && is_one_character(word) && !looks_numeric(word))
    };
    let others = lines.iter().filter(|line| has_digit(line) && !is_summary(line)).collect_vec();
    let letters = others.iter().filter(|line| names_a_letter(line)).count();
    if 2 * letters <= others.len() {
        return Vec::new();
    }
    let mut taken = Vec::new();
    for (number, line) in (1..).zip(lines) {
        // A line with more than one number may be a row of values: "Total count: 5 3 1".
        if is_summary(line) && line.split([' ', ',']).filter(|word| has_digit(word)).count() < 2 {
            line.clear();
            taken.push(number);
        }
    }
    taken
}
