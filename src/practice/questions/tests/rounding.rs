//! The rule for rounding, checked against a student who works each question out afresh.

use std::f64::consts::LN_2;

use itertools::{Itertools, iproduct};

use super::{Question, QuestionId, first, many, topic};
use crate::huffman::Choice;
use crate::practice::questions::seed_choice::{Candidate, pick};
use crate::practice::questions::working::solve;
use crate::practice::{Fault, Level, Random};

/// How many places each probability, logarithm and product is rounded to.
type Habit = (i32, i32, i32);
/// So many places are as good as no rounding.
const UNROUNDED: i32 = 13;

fn to(places: i32, value: f64) -> f64 {
    (value * 10f64.powi(places) + 1e-7).round() / 10f64.powi(places)
}

/// The figures of one tree, as a student with some habit of rounding finds them.
struct Student {
    probabilities: Vec<f64>,
    lengths: Vec<f64>,
    habit: Habit,
}

impl Student {
    fn of(question: &Question, part: usize, habit: Habit) -> Self {
        let diagram = question.parts[part].tree.as_ref().or(question.tree.as_ref());
        let tree = &diagram.unwrap().tree;
        let share = |id| to(habit.0, tree.weight(id) as f64 / tree.weight(tree.root()) as f64);
        let lengths = tree.lengths().iter().map(|&length| length as f64).collect();
        Self { probabilities: (0..tree.symbols()).map(share).collect(), lengths, habit }
    }

    fn sum(&self, factor: impl Fn(f64, f64) -> f64) -> f64 {
        let terms = self.probabilities.iter().zip(&self.lengths);
        terms.map(|(&p, &length)| to(self.habit.2, p * factor(p, length))).sum()
    }

    fn average(&self) -> f64 {
        self.sum(|_, length| length)
    }

    fn entropy(&self) -> f64 {
        self.sum(|p, _| to(self.habit.1, -p.log2()))
    }

    fn variance(&self) -> f64 {
        let average = to(self.habit.1, self.average());
        self.sum(|_, length| (length - average).powi(2))
    }
}

/// What such a student types for each part. It is the model answer where nothing is rounded.
fn answers(name: &str, question: &Question, habit: Habit) -> Vec<String> {
    let student = |part| Student::of(question, part, habit);
    let average = |part| to(habit.1, student(part).average());
    let two = |value: f64| format!("{:.2}", to(2, value));
    let percent = |share: f64| format!("{:.0}%", to(0, 100.0 * share));
    let saving =
        |average: f64, before: f64| format!("{:.1}%", to(1, 100.0 - 100.0 * average / before));
    let mut typed = question.parts.iter().map(|part| part.answer.clone()).collect_vec();
    let symbols = question.source.as_ref().unwrap().len();
    match name {
        "average-length" => typed[0] = two(student(0).average()),
        "saving" => {
            let stated =
                [7, 8].into_iter().find(|it| question.prompt.contains(&format!("{it} bits")));
            let baseline = stated.unwrap_or(symbols.next_power_of_two().ilog2());
            typed[0] = saving(average(0), baseline.into());
        }
        "entropy" => {
            let entropy = to(2, student(0).entropy());
            typed[0] = format!("{entropy:.2} {}", percent(entropy / average(0)));
        }
        "redundancy" => typed[0] = two(student(0).average() - to(habit.1, student(0).entropy())),
        "variance" => typed[0] = two(student(0).variance()),
        "blocks" => {
            let size = student(0).lengths.len().ilog(symbols);
            typed[0] = format!("{:.3}", to(3, average(0) / f64::from(size)));
        }
        "bits-saved" if question.prompt.contains("ratio") => typed[0] = two(7.0 / average(0)),
        "bits-saved" => {}
        "long-message" => typed[4] = saving(average(0), 7.0),
        "long-heap" => typed[3] = two(student(3).average()),
        "long-columns" => {
            let [average, entropy] =
                [student(2).average(), student(2).entropy()].map(|it| to(2, it));
            typed.splice(2.., [two(average), two(entropy), percent(entropy / average)]);
        }
        "long-blocks" => {
            let weights = &question.source.as_ref().unwrap().alphabet;
            let probabilities = weights.weights.iter().map(|&it| weights.scale.value(it)).collect();
            let entropy = to(2, Student { probabilities, ..student(1) }.entropy());
            let per_symbol = average(1) / 2.0;
            typed =
                vec![two(entropy), two(average(1)), two(per_symbol), percent(entropy / per_symbol)];
        }
        _ => typed = vec![two(average(0)), two(student(1).variance()), two(student(2).variance())],
    }
    typed
}

fn assert_every_habit_is_accepted(name: &str, question: &Question) {
    let places = [2, 3, UNROUNDED];
    let habits = iproduct!(places, places, places).chain([(4, 4, 4)]);
    for typed in habits.map(|habit| answers(name, question, habit)).unique() {
        let typed = typed.iter().map(String::as_str).collect_vec();
        for (index, part) in question.parts.iter().enumerate() {
            let is_accepted =
                typed[index] == part.answer || part.accepts(&typed[..index], typed[index]);
            assert!(is_accepted, "{name}: {typed:?} for {:?}, part {index}", question.table);
        }
    }
}

