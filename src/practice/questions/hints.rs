//! Hints that several topics share.

use super::working::solve;
use crate::input::Source;
use crate::solution::ForestFigure;
use crate::support::text::words::and;

pub(super) const TOTAL: &str = "Add up weight × code length. The weights of the internal nodes, \
                                including the root, give the same sum.";
pub(super) const AVERAGE: &str =
    "Add up weight × code length, and divide by the sum of the weights.";
pub(super) const ENTROPY: &str =
    "Entropy is the sum of p × log2(1/p). You can type the sum itself: 0.4 log2(1/0.4) + …";

/// How to build the tree, as far as its first merge.
pub(super) fn build(source: &Source) -> String {
    let run = solve(source);
    let figure = ForestFigure::new(source, &run.tree, 2);
    format!(
        "Merge the two lightest nodes, put the new node back, and repeat. Start with {}.",
        and(run.merge(0).taken.iter().map(|&node| figure.mention(node)))
    )
}
