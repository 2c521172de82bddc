//! One input coded with the code that was built for another.

use std::collections::HashMap;
use std::sync::Arc;

use crate::huffman::{SymbolId, Weight};
use crate::input::{Result, Source};
use crate::solution::{Recipe, StaticSolution};

pub(crate) struct BorrowedCode {
    pub(super) solution: StaticSolution,
    /// For each of our symbols, the same symbol among theirs.
    matches: Vec<Option<SymbolId>>,
    /// How many of our symbols have no code word there, and what they weigh.
    pub(super) missing: usize,
    pub(super) missing_weight: Weight,
    /// The cost of the rest, in our code and in theirs.
    pub(super) own_cost: Weight,
    pub(super) cost: Weight,
    /// If so, no code that has every symbol can beat ours.
    pub(super) is_own_optimal: bool,
}

impl BorrowedCode {
    /// Their code is plain Huffman, with our arity and block size so that the two can be compared.
    pub(crate) fn new(own: &StaticSolution, other: Source) -> Result<Self> {
        let Recipe { convention, arity, block, .. } = own.recipe;
        let recipe = Recipe { convention, arity, block, ..Recipe::default() };
        let solution = StaticSolution::new(Arc::new(other), true, &recipe)?;
        let theirs: HashMap<_, _> =
            (0..solution.source.len()).map(|id| (solution.source.literal(id), id)).collect();
        let matches =
            (0..own.source.len()).map(|id| theirs.get(&own.source.literal(id)).copied()).collect();

        let is_own_optimal = own.huffman_cost().is_none_or(|best| best == own.tree().cost());
        let mut borrowed = Self {
            solution,
            matches,
            missing: 0,
            missing_weight: 0,
            own_cost: 0,
            cost: 0,
            is_own_optimal,
        };
        for (id, &weight) in own.source.alphabet.weights.iter().enumerate() {
            if let Some(length) = borrowed.length(id) {
                borrowed.own_cost += weight * own.tree().depth(id) as Weight;
                borrowed.cost += weight * length as Weight;
            } else {
                borrowed.missing += 1;
                borrowed.missing_weight += weight;
            }
        }
        Ok(borrowed)
    }

    pub(super) fn leaf(&self, symbol: SymbolId) -> Option<SymbolId> {
        self.matches[symbol]
    }

    pub(super) fn length(&self, symbol: SymbolId) -> Option<usize> {
        Some(self.solution.tree().depth(self.leaf(symbol)?))
    }

    /// What their code word adds to the cost. It is below 0 where theirs is shorter.
    pub(super) fn extra(&self, own: &StaticSolution, symbol: SymbolId) -> Option<i128> {
        let longer_by = self.length(symbol)? as i128 - own.tree().depth(symbol) as i128;
        Some(longer_by * own.tree().weight(symbol) as i128)
    }

    pub(super) fn title(&self) -> &str {
        &self.solution.input.title
    }
}
