use std::sync::Arc;

use itertools::Itertools;
use proptest::prelude::*;

use super::*;
use crate::huffman::oracle::{cheapest_cost, every_table, seeded, weights};
use crate::huffman::{Alphabet, Weight, build};
use crate::input::{CodeList, Origin, Reading, Source};

fn source(table: &str) -> Arc<Source> {
    Arc::new(Origin::weights(table).load_plain().unwrap())
}

fn codes(table: &str, list: &str) -> Finding {
    check_codes(&source(table), &CodeList::parse(list, 2).unwrap(), 2).unwrap()
}

fn merges(table: &str, list: &str) -> Finding {
    check_merges(source(table), list, 2).unwrap()
}

fn wrong_at(first_wrong_step: usize) -> Verdict {
    Verdict::Wrong { first_wrong_step }
}

const TIED: &str = "A:1 B:1 C:2 D:2";

#[test]
fn both_shapes_that_a_tie_allows_are_huffman_and_a_third_is_only_optimal() {
    assert_eq!(codes(TIED, "A=00 B=01 C=10 D=11").verdict.name(), "huffman");
    assert_eq!(codes(TIED, "a=000 b=001 c=01 d=1").verdict.name(), "huffman");
    assert_eq!(codes(TIED, "A=00 C=01 B=10 D=11").verdict, Verdict::Optimal);
}

#[test]
fn each_listed_convention_gives_exactly_the_table() {
    let Verdict::Huffman(conventions) = codes(TIED, "A=100 B=101 C=11 D=0").verdict else {
        panic!()
    };
    assert!(!conventions.is_empty());
    for convention in conventions {
        assert_eq!(
            build(&source(TIED).alphabet, convention, 2).tree.codes().iter().join(" "),
            "100 101 11 0"
        );
    }
}

#[test]
fn a_wasteful_code_is_told_how_much_and_where() {
    let finding = codes("A:5 B:2 C:1", "A=10 B=0 C=11");
    assert!(
        finding.explanation.contains("wastes 3 bits")
            && finding.explanation.contains("A (5) is heavier than B (2)")
    );
    assert!(codes("A:5 B:2", "A=0 B=11").explanation.contains("on the way to 11"));
    assert_eq!(codes("A:5 B:2", "A=0").verdict, Verdict::Incomplete);
}

#[test]
fn a_code_that_is_not_prefix_free_may_still_be_uniquely_decodable() {
    let alone =
        |list| check_codes_alone(&CodeList::parse(list, 2).unwrap(), 2, &Reading::default());
    assert_eq!(alone("A=0 B=01").verdict, Verdict::NotPrefixFree { uniquely_decodable: true });
    assert!(alone("a=0 b=1 c=01").explanation.contains("01 reads as \"a b\" and as \"c\""));
    assert_eq!(alone("A=0 B=10").verdict, Verdict::PrefixFree);
    assert_eq!(codes("A:5 B:2 C:1", "A=0 B=01 C=11").mistake, Some(Mistake::LeafToRoot));
}

#[test]
fn merges_are_read_by_name_by_weight_or_mixed() {
    let table = "A:5 B:2 R:2 C:1 D:1";
    let lists = [
        "C+D, B+R, CD+BR, A+CDBR",
        "1+1, 2+2, 2+4, 5+6",
        "1+1,2+2,2+4,5+6",
        "C (1) + D (1) = CD (2), B+R=BR:4, (C+D)+(B+R), A+BCDR",
        "(C,D), (B,R) (CD,BR), (A,((C,D),(B,R)))",
        "C D 2, B R 4, CD BR 6, A CDBR 11",
        "[1+1, (1+1)+2, 2+4, 5+6]",
        "d+c=2; dc+r=4; b+RCD; (BRCD)+A = 11",
        "1+1 2+2 B+CDR 5+6",
        "C D\nCD:2 B:2\nR BCD\n5 6",
        "1/11+1/11, 2/11+2/11=4/11, 2/11+4/11, 5/11+6/11=1",
        "C+D=N1, B+N1=N2, R+N2=N3, A+N3=N4",
        "C+D=x (2), B+R=y (4), x+y=z, z+A",
        "1+1=T1, T1+2=T2, 2+T2=T3, 5+T3",
        "C+D=#1, B+R=#2, #1+#2=#3, A+#3",
    ];
    for list in lists {
        assert_eq!(merges(table, list).verdict, Verdict::Correct, "{list}");
    }
    assert_eq!(merges(".1 .2 .3 .4", "0,1+0,2, 0.3+3/10, .4+.6").verdict, Verdict::Correct);
    assert_eq!(merges("a:1 space:1 ',':3", "a+space, a_+','").verdict, Verdict::Correct);
    let numbers = [
        (".2 .3 .5", "0,2+0,3=0,5; 0,5+0,5=1,0"),
        ("5000 9000 20000", "A+B=14,000, 14,000+20,000"),
        ("20% 30% 50%", "0.2+0.3=0.5, 50+50%=1"),
        ("0.5% 0.7% 98.8%", "0.5+0.7, 1.2+98.8"),
    ];
    for (table, list) in numbers {
        assert_eq!(merges(table, list).verdict, Verdict::Correct, "{list}");
    }
    for list in ["3+2=32, 32+1", "1+2, 3+9"] {
        assert_eq!(merges("1:9 2:2 3:1", list).verdict, Verdict::Correct, "{list}");
    }
}

