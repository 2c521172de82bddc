//! The course screen: choosing a course, following Next, and the worked examples.

use std::collections::BTreeSet;

use super::*;
use crate::huffman::{Choice, Convention, build};
use crate::practice::Syllabus;
use crate::practice::questions::Topic;
use crate::practice::trace::{OnTree, Stage, Task, Trace};
use crate::tui::app::screens::UnaidedScreen;
use crate::tui::app::screens::lesson::ExerciseState;
use crate::views::course::{Unit, UnitKind};
use crate::views::example::{Example, Step};
use crate::views::lessons::{LESSONS, LessonStep};

/// A student who has just said which course they take.
fn taking(course: &str) -> Student {
    let mut student = student("");
    student.click("Practice ").click(course);
    student
}

fn trace_answer(trace: &Trace) -> String {
    let (source, forest) = (&trace.board.source, &trace.board.forest);
    let Trace { to_encode, to_decode, .. } = trace;
    match &trace.task {
        Task::Distinct => source.len().to_string(),
        Task::Count(symbol) => source.alphabet.weights[*symbol].to_string(),
        Task::Pick => forest.roots().map(|node| forest.weight(node)).sorted().take(2).join(" "),
        Task::Weigh(nodes) => nodes.iter().map(|&node| forest.weight(node)).join("+"),
        Task::Read(tree, OnTree::Code(symbol)) => tree.code(*symbol).to_string(),
        Task::Read(tree, OnTree::Encode) => tree.encode(to_encode.iter().copied()).to_string(),
        Task::Read(_, OnTree::Decode) => source.show_message(to_decode.iter().copied()),
        Task::Read(tree, OnTree::Total) => tree.cost().to_string(),
        Task::Read(tree, OnTree::Saving) => {
            format!("100 - 100*{}/(8*{})", tree.cost(), source.alphabet.total())
        }
        Task::Dummies | Task::Done(_) => String::new(),
    }
}

fn unaided_answer(screen: &UnaidedScreen) -> String {
    let source = &screen.work.source;
    let run = build(&source.alphabet, Convention::default(), 2);
    let weights = |nodes: &[usize]| nodes.iter().map(|&node| run.tree.weight(node)).join("+");
    let entry = |id| format!("{}={}", source.name(id), run.tree.code(id));
    match screen.work.stage() {
        Some(Stage::Count) => source.entries(),
        Some(Stage::Merge) => run.merges().map(|merge| weights(merge.taken)).join(", "),
        Some(_) => (0..source.len()).map(entry).join(" "),
        None => String::new(),
    }
}

