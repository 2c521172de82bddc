//! Brute force for the tests: answers found without the algorithm under test.

use std::collections::BTreeSet;
use std::ops::Range;

use itertools::Itertools;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{Code, Convention, Weight};

pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1952),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Small weights, so that ties are common. Some are 0, but never all.
pub(crate) fn weights(count: Range<usize>) -> impl Strategy<Value = Vec<Weight>> {
    prop::collection::vec(0..7u128, count)
        .prop_filter("all zero", |weights| weights.iter().any(|&weight| weight > 0))
}

pub(crate) fn conventions() -> impl Strategy<Value = Convention> {
    prop::sample::select(Convention::all().collect_vec())
}

pub(crate) fn fibonacci(count: usize) -> Vec<Weight> {
    std::iter::successors(Some((1, 1)), |&(a, b)| Some((b, a + b)))
        .map(|(a, _)| a)
        .take(count)
        .collect()
}

/// The least cost of any lengths that satisfy Kraft's inequality.
pub(crate) fn cheapest_cost(weights: &[Weight], arity: usize, limit: usize) -> Option<Weight> {
    let longest = weights.len().min(limit) as u32;
    let heaviest_first = weights.iter().sorted().rev().collect_vec();
    (1..=longest)
        .combinations_with_replacement(weights.len())
        .filter(|lengths| {
            lengths.iter().map(|length| arity.pow(longest - length)).sum::<usize>()
                <= arity.pow(longest)
        })
        .map(|lengths| {
            lengths
                .iter()
                .zip(&heaviest_first)
                .map(|(&length, &weight)| Weight::from(length) * weight)
                .sum()
        })
        .min()
}

/// The code table of every way to merge `arity` nodes at a time, in every left-to-right order.
/// With `lightest_only`, just the ways that Huffman's algorithm allows.
pub(crate) fn every_table(
    weights: &[Weight],
    arity: usize,
    lightest_only: bool,
) -> BTreeSet<Vec<Code>> {
    let mut queue = weights
        .iter()
        .enumerate()
        .map(|(symbol, &weight)| (weight, vec![(symbol, String::new())]))
        .collect_vec();
    while (queue.len() - 1) % (arity - 1) != 0 {
        queue.push((0, Vec::new()));
    }
    let (mut tables, mut queues) = (BTreeSet::new(), vec![queue]);
    while let Some(queue) = queues.pop() {
        if let [(_, codes)] = &queue[..] {
            tables.insert(
                codes.iter().sorted().map(|(_, code)| Code::parse(code, arity).unwrap()).collect(),
            );
            continue;
        }
        let least: Weight = queue.iter().map(|node| node.0).sorted().take(arity).sum();
        for picks in (0..queue.len()).permutations(arity) {
            let weight = picks.iter().map(|&pick| queue[pick].0).sum();
            if weight == least || !lightest_only {
                let deeper = |(digit, &pick): (usize, &usize)| {
                    queue[pick]
                        .1
                        .iter()
                        .map(move |(symbol, code)| (*symbol, format!("{digit}{code}")))
                };
                let joined = (weight, picks.iter().enumerate().flat_map(deeper).collect());
                let rest = (0..queue.len())
                    .filter(|node| !picks.contains(node))
                    .map(|node| queue[node].clone());
                queues.push(rest.chain([joined]).collect());
            }
        }
    }
    tables
}
