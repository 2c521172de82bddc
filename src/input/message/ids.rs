//! A list of symbols' ids, in as little memory as the alphabet allows, and counting them.

use std::ops::Range;

use crate::huffman::SymbolId;
use crate::input::{PAIRS, pair_index};

/// One byte a symbol while the alphabet allows it, and two after that.
#[derive(Clone, Debug)]
pub(in crate::input) enum Ids {
    Narrow(Vec<u8>),
    Wide(Vec<u16>),
}

#[derive(Clone, Copy)]
pub(in crate::input) enum IdSlice<'a> {
    Narrow(&'a [u8]),
    Wide(&'a [u16]),
}

impl Default for Ids {
    fn default() -> Self {
        Self::Narrow(Vec::new())
    }
}

impl Ids {
    #[inline]
    pub(in crate::input) fn push(&mut self, id: SymbolId) {
        match (&mut *self, u8::try_from(id)) {
            (Self::Narrow(ids), Ok(id)) => ids.push(id),
            (Self::Narrow(ids), Err(_)) => *self = Self::widened(ids, id),
            (Self::Wide(ids), _) => ids.push(id as u16),
        }
    }

    pub(in crate::input) fn extend(&mut self, more: &[u16]) {
        match self {
            Self::Wide(ids) => ids.extend(more),
            Self::Narrow(ids) if more.iter().fold(0, |all, id| all | id) < 256 => {
                ids.extend(more.iter().map(|&id| id as u8))
            }
            Self::Narrow(_) => more.iter().for_each(|&id| self.push(id.into())),
        }
    }

    pub(in crate::input) fn append(&mut self, more: IdSlice) {
        match (&mut *self, more) {
            (Self::Narrow(ids), IdSlice::Narrow(more)) => ids.extend(more),
            (Self::Wide(ids), IdSlice::Narrow(more)) => {
                ids.extend(more.iter().map(|&id| u16::from(id)))
            }
            (_, IdSlice::Wide(more)) => self.extend(more),
        }
    }

    #[cold]
    fn widened(ids: &[u8], last: SymbolId) -> Self {
        Self::Wide(ids.iter().map(|&id| id.into()).chain([last as u16]).collect())
    }

    pub(in crate::input) fn clear(&mut self) {
        match self {
            Self::Narrow(ids) => ids.clear(),
            Self::Wide(ids) => ids.clear(),
        }
    }

    pub(in crate::input) fn as_slice(&self) -> IdSlice<'_> {
        match self {
            Self::Narrow(ids) => IdSlice::Narrow(ids),
            Self::Wide(ids) => IdSlice::Wide(ids),
        }
    }
}

impl IdSlice<'_> {
    pub(in crate::input) fn len(self) -> usize {
        match self {
            Self::Narrow(ids) => ids.len(),
            Self::Wide(ids) => ids.len(),
        }
    }

    pub(in crate::input) fn part(self, range: Range<usize>) -> Self {
        match self {
            Self::Narrow(ids) => Self::Narrow(&ids[range]),
            Self::Wide(ids) => Self::Wide(&ids[range]),
        }
    }

    /// Adds how often each id occurs to `counts`, which has an entry for every id.
    pub(in crate::input) fn add_counts(self, counts: &mut [u32]) {
        match self {
            Self::Wide(ids) => ids.iter().for_each(|&id| counts[usize::from(id)] += 1),
            Self::Narrow(ids) if ids.len() / counts.len().max(1) > 6 * counts.len().max(32) => {
                for part in ids.chunks(MOST_BY_PAIRS) {
                    add_counts_by_pairs(part, counts);
                }
            }
            Self::Narrow(ids) => {
                for (count, more) in counts.iter_mut().zip(histogram(ids)) {
                    *count += more;
                }
            }
        }
    }
}

/// In this many ids, no pair can overflow its count.
const MOST_BY_PAIRS: usize = 2 * u16::MAX as usize;

/// Counting pairs takes half the steps, which for a small alphabet repays adding them up after.
fn add_counts_by_pairs(ids: &[u8], counts: &mut [u32]) {
    let (mut table, (pairs, last)) = ([0u16; PAIRS], ids.as_chunks());
    for &pair in pairs {
        table[pair_index(pair)] += 1;
    }
    for (second, row) in table.chunks(256).take(counts.len()).enumerate() {
        let mut in_row = 0;
        for (first, &times) in counts.iter_mut().zip(row) {
            *first += u32::from(times);
            in_row += u32::from(times);
        }
        counts[second] += in_row;
    }
    for &id in last {
        counts[usize::from(id)] += 1;
    }
}

/// How often each byte value occurs.
pub(crate) fn histogram(bytes: &[u8]) -> [u32; 256] {
    // With one table, each increment of a common byte would wait for the one before it.
    let mut tables = [[0u32; 256]; 4];
    let (groups, rest) = bytes.as_chunks::<8>();
    for group in groups {
        for (place, &byte) in group.iter().enumerate() {
            tables[place % 4][usize::from(byte)] += 1;
        }
    }
    for &byte in rest {
        tables[0][usize::from(byte)] += 1;
    }
    std::array::from_fn(|byte| tables.iter().map(|table| table[byte]).sum())
}
