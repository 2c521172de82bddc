//! What a student has done so far. These types are the stored format: see docs/files.md.

mod migration;
pub(super) mod store;
pub(super) mod syllabus;

use std::collections::BTreeMap;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::questions::{Course, Paper, QuestionId, Topic};
use super::scratch::Jotting;
use super::trace::{LogEntry, Setup, steps_done};
use super::{Level, Mistake, Random, Syllabus};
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
    unfinished: Vec<Unfinished>,
    /// The name of a [`Syllabus`].
    course: String,
    /// How many trees were built and read with no slip.
    pub(crate) clean_traces: u64,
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
    #[serde(default, skip_serializing_if = "Option::is_none")]
    mistake: Option<String>,
}

impl StoredQuestion {
    fn id(&self) -> Option<QuestionId> {
        let (topic, level) = (Topic::named(&self.topic)?, Level::named(&self.level)?);
        Some(QuestionId { topic, level, seed: self.seed })
    }
}

/// A question that waits to be retried, and the first mistake that was made in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Missed {
    pub(crate) id: QuestionId,
    pub(crate) mistake: Option<Mistake>,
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
    Trace { setup: Setup, log: Vec<LogEntry> },
    Unaided { setup: Setup, lines: Vec<String> },
    Exam(StoredExam),
}

impl Activity {
    /// Whether there is anything to go on from.
    pub(crate) fn is_begun(&self) -> bool {
        match self {
            Self::Trace { log, .. } => steps_done(log) > 0,
            Self::Unaided { lines, .. } => !lines.is_empty(),
            Self::Exam(exam) => {
                exam.answers.iter().any(|answer| !answer.is_empty())
                    || exam.scratch.iter().any(|jottings| !jottings.is_empty())
            }
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct StoredExam {
    pub(crate) paper: StoredPaper,
    /// One for each part of each question, in order.
    pub(crate) answers: Vec<String>,
    pub(crate) seconds_left: u64,
    /// One for each question.
    #[serde(default)]
    pub(crate) scratch: Vec<Vec<Jotting>>,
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
    Right(QuestionId),
    Missed(Missed),
    /// A missed question was asked again with other numbers, so it waits no longer.
    Retried(QuestionId),
    TraceStep(bool),
    Made(Mistake),
    Paused(Unfinished),
    Finished(u64),
    /// A whole trace was done, with or without slips.
    Traced(Setup, bool),
    /// A missed trace, and the fresh one that waits in its place.
    Replaced(Box<[Setup; 2]>),
    Chose(Syllabus),
}

impl Progress {
    pub(crate) fn apply(&mut self, change: &Change) {
        match change {
            Change::Right(id) => {
                self.tally(id.topic.name(), true);
                self.apply(&Change::Retried(*id));
            }
            Change::Missed(Missed { id, mistake }) => {
                self.tally(id.topic.name(), false);
                self.apply(&Change::Retried(*id));
                self.missed.push(StoredQuestion {
                    topic: id.topic.name().into(),
                    level: id.level.name().into(),
                    seed: id.seed,
                    mistake: mistake.map(|mistake| mistake.name().into()),
                });
            }
            Change::Retried(id) => self.missed.retain(|stored| stored.id() != Some(*id)),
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
                let is_clean = *flawless && setup.is_whole();
                self.clean_traces = self.clean_traces.saturating_add(is_clean.into());
            }
            Change::Replaced(setups) => {
                let [missed, fresh] = &**setups;
                self.missed_traces.retain(|other| other != missed);
                self.missed_traces.push(fresh.clone());
            }
            Change::Chose(syllabus) => self.course = syllabus.name().into(),
        }
    }

    fn tally(&mut self, topic: &str, right: bool) {
        let tally = self.topics.entry(topic.into()).or_default();
        (tally.asked, tally.right) =
            (tally.asked.saturating_add(1), tally.right.saturating_add(right.into()));
        tally.recent.push(right);
        tally.recent.drain(..tally.recent.len().saturating_sub(RECENT));
    }

    pub(crate) fn missed(&self) -> Vec<Missed> {
        let missed = |stored: &StoredQuestion| {
            let mistake = stored.mistake.as_deref().and_then(Mistake::named);
            Some(Missed { id: stored.id()?, mistake })
        };
        self.missed.iter().filter_map(missed).collect()
    }

    /// Latest first.
    pub(crate) fn half_done(&self) -> Vec<&Unfinished> {
        self.unfinished.iter().rev().filter(|unfinished| unfinished.work.is_begun()).collect()
    }

    pub(crate) fn latest_unfinished(&self) -> Option<&Unfinished> {
        self.half_done().first().copied()
    }

    /// Most often made first.
    pub(crate) fn mistakes(&self) -> Vec<(Mistake, u64)> {
        let known =
            self.mistakes.iter().filter_map(|(name, &times)| Some((Mistake::named(name)?, times)));
        known.sorted_by_key(|&(_, times)| std::cmp::Reverse(times)).collect()
    }

    pub(crate) fn syllabus(&self) -> Syllabus {
        Syllabus::named(&self.course).unwrap_or_default()
    }

    /// A topic for the default mix. Those missed lately come up most, and every one can come up.
    pub(crate) fn next_topic(&self, random: &mut Random) -> Topic {
        let tickets = |topic: Topic| {
            let recent = self.topics.get(topic.name()).map_or(&[][..], |tally| &tally.recent);
            let wrong = recent.iter().filter(|&&right| !right).count();
            // An untried topic counts as half known.
            vec![topic; 1 + 10 * (wrong + 1) / (recent.len() + 2)]
        };
        random.pick(&self.syllabus().mix().into_iter().flat_map(tickets).collect_vec())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn id(topic: &str, seed: u64) -> QuestionId {
        QuestionId { topic: Topic::named(topic).unwrap(), level: Level::Easy, seed }
    }

    fn answered(id: QuestionId, is_right: bool) -> Change {
        if is_right { Change::Right(id) } else { Change::Missed(Missed { id, mistake: None }) }
    }

    #[test]
    fn a_missed_question_waits_until_it_is_answered_rightly() {
        let mut progress = Progress::default();
        for (seed, right) in [(1, false), (2, false), (1, false), (2, true)] {
            progress.apply(&answered(id("heap", seed), right));
        }
        assert_eq!(progress.missed(), [Missed { id: id("heap", 1), mistake: None }]);
    }

    #[test]
    fn the_mix_leans_to_weak_topics_and_leaves_variants_out_until_asked() {
        let mut progress = Progress::default();
        for seed in 0..10 {
            progress.apply(&answered(id("heap", seed), false));
            progress.apply(&answered(id("saving", seed), true));
        }
        let draw = |progress: &Progress| {
            let mut random = Random::new(1, "test");
            (0..1000).map(|_| progress.next_topic(&mut random).name()).counts()
        };
        let drawn = draw(&progress);
        assert!(drawn["heap"] > 4 * drawn["saving"] && !drawn.contains_key("n-ary"));
        progress.apply(&Change::Chose(Syllabus::Everything));
        let drawn = draw(&progress);
        let variants = "n-ary blocks canonical adaptive fano-or-huffman least-variance";
        assert!(variants.split(' ').chain(["is-prefix"]).all(|name| drawn.contains_key(name)));
        assert!(!drawn.contains_key("shannon-fano") && !drawn.contains_key("variance"));
    }
}
