//! Screens that are only read: help, and the record of progress.

use super::{Behaviour, Go};
use crate::app::Session;
use crate::app::keys::{Action, Scope};

pub(crate) struct Help {
    /// The bindings of the screen behind.
    pub(crate) scopes: Vec<Scope>,
}

impl Behaviour for Help {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        vec![Scope::Reading, Scope::Leave, Scope::Helping]
    }

    fn act(&mut self, _: Action, _: &mut Session) -> Go {
        Go::Stay
    }
}

pub(crate) struct Record;

impl Behaviour for Record {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        vec![Scope::Reading, Scope::Leave, Scope::General]
    }

    fn act(&mut self, _: Action, _: &mut Session) -> Go {
        Go::Stay
    }
}
