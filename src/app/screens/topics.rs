//! Choosing a topic to be asked about.

use super::practice::fresh_paper;
use super::quiz::Supply;
use super::{Behaviour, MENU, Quiz, Transition, choose};
use crate::app::Session;
use crate::app::keys::{Action, Scope};
use crate::huffman::Choice;
use crate::practice::question::Topic;

pub(crate) struct Topics {
    pub(crate) selected: usize,
}

impl Behaviour for Topics {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        MENU.into()
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        if !choose(&mut self.selected, Topic::ALL.len(), action) {
            return Transition::Stay;
        }
        Quiz::open(Supply::paper(fresh_paper(vec![Topic::ALL[self.selected].0], session)), session)
    }
}
