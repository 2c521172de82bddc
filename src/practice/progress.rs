//! What a student has done so far. These types are the stored format: see docs/files.md.

use std::collections::BTreeMap;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::question::{Course, Paper, QuestionId, Topic};
use super::trace::{Move, Setup};
use super::{Dice, Level, Mistake};
use crate::huffman::Choice;

/// The steps of hand traces are tallied as a topic of their own.
pub(crate) const HAND_TRACE: &str = "hand-trace";
const RECENT: usize = 10;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Progress {
    pub(crate) topics: BTreeMap<String, Tally>,
    mistakes: BTreeMap<String, u64>,
    missed: Vec<StoredQuestion>,
    pub(crate) missed_traces: Vec<Setup>,
    /// Oldest first.
    pub(crate) unfinished: Vec<Unfinished>,
    /// Whether the variants' topics are in the mix.
    pub(crate) variants: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Tally {
    pub(crate) asked: u64,
    pub(crate) right: u64,
    /// The last few results, oldest first.
    pub(crate) recent: Vec<bool>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct StoredQuestion {
    topic: String,
    level: String,
    seed: u64,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Unfinished {
    /// Random, so that two tutors open at once keep their work apart.
    pub(crate) id: u64,
    pub(crate) work: Activity,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Activity {
    Trace { setup: Setup, moves: Vec<Move> },
    Exam { paper: StoredPaper, answers: Vec<String>, seconds_left: u64 },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct StoredPaper {
    seed: u64,
    level: String,
    topics: Vec<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    course: Option<String>,
}

impl From<&Paper> for StoredPaper {
    fn from(paper: &Paper) -> Self {
        Self {
            seed: paper.seed,
            level: paper.level.name().into(),
            topics: paper.topics.iter().map(|topic| topic.name().into()).collect(),
            course: paper.course.map(|course| course.name().into()),
        }
    }
}

impl From<&StoredPaper> for Paper {
    fn from(stored: &StoredPaper) -> Self {
        let topics = stored.topics.iter().filter_map(|name| Topic::named(name)).collect();
        let level = Level::named(&stored.level).unwrap_or_default();
        let course = stored.course.as_deref().and_then(Course::named);
        Self { seed: stored.seed, level, topics, course }
    }
}

/// Progress is saved as changes, so that one tutor's are added to another's and never replace them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Change {
    Answered(QuestionId, bool),
    TraceStep(bool),
    Made(Mistake),
    Paused(Unfinished),
    Finished(u64),
    /// A whole trace was done, with or without slips.
    Traced(Setup, bool),
    Variants(bool),
}

impl Progress {
    pub(crate) fn apply(&mut self, change: &Change) {
        match change {
            Change::Answered(id, right) => {
                self.tally(id.topic.name(), *right);
                let question = StoredQuestion {
                    topic: id.topic.name().into(),
                    level: id.level.name().into(),
                    seed: id.seed,
                };
                self.missed.retain(|other| *other != question);
                self.missed.extend((!right).then_some(question));
            }
            Change::TraceStep(right) => self.tally(HAND_TRACE, *right),
            Change::Made(mistake) => {
                let times = self.mistakes.entry(mistake.name().into()).or_default();
                *times = times.saturating_add(1);
            }
            Change::Paused(work) => {
                self.apply(&Change::Finished(work.id));
                self.unfinished.push(work.clone());
            }
            Change::Finished(id) => self.unfinished.retain(|work| work.id != *id),
            Change::Traced(setup, flawless) => {
                self.missed_traces.retain(|other| other != setup);
                self.missed_traces.extend((!flawless).then(|| setup.clone()));
            }
            Change::Variants(on) => self.variants = *on,
        }
    }

    fn tally(&mut self, topic: &str, right: bool) {
        let tally = self.topics.entry(topic.into()).or_default();
        (tally.asked, tally.right) =
            (tally.asked.saturating_add(1), tally.right.saturating_add(right.into()));
        tally.recent.push(right);
        tally.recent.drain(..tally.recent.len().saturating_sub(RECENT));
    }

    pub(crate) fn missed(&self) -> Vec<QuestionId> {
        let id = |stored: &StoredQuestion| {
            Some(QuestionId {
                topic: Topic::named(&stored.topic)?,
                level: Level::named(&stored.level)?,
                seed: stored.seed,
            })
        };
        self.missed.iter().filter_map(id).collect()
    }

    pub(crate) fn latest_unfinished(&self) -> Option<&Unfinished> {
        self.unfinished.last()
    }

    /// Most often made first.
    pub(crate) fn mistakes(&self) -> Vec<(Mistake, u64)> {
        let known =
            self.mistakes.iter().filter_map(|(name, &times)| Some((Mistake::named(name)?, times)));
        known.sorted_by_key(|&(_, times)| std::cmp::Reverse(times)).collect()
    }

    pub(crate) fn topics_in_mix(&self) -> impl Iterator<Item = Topic> {
        Topic::all().filter(|topic| topic.is_core() || self.variants && topic.is_in_a_mix())
    }

    /// A topic for the default mix. Those missed lately come up most, and every one can come up.
    pub(crate) fn next_topic(&self, dice: &mut Dice) -> Topic {
        let tickets = |topic: Topic| {
            let recent = self.topics.get(topic.name()).map_or(&[][..], |tally| &tally.recent);
            let wrong = recent.iter().filter(|&&right| !right).count();
            // An untried topic counts as half known.
            vec![topic; 1 + 10 * (wrong + 1) / (recent.len() + 2)]
        };
        dice.pick(&self.topics_in_mix().flat_map(tickets).collect_vec())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn id(topic: &str, seed: u64) -> QuestionId {
        QuestionId { topic: Topic::named(topic).unwrap(), level: Level::Easy, seed }
    }

    #[test]
    fn a_missed_question_waits_until_it_is_answered_rightly() {
        let mut progress = Progress::default();
        for (seed, right) in [(1, false), (2, false), (1, false), (2, true)] {
            progress.apply(&Change::Answered(id("heap", seed), right));
        }
        assert_eq!(progress.missed(), [id("heap", 1)]);
    }

    #[test]
    fn the_mix_leans_to_weak_topics_and_leaves_variants_out_until_asked() {
        let mut progress = Progress::default();
        for seed in 0..10 {
            progress.apply(&Change::Answered(id("heap", seed), false));
            progress.apply(&Change::Answered(id("saving", seed), true));
        }
        let draw = |progress: &Progress| {
            let mut dice = Dice::new(1, "test");
            (0..1000).map(|_| progress.next_topic(&mut dice).name()).counts()
        };
        let drawn = draw(&progress);
        assert!(drawn["heap"] > 4 * drawn["saving"] && !drawn.contains_key("n-ary"));
        progress.apply(&Change::Variants(true));
        assert!(draw(&progress).contains_key("n-ary"));
    }
}
