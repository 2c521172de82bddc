//! Coding several symbols at a time.

use std::collections::HashMap;
use std::hash::Hash;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};

use itertools::Itertools;

use super::text::message::{Numbering, SlotSlice, Slots};
use super::{Error, MAX_SYMBOLS, Message, Result, Source};
use crate::huffman::{Alphabet, MAX_TOTAL, Notation, Scale, Symbol, SymbolId};
use crate::support::monitor;
use crate::support::text::{quoted, words};

/// The most entries in a table of all possible blocks.
const MOST_NUMBERED: usize = 1 << 20;
/// Also the last id of all, whose block is therefore always found the slow way.
const UNSEEN: u16 = u16::MAX;
/// How many blocks are looked up at a time.
const BATCH: usize = 256;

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
            Some(text) => self.cut(text, size)?,
            None => self.extend(size)?,
        };
        Ok(Self { title: self.title.clone(), notes: self.notes.clone(), ..blocks })
    }

    fn block(&self, ids: &[SymbolId]) -> Symbol {
        Symbol::Block(ids.iter().map(|&id| self.alphabet.symbols[id].clone()).collect())
    }

    /// A last short block is a symbol of its own, so nothing is added to the text.
    fn cut(&self, text: &Message, size: usize) -> Result<Self> {
        let (firsts, ids) = match text.slots() {
            SlotSlice::Narrow(slots) => number_blocks(slots, size, &text.numbering),
            SlotSlice::Wide(slots) => number_blocks(slots, size, &text.numbering),
        }
        .ok_or_else(|| too_many_blocks(size))?;
        let block_at = |start| text.range(start..text.len().min(start + size)).collect_vec();
        let symbols = firsts.into_iter().map(|start| self.block(&block_at(start))).collect_vec();
        let text = Message::of_ids(ids, symbols.len());
        Ok(Self::of_text(symbols, text, &self.reading))
    }

    /// Every block, weighted as if its symbols were drawn independently.
    fn extend(&self, size: usize) -> Result<Self> {
        let Alphabet { weights, scale, .. } = &self.alphabet;
        let count = self.len().checked_pow(size as u32).filter(|&count| count <= MAX_SYMBOLS);
        let count = count.ok_or_else(|| too_many_blocks(size))?;
        // Weights are multiplied, so their total and their denominator are raised to a power.
        let power = |base: u128| base.checked_pow(size as u32).filter(|&power| power <= MAX_TOTAL);
        let (Some(_), Some(one)) = (power(self.alphabet.total()), power(scale.one)) else {
            return Err(too_large(size, "have weights too long to hold exactly"));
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

/// Where each distinct block first starts, and the id of every block. `None` if there are too many.
fn number_blocks<T: Copy + Eq + Hash + Into<usize>>(
    text: &[T],
    size: usize,
    numbering: &Numbering,
) -> Option<(Vec<usize>, Slots)> {
    let (alphabet, id_in) = (numbering.len(), numbering.ids());
    // Where blocks are few enough, one is read as a number and looked up with no hashing.
    let possible = alphabet.checked_pow(size as u32).filter(|&blocks| blocks <= MOST_NUMBERED);
    let mut by_number = vec![UNSEEN; possible.unwrap_or(0)];
    let number = move |block: &[T]| {
        block.iter().fold(0, |number, &slot| number * alphabet + usize::from(id_in[slot.into()]))
    };
    let mut by_hash = HashMap::new();

    let (mut firsts, mut ids, mut found) = (Vec::new(), Slots::default(), Vec::new());
    for (start, batch) in (0..).step_by(BATCH * size).zip(text.chunks(BATCH * size)) {
        monitor::report("Counting blocks", start, text.len());
        // The fast path, for a batch in which every block is whole and has been seen before.
        if possible.is_some() && batch.len() == BATCH * size {
            let by_number = &by_number[..];
            let look_up = move |block: &[T]| by_number[number(block)];
            found.clear();
            match size {
                2 => found.extend(batch.as_chunks::<2>().0.iter().map(|pair| look_up(pair))),
                _ => found.extend(batch.chunks_exact(size).map(look_up)),
            }
            if !found.contains(&UNSEEN) {
                ids.extend(&found);
                continue;
            }
        }
        for (start, block) in (start..).step_by(size).zip(batch.chunks(size)) {
            let id = *by_hash.entry(block).or_insert_with(|| {
                firsts.push(start);
                firsts.len() - 1
            });
            if id == MAX_SYMBOLS {
                return None;
            }
            if possible.is_some() && block.len() == size {
                by_number[number(block)] = id as u16;
            }
            ids.push(id);
        }
    }
    Some((firsts, ids))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::Origin;

    #[test]
    fn blocks_are_numbered_as_they_first_appear_and_spell_the_text() {
        for (letters, size) in [(3, 2), (20, 2), (5, 3), (300, 2), (300, 3), (7, 16)] {
            let letter = |index: u32| char::from_u32(0x4e00 + index * index / 7 % letters);
            let text: Vec<char> = (0..20_003).filter_map(letter).collect();
            let expected = text.chunks(size).map(String::from_iter).collect_vec();

            let source = Origin::Text(String::from_iter(&text)).load_plain().unwrap();
            let blocks = source.in_blocks(size).unwrap();
            let spelled = blocks.text.as_ref().unwrap().iter().map(|id| blocks.spelled(id));
            assert!(spelled.eq(expected.iter().cloned()), "{letters} letters, {size} at a time");
            assert!(
                (0..blocks.len()).map(|id| blocks.spelled(id)).eq(expected.into_iter().unique())
            );
        }
    }
}
