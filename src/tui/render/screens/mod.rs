//! What each screen puts on its page. A file here has the name of its state in `app/screens/`.

mod check;
mod course;
mod course_choice;
mod editor;
mod exam;
mod example;
mod explore;
mod file_browser;
mod full_tree;
mod help;
mod home;
mod inspector;
mod inspector_offer;
mod lab;
mod lesson;
mod loading;
mod menu;
mod preview;
mod prompt;
mod question;
mod quiz;
mod rules;
mod samples;
mod scratch;
mod trace;
mod unaided;
mod walk;

use super::page::Page;
use crate::solution::StaticSolution;
use crate::support::text::pad;
use crate::tree_layout::View;
use crate::tui::app::App;
use crate::tui::app::screens::Screen;
use crate::views::scene::{Column, Row, Span, Table, Text, TreePane};

pub(super) fn page(app: &App) -> Page<'_> {
    let session = &app.session;
    match (&app.screen, &session.work) {
        (Screen::Home(state), _) => home::page(state.selected, session),
        (Screen::Menu(state), _) => menu::page(state),
        (Screen::Lesson(state), _) => lesson::page(state, session),
        (Screen::Samples(state), _) => samples::page(state),
        (Screen::Editor(state), _) => editor::page(state, session),
        (Screen::FileBrowser(state), _) => file_browser::page(state),
        (Screen::Loading(state), _) => loading::page(state, session),
        (Screen::Preview(state), _) => preview::page(state, session),
        (Screen::Walk(state), Some(work)) => walk::page(state, &work.walkthrough, session),
        (Screen::Prompt(state), Some(work)) => prompt::page(state, &work.walkthrough),
        (Screen::Explore(state), Some(work)) => explore::page(state, work),
        (Screen::FullTree(state), Some(work)) => full_tree::page(state, &work.walkthrough),
        (Screen::Rules(state), Some(work)) => rules::page(state, &work.walkthrough),
        (
            Screen::Walk(_)
            | Screen::Explore(_)
            | Screen::Prompt(_)
            | Screen::FullTree(_)
            | Screen::Rules(_),
            None,
        ) => home::page(0, session),
        (Screen::Check(state), _) => check::page(state),
        (Screen::Inspector(state), _) => inspector::page(state),
        (Screen::InspectorOffer(state), _) => inspector_offer::page(state),
        (Screen::Lab(state), _) => lab::page(state),
        (Screen::Course(state), _) => course::page(state, session),
        (Screen::Example(state), _) => example::page(state),
        (Screen::Trace(state), _) => trace::page(state, session),
        (Screen::Unaided(state), _) => unaided::page(state),
        (Screen::Quiz(state), _) => quiz::page(state, session),
        (Screen::Exam(state), _) => exam::page(state, session),
        (Screen::Help(state), _) => help::page(state, session.settings.reading.charset),
    }
}

/// Rows of a name and a remark.
fn list<'a>(
    title: &str,
    rows: impl IntoIterator<Item = (impl Into<Span>, Span)>,
    selected: usize,
) -> Table<'a> {
    let rows = rows.into_iter().map(|(name, remark)| Row::of([name.into(), remark])).collect();
    let table = Table::of_rows(title, vec![Column::text("", 0); 2], rows);
    Table { focus: selected, ..table.marking(selected) }
}

/// Rows of a kind of input and an example of it, which starts at column `indent`.
fn examples(title: &str, indent: usize, rows: &[(&str, &str)]) -> Text {
    let line = |&(kind, example)| vec![Span::faint(pad(kind, indent)), Span::plain(example)];
    Text::new(title, rows.iter().map(line))
}

/// A finished tree with nothing lit.
fn preview<'a>(title: &str, solution: &'a StaticSolution) -> TreePane<'a> {
    let tree = solution.tree();
    let view = View { may_drop_weights: true, ..View::of(tree.root()) };
    TreePane::new(title, solution.figure(tree), view)
}
