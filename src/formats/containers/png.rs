//! PNG: a row of chunks. The picture is one zlib stream, cut anywhere into those named IDAT.

use std::ops::Range;

use super::{crc, zlib};
use crate::formats::deflate::{ArchiveBuilder, StreamName};
use crate::formats::error::{Cause, Limit, ReadError, Result, require};
use crate::formats::fields::Fields;
use crate::formats::{Gap, Warning};

const MARK: &[u8] = b"\x89PNG\r\n\x1a\n";
/// The first column and row of each pass of an interlaced picture, and its steps across and down.
const PASSES: [[usize; 4]; 7] = [
    [0, 0, 8, 8],
    [4, 0, 8, 8],
    [0, 4, 4, 8],
    [2, 0, 4, 4],
    [0, 2, 2, 4],
    [1, 0, 2, 2],
    [0, 1, 1, 2],
];

#[derive(Default)]
struct ImageData {
    /// What its stream must inflate to, in bytes.
    size: usize,
    /// Where the pieces of that stream are.
    pieces: Vec<Range<usize>>,
    /// The bytes of other streams: later frames, compressed text and a colour profile.
    other_streams: usize,
    /// Xcode rewrites the PNGs of iPhone apps, and marks them with a CgBI chunk before IHDR.
    is_apple: bool,
}

/// Moves the pieces of the stream together within `bytes`, since a copy would double the memory.
pub(in crate::formats) fn read(bytes: &mut [u8], builder: &mut ArchiveBuilder) -> Result<()> {
    let (mut picture, mut fields) = (ImageData::default(), Fields::new(bytes, 0));
    let chunks = read_chunks(&mut fields, &mut picture, builder);
    builder.add_gap(Gap::OtherPngData, picture.other_streams);
    let rest = if chunks.is_ok() { Gap::AfterEnd } else { Gap::AfterError };
    builder.add_gap(rest, fields.rest().len());
    let Some(start) = picture.pieces.first().map(|piece| piece.start) else {
        return chunks.and(Err(ReadError::damage(fields.at, "there is no IDAT chunk")));
    };
    if chunks.is_err_and(|error| error.is_over_limit()) {
        return chunks;
    }

    let mut end = start;
    for piece in &picture.pieces {
        bytes.copy_within(piece.clone(), end);
        end += piece.len();
    }
    let name = StreamName::Known("IDAT");
    let stream = if picture.is_apple {
        builder.inflate(name, &bytes[..end], start, crc())
    } else {
        zlib::read_stream(name, &bytes[..end], start, builder)
    };
    let outcome = stream.and_then(|inflated| {
        let wrong = "the picture's data does not fit its width and height";
        require(inflated.size == picture.size, inflated.end, wrong)
    });
    let Err(mut error) = outcome else { return chunks };
    error.at = picture.place_in_file(error.at.saturating_sub(start));
    match chunks {
        // A stream that stops early does so because of what is wrong with the chunks.
        Err(first) if error.cause == Cause::Truncated => error = first,
        Ok(()) if error.cause == Cause::Truncated => {
            error.cause = Cause::Damage("the IDAT chunks end before their stream does");
        }
        _ => {}
    }
    Err(builder.record_error(error))
}

impl ImageData {
    fn place_in_file(&self, mut offset: usize) -> usize {
        for piece in &self.pieces {
            if offset < piece.len() {
                return piece.start + offset;
            }
            offset -= piece.len();
        }
        self.pieces.last().map_or(0, |last| last.end)
    }
}

fn read_chunks(
    fields: &mut Fields,
    picture: &mut ImageData,
    builder: &mut ArchiveBuilder,
) -> Result<()> {
    require(fields.take(MARK.len())? == MARK, 4, "the PNG signature is wrong")?;
    let mut header_start = fields.at;
    loop {
        let start = fields.at;
        let length = fields.big_endian(4)?;
        let checked = fields.rest();
        let name = [fields.byte()?, fields.byte()?, fields.byte()?, fields.byte()?];
        let is_apple_mark = &name == b"CgBI" && start == MARK.len();
        let is_in_order = is_apple_mark || (start == header_start) == (&name == b"IHDR");
        require(is_in_order, start, "there must be one IHDR chunk, before all others")?;

        let place = fields.skip(length.min(fields.rest().len()))?;
        if &name == b"IDAT" {
            picture.pieces.push(place);
            Limit::Chunks.check(picture.pieces.len())?;
        }
        if fields.big_endian(4)? != crc32fast::hash(&checked[..4 + length]) as usize {
            let wrong = "the chunk that starts there does not match its checksum";
            require(is_ancillary(name), start, wrong)?;
            builder.warn(Warning::ChunkChecksum { at: start, name });
        }
        let data = &checked[4..4 + length];
        match &name {
            _ if is_apple_mark => {
                (picture.is_apple, header_start) = (true, fields.at);
                builder.warn(Warning::ApplePng { at: start });
            }
            b"IHDR" => {
                let wrong = ReadError::damage(start, "the IHDR chunk is not valid");
                picture.size = stream_size(data).ok_or(wrong)?;
            }
            b"fdAT" | b"zTXt" | b"iCCP" => picture.other_streams += length,
            b"iTXt" if is_compressed_text(data) => picture.other_streams += length,
            b"IEND" => return Ok(()),
            _ => {}
        }
    }
}

/// A small first letter marks a chunk that the picture does not need, such as a comment.
fn is_ancillary(name: [u8; 4]) -> bool {
    name[0].is_ascii_lowercase() && name.iter().all(u8::is_ascii_alphabetic)
}

/// A flag follows the keyword, which ends in a zero.
fn is_compressed_text(chunk: &[u8]) -> bool {
    chunk.iter().skip_while(|&&byte| byte != 0).nth(1) == Some(&1)
}

/// Each row of pixels is rounded up to whole bytes, and has one more that names its filter.
fn stream_size(header: &[u8]) -> Option<usize> {
    let mut fields = Fields::new(header, 0);
    let (width, height) = (fields.big_endian(4).ok()?, fields.big_endian(4).ok()?);
    let &[depth, colour, _, _, interlace] = fields.rest() else { return None };
    let channels = match colour {
        0 | 3 => 1, // Grey, or a place in the palette.
        4 => 2,     // Grey and opacity.
        2 => 3,     // Red, green and blue.
        6 => 4,     // Those three, and opacity.
        _ => return None,
    };
    let passes: &[_] = if interlace == 0 { &[[0, 0, 1, 1]] } else { &PASSES };
    let mut size = 0usize;
    for &[left, top, across, down] in passes {
        let columns = width.saturating_sub(left).div_ceil(across);
        let rows = height.saturating_sub(top).div_ceil(down);
        if columns > 0 {
            let row = 1 + columns.checked_mul(channels * usize::from(depth))?.div_ceil(8);
            size = size.checked_add(rows.checked_mul(row)?)?;
        }
    }
    Some(size)
}
