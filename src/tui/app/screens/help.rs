//! The keys in force, and a glossary.

use super::Behaviour;
use crate::tui::app::{Scope, Session};

pub(crate) struct Help {
    /// The bindings of the screen behind.
    pub(crate) scopes: Vec<Scope>,
}

impl Behaviour for Help {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        vec![Scope::Reading, Scope::Leave, Scope::Helping]
    }
}
