//! One pass over a file, which reads, counts and stores it.

use std::io::Read;

use super::intern::{Content, Interner};
use super::{Reading, pipeline};
use crate::huffman::Symbol;
use crate::input::text::Rewind;
use crate::input::text::message::{Checkpoints, Slots, Store};
use crate::input::{Error, MAX_SYMBOLS, Message, Result};
use crate::support::monitor;

/// Small enough to stay in the processor's cache from one stage to the next.
pub(super) const CHUNK: usize = 256 << 10;

/// A chunk of a file, as each stage leaves it.
#[derive(Default)]
pub(super) struct Piece {
    pub(super) bytes: Vec<u8>,
    pub(super) decoded: String,
    pub(super) text: String,
    slots: Slots,
}

/// The distinct symbols, and the whole text. They are the characters that `decode` makes of each
/// piece, until it answers false. Without it, they are the bytes.
pub(super) fn count(
    reading: &Reading,
    file: &mut dyn Rewind,
    size: u64,
    mut decode: Option<&mut (dyn FnMut(&mut Piece) -> bool + Send)>,
) -> Result<(Vec<Symbol>, Message)> {
    // A file that is still growing is read only as far as it reached when it was measured.
    let (mut file, is_text) = (file.take(size), decode.is_some());
    let (mut interner, mut checkpoints) = (Interner::new(reading), Checkpoints::new());
    let mut store = Store::with_room_for(size as usize + 1);
    let mut read = |piece: &mut Piece| {
        monitor::report("Counting symbols", (size - file.limit()) as usize, size as usize);
        piece.bytes.resize(CHUNK.min(size as usize), 0);
        let length = file.read(&mut piece.bytes)?;
        piece.bytes.truncate(length);
        Ok(decode.as_mut().is_none_or(|decode| decode(piece)) && length > 0)
    };
    let mut count = |piece: &mut Piece| {
        let Piece { bytes, text, slots, .. } = piece;
        let content = if is_text { Content::Text(text) } else { Content::Bytes(bytes) };
        let is_counted =
            interner.copy(content, slots) && checkpoints.add(slots.as_slice(), &interner.numbering);
        if !is_counted {
            interner.look_up(content, slots);
            if interner.symbols.len() > MAX_SYMBOLS {
                return Err(Error::too_many_symbols());
            }
            checkpoints.add(slots.as_slice(), &interner.numbering);
        }
        Ok(true)
    };
    let mut keep = |piece: &mut Piece| {
        store.append(piece.slots.as_slice());
        Ok(true)
    };
    pipeline::run(size, [&mut read, &mut count, &mut keep])?;
    Ok((interner.symbols, Message { store, numbering: interner.numbering, checkpoints }))
}
