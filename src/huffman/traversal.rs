//! A tree as a row of marks, and the way back. A file's header sends its tree like this.
//!
//! Children come in the order of their digits, so a row says what the code is, however the tree is
//! drawn. Two kinds of mark are enough for a *full* binary tree, where each internal node has two
//! children. Any other tree needs brackets.

use super::{Branch, Code, Kind, NodeId, Tree};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NodeMark {
    Internal,
    Leaf,
}

#[derive(Clone, Copy)]
enum Traversal {
    Preorder,
    Postorder,
}

/// One step of a walk round the outside of a tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TourStep {
    Enter(NodeId),
    Leaf(NodeId),
    /// A branch that is missing, or that leads to a dummy.
    Unused,
    Leave(NodeId),
}

impl Tree {
    /// The walk from the root back to it. The edge that a lone symbol is given is left out.
    pub(crate) fn tour(&self) -> impl Iterator<Item = TourStep> {
        let visit = |node: Option<NodeId>| match node {
            Some(node) if self.kind(node) == Kind::Internal => TourStep::Enter(node),
            Some(node) => TourStep::Leaf(node),
            None => TourStep::Unused,
        };
        let is_lone = self.symbols() == 1 && &*self.code(0) == "0";
        let mut stack =
            vec![if is_lone { TourStep::Leaf(0) } else { TourStep::Enter(self.root()) }];
        std::iter::from_fn(move || {
            let next = stack.pop()?;
            if let TourStep::Enter(node) = next {
                stack.push(TourStep::Leave(node));
                let digits = (0..self.arity() as u8).rev();
                stack.extend(digits.map(|digit| visit(self.follow(node, digit))));
            }
            Some(next)
        })
    }

    /// Each node before its children. `None` unless the tree is full and binary.
    pub(crate) fn preorder_marks(&self) -> Option<Vec<(NodeMark, NodeId)>> {
        self.marks(Traversal::Preorder)
    }

    /// Each node after its children. `None` unless the tree is full and binary.
    pub(crate) fn postorder_marks(&self) -> Option<Vec<(NodeMark, NodeId)>> {
        self.marks(Traversal::Postorder)
    }

    fn marks(&self, traversal: Traversal) -> Option<Vec<(NodeMark, NodeId)>> {
        if self.arity() != 2 {
            return None;
        }
        let mut marks = Vec::new();
        for step in self.tour() {
            match (step, traversal) {
                (TourStep::Unused, _) => return None,
                (TourStep::Leaf(node), _) => marks.push((NodeMark::Leaf, node)),
                (TourStep::Enter(node), Traversal::Preorder)
                | (TourStep::Leave(node), Traversal::Postorder) => {
                    marks.push((NodeMark::Internal, node));
                }
                (TourStep::Enter(_) | TourStep::Leave(_), _) => {}
            }
        }
        Some(marks)
    }
}

/// Why a row of marks is not a tree. Marks are counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ShapeError {
    /// In preorder: this many branches still lead nowhere.
    Open(usize),
    /// In postorder: this many trees have not been joined.
    Apart(usize),
    /// The tree was whole before this mark.
    LeftOver(usize),
}

/// A tree that is being read back: its nodes, with nothing on them.
#[derive(Clone, Debug, Default)]
pub(crate) struct Skeleton {
    parents: Vec<Option<Branch>>,
    /// From the left.
    leaves: Vec<NodeId>,
}

impl Skeleton {
    pub(crate) fn add(&mut self, mark: NodeMark, parent: Option<Branch>) -> NodeId {
        let node = self.parents.len();
        self.parents.push(parent);
        if mark == NodeMark::Leaf {
            self.leaves.push(node);
        }
        node
    }

    /// Each mark fills the leftmost open branch, and an internal node opens two more.
    pub(crate) fn of_preorder(marks: &[NodeMark]) -> Result<Self, ShapeError> {
        let mut skeleton = Self::default();
        let mut open = vec![None];
        for (index, &mark) in marks.iter().enumerate() {
            let parent = open.pop().ok_or(ShapeError::LeftOver(index))?;
            let node = skeleton.add(mark, parent);
            if mark == NodeMark::Internal {
                open.extend([1, 0].map(|digit| Some(Branch { digit, node })));
            }
        }
        if open.is_empty() { Ok(skeleton) } else { Err(ShapeError::Open(open.len())) }
    }

    /// A leaf goes on a stack, and an internal node joins the top two. With only one there, it ends
    /// the row, which is how a header tells where its tree stops.
    pub(crate) fn of_postorder(marks: &[NodeMark]) -> Result<Self, ShapeError> {
        let mut skeleton = Self::default();
        let mut stack = Vec::new();
        for (index, &mark) in marks.iter().enumerate() {
            match (mark, &stack[..]) {
                (NodeMark::Leaf, _) => stack.push(skeleton.add(mark, None)),
                (NodeMark::Internal, &[.., left, right]) => {
                    let node = skeleton.add(mark, None);
                    skeleton.parents[left] = Some(Branch { digit: 0, node });
                    skeleton.parents[right] = Some(Branch { digit: 1, node });
                    stack.truncate(stack.len() - 2);
                    stack.push(node);
                }
                (NodeMark::Internal, [_]) if index + 1 == marks.len() => {}
                (NodeMark::Internal, _) => return Err(ShapeError::LeftOver(index + stack.len())),
            }
        }
        if stack.len() == 1 { Ok(skeleton) } else { Err(ShapeError::Apart(stack.len())) }
    }

    pub(crate) fn leaves(&self) -> usize {
        self.leaves.len()
    }

    /// The code word of each leaf, from the left. A lone leaf gets 0.
    pub(crate) fn codes(&self) -> impl Iterator<Item = Code> {
        self.leaves.iter().map(|&leaf| {
            let own = self.parents[leaf].unwrap_or(Branch { digit: 0, node: leaf });
            let upwards = std::iter::successors(Some(own), |edge| self.parents[edge.node]);
            upwards.map(|edge| edge.digit).collect::<Code>().reversed()
        })
    }
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::*;

    /// The Catalan numbers count the full binary trees.
    #[test]
    fn exactly_as_many_rows_are_read_as_there_are_trees() {
        for (leaves, trees) in (1..).zip([1, 1, 2, 5, 14, 42]) {
            let rows = vec![[NodeMark::Internal, NodeMark::Leaf]; 2 * leaves - 1];
            let rows = rows.into_iter().multi_cartesian_product().collect_vec();
            for read in [Skeleton::of_preorder, Skeleton::of_postorder] {
                let codes =
                    rows.iter().filter_map(|row| Some(read(row).ok()?.codes().collect_vec()));
                let codes = codes.collect_vec();
                assert_eq!(codes.len(), trees);
                assert!(codes.iter().all_unique());
            }
        }
    }
}
