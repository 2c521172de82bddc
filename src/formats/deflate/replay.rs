//! Decoding any part of a stream again, from the nearest checkpoint before it.

use std::ops::Range;

use super::bits::BitReader;
use super::header::{BlockHeader, Coding};
use super::inflater::{DeflateToken, Inflater, SymbolCounts, Window};
use super::{Archive, DeflateBlock};

/// Each holds a window of 32 KiB, so they take 13 MiB at most.
const MOST_CHECKPOINTS: usize = 384;

/// The inflater between two tokens. It may be deep in a block, since one block can be a whole file.
struct Checkpoint {
    block: usize,
    position: usize,
    window: Window,
    uses: SymbolCounts,
}

/// Evenly spread, however long the file turns out to be.
#[derive(Default)]
pub(super) struct Checkpoints {
    kept: Vec<Checkpoint>,
    offered: usize,
    /// How often every other one has been dropped to make room.
    halvings: u32,
}

impl Checkpoints {
    pub(super) fn offer(&mut self, block: usize, inflater: &Inflater) {
        if self.offered.is_multiple_of(1 << self.halvings) {
            if self.kept.len() == MOST_CHECKPOINTS {
                self.kept = std::mem::take(&mut self.kept).into_iter().step_by(2).collect();
                self.halvings += 1;
            }
            let (window, uses) = (inflater.window.clone(), inflater.uses.clone());
            self.kept.push(Checkpoint { block, position: inflater.bits.position, window, uses });
        }
        self.offered += 1;
    }

    fn latest(&self, block: usize, token: usize) -> Option<&Checkpoint> {
        let is_before = |kept: &Checkpoint| (kept.block, kept.uses.tokens()) <= (block, token);
        self.kept[..self.kept.partition_point(is_before)].last()
    }
}

/// Some tokens of a block, with the text that they make and all that they can copy from.
#[derive(Default)]
pub(crate) struct Excerpt {
    /// Each with the length of the stream's text once it is done.
    pub(crate) tokens: Vec<(DeflateToken, usize)>,
    pub(crate) window: Window,
}

impl DeflateBlock {
    /// With its end, if it has one. A stored block counts as one token.
    pub(crate) fn tokens(&self) -> usize {
        self.literals + self.matches + usize::from(self.is_whole)
    }
}

// What the builder has read cannot fail when it is read again, so none of these is ever `None`.
impl Archive {
    pub(crate) fn header(&self, block: usize) -> Option<BlockHeader> {
        BlockHeader::read(&mut self.bits_at(block, self.blocks[block].bits.start)).ok()
    }

    pub(crate) fn uses(&self, block: usize) -> Option<SymbolCounts> {
        Some(self.seek(block, self.blocks[block].tokens())?.uses)
    }

    /// A stored block has no tokens to show, and gives all its text.
    pub(crate) fn excerpt(&self, block: usize, wanted: Range<usize>) -> Option<Excerpt> {
        let (mut inflater, mut tokens) = (self.seek(block, wanted.start)?, Vec::new());
        inflater.window.slide();
        match self.header(block)?.codes() {
            Some(codes) => {
                for _ in wanted.start..wanted.end.min(self.blocks[block].tokens()) {
                    tokens.push((inflater.token(codes).ok()?, inflater.window.end()));
                }
            }
            None if wanted.start == 0 => inflater.stored(self.blocks[block].size).ok()?,
            None => {}
        }
        Some(Excerpt { tokens, window: inflater.window })
    }

    fn bits_at(&self, block: usize, position: usize) -> BitReader<'_> {
        BitReader::new(&self.bytes[..self.stream_of(block).data.end], position)
    }

    /// The inflater as it was when it had read so many tokens of the block.
    fn seek(&self, block: usize, tokens: usize) -> Option<Inflater<'_>> {
        let body = |block: usize| self.blocks[block].bits.start + self.blocks[block].header_bits;
        let mut from = self.stream_of(block).blocks.start;
        let mut inflater = Inflater::new(self.bits_at(block, body(from)));
        // A checkpoint in an earlier stream is of no use.
        if let Some(kept) = self.checkpoints.latest(block, tokens)
            && kept.block >= from
        {
            (from, inflater.bits.position) = (kept.block, kept.position);
            (inflater.window, inflater.uses) = (kept.window.clone(), kept.uses.clone());
        }
        for earlier in from..block {
            self.advance(&mut inflater, earlier, self.blocks[earlier].tokens())?;
            (inflater.bits.position, inflater.uses) = (body(earlier + 1), SymbolCounts::NONE);
        }
        self.advance(&mut inflater, block, tokens)?;
        Some(inflater)
    }

    fn advance(&self, inflater: &mut Inflater, block: usize, up_to: usize) -> Option<()> {
        let header = self.header(block)?;
        for _ in inflater.uses.tokens()..up_to {
            if inflater.window.is_full() {
                inflater.window.slide();
            }
            match &header.coding {
                Coding::Stored(size) => inflater.stored(*size).ok()?,
                Coding::Fixed(codes) | Coding::Dynamic(codes, _) => {
                    _ = inflater.token(codes).ok()?
                }
            }
        }
        Some(())
    }
}
