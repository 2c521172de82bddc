//! Placing nodes tidily, in the manner of Reingold and Tilford.
//!
//! Each subtree is laid out on its own, and has a *contour*: how far it reaches left and right on
//! each row. Siblings are pushed together until their contours nearly touch, and the parent is
//! centred over them.

use super::Label;
use super::outline::{Item, Outline};
use crate::text::width;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Rows {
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
    gap: isize,
    /// The least length of an edge, from its corner to the parent.
    arm: isize,
}

impl Style {
    pub(super) const SNUG: Self = Self { rows: Rows::Stacked, gap: 1, arm: 2 };
    pub(super) const COMPACT: Self = Self { rows: Rows::Inline, gap: 1, arm: 2 };
    pub(super) const GRAND: Self = Self { rows: Rows::Stacked, gap: 8, arm: 8 };
    pub(super) const ROOMY: Self = Self { rows: Rows::Stacked, gap: 2, arm: 3 };
    pub(super) const BARE: Self = Self { rows: Rows::Bare, gap: 2, arm: 3 };
    pub(super) const TIGHTEST: Self = Self { rows: Rows::Bare, gap: 1, arm: 2 };
    pub(super) const ALL: [Self; 7] = [
        Self { rows: Rows::Stacked, gap: 4, arm: 4 },
        Self::ROOMY,
        Self::SNUG,
        Self { rows: Rows::Inline, gap: 2, arm: 3 },
        Self::COMPACT,
        Self::BARE,
        Self::TIGHTEST,
    ];

    pub(super) fn shows_weights(self) -> bool {
        self.rows != Rows::Bare
    }

    /// Rows from a node to its children. Edges to more than two children leave no room for a
    /// label or digits among them, so they take a row more.
    pub(super) fn level_height(self, arity: usize) -> usize {
        1 + usize::from(self.rows == Rows::Stacked) + usize::from(arity > 2)
    }

    /// Rows from a node to its edges.
    pub(super) fn edge_row(self, arity: usize) -> usize {
        usize::from(self.rows == Rows::Stacked || arity > 2)
    }

    pub(super) fn levels_in(self, rows: usize, arity: usize) -> usize {
        rows.saturating_sub(2) / self.level_height(arity)
    }
}

/// The columns that a text takes when it is centred on column 0.
pub(super) fn reach(text: &str) -> (isize, isize) {
    let width = width(text).max(1) as isize;
    (-(width / 2), (width - 1) / 2)
}

impl Item {
    pub(super) fn title(&self, style: Style) -> String {
        match &self.label {
            Label::Inner(_) if !style.shows_weights() => "•".into(),
            Label::Inner(weight) => format!("({weight})"),
            Label::Leaf(name, _) => name.clone(),
        }
    }

    /// A bare fold has nothing to show but its mark, which then stands in the title's place.
    pub(super) fn is_bare_fold(&self, style: Style) -> bool {
        self.hidden.is_some() && !style.shows_weights()
    }

    /// What goes under the title when no children do.
    pub(super) fn subtitle(&self, style: Style) -> String {
        match (&self.label, self.hidden) {
            (_, Some(hidden)) => format!("▾{hidden}"),
            (Label::Leaf(_, weight), None) if style.shows_weights() => weight.clone(),
            _ => String::new(),
        }
    }
}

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

type Contour = Vec<(isize, isize)>;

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
                let title = (!item.is_bare_fold(style)).then(|| item.title(style));
                title
                    .into_iter()
                    .chain([item.subtitle(style)])
                    .filter(|text| !text.is_empty())
                    .map(|text| reach(&text))
                    .collect()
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
    let title = reach(&parent.title(style));
    let arm = style.arm + if style.rows == Rows::Inline && arity == 2 { -title.0 } else { 0 };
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
                Some(reach) => reach.1 = right + offset,
                None => joined.push((left + offset, right + offset)),
            }
        }
    }

    let middle = match last {
        0 if leans_right => -arm,
        0 => arm,
        _ => offsets[last] / 2,
    };
    offsets.iter_mut().for_each(|offset| *offset -= middle);
    let edges = (offsets[0].min(0), offsets[last].max(0));
    let mut contour = vec![edges; style.level_height(arity)];
    contour[0] = match (style.edge_row(arity), style.rows) {
        (0, Rows::Bare) => edges,
        (0, _) => (edges.0.min(title.0), edges.1.max(title.1)),
        _ => title,
    };
    contour.extend(joined.iter().map(|&(left, right)| (left - middle, right - middle)));
    contour
}
