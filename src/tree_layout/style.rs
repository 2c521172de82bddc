//! The ways to draw a tree, from boxes for a lecture hall down to bare edges.

use super::Label;
use crate::support::text::width;

/// What each level of the tree is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Rows {
    /// A box, with its edges on the row below.
    Boxed,
    /// A box, with an edge out of each side. It is for binary trees only.
    BoxedInline,
    /// A node's label, with its edges on the row below.
    Stacked,
    /// The label in the middle of the edges.
    Inline,
    /// Edges and names, with no weights.
    Bare,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Style {
    pub(super) rows: Rows,
    /// Blank columns between neighbours.
    pub(super) gap: isize,
    /// The least length of an edge, from its corner to the parent.
    pub(super) arm: isize,
}

/// The first and last column that something takes, counted from the middle of its node.
pub(super) type Extent = (isize, isize);

pub(super) const BOX_ROWS: usize = 3;

impl Style {
    const fn new(rows: Rows, gap: isize, arm: isize) -> Self {
        Self { rows, gap, arm }
    }

    pub(super) const SPACED: Self = Self::new(Rows::Stacked, 2, 3);
    pub(super) const SNUG: Self = Self::new(Rows::Stacked, 1, 2);
    pub(super) const COMPACT: Self = Self::new(Rows::Inline, 1, 2);
    pub(super) const BARE: Self = Self::new(Rows::Bare, 2, 3);
    pub(super) const TIGHTEST: Self = Self::new(Rows::Bare, 1, 2);

    /// Roomiest first.
    pub(super) const BOXED: [Self; 6] = [
        Self::new(Rows::Boxed, 9, 8),
        Self::new(Rows::Boxed, 5, 6),
        Self::new(Rows::Boxed, 3, 4),
        Self::new(Rows::Boxed, 1, 3),
        Self::new(Rows::BoxedInline, 5, 6),
        Self::new(Rows::BoxedInline, 2, 4),
    ];
    /// Its edges are too short for digits, which a forest does not have yet.
    const BOXED_SNUGLY: Self = Self::new(Rows::BoxedInline, 1, 2);
    /// Roomiest first.
    pub(super) const PLAIN: [Self; 7] = [
        Self::new(Rows::Stacked, 4, 4),
        Self::SPACED,
        Self::SNUG,
        Self::new(Rows::Inline, 2, 3),
        Self::COMPACT,
        Self::BARE,
        Self::TIGHTEST,
    ];

    /// The boxed styles of a forest, roomiest first.
    pub(super) fn boxed_forests() -> impl Iterator<Item = Self> {
        Self::BOXED.into_iter().chain([Self::BOXED_SNUGLY])
    }

    pub(super) fn suits(self, arity: usize) -> bool {
        arity == 2 || self.rows != Rows::BoxedInline
    }

    /// Blank columns between the trees of a forest.
    pub(super) fn between_trees(self) -> usize {
        self.gap as usize + 1
    }

    pub(super) fn is_boxed(self) -> bool {
        matches!(self.rows, Rows::Boxed | Rows::BoxedInline)
    }

    pub(super) fn shows_weights(self) -> bool {
        self.rows != Rows::Bare
    }

    /// Whether a node stands between its edges, and not above them.
    pub(super) fn is_inline(self, arity: usize) -> bool {
        arity == 2 && !matches!(self.rows, Rows::Boxed | Rows::Stacked)
    }

    /// The rows of a node itself, without its edges or the weight under a leaf.
    pub(super) fn node_height(self) -> usize {
        if self.is_boxed() { BOX_ROWS } else { 1 }
    }

    /// Rows from a node to its children. Edges to more than two children leave no room for a
    /// label or digits among them, so they take a row more.
    pub(super) fn level_height(self, arity: usize) -> usize {
        self.node_height() + usize::from(!self.is_inline(2)) + usize::from(arity > 2)
    }

    /// Rows from a node to its edges.
    pub(super) fn edge_row(self, arity: usize) -> usize {
        if self.is_inline(arity) { self.node_height() / 2 } else { self.node_height() }
    }

    pub(super) fn levels_in(self, rows: usize, arity: usize) -> usize {
        rows.saturating_sub(2) / self.level_height(arity)
    }

    /// The most rows that each edge is lengthened by, where there are rows to spare.
    pub(super) fn most_stretch(self) -> usize {
        match self.rows {
            Rows::Boxed => 3,
            Rows::BoxedInline | Rows::Stacked | Rows::Inline | Rows::Bare => 1,
        }
    }

    /// The columns of a node with this label.
    pub(super) fn node_width(self, label: &Label) -> usize {
        match label {
            Label::Internal(text) | Label::Leaf(text, _) if self.is_boxed() => width(text) + 4,
            Label::Internal(_) if !self.shows_weights() => 1,
            Label::Internal(weight) => width(weight) + 2,
            Label::Leaf(name, _) => width(name),
        }
    }
}

/// The columns that something this wide takes when it is centred on column 0.
pub(super) fn centred(width: usize) -> Extent {
    let width = width.max(1) as isize;
    (-(width / 2), (width - 1) / 2)
}
