//! Cutting a tree that is too large for a page into parts that each fit.

use std::collections::{HashMap, HashSet};

use crate::huffman::NodeId;
use crate::support::text::PAGE_WIDTH;
use crate::tree_layout::{Edge, Figure, Label, View, full_size, whole};

/// A tree with this many leaves is drawn in one piece.
const WHOLE_UP_TO: usize = 16;
/// A *tip* is a leaf, or the name of another part.
const TIPS_IN_A_PART: usize = 12;

/// A figure in which each part that is drawn elsewhere stands as a leaf: T2, T3…
pub(super) struct TreeParts<'a> {
    figure: &'a dyn Figure,
    /// The top node of each part, in the order they are drawn.
    tops: Vec<NodeId>,
    numbers: HashMap<NodeId, usize>,
}

pub(super) struct TreePart<'a> {
    all: &'a TreeParts<'a>,
    pub(super) top: NodeId,
}

impl<'a> TreeParts<'a> {
    pub(super) fn of(figure: &'a dyn Figure, root: NodeId) -> Self {
        let nodes = figure.preorder(root);
        let most = if figure.hidden(root) <= WHOLE_UP_TO { usize::MAX } else { TIPS_IN_A_PART };
        // From the leaves up, cut off a node's largest children until what hangs from it fits.
        let (mut tips, mut is_top) = (HashMap::new(), HashSet::from([root]));
        for &node in nodes.iter().rev() {
            let mut children: Vec<(usize, NodeId)> =
                figure.edges(node).iter().map(|edge| (tips[&edge.node], edge.node)).collect();
            children.sort_unstable();
            let mut total: usize = children.iter().map(|&(tips, _)| tips).sum();
            while let Some((own, child)) = children.pop().filter(|_| total > most) {
                total -= own - 1;
                is_top.insert(child);
            }
            tips.insert(node, total.max(1));
        }
        let tops: Vec<_> = nodes.into_iter().filter(|node| is_top.contains(node)).collect();
        Self { figure, numbers: tops.iter().copied().zip(1..).collect(), tops }
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = TreePart<'_>> {
        self.tops.iter().map(|&top| TreePart { all: self, top })
    }
}

impl TreePart<'_> {
    /// What to say before it, if the tree has several parts.
    pub(super) fn caption(&self) -> Option<String> {
        match (self.all.numbers[&self.top], self.all.tops.len()) {
            (_, 1) => None,
            (1, _) => {
                Some("The top of the tree. Each [T…] stands for a part that is drawn below.".into())
            }
            (number, _) => Some(format!("Part T{number}:")),
        }
    }

    pub(super) fn lines(&self) -> Vec<String> {
        let drawn = |width| whole(self, &View::of(self.top), width, usize::MAX);
        drawn(PAGE_WIDTH)
            .or_else(|| drawn(usize::MAX))
            .unwrap_or_else(|| full_size(self, &View::of(self.top)))
            .lines()
    }

    fn elsewhere(&self, node: NodeId) -> Option<usize> {
        self.all.numbers.get(&node).copied().filter(|_| node != self.top)
    }
}

impl Figure for TreePart<'_> {
    fn edges(&self, node: NodeId) -> Vec<Edge> {
        if self.elsewhere(node).is_some() { Vec::new() } else { self.all.figure.edges(node) }
    }

    fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.all.figure.parent(node).filter(|_| node != self.top)
    }

    fn label(&self, node: NodeId) -> Label {
        match (self.all.figure.label(node), self.elsewhere(node)) {
            (Label::Internal(weight), Some(number)) => {
                Label::Leaf(format!("[T{number}]"), weight.trim().into())
            }
            (label, _) => label,
        }
    }

    fn hidden(&self, node: NodeId) -> usize {
        self.preorder(node).len()
    }

    fn arity(&self) -> usize {
        self.all.figure.arity()
    }
}
