//! Reading a typed message in the symbols of a source.

use std::collections::HashMap;

use itertools::Itertools;

use super::{Error, Result, Source};
use crate::huffman::{Symbol, SymbolId};
use crate::support::text::{quoted, words};

/// The last step of one way to read the start of a message.
#[derive(Clone, Copy)]
struct Step {
    start: usize,
    /// `None` for a space or a comma between words.
    symbol: Option<SymbolId>,
}

impl Source {
    /// Cuts a typed message into this source's symbols, cleaned as the source was.
    pub(crate) fn read_message(&self, typed: &str) -> Result<Vec<SymbolId>> {
        let cleaned = self.reading.clean(typed);
        let mut message =
            if self.is_words() { self.read_words(&cleaned)? } else { self.read_joined(&cleaned)? };
        message.extend(self.end_marker());
        Ok(message)
    }

    /// Only white space separates the words of a text, so "a" and "long" do not make "along".
    fn read_words(&self, cleaned: &str) -> Result<Vec<SymbolId>> {
        let ids = self.ids_by_bytes();
        let mut message = Vec::new();
        let mut start = 0;
        for with_space in cleaned.split_inclusive(char::is_whitespace) {
            let word = with_space.trim_end();
            if !word.is_empty() {
                let id = ids.get(word.as_bytes()).ok_or_else(|| self.no_code(cleaned, start))?;
                message.push(*id);
            }
            start += with_space.len();
        }
        Ok(message)
    }

    /// Reads symbols that need nothing between them.
    ///
    /// Taking the longest symbol each time could fail: with a1, a11 and 12, "a112" is a1 and 12.
    /// So this finds every place that some reading reaches, and then goes back from the end.
    fn read_joined(&self, cleaned: &str) -> Result<Vec<SymbolId>> {
        let text = cleaned.as_bytes();
        let ids = self.ids_by_bytes();
        let lengths = ids.keys().map(|symbol| symbol.len()).sorted().dedup().collect_vec();
        let gaps_allowed = self.has_words();

        // Of the steps that end at one place, the longest is found first, and is kept.
        let mut step_to: Vec<Option<Step>> = vec![None; text.len() + 1];
        let mut furthest = 0;
        for start in 0..text.len() {
            if start > 0 && step_to[start].is_none() {
                continue;
            }
            furthest = start;
            for &length in &lengths {
                if let Some(&id) = text.get(start..start + length).and_then(|word| ids.get(word)) {
                    step_to[start + length].get_or_insert(Step { start, symbol: Some(id) });
                }
            }
            if gaps_allowed && (text[start].is_ascii_whitespace() || text[start] == b',') {
                step_to[start + 1].get_or_insert(Step { start, symbol: None });
            }
        }

        let mut message = Vec::new();
        let mut end = text.len();
        while end > 0 {
            let step = step_to[end].ok_or_else(|| self.no_code(cleaned, furthest))?;
            message.extend(step.symbol);
            end = step.start;
        }
        message.reverse();
        Ok(message)
    }

    /// The symbols that can be typed.
    fn ids_by_bytes(&self) -> HashMap<&[u8], SymbolId> {
        let symbols = self.alphabet.symbols.iter().enumerate();
        symbols
            .filter_map(|(id, symbol)| match symbol {
                Symbol::Text(text) => Some((text.as_bytes(), id)),
                Symbol::Byte(byte) => Some((std::slice::from_ref(byte), id)),
                Symbol::Block(_) | Symbol::End => None,
            })
            .collect()
    }

    /// The error for a message that cannot be read past byte `at`.
    fn no_code(&self, text: &str, at: usize) -> Error {
        const MOST_LISTED: usize = 12;
        let (before, rest) = text.split_at(text.floor_char_boundary(at));
        let unknown = match rest.split_whitespace().next() {
            Some(word) if self.has_words() => word.into(),
            _ => rest.chars().take(1).collect::<String>(),
        };
        Error::new(format!(
            "{} (character {} of the message) has no code word; the symbols are {}",
            quoted(&unknown),
            before.chars().count() + 1,
            words::list((0..).map(|id| self.name(id)), self.len(), MOST_LISTED, "and")
        ))
    }
}

#[cfg(test)]
mod tests {
    use crate::input::Origin;

    #[test]
    fn a_message_of_words_is_read_with_or_without_spaces() {
        let source = Origin::weights("a1:1, a11:1, b:1, 12:1").load_plain().unwrap();
        assert_eq!(source.read_message("a11 b,a1"), Ok(vec![1, 2, 0]));
        assert_eq!(source.read_message("a112"), Ok(vec![0, 3]));
        assert_eq!(source.write_out([1, 2]), b"a11 b");
    }

    #[test]
    fn a_symbol_with_no_code_is_named_with_its_place() {
        let error = Origin::text("abc").load_plain().unwrap().read_message("abé").unwrap_err();
        assert_eq!(
            error.to_string(),
            "\"é\" (character 3 of the message) has no code word; the symbols are a, b and c"
        );
    }
}
