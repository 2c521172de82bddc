//! Pieces that many questions share: worked steps, and simple markers.

use itertools::Itertools;

use crate::huffman::{Run, Tree};
use crate::input::Source;
use crate::practice::answer::{self, Rounded};
use crate::practice::marker::figures;
use crate::practice::{Marking, problem};
use crate::solution::{Cost, ForestFigure};

pub(super) const NUMBER: &str = "a number";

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

/// The merges, the lengths and the cost.
pub(super) fn up_to_cost(source: &Source, run: &Run) -> Vec<String> {
    [merges(source, run), vec![lengths(source, &run.tree), cost(source, &run.tree)]].concat()
}

pub(super) fn exactly(right: u128, typed: &str) -> Marking {
    let given = answer::whole_number(typed)?;
    if given == right { Ok(format!("{right}.")) } else { Err(figures::too(given < right)) }
}

pub(super) fn rounded(right: f64, form: Rounded, typed: &str) -> Marking {
    let given = answer::number(typed, right)?;
    if form.is_right(given, right)? {
        Ok(format!("{}.", form.show(right)))
    } else {
        Err(figures::too(given.value() < right))
    }
}
