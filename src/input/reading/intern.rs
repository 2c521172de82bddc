//! Numbering symbols in the order they first appear.

use std::collections::HashMap;

use itertools::Itertools;

use super::scan::split_ascii;
use super::{Reading, ignore};
use crate::huffman::{Symbol, SymbolId};
use crate::input::message::Ids;
use crate::input::{Error, MAX_SYMBOLS, PAIRS, Result, pair_index};

/// Marks that stand in for an id, in bits that no id has.
const UNSEEN: u32 = 1 << 31;
const IGNORED: u32 = 1 << 30;
/// Stands in for an id in a table of bytes. It is the last that a byte can hold.
const NO_ID: u8 = u8::MAX;

pub(super) struct Interner<'a> {
    reading: &'a Reading,
    symbols: Vec<Symbol>,
    id_of: HashMap<Symbol, SymbolId>,
    /// The id that each code point or byte value is counted as. `--ignore` is applied once for
    /// each entry here, and so costs nothing for each character.
    known: Vec<u32>,
    /// For any two bytes, both their ids, which halves the looking up.
    pairs: Vec<[u8; 2]>,
}

impl<'a> Interner<'a> {
    pub(super) fn new(reading: &'a Reading) -> Self {
        Self {
            reading,
            symbols: Vec::new(),
            id_of: HashMap::new(),
            known: vec![UNSEEN; 256],
            pairs: vec![[NO_ID; 2]; PAIRS],
        }
    }

    pub(super) fn add_text(&mut self, text: &str, ids: &mut Ids) {
        let rules = &self.reading.ignore;
        for (ascii, other) in split_ascii(text) {
            let slowly = if self.add_known(ascii.as_bytes(), ids) { "" } else { ascii };
            for c in slowly.chars().chain(other.chars()) {
                self.add(c as usize, || ignore::counted_as(c, rules).map_into().collect(), ids);
            }
        }
    }

    pub(super) fn add_bytes(&mut self, bytes: &[u8], ids: &mut Ids) {
        let rules = &self.reading.ignore;
        if !self.add_known(bytes, ids) {
            for &byte in bytes {
                let counted_as = || ignore::byte_counted_as(byte, rules).map(Symbol::Byte);
                self.add(byte.into(), || Vec::from_iter(counted_as()), ids);
            }
        }
    }

    fn add(&mut self, value: usize, counted_as: impl FnOnce() -> Vec<Symbol>, ids: &mut Ids) {
        match self.known.get(value) {
            None | Some(&UNSEEN) => {
                self.learn(value, counted_as()).into_iter().for_each(|id| ids.push(id))
            }
            Some(&IGNORED) => {}
            Some(&id) => ids.push(id as SymbolId),
        }
    }

    fn learn(&mut self, value: usize, counted_as: Vec<Symbol>) -> Vec<SymbolId> {
        let ids = counted_as.into_iter().map(|symbol| self.number(symbol)).collect_vec();
        self.known.resize(self.known.len().max(value + 1), UNSEEN);
        self.known[value] = match ids[..] {
            [] => IGNORED,
            [id] => id as u32,
            _ => UNSEEN,
        };
        if let Ok(byte) = u8::try_from(value) {
            self.pair_up(byte);
        }
        ids
    }

    fn pair_up(&mut self, byte: u8) {
        for pair in (0..=u8::MAX).flat_map(|other| [[byte, other], [other, byte]]) {
            self.pairs[pair_index(pair)] =
                pair.map(|byte| u8::try_from(self.known[usize::from(byte)]).unwrap_or(NO_ID));
        }
    }

    fn number(&mut self, symbol: Symbol) -> SymbolId {
        *self.id_of.entry(symbol).or_insert_with_key(|symbol| {
            self.symbols.push(symbol.clone());
            self.symbols.len() - 1
        })
    }

    /// The fast path, with no branch for each byte. It adds nothing if any of them is new.
    fn add_known(&self, bytes: &[u8], ids: &mut Ids) -> bool {
        let (Ids::Narrow(ids), Some(known), Some(pairs)) =
            (ids, self.known.first_chunk(), self.pairs.first_chunk())
        else {
            return false;
        };
        let before = ids.len();
        let all_known = match self.symbols.len() {
            257.. => false,
            _ if !self.reading.ignore.is_empty() => look_up_and_sift(bytes, known, ids),
            // NO_ID is now an id too, so it shows nothing. A binary file has no new bytes left.
            256 => {
                look_up(bytes, pairs, ids);
                matches!(self.symbols[0], Symbol::Byte(_))
            }
            _ => {
                look_up(bytes, pairs, ids);
                memchr::memchr(NO_ID, &ids[before..]).is_none()
            }
        };
        if !all_known {
            ids.truncate(before);
        }
        all_known
    }

    /// How many distinct symbols there are so far.
    pub(super) fn alphabet(&self) -> Result<usize> {
        let count = self.symbols.len();
        if count > MAX_SYMBOLS { Err(Error::too_many_symbols()) } else { Ok(count) }
    }

    pub(super) fn into_symbols(self) -> Vec<Symbol> {
        self.symbols
    }
}

/// Appends the id of each byte.
fn look_up(bytes: &[u8], pairs: &[[u8; 2]; PAIRS], ids: &mut Vec<u8>) {
    let (whole, last) = bytes.as_chunks();
    ids.extend(whole.iter().flat_map(|&pair| pairs[pair_index(pair)]));
    ids.extend(last.iter().map(|&byte| pairs[pair_index([byte; 2])][0]));
}

/// The same, but for ignored bytes: each is written like any other, and then written over. Says
/// whether every byte was known.
fn look_up_and_sift(bytes: &[u8], known: &[u32; 256], ids: &mut Vec<u8>) -> bool {
    const BATCH: usize = 1024;
    let (mut marks, mut batch) = (0, [0; BATCH]);
    for bytes in bytes.chunks(BATCH) {
        let mut kept = 0;
        for &byte in bytes {
            let id = known[usize::from(byte)];
            marks |= id;
            batch[kept % BATCH] = id as u8;
            kept += usize::from(id < IGNORED);
        }
        ids.extend_from_slice(&batch[..kept]);
    }
    marks < UNSEEN
}
