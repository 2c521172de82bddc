//! Adaptive coding, symbol by symbol: what is sent or read, then each change to the tree.

mod track;
mod updating;

use std::sync::Arc;

use self::track::Track;
use self::updating::Update;
use super::panes::{self, short};
use super::{Phase, Stepper, Typed, WalkCursor};
use crate::huffman::DecodeError;
use crate::huffman::adaptive::{AdaptiveTree, FixedCode, Sent};
use crate::input::{Error, Result};
use crate::solution::{AdaptiveFigure, AdaptiveSolution, Size, occurrence, read_bits};
use crate::support::text::words::count;
use crate::tree_layout::View;
use crate::views::scene::{Cell, Scene, Span, Tape, Text, TreePane};

#[derive(Clone)]
pub(super) struct AdaptiveStepper {
    solution: Arc<AdaptiveSolution>,
    sender: Arc<Track>,
    receiver: Arc<Track>,
    /// The two for the input's own text, to come back to after a typed message.
    of_text: [Arc<Track>; 2],
    /// Whether the receiver has the student's own bits, and not the sender's.
    own_bits: bool,
    /// The result for as much of the text as is followed.
    sizes: Vec<Size>,
    figures: Text,
}

impl AdaptiveStepper {
    pub(super) fn new(solution: Arc<AdaptiveSolution>) -> Self {
        let sender = Arc::new(Track::sending(&solution.coder, solution.text()));
        let receiver = Arc::new(Track::receiving(&solution.coder, sender.bits.clone()));
        let of_text = [sender.clone(), receiver.clone()];
        let (part, bits) = (solution.prefix(sender.len()), sender.bits.len() as u128);
        let (sizes, figures) = (part.sizes(bits), panes::figures(part.figures(bits), None));
        Self { solution, sender, receiver, of_text, own_bits: false, sizes, figures }
    }

    fn occurrence(&self) -> &'static str {
        occurrence(&self.solution.source)
    }

    fn track(&self, phase: Phase) -> &Track {
        if phase == Phase::Decode { &self.receiver } else { &self.sender }
    }

    /// "250,000 characters", if only the start of the text is followed.
    fn part_followed(&self) -> Option<String> {
        let followed = self.of_text[0].len();
        let is_part = (followed as u128) < self.solution.source.alphabet.total();
        is_part.then(|| count(followed, self.occurrence()))
    }

    fn pane(&self, phase: Phase, tree: AdaptiveTree) -> TreePane<'_> {
        let figure =
            AdaptiveFigure { solution: &self.solution, tree, symbols: self.track(phase).distinct };
        let title = if phase == Phase::Decode { "Decoder's tree" } else { "Encoder's tree" };
        let view = View::of(AdaptiveTree::ROOT);
        TreePane::new(title, figure, view).status("weight #number").growing()
    }

    fn coding(&self, WalkCursor { phase, step, beat }: WalkCursor) -> Scene<'_> {
        let (track, step) = (self.track(phase), step as usize);
        let mut coder = track.coder_before(step.saturating_sub(1));
        let word = track.symbol_of(step).and_then(|symbol| Some((symbol, coder.word(symbol)?)));
        let (pane, narration, line) = match word {
            None => (self.pane(phase, coder.tree), self.outside_a_word(phase, step), None),
            Some((symbol, word)) if beat == 0 => {
                let leaf = coder.tree.leaf(symbol).unwrap_or(coder.tree.nyt());
                let mut pane = self.pane(phase, coder.tree);
                pane.view = View::tracing(&*pane.figure, leaf);
                let line = usize::from(word.new_symbol.is_some());
                (pane, self.word_said(phase, symbol, &word), Some(line))
            }
            Some((symbol, _)) => {
                let update = Update::apply(&mut coder, symbol, beat - 1);
                let mut narration = update.narration(&self.solution, track.distinct, phase);
                if update.is_last
                    && phase == Phase::Decode
                    && !self.own_bits
                    && *update.tree == self.sender.coder_before(step).tree
                {
                    narration += " The encoder's tree is now the same.";
                }
                let mut pane = self.pane(phase, update.tree.clone());
                pane.view.active = update.active();
                (pane, narration, Some(update.line()))
            }
        };
        Scene::new(pane, narration)
            .bottom(self.tape(phase, step))
            .algorithm(&updating::algorithm(self.solution.coder.rule, phase), line)
    }

    fn outside_a_word(&self, phase: Phase, step: usize) -> String {
        match (&self.receiver.stuck, phase, step) {
            (Some(stuck), Phase::Decode, 1..) => {
                let bits = short(&self.receiver.bits[stuck.digits()]);
                match stuck {
                    DecodeError::MidCode(_) => format!(
                        "The bits have run out, and {bits} is left over.\nIt is only a prefix of \
                         a code word, or of the fixed code of a new symbol."
                    ),
                    DecodeError::NoSuchCode(_) => format!(
                        "{bits} announces a new symbol, but no valid one follows, so decoding \
                         stops.\nThese bits were not made by this method."
                    ),
                }
            }
            (_, Phase::Decode, _) => {
                "The decoder also starts from one NYT leaf, and receives no table.\nIt makes the \
                 same update after each symbol, so the two trees stay equal. Press e to type your \
                 own bits."
                    .into()
            }
            _ => {
                let limit = match self.part_followed() {
                    Some(part) => format!(" Only the first {part} are followed here."),
                    None => String::new(),
                };
                format!(
                    "Adaptive coding needs no frequencies in advance: it counts as it goes.\nThe \
                     tree starts as one leaf, NYT (not yet transmitted), which stands for every \
                     new symbol.{limit}"
                )
            }
        }
    }

    fn word_said(&self, phase: Phase, symbol: char, word: &Sent) -> String {
        let (name, path) = (self.solution.name(symbol), short(&word.path));
        let code = match self.solution.coder.fixed_code {
            FixedCode::Utf8 => "UTF-8 code",
            FixedCode::Byte => "byte",
            FixedCode::Letters(_) => "fixed code",
        };
        let bits_lead = if word.path.len() == 1 {
            format!("The bit {path} leads")
        } else {
            format!("The bits {path} lead")
        };
        match (&word.new_symbol, phase, path.is_empty()) {
            (None, Phase::Decode, _) => format!(
                "{bits_lead} to the leaf {name}, so output {name}.\nThe decoder updates the tree \
                 only afterwards."
            ),
            (None, ..) => format!(
                "{name} has a leaf already, so send the path to it: {path}.\nThe tree is updated \
                 only afterwards, because the decoder must read this path in the old tree."
            ),
            (Some(bits), Phase::Decode, true) => format!(
                "The root is NYT, so the message starts with a new symbol.\n{bits} is the {code} \
                 of {name}, so output {name}."
            ),
            (Some(bits), Phase::Decode, false) => format!(
                "{bits_lead} to NYT, so a new symbol comes next.\n{bits} is the {code} of {name}, \
                 so output {name}."
            ),
            (Some(bits), _, true) => format!(
                "{name} is new. NYT is the root, so the path to it takes no bits.\nSend the \
                 {code} of {name}: {bits}.{}",
                self.solution.explain_fixed_code().map_or(String::new(), |why| format!(" {why}"))
            ),
            (Some(bits), _, false) => format!(
                "{name} is new, so first send the path to NYT: {path}.\nThen send the {code} of \
                 {name}: {bits}."
            ),
        }
    }

    fn tape(&self, phase: Phase, step: usize) -> Tape<'_> {
        let track = self.track(phase);
        let cell = move |index: usize| {
            let (bits, lit) = (track.word(index), index + 1 == step);
            let symbol = track.symbols.get(index).copied();
            let colour = symbol.map_or(0, |symbol| self.solution.colour_of(symbol));
            let span = |text: &str| Span::symbol(text, colour).lit(lit);
            match (symbol.map(|symbol| self.solution.name(symbol)), phase, index < step) {
                (Some(name), Phase::Decode, true) => Cell::pair(span(bits), span(&name)),
                (Some(name), _, true) => Cell::pair(span(&name), span(bits)),
                (Some(name), Phase::Encode, false) => Cell::of(Span::faint(name)),
                _ => Cell { joined: index > step, ..Cell::of(Span::faint(bits).lit(lit)) },
            }
        };
        let title = match step {
            0 => "Message".into(),
            _ => panes::place(self.occurrence(), step, track.words()),
        };
        let status = format!("{} so far", count(track.bits_before(step), "bit"));
        Tape {
            status,
            focus: step.saturating_sub(1),
            two_rows: true,
            extent: track.bits.len() + track.len(),
            ..Tape::new(title, track.words(), cell)
        }
    }

    fn result(&self) -> Scene<'_> {
        let (baseline, [.., ours, with_tree, _]) = (Size::usual(&self.sizes), &self.sizes[..])
        else {
            return self.coding(WalkCursor::start_of(Phase::Encode));
        };
        let title = match self.part_followed() {
            Some(part) => format!("Size of the first {part}"),
            None => "Size of the message".into(),
        };
        let narration = format!(
            "This takes {}. Compared with {} it {}.\nThat includes sending each new symbol. \
             Huffman with its tree takes {}.",
            ours.cost,
            baseline.in_sentence(),
            baseline.saving(ours.cost),
            with_tree.cost
        );
        Scene::new(panes::size_bars(title, &self.sizes, None), narration)
            .bottom(self.figures.clone())
    }
}

