//! Files, typed text, tables and samples become a [`Source`] of symbols.

mod argument;
mod blocks;
mod error;
mod lists;
mod names;
mod origin;
pub(crate) mod samples;
mod source;
pub(crate) mod table;
pub(crate) mod text;
mod typed;

pub(crate) use argument::{file_named, read_list};
pub(crate) use error::{Error, Result};
pub(crate) use lists::{CodeList, LengthList};
pub(crate) use names::{Case, Names};
pub(crate) use origin::{Origin, Peek, peek, place_of_file, title_of_file};
pub(crate) use source::Source;
pub(crate) use text::{Encoding, Ignore, Message, PAIRS, Reading, bits_in, histogram, pair_index};

pub(crate) const MAX_TEXT_BYTES: u64 = 256 << 20;
pub(crate) const MAX_TABLE_BYTES: u64 = 4 << 20;
/// The most distinct symbols, so that an id fits in two bytes.
pub(crate) const MAX_SYMBOLS: usize = 1 << 16;
