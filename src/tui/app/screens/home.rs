//! The home screen.

use super::editor::Then;
use super::{
    Behaviour, Check, Editor, FileBrowser, LabScreen, Lessons, MENU, PracticeMenu, Samples,
    Transition, choose,
};
use crate::tui::app::Session;
use crate::tui::app::keys::{Action, Scope};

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
        rows.into_iter().chain(session.work.as_ref().map(|_| HomeRow::Continue)).collect()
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
            return super::resume::resume(unfinished.clone(), session);
        }
        let rows = Self::rows(session);
        if !choose(&mut self.selected, rows.len(), action) {
            return Transition::Stay;
        }
        match rows[self.selected] {
            HomeRow::StartHere => Transition::to(Lessons::default()),
            HomeRow::Samples => Transition::to(Samples::new(session)),
            HomeRow::Type => Transition::to(Editor::new(Then::Walk)),
            HomeRow::File => Transition::to(FileBrowser::new(session)),
            HomeRow::Practice => Transition::to(PracticeMenu::new(session)),
            HomeRow::Check => Check::new(session)
                .map_or_else(|| Transition::to(Editor::new(Then::Check)), Transition::to),
            HomeRow::Lab => LabScreen::open(session),
            HomeRow::Continue => Transition::walk(),
        }
    }
}
