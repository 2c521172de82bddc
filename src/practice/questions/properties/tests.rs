use std::collections::BTreeSet;

use Predicate::{OfAnyCode, OfHuffmanCode};

use super::*;
use crate::huffman::oracle::{cheapest_cost, every_table};
use crate::huffman::{Alphabet, Code, Convention, shannon_fano};

/// A statement, as a test of one case.
enum Predicate {
    OfHuffmanCode(fn(&[Weight], &[Code]) -> bool),
    OfAnyCode(fn(&[Code]) -> bool),
}

/// In the order of the statements, each after some of its words.
const TRUE_CHECKS: [(&str, Predicate); TRUE.len()] = [
    (
        "a rarer symbol has.",
        OfHuffmanCode(|w, c| pairs(w).all(|(a, b)| w[a] <= w[b] || c[a].len() <= c[b].len())),
    ),
    ("a prefix of another.", OfHuffmanCode(|_, c| is_prefix(c))),
    ("tree has two children.", OfHuffmanCode(|_, c| is_full(c))),
    ("2n − 1 nodes.", OfHuffmanCode(|w, c| internal(c).len() + c.len() == 2 * w.len() - 1)),
    (
        "bits for the message.",
        OfHuffmanCode(|w, _| tables(w).iter().map(|c| cost(w, c)).all_equal()),
    ),
    ("code for its frequencies.", OfHuffmanCode(|w, c| cost(w, c) == least(w))),
    (
        "for the same symbols.",
        OfHuffmanCode(|w, c| cost(w, c) <= total(w) * Weight::from(fixed(w))),
    ),
    (
        "in their last bit.",
        OfHuffmanCode(|_, c| {
            pairs(c).any(|(a, b)| c[a].len() == longest(c) && are_siblings(&c[a], &c[b]))
        }),
    ),
    (
        "weight × code length.",
        OfHuffmanCode(|w, c| {
            internal(c).iter().map(|node| weight_under(node, w, c)).sum::<Weight>() == cost(w, c)
        }),
    ),
    ("n − 1 bits.", OfHuffmanCode(|w, c| longest(c) < w.len())),
    (
        "every weight is doubled",
        OfHuffmanCode(|w, c| tables(&w.iter().map(|w| 2 * w).collect_vec()).contains(c)),
    ),
    (
        "a code word of",
        OfHuffmanCode(|w, c| {
            w.iter().all(|x| 5 * x <= 2 * total(w)) || c.iter().any(|word| word.len() == 1)
        }),
    ),
    (
        "no code word of",
        OfHuffmanCode(|w, c| {
            w.iter().any(|x| 3 * x >= total(w)) || c.iter().all(|word| word.len() > 1)
        }),
    ),
    ("words is exactly 1.", OfHuffmanCode(|_, c| kraft(c) == 1.0)),
    ("the entropy plus 1.", OfHuffmanCode(|w, c| (-1e-9..1.0).contains(&redundancy(w, c)))),
    (
        "code equals the entropy.",
        OfHuffmanCode(|w, c| {
            w.iter().any(|&x| !total(w).is_multiple_of(x) || !(total(w) / x).is_power_of_two())
                || redundancy(w, c).abs() < 1e-9
        }),
    ),
    ("code is uniquely decodable.", OfAnyCode(|c| !is_prefix(c) || is_decodable(c))),
    ("the same code lengths.", OfAnyCode(|c| !is_decodable(c) || has_prefix_twin(c))),
];

const FALSE_CHECKS: [(&str, Predicate); FALSE.len()] = [
    ("symbol always gets a", OfHuffmanCode(|w, c| c[w.iter().position_max().unwrap()].len() == 1)),
    (
        "words of equal length.",
        OfHuffmanCode(|w, c| pairs(w).all(|(a, b)| w[a] != w[b] || c[a].len() == c[b].len())),
    ),
    (
        "any rarer symbol has.",
        OfHuffmanCode(|w, c| pairs(w).all(|(a, b)| w[a] <= w[b] || c[a].len() < c[b].len())),
    ),
    ("of the same length.", OfHuffmanCode(|w, _| tables(w).iter().map(|c| lengths(c)).all_equal())),
    (
        "than the shortest fixed-length",
        OfHuffmanCode(|w, c| cost(w, c) < total(w) * Weight::from(fixed(w))),
    ),
    ("internal nodes as leaves.", OfHuffmanCode(|_, c| internal(c).len() == c.len())),
    ("of the shortest fixed-length", OfHuffmanCode(|w, c| longest(c) <= fixed(w) as usize)),
    (
        "siblings in the tree.",
        OfHuffmanCode(|_, c| {
            pairs(c).all(|(a, b)| c[a].len() != c[b].len() || are_siblings(&c[a], &c[b]))
        }),
    ),
    (
        "added to every weight",
        OfHuffmanCode(|w, c| tables(&w.iter().map(|w| w + 10).collect_vec()).contains(c)),
    ),
    (
        "built by Huffman's algorithm.",
        OfHuffmanCode(|w, _| {
            every_table(w, 2, false).iter().all(|c| cost(w, c) > least(w) || tables(w).contains(c))
        }),
    ),
    (
        "1/3 always gets a",
        OfHuffmanCode(|w, c| w.iter().zip(c).all(|(x, word)| 3 * x <= total(w) || word.len() == 1)),
    ),
    (
        "gives a prefix code.",
        OfHuffmanCode(|_, c| is_prefix(&c.iter().map(Code::reversed).collect_vec())),
    ),
    ("always equals the entropy.", OfHuffmanCode(|w, c| redundancy(w, c).abs() < 1e-9)),
    (
        "than log2(1/p), rounded up.",
        OfHuffmanCode(|w, c| w.iter().zip(c).all(|(&x, word)| x << (word.len() - 1) < total(w))),
    ),
    (
        "(Shannon–Fano) is always optimal.",
        OfHuffmanCode(|w, _| {
            shannon_fano::build(&Alphabet::lettered(w), Convention::default()).tree.cost()
                == least(w)
        }),
    ),
    ("is a prefix code.", OfAnyCode(|c| !is_decodable(c) || is_prefix(c))),
    ("1 is uniquely decodable.", OfAnyCode(|c| kraft(c) > 1.0 || is_decodable(c))),
    ("code for some weights.", OfAnyCode(|c| !is_prefix(c) || is_full(c))),
];

