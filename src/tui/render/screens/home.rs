use super::course::half_done;
use super::menu;
use crate::support::text::{clip, harmless};
use crate::tui::app::Session;
use crate::tui::app::screens::Home;
use crate::tui::app::screens::home::HomeRow;
use crate::tui::render::page::{Menu, Page};
use crate::views::scene::{Line, Span};

pub(super) fn page<'a>(selected: usize, session: &Session) -> Page<'a> {
    let row = |row: HomeRow| {
        let (name, remark) = match row {
            HomeRow::StartHere if Home::is_newcomer(session) => {
                ("Start here", "a short first lesson".into())
            }
            HomeRow::StartHere => ("Lessons", "why the algorithm works".into()),
            HomeRow::Samples => ("Open a sample", "watch the algorithm at work".into()),
            HomeRow::Type => ("Type a text or table", "your own, or your homework".into()),
            HomeRow::File => ("Open a file", "any text, table or other file".into()),
            HomeRow::Practice => ("Practice", "your course, up to a mock exam".into()),
            HomeRow::Check => ("Check my work", "have your homework marked".into()),
            HomeRow::Lab => ("Lab", "experiments on ties and bit errors".into()),
            HomeRow::Continue => {
                ("Continue", clip(&harmless(Home::last_input(session).unwrap_or_default()), 31))
            }
        };
        (name, Span::faint(remark))
    };
    let remark = match session.progress.latest_unfinished() {
        Some(unfinished) => Span::accent(format!(
            "You have not finished {}.\nPress r to resume it.",
            half_done(unfinished)
        )),
        None => Span::default(),
    };
    let rows = menu("", Home::rows(session).into_iter().map(row), selected);
    Page::new("", Menu { banner: banner(), rows, remark })
}

fn banner() -> Vec<Line> {
    let [a, b, c] = [(0, "A"), (1, "B"), (2, "C")].map(|(id, name)| Span::symbol(name, id));
    let line = Span::faint;
    vec![
        vec![line("┌─0─┴─1─┐")],
        vec![a, line("    ┌0─┴─1┐          "), Span::accent("huffman-tui")],
        vec![
            line("     "),
            b,
            line("     "),
            c,
            Span::plain("          A tutor for Huffman coding."),
        ],
        vec![],
        vec![],
    ]
}
