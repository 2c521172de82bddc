//! Placing a forest that is being merged, so that the eye can follow it.
//!
//! Every leaf has a column of its own, all of one width, and a tree is as wide as its leaves. So a
//! join moves no other tree, and a tree that changes its place moves only those that it passes.

use super::outline::Outline;
use super::placement::Placement;
use super::style::{Style, centred};
use super::{Figure, Label};
use crate::huffman::NodeId;
use crate::support::text::width;

/// No screen has a column for each of more leaves than this.
const MOST_LEAVES: usize = 64;

/// What a forest will grow into. Room for it is set aside from the start.
#[derive(Clone, Debug)]
pub(crate) struct Growth {
    pub(super) leaves: usize,
    levels: usize,
    /// The widest label of each kind.
    leaf: Label,
    inner: Label,
    leaf_weight: usize,
}

/// A tree on its way from the front of the forest to its place.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Slide {
    pub(crate) root: NodeId,
    /// From 0 to 1.
    pub(crate) progress: f64,
}

impl Growth {
    /// For the tree under `root`. `None` if that has too many leaves.
    pub(crate) fn of(figure: &dyn Figure, root: NodeId) -> Option<Self> {
        let outline = Outline::whole(figure, &[root], 2 * MOST_LEAVES)?;
        let mut growth = Self {
            leaves: 0,
            levels: 0,
            leaf: Label::Leaf(String::new(), String::new()),
            inner: Label::Internal(String::new()),
            leaf_weight: 0,
        };
        for item in &outline.items {
            growth.leaves += usize::from(item.children.is_empty());
            growth.levels = growth.levels.max(item.depth);
            growth.make_room_for(&item.label);
        }
        Some(growth)
    }

    /// The same columns, for leaves that are not merged yet.
    pub(crate) fn unmerged(self) -> Self {
        Self { levels: 0, ..self }
    }

    fn make_room_for(&mut self, label: &Label) {
        let widest = match label {
            Label::Internal(_) => &mut self.inner,
            Label::Leaf(_, weight) => {
                self.leaf_weight = self.leaf_weight.max(width(weight));
                &mut self.leaf
            }
        };
        if Style::SNUG.node_width(label) > Style::SNUG.node_width(widest) {
            *widest = label.clone();
        }
    }

    /// A student's own merges may outgrow what was expected.
    pub(super) fn at_least(&self, outline: &Outline) -> Self {
        let mut growth = self.clone();
        for item in &outline.items {
            growth.levels = growth.levels.max(item.depth);
            growth.make_room_for(&item.label);
        }
        growth
    }

    pub(super) fn levels(&self) -> usize {
        self.levels
    }

    fn leaf_width(&self, style: Style) -> usize {
        style.node_width(&self.leaf).max(self.leaf_weight)
    }

    /// The columns from one leaf to the next. It is even, so that a parent has a middle column.
    fn pitch(&self, style: Style, arity: usize) -> usize {
        let (inner, arm) = (style.node_width(&self.inner), style.arm as usize);
        let for_parent = match style.is_inline(arity) {
            true if style.is_boxed() => inner + 2 * arm - 1,
            true => inner + 2 * arm - 2,
            false => (inner - 1).max(2 * arm),
        };
        (self.leaf_width(style) + style.gap as usize).max(for_parent).next_multiple_of(2)
    }

    /// The columns and rows of the finished tree. Column 0 is for the mark on an active leaf.
    pub(super) fn size(&self, style: Style, arity: usize) -> (usize, usize) {
        let columns = 1 + (self.leaves - 1) * self.pitch(style, arity) + self.leaf_width(style);
        (columns, self.levels * style.level_height(arity) + style.node_height() + 1)
    }
}

impl Placement {
    pub(super) fn in_columns(
        outline: &Outline,
        growth: &Growth,
        style: Style,
        slide: Option<Slide>,
    ) -> Self {
        let (items, arity) = (&outline.items, outline.arity);
        let pitch = growth.pitch(style, arity);

        let mut widths = vec![pitch; items.len()];
        for (index, item) in items.iter().enumerate().rev() {
            if !item.children.is_empty() {
                widths[index] = widths[item.children.clone()].iter().sum();
            }
        }

        let mut lefts = vec![0; items.len()];
        for (root, left) in root_lefts(outline, &widths, slide) {
            lefts[root] = left;
        }
        for (index, item) in items.iter().enumerate() {
            let mut left = lefts[index];
            for child in item.children.clone() {
                lefts[child] = left;
                left += widths[child];
            }
        }

        let first_leaf = 1 + centred(growth.leaf_width(style)).0.unsigned_abs();
        let mut middles = vec![0; items.len()];
        let mut places = vec![None; items.len()];
        let mut height = 0;
        for (index, item) in items.iter().enumerate().rev() {
            middles[index] = match &middles[item.children.clone()] {
                [first, .., last] => (first + last) / 2,
                _ => first_leaf + lefts[index],
            };
            let y = item.depth * style.level_height(arity);
            places[index] = Some((middles[index], y));
            height = height.max(y + style.node_height() + 1);
        }
        let width = growth.size(style, arity).0;
        Self { style, steps: usize::MAX, places, margins: Vec::new(), width, height }
    }
}

/// Each root's item, and the column that its tree starts at.
fn root_lefts(outline: &Outline, widths: &[usize], slide: Option<Slide>) -> Vec<(usize, usize)> {
    let mut lefts = Vec::new();
    let mut left = 0;
    for &(_, root) in &outline.roots {
        lefts.push((root, left));
        left += widths[root];
    }
    let Some(slide) = slide else { return lefts };
    let Some(place) = lefts.iter().position(|&(root, _)| outline.items[root].node == slide.root)
    else {
        return lefts;
    };
    let still_to_go = |columns: usize| ((1.0 - slide.progress) * columns as f64).round() as usize;
    let (moving, distance) = lefts[place];
    lefts[place].1 -= still_to_go(distance);
    for (_, passed) in &mut lefts[..place] {
        *passed += still_to_go(widths[moving]);
    }
    lefts
}
