//! Flip one bit, and watch the damage spread and the decoder fall back into step.

use itertools::Itertools;

use crate::huffman::{Code, DecodeError, SymbolId, Tree};
use crate::solution::StaticSolution;
use crate::support::text::{clip, quoted};
use crate::views::scene::{Cell, Scene, Span, Tape, Tone};
use crate::views::walkthrough::panes;

const MOST_SYMBOLS: usize = 48;

pub(crate) struct Noise {
    message: Vec<SymbolId>,
    bits: Code,
    flipped: usize,
}

/// The bit at which each code word starts, and last where they all end.
fn boundaries(tree: &Tree, message: &[SymbolId]) -> Vec<usize> {
    let ends = message.iter().scan(0, |end, &symbol| {
        *end += tree.depth(symbol);
        Some(*end)
    });
    [0].into_iter().chain(ends).collect()
}

impl Noise {
    pub(super) fn new(solution: &StaticSolution) -> Self {
        let message = solution.source.text.as_ref().map_or_else(
            || solution.example_of_length(16),
            |text| text.iter().take(MOST_SYMBOLS).collect(),
        );
        Self { bits: solution.tree().encode(message.iter().copied()), message, flipped: 0 }
    }

    pub(super) fn shift(&mut self, by: isize) {
        self.flipped = self.flipped.saturating_add_signed(by).min(self.bits.len() - 1);
    }

    pub(super) fn scene<'a>(&'a self, solution: &'a StaticSolution) -> Scene<'a> {
        let (source, tree) = (&*solution.source, solution.tree());
        let noisy: Code = self
            .bits
            .digits()
            .enumerate()
            .map(|(index, bit)| bit ^ u8::from(index == self.flipped))
            .collect();
        let (decoded, unread) = solution.decode(&noisy);
        let (sent, received) =
            (boundaries(tree, &self.message), boundaries(tree, &decoded.symbols));
        // From a boundary that both sides share, they read the same bits in the same way.
        let hit = sent.partition_point(|&start| start <= self.flipped) - 1;
        let in_step = sent[hit + 1..].iter().copied().find(|boundary| received.contains(boundary));
        // A decoder that meets a false end marker reads no further.
        let in_step = in_step.filter(|_| unread == 0);
        let is_damaged = |start: usize| start >= sent[hit] && in_step.is_none_or(|end| start < end);

        let cell = |bits: &Code, (start, end): (usize, usize), lower: Span| {
            let upper = match self.flipped.checked_sub(start).filter(|_| self.flipped < end) {
                Some(at) => vec![
                    Span::new(&bits[start..start + at], lower.tone),
                    Span::new(format!("[{}]", &bits[self.flipped..=self.flipped]), lower.tone)
                        .lit(true),
                    Span::new(&bits[self.flipped + 1..end], lower.tone),
                ],
                None => vec![Span::new(&bits[start..end], lower.tone)],
            };
            Cell { upper, lower: vec![lower], ..Cell::default() }
        };
        let before = self
            .message
            .iter()
            .zip(sent.iter().copied().tuple_windows())
            .map(|(&id, bits_at)| cell(&self.bits, bits_at, panes::symbol(source, id)));
        let after = decoded.symbols.iter().zip(received.iter().copied().tuple_windows()).map(
            |(&id, bits_at): (_, (usize, usize))| {
                cell(
                    &noisy,
                    bits_at,
                    if is_damaged(bits_at.0) {
                        Span::new(format!("✗{}", source.name(id)), Tone::Bad)
                    } else {
                        Span::plain(source.name(id))
                    },
                )
            },
        );
        let last = received[received.len() - 1];
        let tail = (last < noisy.len())
            .then(|| cell(&noisy, (last, noisy.len()), Span::new("?", Tone::Bad)));

        let damaged = |symbols: &[SymbolId], starts: &[usize]| {
            symbols
                .iter()
                .zip(starts)
                .filter(|&(_, &start)| is_damaged(start))
                .map(|(&id, _)| id)
                .collect_vec()
        };
        let (lost, read) = (damaged(&self.message, &sent), damaged(&decoded.symbols, &received));
        let show = |symbols: &[SymbolId]| {
            if symbols.is_empty() {
                "nothing".into()
            } else {
                quoted(&clip(&source.show_message(symbols.iter().copied()), 18))
            }
        };
        let what = format!(
            "Bit {} is flipped, and {} comes out as {}.",
            self.flipped + 1,
            show(&lost),
            show(&read)
        );
        let why = match (in_step, &decoded.stuck) {
            _ if unread > 0 => "The damage makes an end marker, so the decoder stops early.".into(),
            (_, Some(DecodeError::NoSuchCode(_))) => {
                "The flipped bit leads to no symbol at all, so the decoder stops there.".into()
            }
            (Some(end), _) if lost.len() == 1 && read.len() == 1 && end == sent[hit + 1] => {
                "The wrong code word is as long as the right one, so the damage stops there.".into()
            }
            (Some(end), _) if end < noisy.len() => format!(
                "The decoder cuts in the wrong places until, after bit {end}, a cut happens to \
                 fall on a real one. From there it is back in step."
            ),
            (Some(_), _) => {
                "The decoder cuts in the wrong places right up to the end, and cannot tell.".into()
            }
            (None, _) => {
                "The decoder never falls back into step, and ends in the middle of a code word."
                    .into()
            }
        };
        let part = if source.alphabet.total() > MOST_SYMBOLS as u128 && source.text.is_some() {
            format!("Sent: the first {MOST_SYMBOLS} symbols")
        } else {
            "Sent".into()
        };
        let tape = |title: String, cells| Tape { focus: hit, ..Tape::of_pairs(title, cells) };
        Scene::new(tape("Received".into(), after.chain(tail).collect()), format!("{what}\n{why}"))
            .top(tape(part, before.collect()))
    }
}
