//! The app together with what runs its requests. It needs no terminal, so tests drive this too.

use std::collections::VecDeque;
use std::sync::mpsc::Sender;
use std::time::Duration;

use crossterm::event::{Event as Input, MouseButton, MouseEventKind};
use ratatui::buffer::Buffer;

use super::jobs::Jobs;
use super::requests::RequestRunner;
use super::{Wake, paste};
use crate::input::Error;
use crate::tui::app::{App, Event, Request};
use crate::tui::config::Places;
use crate::tui::render::{self, Drawn, Theme};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    Unchanged,
    Changed,
    Suspend,
    Continued,
    End(u8),
}

pub(crate) struct Tutor {
    pub(crate) app: App,
    theme: Theme,
    runner: RequestRunner,
    /// The last frame's clickable places.
    drawn: Drawn,
    /// What was typed while a job ran, and is waiting for it to end.
    typed_ahead: VecDeque<Wake>,
    /// Why the input on the command line could not be opened.
    failure: Option<Error>,
}

/// How often a save is tried again while another program holds the lock.
const BETWEEN_SAVES: Duration = Duration::from_secs(1);
/// How often a job's progress is drawn.
const BETWEEN_REPORTS: Duration = Duration::from_millis(100);
/// The exit code for an input that cannot be opened.
const BAD_INPUT: u8 = 2;
/// How far one notch of the wheel scrolls.
const WHEEL_ROWS: isize = 2;
const WHEEL_COLUMNS: isize = 4;

impl Tutor {
    /// `patience` is how long a job is waited for, before it is shown as running.
    pub(crate) fn new(
        app: App,
        theme: Theme,
        places: Places,
        sender: Sender<Wake>,
        patience: Duration,
    ) -> Self {
        let mut tutor = Self {
            app,
            theme,
            runner: RequestRunner::new(places, Jobs::new(patience, sender)),
            drawn: Drawn::default(),
            typed_ahead: VecDeque::new(),
            failure: None,
        };
        tutor.run_requests();
        tutor
    }

    #[cfg(test)]
    pub(crate) fn set_patience(&mut self, patience: Duration) {
        self.runner.jobs.patience = patience;
    }

    pub(crate) fn take_failure(&mut self) -> Option<Error> {
        self.failure.take()
    }

    pub(crate) fn draw(&mut self, buffer: &mut Buffer) {
        self.drawn = render::render(&self.app, self.theme, buffer);
        self.app.update(Event::Drawn(self.drawn.report.clone()));
    }

    /// When there will next be something to do with no key pressed.
    pub(crate) fn next_wake(&self) -> Option<Duration> {
        let now = self.app.session.now;
        let next_report = self.app.session.job.map(|_| now + BETWEEN_REPORTS);
        let next_save = self.runner.store.is_locked_out().then(|| now + BETWEEN_SAVES);
        [self.app.next_wake(), next_save, next_report].into_iter().flatten().min()
    }

    pub(crate) fn set_time(&mut self, now: Duration) {
        self.app.update(Event::Time(now));
        self.show_job();
        if self.runner.store.is_locked_out() {
            self.run(Request::SaveProgress(Vec::new()));
        }
        self.run_requests();
    }

    /// Says what could not be saved, if anything.
    pub(crate) fn close(self) -> Option<String> {
        self.runner.store.close()
    }

    pub(crate) fn handle(&mut self, wake: Wake) -> Outcome {
        let event = match &wake {
            Wake::End(code) => {
                self.app.update(Event::Quit);
                self.run_requests();
                return Outcome::End(*code);
            }
            Wake::Continued => return Outcome::Continued,
            Wake::Burst(keys) => return self.handle_burst(keys),
            Wake::JobDone => return self.finish_job(),
            Wake::Input(Input::Resize(..)) => return Outcome::Changed,
            Wake::Input(Input::Key(key)) => Event::Key(*key),
            Wake::Input(Input::Paste(text)) => Event::Paste(text.clone()),
            Wake::Input(Input::Mouse(mouse)) => {
                match (mouse.kind, self.drawn.target_at(mouse.column, mouse.row)) {
                    (MouseEventKind::Down(MouseButton::Left), Some(target)) => Event::Click(target),
                    (MouseEventKind::ScrollUp, _) => Event::Wheel(0, -WHEEL_ROWS),
                    (MouseEventKind::ScrollDown, _) => Event::Wheel(0, WHEEL_ROWS),
                    (MouseEventKind::ScrollLeft, _) => Event::Wheel(-WHEEL_COLUMNS, 0),
                    (MouseEventKind::ScrollRight, _) => Event::Wheel(WHEEL_COLUMNS, 0),
                    _ => return Outcome::Unchanged,
                }
            }
            Wake::Input(_) => return Outcome::Unchanged,
        };
        if self.must_wait(&event) {
            // A click is dropped, since what it was aimed at may be gone by then.
            if matches!(event, Event::Key(_) | Event::Paste(_)) {
                self.typed_ahead.push_back(wake);
            }
            return Outcome::Unchanged;
        }
        self.app.update(event);
        self.run_requests()
    }

    fn must_wait(&self, event: &Event) -> bool {
        self.app.must_wait(event) || !self.typed_ahead.is_empty() && !self.app.is_urgent(event)
    }

    fn finish_job(&mut self) -> Outcome {
        let Some(reply) = self.runner.jobs.collect() else { return Outcome::Unchanged };
        self.show_job();
        self.app.update(Event::Done(reply));
        let mut outcome = self.run_requests();
        // If one of these starts another slow job, the rest go back to wait for that.
        for wake in std::mem::take(&mut self.typed_ahead) {
            if outcome == Outcome::Changed
                && let end @ Outcome::End(_) = self.handle(wake)
            {
                outcome = end;
            }
        }
        outcome
    }

    fn show_job(&mut self) {
        self.app.update(Event::Job(self.runner.jobs.status()));
    }

    fn handle_burst(&mut self, mut keys: &str) -> Outcome {
        loop {
            let unread = keys;
            let Some(event) = paste::next_event(&mut keys, &mut self.app) else { break };
            if self.must_wait(&event) {
                self.typed_ahead.push_back(Wake::Burst(unread.into()));
                break;
            }
            self.app.update(event);
            if let end @ Outcome::End(_) = self.run_requests() {
                return end;
            }
        }
        Outcome::Changed
    }

    fn run(&mut self, request: Request) {
        if matches!(request, Request::StopJob) {
            // They were meant for a screen that will not come now.
            self.typed_ahead.clear();
        }
        let reply = self.runner.run(request);
        self.show_job();
        if let Some(reply) = reply {
            self.app.update(Event::Done(reply));
        }
    }

    fn run_requests(&mut self) -> Outcome {
        let mut outcome = Outcome::Changed;
        let mut requests = self.app.take_requests();
        while !requests.is_empty() {
            for request in requests {
                match request {
                    Request::Quit => outcome = Outcome::End(0),
                    Request::Fail(error) => {
                        (outcome, self.failure) = (Outcome::End(BAD_INPUT), Some(error))
                    }
                    Request::Suspend => outcome = Outcome::Suspend,
                    other => self.run(other),
                }
            }
            requests = self.app.take_requests();
        }
        outcome
    }
}
