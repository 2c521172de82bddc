//! A source's forest, with names on its nodes.

use itertools::Itertools;

use crate::huffman::{Branch, Forest, Kind, NodeId};
use crate::input::Source;
use crate::support::text::words::spoken;
use crate::support::text::{clip, width};
use crate::tree_layout::{Edge, Figure, Label};

const MOST_SPELLED: usize = 8;
const MOST_SPELLED_IN_BRIEF: usize = 4;
const WIDEST_SPELLED: usize = 14;
/// The columns for a symbol in a sentence or a list, and in the picture.
const WIDEST_NAME: usize = 24;
const WIDEST_LABEL: usize = 14;
/// In a larger one, the symbols of a node are a jumble of letters, digits and signs.
const LARGEST_SPELLED_ALPHABET: usize = 30;

#[derive(Clone, Copy)]
pub(crate) struct ForestFigure<'a> {
    pub(crate) source: &'a Source,
    pub(crate) forest: &'a Forest,
    pub(crate) arity: usize,
    pub(crate) weighted: bool,
    pub(crate) digits: bool,
    pub(crate) coloured: bool,
    /// Whether inner nodes were made by merges, whose numbers can name them.
    pub(crate) merged: bool,
    /// Whether a large merged node goes by its weight alone, as the picture shows it. Such a name
    /// is easy to read, but two nodes may share it, so it is not for a student to type.
    pub(crate) brief: bool,
    /// Nodes from this one on have not been made yet.
    pub(crate) made: usize,
}

impl<'a> ForestFigure<'a> {
    pub(crate) fn new(source: &'a Source, forest: &'a Forest, arity: usize) -> Self {
        Self {
            source,
            forest,
            arity,
            weighted: true,
            digits: true,
            coloured: true,
            merged: true,
            brief: false,
            made: forest.len(),
        }
    }

    /// A leaf's symbol, or the symbols under a merged node from left to right: "CDB". Where that
    /// could not be said aloud, it is the number of the merge that made the node: "#12". In
    /// brief, it is the node's weight: "(43)".
    pub(crate) fn name(&self, node: NodeId) -> String {
        match self.forest.kind(node) {
            Kind::Dummy | Kind::Symbol => self.leaf_name(node, WIDEST_NAME),
            Kind::Internal => match self.literal(node) {
                Some(name) => name,
                None if self.merged && self.brief => format!("({})", self.weight(node)),
                None if self.merged => format!("#{}", node + 1 - self.forest.leaves()),
                None => self.end_to_end(node),
            },
        }
    }

    fn leaf_name(&self, leaf: NodeId, room: usize) -> String {
        if self.forest.kind(leaf) == Kind::Dummy {
            return "∅".into();
        }
        clip(&self.source.name(leaf), room)
    }

    /// "e to z": the first and last of a group that was cut from a sorted list.
    fn end_to_end(&self, node: NodeId) -> String {
        let end = |child: fn(&[Branch]) -> Option<&Branch>| {
            let path = std::iter::successors(Some(node), |&node| {
                Some(child(self.forest.children(node))?.node)
            });
            self.name(path.last().unwrap_or(node))
        };
        format!("{} to {}", end(<[_]>::first), end(<[_]>::last))
    }

    pub(crate) fn is_numbered(&self, node: NodeId) -> bool {
        !self.brief && self.has_too_many_symbols(node)
    }

    pub(crate) fn goes_by_weight(&self, node: NodeId) -> bool {
        self.brief && self.merged && self.has_too_many_symbols(node)
    }

    fn has_too_many_symbols(&self, node: NodeId) -> bool {
        self.forest.kind(node) == Kind::Internal && self.literal(node).is_none()
    }

    fn literal(&self, node: NodeId) -> Option<String> {
        let symbols = self.forest.count_under(node);
        let most = if self.brief && self.merged { MOST_SPELLED_IN_BRIEF } else { MOST_SPELLED };
        if symbols > most || self.source.len() > LARGEST_SPELLED_ALPHABET {
            return None;
        }
        let names = self.forest.symbols_under(node).map(|id| self.source.name(id)).collect_vec();
        let joint = if names.iter().all(|name| name.chars().count() == 1) { "" } else { "·" };
        let signs = names.iter().filter(|name| !name.contains(char::is_alphanumeric)).count();
        let whole = names.join(joint);
        (width(&whole) <= WIDEST_SPELLED && (signs <= 1 || symbols <= 2)).then_some(whole)
    }

    pub(crate) fn weight(&self, node: NodeId) -> String {
        self.source.show(self.forest.weight(node))
    }

    /// "CD:2", as a queue lists it.
    pub(crate) fn entry(&self, node: NodeId) -> String {
        if self.goes_by_weight(node) {
            return self.name(node);
        }
        [&self.name(node), ":", &self.weight(node)].concat()
    }

    /// "CD (2)", as a sentence names it.
    pub(crate) fn mention(&self, node: NodeId) -> String {
        if self.goes_by_weight(node) {
            return self.name(node);
        }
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

    fn has_children(&self, node: NodeId) -> bool {
        !self.forest.children(node).is_empty()
    }

    fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.forest.parent(node).map(|up| up.node).filter(|&parent| parent < self.made)
    }

    fn label(&self, node: NodeId) -> Label {
        let weight = self.weighted.then(|| self.weight(node));
        match self.forest.kind(node) {
            Kind::Internal => Label::Internal(weight.unwrap_or_else(|| " ".into())),
            _ => Label::Leaf(self.leaf_name(node, WIDEST_LABEL), weight.unwrap_or_default()),
        }
    }

    fn hidden(&self, node: NodeId) -> usize {
        self.forest.count_under(node)
    }

    fn symbol(&self, node: NodeId) -> Option<usize> {
        (self.coloured && self.forest.kind(node) == Kind::Symbol).then_some(node)
    }

    fn arity(&self) -> usize {
        self.arity
    }
}
