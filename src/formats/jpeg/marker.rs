//! Markers: a byte FF, and one that says what follows.

use std::ops::Range;

use crate::formats::error::{ReadError, Result};
use crate::formats::fields::Fields;

pub(crate) const HUFFMAN_TABLES: u8 = 0xc4;
/// The first of eight.
pub(crate) const RESTART: u8 = 0xd0;
pub(crate) const START_OF_IMAGE: u8 = 0xd8;
pub(crate) const END_OF_IMAGE: u8 = 0xd9;
pub(crate) const START_OF_SCAN: u8 = 0xda;
pub(crate) const QUANTISATION_TABLES: u8 = 0xdb;
pub(crate) const NUMBER_OF_LINES: u8 = 0xdc;
pub(crate) const RESTART_INTERVAL: u8 = 0xdd;
pub(crate) const COMMENT: u8 = 0xfe;

/// Any number of bytes FF may stand before a marker, as filling.
pub(super) fn read(fields: &mut Fields) -> Result<u8> {
    let start = fields.at;
    while fields.accept(&[0xff]) {}
    match fields.byte()? {
        marker if marker != 0 && fields.at > start + 1 => Ok(marker),
        _ => Err(ReadError::damage(start, "a marker should start there")),
    }
}

/// Skips whatever stands before the next marker, as libjpeg does. Returns where that was.
pub(super) fn skip_stray_bytes(fields: &mut Fields) -> Result<Range<usize>> {
    let rest = fields.rest();
    let is_marker = |&at: &usize| !matches!(rest.get(at + 1), Some(0 | 0xff));
    let marker = memchr::memchr_iter(0xff, rest).find(is_marker).ok_or(fields.cut())?;
    let filling = rest[..marker].iter().rev().take_while(|&&byte| byte == 0xff).count();
    fields.skip(marker - filling)
}

pub(super) fn has_segment(marker: u8) -> bool {
    !matches!(marker, 0x01 | RESTART..=END_OF_IMAGE)
}

/// Where the scan that starts at `start` ends, found without decoding it.
pub(super) fn end_of_scan(bytes: &[u8], start: usize) -> usize {
    let ends_it =
        |&at: &usize| !matches!(bytes.get(at + 1), Some(0 | 0xff | RESTART..START_OF_IMAGE));
    let mut candidates = memchr::memchr_iter(0xff, &bytes[start..]).map(|offset| start + offset);
    candidates.find(ends_it).unwrap_or(bytes.len())
}
