//! Check my work. Its problem takes 224 bits, as in any textbook.

use super::*;

const PROBLEM: &str = "a:5 b:9 c:12 d:13 e:16 f:45";
const CODE: &str = "f=0 c=100 d=101 a=1100 b=1101 e=111";

fn checking() -> Student {
    let mut student = student("");
    student.click("Check my work");
    student
}

#[test]
fn homework_is_entered_and_marked_on_one_screen_that_never_shows_the_answer() {
    let mut student = checking();
    student.snapshot("check-empty").answer(PROBLEM).sees("table of 6").sees_no("224");
    student.snapshot("check-problem").write(CODE).sees("✓ Correct").sees("takes 224 bits");
    student.snapshot("check-correct").press("Enter").sees("✓ Correct");
    student.press("Ctrl-W").sees("[3 Merge]").press("4 End").sees("e 16 111");
    student.press("Esc").sees(CODE);
}

#[test]
fn changing_the_problem_marks_the_answer_again() {
    let mut student = checking();
    student.answer(PROBLEM).paste(CODE).press("Tab Backspace").sees("✗ Not optimal");
    student.write("5").sees("✓ Correct").press("Ctrl-U").sees("Type or paste").sees_no("Correct");
}

#[test]
fn the_open_input_is_the_problem_and_can_be_edited() {
    let mut student = student("--weights 'space:1 b:2'");
    student.press("k").write("space=0 b=1").sees("takes 3 bits");
    student.press("Tab").write("0").sees("takes 21 bits");
    self::student("--sample prose").press("4 k").sees("Problem prose").sees("Read as a text");
}

#[test]
fn the_tie_rules_are_behind_a_key_and_a_choice_that_makes_no_difference_is_any_rule() {
    let mut student = checking();
    student.answer(PROBLEM).paste(CODE).sees_no("lighter left").press("Ctrl-R");
    student.sees("any rule any rule lighter left 0 on the left").snapshot("check-rules");
    student.press("Esc").sees("Your tree").sees_no("any rule");
}

#[test]
fn a_total_alone_is_not_taken_for_a_code_word() {
    checking().answer(PROBLEM).paste("224").sees("only a number");
}
