//! Counting the bytes or the characters of one chunk.

/// Each character that occurs, with its frequency.
pub(super) type Counts = Vec<(char, u32)>;

/// How many bytes are searched at a time: one for each bit of a `u64`.
const GROUP: usize = 64;

const FIRST_PLANE: usize = 0x800;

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

/// Each byte is given as the character with the same number.
pub(super) fn count_bytes(bytes: &[u8]) -> Counts {
    let all = (0..=u8::MAX).map(char::from).zip(histogram(bytes));
    all.filter(|&(_, count)| count > 0).collect()
}

/// An ASCII character is one byte, so counting the bytes counts it. The other characters are
/// found by their first bytes. A loop over `text.chars()` would be several times slower, because
/// the processor cannot predict whether the next character is a one-byte space or a longer letter.
pub(super) fn count_chars(text: &str) -> Counts {
    let mut counts = count_bytes(text.as_bytes());
    counts.retain(|(c, _)| c.is_ascii());

    let mut by_code_point = vec![0; FIRST_PLANE];
    let mut distinct = vec!['\0'; text.len() / 2 + 1];
    let mut found = 0;
    for c in non_ascii(text) {
        let code_point = c as usize;
        if code_point >= by_code_point.len() {
            by_code_point.resize(code_point + 1, 0);
        }
        // It is written down every time and kept only the first time, which avoids a slow branch.
        distinct[found] = c;
        found += usize::from(by_code_point[code_point] == 0);
        by_code_point[code_point] += 1;
    }
    counts.extend(distinct[..found].iter().map(|&c| (c, by_code_point[c as usize])));
    counts
}

fn non_ascii(text: &str) -> impl Iterator<Item = char> {
    let mut groups = text.as_bytes().chunks(GROUP).enumerate();
    let (mut start, mut places) = (0, 0u64);
    std::iter::from_fn(move || {
        while places == 0 {
            let (index, group) = groups.next()?;
            start = GROUP * index;
            places = match group.first_chunk() {
                Some(whole) if whole.is_ascii() => 0,
                Some(whole) => leading_bytes(whole),
                None => leading_bytes(&std::array::from_fn(|at| *group.get(at).unwrap_or(&0))),
            };
        }
        let place = start + places.trailing_zeros() as usize;
        // Clears the lowest bit that is set.
        places &= places - 1;
        text[place..].chars().next()
    })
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
    fn characters_of_every_length_are_counted_at_every_place_in_a_group() {
        for place in 0..2 * GROUP + 2 {
            let text = "a".repeat(place) + "é€😀é\u{80}\u{10ffff}b€";
            let counts = count_chars(&text).into_iter().map(|(c, count)| (c, count as usize));
            assert!(counts.sorted().eq(text.chars().counts().into_iter().sorted()), "{place}");
        }
    }
}
