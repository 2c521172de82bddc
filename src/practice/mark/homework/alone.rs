//! What can be said of a code that comes without weights.

use itertools::Itertools;

use super::codes::not_prefix_free;
use super::{Finding, FreeBranches, Verdict};
use crate::huffman::fullness::{can_be_huffman, fitting_weights};
use crate::huffman::prefix::{Kraft, tree_of_codes};
use crate::huffman::{LeftBit, Tree, Weight};
use crate::input::{CodeList, Reading, Source};
use crate::solution::describe_kraft;

/// Past this, the rule for the weights says more than a list of them.
const MOST_LISTED: usize = 30;

/// Whether some positive weights make it a Huffman code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Outlook {
    Never,
    HuffmanFor(Vec<(String, Weight)>),
    /// Some do, but those found are too large for a table.
    HuffmanForHugeWeights,
}

pub(crate) fn check_codes_alone(list: &CodeList, arity: usize, reading: &Reading) -> Finding {
    let (codes, source) = (list.values(), list.source("", reading));
    let tree = match tree_of_codes(&source.alphabet.weights, &codes, arity, LeftBit::Zero) {
        Ok(tree) => tree,
        Err(clash) => return not_prefix_free(&source, &codes, clash),
    };
    let free = FreeBranches::of(&tree);
    let outlook = match fitting_weights(&tree) {
        _ if !can_be_huffman(&tree) => Outlook::Never,
        Some(weights) => Outlook::HuffmanFor(
            (0..source.len()).map(|id| source.literal(id)).zip(weights).collect(),
        ),
        None => Outlook::HuffmanForHugeWeights,
    };
    let fullness = match free.count {
        0 => "every branch of its tree is used",
        1 => "its tree has an unused branch",
        _ => "its tree has unused branches",
    };
    let explanation = format!(
        "No code word is a prefix of another. The Kraft sum, which adds 1/{arity}^length for each \
         code word, is {}, so {fullness}. {}",
        describe_kraft(Kraft::of(tree.lengths(), arity)),
        explain(&outlook, &source, &tree)
    );
    let finding = Finding::new(Verdict::PrefixFree, explanation).with_free(free);
    Finding { outlook: Some(outlook), ..finding }
}

fn explain(outlook: &Outlook, source: &Source, tree: &Tree) -> String {
    let arity = tree.arity();
    match outlook {
        Outlook::Never if source.len() == 1 => {
            "A single symbol needs only one digit, so it is not a Huffman code for any weights."
                .into()
        }
        Outlook::Never if arity == 2 => {
            "A merge never leaves a branch unused, so it is not a Huffman code for any weights."
                .into()
        }
        Outlook::Never => format!(
            "Only dummies leave branches unused: at most {}, all under one node at the deepest \
             level. So it is not a Huffman code for any weights above 0.",
            arity - 2
        ),
        _ if source.len() == 1 => "For a single symbol of any weight it is a Huffman code.".into(),
        Outlook::HuffmanFor(weights) if weights.len() <= MOST_LISTED => {
            let mut entries =
                (0..).zip(weights).map(|(id, (_, weight))| format!("{}:{weight}", source.name(id)));
            format!(
                "It is a Huffman code for the weights {}, among others: these are in proportion \
                 to 1/{arity}^length.",
                entries.join(" ")
            )
        }
        _ => format!("It is a Huffman code for weights in proportion to 1/{arity}^length."),
    }
}
