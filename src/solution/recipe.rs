//! Everything that decides which code is built, and which of those choices go together.

use crate::huffman::adaptive::Rule;
use crate::huffman::{Choice, Convention};
use crate::input::{CodeList, LengthList};

pub(crate) const MAX_ARITY: usize = 10;
/// Two symbols reach the limit on distinct symbols at this size.
pub(crate) const MAX_BLOCK: usize = 16;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Method {
    #[default]
    Huffman,
    ShannonFano,
    Fgk,
    Vitter,
}

impl Choice for Method {
    const ALL: &[(Self, &str)] = &[
        (Self::Huffman, "huffman"),
        (Self::ShannonFano, "shannon-fano"),
        (Self::Fgk, "fgk"),
        (Self::Vitter, "vitter"),
    ];
}

impl Method {
    pub(crate) fn rule(self) -> Option<Rule> {
        match self {
            Self::Fgk => Some(Rule::Fgk),
            Self::Vitter => Some(Rule::Vitter),
            Self::Huffman | Self::ShannonFano => None,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Given {
    Codes(CodeList),
    Lengths(LengthList),
}

impl Given {
    pub(super) fn notes(&self) -> &[String] {
        match self {
            Self::Codes(list) => &list.notes,
            Self::Lengths(list) => &list.notes,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Recipe {
    pub(crate) convention: Convention,
    pub(crate) method: Method,
    pub(crate) arity: usize,
    pub(crate) block: usize,
    pub(crate) canonical: bool,
    pub(crate) max_length: Option<usize>,
    /// The letters for which adaptive coding uses a short fixed code.
    pub(crate) letters: Option<Vec<char>>,
    pub(crate) given: Option<Given>,
}

impl Default for Recipe {
    fn default() -> Self {
        Self {
            convention: Convention::default(),
            method: Method::Huffman,
            arity: 2,
            block: 1,
            canonical: false,
            max_length: None,
            letters: None,
            given: None,
        }
    }
}

impl Recipe {
    /// The reason, if some of the choices make no sense together.
    pub(crate) fn check(&self) -> Result<(), String> {
        let clash = |one, other, reason| Err(format!("{one} does not go with {other}: {reason}"));
        let method = &*format!("--method {}", self.method.name());
        let given = match &self.given {
            Some(Given::Codes(list)) => list.flag,
            _ => "--lengths",
        };
        let is_huffman = self.method == Method::Huffman;
        let is_adaptive = self.method.rule().is_some();
        let (is_given, is_limited) = (self.given.is_some(), self.max_length.is_some());
        if !is_huffman && self.arity > 2 {
            clash("--arity", method, "that method builds binary trees only")
        } else if !is_huffman && is_limited {
            clash("--max-length", method, "only a Huffman code can be limited in length")
        } else if !is_huffman && is_given {
            clash(given, method, "the code is either given or built")
        } else if is_adaptive && self.block > 1 {
            clash("--block", method, "adaptive coding sends one character at a time")
        } else if is_adaptive && self.canonical {
            clash("--canonical", method, "an adaptive code changes after every symbol")
        } else if !is_adaptive && self.letters.is_some() {
            clash("--alphabet", method, "only fgk and vitter send new symbols in a fixed code")
        } else if is_limited && self.arity > 2 {
            clash("--max-length", "--arity", "only a binary code can be limited in length")
        } else if is_limited && is_given {
            clash("--max-length", given, "the lengths are already fixed")
        } else if self.canonical && matches!(self.given, Some(Given::Codes(_))) {
            clash("--canonical", given, "it would replace that code; give --lengths instead")
        } else {
            Ok(())
        }
    }

    /// The flags that choose the variant, where it is not the plain one.
    pub(crate) fn variant_flags(&self) -> Vec<String> {
        let flags = [
            (self.method != Method::Huffman).then(|| format!("--method {}", self.method.name())),
            (self.arity > 2).then(|| format!("--arity {}", self.arity)),
            (self.block > 1).then(|| format!("--block {}", self.block)),
            self.max_length.map(|limit| format!("--max-length {limit}")),
            self.canonical.then(|| "--canonical".into()),
        ];
        flags.into_iter().flatten().collect()
    }
}
