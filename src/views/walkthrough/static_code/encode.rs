//! Phase 5: each symbol is replaced by its code word.

use super::StaticStepper;
use crate::huffman::SymbolId;
use crate::input::bits_in;
use crate::solution::{Baseline, StaticSolution};
use crate::support::text::words::{count, grouped};
use crate::views::scene::{Cell, Scene, Span, Tape};
use crate::views::walkthrough::panes::{self, short};

const ALGORITHM: [&str; 3] = ["for each symbol s:", "  find its code word", "  append that"];

/// The shortest code with one length, which the encoding is compared with.
pub(super) struct FixedCode {
    baseline: Baseline,
    lengths: Vec<usize>,
}

impl FixedCode {
    pub(super) fn of(solution: &StaticSolution) -> Self {
        let baseline = Baseline::shortest(&solution.input, solution.recipe.arity);
        let symbols = solution.source.alphabet.symbols.iter();
        Self { lengths: symbols.map(|symbol| baseline.length(symbol)).collect(), baseline }
    }
}

impl StaticStepper {
    pub(super) fn encode(&self, step: usize) -> Scene<'_> {
        let (message, tree) = (self.message(), self.solution.tree());
        let current = step.checked_sub(1).map(|index| message.get(index));
        let counts = message.counts_before(step);
        let sent = bits_in(&counts, tree.lengths());

        let (tape, narration) = match current {
            None => (self.encoded_tape("Message", 0, None), self.before_encoding()),
            Some(symbol) => {
                let title = panes::place(self.occurrence(), step, message.len());
                let mut tape = self.encoded_tape(&title, step, Some(step - 1));
                tape.status = format!("{} so far", count(sent, self.solution.unit()));
                (tape, self.encoded(symbol, step, sent, &counts))
            }
        };
        let table = self.code_table(move |id| Some(id) == current).focus(current.unwrap_or(0));
        Scene::new(self.traced(current), narration)
            .working(table)
            .bottom(tape)
            .algorithm(&ALGORITHM, Some(if step == 0 { 0 } else { 2 }))
    }

    /// The message, with code words under its first `done` symbols.
    pub(super) fn encoded_tape(&self, title: &str, done: usize, lit: Option<usize>) -> Tape<'_> {
        let (message, tree) = (self.message(), self.solution.tree());
        let cell = move |index: usize| {
            let (id, is_lit) = (message.get(index), Some(index) == lit);
            let name = panes::symbol(self.source(), id);
            if index < done {
                Cell::pair(name.lit(is_lit), Span::symbol(tree.code(id), id).lit(is_lit))
            } else {
                Cell::of(Span::faint(name.text))
            }
        };
        Tape {
            focus: lit.unwrap_or(0),
            two_rows: true,
            extent: (self.message_bits as usize).max(message.len() * self.columns.name_width)
                + message.len(),
            ..Tape::new(title, message.len(), cell)
        }
    }

    fn before_encoding(&self) -> String {
        let item = self.occurrence();
        let whose = match (&self.own_message, &self.source().text) {
            (Some(_), None) => "A table has no text, so here is a message of",
            (Some(_), Some(_)) => "Your message has",
            (None, _) => "The text has",
        };
        format!(
            "To encode, replace each {item} by its code word.\n{whose} {}. Press m to type \
             another.",
            count(self.message().len(), item)
        )
    }

    fn encoded(&self, symbol: SymbolId, step: usize, sent: u64, counts: &[u32]) -> String {
        let (solution, source) = (&self.solution, self.source());
        let (code, unit) = (solution.tree().code(symbol), solution.unit());
        let what = format!(
            "{} has the code word {}, so append {}.",
            source.spoken(symbol),
            short(&code),
            count(code.len(), unit)
        );
        let sent = count(sent, unit);
        if step < self.message().len() {
            return format!(
                "{what}\nThat makes {sent}. The {}{} would have used {} so far.",
                self.fixed.baseline.title(&solution.input, solution.recipe.arity),
                if solution.recipe.block > 1 { " for single symbols" } else { "" },
                grouped(bits_in(counts, &self.fixed.lengths))
            );
        }
        let remark = if solution.ends_message(symbol) {
            " EOF is the end marker: it tells the decoder where to stop."
        } else if step > 1 {
            " The gaps on the screen are not sent."
        } else {
            ""
        };
        format!("{what}\nDone: {} in {sent}.{remark}", count(step, self.occurrence()))
    }
}
