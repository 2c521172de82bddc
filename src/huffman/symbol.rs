//! Symbols, and the table of their weights.

use super::{Scale, Weight};

/// A symbol's place in its [`Alphabet`], which is also the id of its leaf.
pub(crate) type SymbolId = usize;

/// The derived order is the alphabetical one: by code point, with the end marker last.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Symbol {
    /// One character of a text, or any name from a table.
    Text(String),
    Byte(u8),
    /// Several symbols coded as one.
    Block(Vec<Symbol>),
    End,
}

impl Symbol {
    pub(crate) fn as_char(&self) -> Option<char> {
        let Self::Text(text) = self else { return None };
        let mut chars = text.chars();
        chars.next().filter(|_| chars.next().is_none())
    }

    /// The symbols of a block, or else this symbol alone.
    pub(crate) fn parts(&self) -> &[Self] {
        match self {
            Self::Block(parts) => parts,
            single => std::slice::from_ref(single),
        }
    }

    /// The bytes that it takes to write the symbol down, in UTF-8.
    pub(crate) fn byte_len(&self) -> usize {
        match self {
            Self::Text(text) => text.len(),
            Self::Byte(_) | Self::End => 1,
            Self::Block(parts) => parts.iter().map(Self::byte_len).sum(),
        }
    }
}

impl From<char> for Symbol {
    fn from(character: char) -> Self {
        Self::Text(character.into())
    }
}

/// Distinct symbols in listed order, each with its weight.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Alphabet {
    pub(crate) symbols: Vec<Symbol>,
    pub(crate) weights: Vec<Weight>,
    pub(crate) scale: Scale,
}

impl Alphabet {
    pub(crate) fn len(&self) -> usize {
        self.symbols.len()
    }

    pub(crate) fn total(&self) -> Weight {
        self.weights.iter().sum()
    }

    /// Counts for symbols named A, B, C…
    pub(crate) fn lettered(weights: &[Weight]) -> Self {
        let symbols = (0..weights.len()).map(|index| Symbol::Text(letter_name(index))).collect();
        Self { symbols, weights: weights.to_vec(), scale: Scale::COUNTS }
    }
}

/// A to Z, then AA, AB… as a spreadsheet names its columns.
fn letter_name(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    match index / 26 {
        0 => letter.into(),
        higher => format!("{}{letter}", letter_name(higher - 1)),
    }
}
