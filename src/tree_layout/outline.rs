//! The nodes of a figure that are shown, with their labels.

use std::collections::VecDeque;
use std::ops::Range;

use super::style::{NodeStyle, Style};
use super::{Figure, Label};
use crate::huffman::NodeId;

pub(super) struct OutlineNode {
    pub(super) node: NodeId,
    pub(super) label: Label,
    /// On the edge that leads to it.
    pub(super) digit: Option<u8>,
    /// Whether it has children that are not shown, and then how much that hides.
    pub(super) folded: Option<usize>,
    /// Indices in the outline, where children always come after their parent.
    pub(super) children: Range<usize>,
    pub(super) parent: Option<usize>,
    pub(super) depth: usize,
}

impl OutlineNode {
    /// Its one or two lines of text, when no children are shown. The second may be empty.
    pub(super) fn lines(&self, style: Style) -> [String; 2] {
        let fold_mark = self.folded.map_or(String::new(), |hidden| format!("▾{hidden}"));
        match (&self.label, style.form) {
            (Label::Leaf(name, _), NodeStyle::Bare) => [name.clone(), String::new()],
            (Label::Leaf(name, weight), _) => [name.clone(), weight.clone()],
            (Label::Internal(_), NodeStyle::Bare) if self.folded.is_some() => {
                [fold_mark, String::new()]
            }
            (Label::Internal(weight), _) => [format!("({weight})"), fold_mark],
        }
    }

    pub(super) fn has_box(&self, style: Style) -> bool {
        style.form == NodeStyle::Boxed && matches!(self.label, Label::Leaf(..))
    }
}

#[derive(Default)]
pub(super) struct Outline {
    pub(super) nodes: Vec<OutlineNode>,
    /// From left to right.
    pub(super) roots: VecDeque<usize>,
    /// The trees of a forest that are left out, on either side of those that are shown.
    pub(super) trees_before: usize,
    pub(super) trees_after: usize,
    /// Levels that are cut off above the top node.
    pub(super) levels_above: usize,
    pub(super) arity: usize,
}

impl Outline {
    /// Everything, unless that is more than `most` nodes.
    pub(super) fn whole(figure: &dyn Figure, roots: &[NodeId], most: usize) -> Option<Self> {
        if roots.len() > most || roots.iter().any(|&root| figure.hidden(root) > most) {
            return None;
        }
        let mut outline = Self { arity: figure.arity(), ..Self::default() };
        outline.roots = roots.iter().map(|&root| outline.add(figure, root, None, None)).collect();
        let mut next = 0;
        while next < outline.nodes.len() && outline.nodes.len() <= most {
            outline.unfold(figure, next);
            next += 1;
        }
        (outline.nodes.len() <= most).then_some(outline)
    }

    /// Just `path`, the children of its last node, and the folded siblings on the way.
    pub(super) fn along(figure: &dyn Figure, roots: &[NodeId], path: &[NodeId]) -> Self {
        let mut outline = Self { arity: figure.arity(), ..Self::default() };
        if let Some(place) = roots.iter().position(|&root| root == path[0]) {
            (outline.trees_before, outline.trees_after) = (place, roots.len() - 1 - place);
        }
        outline.levels_above = figure.path(path[0]).len() - 1;
        outline.roots = [outline.add(figure, path[0], None, None)].into();
        for &node in path {
            let index = outline.nodes.iter().rposition(|shown| shown.node == node);
            outline.unfold(figure, index.unwrap_or(0));
        }
        outline
    }

    /// The depth of its deepest node.
    pub(super) fn levels(&self) -> usize {
        self.nodes.iter().map(|node| node.depth).max().unwrap_or(0)
    }

    /// Adds a node with its children folded, and returns its index.
    pub(super) fn add(
        &mut self,
        figure: &dyn Figure,
        node: NodeId,
        parent: Option<usize>,
        digit: Option<u8>,
    ) -> usize {
        self.nodes.push(OutlineNode {
            node,
            label: figure.label(node),
            digit,
            folded: figure.has_children(node).then(|| figure.hidden(node)),
            children: 0..0,
            parent,
            depth: parent.map_or(0, |parent| self.nodes[parent].depth + 1),
        });
        self.nodes.len() - 1
    }

    pub(super) fn unfold(&mut self, figure: &dyn Figure, index: usize) {
        if self.nodes[index].folded.take().is_none() {
            return;
        }
        let first = self.nodes.len();
        for edge in figure.edges(self.nodes[index].node) {
            self.add(figure, edge.node, Some(index), edge.digit);
        }
        self.nodes[index].children = first..self.nodes.len();
    }

    /// Undoes the latest unfolding, which was of the node at `index`.
    pub(super) fn fold_again(&mut self, figure: &dyn Figure, index: usize) {
        let node = &mut self.nodes[index];
        node.folded = Some(figure.hidden(node.node));
        let children = std::mem::take(&mut node.children);
        self.nodes.truncate(children.start);
    }
}
