//! From a symbol as it is written in a table to the symbol that is meant.

use itertools::Itertools;
use unicode_normalization::UnicodeNormalization;

use super::number::looks_numeric;
use super::{ParsedTable, TableEntry};
use crate::input::{Error, Result};
use crate::support::syntax::unquoted;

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

/// A symbol that a program printed as it is, in a way that survives trimming.
pub(super) fn written(symbol: &str) -> String {
    match symbol {
        "\n" | "\t" => symbol.escape_default().collect(),
        _ => symbol.into(),
    }
}

/// The character with this number, as it could be written. Programs that code bytes give their end
/// marker the next number, 256.
pub(super) fn of_number(number: &str) -> Option<String> {
    match number.trim().parse().ok()? {
        256 => Some("EOF".into()),
        number => char::from_u32(number).map(|_| format!("U+{number:04X}")),
    }
}

/// Whether `words` end in the name of a function such as P.
pub(super) fn is_function(words: &str) -> bool {
    let function = words.rsplit(' ').next().unwrap_or(words);
    ["p", "pr", "prob", "f", "freq", "w", "c", "code", "l", "len"]
        .contains(&function.to_lowercase().as_str())
}

/// The `a` in `P(a)`, `P(X=a)` or `Let P(a)`.
fn outcome(written: &str) -> Option<String> {
    let (function, event) = written.trim().strip_suffix(')')?.split_once('(')?;
    let outcome = match event.split_once('=') {
        Some((variable, outcome)) if !variable.is_empty() && !outcome.is_empty() => outcome.trim(),
        _ => event,
    };
    is_function(function).then(|| outcome.into())
}

/// The `a` and the `4` in `a (4)`, where the number is a count or the character's own.
fn with_number(written: &str) -> Option<(&str, &str)> {
    let (name, number) = written.strip_suffix(')')?.rsplit_once(" (")?;
    let is_letter = is_one_character(name) || unescaped(unquoted(name)).chars().count() == 1;
    (is_letter && looks_numeric(number)).then_some((name, number.trim()))
}

/// Fills in each entry's symbol.
pub(super) fn resolve(table: &mut ParsedTable) -> Result<()> {
    let entries = &mut table.entries;
    let outcomes: Option<Vec<_>> = entries.iter().map(|entry| outcome(&entry.written)).collect();
    for (entry, outcome) in entries.iter_mut().zip(outcomes.unwrap_or_default()) {
        entry.written = outcome;
    }
    let all_have_numbers = entries.iter().all(|entry| with_number(&entry.written).is_some());
    for entry in entries.iter_mut() {
        if let Some((name, number)) = with_number(&entry.written) {
            let character = number.parse().ok().and_then(char::from_u32);
            if all_have_numbers || unescaped(unquoted(name)).chars().eq(character) {
                entry.written = name.into();
            }
        }
    }
    let context = Context::of(entries);
    for entry in entries {
        entry.symbol = context.meaning(&entry.written);
        if entry.symbol.is_empty() {
            let cause = "a symbol is missing; for a space, write the word space";
            return Err(Error::on_line(entry.line, cause));
        }
        if entry.written.len() > 1 && entry.written.trim().is_empty() {
            table.notes.push(format!("read the symbol on line {} as a space", entry.line));
        }
        entry.written = unquoted(entry.written.trim()).into();
    }
    Ok(())
}

/// What the other symbols say about a name. Among words, "tab" is a word. Among letters, it is a
/// tab, unless the table has a real tab as well.
struct Context {
    among_letters: bool,
    ascii_symbols: Vec<String>,
}

impl Context {
    fn of(entries: &[TableEntry]) -> Self {
        let names = || entries.iter().map(|entry| unquoted(entry.written.trim()));
        let is_letter = |entry: &TableEntry| {
            is_one_character(&entry.written) || unquoted(entry.written.trim()) == "EOF"
        };
        Self {
            among_letters: entries.iter().all(is_letter),
            ascii_symbols: names().map(unescaped).filter(|name| name.len() == 1).collect_vec(),
        }
    }

    fn meaning(&self, written: &str) -> String {
        let name = unquoted(written.trim());
        let is_quoted = name != written.trim();
        if let Some((meant, is_sure)) = named(name) {
            let is_name = if is_quoted {
                self.among_letters && name != "␣" && !self.ascii_symbols.contains(&meant.into())
            } else {
                self.among_letters || is_sure
            };
            if is_name {
                return meant.into();
            }
        }
        match written {
            _ if is_quoted => unescaped(name).nfc().collect(),
            _ if name.is_empty() && written.contains(' ') => " ".into(),
            _ => name.nfc().collect(),
        }
    }
}
