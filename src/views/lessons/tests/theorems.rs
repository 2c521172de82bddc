//! Each identity and inequality that a lesson states in general, tried on many cases.

use itertools::{Itertools, iproduct};
use proptest::prelude::*;

use crate::huffman::measures::{Header, entropy};
use crate::huffman::oracle::{cheapest_cost, every_table, seeded};
use crate::huffman::{Kind, build};
use crate::views::lessons::comparisons::{HeapRun, TwoQueues, by_scanning};
use crate::views::lessons::entropy::exhibits::rounded_up;
use crate::views::lessons::entropy::kraft::place;
use crate::views::lessons::*;

const TINY: f64 = 1e-9;

fn weights(count: std::ops::Range<usize>) -> impl Strategy<Value = Vec<Weight>> {
    prop::collection::vec(prop_oneof![1..5u128, 1..1000u128], count)
}

fn is_prefix_code(words: &[Code]) -> bool {
    words.iter().permutations(2).all(|pair| !pair[0].starts_with(&**pair[1]))
}

/// Any prefix code of two or more words, whether its tree is full or not, with a weight for each.
fn weighted_codes() -> impl Strategy<Value = (Vec<Weight>, Vec<Code>)> {
    let code = (prop::collection::vec("[01]{1,4}", 2..12), weights(12..13)).prop_map(
        |(words, weights)| {
            let mut code = Vec::new();
            for word in words {
                code.push(Code::parse(&word, 2).unwrap());
                if !is_prefix_code(&code) {
                    code.pop();
                }
            }
            (weights[..code.len()].to_vec(), code)
        },
    );
    code.prop_filter("a lone word", |(_, code)| code.len() > 1)
}

fn path_length(weights: &[Weight], code: &[Code]) -> i128 {
    weights.iter().zip(code).map(|(&weight, word)| weight as i128 * word.len() as i128).sum()
}

fn kraft_sum(lengths: impl IntoIterator<Item = usize>) -> f64 {
    lengths.into_iter().map(|length| 0.5f64.powi(length as i32)).sum()
}

fn probabilities(weights: &[Weight]) -> Vec<f64> {
    weights.iter().map(|&weight| weight as f64 / weights.iter().sum::<Weight>() as f64).collect()
}

fn huffman(weights: &[Weight]) -> Tree {
    build(&Alphabet::lettered(weights), Convention::default(), 2).tree
}

fn huffman_average(weights: &[Weight]) -> f64 {
    huffman(weights).cost() as f64 / weights.iter().sum::<Weight>() as f64
}

