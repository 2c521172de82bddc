//! Which questions a paper or a retry asks.

use super::*;

#[test]
fn a_paper_covers_every_topic_before_it_repeats_one() {
    let paper = Paper { seed: 7, ..Paper::default() };
    assert!(paper.ids().take(CORE).map(|id| id.topic).all(Topic::is_core));
    assert!(paper.ids().take(CORE).map(|id| id.topic.name()).all_unique());
}

fn is_in_a_mix(topic: &Topic) -> bool {
    Course::all().any(|course| course.topics().contains(topic))
}

#[test]
fn a_course_sets_two_long_questions_and_short_ones_that_no_wrong_method_gets_right() {
    for (course, level) in Course::all().cartesian_product(Level::all()) {
        let paper = Paper { seed: 7, level, course: Some(course), ..Paper::default() };
        let exam = paper.ids().take(paper.exam_length()).collect_vec();
        assert_eq!(exam.iter().filter(|id| id.question().parts.len() > 1).count(), 2);
        assert!(exam.iter().map(|id| id.topic.name()).all_unique());
        for id in exam.into_iter().filter(|id| level != Level::Easy && is_in_a_mix(&id.topic)) {
            assert_eq!(id.question().lucky_methods(), 0, "{} {id:?}", id.topic.name());
        }
    }
    let unset = Topic::all().filter(|topic| !is_in_a_mix(topic)).map(Topic::name);
    let unset = unset.filter(|name| !name.starts_with("long-")).collect_vec();
    assert_eq!(
        unset,
        [
            "variance",
            "shannon-fano",
            "merge-comparisons",
            "m-ary-count",
            "tree-from-code",
            "tie-variances"
        ]
    );
}

#[test]
fn a_retry_has_other_numbers_on_which_chaining_on_gives_another_total() {
    let missed = QuestionId { topic: topic("total-bits"), level: Level::Easy, seed: 1 };
    let mut random = Random::new(1, "test");
    for _ in 0..20 {
        let question = missed.afresh(Some(Mistake::Chained), &mut random).question();
        assert_ne!(question.table, missed.question().table);
        let weights = question.source.clone().unwrap().alphabet.weights.into_iter().sorted();
        let weights = weights.collect_vec();
        let chained: u128 = (2..=weights.len()).map(|n| weights[..n].iter().sum::<u128>()).sum();
        let fault = question.mark(&[], &chained.to_string()).unwrap_err();
        assert_eq!(fault.mistake(), Some(Mistake::Chained));
    }
}

#[test]
fn a_stored_paper_keeps_its_course_and_an_old_one_has_none() {
    let paper = Paper { seed: 7, course: Some(Course::School), ..Paper::default() };
    let read = |json: &str| Paper::from(&serde_json::from_str::<StoredPaper>(json).unwrap());
    assert_eq!(read(&serde_json::to_string(&StoredPaper::from(&paper)).unwrap()), paper);
    let old = read(r#"{"seed": 7, "level": "medium", "topics": []}"#);
    assert_eq!(old, Paper { course: None, ..paper });
}

#[test]
fn a_statement_is_retried_by_another_on_its_subject() {
    let missed = |seed| QuestionId { topic: topic("properties"), level: Level::Medium, seed };
    let about_entropy = |id: &QuestionId| id.question().prompt.contains("entropy");
    let missed = (0..).map(missed).find(about_entropy).unwrap();
    for seed in 0..5 {
        let prompt = missed.afresh(None, &mut Random::new(seed, "retry")).question().prompt;
        assert!(prompt.contains("entropy") || prompt.contains("log2(1/p)"), "{prompt}");
        assert_ne!(prompt, missed.question().prompt);
    }
}
