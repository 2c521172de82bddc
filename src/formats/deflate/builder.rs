//! The one pass over a file's streams, which maps their blocks and checks what they inflate to.

use std::ops::Range;

use super::alphabet::{END_OF_BLOCK, FIRST_LENGTH};
use super::bits::BitReader;
use super::header::{BlockHeader, Coding};
use super::inflater::{DeflateToken, Inflater, SymbolCounts};
use super::{Archive, BlockType, DeflateBlock, Skipped, Stream, StreamName};
use crate::formats::error::{Limit, ReadError, Result};
use crate::formats::{Gap, Warning};
use crate::support::monitor;

/// Reading this many headers takes about as long as filling the window.
const BLOCKS_BETWEEN_CHECKPOINTS: usize = 128;

pub(in crate::formats) enum Checksum {
    Crc(crc32fast::Hasher),
    Adler(simd_adler32::Adler32),
}

/// What a container checks against its own record.
pub(in crate::formats) struct Inflated {
    /// The offset of the first byte after the stream.
    pub(in crate::formats) end: usize,
    pub(in crate::formats) size: usize,
    pub(in crate::formats) checksum: usize,
}

pub(in crate::formats) struct ArchiveBuilder {
    archive: Archive,
    file_size: usize,
    /// The size of all the streams before this one.
    output: usize,
}

/// The stream that is being read.
struct OpenStream<'a> {
    inflater: Inflater<'a>,
    checksum: Checksum,
    /// How much of the text has gone into the checksum.
    summed: usize,
}

impl OpenStream<'_> {
    fn update_checksum(&mut self) {
        let window = &self.inflater.window;
        let new = &window.text[self.summed - window.start..];
        match &mut self.checksum {
            Checksum::Crc(crc) => crc.update(new),
            Checksum::Adler(adler) => adler.write(new),
        }
        self.summed = window.end();
    }
}

impl ArchiveBuilder {
    pub(in crate::formats) fn new(file_size: usize) -> Self {
        Self { archive: Archive::default(), file_size, output: 0 }
    }

    pub(in crate::formats) fn into_archive(self, bytes: Vec<u8>) -> Archive {
        Archive { bytes, ..self.archive }
    }

    pub(in crate::formats) fn add_gap(&mut self, gap: Gap, size: usize) {
        if size > 0 {
            self.archive.gaps.push((gap, size));
        }
    }

    pub(in crate::formats) fn warn(&mut self, warning: Warning) {
        warning.add_to(&mut self.archive.warnings);
    }

    /// Records what is wrong with the latest stream, and passes it on.
    pub(in crate::formats) fn record_error(&mut self, error: ReadError) -> ReadError {
        if let Some(stream) = self.archive.streams.last_mut() {
            stream.error = Some(error);
        }
        error
    }

    /// Lists a stream without reading it.
    pub(in crate::formats) fn list(
        &mut self,
        name: StreamName,
        data: Range<usize>,
        size: usize,
        skipped: Option<Skipped>,
    ) -> Result<()> {
        let blocks = self.archive.blocks.len()..self.archive.blocks.len();
        self.archive.streams.push(Stream { name, data, blocks, size, skipped, error: None });
        Limit::Parts.check(self.archive.streams.len())
    }

    /// Reads the stream that starts at `start`, and must end within `bytes`.
    pub(in crate::formats) fn inflate(
        &mut self,
        name: StreamName,
        bytes: &[u8],
        start: usize,
        checksum: Checksum,
    ) -> Result<Inflated> {
        self.list(name, start..bytes.len(), 0, None)?;
        let inflater = Inflater::new(BitReader::new(bytes, 8 * start));
        let mut open = OpenStream { inflater, checksum, summed: 0 };
        let outcome = self.read_blocks(&mut open);
        open.update_checksum();

        let (end, size) = (open.inflater.bits.position.div_ceil(8), open.summed);
        if let Some(stream) = self.archive.streams.last_mut() {
            (stream.blocks.end, stream.size) = (self.archive.blocks.len(), size);
            if outcome.is_ok() {
                stream.data.end = end;
            }
        }
        self.output += size;
        Limit::Output.check(self.output)?;
        outcome?;
        let checksum = match open.checksum {
            Checksum::Crc(crc) => crc.finalize(),
            Checksum::Adler(adler) => adler.finish(),
        };
        Ok(Inflated { end, size, checksum: checksum as usize })
    }

    fn read_blocks(&mut self, open: &mut OpenStream) -> Result<()> {
        loop {
            let (start, text_start) = (open.inflater.bits.position, open.inflater.window.end());
            let header = BlockHeader::read(&mut open.inflater.bits)?;
            let header_bits = open.inflater.bits.position - start;
            open.inflater.uses = SymbolCounts::NONE;
            let outcome = self.read_body(&header, open);

            let size = open.inflater.window.end() - text_start;
            let block = describe(&header, start..start + header_bits, size, &open.inflater.uses);
            self.archive.blocks.push(DeflateBlock { is_whole: outcome.is_ok(), ..block });
            Limit::Blocks.check(self.archive.blocks.len())?;
            if header.is_last || outcome.is_err() {
                return outcome;
            }
        }
    }

    fn read_body(&mut self, header: &BlockHeader, open: &mut OpenStream) -> Result<()> {
        let is_due = self.archive.blocks.len().is_multiple_of(BLOCKS_BETWEEN_CHECKPOINTS);
        if is_due || open.inflater.window.is_full() {
            self.checkpoint(open)?;
        }
        match &header.coding {
            Coding::Stored(size) => open.inflater.stored(*size),
            Coding::Fixed(codes) | Coding::Dynamic(codes, _) => {
                while open.inflater.token(codes)? != DeflateToken::End {
                    if open.inflater.window.is_full() {
                        self.checkpoint(open)?;
                    }
                }
                Ok(())
            }
        }
    }

    /// The occasional work: updates the checksum, trims the window, and reports progress.
    #[cold]
    fn checkpoint(&mut self, open: &mut OpenStream) -> Result<()> {
        open.update_checksum();
        open.inflater.window.slide();
        self.archive.checkpoints.offer(self.archive.blocks.len(), &open.inflater);
        let at = open.inflater.bits.position / 8;
        monitor::report("Inflating", at, self.file_size);
        Limit::Output.check(self.output + open.summed)
    }
}

fn describe(
    header: &BlockHeader,
    header_place: Range<usize>,
    size: usize,
    uses: &SymbolCounts,
) -> DeflateBlock {
    let (kind, stored_bits) = match header.coding {
        Coding::Stored(_) => (BlockType::Stored, 8 * size),
        Coding::Fixed(_) => (BlockType::Fixed, 0),
        Coding::Dynamic(..) => (BlockType::Dynamic, 0),
    };
    let code_word_bits = header.codes().map_or(0, |codes| {
        codes.literals.code.cost(&uses.literals) + codes.distances.code.cost(&uses.distances)
    });
    let extra_bits = uses.extra_bits();
    DeflateBlock {
        kind,
        bits: header_place.start..header_place.end + stored_bits + code_word_bits + extra_bits,
        header_bits: header_place.len(),
        code_word_bits,
        extra_bits,
        size,
        literals: uses.literals[..END_OF_BLOCK].iter().sum(),
        matches: uses.literals[FIRST_LENGTH..].iter().sum(),
        is_whole: true,
    }
}
