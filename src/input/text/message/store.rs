//! The memory that holds a text's slots.
//!
//! The system hands out memory a page at a time, as each is first written. For a large text that
//! takes longer than reading it. A mapping of our own can ask for many pages at once.

use memmap2::MmapMut;

use super::{SlotSlice, Slots};

/// The fewest symbols for which that makes a difference.
const WORTH_A_MAPPING: usize = 1 << 20;

#[derive(Debug)]
pub(in crate::input) enum Store {
    Heap(Slots),
    /// Narrow slots, in the first `len` bytes.
    Mapped {
        pages: MmapMut,
        len: usize,
    },
}

impl Clone for Store {
    fn clone(&self) -> Self {
        match self {
            Self::Heap(slots) => Self::Heap(slots.clone()),
            Self::Mapped { pages, len } => Self::Heap(Slots::Narrow(pages[..*len].to_vec())),
        }
    }
}

impl Store {
    pub(in crate::input) fn with_room_for(symbols: usize) -> Self {
        if symbols >= WORTH_A_MAPPING
            && let Ok(pages) = MmapMut::map_anon(symbols)
        {
            return Self::Mapped { pages, len: 0 };
        }
        Self::Heap(Slots::Narrow(Vec::with_capacity(symbols)))
    }

    pub(in crate::input) fn append(&mut self, more: SlotSlice) {
        match (&mut *self, more) {
            (Self::Heap(slots), _) => slots.append(more),
            (Self::Mapped { pages, len }, SlotSlice::Narrow(more))
                if *len + more.len() <= pages.len() =>
            {
                // If this is refused, the pages still come one by one.
                #[cfg(target_os = "linux")]
                pages.advise_range(memmap2::Advice::PopulateWrite, *len, more.len()).ok();
                pages[*len..][..more.len()].copy_from_slice(more);
                *len += more.len();
            }
            (Self::Mapped { .. }, _) => {
                let mut slots = match more {
                    SlotSlice::Narrow(_) => Slots::Narrow(Vec::new()),
                    SlotSlice::Wide(_) => Slots::Wide(Vec::new()),
                };
                slots.append(self.as_slice());
                slots.append(more);
                *self = Self::Heap(slots);
            }
        }
    }

    pub(super) fn as_slice(&self) -> SlotSlice<'_> {
        match self {
            Self::Heap(slots) => slots.as_slice(),
            Self::Mapped { pages, len } => SlotSlice::Narrow(&pages[..*len]),
        }
    }
}
