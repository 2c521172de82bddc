//! Everything that decides which code is built, and which of those choices go together.

use crate::huffman::adaptive::Rule;
use crate::huffman::{Choice, Convention, LeftBit, Order, Side, Ties};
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

    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Huffman => "Huffman",
            Self::ShannonFano => "Shannon–Fano",
            Self::Fgk => "Adaptive (FGK)",
            Self::Vitter => "Adaptive (Vitter)",
        }
    }

    pub(crate) fn in_words(self) -> &'static str {
        match self {
            Self::Huffman => "Merge the lightest nodes, from the leaves up. No prefix code is shorter.",
            Self::ShannonFano => {
                "Split the sorted symbols into two near-equal parts, from the root down. Not always the shortest."
            }
            Self::Fgk => "One pass, with no counts sent ahead: both ends update the tree after every symbol, by swaps.",
            Self::Vitter => "One pass like FGK, with an update that keeps the tree as shallow as it can be.",
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Given {
    Codes(CodeList),
    Lengths(LengthList),
}

#[derive(Clone, Debug)]
pub(crate) struct Recipe {
    pub(crate) convention: Convention,
    pub(crate) method: Method,
    pub(crate) arity: usize,
    pub(crate) block: usize,
    pub(crate) canonical: bool,
    pub(crate) max_length: Option<usize>,
    /// The letters that adaptive coding spells with a short fixed code.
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
        let method = format!("--method {}", self.method.name());
        let (adaptive, other_method) = (self.method.rule().is_some(), self.method != Method::Huffman);
        let given = match self.given {
            Some(Given::Codes(_)) => "--codes",
            _ => "--lengths",
        };
        let (is_given, is_limited) = (self.given.is_some(), self.max_length.is_some());
        let clashes = [
            (other_method && self.arity > 2, "--arity", &*method, "that method builds binary trees only"),
            (other_method && is_limited, "--max-length", &method, "package-merge limits a Huffman code"),
            (other_method && is_given, given, &method, "the code is either given or built"),
            (adaptive && self.block > 1, "--block", &method, "adaptive coding spells out one new character at a time"),
            (adaptive && self.canonical, "--canonical", &method, "an adaptive code changes after every symbol"),
            (!adaptive && self.letters.is_some(), "--alphabet", &method, "only fgk and vitter spell out new symbols"),
            (is_limited && self.arity > 2, "--max-length", "--arity", "package-merge is for binary codes here"),
            (is_limited && is_given, "--max-length", given, "the lengths are already fixed"),
            (
                self.canonical && given == "--codes",
                "--canonical",
                given,
                "it would replace those codes; give --lengths instead",
            ),
        ];
        match clashes.into_iter().find(|clash| clash.0) {
            Some((_, one, other, reason)) => Err(format!("{one} does not go with {other}: {reason}")),
            None => Ok(()),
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

impl Ties {
    /// How a tie is settled, as a clause.
    pub(crate) fn in_words(self) -> &'static str {
        match self {
            Self::LeavesFirst => "leaves go first, then merged nodes, oldest first",
            Self::MergedFirst => "merged nodes go first, oldest first, then leaves",
            Self::NewestFirst => "merged nodes go first, newest first, then leaves",
            Self::SmallestSymbol => "the node that holds the earliest symbol goes first",
            Self::Heapq => "Python's heapq decides, starting from heapify",
            Self::HeapqPush => "Python's heapq decides, with the leaves pushed one by one",
        }
    }
}

impl Order {
    pub(crate) fn in_words(self) -> &'static str {
        match self {
            Self::Listed => "in order of first appearance",
            Self::ListedReversed => "in reverse order of first appearance",
            Self::Alphabetical => "in alphabetical order",
            Self::AlphabeticalReversed => "in reverse alphabetical order",
        }
    }
}

impl Side {
    pub(crate) fn in_words(self) -> String {
        format!("the node taken first goes on the {}", self.name())
    }
}

impl LeftBit {
    pub(crate) fn in_words(self, arity: usize) -> String {
        match (self, arity) {
            (Self::Zero, 2) => "a left edge is 0 and a right edge is 1".into(),
            (Self::One, 2) => "a left edge is 1 and a right edge is 0".into(),
            (Self::Zero, _) => format!("edges are numbered 0 to {} from the left", arity - 1),
            (Self::One, _) => format!("edges are numbered 0 to {} from the right", arity - 1),
        }
    }
}

impl Convention {
    /// The whole rule, so that someone else would build the same tree.
    pub(crate) fn in_words(self, arity: usize) -> String {
        format!(
            "Among equal weights, {}; symbols are taken {}. In a merge {}, and {}.",
            self.ties.in_words(),
            self.order.in_words(),
            self.lighter.in_words(),
            self.left_bit.in_words(arity)
        )
    }
}
