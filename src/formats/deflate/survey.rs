//! The one pass over a file's streams, which maps their blocks and checks what they inflate to.

use std::ops::Range;

use super::alphabet::{END_OF_BLOCK, FIRST_LENGTH};
use super::bits::BitReader;
use super::header::{Coding, Header};
use super::inflater::{Inflater, Token, Uses, Window};
use super::replay::Checkpoints;
use super::{Archive, Block, BlockType, Name, Skipped, Stream};
use crate::formats::fault::{Fault, Limit, Result};
use crate::support::monitor;

/// Reading this many headers takes about as long as filling the window.
const BLOCKS_BETWEEN_PAUSES: usize = 128;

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

pub(in crate::formats) struct Survey {
    archive: Archive,
    file_size: usize,
    /// The size of all the streams before this one.
    output: usize,
}

/// The stream that is being read.
struct Pass<'a> {
    inflater: Inflater<'a>,
    checksum: Checksum,
    /// How much of the text has gone into the checksum.
    summed: usize,
}

impl Pass<'_> {
    fn sum(&mut self) {
        let window = &self.inflater.window;
        let new = &window.text[self.summed - window.start..];
        match &mut self.checksum {
            Checksum::Crc(crc) => crc.update(new),
            Checksum::Adler(adler) => adler.write(new),
        }
        self.summed = window.end();
    }
}

impl Survey {
    pub(in crate::formats) fn new(file_size: usize) -> Self {
        let archive = Archive {
            bytes: Vec::new(),
            streams: Vec::new(),
            blocks: Vec::new(),
            unread: 0,
            checkpoints: Checkpoints::default(),
        };
        Self { archive, file_size, output: 0 }
    }

    pub(in crate::formats) fn into_archive(self, bytes: Vec<u8>) -> Archive {
        Archive { bytes, ..self.archive }
    }

    pub(in crate::formats) fn leave_unread(&mut self, bytes: usize) {
        self.archive.unread = bytes;
    }

    /// Records what is wrong with the latest stream, and passes it on.
    pub(in crate::formats) fn blame(&mut self, fault: Fault) -> Fault {
        if let Some(stream) = self.archive.streams.last_mut() {
            stream.fault = Some(fault);
        }
        fault
    }

    /// Lists a stream without reading it.
    pub(in crate::formats) fn list(
        &mut self,
        name: Name,
        data: Range<usize>,
        size: usize,
        skipped: Option<Skipped>,
    ) -> Result<()> {
        let blocks = self.archive.blocks.len()..self.archive.blocks.len();
        self.archive.streams.push(Stream { name, data, blocks, size, skipped, fault: None });
        Limit::Parts.check(self.archive.streams.len())
    }

    /// Reads the stream that starts at `start`, and must end within `bytes`.
    pub(in crate::formats) fn inflate(
        &mut self,
        name: Name,
        bytes: &[u8],
        start: usize,
        checksum: Checksum,
    ) -> Result<Inflated> {
        self.list(name, start..bytes.len(), 0, None)?;
        let bits = BitReader::new(bytes, 8 * start);
        let inflater = Inflater { bits, window: Window::roomy(), uses: Uses::NONE };
        let mut pass = Pass { inflater, checksum, summed: 0 };
        let outcome = self.read_blocks(&mut pass);
        pass.sum();

        let (end, size) = (pass.inflater.bits.position.div_ceil(8), pass.summed);
        if let Some(stream) = self.archive.streams.last_mut() {
            (stream.blocks.end, stream.size) = (self.archive.blocks.len(), size);
            if outcome.is_ok() {
                stream.data.end = end;
            }
        }
        self.output += size;
        Limit::Output.check(self.output)?;
        outcome?;
        let checksum = match pass.checksum {
            Checksum::Crc(crc) => crc.finalize(),
            Checksum::Adler(adler) => adler.finish(),
        };
        Ok(Inflated { end, size, checksum: checksum as usize })
    }

    fn read_blocks(&mut self, pass: &mut Pass) -> Result<()> {
        loop {
            let (start, text_start) = (pass.inflater.bits.position, pass.inflater.window.end());
            let header = Header::read(&mut pass.inflater.bits)?;
            let header_bits = pass.inflater.bits.position - start;
            pass.inflater.uses = Uses::NONE;
            let outcome = self.read_body(&header, pass);

            let size = pass.inflater.window.end() - text_start;
            let block = describe(&header, start..start + header_bits, size, &pass.inflater.uses);
            self.archive.blocks.push(Block { is_whole: outcome.is_ok(), ..block });
            Limit::Blocks.check(self.archive.blocks.len())?;
            if header.is_last || outcome.is_err() {
                return outcome;
            }
        }
    }

    fn read_body(&mut self, header: &Header, pass: &mut Pass) -> Result<()> {
        let is_due = self.archive.blocks.len().is_multiple_of(BLOCKS_BETWEEN_PAUSES);
        if is_due || pass.inflater.window.is_full() {
            self.pause(pass)?;
        }
        match &header.coding {
            Coding::Stored(size) => pass.inflater.stored(*size),
            Coding::Fixed(codes) | Coding::Dynamic(codes, _) => {
                while pass.inflater.token(codes)? != Token::End {
                    if pass.inflater.window.is_full() {
                        self.pause(pass)?;
                    }
                }
                Ok(())
            }
        }
    }

    /// Does what need not be done for every token.
    #[cold]
    fn pause(&mut self, pass: &mut Pass) -> Result<()> {
        pass.sum();
        pass.inflater.window.slide();
        self.archive.checkpoints.offer(self.archive.blocks.len(), &pass.inflater);
        let at = pass.inflater.bits.position / 8;
        monitor::report("Inflating", at, self.file_size);
        Limit::Output.check(self.output + pass.summed)
    }
}

fn describe(header: &Header, header_place: Range<usize>, size: usize, uses: &Uses) -> Block {
    let (kind, stored_bits) = match header.coding {
        Coding::Stored(_) => (BlockType::Stored, 8 * size),
        Coding::Fixed(_) => (BlockType::Fixed, 0),
        Coding::Dynamic(..) => (BlockType::Dynamic, 0),
    };
    let code_word_bits = header.codes().map_or(0, |codes| {
        codes.literals.code.cost(&uses.literals) + codes.distances.code.cost(&uses.distances)
    });
    let extra_bits = uses.extra_bits();
    Block {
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
