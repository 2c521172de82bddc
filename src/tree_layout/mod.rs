//! Tree geometry as cells with roles, for the screen and for printed reports alike.
//!
//! A [`Figure`] is any tree that can be drawn. An `Outline` is the part of it that is shown. In one
//! `Style`, each subtree has a `Shape`, and a `Placement` says where each tree stands. A
//! [`Picture`] is the cells that result.

mod edges;
mod folding;
mod growth;
mod outline;
mod paint;
mod picture;
mod placement;
mod shape;
mod style;

use folding::folded;
pub(crate) use growth::{Allowance, Growth, Plan};
use outline::Outline;
use paint::paint;
pub(crate) use picture::{Picture, Role};
use placement::Placement;
use shape::Shape;
use style::{NodeStyle, Style};

use crate::huffman::NodeId;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Label {
    /// Drawn in brackets.
    Internal(String),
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

    fn has_children(&self, node: NodeId) -> bool {
        !self.edges(node).is_empty()
    }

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
    /// For a tree that stands beside one with no room for boxes.
    pub(crate) without_boxes: bool,
    /// For a forest that is being merged, and for the tree that it became.
    pub(crate) growth: Option<Growth>,
    pub(crate) slide: Option<Slide>,
}

/// A tree on its way from the front of the forest to its place.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Slide {
    pub(crate) root: NodeId,
    /// From 0 to 1.
    pub(crate) progress: f64,
}

impl View {
    /// A code's tree, with the path to `focus` lit if there is one.
    pub(crate) fn of_code(figure: &dyn Figure, root: NodeId, focus: Option<NodeId>) -> Self {
        let view = focus.map_or_else(|| Self::of(root), |node| Self::tracing(figure, node));
        Self { may_drop_weights: true, ..view }
    }

    pub(crate) fn of(root: NodeId) -> Self {
        Self { roots: vec![root], ..Self::default() }
    }

    /// How many leaves there are, or will be.
    pub(crate) fn leaves(&self, figure: &dyn Figure) -> usize {
        match &self.growth {
            Some(growth) => growth.leaves,
            None => {
                self.roots.iter().take(MOST_NODES).map(|&root| figure.hidden(root).max(1)).sum()
            }
        }
    }

    /// With the path from the root to `node` lit.
    pub(crate) fn tracing(figure: &dyn Figure, node: NodeId) -> Self {
        let path = figure.path(node);
        Self { roots: vec![path[0]], active: vec![node], lit: path, ..Self::default() }
    }

    fn allows(&self, style: Style) -> bool {
        (self.may_drop_weights || style.shows_all_weights())
            && !(self.without_boxes && style.form == NodeStyle::Boxed)
    }

    /// The tightest style that is of use. A forest is about the weights of its trees.
    fn style_for_folding(&self) -> Style {
        match (self.may_drop_weights, self.roots.len()) {
            (false, _) => Style::INLINE,
            (true, 1) => Style::BARE,
            (true, _) => Style::SLIM,
        }
    }
}

#[derive(Clone, Copy, Debug)]
struct Size {
    columns: usize,
    rows: usize,
}

impl Size {
    fn fits_in(self, room: Self) -> bool {
        self.columns <= room.columns && self.rows <= room.rows
    }
}

/// More nodes than this are never laid out at once, so a frame costs the same for any alphabet.
const MOST_NODES: usize = 600;

/// The figure for the screen: whole if it fits, and otherwise folded around the focus. It follows
/// `plan` if there is room for that.
pub(crate) fn fit(
    figure: &dyn Figure,
    view: &View,
    plan: Option<Plan>,
    columns: usize,
    rows: usize,
) -> Picture {
    let room = Size { columns, rows };
    plan.and_then(|plan| as_planned(figure, view, plan, room))
        .or_else(|| fit_whole(figure, view, columns, rows))
        // Another focus may unfold it further down.
        .unwrap_or_else(|| Picture { full_height: rows, ..folded(figure, view, room) })
}

