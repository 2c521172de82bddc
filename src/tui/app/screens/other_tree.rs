//! Choosing another input, whose code is to be tried on this one.

use super::loading::give_up;
use super::{Behaviour, Explore, FileBrowser, MENU, Transition, choose};
use crate::input::{Origin, Result, Source, samples};
use crate::tui::app::Session;
use crate::tui::app::keys::{Action, Scope};
use crate::views::explore::BorrowedCode;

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
