//! The offer to read a file as a table.

use super::{Behaviour, MENU, Transition, choose};
use crate::app::Session;
use crate::app::keys::{Action, Scope};
use crate::input::Source;

/// A file that can be read in two ways.
pub(crate) struct Offer {
    /// As a table, and as a text.
    pub(crate) readings: [Source; 2],
    pub(crate) selected: usize,
}

impl Offer {
    pub(crate) fn of(text: &Source) -> Option<Self> {
        Some(Self { readings: [text.as_table()?, text.clone()], selected: 0 })
    }
}

impl Behaviour for Offer {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        MENU.into()
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        if !choose(&mut self.selected, self.readings.len(), action) {
            return Transition::Stay;
        }
        session.open_source(self.readings[self.selected].clone(), None);
        Transition::walk()
    }
}
