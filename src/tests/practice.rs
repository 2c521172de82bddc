use super::*;
use crate::huffman::Choice;
use crate::practice::Level;
use crate::practice::questions::{Course, Paper, Topic};
use crate::practice::trace::{Setup, Trace};

#[test]
fn a_whole_trace_with_a_mistake_and_its_replay() {
    let mut student = student("practice --text 'SEE THESE'");
    student.answer("4").snapshot("trace-1-count");
    student.answer("5|2|4|1|1|1").answer("T H 2").answer("TH S").snapshot("trace-2-merge");
    student.answer("_ TH|3|S _TH 5|E 5 9").answer("10|0").press("Tab").snapshot("trace-3-codes");
    student
        .answer("110|1110|1111")
        .snapshot("trace-4-encode")
        .press("Ctrl-N")
        .snapshot("trace-5-decode");
    student
        .press("Ctrl-N")
        .answer("19")
        .snapshot("trace-6-total")
        .answer("73,6")
        .snapshot("trace-7-done");
    student.press("r").sees("[3 Merge]").press("4 End").sees("T 1 1110");
}

#[test]
fn a_trace_that_was_only_skipped_is_not_praised() {
    student("practice --seed 5")
        .press("27*Ctrl-N")
        .sees("0 of 27 steps")
        .sees("You skipped the others")
        .sees_no("No mistakes")
        .sees_no("✓");
}

#[test]
fn nodes_are_picked_by_arrows_or_mouse() {
    let mut student = student("practice --weights A:1,B:1,C:2,D:2");
    student.press("→ → Space ← Enter").sees("parent of B and A").answer("2");
    student.click("  C:2").click("BA:2").answer("4").sees("Merge 3/3");
}

#[test]
fn x_starts_from_the_phase_on_screen_with_its_tree() {
    student("--sample abracadabra")
        .press("4 x")
        .answer("0|111")
        .sees("What is the code word of R?")
        .press("Esc")
        .sees("[4 Codes]");
    student("--sample prose").press("1 x").sees("too many to trace by hand");
}

#[test]
fn half_done_work_is_listed_after_a_restart_and_can_be_dropped() {
    let mut first = student("practice --weights A:1,B:1,C:2,D:2");
    first.answer("C D").answer("B A 2").press("Ctrl-C");
    let mut second = first.again("");
    second.click("Practice ").press("Enter ↓ Enter").sees("Merge 2/3");
    let mut third = first.again("practice --weights X:1,Y:2");
    third.press("Ctrl-N");
    let mut fourth = first.again("practice --weights P:1,Q:2");
    fourth.press("Tab").answer("what").press("Esc ↓").snapshot("course-resume");
    fourth.sees_no("P:1").press("d n").sees("X:1").press("d y").sees_no("X:1");
    fourth.press("↓ Enter").sees("BA:2");
}

#[test]
fn a_trace_works_out_arithmetic_and_takes_several_answers_on_a_line() {
    let mut student = student("practice --text 'SEE THESE'");
    student.answer("5").sees("several frequencies on one line").answer("2 4 1 1 1").sees("A B 5");
    student.answer("1 1 2").sees("taken to mean ␣ and T").answer("H 2 3|2 3 5|4 5 9");
    student.answer("S=111 E=0 _=100 T=101 H=110").press("2*Ctrl-N").sees("Codes ✓ Encode –");
    student.write("2+3+5+9").sees("= 19").press("Enter").sees("What % is saved");
}

#[test]
fn an_unaided_trace_shows_no_tree_until_it_is_marked() {
    let mut first = student("practice --unaided --text 'SEE THESE'");
    first.answer("S=2 E=3 _=1 T=1 H=1").answer("T+H=2, _+S").sees_no("✗").snapshot("unaided");
    let mut second = first.again("");
    second.press("r").answer("TH+E, _S+THE").sees_no("✗").sees_no("tree");
    second.answer("_=00 S=01 T=100 H=101 E=10").sees("The first mistake is E=3");
    second.snapshot("unaided-marked").press("x").sees("How many distinct symbols");
}

#[test]
fn nothing_is_said_to_follow_from_a_mistake_in_the_last_answer() {
    let mut student = student("practice --unaided --weights A:1,B:2,C:4");
    student.answer("A+B, AB+C").answer("A=00 B=01 C=11").sees("and everything before it is right");
}

#[test]
fn an_unaided_trace_is_offered_after_two_clean_ones() {
    let clean = |student: &mut Student| {
        student.answer("X Y 3|0 1");
        while let Screen::Trace(screen) = &student.tutor.app.screen
            && screen.trace.stage().is_some()
        {
            let question = screen.trace.question();
            let message = question.split([' ', ':']).nth(1).unwrap();
            student.answer(&match &question[..4] {
                "Enco" => message.replace('X', "0").replace('Y', "1"),
                "Deco" => message.replace('0', "X").replace('1', "Y"),
                _ => if question.contains('%') { "0" } else { "3" }.into(),
            });
        }
    };
    let mut first = student("practice --weights X:1,Y:2");
    clean(&mut first);
    let mut second =
        first.sees("No mistakes").sees_no("unaided").again("practice --weights X:1,Y:2");
    clean(&mut second);
    second.sees("2 clean traces").press("u").sees("Unaided [Count]");
}

