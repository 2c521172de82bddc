//! What each screen puts on its page.

mod check;
mod editor;
mod files;
mod help;
mod home;
mod options;
mod practice;
mod questions;
mod trace;
mod walk;

use super::page::{Page, Tab};
use crate::app::App;
use crate::app::screens::Screen;
use crate::drawing::View;
use crate::lab::EXPERIMENTS;
use crate::scene::{Column, Ink, Row, Table, TreePane};
use crate::solution::Solution;
use crate::walkthrough::intro;

pub(super) fn page(app: &App) -> Page<'_> {
    let session = &app.session;
    match (&app.screen, &session.work) {
        (Screen::Home(state), _) => home::home(state.selected, session),
        (Screen::Intro(state), _) => {
            Page::new("", state.scene()).tabs(Tab::all_numbered(&intro::PAGES, state.page())).titled("Start here")
        }
        (Screen::Samples(state), _) => home::samples(state),
        (Screen::Editor(state), _) => editor::page(state, session),
        (Screen::Picker(state), _) => files::picker(state),
        (Screen::Loading(state), _) => files::loading(state),
        (Screen::Offer(state), _) => files::offer(state),
        (Screen::Walk(state), Some(work)) => walk::walk(&work.walkthrough, state.playing()),
        (Screen::Prompt(state), Some(work)) => walk::prompt(state, &work.walkthrough),
        (Screen::Panorama(state), Some(work)) => walk::panorama(state, &work.walkthrough),
        (Screen::Options(state), Some(work)) => options::page(state, &work.walkthrough),
        (Screen::Walk(_) | Screen::Prompt(_) | Screen::Panorama(_) | Screen::Options(_), None) => {
            home::home(0, session)
        }
        (Screen::Check(state), _) => check::page(state),
        (Screen::Experimenting(state), _) => {
            let page = Page::new("Lab", state.lab.scene())
                .tabs(Tab::all_numbered(&EXPERIMENTS, state.lab.index))
                .titled(state.lab.title());
            if let Some(field) = &state.editing { page.asking("New code:", Some(field)) } else { page }
        }
        (Screen::PracticeMenu(state), _) => practice::menu(state, session),
        (Screen::Topics(state), _) => practice::topics(state, session),
        (Screen::Record(_), _) => practice::record(&session.progress),
        (Screen::Tracing(state), _) => trace::page(state),
        (Screen::Quiz(state), _) => questions::quiz(state),
        (Screen::Exam(state), _) => questions::exam(state, session),
        (Screen::Help(state), _) => help::page(state, session.settings.reading.charset),
    }
}

/// Rows of a name and a remark.
fn menu<'a>(title: &str, rows: impl IntoIterator<Item = (impl ToString, Ink)>, selected: usize) -> Table<'a> {
    let row =
        |(index, (name, remark)): (usize, (_, Ink))| Row::of([Ink::plain(name), remark]).marked(index == selected);
    Table::of_rows(title, vec![Column::text("", 0); 2], rows.into_iter().enumerate().map(row).collect())
}

/// A finished tree with nothing lit.
fn preview<'a>(title: &str, solution: &'a Solution) -> TreePane<'a> {
    let tree = solution.tree();
    TreePane::new(title, solution.figure(tree), View { may_drop_weights: true, ..View::of(tree.root()) })
}
