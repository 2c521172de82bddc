//! Which topics a student is asked about, when they name none.

use itertools::Itertools;

use crate::huffman::Choice;
use crate::practice::questions::{Course, Topic};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Syllabus {
    #[default]
    Core,
    Course(Course),
    /// The core topics, and those of every course.
    Everything,
}

/// These names are stored in progress files, so they never change.
impl Choice for Syllabus {
    const ALL: &[(Self, &str)] = &[
        (Self::Core, "core"),
        (Self::Course(Course::School), "school"),
        (Self::Course(Course::Algorithms), "algorithms"),
        (Self::Course(Course::InformationTheory), "information-theory"),
        (Self::Everything, "everything"),
    ];
}

impl Syllabus {
    pub(crate) fn course(self) -> Option<Course> {
        if let Self::Course(course) = self { Some(course) } else { None }
    }

    /// The topics that come up in the mix of questions.
    pub(crate) fn mix(self) -> Vec<Topic> {
        match self {
            Self::Core => Topic::all().filter(|topic| topic.is_core()).collect(),
            Self::Course(course) => course.topics(),
            Self::Everything => {
                Topic::all().filter(|it| it.is_core() || it.is_in_a_mix()).collect()
            }
        }
    }

    /// The mix, and the long questions of the course's exam.
    pub(crate) fn own_topics(self) -> Vec<Topic> {
        [self.mix(), self.course().map(Course::long_topics).unwrap_or_default()].concat()
    }

    /// Its own come first.
    pub(crate) fn all_topics(self) -> Vec<Topic> {
        let all = self.own_topics().into_iter().chain(Topic::all());
        all.unique_by(|topic| topic.name()).collect()
    }
}
