//! Where each tree of a forest stands, and so where each node does.

use super::outline::Outline;
use super::shape::Shape;
use super::style::Style;
use super::{Size, Slide};
use crate::support::text::width;

/// A column and a row.
pub(super) type Place = (usize, usize);

/// Column 0 is kept free for the pointer before an active leaf.
pub(super) const FIRST_COLUMN: usize = 1;

pub(super) struct Placement {
    pub(super) style: Style,
    /// The rows that are added to each edge.
    pub(super) stretch: usize,
    /// The top left corner of each tree.
    pub(super) corners: Vec<Place>,
    /// "‹9" and "9›", for the trees that are left out.
    pub(super) left_out: Vec<(Place, String)>,
    pub(super) size: Size,
}

impl Placement {
    /// The trees from left to right. Like words, they go on in a further row after `columns`.
    pub(super) fn flowing(
        outline: &Outline,
        shapes: &[Shape],
        style: Style,
        columns: usize,
    ) -> Self {
        let mut size = Size { columns: 0, rows: usize::from(outline.levels_above > 0) };
        let (mut x, mut y) = (FIRST_COLUMN, size.rows);
        let mut place = |width: usize, height: usize, advance: usize| {
            if x > FIRST_COLUMN && width > columns.saturating_sub(x) {
                (x, y) = (FIRST_COLUMN, size.rows + 1);
            }
            size = Size { columns: size.columns.max(x + width), rows: size.rows.max(y + height) };
            x += advance;
            (x - advance, y)
        };

        let mut left_out = Vec::new();
        if outline.trees_before > 0 {
            let mark = format!("‹{}", outline.trees_before);
            left_out.push((place(width(&mark), 1, width(&mark) + 2), mark));
        }
        let mut corners = Vec::with_capacity(outline.roots.len());
        for shape in outline.roots.iter().map(|&root| &shapes[root]) {
            let width = shape.bounds.width();
            corners.push(place(width, shape.height, width + style.gap as usize + 1));
        }
        if outline.trees_after > 0 {
            let mark = format!("{}›", outline.trees_after);
            left_out.push((place(width(&mark), 1, 0), mark));
        }
        Self { style, stretch: 0, corners, left_out, size }
    }

    /// The trees in one row of `columns`, which each of `leaves` leaves has an equal share of. So a
    /// join moves no other tree, and a tree that changes its place moves only those that it passes.
    pub(super) fn shared_out(
        outline: &Outline,
        shapes: &[Shape],
        style: Style,
        (leaves, columns): (usize, usize),
        slide: Option<Slide>,
    ) -> Option<Self> {
        let mut trees: Vec<_> = outline.roots.iter().map(|&root| &shapes[root]).collect();
        let rows = trees.iter().map(|tree| tree.height).max().unwrap_or(0);
        let mut lefts = share_out(&trees, style, leaves, columns)?;

        if let Some(Slide { root, progress }) = slide
            && let Some(place) = outline.roots.iter().position(|&at| outline.nodes[at].node == root)
        {
            trees[..=place].rotate_right(1);
            let mut starts = share_out(&trees, style, leaves, columns).unwrap_or(lefts.clone());
            starts[..=place].rotate_left(1);
            for (left, start) in lefts.iter_mut().zip(starts) {
                *left = (start as f64 + progress * (*left as f64 - start as f64)).round() as usize;
            }
        }
        let corners = lefts.into_iter().map(|left| (left, 0)).collect();
        Some(Self {
            style,
            stretch: 0,
            corners,
            left_out: Vec::new(),
            size: Size { columns, rows },
        })
    }

    pub(super) fn stretched(mut self, stretch: usize, levels: usize) -> Self {
        self.stretch = stretch;
        self.size.rows += stretch * levels;
        self
    }

    /// The middle column and the first row of each node.
    pub(super) fn places(&self, outline: &Outline, shapes: &[Shape]) -> Vec<Place> {
        let mut places = vec![(0, 0); outline.nodes.len()];
        for (&root, &(left, top)) in outline.roots.iter().zip(&self.corners) {
            places[root] = (left + shapes[root].bounds.left.unsigned_abs(), top);
        }
        let level = self.style.level_height(outline.arity) + self.stretch;
        for (index, node) in outline.nodes.iter().enumerate() {
            let (x, y) = places[index];
            for (child, &offset) in node.children.clone().zip(&shapes[index].offsets) {
                places[child] = (x.saturating_add_signed(offset), y + level);
            }
        }
        places
    }
}

/// The first column of each tree. It stands in the middle of its share, unless it is too wide for
/// that and has to push its neighbours aside. `None` if they do not fit.
fn share_out(trees: &[&Shape], style: Style, leaves: usize, columns: usize) -> Option<Vec<usize>> {
    let share = columns.checked_sub(FIRST_COLUMN)? as f64 / leaves as f64;
    let (mut lefts, mut leaves_before, mut free) = (Vec::new(), 0, FIRST_COLUMN);
    for tree in trees {
        let middle = share * (leaves_before as f64 + tree.leaves as f64 / 2.0);
        let wanted = FIRST_COLUMN + (middle - tree.bounds.width() as f64 / 2.0).round() as usize;
        let left = wanted.max(free);
        lefts.push(left);
        (leaves_before, free) = (leaves_before + tree.leaves, left + tree.width_in_forest(style));
    }
    let mut next: Option<usize> = None;
    for (left, tree) in lefts.iter_mut().zip(trees).rev() {
        let latest = match next {
            None => columns.checked_sub(tree.bounds.width())?,
            Some(next) => next.checked_sub(tree.width_in_forest(style))?,
        };
        *left = latest.min(*left);
        next = Some(*left);
    }
    next.is_none_or(|first| first >= FIRST_COLUMN).then_some(lefts)
}
