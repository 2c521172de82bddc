use super::menu;
use crate::app::Session;
use crate::app::screens::Home;
use crate::app::screens::home::HomeRow;
use crate::scene::{Scene, Span, Text};
use crate::text::clip;
use crate::ui::page::{Arrangement, Page};

pub(super) fn page<'a>(selected: usize, session: &Session) -> Page<'a> {
    let row = |row: HomeRow| {
        let (name, remark) = match row {
            HomeRow::StartHere => ("Start here", "new to this? Five short pages".into()),
            HomeRow::Samples => ("Open a sample", "watch the algorithm at work".into()),
            HomeRow::Type => ("Type a text or table", "your own, or your homework".into()),
            HomeRow::File => ("Open a file", "any text, table or other file".into()),
            HomeRow::Practice => ("Practice", "hand traces, questions, exams".into()),
            HomeRow::Check => ("Check my work", "mark codes or merges from paper".into()),
            HomeRow::Lab => ("Lab", "ties, noise, rivals and more".into()),
            HomeRow::Continue => (
                "Continue",
                session.work.as_ref().map_or(String::new(), |work| {
                    clip(&work.walkthrough.solution().input().title, 31)
                }),
            ),
        };
        (name, Span::faint(remark))
    };
    let banner = [
        vec![Span::faint("  ┌─0─┴─1─┐")],
        vec![
            Span::symbol("  A", 0),
            Span::faint("    ┌0─┴─1┐"),
            Span::plain("        "),
            Span::accent("huffman-tui"),
        ],
        vec![
            Span::symbol("       B", 1),
            Span::symbol("     C", 2),
            Span::plain("        A tutor for Huffman coding."),
        ],
        vec![],
        vec![],
    ];
    let scene = Scene::new(menu("", Home::rows(session).into_iter().map(row), selected), "")
        .top(Text::new("", banner));
    Page { arrangement: Arrangement::Menu, ..Page::new("", scene) }
}
