//! What holds for every topic, and worked examples of single topics.

mod answers;
mod follow_through;
mod papers;
mod rounding;
mod seeds;

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::topic::CORE;
use super::*;
use crate::huffman::oracle::{cheapest_cost, every_table, seeded, weights};
use crate::huffman::{Choice, Code};
use crate::input::{Origin, Reading};
use crate::practice::progress::StoredPaper;
use crate::practice::{Level, Mistake, Random};
use crate::solution::Solution;
use crate::tree_layout::{View, fit_whole};

/// How many topics the first release had. On some of them, one answer is often right.
const OLDEST: usize = 19;

fn topic(name: &str) -> Topic {
    Topic::named(name).unwrap()
}

/// What `practice --topic NAME --level LEVEL --seed SEED` asks first.
fn first(name: &str, level: Level, seed: u64) -> Question {
    Paper { seed, level, topics: vec![topic(name)], course: None }.ids().next().unwrap().question()
}

fn many(topic: Topic, seeds: u64) -> impl Iterator<Item = (QuestionId, Question)> {
    let ids = (0..seeds).zip(Level::all().cycle());
    ids.map(move |(seed, level)| QuestionId { topic, level, seed }).map(|id| (id, id.question()))
}

/// A plausible answer that cannot be right.
fn perturbed(topic: &str, question: &Question, part: &Part) -> String {
    let answer = &part.answer;
    let (first, rest) = answer.split_once([' ', ',']).unwrap_or((answer, ""));
    let figure = || first.trim_end_matches('%').parse::<f64>().unwrap();
    match (topic, part.form) {
        _ if part.is_either_or() => {
            if ["yes", "true"].contains(&first) { "no" } else { "yes" }.into()
        }
        (_, AnswerForm::Bits | AnswerForm::CodeWords { .. }) => format!("{answer}0"),
        (_, AnswerForm::Symbols) => answer[1..].into(),
        (_, AnswerForm::TreeString) => format!("1{answer}"),
        (_, AnswerForm::Heap | AnswerForm::Leaves | AnswerForm::Probabilities) => {
            answer.split(' ').rev().join(" ")
        }
        // Rounding on the way can move a figure a little. rounding.rs has the nearer cases.
        (_, AnswerForm::Percentage) => format!("{:.1}%", figure() + 4.0),
        ("find-the-error", _) => (figure() as usize % question.lines.len() + 1).to_string(),
        ("code-length", _) => question.source.as_ref().unwrap().len().to_string(),
        ("variance" | "tie-variances", _) => format!("{:.3}", figure() + 0.7),
        _ if first.contains('.') => format!("{:.3} {}", figure() + 0.25, rest.replace("bits", "")),
        _ => format!("{} {rest}", figure() + 1.0),
    }
}

fn assert_marked_rightly(topic: Topic, id: QuestionId, question: &Question) {
    let mut earlier = Vec::new();
    for part in &question.parts {
        let wrong = perturbed(topic.name(), question, part);
        let marked = [&part.answer, &wrong].map(|typed| question.mark(&earlier, typed));
        assert!(
            matches!(marked, [Ok(_), Err(Fault::Wrong(_))]),
            "{} {id:?}: {} and {wrong}: {marked:?}",
            topic.name(),
            part.answer
        );
        earlier.push(&part.answer);
    }
}

fn assert_no_guess_scores_well(topic: Topic, questions: &[&Question]) {
    let counts = questions.iter().map(|question| &question.parts[0].answer).counts();
    let commonest = counts.into_iter().sorted_by_key(|&(answer, times)| (times, answer)).rev();
    let most = if questions[0].parts[0].is_either_or() { 60 } else { 30 };
    for (guess, _) in commonest.take(4) {
        let score =
            questions.iter().filter(|question| question.parts[0].accepts(&[], guess)).count();
        assert!(
            100 * score <= most * questions.len(),
            "{guess} scores {score} on {}",
            topic.name()
        );
    }
}

#[test]
fn over_a_thousand_seeds_a_model_answer_is_right_a_perturbed_one_wrong_and_no_guess_scores_well() {
    for (place, topic) in Topic::all().enumerate() {
        let is_in_parts = topic.question(Level::Easy, 0).parts.len() > 1;
        let mut questions = Vec::new();
        for (id, question) in many(topic, if is_in_parts { 90 } else { 1000 }) {
            assert_marked_rightly(topic, id, &question);
            questions.push(question);
        }
        for level in (0..Level::ALL.len()).filter(|_| place >= OLDEST && !is_in_parts) {
            let of_level = questions.iter().skip(level).step_by(Level::ALL.len());
            assert_no_guess_scores_well(topic, &of_level.collect_vec());
        }
    }
}

#[test]
fn model_totals_equal_the_brute_force_optimum() {
    for (name, arity) in [("total-bits", 2), ("n-ary", 3), ("merge-pattern", 2)] {
        for question in (0..40).map(|seed| first(name, Level::Medium, seed)) {
            let weights = &question.source.as_ref().unwrap().alphabet.weights;
            assert_eq!(question.answer().parse().ok(), cheapest_cost(weights, arity, usize::MAX));
        }
    }
}

