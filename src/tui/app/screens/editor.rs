//! Typing a text, a table or a tree, with the tree shown as it is typed.

use std::sync::Arc;

use super::preview::read_as::ReadAs;
use super::{Behaviour, Preview, Transition};
use crate::input::table::{self, Selection};
use crate::input::{Error, Result};
use crate::solution::StaticSolution;
use crate::tui::app::{Action, DuringJob, Field, Scope, Session};

pub(crate) struct Editor {
    pub(crate) field: Field,
    /// The ways that Tab goes through, likeliest first.
    ways: Vec<ReadAs>,
    /// The way that the student has chosen.
    chosen: Option<ReadAs>,
    pub(crate) outcome: Result<Arc<StaticSolution>>,
    /// Whether `outcome` is still that of an earlier text.
    is_stale: bool,
}

impl Default for Editor {
    fn default() -> Self {
        Self {
            field: Field::multiline(""),
            ways: vec![ReadAs::Text, ReadAs::WEIGHTS],
            chosen: None,
            outcome: Err(Error::new("type a text or a table first")),
            is_stale: false,
        }
    }
}

impl Editor {
    pub(crate) fn read_as(&self) -> ReadAs {
        self.chosen.unwrap_or(self.ways[0])
    }

    /// Whether it is read as a table, and that took a guess or found a mistake.
    fn needs_preview(&self) -> bool {
        let ReadAs::Table(kind) = self.read_as() else { return false };
        let (_, table) = table::examine(self.field.value(), kind, &Selection::default());
        self.outcome.is_err() || table.is_ok_and(|table| !table.guesses.is_empty())
    }

    fn preview(&self, session: &mut Session) -> Transition {
        let (typed, settings) = (self.field.value().to_owned(), session.settings.clone());
        let read_as = self.read_as();
        let read = move || Preview::of_typed(&typed, read_as, &settings);
        session.run("Reading what is typed", read, |preview, _| Transition::to(preview))
    }
}

impl Behaviour for Editor {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        vec![Scope::Editor, Scope::Leave, Scope::Typing]
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        match (action, &self.outcome) {
            (Action::NextTab(by), _) => {
                let current = self.ways.iter().position(|&way| way == self.read_as());
                self.chosen = Some(self.ways[super::moved_round(current, by, self.ways.len())]);
                self.edited(session);
                Transition::Stay
            }
            (Action::Enter | Action::View, Err(error)) if self.field.is_empty() => {
                session.complain(error)
            }
            (Action::View, _) => self.preview(session),
            (Action::Enter, _) if self.needs_preview() => self.preview(session),
            (Action::Enter, Ok(solution)) => session.open_typed(solution.clone()),
            (Action::Enter, Err(error)) => session.complain(error),
            _ => Transition::Stay,
        }
    }

    fn field(&mut self) -> Option<&mut Field> {
        Some(&mut self.field)
    }

    fn edited(&mut self, session: &mut Session) {
        let (typed, settings) = (self.field.value().to_owned(), session.settings.clone());
        let chosen = self.chosen;
        let read = move || {
            let ways = ReadAs::likely(&typed, &settings.reading);
            let outcome =
                chosen.unwrap_or(ways[0]).solve(&typed, &Selection::on_screen(), &settings);
            (ways, outcome)
        };
        self.is_stale = true;
        session.run_for("Reading what is typed", read, |editor: &mut Self, reading, _| {
            (editor.ways, editor.outcome) = reading;
            editor.is_stale = false;
            Transition::Stay
        });
    }

    fn during_job(&self) -> DuringJob {
        if self.is_stale { DuringJob::Typing } else { DuringJob::Nothing }
    }

    fn on_stopped(&mut self, _: &mut Session) -> Transition {
        if std::mem::take(&mut self.is_stale) {
            self.outcome = Err(Error::new("this has not been read; change it to try again"));
        }
        Transition::Stay
    }
}

impl Transition {
    /// To the editor, with a copy of `text` in it.
    pub(super) fn edit(text: &str, session: &mut Session) -> Self {
        let mut editor = Editor::default();
        if editor.field.paste(text).is_err() {
            let cause = "this is too long for the text field; correct the file, and open it again";
            return session.complain(&Error::new(cause));
        }
        editor.edited(session);
        Self::to(editor)
    }
}
