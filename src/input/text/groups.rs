//! Making one symbol out of several: the words of a text, or its blocks.

use std::collections::HashMap;

use super::dictionary::{id_of, in_order};
use super::{Id, Message};
use crate::huffman::Symbol;
use crate::input::{Error, Result};

/// Every row of a printed table is as wide as its longest symbol.
const LONGEST_WORD: usize = 1000;

/// The distinct words of a `text` of `characters`, and the text as a message of those words.
pub(super) fn words(characters: &[Symbol], text: &Message) -> Result<(Vec<Symbol>, Message)> {
    let characters: Vec<char> = characters.iter().filter_map(Symbol::as_char).collect();
    let (mut words, mut message) = (HashMap::new(), Message::default());
    let mut word = String::new();
    text.for_each_chunk("Counting words", |chunk| {
        let mut ids = Vec::new();
        for c in chunk.iter().map(|&id| characters[usize::from(id)]) {
            if !c.is_whitespace() {
                word.push(c);
            } else if !word.is_empty() {
                ids.push(id_of(&word, &mut words)?);
                word.clear();
            }
        }
        ids.shrink_to_fit();
        message.push_ids(ids, words.len());
        Ok(())
    })?;
    if !word.is_empty() {
        message.push_ids(vec![id_of(&word, &mut words)?], words.len());
    }
    if words.keys().any(|word| word.chars().count() > LONGEST_WORD) {
        return Err(Error::new(
            "a word has more than 1,000 characters, which is the limit; only white space \
             separates words, so leave out --words for this text",
        ));
    }
    Ok((in_order(words).map(Symbol::Text).collect(), message))
}

/// The distinct blocks of `size` in a `text` of `symbols`, and the text as a message of those
/// blocks. A last short block is a symbol of its own, so nothing is added to the text.
pub(in crate::input) fn blocks(
    symbols: &[Symbol],
    text: &Message,
    size: usize,
) -> Result<(Vec<Symbol>, Message)> {
    const BATCH: usize = 256;
    let (mut blocks, mut message) = (HashMap::new(), Message::default());
    let mut table = BlockTable::new(symbols.len(), size);
    let mut block = Vec::new();
    text.for_each_chunk("Counting blocks", |chunk| {
        // The start of a chunk may finish a block of the chunk before.
        let (start, rest) = chunk.split_at(chunk.len().min(size - block.len()));
        block.extend(start);
        if block.len() < size {
            return Ok(());
        }
        let mut ids = vec![id_of(&block, &mut blocks)?; 1 + rest.len() / size];
        for (ids, batch) in ids[1..].chunks_mut(BATCH).zip(rest.chunks(BATCH * size)) {
            if !table.look_up(batch, ids) {
                for (id, parts) in ids.iter_mut().zip(batch.chunks_exact(size)) {
                    parts.clone_into(&mut block);
                    *id = id_of(&block, &mut blocks)?;
                    table.insert(&block, *id);
                }
            }
        }
        message.push_ids(ids, blocks.len());
        block = rest.chunks_exact(size).remainder().to_vec();
        Ok(())
    })?;
    if !block.is_empty() {
        message.push_ids(vec![id_of(&block, &mut blocks)?], blocks.len());
    }
    let parts = |ids: Vec<Id>| ids.into_iter().map(|id| symbols[usize::from(id)].clone()).collect();
    Ok((in_order(blocks).map(parts).map(Symbol::Block).collect(), message))
}

/// Finds the ids of blocks faster than hashing does. A block is read as a number in `base`, whose
/// digits are the ids in it, and that number is its place in the table.
struct BlockTable {
    base: usize,
    size: usize,
    /// Empty if too many blocks are possible.
    ids: Vec<Option<Id>>,
}

impl BlockTable {
    fn new(base: usize, size: usize) -> Self {
        const LARGEST: usize = 1 << 20;
        let possible = base.checked_pow(size as u32).filter(|&count| count <= LARGEST);
        Self { base, size, ids: vec![None; possible.unwrap_or(0)] }
    }

    fn place(&self, block: &[Id]) -> usize {
        let add_digit = |number, &id| number * self.base + usize::from(id);
        match block {
            // The usual size is worth a case with no loop.
            [first, second] => add_digit(usize::from(*first), second),
            _ => block.iter().fold(0, add_digit),
        }
    }

    fn insert(&mut self, block: &[Id], id: Id) {
        if !self.ids.is_empty() {
            let place = self.place(block);
            self.ids[place] = Some(id);
        }
    }

    /// Fills `ids` with those of the blocks of `text`, and says whether all were in the table.
    // Apart from its large caller, the loop can keep all that it needs in registers.
    #[inline(never)]
    fn look_up(&self, text: &[Id], ids: &mut [Id]) -> bool {
        if self.ids.is_empty() {
            return false;
        }
        for (index, block) in text.chunks_exact(self.size).enumerate() {
            let Some(known) = self.ids[self.place(block)] else { return false };
            ids[index] = known;
        }
        true
    }
}
