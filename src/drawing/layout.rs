//! Placing nodes tidily, in the manner of Reingold and Tilford.
//!
//! Each subtree is laid out on its own, and has a *contour*: how far it reaches left and right on
//! each row. Siblings are pushed together until their contours nearly touch, and the parent is
//! centred over them.

use super::outline::{Item, Outline};
use super::style::{Extent, Style};
use crate::text::width;

pub(super) struct Layout {
    pub(super) style: Style,
    pub(super) steps: usize,
    /// Column and row of each item that is shown.
    pub(super) places: Vec<Option<(usize, usize)>>,
    /// Marks for the trees of a forest that are left out, with their columns.
    pub(super) margins: Vec<(usize, String)>,
    pub(super) width: usize,
    pub(super) height: usize,
}

type Contour = Vec<Extent>;

impl Layout {
    /// Lays out the first `steps` steps of an outline.
    pub(super) fn of(outline: &Outline, steps: usize, style: Style) -> Self {
        let items = &outline.items;
        let mut contours = vec![Contour::new(); items.len()];
        let mut offsets = vec![0; items.len()];
        for (index, item) in
            items.iter().enumerate().rev().filter(|(_, item)| item.shown_at < steps)
        {
            contours[index] = if item.opened_at < steps {
                let below: Vec<_> = item
                    .children
                    .clone()
                    .map(|child| std::mem::take(&mut contours[child]))
                    .collect();
                let leans_right = items[item.children.start].digit.is_some_and(|digit| digit > 0);
                arrange(
                    item,
                    below,
                    &mut offsets[item.children.clone()],
                    leans_right,
                    style,
                    outline.arity,
                )
            } else {
                item.closed_contour(style)
            };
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
        let between = style.gap as usize + 1;
        layout.add_margin(
            roots.first().map_or(0, |root| root.0),
            |trees| format!("‹{trees}"),
            between,
        );
        for &&(_, root) in &roots {
            let (left, right) =
                contours[root].iter().fold((0, 0), |all, row| (row.0.min(all.0), row.1.max(all.1)));
            layout.places[root] = Some((layout.width + left.unsigned_abs(), outline.rows_above()));
            layout.width += (right - left + 1) as usize + between;
            layout.height = layout.height.max(outline.rows_above() + contours[root].len());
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

/// Sets each child's offset from its parent, and returns the contour of them all together.
fn arrange(
    parent: &Item,
    children: Vec<Contour>,
    offsets: &mut [isize],
    leans_right: bool,
    style: Style,
    arity: usize,
) -> Contour {
    let own = parent.extent(style);
    let arm = style.arm + if style.is_inline(arity) { -own.0 } else { 0 };
    let last = children.len() - 1;

    let mut joined = Contour::new();
    for (place, child) in children.iter().enumerate() {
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

    let middle = match last {
        0 if leans_right => -arm,
        0 => arm,
        _ => offsets[last] / 2,
    };
    for offset in offsets.iter_mut() {
        *offset -= middle;
    }
    let edges = (offsets[0].min(0), offsets[last].max(0));
    let mut contour = vec![edges; style.level_height(arity)];
    contour[..style.edge_row(arity)].fill(own);
    if style.is_inline(arity) {
        contour[style.edge_row(arity)..].fill((edges.0.min(own.0), edges.1.max(own.1)));
    }
    contour.extend(joined.iter().map(|&(left, right)| (left - middle, right - middle)));
    contour
}
