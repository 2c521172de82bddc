//! The header of a block, which says what codes it uses.

use std::cmp::Ordering;
use std::sync::{Arc, LazyLock};

use super::alphabet::{DISTANCES, END_OF_BLOCK, FIRST_LENGTH, LENGTHS, REPEAT, RUNS};
use super::bits::BitReader;
use crate::formats::code::{BitOrder, CanonicalCode, Decoder};
use crate::formats::fault::Result;

/// The order in which the small code's own lengths are sent. Those likely to be 0 come last, where
/// they can be left off.
pub(crate) const SMALL_CODE_ORDER: [usize; 19] =
    [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

pub(crate) struct Header {
    pub(crate) is_last: bool,
    pub(crate) coding: Coding,
}

pub(crate) enum Coding {
    /// So many bytes, as they are.
    Stored(usize),
    Fixed(Arc<Codes>),
    Dynamic(Arc<Codes>, Box<Spelling>),
}

/// The two codes of a block, each with the lengths that it was made from.
pub(crate) struct Codes {
    /// For literals, the end of the block, and the lengths of matches.
    pub(crate) literals: Decoder,
    pub(crate) literal_lengths: Vec<u8>,
    pub(crate) distances: Decoder,
    pub(crate) distance_lengths: Vec<u8>,
}

/// How a dynamic block sends the lengths of its two codes: in a third, the *small code*.
pub(crate) struct Spelling {
    /// The small code's own lengths, as they were sent.
    pub(crate) sent: Vec<u8>,
    pub(crate) small_code: CanonicalCode,
    pub(crate) runs: Vec<Run>,
}

impl Spelling {
    /// How often each symbol of the small code is read.
    pub(crate) fn uses(&self) -> [usize; SMALL_CODE_ORDER.len()] {
        let mut uses = [0; SMALL_CODE_ORDER.len()];
        for run in &self.runs {
            uses[run.symbol] += 1;
        }
        uses
    }
}

/// One word of the small code, which gives `count` symbols the same `length`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Run {
    pub(crate) symbol: usize,
    pub(crate) length: u8,
    pub(crate) count: usize,
}

static FIXED: LazyLock<Arc<Codes>> = LazyLock::new(|| {
    let length = |symbol| match symbol {
        144..256 => 9,
        256..280 => 7,
        _ => 8,
    };
    let (literal_lengths, distance_lengths): (Vec<_>, _) =
        ((0..288).map(length).collect(), vec![5; 32]);
    let decoder = |lengths| Decoder::new(CanonicalCode::of_lengths(lengths), BitOrder::LowestFirst);
    let (literals, distances) = (decoder(&literal_lengths), decoder(&distance_lengths));
    Arc::new(Codes { literals, literal_lengths, distances, distance_lengths })
});

impl Header {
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

    let (mut sent, mut small_lengths) =
        (Vec::with_capacity(sent_count), [0; SMALL_CODE_ORDER.len()]);
    for &symbol in &SMALL_CODE_ORDER[..sent_count] {
        small_lengths[symbol] = bits.number(3)? as u8;
        sent.push(small_lengths[symbol]);
    }
    let small = decoder(&small_lengths, bits)?;

    // The lengths of both codes are one list, so a run may go on from one into the other.
    let total = literal_count + distance_count;
    let (mut lengths, mut runs) = (Vec::with_capacity(total), Vec::with_capacity(total));
    while lengths.len() < total {
        let run = read_run(&small, lengths.last().copied(), bits)?;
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
    let spelling = Spelling { sent, small_code: small.code, runs };
    Ok(Coding::Dynamic(Arc::new(codes), Box::new(spelling)))
}

fn read_run(small: &Decoder, previous: Option<u8>, bits: &mut BitReader) -> Result<Run> {
    let symbol = bits.symbol(small)?;
    let length = match (symbol, previous) {
        (..REPEAT, _) => return Ok(Run { symbol, length: symbol as u8, count: 1 }),
        (REPEAT, Some(previous)) => previous,
        (REPEAT, None) => return Err(bits.damage("a code length is repeated before there is one")),
        _ => 0,
    };
    let bucket = RUNS[symbol - REPEAT];
    Ok(Run { symbol, length, count: bucket.base + bits.number(bucket.extra_bits)? })
}

fn decoder(lengths: &[u8], bits: &BitReader) -> Result<Decoder> {
    let code = CanonicalCode::of_lengths(lengths);
    // Only a code with no words, or with a lone word of 1 bit, may leave a branch free.
    let is_trivial = code.symbols.len() == code.counts[1];
    match code.kraft() {
        Ordering::Greater => Err(bits.damage("a block's code lengths are too short to fit a tree")),
        Ordering::Less if !is_trivial => {
            Err(bits.damage("a block's code lengths leave part of the tree empty"))
        }
        _ => Ok(Decoder::new(code, BitOrder::LowestFirst)),
    }
}
