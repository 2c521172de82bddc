//! The I/O that the app asks for.

use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};

use super::jobs::Jobs;
use crate::formats::FileFormat;
use crate::input::{self, Error};
use crate::practice::Store;
use crate::support::atomic_file::AtomicFile;
use crate::support::monitor;
use crate::tui::app::{FileWriter, FolderEntry, Job, Reply, Request};
use crate::tui::config::{self, Places};

pub(super) struct RequestRunner {
    places: Places,
    pub(super) store: Store,
    pub(super) jobs: Jobs,
}

impl RequestRunner {
    pub(super) fn new(places: Places, jobs: Jobs) -> Self {
        Self { store: Store::new(places.data_folder.clone()), places, jobs }
    }

    /// Returns the reply, unless there is none or it will come later.
    pub(super) fn run(&mut self, request: Request) -> Option<Reply> {
        let at = |path: &Path, error: io::Error| Error::from(error).within(path.display());
        match request {
            Request::Run(job) => self.jobs.start(job),
            Request::StopJob => {
                self.jobs.stop();
                None
            }
            Request::List(path) => Some(
                list(&self.resolve(&path))
                    .unwrap_or_else(|error| Reply::Listed(Err(at(&path, error)))),
            ),
            Request::Peek(path, reading) => {
                Some(Reply::Peeked(input::peek(&path, &reading), FileFormat::of_file(&path)))
            }
            Request::Write { path, contents, overwrite } => {
                let target = self.resolve(&path);
                let work = move || match write(&target, contents, overwrite) {
                    Err(error) if error.kind() == ErrorKind::AlreadyExists => Reply::WouldOverwrite,
                    Err(error) => Reply::Written(Err(at(&path, error))),
                    Ok(()) => Reply::Written(Ok(path)),
                };
                self.jobs.start(Job { title: "Working out the solution", work: Box::new(work) })
            }
            Request::SaveConvention(convention) => {
                Some(Reply::Written(config::save(&self.places, convention)))
            }
            Request::SaveProgress(changes) => Some(Reply::Synced(self.store.sync(changes).into())),
            Request::Suspend | Request::Quit | Request::Fail(_) => None,
        }
    }

    /// No shell stands between the student and a typed path, so `~` is expanded here.
    fn resolve(&self, path: &Path) -> PathBuf {
        let in_home = path.strip_prefix("~").ok().zip(std::env::home_dir());
        in_home.map_or_else(|| self.places.start.join(path), |(rest, home)| home.join(rest))
    }
}

fn write(target: &Path, contents: FileWriter, overwrite: bool) -> io::Result<()> {
    // The student is asked before the wait, and not after it.
    if !overwrite && target.is_file() {
        return Err(ErrorKind::AlreadyExists.into());
    }
    let mut out = BufWriter::with_capacity(1 << 16, Stoppable(AtomicFile::beside(target)?));
    contents(&mut out)?;
    out.into_inner()?.0.finish(overwrite)
}

/// A file whose writing can be stopped, which removes it.
struct Stoppable(AtomicFile);

impl Write for Stoppable {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        monitor::stage("Writing the file");
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

fn list(path: &Path) -> io::Result<Reply> {
    if !path.metadata()?.is_dir() {
        return Ok(Reply::IsFile(path.into(), FileFormat::of_file(path)));
    }
    // On Windows a canonical path starts with `\\?\`, and `absolute` resolves `..` as well.
    let folder = if cfg!(windows) { std::path::absolute(path)? } else { path.canonicalize()? };
    let entry = |entry: std::fs::DirEntry| FolderEntry {
        name: entry.file_name(),
        is_folder: entry.path().is_dir(),
    };
    let mut entries: Vec<_> = folder.read_dir()?.flatten().map(entry).collect();
    entries.sort_by_cached_key(|entry| {
        (!entry.is_folder, entry.name.to_string_lossy().to_lowercase())
    });
    if folder.parent().is_some() {
        entries.insert(0, FolderEntry { name: "..".into(), is_folder: true });
    }
    Ok(Reply::Listed(Ok((folder, entries))))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::support::monitor::Monitor;

    #[test]
    fn a_save_that_is_stopped_halfway_leaves_no_file() {
        let (folder, monitor) = (tempfile::tempdir().unwrap(), Monitor::new("Saving"));
        let (stopper, path) = (monitor.clone(), folder.path().to_owned());
        let contents: FileWriter = Box::new(move |out| {
            out.write_all(b"first half").and_then(|()| out.flush())?;
            assert_eq!(path.read_dir()?.count(), 1);
            stopper.stop();
            out.write_all(b"second half")
        });
        let outcome = monitor.watch(|| write(&folder.path().join("all.json"), contents, false));
        assert!(outcome.is_none());
        assert_eq!(folder.path().read_dir().unwrap().count(), 0);
    }
}
