//! The keys in force, and a glossary.

use super::{Behaviour, Transition};
use crate::tui::app::Session;
use crate::tui::app::keys::{Action, Scope};

pub(crate) struct Help {
    /// The bindings of the screen behind.
    pub(crate) scopes: Vec<Scope>,
}

impl Behaviour for Help {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        vec![Scope::Reading, Scope::Leave, Scope::Helping]
    }

    fn act(&mut self, _: Action, _: &mut Session) -> Transition {
        Transition::Stay
    }
}
