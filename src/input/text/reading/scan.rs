//! Finding bytes in a long text, 64 at a time.

use wide::u8x16;

const GROUP: usize = 64;

/// A bit for each byte of a group: the top bit of what `test` makes of it.
fn mask(group: &[u8; GROUP], test: impl Fn(u8x16) -> u8x16) -> u64 {
    let mut mask = 0;
    for (place, &bytes) in group.as_chunks().0.iter().enumerate() {
        mask |= u64::from(test(u8x16::from_array(bytes)).to_bitmask()) << (16 * place);
    }
    mask
}

/// Calls `found` with the place of each CR. Lines are too short for a new search each to pay.
pub(super) fn for_each_cr(text: &str, mut found: impl FnMut(usize)) {
    let (groups, rest) = text.as_bytes().as_chunks();
    let mut last = [0; GROUP];
    last[..rest.len()].copy_from_slice(rest);
    for (index, group) in groups.iter().chain([&last]).enumerate() {
        let mut places = mask(group, |bytes| bytes.simd_eq(u8x16::splat(b'\r')));
        while places != 0 {
            found(GROUP * index + places.trailing_zeros() as usize);
            places &= places - 1;
        }
    }
}

/// Cuts a text into pairs: a stretch of ASCII, and the stretch of other characters after it.
pub(super) fn split_ascii(mut text: &str) -> impl Iterator<Item = (&str, &str)> {
    std::iter::from_fn(move || {
        let (ascii, rest) = text.split_at(ascii_length(text.as_bytes()));
        let (other, rest) =
            rest.split_at(rest.bytes().position(|byte| byte.is_ascii()).unwrap_or(rest.len()));
        (!std::mem::replace(&mut text, rest).is_empty()).then_some((ascii, other))
    })
}

/// How many bytes at the start are ASCII.
fn ascii_length(bytes: &[u8]) -> usize {
    let mut length = 0;
    for group in bytes.as_chunks::<GROUP>().0 {
        if !group.is_ascii() {
            return length + mask(group, |bytes| bytes).trailing_zeros() as usize;
        }
        length += GROUP;
    }
    length + bytes[length..].iter().take_while(|byte| byte.is_ascii()).count()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_byte_is_found_at_every_place_in_and_after_a_group() {
        for place in 0..3 * GROUP {
            for after in [0, 1, GROUP] {
                let (before, after) = ("a".repeat(place), "b".repeat(after));
                let mut found = Vec::new();
                for_each_cr(&format!("{before}\r{after}\r"), |at| found.push(at));
                assert_eq!(found, [place, place + after.len() + 1]);
                let text = format!("{before}é{after}");
                assert_eq!(split_ascii(&text).next(), Some((before.as_str(), "é")));
            }
        }
    }
}
