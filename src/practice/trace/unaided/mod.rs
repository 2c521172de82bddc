//! A trace with no help: all the counts, all the merges, all the code words, and then the marking.
//!
//! Each stage is read on the student's own work so far, right or wrong, so a mistake is counted
//! only once.

mod merges;
pub(crate) mod report;

use std::sync::Arc;

use itertools::Itertools;

use self::merges::OwnMerges;
pub(crate) use self::report::{MarkedStep, MarkedTrace};
use super::{Setup, Stage};
use crate::huffman::{Code, Weight};
use crate::input::{Result, Source, table};
use crate::practice::parse::{self, Listed, WrittenMerge};
use crate::practice::{Fault, Marking};
use crate::support::text::Charset;

#[derive(Clone, Debug)]
pub(crate) struct Unaided {
    pub(crate) setup: Setup,
    pub(crate) source: Arc<Source>,
    /// Each line that was taken, which is all that is saved to resume it.
    pub(crate) lines: Vec<String>,
    /// The student's count of each symbol of a text, once they are given. One left out has 0.
    counts: Option<Vec<Weight>>,
    written: Vec<WrittenMerge>,
    /// On the student's own counts.
    pub(crate) merging: OwnMerges,
    /// For each of the student's own symbols.
    pub(crate) codes: Vec<Option<Code>>,
    /// Whether the merges had too many readings to compare each with the code.
    are_ties_undecided: bool,
}

impl Unaided {
    /// A line that cannot be read is left out.
    pub(crate) fn resumed(setup: Setup, lines: &[String], charset: Charset) -> Result<Self> {
        let mut unaided = Self::new(setup.source(charset)?, setup);
        unaided.retype(lines);
        Ok(unaided)
    }

    fn new(source: Arc<Source>, setup: Setup) -> Self {
        Self {
            merging: OwnMerges::new(source.clone(), &setup),
            codes: vec![None; source.len()],
            counts: (!setup.has(Stage::Count)).then(|| source.alphabet.weights.clone()),
            are_ties_undecided: false,
            lines: Vec::new(),
            written: Vec::new(),
            setup,
            source,
        }
    }

    fn retype(&mut self, lines: &[String]) {
        for line in lines {
            drop(self.answer(line));
        }
    }

    pub(crate) fn stages(&self) -> impl Iterator<Item = Stage> {
        [Stage::Count, Stage::Merge, Stage::Codes]
            .into_iter()
            .filter(|&stage| self.setup.has(stage))
    }

    /// `None` once everything has been given.
    pub(crate) fn stage(&self) -> Option<Stage> {
        if self.counts.is_none() {
            Some(Stage::Count)
        } else if self.merging.board.live.len() > 1 {
            Some(Stage::Merge)
        } else {
            self.codes.contains(&None).then_some(Stage::Codes)
        }
    }

    /// Takes a line, right or wrong. Only one that cannot be followed is refused.
    pub(crate) fn answer(&mut self, typed: &str) -> Marking<()> {
        match self.stage() {
            Some(Stage::Count) => self.take_counts(typed)?,
            Some(Stage::Merge) => {
                (self.written, self.merging) =
                    self.merging.extended(&self.setup, &self.written, typed)?;
            }
            Some(_) => self.take_codes(typed)?,
            None => return Err(Fault::unreadable("Nothing is being asked.")),
        }
        self.lines.push(typed.into());
        Ok(())
    }

    /// Returns the line that was taken back.
    pub(crate) fn undo(&mut self) -> Option<String> {
        let mut lines = std::mem::take(&mut self.lines);
        let last = lines.pop();
        *self = Self::new(self.source.clone(), self.setup.clone());
        self.retype(&lines);
        last
    }

    fn take_counts(&mut self, typed: &str) -> Marking<()> {
        let mut counts = vec![0; self.source.len()];
        for Listed { symbol, digits } in parse::listing(&self.source, typed)? {
            let symbol = symbol
                .ok_or_else(|| Fault::unreadable("Name the symbol of each frequency, like X=3."))?;
            counts[symbol] = digits.parse().map_err(|_| Fault::unreadable("That is too large."))?;
        }
        let counted = counts.iter().enumerate().filter(|&(_, &count)| count > 0);
        let pairs =
            counted.map(|(id, count)| (self.source.literal(id), count.to_string())).collect_vec();
        if pairs.len() < 2 {
            return Err(Fault::unreadable("Give all the frequencies on this one line."));
        }
        if counts != self.source.alphabet.weights {
            let own = table::of_pairs(&pairs)?;
            let own = Source { reading: self.source.reading.clone(), ..own };
            self.codes = vec![None; own.len()];
            self.merging = OwnMerges::new(Arc::new(own), &self.setup);
        }
        self.counts = Some(counts);
        Ok(())
    }

    /// A code word with no name is for the next symbol that has none.
    fn take_codes(&mut self, typed: &str) -> Marking<()> {
        let (board, mut codes) = (&self.merging.board, self.codes.clone());
        for Listed { symbol, digits } in parse::listing(&board.source, typed)? {
            let symbol = symbol.or_else(|| codes.iter().position(Option::is_none));
            let symbol = symbol.ok_or_else(|| {
                Fault::unreadable("That is more code words than there are symbols.")
            })?;
            codes[symbol] = Some(parse::bits(&digits, board.arity)?);
        }
        self.codes = codes;
        if self.stage().is_none() {
            self.settle_ties();
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests;
