//! What a student has done so far. These types are the stored format: see docs/files.md.

mod last_input;
mod migration;
pub(super) mod store;
pub(super) mod syllabus;

use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;
use serde::{Deserialize, Serialize};

pub(crate) use self::last_input::LastInput;
use super::questions::{Course, Paper, QuestionId, Topic};
use super::scratch::Jotting;
use super::trace::{LogEntry, Setup, steps_done};
use super::{Level, Mistake, Syllabus};
use crate::huffman::Choice;

/// The steps of hand traces are tallied as a topic of their own.
pub(crate) const HAND_TRACE: &str = "hand-trace";
/// An unaided trace with no mistakes is recorded under this name.
pub(crate) const UNAIDED_TRACE: &str = "unaided-trace";
/// The name of the mock exam in the order of practice.
pub(crate) const MOCK_EXAM: &str = "mock-exam";
/// How many of a topic's latest results are kept.
const RECENT: usize = 10;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Progress {
    pub(crate) topics: BTreeMap<String, Tally>,
    mistakes: BTreeMap<String, u64>,
    missed: Vec<StoredQuestion>,
    pub(crate) missed_traces: Vec<Setup>,
    /// Oldest first.
    unfinished: Vec<Unfinished>,
    /// The name of a [`Syllabus`]. Empty until the student has chosen one.
    course: String,
    /// How many trees were built and read with no mistake.
    pub(crate) clean_traces: u64,
    /// The topics whose worked example has been seen.
    #[serde(default)]
    pub(crate) examples_seen: BTreeSet<String>,
    /// What only has to be done once: the lessons, and the unaided trace.
    #[serde(default)]
    pub(crate) completed: BTreeSet<String>,
    /// Each name once, the most recently practised last. An order needs no clock.
    #[serde(default)]
    practised: Vec<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) last_input: Option<LastInput>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Tally {
    pub(crate) asked: u64,
    pub(crate) right: u64,
    /// The last few results, oldest first.
    pub(crate) recent: Vec<bool>,
}

impl Tally {
    /// How many of the latest answers in a row were right.
    pub(crate) fn streak(&self) -> usize {
        self.recent.iter().rev().take_while(|&&right| right).count()
    }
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
    /// A whole trace was done, with or without mistakes.
    Traced(Setup, bool),
    /// A missed trace, and the fresh one that waits in its place.
    Replaced(Box<[Setup; 2]>),
    Chose(Syllabus),
    SawExample(&'static str),
    Completed(&'static str),
    SatExam,
    Opened(LastInput),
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
                if !flawless {
                    self.missed_traces.push(setup.clone());
                } else if setup.is_whole() {
                    // It has every step that an earlier trace went wrong in.
                    self.missed_traces.clear();
                    self.clean_traces = self.clean_traces.saturating_add(1);
                }
            }
            Change::Replaced(setups) => {
                let [missed, fresh] = &**setups;
                self.missed_traces.retain(|other| other != missed);
                self.missed_traces.push(fresh.clone());
            }
            Change::Chose(syllabus) => self.course = syllabus.name().into(),
            Change::SawExample(name) => drop(self.examples_seen.insert(name.to_string())),
            Change::Completed(name) => {
                self.completed.insert(name.to_string());
                self.practise(name);
            }
            Change::SatExam => self.practise(MOCK_EXAM),
            Change::Opened(input) => self.last_input = Some(input.clone()),
        }
    }

    fn practise(&mut self, name: &str) {
        self.practised.retain(|other| other != name);
        self.practised.push(name.into());
    }

    /// How many other things have been practised since `name`. `None` if that is not recorded.
    pub(crate) fn practised_since(&self, name: &str) -> Option<usize> {
        self.practised.iter().rev().position(|other| other == name)
    }

    fn tally(&mut self, topic: &str, right: bool) {
        self.practise(topic);
        let tally = self.topics.entry(topic.into()).or_default();
        (tally.asked, tally.right) =
            (tally.asked.saturating_add(1), tally.right.saturating_add(right.into()));
        tally.recent.push(right);
        tally.recent.drain(..tally.recent.len().saturating_sub(RECENT));
    }

    /// The questions on `topic` that wait to be asked again, oldest first.
    pub(crate) fn missed(&self, topic: Topic) -> Vec<Missed> {
        let missed = |stored: &StoredQuestion| {
            let mistake = stored.mistake.as_deref().and_then(Mistake::named);
            Some(Missed { id: stored.id()?, mistake })
        };
        self.missed.iter().filter_map(missed).filter(|missed| missed.id.topic == topic).collect()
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

    /// `None` until the student has chosen.
    pub(crate) fn syllabus(&self) -> Option<Syllabus> {
        Syllabus::named(&self.course)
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
        assert_eq!(
            progress.missed(id("heap", 1).topic),
            [Missed { id: id("heap", 1), mistake: None }]
        );
    }
}
