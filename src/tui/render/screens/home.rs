use super::course::half_done;
use super::menu;
use crate::tui::app::Session;
use crate::tui::app::screens::Home;
use crate::tui::render::page::{Menu, Page};
use crate::views::scene::{Line, Span};

pub(super) fn page<'a>(selected: usize, session: &Session) -> Page<'a> {
    let remark = match session.progress.latest_unfinished() {
        Some(unfinished) => Span::accent(format!(
            "You have not finished {}.\nPress r to resume it.",
            half_done(unfinished)
        )),
        None => Span::default(),
    };
    let rows = menu::table(&Home::entries(session), selected);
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
