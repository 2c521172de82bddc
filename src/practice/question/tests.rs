use super::*;
use crate::huffman::oracle::cheapest_cost;
use crate::practice::Fault;

/// A plausible answer that cannot be right.
fn perturbed(topic: &str, question: &Question) -> String {
    let answer = &question.answer;
    let figure = || answer.split(' ').next().unwrap().trim_end_matches('%').parse::<f64>().unwrap();
    match topic {
        "is-prefix" | "could-be-huffman" => if answer == "yes" { "no" } else { "yes" }.into(),
        "code-table" | "canonical" | "encode" | "adaptive" => format!("{answer}0"),
        "decode" => answer[1..].into(),
        "heap" => answer.split(' ').rev().join(" "),
        "find-the-error" => (figure() as usize % question.lines.len() + 1).to_string(),
        "code-length" => question.source.as_ref().unwrap().len().to_string(),
        "entropy" => format!("{:.3} {}", figure() + 0.03, answer.split(' ').next_back().unwrap()),
        "average-length" | "variance" | "blocks" => format!("{:.3}", figure() + 0.03),
        "saving" => format!("{:.1}%", figure() + 0.2),
        _ => (figure() + 1.0).to_string(),
    }
}

#[test]
fn over_a_thousand_seeds_a_topic_the_model_answer_is_accepted_and_a_perturbed_one_is_not() {
    for topic in Topic::all() {
        for (seed, level) in (0..1000).zip(Level::all().cycle()) {
            let question = QuestionId { topic, level, seed }.question();
            let context = format!("{} {seed}: {}", topic.name(), question.answer);
            assert!(question.mark(&question.answer).is_ok(), "{context}");
            assert!(
                matches!(question.mark(&perturbed(topic.name(), &question)), Err(Fault::Wrong(_))),
                "{context}"
            );
        }
    }
}

#[test]
fn model_totals_equal_the_brute_force_optimum() {
    for seed in 0..40 {
        for (name, arity) in [("total-bits", 2), ("n-ary", 3)] {
            let question =
                QuestionId { topic: Topic::named(name).unwrap(), level: Level::Medium, seed }
                    .question();
            assert_eq!(
                question.answer.parse().ok(),
                cheapest_cost(&question.source.unwrap().alphabet.weights, arity, usize::MAX)
            );
        }
    }
}

#[test]
fn a_paper_covers_every_topic_before_it_repeats_one() {
    let paper = Paper { seed: 7, level: Level::Medium, topics: Vec::new() };
    assert!(paper.ids().take(CORE).map(|id| id.topic).all(Topic::is_core));
    assert!(paper.ids().take(CORE).map(|id| id.topic.name()).all_unique());
}
