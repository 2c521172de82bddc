//! A student's course: what it teaches and in which order, and what to do next.
//!
//! A *unit* is one row of the course: a lesson, a hand trace, or a topic of questions.

mod methods;
mod next;
mod outline;
mod standing;

pub(crate) use self::next::{Next, Reason};
pub(crate) use self::outline::SECTIONS;
pub(crate) use self::standing::Standing;
use super::walkthrough::Idea;
use crate::huffman::Choice;
use crate::practice::questions::Topic;
use crate::practice::{Level, Syllabus};

pub(crate) struct Section {
    pub(crate) title: &'static str,
    pub(crate) units: &'static [Unit],
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Unit {
    /// Progress is stored under it, so it never changes. For a topic, it is the topic's name.
    pub(crate) name: &'static str,
    pub(crate) kind: UnitKind,
    pub(crate) title: &'static str,
    /// The first page of its worked example, one step to a line. A lesson has none.
    pub(crate) method: &'static [&'static str],
    pub(super) example_level: Level,
    /// Whether its example shows each node being taken, and not only each merge.
    pub(super) shows_every_step: bool,
    /// The courses that teach it although their exam does not ask about it.
    taught_in: &'static [Syllabus],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum UnitKind {
    Lesson(Idea),
    Trace,
    UnaidedTrace,
    Questions,
    QuestionsInParts,
}

impl Unit {
    /// In teaching order.
    pub(crate) fn all() -> impl Iterator<Item = &'static Self> {
        SECTIONS.iter().flat_map(|section| section.units)
    }

    pub(crate) fn of_course(syllabus: Syllabus) -> impl Iterator<Item = &'static Self> {
        Self::all().filter(move |unit| unit.is_in(syllabus))
    }

    pub(crate) fn of_topic(topic: Topic) -> Option<&'static Self> {
        Self::all().find(|unit| unit.name == topic.name())
    }

    pub(crate) fn of_lesson(idea: Idea) -> Option<&'static Self> {
        Self::all().find(|unit| unit.kind == UnitKind::Lesson(idea))
    }

    pub(crate) fn topic(&self) -> Option<Topic> {
        Topic::named(self.name)
    }

    pub(crate) fn is_in(&self, syllabus: Syllabus) -> bool {
        syllabus == Syllabus::Everything
            || self.taught_in.contains(&syllabus)
            || self.topic().is_some_and(|topic| syllabus.examines(topic))
    }
}
