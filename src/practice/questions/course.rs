//! What each kind of course examines.

use super::Topic;
use crate::huffman::Choice;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Course {
    School,
    Algorithms,
    InformationTheory,
}

/// These names are stored in progress files, so they never change.
impl Choice for Course {
    const ALL: &[(Self, &str)] = &[
        (Self::School, "school"),
        (Self::Algorithms, "algorithms"),
        (Self::InformationTheory, "information-theory"),
    ];
}

fn named(names: &str) -> Vec<Topic> {
    names.split_whitespace().filter_map(Topic::named).collect()
}

impl Course {
    /// The course's mix: its topics of one part. Their order is part of what a seed means.
    pub(crate) fn topics(self) -> Vec<Topic> {
        named(match self {
            Self::School => "read-tree bits-saved encode decode total-bits code-table saving",
            Self::Algorithms => {
                "total-bits code-table code-length heap build-heap tree-string merge-pattern \
                 properties is-optimal complete-code could-be-huffman node-count find-the-error"
            }
            Self::InformationTheory => {
                "average-length entropy redundancy n-ary blocks least-variance fano-or-huffman \
                 uniquely-decodable is-prefix could-be-huffman canonical adaptive"
            }
        })
    }

    /// Its questions in several parts.
    pub(crate) fn long_topics(self) -> Vec<Topic> {
        named(match self {
            Self::School => "long-tree long-message",
            Self::Algorithms => "long-build long-heap",
            Self::InformationTheory => "long-columns long-blocks",
        })
    }
}
