//! Tables with an entry for any two bytes, which halve the steps of a loop over a long text.

pub(crate) const PAIRS: usize = 1 << 16;

/// The place of a pair in such a table. Each row of 256 has one second byte.
pub(crate) fn pair_index(pair: [u8; 2]) -> usize {
    u16::from_le_bytes(pair).into()
}
