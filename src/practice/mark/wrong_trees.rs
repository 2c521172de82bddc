//! The trees that wrong merges build, so that a wrong total can be traced to its cause.

use itertools::Itertools;

use crate::huffman::{Forest, LeftBit, NodeId, Tree};
use crate::input::Source;
use crate::practice::{Fault, Mistake};
use crate::solution::ForestFigure;

pub(crate) struct WrongTree {
    pub(crate) tree: Tree,
    pub(crate) fault: Fault,
}

/// `arrange` is given the number of the merge and the roots, lightest first. The two that it leaves
/// in front are merged.
fn merged(source: &Source, mut arrange: impl FnMut(usize, &mut Vec<NodeId>)) -> Tree {
    let mut forest = Forest::new(&source.alphabet.weights, 0);
    for merge in 0..source.len() - 1 {
        let mut roots = forest.roots().sorted_by_key(|&node| forest.weight(node)).collect_vec();
        arrange(merge, &mut roots);
        forest.join(LeftBit::Zero.label(&roots[..2]));
    }
    forest.into_tree(2)
}

/// The trees of the wrong methods. With some weights, one of them is optimal too.
fn wrong_methods(source: &Source) -> Vec<WrongTree> {
    let wrong = |tree, fault| WrongTree { tree, fault };
    let is_leaf = |node: NodeId| node < source.len();
    let chained = Mistake::Chained.because(
        "You get that if each new node is merged again at once.\nPut it back among the others: it \
         may no longer be one of the two lightest.",
    );
    let paired = Mistake::ForgotToPutBack.because(
        "You get that if the leaves are all paired off first.\nA merged node goes back in the \
         queue, and may be lighter than a leaf.",
    );
    let heaviest = Mistake::TookHeaviest.because(
        "You get that if the two heaviest nodes are merged each time.\nTake the two lightest, so \
         that rare symbols end up deepest.",
    );
    vec![
        wrong(merged(source, |_, roots| roots.sort_by_key(|&node| is_leaf(node))), chained),
        wrong(merged(source, |_, roots| roots.sort_by_key(|&node| !is_leaf(node))), paired),
        wrong(merged(source, |_, roots| roots.reverse()), heaviest),
    ]
}

/// The trees in which one merge takes the third lightest node, and the rest are right.
fn wrong_pairs(source: &Source) -> Vec<WrongTree> {
    let mut trees = Vec::new();
    for (kept, at) in (0..2).cartesian_product(0..source.len().saturating_sub(2)) {
        let mut nodes = [0; 3];
        let tree = merged(source, |merge, roots| {
            if merge == at {
                let skipped = roots.remove(1 - kept);
                nodes = [roots[0], roots[1], skipped];
            }
        });
        let [_, taken, skipped] = nodes;
        if tree.weight(skipped) < tree.weight(taken) {
            let figure = ForestFigure::new(source, &tree, 2);
            let [first, second, lighter] = nodes.map(|node| figure.mention(node));
            let fault = Mistake::PassedOver.because(format!(
                "You get that if a wrong pair is merged, such as {first} and {second} while \
                 {lighter} is still in the queue.\nEach merge takes the two lightest nodes."
            ));
            trees.push(WrongTree { tree, fault });
        }
    }
    trees
}

/// Every wrong tree that costs more than `best`.
pub(crate) fn costlier_trees(source: &Source, best: &Tree) -> Vec<WrongTree> {
    let all = wrong_methods(source).into_iter().chain(wrong_pairs(source));
    all.filter(|wrong| wrong.tree.cost() > best.cost()).collect()
}

/// The trees whose answers a telling question must differ from, and one with a wrong pair.
pub(crate) fn usual_trees(source: &Source, best: &Tree) -> Vec<Tree> {
    let pairs = wrong_pairs(source).into_iter().filter(|wrong| wrong.tree.cost() > best.cost());
    wrong_methods(source).into_iter().chain(pairs.take(1)).map(|wrong| wrong.tree).collect()
}

/// Explains a wrong answer that has no named mistake yet, if some wrong tree `gives` that answer.
pub(crate) fn explained(
    fault: Fault,
    source: &Source,
    best: &Tree,
    gives: impl Fn(&Tree) -> bool,
) -> Fault {
    if !matches!(fault, Fault::Wrong(_)) || fault.mistake().is_some() {
        return fault;
    }
    let cause = costlier_trees(source, best).into_iter().find(|wrong| gives(&wrong.tree));
    cause.map_or(fault, |wrong| wrong.fault)
}
