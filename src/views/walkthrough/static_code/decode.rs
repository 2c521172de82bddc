//! Phase 6: bit by bit down the tree, output a symbol, and back to the root.
//!
//! The bits of a long text are never held whole. The code word under the cursor is written out
//! again when it is needed, and the tree is really walked with its bits.

use std::iter::successors;

use itertools::Itertools;

use super::StaticStepper;
use crate::huffman::{Code, DecodeError, Kind, NodeId, Symbol, SymbolId};
use crate::input::Message;
use crate::solution::StaticSolution;
use crate::support::text::words::{self, capitalised, count};
use crate::views::scene::{Cell, Scene, Span, Tape, Tone};
use crate::views::walkthrough::panes::{self, short};

const ALGORITHM: [&str; 4] =
    ["start at the root", "follow each bit down", "at a leaf: output it,", "  go back to the root"];

/// The latest symbols, on the border of the tape.
const MOST_DECODED_SHOWN: usize = 24;
/// Of the code word that is being read.
const MOST_BITS_SHOWN: usize = 30;
/// Of the symbols that it could belong to.
const MOST_LISTED: usize = 5;

/// Bits that the student typed: whole code words, then perhaps a tail that is not one, or that
/// follows the end marker.
pub(super) struct Received {
    words: Message,
    tail: Code,
    /// How many bits can be read before the decoder finishes or is stuck.
    readable: u64,
    total: u64,
}

impl Received {
    pub(super) fn new(bits: &Code, solution: &StaticSolution) -> Self {
        let (decoded, padding) = solution.decode(bits);
        let end = bits.len() - padding;
        let stuck = decoded.stuck.as_ref().map_or(end..end, DecodeError::digits);
        Self {
            words: Message::new(decoded.symbols, solution.source.len()),
            tail: bits.digits().skip(stuck.start).collect(),
            readable: stuck.end as u64,
            total: bits.len() as u64,
        }
    }
}

/// Where the decoder is after some bits.
struct DecoderState {
    /// The index of the code word being read, its bits, and how many of them have been read.
    word: usize,
    bits: Code,
    read: usize,
    /// The last node reached, and whether the bit after it led nowhere.
    node: NodeId,
    lost: bool,
}

impl StaticStepper {
    pub(super) fn decode_steps(&self) -> u64 {
        1 + self.received.as_ref().map_or(self.message_bits, |received| received.readable)
    }

    fn bits_received(&self) -> u64 {
        self.received.as_ref().map_or(self.message_bits, |received| received.total)
    }

    fn words(&self) -> &Message {
        self.received.as_ref().map_or(self.message(), |received| &received.words)
    }

    fn word_bits(&self, word: usize) -> Code {
        match &self.received {
            Some(received) if word == received.words.len() => received.tail.clone(),
            _ => self.solution.tree().code(self.words().get(word)),
        }
    }

    fn position(&self, step: u64) -> DecoderState {
        let tree = self.solution.tree();
        let (word, start) = self.words().word_at(step.saturating_sub(1), tree.lengths());
        let (bits, read) = (self.word_bits(word), (step - start) as usize);
        let follow = |node, digit| tree.follow(node, digit).ok_or(node);
        let walk = bits.digits().take(read).try_fold(tree.root(), follow);
        let (Ok(node) | Err(node)) = walk;
        DecoderState { word, bits, read, node, lost: walk.is_err() }
    }

    pub(super) fn decode(&self, step: u64) -> Scene<'_> {
        let tree = self.solution.tree();
        let at = self.position(step);
        let emitted = (tree.kind(at.node) == Kind::Symbol).then_some(at.node);
        let narration =
            if step == 0 { self.before_decoding() } else { self.read_one_bit(&at, step) };

