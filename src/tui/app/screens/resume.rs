//! The list of half-done traces and exams.

use super::{Behaviour, Exam, MENU, TraceScreen, Transition, UnaidedScreen, choose};
use crate::practice::progress::{Activity, Change, Unfinished};
use crate::tui::app::Session;
use crate::tui::app::keys::{Action, Scope};

#[derive(Default)]
pub(crate) struct Resume {
    pub(crate) selected: usize,
    /// The work that the student has been asked whether to drop.
    pub(crate) dropping: Option<u64>,
}

pub(super) fn resume(Unfinished { id, work }: Unfinished, session: &mut Session) -> Transition {
    match work {
        Activity::Trace { setup, log } => TraceScreen::resume(id, setup, &log, session),
        Activity::Unaided { setup, lines } => UnaidedScreen::resume(id, setup, &lines, session),
        Activity::Exam(stored) => Transition::to(Exam::resumed(id, &stored, session)),
    }
}

impl Behaviour for Resume {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        match self.dropping {
            Some(_) => vec![Scope::Confirm],
            None => vec![MENU[0], Scope::Droppable, MENU[1], MENU[2]],
        }
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        let waiting = session.progress.half_done();
        let is_chosen = choose(&mut self.selected, waiting.len(), action);
        let work = waiting.get(self.selected).map(|&work| work.clone());
        match (action, self.dropping.take(), work) {
            (Action::Yes, Some(id), _) => {
                session.record(Change::Finished(id));
                let left = session.progress.half_done().len();
                self.selected = self.selected.min(left.saturating_sub(1));
                if left == 0 { Transition::Back } else { Transition::Stay }
            }
            (Action::Drop, _, Some(work)) => {
                self.dropping = Some(work.id);
                Transition::Stay
            }
            (_, None, Some(work)) if is_chosen => resume(work, session).instead(),
            _ => Transition::Stay,
        }
    }
}
