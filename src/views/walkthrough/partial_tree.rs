//! A tree that is being built from the root down.

use crate::huffman::NodeId;
use crate::solution::ForestFigure;
use crate::tree_layout::{Edge, Figure, Label};

pub(super) struct PartialTree<'a, F> {
    pub(super) whole: ForestFigure<'a>,
    /// For a node that has not been reached yet, the leaf that is drawn in its place.
    pub(super) stand_in: F,
}

impl<F: Fn(NodeId) -> Option<Label>> Figure for PartialTree<'_, F> {
    fn edges(&self, node: NodeId) -> Vec<Edge> {
        if (self.stand_in)(node).is_some() { Vec::new() } else { self.whole.edges(node) }
    }

    fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.whole.parent(node)
    }

    fn label(&self, node: NodeId) -> Label {
        (self.stand_in)(node).unwrap_or_else(|| self.whole.label(node))
    }

    fn hidden(&self, node: NodeId) -> usize {
        self.whole.hidden(node)
    }

    fn symbol(&self, node: NodeId) -> Option<usize> {
        self.whole.symbol(node).filter(|_| (self.stand_in)(node).is_none())
    }
}
