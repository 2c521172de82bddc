//! Zip: entries, each a header and its data, and then a directory of them all.
//!
//! The directory is found from the end of the file, so other data may stand before the archive.
//! A file that is cut short has lost its directory, and is read from the front.

use std::ops::Range;

use memchr::memmem;

use super::{WRONG_CHECKSUM, WRONG_SIZE, crc};
use crate::formats::deflate::{ArchiveBuilder, Inflated, NameEncoding, Skipped, StreamName};
use crate::formats::error::{Cause, Limit, ReadError, Result, require};
use crate::formats::fields::Fields;
use crate::formats::{Gap, Warning};

const ENTRY: &[u8] = b"PK\x03\x04";
/// After the data, where the writer could not go back to put the sizes in the header.
const DESCRIPTOR: &[u8] = b"PK\x07\x08";
/// The checksum and the two sizes, after that mark.
const DESCRIPTOR_FIELDS: usize = 12;
const LISTING: &[u8] = b"PK\x01\x02";
pub(in crate::formats) const END: &[u8] = b"PK\x05\x06";
const END_64: &[u8] = b"PK\x06\x06";
const LOCATOR_64: &[u8] = b"PK\x06\x07";
const LOCATOR_LENGTH: usize = 20;
const END_64_LENGTH: usize = 56;
/// The end record, with the longest comment that it can have.
pub(in crate::formats) const LONGEST_END: usize = 22 + u16::MAX as usize;

const IS_ENCRYPTED: usize = 1;
const HAS_DESCRIPTOR: usize = 8;
const STORED: u16 = 0;
const DEFLATE: u16 = 8;
/// In a field of 4 bytes, this says that the real number is in the zip64 extra field.
const SEE_ZIP_64: usize = u32::MAX as usize;
const ZIP_64_FIELD: usize = 1;

#[derive(Default)]
struct ZipEntry {
    name: Range<usize>,
    is_folder: bool,
    flags: usize,
    method: u16,
    checksum: usize,
    packed_size: usize,
    size: usize,
    /// Of its header.
    offset: usize,
}

struct Directory {
    entries: Vec<ZipEntry>,
    /// Where the archive ends, after its comment.
    end: usize,
}

/// Whether the bytes end in a zip directory that lists at least one entry.
pub(in crate::formats) fn has_directory(bytes: &[u8]) -> bool {
    match read_directory(bytes) {
        Ok(directory) => !directory.entries.is_empty(),
        Err(error) => error.is_over_limit(),
    }
}

pub(in crate::formats) fn read(bytes: &[u8], builder: &mut ArchiveBuilder) -> Result<()> {
    let Directory { mut entries, end } = match read_directory(bytes) {
        Ok(directory) => directory,
        Err(error) if error.is_over_limit() => return Err(error),
        Err(error) => return read_from_the_front(bytes, builder).and(Err(error)),
    };
    entries.sort_by_key(|entry| entry.offset);
    if let Some(first) = entries.first().filter(|_| !bytes.starts_with(ENTRY)) {
        let size = first.offset.min(end);
        builder.add_gap(Gap::BeforeArchive, size);
        builder.warn(Warning::ZipPrefix { size });
    }
    builder.add_gap(Gap::AfterEnd, bytes.len() - end);
    // One damaged entry does not spoil the others.
    let mut outcome = Ok(());
    for (index, entry) in entries.iter().enumerate() {
        // No entry may run into the next. Those that share their data are how zip bombs are made.
        let limit = entries.get(index + 1).map_or(end, |next| next.offset.min(end));
        if let Err(mut error) = read_listed(entry, &bytes[..limit], builder) {
            if error.is_over_limit() {
                return Err(error);
            }
            if error.cause == Cause::Truncated {
                error.cause = Cause::Damage("an entry overlaps what follows it");
            }
            outcome = outcome.and(Err(builder.record_error(error)));
        }
    }
    outcome
}

fn read_directory(bytes: &[u8]) -> Result<Directory> {
    // The last thing that looks like the end record may be only a part of its comment.
    const MOST_TRIED: usize = 4;
    let tail = bytes.len().saturating_sub(LONGEST_END);
    let mut outcome = Err(ReadError::new(bytes.len(), Cause::Truncated));
    for end in memmem::rfind_iter(&bytes[tail..], END).take(MOST_TRIED) {
        outcome = read_directory_that_ends(bytes, tail + end);
        if outcome.as_ref().err().is_none_or(ReadError::is_over_limit) {
            break;
        }
    }
    outcome
}

