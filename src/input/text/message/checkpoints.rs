//! The counts so far at places along a text, from which those at any place are quickly found.

use super::{Numbering, SlotSlice};

/// The fewest symbols from one checkpoint to the next.
pub(super) const SHORTEST_STRIDE: usize = 1 << 16;

#[derive(Clone, Debug, Default)]
pub(super) struct Checkpoint {
    pub(super) index: usize,
    /// Of the symbols before `index`. Those that first appear later may be left off the end.
    pub(super) counts: Vec<u32>,
}

#[derive(Clone, Debug)]
pub(in crate::input) struct Checkpoints {
    /// The first is at the start of the text, and the last at its end.
    all: Vec<Checkpoint>,
}

impl Checkpoints {
    pub(in crate::input) fn new() -> Self {
        Self { all: vec![Checkpoint::default(); 2] }
    }

    /// Counts more of the text, unless one of its slots is empty.
    pub(in crate::input) fn add(&mut self, more: SlotSlice, numbering: &Numbering) -> bool {
        let [.., before, end] = &mut self.all[..] else { return false };
        end.counts.resize(numbering.len(), 0);
        if !numbering.add_counts(more, &mut end.counts) {
            return false;
        }
        end.index += more.len();
        // A stride that grows with the alphabet keeps the checkpoints smaller than the text.
        if end.index - before.index >= SHORTEST_STRIDE.max(8 * numbering.len()) {
            let next = end.clone();
            self.all.push(next);
        }
        true
    }

    /// The last that is not too far, as the first never is.
    pub(super) fn last_where(&self, is_near: impl Fn(&Checkpoint) -> bool) -> &Checkpoint {
        &self.all[self.all[1..].partition_point(is_near)]
    }
}
