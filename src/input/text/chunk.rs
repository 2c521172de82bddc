//! A part of a file, as it is kept in memory.

use std::borrow::Cow;
use std::sync::Arc;

use itertools::Either;
use memmap2::{MmapMut, MmapOptions};

#[derive(Clone, Debug)]
pub(super) struct Chunk {
    bytes: Arc<Either<MmapMut, Vec<u8>>>,
    is_utf8: bool,
}

impl Chunk {
    pub(super) fn of_text(text: &str) -> Self {
        Self { is_utf8: true, ..Self::of_bytes(text.as_bytes()) }
    }

    pub(super) fn of_bytes(bytes: &[u8]) -> Self {
        // The system hands out a `Vec`'s memory a page at a time, as each page is first written.
        // That takes longer than counting the text. A mapping can ask for all its pages at once.
        const WORTH_A_MAPPING: usize = 64 << 10;
        let memory = if bytes.len() >= WORTH_A_MAPPING
            && let Ok(mut pages) = MmapOptions::new().len(bytes.len()).populate().map_anon()
        {
            pages.copy_from_slice(bytes);
            Either::Left(pages)
        } else {
            Either::Right(bytes.to_vec())
        };
        Self { bytes: Arc::new(memory), is_utf8: false }
    }

    /// A raw byte is given as the character with the same number.
    pub(super) fn text(&self) -> Cow<'_, str> {
        if self.is_utf8 {
            encoding_rs::UTF_8.decode_without_bom_handling(&self.bytes).0
        } else {
            encoding_rs::mem::decode_latin1(&self.bytes)
        }
    }
}
