//! Exam questions, generated without end from a seed.
//!
//! Each topic is one function that makes a [`Question`]: what is asked, a model answer, the
//! working, and the marker for it. Where ties could change the answer, the question states the
//! rule or the marker accepts every answer that can be reached.

mod codes;
mod numbers;
mod structure;
mod variants;
mod working;

use itertools::Itertools;

use super::{Dice, Level, Marking};
use crate::huffman::Choice;
use crate::input::Source;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) struct Topic(usize);

type Generator = fn(&mut Dice, Level) -> Question;

/// A name is stored in progress files and seeds its questions, so it never changes. New topics go
/// at the end: the first [`CORE`] make up a paper, and their order is part of what a seed means.
const TOPICS: [(&str, &str, Generator); 19] = [
    ("total-bits", "the size of a message: weighted path length", numbers::total_bits),
    ("average-length", "bits per symbol", numbers::average_length),
    ("saving", "the saving against a fixed-length code", numbers::saving),
    ("code-table", "build a whole code", codes::code_table),
    ("encode", "from symbols to bits", codes::encode),
    ("decode", "from bits to symbols", codes::decode),
    ("code-length", "the length of one code word", numbers::code_length),
    ("is-prefix", "is this a prefix code?", codes::is_prefix),
    ("could-be-huffman", "could this be a Huffman code?", codes::could_be_huffman),
    ("node-count", "leaves, inner nodes and merges", structure::node_count),
    ("entropy", "entropy and efficiency", numbers::entropy),
    ("heap", "the array after an insert or extract", structure::heap),
    ("find-the-error", "spot the slip in a worked solution", structure::find_the_error),
    ("n-ary", "ternary and wider trees, with dummies", variants::n_ary),
    ("blocks", "coding several symbols at a time", variants::blocks),
    ("variance", "the code of least variance", variants::variance),
    ("canonical", "code words from lengths", variants::canonical),
    ("shannon-fano", "splitting from the top", variants::shannon_fano),
    ("adaptive", "FGK, symbol by symbol", variants::adaptive),
];
const CORE: usize = 13;

impl Choice for Topic {
    const ALL: &[(Self, &str)] = &{
        let mut all = [(Self(0), ""); TOPICS.len()];
        let mut index = 0;
        while index < all.len() {
            all[index] = (Self(index), TOPICS[index].0);
            index += 1;
        }
        all
    };
}

impl Topic {
    pub(crate) fn about(self) -> &'static str {
        TOPICS[self.0].1
    }

    pub(crate) fn is_core(self) -> bool {
        self.0 < CORE
    }
}

/// All that it takes to make a question again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct QuestionId {
    pub(crate) topic: Topic,
    pub(crate) level: Level,
    pub(crate) seed: u64,
}

impl QuestionId {
    pub(crate) fn question(self) -> Question {
        TOPICS[self.topic.0].2(&mut Dice::new(self.seed, self.topic.name()), self.level)
    }
}

/// An endless run of questions. An exam and a worksheet with the same seed both begin it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Paper {
    pub(crate) seed: u64,
    pub(crate) level: Level,
    /// None means the core topics.
    pub(crate) topics: Vec<Topic>,
}

impl Paper {
    pub(crate) const USUAL_LENGTH: usize = 10;

    /// Every topic comes up once before any comes up again.
    pub(crate) fn ids(&self) -> impl Iterator<Item = QuestionId> + use<> {
        let chosen = |topic: &Topic| {
            if self.topics.is_empty() { topic.is_core() } else { self.topics.contains(topic) }
        };
        let (topics, level, mut dice) =
            (Topic::all().filter(chosen).collect_vec(), self.level, Dice::new(self.seed, "paper"));
        let round = move || {
            dice.shuffled(topics.clone())
                .into_iter()
                .map(|topic| QuestionId { topic, level, seed: dice.seed() })
                .collect_vec()
        };
        std::iter::repeat_with(round).flatten()
    }
}

type Marker = Box<dyn Fn(&str) -> Marking>;

pub(crate) struct Question {
    pub(crate) prompt: String,
    /// A table that runs across the page, with a label at the start of each row.
    pub(crate) table: Vec<Vec<String>>,
    /// Numbered lines that the question is about.
    pub(crate) lines: Vec<String>,
    /// The weights that it is about, if any.
    pub(crate) source: Option<Source>,
    /// How to type an answer.
    pub(crate) form: &'static str,
    pub(crate) answer: String,
    pub(crate) working: Vec<String>,
    marker: Marker,
}

impl Question {
    fn new(
        prompt: impl Into<String>,
        form: &'static str,
        answer: impl ToString,
        working: Vec<String>,
        marker: impl Fn(&str) -> Marking + 'static,
    ) -> Self {
        Self {
            prompt: prompt.into(),
            table: Vec::new(),
            lines: Vec::new(),
            source: None,
            form,
            answer: answer.to_string(),
            working,
            marker: Box::new(marker),
        }
    }

    /// Shows a table of weights.
    fn about(self, source: &Source) -> Self {
        let label = if source.alphabet.scale.is_counts() { "Count" } else { "Probability" };
        Self {
            source: Some(source.clone()),
            ..self.showing(
                source,
                label,
                source.alphabet.weights.iter().map(|&weight| source.show(weight)),
            )
        }
    }

    /// Adds a row with one value for each symbol.
    fn showing(
        mut self,
        source: &Source,
        label: &str,
        values: impl IntoIterator<Item = impl ToString>,
    ) -> Self {
        if self.table.is_empty() {
            self.table.push(
                ["Symbol".into()]
                    .into_iter()
                    .chain((0..source.len()).map(|id| source.name(id)))
                    .collect(),
            );
        }
        self.table.push(
            [label.into()]
                .into_iter()
                .chain(values.into_iter().map(|value| value.to_string()))
                .collect(),
        );
        self
    }

    pub(crate) fn mark(&self, typed: &str) -> Marking {
        (self.marker)(typed)
    }

    /// The table and the lines as plain text.
    pub(crate) fn exhibit(&self) -> Vec<String> {
        crate::text::columns(&self.table)
            .into_iter()
            .chain((!self.lines.is_empty()).then(String::new))
            .chain(self.lines.iter().cloned())
            .collect()
    }
}

#[cfg(test)]
mod tests;
