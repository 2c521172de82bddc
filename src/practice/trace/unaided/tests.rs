use proptest::prelude::*;

use super::*;
use crate::huffman::oracle::seeded;
use crate::huffman::{Choice, Convention, build};
use crate::input::Origin;
use crate::practice::trace::tests::setup_of;
use crate::practice::{Level, Mistake};
use crate::solution::ForestFigure;

fn begun(origin: &Origin, arity: usize, strict: bool) -> Unaided {
    let setup = setup_of(origin, Convention::default(), arity, strict);
    Unaided::resumed(setup, &[], Charset::Unicode).unwrap()
}

/// Lines separated by `|`, which must all be taken and finish the trace.
#[track_caller]
fn done(mut unaided: Unaided, lines: &str) -> MarkedTrace {
    for line in lines.split('|') {
        assert_eq!(unaided.answer(line), Ok(()), "{line}");
    }
    assert_eq!(unaided.stage(), None);
    unaided.report()
}

fn text(lines: &str) -> MarkedTrace {
    done(begun(&Origin::text("SEE THESE"), 2, false), lines)
}

fn table(lines: &str) -> MarkedTrace {
    done(begun(&Origin::weights("A:2 B:3 C:4 D:4 E:9"), 2, false), lines)
}

fn mistakes(report: &MarkedTrace) -> Vec<(&str, Option<Mistake>)> {
    report.mistakes().map(|(step, fault)| (step.given.as_str(), fault.mistake())).collect()
}

#[test]
fn right_work_is_clean_whichever_way_it_is_set_out() {
    let counts = "S=2 E=4 _=1 T=1 H=1";
    for rest in [
        "T+H, _+TH, S+_TH, E+S_TH|S=10 E=0 _=110 T=1110 H=1111",
        "T H 2|1 2 3|2 3|4 5|10 0|110 1110 1111",
        "T+H=N1|_+N1=N2, S+N2=N3|E+N3|S=10 E=0 _=110 T=1110 H=1111",
        // The sides are not those of the merges.
        "T+H, _+TH, S+_TH, E+S_TH|S=01 E=1 _=000 T=0011 H=0010",
        // Only the later name shows which two of the three 1s were meant.
        "1+1=2|TH+_|2+3, 4+5|S=10 E=0 _=111 T=1100 H=1101",
        // Only the code shows it.
        "1+1, 1+2, 2+3, 4+5|S=10 E=0 _=1110 T=110 H=1111",
    ] {
        assert!(text(&format!("{counts}|{rest}")).is_clean(), "{rest}");
    }
}

#[test]
fn a_wrong_count_is_followed_through() {
    let report = text("S=2 E=4 T=1 H=1|T+H, S+TH, E+STH|E=0 S=10 T=110 H=111");
    assert_eq!(mistakes(&report), [("␣=0", Some(Mistake::MissedSpaces))]);
    // With E as 1, merging it first is right. The true cost is then 4×3 + 1×3 + (2+1+1)×2 = 23.
    let report = text("S=2 E=1 _=1 T=1 H=1|E+_, T+H, S+E_, TH+SE_|10 110 111 00 01");
    assert_eq!(mistakes(&report), [("E=1", Some(Mistake::Miscounted))]);
    assert!(report.consequence.unwrap().contains("23 bits. A Huffman tree gives 19"));
}

#[test]
fn a_wrong_merge_or_sum_is_followed_through() {
    let report = table("A+B, AB+C, D+ABC, E+DABC|1100 1101 111 10 0");
    assert_eq!(mistakes(&report), [("AB + C", Some(Mistake::Chained))]);
    // If A and B came to 3, they would be next with C.
    let report = table("A+B=3, 3+4=7, 4+7=11, 9+11=20|1100 1101 111 10 0");
    assert_eq!(mistakes(&report), [("A + B = 3", Some(Mistake::AddedWrongly))]);
}

#[test]
fn one_wrong_code_word_is_one_mistake_on_either_labelling() {
    let merges = "A+B, C+D, AB+CD, E+ABCD";
    assert_eq!(mistakes(&table(&format!("{merges}|100 101 110 11 0"))).len(), 1);
    assert_eq!(mistakes(&table(&format!("{merges}|011 010 001 00 1"))).len(), 1);
    let upwards = table(&format!("{merges}|001 101 011 111 0"));
    assert_eq!(mistakes(&upwards)[0], ("A=001", Some(Mistake::LeafToRoot)));
}

#[test]
fn strict_and_wide_traces_are_marked_too() {
    let strict = || begun(&Origin::weights("A:1 B:1 C:2 D:2"), 2, true);
    assert!(done(strict(), "1+1, 2+2, 2+4|00 01 10 11").is_clean());
    let report = done(strict(), "A+B, C+AB, D+CAB|110 111 10 0");
    assert_eq!(mistakes(&report), [("C + AB", Some(Mistake::AgainstConvention))]);

    let ternary = || begun(&Origin::weights("A:1 B:2 C:3 D:4"), 3, false);
    assert!(done(ternary(), "A+B, AB+C+D|00 01 1 2").is_clean());
    let report = done(ternary(), "A+B+C, D+ABC|20 21 22 1");
    assert_eq!(mistakes(&report), [("A + B + C", Some(Mistake::ForgotDummies))]);
}