fn read_directory_that_ends(bytes: &[u8], end: usize) -> Result<Directory> {
    let mut fields = Fields::new(bytes, end + END.len());
    fields.skip(8)?; // Disk numbers, and counts of entries.
    let (mut length, mut start) = (fields.little_endian(4)?, fields.little_endian(4)?);
    let comment = fields.little_endian(2)?;
    let archive_end = fields.skip(comment)?.end;

    let mut directory_end = end;
    let mut locator = Fields::new(bytes, end.saturating_sub(LOCATOR_LENGTH));
    if locator.accept(LOCATOR_64) {
        locator.skip(4)?; // A disk number.
        let usual_place = end.saturating_sub(LOCATOR_LENGTH + END_64_LENGTH);
        directory_end = [locator.little_endian(8)?, usual_place]
            .into_iter()
            .find(|&place| Fields::new(bytes, place).accept(END_64))
            .ok_or(ReadError::damage(end, "the zip64 record is not where it should be"))?;
        let mut record = Fields::new(bytes, directory_end + END_64.len());
        record.skip(36)?; // Its own size, versions, disk numbers, and counts of entries.
        (length, start) = (record.little_endian(8)?, record.little_endian(8)?);
    }

    let stated_end = start.saturating_add(length);
    if stated_end > directory_end || length == 0 && bytes.starts_with(ENTRY) {
        return Err(ReadError::damage(end, "the directory is not where it should be"));
    }
    // Data that was simply put in front of an archive has shifted every offset. But in a file that
    // starts as a zip, a shifted directory is that of another zip inside it.
    let shift = if bytes.starts_with(ENTRY) { 0 } else { directory_end - stated_end };
    let (mut fields, mut entries) = (Fields::new(bytes, start + shift), Vec::new());
    while fields.at < stated_end + shift {
        require(fields.accept(LISTING), fields.at, "the directory lists no entry there")?;
        let entry = ZipEntry::read_listing(&mut fields)?;
        entries.push(ZipEntry { offset: entry.offset.saturating_add(shift), ..entry });
        Limit::Parts.check(entries.len())?;
    }
    Ok(Directory { entries, end: archive_end })
}

impl ZipEntry {
    /// The fields that a header and a listing have in common, and the lengths of the name and
    /// the extra field.
    fn read_common(fields: &mut Fields) -> Result<(Self, [usize; 2])> {
        fields.skip(2)?; // The version that is needed to read it.
        let (flags, method) = (fields.little_endian(2)?, fields.little_endian(2)? as u16);
        fields.skip(4)?; // The time and date.
        let checksum = fields.little_endian(4)?;
        let (packed_size, size) = (fields.little_endian(4)?, fields.little_endian(4)?);
        let entry = Self { flags, method, checksum, packed_size, size, ..Self::default() };
        Ok((entry, [fields.little_endian(2)?, fields.little_endian(2)?]))
    }

    fn read_header(fields: &mut Fields) -> Result<Self> {
        require(fields.take(4)? == ENTRY, fields.at - 4, "an entry should start there")?;
        let (mut entry, lengths) = Self::read_common(fields)?;
        entry.read_name_and_extra(fields, lengths)?;
        Ok(entry)
    }

    fn read_listing(fields: &mut Fields) -> Result<Self> {
        fields.skip(2)?; // The version that made it.
        let (mut entry, lengths) = Self::read_common(fields)?;
        let comment = fields.little_endian(2)?;
        fields.skip(8)?; // A disk number, and file attributes.
        entry.offset = fields.little_endian(4)?;
        entry.read_name_and_extra(fields, lengths)?;
        fields.skip(comment)?;
        Ok(entry)
    }

    fn read_name_and_extra(&mut self, fields: &mut Fields, lengths: [usize; 2]) -> Result<()> {
        let ([name, extra], start) = (lengths, fields.at);
        self.is_folder = fields.take(name)?.ends_with(b"/");
        self.name = start..fields.at;
        self.widen(fields.take(extra)?);
        Ok(())
    }

    /// Takes the numbers that did not fit in 4 bytes from the zip64 extra field.
    fn widen(&mut self, extra: &[u8]) {
        let mut fields = Fields::new(extra, 0);
        while let (Ok(kind), Ok(length)) = (fields.little_endian(2), fields.little_endian(2)) {
            let mut wide = Fields::new(fields.take(length).unwrap_or_default(), 0);
            for number in [&mut self.size, &mut self.packed_size, &mut self.offset] {
                if kind == ZIP_64_FIELD && *number == SEE_ZIP_64 {
                    *number = wide.little_endian(8).unwrap_or(SEE_ZIP_64);
                }
            }
        }
    }