fn are_siblings(a: &Code, b: &Code) -> bool {
    a[..a.len() - 1] == b[..b.len() - 1]
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn a_prefix_code_satisfies_krafts_inequality((_, code) in weighted_codes()) {
        prop_assert!(kraft_sum(code.iter().map(|word| word.len())) <= 1.0);
    }

    #[test]
    fn placing_the_shortest_first_works_if_and_only_if_krafts_inequality_holds(
        mut lengths in prop::collection::vec(1..6usize, 1..9),
    ) {
        lengths.sort();
        let word = |(node, &length): (usize, &usize)| format!("{node:0length$b}");
        let words = place(&lengths).into_iter().zip(&lengths).map(word).collect_vec();
        prop_assert_eq!(words.len() == lengths.len(), kraft_sum(lengths.clone()) <= 1.0);
        prop_assert!(words.iter().zip(&lengths).all(|(word, &length)| word.len() == length));
        prop_assert!(is_prefix_code(&code_words(&words.iter().map(|word| &**word).collect_vec())));
    }

    #[test]
    fn each_step_of_the_lower_bound_holds((weights, code) in weighted_codes()) {
        let p = probabilities(&weights);
        let q = code.iter().map(|word| kraft_sum([word.len()])).collect_vec();
        let l = path_length(&weights, &code) as f64 / weights.iter().sum::<Weight>() as f64;
        let gap = entropy(&weights) - l;
        let average_of_logs: f64 = p.iter().zip(&q).map(|(p, q)| p * (q / p).log2()).sum();
        prop_assert!((gap - average_of_logs).abs() < TINY);
        prop_assert!(gap <= q.iter().sum::<f64>().log2() + TINY);
        prop_assert_eq!(gap > -TINY, p == q);
    }

    #[test]
    fn powers_of_a_half_reach_the_entropy(shape in weights(2..12)) {
        let tree = huffman(&shape);
        let weights = tree.lengths().iter().map(|length| 1 << (12 - length)).collect_vec();
        prop_assert!((huffman_average(&weights) - entropy(&weights)).abs() < TINY);
    }

    #[test]
    fn each_step_of_the_upper_bound_holds(weights in weights(2..12)) {
        let (p, h) = (probabilities(&weights), entropy(&weights));
        let total = weights.iter().sum();
        let lengths = weights.iter().map(|&weight| rounded_up(weight, total)).collect_vec();
        for (p, &length) in p.iter().zip(&lengths) {
            prop_assert!(kraft_sum([length]) <= *p && (length as f64) < (1.0 / p).log2() + 1.0);
        }
        prop_assert!(kraft_sum(lengths.clone()) <= 1.0);
        let rounded: f64 = p.iter().zip(lengths).map(|(p, length)| p * length as f64).sum();
        let l = huffman_average(&weights);
        prop_assert!(h <= l + TINY && l <= rounded + TINY && rounded < h + 1.0);
    }

    #[test]
    fn independent_blocks_waste_less_than_1_over_k(weights in weights(2..4), k in 1..4usize) {
        let blocks = vec![&weights; k].into_iter().multi_cartesian_product();
        let blocks = blocks.map(|block| block.into_iter().product()).collect_vec();
        let (h, k) = (entropy(&weights), k as f64);
        prop_assert!((entropy(&blocks) - k * h).abs() < TINY);
        let per_symbol = huffman_average(&blocks) / k;
        prop_assert!(h <= per_symbol + TINY && per_symbol < h + 1.0 / k);
    }

    #[test]
    fn a_pair_of_dependent_symbols_has_less_than_twice_the_entropy(counts in weights(3..4)) {
        // The pairs are AA, AB, BA and BB.
        let (aa, ab, bb) = (counts[0], counts[1], counts[2]);
        let lost = 2.0 * entropy(&[aa + ab, ab + bb]) - entropy(&[aa, ab, ab, bb]);
        let are_independent = aa * bb == ab * ab;
        prop_assert!(lost > -TINY && (lost < 1e-13) == are_independent);
    }

    #[test]
    fn a_prefix_code_is_a_tree_whose_weighted_path_length_is_the_size_of_the_message(
        (weights, code) in weighted_codes(),
    ) {
        let tree = tree(&lettered(&weights, Scale::COUNTS), &code).unwrap();
        prop_assert_eq!(tree.codes(), code.clone());
        prop_assert!((0..code.len()).all(|leaf| tree.children(leaf).is_empty()));
        let bits = code.iter().zip(weights).map(|(word, times)| word.repeat(times as usize).len());
        prop_assert_eq!(tree.cost(), bits.sum::<usize>() as Weight);
    }

    #[test]
    fn a_tree_with_an_only_child_is_not_optimal((weights, code) in weighted_codes()) {
        let tree = tree(&lettered(&weights, Scale::COUNTS), &code).unwrap();
        for node in (0..tree.len()).filter(|&node| tree.children(node).len() == 1) {
            let (mut raised, depth) = (code.clone(), tree.depth(node));
            for leaf in tree.symbols_under(node) {
                let shorter = [&code[leaf][..depth], &code[leaf][depth + 1..]].concat();
                raised[leaf] = Code::parse(&shorter, 2).unwrap();
            }
            prop_assert!(is_prefix_code(&raised));
            prop_assert!(path_length(&weights, &raised) < path_length(&weights, &code));
        }
    }

    #[test]
    fn a_swap_saves_the_difference_of_weights_times_the_difference_of_depths(
        (weights, code) in weighted_codes(),
    ) {
        for (x, z) in iproduct!(0..code.len(), 0..code.len()) {
            let mut swapped = code.clone();
            swapped.swap(x, z);
            let heavier_by = weights[z] as i128 - weights[x] as i128;
            let deeper_by = code[z].len() as i128 - code[x].len() as i128;
            let fall = path_length(&weights, &code) - path_length(&weights, &swapped);
            prop_assert_eq!(fall, heavier_by * deeper_by);
        }
    }

    #[test]
    fn the_two_swaps_make_the_lightest_siblings_in_any_full_tree(
        shape in weights(2..9),
        weights in weights(9..10),
    ) {
        let (mut code, weights) = (huffman(&shape).codes(), &weights[..shape.len()]);
        let (x, y) = (0..code.len()).sorted_by_key(|&id| weights[id]).next_tuple().unwrap();
        let mut totals = vec![path_length(weights, &code)];
        let z = code.iter().position_max_by_key(|word| word.len()).unwrap();
        code.swap(x, z);
        totals.push(path_length(weights, &code));
        let sibling = (0..code.len()).find(|&id| id != x && are_siblings(&code[id], &code[x]));
        code.swap(y, sibling.unwrap());
        totals.push(path_length(weights, &code));
        prop_assert!(totals.is_sorted_by(|a, b| a >= b) && are_siblings(&code[x], &code[y]));
    }

    #[test]
    fn a_header_for_n_symbols_takes_10n_less_1_bits(weights in weights(2..26)) {
        let (tree, n) = (huffman(&weights), weights.len());
        let internal = (0..tree.len()).filter(|&node| tree.kind(node) == Kind::Internal);
        prop_assert_eq!(internal.count(), n - 1);
        let header = Header::Tree.bits(&Alphabet::lettered(&weights), &tree);
        prop_assert_eq!(header, 10 * n as Weight - 1);
    }

    #[test]
    fn each_queue_keeps_within_its_bound(mut weights in weights(2..70)) {
        let (n, heap) = (weights.len(), HeapRun::of(&weights));
        let height = n.ilog2() as usize;
        prop_assert_eq!(by_scanning(&weights).comparisons, (n - 1) * (n - 1));
        prop_assert_eq!((heap.inserts.len(), heap.extractions.len()), (2 * n - 1, 2 * n - 2));
        prop_assert!(heap.inserts.iter().all(|&comparisons| comparisons <= height));
        prop_assert!(heap.extractions.iter().all(|&comparisons| comparisons <= 2 * height));
        prop_assert!(heap.effort().comparisons <= 6 * n * height);

        weights.sort();
        let (mut queues, mut merges) = (TwoQueues::new(&weights), 0);
        while queues.merge().is_some() {
            merges += 1;
            prop_assert!(queues.merged.iter().is_sorted());
            prop_assert!(queues.effort.comparisons <= 2 * merges);
        }
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn merging_the_two_lightest_leaves_a_problem_with_the_same_optimal_trees(
        mut weights in weights(3..5),
    ) {
        weights.sort();
        let (w, best) = (weights[0] + weights[1], cheapest_cost(&weights, 2, usize::MAX).unwrap());
        let smaller = [&[w], &weights[2..]].concat();
        let smaller_best = cheapest_cost(&smaller, 2, usize::MAX).unwrap();
        for code in every_table(&smaller, 2, false) {
            let children = code_words(&[&format!("{}0", code[0]), &format!("{}1", code[0])]);
            let whole = path_length(&weights, &[&children, &code[1..]].concat()) as Weight;
            prop_assert_eq!(whole, path_length(&smaller, &code) as Weight + w);
            prop_assert_eq!(whole == best, whole - w == smaller_best);
        }
        prop_assert_eq!(huffman(&weights).cost(), best);
    }
}
