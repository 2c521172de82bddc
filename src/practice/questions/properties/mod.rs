//! True or false. The tests try each true statement by brute force, and each counterexample.

mod statements;

use itertools::Itertools;
use statements::{FALSE, TRUE};

use super::{AnswerForm, Illustration, Part, Question};
use crate::huffman::{Alphabet, Weight};
use crate::practice::{Level, Random, problem};
use crate::support::text::words::and;

/// Each list begins with this many that need no more than the algorithm itself.
const EASY: usize = 8;

/// A retry asks about the same one.
#[derive(Clone, Copy)]
enum Subject {
    Lengths,
    Ties,
    Shape,
    Optimality,
    FixedLength,
    Scaling,
    Entropy,
    Decoding,
}

struct Truth {
    subject: Subject,
    claim: &'static str,
    reason: &'static str,
}

struct Falsehood {
    subject: Subject,
    claim: &'static str,
    counterexample: Example,
    reason: &'static str,
}

#[derive(Clone, Copy)]
enum Example {
    Weights(&'static [Weight]),
    Code(&'static [&'static str]),
}

impl Example {
    fn in_words(self) -> String {
        match self {
            Self::Weights(all) => {
                format!("Take the weights {}.", and(all.iter().map(Weight::to_string)))
            }
            Self::Code(all) => format!("Take the code words {}.", all.iter().join(", ")),
        }
    }
}

pub(super) fn properties(random: &mut Random, level: Level) -> Question {
    let is_true = random.flip();
    let index = random.roll(0..=if level == Level::Easy { EASY } else { TRUE.len() } - 1);
    let (subject, claim, steps) = if is_true {
        let Truth { subject, claim, reason } = TRUE[index];
        (subject, claim, vec![reason.into()])
    } else {
        let Falsehood { subject, claim, counterexample, reason } = FALSE[index];
        (subject, claim, vec![counterexample.in_words(), reason.into()])
    };
    let part = Part::either_or(AnswerForm::TrueOrFalse, is_true, &[], steps).hinting(
        "One counterexample shows that it is false. Try two, three and four symbols.",
        "Try the extremes: weights that are all equal, and weights that are far apart.",
    );
    let part = match FALSE[index].counterexample {
        Example::Weights(weights) if !is_true => {
            part.illustrated(Illustration::building(&problem::table(Alphabet::lettered(weights))))
        }
        _ => part,
    };
    let prompt = format!(
        "True or false? {claim} (Codes are binary, with two or more symbols, each of weight above \
         0.)"
    );
    Question::new(prompt, part).of_variety(subject as usize)
}

#[cfg(test)]
mod tests;
