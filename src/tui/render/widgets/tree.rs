//! A picture of a tree, coloured by role.

use ratatui::layout::Rect;
use unicode_segmentation::UnicodeSegmentation;

use super::{BORDER_ROWS, Height, Room};
use crate::support::text::width;
use crate::tree_layout::{self, Picture, Plan, Role, View};
use crate::tui::app::Target;
use crate::tui::render::canvas::{Canvas, Corner, size};
use crate::views::scene::{Span, Tone, TreePane};

/// The picture keeps its own first column free.
const BORDER_COLUMNS: usize = 3;
/// A space on each side of the title and of the legend, and some border between the two.
const AROUND_LABELS: usize = 5;

/// What is left for the picture in a pane of this size.
pub(in crate::tui::render) fn inside(columns: usize, rows: usize) -> (usize, usize) {
    (columns.saturating_sub(BORDER_COLUMNS), rows.saturating_sub(BORDER_ROWS))
}

/// The columns of a pane for a picture this wide.
pub(in crate::tui::render) fn outside(width: usize) -> usize {
    width + BORDER_COLUMNS
}

/// The widths of the panes that would hold the whole tree, the best first.
pub(in crate::tui::render) fn least_widths(
    pane: &TreePane,
    room: Room,
) -> impl Iterator<Item = usize> {
    let (columns, rows) = inside(room.columns, room.rows);
    tree_layout::least_widths(&*pane.figure, &pane.view, columns, rows).into_iter().map(outside)
}

/// The most columns that a pane can use.
pub(super) fn most_width(pane: &TreePane) -> usize {
    const FOR_EACH_LEAF: usize = 16;
    outside(FOR_EACH_LEAF * pane.view.leaves(&*pane.figure))
}

/// The picture for a pane of at most this size.
pub(in crate::tui::render) fn measure(
    pane: &TreePane,
    view: &View,
    plan: Option<Plan>,
    columns: usize,
    rows: usize,
) -> (Picture, Height) {
    let (columns, rows) = inside(columns, rows);
    let mut picture = tree_layout::fit(&*pane.figure, view, plan, columns, rows);
    if pane.grows {
        picture.full_height = rows;
    }
    let height = Height::of_content(picture.height, picture.full_height);
    (picture, height)
}

pub(in crate::tui::render) fn draw(
    pane: &TreePane,
    picture: &Picture,
    area: Rect,
    canvas: &mut Canvas,
) {
    paint(pane, picture, Viewport::OnFocus, area, canvas);
}

pub(in crate::tui::render) fn draw_panned(pane: &TreePane, area: Rect, canvas: &mut Canvas) {
    let (columns, rows) = inside(area.width.into(), area.height.into());
    let view = View { may_drop_weights: false, ..pane.view.clone() };
    let picture = tree_layout::fit_whole(&*pane.figure, &view, columns, rows)
        .unwrap_or_else(|| tree_layout::full_size(&*pane.figure, &view));
    paint(pane, &picture, Viewport::Panned, area, canvas);
}

/// Which part of a picture is shown, if it is larger than its pane.
enum Viewport {
    OnFocus,
    Panned,
}

fn paint(pane: &TreePane, picture: &Picture, viewport: Viewport, area: Rect, canvas: &mut Canvas) {
    let inside = canvas.frame(area, &pane.title, &pane.status);
    let (columns, rows) = size(inside);
    let (focus_x, focus_y) = picture.focus;
    let (mut left, mut top) =
        (focus_x.saturating_sub(columns / 2), focus_y.saturating_sub(rows / 2));
    (left, top) = match viewport {
        Viewport::Panned => (
            canvas.panned(left, picture.width, columns),
            canvas.scrolled(top, picture.height, rows),
        ),
        Viewport::OnFocus => (
            left.min(picture.width.saturating_sub(columns)),
            top.min(picture.height.saturating_sub(rows)),
        ),
    };
    let (indent, lower) = (
        columns.saturating_sub(picture.width + 1) / 2,
        rows.saturating_sub(picture.full_height) / 2,
    );

    let is_dimmed = picture.is_crowded && pane.view.may_drop_weights;
    let weights = if is_dimmed { Tone::Faint } else { Tone::Plain };
    for piece in picture.pieces.iter().filter(|piece| (top..top + rows).contains(&piece.y)) {
        let (x, text) = within(&piece.text, piece.x, left..left + columns);
        let (at, cells) = ((indent + x - left, lower + piece.y - top), (width(&text), 1));
        let symbol = |node| pane.figure.symbol(node).map(Tone::Symbol);
        let (tone, node) = match piece.role {
            Role::Edge { lit: true } | Role::Digit { lit: true } => (Tone::Accent, None),
            Role::Edge { .. } | Role::Aside => (Tone::Faint, None),
            Role::Digit { .. } => (Tone::Plain, None),
            Role::Node { node, active: true } => (symbol(node).unwrap_or(Tone::Accent), Some(node)),
            Role::Node { node, .. } if pane.figure.has_children(node) => (weights, Some(node)),
            Role::Node { node, .. } => (symbol(node).unwrap_or(Tone::Plain), Some(node)),
            Role::Frame { node, active: true } => (Tone::Accent, Some(node)),
            Role::Frame { node, .. } => (symbol(node).unwrap_or(Tone::Faint), Some(node)),
            Role::Weight(node) => (weights, Some(node)),
            Role::Fold(node) => (Tone::Faint, Some(node)),
        };
        let lit = matches!(piece.role, Role::Node { active: true, .. });
        canvas.span(inside, at, Span { text, tone, lit });
        if let Some(node) = node {
            canvas.target(inside, at, cells, Target::Node(node));
        }
        if let (Role::Node { .. }, Tone::Symbol(_)) = (piece.role, tone) {
            canvas.embolden(inside, at, cells);
        }
    }

    let beyond = [
        (left > 0, "←"),
        (top > 0, "↑"),
        (top + rows < picture.height, "↓"),
        (left + columns < picture.width, "→"),
    ];
    let arrows: String =
        beyond.iter().filter(|(is_more, _)| *is_more).map(|(_, arrow)| *arrow).collect();
    let legend = match (arrows.is_empty(), picture.has_folds()) {
        (false, _) => Span::accent(format!("more {arrows}")),
        (true, true) => Span::faint("▾n: n hidden"),
        (true, false) => return,
    };
    let has_room = width(&pane.title) + width(&legend.text) + AROUND_LABELS <= columns;
    if has_room || !arrows.is_empty() {
        canvas.on_border(area, Corner::TopRight, legend);
    }
}

/// The part of a text, which starts at column `x`, that lies within `columns`, and where that
/// starts.
fn within(text: &str, mut x: usize, columns: std::ops::Range<usize>) -> (usize, String) {
    if columns.start <= x && x + width(text) <= columns.end {
        return (x, text.into());
    }
    let (mut start, mut part) = (None, String::new());
    for cluster in text.graphemes(true) {
        let end = x + width(cluster);
        if columns.start <= x && end <= columns.end {
            start.get_or_insert(x);
            part += cluster;
        }
        x = end;
    }
    (start.unwrap_or(columns.start), part)
}
