//! Counting the bytes of a long text.

use crate::input::{PAIRS, pair_index};

/// In this many bytes, no pair can overflow its count.
const MOST_BY_PAIRS: usize = 2 * u16::MAX as usize;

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

/// The same. Counting pairs takes half the steps, which repays adding them up after if the bytes
/// are many and their values small.
pub(super) fn histogram_of_text(bytes: &[u8]) -> [u32; 256] {
    let values = 1 + usize::from(bytes.iter().fold(0, |most, &byte| most.max(byte)));
    if bytes.len() < 6 * values * values.max(64) {
        return histogram(bytes);
    }
    let mut counts = [0; 256];
    for part in bytes.chunks(MOST_BY_PAIRS) {
        add_by_pairs(part, &mut counts[..values]);
    }
    counts
}

fn add_by_pairs(bytes: &[u8], counts: &mut [u32]) {
    let (mut table, (pairs, last)) = ([0u16; PAIRS], bytes.as_chunks());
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
    for &byte in last {
        counts[usize::from(byte)] += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_pair_may_occur_more_often_than_its_table_can_hold() {
        assert_eq!(histogram_of_text(&[1; 300_001])[..3], [0, 300_001, 0]);
    }
}
