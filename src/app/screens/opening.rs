//! A file on its way in: the progress bar, and the offer to read it as a table.

use std::path::PathBuf;

use super::{Behaviour, Go, MENU, choose};
use crate::app::keys::{Action, Scope};
use crate::app::{Reply, Request, Session};
use crate::input::{Origin, Source};

pub(crate) struct Loading {
    number: u64,
    pub(crate) path: PathBuf,
    pub(crate) done: f64,
}

impl Loading {
    pub(super) fn start(path: PathBuf, session: &mut Session) -> Self {
        let number = session.dice.seed();
        session.ask(Request::Load(number, Origin::TextFile(path.clone()), session.settings.reading.clone()));
        Self { number, path, done: 0.0 }
    }
}

impl Behaviour for Loading {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        vec![Scope::Loading]
    }

    fn act(&mut self, _: Action, _: &mut Session) -> Go {
        Go::Stay
    }

    fn hear(&mut self, reply: Reply, session: &mut Session) -> Go {
        match reply {
            Reply::Loading(number, done) if number == self.number => self.done = done,
            Reply::Loaded(number, Ok(source)) if number == self.number => {
                if let Some(offer) = Offer::of(&source) {
                    return Go::Instead(offer.into());
                }
                session.take_up(*source, None);
                return Go::walk();
            }
            Reply::Loaded(number, Err(error)) if number == self.number => {
                session.complain(&error);
                return Go::Back;
            }
            _ => {}
        }
        Go::Stay
    }

    fn leave(&mut self, session: &mut Session) {
        session.ask(Request::CancelLoad);
    }
}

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

    fn act(&mut self, action: Action, session: &mut Session) -> Go {
        if !choose(&mut self.selected, self.readings.len(), action) {
            return Go::Stay;
        }
        session.take_up(self.readings[self.selected].clone(), None);
        Go::walk()
    }
}
