//! Giving ids to symbols, and finding which of them each character of a text is counted as.

use std::collections::HashMap;
use std::hash::Hash;

use itertools::Itertools;

use super::Id;
use crate::input::{Error, Result};

/// A plain byte is a whole character and one symbol. Such bytes are taken in groups of this size.
const GROUP: usize = 8;
const NOT_PLAIN: u32 = u32::MAX;

/// Symbols are numbered in the order in which they first appear.
pub(super) fn id_of<T: Clone + Eq + Hash>(symbol: &T, ids: &mut HashMap<T, Id>) -> Result<Id> {
    if let Some(&id) = ids.get(symbol) {
        return Ok(id);
    }
    let id = Id::try_from(ids.len()).map_err(|_| Error::too_many_symbols())?;
    ids.insert(symbol.clone(), id);
    Ok(id)
}

pub(super) fn in_order<T>(ids: HashMap<T, Id>) -> impl Iterator<Item = T> {
    ids.into_iter().sorted_by_key(|&(_, id)| id).map(|(symbol, _)| symbol)
}

/// The ids of each character that has been seen, by code point. There is usually one. An ignored
/// character has none, and `İ` has two if case is ignored, because it becomes `i` and a dot.
#[derive(Clone, Debug, Default)]
pub(super) struct Dictionary(Vec<Option<Box<[Id]>>>);

impl Dictionary {
    #[inline]
    pub(super) fn get(&self, c: char) -> Option<&[Id]> {
        self.0.get(c as usize)?.as_deref()
    }

    pub(super) fn insert(&mut self, c: char, ids: Box<[Id]>) {
        self.0.resize(self.0.len().max(c as usize + 1), None);
        self.0[c as usize] = Some(ids);
    }

    /// Appends the ids of a text.
    pub(super) fn translate(&self, mut text: &str, ids: &mut Vec<Id>) {
        let plain: [u32; 256] = std::array::from_fn(|byte| match self.get(byte as u8 as char) {
            Some(&[id]) if (byte as u8).is_ascii() => id.into(),
            _ => NOT_PLAIN,
        });
        while !text.is_empty() {
            if let Some(group) = text.as_bytes().first_chunk::<GROUP>()
                && let Some(found) = plain_ids(group, &plain)
            {
                ids.extend_from_slice(&found);
                text = &text[GROUP..];
            } else {
                let (group, rest) = text.split_at(text.floor_char_boundary(GROUP));
                for c in group.chars() {
                    self.get(c).unwrap_or_default().iter().for_each(|&id| ids.push(id));
                }
                text = rest;
            }
        }
    }
}

/// The ids of a group of bytes, if all of them are plain. `array::map` would be much slower here,
/// because our release build does not inline it.
fn plain_ids(group: &[u8; GROUP], plain: &[u32; 256]) -> Option<[Id; GROUP]> {
    let (mut ids, mut all) = ([0; GROUP], 0);
    for place in 0..GROUP {
        let id = plain[usize::from(group[place])];
        ids[place] = id as Id;
        all |= id;
    }
    (all != NOT_PLAIN).then_some(ids)
}