#[test]
fn the_first_wrong_merge_is_found() {
    assert_eq!(merges("1 2 3", "1+3").verdict, wrong_at(1));
    assert_eq!(merges("1 2 3", "1+2, 3+4").verdict, wrong_at(2));
    assert_eq!(merges("1 2 3", "1+2=4, 3+4").mistake, Some(Mistake::AddedWrongly));
    assert_eq!(merges("1 2 3", "A+B, A+C").mistake, Some(Mistake::ReusedNode));
    assert_eq!(merges("1 2 3", "A+B, AB+C, A+B").verdict, wrong_at(3));
    assert_eq!(merges("1 2 3", "A+B=AB:9, AB+C").verdict, wrong_at(1));
    assert_eq!(merges("1 2 3", "A+B, AB(4)+C").verdict, wrong_at(2));
    assert_eq!(merges("1 2 3", "1+2, 3+3=1").verdict, wrong_at(2));
    assert_eq!(merges("1 2 3", "1/6+3/6").verdict, wrong_at(1));
    assert_eq!(merges("1 2 3 9", "A+B=N1, N1+D=N2").verdict, wrong_at(2));
    assert_eq!(merges("1 2 3", "A+B").verdict, Verdict::Incomplete);
    assert!(check_merges(source("1 2 3"), "A+Z", 2).is_err());
}

#[test]
fn a_later_name_shows_which_tied_nodes_a_weight_meant_however_many_symbols_there_are() {
    for heavier in [0, 60, 61, 300] {
        let heavier = (0..heavier).map(|id| format!("s{id}:9")).join(" ");
        let table = format!("A:1 B:1 C:1 D:1 {heavier}");
        assert_eq!(merges(&table, "1+1, A+B").verdict, Verdict::Incomplete);
        assert_eq!(merges(&table, "1+1, A+B, AC+2").verdict, wrong_at(3));
    }
    // Only the last merge shows that the first two made AC and BD.
    assert_eq!(merges("1 1 1 1 1 1", "1+1, 1+1, 1+1, 2+2, EF+ABCD").verdict, Verdict::Correct);
    assert_eq!(merges("1 1 1 1 1 1", "1+1, 1+1, 1+1, 2+2, AF+BCDE").verdict, Verdict::Correct);
}

#[test]
fn a_list_with_too_many_readings_is_undecided_unless_its_weights_are_wrong() {
    let (table, pairs) = ("1 ".repeat(26), "1+1, ".repeat(13));
    let named = "AB+CD, EF+GH, IJ+KL, MN+OP, QR+ST, UV+WX";
    assert_eq!(merges(&table, &format!("{pairs}{named}")).verdict, Verdict::Incomplete);
    assert_eq!(merges(&table, &format!("{pairs}{named}, 4+4")).verdict, wrong_at(20));
    assert_eq!(merges(&table, &format!("{pairs}{named}, YZ+ABC")).verdict, Verdict::Undecided);
}

