//! Making one symbol out of several: the words of a text, or its blocks.

use std::collections::HashMap;

use super::dictionary::{id_of, in_order};
use super::{Id, Message};
use crate::huffman::Symbol;
use crate::input::Result;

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
    Ok((in_order(words).map(Symbol::Text).collect(), message))
}

/// The distinct blocks of `size` in a `text` of `symbols`, and the text as a message of those
/// blocks. A last short block is a symbol of its own, so nothing is added to the text.
pub(in crate::input) fn blocks(
    symbols: &[Symbol],
    text: &Message,
    size: usize,
) -> Result<(Vec<Symbol>, Message)> {
    const LARGEST_TABLE: usize = 1 << 20;
    let base = symbols.len();
    let possible = base.checked_pow(size as u32).filter(|&count| count <= LARGEST_TABLE);
    let mut table = vec![None; possible.unwrap_or(0)];
    let (mut blocks, mut message) = (HashMap::new(), Message::default());
    let mut unfinished = Vec::new();
    text.for_each_chunk("Counting blocks", |chunk| {
        // The start of a chunk may finish a block of the chunk before.
        let (start, rest) = chunk.split_at(chunk.len().min(size - unfinished.len()));
        unfinished.extend(start);
        if unfinished.len() < size {
            return Ok(());
        }
        let mut ids = vec![id_of(&unfinished, &mut blocks)?; 1 + rest.len() / size];
        let table = &mut table[..];
        for (id, block) in ids[1..].iter_mut().zip(rest.chunks_exact(size)) {
            // Hashing every block would be slow, so the table remembers their ids, if it can.
            *id = match table.get_mut(as_number(block, base)) {
                Some(Some(id)) => *id,
                Some(unseen) => *unseen.insert(id_of(&block.to_vec(), &mut blocks)?),
                None => id_of(&block.to_vec(), &mut blocks)?,
            };
        }
        message.push_ids(ids, blocks.len());
        unfinished = rest.chunks_exact(size).remainder().to_vec();
        Ok(())
    })?;
    if !unfinished.is_empty() {
        message.push_ids(vec![id_of(&unfinished, &mut blocks)?], blocks.len());
    }
    let parts = |ids: Vec<Id>| ids.into_iter().map(|id| symbols[usize::from(id)].clone()).collect();
    Ok((in_order(blocks).map(parts).map(Symbol::Block).collect(), message))
}

/// The number in `base` that has these digits.
#[inline]
fn as_number(digits: &[Id], base: usize) -> usize {
    let add_digit =
        |number: usize, &digit| number.wrapping_mul(base).wrapping_add(usize::from(digit));
    match digits {
        // The usual size of a block is worth a case with no loop.
        [first, second] => add_digit(usize::from(*first), second),
        _ => digits.iter().fold(0, add_digit),
    }
}
