//! Where a prefix code has room for more code words.

use super::MOST_NAMED;
use crate::huffman::fullness::free_branches;
use crate::huffman::{Code, Tree};
use crate::support::text::clip;
use crate::support::text::words::list;

/// One very long code word leaves as many free branches as it has digits, each nearly as long.
const MOST_DIGITS: usize = 1 << 24;

#[derive(Clone, Debug)]
pub(crate) struct FreeBranches {
    pub(crate) count: usize,
    /// In order: all of them, or the first 16 million digits' worth.
    pub(crate) words: Vec<Code>,
}

impl FreeBranches {
    pub(super) fn of(tree: &Tree) -> Self {
        let branches = free_branches(tree);
        let (mut words, mut digits) = (Vec::new(), 0);
        for branch in &branches {
            let word = branch.code(tree);
            digits += word.len();
            words.push(word);
            if digits > MOST_DIGITS {
                break;
            }
        }
        Self { count: branches.len(), words }
    }

    pub(super) fn in_words(&self) -> Option<String> {
        const WIDEST_WORD: usize = 60;
        let words = self.words.iter().map(|word| clip(word, WIDEST_WORD));
        let words = list(words, self.count, MOST_NAMED, "and");
        match self.count {
            0 => None,
            1 => Some(format!("The free branch is {words}: a new code word could go there.")),
            _ => Some(format!("The free branches are {words}: a new code word could go on each.")),
        }
    }
}
