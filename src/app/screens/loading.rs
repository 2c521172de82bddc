//! A file on its way in, with a progress bar.

use std::path::PathBuf;

use super::picker::Wanted;
use super::{Behaviour, InsideScreen, Offer, Transition, other_tree};
use crate::app::keys::{Action, Scope};
use crate::app::{Reply, Request, Session};
use crate::input::Origin;

pub(crate) struct Loading {
    number: u64,
    wanted: Wanted,
    pub(crate) path: PathBuf,
    pub(crate) done: f64,
}

impl Loading {
    pub(super) fn start(path: PathBuf, wanted: Wanted, session: &mut Session) -> Self {
        let number = session.dice.seed();
        session.ask(Request::Load(
            number,
            Origin::TextFile(path.clone()),
            session.settings.reading.clone(),
        ));
        Self { number, wanted, path, done: 0.0 }
    }

    pub(super) fn inspect(path: PathBuf, session: &mut Session) -> Self {
        let number = session.dice.seed();
        session.ask(Request::Inspect(number, path.clone()));
        Self { number, wanted: Wanted::Input, path, done: 0.0 }
    }
}

impl Behaviour for Loading {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        vec![Scope::Loading]
    }

    fn act(&mut self, _: Action, _: &mut Session) -> Transition {
        Transition::Stay
    }

    fn on_reply(&mut self, reply: Reply, session: &mut Session) -> Transition {
        match reply {
            Reply::Loading(number, done) if number == self.number => self.done = done,
            Reply::Loaded(number, Ok(source)) if number == self.number => {
                if self.wanted == Wanted::OtherTree {
                    let other = source.as_table().and_then(Result::ok).unwrap_or(*source);
                    return other_tree::compare_with(other, session);
                }
                if let Some(offer) = Offer::of(&source) {
                    return Transition::Instead(offer.into());
                }
                session.open_source(*source, None);
                return Transition::opened(session);
            }
            Reply::Inspected(number, Ok(inspection)) if number == self.number => {
                return Transition::Instead(InsideScreen::new(*inspection, session).into());
            }
            Reply::Loaded(number, Err(error)) | Reply::Inspected(number, Err(error))
                if number == self.number =>
            {
                session.complain(&error);
                return Transition::Back;
            }
            _ => {}
        }
        Transition::Stay
    }

    fn leave(&mut self, session: &mut Session) {
        session.ask(Request::CancelLoad);
    }
}
