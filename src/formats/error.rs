//! Why reading stopped, and where.

use std::fmt;

use crate::support::text::words::grouped;

pub(super) type Result<T> = std::result::Result<T, ReadError>;

/// Unless the condition `holds`, the file is damaged at byte `at`.
pub(super) fn require(holds: bool, at: usize, otherwise: &'static str) -> Result<()> {
    if holds { Ok(()) } else { Err(ReadError::damage(at, otherwise)) }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ReadError {
    /// The offset in the file at which it was found, in bytes.
    pub(crate) at: usize,
    pub(super) cause: Cause,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Cause {
    Truncated,
    Damage(&'static str),
    OverLimit(Limit),
}

/// Together these keep memory within 64 MiB of the file's size, and the wait short.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Limit {
    File,
    /// Bytes once inflated, or the samples of a JPEG.
    Output,
    Blocks,
    /// Zip entries, gzip members, or JPEG segments.
    Parts,
    /// Those of a PNG that hold the picture.
    Chunks,
    /// The Huffman tables of a JPEG, and likewise its scans.
    Tables,
}

impl Limit {
    pub(super) const fn most(self) -> usize {
        match self {
            Self::File => 256 << 20,
            Self::Output => 1 << 30,
            Self::Blocks | Self::Chunks => 250_000,
            Self::Parts => 100_000,
            Self::Tables => 1000,
        }
    }

    pub(super) fn check(self, amount: usize) -> Result<()> {
        if amount > self.most() { Err(ReadError::new(0, Cause::OverLimit(self))) } else { Ok(()) }
    }
}

impl ReadError {
    pub(super) fn new(at: usize, cause: Cause) -> Self {
        Self { at, cause }
    }

    pub(super) fn damage(at: usize, what: &'static str) -> Self {
        Self::new(at, Cause::Damage(what))
    }

    /// Whether the file is only too large, and not damaged.
    pub(super) fn is_over_limit(&self) -> bool {
        matches!(self.cause, Cause::OverLimit(_))
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let at = grouped(self.at);
        match self.cause {
            Cause::Truncated => write!(f, "cut short at byte {at}"),
            Cause::Damage(what) => write!(f, "damaged at byte {at}: {what}"),
            Cause::OverLimit(limit) => {
                let most = limit.most();
                let excess = match limit {
                    Limit::File => format!("is more than {} MiB", most >> 20),
                    Limit::Output => format!("decompresses to more than {} GiB", most >> 30),
                    Limit::Blocks => format!("has more than {} blocks", grouped(most)),
                    Limit::Parts => format!("has more than {} entries or segments", grouped(most)),
                    Limit::Chunks => format!("has more than {} IDAT chunks", grouped(most)),
                    Limit::Tables => format!("has more than {} tables or scans", grouped(most)),
                };
                write!(f, "this {excess}, which is the limit for looking inside a file")
            }
        }
    }
}
