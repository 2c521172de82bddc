//! `compress` writes a gzip file (RFC 1952) with Huffman coding alone. `decompress` reads any.
//!
//! The input is cut into chunks that are coded side by side and joined in order. Each chunk ends
//! on a byte boundary, which is what lets them be coded apart.

mod bits;
mod block;
mod decompress;
mod lengths;
mod split;

use std::io::{self, Read, Write};
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};

use crc32fast::Hasher;
pub(crate) use decompress::decompress;

use self::bits::BitWriter;
use crate::huffman::Weight;

const CHUNK: usize = 8 * block::MOST_STORED;
const MOST_WORKERS: usize = 4;
/// The mark of gzip, the method DEFLATE, no flags, no date, and an unknown system.
const HEADER: [u8; 10] = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff];

/// Which side failed, since the two call for different advice.
#[derive(Debug)]
pub(crate) enum StreamError {
    Reading(io::Error),
    Writing(io::Error),
}

/// Where the bits of a compressed file went.
#[derive(Clone, Debug)]
pub(crate) struct Statistics {
    /// How often each byte value occurs in the input.
    pub(crate) counts: [Weight; 256],
    pub(crate) table_bits: u64,
    pub(crate) data_bits: u64,
    pub(crate) coded_blocks: u64,
    pub(crate) stored_blocks: u64,
    /// The whole file. What is not tables or data is headers and padding.
    pub(crate) bytes: u64,
}

impl Default for Statistics {
    fn default() -> Self {
        Self {
            counts: [0; 256],
            table_bits: 0,
            data_bits: 0,
            coded_blocks: 0,
            stored_blocks: 0,
            bytes: 0,
        }
    }
}

impl Statistics {
    pub(crate) fn input_bytes(&self) -> u64 {
        self.counts.iter().sum::<Weight>() as u64
    }

    fn add(&mut self, other: &Self) {
        for (count, more) in self.counts.iter_mut().zip(other.counts) {
            *count += more;
        }
        self.table_bits += other.table_bits;
        self.data_bits += other.data_bits;
        self.coded_blocks += other.coded_blocks;
        self.stored_blocks += other.stored_blocks;
        self.bytes += other.bytes;
    }
}

/// One chunk on its way through a worker. Its buffers are used again for a later chunk.
#[derive(Default)]
struct ChunkJob {
    input: Vec<u8>,
    output: BitWriter,
    checksum: Hasher,
    statistics: Statistics,
}

impl ChunkJob {
    /// Only the last chunk is short, though it may be empty.
    fn is_last(&self) -> bool {
        self.input.len() < CHUNK
    }

    /// Reads over the chunk before, where `read_to_end` would first zero it.
    fn fill(&mut self, input: &mut dyn Read) -> io::Result<()> {
        self.input.resize(CHUNK, 0);
        let mut filled = 0;
        while filled < CHUNK {
            match input.read(&mut self.input[filled..]) {
                Ok(0) => break,
                Ok(more) => filled += more,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        self.input.truncate(filled);
        Ok(())
    }

    fn run(mut self) -> Self {
        (self.checksum, self.statistics) = Default::default();
        self.output.restart(self.input.len());
        self.checksum.update(&self.input);
        let blocks = split::blocks(&self.input);
        for (number, block) in (1..).zip(&blocks) {
            let is_last = self.is_last() && number == blocks.len();
            block::write(block, is_last, &mut self.output, &mut self.statistics);
        }
        if !self.is_last() && !self.output.is_aligned() {
            block::write_stored(&[], false, &mut self.output);
        }
        self.output.align();
        self.statistics.bytes = self.output.bytes().len() as u64;
        self
    }
}

pub(crate) fn compress(
    input: &mut dyn Read,
    output: &mut dyn Write,
) -> Result<Statistics, StreamError> {
    std::thread::scope(|scope| {
        // Chunks are dealt to the workers in turn, so their results come back in order.
        let start_worker = |_| -> (SyncSender<ChunkJob>, Receiver<ChunkJob>) {
            let ((give, jobs), (done, take)) = (sync_channel::<ChunkJob>(2), sync_channel(2));
            scope.spawn(move || jobs.iter().try_for_each(|job| done.send(job.run()).ok()));
            (give, take)
        };
        let count =
            std::thread::available_parallelism().map_or(1, |cores| cores.get().min(MOST_WORKERS));
        let workers: Vec<_> = (0..count).map(start_worker).collect();
        let stopped = || StreamError::Writing(io::Error::other("a worker thread stopped"));

        let (mut statistics, mut checksum) = (Statistics::default(), Hasher::new());
        // Two jobs for each worker keep it busy while its last result is being written. On one
        // core, a second would only push the first out of the cache.
        let jobs = if count == 1 { 1 } else { 2 * count };
        let mut idle: Vec<_> = (0..jobs).map(|_| ChunkJob::default()).collect();
        let (mut given, mut written, mut all_read) = (0, 0, false);
        while !all_read || written < given {
            if let Some(mut job) = idle.pop().filter(|_| !all_read) {
                job.fill(input).map_err(StreamError::Reading)?;
                all_read = job.is_last();
                workers[given % count].0.send(job).map_err(|_| stopped())?;
                given += 1;
            } else {
                let job = workers[written % count].1.recv().map_err(|_| stopped())?;
                let header: &[u8] = if written == 0 { &HEADER } else { &[] };
                output
                    .write_all(header)
                    .and_then(|()| output.write_all(job.output.bytes()))
                    .map_err(StreamError::Writing)?;
                checksum.combine(&job.checksum);
                statistics.add(&job.statistics);
                idle.push(job);
                written += 1;
            }
        }
        let trailer =
            [checksum.finalize(), statistics.input_bytes() as u32].map(u32::to_le_bytes).concat();
        output.write_all(&trailer).map_err(StreamError::Writing)?;
        statistics.bytes += (HEADER.len() + trailer.len()) as u64;
        Ok(statistics)
    })
}

#[cfg(test)]
mod tests;
