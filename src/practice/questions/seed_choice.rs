//! Choosing a question on which neither a wrong method nor a guess is likely to pass.
//!
//! Taking the first question that shows up every wrong method is not enough, because most such
//! questions may have the same answer. So each *different answer* gets the same chance.

use std::borrow::Borrow;
use std::iter::{once, repeat_with};

use super::{Part, Question};
use crate::practice::Random;

/// At most this many questions are looked at.
const TRIES: usize = 200;
/// With this many different figures to choose from, no guess is right one time in ten.
const ENOUGH_FIGURES: usize = 24;
/// A topic is learnt after three right answers in a row, which should not all be the same.
const FEWEST_ANSWERS: usize = 3;

pub(super) struct Candidate<Q> {
    pub(super) seed: u64,
    pub(super) question: Q,
    /// How many of the usual wrong methods and guesses it accepts.
    pub(super) flaws: usize,
}

impl<Q: Borrow<Question>> Candidate<Q> {
    fn has_an_answer_of(&self, others: &[Self]) -> bool {
        let own = self.question.borrow();
        others.iter().map(|other| other.question.borrow()).any(|other: &Question| {
            own.is_passed_by(&other.model_answers()) || other.is_passed_by(&own.model_answers())
        })
    }
}

/// The seed of one of the candidates with the fewest flaws.
pub(super) fn pick<Q: Borrow<Question>>(
    mut draw: impl FnMut(&mut Random) -> Candidate<Q>,
    random: &mut Random,
) -> u64 {
    let first = draw(random);
    let asks_for_figures = first.question.borrow().parts.iter().all(Part::is_numeric);
    // Codes, heaps and strings are hard to guess anyway, and slower to mark.
    let enough = if asks_for_figures { ENOUGH_FIGURES } else { FEWEST_ANSWERS };
    let (mut chosen, mut flawed) = (Vec::new(), Vec::new());
    for candidate in once(first).chain(repeat_with(|| draw(random))).take(TRIES) {
        if candidate.flaws > 0 {
            flawed.push(candidate);
        } else if !candidate.has_an_answer_of(&chosen) {
            chosen.push(candidate);
        }
        if chosen.len() == enough {
            break;
        }
    }
    flawed.sort_by_key(|candidate| candidate.flaws);
    for candidate in flawed {
        let is_needless = chosen.len() >= FEWEST_ANSWERS && candidate.flaws > chosen[0].flaws;
        if is_needless || chosen.len() == enough {
            break;
        }
        if !candidate.has_an_answer_of(&chosen) {
            chosen.push(candidate);
        }
    }
    chosen[random.roll(0..=chosen.len() - 1)].seed
}
