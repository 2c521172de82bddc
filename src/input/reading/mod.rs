//! From the bytes of a text to its symbols, so that it gives one result however it was saved.
//!
//! The file streams through three stages, and only the symbols' ids are kept: `encoding` decodes,
//! `clean` evens out line ends and accents, and `intern` numbers the symbols. For a large file, the
//! last stage has a thread of its own.

mod clean;
mod encoding;
mod ignore;
mod intern;
mod relay;

use std::io::{Cursor, Read};

use clean::Cleaner;
use encoding::Decoding;
pub(crate) use encoding::Encoding;
pub(crate) use ignore::Ignore;
use intern::Interner;

use super::origin::Rewind;
use super::{Error, Result, Source};
use crate::huffman::Symbol;
use crate::monitor;
use crate::text::{Charset, words};

/// Small enough to stay in the processor's cache from one stage to the next.
const CHUNK: usize = 64 << 10;
/// A smaller file is read before a second thread would be of use.
const WORTH_A_THREAD: u64 = 1 << 20;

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
    pub(super) fn read_typed(&self, text: &str) -> Result<Source> {
        let reading = Self { encoding: Some(Encoding::UTF_8), ..self.clone() };
        reading.read(&mut Cursor::new(text), text.len() as u64)
    }

    pub(super) fn read(&self, file: &mut dyn Rewind, size: u64) -> Result<Source> {
        if !self.bytes {
            let text =
                self.with_encoding(file, |file, encoding| self.read_text(file, size, encoding))?;
            if let Some((mut source, guess)) = text {
                source.notes.splice(0..0, guess);
                return Ok(source);
            }
        }
        let mut interner = Interner::new(self, size);
        for_each_chunk(file, size, |chunk| {
            interner.add_bytes(chunk);
            Ok(true)
        })?;
        let mut source = interner.finish(size)?;
        if !self.bytes {
            source.notes.push("this is not text, so its bytes are the symbols".into());
        }
        Ok(source)
    }

    /// The whole of a small file as text, and a note if its encoding was guessed.
    pub(super) fn read_whole(&self, file: &mut dyn Rewind) -> Result<(String, Option<String>)> {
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
    pub(super) fn read_start(&self, head: &[u8]) -> Option<String> {
        let text = self.with_encoding(&mut Cursor::new(head), |_, encoding| {
            let mut text = String::new();
            Ok(Decoding::new(encoding).add(head, false, &mut text).then_some(text))
        });
        Some(Self::default().clean(text.ok()??.0.trim_start_matches('\u{feff}')))
    }

    /// A short string, cleaned as a text would be, but with its ends left alone.
    pub(crate) fn clean(&self, text: &str) -> String {
        let mut cleaner = Cleaner::new(self);
        cleaner.clean(text).chars().flat_map(|c| ignore::counted_as(c, &self.ignore)).collect()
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
        let mut interner = Interner::new(self, size);
        let mut clean = |pass_on: relay::PassOn| {
            for_each_chunk(file, size, |chunk| {
                let last = chunk.is_empty();
                let valid = decoding.add(chunk, last, cleaner.inbox());
                pass_on(cleaner.take(last))?;
                Ok(valid)
            })
        };
        let valid = if size < WORTH_A_THREAD {
            clean(&mut |text| interner.add_text(text))?
        } else {
            relay::run(clean, |text| interner.add_text(text))?
        };
        if !valid {
            return Ok(None);
        }
        let mut source = interner.finish(size)?;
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
}

/// Gives `take` each chunk and then an empty one, unless it answers false first.
fn for_each_chunk(
    file: &mut dyn Rewind,
    size: u64,
    mut take: impl FnMut(&[u8]) -> Result<bool>,
) -> Result<bool> {
    // A file that is still growing is read only as far as it reached when it was measured.
    let mut file = file.take(size);
    let mut buffer = vec![0; CHUNK.min(size as usize)];
    loop {
        let length = file.read(&mut buffer)?;
        let fine = take(&buffer[..length])?;
        if length == 0 || !fine {
            return Ok(fine);
        }
        monitor::report("Counting symbols", (size - file.limit()) as usize, size as usize);
    }
}

#[cfg(test)]
mod tests;
