//! Parsing a program's data into items within brackets.
//!
//! A JSON library would not do: it keeps the last of a repeated key in silence, and forgets lines.

use super::names;
use crate::input::{Error, Result};
use crate::support::text::quoted;

pub(super) const OPENERS: [char; 3] = ['{', '[', '('];
pub(super) const CLOSERS: [char; 3] = ['}', ']', ')'];

/// Deeper than any table, and shallow enough for the stack.
const DEEPEST: usize = 16;

pub(super) struct Item<'a> {
    pub(super) line: usize,
    pub(super) key: Option<&'a str>,
    pub(super) value: Value<'a>,
}

pub(super) enum Value<'a> {
    /// A word, a number or a quoted string.
    Atom(&'a str),
    Group(Vec<Item<'a>>),
}

impl<'a> Item<'a> {
    pub(super) fn atom(&self) -> Option<&'a str> {
        if let Value::Atom(atom) = self.value { Some(atom) } else { None }
    }

    pub(super) fn group(&self) -> Option<&[Item<'a>]> {
        if let Value::Group(items) = &self.value { Some(items) } else { None }
    }

    /// Something by which to point at it.
    pub(super) fn first_word(&self) -> &'a str {
        let within = || self.group()?.first().map(Item::first_word);
        self.key.or(self.atom()).or_else(within).unwrap_or_default()
    }
}

pub(super) fn unreadable(line: usize, near: &str) -> Error {
    let near = quoted(names::unquoted(near));
    let cause =
        format!("cannot read the table near {near}; expected \"symbol\": value, then a comma");
    Error::on_line(line, cause)
}

pub(super) fn parse(text: &str, first_line: usize) -> Result<Vec<Item<'_>>> {
    let (lines, tokens) = tokens(text, first_line);
    let not_closed = || {
        let line = lines.last().copied().unwrap_or(first_line);
        Error::on_line(line, "a bracket is not closed; is the table cut short?")
    };
    // The groups that are still open, each with the item that it will become.
    let mut open: Vec<(Item, Vec<Item>)> = Vec::new();
    let mut items = Vec::new();
    let mut rest = &tokens[..];
    while let Some(&line) = lines.get(tokens.len() - rest.len()) {
        let (key, after_key) = match rest {
            [Token::Atom(key), Token::Colon, after @ ..] => (Some(*key), after),
            _ => (None, rest),
        };
        rest = match (key, after_key) {
            // The name before a bracket, as in `Node("a", 5)`, says nothing.
            (None, [Token::Atom(name), Token::Open, ..]) if !name.starts_with(['"', '\'']) => {
                &rest[1..]
            }
            (_, [Token::Open, after @ ..]) if open.len() < DEEPEST => {
                let item = Item { line, key, value: Value::Group(Vec::new()) };
                open.push((item, std::mem::take(&mut items)));
                after
            }
            (Some(key), [Token::Atom(_), Token::Open | Token::Colon, ..]) => {
                return Err(unreadable(line, key));
            }
            (_, [Token::Atom(atom), after @ ..]) => {
                items.push(Item { line, key, value: Value::Atom(atom) });
                after
            }
            (None, [Token::Close, after @ ..]) => {
                let (item, outer) = open.pop().ok_or_else(not_closed)?;
                let group = std::mem::replace(&mut items, outer);
                items.push(Item { value: Value::Group(group), ..item });
                after
            }
            (None, [Token::Comma, after @ ..]) => after,
            (None, [Token::Colon, ..]) => {
                let cause = "a symbol is missing before a colon; put it in quotes";
                return Err(Error::on_line(line, cause));
            }
            (_, []) => return Err(not_closed()),
            (key, _) => return Err(unreadable(line, key.unwrap_or("("))),
        };
    }
    if open.is_empty() { Ok(items) } else { Err(not_closed()) }
}

#[derive(Clone, Copy)]
enum Token<'a> {
    Open,
    Close,
    Colon,
    Comma,
    Atom(&'a str),
}

/// The tokens, and the line of each.
fn tokens(text: &str, mut line: usize) -> (Vec<usize>, Vec<Token<'_>>) {
    let is_mark = |c: char| c.is_whitespace() || ":=,;{}[]()".contains(c);
    let (mut lines, mut tokens) = (Vec::new(), Vec::new());
    let mut rest = text;
    while let Some(c) = rest.chars().next() {
        let word = &rest[..rest.find(is_mark).unwrap_or(rest.len())];
        let atom = names::leading_quoted(rest).unwrap_or(word);
        let (token, length) = match c {
            '=' if rest.starts_with("=>") => (Some(Token::Colon), 2),
            ':' | '=' => (Some(Token::Colon), 1),
            ',' | ';' => (Some(Token::Comma), 1),
            // Python prints a defaultdict's type before its entries.
            '<' if rest.starts_with("<class ") => (None, rest.find('>').unwrap_or(0) + 1),
            '/' if rest.starts_with("// ") => (None, rest.find('\n').unwrap_or(rest.len())),
            _ if OPENERS.contains(&c) => (Some(Token::Open), 1),
            _ if CLOSERS.contains(&c) => (Some(Token::Close), 1),
            _ if atom.is_empty() => (None, c.len_utf8()),
            _ => (Some(Token::Atom(atom)), atom.len()),
        };
        if let Some(token) = token {
            lines.push(line);
            tokens.push(token);
        }
        line += rest[..length].matches('\n').count();
        rest = &rest[length..];
    }
    (lines, tokens)
}
