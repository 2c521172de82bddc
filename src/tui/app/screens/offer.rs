//! The offer to read a file as a table.

use std::sync::Arc;

use super::editor::Then;
use super::{Behaviour, Editor, MENU, Transition, choose};
use crate::input::{Error, Result, Source};
use crate::support::monitor;
use crate::tui::app::Session;
use crate::tui::app::keys::{Action, Scope};

/// A file that can be read in two ways. The first row is the table, and the second the text.
pub(crate) struct Offer {
    /// If it is only nearly a table, this is why.
    pub(crate) table: Result<Arc<Source>>,
    pub(crate) text: Arc<Source>,
    pub(crate) selected: usize,
}

impl Offer {
    pub(crate) fn of(text: &Arc<Source>) -> Option<Self> {
        monitor::stage("Looking for a table");
        Some(Self { table: text.as_table()?.map(Arc::new), text: text.clone(), selected: 0 })
    }

    /// Opens a copy of the file in the text field, where its fault is shown as it is mended.
    fn mend(&self, session: &mut Session) -> Transition {
        let mut editor = Editor::new(Then::Walk);
        let copy = self.text.text_up_to(usize::MAX).unwrap_or_default();
        if editor.field.paste(&copy).is_err() {
            let cause = "this is too long for the text field; mend the file, and open it again";
            return session.complain(&Error::new(cause));
        }
        editor.edited(session);
        Transition::to(editor)
    }
}

impl Behaviour for Offer {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        MENU.into()
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        if !choose(&mut self.selected, 2, action) {
            return Transition::Stay;
        }
        let source = match (self.selected, &self.table) {
            (0, Ok(table)) => table,
            (0, Err(_)) => return self.mend(session),
            _ => &self.text,
        };
        session.open_source(source.clone(), None, Transition::opened)
    }
}
