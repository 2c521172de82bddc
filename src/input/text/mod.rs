//! Reading a text: from the bytes of a file to a [`Message`] of symbols.
//!
//! A text in any script is read in the same way, in chunks of about 256 kB:
//!
//! 1. `detect` finds the encoding, and `encoding` decodes the file to UTF-8.
//! 2. `clean` cuts that into chunks, and evens out their line ends and accents.
//! 3. `count` counts the characters of each chunk.
//! 4. `dictionary` gives each new character its symbol, and applies `--ignore`.
//! 5. `message` keeps the chunk, still as UTF-8, with the counts so far.
//!
//! So opening a text never turns it into symbol ids. That is done for one `chunk` at a time, when
//! something looks at it. `reading` runs these steps, on two threads with the help of `parallel`.
//! For `--words` and `--block`, `groups` then makes a second message out of the first.

mod chunk;
mod clean;
mod count;
mod detect;
mod dictionary;
mod encoding;
pub(super) mod groups;
mod ignore;
mod message;
mod parallel;
mod reading;

use std::io::{Read, Seek};

pub(crate) use count::{PAIRS, histogram, pair_index};
pub(crate) use encoding::Encoding;
pub(crate) use ignore::Ignore;
pub(crate) use message::{Message, bits_in};
pub(crate) use reading::Reading;

/// A symbol's id, in the two bytes that are enough for it.
type Id = u16;

/// How many bytes are read at a time. A chunk fits in the processor's cache, and is unpacked in
/// much less time than it takes to draw a frame.
const CHUNK: usize = 256 << 10;

/// A file that can be read again from its start, on any thread.
pub(super) trait Rewind: Read + Seek + Send {}

impl<T: Read + Seek + Send> Rewind for T {}

#[cfg(test)]
mod tests;
