use crate::huffman::Choice;
use crate::practice::progress::{Activity, Unfinished};
use crate::practice::questions::Paper;
use crate::practice::trace::steps_done;
use crate::support::text::words::{capitalised, count};
use crate::support::text::{clip, harmless};
use crate::tui::app::Session;
use crate::tui::app::screens::Resume;
use crate::tui::render::page::Page;
use crate::views::scene::{Column, Row, Scene, Span, Table};

pub(super) fn page<'a>(state: &Resume, session: &Session) -> Page<'a> {
    let waiting = session.progress.half_done();
    let row = |(index, work): (usize, &&Unfinished)| {
        Row::of([Span::plain(capitalised(&half_done(work))), Span::faint(how_far(&work.work))])
            .marked(index == state.selected)
    };
    let rows = waiting.iter().enumerate().map(row).collect();
    let table = Table::of_rows("Half done, latest first", vec![Column::text("", 0); 2], rows);
    let page = Page::new("Resume", Scene::new(table, ""));
    match waiting.iter().find(|work| Some(work.id) == state.dropping) {
        Some(work) => page.asking(format!("Drop {}?", half_done(work)), None),
        None => page,
    }
}

pub(super) fn half_done(unfinished: &Unfinished) -> String {
    let named = |title: &str| clip(&harmless(title), 24);
    match &unfinished.work {
        Activity::Trace { setup, .. } => format!("the trace of {}", named(&setup.title)),
        Activity::Unaided { setup, .. } => format!("the unaided trace of {}", named(&setup.title)),
        Activity::Exam(exam) => {
            let left = count(exam.seconds_left / 60, "minute");
            format!("exam {}, {left} left", Paper::from(&exam.paper).seed)
        }
    }
}

fn how_far(work: &Activity) -> String {
    match work {
        Activity::Trace { log, .. } => format!("{} done", count(steps_done(log), "step")),
        Activity::Unaided { lines, .. } => format!("{} given", count(lines.len(), "line")),
        Activity::Exam(exam) => {
            let answered = exam.answers.iter().filter(|answer| !answer.is_empty()).count();
            let course = Paper::from(&exam.paper).set_by();
            let course = course.map_or(String::new(), |course| format!(", {}", course.name()));
            format!("{answered} of {} answered{course}", exam.answers.len())
        }
    }
}
