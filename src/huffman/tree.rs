//! Forests and trees.
//!
//! Nodes live in one vector: the symbols' leaves, then any dummies, then the internal nodes in the
//! order they were made. A parent always comes after its children, so nothing here recurses and no
//! tree is too deep.

use std::ops::Deref;

use super::{SymbolId, Weight};

pub(crate) type NodeId = usize;

/// An edge: its digit, and the node at its other end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Branch {
    pub(crate) digit: u8,
    pub(crate) node: NodeId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Symbol,
    /// A leaf of weight 0 that pads an n-ary tree.
    Dummy,
    Internal,
}

#[derive(Clone, Debug)]
struct Node {
    weight: Weight,
    /// How many symbols lie under it.
    symbols: usize,
    height: usize,
    parent: Option<Branch>,
    children: Vec<Branch>,
}

#[derive(Clone, Debug)]
pub(crate) struct Forest {
    nodes: Vec<Node>,
    symbols: usize,
    dummies: usize,
}

impl Forest {
    /// A forest of lone leaves.
    pub(crate) fn new(weights: &[Weight], dummies: usize) -> Self {
        let leaf = |weight, symbols| Node {
            weight,
            symbols,
            height: 0,
            parent: None,
            children: Vec::new(),
        };
        let mut nodes: Vec<_> = weights.iter().map(|&weight| leaf(weight, 1)).collect();
        nodes.resize(weights.len() + dummies, leaf(0, 0));
        Self { nodes, symbols: weights.len(), dummies }
    }

    /// Hangs some roots, given from left to right, under a new node that weighs their sum.
    pub(crate) fn join(&mut self, children: Vec<Branch>) -> NodeId {
        let id = self.nodes.len();
        let mut parent = Node { weight: 0, symbols: 0, height: 0, parent: None, children };
        for &Branch { digit, node } in &parent.children {
            let child = &mut self.nodes[node];
            child.parent = Some(Branch { digit, node: id });
            parent.weight += child.weight;
            parent.symbols += child.symbols;
            parent.height = parent.height.max(child.height + 1);
        }
        self.nodes.push(parent);
        id
    }

    /// For following a student's own sum, which may be wrong.
    pub(crate) fn set_weight(&mut self, root: NodeId, weight: Weight) {
        self.nodes[root].weight = weight;
    }

    /// Finishes a forest that has one root left.
    pub(crate) fn into_tree(mut self, arity: usize) -> Tree {
        // A code word of no bits could not be counted, so a lone symbol gets an edge of its own.
        if self.nodes.len() == 1 {
            self.join(vec![Branch { digit: 0, node: 0 }]);
        }
        let mut depths = vec![0; self.nodes.len()];
        for (id, node) in self.nodes.iter().enumerate().rev() {
            depths[id] = node.parent.map_or(0, |up| depths[up.node] + 1);
        }
        Tree { forest: self, depths, arity }
    }

    pub(crate) fn len(&self) -> usize {
        self.nodes.len()
    }

    pub(crate) fn symbols(&self) -> usize {
        self.symbols
    }

    pub(crate) fn dummies(&self) -> usize {
        self.dummies
    }

    pub(crate) fn leaves(&self) -> usize {
        self.symbols + self.dummies
    }

    pub(crate) fn kind(&self, node: NodeId) -> Kind {
        match node {
            _ if node < self.symbols => Kind::Symbol,
            _ if node < self.leaves() => Kind::Dummy,
            _ => Kind::Internal,
        }
    }

    pub(crate) fn weight(&self, node: NodeId) -> Weight {
        self.nodes[node].weight
    }

    pub(crate) fn height(&self, node: NodeId) -> usize {
        self.nodes[node].height
    }

    pub(crate) fn parent(&self, node: NodeId) -> Option<Branch> {
        self.nodes[node].parent
    }

    /// From left to right.
    pub(crate) fn children(&self, node: NodeId) -> &[Branch] {
        &self.nodes[node].children
    }

    pub(crate) fn child(&self, node: NodeId, digit: u8) -> Option<NodeId> {
        self.children(node).iter().find(|branch| branch.digit == digit).map(|branch| branch.node)
    }

    pub(crate) fn roots(&self) -> impl Iterator<Item = NodeId> {
        (0..self.len()).filter(|&node| self.parent(node).is_none())
    }

    pub(crate) fn count_under(&self, node: NodeId) -> usize {
        self.nodes[node].symbols
    }

    /// `node` and all that is under it: parents before children, left before right.
    pub(crate) fn preorder(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        let mut stack = vec![node];
        std::iter::from_fn(move || {
            let node = stack.pop()?;
            stack.extend(self.children(node).iter().rev().map(|branch| branch.node));
            Some(node)
        })
    }

    pub(crate) fn symbols_under(&self, node: NodeId) -> impl Iterator<Item = SymbolId> {
        self.preorder(node).filter(|&node| node < self.symbols)
    }
}

/// A forest with one root: a prefix code.
#[derive(Clone, Debug)]
pub(crate) struct Tree {
    forest: Forest,
    depths: Vec<usize>,
    arity: usize,
}

impl Deref for Tree {
    type Target = Forest;

    fn deref(&self) -> &Forest {
        &self.forest
    }
}

impl Tree {
    pub(crate) fn root(&self) -> NodeId {
        self.len() - 1
    }

    pub(crate) fn arity(&self) -> usize {
        self.arity
    }

    pub(crate) fn depth(&self, node: NodeId) -> usize {
        self.depths[node]
    }

    /// The code length of each symbol.
    pub(crate) fn lengths(&self) -> &[usize] {
        &self.depths[..self.symbols()]
    }

    pub(crate) fn shortest(&self) -> usize {
        self.lengths().iter().copied().min().unwrap_or(0)
    }

    pub(crate) fn longest(&self) -> usize {
        self.height(self.root())
    }
}
