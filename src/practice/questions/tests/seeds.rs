//! What a seed gives must never change: classes share seeds, and progress files store them.
//!
//! `tests/data/seeds.txt` has one checksum for each topic, paper and trace at each level. It covers
//! the numbers and answers of many seeds, but not the wording. A new topic adds lines to that file.
//! No line that is there may change.

use itertools::Itertools;

use super::{Course, Paper, QuestionId, Topic};
use crate::huffman::Choice;
use crate::input::Source;
use crate::practice::Level;

const SEEDS_OF_A_TOPIC: u64 = 40;
const SEEDS_OF_A_PAPER: u64 = 8;
/// As many as a course's exam has.
const QUESTIONS_OF_A_PAPER: usize = 6;

fn weights(source: &Source) -> String {
    source.entries()
}

fn numbers_and_answers(id: QuestionId) -> String {
    let question = id.question();
    // The first row and the first column hold the labels.
    let table = question.table.iter().skip(1).flat_map(|row| &row[1..]).join(" ");
    let source = question.source.as_ref().map(weights);
    let tree = question.tree.as_ref().map(|diagram| diagram.tree.codes().iter().join(" "));
    let answers = question.parts.iter().map(|part| (&part.answer, part.marks)).collect_vec();
    format!("{table} {source:?} {tree:?} {answers:?} {}", question.variety)
}

fn questions_of(paper: &Paper) -> String {
    let ids = paper.ids().take(QUESTIONS_OF_A_PAPER);
    ids.map(|id| format!("{} {}", id.topic.name(), id.seed)).join(" ")
}

fn trace_problem(level: Level, seed: u64) -> String {
    let source = level.problem(seed);
    let text = source.text.as_ref().map(|text| source.show_message(text.iter()));
    format!("{} {text:?}", weights(&source))
}

/// Compares what `describe` gives for the first few seeds with the record called `name`.
fn assert_as_recorded(name: &str, seeds: u64, describe: impl Fn(Level, u64) -> String) {
    let checksums = Level::all().map(|level| {
        let all = (0..seeds).map(|seed| describe(level, seed)).join("\n");
        format!("{:08x}", crc32fast::hash(all.as_bytes()))
    });
    let line = format!("{name}: {}", checksums.format(" "));
    let record = include_str!("../../../../tests/data/seeds.txt");
    assert!(record.lines().any(|recorded| recorded == line), "not as recorded: {line}");
}

#[test]
fn a_seed_gives_the_same_question_on_each_topic() {
    for topic in Topic::all() {
        assert_as_recorded(&format!("topic {}", topic.name()), SEEDS_OF_A_TOPIC, |level, seed| {
            numbers_and_answers(QuestionId { topic, level, seed })
        });
    }
}

#[test]
fn a_seed_gives_the_same_paper_for_each_course() {
    for course in Course::all().map(Some).chain([None]) {
        let name = format!("paper {}", course.map_or("core", Course::name));
        assert_as_recorded(&name, SEEDS_OF_A_PAPER, |level, seed| {
            questions_of(&Paper { seed, level, course, topics: Vec::new() })
        });
    }
}

#[test]
fn a_seed_gives_the_same_paper_on_named_topics() {
    let topics = ["entropy", "adaptive", "long-heap", "heap"].map(Topic::named);
    assert_as_recorded("paper of named topics", SEEDS_OF_A_PAPER, |level, seed| {
        let topics = topics.into_iter().flatten().collect();
        questions_of(&Paper { seed, level, course: None, topics })
    });
}

#[test]
fn a_seed_gives_the_same_hand_trace() {
    assert_as_recorded("trace", SEEDS_OF_A_TOPIC, trace_problem);
}
