//! One thing to answer.

use super::luck::{self, Luck, WrongAnswer};
use super::{AnswerForm, Diagram, Illustration};
use crate::input::Reading;
use crate::practice::mark::{Precision, Quantity};
use crate::practice::parse::Limit;
use crate::practice::{Fault, Marking, parse};
use crate::support::text::words::rounded;

/// A heap of five full levels.
const MOST_KEYS_DRAWN: usize = 31;

/// It is given the answers to the earlier parts, and then this part's. It returns `None` if the
/// earlier answers cannot be carried forward, or lead to the model answer anyway.
type OwnMarker = Box<dyn Fn(&[&str], &str) -> Option<Marking>>;

type Explainer = Box<dyn Fn(Fault, &str) -> Fault>;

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
    /// The model answer with more places, if it is rounded.
    pub(super) unrounded: Option<String>,
    marker: Box<dyn Fn(&str) -> Marking>,
    explain: Explainer,
    own_marker: Option<OwnMarker>,
    is_about_own_code: bool,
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
            unrounded: None,
            marker: Box::new(marker),
            explain: Box::new(|fault, _| fault),
            own_marker: None,
            is_about_own_code: false,
        }
    }

    /// `properties` are the names of what is asked about, which an answer may state or deny.
    pub(super) fn either_or(
        form: AnswerForm,
        is_so: bool,
        properties: &'static [&str],
        working: Vec<String>,
    ) -> Self {
        let words = if form == AnswerForm::YesOrNo { ["no", "yes"] } else { ["false", "true"] };
        let answer = words[usize::from(is_so)];
        Self::new(form, answer, working, move |typed| {
            let said = format!("The answer is {answer}.");
            let is_right = parse::yes_or_no(typed, properties)? == is_so;
            if is_right { Ok(said) } else { Err(Fault::wrong(said)) }
        })
    }

    /// Asks for one number.
    pub(super) fn figure(quantity: Quantity, working: Vec<String>) -> Self {
        let margin = match quantity.precision {
            Precision::Exact => 0.0,
            precision => luck::rounding_margin(precision.places()),
        };
        let luck = Luck::near([quantity.right.exact()], margin);
        Self::figure_with(quantity, working, &luck)
    }

    /// The same, with another rule for when a wrong method is lucky.
    pub(super) fn figure_with(quantity: Quantity, working: Vec<String>, luck: &Luck) -> Self {
        const EXTRA_PLACES: usize = 3;
        let (precision, answer) = (quantity.precision, quantity.shown());
        let wrong = quantity.wrong.iter().map(|(value, _)| luck.of(precision.show(*value)));
        let (form, sign) = match precision {
            Precision::Percent(_) => (AnswerForm::Percentage, "%"),
            _ => (AnswerForm::Number, ""),
        };
        let unrounded = rounded(quantity.right.exact(), precision.places() + EXTRA_PLACES) + sign;
        Self {
            wrong_answers: wrong.collect(),
            unrounded: (unrounded != answer).then_some(unrounded),
            ..Self::new(form, answer, working, move |typed| quantity.mark(typed))
        }
    }

    /// For a question that asks for a limit, so that "at most 40" answers it.
    pub(super) fn asking_for(self, limit: Limit) -> Self {
        let marker = self.marker;
        Self { marker: Box::new(move |typed| marker(&parse::without_limit(typed, limit))), ..self }
    }

    /// Lets `explain` find a better cause for a wrong answer.
    pub(super) fn explaining(self, explain: impl Fn(Fault, &str) -> Fault + 'static) -> Self {
        Self { explain: Box::new(explain), ..self }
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

    /// Answers that need no method. They affect only the seeds that the tutor picks.
    pub(super) fn guessed_as(self, guesses: impl IntoIterator<Item = impl ToString>) -> Self {
        self.with_wrong_answers(guesses.into_iter().map(|guess| WrongAnswer::new(guess, false)))
    }

    /// Makes it one part of several.
    pub(super) fn asking(self, prompt: impl Into<String>, marks: usize) -> Self {
        Self { prompt: prompt.into(), marks, ..self }
    }

    /// Carries earlier answers forward: what follows rightly from them is right too.
    pub(super) fn following(
        self,
        own: impl Fn(&[&str], &str) -> Option<Marking> + 'static,
    ) -> Self {
        Self { own_marker: Some(Box::new(own)), ..self }
    }

    /// The same for a number. A wrong one keeps the model's diagnosis, which says more, unless
    /// the earlier answers lead elsewhere: too low for one could be too high for the other.
    pub(super) fn following_figure(
        self,
        own: impl Fn(&[&str]) -> Option<Quantity> + 'static,
    ) -> Self {
        let answer = self.answer.clone();
        self.following(move |earlier, typed| {
            let own = own(earlier)?;
            match own.mark(typed) {
                Err(Fault::Wrong(_)) if own.shown() == answer => None,
                Err(Fault::Wrong(_)) => {
                    Some(Err(Fault::wrong("That does not follow from your own answers.")))
                }
                marking => Some(marking),
            }
        })
    }

    /// For a part that says "your code". In an exam, only the student's own code then counts.
    pub(super) fn about_own_code(self) -> Self {
        Self { is_about_own_code: true, ..self }
    }

    pub(super) fn mark(&self, earlier: &[&str], typed: &str, is_exam: bool) -> Marking {
        let model = (self.marker)(typed).map_err(|fault| (self.explain)(fault, typed));
        let Some(own) = self.own_marker.as_ref().and_then(|own| own(earlier, typed)) else {
            return model;
        };
        match (model, own) {
            (Err(_), Ok(remark)) => Ok(format!("{remark} That follows from your own answers.")),
            (_, Err(own)) if is_exam && self.is_about_own_code => Err(own),
            // Outside an exam, the student has seen the model's earlier answers by now.
            (Ok(remark), _) => Ok(remark),
            // A known mistake on the model's figures shows that the student worked from those.
            (Err(fault), Err(own)) if fault.mistake().is_some() && own.mistake().is_none() => {
                Err(fault)
            }
            (Err(_), own) => own,
        }
    }

    /// Quicker than `mark`, as it does not explain.
    pub(super) fn accepts(&self, earlier: &[&str], typed: &str) -> bool {
        let own = || self.own_marker.as_ref()?(earlier, typed)?.ok();
        (self.marker)(typed).is_ok() || own().is_some()
    }

    /// The model answer for a printed key. A later part may be worked from the unrounded value.
    pub(crate) fn key(&self) -> String {
        match &self.unrounded {
            Some(unrounded) => format!("{} (rounded from {unrounded})", self.answer),
            None => self.answer.clone(),
        }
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
