use super::{menu, preview};
use crate::app::Session;
use crate::app::screens::home::Door;
use crate::app::screens::{Home, Samples};
use crate::input::samples::{self, Content};
use crate::scene::{Column, Ink, Row, Scene, Table, Text};
use crate::text::{clip, harmless};
use crate::ui::page::{Manner, Page};

pub(super) fn home<'a>(selected: usize, session: &Session) -> Page<'a> {
    let row = |door: Door| {
        let (name, remark) = match door {
            Door::StartHere => ("Start here", "new to this? Five short pages".into()),
            Door::Samples => ("Open a sample", "watch the algorithm at work".into()),
            Door::Type => ("Type a text or table", "your own, or your homework".into()),
            Door::File => ("Open a file", "any text, table or other file".into()),
            Door::Practice => ("Practice", "hand traces, questions, exams".into()),
            Door::Check => ("Check my work", "mark codes or merges from paper".into()),
            Door::Lab => ("Lab", "ties, noise, rivals and more".into()),
            Door::Continue => (
                "Continue",
                session.work.as_ref().map_or(String::new(), |work| clip(&work.walkthrough.solved().input().title, 31)),
            ),
        };
        (name, Ink::faint(remark))
    };
    let banner = [
        vec![Ink::faint("  ┌─0─┴─1─┐")],
        vec![Ink::symbol("  A", 0), Ink::faint("    ┌0─┴─1┐"), Ink::plain("        "), Ink::accent("huffman-tui")],
        vec![Ink::symbol("       B", 1), Ink::symbol("     C", 2), Ink::plain("        A tutor for Huffman coding.")],
        vec![],
        vec![],
    ];
    let scene =
        Scene::new(menu("", Home::doors(session).into_iter().map(row), selected), "").top(Text::new("", banner));
    Page { manner: Manner::Calm, ..Page::new("", scene) }
}

pub(super) fn samples(state: &Samples) -> Page<'_> {
    let row = |(index, sample): (usize, &samples::Sample)| {
        let kind = if matches!(sample.content, Content::Text(_)) { "text" } else { "table" };
        Row::of([Ink::plain(sample.name), Ink::faint(kind)]).marked(index == state.selected)
    };
    let list =
        Table::of_rows("Samples", vec![Column::text("", 0); 2], samples::ALL.iter().enumerate().map(row).collect());
    let sample = &samples::ALL[state.selected];
    let (Content::Text(content) | Content::Table(content)) = sample.content;
    let start = clip(&harmless(content.lines().next().unwrap_or_default()), 76);
    let mut scene = Scene::new(list, Ink::strong(format!("{}.\n{start}", sample.about)));
    scene.side = state.preview.as_ref().map(|solution| preview("Its tree", solution).into());
    Page::new("Open a sample", scene)
}
