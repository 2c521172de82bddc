//! The file formats that contain DEFLATE streams. Each finds its streams and checks them.
//!
//! They are read here and not by a crate because the exact place of every stream is needed, and
//! because a file that is cut short must still be read as far as it goes.

pub(super) mod gzip;
pub(super) mod png;
pub(super) mod zip;
pub(super) mod zlib;

use super::deflate::Checksum;

const WRONG_CHECKSUM: &str = "the decompressed data does not match its checksum";
const WRONG_SIZE: &str = "the decompressed data is not of the stated size";

fn crc() -> Checksum {
    Checksum::Crc(crc32fast::Hasher::new())
}
