//! A part of a message, as it is kept in memory.

use std::borrow::Cow;
use std::sync::Arc;

use itertools::Either;
use memmap2::{MmapMut, MmapOptions};

use super::Id;
use super::dictionary::Dictionary;

type Memory = Either<MmapMut, Vec<u8>>;

/// What the bytes of a chunk stand for.
#[derive(Clone, Copy, Debug)]
pub(super) enum Packing {
    Utf8,
    /// Each is looked up as the character with the same number.
    Bytes,
    /// Two bytes for each id. This is for symbols that are not characters, such as words.
    Ids,
}

#[derive(Clone, Debug)]
pub(super) struct Chunk {
    packing: Packing,
    bytes: Arc<Memory>,
}

impl Chunk {
    pub(super) fn new(packing: Packing, bytes: &[u8]) -> Self {
        let mut memory = allocate(bytes.len());
        memory.copy_from_slice(bytes);
        Self { packing, bytes: Arc::new(memory) }
    }

    pub(super) fn of_ids(ids: &[Id]) -> Self {
        let mut memory = allocate(size_of_val(ids));
        for (pair, id) in memory.as_chunks_mut().0.iter_mut().zip(ids) {
            *pair = id.to_le_bytes();
        }
        Self { packing: Packing::Ids, bytes: Arc::new(memory) }
    }

    /// The characters that are looked up in the dictionary.
    pub(super) fn text(&self) -> Cow<'_, str> {
        match self.packing {
            Packing::Utf8 => encoding_rs::UTF_8.decode_without_bom_handling(&self.bytes).0,
            Packing::Bytes => encoding_rs::mem::decode_latin1(&self.bytes),
            Packing::Ids => "".into(),
        }
    }

    /// Its symbols. `ids` is an old list, whose memory is used again.
    pub(super) fn unpack(&self, dictionary: &Dictionary, mut ids: Vec<Id>) -> Vec<Id> {
        ids.clear();
        match self.packing {
            Packing::Utf8 | Packing::Bytes => dictionary.translate(&self.text(), &mut ids),
            Packing::Ids => {
                ids.extend(self.bytes.as_chunks().0.iter().map(|&pair| Id::from_le_bytes(pair)));
            }
        }
        ids
    }
}

/// The system hands out a `Vec`'s memory a page at a time, as each page is first written. For a
/// long text, that takes longer than counting it. A mapping can ask for all its pages at once.
fn allocate(len: usize) -> Memory {
    const WORTH_A_MAPPING: usize = 64 << 10;
    if len >= WORTH_A_MAPPING
        && let Ok(pages) = MmapOptions::new().len(len).populate().map_anon()
    {
        return Either::Left(pages);
    }
    Either::Right(vec![0; len])
}
