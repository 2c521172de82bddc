//! From characters or bytes to the slots that they are stored as.

use std::collections::HashMap;

use itertools::Itertools;

use super::scan::split_ascii;
use super::sieve::{Fate, Sieve};
use super::{Reading, ignore};
use crate::huffman::Symbol;
use crate::input::text::message::{Numbering, Slot, Slots};

/// Marks that stand in for a slot, in bits that no slot has.
const UNSEEN: u32 = 1 << 31;
const IGNORED: u32 = 1 << 30;

#[derive(Clone, Copy)]
pub(super) enum Content<'a> {
    Text(&'a str),
    Bytes(&'a [u8]),
}

pub(super) struct Interner<'a> {
    reading: &'a Reading,
    pub(super) symbols: Vec<Symbol>,
    pub(super) numbering: Numbering,
    slot_of: HashMap<Symbol, Slot>,
    /// The slot that each code point or byte value is counted in. `--ignore` is applied once for
    /// each entry here, and so costs nothing for each character.
    known: Vec<u32>,
    sieve: Sieve,
    /// Whether ASCII and bytes are their own slots, those still to come too.
    can_copy: bool,
}

impl<'a> Interner<'a> {
    pub(super) fn new(reading: &'a Reading) -> Self {
        Self {
            reading,
            symbols: Vec::new(),
            numbering: Numbering::in_order(0),
            slot_of: HashMap::new(),
            known: vec![UNSEEN; 256],
            sieve: Sieve::new(),
            can_copy: reading.ignore.is_empty(),
        }
    }

    /// The quick way, which learns nothing: a new ASCII character ends up in an empty slot. Says
    /// whether it could be done.
    pub(super) fn copy(&self, content: Content, slots: &mut Slots) -> bool {
        let (true, Slots::Narrow(slots)) = (self.can_copy, slots) else { return false };
        slots.clear();
        match content {
            Content::Bytes(bytes) => slots.extend(bytes),
            Content::Text(text) => {
                for (ascii, other) in split_ascii(text) {
                    slots.extend(ascii.as_bytes());
                    for c in other.chars() {
                        let slot = self.known.get(c as usize).map(|&slot| u8::try_from(slot));
                        let Some(Ok(slot)) = slot else { return false };
                        slots.push(slot);
                    }
                }
            }
        }
        true
    }

    /// The sure way, which gives a slot to each symbol that is new.
    pub(super) fn look_up(&mut self, content: Content, slots: &mut Slots) {
        slots.clear();
        match content {
            Content::Bytes(bytes) => self.add_bytes(bytes, slots),
            Content::Text(text) => self.add_text(text, slots),
        }
    }

    fn add_text(&mut self, text: &str, slots: &mut Slots) {
        let rules = &self.reading.ignore;
        for (ascii, other) in split_ascii(text) {
            let done = self.add_known(ascii.as_bytes(), slots);
            for c in ascii[done..].chars().chain(other.chars()) {
                self.add(c as usize, || ignore::counted_as(c, rules).map_into().collect(), slots);
            }
        }
    }

    fn add_bytes(&mut self, bytes: &[u8], slots: &mut Slots) {
        let rules = &self.reading.ignore;
        for &byte in &bytes[self.add_known(bytes, slots)..] {
            let counted_as = || ignore::byte_counted_as(byte, rules).map(Symbol::Byte);
            self.add(byte.into(), || Vec::from_iter(counted_as()), slots);
        }
    }

    fn add(&mut self, value: usize, counted_as: impl FnOnce() -> Vec<Symbol>, slots: &mut Slots) {
        match self.known.get(value) {
            None | Some(&UNSEEN) => {
                self.learn(value, counted_as()).into_iter().for_each(|slot| slots.push(slot))
            }
            Some(&IGNORED) => {}
            Some(&slot) => slots.push(slot as Slot),
        }
    }

    fn learn(&mut self, value: usize, counted_as: Vec<Symbol>) -> Vec<Slot> {
        let slots = counted_as.into_iter().map(|symbol| self.slot(symbol)).collect_vec();
        self.known.resize(self.known.len().max(value + 1), UNSEEN);
        let (known, fate) = match slots[..] {
            [] => (IGNORED, Fate::Ignored),
            [slot] => (slot as u32, u8::try_from(slot).map_or(Fate::Unknown, Fate::Slot)),
            _ => (UNSEEN, Fate::Unknown),
        };
        self.known[value] = known;
        if let Ok(byte) = u8::try_from(value) {
            self.sieve.learn(byte, fate);
        }
        slots
    }

    fn slot(&mut self, symbol: Symbol) -> Slot {
        *self.slot_of.entry(symbol).or_insert_with_key(|symbol| {
            let own = match symbol {
                Symbol::Byte(byte) => Some(*byte),
                _ => symbol.as_char().filter(char::is_ascii).map(|c| c as u8),
            };
            let slot = self.numbering.add(own);
            self.can_copy &= own.map(Slot::from) == Some(slot) || (128..256).contains(&slot);
            self.symbols.push(symbol.clone());
            slot
        })
    }

    /// Adds as many of the bytes as the sieve can, and returns how many that is.
    fn add_known(&self, bytes: &[u8], slots: &mut Slots) -> usize {
        match slots {
            Slots::Narrow(slots) => bytes.len() - self.sieve.sift(bytes, slots).len(),
            Slots::Wide(_) => 0,
        }
    }
}