    fn name(&self) -> StreamName {
        StreamName::At(self.name.clone(), NameEncoding::Dos)
    }

    fn skipped(&self) -> Option<Skipped> {
        // Some writers call an empty entry deflated, and give it no stream at all.
        let is_empty = self.packed_size == 0 && self.flags & HAS_DESCRIPTOR == 0;
        match self.method {
            _ if self.flags & IS_ENCRYPTED != 0 => Some(Skipped::Encrypted),
            DEFLATE if !is_empty => None,
            STORED | DEFLATE if self.is_folder => Some(Skipped::Folder),
            STORED | DEFLATE => Some(Skipped::NotCompressed),
            other => Some(Skipped::Method(other)),
        }
    }

    fn check(&self, found: &Inflated) -> Result<()> {
        require(found.checksum == self.checksum, found.end, WRONG_CHECKSUM)?;
        require(found.size == self.size, found.end, WRONG_SIZE)
    }

    /// Lists the entry, whose data starts at `start`, and checks it if it can be read. Returns
    /// where that data ends.
    fn read_data(&self, bytes: &[u8], start: usize, builder: &mut ArchiveBuilder) -> Result<usize> {
        let name = self.name();
        let end = start.saturating_add(self.packed_size).min(bytes.len());
        let Some(skipped) = self.skipped() else {
            return self.check(&builder.inflate(name, &bytes[..end], start, crc())?).and(Ok(end));
        };
        builder.list(name, start..end, self.size, Some(skipped))?;
        let data = Fields::new(&bytes[..end], start).take(self.packed_size)?;
        if skipped == Skipped::NotCompressed {
            let checksum = crc32fast::hash(data) as usize;
            self.check(&Inflated { end, size: data.len(), checksum })?;
        }
        Ok(end)
    }
}

fn read_listed(entry: &ZipEntry, bytes: &[u8], builder: &mut ArchiveBuilder) -> Result<usize> {
    let mut fields = Fields::new(bytes, entry.offset);
    if let Err(error) = ZipEntry::read_header(&mut fields) {
        builder.list(entry.name(), 0..0, 0, None)?;
        return Err(error);
    }
    entry.read_data(bytes, fields.at, builder)
}

fn read_from_the_front(bytes: &[u8], builder: &mut ArchiveBuilder) -> Result<()> {
    let mut fields = Fields::new(bytes, 0);
    while fields.rest().starts_with(ENTRY) {
        let entry = ZipEntry::read_header(&mut fields)?;
        let end = if entry.flags & HAS_DESCRIPTOR == 0 {
            entry.read_data(bytes, fields.at, builder)
        } else {
            read_undeclared(entry, bytes, fields.at, builder)
        };
        fields.at = end.map_err(|error| builder.record_error(error))?;
    }
    builder.add_gap(Gap::AfterError, fields.rest().len());
    Ok(())
}

/// Reads an entry whose sizes follow its data. Returns where the next thing starts.
fn read_undeclared(
    entry: ZipEntry,
    bytes: &[u8],
    start: usize,
    builder: &mut ArchiveBuilder,
) -> Result<usize> {
    let after_descriptor = |at: usize| match memmem::find(&bytes[at..], ENTRY) {
        Some(length) => at + length,
        None => bytes.len(),
    };
    if entry.skipped().is_none() {
        let inflated = builder.inflate(entry.name(), bytes, start, crc())?;
        let mut fields = Fields::new(bytes, inflated.end);
        fields.accept(DESCRIPTOR);
        let checksum =
            fields.take(DESCRIPTOR_FIELDS)?[..4] == (inflated.checksum as u32).to_le_bytes();
        require(checksum, inflated.end, WRONG_CHECKSUM)?;
        return Ok(after_descriptor(fields.at));
    }
    // Other data does not say where it ends, but its descriptor is the one that gives its length.
    let is_own =
        |&length: &usize| Fields::new(bytes, start + length + 8).little_endian(4) == Ok(length);
    let Some(length) = memmem::find_iter(&bytes[start..], DESCRIPTOR).find(is_own) else {
        return ZipEntry { packed_size: usize::MAX, ..entry }.read_data(bytes, start, builder);
    };
    let size = if entry.method == STORED { length } else { entry.size };
    builder.list(entry.name(), start..start + length, size, entry.skipped())?;
    Ok(after_descriptor(start + length))
}
