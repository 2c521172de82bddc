//! One DEFLATE block (RFC 1951): literals in a Huffman code of its own, or stored as they are.

use itertools::Itertools;

use super::bits::{BitWriter, PackedBits};
use super::split::CountedBlock;
use super::{Statistics, lengths};
use crate::formats::code::{CanonicalCode, Constraints};
use crate::formats::deflate::BlockType;
use crate::formats::deflate::alphabet::{
    Bucket, END_OF_BLOCK, FIRST_LENGTH, FOR_CODE_LENGTHS, FOR_DATA, LENGTH_CODE_ORDER, REPEAT, RUNS,
};
use crate::huffman::Weight;

/// The most bytes that a stored block can hold.
pub(super) const MOST_STORED: usize = u16::MAX as usize;
/// A stored block gives its size twice, in 16 bits each time.
const STORED_SIZE_BITS: u64 = 32;
/// No distance is ever used, but some readers insist on a complete code for them.
const DISTANCE_LENGTHS: [u32; 2] = [1, 1];

/// The best canonical code that is allowed, by symbol. One that does not occur gets no code word.
fn code_for(counts: &[u32], constraints: Constraints) -> Vec<PackedBits> {
    let mut used: Vec<(u32, u32)> = counts.iter().copied().zip(0..).collect();
    used.retain(|&(count, _)| count > 0);
    // One number is quicker to compare than a pair.
    used.sort_unstable_by_key(|&(count, symbol)| u64::from(count) << 32 | u64::from(symbol));
    let rising = used.iter().map(|&(count, _)| count).collect_vec();

    let mut lengths = vec![0; counts.len()];
    for (&(_, symbol), length) in used.iter().zip(lengths::within(constraints.longest, &rising)) {
        lengths[symbol as usize] = length as u8;
    }
    let mut words = vec![PackedBits::default(); counts.len()];
    for word in CanonicalCode::of_lengths(&lengths).words() {
        words[word.symbol] = number(word.reversed(), word.length);
    }
    words
}

fn number(value: usize, bits: usize) -> PackedBits {
    PackedBits { bits: value as u32, length: bits as u32 }
}

/// Run-length codes the lengths. Gives symbols of the code length code, each with its extra bits.
fn runs(lengths: &[u32]) -> Vec<(usize, PackedBits)> {
    let [repeat, few_zeros, many_zeros] = RUNS;
    let mut runs = Vec::new();
    for run in lengths.chunk_by(|a, b| a == b) {
        let (length, mut left) = (run[0] as usize, run.len());
        while left > 0 {
            let (symbol, bucket) = match length {
                0 if left >= many_zeros.base => (REPEAT + 2, many_zeros),
                0 if left >= few_zeros.base => (REPEAT + 1, few_zeros),
                _ if left >= repeat.base && left < run.len() => (REPEAT, repeat),
                _ => (length, Bucket { base: 1, extra_bits: 0 }),
            };
            let taken = left.min(*bucket.range().end());
            runs.push((symbol, number(taken - bucket.base, bucket.extra_bits)));
            left -= taken;
        }
    }
    runs
}

/// The header that describes a block's code. `deflate/header.rs` reads the same fields.
fn table(literals: &[PackedBits]) -> Vec<PackedBits> {
    let runs = runs(&literals.iter().map(|word| word.length).chain(DISTANCE_LENGTHS).collect_vec());
    let mut counts = [0; LENGTH_CODE_ORDER.len()];
    for &(symbol, _) in &runs {
        counts[symbol] += 1;
    }
    let code = code_for(&counts, FOR_CODE_LENGTHS);
    let own_lengths = LENGTH_CODE_ORDER.map(|symbol| code[symbol].length as usize);
    let last_used = own_lengths.iter().rposition(|&length| length > 0).unwrap_or(0);
    let sent = (last_used + 1).max(4);

    let mut table = vec![
        number(literals.len() - FIRST_LENGTH, 5),
        number(DISTANCE_LENGTHS.len() - 1, 5),
        number(sent - 4, 4),
    ];
    table.extend(own_lengths[..sent].iter().map(|&length| number(length, 3)));
    table.extend(runs.iter().flat_map(|&(symbol, extra)| [code[symbol], extra]));
    table
}

fn write_opening(kind: BlockType, is_last: bool, out: &mut BitWriter) {
    out.put(is_last.into(), 1);
    out.put(kind as u32, 2);
}

pub(super) fn write(
    block: &CountedBlock,
    is_last: bool,
    out: &mut BitWriter,
    statistics: &mut Statistics,
) {
    let (bytes, mut counts) = (block.bytes, block.counts.to_vec());
    for (all, &count) in statistics.counts.iter_mut().zip(&counts) {
        *all += Weight::from(count);
    }
    // The end of the block occurs once.
    counts.push(1);
    let code = code_for(&counts, FOR_DATA);
    let table = table(&code);
    let table_bits: u64 = table.iter().map(|word| u64::from(word.length)).sum();
    let data_bits: u64 =
        counts.iter().zip(&code).map(|(&count, word)| u64::from(count * word.length)).sum();

    let stored_bits = 8 * bytes.len() as u64;
    let is_smaller_coded = table_bits + data_bits < stored_bits + STORED_SIZE_BITS;
    match code.first_chunk() {
        Some(literals) if is_smaller_coded => {
            write_opening(BlockType::Dynamic, is_last, out);
            for word in table {
                out.put_word(word);
            }
            out.put_coded(bytes, literals);
            out.put_word(code[END_OF_BLOCK]);
            statistics.table_bits += table_bits;
            statistics.data_bits += data_bits;
            statistics.coded_blocks += 1;
        }
        _ => {
            let parts = bytes.len().div_ceil(MOST_STORED).max(1);
            for part in 1..=parts {
                let range = (part - 1) * MOST_STORED..bytes.len().min(part * MOST_STORED);
                write_stored(&bytes[range], is_last && part == parts, out);
            }
            statistics.data_bits += stored_bits;
            statistics.stored_blocks += parts as u64;
        }
    }
}

pub(super) fn write_stored(bytes: &[u8], is_last: bool, out: &mut BitWriter) {
    let size = bytes.len() as u16;
    write_opening(BlockType::Stored, is_last, out);
    out.put_aligned(&[size, !size].map(u16::to_le_bytes).concat());
    out.put_aligned(bytes);
}
