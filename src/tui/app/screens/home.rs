//! The home screen.

use std::sync::Arc;

use super::{
    Behaviour, Check, CourseScreen, Editor, FileBrowser, LabScreen, LessonScreen, Lessons, MENU,
    Samples, Transition, choose,
};
use crate::tui::app::Session;
use crate::tui::app::keys::{Action, Scope};
use crate::views::course::{Standing, Unit};
use crate::views::walkthrough::Idea;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum HomeRow {
    StartHere,
    Samples,
    Type,
    File,
    Practice,
    Check,
    Lab,
    Continue,
}

#[derive(Default)]
pub(crate) struct Home {
    pub(crate) selected: usize,
}

impl Home {
    pub(crate) fn rows(session: &Session) -> Vec<HomeRow> {
        let rows = [
            HomeRow::StartHere,
            HomeRow::Samples,
            HomeRow::Type,
            HomeRow::File,
            HomeRow::Practice,
            HomeRow::Check,
            HomeRow::Lab,
        ];
        rows.into_iter().chain(Self::last_input(session).map(|_| HomeRow::Continue)).collect()
    }

    /// The title of the input that is open, or else of the one that was open last time.
    pub(crate) fn last_input(session: &Session) -> Option<&str> {
        match &session.work {
            Some(work) => Some(&work.walkthrough.solution().input().title),
            None => Some(&session.progress.last_input.as_ref()?.title),
        }
    }

    /// Whether the first lesson is still to be done.
    pub(crate) fn is_newcomer(session: &Session) -> bool {
        let first_lesson = Unit::of_lesson(Idea::PrefixCodes);
        first_lesson.is_some_and(|unit| unit.standing(&session.progress) != Standing::Learnt)
    }
}

fn continue_last_input(session: &mut Session) -> Transition {
    let stored = session.progress.last_input.as_ref().filter(|_| session.work.is_none());
    match stored.map(|input| input.source(session.settings.reading.charset)) {
        Some(Ok(source)) => session.open_source(Arc::new(source), None, Transition::opened),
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
        let rows = Self::rows(session);
        if !choose(&mut self.selected, rows.len(), action) {
            return Transition::Stay;
        }
        match rows[self.selected] {
            HomeRow::StartHere if Self::is_newcomer(session) => LessonScreen::introduction(session),
            HomeRow::StartHere => Transition::to(Lessons::default()),
            HomeRow::Samples => Transition::to(Samples::new(session)),
            HomeRow::Type => Transition::to(Editor::default()),
            HomeRow::File => Transition::to(FileBrowser::new(session)),
            HomeRow::Practice => Transition::to(CourseScreen::new(session)),
            HomeRow::Check => Transition::to(Check::new(session)),
            HomeRow::Lab => LabScreen::open(session),
            HomeRow::Continue => continue_last_input(session),
        }
    }
}
