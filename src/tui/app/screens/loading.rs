//! An input on its way in, with a progress bar.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{Behaviour, Explore, InspectorScreen, Preview, Transition};
use crate::formats::Inspection;
use crate::input::{Error, Origin, Result, Source};
use crate::support::monitor;
use crate::support::text::harmless;
use crate::tui::app::{Opened, Request, Scope, Session, Settings};
use crate::views::explore::BorrowedCode;

pub(crate) struct Loading {
    pub(crate) name: String,
}

/// What an input turns out to be.
pub(crate) enum Arrival {
    Opened(Box<Opened>),
    /// It may be a table, so the student is shown how it would be read.
    Preview(Box<Preview>),
}

impl Arrival {
    /// The preview of a file, if it looks like a table.
    pub(crate) fn of_table(file: &Arc<Source>, settings: &Settings) -> Option<Self> {
        monitor::stage("Looking for a table");
        file.as_table().and_then(|_| Self::preview(file, settings))
    }

    fn preview(file: &Arc<Source>, settings: &Settings) -> Option<Self> {
        Preview::of_file(file, settings).map(|preview| Self::Preview(preview.into()))
    }

    fn show(self, session: &mut Session) -> Transition {
        match self {
            Self::Preview(preview) => Transition::Instead((*preview).into()),
            Self::Opened(opened) => opened.show(session),
        }
    }
}

impl Loading {
    pub(crate) fn of_file(path: &Path) -> Self {
        Self { name: harmless(&path.file_name().unwrap_or_default().to_string_lossy()) }
    }

    /// A file that the student has picked as the input.
    pub(super) fn input(path: PathBuf, session: &mut Session) -> Transition {
        Self::open(path, Arrival::of_table, session)
    }

    /// A file for which the student wants to choose how it is read.
    pub(super) fn preview(path: PathBuf, session: &mut Session) -> Transition {
        Self::open(path, Arrival::preview, session)
    }

    /// A file whose code is to be tried in Explore.
    pub(super) fn other_tree(path: PathBuf, session: &mut Session) -> Transition {
        let (loading, reading) = (Self::of_file(&path), session.settings.reading.clone());
        let as_meant = |text: Source| text.as_table().and_then(Result::ok).unwrap_or(text);
        compare_with(move || Origin::TextFile(path).load(&reading).map(as_meant), session);
        Transition::to(loading)
    }

    fn open(
        path: PathBuf,
        preview: fn(&Arc<Source>, &Settings) -> Option<Arrival>,
        session: &mut Session,
    ) -> Transition {
        let (loading, settings) = (Self::of_file(&path), session.settings.clone());
        let open = move || -> Result<Arrival> {
            let source = Arc::new(Origin::TextFile(path).load(&settings.reading)?);
            let opened =
                || Arrival::Opened(Opened::as_usual(source.clone(), None, &settings).into());
            Ok(preview(&source, &settings).unwrap_or_else(opened))
        };
        session.run("Reading the file", open, |arrival, session| match arrival {
            Ok(arrival) => arrival.show(session),
            Err(error) => give_up(&error, session),
        });
        Transition::to(loading)
    }

    /// What the command line names. If that cannot be opened, the program ends.
    pub(crate) fn first(
        self,
        open: impl FnOnce() -> Result<Arrival> + Send + 'static,
        session: &mut Session,
    ) -> Transition {
        session.run("Reading the input", open, |arrival, session| match arrival {
            Ok(arrival) => arrival.show(session),
            Err(error) => session.ask(Request::Fail(error)),
        });
        Transition::to(self)
    }

    pub(super) fn inspect(path: PathBuf, session: &mut Session) -> Transition {
        let (loading, charset) = (Self::of_file(&path), session.settings.reading.charset);
        let inspect = move || Inspection::open(&path).map(|it| InspectorScreen::new(it, charset));
        session.run("Reading the file", inspect, |screen, session| match screen {
            Ok(screen) => Transition::Instead(screen.into()),
            Err(error) => give_up(&error, session),
        });
        Transition::to(loading)
    }
}

/// Back to Explore, with the code of another input in use.
pub(super) fn compare_with(
    load: impl FnOnce() -> Result<Source> + Send + 'static,
    session: &mut Session,
) -> Transition {
    let Some(work) = &session.work else { return Transition::Back };
    let own = work.explorer.solution().clone();
    let compare = move || load().map(|other| BorrowedCode::new(&own, other));
    session.run("Reading the other input", compare, |loaded, session| {
        match loaded {
            Ok(Ok(borrowed)) => {
                if let Some(work) = &mut session.work {
                    work.explorer.compare_with(Some(borrowed));
                }
            }
            Ok(Err(error)) => drop(session.complain(&error)),
            Err(unreadable) => return give_up(&unreadable, session),
        }
        Transition::Afresh(vec![Explore::default().into()])
    })
}

/// Back to the screen where the input was chosen.
fn give_up(error: &Error, session: &mut Session) -> Transition {
    session.complain(error);
    Transition::Back
}

impl Behaviour for Loading {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        Vec::new()
    }

    fn on_stopped(&mut self, _: &mut Session) -> Transition {
        Transition::Back
    }
}
