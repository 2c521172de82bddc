//! A source: symbols with weights, and the text they were counted in if there is one.

use itertools::Itertools;

use super::blocks::BlockCache;
use super::table::{self, Likeness};
use super::{MAX_TABLE_BYTES, Message, Reading, Result};
use crate::huffman::{Alphabet, Scale, Symbol, SymbolId, Weight};
use crate::support::text::{clip, visible, visible_char, words};

/// The most characters in a title that is made from the input itself.
pub(super) const TITLE_LENGTH: usize = 60;

#[derive(Clone, Debug)]
pub(crate) struct Source {
    pub(crate) title: String,
    pub(crate) alphabet: Alphabet,
    /// A table has none.
    pub(crate) text: Option<Message>,
    /// What was changed or guessed on the way in, each as a phrase.
    pub(crate) notes: Vec<String>,
    /// How the input was read. A message that is typed later is read in the same way.
    pub(crate) reading: Reading,
    pub(crate) blocks: BlockCache,
}

impl Source {
    fn new(alphabet: Alphabet, text: Option<Message>, reading: &Reading) -> Self {
        Self {
            title: String::new(),
            alphabet,
            text,
            notes: Vec::new(),
            reading: reading.clone(),
            blocks: BlockCache::default(),
        }
    }

    /// Its title is its first entries.
    pub(crate) fn of_table(alphabet: Alphabet, reading: &Reading) -> Self {
        // The shortest entry, like "A:5", has three characters.
        const ENTRIES_IN_TITLE: usize = TITLE_LENGTH / 3;
        let source = Self::new(alphabet, None, reading);
        let entries = (0..source.len()).take(ENTRIES_IN_TITLE).map(|id| source.entry(id)).join(" ");
        Self { title: clip(&entries, TITLE_LENGTH), ..source }
    }

    pub(super) fn of_text(symbols: Vec<Symbol>, text: Message, reading: &Reading) -> Self {
        let weights = text.counts_before(text.len()).into_iter().map(Weight::from).collect();
        Self::new(Alphabet { symbols, weights, scale: Scale::COUNTS }, Some(text), reading)
    }

    /// The first `length` symbols of a text, as a source of their own.
    pub(crate) fn prefix(&self, length: usize) -> Self {
        let Some(text) = &self.text else { return self.clone() };
        let length = length.clamp(1, text.len());
        // Symbols are numbered as they first appear, so a prefix uses the first few numbers.
        let distinct = text.counts_before(length).iter().filter(|&&count| count > 0).count();
        let symbols = self.alphabet.symbols[..distinct].to_vec();
        let start = Message::new(text.iter().take(length), distinct);
        let prefix = Self::of_text(symbols, start, &self.reading);
        Self { title: self.title.clone(), ..prefix }
    }

    /// The table that this text holds, or the error in it if it is nearly a table.
    pub(crate) fn as_table(&self) -> Option<Result<Self>> {
        if self.is_words() {
            return None;
        }
        let start = self.text_up_to(table::ENOUGH_TO_TELL + 1)?;
        if table::likeness(&start) == Likeness::Text {
            return None;
        }
        let table = table::source(&self.text_up_to(usize::MAX)?, &self.reading);
        Some(table.map(|table| Self { title: self.title.clone(), ..table }))
    }

    /// The first `length` characters of a text that is short enough to be a table.
    pub(crate) fn text_up_to(&self, length: usize) -> Option<String> {
        let text = self.text.as_ref().filter(|_| !self.is_bytes())?;
        if text.len() as u64 > MAX_TABLE_BYTES {
            return None;
        }
        String::from_utf8(self.write_out(text.iter().take(length))).ok()
    }

