//! Reading a typed message in the symbols of a source.

use std::collections::HashMap;

use itertools::Itertools;

use super::{Error, Result, Source};
use crate::huffman::{Symbol, SymbolId};
use crate::support::text::{quoted, words};

impl Source {
    /// Cuts a typed message into this source's symbols, cleaned as the source was.
    pub(crate) fn read_message(&self, typed: &str) -> Result<Vec<SymbolId>> {
        let cleaned = self.reading.clean(typed);
        let text = cleaned.as_bytes();
        let ids: HashMap<Vec<u8>, SymbolId> = (self.alphabet.symbols.iter().zip(0..))
            .filter_map(|(symbol, id)| match symbol {
                Symbol::Text(text) => Some((text.clone().into_bytes(), id)),
                Symbol::Byte(byte) => Some((vec![*byte], id)),
                Symbol::Block(_) | Symbol::End => None,
            })
            .collect();
        let lengths = ids.keys().map(Vec::len).sorted().dedup().collect_vec();
        let gaps_allowed = self.has_words();

        // `reached[end]` is the last step of a way to read `text[..end]`. Of the ways that end
        // there, the one with the longest last symbol is found first.
        let mut reached: Vec<Option<(usize, Option<SymbolId>)>> = vec![None; text.len() + 1];
        reached[0] = Some((0, None));
        let mut furthest = 0;
        for start in 0..text.len() {
            if reached[start].is_none() {
                continue;
            }
            furthest = start;
            for &length in &lengths {
                if let Some(&id) = text.get(start..start + length).and_then(|word| ids.get(word)) {
                    reached[start + length].get_or_insert((start, Some(id)));
                }
            }
            if gaps_allowed && (text[start].is_ascii_whitespace() || text[start] == b',') {
                reached[start + 1].get_or_insert((start, None));
            }
        }

        let (mut message, mut end) = (Vec::from_iter(self.end_marker()), text.len());
        while end > 0 {
            let (start, id) = reached[end].ok_or_else(|| self.no_code(&cleaned, furthest))?;
            message.extend(id);
            end = start;
        }
        message.reverse();
        Ok(message)
    }

    fn no_code(&self, text: &str, at: usize) -> Error {
        let (before, rest) = text.split_at(text.floor_char_boundary(at));
        let unknown = match rest.split_whitespace().next() {
            Some(word) if self.has_words() => word.into(),
            _ => rest.chars().take(1).collect::<String>(),
        };
        Error::new(format!(
            "{} (character {} of the message) has no code word; the symbols are {}",
            quoted(&unknown),
            before.chars().count() + 1,
            words::list((0..).map(|id| self.name(id)), self.len(), 12, "and")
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
