//! The shape of each subtree, in the manner of Reingold and Tilford.
//!
//! A subtree is laid out on its own, and has a *contour*: the columns that it claims on each row.
//! Siblings are pushed together until their contours meet, and the parent is centred over them.
//! So a subtree has the same shape wherever it stands, and whatever it is joined to later.

use super::Label;
use super::outline::{Outline, OutlineNode};
use super::style::{Extent, NodeStyle, Style};
use crate::support::text::width;

/// The columns, and the rows, that a box adds to its text.
const BORDERS: usize = 2;
/// From a node to the corner of its edge, with a digit between them.
const ARM: isize = 2;

#[derive(Clone, Debug, Default)]
pub(super) struct Shape {
    /// What is drawn on its first row, and on any row.
    top: Extent,
    pub(super) bounds: Extent,
    pub(super) height: usize,
    pub(super) leaves: usize,
    /// The column of each child.
    pub(super) offsets: Vec<isize>,
    contour: Vec<Claim>,
}

/// The columns of one row that no other node may take, and those that no cousin may.
#[derive(Clone, Copy, Debug)]
struct Claim {
    from_all: Extent,
    from_cousins: Extent,
}

impl Claim {
    fn of(extent: Extent) -> Self {
        Self { from_all: extent, from_cousins: extent }
    }

    fn shifted(self, by: isize) -> Self {
        Self { from_all: self.from_all.shifted(by), from_cousins: self.from_cousins.shifted(by) }
    }

    fn add(&mut self, other: Self) {
        self.from_all = self.from_all.union(other.from_all);
        self.from_cousins = self.from_cousins.union(other.from_cousins);
    }
}

impl Shape {
    /// One for each node of the outline.
    pub(super) fn all(outline: &Outline, style: Style) -> Vec<Self> {
        let mut shapes = vec![Self::default(); outline.nodes.len()];
        for index in (0..shapes.len()).rev() {
            shapes[index] = Self::of(outline, index, style, &shapes);
        }
        shapes
    }

    /// `shapes` must hold those of its children.
    pub(super) fn of(outline: &Outline, index: usize, style: Style, shapes: &[Self]) -> Self {
        let node = &outline.nodes[index];
        if node.children.is_empty() {
            return Self::of_leaf(node, style);
        }
        let (children, arity) = (&shapes[node.children.clone()], outline.arity);
        let label = label_extent(node, style, arity);
        let arm =
            if arity == 2 && style.form == NodeStyle::Inline { ARM - label.left } else { ARM };
        let least_span = match style.form {
            NodeStyle::Inline if arity == 2 => 2 * arm,
            NodeStyle::Slim if arity == 2 => label.width() as isize + 1,
            _ => 0,
        };

        let (mut offsets, mut below) = side_by_side(children, style, least_span);
        let leans_right = outline.nodes[node.children.start].digit.is_some_and(|digit| digit > 0);
        let middle = match offsets[..] {
            [_, .., last] => last / 2 + if label.width().is_multiple_of(2) { last % 2 } else { 0 },
            _ if leans_right => -arm - label.right,
            _ => arm + label.right,
        };
        keep_cousins_away(children, &offsets, style, &mut below[0]);
        for offset in &mut offsets {
            *offset -= middle;
        }

        let edges = label.union(Extent { left: offsets[0], right: offsets[offsets.len() - 1] });
        let top = if style.is_inline(arity) { edges } else { label };
        let level = style.level_height(arity);
        let own = (0..level).map(|row| with_margins(if row == 0 { top } else { edges }, style));
        let placed = children.iter().zip(&offsets);
        Self {
            top,
            bounds: placed.map(|(child, &x)| child.bounds.shifted(x)).fold(edges, Extent::union),
            height: level + children.iter().map(|child| child.height).max().unwrap_or(0),
            leaves: children.iter().map(|child| child.leaves).sum(),
            contour: own.chain(below.iter().map(|row| row.shifted(-middle))).collect(),
            offsets,
        }
    }

