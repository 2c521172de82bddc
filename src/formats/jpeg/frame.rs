//! The frame header: the size of the picture, and its components.

use crate::formats::error::{Result, require};
use crate::formats::fields::Fields;

/// How the scans are coded. Only sequential ones are decoded here.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Process {
    /// Baseline, or extended: with more tables, or finer numbers.
    Sequential,
    Progressive,
    Lossless,
    Hierarchical,
    Arithmetic,
}

#[derive(Clone, Debug)]
pub(crate) struct Frame {
    pub(crate) process: Process,
    pub(crate) width: usize,
    pub(crate) height: usize,
    pub(crate) components: Vec<Component>,
}

/// Brightness, or a part of the colour. One with fewer blocks than another is *subsampled*.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Component {
    pub(crate) id: u8,
    /// Its blocks in each unit of a scan that has several components.
    pub(crate) across: usize,
    pub(crate) down: usize,
}

impl Process {
    /// `None` if the marker does not start a frame.
    pub(super) fn of(marker: u8) -> Option<Self> {
        match marker {
            0xc0 | 0xc1 => Some(Self::Sequential),
            0xc2 => Some(Self::Progressive),
            0xc3 => Some(Self::Lossless),
            0xc5..=0xc7 | 0xde => Some(Self::Hierarchical),
            0xc9..=0xcb | 0xcd..=0xcf => Some(Self::Arithmetic),
            _ => None,
        }
    }
}

impl Frame {
    pub(super) fn read(process: Process, fields: &mut Fields) -> Result<Self> {
        let start = fields.skip(1)?.start; // The bits in a sample.
        let (height, width) = (fields.big_endian(2)?, fields.big_endian(2)?);
        let mut components = Vec::new();
        for _ in 0..fields.byte()? {
            let (id, sampling) = (fields.byte()?, usize::from(fields.byte()?));
            fields.skip(1)?; // Its quantisation table.
            components.push(Component { id, across: sampling / 16, down: sampling % 16 });
        }
        let is_sound = |part: &Component| matches!((part.across, part.down), (1..=4, 1..=4));
        let is_valid = width > 0 && !components.is_empty() && components.iter().all(is_sound);
        require(is_valid, start, "the frame header is not valid")?;
        Ok(Self { process, width, height, components })
    }

    /// How many units across and down cover the picture, if each holds the same part of it as
    /// one block of a component that is sampled so.
    pub(crate) fn units(&self, across: usize, down: usize) -> (usize, usize) {
        let most = |of: fn(&Component) -> usize| self.components.iter().map(of).fold(1, usize::max);
        (
            (self.width * across).div_ceil(8 * most(|part| part.across)),
            (self.height * down).div_ceil(8 * most(|part| part.down)),
        )
    }
}
