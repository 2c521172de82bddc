//! Every figure in a lesson's words is worked out again here. A figure that is not fails the test.

use std::collections::BTreeSet;

use itertools::Itertools;

use crate::huffman::measures::{Header, entropy, fixed_length, padding};
use crate::huffman::oracle::cheapest_cost;
use crate::huffman::prefix::clash;
use crate::huffman::{build, shannon_fano};
use crate::support::text::width;
use crate::support::text::words::{grouped, rounded};
use crate::views::lessons::comparisons::by_scanning;
use crate::views::lessons::entropy::exhibits::{BLOCK, CODE_LENGTHS, HALVING, SOURCES};
use crate::views::lessons::greedy::exhibits::{NOT_FULL, SMALLER, TO_SWAP, WEIGHTS};
use crate::views::lessons::*;

/// The numbers in some words. Those under 3 are left out: they are bits, or count "one" and "two".
fn figures<'a>(words: impl IntoIterator<Item = &'a str>) -> BTreeSet<String> {
    let mut figures = BTreeSet::new();
    for words in words {
        for run in words.split(|c: char| !c.is_ascii_digit() && !".,".contains(c)) {
            let number = run.trim_matches(['.', ',']).replace(',', "");
            let is_bits =
                number.bytes().all(|digit| b"01".contains(&digit)) && number.starts_with('0');
            if !["", "1", "2"].contains(&number.as_str()) && !is_bits {
                figures.insert(number);
            }
        }
    }
    figures
}

#[track_caller]
fn assert_states_only(words: BTreeSet<String>, known: &[&dyn ToString]) {
    let known: BTreeSet<_> = known.iter().map(|figure| figure.to_string()).collect();
    assert_eq!(words, known);
}

/// `answer` is what the right choice must start with. `known` is every figure outside the choices.
#[track_caller]
fn check(page: &LessonPage, answer: impl ToString, known: &[&dyn ToString]) {
    let right = page.choices.iter().filter(|choice| choice.is_right).exactly_one().ok().unwrap();
    assert!(
        right.text.starts_with(&answer.to_string()),
        "{} for {}",
        right.text,
        answer.to_string()
    );
    assert!(page.text.iter().all(|line| width(line) <= 76), "{} wraps", page.tab);
    let whys = page.choices.iter().map(|choice| choice.why);
    assert_states_only(
        figures(page.text.iter().copied().chain([page.question, page.then]).chain(whys)),
        known,
    );
}

#[track_caller]
fn check_exercise(exercise: &Exercise, answer: f64, mistakes: &[f64], known: &[&dyn ToString]) {
    assert!(exercise.mark(&answer.to_string()).is_ok());
    assert_eq!(exercise.mistakes.iter().map(|mistake| mistake.0).collect_vec(), mistakes);
    for &(mistake, why) in exercise.mistakes {
        assert_eq!(exercise.mark(&mistake.to_string()).unwrap_err().why(), why);
    }
    assert_states_only(figures([exercise.working]), known);
}

fn best(weights: &[Weight]) -> Weight {
    cheapest_cost(weights, 2, usize::MAX).unwrap()
}

fn total(weights: &[Weight], words: &[&str]) -> Weight {
    weights.iter().zip(words).map(|(weight, word)| weight * word.len() as Weight).sum()
}

