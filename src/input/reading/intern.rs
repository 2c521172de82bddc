//! Numbering symbols in the order they first appear.

use super::Reading;
use crate::huffman::{Symbol, SymbolId};
use crate::input::message::Ids;
use crate::input::{Error, MAX_SYMBOLS, Message, Result, Source};

/// Above every id, in a bit that none of them has.
const UNSEEN: u32 = 1 << 31;

pub(super) struct Interner {
    symbols: Vec<Symbol>,
    ids: Ids,
    /// The id of each code point or byte value.
    known: Vec<u32>,
}

/// Cuts a text into pairs: a stretch of ASCII, and the stretch of other characters after it.
pub(super) fn split_ascii(mut text: &str) -> impl Iterator<Item = (&str, &str)> {
    std::iter::from_fn(move || {
        let (ascii, rest) =
            text.split_at(encoding_rs::Encoding::ascii_valid_up_to(text.as_bytes()));
        let (other, rest) =
            rest.split_at(rest.bytes().position(|byte| byte.is_ascii()).unwrap_or(rest.len()));
        (!std::mem::replace(&mut text, rest).is_empty()).then_some((ascii, other))
    })
}

impl Interner {
    pub(super) fn new(size: u64) -> Self {
        Self {
            symbols: Vec::new(),
            ids: Ids::Narrow(Vec::with_capacity(size as usize + 1)),
            known: vec![UNSEEN; 256],
        }
    }

    pub(super) fn add_text(&mut self, text: &str) -> Result<()> {
        for (ascii, other) in split_ascii(text) {
            let slowly = if self.add_known(ascii.as_bytes()) { "" } else { ascii };
            slowly.chars().chain(other.chars()).for_each(|c| self.add(c as usize, || c.into()));
        }
        self.within_limit()
    }

    pub(super) fn add_bytes(&mut self, bytes: &[u8]) {
        if !self.add_known(bytes) {
            bytes.iter().for_each(|&byte| self.add(byte.into(), || Symbol::Byte(byte)));
        }
    }

    fn add(&mut self, value: usize, symbol: impl FnOnce() -> Symbol) {
        if value >= self.known.len() {
            self.known.resize(value + 1, UNSEEN);
        }
        if self.known[value] == UNSEEN {
            self.known[value] = self.symbols.len() as u32;
            self.symbols.push(symbol());
        }
        self.ids.push(self.known[value] as SymbolId);
    }

    /// The fast path, with no branch for each byte. It adds nothing if any of them is new.
    fn add_known(&mut self, bytes: &[u8]) -> bool {
        let (Ids::Narrow(ids), Some(known)) = (&mut self.ids, self.known.first_chunk::<256>())
        else {
            return false;
        };
        let before = ids.len();
        let mut all = 0;
        ids.extend(bytes.iter().map(|&byte| {
            let id = known[usize::from(byte)];
            all |= id;
            id as u8
        }));
        if all >= UNSEEN {
            ids.truncate(before);
        }
        all < UNSEEN
    }

    fn within_limit(&self) -> Result<()> {
        if self.symbols.len() > MAX_SYMBOLS { Err(Error::too_many_symbols()) } else { Ok(()) }
    }

    pub(super) fn finish(mut self, reading: &Reading, size: u64) -> Result<Source> {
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
