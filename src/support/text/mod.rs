//! Small tools for text that people read. They know nothing of Huffman coding.

mod charset;
mod visible;
mod width;
pub(crate) mod words;
mod wrap;

pub(crate) use charset::Charset;
pub(crate) use visible::{
    clip, columns, harmless, is_dangerous, pad, quoted, visible, visible_char,
};
pub(crate) use width::{is_plain, plain_width, width};
pub(crate) use wrap::{PAGE_WIDTH, wrap, wrap_for_page};