    pub(crate) fn weight_noun(&self) -> &'static str {
        if self.text.is_some() { "frequency" } else { "weight" }
    }

    /// The number of distinct symbols.
    pub(crate) fn len(&self) -> usize {
        self.alphabet.len()
    }

    #[cfg(test)]
    pub(crate) fn note(&self) -> Option<String> {
        words::one_note(&self.notes)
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
            Symbol::Block(parts) => {
                let gap = visible(self.gap_in_block(), self.reading.charset);
                parts.iter().map(|part| self.name_of(part)).join(&gap)
            }
            Symbol::Byte(_) | Symbol::End => literal(symbol),
        }
    }

    /// The symbol's own characters, for programs to read: a space is " " here, and not "␣".
    pub(crate) fn literal(&self, id: SymbolId) -> String {
        match &self.alphabet.symbols[id] {
            Symbol::Block(parts) => parts.iter().map(literal).join(self.gap_in_block()),
            single => literal(single),
        }
    }

    /// Without it, the blocks "a bc" and "ab c" would look the same.
    fn gap_in_block(&self) -> &'static str {
        if self.is_words() { " " } else { "" }
    }

    pub(crate) fn is_space(&self, id: SymbolId) -> bool {
        self.literal(id) == " "
    }

    pub(crate) fn has_space(&self) -> bool {
        (0..self.len()).any(|id| self.is_space(id))
    }

    /// A weight, in the notation that the input used.
    pub(crate) fn show(&self, weight: Weight) -> String {
        self.alphabet.scale.show(weight)
    }

    /// The whole table on one line, like "A:5 B:2".
    pub(crate) fn entries(&self) -> String {
        (0..self.len()).map(|id| self.entry(id)).join(" ")
    }

    /// A symbol with its weight, like "A:5".
    pub(crate) fn entry(&self, id: SymbolId) -> String {
        format!("{}:{}", self.name(id), self.show(self.alphabet.weights[id]))
    }

    pub(crate) fn end_marker(&self) -> Option<SymbolId> {
        self.alphabet.symbols.iter().rposition(|symbol| *symbol == Symbol::End)
    }

    pub(crate) fn is_blocks(&self) -> bool {
        matches!(self.alphabet.symbols[0], Symbol::Block(_))
    }

    pub(crate) fn is_bytes(&self) -> bool {
        matches!(self.alphabet.symbols[0].parts()[0], Symbol::Byte(_))
    }

    /// Whether this is a text that was cut into words, or blocks of those.
    pub(crate) fn is_words(&self) -> bool {
        self.text.is_some() && self.reading.words
    }

    /// Whether a message needs spaces between its symbols to be read: they are the words of a
    /// text, or a table gives them names of several characters.
    pub(crate) fn has_words(&self) -> bool {
        if self.text.is_some() {
            return self.is_words();
        }
        let parts = || self.alphabet.symbols.iter().flat_map(Symbol::parts);
        parts().any(|part| matches!(part, Symbol::Text(_)) && part.as_char().is_none())
            && parts().all(|part| part.as_char() != Some(' '))
    }

    /// How a decoded text differs from the input because of `--words` or `--ignore`, as a phrase.
    pub(crate) fn decoding_caveat(&self) -> Option<String> {
        self.text.as_ref()?;
        let mut phrases = Vec::new();
        if self.is_words() {
            phrases.push("the words come back with single spaces between them".into());
        }
        if !self.reading.ignore.is_empty() {
            let lost = self.reading.ignore.iter().map(|rule| rule.loss().to_owned()).unique();
            phrases.push(format!("the ignored {} cannot be restored", words::and(lost)));
        }
        (!phrases.is_empty()).then(|| phrases.join(", and "))
    }

    /// The bytes of a message, as `decode` prints them.
    pub(crate) fn write_out(&self, message: impl IntoIterator<Item = SymbolId>) -> Vec<u8> {
        let needs_spaces = self.has_words();
        let mut bytes = Vec::new();
        for part in message.into_iter().flat_map(|id| self.alphabet.symbols[id].parts()) {
            match part {
                Symbol::Text(text) => {
                    if needs_spaces && !bytes.is_empty() {
                        bytes.push(b' ');
                    }
                    bytes.extend(text.bytes());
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
}

fn literal(symbol: &Symbol) -> String {
    match symbol {
        Symbol::Text(text) => text.clone(),
        Symbol::Byte(byte) if byte.is_ascii_graphic() || byte.is_ascii_whitespace() => {
            char::from(*byte).into()
        }
        Symbol::Byte(byte) => format!("0x{byte:02X}"),
        Symbol::Block(parts) => parts.iter().map(literal).collect(),
        Symbol::End => "EOF".into(),
    }
}
