//! Several counts, or several code words, given on one line. Each is still a step of its own.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::{Feedback, OnTree, Task, Trace};
use crate::huffman::SymbolId;
use crate::practice::parse::{self, Listed};
use crate::practice::{Fault, Marking};
use crate::support::text::words::and;

impl Trace {
    /// The symbol whose count or code word is being asked for.
    pub(crate) fn asked_symbol(&self) -> Option<SymbolId> {
        match self.task {
            Task::Count(symbol) | Task::Read(_, OnTree::Code(symbol)) => Some(symbol),
            _ => None,
        }
    }

    /// At the first question, a whole table of counts says how many symbols there are.
    pub(super) fn answer_distinct(&mut self, typed: &str) {
        let items = parse::listing(&self.board.source, typed).unwrap_or_default();
        if items.len() < 2 || items.iter().any(|item| item.symbol.is_none()) {
            return self.conclude(self.mark(typed));
        }
        self.conclude(self.mark(&items.len().to_string()));
        if let Some(asked) = self.asked_symbol() {
            self.answer_each(asked, typed);
        }
    }

    /// Marks what is given for the `asked` symbol and those after it, as far as the first mistake.
    pub(super) fn answer_each(&mut self, asked: SymbolId, typed: &str) {
        match self.read_each(asked, typed) {
            Ok(given) => self.ahead.extend(given),
            Err(fault) => return self.conclude(Err(fault)),
        }
        let (stage, mut remarks) = (self.stage(), Vec::new());
        while self.stage() == stage
            && let Some(symbol) = self.asked_symbol()
            && let Some(given) = self.ahead.remove(&symbol)
        {
            let marking = self.mark(&given);
            self.conclude(marking.clone());
            match marking {
                Ok(_) => remarks.push(format!("{}={given}", self.board.source.name(symbol))),
                Err(_) => return,
            }
        }
        if remarks.len() > 1 {
            self.feedback = Some(Feedback::Marked(Ok(format!("{}.", remarks.join(", ")))));
        }
    }

    fn read_each(&self, asked: SymbolId, typed: &str) -> Marking<BTreeMap<SymbolId, String>> {
        let source = &self.board.source;
        let items = parse::listing(source, typed).unwrap_or_default();
        let is_about_others = items.iter().any(|item| item.symbol.is_some_and(|id| id != asked));
        if !is_about_others && (items.len() < 2 || self.is_one_answer(typed, &items)) {
            return Ok(BTreeMap::from([(asked, typed.to_owned())]));
        }
        let (mut given, mut next) = (BTreeMap::new(), asked);
        for Listed { symbol, digits } in items {
            let symbol = symbol.unwrap_or(next);
            if symbol >= source.len() {
                return Err(Fault::unreadable("That is more answers than there are symbols left."));
            }
            given.insert(symbol, digits);
            next = symbol + 1;
        }
        if !given.contains_key(&asked) {
            let named = and(given.keys().map(|&id| source.name(id)));
            let asked = source.name(asked);
            return Err(Fault::unreadable(format!(
                "That is for {named}, but the question is about {asked}."
            )));
        }
        let ahead = given.split_off(&asked);
        // Those that are done may be repeated, as when a whole line is typed again.
        for (done, digits) in given {
            let (name, known) = (source.name(done), self.known(done));
            if digits != known {
                return Err(Fault::unreadable(format!("{name} is done already: it is {known}.")));
            }
        }
        Ok(ahead)
    }

    /// The digits of one code word may be spaced out, and `1,000` is one count.
    fn is_one_answer(&self, typed: &str, items: &[Listed]) -> bool {
        let is_spaced_out = matches!(self.task, Task::Read(..))
            && items.iter().all(|item| item.digits.len() == 1)
            && !items.iter().map(|item| &item.digits).all_unique();
        is_spaced_out || self.mark(typed).is_ok()
    }

    fn known(&self, symbol: SymbolId) -> String {
        match &self.task {
            Task::Read(tree, _) => tree.code(symbol).to_string(),
            _ => self.board.source.alphabet.weights[symbol].to_string(),
        }
    }
}
