//! What is unusual about a file that can still be read.

use std::fmt;
use std::mem::discriminant;

use crate::support::text::words::{count, grouped};

/// Offsets and sizes are in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Warning {
    ZipPrefix {
        size: usize,
    },
    StrayBytes {
        at: usize,
        size: usize,
    },
    /// In a PNG chunk that the picture does not need. Its name is four ASCII letters.
    ChunkChecksum {
        at: usize,
        name: [u8; 4],
    },
    ApplePng {
        at: usize,
    },
}

impl Warning {
    pub(crate) fn at(self) -> usize {
        match self {
            Self::ZipPrefix { .. } => 0,
            Self::StrayBytes { at, .. }
            | Self::ChunkChecksum { at, .. }
            | Self::ApplePng { at } => at,
        }
    }

    /// Only the first of each kind is kept, because a damaged file can have thousands.
    pub(super) fn add_to(self, warnings: &mut Vec<Self>) {
        if !warnings.iter().any(|other| discriminant(other) == discriminant(&self)) {
            warnings.push(self);
        }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let at = grouped(self.at());
        match self {
            Self::ZipPrefix { size } => {
                write!(f, "skipped {} of other data before the zip archive", count(size, "byte"))
            }
            Self::StrayBytes { size, .. } => {
                let stray = count(size, "stray byte");
                write!(f, "skipped {stray} at byte {at}, where a marker should be")
            }
            Self::ChunkChecksum { name, .. } => {
                let name = String::from_utf8_lossy(name);
                write!(f, "the {name} chunk at byte {at} has a wrong checksum, but is not needed")
            }
            Self::ApplePng { .. } => f.write_str(
                "this is Apple's CgBI variant of PNG, which leaves out the zlib header and \
                 checksum",
            ),
        }
    }
}
