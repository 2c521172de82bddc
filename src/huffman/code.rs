//! Code words: reading them off a tree, and decoding with it.

use std::fmt;
use std::ops::{Deref, Range};

use super::{Kind, NodeId, SymbolId, Tree};

/// A string of digits, of any length: one code word, or many run together.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Code(String);

impl Code {
    /// Reads digits below `arity`, ignoring white space. The error is the first other character.
    pub(crate) fn parse(text: &str, arity: usize) -> Result<Self, char> {
        let digits = text.chars().filter(|c| !c.is_whitespace());
        digits.map(|c| c.to_digit(arity as u32).map(|digit| digit as u8).ok_or(c)).collect()
    }

    pub(crate) fn digits(&self) -> impl DoubleEndedIterator<Item = u8> + Clone {
        self.0.bytes().map(|byte| byte - b'0')
    }

    pub(crate) fn digit(&self, index: usize) -> Option<u8> {
        self.0.as_bytes().get(index).map(|byte| byte - b'0')
    }

    pub(crate) fn append(&mut self, other: &Self) {
        self.0 += other;
    }

    pub(crate) fn reversed(&self) -> Self {
        self.digits().rev().collect()
    }

    /// The same code with 0 and 1 exchanged, or for more digits, each counted from the other end.
    pub(crate) fn mirrored(&self, arity: usize) -> Self {
        self.digits().map(|digit| arity as u8 - 1 - digit).collect()
    }
}

impl Deref for Code {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl FromIterator<u8> for Code {
    fn from_iter<I: IntoIterator<Item = u8>>(digits: I) -> Self {
        Self(digits.into_iter().map(|digit| char::from(b'0' + digit)).collect())
    }
}

/// Why decoding stopped early, with the digits that were read since the last symbol.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum DecodeError {
    /// The digits ran out on the way to a leaf.
    MidCode(Range<usize>),
    /// The last digit leads to no symbol.
    NoSuchCode(Range<usize>),
}

impl DecodeError {
    pub(crate) fn digits(&self) -> Range<usize> {
        let (Self::MidCode(range) | Self::NoSuchCode(range)) = self;
        range.clone()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Decoded<T = SymbolId> {
    pub(crate) symbols: Vec<T>,
    pub(crate) stuck: Option<DecodeError>,
}

impl Tree {
    /// The digits on the path from the root down to `node`.
    pub(crate) fn code(&self, node: NodeId) -> Code {
        let upwards = std::iter::successors(self.parent(node), |edge| self.parent(edge.node));
        upwards.map(|edge| edge.digit).collect::<Code>().reversed()
    }

    pub(crate) fn codes(&self) -> Vec<Code> {
        (0..self.symbols()).map(|symbol| self.code(symbol)).collect()
    }

    pub(crate) fn encode(&self, message: impl IntoIterator<Item = SymbolId>) -> Code {
        let mut bits = Code::default();
        for symbol in message {
            bits.append(&self.code(symbol));
        }
        bits
    }

    /// Where `digit` leads from `node`, unless that is nowhere or a dummy.
    pub(crate) fn follow(&self, node: NodeId, digit: u8) -> Option<NodeId> {
        self.child(node, digit).filter(|&child| self.kind(child) != Kind::Dummy)
    }

    pub(crate) fn decode(&self, bits: &Code) -> Decoded {
        let mut symbols = Vec::new();
        let (mut node, mut start) = (self.root(), 0);
        for (index, digit) in bits.digits().enumerate() {
            let Some(child) = self.follow(node, digit) else {
                return Decoded { symbols, stuck: Some(DecodeError::NoSuchCode(start..index + 1)) };
            };
            node = child;
            if self.kind(node) == Kind::Symbol {
                symbols.push(node);
                (node, start) = (self.root(), index + 1);
            }
        }
        let stuck = (start < bits.len()).then_some(DecodeError::MidCode(start..bits.len()));
        Decoded { symbols, stuck }
    }
}
