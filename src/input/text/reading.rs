//! From a file to its symbols, so that a text gives one result however it was saved.

use std::collections::BTreeSet;
use std::io::{self, Cursor, Read};

use super::chunk::{Chunk, Packing};
use super::clean::{self, BYTE_ORDER_MARK, Change, Cutter, Piece};
use super::count::{CharCounter, Counts, count_bytes};
use super::detect::{is_unusual_control, with_encoding};
use super::dictionary::Numbering;
use super::encoding::Decoder;
use super::ignore::counted_as;
use super::{CHUNK, Encoding, Id, Ignore, Message, Rewind, groups, parallel};
use crate::huffman::Symbol;
use crate::input::{Error, Result, Source};
use crate::support::monitor;
use crate::support::text::{Charset, words};

/// How input is to be read. Each field but the last is the flag of the same name.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Reading {
    pub(crate) encoding: Option<Encoding>,
    pub(crate) exact: bool,
    pub(crate) bytes: bool,
    pub(crate) words: bool,
    pub(crate) ignore: Vec<Ignore>,
    pub(crate) eof: bool,
    /// What symbols' names may be written with.
    pub(crate) charset: Charset,
}

/// A chunk that is ready to be added to the message.
struct Counted {
    chunk: Chunk,
    counts: Counts,
    changes: Vec<Change>,
}

/// What has been read so far.
#[derive(Default)]
struct Text {
    symbols: Numbering<Symbol>,
    message: Message,
    changes: BTreeSet<Change>,
}

impl Reading {
    pub(in crate::input) fn read_typed(&self, text: &str) -> Result<Source> {
        let reading = Self { encoding: Some(Encoding::UTF_8), ..self.clone() };
        reading.read(&mut Cursor::new(text), text.len() as u64)
    }

    pub(in crate::input) fn read(&self, file: &mut dyn Rewind, size: u64) -> Result<Source> {
        self.check()?;
        if self.bytes {
            return self.source(self.read_bytes(file, size)?, size, None);
        }
        let read = |file: &mut dyn Rewind, encoding| self.read_chars(file, size, encoding);
        match with_encoding(file, self.encoding, read)? {
            Some((text, note)) => self.source(text, size, note),
            None if self.words => {
                Err(Error::new("this is not text, so it has no words; leave out --words"))
            }
            None => {
                let note = "this is not text, so its bytes are the symbols";
                self.source(self.read_bytes(file, size)?, size, Some(note.into()))
            }
        }
    }

    fn check(&self) -> Result<()> {
        if self.words && self.bytes {
            return Err(Error::new(
                "--words does not go with --bytes: a symbol is either a word or a byte",
            ));
        }
        if self.words && self.ignore.contains(&Ignore::Spaces) {
            return Err(Error::new(
                "--words does not go with --ignore spaces: spaces separate the words, and are \
                 not counted anyway",
            ));
        }
        Ok(())
    }

    fn read_bytes(&self, file: &mut dyn Rewind, size: u64) -> Result<Text> {
        let count = |bytes: Vec<u8>| Counted {
            chunk: Chunk::new(Packing::Bytes, &bytes),
            counts: count_bytes(&bytes),
            changes: Vec::new(),
        };
        let symbols_of = |c: char| -> Vec<Symbol> {
            // Only ASCII bytes are known to be letters, spaces or punctuation.
            let ignore = if c.is_ascii() { &self.ignore[..] } else { &[] };
            counted_as(c, ignore).map(|c| Symbol::Byte(c as u8)).collect()
        };
        let pieces = read_in_chunks(file, size, |bytes, _| Some(bytes.to_vec()));
        Text::read(size, pieces, count, symbols_of)
    }

    /// `None` if the file is not valid in this encoding.
    fn read_chars(
        &self,
        file: &mut dyn Rewind,
        size: u64,
        encoding: Encoding,
    ) -> Result<Option<Text>> {
        let (mut decoder, mut cutter) = (Decoder::new(encoding), Cutter::default());
        let mut is_valid = true;
        let pieces = read_in_chunks(file, size, |bytes, is_last| {
            is_valid = decoder.decode(bytes, is_last, &mut cutter.text);
            is_valid.then(|| cutter.cut(is_last))
        });
        let mut counter = CharCounter::default();
        let count = move |mut piece: Piece| {
            let (counts, changes) = match self.exact {
                true => (counter.count(&piece.text), Vec::new()),
                false => piece.clean_and_count(&mut counter),
            };
            Counted { chunk: Chunk::new(Packing::Utf8, piece.text.as_bytes()), counts, changes }
        };
        let symbols_of = |c: char| match c {
            // After cleaning, every CR has an LF after it.
            '\r' if !self.exact => Vec::new(),
            _ => counted_as(c, &self.ignore).map(Symbol::from).collect(),
        };
        let text = Text::read(size, pieces, count, symbols_of)?;
        Ok(is_valid.then_some(text))
    }

