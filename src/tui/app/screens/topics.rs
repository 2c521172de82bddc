//! Choosing a topic to be asked about.

use super::quiz::Supply;
use super::{Behaviour, MENU, Quiz, Transition, choose};
use crate::tui::app::Session;
use crate::tui::app::keys::{Action, Scope};

pub(crate) struct Topics {
    pub(crate) selected: usize,
}

impl Behaviour for Topics {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        [&MENU[..], &[Scope::LongList]].concat()
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        let topics = session.progress.syllabus().all_topics();
        if !choose(&mut self.selected, topics.len(), action) {
            return Transition::Stay;
        }
        Quiz::open(Supply::Topics(vec![topics[self.selected]]), session)
    }
}
