//! The order of the table's rows.

use std::cmp::Reverse;

use super::BorrowedCode;
use crate::huffman::traversal::TourStep;
use crate::huffman::{SymbolId, Weight};
use crate::solution::{Sequence, StaticSolution};

/// A column that the table can be sorted by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum SortKey {
    Symbol,
    Weight,
    Probability,
    Information,
    Length,
    /// The symbol's share of the encoded message.
    Output,
    Word,
    /// The length in a borrowed code, and what that adds to the message.
    OtherLength,
    Extra,
}

pub(super) struct RowOrder {
    pub(super) key: SortKey,
    pub(super) is_reversed: bool,
    pub(super) symbols: Sequence,
}

impl RowOrder {
    /// Amounts start from the largest, and lengths from the shortest. Ties go commonest first.
    pub(super) fn by(
        key: SortKey,
        solution: &StaticSolution,
        borrowed: Option<&BorrowedCode>,
    ) -> Self {
        let tree = solution.tree();
        let mut symbols: Vec<_> = (0..tree.symbols()).collect();
        symbols.sort_by_cached_key(|&id| Reverse(tree.weight(id)));
        let theirs = |id| borrowed?.length(id);
        let extra = |id| borrowed?.extra(solution, id);
        match key {
            SortKey::Weight | SortKey::Probability | SortKey::Information => {}
            SortKey::Symbol => symbols.sort_by_key(|&id| &solution.source.alphabet.symbols[id]),
            SortKey::Length => symbols.sort_by_key(|&id| tree.depth(id)),
            SortKey::Output => symbols
                .sort_by_cached_key(|&id| Reverse(tree.weight(id) * tree.depth(id) as Weight)),
            SortKey::Word => symbols = in_code_order(solution),
            SortKey::OtherLength => symbols.sort_by_key(|&id| theirs(id).unwrap_or(usize::MAX)),
            // Having no code word at all is the worst that can happen.
            SortKey::Extra => symbols.sort_by_key(|&id| Reverse(extra(id).unwrap_or(i128::MAX))),
        }
        Self { key, is_reversed: false, symbols: Sequence::new(symbols) }
    }

    pub(super) fn reverse(&mut self) {
        self.is_reversed = !self.is_reversed;
        self.symbols = Sequence::new(self.symbols.iter().rev().copied().collect());
    }

    pub(super) fn in_words(&self) -> &'static str {
        let [usual, reversed] = match self.key {
            SortKey::Symbol => ["By symbol", "By symbol, backwards"],
            SortKey::Weight => ["Most frequent first", "Rarest first"],
            SortKey::Probability => ["Most probable first", "Least probable first"],
            SortKey::Information => ["Least self-information first", "Most self-information first"],
            SortKey::Length => ["Shortest code word first", "Longest code word first"],
            SortKey::Output => ["Most of the output first", "Least of the output first"],
            SortKey::Word => ["By code word", "By code word, backwards"],
            SortKey::OtherLength => {
                ["Shortest in the other code first", "Longest in the other code first"]
            }
            SortKey::Extra => ["Largest loss first", "Largest gain first"],
        };
        if self.is_reversed { reversed } else { usual }
    }
}

/// As the code words would be sorted, without writing them out.
fn in_code_order(solution: &StaticSolution) -> Vec<SymbolId> {
    let leaf = |step| if let TourStep::Leaf(symbol) = step { Some(symbol) } else { None };
    solution.tree().tour().filter_map(leaf).collect()
}
