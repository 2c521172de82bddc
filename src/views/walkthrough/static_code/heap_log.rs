//! Recovering the heap as it was at any comparison or swap.

use super::merge::MergeAction::{Join, PutBack, Take};
use super::merge::action_at;
use crate::huffman::heap::{Heap, HeapEvent};
use crate::huffman::{NodeId, QueueOp, Run};
use crate::views::walkthrough::Phase;

/// Each checkpoint is a copy of the heap, so these bound the memory, and the calls to replay.
const MOST_CHECKPOINTS: usize = 160;
const LEAST_STRIDE: usize = 64;

/// Every call on the heap, and a copy of the heap now and then to replay them from.
pub(super) struct HeapLog {
    ops: Vec<QueueOp>,
    filling: usize,
    stride: usize,
    checkpoints: Vec<Heap>,
}

/// One call on the heap, and all that it did.
pub(super) struct Sift {
    op: QueueOp,
    before: Vec<NodeId>,
    events: Vec<HeapEvent>,
}

impl Sift {
    pub(super) fn beats(&self) -> usize {
        self.events.len().max(1)
    }
}

impl HeapLog {
    pub(super) fn new(run: &Run) -> Self {
        let mut ops = run.filling_ops();
        let filling = ops.len();
        ops.extend(run.merging_ops());
        let stride = (ops.len() / MOST_CHECKPOINTS).max(LEAST_STRIDE);
        let mut heap = Heap::new(run.sinking());
        let mut checkpoints = vec![heap.clone()];
        for stretch in ops.chunks_exact(stride) {
            for op in stretch {
                op.apply(&mut heap, &run.keys, &mut |_| {});
            }
            checkpoints.push(heap.clone());
        }
        Self { ops, filling, stride, checkpoints }
    }

    pub(super) fn filling(&self) -> usize {
        self.filling
    }

    /// How many calls come before a step, and whether the step makes one.
    fn place(&self, run: &Run, phase: Phase, step: usize) -> (usize, bool) {
        let arity = run.tree.arity();
        let (merge, action) = action_at(step, arity);
        let merged = self.filling + merge * (arity + 1);
        match (phase, action) {
            (Phase::Queue, _) => (step.saturating_sub(1), step > 0),
            (Phase::Merge, Take(nth)) => (merged + nth, true),
            (Phase::Merge, Join | PutBack) => (merged + arity, action == PutBack),
            _ => (self.filling, false),
        }
    }

    fn heap_before(&self, run: &Run, op: usize) -> Heap {
        let mut heap = self.checkpoints[op / self.stride].clone();
        for op in &self.ops[op - op % self.stride..op] {
            op.apply(&mut heap, &run.keys, &mut |_| {});
        }
        heap
    }

    pub(super) fn sift(&self, run: &Run, phase: Phase, step: usize) -> Option<Sift> {
        let (index, true) = self.place(run, phase, step) else { return None };
        let (op, mut heap, mut events) =
            (self.ops[index], self.heap_before(run, index), Vec::new());
        let before = heap.slots().to_vec();
        op.apply(&mut heap, &run.keys, &mut |event| events.push(event));
        Some(Sift { op, before, events })
    }

    pub(super) fn state(&self, run: &Run, phase: Phase, step: usize, beat: usize) -> HeapState {
        let Some(Sift { op, before: mut slots, events }) = self.sift(run, phase, step) else {
            return HeapState {
                slots: self.heap_before(run, self.place(run, phase, step).0).slots().to_vec(),
                latest: None,
            };
        };
        for event in events.iter().take(beat + 1) {
            event.apply(&mut slots);
        }
        HeapState {
            slots,
            latest: events.get(beat).map(|&event| SiftEvent {
                op,
                event,
                is_first: beat == 0,
                is_last: beat + 1 == events.len(),
            }),
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct SiftEvent {
    pub(super) op: QueueOp,
    pub(super) event: HeapEvent,
    pub(super) is_first: bool,
    pub(super) is_last: bool,
}

/// The heap just after one event.
pub(super) struct HeapState {
    pub(super) slots: Vec<NodeId>,
    pub(super) latest: Option<SiftEvent>,
}
