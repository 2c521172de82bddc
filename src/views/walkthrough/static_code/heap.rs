//! The queue as the real binary heap, one comparison or swap at a time.

use super::heap_log::{HeapState, SiftEvent};
use crate::huffman::heap::{self, HeapEvent, Sinking};
use crate::huffman::{Kind, NodeId, QueueOp, Run};
use crate::solution::ForestFigure;
use crate::support::text::clip;
use crate::tree_layout::{Edge, Figure, Label, View};
use crate::views::scene::{Cell, Scene, Span, Tape, TreePane};
use crate::views::walkthrough::panes;

const RISE: [&str; 3] = ["add x at the end", "while x < its parent:", "  swap the two"];
const SINK: [&str; 4] =
    ["move last x to root", "c = lighter child", "while c < x:", "  swap; find next c"];
const SINK_AS_PYTHON: [&str; 4] =
    ["move last x to root", "swap x with lighter", "  child to the bottom", "then let x rise"];
const HEAPIFY: [&str; 6] = [
    "append every leaf",
    "for each parent x,",
    "from last to first:",
    "  c = lighter child",
    "  while c < x:",
    "    swap; next c",
];
const HEAPIFY_AS_PYTHON: [&str; 5] = [
    "append every leaf",
    "for each parent x,",
    "from last to first:",
    "  swap x to bottom",
    "  then let x rise",
];

impl HeapState {
    pub(super) fn narration(&self, figure: &ForestFigure, run: &Run) -> Option<String> {
        let (SiftEvent { op, event }, is_last) = (self.latest?, self.is_last);
        let at = |slot: usize| figure.mention(self.slots[slot]);
        let is_python = run.sinking() == Sinking::Python;
        let has_no_tie_rule = run.ties().is_left_to_the_heap();
        let equal =
            |a: usize, b: usize| run.tree.weight(self.slots[a]) == run.tree.weight(self.slots[b]);
        let outcome = |child: usize, swaps: bool| match (equal(heap::parent(child), child), swaps) {
            (false, true) => "The lighter one is below, so they must swap.",
            (false, false) => {
                "The lighter one is above, so these two are in order and the sift ends."
            }
            (true, true) => {
                "They weigh the same, and the tie rule puts the lower one first, so they swap."
            }
            (true, false) if is_python => {
                "They weigh the same, and heapq lifts a node only past a heavier one, so the sift \
                 ends."
            }
            (true, false) if has_no_tie_rule => {
                "They weigh the same, and this heap swaps only to put a lighter node above a \
                 heavier one, so the sift ends."
            }
            (true, false) => {
                "They weigh the same, and the tie rule puts the upper one first, so the sift ends."
            }
        };
        let said = match event {
            HeapEvent::Appended(node) => {
                let why = match op {
                    QueueOp::Append(_) => {
                        "Heapify starts from the unsorted array, and then sifts each parent. A \
                         sift is a series of swaps that moves one node to its place."
                    }
                    _ if is_last => "It is the only node, so it is the root.",
                    _ => {
                        "Now comes a sift: the node swaps with its parent until they are in \
                         order. A sift takes O(log n) time, and the whole algorithm O(n log n)."
                    }
                };
                let (node, slot) = (figure.mention(node), self.slots.len() - 1);
                format!("{node} goes into the first free slot, number {slot}.\n{why}")
            }
            HeapEvent::RootRemoved(_) if self.slots.is_empty() => {
                "It was the root, and now the heap is empty.".into()
            }
            HeapEvent::RootRemoved(_) if is_last => {
                format!("It was the root, so the only other node, {}, moves there.", at(0))
            }
            HeapEvent::RootRemoved(_) => {
                format!("It was the root, so the last node, {}, moves there and sifts down.", at(0))
            }
            HeapEvent::ComparedWithParent { child, rises } => {
                let (parent, why) = (heap::parent(child), outcome(child, rises));
                format!("Compare {} with its parent, {}.\n{why}", at(child), at(parent))
            }
            HeapEvent::ComparedWithChild { child, sinks } => {
                let (parent, why) = (heap::parent(child), outcome(child, sinks));
                format!("Compare {} with its child {}.\n{why}", at(parent), at(child))
            }
            HeapEvent::ComparedChildren { lighter, other } => {
                let why = match (equal(lighter, other), is_python) {
                    (false, _) => "is lighter",
                    (true, true) => "wins the tie (heapq prefers the right child)",
                    (true, false) if has_no_tie_rule => {
                        "wins the tie (this heap prefers the left child)"
                    }
                    (true, false) => "wins the tie",
                };
                let (left, right) = (lighter.min(other), lighter.max(other));
                format!(
                    "Compare the children of {}: {} and {}.\n{} {why}, so it is the one that may \
                     move up.",
                    at(heap::parent(left)),
                    at(left),
                    at(right),
                    at(lighter)
                )
            }
            HeapEvent::Swapped { from, to } => {
                let why = match (to < from, is_last) {
                    (false, _) if is_python => {
                        "heapq moves a node to the bottom without comparing it, and then lets it \
                         rise again."
                    }
                    (true, true) => "It can rise no further, so the sift ends.",
                    (false, true) => "It has no children now, so the sift ends.",
                    (true, false) => "Next it is compared with its new parent.",
                    (false, false) => "Next it is compared with its new children.",
                };
                let moves = if to < from { "rises" } else { "sinks" };
                let (moved, other) = (at(to), at(from));
                format!("Swap: {moved} {moves} to slot {to}, and {other} takes slot {from}.\n{why}")
            }
        };
        Some(match op {
            QueueOp::Sink(slot) if self.is_first => format!("Heapify, at slot {slot}. {said}"),
            _ => said,
        })
    }

