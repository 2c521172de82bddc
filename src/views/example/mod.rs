//! A worked example: the method, and then one question solved step by step on its real picture.
//!
//! The same steps explain a question that the student has just answered.

pub(crate) mod heap;
mod slides;

use self::slides::Slides;
use super::course::{Unit, UnitKind};
use super::scene::Scene;
use crate::huffman::Choice;
use crate::input::{Error, Result};
use crate::practice::questions::{Question, QuestionId, Topic};

/// A hand trace has no questions of its own, so it borrows the example of this topic.
const BUILDING_A_CODE: &str = "code-table";
/// How many seeds are tried for a question that has a picture.
const SEEDS_TRIED: u64 = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    Method,
    /// Each of the others belongs to one part of the question.
    Problem {
        part: usize,
    },
    Picture {
        part: usize,
        slides: usize,
        slide: usize,
    },
    Answer {
        part: usize,
    },
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Detail {
    EveryStep,
    /// One step for each merge, where building the tree is not what is being taught.
    KeySteps,
}

pub(crate) struct Example {
    pub(crate) unit: &'static Unit,
    pub(crate) question: Question,
    pub(crate) steps: Vec<Step>,
    pictures: Vec<Slides>,
}

impl Example {
    /// The unit's own example, which is always the same.
    pub(crate) fn of_unit(unit: &'static Unit) -> Result<Self> {
        let is_trace = matches!(unit.kind, UnitKind::Trace | UnitKind::UnaidedTrace);
        let name = if is_trace { BUILDING_A_CODE } else { unit.name };
        let topic = Topic::named(name).ok_or_else(|| Error::new("this has no worked example"))?;
        let question = |seed| QuestionId { topic, level: unit.example_level, seed }.question();
        let has_picture = |it: &Question| it.parts.iter().any(|it| !it.illustrations.is_empty());
        // Prefer a question that gives its tree, so that the picture reveals nothing too early.
        let with_picture = (1..=SEEDS_TRIED).map(question).filter(has_picture);
        let chosen = with_picture.min_by_key(|question| question.tree.is_none());
        let detail =
            if is_trace || unit.shows_every_step { Detail::EveryStep } else { Detail::KeySteps };
        Self::new(unit, chosen.unwrap_or_else(|| question(1)), detail)
    }

    pub(crate) fn of_question(id: QuestionId) -> Result<Self> {
        let unit = Unit::of_topic(id.topic).ok_or_else(|| Error::new("this has no explanation"))?;
        Self::new(unit, id.question(), Detail::EveryStep)
    }

    fn new(unit: &'static Unit, question: Question, detail: Detail) -> Result<Self> {
        let (mut steps, mut pictures) = (vec![Step::Method], Vec::new());
        for (index, part) in question.parts.iter().enumerate() {
            steps.push(Step::Problem { part: index });
            for illustration in &part.illustrations {
                let picture = Slides::of(illustration, detail)?;
                let step = |slide| Step::Picture { part: index, slides: pictures.len(), slide };
                steps.extend((0..picture.len()).map(step));
                pictures.push(picture);
            }
            steps.push(Step::Answer { part: index });
        }
        Ok(Self { unit, question, steps, pictures })
    }

    /// Where the explanation of `wanted` starts: at its picture, or at the latest picture before
    /// it, or else at the method.
    pub(crate) fn start_of_part(&self, wanted: usize) -> usize {
        let first_picture = |part: usize| {
            let is_of_part =
                |step: &Step| matches!(step, Step::Picture { part: p, .. } if *p == part);
            self.steps.iter().position(is_of_part)
        };
        (0..=wanted).rev().find_map(first_picture).unwrap_or(0)
    }

    pub(crate) fn picture(&self, slides: usize, slide: usize) -> Scene<'_> {
        self.pictures[slides].scene(slide)
    }

    /// The tab that a step is under. A question in parts has one for each part.
    pub(crate) fn tab_of(&self, step: Step) -> String {
        let (part, name) = match step {
            Step::Method => return "Method".into(),
            Step::Problem { part } => (part, "Problem"),
            Step::Picture { part, .. } => (part, "Steps"),
            Step::Answer { part } => (part, "Answer"),
        };
        self.question.label(part).unwrap_or(name.into())
    }

    /// The index of each tab's first step.
    pub(crate) fn tab_starts(&self) -> Vec<usize> {
        let tab = |index: usize| self.tab_of(self.steps[index]);
        (0..self.steps.len()).filter(|&index| index == 0 || tab(index) != tab(index - 1)).collect()
    }
}
