//! Phase 5: each symbol is replaced by its code.

use super::StaticStepper;
use crate::huffman::SymbolId;
use crate::huffman::measures::fixed_length;
use crate::scene::{Cell, Scene, Span, Tape};
use crate::text::words::{capitalised, count, grouped};
use crate::walkthrough::panes::{self, short};

const ALGORITHM: [&str; 3] = ["for each symbol s:", "  look up its code", "  append the code"];

impl StaticStepper {
    pub(super) fn encode(&self, step: usize) -> Scene<'_> {
        let (message, tree, item) = (self.message(), self.solution.tree(), self.solution.item());
        let current = step.checked_sub(1).map(|index| message.get(index));
        let sent = message.bits_before(step, tree.lengths());

        let cell = move |index: usize| {
            let (id, lit) = (message.get(index), index + 1 == step);
            let name = panes::symbol(self.source(), id);
            if index < step {
                Cell::pair(name.lit(lit), Span::symbol(tree.code(id), id).lit(lit))
            } else {
                Cell::of(Span::faint(name.text))
            }
        };
        let title = current.map_or("Message".into(), |_| {
            format!("{} {} of {}", capitalised(item), grouped(step), grouped(message.len()))
        });
        let tape = Tape {
            status: current
                .map_or(String::new(), |_| format!("{} so far", count(sent, self.solution.unit()))),
            focus: step.saturating_sub(1),
            two_rows: true,
            extent: self.message_bits as usize + message.len(),
            ..Tape::new(title, message.len(), cell)
        };
        let narration = current
            .map_or_else(|| self.before_encoding(), |symbol| self.encoded(symbol, step, sent));
        Scene::new(self.traced(current), narration)
            .side(self.code_table(current.unwrap_or(0), move |id| Some(id) == current))
            .bottom(tape)
            .algorithm(&ALGORITHM, Some(if step == 0 { 0 } else { 2 }))
    }

    fn before_encoding(&self) -> String {
        let (item, length) = (self.solution.item(), self.message().len());
        let whose = match (&self.own_message, &self.source().text) {
            (Some(_), None) => {
                format!(
                    "A table has no text of its own, so here is a message of {}.",
                    count(length, item)
                )
            }
            (Some(_), Some(_)) => format!("Your message has {}.", count(length, item)),
            (None, _) => format!("The text has {}.", count(length, item)),
        };
        format!(
            "To encode, replace each {item} by its code from the table.\n{whose} Press m to type \
             another."
        )
    }

    fn encoded(&self, symbol: SymbolId, step: usize, sent: u64) -> String {
        let (tree, unit) = (self.solution.tree(), self.solution.unit());
        let (code, fixed) = (tree.code(symbol), fixed_length(self.source().len(), tree.arity()));
        let what = format!(
            "{} has the code {}, so append {}.",
            self.source().spoken(symbol),
            short(&code),
            count(code.len(), unit)
        );
        let why = match step == self.message().len() {
            true => format!(
                "Done: {} in {}. The gaps are only for your eyes, and are not sent.",
                count(step, self.solution.item()),
                count(sent, unit)
            ),
            false => format!(
                "That makes {}. A fixed {fixed}-{unit} code would have used {} by now.",
                grouped(sent),
                grouped(step * fixed)
            ),
        };
        format!("{what}\n{why}")
    }
}
