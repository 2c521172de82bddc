//! An array of keys, drawn as the binary heap that it stands for.

use crate::huffman::NodeId;
use crate::practice::questions::HeapStep;
use crate::tree_layout::{Edge, Figure, Label, View};
use crate::views::scene::{Cell, Scene, Span, Tape, TreePane};

pub(crate) fn tree<'a>(title: &str, keys: Vec<usize>) -> TreePane<'a> {
    TreePane::new(title, HeapFigure(keys), View::of(0))
}

pub(super) fn scene(HeapStep { array, lit, text }: &HeapStep) -> Scene<'_> {
    let cell = |slot: usize| Cell::of(Span::plain(array[slot]).lit(lit.contains(&slot)));
    let keys = Tape { gap: 2, ..Tape::new("The array", array.len(), cell) };
    let mut heap = tree("The same keys as a tree", array.clone()).growing();
    heap.view.active = lit.clone();
    Scene::new(heap, text.as_str()).top(keys)
}

struct HeapFigure(Vec<usize>);

impl Figure for HeapFigure {
    fn edges(&self, slot: NodeId) -> Vec<Edge> {
        let children = [2 * slot + 1, 2 * slot + 2].into_iter().filter(|&at| at < self.0.len());
        children.map(|node| Edge { node, digit: None }).collect()
    }

    fn parent(&self, slot: NodeId) -> Option<NodeId> {
        Some(slot.checked_sub(1)? / 2)
    }

    fn label(&self, slot: NodeId) -> Label {
        Label::Internal(self.0[slot].to_string())
    }

    fn hidden(&self, slot: NodeId) -> usize {
        self.preorder(slot).len()
    }
}
