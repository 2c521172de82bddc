//! zlib (RFC 1950): two bytes, a stream, and its Adler-32 checksum.

use super::WRONG_CHECKSUM;
use crate::formats::Gap;
use crate::formats::deflate::{ArchiveBuilder, Checksum, Inflated, Skipped, StreamName};
use crate::formats::error::{Result, require};
use crate::formats::fields::Fields;

const HAS_DICTIONARY: usize = 0x20;
/// Compressed bytes are all but sure to have a control character among this many.
const ENOUGH_FOR_A_CONTROL: usize = 64;

/// DEFLATE, a window of at most 32 KiB, and check bits that make it a multiple of 31.
fn is_header(header: usize) -> bool {
    header & 0x8f00 == 0x0800 && header.is_multiple_of(31)
}

/// zlib has no mark of its own, and a text may well begin with a valid header: "x^2", or "HK".
pub(in crate::formats) fn is_start(start: &[u8]) -> bool {
    let is_control = |byte: &u8| *byte < b' ' && !b"\t\n\r\x0c\x1b".contains(byte);
    let is_text = !start.iter().any(is_control)
        && (start.len() >= ENOUGH_FOR_A_CONTROL || str::from_utf8(start).is_ok());
    !is_text && Fields::new(start, 0).big_endian(2).is_ok_and(is_header)
}

pub(in crate::formats) fn read(bytes: &[u8], builder: &mut ArchiveBuilder) -> Result<()> {
    if Fields::new(bytes, 0).big_endian(2)? & HAS_DICTIONARY != 0 {
        let skipped = Some(Skipped::PresetDictionary);
        return builder.list(StreamName::Missing, 2..bytes.len(), 0, skipped);
    }
    let inflated = read_stream(StreamName::Missing, bytes, 0, builder)
        .map_err(|error| builder.record_error(error))?;
    builder.add_gap(Gap::AfterEnd, bytes.len() - inflated.end);
    Ok(())
}

/// The end that it returns is that of the checksum.
pub(super) fn read_stream(
    name: StreamName,
    bytes: &[u8],
    start: usize,
    builder: &mut ArchiveBuilder,
) -> Result<Inflated> {
    let mut fields = Fields::new(bytes, start);
    let header = fields.big_endian(2)?;
    require(is_header(header) && header & HAS_DICTIONARY == 0, start, "the zlib header is wrong")?;
    let adler = Checksum::Adler(simd_adler32::Adler32::new());
    let inflated = builder.inflate(name, bytes, fields.at, adler)?;
    fields.at = inflated.end;
    require(fields.big_endian(4)? == inflated.checksum, inflated.end, WRONG_CHECKSUM)?;
    Ok(Inflated { end: fields.at, ..inflated })
}
