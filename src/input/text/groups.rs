//! Making one symbol out of several: the words of a text, or its blocks.

use super::dictionary::Numbering;
use super::{Id, Message};
use crate::huffman::Symbol;
use crate::input::{Error, Result};

/// The distinct words of a `text` of `characters`, and the text as a message of those words.
pub(super) fn words(characters: &[Symbol], text: &Message) -> Result<(Vec<Symbol>, Message)> {
    let characters: Vec<char> = characters.iter().filter_map(Symbol::as_char).collect();
    let (mut numbering, mut message) = (Numbering::default(), Message::default());
    // A word may go on in the next chunk.
    let mut word = String::new();
    text.for_each_chunk("Counting words", |chunk| {
        let mut ids = Vec::new();
        for c in chunk.iter().map(|&id| characters[usize::from(id)]) {
            if !c.is_whitespace() {
                word.push(c);
            } else if !word.is_empty() {
                ids.push(numbering.id(word.as_str()).map_err(too_many_words)?);
                word.clear();
            }
        }
        message.push_ids(&ids, numbering.len());
        Ok(())
    })?;
    if !word.is_empty() {
        let id = numbering.id(word.as_str()).map_err(too_many_words)?;
        message.push_ids(&[id], numbering.len());
    }
    Ok((numbering.into_list().map(Symbol::Text).collect(), message))
}

fn too_many_words(_: Error) -> Error {
    Error::new(
        "there are more than 65,536 distinct words, which is the limit; use a shorter text, or \
         --ignore case,punctuation",
    )
}

/// The distinct blocks of `size` in a `text` of `symbols`, and the text as a message of those
/// blocks. A last short block is a symbol of its own, so nothing is added to the text.
pub(in crate::input) fn blocks(
    symbols: &[Symbol],
    text: &Message,
    size: usize,
) -> Result<(Vec<Symbol>, Message)> {
    let mut blocks = BlockNumbering::new(symbols.len(), size);
    let mut message = Message::default();
    let mut unfinished = Vec::new();
    text.for_each_chunk("Counting blocks", |chunk| {
        // The start of a chunk may finish a block of the chunk before.
        let (start, rest) = chunk.split_at(chunk.len().min(size - unfinished.len()));
        unfinished.extend(start);
        if unfinished.len() == size {
            let mut ids = vec![0; 1 + rest.len() / size];
            blocks.look_up(&unfinished, &mut ids[..1])?;
            blocks.look_up(rest, &mut ids[1..])?;
            message.push_ids(&ids, blocks.numbering.len());
            unfinished = rest.chunks_exact(size).remainder().to_vec();
        }
        Ok(())
    })?;
    if !unfinished.is_empty() {
        let id = blocks.numbering.id(&unfinished)?;
        message.push_ids(&[id], blocks.numbering.len());
    }
    let parts = |ids: Vec<Id>| ids.into_iter().map(|id| symbols[usize::from(id)].clone()).collect();
    Ok((blocks.numbering.into_list().map(parts).map(Symbol::Block).collect(), message))
}

/// Hashing every block would be slow. So a block is read as a number in `base`, whose digits are
/// the ids in it, and its own id is remembered at that place in a table.
struct BlockNumbering {
    numbering: Numbering<Vec<Id>>,
    base: usize,
    size: usize,
    /// Empty if too many blocks are possible.
    table: Vec<Option<Id>>,
}

impl BlockNumbering {
    fn new(base: usize, size: usize) -> Self {
        const LARGEST_TABLE: usize = 1 << 20;
        let possible = base.checked_pow(size as u32).filter(|&count| count <= LARGEST_TABLE);
        let table = vec![None; possible.unwrap_or(0)];
        Self { numbering: Numbering::default(), base, size, table }
    }

    /// Fills `ids` with the id of each whole block of `text`.
    fn look_up(&mut self, text: &[Id], ids: &mut [Id]) -> Result<()> {
        let (base, table) = (self.base, &mut self.table[..]);
        let add_digit =
            |number: usize, &id| number.wrapping_mul(base).wrapping_add(usize::from(id));
        for (id, block) in ids.iter_mut().zip(text.chunks_exact(self.size)) {
            let number = match block {
                // The usual size is worth a case with no loop.
                [first, second] => add_digit(usize::from(*first), second),
                _ => block.iter().fold(0, add_digit),
            };
            *id = match table.get_mut(number) {
                Some(Some(id)) => *id,
                Some(unseen) => *unseen.insert(self.numbering.id(block)?),
                None => self.numbering.id(block)?,
            };
        }
        Ok(())
    }
}
