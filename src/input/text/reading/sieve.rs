//! Turning bytes into slots two at a time, and leaving out those that are ignored.

use crate::input::{PAIRS, pair_index};

/// How many bytes are sifted at a time.
const BATCH: usize = 1024;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Fate {
    Unknown,
    Ignored,
    Slot(u8),
}

/// What becomes of two bytes.
#[derive(Clone, Copy)]
struct Pair {
    slots: [u8; 2],
    /// How many of the slots are kept. If a byte is unknown, it is more than a batch can keep.
    kept: u16,
}

impl Pair {
    fn of(fates: [Fate; 2]) -> Self {
        let (slots, kept) = match fates {
            [Fate::Unknown, _] | [_, Fate::Unknown] => ([0; 2], BATCH as u16 + 1),
            [Fate::Slot(first), Fate::Slot(second)] => ([first, second], 2),
            [Fate::Slot(only), _] | [_, Fate::Slot(only)] => ([only; 2], 1),
            [Fate::Ignored, Fate::Ignored] => ([0; 2], 0),
        };
        Self { slots, kept }
    }
}

pub(super) struct Sieve {
    fates: [Fate; 256],
    pairs: Vec<Pair>,
}

impl Sieve {
    pub(super) fn new() -> Self {
        Self { fates: [Fate::Unknown; 256], pairs: vec![Pair::of([Fate::Unknown; 2]); PAIRS] }
    }

    pub(super) fn learn(&mut self, byte: u8, fate: Fate) {
        self.fates[usize::from(byte)] = fate;
        for pair in (0..=u8::MAX).flat_map(|other| [[byte, other], [other, byte]]) {
            let fates = pair.map(|byte| self.fates[usize::from(byte)]);
            self.pairs[pair_index(pair)] = Pair::of(fates);
        }
    }

    /// Appends slots until about the first byte that is unknown, and returns the bytes left.
    pub(super) fn sift<'a>(&self, mut bytes: &'a [u8], slots: &mut Vec<u8>) -> &'a [u8] {
        let (pairs, mut batch) = (&self.pairs[..PAIRS], [0; BATCH + 1]);
        while bytes.len() > 1 {
            let (whole, _) = bytes[..bytes.len().min(BATCH)].as_chunks();
            let mut kept = 0;
            // Both slots are always written, and perhaps written over, so no branch is needed.
            for &two in whole {
                let pair = pairs[pair_index(two)];
                batch[kept % BATCH..][..2].copy_from_slice(&pair.slots);
                kept += usize::from(pair.kept);
            }
            if kept > BATCH {
                break;
            }
            slots.extend(&batch[..kept]);
            bytes = &bytes[2 * whole.len()..];
        }
        bytes
    }
}
