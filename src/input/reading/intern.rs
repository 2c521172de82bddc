//! Numbering symbols in the order they first appear.

use std::collections::HashMap;

use itertools::Itertools;

use super::{Reading, ignore};
use crate::huffman::{Symbol, SymbolId};
use crate::input::message::Ids;
use crate::input::{Error, MAX_SYMBOLS, Message, PAIRS, Result, Source, pair_index};

/// Marks that stand in for an id, in bits that no id has.
const UNSEEN: u32 = 1 << 31;
const IGNORED: u32 = 1 << 30;

pub(super) struct Interner<'a> {
    reading: &'a Reading,
    symbols: Vec<Symbol>,
    id_of: HashMap<Symbol, SymbolId>,
    ids: Ids,
    /// The id that each code point or byte value is counted as. `--ignore` is applied once for
    /// each entry here, and so costs nothing for each character.
    known: Vec<u32>,
    /// For any two bytes, both their ids and their marks, which halves the looking up.
    pairs: Vec<u32>,
}

/// Cuts a text into pairs: a stretch of ASCII, and the stretch of other characters after it.
pub(super) fn split_ascii(mut text: &str) -> impl Iterator<Item = (&str, &str)> {
    std::iter::from_fn(move || {
        let (ascii, rest) = text.split_at(ascii_length(text.as_bytes()));
        let (other, rest) =
            rest.split_at(rest.bytes().position(|byte| byte.is_ascii()).unwrap_or(rest.len()));
        (!std::mem::replace(&mut text, rest).is_empty()).then_some((ascii, other))
    })
}

/// How many bytes at the start are ASCII. Whole groups are tested at once, and then whole words.
fn ascii_length(bytes: &[u8]) -> usize {
    const GROUP: usize = 64;
    let is_ascii = |group: &&[u8; GROUP]| group.iter().fold(0, |all, byte| all | byte).is_ascii();
    let mut length = GROUP * bytes.as_chunks().0.iter().take_while(is_ascii).count();
    for eight in bytes[length..].as_chunks().0 {
        let high_bits = u64::from_le_bytes(*eight) & 0x8080_8080_8080_8080;
        if high_bits != 0 {
            return length + high_bits.trailing_zeros() as usize / 8;
        }
        length += 8;
    }
    length + bytes[length..].iter().take_while(|byte| byte.is_ascii()).count()
}

impl<'a> Interner<'a> {
    pub(super) fn new(reading: &'a Reading, size: u64) -> Self {
        Self {
            reading,
            symbols: Vec::new(),
            id_of: HashMap::new(),
            ids: Ids::with_room_for(size as usize + 1),
            known: vec![UNSEEN; 256],
            pairs: vec![UNSEEN; PAIRS],
        }
    }

    pub(super) fn add_text(&mut self, text: &str) -> Result<()> {
        let rules = &self.reading.ignore;
        for (ascii, other) in split_ascii(text) {
            let slowly = if self.add_known(ascii.as_bytes()) { "" } else { ascii };
            for c in slowly.chars().chain(other.chars()) {
                self.add(c as usize, || ignore::counted_as(c, rules).map_into().collect());
            }
        }
        self.within_limit()
    }

    pub(super) fn add_bytes(&mut self, bytes: &[u8]) {
        let rules = &self.reading.ignore;
        if !self.add_known(bytes) {
            for &byte in bytes {
                let counted_as = || ignore::byte_counted_as(byte, rules).map(Symbol::Byte);
                self.add(byte.into(), || Vec::from_iter(counted_as()));
            }
        }
    }

    fn add(&mut self, value: usize, counted_as: impl FnOnce() -> Vec<Symbol>) {
        match self.known.get(value) {
            None | Some(&UNSEEN) => self.add_new(value, counted_as()),
            Some(&IGNORED) => {}
            Some(&id) => self.ids.push(id as SymbolId),
        }
    }

    fn add_new(&mut self, value: usize, counted_as: Vec<Symbol>) {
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
        for id in ids {
            self.ids.push(id);
        }
    }

    fn pair_up(&mut self, byte: u8) {
        for pair in (0..=u8::MAX).flat_map(|other| [[byte, other], [other, byte]]) {
            let [first, second] = pair.map(|byte| self.known[usize::from(byte)]);
            let marks = (first | second) & (UNSEEN | IGNORED);
            let ids = u16::from_le_bytes([first as u8, second as u8]);
            self.pairs[pair_index(pair)] = marks | u32::from(ids);
        }
    }

    fn number(&mut self, symbol: Symbol) -> SymbolId {
        *self.id_of.entry(symbol).or_insert_with_key(|symbol| {
            self.symbols.push(symbol.clone());
            self.symbols.len() - 1
        })
    }

    /// The fast path, with no branch for each byte. It adds nothing if any of them is new.
    fn add_known(&mut self, bytes: &[u8]) -> bool {
        let (Ids::Narrow(ids), Some(known), Some(pairs)) =
            (&mut self.ids, self.known.first_chunk(), self.pairs.first_chunk())
        else {
            return false;
        };
        let before = ids.len();
        let marks = if self.reading.ignore.is_empty() {
            look_up(bytes, known, pairs, ids)
        } else {
            look_up_and_sift(bytes, known, ids)
        };
        if marks >= UNSEEN {
            ids.truncate(before);
        }
        marks < UNSEEN
    }

    fn within_limit(&self) -> Result<()> {
        if self.symbols.len() > MAX_SYMBOLS { Err(Error::too_many_symbols()) } else { Ok(()) }
    }

    pub(super) fn finish(mut self, size: u64) -> Result<Source> {
        let reading = self.reading;
        if self.symbols.is_empty() {
            return Err(Error::new(match (size, reading.ignore.is_empty()) {
                (0, _) => "the input is empty, so there is nothing to code",
                (_, true) => {
                    "the input is empty but for line ends or a byte-order mark; --exact would \
                     count those"
                }
                (_, false) => "the input is empty once the ignored characters are left out",
            }));
        }
        if reading.eof {
            self.ids.push(self.symbols.len());
            self.symbols.push(Symbol::End);
        }
        self.within_limit()?;
        let text = Message::of_ids(self.ids, self.symbols.len());
        Ok(Source::of_text(self.symbols, text, reading))
    }
}

/// Appends the id of each byte. Returns their bitwise or, which shows any mark among them.
fn look_up(bytes: &[u8], known: &[u32; 256], pairs: &[u32; PAIRS], ids: &mut Vec<u8>) -> u32 {
    let (mut marks, (whole, last)) = (0, bytes.as_chunks());
    ids.extend(whole.iter().flat_map(|&pair| {
        let both = pairs[pair_index(pair)];
        marks |= both;
        (both as u16).to_le_bytes()
    }));
    for &byte in last {
        marks |= known[usize::from(byte)];
        ids.push(known[usize::from(byte)] as u8);
    }
    marks
}

/// The same, but for ignored bytes: each is written like any other, and then written over.
fn look_up_and_sift(bytes: &[u8], known: &[u32; 256], ids: &mut Vec<u8>) -> u32 {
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
    marks
}
