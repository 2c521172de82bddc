use super::*;
use crate::huffman::{Choice, Side, Ties};
use crate::input::{CodeList, Origin, Reading};
use crate::practice::{Level, Mistake};
use crate::solution::{Given, Recipe, Solution};

pub(super) fn setup_of(
    origin: &Origin,
    convention: Convention,
    arity: usize,
    strict: bool,
) -> Setup {
    let mut setup = Setup::of(&origin.load_plain().unwrap(), convention, arity).unwrap();
    setup.strict = strict;
    setup
}

fn trace_of(origin: &Origin, arity: usize) -> Trace {
    Trace::new(setup_of(origin, Convention::default(), arity, false), Charset::Unicode).unwrap()
}

fn table(table: &str) -> Trace {
    trace_of(&Origin::weights(table), 2)
}

fn strict(table: &str, convention: Convention) -> Trace {
    Trace::new(setup_of(&Origin::weights(table), convention, 2, true), Charset::Unicode).unwrap()
}

impl Trace {
    /// Gives answers, separated by `|`, that must all be accepted.
    #[track_caller]
    fn after(mut self, answers: &str) -> Self {
        for answer in answers.split('|') {
            self.make(Move::Type(answer.into()));
            assert!(
                matches!(self.feedback, Some(Feedback::Marked(Ok(_)))),
                "{answer}: {:?}",
                self.feedback
            );
        }
        self
    }

    #[track_caller]
    fn mistake_in(&self, answer: &str) -> Option<Mistake> {
        self.clone()
            .make(Move::Type(answer.into()))
            .diagnosis
            .expect("it was not marked wrong")
            .mistake
    }

    fn with_messages(self, encode: &[usize], decode: &[usize]) -> Self {
        Self { to_encode: encode.into(), to_decode: decode.into(), ..self }
    }
}

/// E=0, C=100, D=101, A=110, B=111: the cost is 9×1 + 13×3 = 48.
const FIVE: &str = "A:2 B:3 C:4 D:4 E:9";
const MERGES: &str = "A B 5|C D 8|CD AB 13|E CDAB 22";
const CODES: &str = "110|111|100|101|0";

#[test]
fn a_student_who_miscounts_is_told_so() {
    let trace = trace_of(&Origin::text("SEE A BEE"), 2);
    assert_eq!(trace.mistake_in("4"), Some(Mistake::MissedSpaces));
    assert_eq!(trace.after("5|1").mistake_in("3"), Some(Mistake::Miscounted));
}

#[test]
fn each_way_to_merge_wrongly_gets_its_own_diagnosis() {
    assert_eq!(table(FIVE).mistake_in("E D"), Some(Mistake::TookHeaviest));
    assert_eq!(table(FIVE).mistake_in("A C"), Some(Mistake::PassedOver));
    assert_eq!(table(FIVE).mistake_in("A B 6"), Some(Mistake::AddedWrongly));
    assert_eq!(table(FIVE).after("A B 5").mistake_in("AB C"), Some(Mistake::Chained));
    assert_eq!(table(FIVE).after("A B 5").mistake_in("A C"), Some(Mistake::ReusedNode));
    assert_eq!(
        table("A:1 B:1 C:4 D:5 E:9").after("A B 2").mistake_in("C D"),
        Some(Mistake::ForgotToPutBack)
    );
    let ternary = trace_of(&Origin::weights("1 1 1 1"), 3);
    assert_eq!(ternary.mistake_in("0"), Some(Mistake::ForgotDummies));
    assert_eq!(ternary.after("1").mistake_in("A B C"), Some(Mistake::ForgotDummies));
}

#[test]
fn each_way_to_misread_the_tree_gets_its_own_diagnosis() {
    let codes = table(FIVE).with_messages(&[0, 4, 2], &[0, 4, 3]).after(MERGES);
    assert_eq!(codes.mistake_in("011"), Some(Mistake::LeafToRoot));
    assert_eq!(codes.mistake_in("001"), Some(Mistake::SwappedBits));
    assert_eq!(codes.mistake_in("11"), Some(Mistake::InternalNodeCode));
    assert_eq!(codes.mistake_in("101"), None);

    let encode = codes.after(CODES);
    assert_eq!(encode.mistake_in("011 0 001"), Some(Mistake::LeafToRoot));
    let decode = encode.after("110 0 100");
    assert_eq!(decode.mistake_in("AE"), Some(Mistake::BitsLeftOver));
    // After 110 the bits 0, 1, 0, 1 are each taken from the node over A and B.
    assert_eq!(decode.mistake_in("AABAB"), Some(Mistake::NotBackToRoot));

    let total = decode.after("a e d");
    assert_eq!(total.mistake_in("13"), Some(Mistake::UnweightedLengths));
    let saving = total.after("48");
    // 48 bits against 176 is 72.7%, and against 66 it is 27.3%.
    assert_eq!(saving.mistake_in("72.7"), Some(Mistake::WrongBaseline));
    assert_eq!(saving.after("27,3%").stage(), None);
}

