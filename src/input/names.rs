//! Finding the symbols whose names, run together, make a word.

use std::collections::{BTreeSet, HashMap, HashSet};

use itertools::Itertools;

use super::Source;
use crate::huffman::SymbolId;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Case {
    Kept,
    Ignored,
}

impl Case {
    fn fold(self, text: &str) -> String {
        if self == Self::Ignored { text.to_lowercase() } else { text.into() }
    }
}

/// All that the symbols of a source may be called.
#[derive(Debug)]
pub(crate) struct Names {
    case: Case,
    /// Where a name fits several symbols, one that is written exactly so comes last.
    symbols: HashMap<String, Vec<SymbolId>>,
    /// The lengths that names have, in bytes.
    lengths: BTreeSet<usize>,
}

impl Names {
    pub(crate) fn of(source: &Source, case: Case) -> Self {
        let mut symbols: HashMap<_, Vec<_>> = HashMap::new();
        for id in 0..source.len() {
            let (literal, shown) = (source.literal(id), source.name(id));
            let for_space: &[&str] = if literal == " " { &["space", "sp", "_"] } else { &[] };
            let aliases = [&*literal, &*shown].into_iter().chain(for_space.iter().copied());
            for name in aliases.map(|alias| case.fold(alias)).unique() {
                symbols.entry(name).or_default().push(id);
            }
        }
        for (name, ids) in &mut symbols {
            ids.sort_by_key(|&id| *name == source.literal(id));
        }
        Self { case, lengths: symbols.keys().map(String::len).collect(), symbols }
    }

    /// The distinct symbols whose names run together make `word`.
    pub(crate) fn symbols_in(&self, word: &str) -> Option<BTreeSet<SymbolId>> {
        let word = self.case.fold(word);
        self.split_greedily(&word).or_else(|| self.search(&word))
    }

    /// The first way that `search` would try, which nearly always works and needs no way back.
    fn split_greedily(&self, mut word: &str) -> Option<BTreeSet<SymbolId>> {
        let mut path = Vec::new();
        while !word.is_empty() {
            let mut names = self.lengths.range(1..).rev().filter_map(|&length| word.get(..length));
            let (name, ids) = names.find_map(|name| self.symbols.get_key_value(name))?;
            path.push(*ids.last()?);
            word = &word[name.len()..];
        }
        let symbols = BTreeSet::from_iter(path.iter().copied());
        (symbols.len() == path.len() && !path.is_empty()).then_some(symbols)
    }

    fn search(&self, word: &str) -> Option<BTreeSet<SymbolId>> {
        // Depth first, longest name first. Where names overlap, a dead end is not tried twice.
        // What waits is a place in the word, how many symbols came before the last, and the last.
        let (mut waiting, mut tried) = (vec![(0, 0, None)], HashSet::new());
        let (mut path, mut symbols) = (Vec::new(), BTreeSet::new());
        while let Some((at, before, last)) = waiting.pop() {
            for given_up in path.drain(before..) {
                symbols.remove(&given_up);
            }
            path.extend(last);
            symbols.extend(last);
            if at == word.len() && !symbols.is_empty() {
                return Some(symbols);
            }
            if !tried.insert(at) {
                continue;
            }
            if word[at..].starts_with('·') {
                waiting.push((at + '·'.len_utf8(), path.len(), None));
            }
            for &length in self.lengths.range(..=word.len() - at) {
                let named = word.get(at..at + length).and_then(|name| self.symbols.get(name));
                for &id in named.into_iter().flatten().filter(|id| !symbols.contains(id)) {
                    waiting.push((at + length, path.len(), Some(id)));
                }
            }
        }
        None
    }
}
