//! gzip (RFC 1952): one or more members, each a header, a stream, its CRC and its size.

use std::ops::Range;

use super::{WRONG_CHECKSUM, WRONG_SIZE, crc};
use crate::formats::Gap;
use crate::formats::deflate::{ArchiveBuilder, NameEncoding, StreamName};
use crate::formats::error::{Result, require};
use crate::formats::fields::Fields;

const MARK: &[u8] = &[0x1f, 0x8b];
/// The mark, the method, the flags, the time, and two bytes about the compressor.
const FIXED_HEADER: usize = 10;
const DEFLATE: u8 = 8;
const HAS_CRC: u8 = 2;
const HAS_EXTRA: u8 = 4;
const HAS_NAME: u8 = 8;
const HAS_COMMENT: u8 = 16;
const RESERVED: u8 = 0xe0;
/// The format sets no limit. This one is zip's.
const LONGEST_NAME: usize = u16::MAX as usize;

pub(in crate::formats) fn read(bytes: &[u8], builder: &mut ArchiveBuilder) -> Result<()> {
    let mut fields = Fields::new(bytes, 0);
    // Half of the mark, at the very end, is a member that was cut short.
    while fields.rest().starts_with(MARK) || fields.rest() == &MARK[..1] {
        let unread = fields.rest().len();
        let name =
            read_header(&mut fields).inspect_err(|_| builder.add_gap(Gap::AfterError, unread))?;
        read_member(name, bytes, &mut fields, builder)
            .map_err(|error| builder.record_error(error))?;
    }
    builder.add_gap(Gap::AfterEnd, fields.rest().len());
    Ok(())
}

fn read_header(fields: &mut Fields) -> Result<StreamName> {
    let (start, header) = (fields.at, fields.rest());
    let fixed = fields.take(FIXED_HEADER)?;
    let (method, flags) = (fixed[2], fixed[3]);
    require(method == DEFLATE, start + 2, "the header names a method other than DEFLATE")?;
    require(flags & RESERVED == 0, start + 3, "the header has flags that gzip does not define")?;
    if flags & HAS_EXTRA != 0 {
        let length = fields.little_endian(2)?;
        fields.skip(length)?;
    }
    let mut name = StreamName::Missing;
    if flags & HAS_NAME != 0 {
        let text = text_up_to_zero(fields)?;
        let end = text.end.min(text.start + LONGEST_NAME);
        name = StreamName::At(text.start..end, NameEncoding::Latin1);
    }
    if flags & HAS_COMMENT != 0 {
        text_up_to_zero(fields)?;
    }
    if flags & HAS_CRC != 0 {
        let crc = crc32fast::hash(&header[..fields.at - start]) as u16;
        let is_right = fields.little_endian(2)? == usize::from(crc);
        require(is_right, fields.at - 2, "the header does not match its checksum")?;
    }
    Ok(name)
}

fn text_up_to_zero(fields: &mut Fields) -> Result<Range<usize>> {
    let length = memchr::memchr(0, fields.rest()).ok_or(fields.cut())?;
    let text = fields.skip(length)?;
    fields.skip(1)?;
    Ok(text)
}

fn read_member(
    name: StreamName,
    bytes: &[u8],
    fields: &mut Fields,
    builder: &mut ArchiveBuilder,
) -> Result<()> {
    let inflated = builder.inflate(name, bytes, fields.at, crc())?;
    fields.at = inflated.end;
    let (checksum, size) = (fields.little_endian(4)?, fields.little_endian(4)?);
    require(checksum == inflated.checksum, inflated.end, WRONG_CHECKSUM)
        .and(require(size == inflated.size, inflated.end + 4, WRONG_SIZE))
        .inspect_err(|_| builder.add_gap(Gap::AfterError, fields.rest().len()))
}
