//! Tree geometry as cells with roles, for the screen and for printed reports alike.
//!
//! A [`Figure`] is any tree that can be drawn. An `Outline` is the part of it that is shown, a
//! `Layout` says where each shown node goes, and a [`Picture`] is the cells that result.

mod layout;
mod outline;
mod paint;
mod picture;

use layout::{Layout, Style};
use outline::Outline;
pub(crate) use picture::{Picture, Role};

use crate::huffman::NodeId;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Label {
    /// Drawn in brackets.
    Inner(String),
    /// A name, with its weight below it.
    Leaf(String, String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Edge {
    pub(crate) node: NodeId,
    pub(crate) digit: Option<u8>,
}

pub(crate) trait Figure {
    /// From left to right.
    fn edges(&self, node: NodeId) -> Vec<Edge>;
    fn parent(&self, node: NodeId) -> Option<NodeId>;
    fn label(&self, node: NodeId) -> Label;
    /// How much a fold at this node hides.
    fn hidden(&self, node: NodeId) -> usize;

    /// The symbol whose colour a node takes.
    fn symbol(&self, _node: NodeId) -> Option<usize> {
        None
    }

    fn arity(&self) -> usize {
        2
    }

    /// `node` and all that is under it: parents before children, left before right.
    fn preorder(&self, node: NodeId) -> Vec<NodeId> {
        let (mut nodes, mut stack) = (Vec::new(), vec![node]);
        while let Some(node) = stack.pop() {
            nodes.push(node);
            stack.extend(self.edges(node).iter().rev().map(|edge| edge.node));
        }
        nodes
    }

    /// From the root down to `node`.
    fn path(&self, node: NodeId) -> Vec<NodeId> {
        let mut path: Vec<_> =
            std::iter::successors(Some(node), |&node| self.parent(node)).collect();
        path.reverse();
        path
    }
}

/// What to show of a figure.
#[derive(Clone, Debug, Default)]
pub(crate) struct View {
    pub(crate) roots: Vec<NodeId>,
    /// Marked nodes. The first is always kept in view.
    pub(crate) active: Vec<NodeId>,
    /// Where the focus is heading. Unfolding the way there at once keeps the picture still.
    pub(crate) heading: Option<NodeId>,
    /// Nodes whose edge to their parent is drawn heavy.
    pub(crate) lit: Vec<NodeId>,
    /// Whether weights may be left off, when the whole tree does not fit with them.
    pub(crate) may_drop_weights: bool,
}

impl View {
    pub(crate) fn of(root: NodeId) -> Self {
        Self { roots: vec![root], ..Self::default() }
    }

    /// With the path from the root to `node` lit.
    pub(crate) fn tracing(figure: &dyn Figure, node: NodeId) -> Self {
        let path = figure.path(node);
        Self { roots: vec![path[0]], active: vec![node], lit: path, ..Self::default() }
    }
}

/// More nodes than this are never laid out at once, so a frame costs the same for any alphabet.
const MOST_NODES: usize = 600;

/// The whole figure in the roomiest style that fits, if any does.
pub(crate) fn whole(
    figure: &dyn Figure,
    view: &View,
    width: usize,
    height: usize,
) -> Option<Picture> {
    whole_in(&Style::ALL, figure, view, width, height)
}

fn whole_in(
    styles: &[Style],
    figure: &dyn Figure,
    view: &View,
    width: usize,
    height: usize,
) -> Option<Picture> {
    // Leaves on different rows can share a column, but no tree has more than this many.
    let outline = Outline::whole(figure, &view.roots, MOST_NODES.min(width.saturating_mul(2)))?;
    let fitting = |&style: &Style| {
        Some(Layout::of(&outline, usize::MAX, style)).filter(|layout| layout.fits(width, height))
    };
    // Where the tightest spacing of a kind of rows does not fit, the roomier ones need not be
    // tried.
    let mut kinds = styles
        .chunk_by(|a, b| a.rows == b.rows)
        .filter(|kind| view.may_drop_weights || kind[0].shows_weights());
    let layout = kinds.find_map(|kind| kind.iter().rev().map_while(fitting).last())?;
    Some(paint::paint(&outline, &layout, view))
}

/// The fewest columns that hold the whole figure within `height`: with its weights, and as the view
/// allows.
pub(crate) fn least_widths(figure: &dyn Figure, view: &View, height: usize) -> [usize; 2] {
    let Some(outline) = Outline::whole(figure, &view.roots, MOST_NODES) else {
        return [usize::MAX; 2];
    };
    let width = |style| {
        Some(Layout::of(&outline, usize::MAX, style))
            .filter(|layout| layout.height <= height)
            .map_or(usize::MAX, |layout| layout.width)
    };
    let with_weights = width(Style::SNUG).min(width(Style::COMPACT));
    [
        with_weights,
        if view.may_drop_weights { with_weights.min(width(Style::TIGHTEST)) } else { with_weights },
    ]
}

/// The figure whole if it fits, and otherwise folded around the focus.
pub(crate) fn fit(figure: &dyn Figure, view: &View, width: usize, height: usize) -> Picture {
    // On a large screen, a small tree would be lost in the middle.
    let grand =
        (width >= 110).then(|| whole_in(&[Style::GRAND], figure, view, width, height)).flatten();
    grand
        .or_else(|| whole(figure, view, width, height))
        .unwrap_or_else(|| folded(figure, view, width, height))
}

/// As much as can be laid out, at full size, to be panned over.
pub(crate) fn full_size(figure: &dyn Figure, view: &View) -> Picture {
    let outline = Outline::whole(figure, &view.roots, MOST_NODES);
    outline.map_or_else(
        || folded(figure, view, 2 * MOST_NODES, MOST_NODES / 4),
        |outline| paint::paint(&outline, &Layout::of(&outline, usize::MAX, Style::ROOMY), view),
    )
}

fn folded(figure: &dyn Figure, view: &View, width: usize, height: usize) -> Picture {
    let Some(&focus) = view.active.first().or(view.roots.first()) else {
        return Picture::default();
    };
    let to_focus = figure.path(focus);
    let to_goal = view.heading.map_or_else(|| to_focus.clone(), |goal| figure.path(goal));

    // The choices from best to worst: the whole path, then less and less of its top.
    let [roomy, tight] = if view.may_drop_weights {
        [Style::BARE, Style::TIGHTEST]
    } else {
        [Style::ROOMY, Style::COMPACT]
    };
    let cuts = (to_focus.len().saturating_sub(height)..to_focus.len())
        .map(|cut| (&to_focus[cut..], tight));
    let mut choices = [(&to_goal[..], roomy), (&to_goal[..], tight)].into_iter().chain(cuts);
    let fits =
        |outline: &Outline, steps, style| Layout::of(outline, steps, style).fits(width, height);
    let (mut outline, style) = choices
        .find_map(|(path, style)| {
            let outline =
                (path.len() <= height).then(|| Outline::along(figure, &view.roots, path))?;
            fits(&outline, usize::MAX, style).then_some((outline, style))
        })
        .unwrap_or_else(|| (Outline::along(figure, &view.roots, &[focus]), tight));

    let needed = outline.steps();
    let levels = style.levels_in(height.saturating_sub(outline.rows_above()), figure.arity());
    outline.grow(figure, &view.roots, levels, MOST_NODES.min(width));
    let spare: Vec<_> = (needed + 1..=outline.steps()).collect();
    let steps = needed + spare.partition_point(|&steps| fits(&outline, steps, style));
    paint::paint(&outline, &Layout::of(&outline, steps, style), view)
}

#[cfg(test)]
mod tests;
