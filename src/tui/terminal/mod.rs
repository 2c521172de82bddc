//! Raw mode, the event loop, signals, and running the app's I/O requests.
//!
//! Threads for input, signals and jobs all feed one channel. The loop sleeps on it, so an idle
//! tutor draws nothing.

pub(crate) mod environment;
mod frame_writer;
mod jobs;
mod keyboard;
mod paste;
mod pen;
mod raw_terminal;
mod releases;
mod requests;
mod signals;
mod tutor;

use std::io;
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::time::{Duration, Instant};

use crossterm::event::{Event, MouseEvent, MouseEventKind};

use self::raw_terminal::RawTerminal;
pub(crate) use self::signals::on_termination;
pub(crate) use self::tutor::{Outcome, Tutor};
use super::app::App;
use super::config::Places;
use super::render::Theme;
use crate::input::{self, Error};

/// What wakes the loop.
pub(crate) enum Wake {
    Input(Event),
    /// Keys that came faster than anyone types, as the characters that they stand for.
    Burst(String),
    /// A job has ended, though perhaps not the one that is waited for now.
    JobDone,
    /// Save as Ctrl-C does, and stop with this exit code.
    End(u8),
    /// After a stop, the terminal is as the shell left it.
    #[cfg_attr(not(unix), expect(dead_code, reason = "only Unix stops a program"))]
    Continued,
}

impl Wake {
    fn is_click(&self) -> bool {
        matches!(self, Self::Input(Event::Mouse(MouseEvent { kind: MouseEventKind::Down(_), .. })))
    }
}

/// The exit code of a hang-up, for when the terminal has gone.
const HUNG_UP: u8 = 129;
/// Under a flood of input, a frame is still drawn this often.
const LONGEST_BATCH: Duration = Duration::from_millis(50);

/// A job that is done this soon seems instant, and a bar for it would only flash.
const PATIENCE: Duration = Duration::from_millis(80);

pub(crate) struct Exit {
    pub(crate) code: u8,
    /// For the student to read once the screen has gone.
    pub(crate) note: Option<String>,
}

pub(crate) fn run(app: App, theme: Theme, places: Places) -> input::Result<Exit> {
    let of_terminal = |error| Error::from(error).within("the terminal");
    let (sender, wakes) = channel();
    signals::forward(sender.clone()).map_err(of_terminal)?;
    let captures_mouse = app.session.settings.mouse;
    let mut tutor = Tutor::new(app, theme, places, sender.clone(), PATIENCE);
    // Most faults in an input show at once, and then the terminal is never touched.
    if let Some(error) = tutor.take_failure() {
        return Err(error);
    }
    let mut screen = RawTerminal::enter(theme, captures_mouse).map_err(of_terminal)?;
    read_input(sender);
    let code = event_loop(&mut tutor, &mut screen, &wakes).unwrap_or_else(|_| {
        tutor.handle(Wake::End(HUNG_UP));
        HUNG_UP
    });
    screen.leave();
    match tutor.take_failure() {
        Some(error) => Err(error),
        None => Ok(Exit { code, note: tutor.close() }),
    }
}

fn read_input(sender: Sender<Wake>) {
    std::thread::spawn(move || {
        keyboard::read(|wake| drop(sender.send(wake)));
        sender.send(Wake::End(HUNG_UP)).ok();
    });
}

fn event_loop(
    tutor: &mut Tutor,
    screen: &mut RawTerminal,
    wakes: &Receiver<Wake>,
) -> io::Result<u8> {
    let start = Instant::now();
    let mut is_stale = true;
    loop {
        if is_stale {
            screen.draw(|buffer| tutor.draw(buffer))?;
        }
        let first = match tutor.next_wake() {
            Some(due) => wakes.recv_timeout(due.saturating_sub(start.elapsed())),
            None => wakes.recv().map_err(RecvTimeoutError::from),
        };
        is_stale = first.is_err();
        let woke = Instant::now();
        tutor.set_time(start.elapsed());
        // All that is waiting is handled before one frame is drawn, so a held key builds no
        // backlog.
        let waiting = std::iter::from_fn(|| {
            if woke.elapsed() < LONGEST_BATCH { wakes.try_recv().ok() } else { None }
        });
        for wake in first.into_iter().chain(waiting) {
            // A click lands on what is drawn, so that has to be up to date.
            if is_stale && wake.is_click() {
                screen.draw(|buffer| tutor.draw(buffer))?;
            }
            match tutor.handle(wake) {
                Outcome::Unchanged => continue,
                Outcome::Changed => {}
                Outcome::Suspend => screen.enter_again(signals::stop_until_continued)?,
                Outcome::Continued => screen.enter_again(|| {})?,
                Outcome::End(code) => return Ok(code),
            }
            is_stale = true;
        }
    }
}
