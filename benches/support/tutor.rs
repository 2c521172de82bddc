//! Timing keys in the real tutor, in a pseudo-terminal of 200×60.

use std::collections::BTreeMap;
use std::io::{Read, Write};
use std::path::Path;
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, PtySize, native_pty_system};

use super::files::Files;
use super::timing::{BINARY, median};

/// Ends the synchronised update that each frame is sent in.
const END_OF_FRAME: &[u8] = b"\x1b[?2026l";

pub(crate) struct Tutor {
    child: Box<dyn Child>,
    screen: Box<dyn Read>,
    keyboard: Box<dyn Write>,
    terminal: vt100::Parser,
}

impl Tutor {
    fn open(file: &Path, home: &Path) -> Self {
        let mut tutor = Self::start(file, home);
        // Frames of the progress bar may come before the first that has tabs.
        tutor.wait_for("7 Result");
        tutor
    }

    pub(crate) fn start(file: &Path, home: &Path) -> Self {
        let size = PtySize { rows: 60, cols: 200, ..PtySize::default() };
        let pair = native_pty_system().openpty(size).unwrap();
        let mut command = CommandBuilder::new(BINARY);
        command.arg("--no-motion");
        command.arg(file);
        command.env("XDG_CONFIG_HOME", home);
        command.env("XDG_DATA_HOME", home);
        command.env("TERM", "xterm-256color");
        let [rows, columns] = [size.rows, size.cols].map(|length| length.try_into().unwrap());
        Self {
            child: pair.slave.spawn_command(command).unwrap(),
            screen: pair.master.try_clone_reader().unwrap(),
            keyboard: pair.master.take_writer().unwrap(),
            terminal: vt100::Parser::new(rows, columns, 0),
        }
    }

    /// Returns the first screen that shows `text`.
    pub(crate) fn wait_for(&mut self, text: &str) -> String {
        while !self.terminal.screen().contents().contains(text) {
            let frame = self.frame();
            self.terminal.process(&frame);
        }
        self.terminal.screen().contents()
    }

    pub(crate) fn send(&mut self, key: &str) {
        self.keyboard.write_all(bytes_of(key).as_bytes()).unwrap();
    }

    fn frame(&mut self) -> Vec<u8> {
        let (mut buffer, mut frame) = ([0; 1 << 14], Vec::new());
        while !frame.ends_with(END_OF_FRAME) {
            let length = self.screen.read(&mut buffer).unwrap();
            assert!(length > 0, "the tutor has stopped");
            frame.extend(&buffer[..length]);
        }
        frame
    }

    /// Seconds from writing a key until the last byte of its frame has come back.
    pub(crate) fn press(&mut self, key: &str) -> f64 {
        let start = Instant::now();
        self.send(key);
        let frame = self.frame();
        let seconds = start.elapsed().as_secs_f64();
        self.terminal.process(&frame);
        seconds
    }
}

impl Drop for Tutor {
    fn drop(&mut self) {
        self.child.kill().unwrap();
        self.child.wait().unwrap();
    }
}

fn bytes_of(key: &str) -> &str {
    match key {
        "↑" => "\x1b[A",
        "↓" => "\x1b[B",
        "→" => "\x1b[C",
        "←" => "\x1b[D",
        "Home" => "\x1b[H",
        "End" => "\x1b[F",
        "PgUp" => "\x1b[5~",
        "PgDn" => "\x1b[6~",
        "Enter" => "\r",
        letter => letter,
    }
}

const INPUTS: [&str; 3] = ["one copy", "100 MB", "60,000 symbols"];

/// A tutor for each input. They take turns, so a busy moment slows all alike.
pub(crate) struct Tutors {
    tutors: [Tutor; 3],
    /// For each place and key, the times that each tutor took.
    times: BTreeMap<(&'static str, &'static str), [Vec<f64>; 3]>,
}

impl Tutors {
    pub(crate) fn open(files: &Files) -> Self {
        let inputs = [files.book(), files.megabytes(100), files.large_alphabet(60_000)];
        let tutors = inputs.map(|file| Tutor::open(&file, files.folder()));
        Self { tutors, times: BTreeMap::new() }
    }

    /// Keys by their names, with spaces between them.
    pub(crate) fn press(&mut self, place: &'static str, keys: &'static str) {
        for key in keys.split(' ') {
            // Letters under 4 ms apart are taken for a paste, whose end is waited for.
            std::thread::sleep(Duration::from_millis(5));
            let times = self.times.entry((place, key)).or_default();
            for (tutor, times) in self.tutors.iter_mut().zip(times) {
                times.push(tutor.press(key));
            }
        }
    }

    /// Prints the worst of the medians, leaving out keys that were only pressed on the way.
    pub(crate) fn report(mut self) {
        const FEWEST_PRESSES: usize = 10;
        self.times.retain(|_, times| times[0].len() >= FEWEST_PRESSES);
        let medians: Vec<_> =
            self.times.into_iter().map(|(key, times)| (key, times.map(median))).collect();
        let worst = |measure: &dyn Fn(&[f64; 3]) -> f64| {
            let measures = medians.iter().map(|(key, times)| (measure(times), key));
            measures.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap()
        };
        for (input, name) in INPUTS.into_iter().enumerate() {
            let (time, slowest) = worst(&|times| 1e3 * times[input]);
            let (ratio, key) = worst(&|times| times[input] / times[0]);
            println!(
                "  {name}: at most {time:.2} ms {slowest:?}, and {ratio:.1}x one copy {key:?}"
            );
        }
    }
}
