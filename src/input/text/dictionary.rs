//! Which symbols each character of a text is counted as.

use std::borrow::Borrow;
use std::collections::HashMap;
use std::hash::Hash;

use super::Id;
use crate::input::{Error, Result};

/// Gives ids to things in the order in which they first appear.
pub(super) struct Numbering<T>(HashMap<T, Id>);

impl<T> Default for Numbering<T> {
    fn default() -> Self {
        Self(HashMap::new())
    }
}

impl<T: Eq + Hash> Numbering<T> {
    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    pub(super) fn id<Key>(&mut self, key: &Key) -> Result<Id>
    where
        Key: Eq + Hash + ToOwned<Owned = T> + ?Sized,
        T: Borrow<Key>,
    {
        if let Some(&id) = self.0.get(key) {
            return Ok(id);
        }
        let id = Id::try_from(self.len()).map_err(|_| Error::too_many_symbols())?;
        self.0.insert(key.to_owned(), id);
        Ok(id)
    }

    /// In the order of their ids.
    pub(super) fn into_list(self) -> impl Iterator<Item = T> {
        let mut all = Vec::from_iter(self.0);
        all.sort_unstable_by_key(|&(_, id)| id);
        all.into_iter().map(|(item, _)| item)
    }
}

/// What a character is counted as.
#[derive(Clone, Copy, Debug)]
enum Entry {
    Unseen,
    Ignored,
    One(Id),
    /// For `İ` if case is ignored: its lower case is `i` and a dot.
    Two([Id; 2]),
}

/// The entries by code point. `--ignore` is applied once, when an entry is made, so it takes no
/// time for each character of the text.
#[derive(Clone, Debug, Default)]
pub(super) struct Dictionary(Vec<Entry>);

impl Dictionary {
    /// `None` if the character has not been seen yet.
    #[inline]
    pub(super) fn get(&self, c: char) -> Option<&[Id]> {
        match self.0.get(c as usize)? {
            Entry::Unseen => None,
            Entry::Ignored => Some(&[]),
            Entry::One(id) => Some(std::slice::from_ref(id)),
            Entry::Two(ids) => Some(ids),
        }
    }

    pub(super) fn insert(&mut self, c: char, ids: &[Id]) {
        self.0.resize(self.0.len().max(c as usize + 1), Entry::Unseen);
        self.0[c as usize] = match *ids {
            [] => Entry::Ignored,
            [id] => Entry::One(id),
            [first, second, ..] => Entry::Two([first, second]),
        };
    }

    /// Appends the ids of a text.
    pub(super) fn translate(&self, mut text: &str, ids: &mut Vec<Id>) {
        const GROUP: usize = 8;
        const NOT_PLAIN: u32 = u32::MAX;
        // A plain byte is a whole character and one symbol. Such bytes are taken in groups.
        let plain: [u32; 256] = std::array::from_fn(|byte| match self.0.get(byte) {
            Some(&Entry::One(id)) if (byte as u8).is_ascii() => id.into(),
            _ => NOT_PLAIN,
        });
        while !text.is_empty() {
            if let Some(group) = text.as_bytes().first_chunk::<GROUP>()
                && let found = group.map(|byte| plain[usize::from(byte)])
                && found.iter().fold(0, |all, id| all | id) != NOT_PLAIN
            {
                ids.extend(found.map(|id| id as Id));
                text = &text[GROUP..];
                continue;
            }
            let (group, rest) = text.split_at(text.floor_char_boundary(GROUP));
            for c in group.chars() {
                for &id in self.get(c).unwrap_or_default() {
                    ids.push(id);
                }
            }
            text = rest;
        }
    }
}
