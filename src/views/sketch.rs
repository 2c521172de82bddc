//! A tree that the student is typing, drawn as far as it goes. It is never marked.

use super::scene::TreePane;
use crate::huffman::NodeId;
use crate::practice::questions::Diagram;
use crate::tree_layout::{Edge, Figure, Label, View};

pub(crate) fn pane<'a>(title: &str, diagram: Diagram) -> TreePane<'a> {
    let view = View::of(diagram.tree.root());
    TreePane::new(title, Sketch(diagram), view)
}

/// The tree of a line like `((a,b),c`, with any open brackets closed.
pub(crate) fn of_brackets(line: &str) -> Option<Diagram> {
    let line = Some(line.trim()).filter(|line| line.starts_with('(') && line.contains(','))?;
    let open = line.matches('(').count().saturating_sub(line.matches(')').count());
    let missing_leaf = if line.ends_with([',', '(']) { "?" } else { "" };
    Diagram::of_string(&format!("{line}{missing_leaf}{}", ")".repeat(open)))
}

/// It owns its tree, since that is made anew for each frame.
struct Sketch(Diagram);

impl Figure for Sketch {
    fn edges(&self, node: NodeId) -> Vec<Edge> {
        self.0.figure().edges(node)
    }

    fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.0.figure().parent(node)
    }

    fn label(&self, node: NodeId) -> Label {
        self.0.figure().label(node)
    }

    fn hidden(&self, node: NodeId) -> usize {
        self.0.figure().hidden(node)
    }
}
