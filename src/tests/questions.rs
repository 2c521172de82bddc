//! Questions and exams: the scratch, second tries, parts, courses and retries.

use super::*;
use crate::huffman::Choice;
use crate::practice::Level;
use crate::practice::questions::{Paper, Problem, Question, Topic};

/// A:5 B:1 C:4 D:11 E:12 F:5, which take 91 bits.
const TOTAL_BITS: &str = "practice --topic total-bits --seed 1";

impl Student {
    fn question(&self) -> &Question {
        match &self.tutor.app.screen {
            Screen::Quiz(quiz) => &quiz.asked.question,
            Screen::Exam(exam) => &exam.scripts[exam.place().0].question,
            _ => panic!("no question in\n{}", self.screen()),
        }
    }
}

#[test]
fn the_scratch_joins_by_arrows_by_click_and_by_typing() {
    let mut student = student(TOTAL_BITS);
    student.write("5+10").press("F3 → → Space → Space").sees("1 + 4 = 5");
    student.answer("A BC").sees("5 + 5 = 10").snapshot("scratch");
    student.answer("D E").sees("11 + 12 = 23").press("Ctrl-U").sees_no("23");
    student.press("F3").sees("Answer: 5+10 = 15").click("(10)").click(" F ").sees("10 + 5 = 15");
    student.sees("0 of 0 right").write("+15+23+38").sees("= 91").press("Enter").sees("✓ Right.");
}

#[test]
fn the_scratch_keeps_notes_and_works_out_sums() {
    student("practice --topic node-count --seed 1")
        .press("F3")
        .answer("2*41-1|leaves first")
        .sees("2*41-1 = 81 leaves first")
        .press("Esc")
        .sees("Answer:");
}

#[test]
fn a_typed_heap_is_drawn() {
    student("practice --topic heap --seed 1")
        .write("2 5 3 9")
        .sees("as a tree")
        .sees("(5) (3)")
        .sees("(9) ╰");
}

#[test]
fn a_wrong_answer_gets_its_diagnosis_hints_and_a_second_try() {
    let mut student = student(TOTAL_BITS);
    student.answer("53").sees("root").sees("Not 53. Try again").sees_no("91");
    student.snapshot("second-try").press("Tab").sees("Hint 1 of 2").press("Tab").sees("Hint 2");
    student.press("↑ Enter").sees("the same answer").write("+38").press("Enter");
    student.sees("Right, at the second try").sees("0 of 1 right").sees("Tree");
    student.press("x").sees("Merge 1/5").sees("A:5 B:1 C:4 D:11 E:12 F:5").press("Esc").sees("91");
}

#[test]
fn a_yes_or_no_question_has_no_second_try() {
    let mut student = student("practice --topic is-prefix --seed 1");
    let wrong = if student.question().answer().starts_with("yes") { "no" } else { "yes" };
    student.answer(wrong).sees("The answer is").sees_no("Try again");
}

#[test]
fn a_missed_question_comes_back_with_fresh_numbers_until_it_is_right() {
    let mut first = student(TOTAL_BITS);
    let table = first.question().exhibit();
    first.answer("lots").sees("not one number").sees("0 of 0 right").press("Ctrl-U");
    first.answer("14").press("Ctrl-N").snapshot("question");

    let mut second = first.again("");
    second.click("Practice ").click("School").click("! Total bits").press("s Ctrl-N Enter");
    assert_ne!(second.question().exhibit(), table);
    for in_a_row in 1..=3 {
        let answer = second.question().answer();
        second.answer(&answer).sees(&format!("{in_a_row} of 3 in a row")).press("Enter");
    }
    second.sees("✓ Total bits of a message ▇▇▇·· 3 of 5 right").sees_no("weakest");
}

/// The first question of this paper is in parts.
fn in_parts(topic: &str, flags: &str) -> (Student, Vec<String>) {
    let student = student(&format!("practice --topic {topic} --seed 1 {flags}"));
    let answers = student.question().parts.iter().map(|part| part.answer.clone()).collect();
    (student, answers)
}

