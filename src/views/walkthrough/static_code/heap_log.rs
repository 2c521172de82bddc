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

    /// The slots before a step, and all that happens to them in it.
    fn replay(&self, run: &Run, phase: Phase, step: usize) -> (Vec<NodeId>, Vec<SiftEvent>) {
        let (done, makes_call) = self.place(run, phase, step);
        let mut heap = self.checkpoints[done / self.stride].clone();
        for op in &self.ops[done - done % self.stride..done] {
            op.apply(&mut heap, &run.keys, &mut |_| {});
        }
        let (slots, mut events) = (heap.slots().to_vec(), Vec::new());
        if makes_call {
            let op = self.ops[done];
            op.apply(&mut heap, &run.keys, &mut |event| events.push(SiftEvent { op, event }));
        }
        (slots, events)
    }

    pub(super) fn beats(&self, run: &Run, phase: Phase, step: usize) -> usize {
        let (_, events) = self.replay(run, phase, step);
        events.len().max(1)
    }

    pub(super) fn state(&self, run: &Run, phase: Phase, step: usize, beat: usize) -> HeapState {
        let (mut slots, events) = self.replay(run, phase, step);
        for SiftEvent { event, .. } in events.iter().take(beat + 1) {
            event.apply(&mut slots);
        }
        let latest = events.get(beat).copied();
        HeapState { slots, latest, is_first: beat == 0, is_last: beat + 1 == events.len() }
    }
}

#[derive(Clone, Copy)]
pub(super) struct SiftEvent {
    pub(super) op: QueueOp,
    pub(super) event: HeapEvent,
}

/// The heap just after one event.
pub(super) struct HeapState {
    pub(super) slots: Vec<NodeId>,
    pub(super) latest: Option<SiftEvent>,
    /// Whether that event is the first of its call on the heap, and whether it is the last.
    pub(super) is_first: bool,
    pub(super) is_last: bool,
}
