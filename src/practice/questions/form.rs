//! The kinds of answer that a question can ask for.

use std::fmt;

use crate::input::Source;

/// It is displayed so as to follow the word "Type".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AnswerForm {
    Number,
    Percentage,
    /// With the words that say which comes first.
    TwoNumbers(&'static str),
    LineNumber,
    Probabilities,
    Heap,
    Bits,
    CodeWords {
        has_space: bool,
    },
    Symbols,
    Leaves,
    TreeString,
    YesOrNo,
    TrueOrFalse,
}

impl AnswerForm {
    pub(super) fn code_for(source: &Source) -> Self {
        Self::CodeWords { has_space: source.has_space() }
    }
}

impl fmt::Display for AnswerForm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Number => "a number",
            Self::Percentage => "a percentage",
            Self::TwoNumbers(order) => return write!(f, "two numbers, {order}"),
            Self::LineNumber => "a line number",
            Self::Probabilities => "the probabilities in order",
            Self::Heap => "the keys in order",
            Self::Bits => "bits",
            Self::CodeWords { has_space: true } => "code words, like A=0 B=10 space=11",
            Self::CodeWords { has_space: false } => "code words, like A=0 B=10 C=11",
            Self::Symbols => "the symbols",
            Self::Leaves => "the symbols in the order of the leaves",
            Self::TreeString => "the tree as a string",
            Self::YesOrNo => "yes or no",
            Self::TrueOrFalse => "true or false",
        })
    }
}
