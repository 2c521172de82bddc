//! The I/O that the app asks for.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::Sender;

use super::Wake;
use crate::app::{Entry, Reply, Request};
use crate::atomic_file::write_whole;
use crate::config::{self, Places};
use crate::input::{self, Error, Progress};
use crate::inspect::{Format, Inspection};
use crate::practice::Store;

pub(super) struct RequestRunner {
    places: Places,
    pub(super) store: Store,
    sender: Sender<Wake>,
    /// Set to stop the load that is under way.
    cancelled: Arc<AtomicBool>,
}

impl RequestRunner {
    pub(super) fn new(places: Places, sender: Sender<Wake>) -> Self {
        Self {
            store: Store::new(places.data_folder.clone()),
            places,
            sender,
            cancelled: Arc::default(),
        }
    }

    /// Returns the reply, unless there is none or it will come later.
    pub(super) fn run(&mut self, request: Request) -> Option<Reply> {
        let at = |path: &Path, error: io::Error| Error::from(error).within(path.display());
        match request {
            Request::Load(number, origin, reading) => self.load(number, move |progress| {
                Reply::Loaded(number, origin.load_with_progress(&reading, progress).map(Box::new))
            }),
            Request::Inspect(number, path) => self.load(number, move |progress| {
                Reply::Inspected(number, Inspection::open(&path, progress).map(Box::new))
            }),
            Request::Recognise(path) => {
                let format = Format::of_file(&path);
                return Some(Reply::Recognised(path, format));
            }
            Request::CancelLoad => self.cancelled.store(true, Ordering::Relaxed),
            Request::List(path) => {
                return Some(
                    list(&self.resolve(&path))
                        .unwrap_or_else(|error| Reply::Listed(Err(at(&path, error)))),
                );
            }
            Request::Peek(path, reading) => {
                return Some(Reply::Peeked(input::peek(&path, &reading), Format::of_file(&path)));
            }
            Request::Write { path, contents, overwrite } => {
                return Some(match write_whole(&self.resolve(&path), &contents, overwrite) {
                    Err(error) if error.kind() == ErrorKind::AlreadyExists => Reply::WouldOverwrite,
                    outcome => {
                        Reply::Written(outcome.map_err(|error| at(&path, error)).map(|()| path))
                    }
                });
            }
            Request::SaveConvention(convention) => {
                return Some(Reply::Written(config::save(&self.places, convention)));
            }
            Request::SaveProgress(changes) => return Some(Reply::Synced(self.store.sync(changes))),
            Request::Suspend | Request::Quit => {}
        }
        None
    }

    fn load(&mut self, number: u64, read: impl FnOnce(Progress) -> Reply + Send + 'static) {
        self.cancelled = Arc::default();
        let (sender, cancelled) = (self.sender.clone(), self.cancelled.clone());
        std::thread::spawn(move || {
            let mut told = 0.0;
            let reply = read(&mut |done| {
                if (done - told).abs() >= 0.02 {
                    told = done;
                    sender.send(Wake::Done(Reply::Loading(number, done))).ok();
                }
                !cancelled.load(Ordering::Relaxed)
            });
            sender.send(Wake::Done(reply)).ok();
        });
    }

    /// No shell stands between the student and a typed path, so `~` is expanded here.
    fn resolve(&self, path: &Path) -> PathBuf {
        let in_home = path.strip_prefix("~").ok().zip(std::env::home_dir());
        in_home.map_or_else(|| self.places.start.join(path), |(rest, home)| home.join(rest))
    }
}

fn list(path: &Path) -> io::Result<Reply> {
    if !path.metadata()?.is_dir() {
        return Ok(Reply::IsFile(path.into()));
    }
    let folder = path.canonicalize()?;
    let entry = |entry: std::fs::DirEntry| Entry {
        name: entry.file_name(),
        is_folder: entry.path().is_dir(),
    };
    let mut entries: Vec<_> = folder.read_dir()?.flatten().map(entry).collect();
    entries.sort_by_cached_key(|entry| {
        (!entry.is_folder, entry.name.to_string_lossy().to_lowercase())
    });
    entries.splice(0..0, folder.parent().map(|_| Entry { name: "..".into(), is_folder: true }));
    Ok(Reply::Listed(Ok((folder, entries))))
}