impl Stepper for AdaptiveStepper {
    fn steps(&self, phase: Phase) -> u64 {
        match phase {
            Phase::Encode | Phase::Decode => 1 + self.track(phase).words() as u64,
            Phase::Result => 1,
            _ => 0,
        }
    }

    fn beats(&self, phase: Phase, step: u64) -> usize {
        let (track, step) = (self.track(phase), step as usize);
        let Some(symbol) = track.symbol_of(step) else { return 1 };
        // The first beat sends or reads the symbol, and the others update the tree.
        1 + updating::beats(track.coder_before(step - 1), symbol).len()
    }

    fn scene(&self, cursor: WalkCursor) -> Scene<'_> {
        if cursor.phase == Phase::Result { self.result() } else { self.coding(cursor) }
    }

    fn final_tree(&self) -> TreePane<'_> {
        self.pane(Phase::Encode, self.sender.coder_before(self.sender.len()).tree)
    }

    fn set_typed(&mut self, typed: &Typed) -> Result<()> {
        let (coder, [of_text, text_received]) = (&self.solution.coder, self.of_text.clone());
        let sender = match &typed.message {
            Some(text) => {
                Track::sending(coder, self.solution.read_message(text)?.into_iter()).into()
            }
            None => of_text,
        };
        if sender.symbols.is_empty() {
            return Err(Error::new("the message has no symbols"));
        }
        self.receiver = match (&typed.bits, &typed.message) {
            (Some(bits), _) => Track::receiving(coder, read_bits(bits, 2)?).into(),
            (None, Some(_)) => Track::receiving(coder, sender.bits.clone()).into(),
            (None, None) => text_received,
        };
        (self.sender, self.own_bits) = (sender, typed.bits.is_some());
        Ok(())
    }

    fn copy_for_typing(&self) -> Option<Box<dyn Stepper>> {
        Some(Box::new(self.clone()))
    }
}
