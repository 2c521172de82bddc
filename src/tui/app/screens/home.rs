//! The home screen.

use std::sync::Arc;

use super::file_browser::Wanted;
use super::menu::{Entry, choose_entry};
use super::{
    Behaviour, Check, CourseScreen, Editor, FileBrowser, LabScreen, LessonScreen, MENU, Samples,
    Transition,
};
use crate::support::text::{clip, harmless};
use crate::tui::app::{Action, Scope, Session};
use crate::views::course::{Standing, Unit};
use crate::views::walkthrough::Idea;

/// The title of the last input is cut to this many columns, so that the menu does not grow wider.
const LONGEST_TITLE: usize = 31;

#[derive(Default)]
pub(crate) struct Home {
    pub(crate) selected: usize,
}

impl Home {
    pub(crate) fn entries(session: &Session) -> Vec<Entry> {
        let mut entries = vec![
            first_entry(session),
            Entry::new("Open a sample", "watch the algorithm at work", Samples::open),
            Entry::new("Type a text or table", "your own, or your homework", |_| {
                Transition::to(Editor::default())
            }),
            Entry::new("Open a file", "any text, table or other file", |session| {
                FileBrowser::open(Wanted::Input, session)
            }),
            Entry::new("Practice", "your course, up to a mock exam", |session| {
                Transition::to(CourseScreen::new(session))
            }),
            Entry::new("Check my work", "have your homework marked", Check::open),
            Entry::new("Lab", "experiments on ties and bit errors", LabScreen::open),
        ];
        if let Some(title) = last_input(session) {
            let title = clip(&harmless(title), LONGEST_TITLE);
            entries.push(Entry::new("Continue", &title, continue_last_input));
        }
        entries
    }
}

/// The first lesson until that is done, and then the list of lessons.
fn first_entry(session: &Session) -> Entry {
    let first_lesson = Unit::of_lesson(Idea::PrefixCodes);
    if first_lesson.is_some_and(|unit| unit.standing(&session.progress) != Standing::Learnt) {
        Entry::new("Start here", "a short first lesson", LessonScreen::introduction)
    } else {
        Entry::new("Lessons", "why the algorithm works", |_| Transition::to(LessonScreen::menu()))
    }
}

/// The title of the input that is open, or else of the one that was open last time.
fn last_input(session: &Session) -> Option<&str> {
    match &session.work {
        Some(work) => Some(&work.walkthrough.solution().input().title),
        None => Some(&session.progress.last_input.as_ref()?.title),
    }
}

fn continue_last_input(session: &mut Session) -> Transition {
    let stored = session.progress.last_input.as_ref().filter(|_| session.work.is_none());
    match stored.map(|input| input.source(session.settings.reading.charset)) {
        Some(Ok(source)) => session.open_source(Arc::new(source), None),
        Some(Err(error)) => session.complain(&error),
        None => Transition::walk(),
    }
}

impl Behaviour for Home {
    fn scopes(&self, session: &Session) -> Vec<Scope> {
        let mut scopes = Vec::from(MENU);
        if session.progress.latest_unfinished().is_some() {
            scopes.push(Scope::HalfDone);
        }
        scopes
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        if let (Action::Resume, Some(unfinished)) = (action, session.progress.latest_unfinished()) {
            return super::course::resume(unfinished.id, session);
        }
        choose_entry(&mut self.selected, &Self::entries(session), action, session)
    }
}
