//! What the student should do next, and why.

use std::cmp::Reverse;

use itertools::Itertools;

use super::{Standing, Unit};
use crate::practice::Syllabus;
use crate::practice::progress::{MOCK_EXAM, Progress};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Next {
    Unit(&'static Unit, Reason),
    MockExam,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reason {
    Weakest,
    /// The latest answer was right, but an earlier question still waits.
    MissedQuestion,
    NotStarted,
    NotFinished,
    NotPractisedForLongest,
}

impl Next {
    /// Weak units come first, then the rest in teaching order, then the exam, then revision.
    pub(crate) fn of(syllabus: Syllabus, progress: &Progress) -> Self {
        let units = Unit::of_course(syllabus).collect_vec();
        let (weak, unlearnt): (Vec<_>, Vec<_>) = units
            .iter()
            .copied()
            .filter(|unit| unit.standing(progress) != Standing::Learnt)
            .partition(|unit| unit.standing(progress) == Standing::Weak);

        // A student who has just failed at something gets a change before it comes back.
        let (just_failed, rested): (Vec<_>, Vec<_>) =
            weak.into_iter().partition(|unit| progress.practised_since(unit.name) == Some(0));
        let weakest =
            rested.into_iter().min_by(|a, b| a.strength(progress).total_cmp(&b.strength(progress)));
        match weakest.or(unlearnt.first().copied()).or(just_failed.first().copied()) {
            Some(unit) => Self::Unit(unit, reason_to_study(unit, progress)),
            None => Self::revision(&units, progress),
        }
    }

    /// The exam or the topic that has waited longest, so that exams and revision take turns.
    fn revision(units: &[&'static Unit], progress: &Progress) -> Self {
        let wait = |name| progress.practised_since(name).unwrap_or(usize::MAX);
        let topics = units.iter().filter(|unit| unit.topic().is_some());
        match topics.min_by_key(|unit| Reverse(wait(unit.name))) {
            Some(unit) if wait(unit.name) > wait(MOCK_EXAM) => {
                Self::Unit(unit, Reason::NotPractisedForLongest)
            }
            _ => Self::MockExam,
        }
    }
}

fn reason_to_study(unit: &Unit, progress: &Progress) -> Reason {
    let was_last_right = unit.tally(progress).is_some_and(|tally| tally.streak() > 0);
    match unit.standing(progress) {
        Standing::Weak if was_last_right && unit.topic().is_some() => Reason::MissedQuestion,
        Standing::Weak => Reason::Weakest,
        Standing::Started | Standing::Learnt => Reason::NotFinished,
        Standing::NotStarted => Reason::NotStarted,
    }
}
