//! Exam questions, generated without end from a seed.
//!
//! Each topic is one function that makes a [`Question`]: what is shown, and one [`Part`] or
//! several, each with a model answer, the working, and its marker. Where ties could change the
//! answer, the question states the rule or the marker accepts every answer that can be reached.

mod codes;
mod counting;
mod course;
mod find_the_error;
mod follow_through;
mod form;
mod given_code;
mod heaps;
mod hints;
mod illustration;
mod information;
mod long;
mod luck;
mod numbers;
mod paper;
mod part;
mod properties;
mod seed_choice;
mod sources;
mod ties;
mod topic;
mod trees;
mod variants;
mod working;

pub(crate) use course::Course;
pub(crate) use form::AnswerForm;
pub(crate) use illustration::{Diagram, HeapStep, Illustration, Shows};
use itertools::Itertools;
pub(crate) use paper::{Paper, QuestionId};
pub(crate) use part::Part;
pub(crate) use topic::Topic;

use super::{Fault, Marking};
use crate::input::Source;

/// Weights to merge, `arity` at a time.
#[derive(Clone, Debug)]
pub(crate) struct Problem {
    pub(crate) source: Source,
    pub(crate) arity: usize,
}

pub(crate) struct Question {
    /// What is asked, or what all the parts are about.
    pub(crate) prompt: String,
    /// A table that runs across the page, with a label at the start of each row.
    pub(crate) table: Vec<Vec<String>>,
    /// Numbered lines that the question is about.
    pub(crate) lines: Vec<String>,
    /// A tree that is drawn as part of the question.
    pub(crate) tree: Option<Diagram>,
    /// The weights that it states, if any.
    pub(crate) source: Option<Source>,
    /// What a scratch forest starts from, and what a hand trace of this question is done on.
    pub(crate) problem: Option<Problem>,
    /// Never empty.
    pub(crate) parts: Vec<Part>,
    /// Which of its topic's ways of asking this is. A retry asks in the same way.
    variety: usize,
}

impl Question {
    fn new(prompt: impl Into<String>, part: Part) -> Self {
        Self::in_parts(prompt, vec![part])
    }

    fn in_parts(prompt: impl Into<String>, parts: Vec<Part>) -> Self {
        Self {
            prompt: prompt.into(),
            table: Vec::new(),
            lines: Vec::new(),
            tree: None,
            source: None,
            problem: None,
            parts,
            variety: 0,
        }
    }

    /// Shows a table of weights.
    fn about(self, source: &Source) -> Self {
        let label = if source.alphabet.scale.is_counts() { "Frequency" } else { "Probability" };
        let weights = source.alphabet.weights.iter().map(|&weight| source.show(weight));
        Self { source: Some(source.clone()), ..self.showing(source, label, weights) }
            .merging(source, 2)
    }

    /// Shows a table of weights, and illustrates the first part by building their Huffman tree.
    fn solved_by_building(mut self, source: &Source) -> Self {
        self.parts[0].illustrations.push(Illustration::building(source));
        self.about(source)
    }

    fn merging(self, source: &Source, arity: usize) -> Self {
        Self { problem: Some(Problem { source: source.clone(), arity }), ..self }
    }

    fn drawing(self, tree: Diagram) -> Self {
        Self { tree: Some(tree), ..self }
    }

    fn of_variety(self, variety: usize) -> Self {
        Self { variety, ..self }
    }

    /// Adds a row with one value for each symbol.
    fn showing(
        mut self,
        source: &Source,
        label: &str,
        values: impl IntoIterator<Item = impl ToString>,
    ) -> Self {
        if self.table.is_empty() {
            self.table.push(row("Symbol", (0..source.len()).map(|id| source.name(id))));
        }
        self.table.push(row(label, values));
        self
    }

    /// Marks the part that comes after the `earlier` answers. A blank one was not answered.
    pub(crate) fn mark(&self, earlier: &[&str], typed: &str) -> Marking {
        self.part_after(earlier)?.mark(earlier, typed, false).map_err(Fault::in_practice)
    }

    /// The same with no hints: whether an answer is unreadable never depends on its being right.
    pub(crate) fn mark_in_exam(&self, earlier: &[&str], typed: &str) -> Marking {
        self.part_after(earlier)?.mark(earlier, typed, true).map_err(Fault::in_exam)
    }

    fn part_after(&self, earlier: &[&str]) -> Marking<&Part> {
        self.parts.get(earlier.len()).ok_or_else(|| Fault::unreadable("Nothing is being asked."))
    }

    pub(crate) fn marks(&self) -> usize {
        self.parts.iter().map(|part| part.marks).sum()
    }

    /// "(b)", or nothing if there is only one part.
    pub(crate) fn label(&self, part: usize) -> Option<String> {
        let letter = ('a'..='z').nth(part).filter(|_| self.parts.len() > 1)?;
        Some(format!("({letter})"))
    }

    /// The model answers of all the parts, on one line.
    pub(crate) fn answer(&self) -> String {
        let answer = |(index, part): (usize, &Part)| match self.label(index) {
            Some(label) => format!("{label} {}", part.answer),
            None => part.answer.clone(),
        };
        self.parts.iter().enumerate().map(answer).join("; ")
    }

    /// The table and the lines as plain text.
    pub(crate) fn exhibit(&self) -> Vec<String> {
        let mut lines = crate::support::text::columns(&self.table);
        if !lines.is_empty() && !self.lines.is_empty() {
            lines.push(String::new());
        }
        lines.extend(self.lines.iter().cloned());
        lines
    }

    fn model_answers(&self) -> Vec<&str> {
        self.parts.iter().map(|part| part.answer.as_str()).collect()
    }

    /// Whether these answers, one for each part, are all right.
    fn is_passed_by(&self, answers: &[&str]) -> bool {
        let is_right = |at: usize| self.parts[at].accepts(&answers[..at], answers[at]);
        answers.len() == self.parts.len() && (0..answers.len()).all(is_right)
    }

    /// How many of the usual wrong methods happen to give the right answer.
    fn lucky_methods(&self) -> usize {
        let wrong_answers = self.parts.iter().flat_map(|part| &part.wrong_answers);
        wrong_answers.filter(|wrong| wrong.is_lucky).count()
    }

    /// Each usual wrong answer or guess, with the model answers to the parts before it.
    fn wrong_answers(&self) -> impl Iterator<Item = (Vec<&str>, &str)> {
        self.parts.iter().enumerate().flat_map(|(index, part)| {
            let earlier = self.model_answers()[..index].to_vec();
            part.wrong_answers.iter().map(move |wrong| (earlier.clone(), wrong.text.as_str()))
        })
    }

    /// Those of them that would be marked right.
    fn wrong_answers_accepted(&self) -> impl Iterator<Item = &str> {
        let is_accepted = |(earlier, typed): &(Vec<&str>, &str)| {
            self.parts[earlier.len()].accepts(earlier, typed)
        };
        self.wrong_answers().filter(is_accepted).map(|(_, typed)| typed)
    }
}

fn row(label: &str, values: impl IntoIterator<Item = impl ToString>) -> Vec<String> {
    [label.into()].into_iter().chain(values.into_iter().map(|value| value.to_string())).collect()
}

#[cfg(test)]
mod tests;