    pub(super) fn scene<'a>(
        self,
        figure: ForestFigure<'a>,
        run: &Run,
        narration: String,
    ) -> Scene<'a> {
        let active = self.active();
        // An edge is lit if both of its ends are active.
        let has_active_parent = |&slot: &usize| slot > 0 && active.contains(&heap::parent(slot));
        let lit = active.iter().copied().filter(has_active_parent).collect();
        let view = View {
            roots: Vec::from_iter((!self.slots.is_empty()).then_some(0)),
            active: active.clone(),
            lit,
            ..View::default()
        };
        let (algorithm, line) = self.algorithm(run);

        let (slots, focus) = (self.slots.clone(), active.first().copied().unwrap_or(0));
        let cell = move |slot: usize| {
            let entry = panes::entry(&figure, slots[slot]).lit(active.contains(&slot));
            Cell::pair(entry, Span::faint(slot))
        };
        let array = Tape::new("Min-heap, as an array", self.slots.len(), cell);
        let heap = HeapFigure { slots: self.slots, names: figure };
        Scene::new(TreePane::new("Min-heap, as a tree", heap, view).growing(), narration)
            .top(Tape { focus, gap: 2, two_rows: true, ..array })
            .algorithm(algorithm, line)
    }

    /// The slots that the latest event is about.
    fn active(&self) -> Vec<usize> {
        let Some(SiftEvent { event, .. }) = self.latest else { return Vec::new() };
        match event {
            HeapEvent::Appended(_) => vec![self.slots.len() - 1],
            HeapEvent::RootRemoved(_) if self.slots.is_empty() => Vec::new(),
            HeapEvent::RootRemoved(_) => vec![0],
            HeapEvent::ComparedWithParent { child, .. }
            | HeapEvent::ComparedWithChild { child, .. } => vec![child, heap::parent(child)],
            HeapEvent::ComparedChildren { lighter, other } => vec![lighter, other],
            HeapEvent::Swapped { from, to } => vec![to, from],
        }
    }

    fn algorithm(&self, run: &Run) -> (&'static [&'static str], Option<usize>) {
        let Some(SiftEvent { op, event }) = self.latest else { return (&RISE, None) };
        let rose = matches!(event, HeapEvent::ComparedWithParent { .. })
            || matches!(event, HeapEvent::Swapped { from, to } if to < from);
        let is_python = run.sinking() == Sinking::Python;
        let sinking_line = match event {
            HeapEvent::ComparedChildren { .. } => 1,
            HeapEvent::ComparedWithChild { .. } => 2,
            _ => 3,
        };
        let (algorithm, line): (&[&str], _) = match (op, event) {
            (QueueOp::Append(_), _) if is_python => (&HEAPIFY_AS_PYTHON, 0),
            (QueueOp::Append(_), _) => (&HEAPIFY, 0),
            (QueueOp::Sink(_), _) if is_python => (&HEAPIFY_AS_PYTHON, if rose { 4 } else { 3 }),
            (QueueOp::Sink(_), _) => (&HEAPIFY, 2 + sinking_line),
            (_, HeapEvent::Appended(_)) => (&RISE, 0),
            (QueueOp::Push(_), HeapEvent::Swapped { .. }) => (&RISE, 2),
            (QueueOp::Push(_), _) => (&RISE, 1),
            (_, HeapEvent::RootRemoved(_)) => (if is_python { &SINK_AS_PYTHON } else { &SINK }, 0),
            _ if is_python => (&SINK_AS_PYTHON, if rose { 3 } else { 1 }),
            _ => (&SINK, sinking_line),
        };
        (algorithm, Some(line))
    }
}

/// The nodes of this figure are slots.
struct HeapFigure<'a> {
    slots: Vec<NodeId>,
    names: ForestFigure<'a>,
}

impl Figure for HeapFigure<'_> {
    fn edges(&self, slot: usize) -> Vec<Edge> {
        (2 * slot + 1..self.slots.len().min(2 * slot + 3))
            .map(|node| Edge { node, digit: None })
            .collect()
    }

    fn parent(&self, slot: usize) -> Option<usize> {
        (slot > 0).then(|| heap::parent(slot))
    }

    fn label(&self, slot: usize) -> Label {
        const WIDEST_NAME: usize = 8;
        let (node, names) = (self.slots[slot], &self.names);
        if names.goes_by_weight(node) {
            return Label::Internal(names.weight(node));
        }
        Label::Internal(format!("{}:{}", clip(&names.name(node), WIDEST_NAME), names.weight(node)))
    }

    fn hidden(&self, slot: usize) -> usize {
        // Level by level: `width` slots, of which the leftmost is `first`.
        let (mut hidden, mut first, mut width) = (0, 2 * slot + 1, 2);
        while first < self.slots.len() {
            hidden += (self.slots.len() - first).min(width);
            (first, width) = (2 * first + 1, 2 * width);
        }
        hidden
    }

    fn symbol(&self, slot: usize) -> Option<usize> {
        Some(self.slots[slot]).filter(|&node| self.names.forest.kind(node) == Kind::Symbol)
    }
}
