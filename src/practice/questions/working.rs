//! Pieces that many questions share: worked steps.

use itertools::Itertools;

use crate::huffman::{Run, Tree, Weight, measures};
use crate::input::Source;
use crate::practice::mark::figures;
use crate::practice::problem;
use crate::solution::{Cost, ForestFigure};
use crate::support::text::words::rounded;

pub(super) fn solve(source: &Source) -> Run {
    problem::run_of(&source.alphabet)
}

pub(super) fn merges(source: &Source, run: &Run) -> Vec<String> {
    let figure = ForestFigure::new(source, &run.tree, run.tree.arity());
    let merges = run.merges().map(|merge| {
        let names = merge.taken.iter().map(|&node| figure.name(node)).join(" and ");
        format!("Merge {names}: {}.", figure.sum(merge.taken, merge.parent))
    });
    merges.collect()
}

/// "A=0 B=10".
pub(super) fn code_list(source: &Source, tree: &Tree) -> String {
    (0..source.len()).map(|id| format!("{}={}", source.name(id), tree.code(id))).join(" ")
}

pub(super) fn lengths(source: &Source, tree: &Tree) -> String {
    format!(
        "Code lengths: {}.",
        (0..source.len()).map(|id| format!("{} {}", source.name(id), tree.depth(id))).join(", ")
    )
}

pub(super) fn cost(source: &Source, tree: &Tree) -> String {
    format!(
        "Sum of weight × length: {} = {}.",
        figures::products(source, tree),
        Cost::of(source, tree)
    )
}

pub(super) fn entropy(source: &Source) -> String {
    let (weights, total) = (&source.alphabet.weights, source.alphabet.total() as f64);
    let term =
        |&weight: &Weight| rounded(weight as f64 / total * (total / weight as f64).log2(), 3);
    format!(
        "Entropy is the sum of p × log2(1/p): {}, about {}.",
        weights.iter().map(term).join(" + "),
        rounded(measures::entropy(weights), 3)
    )
}

/// The probability of each block.
pub(super) fn products(blocks: &Source) -> String {
    format!("Multiply for each block: {}.", (0..blocks.len()).map(|id| blocks.entry(id)).join(" "))
}

/// The merges, the lengths and the cost.
pub(super) fn up_to_cost(source: &Source, run: &Run) -> Vec<String> {
    [merges(source, run), vec![lengths(source, &run.tree), cost(source, &run.tree)]].concat()
}
