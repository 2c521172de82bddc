//! Why two right trees for one problem look different.

use std::collections::{BTreeSet, HashMap};

use crate::huffman::{Kind, NodeId, Run, Tree};
use crate::input::Source;
use crate::solution::ForestFigure;
use crate::support::text::words::and;

/// Past this, nobody is comparing trees by eye.
const MOST_SYMBOLS: usize = 200;

/// Where `theirs`, which is a Huffman tree too, first parts from the run on screen.
pub(crate) fn first_difference(source: &Source, ours: &Run, theirs: &Tree) -> Option<String> {
    if source.len() > MOST_SYMBOLS {
        return None;
    }
    let symbols = |tree: &Tree, node| tree.symbols_under(node).collect::<BTreeSet<_>>();
    let their_nodes: HashMap<_, NodeId> =
        (0..theirs.len()).map(|node| (symbols(theirs, node), node)).collect();
    let in_theirs = |node| their_nodes.get(&symbols(&ours.tree, node)).copied();
    let (our_names, their_names) =
        (ForestFigure::new(source, &ours.tree, 2), ForestFigure::new(source, theirs, 2));

    let Some((step, merge)) =
        (1..).zip(ours.merges()).find(|(_, merge)| in_theirs(merge.parent).is_none())
    else {
        let sentence = if ours.tree.codes() == theirs.codes() {
            "It is the same tree that the walkthrough builds."
        } else {
            "It makes the same merges as the walkthrough. Only the sides, or the labels on the \
             edges, differ."
        };
        return Some(sentence.into());
    };
    // Their tree joins one of these nodes to another node of the same weight as ours. That is the
    // lightest of their merges that take any of them, because the other nodes may wait longer.
    let real = merge.taken.iter().filter(|&&node| ours.tree.kind(node) != Kind::Dummy);
    let their_parents = real.filter_map(|&node| Some(theirs.parent(in_theirs(node)?)?.node));
    let their_merge = theirs.children(their_parents.min_by_key(|&parent| theirs.weight(parent))?);
    Some(format!(
        "It differs from the walkthrough at a tie. Merge {step} there joins {}, where yours joins \
         {}. Both trees are optimal.",
        and(merge.taken.iter().map(|&node| our_names.mention(node))),
        and(their_merge.iter().map(|branch| their_names.mention(branch.node)))
    ))
}
