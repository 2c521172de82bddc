//! Choosing another input, whose code is to be tried on this one.

use super::loading::compare_with;
use super::{Behaviour, FileBrowser, MENU, Transition, choose};
use crate::input::{Origin, samples};
use crate::tui::app::Session;
use crate::tui::app::keys::{Action, Scope};

/// The first row is a file, and the rest are the samples, longest first.
#[derive(Default)]
pub(crate) struct OtherTree {
    pub(crate) selected: usize,
}

impl OtherTree {
    pub(crate) fn samples() -> Vec<&'static samples::Sample> {
        let mut all: Vec<_> = samples::ALL.iter().collect();
        all.sort_by_key(|sample| std::cmp::Reverse(sample.content.text().len()));
        all
    }
}

impl Behaviour for OtherTree {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        MENU.into()
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        if !choose(&mut self.selected, 1 + samples::ALL.len(), action) {
            return Transition::Stay;
        }
        let Some(index) = self.selected.checked_sub(1) else {
            return Transition::to(FileBrowser::for_another_tree(session));
        };
        let reading = session.settings.reading.clone();
        compare_with(move || Origin::Sample(Self::samples()[index]).load(&reading), session)
    }
}
