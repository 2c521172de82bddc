//! Tables written as code: a JSON object, a Python dict or Counter, or a list.
//!
//! A JSON library would not do: it keeps the last of a repeated key in silence, and forgets lines.

use super::{Column, Entry, Row, Table, layout, names};
use crate::input::{Error, Result};
use crate::text::quoted;

const OPENERS: [char; 3] = ['{', '[', '('];
const CLOSERS: [char; 3] = ['}', ']', ')'];

/// From the first bracket on, past any `freq =` or `Counter` before it.
fn body(text: &str) -> &str {
    let text = text.trim().trim_end_matches(';');
    text.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || "_.= ".contains(c))
}

pub(super) fn is_one(text: &str) -> bool {
    let body = body(text);
    let Some(inside) = body.strip_prefix(OPENERS) else { return false };
    let first = inside.trim_start();
    let begins_with_key = body.starts_with('{')
        && names::leading_quoted(first)
            .is_some_and(|key| first[key.len()..].trim_start_matches(' ').starts_with(':'));
    let first_line_stays_open = body
        .lines()
        .next()
        .is_some_and(|line| line.matches(OPENERS).count() > line.matches(CLOSERS).count());
    // "P(a)=1, P(b)=2" and "(space) 5" begin with a bracket too, but it closes at once.
    let closes_early = inside
        .find(CLOSERS)
        .is_some_and(|at| at + 1 < inside.len() && !inside[..at].contains([',', ':', '=']));
    begins_with_key
        || body.ends_with(CLOSERS)
            && !closes_early
            && (first_line_stays_open || !body.contains('\n'))
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Token<'a> {
    Open,
    Close,
    Colon,
    Comma,
    Atom(&'a str),
}

fn tokens(text: &str) -> Vec<(usize, Token<'_>)> {
    let mut rest = body(text);
    let mut line = 1 + text[..text.len() - text.trim_start().len()].matches('\n').count();
    let mut tokens = Vec::new();
    while let Some(c) = rest.chars().next() {
        let is_mark = |c: char| {
            c.is_whitespace() || ":=,".contains(c) || OPENERS.contains(&c) || CLOSERS.contains(&c)
        };
        let atom = names::leading_quoted(rest)
            .unwrap_or_else(|| &rest[..rest.find(is_mark).unwrap_or(rest.len())]);
        let token = match c {
            ':' | '=' => Some(Token::Colon),
            ',' => Some(Token::Comma),
            _ if OPENERS.contains(&c) => Some(Token::Open),
            _ if CLOSERS.contains(&c) => Some(Token::Close),
            _ => (!atom.is_empty()).then_some(Token::Atom(atom)),
        };
        tokens.extend(token.map(|token| (line, token)));
        line += usize::from(c == '\n');
        rest = &rest[atom.len().max(c.len_utf8())..];
    }
    tokens
}

pub(super) fn read(text: &str, column: Column) -> Result<Table> {
    use Token::{Atom, Close, Colon, Comma, Open};
    let (lines, all): (Vec<_>, Vec<_>) = tokens(text).into_iter().unzip();
    let count = |kind| all.iter().filter(|&&token| token == kind).count();
    if count(Open) != count(Close) {
        return Err(Error::on_line(
            lines.last().copied().unwrap_or(1),
            "a bracket is not closed; is the table cut short?",
        ));
    }

    let (mut entries, mut values) = (Vec::new(), Vec::new());
    let mut rest = &all[..];
    while let Some(&line) = lines.get(all.len() - rest.len()) {
        let at_start = rest.len() == all.len();
        rest = match rest {
            [Open, Atom(symbol), Comma, Atom(value), Close, after @ ..]
                if !(at_start && after.is_empty()) =>
            {
                entries.push(Entry::new(line, symbol, value));
                after
            }
            [Atom(symbol), Colon, Atom(value), after @ ..]
                if matches!(after, [Comma | Close, ..]) =>
            {
                entries.push(Entry::new(line, symbol, value));
                after
            }
            [Atom(value), after @ ..] if count_as_value(after, &entries) => {
                values.push((line, value.to_string()));
                after
            }
            [Atom(near), ..] => {
                return Err(Error::on_line(
                    line,
                    format!(
                        "cannot read the table near {}; expected \"symbol\": value, then a comma",
                        quoted(names::unquoted(near))
                    ),
                ));
            }
            [Colon, ..] => {
                return Err(Error::on_line(
                    line,
                    "a symbol is missing before a colon; put it in quotes",
                ));
            }
            [_, after @ ..] => after,
            [] => break,
        };
    }
    match (entries.is_empty(), values.first()) {
        (true, _) => Ok(Table::of_values(values)),
        (false, None)
            if all.windows(4).any(|tokens| matches!(tokens, [Comma, Open, Atom(_), Colon])) =>
        {
            layout::of_grid(records(&entries), column)
        }
        (false, None) => Ok(Table { entries, ..Table::default() }),
        (false, Some((line, value))) => {
            Err(Error::on_line(*line, format!("{} is not part of a pair", quoted(value))))
        }
    }
}

/// Whether an atom with `after` behind it is an item of a plain list.
fn count_as_value(after: &[Token], entries: &[Entry]) -> bool {
    entries.is_empty() && matches!(after, [Token::Comma | Token::Close | Token::Atom(_), ..])
}

/// A list of objects with the same keys, as rows under a heading.
fn records(fields: &[Entry]) -> Vec<Row> {
    let width =
        1 + fields[1..].iter().take_while(|field| field.written != fields[0].written).count();
    let row = |record: &[Entry], cell: fn(&Entry) -> String| Row {
        line: record[0].line,
        cells: record.iter().map(cell).collect(),
    };
    let values =
        fields.chunks(width).map(|record| row(record, |field| format!("\"{}\"", field.value)));
    [row(&fields[..width], |field| field.written.clone())].into_iter().chain(values).collect()
}
