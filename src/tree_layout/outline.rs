//! Choosing which nodes to show.
//!
//! An outline grows in *steps*, each of which unfolds one node or brings in one more tree of a
//! forest. The steps are in order of importance, so what fits is always some first few of them.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::style::{Extent, Style, centred};
use super::{Figure, Label, MOST_NODES};
use crate::huffman::NodeId;
use crate::support::text::width;

const NEVER: usize = usize::MAX;

pub(super) struct Item {
    pub(super) node: NodeId,
    pub(super) label: Label,
    /// On the edge that leads to it.
    pub(super) digit: Option<u8>,
    /// "▾7": what folding it hides, if it has children.
    pub(super) fold_mark: Option<String>,
    /// Indices of items, which always come after their parent.
    pub(super) children: std::ops::Range<usize>,
    pub(super) shown_at: usize,
    pub(super) opened_at: usize,
    pub(super) depth: usize,
}

impl Item {
    pub(super) fn extent(&self, style: Style) -> Extent {
        centred(style.node_width(&self.label))
    }

    /// A bare fold has nothing to show but its mark, which then stands in the node's place.
    pub(super) fn is_bare_fold(&self, style: Style) -> bool {
        self.fold_mark.is_some() && !style.shows_weights()
    }

    /// What goes under the node when no children do.
    pub(super) fn subtitle(&self, style: Style) -> &str {
        match (&self.label, &self.fold_mark) {
            (_, Some(mark)) => mark,
            (Label::Leaf(_, weight), None) if style.shows_weights() => weight,
            _ => "",
        }
    }

    /// The extent of each of its rows, when no children are shown.
    pub(super) fn closed_contour(&self, style: Style) -> impl Iterator<Item = Extent> {
        let rows = if self.is_bare_fold(style) { 0 } else { style.node_height() };
        let subtitle = Some(self.subtitle(style)).filter(|subtitle| !subtitle.is_empty());
        std::iter::repeat_n(self.extent(style), rows).chain(subtitle.map(width).map(centred))
    }
}

pub(super) struct Outline {
    pub(super) items: Vec<Item>,
    /// For each tree that is shown, its place in the forest and its item.
    pub(super) roots: Vec<(usize, usize)>,
    pub(super) forest_size: usize,
    /// Levels that are cut off above the top node.
    pub(super) levels_above: usize,
    pub(super) arity: usize,
    steps: usize,
    /// The item that the path leads to.
    focus: usize,
}

impl Outline {
    fn empty(figure: &dyn Figure, forest_size: usize) -> Self {
        Self {
            items: Vec::new(),
            roots: Vec::new(),
            forest_size,
            levels_above: 0,
            arity: figure.arity(),
            steps: 0,
            focus: 0,
        }
    }

    /// Everything, unless that is more than `most` nodes.
    pub(super) fn whole(figure: &dyn Figure, roots: &[NodeId], most: usize) -> Option<Self> {
        if roots.len() > most || roots.iter().any(|&root| figure.hidden(root) > most) {
            return None;
        }
        let mut outline = Self::empty(figure, roots.len());
        for (place, &root) in roots.iter().enumerate() {
            outline.add_root(figure, place, root);
        }
        let mut next = 0;
        while next < outline.items.len() && outline.items.len() <= most {
            outline.open(figure, next);
            next += 1;
        }
        (outline.items.len() <= most).then_some(outline)
    }

    /// Just `path`, the children of its last node, and the folded siblings on the way.
    pub(super) fn along(figure: &dyn Figure, roots: &[NodeId], path: &[NodeId]) -> Self {
        let place = roots.iter().position(|&root| root == path[0]);
        let mut outline = Self::empty(figure, if place.is_some() { roots.len() } else { 1 });
        outline.levels_above = figure.path(path[0]).len() - 1;
        outline.add_root(figure, place.unwrap_or(0), path[0]);
        for &node in path {
            outline.focus = outline.items.iter().rposition(|item| item.node == node).unwrap_or(0);
            outline.open(figure, outline.focus);
        }
        outline
    }

    /// Adds steps, nearest to what is already shown first, down to `levels` below the top,
    /// until there is surely more than `width` can hold.
    pub(super) fn grow(
        &mut self,
        figure: &dyn Figure,
        roots: &[NodeId],
        levels: usize,
        width: usize,
        style: Style,
    ) {
        #[derive(PartialEq, Eq, PartialOrd, Ord)]
        enum Step {
            Root(usize),
            Open(usize),
        }
        let (home, most) = (self.roots[0].0, MOST_NODES.min(width));
        let near = home.saturating_sub(most)..self.forest_size.min(home + most);
        // Two more trees of a forest are worth about as much as one more level.
        let neighbours = near
            .filter(|&place| place != home)
            .map(|place| (place.abs_diff(home).div_ceil(2), Step::Root(place)));
        let focus_depth = self.items[self.focus].depth;
        let siblings = self.items.iter().enumerate().map(|(index, item)| {
            (1 + focus_depth.saturating_sub(item.depth) / 3, Step::Open(index))
        });
        let mut waiting: BinaryHeap<_> = neighbours.chain(siblings).map(Reverse).collect();

        // No layout can be narrower than its roots.
        let mut least_width = 0;
        while self.items.len() < most
            && least_width <= width + style.between_trees()
            && let Some(Reverse((distance, step))) = waiting.pop()
        {
            let before = self.items.len();
            match step {
                Step::Root(place) => {
                    self.add_root(figure, place, roots[place]);
                    least_width +=
                        style.node_width(&self.items[before].label) + style.between_trees();
                }
                Step::Open(index) if self.items[index].depth < levels => self.open(figure, index),
                Step::Open(_) => {}
            }
            waiting.extend(
                (before..self.items.len()).map(|index| Reverse((distance + 1, Step::Open(index)))),
            );
        }
        self.roots.sort_unstable();
    }

    pub(super) fn steps(&self) -> usize {
        self.steps
    }

    pub(super) fn rows_above(&self) -> usize {
        usize::from(self.levels_above > 0)
    }

    fn add_root(&mut self, figure: &dyn Figure, place: usize, node: NodeId) {
        self.roots.push((place, self.items.len()));
        self.add(figure, node, None, 0);
        self.steps += 1;
    }

    fn open(&mut self, figure: &dyn Figure, index: usize) {
        let Item { node, depth, fold_mark: Some(_), opened_at: NEVER, .. } = self.items[index]
        else {
            return;
        };
        let first = self.items.len();
        for edge in figure.edges(node) {
            self.add(figure, edge.node, edge.digit, depth + 1);
        }
        self.items[index].children = first..self.items.len();
        self.items[index].opened_at = self.steps;
        self.steps += 1;
    }

    fn add(&mut self, figure: &dyn Figure, node: NodeId, digit: Option<u8>, depth: usize) {
        let label = figure.label(node);
        let fold_mark = figure.has_children(node).then(|| format!("▾{}", figure.hidden(node)));
        self.items.push(Item {
            node,
            label,
            digit,
            fold_mark,
            children: 0..0,
            shown_at: self.steps,
            opened_at: NEVER,
            depth,
        });
    }
}
