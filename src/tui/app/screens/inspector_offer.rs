//! The offer to look inside a compressed file.

use std::path::PathBuf;

use super::{Behaviour, Loading, MENU, Transition, choose};
use crate::formats::FileFormat;
use crate::tui::app::{Action, Scope, Session};

/// The first row looks inside, and the second counts the bytes. Neither has read the file yet.
pub(crate) struct InspectorOffer {
    pub(crate) path: PathBuf,
    pub(crate) format: FileFormat,
    pub(crate) selected: usize,
}

impl InspectorOffer {
    pub(crate) fn new(path: PathBuf, format: FileFormat) -> Self {
        Self { path, format, selected: 0 }
    }
}

impl Behaviour for InspectorOffer {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        MENU.into()
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        match (choose(&mut self.selected, 2, action), self.selected) {
            (false, _) => Transition::Stay,
            (true, 0) => Loading::inspect(self.path.clone(), session),
            (true, _) => Loading::input(self.path.clone(), session),
        }
    }
}
