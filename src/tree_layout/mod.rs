//! Tree geometry as cells with roles, for the screen and for printed reports alike.
//!
//! A [`Figure`] is any tree that can be drawn. An `Outline` is the part of it that is shown, a
//! `Placement` says where each shown node goes, and a [`Picture`] is the cells that result.

mod edges;
mod folding;
mod forest;
mod outline;
mod paint;
mod picture;
mod placement;
mod style;

use folding::{fold, folded};
pub(crate) use forest::{Growth, Slide};
use outline::Outline;
pub(crate) use picture::{Picture, Role};
use placement::Placement;
use style::Style;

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
    /// For a forest that is being merged.
    pub(crate) growth: Option<Growth>,
    pub(crate) slide: Option<Slide>,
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
}

/// More nodes than this are never laid out at once, so a frame costs the same for any alphabet.
const MOST_NODES: usize = 600;

/// The whole figure for printing, in the roomiest style without boxes that fits, if any does.
pub(crate) fn whole(
    figure: &dyn Figure,
    view: &View,
    width: usize,
    height: usize,
) -> Option<Picture> {
    let outline = outline_within(figure, view, width)?;
    let layout = roomiest(&Style::PLAIN, &outline, view, width, height)?;
    Some(paint::paint(&outline, &layout, view))
}

fn outline_within(figure: &dyn Figure, view: &View, width: usize) -> Option<Outline> {
    // Leaves on different rows can share a column, but no tree has more nodes than this.
    Outline::whole(figure, &view.roots, MOST_NODES.min(width.saturating_mul(2)))
}

fn roomiest(
    styles: &[Style],
    outline: &Outline,
    view: &View,
    width: usize,
    height: usize,
) -> Option<Placement> {
    let levels = outline.items.last().map_or(0, |deepest| deepest.depth);
    for kind in styles.chunk_by(|a, b| a.rows == b.rows) {
        let is_allowed =
            kind[0].suits(outline.arity) && (view.may_drop_weights || kind[0].shows_weights());
        if !is_allowed || levels * kind[0].level_height(outline.arity) >= height {
            continue;
        }
        // Where the tighter spacing of a kind does not fit, the roomier ones need not be tried.
        let layouts = kind.iter().rev().map(|&style| Placement::of(outline, usize::MAX, style));
        if let Some(layout) = layouts.take_while(|layout| layout.fits(width, height)).last() {
            return Some(layout);
        }
    }
    None
}

/// The fewest columns that hold the whole figure within `height`, in each way of drawing it that
/// does: the best way first.
pub(crate) fn least_widths(figure: &dyn Figure, view: &View, height: usize) -> Vec<usize> {
    let Some(outline) = Outline::whole(figure, &view.roots, MOST_NODES) else { return Vec::new() };
    let least = |sizes: &[(usize, usize)]| {
        sizes.iter().filter(|&&(_, rows)| rows <= height).map(|&(columns, _)| columns).min()
    };
    let tidy = |style| {
        let layout = Placement::of(&outline, usize::MAX, style);
        (layout.width, layout.height)
    };
    let with_weights = [Style::SNUG, Style::COMPACT];
    let mut widths = Vec::new();
    if let Some(growth) = &view.growth {
        let growth = growth.at_least(&outline);
        widths.extend(least(&with_weights.map(|style| growth.size(style, outline.arity))));
    }
    widths.extend(least(&with_weights.map(tidy)));
    if view.may_drop_weights {
        widths.extend(least(&[tidy(Style::TIGHTEST)]));
    }
    widths
}

/// The fewest columns in which a growing forest has its boxes, if `height` allows them.
pub(crate) fn boxed_width(figure: &dyn Figure, view: &View, height: usize) -> Option<usize> {
    let growth = view.growth.as_ref()?;
    let outline = Outline::whole(figure, &view.roots, MOST_NODES)?;
    let growth = growth.at_least(&outline);
    let sizes = Style::boxed_forests()
        .filter(|style| style.suits(outline.arity))
        .map(|style| growth.size(style, outline.arity));
    sizes.filter(|&(_, rows)| rows <= height).map(|(columns, _)| columns).min()
}

/// The figure for the screen: whole if it fits, and otherwise folded around the focus.
pub(crate) fn fit(figure: &dyn Figure, view: &View, width: usize, height: usize) -> Picture {
    fit_whole(figure, view, width, height).unwrap_or_else(|| folded(figure, view, width, height))
}

/// The whole figure for the screen, in the roomiest style that fits, if any does.
pub(crate) fn fit_whole(
    figure: &dyn Figure,
    view: &View,
    width: usize,
    height: usize,
) -> Option<Picture> {
    let outline = outline_within(figure, view, width)?;
    if let Some(growth) = &view.growth
        && let Some(picture) = in_columns(&outline, &growth.at_least(&outline), view, width, height)
    {
        return Some(picture);
    }
    // A forest with no room for its columns would gain and lose its boxes from step to step.
    let boxed: &[Style] =
        if view.roots.len() > 1 || view.without_boxes { &[] } else { &Style::BOXED };
    let mut layout = roomiest(&[boxed, &Style::PLAIN].concat(), &outline, view, width, height)?;
    let levels = layout.levels(&outline);
    layout.stretch(&outline, even_stretch(layout.style, height - layout.height, levels), levels);
    Some(paint::paint(&outline, &layout, view))
}

fn in_columns(
    outline: &Outline,
    growth: &Growth,
    view: &View,
    width: usize,
    height: usize,
) -> Option<Picture> {
    let fits = |style: &Style| {
        let (columns, rows) = growth.size(*style, outline.arity);
        style.suits(outline.arity) && style.shows_weights() && columns <= width && rows <= height
    };
    let style = Style::boxed_forests().chain(Style::PLAIN).find(fits)?;
    let (_, rows) = growth.size(style, outline.arity);
    let added = even_stretch(style, height - rows, growth.levels());
    let mut layout = Placement::in_columns(outline, growth, style, view.slide);
    layout.stretch(outline, added, growth.levels());
    Some(Picture { full_height: rows + added, ..paint::paint(outline, &layout, view) })
}

/// How many of the `spare` rows to add, if every level is to get as many.
fn even_stretch(style: Style, spare: usize, levels: usize) -> usize {
    levels * (spare / levels.max(1)).min(style.most_stretch())
}

/// As much as can be laid out, at full size, to be panned over.
pub(crate) fn full_size(figure: &dyn Figure, view: &View) -> Picture {
    let outline = Outline::whole(figure, &view.roots, MOST_NODES);
    outline.map_or_else(
        || {
            let (outline, layout) = fold(figure, &view.roots, view, 2 * MOST_NODES, MOST_NODES / 4);
            paint::paint(&outline, &layout, view)
        },
        |outline| paint::paint(&outline, &Placement::of(&outline, usize::MAX, Style::SPACED), view),
    )
}

#[cfg(test)]
mod tests;
