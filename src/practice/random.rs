//! Randomness that a seed fixes on every platform and in every release.
//!
//! ChaCha8's output is specified, but `rand`'s ways of drawing from it may change. So the drawing
//! is done here, and `questions/tests/seeds.rs` checks that it never changes.

use std::ops::RangeInclusive;

use chacha20::ChaCha8Rng;
use chacha20::rand_core::{Rng, SeedableRng};

pub(crate) struct Random(ChaCha8Rng);

impl Random {
    /// Each `purpose` gets its own stream from the same seed.
    pub(crate) fn new(seed: u64, purpose: &str) -> Self {
        let mut key = [0; 32];
        for (slot, byte) in
            key.iter_mut().zip(seed.to_le_bytes().into_iter().chain(purpose.bytes()))
        {
            *slot = byte;
        }
        Self(ChaCha8Rng::from_seed(key))
    }

    pub(crate) fn seed(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// A seed that is easy to read out to a class.
    pub(crate) fn short_seed(&mut self) -> u64 {
        self.roll(1000..=99_999) as u64
    }

    pub(crate) fn roll(&mut self, range: RangeInclusive<usize>) -> usize {
        range.start() + (self.seed() % (range.end() - range.start() + 1) as u64) as usize
    }

    pub(crate) fn flip(&mut self) -> bool {
        self.roll(0..=1) == 1
    }

    pub(crate) fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.roll(0..=items.len() - 1)]
    }

    pub(crate) fn shuffled<T>(&mut self, items: impl IntoIterator<Item = T>) -> Vec<T> {
        let mut items: Vec<_> = items.into_iter().collect();
        for last in (1..items.len()).rev() {
            items.swap(last, self.roll(0..=last));
        }
        items
    }

    /// Draws until something suits.
    pub(crate) fn until<T>(&mut self, mut draw: impl FnMut(&mut Self) -> Option<T>) -> T {
        loop {
            if let Some(suitable) = draw(self) {
                return suitable;
            }
        }
    }
}
