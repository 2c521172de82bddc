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

pub(super) fn topic(name: &str) -> Topic {
    Topic::named(name).unwrap()
}

/// What `practice --topic NAME --level LEVEL --seed SEED` asks first.
pub(super) fn first(name: &str, level: Level, seed: u64) -> Question {
    Paper { seed, level, topics: vec![topic(name)], course: None }.ids().next().unwrap().question()
}

/// Each answer must be right for the first medium question of its topic, with seed 1.
#[track_caller]
fn assert_all_right(answers: &[(&str, &str)]) {
    for (name, typed) in answers {
        let marking = first(name, Level::Medium, 1).mark(&[], typed);
        assert!(marking.is_ok(), "{typed}: {marking:?}");
    }
}

pub(super) fn many(topic: Topic, seeds: u64) -> impl Iterator<Item = (QuestionId, Question)> {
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
        // Rounding on the way can move a figure a little. rounding_tests.rs has the nearer cases.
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
fn right_answers_are_right_however_they_are_set_out() {
    assert_all_right(&[
        ("encode", "B=0100 A=011 E=11 C=10 F=00 D=0101"),
        ("entropy", "efficiency 99%, entropy 2.48"),
        ("entropy", "99% 2.48"),
        ("entropy", "L = 2.51, H = 2.48, efficiency = 99%"),
        ("entropy", "H(X)=2.48 eff=99% L=2.51"),
        ("entropy", "H = 2.48, efficiency = H / L = 99%"),
        ("entropy", "2.48 entropy, 99% efficiency"),
        ("code-table", "code: A=111 B=110 C=00 D=01 E=10"),
        ("entropy", "H = 2.48 bits; eff = 2.48/2.5"),
        ("total-bits", "91 = 5+10+15+23+38"),
        ("total-bits", "3×(5+1+4+5) + 2×23"),
        ("decode", "message = ACBEB"),
        ("decode", "The message is ACBEB"),
    ]);
    assert!(first("saving", Level::Easy, 6).mark(&[], "77.6%").is_ok());
    assert!(first("entropy", Level::Medium, 1).mark(&[], "entropy 99%, efficiency 2.48").is_err());
}

#[test]
fn a_code_may_be_typed_in_small_letters_and_its_space_in_any_way() {
    let question = first("long-message", Level::Hard, 1);
    let model = &question.parts[0].answer;
    assert!(model.contains('␣'));
    for space in ["_", "space", "' '"] {
        for typed in [model.clone(), model.to_lowercase(), model.replace(' ', ", ")] {
            let typed = typed.replace('␣', space);
            assert!(question.mark(&[], &typed).is_ok(), "{typed}");
        }
    }
}

#[test]
fn a_code_word_under_another_symbols_name_is_not_accepted() {
    let mut questions = (0..).map(|seed| first("long-tree", Level::Easy, seed));
    let question = questions.find(|it| it.prompt.contains("BANANAS")).unwrap();
    let part = &question.parts[0];
    let asked = part.prompt.chars().rev().nth(1).unwrap();
    assert!(question.mark(&[], &format!("{asked}={}", part.answer)).is_ok());
    assert!(question.mark(&[], &format!("A={}", part.answer)).is_err());
}

#[test]
fn every_part_is_marked_whatever_was_typed_before_it() {
    let junk =
        ["", "0", "7", "A=0", "1 1", "99999999999999999999", "0 0 0 0 0", "0 1 00 01 1 0", "é→("];
    for topic in Course::all().flat_map(Course::long_topics) {
        let question = topic.question(Level::Medium, 1);
        for ((index, part), before) in question.parts.iter().enumerate().cartesian_product(junk) {
            let earlier = vec![before; index];
            assert!(question.mark(&earlier, &part.answer).is_ok(), "{}", part.prompt);
            assert!(question.mark(&earlier, "é→(").is_err(), "{}", part.prompt);
        }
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
fn a_wrong_total_or_heap_is_traced_to_its_cause() {
    let question = first("total-bits", Level::Medium, 1);
    for (typed, cause) in
        [("94", "lightest"), ("304", "8 bits"), ("53", "root"), ("91 bytes", "unit")]
    {
        let fault = question.mark(&[], typed).unwrap_err();
        assert!(matches!(fault, Fault::Wrong(_)) && fault.why().contains(cause), "{fault:?}");
    }
    let unsifted = crate::practice::mark::mark_heap(&[2, 3, 9, 7], &[3, 7, 9, 2]).unwrap_err();
    assert!(unsifted.why().contains("7 is the parent of 2"));
}

#[test]
fn an_error_is_carried_forward_and_costs_only_its_own_part() {
    let is_banana = |question: &Question| question.prompt.contains("\"BANANAS\"");
    let mut questions = (0..).map(|seed| first("long-message", Level::Easy, seed));
    let question = questions.find(is_banana).unwrap();
    // A prefix code, but not Huffman's, which takes 13 bits: 1×1 + 3×2 + 2×3 + 1×3 = 16.
    let code = "B=0 A=10 N=110 S=111";
    let word = question.parts[1].prompt.split(' ').nth(1).unwrap();
    let bits = word.replace('B', "0").replace('A', "10").replace('N', "110").replace('S', "111");
    let answers = [code, &bits, "16", "56", "71.4%"];
    let marked = (0..5).map(|part| question.mark(&answers[..part], answers[part]).is_ok());
    assert_eq!(marked.collect_vec(), [false, true, true, false, true]);
    assert!(question.mark(&["", ""], "16").is_err());
    assert!(question.mark(&answers[..2], "13").is_ok());
}

#[test]
fn the_students_own_tree_is_the_one_to_write_as_a_string() {
    let mut questions = (0..).map(|seed| first("long-build", Level::Easy, seed));
    let question = questions.find(|question| question.prompt.contains("DNA")).unwrap();
    assert!(question.mark(&["A=11 C=10 G=01 T=00"], "0 01T1G 01C1A").is_ok());
    assert!(question.mark(&["A=11 C=10 G=01 T=00"], "001G1T01C1A0").is_err());
}

#[test]
fn a_faulty_code_is_followed_and_never_diagnosed_by_the_models() {
    let mut questions = (0..).map(|seed| first("long-build", Level::Easy, seed));
    let question = questions.find(|question| question.prompt.contains("DNA")).unwrap();
    let why = |earlier: &[&str], typed| question.mark(earlier, typed).unwrap_err().why().to_owned();
    let unary = "A=000 C=001 G=01 T=10";
    for string in ["0 001A1C1G 01T", "0 001A1C1G 1T"] {
        assert!(question.mark(&[unary], string).is_ok(), "{string}");
    }
    assert!(why(&[unary], "001A1C01G1T").contains("node with one child"));
    assert!(why(&["A=0 C=01 G=10 T=11"], "01A01G01T1C").contains("not a prefix code"));
    assert!(why(&[unary, ""], "1").contains("does not follow"));

    let fixed = 2 * question.source.as_ref().unwrap().alphabet.total();
    let size = (fixed + 28).to_string();
    for loss in ["-28", "−28 bits", &format!("{fixed}-{size}"), &format!("{fixed} - {size} = -28")]
    {
        assert!(question.mark(&[unary, "", &size], loss).is_ok(), "{loss}");
    }
    assert!(question.mark(&[unary, "", &size], "-27").is_err());
}

#[test]
fn code_words_with_no_names_go_from_the_left_or_by_the_alphabet() {
    // The leaves are S, T, R, E and L from the left.
    let question = first("read-tree", Level::Easy, 3);
    for typed in ["00 010 011 10 11", "10 11 011 00 010"] {
        assert!(question.mark(&[], typed).is_ok(), "{typed}");
    }
    assert!(matches!(question.mark(&[], "11 10 011 010 00"), Err(Fault::Unreadable(_))));
}

#[test]
fn remarks_names_and_plain_statements_do_not_spoil_a_right_answer() {
    assert_all_right(&[
        ("fano-or-huffman", "230 229"),
        ("fano-or-huffman", "230,229"),
        ("fano-or-huffman", "229 for Huffman, 230 for Shannon-Fano"),
        ("saving", "16.4% (26 bits)"),
        ("total-bits", "91 (38 symbols)"),
        ("average-length", "2.4 (72 bits)"),
        ("code-length", "2 (00)"),
        ("entropy", "2.48 (99%)"),
        ("long-heap", "N:4 S:10 A:8 T:15 E:20 H:13"),
        ("long-heap", "N = 4, S = 10, A = 8, T = 15, E = 20, H = 6 + 7"),
        ("long-columns", "A=0.53 CDE=0.28 B=0.19"),
        ("is-optimal", "not optimal"),
        ("is-optimal", "No, it is sub-optimal"),
        ("is-prefix", "It is a prefix code"),
        ("is-prefix", "prefix-free"),
        ("uniquely-decodable", "uniquely decodable"),
        ("find-the-error", "Line 6: the root 52 is left out"),
        ("find-the-error", "line 6, should be 135"),
        ("code-table", "A101 B100 C00 D01 E11"),
        ("code-table", "101=A 100=B 00=C 01=D 11=E"),
    ]);
    assert!(first("bits-saved", Level::Medium, 4).mark(&[], "2.92 to 1").is_ok());
}

#[test]
fn hedges_contradictions_and_wrong_units_are_not_accepted() {
    for (name, typed) in [
        ("complete-code", "E=00 or 1100"),
        ("complete-code", "A=00 B=01 C=1101 D=10 E=00"),
        ("is-prefix", "yes, it is not a prefix code"),
        ("is-prefix", "non-prefix code"),
        ("is-optimal", "No, it is optimal"),
        ("total-bits", "91 bits per symbol"),
        ("total-bits", "91 symbols"),
        ("total-bits", "91 B"),
        ("saving", "16.4 bits"),
    ] {
        assert!(first(name, Level::Medium, 1).mark(&[], typed).is_err(), "{typed}");
    }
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

#[test]
fn code_words_are_drawn_while_they_are_typed_if_they_are_a_prefix_code() {
    let question = first("code-table", Level::Medium, 1);
    let drawn = |typed| Some(question.parts[0].typed_code(typed)?.tree.codes().iter().join(" "));
    assert_eq!(drawn("A=0 B=110 C=").as_deref(), Some("0 110"));
    assert_eq!(drawn("A=0 B=01"), None);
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

#[test]
fn in_an_exam_your_code_means_your_code() {
    let question = first("long-message", Level::Medium, 3);
    let mirror = |bits: &str| bits.replace('0', "o").replace('1', "0").replace('o', "1");
    let (code, bits) = (mirror(&question.parts[0].answer), &question.parts[1].answer);
    assert!(question.mark_in_exam(&[&code], &mirror(bits)).is_ok());
    assert!(matches!(question.mark_in_exam(&[&code], bits), Err(Fault::Wrong(_))));
    assert!(question.mark(&[&code], bits).is_ok());
}

#[test]
fn an_answer_that_makes_the_later_parts_trivial_is_not_carried_forward() {
    let question = first("long-message", Level::Medium, 3);
    let length = question.source.as_ref().unwrap().alphabet.total();
    let zeros = "0".repeat(question.parts[1].prompt.split(' ').nth(1).unwrap().len());
    let (code, size) = ("P=0 O=0 S=0 E=0 _=0 N=0", length.to_string());
    let fixed = ["P=000 O=001 S=010 E=011 _=100 N=101", "", &(3 * length).to_string()];
    for answers in [&[code, &zeros][..], &[code, "", &size], &fixed, &["", "", "1", "2", "50%"]] {
        let (typed, earlier) = answers.split_last().unwrap();
        assert!(matches!(question.mark_in_exam(earlier, typed), Err(Fault::Wrong(_))), "{typed}");
    }
    assert!(first("long-heap", Level::Easy, 1).mark(&["1 2"], "3").is_err());
    assert!(first("long-columns", Level::Easy, 1).mark(&["", "", "2", "2"], "100%").is_err());
}

#[test]
fn an_exam_does_not_send_back_an_answer_for_being_nearly_right() {
    let saving = first("saving", Level::Medium, 1);
    assert!(matches!(saving.mark(&[], "16"), Err(Fault::Unreadable(_))));
    for typed in ["15", "16", "17"] {
        assert!(matches!(saving.mark_in_exam(&[], typed), Err(Fault::Wrong(_))), "{typed}");
    }
    let reordered = first("read-tree", Level::Easy, 3).mark_in_exam(&[], "11 10 011 010 00");
    let in_bytes = first("total-bits", Level::Medium, 1).mark_in_exam(&[], "12 bytes");
    assert!(matches!([reordered, in_bytes], [Err(Fault::Wrong(_)), Err(Fault::Wrong(_))]));
}

#[test]
fn a_key_shows_the_value_that_the_next_part_is_worked_from() {
    let keys = first("long-blocks", Level::Medium, 2).parts.iter().map(Part::key).collect_vec();
    assert_eq!(keys[1..3], ["1.43 (rounded from 1.4275)", "0.71 (rounded from 0.71375)"]);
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
