//! Several counts or code words on one line: `S=2 E=4`, `S 2, E 4` or `2 4`.

use itertools::Itertools;

use super::symbol_named;
use crate::huffman::SymbolId;
use crate::input::Source;
use crate::practice::{Fault, Marking};
use crate::support::syntax::{SEPARATORS, SIGNS};
use crate::support::text::quoted;

/// Some digits, and the symbol that was named before them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Listed {
    pub(crate) symbol: Option<SymbolId>,
    pub(crate) digits: String,
}

/// No symbol comes twice in the result.
pub(crate) fn listing(source: &Source, text: &str) -> Marking<Vec<Listed>> {
    let (mut items, mut rest) = (Vec::new(), text.trim());
    while !rest.is_empty() {
        let (symbol, after) = leading_name(source, rest)?;
        let after = after.trim_start();
        let end = after.find(|c: char| !c.is_ascii_digit()).unwrap_or(after.len());
        let (digits, after) = after.split_at(end);
        if let (Some(symbol), "") = (symbol, digits) {
            let name = source.name(symbol);
            return Err(Fault::unreadable(format!("{name} has no digits after it.")));
        }
        items.push(Listed { symbol, digits: digits.into() });
        rest = after.strip_prefix(SEPARATORS).unwrap_or(after).trim_start();
    }
    match items.iter().filter_map(|item| item.symbol).duplicates().next() {
        Some(twice) => Err(Fault::unreadable(format!("{} is given twice.", source.name(twice)))),
        None => Ok(items),
    }
}

/// The symbol that `text` begins with, unless it begins with bare digits, and what follows.
fn leading_name<'a>(source: &Source, text: &'a str) -> Marking<(Option<SymbolId>, &'a str)> {
    // The name may itself be a sign, or a space that was trimmed away.
    let first = text.chars().next().map_or(0, char::len_utf8);
    for sign in SIGNS {
        let named = text[first..].split_once(sign).and_then(|(name, after)| {
            Some((symbol_named(source, text[..first + name.len()].trim())?, after))
        });
        let blank = || {
            let after = text.strip_prefix(sign)?;
            Some((symbol_named(source, " ")?, after))
        };
        if let Some((symbol, after)) = named.or_else(blank) {
            return Ok((Some(symbol), after));
        }
    }
    if text.starts_with(|c: char| c.is_ascii_digit()) {
        return Ok((None, text));
    }
    let up_to = |ends: fn(char) -> bool| {
        text.split_at(text[first..].find(ends).map_or(text.len(), |at| first + at))
    };
    let word = up_to(|c| c.is_whitespace() || "=:→".contains(c));
    for (name, after) in [word, up_to(|c| c.is_ascii_digit())] {
        if let Some(symbol) = symbol_named(source, name) {
            return Ok((Some(symbol), after));
        }
    }
    Err(Fault::unreadable(format!("{} is not one of the symbols.", quoted(word.0))))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::Origin;

    fn read(text: &str, typed: &str) -> Marking {
        let source = Origin::text(text).load_plain().unwrap();
        let shown = |item: &Listed| {
            let name = item.symbol.map(|id| source.name(id));
            format!("{}>{}", name.unwrap_or_default(), item.digits)
        };
        Ok(listing(&source, typed)?.iter().map(shown).join(" "))
    }

    #[test]
    fn a_list_is_read_however_it_is_written() {
        for typed in [
            "S=2 E=4 _=1",
            "s = 2, e = 4, space = 1",
            "S:2;E:4;␣:1",
            "S 2 E 4 sp 1",
            "S2 E4 _1",
            "'S' -> 2 'E' -> 4 ' ' -> 1",
            "S=2, E=4, =1",
        ] {
            assert_eq!(read("SEE THESE", typed).unwrap(), "S>2 E>4 ␣>1", "{typed}");
        }
        assert_eq!(read("SEE THESE", "2,4 01").unwrap(), ">2 >4 >01");
    }

    #[test]
    fn signs_and_digits_can_be_symbols() {
        assert_eq!(read("1=,:", "1=10, ==0 ,=110 :=111").unwrap(), "1>10 =>0 ,>110 :>111");
    }

    #[test]
    fn what_is_not_a_list_is_refused_with_its_cause() {
        for (typed, cause) in [("Q=1", "not one of"), ("S=2 E", "no digits"), ("S=1 s=2", "twice")]
        {
            assert!(read("SEE", typed).unwrap_err().why().contains(cause), "{typed}");
        }
    }
}
