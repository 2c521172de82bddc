//! A weighted path length (a *cost*), together with what it measures.

use std::fmt;

use super::{StaticSolution, unit};
use crate::huffman::{Scale, Tree, Weight};
use crate::input::Source;
use crate::support::text::words::{count, grouped, rounded_unless_whole};

/// What a cost measures, which depends on what the weights are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CostKind {
    /// The weights count the symbols of a message, so the cost is its size.
    Count,
    /// The weights are probabilities, so the cost is the expected length of one code word.
    Expectation,
    /// The weights are only in proportion to probabilities, so the cost has no unit.
    WeightedSum,
}

impl CostKind {
    pub(crate) fn of(source: &Source) -> Self {
        let scale = source.alphabet.scale;
        // The blocks of a table weigh products of counts, which count nothing.
        let is_extension = source.text.is_none() && source.is_blocks();
        if scale.is_counts() && !is_extension {
            Self::Count
        } else if source.alphabet.total() == scale.one {
            Self::Expectation
        } else {
            Self::WeightedSum
        }
    }
}

/// What one code word stands for.
pub(super) fn item(source: &Source) -> &'static str {
    if source.is_blocks() { "block" } else { "symbol" }
}

/// Displays as "23 bits", "1.9 bits per symbol", or "10.26".
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cost {
    pub(crate) amount: Weight,
    pub(crate) kind: CostKind,
    scale: Scale,
    digit: &'static str,
    item: &'static str,
    /// A quotient may have no exact decimal form.
    is_quotient: bool,
}

impl Cost {
    pub(crate) fn new(source: &Source, arity: usize, amount: Weight) -> Self {
        Self {
            amount,
            kind: CostKind::of(source),
            scale: source.alphabet.scale,
            digit: unit(arity),
            item: item(source),
            is_quotient: false,
        }
    }

    pub(crate) fn of(source: &Source, tree: &Tree) -> Self {
        Self::new(source, tree.arity(), tree.cost())
    }

    /// Another cost in the same unit.
    pub(crate) fn with(self, amount: Weight) -> Self {
        Self { amount, ..self }
    }

    /// What "per" refers to: a symbol or a block.
    pub(crate) fn item(self) -> &'static str {
        self.item
    }

    /// Without the unit.
    pub(crate) fn number(self) -> String {
        if self.is_quotient {
            rounded_unless_whole(self.value(), 4)
        } else {
            grouped(self.scale.show_cost(self.amount))
        }
    }

    pub(crate) fn whole(self) -> Option<Weight> {
        self.amount.is_multiple_of(self.scale.one).then(|| self.amount / self.scale.one)
    }

    /// The heading for a column of such numbers.
    pub(crate) fn heading(self) -> String {
        match self.kind {
            CostKind::Count | CostKind::Expectation => format!("{}s", self.digit),
            CostKind::WeightedSum => "total".into(),
        }
    }

    pub(crate) fn value(self) -> f64 {
        self.scale.value(self.amount)
    }
}

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = count(self.number(), self.digit);
        match self.kind {
            CostKind::Count => write!(f, "{digits}"),
            CostKind::Expectation => write!(f, "{digits} per {}", self.item),
            CostKind::WeightedSum => write!(f, "{}", self.number()),
        }
    }
}

impl StaticSolution {
    /// An amount of weight × length, in this solution's unit.
    pub(crate) fn cost(&self, amount: Weight) -> Cost {
        Cost::new(&self.source, self.recipe.arity, amount)
    }

    /// The same in a unit that can be compared. A weighted sum has none, so it is given per symbol.
    pub(crate) fn compared(&self, amount: Weight) -> Cost {
        let cost = self.cost(amount);
        if cost.kind != CostKind::WeightedSum {
            return cost;
        }
        let scale = Scale { one: self.input_symbols(), ..cost.scale };
        Cost { kind: CostKind::Expectation, scale, item: "symbol", is_quotient: true, ..cost }
    }
}
