//! How well a student knows one unit.

use super::{Unit, UnitKind};
use crate::practice::Mistake;
use crate::practice::progress::{Progress, Tally};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Standing {
    NotStarted,
    Started,
    /// Something that went wrong in it has not been put right yet.
    Weak,
    Learnt,
}

impl Unit {
    /// How many questions in a row must be right at the first try.
    pub(crate) fn streak_needed(&self) -> usize {
        if self.kind == UnitKind::QuestionsInParts { 1 } else { 3 }
    }

    pub(crate) fn tally<'a>(&self, progress: &'a Progress) -> Option<&'a Tally> {
        progress.topics.get(self.name).filter(|tally| tally.asked > 0)
    }

    pub(crate) fn standing(&self, progress: &Progress) -> Standing {
        let tally = self.tally(progress);
        let (is_weak, is_learnt) = match self.kind {
            UnitKind::Lesson(_) | UnitKind::UnaidedTrace => {
                (false, progress.completed.contains(self.name))
            }
            UnitKind::Trace => (!progress.missed_traces.is_empty(), progress.clean_traces > 0),
            UnitKind::Questions | UnitKind::QuestionsInParts => (
                self.topic().is_some_and(|topic| !progress.missed(topic).is_empty()),
                tally.is_some_and(|tally| tally.streak() >= self.streak_needed()),
            ),
        };
        if is_weak {
            Standing::Weak
        } else if is_learnt {
            Standing::Learnt
        } else if tally.is_some() {
            Standing::Started
        } else {
            Standing::NotStarted
        }
    }

    /// The share of the latest answers that were right. One lucky answer does not make it 1.
    pub(crate) fn strength(&self, progress: &Progress) -> f64 {
        let Some(tally) = self.tally(progress) else { return 0.0 };
        let right = tally.recent.iter().filter(|&&right| right).count();
        right as f64 / tally.recent.len().max(self.streak_needed()) as f64
    }

    /// The latest named mistake in a question that waits to be asked again.
    pub(crate) fn last_mistake(&self, progress: &Progress) -> Option<Mistake> {
        progress.missed(self.topic()?).iter().rev().find_map(|missed| missed.mistake)
    }
}
