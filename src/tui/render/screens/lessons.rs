use super::menu;
use crate::tui::app::screens::Lessons;
use crate::tui::render::page::{Menu, Page};
use crate::views::lessons::LESSONS;
use crate::views::scene::Span;

pub(super) fn page(state: &Lessons) -> Page<'_> {
    let rows = LESSONS.iter().map(|lesson| (lesson.title, Span::faint(lesson.about)));
    let rows = menu("", rows, state.selected);
    let remark = "Each page asks a question, and then has something to try.".into();
    Page::new("Lessons", Menu { banner: Vec::new(), rows, remark })
}