#[test]
fn either_side_of_a_tie_is_accepted_and_marking_follows_the_students_tree() {
    let tied = "A:1 B:1 C:2 D:2";
    table(tied).after("A B|2|C AB|4|D CAB|6|110|111|10|0");
    table(tied).after("b+a=2|D C 4|4 2 6|11|10|01|00");
}

#[test]
fn strict_marking_says_that_a_merge_is_legal_but_against_the_convention() {
    let strict = strict("A:1 B:1 C:2 D:2", Convention::default());
    assert_eq!(strict.mistake_in("B A"), Some(Mistake::AgainstConvention));
    let second = strict.after("1 1 2");
    assert_eq!(second.mistake_in("C AB"), Some(Mistake::AgainstConvention));
    second.after("2 2 4|AB CD 6|00");
}

#[test]
fn strict_marking_knows_sides_by_index_and_the_plain_heap() {
    let by_index =
        strict("A:2 B:1 C:9", Convention { lighter: Side::ByIndex, ..Convention::default() });
    assert_eq!(by_index.mistake_in("B A"), Some(Mistake::AgainstConvention));
    by_index.after("A B 3|C AB 12|10");
    // Once A has left, C moves to the root, and B is not light enough to pass it.
    let heap =
        strict("A:1 B:1 C:1", Convention { ties: Ties::PriorityQueue, ..Convention::default() });
    assert_eq!(heap.mistake_in("A B"), Some(Mistake::AgainstConvention));
    heap.after("A C 2");
}

#[test]
fn what_cannot_be_read_costs_nothing() {
    let mut trace = table(FIVE);
    for typed in ["", "what?", "A", "A Z", "7 8", "A B C"] {
        assert_eq!(trace.make(Move::Type(typed.into())), MoveResult::default(), "{typed}");
    }
    assert_eq!(trace.after("A B").scores, [true]);
}

#[test]
fn undo_goes_back_without_scoring_a_step_twice() {
    let mut trace = table(FIVE).after("A B|5");
    trace.make(Move::Undo);
    trace.make(Move::Undo);
    let trace = trace.after("B A 5");
    assert_eq!((trace.scores.len(), trace.board.figure().name(5)), (2, "BA".into()));
}

#[test]
fn the_last_hint_is_always_accepted_and_a_trace_resumes_where_it_was() {
    for (seed, level) in (0..30).zip(Level::all().cycle()) {
        let mut setup = Setup::generated(
            seed,
            level,
            Convention::all().nth(seed as usize * 6).unwrap(),
            2 + seed as usize % 4 / 3,
        );
        setup.strict = seed % 2 == 0;
        let mut trace = Trace::new(setup.clone(), Charset::Unicode).unwrap();
        while trace.stage().is_some() {
            let hint = trace.hints()[HINTS - 1]
                .trim_end_matches('.')
                .replace(" and ", " ")
                .replace(" times", "")
                .replace(" time", "");
            let answer = ["Merge ", "It is ", "It takes ", "There are ", " occurs ", " = "]
                .iter()
                .find_map(|lead| hint.split_once(lead))
                .unwrap()
                .1;
            trace = trace.after(&answer.replace(" (", "("));
            assert_eq!(
                Trace::resumed(setup.clone(), &trace.log, Charset::Unicode).unwrap().question(),
                trace.question()
            );
        }
    }
}

