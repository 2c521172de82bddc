//! The home screen, and the two ways in that need no input: "Start here" and the samples.

use std::sync::Arc;

use super::editor::Then;
use super::{Behaviour, Check, Editor, Experimenting, Go, MENU, Picker, PracticeMenu, choose};
use crate::app::keys::{Action, Scope};
use crate::app::{Session, Target};
use crate::input::{Origin, samples};
use crate::solution::Solution;
use crate::walkthrough::intro::{self, Intro};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Door {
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
    pub(crate) fn doors(session: &Session) -> Vec<Door> {
        let doors = [Door::StartHere, Door::Samples, Door::Type, Door::File, Door::Practice, Door::Check, Door::Lab];
        doors.into_iter().chain(session.work.as_ref().map(|_| Door::Continue)).collect()
    }
}

impl Behaviour for Home {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        MENU.into()
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Go {
        let doors = Self::doors(session);
        if !choose(&mut self.selected, doors.len(), action) {
            return Go::Stay;
        }
        match doors[self.selected] {
            Door::StartHere => Intro::new().map_or(Go::Stay, Go::to),
            Door::Samples => Go::to(Samples::new(session)),
            Door::Type => Go::to(Editor::new(Then::Walk)),
            Door::File => Go::to(Picker::new(session)),
            Door::Practice => Go::to(PracticeMenu::new(session)),
            Door::Check => Check::new(session).map_or_else(|| Go::to(Editor::new(Then::Check)), Go::to),
            Door::Lab => Experimenting::open(session),
            Door::Continue => Go::walk(),
        }
    }
}

impl Behaviour for Intro {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        vec![Scope::Intro, Scope::Leave, Scope::General]
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Go {
        match action {
            Action::Across(1) if self.page() + 1 == intro::PAGES.len() => {
                session.take_up_plainly(Arc::new(self.source().clone()), intro::CONVENTION);
                return Go::walk();
            }
            Action::Across(by) => self.turn_to(self.page().saturating_add_signed(by)),
            Action::Click(Target::Tab(page)) => self.turn_to(page),
            Action::Down(by) => self.choose(by),
            Action::Click(Target::Row(row)) => self.pick(row),
            _ => {}
        }
        Go::Stay
    }
}

pub(crate) struct Samples {
    pub(crate) selected: usize,
    pub(crate) preview: Option<Solution>,
}

impl Samples {
    fn new(session: &Session) -> Self {
        Self { selected: 0, preview: Self::preview(0, session) }
    }

    fn preview(index: usize, session: &Session) -> Option<Solution> {
        let sample = &samples::ALL[index];
        let source = Origin::Sample(sample).load(&session.settings.reading).ok()?;
        Some(Solution::plain(Arc::new(source), sample.convention.unwrap_or_default(), 2))
    }
}

impl Behaviour for Samples {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        MENU.into()
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Go {
        let chosen = choose(&mut self.selected, samples::ALL.len(), action);
        self.preview = Self::preview(self.selected, session);
        let sample = &samples::ALL[self.selected];
        match chosen.then(|| Origin::Sample(sample).load(&session.settings.reading)) {
            None => Go::Stay,
            Some(Err(error)) => session.complain(&error),
            Some(Ok(source)) => {
                session.take_up(source, sample.convention);
                Go::walk()
            }
        }
    }
}
