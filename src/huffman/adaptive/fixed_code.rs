//! The code that sends a symbol the first time, when it has no leaf yet. Both ends know it.

use crate::huffman::Code;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum FixedCode {
    Utf8,
    /// The symbols are bytes, held as the characters U+0000 to U+00FF.
    Byte,
    /// The short fixed code of textbooks, for two or more letters. With 2^e + r letters, the
    /// first 2r take e + 1 bits and the rest take e.
    Letters(Vec<char>),
}

pub(super) enum ReadError {
    OutOfBits,
    NoSuchSymbol,
}

fn binary(value: usize, width: u32) -> impl Iterator<Item = u8> {
    (0..width).rev().map(move |place| (value >> place & 1) as u8)
}

fn e_and_r(letters: &[char]) -> (u32, usize) {
    let e = letters.len().max(1).ilog2();
    (e, letters.len().saturating_sub(1 << e))
}

impl FixedCode {
    pub(crate) fn code_word(&self, symbol: char) -> Option<Code> {
        Some(match self {
            Self::Utf8 => {
                symbol.to_string().bytes().flat_map(|byte| binary(byte.into(), 8)).collect()
            }
            Self::Byte => binary(u8::try_from(symbol).ok()?.into(), 8).collect(),
            Self::Letters(letters) => {
                let (e, r) = e_and_r(letters);
                let index = letters.iter().position(|&letter| letter == symbol)?;
                if index < 2 * r { binary(index, e + 1) } else { binary(index - r, e) }.collect()
            }
        })
    }

    pub(super) fn read(&self, mut next_bit: impl FnMut() -> Option<u8>) -> Result<char, ReadError> {
        let mut number = |width: u32| {
            let value =
                (0..width).try_fold(0, |value, _| Some(2 * value + usize::from(next_bit()?)));
            value.ok_or(ReadError::OutOfBits)
        };
        let symbol = match self {
            Self::Utf8 => {
                let mut bytes = vec![number(8)? as u8];
                // The first byte starts with as many 1s as the character has bytes.
                for _ in 1..bytes[0].leading_ones().min(4) {
                    bytes.push(number(8)? as u8);
                }
                str::from_utf8(&bytes).ok().and_then(|text| text.chars().next())
            }
            Self::Byte => Some(char::from(number(8)? as u8)),
            Self::Letters(letters) => {
                let (e, r) = e_and_r(letters);
                let short = number(e)?;
                let index = if short < r { 2 * short + number(1)? } else { short + r };
                letters.get(index).copied()
            }
        };
        symbol.ok_or(ReadError::NoSuchSymbol)
    }
}
