//! Pieces that many questions share: lines of working, and the figures of a Huffman code.

use std::collections::BTreeSet;

use itertools::Itertools;

use crate::huffman::{Alphabet, Run, Tree, Weight, measures};
use crate::input::Source;
use crate::practice::mark::{Values, figures};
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
        "Sum of weight × code length: {} = {}.",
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

pub(super) fn efficiency(entropy: f64, average: f64) -> String {
    format!(
        "Efficiency is entropy ÷ average code length: {} ÷ {} gives {}%.",
        rounded(entropy, 4),
        rounded(average, 4),
        rounded(100.0 * entropy / average, 0)
    )
}

/// The probability of each block.
pub(super) fn products(blocks: &Source) -> String {
    format!("Multiply the probabilities in each block: {}.", blocks.entries())
}

/// The merges, the lengths and the cost.
pub(super) fn up_to_cost(source: &Source, run: &Run) -> Vec<String> {
    [merges(source, run), vec![lengths(source, &run.tree), cost(source, &run.tree)]].concat()
}

/// The code lengths of every Huffman code for these weights, however the ties are broken.
pub(super) fn all_lengths(weights: &[Weight]) -> BTreeSet<Vec<usize>> {
    // A queue is its trees, lightest first. A tree is its weight and its symbols, one bit for each.
    let leaves = weights.iter().zip(0..).map(|(&weight, id)| (weight, 1u32 << id));
    let mut states = BTreeSet::from([(leaves.sorted().collect_vec(), vec![0; weights.len()])]);
    for _ in 1..weights.len() {
        for (queue, lengths) in std::mem::take(&mut states) {
            let (least, tied) =
                (queue[0].0 + queue[1].0, queue.partition_point(|it| it.0 <= queue[1].0));
            for [a, b] in
                queue[..tied].iter().array_combinations().filter(|[a, b]| a.0 + b.0 == least)
            {
                let symbols = a.1 | b.1;
                let others = queue.iter().copied().filter(|tree| tree.1 & symbols == 0);
                let longer = lengths
                    .iter()
                    .zip(0..)
                    .map(|(length, id)| length + (symbols >> id & 1) as usize);
                states.insert((
                    others.chain([(least, symbols)]).sorted().collect(),
                    longer.collect(),
                ));
            }
        }
    }
    states.into_iter().map(|(_, lengths)| lengths).collect()
}

/// The values of the average length of a Huffman code. With rounded probabilities it depends on
/// the ties, and on whether the tree is built before or after the rounding.
pub(super) fn average(source: &Source, tree: &Tree) -> Values {
    let (weights, total) = (&source.alphabet.weights, source.alphabet.total());
    let mut values = Vec::from_iter(figures::average_of(source, tree).iter());
    if !Weight::is_multiple_of(100, total) {
        for lengths in all_lengths(weights) {
            values.extend(Values::average(weights, &lengths).iter());
        }
        let hundredths = weights.iter().map(|weight| (100 * weight + total / 2) / total);
        let rounded = problem::run_of(&Alphabet::lettered(&hundredths.collect_vec()));
        values.push(rounded.tree.cost() as f64 / 100.0);
    }
    values.into_iter().collect()
}