fn tables(weights: &[Weight]) -> BTreeSet<Vec<Code>> {
    every_table(weights, 2, true)
}

fn least(weights: &[Weight]) -> Weight {
    cheapest_cost(weights, 2, usize::MAX).unwrap()
}

fn total(weights: &[Weight]) -> Weight {
    weights.iter().sum()
}

fn fixed(weights: &[Weight]) -> u32 {
    weights.len().next_power_of_two().ilog2()
}

fn lengths(code: &[Code]) -> Vec<usize> {
    code.iter().map(|word| word.len()).collect()
}

fn longest(code: &[Code]) -> usize {
    lengths(code).into_iter().max().unwrap()
}

fn cost(weights: &[Weight], code: &[Code]) -> Weight {
    weights.iter().zip(code).map(|(weight, word)| weight * word.len() as Weight).sum()
}

fn redundancy(weights: &[Weight], code: &[Code]) -> f64 {
    let shares = weights.iter().map(|&weight| weight as f64 / total(weights) as f64);
    shares.zip(code).map(|(p, word)| p * (word.len() as f64 + p.log2())).sum()
}

fn kraft(code: &[Code]) -> f64 {
    code.iter().map(|word| 0.5f64.powi(word.len() as i32)).sum()
}

fn pairs<T>(items: &[T]) -> impl Iterator<Item = (usize, usize)> {
    (0..items.len()).cartesian_product(0..items.len()).filter(|(a, b)| a != b)
}

fn are_siblings(a: &str, b: &str) -> bool {
    a[..a.len() - 1] == b[..b.len() - 1]
}

fn internal(code: &[Code]) -> BTreeSet<&str> {
    code.iter().flat_map(|word| (0..word.len()).map(|end| &word[..end])).collect()
}

fn weight_under(node: &str, weights: &[Weight], code: &[Code]) -> Weight {
    weights.iter().zip(code).filter(|(_, word)| word.starts_with(node)).map(|(w, _)| w).sum()
}

fn is_prefix(code: &[Code]) -> bool {
    pairs(code).all(|(a, b)| !code[a].starts_with(&*code[b]))
}

fn is_full(code: &[Code]) -> bool {
    let is_used = |path: String| code.iter().any(|word| word.starts_with(&path));
    internal(code).iter().all(|node| is_used(format!("{node}0")) && is_used(format!("{node}1")))
}

/// As far as messages of five symbols can show.
fn is_decodable(code: &[Code]) -> bool {
    let messages =
        (1..=5).flat_map(|length| vec![code; length].into_iter().multi_cartesian_product());
    messages.map(|words| words.iter().join("")).all_unique()
}

fn words_of_length(length: usize) -> Vec<Code> {
    vec![0..2u8; length].into_iter().multi_cartesian_product().map(Code::from_iter).collect()
}

fn has_prefix_twin(code: &[Code]) -> bool {
    lengths(code)
        .into_iter()
        .map(words_of_length)
        .multi_cartesian_product()
        .any(|twin| is_prefix(&twin))
}

#[test]
fn each_true_statement_holds_for_every_small_source_and_code() {
    let sources = (2..=4).flat_map(|symbols| (1..=5).combinations_with_replacement(symbols));
    let sources = sources.chain([1, 2, 4, 8].into_iter().combinations_with_replacement(5));
    // Sides make no difference to the statements, so a few tables of each source will do.
    let cases =
        sources.map(|w| (tables(&w).into_iter().unique_by(|c| lengths(c)).collect_vec(), w));
    let cases = cases.collect_vec();
    let words = (1..=3).flat_map(words_of_length).collect_vec();
    let codes = (2..=3).flat_map(|size| words.iter().cloned().combinations(size)).collect_vec();
    for (Truth { claim, .. }, (words, check)) in TRUE.iter().zip(TRUE_CHECKS) {
        assert!(claim.contains(words), "{claim}");
        let holds = match check {
            OfHuffmanCode(holds) => cases.iter().all(|(all, w)| all.iter().all(|c| holds(w, c))),
            OfAnyCode(holds) => codes.iter().all(|code| holds(code)),
        };
        assert!(holds, "{claim}");
    }
}

#[test]
fn each_false_statement_fails_on_its_counterexample() {
    for (Falsehood { claim, counterexample, .. }, (words, check)) in FALSE.iter().zip(FALSE_CHECKS)
    {
        assert!(claim.contains(words), "{claim}");
        let holds = match (check, *counterexample) {
            (OfHuffmanCode(holds), Example::Weights(w)) => tables(w).iter().all(|c| holds(w, c)),
            (OfAnyCode(holds), Example::Code(words)) => {
                holds(&words.iter().map(|word| Code::parse(word, 2).unwrap()).collect_vec())
            }
            _ => panic!("the wrong kind of counterexample: {claim}"),
        };
        assert!(!holds, "{claim}");
    }
}
