//! Five short lessons on why Huffman coding works.
//!
//! A *page* asks before it tells. Its words are data, and its *exhibit* is what the student then
//! tries out, with every figure in it worked out as it is shown. A lesson ends with an *exercise*.

mod comparisons;
mod entropy;
mod greedy;
mod sending;
mod speed;
pub(crate) mod start;
mod visit;

use std::sync::Arc;

pub(crate) use self::visit::{Place, Visit};
use super::scene::Scene;
use super::walkthrough::Idea;
use crate::huffman::{Alphabet, Convention, Scale, Weight};
use crate::input::{Origin, Reading, Result, Source};
use crate::practice::{Diagnosis, Fault, Marking, parse};
use crate::solution::StaticSolution;

pub(crate) static LESSONS: [&Lesson; 5] =
    [&start::LESSON, &entropy::LESSON, &greedy::LESSON, &sending::LESSON, &speed::LESSON];

pub(crate) struct Lesson {
    pub(crate) idea: Idea,
    pub(crate) title: &'static str,
    pub(crate) about: &'static str,
    pub(crate) pages: &'static [LessonPage],
    pub(crate) exercise: Exercise,
}

pub(crate) struct LessonPage {
    pub(crate) tab: &'static str,
    title: &'static str,
    text: [&'static str; 2],
    pub(crate) question: &'static str,
    pub(crate) choices: &'static [Answer],
    /// What to do with the exhibit, once the question is answered.
    then: &'static str,
    exhibit: fn() -> Result<Box<dyn Exhibit>>,
}

pub(crate) struct Answer {
    pub(crate) text: &'static str,
    is_right: bool,
    why: &'static str,
}

const fn right(text: &'static str, why: &'static str) -> Answer {
    Answer { text, is_right: true, why }
}

const fn wrong(text: &'static str, why: &'static str) -> Answer {
    Answer { text, is_right: false, why }
}

/// A question whose answer is one number.
pub(crate) struct Exercise {
    pub(crate) prompt: &'static [&'static str],
    answer: f64,
    pub(crate) working: &'static str,
    /// The usual wrong answers, and how each comes about.
    mistakes: &'static [(f64, &'static str)],
}

impl Exercise {
    pub(crate) fn mark(&self, typed: &str) -> Marking {
        let given = parse::number(typed, self.answer)?.value();
        let is = |value: f64| (given - value).abs() < 1e-9;
        if is(self.answer) {
            return Ok(self.working.into());
        }
        let mistake = self.mistakes.iter().find(|&&(value, _)| is(value));
        let otherwise = if given > self.answer { "That is too high." } else { "That is too low." };
        let why = mistake.map_or(otherwise, |&(_, why)| why).into();
        Err(Fault::Wrong(Diagnosis { mistake: None, why }))
    }
}

/// How far the student has got on a page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum PageState {
    /// Nothing may show that gives the answer away.
    Asking,
    Answered,
    /// At this one of the exhibit's positions.
    Trying(usize),
}

impl PageState {
    fn position(self) -> Option<usize> {
        if let Self::Trying(position) = self { Some(position) } else { None }
    }

    fn is_at(self, position: usize) -> bool {
        self == Self::Trying(position)
    }
}

/// What an exhibit answers to, besides moving among its positions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Control {
    Weights,
    Swaps,
}

trait Exhibit {
    fn positions(&self) -> usize;

    /// Its `top` is left for the page's text. Its narration is shown only while it is being tried.
    fn scene(&self, state: PageState) -> Scene<'_>;

    fn control(&self) -> Option<Control> {
        None
    }

    /// Makes the thing at `position` larger or smaller.
    fn adjust(&mut self, _position: usize, _by: isize) {}

    fn pick(&mut self, _position: usize) {}
}

fn solved(source: Source) -> StaticSolution {
    StaticSolution::plain(Arc::new(source), Convention::default(), 2)
}

fn text(text: &str) -> Result<Source> {
    Origin::text(text).load_plain()
}

/// Symbols named A, B, C…
fn lettered(weights: &[Weight], scale: Scale) -> Source {
    Source::of_table(Alphabet { scale, ..Alphabet::lettered(weights) }, &Reading::default())
}

#[cfg(test)]
mod tests;
