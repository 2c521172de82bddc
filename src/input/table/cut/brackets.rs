//! Parsing a program's data into items within brackets.
//!
//! A JSON library would not do: it keeps the last of a repeated key in silence, and forgets lines.

use itertools::Itertools;

use crate::input::{Error, Result};
use crate::support::syntax::{leading_quoted, unquoted};
use crate::support::text::quoted;

/// Deeper than any table, and shallow enough for the stack.
const DEEPEST: usize = 16;

/// `"a": 5`, `5`, or a group in brackets.
pub(super) struct Datum<'a> {
    pub(super) line: usize,
    pub(super) key: Option<&'a str>,
    /// A word, a number or a quoted string. A group has none.
    pub(super) atom: Option<&'a str>,
    pub(super) group: Vec<Datum<'a>>,
}

impl<'a> Datum<'a> {
    fn first_word(&self) -> &'a str {
        self.key.or(self.atom).or(self.group.first().map(Self::first_word)).unwrap_or_default()
    }

    pub(super) fn fault(&self, advice: &str) -> Error {
        unreadable(self.line, self.first_word(), advice)
    }
}

pub(super) const EXPECTED: &str = "expected \"symbol\": value, then a comma";

fn unreadable(line: usize, near: &str, advice: &str) -> Error {
    Error::on_line(line, format!("cannot read the table near {}; {advice}", quoted(unquoted(near))))
}

pub(super) fn parse(text: &str, first_line: usize) -> Result<Vec<Datum<'_>>> {
    let on_line = |(number, line)| {
        tokens(line, false).into_iter().take_while(|&it| it != "//").map(move |it| (number, it))
    };
    let tokens = (first_line..).zip(text.lines()).flat_map(on_line).collect_vec();
    let last_line = tokens.last().map_or(first_line, |&(line, _)| line);
    group(&mut &tokens[..], 0, last_line)
}

/// Reads up to the bracket that closes a group, or at `depth` 0 to the end.
fn group<'a>(
    rest: &mut &[(usize, &'a str)],
    depth: usize,
    last_line: usize,
) -> Result<Vec<Datum<'a>>> {
    let not_closed =
        || Error::on_line(last_line, "a bracket is not closed; is the table cut short?");
    let mut items = Vec::new();
    while let Some(&(line, mut token)) = rest.split_off_first() {
        let peek = |rest: &[(usize, &'a str)]| rest.first().map_or("", |&(_, token)| token);
        let key = (is_atom(token) && is_colon(peek(rest))).then_some(token);
        if key.is_some() {
            token = rest.get(1).ok_or_else(not_closed)?.1;
            *rest = &rest[2..];
        }
        let item = Datum { line, key, atom: None, group: Vec::new() };
        match token {
            "{" | "[" | "(" if depth < DEEPEST => {
                items.push(Datum { group: group(rest, depth + 1, last_line)?, ..item });
            }
            "}" | "]" | ")" if key.is_none() && depth > 0 => return Ok(items),
            "," | ";" if key.is_none() => {}
            // Python prints a defaultdict's type before its entries: `<class 'int'>`.
            "<class" => *rest = rest.get(2..).unwrap_or_default(),
            _ if is_atom(token) && !is_colon(peek(rest)) => {
                // The name before a bracket, as in `Node("a", 5)`, says nothing.
                let is_name = ["{", "[", "("].contains(&peek(rest)) && unquoted(token) == token;
                match key {
                    Some(key) if is_name => return Err(unreadable(line, key, EXPECTED)),
                    None if is_name => {}
                    _ => items.push(Datum { atom: Some(token), ..item }),
                }
            }
            _ => return Err(unreadable(line, key.unwrap_or(token), EXPECTED)),
        }
    }
    if depth == 0 { Ok(items) } else { Err(not_closed()) }
}

fn is_mark(c: char) -> bool {
    c.is_whitespace() || ":=：,;{}[]()".contains(c)
}

fn is_atom(token: &str) -> bool {
    !token.starts_with(is_mark)
}

fn is_colon(token: &str) -> bool {
    [":", "：", "=", "=>"].contains(&token)
}

/// The words, quoted strings and marks of a line.
pub(super) fn tokens(line: &str, commas_join_digits: bool) -> Vec<&str> {
    // Chinese and Japanese put no space between their words and a letter or a number.
    let is_wide = |c: char| ('\u{3000}'..='\u{9fff}').contains(&c);
    let mut tokens = Vec::new();
    let mut rest = line.trim_start();
    while let Some(first) = rest.chars().next() {
        let is_in_number = |at: usize| {
            let digits = rest[at..].strip_prefix(',').unwrap_or_default();
            rest[..at].ends_with(char::is_numeric) && digits.starts_with(char::is_numeric)
        };
        let ends = rest.match_indices(|c| is_mark(c) || is_wide(c) != is_wide(first));
        let mut ends =
            ends.map(|(at, _)| at).filter(|&at| !(commas_join_digits && is_in_number(at)));
        let length = match leading_quoted(rest) {
            Some(quoted) => quoted.len(),
            None if rest.starts_with("=>") => "=>".len(),
            None if is_mark(first) => first.len_utf8(),
            None => ends.next().unwrap_or(rest.len()),
        };
        tokens.push(&rest[..length]);
        rest = rest[length..].trim_start();
    }
    tokens
}
