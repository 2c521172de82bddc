//! One thing to answer, and the trees that go with it.

use super::AnswerForm;
use super::luck::WrongAnswer;
use crate::huffman::Tree;
use crate::input::Source;
use crate::practice::{Fault, Marking, parse};
use crate::solution::ForestFigure;
use crate::solution::tree_string::{self, Audience, Form};

/// A heap of five full levels.
const MOST_KEYS_DRAWN: usize = 31;

/// A tree to draw.
#[derive(Clone, Debug)]
pub(crate) struct Diagram {
    source: Source,
    pub(crate) tree: Tree,
    weighted: bool,
}

impl Diagram {
    pub(super) fn weighted(source: &Source, tree: &Tree) -> Self {
        Self { source: source.clone(), tree: tree.clone(), weighted: true }
    }

    pub(super) fn bare(source: &Source, tree: &Tree) -> Self {
        Self { weighted: false, ..Self::weighted(source, tree) }
    }

    pub(crate) fn figure(&self) -> ForestFigure<'_> {
        let figure = ForestFigure::new(&self.source, &self.tree, self.tree.arity());
        ForestFigure { weighted: self.weighted, ..figure }
    }

    pub(crate) fn brackets(&self) -> Option<String> {
        tree_string::write(&self.tree, &self.source, Form::Brackets, Audience::Programs)
    }
}

/// It is given the answers to the earlier parts, and then this part's.
type Marker = Box<dyn Fn(&[&str], &str) -> Marking>;

pub(crate) struct Part {
    /// Empty in a question of one part, whose own prompt asks it.
    pub(crate) prompt: String,
    /// How to type an answer.
    pub(crate) form: AnswerForm,
    pub(crate) marks: usize,
    /// The gentlest first. None gives the answer.
    pub(crate) hints: Vec<String>,
    pub(crate) answer: String,
    pub(crate) working: Vec<String>,
    /// The tree that the working describes.
    pub(crate) tree: Option<Diagram>,
    /// What the usual wrong methods give.
    pub(super) wrong_answers: Vec<WrongAnswer>,
    marker: Marker,
}

impl Part {
    pub(super) fn new(
        form: AnswerForm,
        answer: impl ToString,
        working: Vec<String>,
        marker: impl Fn(&str) -> Marking + 'static,
    ) -> Self {
        Self {
            prompt: String::new(),
            form,
            marks: 1,
            hints: Vec::new(),
            answer: answer.to_string(),
            working,
            tree: None,
            wrong_answers: Vec::new(),
            marker: Box::new(move |_, typed| marker(typed)),
        }
    }

    pub(super) fn hinting(self, first: impl Into<String>, second: impl Into<String>) -> Self {
        Self { hints: vec![first.into(), second.into()], ..self }
    }

    pub(super) fn drawing(self, tree: Diagram) -> Self {
        Self { tree: Some(tree), ..self }
    }

    /// For a part with one right answer: a wrong method is lucky if it gives the model answer.
    pub(super) fn mistaken_for(self, answers: impl IntoIterator<Item = impl ToString>) -> Self {
        let model = self.answer.clone();
        let texts = answers.into_iter().map(|answer| answer.to_string());
        self.with_wrong_answers(texts.map(|text| WrongAnswer { is_lucky: text == model, text }))
    }

    pub(super) fn with_wrong_answers(
        mut self,
        more: impl IntoIterator<Item = WrongAnswer>,
    ) -> Self {
        self.wrong_answers.extend(more);
        self
    }

    /// Makes it one part of several.
    pub(super) fn asking(self, prompt: impl Into<String>, marks: usize) -> Self {
        Self { prompt: prompt.into(), marks, ..self }
    }

    /// Carries earlier answers forward: `own` marks against them, if they allow it. The model
    /// answer stays right, because the student may have seen the earlier solutions since.
    pub(super) fn following(
        self,
        own: impl Fn(&[&str], &str) -> Option<Marking> + 'static,
    ) -> Self {
        let model = self.marker;
        let marker =
            move |earlier: &[&str], typed: &str| match (model(earlier, typed), own(earlier, typed))
            {
                (Err(_), Some(Ok(remark))) => {
                    Ok(format!("{remark} That follows from your own answers."))
                }
                // A known fault on the model's figures shows that the student worked from those.
                (Err(fault), Some(Err(Fault::Wrong(own))))
                    if fault.mistake().is_some() && own.mistake.is_none() =>
                {
                    Err(fault)
                }
                (Err(Fault::Wrong(_)), Some(Err(fault))) => Err(fault),
                (marking, _) => marking,
            };
        Self { marker: Box::new(marker), ..self }
    }

    pub(super) fn mark(&self, earlier: &[&str], typed: &str) -> Marking {
        (self.marker)(earlier, typed)
    }

    /// Whether there are only two answers, so that a second try would be no test.
    pub(crate) fn is_either_or(&self) -> bool {
        matches!(self.form, AnswerForm::YesOrNo | AnswerForm::TrueOrFalse)
    }

    /// Whether an answer may have symbols in it.
    pub(crate) fn names_symbols(&self) -> bool {
        !self.is_either_or() && self.form != AnswerForm::Bits
    }

    /// The value of an answer that is one number, or else all of it.
    pub(crate) fn result_of(&self, typed: &str) -> String {
        let figure = parse::figure(typed).ok().filter(|_| self.is_one_number());
        figure.unwrap_or_else(|| typed.into())
    }

    fn is_one_number(&self) -> bool {
        matches!(self.form, AnswerForm::Number | AnswerForm::Percentage)
    }

    pub(crate) fn is_numeric(&self) -> bool {
        self.is_one_number() || matches!(self.form, AnswerForm::TwoNumbers(_))
    }

    pub(crate) fn is_heap(&self) -> bool {
        self.form == AnswerForm::Heap
    }

    /// The array that is typed so far, if the answer is a heap.
    pub(crate) fn heap(&self, typed: &str) -> Option<Vec<usize>> {
        parse::keys(typed).ok().filter(|keys| self.is_heap() && keys.len() <= MOST_KEYS_DRAWN)
    }

    /// The value of the arithmetic typed so far. In bits, a dash only groups the digits.
    pub(crate) fn preview(&self, typed: &str) -> Option<String> {
        parse::preview(typed).filter(|_| self.form != AnswerForm::Bits)
    }
}
