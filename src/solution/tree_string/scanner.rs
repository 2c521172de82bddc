//! A place in a tree string: reading a symbol there, and pointing to it in an error.

use std::fmt::Display;

use crate::input::{Error, Result};
use crate::support::text::harmless;
use crate::support::text::words::grouped;

/// The letter after a backslash, and what the two stand for.
pub(super) const ESCAPES: [(char, char); 5] =
    [('n', '\n'), ('r', '\r'), ('t', '\t'), ('s', ' '), ('\\', '\\')];
pub(super) const SPACE_SIGN: char = '␣';

/// How many characters an error quotes from before its place.
const CONTEXT: usize = 16;

#[derive(Clone, Copy)]
pub(super) struct Scanner<'a> {
    chars: &'a [char],
    pub(super) at: usize,
}

impl<'a> Scanner<'a> {
    pub(super) fn new(chars: &'a [char]) -> Self {
        Self { chars, at: 0 }
    }

    pub(super) fn to(self, at: usize) -> Self {
        Self { at, ..self }
    }

    pub(super) fn rest(self) -> &'a [char] {
        &self.chars[self.at..]
    }

    pub(super) fn peek(self) -> Option<char> {
        self.rest().first().copied()
    }

    pub(super) fn skip_space(&mut self) {
        self.at += self.rest().iter().take_while(|c| c.is_whitespace()).count();
    }

    /// One character, which may be an escape. A backslash that begins none is itself.
    pub(super) fn character(&mut self) -> Result<Option<char>> {
        let (meant, length) = match *self.rest() {
            [] => return Ok(None),
            ['\\', 'u', '{', ..] => self.code_point()?,
            ['\\', letter, ..] => match ESCAPES.iter().find(|escape| escape.0 == letter) {
                Some(&(_, meant)) => (meant, 2),
                None => ('\\', 1),
            },
            [SPACE_SIGN, ..] => (' ', 1),
            [other, ..] => (other, 1),
        };
        self.at += length;
        Ok(Some(meant))
    }

    /// The character that `\u{1F600}` stands for, and the length of that.
    fn code_point(self) -> Result<(char, usize)> {
        let inside = &self.rest()[3..];
        let hex: String = inside.iter().take_while(|c| c.is_ascii_hexdigit()).collect();
        match u32::from_str_radix(&hex, 16).ok().and_then(char::from_u32) {
            Some(meant) if inside.get(hex.len()) == Some(&'}') => Ok((meant, hex.len() + 4)),
            _ => Err(self.fault("this escape names no character; write one like \\u{e9}")),
        }
    }

    /// The name between `opening` characters and `close`, which a backslash takes into the name.
    pub(super) fn enclosed(&mut self, opening: usize, close: char) -> Result<String> {
        let start = *self;
        self.at += opening;
        let mut name = String::new();
        while self.peek() != Some(close) {
            if self.rest().starts_with(&['\\', close]) {
                self.at += 1;
            }
            let unclosed = || start.fault(format!("this name is never closed with {close}"));
            name.push(self.character()?.ok_or_else(unclosed)?);
        }
        self.at += 1;
        if name.is_empty() { Err(start.fault("this name is empty")) } else { Ok(name) }
    }

    /// One character, or a longer name as `\{name}`.
    pub(super) fn symbol(&mut self) -> Result<Option<String>> {
        if self.rest().starts_with(&['\\', '{']) {
            return self.enclosed(2, '}').map(Some);
        }
        Ok(self.character()?.map(String::from))
    }

    /// An error that gives this place by its number, and by what comes before it.
    pub(super) fn fault(self, cause: impl Display) -> Error {
        let before = &self.chars[..self.at];
        let line = before.rsplit(|&c| c == '\n').next().unwrap_or(before);
        let shown = String::from_iter(&line[line.len().saturating_sub(CONTEXT)..]);
        let mut place = format!("at character {}", grouped(line.len() + 1));
        if !line.is_empty() {
            let cut = if line.len() > CONTEXT { "…" } else { "" };
            place += &format!(", after \"{cut}{}\"", harmless(&shown));
        }
        let cause = format!("{place}: {cause}");
        if self.chars.contains(&'\n') {
            Error::on_line(1 + before.iter().filter(|&&c| c == '\n').count(), cause)
        } else {
            Error::new(cause)
        }
    }
}
