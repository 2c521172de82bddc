//! A part of a message, as it is kept in memory.

use std::borrow::Cow;
use std::sync::Arc;

use itertools::Either;
use memmap2::{MmapMut, MmapOptions};

use super::dictionary::Dictionary;
use super::{CHUNK, Id};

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
    bytes: Arc<Either<MmapMut, Vec<u8>>>,
}

impl Chunk {
    pub(super) fn new(packing: Packing, bytes: &[u8]) -> Self {
        // The system hands out a `Vec`'s memory a page at a time, as each page is first written.
        // That takes longer than counting the text. A mapping can ask for all its pages at once.
        let memory = if bytes.len() > CHUNK / 2
            && let Ok(mut pages) = MmapOptions::new().len(bytes.len()).populate().map_anon()
        {
            pages.copy_from_slice(bytes);
            Either::Left(pages)
        } else {
            Either::Right(bytes.to_vec())
        };
        Self { packing, bytes: Arc::new(memory) }
    }

    pub(super) fn of_ids(ids: &[Id]) -> Self {
        let pairs: Vec<_> = ids.iter().map(|id| id.to_le_bytes()).collect();
        Self::new(Packing::Ids, pairs.as_flattened())
    }

    /// The characters that are looked up in the dictionary.
    pub(super) fn text(&self) -> Cow<'_, str> {
        match self.packing {
            Packing::Utf8 => encoding_rs::UTF_8.decode_without_bom_handling(&self.bytes).0,
            Packing::Bytes => encoding_rs::mem::decode_latin1(&self.bytes),
            Packing::Ids => "".into(),
        }
    }

    /// Its `len` symbols.
    pub(super) fn unpack(&self, dictionary: &Dictionary, len: usize) -> Vec<Id> {
        match self.packing {
            Packing::Utf8 => dictionary.translate(self.text().chars(), len),
            Packing::Bytes => dictionary.translate(self.bytes.iter().map(|&byte| byte.into()), len),
            Packing::Ids => {
                self.bytes.as_chunks().0.iter().map(|&pair| Id::from_le_bytes(pair)).collect()
            }
        }
    }
}
