use super::*;
use crate::huffman::Choice;
use crate::practice::Level;
use crate::practice::question::{Course, Paper, Topic};
use crate::practice::trace::{Setup, Trace};

#[test]
fn a_whole_trace_with_a_slip_and_its_replay() {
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
        .sees("were skipped")
        .sees_no("No mistakes");
}

#[test]
fn nodes_are_picked_by_arrows_or_mouse() {
    let mut student = student("practice --weights A:1,B:1,C:2,D:2");
    student.press("→ → Space ← Enter").sees("over B and A weigh").answer("2");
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
    student("--sample prose").press("x").sees("too many to trace by hand");
}

#[test]
fn a_half_done_trace_is_resumed_after_a_restart() {
    let mut first = student("practice --weights A:1,B:1,C:2,D:2");
    first.answer("C D").answer("B A 2").press("Ctrl-C");
    first
        .again("")
        .press("4*↓ Enter 5*↓")
        .snapshot("practice-menu")
        .press("Enter")
        .sees("Merge 2/3")
        .sees("BA:2");
    first
        .again("practice --weights X:1,Y:2")
        .press("Ctrl-N Esc 5*↓")
        .sees("X:1 Y:2 › 1 of 2")
        .press("→ Enter")
        .sees("BA:2");
}

#[test]
fn a_missed_question_can_be_retried_in_a_later_sitting() {
    let mut first = student("practice --topic total-bits --seed 1");
    let model = Paper {
        seed: 1,
        level: Level::Medium,
        topics: vec![Topic::named("total-bits").unwrap()],
        course: None,
    }
    .ids()
    .next()
    .unwrap()
    .question();
    first
        .answer("lots")
        .sees("not one number")
        .sees("0 of 0 right")
        .press("Ctrl-U")
        .answer("14")
        .snapshot("question");

    let mut second = first.again("");
    second
        .press("4*↓ Enter 4*↓")
        .sees("Retry what I missed 1 question")
        .press("Enter")
        .answer(&model.answer())
        .sees("✓ Right");
    second
        .press("Enter")
        .sees("1 of 1 right this time")
        .press("Enter")
        .sees("Nothing is waiting")
        .press("↓ ↓ Enter")
        .snapshot("progress");
    second.press("Esc Home ↓ ↓ Enter").snapshot("topics");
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
        .press("4*↓ Enter 5*↓ Enter")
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
        let source = Trace::resumed(
            Setup::generated(4711, level, Default::default(), 2),
            &[],
            Default::default(),
        )
        .unwrap()
        .board
        .source;
        lines.push(format!(
            "{} trace: {}",
            level.name(),
            (0..source.len()).map(|id| source.entry(id)).join(" ")
        ));
        for (topics, count) in [(Vec::new(), 13), (Topic::all().skip(13).take(6).collect(), 6)] {
            for id in (Paper { seed: 4711, level, topics, course: None }).ids().take(count) {
                let question = id.question();
                lines.push(format!(
                    "  {}: {} -> {}",
                    id.topic.name(),
                    question.table.last().map_or(String::new(), |row| row[1..].join(" ")),
                    question.answer()
                ));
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
