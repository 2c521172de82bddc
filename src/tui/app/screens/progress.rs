//! The record of what was practised.

use super::{Behaviour, Transition};
use crate::tui::app::Session;
use crate::tui::app::keys::{Action, Scope};

pub(crate) struct ProgressScreen;

impl Behaviour for ProgressScreen {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        vec![Scope::Reading, Scope::Leave, Scope::General]
    }

    fn act(&mut self, _: Action, _: &mut Session) -> Transition {
        Transition::Stay
    }
}
