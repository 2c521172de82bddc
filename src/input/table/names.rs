//! From a symbol as it is written in a table to the symbol that is meant.

use itertools::Itertools;
use unicode_normalization::UnicodeNormalization;

use super::Entry;
use crate::input::{Error, Result};

const QUOTES: [(char, char); 6] =
    [('"', '"'), ('\'', '\''), ('`', '`'), ('“', '”'), ('‘', '’'), ('„', '“')];

/// Without a bound, each quote that is never closed would search all the rest of the table.
const LONGEST_QUOTED: usize = 256;

pub(super) fn unquoted(text: &str) -> &str {
    QUOTES
        .iter()
        .find_map(|&(open, close)| text.strip_prefix(open)?.strip_suffix(close))
        .unwrap_or(text)
}

/// The quoted string that `text` begins with, quotes and all.
pub(super) fn leading_quoted(text: &str) -> Option<&str> {
    let &(open, close) = QUOTES.iter().find(|&&(open, _)| text.starts_with(open))?;
    let mut escaped = false;
    let (end, _) = text.char_indices().skip(1).take(LONGEST_QUOTED).find(|&(at, c)| {
        // A quote or a backslash alone in quotes is itself: ''' and '\'.
        let lone = at == open.len_utf8() && matches!(c, '\\' | '\'' | '"') && {
            let after = &text[at + 1..];
            after.starts_with(close) && !after[close.len_utf8()..].starts_with(close)
        };
        let ends = c == close && !escaped && !lone;
        escaped = c == '\\' && !escaped && !lone;
        ends
    })?;
    Some(&text[..end + close.len_utf8()])
}

/// Undoes the backslash escapes of JSON and Python.
fn unescaped(text: &str) -> String {
    let mut units: Vec<u16> = Vec::new();
    let mut rest = text;
    while let Some(c) = rest.chars().next() {
        let hex = |digits: usize| {
            Some((u32::from_str_radix(rest.get(2..2 + digits)?, 16).ok()?, 2 + digits))
        };
        let escape = match rest.as_bytes() {
            [b'\\', b'x', ..] => hex(2),
            [b'\\', b'u', ..] => hex(4),
            [b'\\', b'U', ..] => hex(8),
            [b'\\', letter, ..] => b"ntrbf\\/'\""
                .iter()
                .position(|known| known == letter)
                .map(|at| (b"\n\t\r\x08\x0c\\/'\""[at].into(), 2)),
            _ => None,
        };
        let (value, length) = escape.unwrap_or((c.into(), c.len_utf8()));
        // JSON writes a character beyond U+FFFF as two halves, which are joined below.
        match char::from_u32(value) {
            Some(c) => units.extend(&*c.encode_utf16(&mut [0; 2])),
            None => units.push(value as u16),
        }
        rest = &rest[length..];
    }
    String::from_utf16_lossy(&units)
}

/// The character that a name stands for, and whether the name could hardly mean anything else.
fn named(name: &str) -> Option<(char, bool)> {
    let lower = name.to_lowercase();
    let code_point = name
        .strip_prefix("U+")
        .filter(|hex| hex.len() >= 4)
        .and_then(|hex| u32::from_str_radix(hex, 16).ok());
    Some(match lower.trim_start_matches(['(', '<', '[']).trim_end_matches([')', '>', ']']) {
        "space" | "␣" => (' ', true),
        "sp" | "blank" | "leerzeichen" | "espace" | "espacio" | "пробел" | "空格" => {
            (' ', false)
        }
        "\\n" => ('\n', true),
        "newline" | "lf" => ('\n', false),
        "\\t" => ('\t', true),
        "tab" => ('\t', false),
        "\\r" => ('\r', true),
        _ => (char::from_u32(code_point?)?, true),
    })
}

pub(super) fn is_one_character(written: &str) -> bool {
    let name = unquoted(written.trim());
    name.nfc().count() <= 1 || named(name).is_some()
}

/// Fills in each entry's symbol.
pub(super) fn resolve(entries: &mut [Entry]) -> Result<()> {
    let probability = |written: &str| {
        Some(
            written
                .trim()
                .strip_prefix(['P', 'p'])?
                .strip_prefix('(')?
                .strip_suffix(')')?
                .to_owned(),
        )
    };
    if let Some(names) =
        entries.iter().map(|entry| probability(&entry.written)).collect::<Option<Vec<_>>>()
    {
        entries.iter_mut().zip(names).for_each(|(entry, name)| entry.written = name);
    }
    // Among words, "tab" is a word. Among letters, it is a tab.
    let among_letters = entries
        .iter()
        .all(|entry| is_one_character(&entry.written) || unquoted(entry.written.trim()) == "EOF");
    let literal = entries
        .iter()
        .map(|entry| unescaped(unquoted(entry.written.trim())))
        .filter(|name| name.len() == 1)
        .collect_vec();

    for entry in entries {
        let written = entry.written.trim();
        let name = unquoted(written);
        let is_quoted = name != written;
        let by_name = named(name).filter(|&(meant, surely)| match is_quoted {
            true => among_letters && name != "␣" && !literal.contains(&meant.to_string()),
            false => among_letters || surely,
        });
        entry.symbol = match by_name {
            Some((meant, _)) => meant.into(),
            None if is_quoted => unescaped(name).nfc().collect(),
            None if written.is_empty() && entry.written.contains(' ') => " ".into(),
            None => name.nfc().collect(),
        };
        if entry.symbol.is_empty() {
            return Err(Error::on_line(
                entry.line,
                "a symbol is missing; for a space, write the word space",
            ));
        }
        entry.written = name.into();
    }
    Ok(())
}
