//! The memory that holds a text's ids.
//!
//! The system hands out memory a page at a time, as each is first written. For a large text that
//! takes longer than reading it. A mapping of our own can ask for many pages at once.

use memmap2::MmapMut;

use super::ids::{IdSlice, Ids};

/// The fewest symbols for which that makes a difference.
const WORTH_A_MAPPING: usize = 1 << 20;

#[derive(Debug)]
pub(in crate::input) enum Store {
    Heap(Ids),
    /// Narrow ids, in the first `len` bytes.
    Mapped {
        pages: MmapMut,
        len: usize,
    },
}

impl Clone for Store {
    fn clone(&self) -> Self {
        match self {
            Self::Heap(ids) => Self::Heap(ids.clone()),
            Self::Mapped { pages, len } => Self::Heap(Ids::Narrow(pages[..*len].to_vec())),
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
        Self::Heap(Ids::Narrow(Vec::with_capacity(symbols)))
    }

    pub(in crate::input) fn append(&mut self, more: IdSlice) {
        match (&mut *self, more) {
            (Self::Heap(ids), _) => ids.append(more),
            (Self::Mapped { pages, len }, IdSlice::Narrow(more))
                if *len + more.len() <= pages.len() =>
            {
                // If this is refused, the pages still come one by one.
                #[cfg(target_os = "linux")]
                pages.advise_range(memmap2::Advice::PopulateWrite, *len, more.len()).ok();
                pages[*len..][..more.len()].copy_from_slice(more);
                *len += more.len();
            }
            (Self::Mapped { .. }, _) => {
                let mut ids = match more {
                    IdSlice::Narrow(_) => Ids::Narrow(Vec::new()),
                    IdSlice::Wide(_) => Ids::Wide(Vec::new()),
                };
                ids.append(self.as_slice());
                ids.append(more);
                *self = Self::Heap(ids);
            }
        }
    }

    pub(super) fn as_slice(&self) -> IdSlice<'_> {
        match self {
            Self::Heap(ids) => ids.as_slice(),
            Self::Mapped { pages, len } => IdSlice::Narrow(&pages[..*len]),
        }
    }
}
