//! The views of Merge that follow a course's own layout.

use super::*;

const FIVE: &str = "--weights 'a:.4 b:.2 c:.2 d:.1 e:.1' --order listed-reversed --lighter right";

#[test]
fn v_goes_round_the_views_of_merge_and_keeps_the_step() {
    let mut student = student("--text ABRACADABRA");
    student.press("3 7*→").sees("Forest · merge 2 of 4").press("v").sees("Min-heap, as an array");
    student.press("v").sees("Reductions").sees("2 + 2 = 4").press("v").sees("next free row, 7");
    student
        .press("v")
        .sees("Working")
        .press("2 v")
        .sees("Min-heap, as an array")
        .press("v")
        .sees_no("heap");
}

/// The usual table for these probabilities, with the sum as high as possible, has 00 10 11 010 011.
#[test]
fn the_sum_moves_to_its_place_and_the_code_words_are_read_back() {
    let mut student = student(FIVE);
    student.press("3 v v 4*→").sees("goes above it").press("4*→").snapshot("columns");
    student
        .press("End")
        .sees("a 0.4 00")
        .sees("b 0.2 10")
        .sees("d 0.1 010")
        .snapshot("columns-read-back");
    student.press("→").sees("[4 Codes]");
    self::student("--weights 5,4,3,2,2,1 --arity 3").press("3 v v End").snapshot("columns-ternary");
}

#[test]
fn the_array_fills_as_the_merges_go() {
    let mut student = student("--weights '5 29 7 8 14 23 3 11' --lighter by-index --layout array");
    student.press("3").sees("15 rows").press("4*→").sees("1 A 5 9 0 0").sees("9 8 0 1 7");
    student.press("7*→").snapshot("array").press("End").sees("15 100 0 13 14");
}

#[test]
fn a_large_alphabet_scrolls_to_the_step() {
    let mut student = student(&format!("--text {}", chinese_text(500)));
    student.press("3 v v PgDn").sees("← ").sees("↑ ").press("End").sees("Every symbol now has");
    student.press("v PgUp").sees("Array");
}

#[test]
fn saving_follows_the_view_and_offers_html_and_svg() {
    let mut student = student(FIVE);
    student.press("3 v v s").sees(".html").sees(".svg").press("Ctrl-U").answer("work.html");
    student.press("s Ctrl-U").answer("tree.svg");
    assert!(student.read_file("work.html").contains("<h2>Source reductions</h2>"));
    assert!(student.read_file("tree.svg").starts_with("<svg "));
}

#[test]
fn code_words_that_will_change_are_not_called_final() {
    let weights = "--weights a:8,b:4,c:2,d:1,e:1";
    student(&format!("{weights} --max-length 3"))
        .press("3 v v 20*→")
        .sees("limit will change them");
    student(&format!("{weights} --canonical")).press("3 v v 20*→").sees("keep only the lengths");
}
