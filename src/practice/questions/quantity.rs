//! An answer that is one number, with the wrong numbers that can be explained.

use super::luck::{self, WrongAnswer};
use super::{AnswerForm, Part};
use crate::practice::mark::Rounded;
use crate::practice::mark::figures;
use crate::practice::{Fault, Marking, parse};

#[derive(Clone)]
pub(super) struct Quantity {
    right: f64,
    form: Rounded,
    /// What a right method gives when a figure is rounded on the way.
    also_right: Vec<f64>,
    wrong: Vec<(f64, Fault)>,
    /// A wrong method is lucky if it comes within `luck_margin` of one of these.
    lucky_values: Vec<f64>,
    luck_margin: f64,
}

impl Quantity {
    pub(super) fn rounded(right: f64, form: Rounded) -> Self {
        Self {
            right,
            form,
            also_right: Vec::new(),
            wrong: Vec::new(),
            lucky_values: vec![right],
            luck_margin: luck::rounding_margin(form.places),
        }
    }

    pub(super) fn whole(right: u128) -> Self {
        Self::exactly(right as f64)
    }

    pub(super) fn exactly(right: f64) -> Self {
        Self::rounded(right, Rounded { slack: 0.0, ..Rounded::to(0) }).lucky_within(0.0)
    }

    pub(super) fn lucky_within(self, luck_margin: f64) -> Self {
        Self { luck_margin, ..self }
    }

    pub(super) fn also_lucky_at(mut self, values: impl IntoIterator<Item = f64>) -> Self {
        self.lucky_values.extend(values);
        self
    }

    pub(super) fn or(mut self, also_right: impl IntoIterator<Item = f64>) -> Self {
        self.also_right.extend(also_right);
        self
    }

    /// Of two wrong that give one value, the earlier is named.
    pub(super) fn wrong(mut self, value: f64, fault: Fault) -> Self {
        self.wrong.push((value, fault));
        self
    }

    pub(super) fn mark(&self, typed: &str) -> Marking {
        let form = self.form;
        // Only an earlier answer that is far too large leads here.
        if self.right < 0.0 {
            return match parse::negated(typed).is_some_and(|given| form.matches(given, -self.right))
            {
                true => Ok(format!("{}. A saving below 0 is a loss.", form.show(self.right))),
                false => Err(Fault::wrong("That does not follow from your own answers.")),
            };
        }
        let read = if form.percent { parse::percentage } else { parse::size };
        let given = read(typed, self.right)?;
        if self.also_right.iter().any(|&value| form.matches(given, value))
            || form.is_right(given, self.right)?
        {
            let caveat = if form.percent && self.right > 100.5 {
                " But nothing here can be over 100%, so an earlier answer is wrong."
            } else {
                ""
            };
            return Ok(format!("{}.{caveat}", form.show(self.right)));
        }
        match self.wrong.iter().find(|(value, _)| form.matches(given, *value)) {
            Some((_, fault)) => Err(fault.clone()),
            None => Err(figures::too(form.is_below(given, self.right))),
        }
    }

    pub(super) fn part(self, working: Vec<String>) -> Part {
        let form = self.form;
        let wrong_answer =
            |value| WrongAnswer::figure(form.show(value), &self.lucky_values, self.luck_margin);
        let wrong: Vec<_> = self.wrong.iter().map(|&(value, _)| wrong_answer(value)).collect();
        let how = if form.percent { AnswerForm::Percentage } else { AnswerForm::Number };
        Part::new(how, form.show(self.right), working, move |typed| self.mark(typed))
            .with_wrong_answers(wrong)
    }
}

impl Part {
    /// Like `following`, for a number. A wrong one keeps the model's diagnosis, which says more,
    /// unless the earlier answers lead elsewhere: too low for one could be too high for the other.
    pub(super) fn following_figure(
        self,
        own: impl Fn(&[&str]) -> Option<Quantity> + 'static,
    ) -> Self {
        let answer = self.answer.clone();
        self.following(move |earlier, typed| {
            let own = own(earlier)?;
            match own.mark(typed) {
                Err(Fault::Wrong(_)) if own.mark(&answer).is_ok() => None,
                Err(Fault::Wrong(_)) => Some(Err(Fault::wrong(
                    "That is not the right figure, and it does not follow from your own answers.",
                ))),
                marking => Some(marking),
            }
        })
    }
}
