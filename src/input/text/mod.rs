//! Reading a text: decoding its bytes, counting its symbols, and storing it.

pub(crate) mod histogram;
pub(crate) mod message;
pub(crate) mod pairs;
pub(crate) mod reading;
