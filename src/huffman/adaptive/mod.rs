//! Adaptive Huffman coding: one pass, with no counts sent ahead.
//!
//! Sender and receiver start with the same tree, a lone *NYT* ("not yet transmitted") leaf, and
//! change it in the same way after every symbol. A symbol's first appearance is sent as the code
//! of NYT followed by the symbol in a *fixed code* that both ends know.

mod fixed_code;
mod seating;
mod tree;
mod update;

pub(crate) use fixed_code::FixedCode;
use fixed_code::ReadError;
pub(crate) use tree::{AdaptiveTree, Change, Content, Slot};
pub(crate) use update::Rule;

use super::{Code, DecodeError, Decoded};

/// What is sent for one symbol.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Sent {
    /// The path to the symbol's leaf, or to NYT.
    pub(crate) path: Code,
    /// The symbol in the fixed code, if it is new.
    pub(crate) new_symbol: Option<Code>,
}

impl Sent {
    pub(crate) fn len(&self) -> usize {
        self.path.len() + self.new_symbol.as_ref().map_or(0, |bits| bits.len())
    }

    pub(crate) fn bits(&self) -> Code {
        self.path.digits().chain(self.new_symbol.iter().flat_map(Code::digits)).collect()
    }
}

/// One end of the line. The same type sends and receives.
#[derive(Clone, Debug)]
pub(crate) struct Coder {
    pub(crate) tree: AdaptiveTree,
    pub(crate) rule: Rule,
    pub(crate) fixed_code: FixedCode,
}

impl Coder {
    pub(crate) fn new(rule: Rule, fixed_code: FixedCode) -> Self {
        Self { tree: AdaptiveTree::new(), rule, fixed_code }
    }

    /// What the tree as it stands sends for `symbol`, or `None` if that is outside the alphabet.
    pub(crate) fn word(&self, symbol: char) -> Option<Sent> {
        Some(match self.tree.leaf(symbol) {
            Some(leaf) => Sent { path: self.tree.path(leaf), new_symbol: None },
            None => Sent {
                path: self.tree.path(self.tree.nyt()),
                new_symbol: Some(self.fixed_code.code_word(symbol)?),
            },
        })
    }

    pub(crate) fn update(&mut self, symbol: char, watch: &mut impl FnMut(Change)) {
        self.rule.update(&mut self.tree, symbol, watch);
    }

    pub(crate) fn send(&mut self, symbol: char) -> Option<Sent> {
        let word = self.word(symbol)?;
        self.update(symbol, &mut |_| {});
        Some(word)
    }

    /// Sends a symbol, and says only how many bits that took. It is quicker than writing them.
    pub(crate) fn measure(&mut self, symbol: char) -> Option<usize> {
        let Some(leaf) = self.tree.leaf(symbol) else { return Some(self.send(symbol)?.len()) };
        let length = self.tree.bits_upwards(leaf).count();
        self.update(symbol, &mut |_| {});
        Some(length)
    }

    /// Reads the word that begins at `start`. Returns its symbol and where it ends.
    pub(crate) fn read(&self, bits: &Code, start: usize) -> Result<(char, usize), DecodeError> {
        let mut end = start;
        let mut next_bit = || bits.digit(end).inspect(|_| end += 1);
        let mut slot = AdaptiveTree::ROOT;
        let symbol = loop {
            match self.tree.content(slot) {
                Content::Leaf(symbol) => break Ok(symbol),
                Content::Nyt => break self.read_new_symbol(&mut next_bit),
                Content::Internal(children) => match next_bit() {
                    Some(bit) => slot = children[usize::from(bit)],
                    None => break Err(ReadError::OutOfBits),
                },
            }
        };
        match symbol {
            Ok(symbol) => Ok((symbol, end)),
            Err(ReadError::OutOfBits) => Err(DecodeError::MidCode(start..end)),
            Err(ReadError::NoSuchSymbol) => Err(DecodeError::NoSuchCode(start..end)),
        }
    }

    /// No encoder sends the fixed code of a symbol that already has a leaf.
    fn read_new_symbol(&self, next_bit: impl FnMut() -> Option<u8>) -> Result<char, ReadError> {
        let symbol = self.fixed_code.read(next_bit)?;
        if self.tree.leaf(symbol).is_none() { Ok(symbol) } else { Err(ReadError::NoSuchSymbol) }
    }

    pub(crate) fn decode(mut self, bits: &Code) -> Decoded<char> {
        let (mut symbols, mut start) = (Vec::new(), 0);
        while start < bits.len() {
            match self.read(bits, start) {
                Ok((symbol, end)) => {
                    self.update(symbol, &mut |_| {});
                    symbols.push(symbol);
                    start = end;
                }
                Err(stuck) => return Decoded { symbols, stuck: Some(stuck) },
            }
        }
        Decoded { symbols, stuck: None }
    }
}

#[cfg(test)]
mod tests;
