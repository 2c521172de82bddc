//! What the shape of a prefix code says, whatever the weights: where it has room for more code
//! words, and whether Huffman's algorithm could ever build it.

use itertools::Itertools;

use super::traversal::TourStep;
use super::{Code, MAX_TOTAL, NodeId, Tree, Weight};

/// A branch that leads to no symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct FreeBranch {
    pub(crate) from: NodeId,
    digit: u8,
}

impl FreeBranch {
    /// A code word that could be added without changing any other.
    pub(crate) fn code(self, tree: &Tree) -> Code {
        tree.code(self.from).digits().chain([self.digit]).collect()
    }
}

/// In the order of their code words.
pub(crate) fn free_branches(tree: &Tree) -> Vec<FreeBranch> {
    let mut free = Vec::new();
    // The next branch of each node on the path from the root.
    let mut path: Vec<FreeBranch> = Vec::new();
    for step in tree.tour() {
        match step {
            TourStep::Enter(from) => {
                path.push(FreeBranch { from, digit: 0 });
                continue;
            }
            TourStep::Leaf(_) if path.is_empty() => {
                let others = 1..tree.arity() as u8;
                free.extend(others.map(|digit| FreeBranch { from: tree.root(), digit }));
            }
            TourStep::Leaf(_) => {}
            TourStep::Unused => free.extend(path.last()),
            TourStep::Leave(_) => drop(path.pop()),
        }
        if let Some(next) = path.last_mut() {
            next.digit += 1;
        }
    }
    free
}

/// Whether some positive weights make this a Huffman code.
///
/// Only dummies leave a branch free. There are at most arity − 2 of them, and they all go into the
/// first merge, which ends up deepest.
pub(crate) fn can_be_huffman(tree: &Tree) -> bool {
    if tree.symbols() == 1 {
        return tree.longest() == 1;
    }
    let free = free_branches(tree);
    free.len() <= tree.arity() - 2
        && free.iter().map(|branch| branch.from).all_equal()
        && free.iter().all(|branch| tree.depth(branch.from) + 1 == tree.longest())
}

/// Weights for which the tree is a Huffman tree, if any are: 1 for the longest code words, and
/// arity times as much for each digit fewer. Each level of the tree is then merged before the one
/// above it. `None` if they are too large for a table.
pub(crate) fn fitting_weights(tree: &Tree) -> Option<Vec<Weight>> {
    let power = |exponent: usize| (tree.arity() as Weight).checked_pow(exponent.try_into().ok()?);
    power(tree.longest()).filter(|&total| total <= MAX_TOTAL)?;
    tree.lengths().iter().map(|length| power(tree.longest() - length)).collect()
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::huffman::LeftBit;
    use crate::huffman::oracle::every_table;
    use crate::huffman::prefix::tree_of_codes;

    fn tree(codes: &[Code], arity: usize) -> Option<Tree> {
        tree_of_codes(&vec![1; codes.len()], codes, arity, LeftBit::Zero).ok()
    }

    fn free(words: &str, arity: usize) -> String {
        let codes = words.split(' ').map(|word| Code::parse(word, arity).unwrap()).collect_vec();
        let tree = tree(&codes, arity).unwrap();
        free_branches(&tree).iter().map(|branch| branch.code(&tree)).join(" ")
    }

    #[test]
    fn free_branches_are_as_short_as_they_can_be() {
        assert_eq!(free("0 100 111", 2), "101 110");
        assert_eq!(free("00 011", 2), "010 1");
        assert_eq!(free("0 10 11", 2), "");
        assert_eq!(free("0 21", 3), "1 20 22");
        assert_eq!([free("0", 3), free("1", 2)], ["1 2", "0"]);
    }

    #[test]
    fn it_agrees_with_running_the_algorithm_every_way_on_all_small_weights() {
        for (arity, symbols, longest) in [(2, 3, 3), (2, 4, 3), (3, 2, 2), (3, 4, 2), (4, 3, 2)] {
            let tables = (1..=4).combinations_with_replacement(symbols);
            let built = tables.flat_map(|weights| every_table(&weights, arity, true));
            let built: BTreeSet<_> =
                built.map(|codes| codes.into_iter().sorted().collect_vec()).collect();

            let words = (1..=longest).flat_map(|length| {
                let digits = vec![0..arity as u8; length].into_iter().multi_cartesian_product();
                digits.map(Code::from_iter)
            });
            for codes in words.sorted().combinations(symbols) {
                let Some(tree) = tree(&codes, arity) else { continue };
                assert_eq!(can_be_huffman(&tree), built.contains(&codes), "{codes:?}");
                if can_be_huffman(&tree) {
                    let weights = fitting_weights(&tree).unwrap();
                    assert!(every_table(&weights, arity, true).contains(&codes), "{codes:?}");
                }
            }
        }
    }

    #[test]
    fn dummies_stay_together_at_the_bottom() {
        let can_be = |words: &str, arity| {
            let codes = words.split(' ').map(|word| Code::parse(word, arity).unwrap());
            can_be_huffman(&tree(&codes.collect_vec(), arity).unwrap())
        };
        assert!(can_be("0 1 20 21 22 23 30 31", 4));
        assert!(!can_be("0 1 20 21 22 30 31 32", 4));
    }
}