/// The whole figure for the screen, in the roomiest style that fits, if any does.
pub(crate) fn fit_whole(
    figure: &dyn Figure,
    view: &View,
    columns: usize,
    rows: usize,
) -> Option<Picture> {
    let allowance = Allowance { comfortable: columns, shared: columns, alone: columns, rows };
    let (room, mut roomiest_form) = (Size { columns, rows }, NodeStyle::Boxed);
    if let Some(growth) = &view.growth {
        let plan = growth.plan(view, allowance);
        if let Some(picture) = plan.and_then(|plan| as_planned(figure, view, plan, room)) {
            return Some(picture);
        }
        // A forest that cannot be planned would change its style from step to step.
        if view.roots.len() > 1 {
            roomiest_form = view.style_for_folding().form;
        }
    }
    let outline = Outline::whole(figure, &view.roots, MOST_NODES)?;
    let (shapes, mut placement) = roomiest(roomiest_form, &outline, view, room)?;
    if placement.corners.iter().all(|&(_, top)| top == 0) {
        let stretch = placement.style.stretch(rows - placement.size.rows, outline.levels());
        placement = placement.stretched(stretch, outline.levels());
    }
    Some(paint(&outline, &shapes, &placement, view))
}

fn as_planned(figure: &dyn Figure, view: &View, plan: Plan, room: Size) -> Option<Picture> {
    if !view.allows(plan.style) || view.roots.len() > 1 && !plan.holds_forests {
        return None;
    }
    let outline = Outline::whole(figure, &view.roots, MOST_NODES)?;
    let shapes = Shape::all(&outline, plan.style);
    let shares = (view.growth.as_ref()?.leaves, plan.columns.min(room.columns));
    let placement = Placement::shared_out(&outline, &shapes, plan.style, shares, view.slide)?
        .stretched(plan.stretch, outline.levels());
    let full_height = plan.rows.max(placement.size.rows);
    (full_height <= room.rows)
        .then(|| Picture { full_height, ..paint(&outline, &shapes, &placement, view) })
}

fn roomiest(
    from: NodeStyle,
    outline: &Outline,
    view: &View,
    room: Size,
) -> Option<(Vec<Shape>, Placement)> {
    let place = |style: Style| {
        // Only in its tightest style does a forest go on in a second row of trees.
        let columns = if style == view.style_for_folding() { room.columns } else { usize::MAX };
        let shapes = Shape::all(outline, style);
        let placement = Placement::flowing(outline, &shapes, style, columns);
        placement.size.fits_in(room).then_some((shapes, placement))
    };
    // A tree that is too large for the tightest style is not tried in the others.
    if outline.roots.len() == 1 {
        place(Style::BARE)?;
    }
    Style::ALL.into_iter().filter(|&style| style.form >= from && view.allows(style)).find_map(place)
}

/// The fewest columns that hold the whole figure, in each style that has room: the best first.
pub(crate) fn least_widths(
    figure: &dyn Figure,
    view: &View,
    columns: usize,
    rows: usize,
) -> Vec<usize> {
    let Some(outline) = Outline::whole(figure, &view.roots, MOST_NODES) else { return Vec::new() };
    let width = |style: Style| {
        let shapes = Shape::all(&outline, style);
        let size = Placement::flowing(&outline, &shapes, style, usize::MAX).size;
        size.fits_in(Size { columns, rows }).then_some(size.columns)
    };
    if width(Style::BARE).is_none() {
        return Vec::new();
    }
    let styles = Style::ALL.into_iter().filter(|style| style.form > NodeStyle::Boxed);
    styles.filter(|&style| view.allows(style)).filter_map(width).collect()
}

/// The whole figure for printing, in the roomiest style without boxes that fits, if any does.
pub(crate) fn whole(
    figure: &dyn Figure,
    view: &View,
    columns: usize,
    rows: usize,
) -> Option<Picture> {
    let outline = Outline::whole(figure, &view.roots, MOST_NODES)?;
    let (shapes, placement) = roomiest(NodeStyle::Plain, &outline, view, Size { columns, rows })?;
    Some(paint(&outline, &shapes, &placement, view))
}

/// As much as can be laid out, at full size, to be panned over.
pub(crate) fn full_size(figure: &dyn Figure, view: &View) -> Picture {
    let Some(outline) = Outline::whole(figure, &view.roots, MOST_NODES) else {
        return folded(figure, view, Size { columns: 2 * MOST_NODES, rows: MOST_NODES / 4 });
    };
    let shapes = Shape::all(&outline, Style::CLEAR);
    paint(&outline, &shapes, &Placement::flowing(&outline, &shapes, Style::CLEAR, usize::MAX), view)
}

#[cfg(test)]
mod tests;