/// What was met on the way, in order.
#[derive(Debug, PartialEq, Eq)]
enum Met {
    Example(&'static str),
    Question(&'static str),
}

/// Types the model answer wherever one is asked for, and otherwise only presses Enter. Stops at
/// the mock exam. One question is given up for each time that its topic is in `wrong`.
fn follow_next(student: &mut Student, mut wrong: Vec<&str>) -> Vec<Met> {
    let mut met = Vec::new();
    for _ in 0..1500 {
        let typed = match &student.tutor.app.screen {
            Screen::Exam(_) => return met,
            Screen::Example(screen) if screen.step == 0 => {
                met.push(Met::Example(screen.example.unit.name));
                String::new()
            }
            Screen::Quiz(quiz) if quiz.asked.attempt.is_some() => {
                let (topic, part) = (quiz.asked.id.topic.name(), quiz.asked.current());
                met.push(Met::Question(topic));
                if let Some(place) = wrong.iter().position(|&name| name == topic) {
                    wrong.remove(place);
                    student.press("Ctrl-N");
                    continue;
                }
                quiz.asked.question.parts[part].answer.clone()
            }
            Screen::Lesson(lesson) => match (lesson.visit.place(), &lesson.exercise) {
                (LessonStep::Exercise, ExerciseState::Open(_)) => {
                    lesson.visit.lesson.exercise.answer.to_string()
                }
                _ => String::new(),
            },
            Screen::Trace(screen) => trace_answer(&screen.trace),
            Screen::Unaided(screen) => unaided_answer(screen),
            _ => String::new(),
        };
        // Drawing is most of the cost of a key, and these frames are checked elsewhere.
        student.tutor.handle(Wake::Input(Event::Paste(typed)));
        student.tutor.handle(Wake::Input(Event::Key(KeyCode::Enter.into())));
        let is_stuck = matches!(student.tutor.app.screen, Screen::Quiz(_) | Screen::Unaided(_))
            && student.tutor.app.session.notice.is_some();
        assert!(!is_stuck, "{}", student.draw().screen());
    }
    panic!("the exam was never reached:\n{}", student.draw().screen());
}

#[test]
fn enter_on_next_teaches_and_tests_each_topic_of_a_course_and_reaches_its_exam() {
    for syllabus in Syllabus::all().filter(|&it| it != Syllabus::Everything) {
        let title = if syllabus == Syllabus::Core { "Not sure" } else { syllabus.title() };
        let mut student = taking(title);
        let met = follow_next(&mut student, Vec::new());
        let place = |wanted: Met| met.iter().position(|it| *it == wanted);
        for topic in Topic::all().filter(|&topic| syllabus.examines(topic)).map(Topic::name) {
            let (example, question) = (place(Met::Example(topic)), place(Met::Question(topic)));
            assert!(example.is_some() && example < question, "{topic} in {title}");
        }
        let units = Unit::of_course(syllabus).count();
        student.press("Esc").sees(&format!("{units} of {units} topics learnt"));
        student.sees("Next: Mock exam").press("Enter Ctrl-D y Esc").sees("your weakest topic");
    }
}

#[test]
fn a_topic_that_went_wrong_comes_back_after_one_other() {
    let met = follow_next(&mut taking("School"), vec!["encode"; 6]);
    let topics =
        met.iter().filter_map(|it| if let Met::Question(name) = it { Some(*name) } else { None });
    let rounds = topics.dedup_with_count().take(4).collect_vec();
    assert_eq!(rounds, [(3, "read-tree"), (6, "encode"), (3, "decode"), (3, "encode")]);
}

#[test]
fn after_a_faultless_exam_next_revises_the_topic_that_has_waited_longest() {
    let mut student = taking("School");
    follow_next(&mut student, Vec::new());
    let Screen::Exam(exam) = &student.tutor.app.screen else { panic!() };
    let asked = exam.scripts.iter().map(|script| script.id.topic.name()).collect_vec();
    let parts = exam.scripts.iter().flat_map(|script| &script.question.parts);
    let answers = parts.map(|part| part.answer.clone()).collect_vec();
    for answer in &answers {
        student.paste(answer).press("Enter");
    }
    student.press(&format!("y {}*Enter", answers.len())).sees("full marks");
    let mut topics = Unit::of_course(student.tutor.app.session.progress.syllabus().unwrap());
    let oldest = topics.find(|unit| unit.topic().is_some() && !asked.contains(&unit.name)).unwrap();
    student.sees(&format!("Next: {} not practised for the longest", oldest.title));
}

#[test]
fn every_topic_and_lesson_has_one_place_in_the_outline() {
    let topics = Unit::all()
        .filter(|it| matches!(it.kind, UnitKind::Questions | UnitKind::QuestionsInParts));
    let names: BTreeSet<_> = topics.map(|unit| unit.name).collect();
    assert_eq!(names, Topic::all().map(Topic::name).collect());
    assert!(Unit::all().map(|unit| unit.name).all_unique());
    assert!(LESSONS.iter().all(|lesson| Unit::of_lesson(lesson.idea).is_some()));
}

#[test]
fn every_topic_has_an_example_whose_answer_passes_the_topics_own_marker() {
    let mut without_picture = Vec::new();
    for topic in Topic::all() {
        let unit = Unit::of_topic(topic).unwrap();
        let Example { question, steps, .. } = Example::of_unit(unit).unwrap();
        assert!(unit.method.len() >= 2, "{}", unit.name);
        let answers = question.parts.iter().map(|part| part.answer.as_str()).collect_vec();
        for part in 0..answers.len() {
            assert!(question.mark(&answers[..part], answers[part]).is_ok(), "{}", unit.name);
        }
        if !steps.iter().any(|step| matches!(step, Step::Picture { .. })) {
            without_picture.push(unit.name);
        }
    }
    // A code that is not a prefix code has no tree to draw.
    assert_eq!(without_picture, ["uniquely-decodable"]);
}

#[test]
fn every_step_of_every_example_is_whole_at_80_by_24_and_leads_to_a_question() {
    for topic in Topic::all().map(Topic::name) {
        let mut student = student(&format!("practice --topic {topic} --example --seed 1"));
        while matches!(student.tutor.app.screen, Screen::Example(_)) {
            student.sees_no("PgUp").sees_no("▾").press("Enter");
        }
        student.sees("Answer:").sees("seed 1");
    }
}

#[test]
fn a_worked_example_shows_the_method_the_problem_the_steps_and_the_answer() {
    let mut student = student("practice --topic build-heap --example");
    let screens = ["", "Enter", "Enter Enter", "Tab"].map(|keys| student.press(keys).screen());
    snapshot("example", &screens.join("\n\n"));
    student.press("Enter").write("1 2").press("Ctrl-E").sees("[1 Method]");
    student.press("Esc").sees("Answer: 1 2");
}

#[test]
fn any_solution_can_be_watched_and_esc_returns() {
    for topic in Topic::all().map(Topic::name) {
        let mut student = student(&format!("practice --topic {topic} --seed 2 --level hard"));
        let solution = student.press("Ctrl-N").screen();
        student.press("w");
        assert!(matches!(student.tutor.app.screen, Screen::Example(_)), "{}", student.screen());
        assert_eq!(student.press("→ Esc").screen(), solution);
    }
    student("practice --topic adaptive --seed 1").press("Ctrl-N w 3*→").sees("NYT").sees("#");
}

#[test]
fn the_course_is_asked_for_once_and_can_be_changed() {
    let mut first = student("");
    first.click("Practice ").snapshot("course-choice").press("↓ Enter").snapshot("course");
    let mut second = first.again("");
    second.click("Practice ").sees("Practice · Algorithms").sees_no("Which course");
    second.press("End").sees("Coding pairs of symbols").press("e").sees("[1 Method]").press("Esc");
    second.press("c").click("Level").sees("‹ hard ›").press("Esc Home").sees("40 minutes");
    second.click("Mock exam").sees("hard");
    first.again("practice --exam").sees("in 4 parts");
    first.again("practice --course school").press("Esc").sees("Practice · School");
}

#[test]
fn next_on_the_command_line_starts_what_the_next_row_would() {
    let mut first = student("practice --next");
    first.sees("Which course").press("Enter").sees(LESSONS[0].pages[0].question);
    first.press("8 Tab").sees("Next: Trace the algorithm by hand");
    first.again("practice --next").sees("[1 Method]").press("s").sees("How many");
    first.again("practice --next").sees("How many");
}

#[test]
fn an_exams_review_leads_to_the_topics_that_lost_marks() {
    let mut student = student("practice --exam --course school --seed 3");
    let Screen::Exam(exam) = &student.tutor.app.screen else { panic!() };
    let lost = Unit::of_topic(exam.scripts[1].id.topic).unwrap().title;
    let mut answers = Vec::new();
    for (number, script) in exam.scripts.iter().enumerate() {
        let given = script.question.parts.iter().map(|part| part.answer.clone());
        answers.extend(given.map(|answer| if number == 1 { String::new() } else { answer }));
    }
    for answer in &answers {
        student.paste(answer).press("Enter");
    }
    student.press("y").click("2✗").press("p").sees("[1 Method]").sees(lost).press("Esc");
    while matches!(student.tutor.app.screen, Screen::Exam(_)) {
        student.press("Enter");
    }
    student.sees("lost marks in 1 topic").sees(&format!("Next: {lost} your weakest topic"));
    student.snapshot("course-after-exam");
}

#[test]
fn progress_of_each_released_format_shows_on_the_course_screen() {
    let format_1 = include_str!("../../tests/data/progress-1.json");
    for file in [format_1, include_str!("../../tests/data/progress-2.json")] {
        let mut student = student("").with_progress(file);
        student.click("Practice ").size(100, 70).sees("Practice · All topics");
        student.sees("! Trace the algorithm by hand ▇▇▇·· 2 of 3 right");
        student.sees("! Min-heap: insert and extract ····· 0 of 1 right");
        student
            .sees("Resume exam 4711 1 of 10 answered, 18:20 left")
            .sees("Resume the trace of A:1");
    }
}

#[test]
fn a_typed_text_or_table_is_offered_again_after_a_restart() {
    for typed in ["up:0.5 down:0.25 space:0.25", "to be, or not"] {
        let mut first = student("");
        let merge = first.click("Type a text").paste(typed).press("Enter 3").screen();
        first.press("q");
        let mut second = first.again("");
        assert_eq!(second.click("Continue").press("3").screen(), merge);
    }
}

#[test]
fn a_tree_that_the_scratch_cannot_merge_is_drawn_as_it_is_typed() {
    let mut adaptive = student("practice --topic adaptive --seed 1");
    adaptive.press("Ctrl-S").write("((NYT,b),").sees("NYT b").sees("?").snapshot("sketch");
    adaptive.answer("a)").press("Ctrl-S").sees("Answer:").sees("Scratch").sees_no("? ");
    student("practice --topic canonical --seed 1").write("A=00 B=01").sees("Your code as a tree");
}
