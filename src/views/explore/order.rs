//! The order of the table's rows.

use std::cmp::Reverse;

use super::BorrowedCode;
use crate::huffman::{SymbolId, Weight};
use crate::solution::StaticSolution;

/// A column that the table can be sorted by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Key {
    Symbol,
    Count,
    Share,
    Ideal,
    Length,
    /// The symbol's share of the encoded message.
    Output,
    Word,
    /// The length in a borrowed code, and what that adds to the message.
    Theirs,
    Extra,
}

pub(super) struct Order {
    pub(super) key: Key,
    pub(super) is_reversed: bool,
    symbols: Vec<SymbolId>,
    rows: Vec<usize>,
}

impl Order {
    /// Amounts start from the largest, and lengths from the shortest. Ties go commonest first.
    pub(super) fn by(key: Key, solution: &StaticSolution, borrowed: Option<&BorrowedCode>) -> Self {
        let tree = solution.tree();
        let mut symbols: Vec<_> = (0..tree.symbols()).collect();
        symbols.sort_by_cached_key(|&id| Reverse(tree.weight(id)));
        let theirs = |id| borrowed.and_then(|borrowed| borrowed.length(id));
        match key {
            Key::Count | Key::Share | Key::Ideal => {}
            Key::Symbol => symbols.sort_by_key(|&id| &solution.source.alphabet.symbols[id]),
            Key::Length => symbols.sort_by_key(|&id| tree.depth(id)),
            Key::Output => symbols
                .sort_by_cached_key(|&id| Reverse(tree.weight(id) * tree.depth(id) as Weight)),
            Key::Word => symbols = in_code_order(solution),
            Key::Theirs => symbols.sort_by_key(|&id| theirs(id).unwrap_or(usize::MAX)),
            Key::Extra => symbols.sort_by_key(|&id| {
                // Having no code word at all is the worst that can happen.
                Reverse(
                    borrowed.and_then(|borrowed| borrowed.extra(solution, id)).unwrap_or(i128::MAX),
                )
            }),
        }
        let mut order = Self { key, is_reversed: false, rows: vec![0; symbols.len()], symbols };
        order.number_rows();
        order
    }

    pub(super) fn reverse(&mut self) {
        self.is_reversed = !self.is_reversed;
        self.symbols.reverse();
        self.number_rows();
    }

    fn number_rows(&mut self) {
        for (row, &symbol) in self.symbols.iter().enumerate() {
            self.rows[symbol] = row;
        }
    }

    pub(super) fn symbol(&self, row: usize) -> SymbolId {
        self.symbols[row]
    }

    pub(super) fn row(&self, symbol: SymbolId) -> usize {
        self.rows[symbol]
    }

    pub(super) fn in_words(&self) -> &'static str {
        let [usual, reversed] = match self.key {
            Key::Symbol => ["By symbol", "By symbol, backwards"],
            Key::Count => ["Commonest first", "Rarest first"],
            Key::Share => ["Largest share first", "Smallest share first"],
            Key::Ideal => ["Shortest ideal length first", "Longest ideal length first"],
            Key::Length => ["Shortest code word first", "Longest code word first"],
            Key::Output => ["Most of the output first", "Least of the output first"],
            Key::Word => ["By code word", "By code word, backwards"],
            Key::Theirs => ["Shortest in their code first", "Longest in their code first"],
            Key::Extra => ["Worst served first", "Best served first"],
        };
        if self.is_reversed { reversed } else { usual }
    }
}

/// As the code words would be sorted, without writing them out.
fn in_code_order(solution: &StaticSolution) -> Vec<SymbolId> {
    let tree = solution.tree();
    let (mut symbols, mut waiting) = (Vec::new(), vec![tree.root()]);
    while let Some(node) = waiting.pop() {
        if node < tree.symbols() {
            symbols.push(node);
        }
        waiting.extend((0..tree.arity() as u8).rev().filter_map(|digit| tree.child(node, digit)));
    }
    symbols
}
