//! Making one symbol out of several: the words of a text, or its blocks.

use super::dictionary::Numbering;
use super::{Id, Message};
use crate::huffman::Symbol;
use crate::input::{Error, Result};

/// The most entries in a table of all possible blocks.
const LARGEST_TABLE: usize = 1 << 20;

/// The distinct words of a `text` of `characters`, and the text as a message of those words.
pub(super) fn words(characters: &[Symbol], text: &Message) -> Result<(Vec<Symbol>, Message)> {
    let characters: Vec<char> = characters.iter().filter_map(Symbol::as_char).collect();
    let (mut numbering, mut message) = (Numbering::default(), Message::default());
    // A word may go on in the next chunk.
    let mut word = String::new();
    text.for_each_chunk("Counting words", |chunk| {
        let mut ids = Vec::new();
        for c in chunk.into_iter().map(|id| characters[usize::from(id)]) {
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
    let (mut numbering, mut message) = (Numbering::default(), Message::default());
    // Hashing is slow. If few blocks are possible, each is read as a number whose digits are ids,
    // and its own id is remembered in a table.
    let base = symbols.len();
    let possible = base.checked_pow(size as u32).filter(|&count| count <= LARGEST_TABLE);
    let mut table: Vec<Option<Id>> = vec![None; possible.unwrap_or(0)];
    let mut id_of = |block: &[Id], numbering: &mut Numbering<Vec<Id>>| {
        if table.is_empty() {
            return numbering.id(block);
        }
        let number = block.iter().fold(0, |number, &id| number * base + usize::from(id));
        match table[number] {
            Some(id) => Ok(id),
            None => numbering.id(block).inspect(|&id| table[number] = Some(id)),
        }
    };

    // A block may go on in the next chunk.
    let mut unused = Vec::new();
    text.for_each_chunk("Counting blocks", |chunk| {
        unused.extend(chunk);
        let mut ids = vec![0; unused.len() / size];
        for (id, block) in ids.iter_mut().zip(unused.chunks_exact(size)) {
            *id = id_of(block, &mut numbering)?;
        }
        unused.drain(..ids.len() * size);
        message.push_ids(&ids, numbering.len());
        Ok(())
    })?;
    if !unused.is_empty() {
        let id = numbering.id(&unused)?;
        message.push_ids(&[id], numbering.len());
    }
    let block = |ids: Vec<Id>| ids.into_iter().map(|id| symbols[usize::from(id)].clone()).collect();
    Ok((numbering.into_list().map(block).map(Symbol::Block).collect(), message))
}
