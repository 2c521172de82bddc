//! What comes into the app, and what it asks the outside world to do.

use std::io::{self, Write};
use std::path::PathBuf;
use std::time::Duration;

use crossterm::event::KeyEvent;

use super::job::{Finish, Job};
use crate::formats::FileFormat;
use crate::huffman::{Convention, NodeId};
use crate::input::{Error, Peek, Reading, Result};
use crate::practice::Synced;
use crate::practice::progress::Change;
use crate::support::monitor::Status;

pub(crate) enum Event {
    Key(KeyEvent),
    Paste(String),
    Click(Target),
    /// Columns and rows.
    Wheel(isize, isize),
    /// Since the tutor started.
    Time(Duration),
    Drawn(FrameReport),
    /// How far a slow job has got, or `None` once it has ended.
    Job(Option<Status>),
    Done(Reply),
    /// The program has been told to stop.
    Quit,
}

/// Something that can be clicked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    Tab(usize),
    Row(usize),
    Node(NodeId),
    /// One of the answers that a question offers.
    Choice(usize),
}

/// What only drawing a frame can tell.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct FrameReport {
    pub(crate) across: ScrollRange,
    pub(crate) down: ScrollRange,
    pub(crate) shows_working: bool,
    /// The columns and rows that a long text had.
    pub(crate) passage_size: (usize, usize),
}

/// How far a frame could be scrolled in one direction. `least` is 0 or negative.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct ScrollRange {
    pub(crate) least: isize,
    pub(crate) most: isize,
}

/// Makes the contents of a file, which may take a while.
pub(crate) type FileWriter = Box<dyn FnOnce(&mut dyn Write) -> io::Result<()> + Send>;

pub(crate) enum Request {
    /// In place of any job that is running.
    Run(Job),
    StopJob,
    List(PathBuf),
    Peek(PathBuf, Reading),
    Write {
        path: PathBuf,
        contents: FileWriter,
        overwrite: bool,
    },
    SaveConvention(Convention),
    SaveProgress(Vec<Change>),
    Suspend,
    Quit,
    /// Quit, since what the command line names cannot be opened.
    Fail(Error),
}

pub(crate) enum Reply {
    Finished(Finish),
    Listed(Result<(PathBuf, Vec<FolderEntry>)>),
    /// What was to be listed is no folder. It comes with its format, if it is a compressed file.
    IsFile(PathBuf, Option<FileFormat>),
    Peeked(Result<Peek>, Option<FileFormat>),
    Written(Result<PathBuf>),
    WouldOverwrite,
    Synced(Box<Synced>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct FolderEntry {
    pub(crate) name: std::ffi::OsString,
    pub(crate) is_folder: bool,
}