        let mut pane = self.traced(Some(at.node));
        let heading = (at.word < self.words().len()).then(|| self.words().get(at.word));
        pane.view.heading = heading;
        // Once a bit is read, the symbols that are still possible are those under the node.
        let (node, depth) = (at.node, tree.depth(at.node));
        let is_candidate = move |id: SymbolId| {
            let mut upwards = successors(Some(id), |&node| Some(tree.parent(node)?.node));
            depth > 0
                && tree.depth(id) >= depth
                && upwards.nth(tree.depth(id) - depth) == Some(node)
        };
        let line = if emitted.is_some() { 2 } else { usize::from(step > 0) };
        Scene::new(pane, narration)
            .working(self.code_table(is_candidate).focus(heading.unwrap_or(0)))
            .bottom(self.bit_tape(at, emitted, step))
            .algorithm(&ALGORITHM, Some(line))
    }

    fn bit_tape(&self, at: DecoderState, emitted: Option<SymbolId>, step: u64) -> Tape<'_> {
        let (source, words) = (self.source(), self.words());
        let (total, unit) = (self.bits_received(), capitalised(self.solution.unit()));
        let title = if step == 0 { format!("{unit}s") } else { panes::place(&unit, step, total) };
        let latest =
            words.range(at.word.saturating_sub(MOST_DECODED_SHOWN)..at.word).chain(emitted);
        let decoded = self.show_decoded(latest);
        let status = if decoded.is_empty() {
            decoded
        } else {
            format!("decoded: {}{decoded}", if at.word > MOST_DECODED_SHOWN { "…" } else { "" })
        };

        let len = words.len()
            + usize::from(self.received.as_ref().is_some_and(|received| !received.tail.is_empty()));
        let focus = at.word;
        let cell = move |word: usize| {
            if word < at.word {
                let id = words.get(word);
                let bits = Span::symbol(self.word_bits(word), id);
                return Cell::pair(bits, panes::symbol(source, id));
            }
            if word > at.word || at.read == 0 {
                return Cell { joined: word > 0, ..Cell::of(Span::faint(self.word_bits(word))) };
            }
            let (read, rest) = at.bits.split_at(at.read);
            let (earlier, bit) = read.split_at(at.read - 1);
            let earlier = if earlier.len() > MOST_BITS_SHOWN {
                format!("…{}", &earlier[earlier.len() + 1 - MOST_BITS_SHOWN..])
            } else {
                earlier.into()
            };
            match emitted {
                None => Cell::reading(&earlier, bit, rest, Tone::Strong),
                Some(id) => Cell {
                    lower: vec![panes::symbol(source, id)],
                    ..Cell::reading(&earlier, bit, rest, Tone::Symbol(id))
                },
            }
        };
        let extent = total as usize + len + "[]".len();
        Tape { status, focus, two_rows: true, extent, ..Tape::new(title, len, cell) }
    }

    /// The end marker is no part of the message.
    fn show_decoded(&self, symbols: impl Iterator<Item = SymbolId>) -> String {
        let source = self.source();
        let name = |id: SymbolId| -> String {
            let parts = source.alphabet.symbols[id].parts().iter();
            let before_marker = parts.take_while(|part| **part != Symbol::End);
            before_marker.map(|part| source.name_of(part)).collect()
        };
        symbols.map(name).join(if source.has_words() { " " } else { "" })
    }

    fn before_decoding(&self) -> String {
        let unit = self.solution.unit();
        format!(
            "The decoder has the tree and {}, with no gaps between code words.\nIt starts at the \
             root, and follows one edge for each {unit}. Press e to type your own {unit}s.",
            count(self.bits_received(), unit)
        )
    }

    fn read_one_bit(&self, at: &DecoderState, step: u64) -> String {
        let (tree, source, unit) = (self.solution.tree(), self.source(), self.solution.unit());
        let (so_far, digit) = (short(&at.bits[..at.read]), &at.bits[at.read - 1..at.read]);
        if at.lost {
            return format!(
                "No edge {digit} leads to a symbol from here, so decoding stops.\n{so_far} is not \
                 a prefix of any code word, so these {unit}s were not made with this code."
            );
        }
        let siblings = tree.parent(at.node).map_or(&[][..], |up| tree.children(up.node));
        let went = match siblings {
            [left, _] if tree.arity() == 2 => {
                let side = if left.node == at.node { "left" } else { "right" };
                format!("The next bit is {digit}, so go {side}")
            }
            _ => format!("The next {unit} is {digit}, so follow the edge {digit}"),
        };
        let unread = self.bits_received() - step;
        if tree.kind(at.node) == Kind::Symbol {
            let name = source.spoken(at.node);
            if self.solution.ends_message(at.node) {
                return format!("{went}. That is {name}, so stop.\n{}", self.at_the_marker(unread));
            }
            let next = match unread {
                0 => self.used_up(at.word + 1),
                _ => format!(
                    "{so_far} is not a prefix of another code word, so go back to the root."
                ),
            };
            return format!("{went}. That is a leaf, so output {name}.\n{next}");
        }
        let under = tree.symbols_under(at.node).map(|id| source.spoken(id));
        let candidates = words::list(under, tree.count_under(at.node), MOST_LISTED, "or");
        match unread {
            0 => format!(
                "{went}. That is an internal node.\nThe {unit}s have run out, so {so_far} is left \
                 over. It is only a prefix of the code word of {candidates}."
            ),
            _ => format!(
                "{went}. That is an internal node, so read on.\n{so_far} is a prefix of the code \
                 word of {candidates}."
            ),
        }
    }

    fn at_the_marker(&self, unread: u64) -> String {
        let unit = self.solution.unit();
        let rest = match unread {
            0 => "Any padding after it would not be read".into(),
            _ => format!("The rest, {}, is padding and is not read", count(unread, unit)),
        };
        format!(
            "The message ends here. {rest}. Without EOF, padding could be decoded as more symbols."
        )
    }

    fn used_up(&self, decoded: usize) -> String {
        let outcome = if self.received.is_none() {
            let length = count(decoded, self.occurrence());
            match self.solution.input.decoding_caveat() {
                None => format!("and the message is back exactly as it was: {length}"),
                Some(caveat) => format!("and give {length}. But {caveat}"),
            }
        } else if self.solution.input.end_marker().is_some() {
            "but no end marker came, so the message has been cut short".into()
        } else {
            "with none left over".into()
        };
        format!("The {}s are used up, {outcome}.", self.solution.unit())
    }
}