#[test]
fn forgotten_dummies_are_named() {
    let ternary = |list| check_merges(source("1 1 1 1"), list, 3).unwrap();
    for list in ["A+B, AB+C+D", "0+1+1, 1+1+2", "dummy+A+B, C+D+AB"] {
        assert_eq!(ternary(list).verdict, Verdict::Correct, "{list}");
    }
    assert_eq!(check_merges(source("1 2 0 3"), "0+1, 1+2+3", 3).unwrap().verdict, Verdict::Correct);
    assert_eq!(ternary("A+B+C, ABC+D").mistake, Some(Mistake::ForgotDummies));
    let finding =
        check_codes(&source("1 1 1 1"), &CodeList::parse("A=00 B=01 C=02 D=1", 3).unwrap(), 3)
            .unwrap();
    assert_eq!(
        (finding.verdict, finding.mistake),
        (Verdict::Suboptimal, Some(Mistake::ForgotDummies))
    );
}

/// Every order of merging, each with its first step that does not take two lightest nodes.
fn every_trace(queue: &[(String, Weight)], step: usize) -> Vec<(String, Option<usize>)> {
    if queue.len() == 1 {
        return vec![(String::new(), None)];
    }
    let least: Weight = queue.iter().map(|node| node.1).sorted().take(2).sum();
    let mut traces = Vec::new();
    for [a, b] in queue.iter().array_combinations() {
        let rest = queue
            .iter()
            .filter(|node| ![a, b].contains(node))
            .cloned()
            .chain([(format!("{}{}", a.0, b.0), a.1 + b.1)]);
        for (later, wrong) in every_trace(&rest.collect_vec(), step + 1) {
            traces.push((
                format!("{}+{}, {later}", b.0, a.0),
                if a.1 + b.1 == least { wrong } else { Some(step) },
            ));
        }
    }
    traces
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn every_legal_trace_is_accepted_and_every_illegal_one_refused(weights in weights(2..6)) {
        let source = Arc::new(Source::of_table(Alphabet::lettered(&weights), &Reading::default()));
        for (list, wrong) in every_trace(&('A'..).map(String::from).zip(weights).collect_vec(), 1) {
            prop_assert_eq!(
                check_merges(source.clone(), &list, 2).unwrap().verdict,
                wrong.map_or(Verdict::Correct, wrong_at),
                "{}",
                list
            );
        }
    }

    #[test]
    fn every_table_gets_the_verdict_that_brute_force_gives_it(weights in weights(2..5)) {
        let source = Source::of_table(Alphabet::lettered(&weights), &Reading::default());
        let (legal, best) =
            (every_table(&weights, 2, true), cheapest_cost(&weights, 2, usize::MAX));
        for table in every_table(&weights, 2, false) {
            let cost = table
                .iter()
                .zip(&weights)
                .map(|(code, weight)| code.len() as Weight * weight)
                .sum();
            let expected = if legal.contains(&table) {
                "huffman"
            } else if Some(cost) == best {
                "optimal"
            } else {
                "suboptimal"
            };
            prop_assert_eq!(
                check_codes(&source, &CodeList::of(&source, table), 2).unwrap().verdict.name(),
                expected
            );
        }
    }
}

#[test]
fn a_code_without_weights_is_told_whether_any_would_make_it_huffman() {
    let alone = |list, arity| {
        let list = CodeList::parse(list, arity).unwrap();
        check_codes_alone(&list, arity, &Reading::default()).explanation
    };
    assert!(alone("A=0 B=10 C=11", 2).contains("for the weights A:2 B:1 C:1,"));
    assert_eq!(codes("A:2 B:1 C:1", "A=0 B=10 C=11").verdict.name(), "huffman");
    let gappy = alone("0 100 111", 2);
    assert!(gappy.contains("not a Huffman code for any weights"), "{gappy}");
    assert!(gappy.contains("The free branches are 101 and 110"), "{gappy}");
    assert!(alone("0 1 20 21", 3).contains("for the weights A:3 B:3 C:1 D:1,"));
    assert!(alone("0 10 11 12", 3).contains("not a Huffman code for any weights above 0"));
    assert!(alone("A=00", 2).contains("not a Huffman code"));
    assert!(codes("A:5 B:2 C:1", "A=0 B=10").explanation.contains("The free branch is 11"));
}
