//! A list of entries, each of which opens something.

use super::{Behaviour, MENU, Transition, choose};
use crate::tui::app::{Action, Scope, Session};

pub(crate) struct Entry {
    pub(crate) name: &'static str,
    pub(crate) remark: String,
    open: Box<dyn Fn(&mut Session) -> Transition>,
}

impl Entry {
    pub(super) fn new(
        name: &'static str,
        remark: &str,
        open: impl Fn(&mut Session) -> Transition + 'static,
    ) -> Self {
        Self { name, remark: remark.into(), open: Box::new(open) }
    }
}

/// Moves the selection, and opens its entry if that was chosen.
pub(super) fn choose_entry(
    selected: &mut usize,
    entries: &[Entry],
    action: Action,
    session: &mut Session,
) -> Transition {
    match choose(selected, entries.len(), action) {
        true => (entries[*selected].open)(session),
        false => Transition::Stay,
    }
}

pub(crate) struct MenuScreen {
    pub(crate) heading: &'static str,
    pub(crate) entries: Vec<Entry>,
    /// It stands under the entries.
    pub(crate) remark: &'static str,
    pub(crate) selected: usize,
}

impl Behaviour for MenuScreen {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        MENU.into()
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        choose_entry(&mut self.selected, &self.entries, action, session)
    }
}