#[test]
fn start_here() {
    let (pages, source) = (start::LESSON.pages, text(start::TEXT).unwrap());
    let bits = fixed_length(source.len(), 2);
    check(
        &pages[0],
        bits,
        &[&start::TEXT.len(), &source.len(), &bits, &(1 << 2), &(1 << bits), &"10", &"11"],
    );
    for (id, word) in start::THREE_CODES[0].1.iter().enumerate() {
        assert_eq!(*word, format!("{:08b}", source.name(id).as_bytes()[0]));
    }

    let messages =
        (1..=4).flat_map(|length| vec![0..3; length].into_iter().multi_cartesian_product());
    let says_0101 =
        |message: &Vec<usize>| message.iter().map(|&id| ["0", "1", "01"][id]).join("") == "0101";
    let readings: BTreeSet<_> = messages.filter(says_0101).collect();
    assert_eq!(readings, start::READINGS.iter().map(|reading| reading.to_vec()).collect());
    check(&pages[1], "we cannot tell", &[]);

    let prefix_codes =
        start::CANDIDATES.iter().positions(|words| clash(&code_words(words)).is_none());
    let row =
        ["the first", "the second", "the third", "the last"][prefix_codes.exactly_one().unwrap()];
    let [_, second, third, _] = start::CANDIDATES;
    check(&pages[2], row, &[&second[1], &second[2], &third[2]]);

    let tree = build(&source.alphabet, Convention::default(), 2).tree;
    assert_eq!(tree.codes(), code_words(start::HUFFMAN));
    check(&pages[3], tree.code(start::TEXT.find('W').unwrap()), &[]);
    assert_eq!(tree.cost(), best(&source.alphabet.weights));
    check(&pages[4], source.name(tree.lengths().iter().position_min().unwrap()), &[]);

    let words = ["0", "10", "110", "111"];
    let bits = [1, 0, 3, 0, 2].map(|id| words[id]).concat().len();
    let mistakes = [words.concat().len(), "BADAC".len(), 8 * "BADAC".len()].map(|bits| bits as f64);
    check_exercise(
        &start::LESSON.exercise,
        bits as f64,
        &mistakes,
        &[&bits, &words[2], &words[3], &words[3].len()],
    );
}

#[test]
fn the_first_example_puts_a_merged_node_back_behind_the_next_two() {
    let run = build(&text(start::TEXT).unwrap().alphabet, Convention::default(), 2);
    let merged = run.tree.weight(run.merge(0).parent);
    assert!(run.merge(1).taken.iter().all(|&node| run.tree.weight(node) < merged));
}

#[test]
fn entropy_lesson() {
    let pages = entropy::LESSON.pages;
    check(&pages[0], 8f64.log2(), &[&(2 * 2 * 2), &8f64.log2()]);
    let h = entropy(&HALVING);
    check(&pages[1], h, &[]);

    let eighths: u32 = [1, 2, 2, 3].map(|length| 8 >> length).iter().sum();
    check(&pages[2], if eighths > 8 { "no" } else { "yes" }, &[&3, &4, &8, &eighths]);

    let (percents, least) = (SOURCES[0], best(&SOURCES[0]));
    assert_eq!(
        percents.iter().zip(CODE_LENGTHS[0]).map(|(p, l)| p * l as Weight).sum::<Weight>(),
        least
    );
    check(&pages[3], "when every q = p", &[]);
    check(&pages[4], least as f64 / 100.0, &[&rounded(entropy(&percents), 3)]);
    check(&pages[5], format!("less than 1/{BLOCK}"), &[&BLOCK]);

    let mistakes = [h, 2.0, 0.0, h / 2.0, 1.0 - h / 2.0];
    check_exercise(
        &entropy::LESSON.exercise,
        2.0 - h,
        &mistakes,
        &[&h, &(2.0 - h), &4, &8, &8f64.log2()],
    );
}

/// A course may put the lessons in another order than the list does.
#[test]
fn the_upper_bound_names_the_lesson_that_it_relies_on() {
    let text = entropy::LESSON.pages[4].text.join(" ");
    assert!(text.contains(&format!("the lesson on {}", greedy::LESSON.title.to_lowercase())));
}

