//! A source's forest, with names on its nodes.

use itertools::Itertools;

use crate::drawing::{Edge, Figure, Label};
use crate::huffman::{Forest, Kind, NodeId};
use crate::input::Source;
use crate::text::words::spoken;
use crate::text::{clip, width};

#[derive(Clone, Copy)]
pub(crate) struct ForestFigure<'a> {
    pub(crate) source: &'a Source,
    pub(crate) forest: &'a Forest,
    pub(crate) arity: usize,
    pub(crate) weighted: bool,
    pub(crate) digits: bool,
    /// Nodes from this one on have not been made yet.
    pub(crate) made: usize,
}

impl<'a> ForestFigure<'a> {
    pub(crate) fn new(source: &'a Source, forest: &'a Forest, arity: usize) -> Self {
        Self { source, forest, arity, weighted: true, digits: true, made: forest.len() }
    }

    /// A leaf's symbol, or the symbols under a merged node from left to right: "CDB".
    pub(crate) fn name(&self, node: NodeId) -> String {
        const MOST: usize = 8;
        if self.forest.kind(node) == Kind::Dummy {
            return "∅".into();
        }
        let names = self
            .forest
            .symbols_under(node)
            .take(MOST)
            .map(|symbol| self.source.name(symbol))
            .collect_vec();
        let joint = if names.iter().all(|name| name.chars().count() == 1) { "" } else { "·" };
        let whole = names.join(joint);
        match self.forest.count_under(node) {
            1 => clip(&whole, 24),
            count if count <= MOST && width(&whole) <= 14 => whole,
            _ => clip(&(names[..names.len().min(3)].join(joint) + "…"), 12),
        }
    }

    pub(crate) fn weight(&self, node: NodeId) -> String {
        self.source.show(self.forest.weight(node))
    }

    /// "CD:2", as a queue lists it.
    pub(crate) fn entry(&self, node: NodeId) -> String {
        format!("{}:{}", self.name(node), self.weight(node))
    }

    /// "CD (2)", as a sentence names it.
    pub(crate) fn mention(&self, node: NodeId) -> String {
        format!("{} ({})", spoken(self.name(node)), self.weight(node))
    }

    /// "1 + 1 = 2".
    pub(crate) fn sum(&self, children: &[NodeId], parent: NodeId) -> String {
        format!(
            "{} = {}",
            children.iter().map(|&child| self.weight(child)).join(" + "),
            self.weight(parent)
        )
    }
}

impl Figure for ForestFigure<'_> {
    fn edges(&self, node: NodeId) -> Vec<Edge> {
        let branches = self.forest.children(node).iter();
        branches
            .map(|branch| Edge { node: branch.node, digit: self.digits.then_some(branch.digit) })
            .collect()
    }

    fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.forest.parent(node).map(|up| up.node).filter(|&parent| parent < self.made)
    }

    fn label(&self, node: NodeId) -> Label {
        match (self.forest.kind(node), self.weighted) {
            (Kind::Inner, true) => Label::Inner(self.weight(node)),
            (Kind::Inner, false) => Label::Inner(" ".into()),
            (_, true) => Label::Leaf(clip(&self.name(node), 14), self.weight(node)),
            (_, false) => Label::Leaf(clip(&self.name(node), 14), String::new()),
        }
    }

    fn hidden(&self, node: NodeId) -> usize {
        self.forest.count_under(node)
    }

    fn symbol(&self, node: NodeId) -> Option<usize> {
        (self.forest.kind(node) == Kind::Symbol).then_some(node)
    }

    fn arity(&self) -> usize {
        self.arity
    }
}
