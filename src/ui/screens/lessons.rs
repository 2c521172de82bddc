use super::menu;
use crate::app::screens::Lessons;
use crate::lessons::LESSONS;
use crate::scene::Span;
use crate::ui::page::{Menu, Page};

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
