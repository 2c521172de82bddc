//! Flip one bit, and watch the error spread until the decoder recovers.

use std::ops::Range;

use crate::huffman::{Code, DecodeError, Decoded, SymbolId, Tree};
use crate::solution::StaticSolution;
use crate::support::text::{clip, quoted};
use crate::views::scene::{Cell, Scene, Span, Tape, Tone};
use crate::views::walkthrough::panes;

const MOST_SYMBOLS: usize = 48;
/// Of the message that is made up for a table.
const EXAMPLE_LENGTH: usize = 16;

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
            || solution.example_message(EXAMPLE_LENGTH),
            |text| text.iter().take(MOST_SYMBOLS).collect(),
        );
        Self { bits: solution.tree().encode(message.iter().copied()), message, flipped: 0 }
    }

    pub(super) fn shift(&mut self, by: isize) {
        self.flipped = self.flipped.saturating_add_signed(by).min(self.bits.len() - 1);
    }

    fn transmit(&self, solution: &StaticSolution) -> Reception {
        let flip = |(index, bit)| bit ^ u8::from(index == self.flipped);
        let bits: Code = self.bits.digits().enumerate().map(flip).collect();
        let (decoded, unread) = solution.decode(&bits);
        let sent = boundaries(solution.tree(), &self.message);
        let received = boundaries(solution.tree(), &decoded.symbols);
        let hit = sent.partition_point(|&start| start <= self.flipped) - 1;
        // From a boundary that both sides share, they read the same bits in the same way.
        let shared = sent[hit + 1..].iter().copied().find(|boundary| received.contains(boundary));
        let stops_early = unread > 0;
        let in_step = shared.filter(|_| !stops_early);
        Reception { bits, decoded, sent, received, hit, in_step, stops_early }
    }

    /// Some bits over their symbol, with the flipped bit in brackets.
    fn cell(&self, bits: &Code, range: Range<usize>, symbol: Span) -> Cell {
        let (at, span) = (self.flipped, |text: &str| Span::new(text, symbol.tone));
        let upper = if range.contains(&at) {
            let flipped = span(&format!("[{}]", &bits[at..=at])).lit(true);
            vec![span(&bits[range.start..at]), flipped, span(&bits[at + 1..range.end])]
        } else {
            vec![span(&bits[range])]
        };
        Cell { upper, lower: vec![symbol], ..Cell::default() }
    }

    pub(super) fn scene<'a>(&'a self, solution: &'a StaticSolution) -> Scene<'a> {
        let (source, reception) = (&*solution.source, self.transmit(solution));
        let Reception { bits, decoded, sent, received, hit, .. } = &reception;

        let (mut sent_cells, mut lost) = (Vec::new(), Vec::new());
        for (&id, word) in self.message.iter().zip(sent.windows(2)) {
            sent_cells.push(self.cell(&self.bits, word[0]..word[1], panes::symbol(source, id)));
            lost.extend(reception.is_damaged(word[0]).then_some(id));
        }
        let (mut received_cells, mut wrong) = (Vec::new(), Vec::new());
        for (&id, word) in decoded.symbols.iter().zip(received.windows(2)) {
            let mut symbol = Span::plain(source.name(id));
            if reception.is_damaged(word[0]) {
                symbol = Span::new(format!("✗{}", symbol.text), Tone::Bad);
                wrong.push(id);
            }
            received_cells.push(self.cell(bits, word[0]..word[1], symbol));
        }
        let left_over = received[received.len() - 1]..bits.len();
        if !left_over.is_empty() {
            received_cells.push(self.cell(bits, left_over, Span::new("?", Tone::Bad)));
        }

        let show = |symbols: &[SymbolId]| match symbols {
            [] => "nothing".into(),
            _ => quoted(&clip(&source.show_message(symbols.iter().copied()), 18)),
        };
        let narration = format!(
            "Bit {} is flipped, and {} is decoded as {}.\n{}",
            self.flipped + 1,
            show(&lost),
            show(&wrong),
            reception.explain(lost.len() == 1 && wrong.len() == 1)
        );
        let title = match &source.text {
            Some(text) if text.len() > MOST_SYMBOLS => "Sent: the start of the text",
            _ => "Sent",
        };
        let tape = |title: &str, cells| Tape { focus: *hit, ..Tape::of_pairs(title, cells) };
        Scene::new(tape("Received", received_cells), narration).top(tape(title, sent_cells))
    }
}

/// What the decoder makes of the damaged bits.
struct Reception {
    bits: Code,
    decoded: Decoded,
    /// The boundaries of the code words, as they were sent and as they were read.
    sent: Vec<usize>,
    received: Vec<usize>,
    /// Which code word holds the flipped bit.
    hit: usize,
    /// The bit from which the decoder is right again.
    in_step: Option<usize>,
    /// Whether the damage made an end marker.
    stops_early: bool,
}

impl Reception {
    fn is_damaged(&self, start: usize) -> bool {
        start >= self.sent[self.hit] && self.in_step.is_none_or(|end| start < end)
    }

    fn explain(&self, is_one_symbol: bool) -> String {
        match (self.in_step, &self.decoded.stuck) {
            _ if self.stops_early => {
                "The error produces an end marker, so the decoder stops early.".into()
            }
            (_, Some(DecodeError::NoSuchCode(_))) => {
                "The flipped bit leads to no symbol at all, so the decoder stops there.".into()
            }
            (Some(end), _) if is_one_symbol && end == self.sent[self.hit + 1] => {
                "The wrong code word is as long as the right one, so only one symbol is wrong."
                    .into()
            }
            (Some(end), _) if end < self.bits.len() => format!(
                "The decoder splits the bits in the wrong places. After bit {end}, it reaches the \
                 end of a true code word by chance, and from there it is correct again."
            ),
            (Some(_), _) => {
                "The decoder splits the bits wrongly up to the end, and does not notice.".into()
            }
            (None, _) => {
                "The decoder never recovers, and the bits end in the middle of a code word.".into()
            }
        }
    }
}
