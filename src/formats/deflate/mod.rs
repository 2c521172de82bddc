//! DEFLATE (RFC 1951), which is inside gzip, zlib, zip and PNG.
//!
//! - A *stream* is one compressed text: a gzip member, a zip entry, or the picture of a PNG.
//! - It is a row of *blocks*. Each is stored as it is, or coded with the fixed codes of the
//!   standard, or coded with *dynamic* codes that its header describes.
//! - A coded block is a row of *tokens*: a *literal* byte, a *match* that copies earlier text, or
//!   the end of the block.

pub(crate) mod alphabet;
mod bits;
mod builder;
mod header;
mod inflater;
mod replay;

use std::ops::Range;

pub(super) use self::builder::{ArchiveBuilder, Checksum, Inflated};
pub(crate) use self::header::{BlockHeader, Coding, DynamicHeader, LengthRun};
pub(crate) use self::inflater::{DeflateToken, MatchPart, Window};
use self::replay::Checkpoints;
pub(crate) use self::replay::Excerpt;
use super::{Breakdown, Gap, ReadError, Warning};

/// Every stream of a file.
#[derive(Default)]
pub(crate) struct Archive {
    bytes: Vec<u8>,
    pub(crate) streams: Vec<Stream>,
    /// Those of all the streams, in order.
    pub(crate) blocks: Vec<DeflateBlock>,
    /// Each with its size in bytes.
    pub(crate) gaps: Vec<(Gap, usize)>,
    pub(super) warnings: Vec<Warning>,
    checkpoints: Checkpoints,
}

pub(crate) struct Stream {
    pub(super) name: StreamName,
    /// Where its compressed bytes are.
    pub(crate) data: Range<usize>,
    pub(crate) blocks: Range<usize>,
    /// Once inflated, in bytes.
    pub(crate) size: usize,
    pub(crate) skipped: Option<Skipped>,
    pub(crate) error: Option<ReadError>,
}

#[derive(Clone)]
pub(super) enum StreamName {
    Missing,
    Known(&'static str),
    /// Its place in the file. Copying every name could double the memory.
    At(Range<usize>, NameEncoding),
}

/// How to read a name that is not UTF-8.
#[derive(Clone, Copy)]
pub(super) enum NameEncoding {
    Latin1,
    /// Code page 437.
    Dos,
}

impl NameEncoding {
    fn character(self, byte: u8) -> char {
        const UPPER_HALF: &str = "\
            ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
            └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{a0}";
        match (self, byte.checked_sub(128)) {
            (Self::Dos, Some(place)) => UPPER_HALF.chars().nth(place.into()).unwrap_or('?'),
            _ => byte.into(),
        }
    }
}

/// Why a stream was not inflated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Skipped {
    Folder,
    NotCompressed,
    Encrypted,
    /// Zip's number for a method other than DEFLATE.
    Method(u16),
    /// Its matches copy from a text that is not in the file.
    PresetDictionary,
}

/// In the order of their numbers in a block header: 0, 1 and 2.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum BlockType {
    Stored,
    Fixed,
    Dynamic,
}

/// A block that is damaged or cut short is described as far as its last whole token.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct DeflateBlock {
    pub(crate) kind: BlockType,
    /// From its first header bit to its last bit.
    pub(crate) bits: Range<usize>,
    pub(crate) header_bits: usize,
    pub(crate) code_word_bits: usize,
    pub(crate) extra_bits: usize,
    /// The bytes that it inflates to.
    pub(crate) size: usize,
    pub(crate) literals: usize,
    pub(crate) matches: usize,
    pub(crate) is_whole: bool,
}

impl DeflateBlock {
    /// One bit says whether it is the last block, and two give its type.
    pub(crate) const OPENING_BITS: usize = 3;

    /// A compressor writes such a block to flush its output, or to end the stream.
    pub(crate) fn is_empty(&self) -> bool {
        self.size == 0 && self.is_whole
    }

    pub(crate) fn table_bits(&self) -> usize {
        if self.kind == BlockType::Dynamic { self.header_bits - Self::OPENING_BITS } else { 0 }
    }
}

impl Archive {
    /// It may hold control characters. Use `title` to show it.
    pub(crate) fn name(&self, stream: &Stream) -> Option<String> {
        match &stream.name {
            StreamName::Missing => None,
            StreamName::Known(name) => Some(name.to_string()),
            StreamName::At(place, encoding) => {
                let bytes = &self.bytes[place.clone()];
                Some(match str::from_utf8(bytes) {
                    Ok(name) => name.into(),
                    Err(_) => bytes.iter().map(|&byte| encoding.character(byte)).collect(),
                })
            }
        }
    }

    pub(crate) fn stream_of(&self, block: usize) -> &Stream {
        &self.streams[self.streams.partition_point(|stream| stream.blocks.end <= block)]
    }

    pub(super) fn breakdown(&self) -> Breakdown {
        let undecoded = self.gaps.iter().map(|(_, size)| 8 * size).sum();
        let mut parts = Breakdown { undecoded, ..Breakdown::default() };
        for block in &self.blocks {
            parts.tables += block.table_bits();
            parts.code_words += block.code_word_bits;
            parts.extra_bits += block.extra_bits;
            if block.kind == BlockType::Stored {
                parts.stored += 8 * block.size;
            }
        }
        for stream in &self.streams {
            let last = self.blocks[stream.blocks.clone()].last();
            let decoded_to = last.map_or(8 * stream.data.start, |block| block.bits.end);
            let rest = 8 * stream.data.end - decoded_to;
            if stream.skipped == Some(Skipped::NotCompressed) {
                parts.stored += rest;
            } else if stream.skipped.is_some() || stream.error.is_some() {
                parts.undecoded += rest;
            }
        }
        parts
    }
}
