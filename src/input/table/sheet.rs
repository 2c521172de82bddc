//! The text of a table, without what may wrap a table of any form.
//!
//! A line that is taken out is left blank, so that the others keep their numbers.

use itertools::Itertools;

use super::names::is_one_character;
use super::number::has_digit;
use super::{Column, math, remarks, unseen};

#[derive(Clone, Debug)]
pub(super) struct Sheet {
    pub(super) text: String,
    pub(super) column: Column,
    /// The lines that were taken out as remarks.
    pub(super) remarks: Vec<usize>,
    pub(super) notes: Vec<String>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Line<'a> {
    pub(super) number: usize,
    pub(super) text: &'a str,
}

impl Sheet {
    pub(super) fn new(text: &str, column: Column) -> Self {
        let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        let plain = |line| math::plain(&with_plain_separators(line));
        let mut lines = without_full_stop(&text).lines().map(plain).collect_vec();

        take_out_fences(&mut lines);
        let remarks = remarks::take_out(&mut lines);
        take_out_bullets(&mut lines);
        let notes = unseen::name_blank_symbols(&mut lines);
        Self { text: lines.join("\n"), column, remarks, notes }
    }

    /// The lines that are not blank.
    pub(super) fn lines(&self) -> Vec<Line<'_>> {
        numbered(&self.text).collect()
    }

    pub(super) fn without_line(&self, number: usize) -> Self {
        let kept = |(at, line)| if at == number { "" } else { line };
        Self { text: (1..).zip(self.text.lines()).map(kept).join("\n"), ..self.clone() }
    }
}

pub(super) fn numbered(text: &str) -> impl Iterator<Item = Line<'_>> {
    let lines = (1..).zip(text.lines()).map(|(number, text)| Line { number, text });
    lines.filter(|line| !line.text.trim().is_empty())
}

pub(super) fn numbers_of(lines: &[Line]) -> Vec<usize> {
    lines.iter().map(|line| line.number).collect()
}

/// The lines of words at the top, and the rest.
pub(super) fn split_headings<'a, 'b>(lines: &'a [Line<'b>]) -> (&'a [Line<'b>], &'a [Line<'b>]) {
    let is_heading = |line: &&Line| !has_digit(line.text) && !is_one_character(line.text);
    lines.split_at(lines.iter().take_while(is_heading).count())
}

/// A table that ends a sentence has a full stop after its last number.
fn without_full_stop(text: &str) -> &str {
    match text.trim_end().strip_suffix(['.', '。']) {
        Some(rest) if rest.ends_with(|c: char| c.is_numeric() || "%$".contains(c)) => rest,
        _ => text,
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

fn take_out_fences(lines: &mut [String]) {
    for line in lines {
        let language = line.strip_prefix("```");
        if language.is_some_and(|language| language.trim().chars().all(char::is_alphanumeric)) {
            line.clear();
        }
    }
}

/// One line that begins with a dash may have the dash for its symbol, but two cannot.
fn take_out_bullets(lines: &mut [String]) {
    for bullet in ["- ", "* ", "• "] {
        if lines.iter().filter(|line| line.trim_start().starts_with(bullet)).count() > 1 {
            for line in lines {
                if let Some(item) = line.trim_start().strip_prefix(bullet) {
                    *line = item.into();
                }
            }
            return;
        }
    }
}
