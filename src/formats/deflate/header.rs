//! The header of a block, which says what codes it uses.

use std::cmp::Ordering;
use std::sync::{Arc, LazyLock};

use super::alphabet::{
    DISTANCES, END_OF_BLOCK, FIRST_LENGTH, LENGTH_CODE_ORDER, LENGTHS, REPEAT, RUNS,
};
use super::bits::BitReader;
use crate::formats::code::{BitOrder, CanonicalCode, Decoder};
use crate::formats::error::Result;

pub(crate) struct BlockHeader {
    pub(crate) is_last: bool,
    pub(crate) coding: Coding,
}

pub(crate) enum Coding {
    /// So many bytes, as they are.
    Stored(usize),
    Fixed(Arc<Codes>),
    Dynamic(Arc<Codes>, Box<DynamicHeader>),
}

/// The two codes of a block, each with the lengths that it was made from.
pub(crate) struct Codes {
    /// For literals, the end of the block, and the lengths of matches.
    pub(crate) literals: Decoder,
    pub(crate) literal_lengths: Vec<u8>,
    pub(crate) distances: Decoder,
    pub(crate) distance_lengths: Vec<u8>,
}

/// How a dynamic block sends the lengths of its two codes: in a third, the *code length
/// code*.
pub(crate) struct DynamicHeader {
    /// The code length code's own lengths, in the order that they were sent.
    pub(crate) sent: Vec<u8>,
    pub(crate) length_code: CanonicalCode,
    pub(crate) runs: Vec<LengthRun>,
}

impl DynamicHeader {
    /// How often each symbol of the code length code is read.
    pub(crate) fn uses(&self) -> [usize; LENGTH_CODE_ORDER.len()] {
        let mut uses = [0; LENGTH_CODE_ORDER.len()];
        for run in &self.runs {
            uses[run.symbol] += 1;
        }
        uses
    }
}

/// One code word of the code length code. It gives `count` symbols the same `length`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct LengthRun {
    pub(crate) symbol: usize,
    pub(crate) length: u8,
    pub(crate) count: usize,
}

/// The fixed codes, from section 3.2.6 of RFC 1951.
static FIXED: LazyLock<Arc<Codes>> = LazyLock::new(|| {
    let length = |symbol| match symbol {
        144..256 => 9,
        256..280 => 7,
        _ => 8,
    };
    let literal_lengths: Vec<_> = (0..288).map(length).collect();
    let distance_lengths = vec![5; 32];
    let decoder = |lengths| Decoder::new(CanonicalCode::of_lengths(lengths), BitOrder::LowestFirst);
    let (literals, distances) = (decoder(&literal_lengths), decoder(&distance_lengths));
    Arc::new(Codes { literals, literal_lengths, distances, distance_lengths })
});

impl BlockHeader {
    pub(super) fn read(bits: &mut BitReader) -> Result<Self> {
        let is_last = bits.number(1)? == 1;
        let coding = match bits.number(2)? {
            0 => read_stored(bits)?,
            1 => Coding::Fixed(FIXED.clone()),
            2 => read_dynamic(bits)?,
            _ => return Err(bits.damage("a block has type 3, and there is no such type")),
        };
        Ok(Self { is_last, coding })
    }

    pub(crate) fn codes(&self) -> Option<&Codes> {
        match &self.coding {
            Coding::Stored(_) => None,
            Coding::Fixed(codes) | Coding::Dynamic(codes, _) => Some(codes),
        }
    }
}

fn read_stored(bits: &mut BitReader) -> Result<Coding> {
    bits.align();
    let (size, inverted) = (bits.number(16)?, bits.number(16)?);
    if size ^ inverted != 0xffff {
        return Err(bits.damage("the two copies of a stored block's size disagree"));
    }
    Ok(Coding::Stored(size))
}

fn read_dynamic(bits: &mut BitReader) -> Result<Coding> {
    let literal_count = FIRST_LENGTH + bits.number(5)?;
    let distance_count = 1 + bits.number(5)?;
    let sent_count = 4 + bits.number(4)?;
    if literal_count > FIRST_LENGTH + LENGTHS.len() || distance_count > DISTANCES.len() {
        return Err(bits.damage("a block lists more symbols than there are"));
    }

    let mut sent = Vec::with_capacity(sent_count);
    let mut own_lengths = [0; LENGTH_CODE_ORDER.len()];
    for &symbol in &LENGTH_CODE_ORDER[..sent_count] {
        own_lengths[symbol] = bits.number(3)? as u8;
        sent.push(own_lengths[symbol]);
    }
    let length_code = decoder(&own_lengths, bits)?;

    // The lengths of both codes are one list, so a run may go on from one into the other.
    let total = literal_count + distance_count;
    let (mut lengths, mut runs) = (Vec::with_capacity(total), Vec::with_capacity(total));
    while lengths.len() < total {
        let run = read_run(&length_code, lengths.last().copied(), bits)?;
        lengths.resize(lengths.len() + run.count, run.length);
        runs.push(run);
    }
    if lengths.len() > total {
        return Err(bits.damage("a run of code lengths goes past the last symbol"));
    }
    if lengths[END_OF_BLOCK] == 0 {
        return Err(bits.damage("a block has no code word for its end"));
    }

    let distance_lengths = lengths.split_off(literal_count);
    let (literals, distances) = (decoder(&lengths, bits)?, decoder(&distance_lengths, bits)?);
    let codes = Codes { literals, literal_lengths: lengths, distances, distance_lengths };
    let dynamic = DynamicHeader { sent, length_code: length_code.code, runs };
    Ok(Coding::Dynamic(Arc::new(codes), Box::new(dynamic)))
}

fn read_run(
    length_code: &Decoder,
    previous: Option<u8>,
    bits: &mut BitReader,
) -> Result<LengthRun> {
    let symbol = bits.symbol(length_code)?;
    let length = match (symbol, previous) {
        (..REPEAT, _) => return Ok(LengthRun { symbol, length: symbol as u8, count: 1 }),
        (REPEAT, Some(previous)) => previous,
        (REPEAT, None) => return Err(bits.damage("the code lengths start with a repeat")),
        _ => 0,
    };
    Ok(LengthRun { symbol, length, count: bits.number_in(RUNS[symbol - REPEAT])? })
}

fn decoder(lengths: &[u8], bits: &BitReader) -> Result<Decoder> {
    let code = CanonicalCode::of_lengths(lengths);
    // Only a code with no words, or with a lone word of 1 bit, may leave a branch free.
    let is_trivial = code.symbols.len() == code.counts[1];
    match code.kraft() {
        Ordering::Greater => Err(bits.damage("a block's code lengths break Kraft's inequality")),
        Ordering::Less if !is_trivial => {
            Err(bits.damage("a block's code lengths leave part of the tree empty"))
        }
        _ => Ok(Decoder::new(code, BitOrder::LowestFirst)),
    }
}
