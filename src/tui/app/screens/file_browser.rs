//! Choosing a file.

use std::path::PathBuf;

use super::{Behaviour, InspectorOffer, Loading, Transition, choose};
use crate::formats::FileFormat;
use crate::input::{Peek, Result};
use crate::tui::app::keys::{Action, Scope};
use crate::tui::app::{Field, FolderEntry, Reply, Request, Session};

/// What the file is wanted for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Wanted {
    Input,
    /// The check screen, which stands behind the picker, is to mark it.
    Answer,
    /// Its code is to be tried in Explore.
    OtherTree,
}

pub(crate) struct FileBrowser {
    wanted: Wanted,
    /// Whether the last path was opened with Tab, to choose how it is read.
    wants_preview: bool,
    pub(crate) folder: PathBuf,
    entries: Vec<FolderEntry>,
    pub(crate) filter: Field,
    /// The entries that the filter lets through.
    pub(crate) shown: Vec<FolderEntry>,
    pub(crate) selected: usize,
    pub(crate) preview: Option<Result<Peek>>,
    /// Of the file in the preview, if opening it will offer to look inside.
    pub(crate) format: Option<FileFormat>,
}

impl FileBrowser {
    pub(super) fn new(session: &mut Session) -> Self {
        session.ask(Request::List(".".into()));
        Self {
            wanted: Wanted::Input,
            wants_preview: false,
            folder: PathBuf::new(),
            entries: Vec::new(),
            filter: Field::default(),
            shown: Vec::new(),
            selected: 0,
            preview: None,
            format: None,
        }
    }

    pub(super) fn for_an_answer(session: &mut Session) -> Self {
        Self { wanted: Wanted::Answer, ..Self::new(session) }
    }

    pub(super) fn for_another_tree(session: &mut Session) -> Self {
        Self { wanted: Wanted::OtherTree, ..Self::new(session) }
    }

    pub(crate) fn is_for_an_answer(&self) -> bool {
        self.wanted == Wanted::Answer
    }

    /// What is typed, if it is a path and not a filter.
    pub(crate) fn typed_path(&self) -> Option<PathBuf> {
        let typed = unquoted(self.filter.value().trim());
        (typed.contains(std::path::is_separator) || typed == "~").then(|| typed.into())
    }

    fn may_inspect(&self, session: &Session) -> bool {
        self.wanted == Wanted::Input && !session.settings.reading.bytes
    }

    fn peek(&mut self, session: &mut Session) {
        self.preview = None;
        if let Some(file) = self.shown.get(self.selected).filter(|entry| !entry.is_folder) {
            session
                .ask(Request::Peek(self.folder.join(&file.name), session.settings.reading.clone()));
        }
    }
}

/// A terminal types a dragged file's path as a shell needs it: `My\ Course` or `'My Course'`.
fn unquoted(typed: &str) -> String {
    // On Windows a backslash separates folders, and only quotes are used.
    let is_for_a_shell = cfg!(unix) && (typed.contains('\\') || typed.starts_with(['"', '\'']));
    match shlex::split(typed).as_deref() {
        Some([path]) if is_for_a_shell => path.clone(),
        _ => typed.trim_matches(['"', '\'']).into(),
    }
}

impl Behaviour for FileBrowser {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        match self.wanted {
            Wanted::Input => {
                vec![Scope::FileBrowser, Scope::FileInput, Scope::Leave, Scope::Typing]
            }
            _ => vec![Scope::FileBrowser, Scope::Leave, Scope::Typing],
        }
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        self.wants_preview = action == Action::View && self.wanted == Wanted::Input;
        let action = if self.wants_preview { Action::Enter } else { action };
        let chosen = choose(&mut self.selected, self.shown.len(), action);
        let path = match self.typed_path().filter(|_| action == Action::Enter) {
            Some(path) if path.starts_with("~") => path,
            Some(path) => self.folder.join(path),
            None if chosen => self.folder.join(&self.shown[self.selected].name),
            None => {
                self.peek(session);
                return Transition::Stay;
            }
        };
        session.ask(Request::List(path))
    }

    fn field(&mut self) -> Option<&mut Field> {
        Some(&mut self.filter)
    }

    fn edited(&mut self, session: &mut Session) {
        let filter = self.filter.value().to_lowercase();
        let passes = |entry: &&FolderEntry| {
            let name = entry.name.to_string_lossy().to_lowercase();
            name.contains(&filter)
                && (name == ".." || !name.starts_with('.') || filter.starts_with('.'))
        };
        self.shown = self.entries.iter().filter(passes).cloned().collect();
        self.selected =
            self.shown.iter().position(|entry| entry.name == self.filter.value()).unwrap_or(0);
        self.peek(session);
    }

    fn on_reply(&mut self, reply: Reply, session: &mut Session) -> Transition {
        match reply {
            Reply::Listed(Ok((folder, entries))) => {
                (self.folder, self.entries, self.filter) = (folder, entries, Field::default());
                self.edited(session);
            }
            Reply::Listed(Err(error)) => return session.complain(&error),
            // Asked again, the same reply goes to the screen behind.
            Reply::IsFile(path) if self.wanted == Wanted::Answer => {
                session.ask(Request::List(path));
                return Transition::Back;
            }
            Reply::IsFile(path) if self.wants_preview => {
                return Transition::to(Loading::preview(path, session));
            }
            Reply::IsFile(path) if self.may_inspect(session) => {
                return session.ask(Request::Recognise(path));
            }
            Reply::Recognised(path, Some(format)) => {
                return Transition::to(InspectorOffer::new(path, format));
            }
            Reply::IsFile(path) | Reply::Recognised(path, None) => {
                return Transition::to(Loading::start(path, self.wanted, session));
            }
            Reply::Peeked(peek, format) => {
                self.preview = Some(peek);
                self.format = format.filter(|_| self.may_inspect(session));
            }
            _ => {}
        }
        Transition::Stay
    }
}
