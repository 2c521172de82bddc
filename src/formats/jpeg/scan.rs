//! A scan is a row of *units* (the standard's MCUs). A unit holds the blocks of every component
//! for one small rectangle of the picture.

use std::ops::Range;

use itertools::iproduct;

use super::bits::BitReader;
use super::block::{self, COEFFICIENTS, JpegToken};
use super::frame::Frame;
use super::table::HuffmanTable;
use super::{Jpeg, Uses, marker};
use crate::formats::error::{Limit, Result, require};
use crate::formats::fields::Fields;
use crate::support::monitor;

pub(super) const MOST_COMPONENTS: usize = 4;
const BLOCKS_BETWEEN_CHECKPOINTS: usize = 512;

/// A component as one scan codes it.
#[derive(Clone, Copy, Debug)]
pub(super) struct ScanComponent {
    /// Its place in the frame.
    pub(super) component: usize,
    /// The places of its DC and AC tables among all those of the file.
    pub(super) tables: [usize; 2],
}

/// One block of every unit.
#[derive(Clone, Copy, Debug)]
struct BlockInUnit {
    member: usize,
    /// Its column and row within the unit, and how many of each the member has there.
    offset: (usize, usize),
    extent: (usize, usize),
}

pub(super) struct Scan {
    members: Vec<ScanComponent>,
    slots: Vec<BlockInUnit>,
    units_across: usize,
    /// How many blocks there should be, and how many have been read.
    expected: usize,
    pub(super) blocks: usize,
    /// Blocks from one restart marker to the next, or 0 if there are none.
    restart_interval: usize,
    checkpoints: Vec<DecoderState>,
    /// The first bytes that were skipped before a restart marker.
    pub(super) stray: Option<Range<usize>>,
}

/// All that the decoder has to remember between two blocks.
#[derive(Clone, Copy, Debug)]
struct DecoderState {
    bits: BitReader,
    /// The latest DC coefficient of each member.
    predictions: [i32; MOST_COMPONENTS],
}

/// One block, decoded again.
#[derive(Clone, Debug)]
pub(crate) struct JpegBlock {
    pub(crate) component: usize,
    pub(crate) column: usize,
    pub(crate) row: usize,
    /// The places of its DC and AC tables.
    pub(crate) tables: [usize; 2],
    /// The DC coefficient of its component's block before, unless the scan starts afresh here.
    pub(crate) prediction: Option<i32>,
    pub(crate) tokens: Vec<JpegToken>,
}

impl JpegBlock {
    /// In zigzag order, and still quantised.
    pub(crate) fn coefficients(&self) -> [i32; COEFFICIENTS] {
        let mut coefficients = [0; COEFFICIENTS];
        for token in self.tokens.iter().filter(|token| token.size() > 0) {
            coefficients[token.filled - 1] = token.value();
        }
        coefficients[0] = coefficients[0].wrapping_add(self.prediction.unwrap_or(0));
        coefficients
    }
}

impl DecoderState {
    fn starting_at(at: usize) -> Self {
        Self { bits: BitReader::new(at), predictions: [0; MOST_COMPONENTS] }
    }
}

impl Scan {
    pub(super) fn new(frame: &Frame, members: Vec<ScanComponent>, units_to_restart: usize) -> Self {
        let mut slots = Vec::new();
        let mut units = frame.units(1, 1);
        for (member, own) in members.iter().enumerate() {
            let component = frame.components[own.component];
            let mut extent = (component.across, component.down);
            // A component that has the scan to itself goes block by block.
            if members.len() == 1 {
                (units, extent) = (frame.units(component.across, component.down), (1, 1));
            }
            for (row, column) in iproduct!(0..extent.1, 0..extent.0) {
                slots.push(BlockInUnit { member, offset: (column, row), extent });
            }
        }
        Self {
            members,
            units_across: units.0,
            expected: units.0 * units.1 * slots.len(),
            blocks: 0,
            restart_interval: units_to_restart * slots.len(),
            slots,
            checkpoints: Vec::new(),
            stray: None,
        }
    }

    pub(super) fn has(&self, component: usize) -> bool {
        self.members.iter().any(|member| member.component == component)
    }

