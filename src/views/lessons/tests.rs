//! Every figure in a lesson's words is worked out again here. A figure that is not fails the test.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::speed::QueueKind;
use super::*;
use crate::huffman::measures::{Header, entropy, fixed_length, padding};
use crate::huffman::oracle::cheapest_cost;
use crate::huffman::prefix::clash;
use crate::huffman::{Tree, shannon_fano};
use crate::support::text::words::rounded;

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
    assert!(
        page.text.iter().all(|line| crate::support::text::width(line) <= 76),
        "{} wraps",
        page.tab
    );
    let whys = page.choices.iter().map(|choice| choice.why);
    assert_states_only(
        figures(page.text.into_iter().chain([page.question, page.then]).chain(whys)),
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

#[test]
fn start_here() {
    let (pages, source) = (start::LESSON.pages, text(start::TEXT).unwrap());
    check(
        &pages[0],
        fixed_length(source.len(), 2),
        &[&start::TEXT.len(), &(fixed_length(3, 2) + 1)],
    );

    let messages =
        (1..=4).flat_map(|length| vec![0..3; length].into_iter().multi_cartesian_product());
    let says_0101 =
        |message: &Vec<usize>| message.iter().map(|&id| ["0", "1", "01"][id]).join("") == "0101";
    let readings: BTreeSet<_> = messages.filter(says_0101).collect();
    assert_eq!(readings, start::READINGS.iter().map(|reading| reading.to_vec()).collect());
    check(&pages[1], "nobody", &[]);

    let prefix_codes =
        start::CANDIDATES.iter().positions(|words| clash(&start::code_words(words)).is_none());
    let row =
        ["the first", "the second", "the third", "the last"][prefix_codes.exactly_one().unwrap()];
    let [_, second, third, _] = start::CANDIDATES;
    check(&pages[2], row, &[&second[1], &second[2], &third[2]]);

    let tree = crate::huffman::build(&source.alphabet, start::CONVENTION, 2).tree;
    check(&pages[3], tree.code(1), &[]);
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
fn entropy_lesson() {
    let pages = entropy::LESSON.pages;
    check(&pages[0], 8f64.log2(), &[&(2 * 2), &(2 * 2 * 2)]);
    let dyadic = [4, 2, 1, 1];
    let h = entropy(&dyadic);
    assert_eq!(best(&dyadic) as f64 / 8.0, h);
    check(&pages[1], "they are equal", &[]);

    let gaps =
        vec![1..12; 3].into_iter().multi_cartesian_product().chain([vec![1, 999]]).map(|weights| {
            best(&weights) as f64 / weights.iter().sum::<Weight>() as f64 - entropy(&weights)
        });
    let (least, most) = gaps.minmax().into_option().unwrap();
    assert!(least >= -1e-12 && 0.1 < most && most < 1.0);
    check(&pages[2], "less than 1 bit", &[]);
    check(&pages[3], best(&[99, 1]) / 100, &[&99, &rounded((100.0f64 / 99.0).log2(), 4)]);

    let mistakes = [h, 2.0, 0.0, h / 2.0, 1.0 - h / 2.0];
    check_exercise(
        &entropy::LESSON.exercise,
        2.0 - h,
        &mistakes,
        &[&h, &(2.0 - h), &4, &8, &8f64.log2()],
    );
}

#[test]
fn why_greedy_is_optimal() {
    let (pages, weights) = (greedy::LESSON.pages, greedy::WEIGHTS);
    let [a, b, c, d, e] = weights;
    let depths = greedy::TO_SWAP.map(str::len);
    assert_eq!((depths[0], depths[2], depths[4]), (3, 3, 2));
    check(&pages[0], "it falls", &[&a, &e, &(a - e), &depths[0]]);

    assert_eq!(best(&weights) - best(&[a, b, c, d + e]), d + e);
    check(&pages[1], format!("by {}", d + e), &[&d, &e, &(d + e)]);
    assert!(c < b && b < d + e && d + e < a);
    check(&pages[2], "C and B", &[&(d + e)]);

    let split: Tree =
        shannon_fano::build(&Alphabet::lettered(&weights), Convention::default()).tree;
    assert!(split.cost() > best(&weights) && split.lengths().is_sorted());
    check(&pages[3], "no", &[&split.cost(), &best(&weights)]);

    let (whole, folded) = (best(&[2, 3, 4, 9, 10]), best(&[5, 4, 9, 10]));
    assert!(greedy::LESSON.exercise.prompt[1].ends_with(&format!("costs {folded}.")));
    let mistakes = [folded, folded - 5, folded + 10].map(|cost| cost as f64);
    check_exercise(&greedy::LESSON.exercise, whole as f64, &mistakes, &[&whole, &folded, &3]);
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
    check(&pages[3], "no", &[&(sizes("BANANAS").0 - header), &sending::FOX.len(), &8]);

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
fn how_fast() {
    let pages = speed::LESSON.pages;
    let list = QueueKind::List.comparisons(1024);
    let growth = (list as f64 / QueueKind::List.comparisons(512) as f64).round();
    check(&pages[0], format!("about {growth} times"), &[]);

    let to_nearest = |count: usize, step: usize| (count + step / 2) / step * step;
    let heap =
        crate::support::text::words::grouped(to_nearest(QueueKind::Heap.comparisons(1024), 5000));
    check(
        &pages[1],
        format!("about {heap}"),
        &[&1024, &list, &to_nearest(2 * 1023, 1000), &1024u32.ilog2()],
    );
    check(&pages[2], "no", &[]);
    assert!(QueueKind::Two.comparisons(1024) <= 2 * 1023);
    check(&pages[3], "as n log n", &[]);

    let answer = QueueKind::List.comparisons(5);
    let mistakes = [4 + 3, 4 + 3 + 2 + 1, 2 * (4 + 3 + 2 + 1), 5 * 5].map(f64::from);
    check_exercise(&speed::LESSON.exercise, answer as f64, &mistakes, &[&answer, &5, &4, &3]);
}
