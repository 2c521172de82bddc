//! Coding several symbols at a time.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};

use itertools::Itertools;

use super::text::groups;
use super::{Error, MAX_SYMBOLS, Result, Source};
use crate::huffman::{Alphabet, MAX_TOTAL, Notation, Scale, Symbol, SymbolId};
use crate::support::monitor;
use crate::support::text::{quoted, words};

/// The blocks that have been made of a source, by size, so that none are counted twice.
#[derive(Debug, Default)]
pub(crate) struct BlockCache(Mutex<HashMap<usize, Cached>>);

#[derive(Debug)]
struct Cached {
    /// With the text, which is large, and so is kept only while something else uses it.
    whole: Weak<Source>,
    /// Without the text.
    as_table: Arc<Source>,
}

/// A source is cloned in order to change it, so the clone starts with an empty cache.
impl Clone for BlockCache {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl BlockCache {
    fn lock(&self) -> MutexGuard<'_, HashMap<usize, Cached>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Source {
    /// Like [`Source::in_blocks`], but reuses the blocks of an earlier call if they still exist.
    pub(crate) fn shared_blocks(&self, size: usize) -> Result<Arc<Self>> {
        if let Some(blocks) = self.blocks.lock().get(&size).and_then(|known| known.whole.upgrade())
        {
            return Ok(blocks);
        }
        let blocks = Arc::new(self.in_blocks(size)?);
        let as_table = Arc::new(Self::of_table(blocks.alphabet.clone(), &self.reading));
        self.blocks.lock().insert(size, Cached { whole: Arc::downgrade(&blocks), as_table });
        Ok(blocks)
    }

    /// The blocks with their weights, but perhaps not with their text.
    pub(crate) fn block_weights(&self, size: usize) -> Result<Arc<Self>> {
        let known = self.blocks.lock().get(&size).map(|known| known.as_table.clone());
        known.map_or_else(|| self.shared_blocks(size), Ok)
    }

    /// The blocks of a text, or the extended source of a table.
    pub(crate) fn in_blocks(&self, size: usize) -> Result<Self> {
        let blocks = match &self.text {
            Some(text) => {
                let (symbols, text) = groups::blocks(&self.alphabet.symbols, text, size)
                    .map_err(|_| too_many_blocks(size))?;
                Self::of_text(symbols, text, &self.reading)
            }
            None => self.extend(size)?,
        };
        Ok(Self { title: self.title.clone(), notes: self.notes.clone(), ..blocks })
    }

    fn block(&self, ids: &[SymbolId]) -> Symbol {
        Symbol::Block(ids.iter().map(|&id| self.alphabet.symbols[id].clone()).collect())
    }

    /// Every block, weighted as if its symbols were drawn independently.
    fn extend(&self, size: usize) -> Result<Self> {
        let Alphabet { weights, scale, .. } = &self.alphabet;
        let count = self.len().checked_pow(size as u32).filter(|&count| count <= MAX_SYMBOLS);
        let count = count.ok_or_else(|| too_many_blocks(size))?;
        // Weights are multiplied, so their total and their denominator are raised to a power.
        let power = |base: u128| base.checked_pow(size as u32).filter(|&power| power <= MAX_TOTAL);
        let (Some(_), Some(one)) = (power(self.alphabet.total()), power(scale.one)) else {
            return Err(too_large(size, "have weights with too many digits to stay exact"));
        };
        let notation = match scale.notation {
            Notation::Percent(_) => Notation::Percent(0),
            other => other,
        };

        let blocks = vec![0..self.len(); size].into_iter().multi_cartesian_product();
        let (symbols, weights) = monitor::reporting("Listing blocks", count, blocks)
            .map(|ids| (self.block(&ids), ids.iter().map(|&id| weights[id]).product::<u128>()))
            .unzip();
        let alphabet = Alphabet { symbols, weights, scale: Scale { one, notation } };
        Ok(Self::of_table(alphabet, &self.reading))
    }

    /// A message in the symbols of `single`, as blocks of this source.
    pub(crate) fn group(
        &self,
        single: &Self,
        message: &[SymbolId],
        size: usize,
    ) -> Result<Vec<SymbolId>> {
        let ids: HashMap<_, _> = self.alphabet.symbols.iter().zip(0..).collect();
        let id_of = |ids_in_block: &[SymbolId]| {
            let block = single.block(ids_in_block);
            ids.get(&block).copied().ok_or_else(|| {
                let why = match self.text {
                    Some(_) => "it is not one of the text's blocks".into(),
                    None => format!(
                        "a table has code words only for whole blocks of {}",
                        words::count(size, "symbol")
                    ),
                };
                Error::new(format!(
                    "the block {} has no code word: {why}",
                    quoted(&self.name_of(&block))
                ))
            })
        };
        message.chunks(size).map(id_of).collect()
    }
}

fn too_large(size: usize, cause: &str) -> Error {
    Error::new(format!("blocks of {size} {cause}; choose a smaller block"))
}

fn too_many_blocks(size: usize) -> Error {
    too_large(size, "give more than 65,536 distinct symbols, which is the limit")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::Origin;

    #[test]
    fn blocks_are_numbered_as_they_first_appear_and_make_up_the_text() {
        for (letters, size) in [(3, 2), (20, 2), (5, 3), (300, 2), (300, 3), (7, 16)] {
            let letter = |index: u32| char::from_u32(0x4e00 + index * index / 7 % letters);
            let text: Vec<char> = (0..20_003).filter_map(letter).collect();
            let expected = text.chunks(size).map(String::from_iter).collect_vec();

            let source = Origin::Text(String::from_iter(&text)).load_plain().unwrap();
            let blocks = source.in_blocks(size).unwrap();
            let found = blocks.text.as_ref().unwrap().iter().map(|id| blocks.literal(id));
            assert!(found.eq(expected.iter().cloned()), "{letters} letters, {size} at a time");
            assert!(
                (0..blocks.len()).map(|id| blocks.literal(id)).eq(expected.into_iter().unique())
            );
        }
    }
}