#[test]
fn why_greedy_is_optimal() {
    let (pages, [a, b, c, d, e]) = (greedy::LESSON.pages, WEIGHTS);
    let split = shannon_fano::build(&Alphabet::lettered(&WEIGHTS), Convention::default()).tree;
    assert!(split.cost() > best(&WEIGHTS));
    check(&pages[0], "no", &[&split.cost(), &best(&WEIGHTS)]);

    let [not_full, full] = NOT_FULL[0];
    check(&pages[1], "no", &[&&not_full[2][..2], &not_full[2], &not_full[3]]);
    check(&pages[2], format!("by {}", total(&WEIGHTS, &not_full) - total(&WEIGHTS, &full)), &[&e]);

    let mut swapped = TO_SWAP;
    swapped.swap(0, 3);
    let fall = total(&WEIGHTS, &TO_SWAP) - total(&WEIGHTS, &swapped);
    check(&pages[3], format!("by {fall}"), &[&a, &d, &fall, &TO_SWAP[0].len()]);

    let smaller = [a, b, c, d + e];
    let first = total(&smaller, &SMALLER[0]);
    assert_eq!(total(&smaller, &SMALLER[2]), best(&smaller));
    check(&pages[4], first, &[&d, &e, &(d + e), &(first + d + e), &(SMALLER[0][3].len() + 1)]);
    assert!(b < c && c < d + e && d + e < a);
    check(&pages[5], "B and C", &[&(d + e), &smaller.len()]);

    let (whole, merged) = (best(&[2, 3, 4, 9, 10]), best(&[5, 4, 9, 10]));
    assert!(greedy::LESSON.exercise.prompt[1].ends_with(&format!("W = {merged}.")));
    let mistakes = [merged, merged - 5, merged + 10].map(|cost| cost as f64);
    check_exercise(&greedy::LESSON.exercise, whole as f64, &mistakes, &[&whole, &merged, &3]);
}

#[test]
fn sending_the_code() {
    let pages = sending::LESSON.pages;
    let sizes = |words: &str| {
        let solution = solved(text(words).unwrap());
        (Header::Tree.bits(&solution.source.alphabet, solution.tree()), solution)
    };
    let (header, banana) = sizes(sending::TEXT);
    let (tree, message) = (banana.tree(), best(&banana.source.alphabet.weights));
    check(&pages[0], header, &[&tree.len(), &tree.symbols(), &8]);
    check(&pages[1], "no", &[]);

    assert_eq!((padding(header + message), &*tree.code(1)), (2, "0"));
    check(&pages[2], format!("{}AA", sending::TEXT), &[&header, &message, &(header + message)]);

    let (fox_header, fox) = sizes(sending::FOX);
    assert!(fox_header + fox.tree().cost() > 8 * sending::FOX.len() as Weight);
    check(&pages[3], "no", &[&(sizes("BANANAS").0 - header), &fox.source.len(), &fox_header, &8]);

    let header = sizes("ABCDEF").0;
    let total = header + 50;
    let mistakes =
        [header, total - 11, total - 5, total + 1, total + padding(total)].map(|bits| bits as f64);
    check_exercise(
        &sending::LESSON.exercise,
        total as f64,
        &mistakes,
        &[&6, &5, &11, &8, &header, &total],
    );
}

#[test]
fn running_time() {
    let pages = speed::LESSON.pages;
    let list = |n: usize| by_scanning(&vec![1; n]).comparisons;
    check(&pages[0], format!("about {} times", list(1024) / list(512)), &[]);
    let levels = 1024u32.ilog2();
    check(&pages[1], 2 * levels, &[&1024, &levels]);
    check(&pages[2], grouped(6 * 1024 * levels), &[&6, &1024, &levels, &list(1024)]);
    check(&pages[3], 2, &[]);
    check(&pages[4], "O(n log n)", &[]);

    let answer = list(5);
    let mistakes = [4 + 3, 4 + 3 + 2 + 1, 2 * (4 + 3 + 2 + 1), 5 * 5].map(f64::from);
    check_exercise(&speed::LESSON.exercise, answer as f64, &mistakes, &[&answer, &5, &4, &3]);
}
