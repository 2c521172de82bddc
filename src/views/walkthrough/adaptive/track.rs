//! One end's whole run, with a copy of its tree now and then to replay from.

use crate::huffman::adaptive::Coder;
use crate::huffman::{Code, DecodeError};
use crate::support::monitor;

/// The tree at any place depends on all that came before, so it takes a real run to get there.
/// These keep that run instant.
const MOST_SYMBOLS: usize = 250_000;
const MOST_DISTINCT: usize = 1000;
const STRIDE: usize = 512;

#[derive(Default)]
pub(super) struct Track {
    pub(super) symbols: Vec<char>,
    pub(super) bits: Code,
    pub(super) distinct: usize,
    pub(super) stuck: Option<DecodeError>,
    /// Where each symbol's bits end.
    ends: Vec<usize>,
    checkpoints: Vec<Coder>,
}

impl Track {
    fn new(coder: &Coder, bits: Code) -> Self {
        Self { bits, checkpoints: vec![coder.clone()], ..Self::default() }
    }

    pub(super) fn sending(start: &Coder, text: impl Iterator<Item = char>) -> Self {
        let (mut track, mut coder) = (Self::new(start, Code::default()), start.clone());
        let text = text.take(MOST_SYMBOLS);
        let length = text.size_hint().1.unwrap_or(0);
        for symbol in monitor::reporting("Following the encoder", length, text) {
            let Some(word) = coder.send(symbol).filter(|_| track.distinct < MOST_DISTINCT) else {
                break;
            };
            track.bits.append(&word.bits());
            track.record(symbol, track.bits.len(), &coder);
        }
        track
    }

    pub(super) fn receiving(start: &Coder, bits: Code) -> Self {
        let (mut track, mut coder) = (Self::new(start, bits), start.clone());
        while track.stuck.is_none() && track.bits_before(track.len()) < track.bits.len() {
            let start = track.bits_before(track.len());
            if track.len().is_multiple_of(STRIDE) {
                monitor::report("Following the decoder", start, track.bits.len());
            }
            match coder.read(&track.bits, start) {
                Ok((symbol, end)) => {
                    coder.update(symbol, &mut |_| {});
                    track.record(symbol, end, &coder);
                }
                Err(stuck) => track.stuck = Some(stuck),
            }
        }
        track
    }

    fn record(&mut self, symbol: char, end: usize, coder: &Coder) {
        self.symbols.push(symbol);
        self.ends.push(end);
        self.distinct = coder.tree.len() / 2;
        if self.len().is_multiple_of(STRIDE) {
            self.checkpoints.push(coder.clone());
        }
    }

    pub(super) fn len(&self) -> usize {
        self.symbols.len()
    }

    /// The symbol that a step is about. Step 0 comes before the first.
    pub(super) fn symbol_of(&self, step: usize) -> Option<char> {
        self.symbols.get(step.checked_sub(1)?).copied()
    }

    /// The symbols, and one more for any bits that are left over.
    pub(super) fn words(&self) -> usize {
        self.len() + usize::from(self.stuck.is_some())
    }

    pub(super) fn bits_before(&self, word: usize) -> usize {
        word.checked_sub(1)
            .map_or(0, |last| self.ends.get(last).copied().unwrap_or(self.bits.len()))
    }

    pub(super) fn word(&self, index: usize) -> &str {
        &self.bits[self.bits_before(index)..self.bits_before(index + 1)]
    }

    pub(super) fn coder_before(&self, index: usize) -> Coder {
        let mut coder = self.checkpoints[index / STRIDE].clone();
        for &symbol in &self.symbols[index - index % STRIDE..index] {
            coder.update(symbol, &mut |_| {});
        }
        coder
    }
}