#[test]
fn a_question_in_parts_keeps_earlier_answers_in_view_and_carries_an_error_forward() {
    let (mut student, answers) = in_parts("long-message", "");
    let [size, ascii] = [2, 3].map(|part| answers[part].parse::<f64>().unwrap());
    student.answer(&answers[0]).press("Enter").sees(&answers[0]).answer(&answers[1]).press("Enter");
    student.answer(&(size + 9.0).to_string()).press("Ctrl-N Enter").answer(&answers[3]);
    student.press("Enter").snapshot("question-in-parts");
    student.answer(&format!("100*({ascii}-{})/{ascii}", size + 9.0)).sees("your own answers");
    student.sees("7 of 9 marks").snapshot("question-in-parts-marked");
}

#[test]
fn an_exam_gives_marks_for_each_part() {
    let (mut student, answers) = in_parts("long-message", "--exam");
    student.answer(&answers[..2].join("|")).answer("1000").snapshot("exam-in-parts");
    student.answer(&answers[3]).press("Ctrl-D y").sees("Score 5/90").sees("[1✗ 5/9]");
}

#[test]
fn every_part_of_every_topic_is_whole_at_80_by_24() {
    for (topic, level, seed) in itertools::iproduct!(Topic::all(), Level::all(), 1..=2) {
        let (topic, level) = (topic.name(), level.name());
        let mut student =
            student(&format!("practice --topic {topic} --level {level} --seed {seed}"));
        join_all(&mut student);
        for index in 0..student.question().parts.len() {
            let answer = student.question().parts[index].answer.clone();
            student.sees("Answer:").sees_no("PgUp");
            // The tallest questions leave a scratch too few rows, but have no need of its leaves.
            if topic != "find-the-error" && index < 4 {
                student.sees_no("▾");
            }
            student.paste(&answer).press("Enter").sees("✓ Right.").sees("Working");
            student.sees_no("▾").press("Enter");
        }
    }
}

/// Builds a Huffman tree in the scratch, by weights.
fn join_all(student: &mut Student) {
    let Some(Problem { source, arity }) = student.question().problem.clone() else { return };
    let run = crate::huffman::build(&source.alphabet, Default::default(), arity);
    let weights =
        |nodes: &[usize]| nodes.iter().map(|&it| source.show(run.tree.weight(it))).join("+");
    let merges = run.merges().map(|merge| weights(merge.taken)).join("; ");
    student.press("F3").paste(&merges).press("Enter").sees("Note:").press("F3");
}

#[test]
fn a_remembered_course_sets_the_exam_unless_there_is_a_seed() {
    let first = student("practice --course algorithms");
    first.again("practice --exam").sees("algorithms ·");
    // A seed means the same paper for everyone.
    let usual = Paper { seed: 7, ..Paper::default() }.ids().next().unwrap().question();
    assert_eq!(first.again("practice --exam --seed 7").question().prompt, usual.prompt);
}

#[test]
fn each_exam_question_keeps_its_scratch_and_the_exam_saves_itself() {
    let mut first = student("practice --exam --topic total-bits --seed 1");
    first.press("F3").answer("B C").press("F3 ↓").sees_no("1 + 4").press("↑").sees("1 + 4 = 5");
    first.write("5+1").at_time(9_000);
    first.again("").press("r").sees("30:00 left").sees_no("5+1");
    first.at_time(10_000);
    first.again("").press("r").sees("29:50 left").press("↑").sees("5+1").sees("1 + 4 = 5");
}

#[test]
fn a_long_first_try_is_echoed_by_its_result() {
    let mut student = student("practice --topic total-bits --seed 1");
    student.answer("5+10+15+23+39 = 92").sees("Not 92. Try again:");
}

#[test]
fn the_right_one_of_two_numbers_is_not_echoed_as_wrong() {
    let mut student = student("practice --topic fano-or-huffman --seed 1");
    student.answer("Fano=231, Huffman=229").sees("The Huffman size is right").sees_no("Not 229");
}
