//! Taking out what may surround a table of any form: comments, bullets and summaries.
//!
//! A line that is taken out is left blank, so that the others keep their numbers.

use std::collections::HashSet;

use itertools::Itertools;

use super::math;
use crate::input::table::Selection;
use crate::input::table::names::is_one_character;
use crate::input::table::number::{is_number, looks_numeric, plain_digits};
use crate::input::table::vocabulary::{self, Keyword};
use crate::support::syntax::{after_sign, has_digit, has_sign, is_gap, is_whole};

#[derive(Clone, Copy, Debug)]
pub(super) struct TextLine<'a> {
    pub(super) number: usize,
    pub(super) text: &'a str,
}

/// The lines that are not blank.
pub(super) fn numbered(text: &str) -> Vec<TextLine<'_>> {
    let lines = (1..).zip(text.lines()).map(|(number, text)| TextLine { number, text });
    lines.filter(|line| !line.text.trim().is_empty()).collect()
}

pub(super) fn numbers_of(lines: &[TextLine]) -> Vec<usize> {
    lines.iter().map(|line| line.number).collect()
}

/// The lines of words at the top, and the rest. `rain n/a` is an entry with no value.
pub(super) fn split_headings(text: &str) -> (Vec<TextLine<'_>>, Vec<TextLine<'_>>) {
    let is_heading = |line: &&TextLine| {
        let is_unfinished = match line.text.split_whitespace().collect_vec()[..] {
            [symbol, "-" | "–", _] => is_one_character(symbol),
            [.., last] => vocabulary::is(Keyword::Missing, last) && last != "--",
            [] => false,
        };
        !has_digit(line.text) && !is_one_character(line.text) && !is_unfinished
    };
    let mut headings = numbered(text);
    let body = headings.split_off(headings.iter().take_while(is_heading).count());
    (headings, body)
}

/// Whether a line is blank or ruled. A single dash may be a symbol.
pub(super) fn is_rule(line: &str) -> bool {
    let is_part = |c: char| c.is_whitespace() || "-=:+_".contains(c) || ('─'..='╿').contains(&c);
    line.trim().chars().count() != 1 && line.chars().all(is_part)
}

fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(|c| is_gap(c) || "|:=".contains(c)).filter(|word| !word.is_empty())
}

fn is_known_heading(line: &str) -> bool {
    !has_digit(line) && words(line).filter(|word| vocabulary::is_heading(word)).count() > 1
}

/// Blanks the lines that `is_remark` picks by their index and text, and gives their numbers.
fn take_out(
    lines: &mut [String],
    selection: &Selection,
    is_remark: impl Fn(usize, &str) -> bool,
) -> Vec<usize> {
    let mut taken = Vec::new();
    for (index, line) in lines.iter_mut().enumerate() {
        if !line.trim().is_empty() && is_remark(index, line) && !selection.insists_on(index + 1) {
            line.clear();
            taken.push(index + 1);
        }
    }
    taken
}

/// These start a comment whatever follows. The other marks may be symbols.
const SURE_COMMENT_MARKS: [&str; 2] = ["//", "/*"];

/// What follows a comment mark, unless the mark is part of a name such as `#tag`.
fn after_comment_mark(line: &str) -> Option<&str> {
    let line = line.trim_start();
    if let Some(rest) = SURE_COMMENT_MARKS.iter().find_map(|mark| line.strip_prefix(mark)) {
        return rest.starts_with(|c: char| c == ' ' || c.is_alphanumeric()).then_some(rest);
    }
    let rest = ["#", "%", "--", ";"].iter().find_map(|mark| line.strip_prefix(mark))?;
    let rest = rest.trim_start_matches('#');
    let is_sentence = rest.starts_with(char::is_alphanumeric)
        && rest.split(' ').filter(|word| word.contains(char::is_alphabetic)).count() > 1
        && !rest.contains(',');
    let is_row = line.starts_with(';') && rest.contains(';');
    (!is_row && (rest.starts_with(' ') || is_sentence)).then_some(rest)
}

pub(super) fn take_out_comments(lines: &mut [String], selection: &Selection) -> Vec<usize> {
    let is_fence = |line: &&mut String| {
        line.strip_prefix("```").is_some_and(|name| name.trim().chars().all(char::is_alphanumeric))
    };
    lines.iter_mut().filter(is_fence).for_each(|line| line.clear());

    let is_entry = |line: &String| after_comment_mark(line).is_none() && has_digit(line);
    let Some(first_entry) = lines.iter().position(is_entry) else { return Vec::new() };
    let model: HashSet<_> = words(&lines[first_entry]).skip(1).map(String::from).collect();
    take_out(lines, selection, |index, line| {
        let is_heading = || index + 1 == first_entry && is_known_heading(line);
        is_comment(line, &model) && !is_heading()
    })
}

/// The mark is a symbol in `# 5`, in the row of symbols `# a b`, and in `# occurs 5 times` when
/// those words are in the `model`: the words after the symbol of another entry.
fn is_comment(line: &str, model: &HashSet<String>) -> bool {
    let Some(rest) = after_comment_mark(line) else { return false };
    let is_value = |word: &str| {
        let word = word.trim_matches(['(', ')']);
        is_number(word) || is_whole(word) || after_sign(word) == Some("")
    };
    let is_prose = |word: &str| {
        let is_word = word.contains(char::is_alphanumeric) && !is_one_character(word);
        is_word && !is_value(word) && !model.contains(word)
    };
    // `# a 5` is an entry that was commented out.
    let has_other_symbol = has_digit(rest)
        && words(rest)
            .next()
            .is_some_and(|word| word.starts_with(char::is_alphabetic) && !model.contains(word));
    SURE_COMMENT_MARKS.iter().any(|mark| line.trim_start().starts_with(mark))
        || has_other_symbol
        || words(rest).any(is_prose)
}

