//! Placing nodes tidily, in the manner of Reingold and Tilford.
//!
//! Each subtree is laid out on its own, and has a *contour*: how far it reaches left and right on
//! each row. Siblings are pushed together until their contours nearly touch, and the parent is
//! centred over them.

use std::ops::Range;

use super::outline::{Item, Outline};
use super::style::{Extent, Style};
use crate::support::text::width;

pub(super) struct Placement {
    pub(super) style: Style,
    pub(super) steps: usize,
    /// Column and row of each item that is shown.
    pub(super) places: Vec<Option<(usize, usize)>>,
    /// Marks for the trees of a forest that are left out, with their columns.
    pub(super) margins: Vec<(usize, String)>,
    pub(super) width: usize,
    pub(super) height: usize,
}

/// The contour of each item. They share one list, since a frame tries dozens of layouts.
struct Contours {
    rows: Vec<Extent>,
    /// Where each item's rows are.
    places: Vec<Range<usize>>,
}

impl Contours {
    fn of(&self, item: usize) -> &[Extent] {
        &self.rows[self.places[item].clone()]
    }

    fn set(&mut self, item: usize, contour: &[Extent]) {
        self.places[item] = self.rows.len()..self.rows.len() + contour.len();
        self.rows.extend(contour);
    }
}

impl Placement {
    /// Lays out the first `steps` steps of an outline.
    pub(super) fn of(outline: &Outline, steps: usize, style: Style) -> Self {
        let items = &outline.items;
        let mut contours = Contours { rows: Vec::new(), places: vec![0..0; items.len()] };
        let (mut offsets, mut contour) = (vec![0; items.len()], Vec::new());
        for (index, item) in
            items.iter().enumerate().rev().filter(|(_, item)| item.shown_at < steps)
        {
            contour.clear();
            if item.opened_at < steps {
                let offsets = &mut offsets[item.children.clone()];
                arrange(item, outline, style, &contours, offsets, &mut contour);
            } else {
                contour.extend(item.closed_contour(style));
            }
            contours.set(index, &contour);
        }

        // Column 0 is kept free for the mark on an active leaf.
        let mut layout = Self {
            style,
            steps,
            places: vec![None; items.len()],
            margins: Vec::new(),
            width: 1,
            height: 0,
        };
        let roots: Vec<_> =
            outline.roots.iter().filter(|&&(_, root)| items[root].shown_at < steps).collect();
        let between = style.between_trees();
        layout.add_margin(
            roots.first().map_or(0, |root| root.0),
            |trees| format!("‹{trees}"),
            between,
        );
        for &&(_, root) in &roots {
            let (left, right) = contours
                .of(root)
                .iter()
                .fold((0, 0), |all, row| (row.0.min(all.0), row.1.max(all.1)));
            layout.places[root] = Some((layout.width + left.unsigned_abs(), outline.rows_above()));
            layout.width += (right - left + 1) as usize + between;
            layout.height = layout.height.max(outline.rows_above() + contours.of(root).len());
        }
        layout.add_margin(
            roots.last().map_or(0, |root| outline.forest_size - 1 - root.0),
            |trees| format!("{trees}›"),
            between,
        );
        layout.width = layout.width.saturating_sub(between);

        for (index, item) in items.iter().enumerate().filter(|(_, item)| item.opened_at < steps) {
            for child in item.children.clone() {
                let below = |(x, y): (usize, usize)| {
                    (x.saturating_add_signed(offsets[child]), y + style.level_height(outline.arity))
                };
                layout.places[child] = layout.places[index].map(below);
            }
        }
        layout
    }

    /// Lengthens the edges by `rows` in all, over a tree of so many `levels`. Where they cannot
    /// be shared evenly, the upper levels get more.
    pub(super) fn stretch(&mut self, outline: &Outline, rows: usize, levels: usize) {
        if levels == 0 {
            return;
        }
        let added_above = |depth: usize| depth * (rows / levels) + depth.min(rows % levels);
        for (item, place) in outline.items.iter().zip(&mut self.places) {
            if let Some((_, y)) = place {
                *y += added_above(item.depth);
            }
        }
        self.height += added_above(self.levels(outline));
    }

    /// The depth of the deepest node that is shown.
    pub(super) fn levels(&self, outline: &Outline) -> usize {
        let shown = outline.items.iter().zip(&self.places).filter(|(_, place)| place.is_some());
        shown.map(|(item, _)| item.depth).max().unwrap_or(0)
    }

    /// How many trees of the forest are left out at the right.
    pub(super) fn trees_after(&self, outline: &Outline) -> usize {
        let last = outline.roots.iter().rfind(|&&(_, root)| self.places[root].is_some());
        last.map_or(0, |(place, _)| outline.forest_size - 1 - place)
    }

    fn add_margin(&mut self, trees: usize, mark: impl Fn(usize) -> String, between: usize) {
        if trees > 0 {
            self.margins.push((self.width, mark(trees)));
            self.width += width(&mark(trees)) + between;
        }
    }

    pub(super) fn fits(&self, width: usize, height: usize) -> bool {
        self.width <= width && self.height <= height
    }
}

/// Sets each child's offset from its parent, and fills `joined` with the contour of them all.
fn arrange(
    parent: &Item,
    outline: &Outline,
    style: Style,
    contours: &Contours,
    offsets: &mut [isize],
    joined: &mut Vec<Extent>,
) {
    let (own, arity) = (parent.extent(style), outline.arity);
    let arm = style.arm + if style.is_inline(arity) { -own.0 } else { 0 };
    let last = parent.children.len() - 1;

    for (place, child) in parent.children.clone().map(|child| contours.of(child)).enumerate() {
        let clear =
            joined.iter().zip(child).map(|(left, right)| left.1 - right.0 + 1 + style.gap).max();
        let mut offset = clear.map_or(0, |clear| {
            clear.max(offsets[place - 1] + if arity == 2 { 2 * arm } else { 2 })
        });
        // An even span has a middle column for the parent.
        offset += if place == last { offset % 2 } else { 0 };
        offsets[place] = offset;
        for (row, &(left, right)) in child.iter().enumerate() {
            match joined.get_mut(row) {
                Some(extent) => extent.1 = right + offset,
                None => joined.push((left + offset, right + offset)),
            }
        }
    }

    let leans_right = outline.items[parent.children.start].digit.is_some_and(|digit| digit > 0);
    let middle = match last {
        0 if leans_right => -arm,
        0 => arm,
        _ => offsets[last] / 2,
    };
    for offset in offsets.iter_mut() {
        *offset -= middle;
    }
    for (left, right) in joined.iter_mut() {
        (*left, *right) = (*left - middle, *right - middle);
    }
    let mut edges = (offsets[0].min(0), offsets[last].max(0));
    if style.is_inline(arity) {
        edges = (edges.0.min(own.0), edges.1.max(own.1));
    }
    for row in 0..style.level_height(arity) {
        joined.insert(row, if row < style.edge_row(arity) { own } else { edges });
    }
}
