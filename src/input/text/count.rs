//! Counting the bytes or the characters of one chunk.

use std::mem;

/// Each character that occurs, with its frequency.
pub(super) type Counts = Vec<(char, u32)>;

/// How many bytes are searched at a time: one for each bit of a `u64`.
const GROUP: usize = 64;

/// The size of a table with an entry for any two bytes.
pub(crate) const PAIRS: usize = 1 << 16;

/// The place of a pair in such a table. Each row of 256 has one second byte.
#[inline]
pub(crate) fn pair_index(pair: [u8; 2]) -> usize {
    u16::from_le_bytes(pair).into()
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

/// The same, in half as many steps. Adding up the pairs afterwards is only worth it for many bytes.
fn histogram_by_pairs(bytes: &[u8]) -> [u32; 256] {
    let mut table = [0u32; PAIRS];
    let (pairs, last) = bytes.as_chunks();
    for &pair in pairs {
        table[pair_index(pair)] += 1;
    }
    let mut counts = histogram(last);
    for (second, row) in table.as_chunks::<256>().0.iter().enumerate() {
        for (count, in_pair) in counts.iter_mut().zip(row) {
            *count += in_pair;
        }
        counts[second] += row.iter().sum::<u32>();
    }
    counts
}

/// Each byte is given as the character with the same number.
pub(super) fn count_bytes(bytes: &[u8]) -> Counts {
    let counts = if bytes.len() > 2 * PAIRS { histogram_by_pairs(bytes) } else { histogram(bytes) };
    (0..=u8::MAX).map(char::from).zip(counts).filter(|&(_, count)| count > 0).collect()
}

/// A count for each code point. The table is large, so it is kept from one chunk to the next.
#[derive(Clone, Default)]
pub(super) struct CharCounter(Vec<u32>);

impl CharCounter {
    /// An ASCII character is one byte, so counting the bytes counts it. The other characters are
    /// found by their leading bytes. A loop over `text.chars()` is much slower, because the
    /// processor cannot predict whether a one-byte space or a longer letter comes next.
    pub(super) fn count(&mut self, text: &str) -> Counts {
        let mut counts = count_bytes(text.as_bytes());
        let code_points = match counts.last().map(|&(byte, _)| byte as u8) {
            None | Some(..0x80) => return counts,
            Some(..0xe0) => 1 << 11,
            Some(..0xf0) => 1 << 16,
            Some(_) => char::MAX as usize + 1,
        };
        self.0.resize(self.0.len().max(code_points), 0);
        let by_code_point = &mut self.0[..];
        let mut seen = Vec::new();
        for_each_non_ascii(text, |c| {
            by_code_point[c as usize] += 1;
            if by_code_point[c as usize] == 1 {
                seen.push(c);
            }
        });
        counts.retain(|(c, _)| c.is_ascii());
        counts.extend(seen.into_iter().map(|c| (c, mem::take(&mut by_code_point[c as usize]))));
        counts
    }
}

fn for_each_non_ascii(text: &str, mut visit: impl FnMut(char)) {
    let (groups, rest) = text.as_bytes().as_chunks();
    let mut last = [0; GROUP];
    last[..rest.len()].copy_from_slice(rest);
    for (index, group) in groups.iter().chain([&last]).enumerate() {
        let mut places = if group.is_ascii() { 0 } else { leading_bytes(group) };
        while places != 0 {
            let place = GROUP * index + places.trailing_zeros() as usize;
            visit(text[place..].chars().next().unwrap_or_default());
            // Clears the lowest bit that is set.
            places &= places - 1;
        }
    }
}

/// Bit `n` is set if byte `n` starts a character of several bytes. In UTF-8, that is `11xxxxxx`.
fn leading_bytes(group: &[u8; GROUP]) -> u64 {
    const TOP_BITS: u64 = 0x8080_8080_8080_8080;
    // Multiplying by this moves the top bits of all eight bytes into the top byte.
    const GATHER: u64 = 0x0002_0408_1020_4081;
    let mut places = 0;
    for (index, &bytes) in group.as_chunks().0.iter().enumerate() {
        let word = u64::from_le_bytes(bytes);
        let leading = word & (word << 1) & TOP_BITS;
        places |= (leading.wrapping_mul(GATHER) >> 56) << (8 * index);
    }
    places
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::*;

    #[test]
    fn a_long_chunk_of_odd_length_is_counted_by_pairs() {
        let bytes = [&b"abb".repeat(PAIRS)[..], b"\xff"].concat();
        assert_eq!(count_bytes(&bytes), [('a', 65_536), ('b', 131_072), ('ÿ', 1)]);
    }

    #[test]
    fn characters_of_every_length_are_counted_at_every_place_in_a_group() {
        let mut counter = CharCounter::default();
        // The table grows, and is used again.
        let ends = ["b", "é\u{80}é\u{7ff}", "é€\u{800}b\u{ffff}€", "é€😀é\u{10ffff}b€😀"];
        for end in ends {
            for place in 0..2 * GROUP + 2 {
                let text = "a".repeat(place) + end;
                let counts = counter.count(&text).into_iter().map(|(c, count)| (c, count as usize));
                assert!(counts.sorted().eq(text.chars().counts().into_iter().sorted()), "{text}");
            }
        }
    }
}