    /// A folded node counts as a leaf.
    fn of_leaf(node: &OutlineNode, style: Style) -> Self {
        let [upper, lower] = node.lines(style);
        let mut columns = width(&upper).max(width(&lower));
        let mut height = 1 + usize::from(!lower.is_empty());
        if node.has_box(style) {
            // The symbol has a blank on each side, so that it can be lit as a block.
            (columns, height) = (columns.max(width(&upper) + 2) + BORDERS, height + BORDERS);
        }
        let extent = Extent::centred(columns);
        // Its first row gets its margins from its parent. It claims the row under it too, so that
        // no other node's edge seems to hang from it.
        let mut contour = vec![Claim::of(extent); height + 1];
        contour[1..height].fill(with_margins(extent, style));
        Self { top: extent, bounds: extent, height, leaves: 1, offsets: Vec::new(), contour }
    }

    fn is_leaf(&self) -> bool {
        self.offsets.is_empty()
    }

    /// The columns from the start of this tree to the start of the next in a forest.
    pub(super) fn width_in_forest(&self, style: Style) -> usize {
        self.bounds.width() + style.gap as usize + usize::from(!self.is_leaf())
    }
}

/// The columns that are kept for the label of a node that has children.
fn label_extent(node: &OutlineNode, style: Style, arity: usize) -> Extent {
    let (Label::Internal(text) | Label::Leaf(text, _)) = &node.label;
    Extent::centred(match style.form {
        NodeStyle::Bare => 1,
        NodeStyle::Slim if arity == 2 => width(text),
        _ => width(text) + "()".len(),
    })
}

/// Each of two cousins claims its part of the gap between them.
fn with_margins(extent: Extent, style: Style) -> Claim {
    Claim::of(extent.widened(style.cousin_gap / 2, style.cousin_gap - style.cousin_gap / 2))
}

/// The column of each child, counted from the first, and the contour of them all.
fn side_by_side(children: &[Shape], style: Style, least_span: isize) -> (Vec<isize>, Vec<Claim>) {
    let rows = children.iter().map(|child| child.contour.len()).max().unwrap_or(0);
    let (mut offsets, mut joined) = (Vec::with_capacity(children.len()), Vec::with_capacity(rows));
    offsets.push(0);
    joined.extend_from_slice(&children[0].contour);
    for (place, child) in children.iter().enumerate().skip(1) {
        let sibling = &children[place - 1];
        let after_sibling = offsets[place - 1] + sibling.top.right + 1 + style.gap;
        let is_pair = sibling.is_leaf() && child.is_leaf();
        let rows =
            joined.iter().zip(&child.contour).skip(if is_pair { sibling.contour.len() } else { 0 });
        let has_cousins = !child.is_leaf() && !children[..place].iter().all(Shape::is_leaf);
        let extent = |claim: &Claim| if has_cousins { claim.from_cousins } else { claim.from_all };
        let clear = rows.map(|(left, right)| extent(left).right + 1 - extent(right).left);
        let mut offset = clear.fold(after_sibling - child.top.left, isize::max).max(least_span);
        // An even span has a middle column for the parent. The tightest styles cannot afford it.
        if place + 1 == children.len() && !style.is_tight() {
            offset += offset % 2;
        }
        for (row, claim) in child.contour.iter().map(|row| row.shifted(offset)).enumerate() {
            match joined.get_mut(row) {
                Some(so_far) => so_far.add(claim),
                None => joined.push(claim),
            }
        }
        offsets.push(offset);
    }
    (offsets, joined)
}

/// Gives the first row of the outer leaves its margins. A leaf that is far from its sibling keeps
/// its cousins further away still.
fn keep_cousins_away(children: &[Shape], offsets: &[isize], style: Style, row: &mut Claim) {
    let top = |place: usize| children[place].top.shifted(offsets[place]);
    let excess_before = |place| top(place).left - top(place - 1).right - 1 - style.gap;
    let mut excesses = (1..children.len()).map(excess_before);
    let first = excesses.next().unwrap_or(0);
    let (last, end) = (excesses.next_back().unwrap_or(first), children.len() - 1);
    for (place, left, right) in [(0, first, 0), (end, 0, last)] {
        if children[place].is_leaf() {
            let claim = with_margins(top(place), style);
            row.add(Claim { from_cousins: claim.from_all.widened(left, right), ..claim });
        }
    }
}
