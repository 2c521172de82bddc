//! Tools that know nothing of Huffman coding: safe text, atomic files, and stopping long work.

pub(crate) mod atomic_file;
pub(crate) mod monitor;
pub(crate) mod syntax;
pub(crate) mod text;
pub(crate) mod wrap_around;
