//! Showing the part of a figure that is near its focus, when the whole does not fit.
//!
//! It starts from the path to the focus, in the tightest style. Then it tries to unfold each node
//! and to add each tree, nearest first, and keeps every step that fits.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::outline::Outline;
use super::paint::paint;
use super::placement::Placement;
use super::shape::Shape;
use super::style::Style;
use super::{Figure, MOST_NODES, Picture, Size, View};
use crate::huffman::NodeId;

/// Two more trees of a forest are worth about as much as one more level.
const TREES_PER_LEVEL: usize = 2;
/// Of the folds beside the path, those this many levels further up wait one more turn.
const LEVELS_PER_TURN: usize = 3;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Addition {
    TreeAfter,
    TreeBefore,
    ChildrenOf(usize),
}

struct Folding<'a> {
    figure: &'a dyn Figure,
    style: Style,
    room: Size,
    outline: Outline,
    shapes: Vec<Shape>,
}

pub(super) fn folded(figure: &dyn Figure, view: &View, room: Size) -> Picture {
    let Some(&focus) = view.active.first().or(view.roots.first()) else {
        return Picture::default();
    };
    let style = view.style_for_folding();
    let start = |path: &[NodeId]| {
        let outline = Outline::along(figure, &view.roots, path);
        Folding { figure, style, room, shapes: Shape::all(&outline, style), outline }
    };

    // From best to worst: the whole way to where the focus is heading, the way to the focus, and
    // then less and less of its top.
    let (to_goal, to_focus) = (figure.path(view.heading.unwrap_or(focus)), figure.path(focus));
    let cuts = (0..to_focus.len()).map(|cut| &to_focus[cut..]);
    let paths = [&to_goal[..]].into_iter().chain(cuts).filter(|path| path.len() <= room.rows);
    let mut folding = paths.map(start).find(Folding::fits).unwrap_or_else(|| start(&[focus]));

    folding.fill(&view.roots);
    paint(&folding.outline, &folding.shapes, &folding.placement(), view)
}

impl Folding<'_> {
    fn placement(&self) -> Placement {
        Placement::flowing(&self.outline, &self.shapes, self.style, self.room.columns)
    }

    fn fits(&self) -> bool {
        self.placement().size.fits_in(self.room)
    }

    fn fill(&mut self, roots: &[NodeId]) {
        let (deepest, home) = (self.outline.levels(), self.outline.trees_before);
        let mut waiting = BinaryHeap::new();
        waiting.extend([Addition::TreeAfter, Addition::TreeBefore].map(|it| Reverse((1, it))));
        for (index, node) in self.outline.nodes.iter().enumerate() {
            let turn = 1 + (deepest - node.depth) / LEVELS_PER_TURN;
            waiting.push(Reverse((turn, Addition::ChildrenOf(index))));
        }

        while self.outline.nodes.len() < MOST_NODES
            && let Some(Reverse((turn, addition))) = waiting.pop()
        {
            let known = self.outline.nodes.len();
            if let Addition::ChildrenOf(index) = addition {
                self.try_unfolding(index);
            } else if let Some(place) = self.try_tree(roots, addition == Addition::TreeBefore) {
                waiting.push(Reverse((1 + place.abs_diff(home) / TREES_PER_LEVEL, addition)));
            }
            let added = known..self.outline.nodes.len();
            waiting.extend(added.map(|index| Reverse((turn + 1, Addition::ChildrenOf(index)))));
        }
    }

    /// Adds the next tree on one side if there is one and it fits, and returns its place.
    fn try_tree(&mut self, roots: &[NodeId], is_before: bool) -> Option<usize> {
        let outline = &mut self.outline;
        let (before, after) = (outline.trees_before, outline.trees_after);
        let place = match is_before {
            true => before.checked_sub(1)?,
            false => roots.len() - 1 - after.checked_sub(1)?,
        };
        let root = outline.add(self.figure, roots[place], None, None);
        self.shapes.push(Shape::of(outline, root, self.style, &[]));
        if is_before {
            outline.trees_before -= 1;
            outline.roots.push_front(root);
        } else {
            outline.trees_after -= 1;
            outline.roots.push_back(root);
        }
        if self.fits() {
            return Some(place);
        }
        (self.outline.trees_before, self.outline.trees_after) = (before, after);
        self.outline.roots.retain(|&other| other != root);
        self.outline.nodes.pop();
        self.shapes.pop();
        None
    }

    fn try_unfolding(&mut self, index: usize) {
        if self.outline.nodes[index].folded.is_none() {
            return;
        }
        self.outline.unfold(self.figure, index);
        for child in self.outline.nodes[index].children.clone() {
            self.shapes.push(Shape::of(&self.outline, child, self.style, &[]));
        }
        // Only the shapes on the way up to the root change.
        let mut replaced = Vec::new();
        for above in std::iter::successors(Some(index), |&node| self.outline.nodes[node].parent) {
            let shape = Shape::of(&self.outline, above, self.style, &self.shapes);
            replaced.push((above, std::mem::replace(&mut self.shapes[above], shape)));
        }
        if !self.fits() {
            self.outline.fold_again(self.figure, index);
            self.shapes.truncate(self.outline.nodes.len());
            for (above, shape) in replaced {
                self.shapes[above] = shape;
            }
        }
    }
}
