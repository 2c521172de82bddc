//! Work that may take too long to do between two frames.
//!
//! A screen hands the session the work, and what to do with its result. One job runs at a time, on
//! a thread of its own, and a newer one stops it. Until it ends, keys wait their turn, apart from
//! Esc, which stops it, and those that the screen takes [`DuringJob`]. So the result finds the app
//! as it was left.

use std::any::Any;

use super::screens::{Screen, Transition};
use super::{Action, App, Event, Reply, Request, Scope, Session, keys};

pub(crate) struct Job {
    /// What it is said to be doing, until it reports a stage of its own.
    pub(crate) title: &'static str,
    pub(crate) work: Box<dyn FnOnce() -> Reply + Send>,
}

/// A job's result, together with what is to be done with it.
pub(crate) type Finish = Box<dyn FnOnce(&mut Screen, &mut Session) -> Transition + Send>;

/// What a screen lets the student go on with while its job runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum DuringJob {
    Nothing,
    /// Choosing and changing settings.
    Settings,
    Typing,
}

impl Session {
    pub(crate) fn run<T: Send + 'static>(
        &mut self,
        title: &'static str,
        work: impl FnOnce() -> T + Send + 'static,
        then: impl FnOnce(T, &mut Self) -> Transition + Send + 'static,
    ) -> Transition {
        self.ask_for_job(title, work, |_, result, session| then(result, session))
    }

    /// The same, for a result that belongs to the screen in front.
    pub(super) fn run_for<S: Any, T: Send + 'static>(
        &mut self,
        title: &'static str,
        work: impl FnOnce() -> T + Send + 'static,
        then: impl FnOnce(&mut S, T, &mut Self) -> Transition + Send + 'static,
    ) -> Transition {
        self.ask_for_job(title, work, |screen, result, session| {
            let state: &mut dyn Any = screen.behaviour_mut();
            state.downcast_mut().map_or(Transition::Stay, |state| then(state, result, session))
        })
    }

    fn ask_for_job<T: Send + 'static>(
        &mut self,
        title: &'static str,
        work: impl FnOnce() -> T + Send + 'static,
        then: impl FnOnce(&mut Screen, T, &mut Self) -> Transition + Send + 'static,
    ) -> Transition {
        let work = || {
            let result = work();
            Reply::Finished(Box::new(|screen, session| then(screen, result, session)))
        };
        self.ask(Request::Run(Job { title, work: Box::new(work) }))
    }
}

impl App {
    /// Whether an event ends or stops what is going on, and so goes ahead of any that are waiting.
    pub(crate) fn is_urgent(&self, event: &Event) -> bool {
        let Event::Key(key) = event else { return false };
        keys::action(&[Scope::Job, Scope::Always], *key).is_some()
    }

    /// Whether an event has to wait until the job has ended.
    pub(crate) fn must_wait(&self, event: &Event) -> bool {
        if self.session.job.is_none() || self.is_urgent(event) {
            return false;
        }
        let action = match event {
            Event::Key(key) => keys::action(&self.scopes(), *key),
            Event::Click(target) => Some(Action::Click(*target)),
            Event::Paste(_) => None,
            _ => return false,
        };
        let is_choosing =
            matches!(action, Some(Action::Down(_) | Action::Across(_) | Action::Click(_)));
        match self.screen.behaviour().during_job() {
            DuringJob::Nothing => true,
            DuringJob::Settings => action.is_some() && !is_choosing,
            DuringJob::Typing => action.is_some(),
        }
    }

    pub(super) fn stop_job(&mut self) -> Transition {
        self.session.ask(Request::StopJob);
        self.session.tell("Stopped.");
        self.screen.behaviour_mut().on_stopped(&mut self.session)
    }
}
