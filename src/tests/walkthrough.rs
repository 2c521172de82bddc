use proptest::prelude::*;
use ratatui::style::Color;

use super::*;
use crate::huffman::oracle::seeded;

#[test]
fn the_main_line_ends_at_the_result_which_offers_a_whole_hand_trace() {
    let mut student = student("--text ABRACADABRA");
    student.press("6 End →").sees("[7 Result]").sees("press Enter to trace this input by hand");
    student.sees("Enter try it by hand").sees("d details");
    student.press("→").sees("That is the end").press("End PgDn").sees("Size of the message");
    student.press("d").sees_no("Size of the message").sees_no("your turn");
    student.press("←").sees("your turn").press("d End →").sees("your turn");
    student.press("Enter").sees("Your frequencies");
}

#[test]
fn no_hand_trace_is_offered_where_there_can_be_none() {
    for input in ["--sample prose", "--text aaa", "--text aardvark --method fgk"] {
        student(input).press("7").sees_no("by hand");
    }
}

#[test]
fn the_details_go_on_to_entropy_and_the_cost_of_the_header() {
    student("--text ABRACADABRA")
        .press("7 d")
        .sees("2.0404 bits")
        .press("→")
        .snapshot("result-header");
    student("--text ABC").press("7 d →").sees("The header is worth it only for a longer message");
    student("--sample powers-of-two").press("7 d End").sees("Here L = H");
}

#[test]
fn a_tie_is_pointed_out_with_its_rule() {
    student("--text ABRACADABRA").press("3 5*→").snapshot("merge-tie");
    student("--weights '.1 .2 .3 .3'")
        .press("3 4*→")
        .sees("AB (0.3) back")
        .sees("It ties with D (0.3)");
}

#[test]
fn in_the_heap_view_each_comparison_and_swap_is_a_step() {
    let mut student = student("--weights 5,2,4,1");
    student.press("2 4*→ v").sees("D (1) goes into the first free slot, number 3");
    student.press("→").sees("Compare D (1) with its parent, A (5)").snapshot("heap-queue");
    student.press("→").sees("D (1) rises to slot 1").press("→ →").sees("D (1) rises to slot 0");
    student.press("→ → →").snapshot("heap-merge").press("v").sees("Take the lightest node: D (1)");
}

#[test]
fn heapify_is_shown_with_its_own_pseudocode() {
    let mut student = student("--weights 5,2,4,1 --ties heapq");
    student.press("2 v 4*→").sees("▸ append every leaf").sees_no("while x < its parent");
    student
        .press("→")
        .sees("Heapify, at slot 1")
        .sees("swap x to bottom")
        .sees_no("move last x to root");
}

#[test]
fn symbol_row_and_bits_light_up_together_in_one_colour() {
    let mut student = student("--text ABRACADABRA");
    assert_eq!(student.press("5 2*→").lit(), ["B", " B ", "B", "110"]);
    let lit =
        student.buffer.content.iter().filter(|cell| cell.modifier.contains(Modifier::REVERSED));
    assert_eq!(lit.map(|cell| cell.fg).unique().collect_vec(), [Color::Indexed(166)]);
}

#[test]
fn wide_characters_and_ascii() {
    student("--text '漢字と仮名🌳漢字、漢'").press("5 6*→").snapshot("wide");
    let mut student = student("--ascii --text 'é a\té漢'");
    student.press("6 4*→").snapshot("ascii").press("1");
    for _ in 0..70 {
        assert!(student.press("→").screen().is_ascii());
    }
}

#[test]
fn a_large_tree_folds_around_the_focus_and_pans_full_screen() {
    let mut large = student(&format!("--text {}", chinese_text(90)));
    large
        .press("5 PgDn PgDn PgDn PgDn PgDn PgDn")
        .snapshot("folded")
        .press("t")
        .snapshot("full-tree");
    let before = large.screen();
    assert_ne!(large.press("→ ↓").screen(), before);
    assert_eq!(large.press("← ↑").screen(), before);
    student(&format!("--weights {}", fibonacci_table(100)))
        .press("4 End")
        .snapshot("chain")
        .press("6 End")
        .sees("back exactly as it was: 8 symbols");
}

#[test]
fn the_students_own_message_and_bits_are_used() {
    let mut student = student("--sample six-letters");
    student.press("5 m").answer("fazed").sees("\"z\" (character 3 of the message) has no code");
    student.press("Ctrl-U").answer("face").press("End").sees("1100 0 100 1101");
    student.press("6 e").answer("0 101 11").press("End").snapshot("decode-left-over");
    student.press("e Ctrl-U").answer("2").sees("is not a bit");
}