    /// Decodes every block, and returns where the coded data ends. The `earlier_blocks`, of other
    /// scans, count towards the limit on the output.
    pub(super) fn read(
        &mut self,
        bytes: &[u8],
        start: usize,
        tables: &[HuffmanTable],
        uses: &mut [Uses],
        earlier_blocks: usize,
    ) -> Result<usize> {
        let mut position = DecoderState::starting_at(start);
        while self.blocks < self.expected {
            if self.blocks.is_multiple_of(BLOCKS_BETWEEN_CHECKPOINTS) {
                self.checkpoints.push(position);
                Limit::Output.check(COEFFICIENTS * (earlier_blocks + self.blocks))?;
                monitor::report("Decoding", position.bits.first_unread(bytes), bytes.len());
            }
            let stray = self.restart_if_due(self.blocks, &mut position, bytes)?;
            if !stray.is_empty() {
                self.stray.get_or_insert(stray);
            }
            let own = self.members[self.slot(self.blocks).member].tables;
            self.read_block(self.blocks, &mut position, bytes, tables, |token| {
                uses[own[token.class as usize]][token.symbol] += 1;
            })?;
            self.blocks += 1;
        }
        Ok(position.bits.finish(bytes))
    }

    fn slot(&self, block: usize) -> BlockInUnit {
        self.slots[block % self.slots.len()]
    }

    /// How many blocks lie between the latest restart, or the start, and this one.
    fn since_restart(&self, block: usize) -> usize {
        block.checked_rem(self.restart_interval).unwrap_or(block)
    }

    /// Reads the restart marker before this block, if it has one. Returns any stray bytes.
    #[inline(always)]
    fn restart_if_due(
        &self,
        block: usize,
        position: &mut DecoderState,
        bytes: &[u8],
    ) -> Result<Range<usize>> {
        if block == 0 || self.since_restart(block) > 0 {
            return Ok(0..0);
        }
        // The markers count from 0 to 7 and start again, so that a lost one is noticed.
        let expected = marker::RESTART + ((block / self.restart_interval - 1) % 8) as u8;
        let mut fields = Fields::new(bytes, position.bits.finish(bytes));
        let stray = marker::skip_stray_bytes(&mut fields)?;
        let found = marker::read(&mut fields)?;
        require(found == expected, stray.start, "a restart marker is missing")?;
        *position = DecoderState::starting_at(fields.at);
        Ok(stray)
    }

    /// Returns the DC coefficient that the block's own was predicted from.
    #[inline(always)]
    fn read_block(
        &self,
        block: usize,
        position: &mut DecoderState,
        bytes: &[u8],
        tables: &[HuffmanTable],
        found: impl FnMut(JpegToken),
    ) -> Result<i32> {
        let member = self.slot(block).member;
        let decoders = self.members[member].tables.map(|table| &tables[table].decoder);
        let difference = block::read(&mut position.bits, bytes, decoders, found)?;
        let prediction = position.predictions[member];
        position.predictions[member] = prediction.wrapping_add(difference);
        Ok(prediction)
    }

    pub(super) fn replay(&self, block: usize, jpeg: &Jpeg) -> Option<JpegBlock> {
        let mut position = *self.checkpoints.get(block / BLOCKS_BETWEEN_CHECKPOINTS)?;
        let (mut tokens, mut prediction) = (Vec::new(), 0);
        for next in block - block % BLOCKS_BETWEEN_CHECKPOINTS..=block {
            tokens.clear();
            self.restart_if_due(next, &mut position, &jpeg.bytes).ok()?;
            let found = |token| tokens.push(token);
            prediction =
                self.read_block(next, &mut position, &jpeg.bytes, &jpeg.tables, found).ok()?;
        }
        let (BlockInUnit { member, offset, extent }, unit) =
            (self.slot(block), block / self.slots.len());
        let is_first = self.since_restart(block) < self.slots.len() && offset == (0, 0);
        Some(JpegBlock {
            component: self.members[member].component,
            column: unit % self.units_across * extent.0 + offset.0,
            row: unit / self.units_across * extent.1 + offset.1,
            tables: self.members[member].tables,
            prediction: (!is_first).then_some(prediction),
            tokens,
        })
    }
}
