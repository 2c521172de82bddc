//! How a symbol is spelled out the first time it is sent.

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

    /// `None` if the bits run out, and `Some(None)` if they spell nothing.
    pub(super) fn read(&self, next_bit: &mut impl FnMut() -> Option<u8>) -> Option<Option<char>> {
        let mut number = |width: u32| {
            (0..width).try_fold(0, |value, _| Some(2 * value + usize::from(next_bit()?)))
        };
        Some(match self {
            Self::Utf8 => {
                let mut bytes = vec![number(8)? as u8];
                for _ in 1..bytes[0].leading_ones().min(4) {
                    bytes.push(number(8)? as u8);
                }
                str::from_utf8(&bytes).ok().and_then(|text| text.chars().next())
            }
            Self::Byte => Some(char::from(number(8)? as u8)),
            Self::Letters(letters) => {
                let (e, r) = e_and_r(letters);
                let short = number(e)?;
                letters.get(if short < r { 2 * short + number(1)? } else { short + r }).copied()
            }
        })
    }
}
