//! "Start here".

use std::sync::Arc;

use super::{Behaviour, Transition};
use crate::app::keys::{Action, Scope};
use crate::app::{Session, Target};
use crate::walkthrough::intro::{self, Intro};

impl Behaviour for Intro {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        vec![Scope::Intro, Scope::Leave, Scope::General]
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        match action {
            Action::Across(1) if self.page() + 1 == intro::PAGES.len() => {
                session.open_plainly(Arc::new(self.source().clone()), intro::CONVENTION);
                return Transition::walk();
            }
            Action::Across(by) => self.turn_to(self.page().saturating_add_signed(by)),
            Action::Click(Target::Tab(page)) => self.turn_to(page),
            Action::Down(by) => self.choose(by),
            Action::Click(Target::Row(row)) => self.pick(row),
            _ => {}
        }
        Transition::Stay
    }
}