/// Takes out `Version: 3` above a heading, and `Average length: 2.2` in a table of letters.
pub(super) fn take_out_summary(lines: &mut [String], selection: &Selection) -> Vec<usize> {
    let is_setting = |line: &&String| {
        let name = line.split_once(": ").map(|(name, _)| name);
        name.is_some_and(|name| !is_one_character(name)) || line.trim().is_empty()
    };
    let settings = lines.iter().take_while(is_setting).count();
    let settings = match &lines[settings..] {
        [heading, first, ..] if is_known_heading(heading) && !first.contains(": ") => settings,
        _ => 0,
    };

    let is_summary = |line: &str| {
        let Some((label, figure)) = line.split_once([':', '=']) else { return false };
        let is_total = || label.trim().contains(' ') && vocabulary::is(Keyword::Total, label);
        // A line with more than one number may be a row of values: "Total count: 5 3 1".
        label.len() > 2
            && label.chars().all(|c| c.is_alphabetic() || " ()/".contains(c))
            && words(figure).filter(|word| has_digit(word)).count() < 2
            && (vocabulary::is(Keyword::Summary, label) || is_total())
    };
    let names_a_letter = |line: &str| {
        let mut words = words(line).flat_map(|word| word.split(['-', '>']));
        !line.trim_start().starts_with(char::is_alphanumeric)
            || words.any(|word| !word.is_empty() && is_one_character(word) && !looks_numeric(word))
    };
    let others = lines.iter().filter(|line| has_digit(line) && !is_summary(line)).collect_vec();
    let is_of_letters =
        2 * others.iter().filter(|line| names_a_letter(line)).count() > others.len();
    take_out(lines, selection, |index, line| index < settings || is_of_letters && is_summary(line))
}

/// Takes out a first line that says how many entries follow, as in the input files of many
/// assignments: `26`, `26 symbols` or `n = 26`. Gives that line and its number.
pub(super) fn take_out_count(
    lines: &mut [String],
    selection: &Selection,
) -> Option<(usize, usize)> {
    let (first, next) = lines.iter().positions(|line| has_digit(line)).next_tuple()?;
    let text = plain_digits(lines[first].trim_end_matches([',', ';']));
    let (numbers, label): (Vec<_>, Vec<_>) = words(&text).partition(|word| has_digit(word));
    let is_plural = |word: &&str| {
        const SHORTEST: usize = "digits".len();
        word.len() >= SHORTEST && word.ends_with('s') && vocabulary::is(Keyword::Symbol, word)
    };
    let is_count = match label[..] {
        // In "5 ," the comma is a symbol.
        [] => is_whole(&text) && !lines[first].trim().contains(char::is_whitespace),
        // "n = 3" would be an entry among pairs.
        [name] if vocabulary::is(Keyword::RowCount, name) => {
            has_sign(&text) && !has_sign(&lines[next])
        }
        _ => label.iter().any(is_plural),
    };
    let [count] = numbers[..] else { return None };
    if !is_count || count.starts_with('0') {
        return None;
    }
    let count = count.parse().ok()?;
    let taken = take_out(lines, selection, |index, _| index == first);
    Some((*taken.first()?, count))
}

/// Rewrites East Asian punctuation and LaTeX, and drops bullets and a final full stop.
pub(super) fn make_plain(lines: &mut [String]) {
    if let Some(last) = lines.iter_mut().rfind(|line| !line.trim().is_empty())
        && let Some(rest) = last.trim_end().strip_suffix(['.', '。'])
        && rest.ends_with(|c: char| c.is_numeric() || "%$".contains(c))
    {
        last.truncate(rest.len());
    }
    // One line that starts with a dash may have the dash as its symbol, but two cannot.
    let count = |bullet| lines.iter().filter(|line| line.trim_start().starts_with(bullet)).count();
    let bullet = ["- ", "* ", "• "].into_iter().find(|&bullet| count(bullet) > 1);
    for line in lines {
        let item = bullet.and_then(|bullet| line.trim_start().strip_prefix(bullet));
        *line = math::plain(&with_plain_separators(item.unwrap_or(line)));
    }
}

/// East Asian marks become plain ones where they punctuate. Elsewhere they may be symbols.
fn with_plain_separators(line: &str) -> String {
    let mut plain = String::new();
    for (before, c, after) in format!(" {line} ").chars().tuple_windows() {
        let ends_value = before.is_numeric() || "%％)）".contains(before);
        let separates = ends_value || before.is_alphabetic() && after.is_alphanumeric();
        match c {
            '，' | '、' if separates => plain += ", ",
            '；' if separates => plain += "; ",
            '＝' if before.is_alphanumeric() => plain.push('='),
            '｛' if after.is_alphanumeric() => plain.push('{'),
            '｝' if before.is_alphanumeric() => plain.push('}'),
            '（' if after.is_numeric() => plain.push('('),
            '）' if before.is_numeric() => plain.push(')'),
            _ => plain.push(c),
        }
    }
    plain
}
