//! Experiments on the current input, each with plain binary Huffman coding as its starting point.

pub(crate) mod beat;
mod length;
mod noise;
mod rivals;
mod ties;

use std::sync::Arc;

use self::beat::Beat;
use self::length::Length;
use self::noise::Noise;
use self::rivals::Rivals;
use self::ties::TieRules;
use crate::huffman::Convention;
use crate::input::{Error, Result, Source};
use crate::scene::{Scene, Text};
use crate::solution::Solution;

pub(crate) const EXPERIMENTS: [&str; 5] = ["Ties", "Beat Huffman", "Noise", "Length", "Rivals"];

pub(crate) enum Experiment {
    Ties(TieRules),
    Beat(Beat),
    Noise(Noise),
    Length(Length),
    Rivals(Rivals),
    /// This one needs a text, and the input is a table.
    NeedsText,
}

pub(crate) struct Lab {
    pub(crate) solution: Solution,
    pub(crate) index: usize,
    pub(crate) experiment: Experiment,
}

impl Lab {
    pub(crate) fn new(source: Arc<Source>, convention: Convention) -> Result<Self> {
        let solution = Solution::plain(source, convention, 2);
        // Only a long run of zero weights gets here, and its codes would fill the memory.
        if solution.tree().longest() > 256 {
            return Err(Error::new("this tree is too deep for the lab; leave out the symbols of weight 0"));
        }
        Ok(Self { experiment: Experiment::Ties(TieRules::new(&solution)), index: 0, solution })
    }

    pub(crate) fn open(&mut self, index: usize) {
        let solution = &self.solution;
        self.index = index.min(EXPERIMENTS.len() - 1);
        self.experiment = match (self.index, &solution.source.text) {
            (0, _) => Experiment::Ties(TieRules::new(solution)),
            (1, _) => Experiment::Beat(Beat::new(solution)),
            (2, _) => Experiment::Noise(Noise::new(solution)),
            (_, None) => Experiment::NeedsText,
            (3, Some(text)) => Experiment::Length(Length::new(&solution.source, text)),
            (_, Some(_)) => Experiment::Rivals(Rivals::new(&solution.source)),
        };
    }

    /// Left and right.
    pub(crate) fn across(&mut self, by: isize) {
        match &mut self.experiment {
            Experiment::Ties(ties) => ties.turn(1, by, &self.solution),
            Experiment::Noise(noise) => noise.shift(by),
            Experiment::Length(length) => length.shift(by),
            _ => {}
        }
    }

    /// Up and down.
    pub(crate) fn down(&mut self, by: isize) {
        match &mut self.experiment {
            Experiment::Ties(ties) => ties.turn(0, by, &self.solution),
            Experiment::Beat(beat) => beat.select(beat.selected.saturating_add_signed(by)),
            _ => {}
        }
    }

    pub(crate) fn scene(&self) -> Scene<'_> {
        match &self.experiment {
            Experiment::Ties(ties) => ties.scene(&self.solution),
            Experiment::Beat(beat) => beat.scene(&self.solution),
            Experiment::Noise(noise) => noise.scene(&self.solution),
            Experiment::Length(length) => length.scene(),
            Experiment::Rivals(rivals) => rivals.scene(),
            Experiment::NeedsText => Scene::new(
                Text::plain(EXPERIMENTS[self.index], ["This experiment codes a real text, and a table has none."]),
                "Press o and open a text, such as the sample called prose.",
            ),
        }
    }
}
