//! A list of slots, in as little memory as the alphabet allows.

use std::ops::Range;

use super::Slot;

/// One byte a symbol while the alphabet allows it, and two after that.
#[derive(Clone, Debug)]
pub(in crate::input) enum Slots {
    Narrow(Vec<u8>),
    Wide(Vec<u16>),
}

#[derive(Clone, Copy)]
pub(in crate::input) enum SlotSlice<'a> {
    Narrow(&'a [u8]),
    Wide(&'a [u16]),
}

impl Default for Slots {
    fn default() -> Self {
        Self::Narrow(Vec::new())
    }
}

impl Slots {
    #[inline]
    pub(in crate::input) fn push(&mut self, slot: Slot) {
        match (&mut *self, u8::try_from(slot)) {
            (Self::Narrow(slots), Ok(slot)) => slots.push(slot),
            (Self::Narrow(slots), Err(_)) => *self = Self::widened(slots, slot),
            (Self::Wide(slots), _) => slots.push(slot as u16),
        }
    }

    pub(in crate::input) fn extend(&mut self, more: &[u16]) {
        match self {
            Self::Wide(slots) => slots.extend(more),
            Self::Narrow(slots) if more.iter().fold(0, |all, slot| all | slot) < 256 => {
                slots.extend(more.iter().map(|&slot| slot as u8))
            }
            Self::Narrow(_) => more.iter().for_each(|&slot| self.push(slot.into())),
        }
    }

    pub(in crate::input) fn append(&mut self, more: SlotSlice) {
        match (&mut *self, more) {
            (Self::Narrow(slots), SlotSlice::Narrow(more)) => slots.extend(more),
            (Self::Wide(slots), SlotSlice::Narrow(more)) => {
                slots.extend(more.iter().map(|&slot| u16::from(slot)))
            }
            (_, SlotSlice::Wide(more)) => self.extend(more),
        }
    }

    #[cold]
    fn widened(slots: &[u8], last: Slot) -> Self {
        Self::Wide(slots.iter().map(|&slot| slot.into()).chain([last as u16]).collect())
    }

    pub(in crate::input) fn clear(&mut self) {
        match self {
            Self::Narrow(slots) => slots.clear(),
            Self::Wide(slots) => slots.clear(),
        }
    }

    pub(in crate::input) fn as_slice(&self) -> SlotSlice<'_> {
        match self {
            Self::Narrow(slots) => SlotSlice::Narrow(slots),
            Self::Wide(slots) => SlotSlice::Wide(slots),
        }
    }
}

impl SlotSlice<'_> {
    pub(in crate::input) fn len(self) -> usize {
        match self {
            Self::Narrow(slots) => slots.len(),
            Self::Wide(slots) => slots.len(),
        }
    }

    pub(in crate::input) fn part(self, range: Range<usize>) -> Self {
        match self {
            Self::Narrow(slots) => Self::Narrow(&slots[range]),
            Self::Wide(slots) => Self::Wide(&slots[range]),
        }
    }
}
