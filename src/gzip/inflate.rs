//! Reading any gzip file, through flate2.

use std::io::{self, BufRead, BufReader, Read, Write};

use flate2::bufread::GzDecoder;

use super::Failure;

const BUFFER: usize = 128 << 10;

/// Returns the number of bytes written.
pub(crate) fn decompress(input: &mut dyn Read, output: &mut dyn Write) -> Result<u64, Failure> {
    let fault = |cause: &str| Failure::Reading(io::Error::other(cause));
    let mut input = BufReader::with_capacity(BUFFER, input);
    let (mut buffer, mut written, mut members) = (vec![0; BUFFER], 0, 0);
    // A file may hold several members one after another, and be padded with zeros.
    loop {
        match (input.fill_buf().map_err(Failure::Reading)?, members) {
            ([0x1f] | [0x1f, 0x8b, ..], _) => members += 1,
            (_, 0) => return Err(fault("this is not a gzip file")),
            _ => break,
        }
        let mut member = GzDecoder::new(&mut input);
        loop {
            let length = member.read(&mut buffer).map_err(|error| match error.kind() {
                io::ErrorKind::UnexpectedEof => fault("the archive is cut short"),
                io::ErrorKind::InvalidInput | io::ErrorKind::InvalidData => {
                    fault(&format!("the archive is damaged ({error})"))
                }
                _ => Failure::Reading(error),
            })?;
            if length == 0 {
                break;
            }
            output.write_all(&buffer[..length]).map_err(Failure::Writing)?;
            written += length as u64;
        }
    }
    match input.bytes().find(|byte| !matches!(byte, Ok(0))) {
        None => Ok(written),
        Some(Ok(_)) => Err(fault("the archive is damaged (something that is not gzip follows it)")),
        Some(Err(error)) => Err(Failure::Reading(error)),
    }
}
