use super::{course_choice, list};
use crate::huffman::Choice;
use crate::practice::Syllabus;
use crate::practice::progress::{Activity, Progress, Unfinished};
use crate::practice::questions::Paper;
use crate::practice::trace::steps_done;
use crate::support::text::words::count;
use crate::support::text::{clip, harmless};
use crate::tui::app::Session;
use crate::tui::app::screens::course::{CourseRow, mock_paper};
use crate::tui::app::screens::{CourseScreen, Exam};
use crate::tui::render::page::Page;
use crate::views::course::{Next, Reason, Standing, Unit, UnitKind};
use crate::views::scene::{Scene, Span, Tone};

/// The cells of the bar that shows how well a topic is known.
const BAR: usize = 5;

pub(super) fn page<'a>(state: &CourseScreen, session: &Session) -> Page<'a> {
    let progress = &session.progress;
    let Some(syllabus) = state.syllabus(progress) else {
        return course_choice::page(&state.choice, session);
    };
    let (next, selected) = (Next::of(syllabus, progress), state.selected(progress));
    let rows = CourseScreen::rows(progress);
    let index = rows.iter().position(|&row| row == selected).unwrap_or(0);
    let table = list("", rows.into_iter().map(|row| cells(row, next, session)), index);
    let heading = format!("Practice · {}", syllabus.title());
    let page = Page::new(heading, Scene::new(table, about(selected, next, session)))
        .titled(how_much_is_learnt(syllabus, progress));
    if state.is_dropping { page.asking("Drop this unfinished work?", None) } else { page }
}

fn how_much_is_learnt(syllabus: Syllabus, progress: &Progress) -> String {
    let is_learnt = |unit: &&Unit| unit.standing(progress) == Standing::Learnt;
    let learnt = Unit::of_course(syllabus).filter(is_learnt).count();
    format!("{learnt} of {} topics learnt", Unit::of_course(syllabus).count())
}

fn cells(row: CourseRow, next: Next, session: &Session) -> (Span, Span) {
    match row {
        CourseRow::Next => {
            let (title, reason) = match next {
                Next::Unit(unit, reason) => (unit.title, reason_in_words(reason)),
                Next::MockExam => ("Mock exam", "you have learnt every topic"),
            };
            (Span::strong(format!("Next: {title}")), Span::accent(reason))
        }
        CourseRow::Resume(id) => {
            let waiting = session.progress.half_done();
            let work = waiting.iter().find(|work| work.id == id);
            work.map_or_else(Default::default, |work| {
                (format!("Resume {}", half_done(work)).into(), Span::faint(how_far(&work.work)))
            })
        }
        CourseRow::MockExam => {
            let paper = mock_paper(session);
            let (questions, minutes) = (paper.exam_length(), Exam::minutes(paper.level));
            ("Mock exam".into(), Span::faint(format!("{questions} questions, {minutes} minutes")))
        }
        CourseRow::Unit(unit) => unit_cells(unit, &session.progress),
        CourseRow::Heading(title) => (Span::strong(title), Span::default()),
        CourseRow::Blank => Default::default(),
    }
}

fn reason_in_words(reason: Reason) -> &'static str {
    match reason {
        Reason::Weakest => "your weakest topic",
        Reason::MissedQuestion => "a missed question is waiting",
        Reason::NotStarted => "not started yet",
        Reason::NotFinished => "started, but not learnt yet",
        Reason::NotPractisedForLongest => "not practised for the longest",
    }
}

fn unit_cells(unit: &Unit, progress: &Progress) -> (Span, Span) {
    let standing = unit.standing(progress);
    let (mark, tone) = match standing {
        Standing::NotStarted | Standing::Started => ('·', Tone::Plain),
        Standing::Weak => ('!', Tone::Bad),
        Standing::Learnt => ('✓', Tone::Good),
    };
    let known = match unit.tally(progress) {
        Some(tally) => {
            let filled = (unit.strength(progress) * BAR as f64).round() as usize;
            let bar = "▇".repeat(filled) + &"·".repeat(BAR - filled);
            Span::new(format!("{bar}  {} of {} right", tally.right, tally.asked), tone)
        }
        None if standing == Standing::NotStarted => Span::faint("not started"),
        None => Span::faint("done"),
    };
    (Span::new(format!("{mark} {}", unit.title), tone), known)
}

/// What Enter will do on this row.
fn about(row: CourseRow, next: Next, session: &Session) -> String {
    match (row, next) {
        (CourseRow::Unit(unit), _) | (CourseRow::Next, Next::Unit(unit, _)) => {
            about_unit(unit, &session.progress)
        }
        (CourseRow::Resume(_), _) => "Go on from where you stopped.".into(),
        _ => format!(
            "A timed paper at the {} level, with no hints. Afterwards you see your marks, the \
             solutions, and which topics to revise.",
            session.settings.level.name()
        ),
    }
}

fn about_unit(unit: &Unit, progress: &Progress) -> String {
    let task = match unit.kind {
        UnitKind::Lesson(_) => return "A short lesson, with a question on each page.".into(),
        UnitKind::UnaidedTrace => {
            return "You give all the frequencies, merges and code words, with no tree in view. \
                    They are marked at the end."
                .into();
        }
        UnitKind::Trace => "a whole problem by hand, with each step marked",
        UnitKind::Questions => "questions until you get three right in a row",
        UnitKind::QuestionsInParts => "long questions until you get full marks for one",
    };
    let plan = match progress.examples_seen.contains(unit.name) {
        true => format!("You do {task}."),
        false => format!("A worked example first, then {task}."),
    };
    let commonest = progress.mistakes().first().copied().filter(|_| unit.kind == UnitKind::Trace);
    match (unit.last_mistake(progress), commonest) {
        (Some(mistake), _) => format!("Last time you {}.\n{plan}", mistake.title()),
        (_, Some((mistake, times))) => {
            let (mistake, times) = (mistake.title(), count(times, "time"));
            format!("{plan}\nYour most common mistake: you {mistake} ({times}).")
        }
        _ => plan,
    }
}

pub(super) fn half_done(unfinished: &Unfinished) -> String {
    const LONGEST_TITLE: usize = 20;
    let named = |title: &str| clip(&harmless(title), LONGEST_TITLE);
    match &unfinished.work {
        Activity::Trace { setup, .. } | Activity::Unaided { setup, .. } => {
            format!("the trace of {}", named(&setup.title))
        }
        Activity::Exam(exam) => format!("exam {}", Paper::from(&exam.paper).seed),
    }
}

fn how_far(work: &Activity) -> String {
    match work {
        Activity::Trace { log, .. } => format!("{} done", count(steps_done(log), "step")),
        Activity::Unaided { lines, .. } => format!("unaided, {} given", count(lines.len(), "line")),
        Activity::Exam(exam) => {
            let answered = exam.answers.iter().filter(|answer| !answer.is_empty()).count();
            let (minutes, seconds) = (exam.seconds_left / 60, exam.seconds_left % 60);
            format!("{answered} of {} answered, {minutes}:{seconds:02} left", exam.answers.len())
        }
    }
}