#[test]
fn what_cannot_be_followed_is_refused_and_a_line_can_be_taken_back() {
    let mut unaided = begun(&Origin::weights("A:1 B:2 C:4"), 2, false);
    for typed in ["", "A", "A Z", "A+B, A+C", "A+B, AB+C, A+B"] {
        assert!(matches!(unaided.answer(typed), Err(Fault::Unreadable(_))), "{typed}");
    }
    unaided.answer("C+B").unwrap();
    assert_eq!(unaided.undo().unwrap(), "C+B");
    assert!(done(unaided, "A B|AB C|00 01 1").is_clean());
}

#[test]
fn every_conventions_own_run_is_clean_by_names_or_by_weights() {
    let conventions = Convention::all().step_by(5).collect_vec().into_iter().cycle();
    for ((seed, level), convention) in (0..90).zip(Level::all().cycle()).zip(conventions) {
        let arity = [2, 2, 2, 3, 4][seed as usize % 5];
        let mut setup = Setup::generated(seed, level, convention, arity);
        setup.strict = seed % 4 == 0;
        let unaided = Unaided::resumed(setup, &[], Charset::Unicode).unwrap();
        let source = unaided.source.clone();
        let tree = build(&source.alphabet, convention, arity).tree;
        let figure = ForestFigure::new(&source, &tree, arity);
        let list = |value: &dyn Fn(usize) -> String| {
            (0..source.len()).map(|id| format!("{}={}", source.name(id), value(id))).join(" ")
        };
        for term in [ForestFigure::name, ForestFigure::weight] {
            let merge =
                |parent| tree.children(parent).iter().map(|it| term(&figure, it.node)).join("+");
            let mut lines =
                Vec::from_iter(source.text.as_ref().map(|_| list(&|id| figure.weight(id))));
            lines.push((tree.leaves()..tree.len()).map(merge).join("; "));
            lines.push(list(&|id| tree.code(id).to_string()));
            let report = done(unaided.clone(), &lines.join("|"));
            assert!(report.is_clean(), "{lines:?}: {:?}", mistakes(&report));
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_line_is_taken_or_refused_without_a_verdict(
        lines in prop::collection::vec("([SEThH_0-4]|[,;:=+ '#é]|->|9{20}){0,14}", 8),
        arity in 2..4usize,
    ) {
        for start in ["", "S=2 E=4 _=1 T=1", "S=2 E=4|S+E"] {
            let mut unaided = begun(&Origin::text("SEE THESE"), arity, arity == 3);
            for line in start.split('|').chain(lines.iter().map(String::as_str)) {
                prop_assert!(!matches!(unaided.answer(line), Err(Fault::Wrong(_))));
                prop_assert_eq!(unaided.report().is_complete, unaided.stage().is_none());
            }
        }
    }
}

#[test]
fn the_code_shows_which_of_the_tied_nodes_were_merged() {
    let work = |last: &str| {
        let lines = "A=5 B=2 R=2 C=1 D=1|1+1=2, 2+2=4, 2+4=6, 5+6=11|A=0 B=10 R=110 C=1110";
        done(begun(&Origin::text("ABRACADABRA"), 2, false), &format!("{lines} {last}"))
    };
    assert_eq!(mistakes(&work("D=1110")), [("D=1110", None)]);
    let right = work("D=1111");
    assert!(right.is_clean());
    assert!(right.steps.iter().any(|step| step.given == "R:2 + CD:2 = 4"));
}

#[test]
fn a_code_of_another_tree_is_said_not_to_match_the_merges() {
    let work = |lines| done(begun(&Origin::weights("a:1 b:1 c:1"), 2, false), lines);
    let report = work("a+b, c+ab|a=0 b=10 c=11");
    let (_, fault) = report.mistakes().exactly_one().ok().unwrap();
    assert!(fault.why().contains("does not match the merges. In the code, b and c are siblings"));
    assert_eq!(report.tree.unwrap().lengths(), [2, 2, 1]);
    assert!(work("1+1, 1+2|a=0 b=10 c=11").is_clean());
    assert!(!work("a+1, 1+2|a=0 b=10 c=11").is_clean());
}

#[test]
fn a_right_code_is_clean_however_many_weights_are_tied() {
    let merges = ["1+1, ".repeat(8), "2+2, ".repeat(4), "4+4, 4+4, 8+8".into()].concat();
    let code = (0..16).map(|id| format!("{:04b}", id * 7 % 16)).join(" ");
    let unaided = begun(&Origin::weights(&"1 ".repeat(16)), 2, false);
    assert!(done(unaided, &format!("{merges}|{code}")).is_clean());
}
