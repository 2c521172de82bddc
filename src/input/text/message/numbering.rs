//! Which symbol is in which slot.
//!
//! A symbol's *id* is its place in the order of first appearance. A text is stored as *slots*
//! instead, and a character's slot is its own code where it can be, so that most of a text is
//! stored by copying it. The first 256 ids share out the first 256 slots. A later id is its own
//! slot.

use std::array::from_fn;

use super::SlotSlice;
use crate::huffman::SymbolId;
use crate::input::text::histogram::histogram_of_text;

pub(in crate::input) type Slot = usize;

#[derive(Clone, Debug)]
pub(in crate::input) struct Numbering {
    /// The id in each slot, and whether each of the first has one yet.
    ids: Vec<u16>,
    is_taken: [bool; 256],
    len: usize,
}

impl Numbering {
    /// With each of so many ids in its own slot.
    pub(in crate::input) fn in_order(len: usize) -> Self {
        Self {
            ids: (0..len.max(256)).map(|slot| slot as u16).collect(),
            is_taken: from_fn(|slot| slot < len),
            len,
        }
    }

    pub(in crate::input) fn len(&self) -> usize {
        self.len
    }

    /// Gives the next id a slot: the one that it wants, or else one that ASCII is last to need.
    pub(in crate::input) fn add(&mut self, wanted: Option<u8>) -> Slot {
        let id = self.len;
        self.len += 1;
        if id >= 256 {
            self.ids.push(id as u16);
            return id;
        }
        let mut choices = wanted.into_iter().chain(128..=255).chain(0..128).map(Slot::from);
        let slot = choices.find(|&slot| !self.is_taken[slot]).unwrap_or(id);
        (self.ids[slot], self.is_taken[slot]) = (id as u16, true);
        slot
    }

    pub(in crate::input) fn id(&self, slot: Slot) -> SymbolId {
        self.ids[slot].into()
    }

    /// By slot.
    pub(in crate::input) fn ids(&self) -> &[u16] {
        &self.ids
    }

    /// Adds to the count of each id. If a slot is still empty, it adds nothing and answers false.
    pub(super) fn add_counts(&self, slots: SlotSlice, counts: &mut [u32]) -> bool {
        match slots {
            SlotSlice::Wide(slots) => {
                slots.iter().for_each(|&slot| counts[self.id(slot.into())] += 1)
            }
            SlotSlice::Narrow(slots) => {
                let by_slot = histogram_of_text(slots);
                let used = (0..256).filter(|&slot| by_slot[slot] > 0);
                if used.clone().any(|slot| !self.is_taken[slot]) {
                    return false;
                }
                for slot in used {
                    counts[self.id(slot)] += by_slot[slot];
                }
            }
        }
        true
    }
}
