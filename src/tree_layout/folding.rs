//! Showing the part of a figure that is near its focus, when the whole does not fit.

use super::outline::Outline;
use super::paint::paint;
use super::placement::Placement;
use super::style::Style;
use super::{Figure, Picture, View};
use crate::huffman::NodeId;

/// Rows added to each edge of a folded tree, at most.
const MOST_STRETCH: usize = 3;
/// A further row of trees shows each root with its children.
const SHELF_ROWS: usize = 4;

pub(super) fn folded(figure: &dyn Figure, view: &View, width: usize, height: usize) -> Picture {
    if view.roots.is_empty() {
        return Picture::default();
    }
    // It is the width that folds a figure, so there are often rows to spare. A tree takes them by
    // longer edges, and a forest goes on below.
    let (mut outline, mut layout) = fold(figure, &view.roots, view, width, height);
    if view.roots.len() == 1 {
        let levels = layout.levels(&outline);
        let spare = height.saturating_sub(layout.height).min(MOST_STRETCH * levels);
        layout.stretch(&outline, spare, levels);
    }
    let mut picture = Picture { full_height: height, ..Picture::default() };
    let (mut shelf, unmarked) = (view, View::default());
    loop {
        let top = if picture.height == 0 { 0 } else { picture.height + 1 };
        let left_out = layout.trees_after(&outline);
        let goes_on = left_out > 0 && top + layout.height + 1 + SHELF_ROWS <= height;
        if goes_on {
            layout.margins.pop();
        }
        picture.add_below(paint(&outline, &layout, shelf), top);
        if !goes_on {
            return picture;
        }
        shelf = &unmarked;
        let rest = &view.roots[view.roots.len() - left_out..];
        (outline, layout) = fold(figure, rest, shelf, width, SHELF_ROWS);
    }
}

/// As much of the trees at `roots` as fits, around the focus.
pub(super) fn fold(
    figure: &dyn Figure,
    roots: &[NodeId],
    view: &View,
    width: usize,
    height: usize,
) -> (Outline, Placement) {
    let focus = view.active.first().copied().unwrap_or(roots[0]);
    let to_focus = figure.path(focus);
    let to_goal = view.heading.map_or_else(|| to_focus.clone(), |goal| figure.path(goal));

    // The choices from best to worst: the whole path, then less and less of its top.
    let [roomy, tight] = if view.may_drop_weights {
        [Style::BARE, Style::TIGHTEST]
    } else {
        [Style::SNUG, Style::COMPACT]
    };
    let cuts = (to_focus.len().saturating_sub(height)..to_focus.len())
        .map(|cut| (&to_focus[cut..], tight));
    let mut choices = [(&to_goal[..], roomy), (&to_goal[..], tight)].into_iter().chain(cuts);
    let fits =
        |outline: &Outline, steps, style| Placement::of(outline, steps, style).fits(width, height);
    let (mut outline, style) = choices
        .find_map(|(path, style)| {
            let outline = (path.len() <= height).then(|| Outline::along(figure, roots, path))?;
            fits(&outline, usize::MAX, style).then_some((outline, style))
        })
        .unwrap_or_else(|| (Outline::along(figure, roots, &[focus]), tight));

    let needed = outline.steps();
    let levels = style.levels_in(height.saturating_sub(outline.rows_above()), figure.arity());
    outline.grow(figure, roots, levels, width, style);
    let spare: Vec<_> = (needed + 1..=outline.steps()).collect();
    let steps = needed + spare.partition_point(|&steps| fits(&outline, steps, style));
    let layout = Placement::of(&outline, steps, style);
    (outline, layout)
}
