//! The counts so far at places along a text, from which those at any place are quickly found.

use super::ids::IdSlice;

/// The fewest symbols from one checkpoint to the next.
const SHORTEST_STRIDE: usize = 50_000;
/// The most that are counted before another checkpoint is considered.
const LONGEST_PART: usize = 130_000;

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

    /// Counts more of the text, after which it has `alphabet` distinct symbols.
    pub(in crate::input) fn add(&mut self, more: IdSlice, alphabet: usize) {
        for start in (0..=more.len()).step_by(LONGEST_PART) {
            self.add_part(more.part(start..more.len().min(start + LONGEST_PART)), alphabet);
        }
    }

    fn add_part(&mut self, more: IdSlice, alphabet: usize) {
        let [.., before, end] = &mut self.all[..] else { return };
        end.counts.resize(alphabet, 0);
        more.add_counts(&mut end.counts);
        end.index += more.len();
        // A stride that grows with the alphabet keeps the checkpoints smaller than the text.
        if end.index - before.index >= SHORTEST_STRIDE.max(8 * alphabet) {
            let next = end.clone();
            self.all.push(next);
        }
    }

    pub(super) fn alphabet(&self) -> usize {
        self.all.last().map_or(0, |end| end.counts.len())
    }

    /// The last that is not too far, as the first never is.
    pub(super) fn last_where(&self, is_near: impl Fn(&Checkpoint) -> bool) -> &Checkpoint {
        &self.all[self.all[1..].partition_point(is_near)]
    }
}
