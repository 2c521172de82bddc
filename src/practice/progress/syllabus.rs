//! The course that a student has chosen.

use crate::huffman::Choice;
use crate::practice::questions::{Course, Topic};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Syllabus {
    /// What most courses share, for a student who is not sure.
    #[default]
    Core,
    Course(Course),
    /// Every topic, with the core exam.
    Everything,
}

/// These names are stored in progress files, so they never change.
impl Choice for Syllabus {
    const ALL: &[(Self, &str)] = &[
        (Self::Course(Course::School), "school"),
        (Self::Course(Course::Algorithms), "algorithms"),
        (Self::Course(Course::InformationTheory), "information-theory"),
        (Self::Core, "core"),
        (Self::Everything, "everything"),
    ];
}

impl Syllabus {
    pub(crate) fn course(self) -> Option<Course> {
        if let Self::Course(course) = self { Some(course) } else { None }
    }

    /// Whether its mock exam can ask about `topic`.
    pub(crate) fn examines(self, topic: Topic) -> bool {
        match self.course() {
            Some(course) => [course.topics(), course.long_topics()].concat().contains(&topic),
            None => topic.is_core(),
        }
    }

    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Course(Course::School) => "School or GCSE",
            Self::Course(Course::Algorithms) => "Algorithms and data structures",
            Self::Course(Course::InformationTheory) => "Information theory",
            Self::Core => "The basics",
            Self::Everything => "All topics",
        }
    }
}