fn given(codes: &str, origin: Option<Origin>) -> Trace {
    let given = Some(Given::Codes(CodeList::parse(codes, 2).unwrap()));
    let source = origin.map(|origin| origin.load_plain().unwrap().into());
    let solution =
        Solution::new(source, &Recipe { given, ..Recipe::default() }, &Reading::default());
    let Ok(Solution::Static(solution)) = solution else { panic!("{codes} is not a code") };
    let stored = serde_json::to_string(&Setup::of_code(&solution).unwrap()).unwrap();
    Trace::new(serde_json::from_str(&stored).unwrap(), Charset::Unicode).unwrap()
}

#[test]
fn a_code_without_weights_is_read_off_and_used() {
    let trace = given("A=0 B=100 C=11", None).with_messages(&[1, 0], &[2, 1]);
    assert_eq!(Vec::from_iter(trace.stages()), [Stage::Codes, Stage::Encode, Stage::Decode]);
    let diagnosis = trace.clone().make(Move::Type("101".into())).diagnosis.unwrap();
    assert!(diagnosis.why.contains("a branch that is not there"), "{}", diagnosis.why);
    assert_eq!(trace.after("0|100|11|1000|CB").stage(), None);
}

#[test]
fn a_wasteful_code_is_costed_as_it_is() {
    let trace = given("A=000 B=1", Some(Origin::weights("A:3 B:1")));
    // 3×3 + 1×1 = 10 bits, where one bit each would take 4.
    let done = trace.with_messages(&[1, 0], &[0, 1]).after("000|1|1000|AB|10");
    assert_eq!(done.stage(), None);

    let counted = given("A=00 B=1", Some(Origin::text("ABA"))).after("2|2|1");
    assert_eq!(counted.stage(), Some(Stage::Codes));
}

#[test]
fn several_counts_or_code_words_on_a_line_are_each_a_step() {
    let text = || trace_of(&Origin::text("SEE THESE"), 2);
    for counts in ["5|2 4 1 1 1", "5|2, 4|H=1 T=1 _=1", "S=2 E=4 _=1 T=1 H=1", "5|2|S=2 E=4|1 1 1"]
    {
        let trace = text().after(counts);
        assert_eq!((trace.stage(), trace.scores), (Some(Stage::Merge), vec![true; 6]), "{counts}");
    }
    for codes in ["110 111 100 101 0", "E=0 D=101 C=100 B=111 A=110", "1 1 0|111, 100|101 0"] {
        assert_eq!(table(FIVE).after(MERGES).after(codes).stage(), Some(Stage::Encode), "{codes}");
    }
}

#[test]
fn a_line_stops_at_its_first_mistake_and_goes_on_once_that_is_corrected() {
    let mut trace = table(FIVE).after(MERGES);
    let outcome = trace.make(Move::Type("110 111 001 101 0".into()));
    assert_eq!(outcome.scores, [true, true, false]);
    assert_eq!(outcome.diagnosis.unwrap().mistake, Some(Mistake::LeafToRoot));
    assert_eq!(trace.after("100").stage(), Some(Stage::Encode));
}

#[test]
fn an_answer_about_another_symbol_is_not_taken() {
    let coding = table(FIVE).after(MERGES).after("110");
    let counting = trace_of(&Origin::text("SEE THESE"), 2).after("5|2|4|1");
    let refused =
        [(&coding, "C=111"), (&coding, "A=0 B=111"), (&counting, "H=1"), (&counting, "1 1 1")];
    for (trace, typed) in refused {
        assert_eq!(trace.clone().make(Move::Type(typed.into())), MoveResult::default(), "{typed}");
    }
    let encoding = coding.with_messages(&[1, 0, 4], &[0]).after("111 100 101 0");
    assert_eq!(encoding.after("B=111 A=110 E=0").stage(), Some(Stage::Decode));
}

#[test]
fn a_merge_by_tied_weights_says_which_nodes_it_took() {
    let said = |typed: &str| format!("{:?}", table("A:1 B:2 C:2 D:9").after(typed).feedback);
    assert!(said("1 2").contains("taken to mean A and B"));
    assert!(said("2+1=3").contains("taken to mean B and A"));
    assert!(!said("A C 3").contains("taken to mean"));
}

#[test]
fn a_log_that_does_not_fit_is_refused() {
    let setup = table(FIVE).setup;
    for entry in [LogEntry::Right, LogEntry::Picked(vec![0, 99]), LogEntry::Picked(vec![3, 4])] {
        assert!(Trace::resumed(setup.clone(), &[entry], Charset::Unicode).is_err());
    }
}
