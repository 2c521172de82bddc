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

/// A character is usually one symbol. It is none if it is ignored, and two if it is `İ` and case
/// is ignored, because the lower case of that is `i` and a dot.
#[derive(Clone, Copy, Debug, Default)]
struct Entry {
    ids: [Id; 2],
    len: u8,
}

/// The entries by code point. `--ignore` is applied once, when an entry is made, so it takes no
/// time for each character of the text.
#[derive(Clone, Debug, Default)]
pub(super) struct Dictionary(Vec<Option<Entry>>);

impl Dictionary {
    /// `None` if the character has not been seen yet.
    #[inline]
    pub(super) fn get(&self, c: char) -> Option<&[Id]> {
        let entry = self.0.get(c as usize)?.as_ref()?;
        Some(&entry.ids[..entry.len.into()])
    }

    pub(super) fn insert(&mut self, c: char, ids: &[Id]) {
        let mut entry = Entry::default();
        for (place, &id) in entry.ids.iter_mut().zip(ids) {
            *place = id;
            entry.len += 1;
        }
        self.0.resize(self.0.len().max(c as usize + 1), None);
        self.0[c as usize] = Some(entry);
    }

    /// The ids of a text, which has `len` symbols.
    pub(super) fn translate(&self, text: impl Iterator<Item = char>, len: usize) -> Vec<Id> {
        let mut ids = vec![0; len + 2];
        let mut end = 0;
        for entry in text.filter_map(|c| *self.0.get(c as usize)?) {
            // Writing both ids, and overwriting those that are not needed, avoids a slow branch.
            ids[end..end + 2].copy_from_slice(&entry.ids);
            end += usize::from(entry.len);
        }
        ids.truncate(len);
        ids
    }
}
