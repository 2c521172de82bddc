//! Reading a text: decoding its bytes, counting its symbols, and storing it.

pub(crate) mod histogram;
pub(crate) mod message;
pub(crate) mod pairs;
pub(crate) mod reading;

use std::io::{Read, Seek};

/// A file that can be read again from its start, on any thread.
pub(super) trait Rewind: Read + Seek + Send {}

impl<T: Read + Seek + Send> Rewind for T {}