    /// `note` says how the file was decoded, if that was guessed.
    fn source(&self, text: Text, size: u64, note: Option<String>) -> Result<Source> {
        let (mut symbols, mut message) =
            (text.symbols.into_list().collect::<Vec<_>>(), text.message);
        let mut notes = Vec::from_iter(note);
        let mut characters = symbols.iter().filter_map(Symbol::as_char);
        if self.encoding.is_none() && characters.any(is_unusual_control) {
            notes.push(
                "it has control characters, so the encoding may be wrong (--encoding sets it)"
                    .into(),
            );
        }
        notes.extend(self.note_on(text.changes));

        if self.words {
            (symbols, message) = groups::words(&symbols, &message)?;
        }
        if symbols.is_empty() {
            return Err(self.why_empty(size));
        }
        if self.eof {
            let id = Id::try_from(symbols.len()).map_err(|_| Error::too_many_symbols())?;
            symbols.push(Symbol::End);
            message.push_ids(&[id], symbols.len());
        }
        Ok(Source { notes, ..Source::of_text(symbols, message, self) })
    }

    fn note_on(&self, mut changes: BTreeSet<Change>) -> Option<String> {
        if self.words {
            // Any line end separates two words, so these changes made no difference.
            changes.retain(|change| !matches!(change, Change::LineEnds | Change::FinalLineEnd));
        }
        let phrases = changes.iter().map(|change| change.describe().into());
        (!changes.is_empty()).then(|| format!("{} (--exact turns this off)", words::and(phrases)))
    }

    fn why_empty(&self, size: u64) -> Error {
        Error::new(if size == 0 {
            "the input is empty, so there is nothing to code"
        } else if !self.ignore.is_empty() {
            "the input is empty once the ignored characters are left out"
        } else if self.words {
            "the input is empty apart from white space, so it has no words"
        } else {
            "the input is empty apart from line ends or a byte-order mark; --exact counts those"
        })
    }

    /// The whole of a small file as text, and a note if its encoding was guessed.
    pub(in crate::input) fn read_whole(
        &self,
        file: &mut dyn Rewind,
    ) -> Result<(String, Option<String>)> {
        let text = with_encoding(file, self.encoding, |file, encoding| {
            let mut bytes = Vec::new();
            file.read_to_end(&mut bytes)?;
            Ok(encoding.decode(&bytes, true))
        })?;
        text.ok_or_else(|| {
            Error::new("this is not text; save a spreadsheet as CSV to use it as a table")
        })
    }

    /// The text at the start of a file, which may stop in the middle of a character.
    pub(in crate::input) fn read_start(&self, head: &[u8]) -> Option<String> {
        let decode = |_: &mut dyn Rewind, encoding: Encoding| Ok(encoding.decode(head, false));
        let (text, _) = with_encoding(&mut Cursor::new(head), self.encoding, decode).ok()??;
        Some(clean::clean(text.trim_start_matches(BYTE_ORDER_MARK)))
    }

    /// A short string, cleaned as a text would be, but with its ends left alone.
    pub(crate) fn clean(&self, text: &str) -> String {
        let text = if self.exact { text.into() } else { clean::clean(text) };
        text.chars().flat_map(|c| counted_as(c, &self.ignore)).collect()
    }
}

impl Text {
    /// Counts the `pieces` of a file of `size` bytes, two at a time, and adds them in order.
    fn read<T>(
        size: u64,
        pieces: impl Iterator<Item = io::Result<T>> + Send,
        mut count: impl FnMut(T) -> Counted + Clone + Sync,
        symbols_of: impl Fn(char) -> Vec<Symbol> + Sync,
    ) -> Result<Self> {
        let mut text = Self::default();
        let add = |counted: io::Result<Counted>| text.add(counted?, &symbols_of);
        parallel::map_in_order(size as usize, pieces, move |piece| piece.map(&mut count), add)?;
        Ok(text)
    }

    fn add(&mut self, counted: Counted, symbols_of: impl Fn(char) -> Vec<Symbol>) -> Result<()> {
        let dictionary = &mut self.message.dictionary;
        // Symbols are numbered as they first appear, and only the text itself shows that order.
        if counted.counts.iter().any(|&(c, _)| dictionary.get(c).is_none()) {
            for c in counted.chunk.text().chars() {
                if dictionary.get(c).is_none() {
                    let ids = symbols_of(c).into_iter().map(|symbol| self.symbols.id(&symbol));
                    dictionary.insert(c, &ids.collect::<Result<Vec<_>>>()?);
                }
            }
        }
        self.message.push_text(counted.chunk, &counted.counts, self.symbols.len());
        self.changes.extend(counted.changes);
        Ok(())
    }
}

/// What `take` makes of the bytes of each chunk and of whether it is the last, until it gives
/// `None`. A file that is still growing is read only up to the `size` that it had when opened.
fn read_in_chunks<T>(
    file: &mut dyn Rewind,
    size: u64,
    mut take: impl FnMut(&[u8], bool) -> Option<T> + Send,
) -> impl Iterator<Item = io::Result<T>> + Send {
    let mut file = file.take(size);
    let mut buffer = vec![0; CHUNK.min(size as usize)];
    let mut is_last = false;
    std::iter::from_fn(move || {
        if is_last {
            return None;
        }
        monitor::report("Counting symbols", (size - file.limit()) as usize, size as usize);
        let piece = file.read(&mut buffer).map(|length| {
            is_last = length == 0 || file.limit() == 0;
            take(&buffer[..length], is_last)
        });
        piece.transpose()
    })
}
