//! A source: symbols with weights, and the text they were counted in if there is one.

use std::collections::HashMap;

use itertools::Itertools;

use super::{Error, Message, Reading, Result};
use crate::huffman::{Alphabet, Symbol, SymbolId, Weight};
use crate::text::{clip, quoted, visible, visible_char, words};

#[derive(Clone, Debug)]
pub(crate) struct Source {
    pub(crate) title: String,
    pub(crate) alphabet: Alphabet,
    /// A table has none.
    pub(crate) text: Option<Message>,
    /// What was changed or guessed on the way in, each as a phrase.
    pub(crate) notes: Vec<String>,
    pub(crate) reading: Reading,
}

impl Source {
    pub(crate) fn of_table(alphabet: Alphabet, reading: &Reading) -> Self {
        let mut source =
            Self { title: String::new(), alphabet, text: None, notes: Vec::new(), reading: reading.clone() };
        source.title = clip(&(0..source.len().min(20)).map(|id| source.entry(id)).join(" "), 60);
        source
    }

    pub(super) fn of_text(symbols: Vec<Symbol>, text: Message, reading: &Reading) -> Self {
        let weights = text.counts_before(text.len()).into_iter().map(Weight::from).collect();
        let alphabet = Alphabet { symbols, weights, scale: crate::huffman::Scale::COUNTS };
        Self { title: String::new(), alphabet, text: Some(text), notes: Vec::new(), reading: reading.clone() }
    }

    /// The first `length` symbols of a text, as a source of their own.
    pub(crate) fn prefix(&self, length: usize) -> Self {
        let Some(text) = &self.text else { return self.clone() };
        let start = text.range(0..length.clamp(1, text.len()));
        // Symbols are numbered as they first appear, so a prefix uses the first few numbers.
        let distinct = start.clone().max().map_or(0, |last| last + 1);
        let prefix =
            Self::of_text(self.alphabet.symbols[..distinct].to_vec(), Message::new(start, distinct), &self.reading);
        Self { title: self.title.clone(), ..prefix }
    }

    /// The table that this text holds, if it looks like one.
    pub(crate) fn as_table(&self) -> Option<Self> {
        const ENOUGH: usize = 4096;
        let text = self.text.as_ref().filter(|text| text.len() as u64 <= super::MAX_TABLE_BYTES && !self.is_bytes())?;
        let start = |length: usize| String::from_utf8(self.write_out(text.iter().take(length))).ok();
        let head = start(ENOUGH)?;
        let whole_lines = head.rsplit_once('\n').filter(|_| text.len() > ENOUGH).map_or(&*head, |(lines, _)| lines);
        let table = super::table::looks_like_one(whole_lines)
            .then(|| super::table::source(&start(usize::MAX)?, &self.reading).ok())??;
        Some(Self { title: self.title.clone(), ..table })
    }

    pub(crate) fn weight_noun(&self) -> &'static str {
        if self.text.is_some() { "count" } else { "weight" }
    }

    pub(crate) fn len(&self) -> usize {
        self.alphabet.len()
    }

    pub(crate) fn note(&self) -> Option<String> {
        (!self.notes.is_empty()).then(|| self.notes.join("; "))
    }

    /// The symbol as it is shown: never invisible, and never a control character.
    pub(crate) fn name(&self, id: SymbolId) -> String {
        self.name_of(&self.alphabet.symbols[id])
    }

    /// The name as it stands in a sentence.
    pub(crate) fn spoken(&self, id: SymbolId) -> String {
        words::spoken(self.name(id))
    }

    pub(crate) fn name_of(&self, symbol: &Symbol) -> String {
        match symbol {
            Symbol::Text(text) => visible(text, self.reading.charset),
            Symbol::Byte(byte @ (b' '..=b'~' | b'\n' | b'\r' | b'\t')) => {
                visible_char(char::from(*byte), self.reading.charset)
            }
            Symbol::Block(parts) => parts.iter().map(|part| self.name_of(part)).join(""),
            Symbol::Byte(_) | Symbol::End => spelled(symbol),
        }
    }

    /// The symbol as it is, for programs to read.
    pub(crate) fn spelled(&self, id: SymbolId) -> String {
        spelled(&self.alphabet.symbols[id])
    }

    pub(crate) fn show(&self, weight: Weight) -> String {
        self.alphabet.scale.show(weight)
    }

    /// "A:5".
    pub(crate) fn entry(&self, id: SymbolId) -> String {
        format!("{}:{}", self.name(id), self.show(self.alphabet.weights[id]))
    }

    pub(crate) fn end_marker(&self) -> Option<SymbolId> {
        self.alphabet.symbols.iter().rposition(|symbol| *symbol == Symbol::End)
    }

    pub(crate) fn is_bytes(&self) -> bool {
        matches!(self.alphabet.symbols[0].parts()[0], Symbol::Byte(_))
    }

    /// Whether symbols are words, which need spaces between them to be read.
    pub(crate) fn has_words(&self) -> bool {
        let parts = || self.alphabet.symbols.iter().flat_map(Symbol::parts);
        self.text.is_none()
            && parts().any(|part| matches!(part, Symbol::Text(_)) && part.as_char().is_none())
            && parts().all(|part| part.as_char() != Some(' '))
    }

    /// The bytes of a message, as `decode` prints them.
    pub(crate) fn write_out(&self, message: impl IntoIterator<Item = SymbolId>) -> Vec<u8> {
        let gap = self.has_words();
        let mut bytes = Vec::new();
        for part in message.into_iter().flat_map(|id| self.alphabet.symbols[id].parts()) {
            match part {
                Symbol::Text(text) => {
                    bytes.extend((gap && !bytes.is_empty()).then_some(b' ').into_iter().chain(text.bytes()))
                }
                Symbol::Byte(byte) => bytes.push(*byte),
                Symbol::Block(_) | Symbol::End => {}
            }
        }
        bytes
    }

    /// A message as it is shown.
    pub(crate) fn show_message(&self, message: impl IntoIterator<Item = SymbolId>) -> String {
        message.into_iter().map(|id| self.name(id)).join(if self.has_words() { " " } else { "" })
    }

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
            "{} (character {} of the message) has no code; the symbols are {}",
            quoted(&unknown),
            before.chars().count() + 1,
            words::list((0..).map(|id| self.name(id)), self.len(), 12, "and")
        ))
    }
}

fn spelled(symbol: &Symbol) -> String {
    match symbol {
        Symbol::Text(text) => text.clone(),
        Symbol::Byte(byte) if byte.is_ascii_graphic() || byte.is_ascii_whitespace() => char::from(*byte).into(),
        Symbol::Byte(byte) => format!("0x{byte:02X}"),
        Symbol::Block(parts) => parts.iter().map(spelled).collect(),
        Symbol::End => "EOF".into(),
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
        assert_eq!(error.to_string(), "\"é\" (character 3 of the message) has no code; the symbols are a, b and c");
    }
}
