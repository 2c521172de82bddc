//! The app together with what runs its requests. It needs no terminal, so tests drive this too.

use std::sync::mpsc::Sender;
use std::time::Duration;

use crossterm::event::{Event as Input, KeyEventKind, MouseButton, MouseEventKind};
use ratatui::buffer::Buffer;

use super::requests::RequestRunner;
use super::{Wake, paste};
use crate::app::{App, Event, Request};
use crate::config::Places;
use crate::ui::{self, Drawn, Theme};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flow {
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
}

/// How often a save is tried again while another program holds the lock.
const BETWEEN_SAVES: Duration = Duration::from_secs(1);

impl Tutor {
    pub(crate) fn new(app: App, theme: Theme, places: Places, sender: Sender<Wake>) -> Self {
        let mut tutor = Self {
            app,
            theme,
            runner: RequestRunner::new(places, sender),
            drawn: Drawn::default(),
        };
        tutor.run_requests();
        tutor
    }

    pub(crate) fn draw(&mut self, buffer: &mut Buffer) {
        self.drawn = ui::render(&self.app, self.theme, buffer);
        self.app.update(Event::Drawn(self.drawn.report.clone()));
    }

    /// When there will next be something to do with no key pressed.
    pub(crate) fn next_wake(&self) -> Option<Duration> {
        self.app.next_wake().into_iter().chain(self.next_save()).min()
    }

    fn next_save(&self) -> Option<Duration> {
        self.runner.store.is_locked_out().then(|| self.app.session.now + BETWEEN_SAVES)
    }

    pub(crate) fn set_time(&mut self, now: Duration) {
        self.app.update(Event::Time(now));
        if self.runner.store.is_locked_out() {
            self.run(Request::SaveProgress(Vec::new()));
        }
        self.run_requests();
    }

    /// Says what could not be saved, if anything.
    pub(crate) fn close(self) -> Option<String> {
        self.runner.store.close()
    }

    pub(crate) fn handle(&mut self, wake: Wake) -> Flow {
        let event = match wake {
            Wake::End(code) => {
                self.app.update(Event::Quit);
                self.run_requests();
                return Flow::End(code);
            }
            Wake::Continued => return Flow::Continued,
            Wake::Burst(keys) => return self.handle_burst(&keys),
            Wake::Done(reply) => Event::Done(reply),
            Wake::Input(Input::Resize(..)) => return Flow::Changed,
            // Windows sends a release for every press.
            Wake::Input(Input::Key(key)) if key.kind != KeyEventKind::Release => Event::Key(key),
            Wake::Input(Input::Paste(text)) => Event::Paste(text),
            Wake::Input(Input::Mouse(mouse)) => {
                match (mouse.kind, self.drawn.target_at(mouse.column, mouse.row)) {
                    (MouseEventKind::Down(MouseButton::Left), Some(target)) => Event::Click(target),
                    (MouseEventKind::ScrollUp, _) => Event::Wheel(0, -2),
                    (MouseEventKind::ScrollDown, _) => Event::Wheel(0, 2),
                    (MouseEventKind::ScrollLeft, _) => Event::Wheel(-4, 0),
                    (MouseEventKind::ScrollRight, _) => Event::Wheel(4, 0),
                    _ => return Flow::Unchanged,
                }
            }
            Wake::Input(_) => return Flow::Unchanged,
        };
        self.app.update(event);
        self.run_requests()
    }

    fn handle_burst(&mut self, mut keys: &str) -> Flow {
        while let Some(event) = paste::next_event(&mut keys, &mut self.app) {
            self.app.update(event);
            if let end @ Flow::End(_) = self.run_requests() {
                return end;
            }
        }
        Flow::Changed
    }

    fn run(&mut self, request: Request) {
        if let Some(reply) = self.runner.run(request) {
            self.app.update(Event::Done(reply));
        }
    }

    fn run_requests(&mut self) -> Flow {
        let mut flow = Flow::Changed;
        let mut requests = self.app.take_requests();
        while !requests.is_empty() {
            for request in requests {
                match request {
                    Request::Quit => flow = Flow::End(0),
                    Request::Suspend => flow = Flow::Suspend,
                    other => self.run(other),
                }
            }
            requests = self.app.take_requests();
        }
        flow
    }
}
