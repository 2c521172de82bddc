//! Choosing a lesson.

use super::{Behaviour, LessonScreen, MENU, Transition, choose};
use crate::tui::app::Session;
use crate::tui::app::keys::{Action, Scope};
use crate::views::lessons::LESSONS;

#[derive(Default)]
pub(crate) struct Lessons {
    pub(crate) selected: usize,
}

impl Behaviour for Lessons {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        MENU.into()
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        if !choose(&mut self.selected, LESSONS.len(), action) {
            return Transition::Stay;
        }
        LessonScreen::open(LESSONS[self.selected].idea, session)
    }
}