#[test]
fn a_tree_in_a_question_fits_a_small_screen_and_every_part_has_hints() {
    for (id, question) in Topic::all().flat_map(|topic| many(topic, 30)) {
        if let Some(diagram) = &question.tree {
            let view = View::of(diagram.tree.root());
            assert!(fit_whole(&diagram.figure(), &view, 76, 10).is_some(), "{id:?}");
            assert!(question.exhibit().is_empty(), "{id:?}");
        }
        assert!(
            question.exhibit().iter().all(|line| crate::support::text::width(line) <= 76),
            "{id:?}"
        );
        assert!(question.parts.iter().all(|part| part.hints.len() == 2), "{id:?}");
    }
}

#[test]
fn each_illustration_can_be_shown_and_ends_with_the_model_answer() {
    for (id, question) in Topic::all().flat_map(|topic| many(topic, 6)) {
        for part in &question.parts {
            for illustration in &part.illustrations {
                match illustration {
                    Illustration::Walkthrough { source, recipe, .. } => {
                        let source = source.clone().map(Into::into);
                        let solution = Solution::new(source, recipe, &Reading::default());
                        assert!(solution.is_ok(), "{id:?}");
                    }
                    Illustration::Heap(steps) => {
                        assert_eq!(steps.last().unwrap().array.iter().join(" "), part.answer);
                    }
                    Illustration::Nodes { steps, .. } => {
                        let last = steps.last().unwrap().1.trim_end_matches('.');
                        let (_, string) = last.rsplit_once([' ', ':']).unwrap();
                        assert!(part.answer.contains(string) || question.prompt.contains(string));
                    }
                }
            }
        }
    }
}

fn table(weights: &str) -> Source {
    Origin::weights(weights).load_plain().unwrap()
}

#[test]
fn comparisons_are_one_fewer_than_moves_in_each_merge() {
    let question =
        counting::merging_files(&table("20 24 30 35 50"), counting::Counted::Comparisons);
    assert!(["358", "at most 358"].iter().all(|typed| question.mark(&[], typed).is_ok()));
    assert!(question.mark(&[], "362").unwrap_err().why().contains("number of moves"));
    assert!(matches!(question.mark(&[], "at least 358"), Err(Fault::Unreadable(_))));
}

#[test]
fn a_wide_tree_needs_dummies_to_fill_its_merges() {
    // 122 leaves are 1 more than 11 × 11.
    let question = counting::count_m_ary_nodes(120, 12);
    for typed in ["2 11", "2,11", "11 internal nodes and 2 dummies", "dummies = 2, merges = 121/11"]
    {
        assert!(question.mark(&[], typed).is_ok(), "{typed}");
    }
    assert_eq!(question.mark(&[], "0 11").unwrap_err().mistake(), Some(Mistake::ForgotDummies));
}

#[test]
fn symbols_go_on_the_leaves_in_the_order_of_their_code_words() {
    for (_, question) in many(topic("tree-from-code"), 9) {
        let entries = question.prompt.split([' ', '.']).filter_map(|word| word.split_once('='));
        let names = entries.sorted_by_key(|&(_, code)| code).map(|(name, _)| name).collect_vec();
        let numbered = (1..).zip(&names).map(|(leaf, name)| format!("leaf {leaf} = {name}"));
        for typed in [names.concat().to_lowercase(), numbered.collect_vec().iter().rev().join(", ")]
        {
            assert!(question.mark(&[], &typed).is_ok(), "{typed}");
        }
        let mirrored = question.mark(&[], &names.iter().rev().join(" "));
        assert_eq!(mirrored.unwrap_err().mistake(), Some(Mistake::SwappedBits));
    }
}

#[test]
fn two_tie_rules_give_one_average_and_two_variances() {
    let question = ties::compare_tie_rules(&table(".4 .2 .2 .1 .1"));
    assert_eq!(question.answer(), "(a) 2.2; (b) 0.16; (c) 1.36");
    let other_rule = question.mark(&["2.2"], "1.36").unwrap_err();
    assert_eq!(other_rule.mistake(), Some(Mistake::AgainstConvention));
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn all_the_code_lengths_are_those_that_brute_force_reaches(weights in weights(2..6)) {
        let lengths = |codes: &Vec<Code>| codes.iter().map(|code| code.len()).collect_vec();
        let reached: BTreeSet<_> = every_table(&weights, 2, true).iter().map(lengths).collect();
        prop_assert_eq!(working::all_lengths(&weights), reached);
    }
}

#[test]
fn the_working_of_adaptive_coding_says_what_each_update_does() {
    let mut questions = (0..).map(|seed| first("adaptive", Level::Easy, seed));
    let question = questions.find(|it| it.prompt.starts_with("Encode abb")).unwrap();
    let updates = question.parts[0].working.iter().skip(1).step_by(2).take(3).collect_vec();
    assert_eq!(
        updates,
        [
            "Update: NYT splits into NYT and a; a and the nodes above it gain 1. Now a=1 NYT=0.",
            "Update: NYT splits into NYT and b; b and the nodes above it gain 1. Now a=1 b=01 \
             NYT=00.",
            "Update: b swaps with a (both weigh 1); b and the nodes above it gain 1. Now a=01 b=1 \
             NYT=00.",
        ]
    );
}
