//! One DEFLATE block (RFC 1951): literals in a Huffman code of its own, or stored as they are.

use itertools::Itertools;

use super::bits::{BitWriter, Word};
use super::split::Block;
use super::{Ledger, lengths};
use crate::huffman::Weight;

/// The most bytes that a stored block can hold.
pub(super) const MOST_STORED: usize = u16::MAX as usize;
const END_OF_BLOCK: usize = 256;
/// The order in which the lengths of the table's own code are sent.
const TABLE_ORDER: [usize; 19] = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/// The cheapest canonical code within `limit`. A symbol that does not occur gets no word.
fn code_for(counts: &[u32], limit: usize) -> Vec<Word> {
    let mut used = (0..)
        .zip(counts)
        .filter(|(_, count)| **count > 0)
        .map(|(symbol, &count)| (count, symbol))
        .collect_vec();
    used.sort_unstable_by_key(|&(count, symbol): &(u32, u32)| {
        u64::from(count) << 32 | u64::from(symbol)
    });
    let rising = used.iter().map(|&(count, _)| count).collect_vec();

    let (mut words, mut of_length) = (vec![Word::default(); counts.len()], [0u32; 16]);
    for (&(_, symbol), length) in used.iter().zip(lengths::within(limit, &rising)) {
        words[symbol as usize].length = length as u32;
        of_length[length] += 1;
    }
    let mut next = [0u32; 16];
    for length in 1..15 {
        next[length + 1] = (next[length] + of_length[length]) << 1;
    }
    for word in words.iter_mut().filter(|word| word.length > 0) {
        let next = &mut next[word.length as usize];
        word.bits = next.reverse_bits() >> (32 - word.length);
        *next += 1;
    }
    words
}

/// Code lengths with their runs shortened: a symbol from 0 to 18, and its extra bits.
fn runs(lengths: &[u32]) -> Vec<(usize, Word)> {
    let mut runs = Vec::new();
    for run in lengths.chunk_by(|a, b| a == b) {
        let (length, mut left) = (run[0] as usize, run.len() as u32);
        while left > 0 {
            let is_repeat = left < run.len() as u32;
            let (symbol, least, extra) = match (length, left) {
                (0, 11..) => (18, 11, 7),
                (0, 3..) => (17, 3, 3),
                (_, 3..) if is_repeat => (16, 3, 2),
                _ => (length, 1, 0),
            };
            let more = (left - least).min((1 << extra) - 1);
            runs.push((symbol, Word { bits: more, length: extra }));
            left -= least + more;
        }
    }
    runs
}

/// The description of a block's code, which is itself Huffman-coded.
fn table(literals: &[Word]) -> Vec<Word> {
    // No distance is ever used, but some readers insist on a complete code for them.
    let runs = runs(&literals.iter().map(|word| word.length).chain([1, 1]).collect_vec());
    let mut counts = [0; 19];
    for &(symbol, _) in &runs {
        counts[symbol] += 1;
    }
    let code = code_for(&counts, 7);
    let sent =
        TABLE_ORDER.iter().rposition(|&symbol| code[symbol].length > 0).unwrap_or(0).max(3) + 1;

    let field = |bits: usize, length| Word { bits: bits as u32, length };
    let sizes = [field(literals.len() - 257, 5), field(2 - 1, 5), field(sent - 4, 4)];
    let own_lengths =
        TABLE_ORDER[..sent].iter().map(|&symbol| field(code[symbol].length as usize, 3));
    sizes
        .into_iter()
        .chain(own_lengths)
        .chain(runs.iter().flat_map(|&(symbol, extra)| [code[symbol], extra]))
        .collect()
}

pub(super) fn write(block: &Block, is_last: bool, out: &mut BitWriter, ledger: &mut Ledger) {
    let (bytes, mut counts) = (block.bytes, block.counts.to_vec());
    for (all, &count) in ledger.counts.iter_mut().zip(&counts) {
        *all += Weight::from(count);
    }
    counts.push(1);
    let code = code_for(&counts, 15);
    let table = table(&code);
    let table_bits: u64 = table.iter().map(|word| u64::from(word.length)).sum();
    let data_bits: u64 =
        counts.iter().zip(&code).map(|(&count, word)| u64::from(count * word.length)).sum();

    let stored_bits = 8 * bytes.len() as u64;
    match code.first_chunk().filter(|_| table_bits + data_bits < stored_bits + 32) {
        Some(literals) => {
            out.put(u32::from(is_last) | 0b10 << 1, 3);
            for word in table {
                out.put_word(word);
            }
            out.put_coded(bytes, literals);
            out.put_word(code[END_OF_BLOCK]);
            ledger.table_bits += table_bits;
            ledger.data_bits += data_bits;
            ledger.coded_blocks += 1;
        }
        None => {
            let parts = bytes.len().div_ceil(MOST_STORED).max(1);
            for part in 1..=parts {
                let range = (part - 1) * MOST_STORED..bytes.len().min(part * MOST_STORED);
                write_stored(&bytes[range], is_last && part == parts, out);
            }
            ledger.data_bits += stored_bits;
            ledger.stored_blocks += parts as u64;
        }
    }
}

pub(super) fn write_stored(bytes: &[u8], is_last: bool, out: &mut BitWriter) {
    let size = bytes.len() as u16;
    out.put(is_last.into(), 3);
    out.put_aligned(&[size, !size].map(u16::to_le_bytes).concat());
    out.put_aligned(bytes);
}
