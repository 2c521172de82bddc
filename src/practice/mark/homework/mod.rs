//! Marking work done on paper: a code, a tree, or a list of merges.

mod alone;
mod any_form;
mod codes;
mod difference;
mod free;
mod merges;

pub(crate) use alone::{Outlook, check_codes_alone};
pub(crate) use any_form::check_answer;
pub(crate) use codes::{check_codes, is_huffman_code};
pub(crate) use difference::first_difference;
pub(crate) use free::FreeBranches;
pub(crate) use merges::check_merges;

use crate::huffman::{Convention, Tree};
use crate::practice::Mistake;

/// How many symbols or code words an explanation names. The rest are counted.
const MOST_NAMED: usize = 8;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    /// With the named conventions that give exactly this table. There may be none.
    Huffman(Vec<Convention>),
    Optimal,
    Suboptimal,
    NotPrefixFree {
        uniquely_decodable: bool,
    },
    Incomplete,
    PrefixFree,
    Correct,
    /// The step counts from 1.
    Wrong {
        first_wrong_step: usize,
    },
    /// Merges that have too many readings to try.
    Undecided,
}

impl Verdict {
    pub(crate) fn name(&self) -> &'static str {
        match self {
            Self::Huffman(_) => "huffman",
            Self::Optimal => "optimal",
            Self::Suboptimal => "suboptimal",
            Self::NotPrefixFree { .. } => "not-prefix-free",
            Self::Incomplete => "incomplete",
            Self::PrefixFree => "prefix-free",
            Self::Correct => "correct",
            Self::Wrong { .. } => "wrong",
            Self::Undecided => "undecided",
        }
    }

    pub(crate) fn passes(&self) -> bool {
        matches!(self, Self::Huffman(_) | Self::Optimal | Self::PrefixFree | Self::Correct)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Finding {
    pub(crate) verdict: Verdict,
    pub(crate) explanation: String,
    pub(crate) mistake: Option<Mistake>,
    /// The work as a tree, if it makes a whole one.
    pub(crate) tree: Option<Tree>,
    /// For a prefix code.
    pub(crate) free: Option<FreeBranches>,
    /// For a prefix code that came without weights.
    pub(crate) outlook: Option<Outlook>,
}

impl Finding {
    fn new(verdict: Verdict, explanation: impl Into<String>) -> Self {
        Self {
            verdict,
            explanation: explanation.into(),
            mistake: None,
            tree: None,
            free: None,
            outlook: None,
        }
    }

    /// With the free branches named at the end of the explanation.
    fn with_free(mut self, free: FreeBranches) -> Self {
        if let Some(sentence) = free.in_words() {
            self.explanation += &format!(" {sentence}");
        }
        Self { free: Some(free), ..self }
    }
}

#[cfg(test)]
mod tests;
