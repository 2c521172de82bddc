//! From the bytes of a text to its symbols, so that it gives one result however it was saved.
//!
//! The file streams through `counting` in pieces: `encoding` decodes, `clean` evens out line ends
//! and accents, and `intern` turns the symbols into slots, which are counted and stored.

mod clean;
mod counting;
mod encoding;
mod ignore;
mod intern;
mod pipeline;
mod scan;
mod sieve;

use std::io::Cursor;

use clean::Cleaner;
use counting::{Piece, count};
use encoding::Decoding;
pub(crate) use encoding::Encoding;
pub(crate) use ignore::Ignore;

use crate::huffman::Symbol;
use crate::input::text::Rewind;
use crate::input::{Error, MAX_SYMBOLS, Message, Result, Source};
use crate::support::text::{Charset, words};

/// How input is to be read.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Reading {
    pub(crate) encoding: Option<Encoding>,
    pub(crate) exact: bool,
    pub(crate) bytes: bool,
    pub(crate) ignore: Vec<Ignore>,
    pub(crate) eof: bool,
    /// What symbols' names may be written with.
    pub(crate) charset: Charset,
}

impl Reading {
    pub(in crate::input) fn read_typed(&self, text: &str) -> Result<Source> {
        let reading = Self { encoding: Some(Encoding::UTF_8), ..self.clone() };
        reading.read(&mut Cursor::new(text), text.len() as u64)
    }

    pub(in crate::input) fn read(&self, file: &mut dyn Rewind, size: u64) -> Result<Source> {
        if !self.bytes {
            let text =
                self.with_encoding(file, |file, encoding| self.read_text(file, size, encoding))?;
            if let Some((mut source, guess)) = text {
                source.notes.splice(0..0, guess);
                return Ok(source);
            }
        }
        let (symbols, text) = count(self, file, size, None)?;
        let mut source = self.source(symbols, text, size)?;
        if !self.bytes {
            source.notes.push("this is not text, so its bytes are the symbols".into());
        }
        Ok(source)
    }

    /// The whole of a small file as text, and a note if its encoding was guessed.
    pub(in crate::input) fn read_whole(
        &self,
        file: &mut dyn Rewind,
    ) -> Result<(String, Option<String>)> {
        let text = self.with_encoding(file, |file, encoding| {
            let (mut bytes, mut text) = (Vec::new(), String::new());
            file.read_to_end(&mut bytes)?;
            Ok(Decoding::new(encoding).add(&bytes, true, &mut text).then_some(text))
        })?;
        text.ok_or_else(|| {
            Error::new("this is not text; save a spreadsheet as CSV to use it as a table")
        })
    }

    /// The text at the start of a file, which may stop in mid-character.
    pub(in crate::input) fn read_start(&self, head: &[u8]) -> Option<String> {
        let text = self.with_encoding(&mut Cursor::new(head), |_, encoding| {
            let mut text = String::new();
            Ok(Decoding::new(encoding).add(head, false, &mut text).then_some(text))
        });
        Some(Self::default().clean(text.ok()??.0.trim_start_matches('\u{feff}')))
    }

    /// A short string, cleaned as a text would be, but with its ends left alone.
    pub(crate) fn clean(&self, text: &str) -> String {
        let mut clean = String::new();
        Cleaner::new(self).clean(text, &mut clean);
        clean.chars().flat_map(|c| ignore::counted_as(c, &self.ignore)).collect()
    }

    /// Calls `read` with each likely encoding until one fits. `None` means the file is not text.
    fn with_encoding<T>(
        &self,
        file: &mut dyn Rewind,
        mut read: impl FnMut(&mut dyn Rewind, Encoding) -> Result<Option<T>>,
    ) -> Result<Option<(T, Option<String>)>> {
        let mut attempt = |file: &mut dyn Rewind, encoding| {
            file.rewind()?;
            let outcome = read(file, encoding)?;
            file.rewind()?;
            Ok::<_, Error>(outcome)
        };
        if let Some(named) = self.encoding {
            let named = named.settled(file)?;
            let invalid = || {
                Error::new(format!(
                    "this is not valid {named}; name another --encoding, or use --bytes"
                ))
            };
            return Ok(Some((attempt(file, named)?.ok_or_else(invalid)?, None)));
        }
        let Some(first) = encoding::sniff(file)? else { return Ok(None) };
        if let Some(text) = attempt(file, first)? {
            return Ok(Some((text, first.note())));
        }
        let Some(second) = encoding::second_guess(file)? else { return Ok(None) };
        let doubt = if second == Encoding::DamagedUtf8 {
            ""
        } else {
            ", which is a guess (--encoding overrides it)"
        };
        Ok(attempt(file, second)?.map(|text| (text, second.note().map(|note| note + doubt))))
    }

    /// `None` if the file is not valid in this encoding.
    fn read_text(
        &self,
        file: &mut dyn Rewind,
        size: u64,
        encoding: Encoding,
    ) -> Result<Option<Source>> {
        let (mut decoding, mut cleaner) = (Decoding::new(encoding), Cleaner::new(self));
        let mut valid = true;
        let mut decode = |piece: &mut Piece| {
            let last = piece.bytes.is_empty();
            valid = decoding.add(&piece.bytes, last, &mut piece.decoded);
            cleaner.take(&mut piece.decoded, last, &mut piece.text);
            valid
        };
        let (symbols, text) = count(self, file, size, Some(&mut decode))?;
        if !valid {
            return Ok(None);
        }
        let mut source = self.source(symbols, text, size)?;
        let is_stray = |symbol: &Symbol| {
            symbol
                .as_char()
                .and_then(|c| u8::try_from(c).ok())
                .is_some_and(|byte| encoding::is_stray(&byte))
        };
        if self.encoding.is_none() && source.alphabet.symbols.iter().any(is_stray) {
            source.notes.push(
                "it holds control characters, so check the encoding (--encoding names it)".into(),
            );
        }
        let changes = cleaner.changes();
        if !changes.is_empty() {
            source.notes.push(format!("{} (--exact keeps all)", words::and(changes)));
        }
        Ok(Some(source))
    }

    fn source(&self, mut symbols: Vec<Symbol>, mut text: Message, size: u64) -> Result<Source> {
        if symbols.is_empty() {
            return Err(Error::new(match (size, self.ignore.is_empty()) {
                (0, _) => "the input is empty, so there is nothing to code",
                (_, true) => {
                    "the input is empty but for line ends or a byte-order mark; --exact would \
                     count those"
                }
                (_, false) => "the input is empty once the ignored characters are left out",
            }));
        }
        if self.eof {
            if symbols.len() == MAX_SYMBOLS {
                return Err(Error::too_many_symbols());
            }
            symbols.push(Symbol::End);
            text.push_new_symbol();
        }
        Ok(Source::of_text(symbols, text, self))
    }
}

#[cfg(test)]
mod tests;