/// Wrong methods for the last part, from the exact figures.
fn wrong_methods(name: &str, question: &Question) -> Vec<String> {
    let exact = || Student::of(question, 0, (UNROUNDED, UNROUNDED, UNROUNDED));
    let unweighted = || exact().lengths.iter().sum::<f64>() / exact().lengths.len() as f64;
    match name {
        "average-length" => vec![format!("{:.2}", unweighted())],
        "entropy" => {
            let (entropy, average) = (exact().entropy(), exact().average());
            let guesses = [(average - 0.04, 98), (average, 100), (entropy, 98), (entropy, 99)];
            guesses.map(|(bits, share)| format!("{bits:.2} {share}%")).into()
        }
        "redundancy" => {
            let (entropy, average) = (exact().entropy(), exact().average());
            [average - entropy * LN_2, 1.0 - entropy / average].map(|it| format!("{it:.2}")).into()
        }
        // The other tie rule. It is no wrong method where there are no ties.
        "variance" if solve(question.source.as_ref().unwrap()).has_ties() => {
            question.wrong_answers().map(|(_, typed)| typed.into()).collect()
        }
        "long-columns" | "long-blocks" => vec!["98%".into(), "100%".into()],
        _ => Vec::new(),
    }
}

const ROUNDED: &str = "average-length saving entropy redundancy variance blocks bits-saved \
                       long-message long-heap long-columns long-blocks tie-variances";

/// Of the tutor's picks from `questions`, the percentage that a wrong method gets right, and the
/// percentage that the best constant answer does.
fn guessing_scores(name: &str, questions: &[Question]) -> [usize; 2] {
    const PICKS: usize = 1000;
    let flaws = questions.iter().map(|it| it.wrong_answers_accepted().count()).collect_vec();
    let draw = |random: &mut Random| {
        let index = random.roll(0..=questions.len() - 1);
        Candidate { seed: index as u64, question: &questions[index], flaws: flaws[index] }
    };
    let mut random = Random::new(1, name);
    let picked = (0..PICKS).map(|_| &questions[pick(draw, &mut random) as usize]).collect_vec();
    let score = |is_right: &dyn Fn(&Question) -> bool| {
        (100 * picked.iter().filter(|question| is_right(question)).count()).div_ceil(PICKS)
    };
    let by_wrong_method = score(&|question| {
        let earlier = &question.model_answers()[..question.parts.len() - 1];
        let last = &question.parts[earlier.len()];
        wrong_methods(name, question).iter().any(|typed| last.accepts(earlier, typed))
    });
    let answers = picked.iter().map(|question| question.model_answers());
    let commonest = answers.sorted().dedup_with_count().sorted().rev().take(30);
    let by_constant = commonest.map(|(_, guess)| score(&|it| it.is_passed_by(&guess))).max();
    [by_wrong_method, by_constant.unwrap()]
}

#[test]
fn usual_rounding_is_accepted() {
    for name in ROUNDED.split_whitespace() {
        for (_, question) in many(topic(name), 24) {
            assert_every_habit_is_accepted(name, &question);
        }
    }
}

/// These miss the limit, because few of their answers show up every wrong method.
fn has_few_problems(name: &str, level: Level) -> bool {
    match name {
        "blocks" | "long-blocks" => true,
        "variance" => level != Level::Hard,
        "long-message" | "long-columns" => level == Level::Easy,
        _ => false,
    }
}

/// docs/marking.md has the scores that this prints.
#[test]
#[ignore = "takes several minutes, even with --release"]
fn over_a_thousand_seeds_usual_rounding_is_accepted_and_guesses_are_not() {
    let mut too_easy_to_guess = Vec::new();
    for (name, level) in iproduct!(ROUNDED.split_whitespace(), Level::all().collect_vec()) {
        let questions = (1..=1000).map(|seed| first(name, level, seed)).collect_vec();
        for question in &questions {
            assert_every_habit_is_accepted(name, question);
        }
        let [wrong_method, constant] = guessing_scores(name, &questions);
        println!("{name}, {level:?}: wrong method {wrong_method}%, constant answer {constant}%");
        if wrong_method.max(constant) > 10 && !has_few_problems(name, level) {
            too_easy_to_guess.push((name, level));
        }
    }
    assert_eq!(too_easy_to_guess, []);
}

#[test]
fn rounded_probabilities_are_not_taken_for_the_average_length() {
    assert!(first("entropy", Level::Medium, 17).mark(&[], "2.36 100%").is_ok());
}

#[test]
fn a_figure_that_no_rounding_gives_is_wrong_however_near_it_is() {
    // 0.53, 0.19, 0.13, 0.08 and 0.07 are exact, so the entropy is 1.88 or 1.89 by any rounding.
    let question = first("long-columns", Level::Medium, 1);
    assert!(matches!(question.mark(&["", "", ""], "1.86"), Err(Fault::Wrong(_))));
}

#[test]
fn on_a_seed_that_the_tutor_picks_the_efficiency_cannot_be_guessed() {
    let mut random = Random::new(1, "test");
    for level in Level::all() {
        let question = QuestionId::picked(topic("entropy"), level, &mut random).0.question();
        for guess in wrong_methods("entropy", &question) {
            assert!(question.mark(&[], &guess).is_err(), "{guess}");
        }
    }
}

#[test]
fn the_seed_that_is_shown_gives_the_question_that_was_picked() {
    let (id, seed) = QuestionId::picked(topic("saving"), Level::Hard, &mut Random::new(1, "test"));
    assert_eq!(first("saving", Level::Hard, seed).table, id.question().table);
}

#[test]
fn an_answer_that_most_seeds_share_is_picked_no_more_often_than_the_others() {
    let questions = (1..=40).map(|seed| first("blocks", Level::Easy, seed));
    let questions = questions.unique_by(Question::answer).collect_vec();
    assert_eq!(questions.len(), 4);
    // Four draws in five give the first question.
    let draw = |random: &mut Random| {
        let index = random.roll(0..=14).saturating_sub(11);
        Candidate { seed: index as u64, question: &questions[index], flaws: 0 }
    };
    let mut random = Random::new(1, "test");
    let times_first = (0..40).filter(|_| pick(draw, &mut random) == 0).count();
    assert!((4..=16).contains(&times_first), "{times_first} of 40");
}
