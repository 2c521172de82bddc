//! An order of nodes or symbols that can be looked up both ways.

use std::ops::Deref;

use crate::huffman::NodeId;

/// The nodes from 0 up to some number, each once and in any order. As a slice, it gives the node
/// at a place.
#[derive(Clone, Debug, Default)]
pub(crate) struct Sequence {
    nodes: Vec<NodeId>,
    places: Vec<usize>,
}

impl Sequence {
    pub(crate) fn new(nodes: Vec<NodeId>) -> Self {
        let mut places = vec![0; nodes.len()];
        for (place, &node) in nodes.iter().enumerate() {
            places[node] = place;
        }
        Self { nodes, places }
    }

    /// Counting from 0.
    pub(crate) fn place(&self, node: NodeId) -> usize {
        self.places[node]
    }
}

impl Deref for Sequence {
    type Target = [NodeId];

    fn deref(&self) -> &[NodeId] {
        &self.nodes
    }
}
