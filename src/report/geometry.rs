//! Where the nodes of a tree go on paper, for the formats that draw real lines.

use std::collections::HashMap;

use crate::huffman::NodeId;
use crate::tree_layout::{Figure, Label};

/// The lines of text in a node: a leaf's name, and then its weight if it has one.
pub(super) fn label_lines(label: &Label) -> Vec<&str> {
    match label {
        Label::Leaf(name, weight) if !weight.is_empty() => vec![name, weight],
        Label::Leaf(text, _) | Label::Internal(text) => vec![text],
    }
}

pub(super) struct Geometry {
    /// Parents before children.
    pub(super) nodes: Vec<NodeId>,
    pub(super) across: HashMap<NodeId, f64>,
    pub(super) depth: HashMap<NodeId, usize>,
    pub(super) width: f64,
    pub(super) levels: usize,
}

impl Geometry {
    /// Leaves side by side in order, and each parent centred over its children. `room` is how
    /// wide a node with some label is, with the gap beside it.
    pub(super) fn of(figure: &dyn Figure, root: NodeId, room: impl Fn(&Label) -> f64) -> Self {
        let nodes = figure.preorder(root);
        let (mut across, mut depth, mut width) = (HashMap::new(), HashMap::from([(root, 0)]), 0.0);
        for &node in &nodes {
            let edges = figure.edges(node);
            for edge in &edges {
                depth.insert(edge.node, depth[&node] + 1);
            }
            if edges.is_empty() {
                let room = room(&figure.label(node));
                across.insert(node, width + room / 2.0);
                width += room;
            }
        }
        for &node in nodes.iter().rev() {
            let edges = figure.edges(node);
            if let (Some(first), Some(last)) = (edges.first(), edges.last()) {
                across.insert(node, (across[&first.node] + across[&last.node]) / 2.0);
            }
        }
        let levels = depth.values().copied().max().unwrap_or(0);
        Self { nodes, across, depth, width, levels }
    }
}
