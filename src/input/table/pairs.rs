//! Tables written as pairs: `a:45, b:13` or `a=45 b=13`, on any number of lines.
//!
//! A symbol's first character can be anything, so a comma or a colon needs no quotes.

use super::number::looks_numeric;
use super::{Column, Row, Table, layout, names, numbered};
use crate::input::{Error, Result};
use crate::text::quoted;

const SIGNS: [&str; 6] = ["=>", "->", "→", ":", "：", "="];
const SEPARATORS: [char; 4] = [',', ';', '，', '；'];

/// Whether most of the lines that could hold a pair begin with one.
pub(super) fn are_used(text: &str) -> bool {
    let has_digits = |line: &&str| line.contains(char::is_numeric);
    let any_digits = text.lines().any(|line| has_digits(&line));
    let lines = text
        .lines()
        .filter(|line| if any_digits { has_digits(line) } else { !line.trim().is_empty() });
    let is_pair = |line: &str| {
        pair(line, true).is_some_and(|(symbol, value, _)| {
            !symbol.is_empty() && (value.contains(char::is_numeric) || text.trim() == line.trim())
        })
    };
    let (pairs, all) =
        lines.fold((0, 0), |(pairs, all), line| (pairs + usize::from(is_pair(line)), all + 1));
    2 * pairs >= all
}

pub(super) fn read(text: &str, column: Column) -> Result<Table> {
    let (mut rows, mut titles) = (Vec::new(), Vec::new());
    let lines: Vec<_> = numbered(text).collect();
    for &(line, text) in &lines {
        match pairs_of(text) {
            Ok(pairs) => rows.extend(
                pairs.into_iter().map(|pair| Row { line, cells: pair.map(String::from).into() }),
            ),
            Err(rest) if lines.len() > 1 && is_prose(text, rest, rows.is_empty()) => {
                titles.push(line)
            }
            Err(rest) => {
                let cause = format!(
                    "cannot read {}; write each symbol with its {}, like a:1",
                    quoted(rest.trim()),
                    column.noun()
                );
                return Err(Error::on_line(line, cause));
            }
        }
    }
    let mut table = layout::of_pairs(&rows);
    table.skipped.extend(titles);
    Ok(table)
}

/// Whether a line that is no list of pairs is a title or a remark, and not a slip.
fn is_prose(line: &str, unread: &str, is_first: bool) -> bool {
    let first_word =
        line.split(|c: char| c.is_whitespace() || ":=,".contains(c)).next().unwrap_or_default();
    let is_comment = line.starts_with("# ") || line.starts_with("//");
    let begins_with_pair = pair(line, true)
        .is_some_and(|(symbol, value, _)| !symbol.contains(' ') && looks_numeric(value));
    let is_sentence = unread.split_whitespace().count() > 2;
    is_comment || !begins_with_pair && first_word.chars().count() > 1 && (is_first || is_sentence)
}

/// The pairs of a line, or the part of it that could not be read.
fn pairs_of(line: &str) -> std::result::Result<Vec<[&str; 2]>, &str> {
    let (mut pairs, mut rest, mut set_apart) = (Vec::new(), line, true);
    while !rest.trim().is_empty() {
        let (symbol, value, after) = pair(rest, set_apart).ok_or(rest)?;
        pairs.push([symbol, value]);
        let after = past_remark(after);
        // In "a:1 ,:2" the comma is the next symbol, and in "a:1,::2" it is a separator.
        let is_symbol = |behind: &str| {
            after.starts_with(' ')
                && after_sign(behind).is_some_and(|value| after_sign(value).is_none())
        };
        let separated =
            after.trim_start().strip_prefix(SEPARATORS).filter(|behind| !is_symbol(behind));
        (rest, set_apart) = (separated.unwrap_or(after), separated.is_some());
    }
    Ok(pairs)
}

/// Skips the "(50%)" in "a: 5 (50%)", and the "and" in "a:5 and b:3".
fn past_remark(after: &str) -> &str {
    let bracketed = after
        .strip_prefix(" (")
        .and_then(|inside| inside.split_once(')'))
        .filter(|(remark, _)| !SIGNS.iter().any(|sign| remark.contains(sign)));
    let next = bracketed
        .map(|(_, next)| next)
        .or_else(|| after.trim_start_matches(',').strip_prefix(" and "));
    next.filter(|next| after_sign(next.trim_start()).is_none()).unwrap_or(after)
}

fn after_sign(text: &str) -> Option<&str> {
    SIGNS.iter().find_map(|sign| text.strip_prefix(sign))
}

/// The symbol and value that `text` begins with, and the rest. A symbol may hold spaces only if
/// it is `set_apart` from the pair before.
fn pair(text: &str, set_apart: bool) -> Option<(&str, &str, &str)> {
    let start = text.trim_start();
    let in_quotes = names::leading_quoted(start)
        .filter(|symbol| after_sign(start[symbol.len()..].trim_start()).is_some());
    let no_symbol = after_sign(start)
        .filter(|after| after.trim_start().starts_with(|c: char| c.is_ascii_digit() || c == '.'));
    let (symbol, after) = match (in_quotes, no_symbol) {
        // In ": 1, ':2, ':3" there is no quoted symbol, only apostrophes.
        (Some(symbol), _)
            if symbol.chars().count() < 4 || after_sign(names::unquoted(symbol)).is_none() =>
        {
            (symbol, &start[symbol.len()..])
        }
        (_, Some(_)) => (&text[..text.len() - start.len()], start),
        _ => {
            let (end, _) =
                start.char_indices().skip(1).find(|&(at, _)| after_sign(&start[at..]).is_some())?;
            let symbol = start[..end].trim_end();
            let is_break = |c: char| {
                SEPARATORS.contains(&c) || c == '\t' || c == '|' || c == ' ' && !set_apart
            };
            if symbol.chars().count() > 1 && symbol.contains(is_break) {
                return None;
            }
            (symbol, &start[end..])
        }
    };
    let after = after_sign(after.trim_start())?.trim_start();
    let (value, rest) =
        after.split_at(names::leading_quoted(after).map_or_else(|| value_length(after), str::len));
    Some((symbol, value, rest))
}

/// A value ends at a space or a separator, except within `0,45`, `45 %` and `9 / 20`.
fn value_length(text: &str) -> usize {
    let is_end = |c: char| c.is_whitespace() || SEPARATORS.contains(&c);
    let word_end = |from: usize| text[from..].find(is_end).map_or(text.len(), |at| from + at);
    let mut end = word_end(0);
    while let Some(mark) = text[end..].chars().next() {
        let next = end + mark.len_utf8();
        let word = &text[next..word_end(next)];
        let is_symbol = SIGNS.iter().any(|sign| word.contains(sign))
            || after_sign(text[word_end(next)..].trim_start())
                .is_some_and(|value| after_sign(value).is_none());
        let goes_on = match mark {
            ',' | '\u{a0}' | '\u{202f}' if looks_numeric(word) => true,
            _ => {
                mark.is_whitespace()
                    && (word == "%" || word.starts_with('/') || text[..end].ends_with('/'))
            }
        };
        if end == 0 || is_symbol || !goes_on {
            break;
        }
        end = word_end(next);
    }
    end
}
