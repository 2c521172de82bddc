//! The ways in which an answer may be typed, and those in which it may not.

use super::*;

/// Each answer must be right for the first medium question of its topic, with seed 1.
#[track_caller]
fn assert_all_right(answers: &[(&str, &str)]) {
    for (name, typed) in answers {
        let marking = first(name, Level::Medium, 1).mark(&[], typed);
        assert!(marking.is_ok(), "{typed}: {marking:?}");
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
fn code_words_are_drawn_while_they_are_typed_if_they_are_a_prefix_code() {
    let question = first("code-table", Level::Medium, 1);
    let drawn = |typed| Some(question.parts[0].typed_code(typed)?.tree.codes().iter().join(" "));
    assert_eq!(drawn("A=0 B=110 C=").as_deref(), Some("0 110"));
    assert_eq!(drawn("A=0 B=01"), None);
}
