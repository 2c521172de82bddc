//! Passing data from a source to a target, so that nothing is lost if that fails.

use std::fs::{File, Metadata};
use std::io::{self, ErrorKind, IsTerminal, Read, Write};
use std::path::Path;

use super::endpoint::{Endpoint, descriptor};
use super::progress::ProgressReader;
use crate::cli::output::{Failure, Output};
use crate::formats::compressor::StreamError;
use crate::input::Error;
use crate::support::atomic_file::AtomicFile;
use crate::tui::terminal::on_termination;

pub(super) struct Transfer {
    pub(super) source: Endpoint,
    pub(super) target: Endpoint,

    /// Whether a file that exists may be replaced.
    pub(super) force: bool,
}

type Coder<T> = fn(&mut dyn Read, &mut dyn Write) -> Result<T, StreamError>;

impl Transfer {
    pub(super) fn run<T>(&self, out: &mut Output, coder: Coder<T>) -> Result<T, Failure> {
        let (mut input, metadata) = self.open_source().map_err(|error| self.reading(error))?;
        if self.target.real_file().is_some_and(|file| Some(file) == self.source.real_file()) {
            let cause = "this is the input too, and the input is always kept; choose another name";
            return Err(self.target.error(cause));
        }
        let mut write_to = |output: &mut dyn Write| match coder(&mut input, output) {
            Ok(result) => output.flush().map(|()| result).map_err(|error| self.writing(error)),
            Err(StreamError::Reading(error)) => Err(self.reading(error)),
            Err(StreamError::Writing(error)) => Err(self.writing(error)),
        };

        let Endpoint::File(path) = &self.target else {
            return write_to(&mut UsersBytes { out, pending: Vec::new() });
        };
        match path.metadata() {
            Ok(existing) if existing.is_dir() => {
                Err(self.target.error("this is a directory; name a file to write"))
            }
            // A device, a pipe or a file that the shell has opened is written to, not replaced.
            Ok(existing) if !existing.is_file() || descriptor(path).is_some() => {
                let device = File::options().write(true).append(existing.is_file()).open(path);
                let mut device = device.map_err(|error| self.writing(error))?;
                if device.is_terminal() { Err(not_for_a_terminal()) } else { write_to(&mut device) }
            }
            Ok(_) if !self.force => Err(self.writing(ErrorKind::AlreadyExists.into())),
            _ => {
                let mut file = self.create(path, metadata).map_err(|error| self.writing(error))?;
                let result = write_to(&mut file)?;
                file.finish(self.force).map_err(|error| self.writing(error))?;
                Ok(result)
            }
        }
    }

    /// Only an ordinary file has metadata to pass on.
    fn open_source(&self) -> io::Result<(ProgressReader, Option<Metadata>)> {
        let Endpoint::File(path) = &self.source else {
            return Ok((ProgressReader::new(Box::new(io::stdin()), None), None));
        };
        let metadata = path.metadata()?;
        if metadata.is_dir() {
            return Err(ErrorKind::IsADirectory.into());
        }
        let metadata = Some(metadata).filter(Metadata::is_file);
        let size = metadata.as_ref().map(Metadata::len);
        Ok((ProgressReader::new(Box::new(File::open(path)?), size), metadata))
    }

    /// The unfinished file is removed if the program is interrupted.
    fn create(&self, path: &Path, original: Option<Metadata>) -> io::Result<AtomicFile> {
        let mut file = AtomicFile::beside(path)?;
        if let Some(original) = original {
            file.take_after(original);
        }
        let (unfinished, name) = (file.path().to_owned(), self.target.to_string());
        on_termination(move || {
            if std::fs::remove_file(&unfinished).is_ok() {
                writeln!(io::stderr(), "\nerror: interrupted, so {name} was not written").ok();
            }
        })?;
        Ok(file)
    }

    fn reading(&self, error: io::Error) -> Failure {
        Error::from(error).within(&self.source).into()
    }

    fn writing(&self, error: io::Error) -> Failure {
        match error.kind() {
            ErrorKind::BrokenPipe => Failure::ClosedPipe,
            ErrorKind::AlreadyExists => self.target.error(
                "this file already exists; use --force to replace it, or -o for another name",
            ),
            _ => Error::from(error).within(&self.target).into(),
        }
    }
}

pub(super) fn not_for_a_terminal() -> Failure {
    let cause =
        "compressed bytes are not written to a terminal; redirect them, or name a file with -o";
    Error::new(cause).into()
}

/// Users' bytes on their way to standard output. A terminal is given whole characters.
struct UsersBytes<'a> {
    out: &'a mut Output,
    /// The end of the last write, if the next may complete it.
    pending: Vec<u8>,
}

impl Write for UsersBytes<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if !self.out.is_terminal {
            return self.out.write(bytes);
        }
        self.pending.extend(bytes);
        let unfinished = match self.pending.utf8_chunks().last() {
            _ if self.pending.ends_with(b"\r") => 1,
            last => last.map_or(0, |chunk| chunk.invalid().len()),
        };
        let ready = self.pending.len() - unfinished;
        self.out.write_users(self.pending.drain(..ready).as_slice())?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.write_users(&std::mem::take(&mut self.pending))?;
        self.out.flush()
    }
}
