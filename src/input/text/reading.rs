//! From a file to its symbols, so that a text gives one result however it was saved.

use std::collections::{BTreeSet, HashMap};
use std::io::{Cursor, Read};

use super::chunk::Chunk;
use super::clean::{self, BYTE_ORDER_MARK, Change, Cutter, Piece};
use super::count::{CharCounter, Counts, count_bytes};
use super::detect::{is_unusual_control, with_encoding};
use super::dictionary::{id_of, in_order};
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
    symbols: HashMap<Symbol, Id>,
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
            chunk: Chunk::of_bytes(&bytes),
            counts: count_bytes(&bytes),
            changes: Vec::new(),
        };
        let symbols_of = |c: char| -> Vec<Symbol> {
            // Only ASCII bytes are known to be letters, spaces or punctuation.
            let ignore = if c.is_ascii() { &self.ignore[..] } else { &[] };
            counted_as(c, ignore).map(|c| Symbol::Byte(c as u8)).collect()
        };
        Text::read(file, size, |bytes, _| Some(bytes.to_vec()), count, symbols_of)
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
        let cut = |bytes: &[u8], is_last| {
            is_valid = decoder.decode(bytes, is_last, &mut cutter.text);
            is_valid.then(|| cutter.cut(is_last))
        };
        let mut counter = CharCounter::default();
        let count = move |mut piece: Piece| {
            let (counts, changes) = match self.exact {
                true => (counter.count(&piece.text), Vec::new()),
                false => piece.clean_and_count(&mut counter),
            };
            Counted { chunk: Chunk::of_text(&piece.text), counts, changes }
        };
        let symbols_of = |c: char| match c {
            // After cleaning, every CR has an LF after it.
            '\r' if !self.exact => Vec::new(),
            _ => counted_as(c, &self.ignore).map(Symbol::from).collect(),
        };
        let text = Text::read(file, size, cut, count, symbols_of)?;
        Ok(is_valid.then_some(text))
    }

    /// `note` says how the file was decoded, if that was guessed.
    fn source(&self, text: Text, size: u64, note: Option<String>) -> Result<Source> {
        let Text { symbols, mut message, changes } = text;
        let mut symbols: Vec<_> = in_order(symbols).collect();
        let mut notes = Vec::from_iter(note);
        let mut characters = symbols.iter().filter_map(Symbol::as_char);
        if self.encoding.is_none() && characters.any(is_unusual_control) {
            let note = "it has control characters, so check the encoding (--encoding sets it)";
            notes.push(note.into());
        }
        if !changes.is_empty() {
            let phrases = changes.iter().map(|change| change.describe().into());
            notes.push(format!("{} (--exact turns this off)", words::and(phrases)));
        }

        if self.words {
            (symbols, message) = groups::words(&symbols, &message)?;
        }
        if symbols.is_empty() {
            return Err(self.why_empty(size));
        }
        if self.eof {
            if symbols.contains(&Symbol::Text("EOF".into())) {
                return Err(Error::new("the text already has the word EOF; leave out --eof"));
            }
            let id = Id::try_from(symbols.len()).map_err(|_| Error::too_many_symbols())?;
            symbols.push(Symbol::End);
            message.push_ids(vec![id], symbols.len());
        }
        Ok(Source { notes, ..Source::of_text(symbols, message, self) })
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
    /// `cut` makes a piece from the next bytes, and is told whether they are the last. It gives
    /// `None` to stop. Pieces are counted two at a time, and added in order.
    fn read<T>(
        file: &mut dyn Rewind,
        size: u64,
        mut cut: impl FnMut(&[u8], bool) -> Option<T> + Send,
        mut count: impl FnMut(T) -> Counted + Clone + Sync,
        symbols_of: impl Fn(char) -> Vec<Symbol> + Sync,
    ) -> Result<Self> {
        // A file that is still growing is read only up to the size that it had when opened.
        let mut file = file.take(size);
        let mut buffer = vec![0; CHUNK.min(size as usize)];
        let mut is_last = false;
        let pieces = std::iter::from_fn(|| {
            if is_last {
                return None;
            }
            monitor::report("Counting symbols", (size - file.limit()) as usize, size as usize);
            let piece = file.read(&mut buffer).map(|length| {
                is_last = length == 0 || file.limit() == 0;
                cut(&buffer[..length], is_last)
            });
            piece.transpose()
        });
        let mut text = Self::default();
        let count = move |piece: std::io::Result<T>| piece.map(&mut count);
        parallel::map_in_order(size as usize, pieces, count, |counted| {
            text.add(counted?, &symbols_of)
        })?;
        Ok(text)
    }

    fn add(&mut self, counted: Counted, symbols_of: impl Fn(char) -> Vec<Symbol>) -> Result<()> {
        let dictionary = &mut self.message.dictionary;
        // Symbols are numbered as they first appear, and only the text itself shows that order.
        if counted.counts.iter().any(|&(c, _)| dictionary.get(c).is_none()) {
            for c in counted.chunk.text().chars() {
                if dictionary.get(c).is_none() {
                    let ids =
                        symbols_of(c).into_iter().map(|symbol| id_of(&symbol, &mut self.symbols));
                    dictionary.insert(c, ids.collect::<Result<_>>()?);
                }
            }
        }
        self.message.push_text(counted.chunk, &counted.counts, self.symbols.len());
        self.changes.extend(counted.changes);
        Ok(())
    }
}
