//! Experiments on the current input, each with plain binary Huffman coding as its starting point.

pub(crate) mod beat;
mod length;
mod noise;
mod rivals;
mod ties;

use std::sync::Arc;

use self::beat::BeatHuffman;
use self::length::Length;
use self::noise::Noise;
use self::rivals::Rivals;
use self::ties::TieRules;
use super::scene::Scene;
use crate::huffman::Convention;
use crate::input::{Error, Result, Source};
use crate::solution::StaticSolution;

pub(crate) const EXPERIMENTS: [&str; 5] = ["Ties", "Beat Huffman", "Noise", "Length", "Rivals"];

pub(crate) enum Experiment {
    Ties(Box<TieRules>),
    Beat(Box<BeatHuffman>),
    Noise(Noise),
    Length(Length),
    Rivals(Rivals),
}

pub(crate) struct Lab {
    pub(crate) solution: Arc<StaticSolution>,
    /// For the experiments that code a real text, which a table does not have.
    text: Arc<Source>,
    pub(crate) index: usize,
    pub(crate) experiment: Experiment,
    /// The others, as they were left.
    set_aside: [Option<Experiment>; EXPERIMENTS.len()],
}

impl Lab {
    pub(crate) fn new(
        source: Arc<Source>,
        text: Arc<Source>,
        convention: Convention,
    ) -> Result<Self> {
        let solution = Arc::new(StaticSolution::plain(source, convention, 2));
        // Only many weights of 0 can make a tree so deep.
        if solution.tree().longest() > beat::LONGEST_WORD {
            return Err(Error::new(
                "this tree is too deep for the lab; leave out the symbols of weight 0",
            ));
        }
        // These experiments compare ways to send the text itself, which ends before any marker.
        let text = match text.end_marker() {
            Some(_) => Arc::new(text.prefix(text.alphabet.total() as usize - 1)),
            None => text,
        };
        Ok(Self {
            experiment: Experiment::Ties(TieRules::new(&solution).into()),
            index: 0,
            solution,
            text,
            set_aside: Default::default(),
        })
    }

    /// What sets an experiment up, which may take a while. `None` if it is set up already.
    pub(crate) fn setup(&self, index: usize) -> Option<impl FnOnce() -> Experiment + use<>> {
        if index == self.index || self.set_aside.get(index)?.is_some() {
            return None;
        }
        let (solution, text) = (self.solution.clone(), self.text.clone());
        Some(move || match index {
            0 => Experiment::Ties(TieRules::new(&solution).into()),
            1 => Experiment::Beat(BeatHuffman::new(&solution).into()),
            2 => Experiment::Noise(Noise::new(&solution)),
            3 => Experiment::Length(Length::new(&text)),
            _ => Experiment::Rivals(Rivals::new(&text)),
        })
    }

    pub(crate) fn open(&mut self, index: usize, experiment: Experiment) {
        self.set_aside[self.index] = Some(std::mem::replace(&mut self.experiment, experiment));
        self.index = index;
    }

    /// Goes back to an experiment that was set aside.
    pub(crate) fn reopen(&mut self, index: usize) {
        if let Some(experiment) = self.set_aside.get_mut(index).and_then(Option::take) {
            self.open(index, experiment);
        }
    }

    /// What the experiment is being run on.
    pub(crate) fn title(&self) -> &str {
        if matches!(self.experiment, Experiment::Length(_) | Experiment::Rivals(_)) {
            &self.text.title
        } else {
            &self.solution.source.title
        }
    }

    /// Left and right.
    pub(crate) fn across(&mut self, by: isize) {
        match &mut self.experiment {
            Experiment::Noise(noise) => noise.shift(by),
            Experiment::Length(length) => length.shift(by),
            _ => {}
        }
    }

    pub(crate) fn scene(&self) -> Scene<'_> {
        let mut scene = match &self.experiment {
            Experiment::Ties(ties) => return ties.scene(&self.solution),
            Experiment::Beat(beat) => return beat.scene(&self.solution),
            Experiment::Noise(noise) => return noise.scene(&self.solution),
            Experiment::Length(length) => length.scene(),
            Experiment::Rivals(rivals) => rivals.scene(),
        };
        if self.solution.source.text.is_none() {
            scene.narration.text += " A table has no text, so this uses the sample prose.";
        }
        scene
    }
}
