//! Reading the Huffman codes inside real files: gzip, zlib, zip, PNG and JPEG.
//!
//! A file is decoded once from end to end, and what comes out is checked and thrown away. What is
//! kept is a map of it, with *checkpoints* from which any part can be decoded again at once.
//! Start at `code.rs`, then `deflate/inflater.rs` or `jpeg/block.rs`.

pub(crate) mod code;
pub(crate) mod compressor;
mod containers;
pub(crate) mod deflate;
mod error;
mod fields;
pub(crate) mod jpeg;
pub(crate) mod samples;
#[cfg(test)]
pub(crate) mod tests;
mod warning;
mod wording;

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;

use self::deflate::Archive;
pub(crate) use self::error::ReadError;
use self::error::{Cause, Limit};
use self::jpeg::Jpeg;
pub(crate) use self::warning::Warning;
use crate::input::{self, Error};

/// How much of a file's start it takes to tell its format.
const ENOUGH_TO_TELL: usize = 1024;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FileFormat {
    Gzip,
    Zlib,
    Zip,
    Png,
    Jpeg,
}

impl FileFormat {
    /// By content, so that a .docx or a .jar is seen to be a zip.
    pub(crate) fn of(bytes: &[u8]) -> Option<Self> {
        let start = &bytes[..bytes.len().min(ENOUGH_TO_TELL)];
        match start {
            [0x1f, 0x8b, ..] => Some(Self::Gzip),
            [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => Some(Self::Zip),
            [0x89, b'P', b'N', b'G', ..] => Some(Self::Png),
            [0xff, 0xd8, 0xff, ..] => Some(Self::Jpeg),
            _ if containers::zlib::is_start(start) => Some(Self::Zlib),
            // A zip is found from its end, so anything may stand before it.
            _ if containers::zip::has_directory(bytes) => Some(Self::Zip),
            _ => None,
        }
    }

    /// Only an ordinary file is looked at, since what is read from a pipe is gone.
    pub(crate) fn of_file(path: &Path) -> Option<Self> {
        if !path.is_file() {
            return None;
        }
        let (mut file, mut start, mut end) = (File::open(path).ok()?, Vec::new(), Vec::new());
        file.by_ref().take(ENOUGH_TO_TELL as u64).read_to_end(&mut start).ok()?;
        if let Some(format) = Self::of(&start) {
            return Some(format);
        }
        // The rest is read only if the end suggests a zip.
        let tail = containers::zip::LONGEST_END as u64;
        file.seek(SeekFrom::Start(file.metadata().ok()?.len().saturating_sub(tail))).ok()?;
        file.take(tail).read_to_end(&mut end).ok()?;
        memchr::memmem::find(&end, containers::zip::END)?;
        Self::of(&read_whole(path).ok()?)
    }
}

pub(crate) struct Inspection {
    pub(crate) title: String,
    pub(crate) format: FileFormat,
    /// Of the file, in bytes.
    pub(crate) size: usize,
    pub(crate) contents: FileContents,
    /// The first thing that is wrong with the file.
    pub(crate) error: Option<ReadError>,
}

pub(crate) enum FileContents {
    Deflate(Archive),
    Jpeg(Jpeg),
}

/// Bytes that are not decoded, and that belong to no stream or segment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Gap {
    /// Such as the program at the start of a self-extracting zip.
    BeforeArchive,
    /// In a JPEG, where a marker should be.
    Stray,
    /// A PNG's compressed text, colour profile and later frames.
    OtherPngData,
    AfterEnd,
    AfterError,
}

/// Where the bits of a file go. The parts add up to the whole file, and are named as in JSON.
#[derive(Clone, Copy, Default, serde::Serialize)]
pub(crate) struct Breakdown {
    /// All that is none of the others: markers, names, checksums and padding too.
    pub(crate) headers: usize,
    pub(crate) tables: usize,
    pub(crate) code_words: usize,
    pub(crate) extra_bits: usize,
    /// Data that is kept as it is.
    pub(crate) stored: usize,
    /// Streams and scans that are skipped, and gaps.
    pub(crate) undecoded: usize,
}

impl Inspection {
    /// A path of `-` is standard input.
    pub(crate) fn open(path: &Path) -> input::Result<Self> {
        read_whole(path)
            .and_then(|bytes| Self::of(input::title_of_file(path), bytes))
            .map_err(|error| error.within(input::place_of_file(path)))
    }

    /// Damage is no error: the result then holds what was read, and the error.
    pub(crate) fn of(title: String, mut bytes: Vec<u8>) -> input::Result<Self> {
        let Some(format) = FileFormat::of(&bytes) else {
            return Err(Error::new("this is not a gzip, zlib, zip, PNG or JPEG file"));
        };
        let size = bytes.len();
        let (contents, outcome) = if format == FileFormat::Jpeg {
            let (jpeg, outcome) = Jpeg::read(bytes);
            (FileContents::Jpeg(jpeg), outcome)
        } else {
            let mut builder = deflate::ArchiveBuilder::new(size);
            let outcome = match format {
                FileFormat::Gzip => containers::gzip::read(&bytes, &mut builder),
                FileFormat::Zip => containers::zip::read(&bytes, &mut builder),
                FileFormat::Png => containers::png::read(&mut bytes, &mut builder),
                _ => containers::zlib::read(&bytes, &mut builder),
            };
            (FileContents::Deflate(builder.into_archive(bytes)), outcome)
        };
        match outcome {
            Err(error) if error.is_over_limit() => Err(Error::new(error.to_string())),
            _ => Ok(Self { title, format, size, contents, error: outcome.err() }),
        }
    }

    pub(crate) fn warnings(&self) -> &[Warning] {
        match &self.contents {
            FileContents::Deflate(archive) => &archive.warnings,
            FileContents::Jpeg(jpeg) => &jpeg.warnings,
        }
    }

    pub(crate) fn breakdown(&self) -> Breakdown {
        let parts = match &self.contents {
            FileContents::Deflate(archive) => archive.breakdown(),
            FileContents::Jpeg(jpeg) => jpeg.breakdown(),
        };
        let Breakdown { tables, code_words, extra_bits, stored, undecoded, .. } = parts;
        let known = tables + code_words + extra_bits + stored + undecoded;
        Breakdown { headers: (8 * self.size).saturating_sub(known), ..parts }
    }
}

fn read_whole(path: &Path) -> input::Result<Vec<u8>> {
    let too_large = || Error::new(ReadError::new(0, Cause::OverLimit(Limit::File)).to_string());
    let most = Limit::File.most() as u64;
    let mut bytes = Vec::new();
    if path == Path::new("-") {
        io::stdin().take(most + 1).read_to_end(&mut bytes)?;
    } else {
        let file = File::open(path)?;
        let size = file.metadata()?.len();
        if size > most {
            return Err(too_large());
        }
        bytes.reserve_exact(size as usize);
        file.take(most + 1).read_to_end(&mut bytes)?;
    }
    if bytes.len() as u64 > most { Err(too_large()) } else { Ok(bytes) }
}
