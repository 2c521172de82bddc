//! Choosing one style for a tree, and for every forest on the way to it.
//!
//! The style is chosen for the finished tree before the first merge. So the tree that is built is
//! the tree that is used, and the student never has to find its nodes again.

use super::outline::Outline;
use super::placement::FIRST_COLUMN;
use super::shape::Shape;
use super::style::{NodeStyle, Style};
use super::{Figure, View};
use crate::huffman::NodeId;

/// No screen has room for a forest of more leaves than this.
const MOST_LEAVES: usize = 100;

/// What a forest will grow into.
#[derive(Clone, Debug)]
pub(crate) struct Growth {
    pub(super) leaves: usize,
    levels: usize,
    /// Whether rows are kept free for the merges to come.
    keeps_rows: bool,
    /// In each style.
    needs: Vec<Needs>,
}

#[derive(Clone, Copy, Debug)]
struct Needs {
    style: Style,
    rows: usize,
    /// The columns of the finished tree.
    tree: usize,
    /// The columns of the widest forest on the way to it.
    forest: usize,
    /// The columns in which no tree has to push another aside, or a quarter more if that is less.
    still_forest: usize,
}

/// The room that a tree has in every phase.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Allowance {
    /// It may spread out over these columns.
    pub(crate) comfortable: usize,
    /// These leave room for a pane beside it.
    pub(crate) shared: usize,
    pub(crate) alone: usize,
    pub(crate) rows: usize,
}

/// How a tree is drawn in every phase.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Plan {
    pub(super) style: Style,
    pub(super) stretch: usize,
    pub(crate) columns: usize,
    /// The rows that are kept free for it.
    pub(crate) rows: usize,
    /// Whether each forest fits in one row of trees, as well as the finished tree.
    pub(super) holds_forests: bool,
}

impl Growth {
    /// For the tree under `root`. `None` if that has too many leaves.
    pub(crate) fn of(figure: &dyn Figure, root: NodeId) -> Option<Self> {
        let outline = Outline::whole(figure, &[root], 2 * MOST_LEAVES)?;
        Some(Self {
            leaves: outline.nodes.iter().filter(|node| node.children.is_empty()).count(),
            levels: outline.levels(),
            keeps_rows: true,
            needs: Style::ALL.iter().map(|&style| Needs::of(&outline, style)).collect(),
        })
    }

    /// The same style, for leaves that are only waiting to be merged.
    pub(crate) fn unmerged(self) -> Self {
        Self { keeps_rows: false, ..self }
    }

    /// The roomiest style that fits. A side pane gives way before the weights of the leaves do.
    pub(crate) fn plan(&self, view: &View, allowance: Allowance) -> Option<Plan> {
        let Allowance { comfortable, shared, alone, rows } = allowance;
        let find = |columns: usize, tightest: NodeStyle, holds_forests: bool| {
            let needs = self.needs.iter().find(|needs| {
                let most = if needs.style.is_spread_out() { comfortable } else { columns };
                let least = if holds_forests { needs.forest } else { needs.tree };
                let is_allowed = view.allows(needs.style) && needs.style.form <= tightest;
                is_allowed && least <= most && needs.rows <= rows
            })?;
            let stretch = needs.style.stretch(rows - needs.rows, self.levels);
            Some(Plan {
                style: needs.style,
                stretch,
                columns: if holds_forests { needs.still_forest.min(columns) } else { needs.tree },
                rows: if self.keeps_rows { needs.rows + stretch * self.levels } else { 0 },
                holds_forests,
            })
        };
        let beside_a_pane_or_alone = |tightest: NodeStyle, holds_forests: bool| {
            find(shared, tightest, holds_forests).or_else(|| find(alone, tightest, holds_forests))
        };
        beside_a_pane_or_alone(NodeStyle::Slim, true)
            .or_else(|| beside_a_pane_or_alone(NodeStyle::Bare, true))
            .or_else(|| beside_a_pane_or_alone(NodeStyle::Bare, false))
    }
}

impl Needs {
    fn of(outline: &Outline, style: Style) -> Self {
        let shapes = Shape::all(outline, style);
        // The leaves under a node are one tree, or else a forest for each of its children.
        let mut widest = vec![0; shapes.len()];
        let mut share = 0;
        for (index, shape) in shapes.iter().enumerate().rev() {
            let apart: usize = widest[outline.nodes[index].children.clone()].iter().sum();
            widest[index] = apart.max(shape.width_in_forest(style));
            share = share.max(shape.width_in_forest(style).div_ceil(shape.leaves));
        }
        let root = &shapes[0];
        // The last tree needs no gap after it.
        let forest = FIRST_COLUMN + widest[0] - style.gap as usize;
        Self {
            style,
            rows: root.height,
            tree: FIRST_COLUMN + root.bounds.width(),
            forest,
            still_forest: (FIRST_COLUMN + share * root.leaves).min(forest + forest / 4),
        }
    }
}
