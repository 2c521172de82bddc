//! Reading any gzip file, through flate2.

use std::io::{self, BufRead, BufReader, Read, Write};

use flate2::bufread::GzDecoder;

use super::{HEADER, StreamError};

const BUFFER: usize = 128 << 10;
const MARK: &[u8] = HEADER.split_at(2).0;

/// Both are in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Decompressed {
    pub(crate) written: u64,
    /// What followed the archive. Zeros alone are a tape's or a disk's padding, and do not count.
    pub(crate) junk: u64,
}

pub(crate) fn decompress(
    input: &mut dyn Read,
    output: &mut dyn Write,
) -> Result<Decompressed, StreamError> {
    let mut input = BufReader::with_capacity(BUFFER, input);
    let mut start = next_two_bytes(&mut input)?;
    if !starts_member(&start) {
        return Err(read_error("this is not a gzip file"));
    }
    let (mut buffer, mut written) = (vec![0; BUFFER], 0);
    // A file may hold several members, one after another.
    while starts_member(&start) {
        written += inflate_member(start.chain(&mut input), &mut buffer, output)?;
        start = next_two_bytes(&mut input)?;
    }
    let junk = count_junk(start.chain(input)).map_err(StreamError::Reading)?;
    Ok(Decompressed { written, junk })
}

fn read_error(cause: &str) -> StreamError {
    StreamError::Reading(io::Error::other(cause))
}

fn next_two_bytes(input: impl Read) -> Result<Vec<u8>, StreamError> {
    let mut bytes = Vec::new();
    input.take(2).read_to_end(&mut bytes).map_err(StreamError::Reading)?;
    Ok(bytes)
}

/// Half of the mark, at the very end, is a member that was cut short.
fn starts_member(start: &[u8]) -> bool {
    !start.is_empty() && MARK.starts_with(start)
}

fn inflate_member(
    input: impl BufRead,
    buffer: &mut [u8],
    output: &mut dyn Write,
) -> Result<u64, StreamError> {
    let (mut member, mut written) = (GzDecoder::new(input), 0);
    loop {
        let length = member.read(buffer).map_err(|error| match error.kind() {
            io::ErrorKind::UnexpectedEof => read_error("the archive is cut short"),
            io::ErrorKind::InvalidInput | io::ErrorKind::InvalidData => {
                read_error(&format!("the archive is damaged ({error})"))
            }
            _ => StreamError::Reading(error),
        })?;
        if length == 0 {
            return Ok(written);
        }
        output.write_all(&buffer[..length]).map_err(StreamError::Writing)?;
        written += length as u64;
    }
}

fn count_junk(rest: impl BufRead) -> io::Result<u64> {
    let (mut length, mut is_padding) = (0, true);
    for byte in rest.bytes() {
        is_padding &= byte? == 0;
        length += 1;
    }
    Ok(if is_padding { 0 } else { length })
}
