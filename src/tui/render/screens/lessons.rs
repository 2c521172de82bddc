use super::menu;
use crate::tui::app::screens::Lessons;
use crate::tui::render::page::{Menu, Page};
use crate::views::lessons::LESSONS;
use crate::views::scene::Span;

pub(super) fn page(state: &Lessons) -> Page<'_> {
    let rows = LESSONS.iter().map(|lesson| (lesson.title, Span::faint(lesson.about)));
    let remark = match state.selected {
        0 => {
            "This one is all that you need to follow the walkthrough. The others say why it works, \
             and can wait."
        }
        _ => "Each page asks a question, and then has something to try.",
    };
    Page::new(
        "Lessons",
        Menu { banner: Vec::new(), rows: menu("", rows, state.selected), remark: remark.into() },
    )
}