#[test]
fn one_and_two_symbols_go_from_start_to_end() {
    student("--text aaa")
        .press("3")
        .sees("nothing to merge")
        .press("4 End")
        .snapshot("one-symbol")
        .press("6 e")
        .answer("01")
        .press("End")
        .sees("1 is not a prefix of any code word");
    student("--text ab").press("50*→").sees("That is the end");
}

#[test]
fn a_million_symbols_are_crossed_in_a_few_keys() {
    let mut student = student("");
    student.opens_file("long.txt", "ABRACADABRA".repeat(100_000));
    student.press("1 10*PgDn").sees("Character 550,000 of 1,100,000").sees("A 250000");
    student
        .press("5 End")
        .sees("2,300,000 bits so far")
        .press("6 End ←")
        .sees("Bit 2,299,999 of 2,300,000")
        .sees("ABRACADABR ");
}

#[test]
fn five_thousand_distinct_characters_can_be_stepped_through() {
    let mut student = student(&format!("--text {}", chinese_text(5000)));
    student
        .press("End")
        .sees("5,000 distinct")
        .press("3 End")
        .sees("merge 4,999 of 4,999")
        .press("v ← PgUp 6 End")
        .sees("back exactly as it was");
}

#[test]
fn playing_steps_by_the_clock_and_an_idle_tutor_asks_for_no_wake_up() {
    let mut student = student("--text ABRACADABRA");
    assert_eq!(student.tutor.app.next_wake(), None);
    student.press("p").at_time(999).sees("This text has").at_time(1000).sees("Character 1 of 11");
    student.press("+").at_time(1500).sees("Character 2 of 11").press("p");
    assert_eq!(student.tutor.app.next_wake(), None);
}

#[test]
fn the_mouse_clicks_phases_and_leaves_and_scrolls() {
    student("--text ABRACADABRA")
        .click("Encode")
        .sees("[5 Encode]")
        .click(" D │")
        .sees("To reach D from the root, go right, left, right");
    let mut prose = student("--sample prose");
    prose.press("4 w").sees_no("↑ 2").mouse(MouseEventKind::ScrollDown, 70, 5).sees("↑ 2");
}

#[test]
fn no_size_panics_and_a_small_one_says_what_it_needs() {
    let mut student = student("--text ABRACADABRA");
    student.size(49, 20).sees("Needs 50×14").size(50, 14).press("6 6*→").snapshot("smallest");
    for phase in ["1", "2", "3", "4", "5", "6", "7"] {
        student.press(phase).press("→ → →");
        for (columns, rows) in
            itertools::iproduct!([0, 1, 2, 49, 50, 51, 63, 64, 65, 80, 300], (0..=26).chain([100]))
        {
            storm::assert_sound(student.size(columns, rows));
        }
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn n_steps_forward_and_n_back_is_the_same_frame(
        text in "[a-f ]{8,12}",
        flags in prop::sample::select(vec![
            "", "--ties heapq", "--arity 3", "--method shannon-fano", "--method vitter",
            "--canonical --max-length 3", "--block 2",
        ]),
        start in prop::sample::select(vec!["1", "2 v", "3 v →", "4 →", "5"]),
        steps in 1..16,
    ) {
        let mut student = student(&format!("--text '{text}' {flags}"));
        let before = student.press(start).buffer.clone();
        let moved = (0..steps)
            .take_while(|_| !student.press("→").prose().contains("That is the end"))
            .count();
        prop_assert_ne!(&student.buffer, &before);
        prop_assert_eq!(&student.press(&format!("{moved}*←")).buffer, &before);
    }

    #[test]
    fn ten_leaves_fit_whole_at_80_by_24(
        weights in prop::collection::vec(prop_oneof![1..4u32, 1..100u32], 10),
        decimal: bool,
    ) {
        let table = weights
            .iter()
            .map(|weight| if decimal { format!("0.{weight:02}") } else { weight.to_string() })
            .join(" ");
        let mut student = student(&format!("--weights '{table}'"));
        for keys in ["3 PgDn", "PgDn", "PgDn", "PgDn", "End", "4 End", "5 End", "6 End"] {
            let screen = student.press(keys).screen();
            prop_assert!(!screen.contains(['▾', '▴', '‹', '›']), "{}", screen);
        }
    }
}
