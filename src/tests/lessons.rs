use super::*;
use crate::views::lessons::LESSONS;

fn in_lesson(number: usize) -> Student {
    let mut student = student("");
    // The list of lessons is offered once the first one is done.
    student.press(&format!("Enter 8 Tab Esc Enter {}*↓ Enter", number - 1));
    student
}

/// The rows between the last pane and the footer that have words on them.
fn spoken_rows(student: &Student) -> usize {
    let screen = student.screen();
    let rows = screen.lines().rev().skip(1).take_while(|row| !row.contains('╰'));
    rows.filter(|row| !row.is_empty()).count()
}

#[test]
fn every_page_asks_before_it_tells_and_fits_80_by_24() {
    for (number, lesson) in (1..).zip(LESSONS) {
        let mut screens = Vec::new();
        for (index, page) in lesson.pages.iter().enumerate() {
            let open = || {
                let mut student = in_lesson(number);
                student.press(&format!("{index}*Tab"));
                student
            };
            if page.choices.is_empty() {
                screens
                    .push(open().press("↓").sees("so G is optimal too").sees_no("more").screen());
                continue;
            }
            screens
                .push(open().sees(page.question).sees_no("✓").sees_no("✗").sees_no("…").screen());
            let mut verdicts = Vec::new();
            for key in ["a", "b", "c", "d"].into_iter().take(page.choices.len()) {
                let mut student = open();
                verdicts.push(student.press(key).prose().contains("✓ Yes."));
                assert!(spoken_rows(&student) <= 3, "{}", student.screen());
            }
            assert_eq!(verdicts.iter().filter(|&&is_right| is_right).count(), 1, "{}", page.tab);

            let mut student = open();
            student.press("a");
            for _ in 0..8 {
                assert!(spoken_rows(student.press("↓")) <= 3, "{}", student.screen());
            }
            screens.push(open().press("a ↓ ↓ ↓").screen());
        }
        snapshot(&format!("lesson-{number}"), &screens.join("\n\n"));
    }
}

#[test]
fn a_newcomer_is_led_from_the_home_screen_into_the_walkthrough() {
    let mut student = student("");
    student.snapshot("home").press("Enter").sees("▸ a)").press("→").sees("▸ b)");
    student
        .press("Tab Backspace ←")
        .sees("▸ a)")
        .press(&format!("{}*Enter", 2 * LESSONS[0].pages.len()));
    student.answer("9").sees("A occurs twice").snapshot("lesson-exercise").press("Ctrl-U");
    student.answer("10 bits").sees("✓ Right").press("Enter");
    student.sees("[2 Queue]").press("4 End").sees("E 3 0").sees("W 1 110").press("1");
    let mut presses = 0;
    while matches!(student.tutor.app.screen, Screen::Walk(_)) && presses < 100 {
        student.press("Enter");
        presses += 1;
    }
    student.sees("How many").press("Esc Backspace").sees("[6 Decode]");
    student.again("").press("Enter").snapshot("lessons");
}

#[test]
fn changing_a_probability_lifts_the_average_code_length_above_the_entropy() {
    // 9, 4, 2 and 2 in 17 cost 29, so L = 1.7059. Python gives their entropy as 1.7034.
    in_lesson(2)
        .press("2 a ↓")
        .sees("H = 1/2 × 1 + 1/4 × 2 + 1/8 × 3 + 1/8 × 3 = 1.75")
        .press("+")
        .sees("9/17")
        .sees("L − H = 0.0025");
    // For 19, 5, 5 and 10, Python gives a gap of 0.00047.
    in_lesson(2).press("2 b ↓ 11*+ ↓ + ↓ 3*+ ↓ 8*+").sees("19/39").sees("L − H = 0.00047");
}

#[test]
fn swapping_the_two_lightest_to_the_bottom_only_lowers_the_total() {
    let mut student = in_lesson(3);
    // 17×3 + 7×3 + 8×2 + 5×2 + 6×2 = 110. The statement is there before any answer.
    student.press("4").sees("W = 110").sees("some optimal tree has the two lightest leaves");
    student.press("c Space 3*↓ Space").sees("(17 − 5) × (3 − 2) = 12").sees("not yet both");
    student.press("↓ Space 3*↑ Space").sees("W = 97").sees("are siblings, at the greatest depth");
}

#[test]
fn an_inequality_keeps_its_meaning_in_ascii() {
    let mut student = student("--ascii --text AB");
    student.press("7 d i 4").sees("sum q <= 1").sees("Hence H <= L.");
    student.press("Esc 3 i 7").sees("W(G') <= W(T')").sees("so G is optimal too");
}

#[test]
fn krafts_picture_has_no_place_for_a_code_word_too_many() {
    let mut student = in_lesson(2);
    student.press("3 b ↓").sees("D = 111").sees("1/2 + 1/4 + 1/8 + 1/8 = 1.");
    student.press("3*↓").sees("C = 11").sees_no("D =").sees("no place for D");
}

#[test]
fn the_walkthrough_points_to_a_lesson_and_keeps_the_students_place() {
    let mut student = student("--text ABRACADABRA");
    student
        .press("3 5*→")
        .sees("i why?")
        .press("i")
        .sees("[1 Greedy]")
        .press("Esc")
        .sees("merge 2 of 4");
    student.press("4 i 6 Tab").sees("[4 Codes]").sees("R 2 ·");
    student.press("7 d i").sees("[1 Information]").press("Esc End i").sees("[1 Write]");
    self::student("--text ABRACADABRA --method shannon-fano").press("3").sees_no("i why?");
}

fn step_through_result_until(student: &mut Student, text: &str) {
    student.press("7 d");
    assert!((0..40).any(|_| student.press("→").prose().contains(text)), "{text}");
}

#[test]
fn the_header_is_written_node_by_node_and_read_back() {
    let mut student = student("--text ABRACADABRA");
    step_through_result_until(&mut student, "can be written as bits");
    student
        .press("9*→")
        .sees("0 1A 0 0 1C 1D 0 1B▸1R")
        .sees("49 bits so far")
        .snapshot("header-written");
    student.press("5*→").sees("3 places (?) are open").snapshot("header-read");
    student.press("5*→").sees("the header has ended");
}

#[test]
fn the_header_says_what_its_decoder_must_already_know() {
    for (problem, said) in [
        ("--text BANANA --eof", "as a byte that the text does not use"),
        ("--text ABCDE --block 2", "told how long each symbol is"),
        ("--weights 'up:3 down:1'", "told how long each symbol is"),
    ] {
        let mut student = student(problem);
        step_through_result_until(&mut student, "builds the tree again");
        student.sees(said);
    }
    student("--text 0110100").press("7 d End").sees("1·1").sees("1·0");
}
