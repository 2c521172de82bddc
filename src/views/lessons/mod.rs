//! Five short lessons on why Huffman coding works.
//!
//! A *page* states one idea, and asks a question about it. Its text is always in view, so no step
//! of a proof depends on the answer. Its *exhibit* is what the student then tries out, with every
//! figure worked out as it is shown. A lesson ends with an *exercise*.

mod comparisons;
mod entropy;
pub(crate) mod glossary;
mod greedy;
mod sending;
mod speed;
pub(crate) mod start;
mod visit;

use std::sync::Arc;

pub(crate) use self::visit::{LessonStep, Visit};
use super::scene::{Column, Row, Scene, Span, Table};
use super::walkthrough::Idea;
use crate::huffman::prefix::tree_of_codes;
use crate::huffman::{Alphabet, Code, Convention, LeftBit, Scale, Tree, Weight};
use crate::input::{Error, Origin, Reading, Result, Source};
use crate::practice::{Fault, Marking, parse};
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
    /// Each line fits a screen of 80 columns.
    text: &'static [&'static str],
    pub(crate) question: &'static str,
    /// Empty on a page that is only to be read.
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
    pub(crate) answer: f64,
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
        Err(Fault::wrong(mistake.map_or(otherwise, |&(_, why)| why)))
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

    /// The position to draw, which is the first until the student moves.
    fn shown(self) -> usize {
        self.position().unwrap_or(0)
    }

    /// How many steps have been taken, where each position is one step.
    fn steps_taken(self) -> usize {
        self.position().map_or(0, |position| position + 1)
    }

    /// A table with a row for each position, which points at the one being tried.
    fn table<'a>(
        self,
        title: &str,
        columns: Vec<Column>,
        rows: impl Iterator<Item = Row>,
    ) -> Table<'a> {
        let rows = rows.enumerate().map(|(position, row)| row.marked(self.is_at(position)));
        Table::of_rows(title, columns, rows.collect())
    }

    /// The same, where only the first `safe` rows give nothing away. The others are shown once
    /// the question is answered.
    fn table_in_part<'a>(
        self,
        safe: usize,
        title: &str,
        columns: Vec<Column>,
        rows: impl ExactSizeIterator<Item = Row>,
    ) -> Table<'a> {
        let all = rows.len();
        let shown = if self == Self::Asking { safe } else { all };
        self.table(title, columns, rows.take(shown)).with_places_for(all)
    }

    /// For something that would give the answer away.
    fn hide(self, span: impl Into<Span>) -> Span {
        if self == Self::Asking { Span::faint("?") } else { span.into() }
    }
}

/// What else the student can do with an exhibit, besides moving among its positions.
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

/// An exhibit that nothing changes: the student only moves among its positions.
struct FixedExhibit<T> {
    positions: usize,
    data: T,
    scene: fn(&T, PageState) -> Scene<'_>,
}

impl<T> Exhibit for FixedExhibit<T> {
    fn positions(&self) -> usize {
        self.positions
    }

    fn scene(&self, state: PageState) -> Scene<'_> {
        (self.scene)(&self.data, state)
    }
}

/// A fixed exhibit whose scenes are drawn from `data`, which is worked out once.
fn fixed_with<T: 'static>(
    positions: usize,
    data: T,
    scene: fn(&T, PageState) -> Scene<'_>,
) -> Result<Box<dyn Exhibit>> {
    Ok(Box::new(FixedExhibit { positions, data, scene }))
}

/// A fixed exhibit that needs no data.
fn fixed(positions: usize, scene: fn(PageState) -> Scene<'static>) -> Result<Box<dyn Exhibit>> {
    fixed_with(positions, scene, |scene, state| scene(state))
}

fn number_columns(headings: &[&str]) -> Vec<Column> {
    headings.iter().map(|heading| Column::number(heading, 5)).collect()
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

fn code_words(words: &[&str]) -> Vec<Code> {
    words.iter().filter_map(|word| Code::parse(word, 2).ok()).collect()
}

fn tree(source: &Source, words: &[Code]) -> Result<Tree> {
    tree_of_codes(&source.alphabet.weights, words, 2, LeftBit::Zero)
        .map_err(|_| Error::new("the lesson's code is not a prefix code"))
}

#[cfg(test)]
mod tests {
    mod figures;
    mod theorems;
}
