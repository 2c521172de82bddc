//! One thing to answer.

use super::luck::WrongAnswer;
use super::{AnswerForm, Diagram, Illustration};
use crate::input::Reading;
use crate::practice::{Fault, Marking, parse};

/// A heap of five full levels.
const MOST_KEYS_DRAWN: usize = 31;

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
    /// The working again, to be stepped through.
    pub(crate) illustrations: Vec<Illustration>,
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
            illustrations: Vec::new(),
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

    pub(super) fn illustrated(mut self, illustration: Illustration) -> Self {
        self.illustrations.push(illustration);
        self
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

    /// The tree of the code words typed so far, if the answer is a code and they are a prefix code.
    #[allow(dead_code)]
    pub(crate) fn typed_code(&self, typed: &str) -> Option<Diagram> {
        let AnswerForm::CodeWords { .. } = self.form else { return None };
        // The last entry may be half typed.
        let entries = typed.trim_end_matches(|c: char| !c.is_ascii_digit());
        let list = parse::code_list(entries).ok().filter(|list| !list.is_bare())?;
        Diagram::of_code(&list.source("", &Reading::default()), &list.values())
    }

    /// The value of the arithmetic typed so far. In bits, a dash only groups the digits.
    pub(crate) fn preview(&self, typed: &str) -> Option<String> {
        parse::preview(typed).filter(|_| self.form != AnswerForm::Bits)
    }
}
