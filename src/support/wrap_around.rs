//! Moving through a list whose ends are joined.

/// `by` places on in a ring of `len`. From nowhere, forward is the first and back is the last.
pub(crate) fn moved_round(from: Option<usize>, by: isize, len: usize) -> usize {
    let place = match from {
        Some(from) => from as isize + by,
        None => by.min(0),
    };
    place.rem_euclid(len.max(1) as isize) as usize
}
