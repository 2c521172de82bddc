//! Choosing a file.

use std::path::PathBuf;

use super::{Behaviour, InspectorOffer, Loading, Transition, choose};
use crate::formats::FileFormat;
use crate::input::{Peek, Result};
use crate::tui::app::{Action, Field, FolderEntry, Reply, Request, Scope, Session};

/// What the file is wanted for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Wanted {
    #[default]
    Input,
    /// The check screen, which stands behind the browser, is to mark it.
    Answer,
    /// Its code is to be tried in Explore.
    OtherTree,
}

#[derive(Default)]
pub(crate) struct FileBrowser {
    pub(crate) wanted: Wanted,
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
    pub(super) fn open(wanted: Wanted, session: &mut Session) -> Transition {
        session.ask(Request::List(".".into()));
        Transition::to(Self { wanted, ..Self::default() })
    }

    /// What is typed, if it is a path and not a filter.
    pub(crate) fn typed_path(&self) -> Option<PathBuf> {
        let typed = unquoted(self.filter.value().trim());
        (typed.contains(std::path::is_separator) || typed == "~").then(|| typed.into())
    }

    fn may_inspect(&self, session: &Session) -> bool {
        self.wanted == Wanted::Input && !session.settings.reading.bytes
    }

    fn open_file(
        &self,
        path: PathBuf,
        format: Option<FileFormat>,
        session: &mut Session,
    ) -> Transition {
        match (self.wanted, format) {
            (Wanted::Answer, _) => {
                // Asked again, the same reply goes to the screen behind.
                session.ask(Request::List(path));
                Transition::Back
            }
            (Wanted::OtherTree, _) => Loading::other_tree(path, session),
            _ if self.wants_preview => Loading::preview(path, session),
            (_, Some(format)) if self.may_inspect(session) => {
                Transition::to(InspectorOffer::new(path, format))
            }
            _ => Loading::input(path, session),
        }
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
        self.wants_preview = action == Action::View;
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
            Reply::IsFile(path, format) => return self.open_file(path, format, session),
            Reply::Peeked(peek, format) => {
                self.preview = Some(peek);
                self.format = format.filter(|_| self.may_inspect(session));
            }
            _ => {}
        }
        Transition::Stay
    }
}
