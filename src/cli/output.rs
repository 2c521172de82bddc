//! Standard output and standard error.

use std::io::{self, BufWriter, IsTerminal, Stdout, Write};

use super::flags::Display;
use crate::input::Error;
use crate::report::ReportOptions;
use crate::support::text::{Charset, harmless};
use crate::tui::terminal::environment;

pub(super) enum Failure {
    /// Whoever was reading has seen enough.
    ClosedPipe,
    Error(Error),
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Error(error)
    }
}

/// An I/O error with no place of its own is one of writing the result.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        if error.kind() == io::ErrorKind::BrokenPipe {
            Self::ClosedPipe
        } else {
            Self::Error(Error::from(error).within("standard output"))
        }
    }
}

pub(super) struct Output {
    stdout: BufWriter<Stdout>,
    display: Display,
    pub(super) is_terminal: bool,
}

impl Output {
    pub(super) fn new(display: Display) -> Self {
        Self {
            stdout: BufWriter::with_capacity(1 << 16, io::stdout()),
            display,
            is_terminal: io::stdout().is_terminal(),
        }
    }

    pub(super) fn charset(&self) -> Charset {
        self.display.charset()
    }

    pub(super) fn look(&self) -> ReportOptions {
        let obeys_escapes = self.is_terminal && environment::enable_escape_sequences();
        let bold_headings = self.display.uses_colour(obeys_escapes);
        ReportOptions { charset: self.charset(), bold_headings, ..ReportOptions::default() }
    }

    pub(super) fn note(&self, note: Option<String>) {
        if let Some(note) = note {
            self.remark("note", &note);
        }
    }

    pub(super) fn remark(&self, kind: &str, text: &str) {
        writeln!(io::stderr(), "{kind}: {}", self.charset().convert(&harmless(text))).ok();
    }

    /// Users' own bytes: exact for a file or a pipe, but with control characters named for a
    /// terminal.
    pub(super) fn write_users(&mut self, bytes: &[u8]) -> io::Result<()> {
        if !self.is_terminal {
            return self.write_all(bytes);
        }
        self.write_all(harmless_lines(&String::from_utf8_lossy(bytes)).as_bytes())
    }
}

fn harmless_lines(text: &str) -> String {
    let mut shown = String::new();
    for c in text.replace("\r\n", "\n").chars() {
        match c {
            '\n' | '\t' => shown.push(c),
            _ => shown += &harmless(c.encode_utf8(&mut [0; 4])),
        }
    }
    shown
}

/// Prints clap's help or error, and exits. An error repeats what was typed, so any escape
/// sequences in that are made harmless.
pub(super) fn usage_error(error: &clap::Error) -> ! {
    if error.use_stderr() {
        write!(io::stderr(), "{}", harmless_lines(&error.render().to_string())).ok();
    } else if environment::is_dumb() {
        // clap would colour it even here, if CI or CLICOLOR is set.
        write!(io::stdout(), "{}", error.render()).ok();
    } else {
        error.print().ok();
    }
    std::process::exit(error.exit_code())
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.stdout.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.stdout.flush()
    }
}
