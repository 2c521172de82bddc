//! Tests that press keys in the real app, and read its screen.

mod check;
mod claims;
mod course;
mod docs;
mod explore;
mod inspector;
mod jobs;
mod lab;
mod layout;
mod lessons;
mod merge_views;
mod opening;
mod pasting;
mod practice;
mod questions;
mod readme_picture;
mod storm;
mod variants;
mod walkthrough;

use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use clap::Parser;
use crossterm::event::{Event, KeyCode, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use itertools::Itertools;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Modifier;
use tempfile::TempDir;

use crate::cli::{self, Cli};
use crate::support::text::width;
use crate::tui::app::keys;
use crate::tui::app::screens::Screen;
use crate::tui::config::Places;
use crate::tui::render::Theme;
use crate::tui::terminal::{Outcome, Tutor, Wake};

/// A job that takes longer than this has hung.
const PATIENCE: Duration = Duration::from_secs(120);

/// Someone at the keyboard, with a folder of their own for files, config and progress.
struct Student {
    tutor: Tutor,
    wakes: Receiver<Wake>,
    buffer: Buffer,
    home: Rc<TempDir>,
    outcome: Outcome,
}

fn student(arguments: &str) -> Student {
    Student::at(Rc::new(tempfile::tempdir().unwrap()), arguments)
}

impl Student {
    fn at(home: Rc<TempDir>, arguments: &str) -> Self {
        let places = Places {
            start: home.path().join("files"),
            config_file: Some(home.path().join("config.toml")),
            data_folder: Some(home.path().join("data")),
        };
        Self::with_places(home, places, arguments)
    }

    fn with_places(home: Rc<TempDir>, places: Places, arguments: &str) -> Self {
        std::fs::create_dir_all(&places.start).unwrap();
        let cli = Cli::parse_from(shlex::split(&format!("huffman-tui {arguments}")).unwrap());
        let (sender, wakes) = channel();
        // Two tutors with one home must not share a seed, or their work would get the same ids.
        let session_seed = Rc::strong_count(&home) as u64;
        let mut tutor = Tutor::new(
            cli::app(&cli, &places, session_seed, false).unwrap(),
            Theme::Colour,
            places,
            sender,
            Duration::MAX,
        );
        assert!(tutor.take_failure().is_none(), "{arguments} cannot be opened");
        let mut student =
            Self { tutor, wakes, buffer: Buffer::default(), home, outcome: Outcome::Changed };
        student.size(80, 24);
        student
    }

    /// The same person, starting the tutor again.
    fn again(&self, arguments: &str) -> Self {
        Self::at(self.home.clone(), arguments)
    }

    /// The same person, starting at the home screen with this progress file.
    fn with_progress(&self, file: &str) -> Self {
        let folder = self.home.path().join("data");
        std::fs::create_dir_all(&folder).unwrap();
        std::fs::write(folder.join("progress.json"), file).unwrap();
        self.again("")
    }

    fn file(&self, name: impl AsRef<Path>) -> PathBuf {
        self.home.path().join("files").join(name)
    }

    /// Puts a file in the student's folder.
    fn has_file(&mut self, name: &str, contents: impl AsRef<[u8]>) -> &mut Self {
        std::fs::write(self.file(name), contents).unwrap();
        self
    }

    /// From the home screen, through the file browser.
    fn opens_file(&mut self, name: &str, contents: impl AsRef<[u8]>) -> &mut Self {
        self.has_file(name, contents).press("3*↓ Enter").answer(name)
    }

    fn read_file(&self, name: &str) -> String {
        std::fs::read_to_string(self.file(name)).unwrap()
    }

    fn draw(&mut self) -> &mut Self {
        self.buffer.reset();
        self.tutor.draw(&mut self.buffer);
        self
    }

    fn size(&mut self, columns: u16, rows: u16) -> &mut Self {
        self.buffer.resize(Rect::new(0, 0, columns, rows));
        self.draw()
    }

    fn send(&mut self, event: Event) -> &mut Self {
        self.outcome = self.tutor.handle(Wake::Input(event));
        self.draw()
    }

    /// Keys by their names in the table of bindings. `3*→` is three of them.
    fn press(&mut self, keys: &str) -> &mut Self {
        for word in keys.split_whitespace() {
            let (times, name) = word
                .split_once('*')
                .map_or((1, word), |(times, name)| (times.parse().unwrap(), name));
            for _ in 0..times {
                self.send(Event::Key(keys::named(name).unwrap()));
            }
        }
        self
    }

    fn write(&mut self, text: &str) -> &mut Self {
        text.chars().fold(self, |student, c| student.send(Event::Key(KeyCode::Char(c).into())))
    }

    /// Answers separated by `|`, each followed by Enter.
    fn answer(&mut self, answers: &str) -> &mut Self {
        answers.split('|').fold(self, |student, answer| student.write(answer).press("Enter"))
    }

    fn paste(&mut self, text: &str) -> &mut Self {
        self.send(Event::Paste(text.into()))
    }

    fn mouse(&mut self, kind: MouseEventKind, column: u16, row: u16) -> &mut Self {
        self.send(Event::Mouse(MouseEvent { kind, column, row, modifiers: KeyModifiers::NONE }))
    }

    /// The row and column where `text` first stands.
    #[track_caller]
    fn place_of(&self, text: &str) -> (usize, usize) {
        let screen = self.screen();
        let mut rows = screen.lines().enumerate();
        let place = rows.find_map(|(row, line)| Some((row, width(&line[..line.find(text)?]))));
        place.unwrap_or_else(|| panic!("no {text:?} in\n{screen}"))
    }

    /// Clicks the first place where `text` stands, after any spaces that it starts with.
    fn click(&mut self, text: &str) -> &mut Self {
        let (row, start) = self.place_of(text);
        let column = start + text.len() - text.trim_start().len();
        self.mouse(MouseEventKind::Down(MouseButton::Left), column as u16, row as u16)
    }

    fn at_time(&mut self, milliseconds: u64) -> &mut Self {
        self.tutor.set_time(Duration::from_millis(milliseconds));
        self.draw()
    }

    /// From now on every job is shown as running, until `finish_jobs`.
    fn on_a_slow_machine(&mut self) -> &mut Self {
        self.tutor.set_patience(Duration::ZERO);
        self
    }

    fn finish_jobs(&mut self) -> &mut Self {
        while self.tutor.app.session.job.is_some() {
            self.outcome = self.tutor.handle(self.wakes.recv_timeout(PATIENCE).unwrap());
        }
        self.draw()
    }

    fn screen(&self) -> String {
        let line = |cells: &[ratatui::buffer::Cell]| {
            let mut line = String::new();
            let mut cells = cells.iter();
            while let Some(cell) = cells.next() {
                line += cell.symbol();
                cells.by_ref().take(width(cell.symbol()).saturating_sub(1)).count();
            }
            line.trim_end().to_owned()
        };
        self.buffer.content.chunks(usize::from(self.buffer.area.width).max(1)).map(line).join("\n")
    }

    /// The screen as running text, for finding a sentence that may have wrapped.
    fn prose(&self) -> String {
        self.screen().replace('│', " ").split_whitespace().join(" ")
    }

    /// What is in reverse video, which a text snapshot cannot show.
    fn lit(&self) -> Vec<String> {
        let runs = self
            .buffer
            .content
            .chunk_by(|a, b| a.modifier == b.modifier)
            .filter(|run| run[0].modifier.contains(Modifier::REVERSED));
        runs.map(|run| run.iter().map(|cell| cell.symbol()).collect()).collect()
    }

    #[track_caller]
    fn sees(&mut self, text: &str) -> &mut Self {
        assert!(self.prose().contains(text), "no {text:?} in\n{}", self.screen());
        self
    }

    #[track_caller]
    fn sees_no(&mut self, text: &str) -> &mut Self {
        assert!(!self.prose().contains(text), "{text:?} in\n{}", self.screen());
        self
    }

    fn snapshot(&mut self, name: &str) -> &mut Self {
        snapshot(name, &self.screen());
        self
    }
}

fn snapshot(name: &str, text: &str) {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/snapshots");
    insta::with_settings!({
        snapshot_path => folder, prepend_module_to_snapshot => false, omit_expression => true
    }, {
        insta::assert_snapshot!(name, text);
    });
}

/// A table of `count` Fibonacci weights, whose tree is a chain.
fn fibonacci_table(count: usize) -> String {
    let weights = crate::huffman::oracle::fibonacci(count);
    weights.iter().enumerate().map(|(index, weight)| format!("s{index}:{weight}")).join(",")
}

/// A text with `distinct` different Chinese characters, the first of them the commonest.
fn chinese_text(distinct: usize) -> String {
    ('一'..)
        .take(distinct)
        .zip(1..)
        .flat_map(|(c, rank)| std::iter::repeat_n(c, 1 + 200 / rank))
        .collect()
}