#[test]
fn a_missed_trace_does_not_wait_behind_questions_and_comes_back_with_fresh_numbers() {
    let mut first = student("practice --topic total-bits --seed 1");
    first.press("Ctrl-N");
    let mut second = first.again("practice --seed 5");
    second.press("27*Ctrl-N Enter Enter").sees("! Total bits").click("! Trace").press("s");
    second.sees("· medium").sees_no("problem 5 ").press("Esc").sees("! Trace");
}

/// The file was typed in the release that wrote format 1. The steps and scores are the ones that
/// it shows for it.
#[test]
fn traces_of_format_1_resume_at_the_same_step_with_the_same_score() {
    let typed = include_str!("../../tests/data/progress-1-typed.json");
    let mut student = student("").with_progress(typed);
    student.click("Practice ").sees("14 of 25 right").sees("All topics");
    student.click("2 of 10 answered").press("↑").sees("Answer: 91");
    student.press("Esc").click("A:2 B:3").sees("What % is saved").press("Ctrl-N");
    student.sees("9 of 17 steps").press("Esc").click("SEE THESE").sees("Merge 4/4");
    student.press("14*Ctrl-N").sees("9 of 23 steps");
}

#[test]
fn an_exam_has_a_clock_allows_going_back_and_ends_in_a_review() {
    let answers = Paper { seed: 4711, level: Level::Medium, ..Paper::default() }
        .ids()
        .take(2)
        .map(|id| id.question().answer())
        .collect_vec();
    let mut student = student("practice --exam --seed 4711");
    student
        .press("↓")
        .answer(&answers[1])
        .press("↑ ↑")
        .write(&answers[0])
        .at_time(61_000)
        .snapshot("exam");
    student
        .press("F1")
        .sees_no("Hint")
        .press("Ctrl-D")
        .sees("8 answers still blank")
        .press("y")
        .sees("Score 2/10")
        .press("→")
        .snapshot("exam-review");
    assert_eq!(student.tutor.app.next_wake(), None);
}

#[test]
fn an_exam_says_why_it_holds_on_to_an_answer_that_cannot_be_read() {
    let mut student = student("practice --exam --seed 7");
    student
        .write("x")
        .press("Ctrl-D")
        .sees("change it or clear it first")
        .sees_no("Hand the paper in?");
    student.press("Backspace Ctrl-D").sees("Hand the paper in?");
}

#[test]
fn an_exam_survives_a_kill_and_is_handed_in_when_time_is_up() {
    let mut first = student("practice --exam --topic is-prefix --seed 1");
    first.at_time(600_000).answer("yes");
    first
        .again("")
        .press("r")
        .sees("20:00 left")
        .sees("Question 2")
        .at_time(1_200_000)
        .sees("Time is up")
        .sees("Score");
}

/// If this changes, a seed that a class has shared no longer gives the same problems.
#[test]
fn what_a_seed_gives_never_changes() {
    let mut lines = Vec::new();
    for level in Level::all() {
        let setup = Setup::generated(4711, level, Default::default(), 2);
        let source = Trace::resumed(setup, &[], Default::default()).unwrap().board.source;
        let entries = source.entries();
        lines.push(format!("{} trace: {entries}", level.name()));
        for (topics, count) in [(Vec::new(), 13), (Topic::all().skip(13).take(6).collect(), 6)] {
            for id in (Paper { seed: 4711, level, topics, course: None }).ids().take(count) {
                let question = id.question();
                let row = question.table.last().map_or(String::new(), |row| row[1..].join(" "));
                lines.push(format!("  {}: {row} -> {}", id.topic.name(), question.answer()));
            }
        }
    }
    snapshot("seed-4711", &lines.join("\n"));
}

#[test]
fn what_a_seed_gives_for_a_course_or_a_newer_topic_never_changes() {
    let mut lines = Vec::new();
    for level in Level::all() {
        let paper = Paper { seed: 4711, level, ..Paper::default() };
        let newer = Paper { topics: Topic::all().skip(19).take(18).collect(), ..paper.clone() };
        let courses =
            Course::all().map(|course| (Paper { course: Some(course), ..paper.clone() }, 6));
        for (paper, count) in courses.chain([(newer, 18)]) {
            lines.push(format!("{} {}", level.name(), paper.course.map_or("topics", Course::name)));
            for id in paper.ids().take(count) {
                lines.push(format!("  {}: {}", id.topic.name(), id.question().answer()));
            }
        }
    }
    snapshot("seed-4711-courses", &lines.join("\n"));
}

#[test]
fn a_node_that_ties_with_the_lightest_is_not_called_one_of_the_heaviest() {
    let mut student = student("practice --weights B:1,E:3,T:1,W:1,N:1");
    student.answer("B E").sees("is lighter than E (3)").sees_no("heaviest");
}
