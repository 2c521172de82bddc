//! An unaided trace: lines are taken unmarked, and marked together at the end.

use itertools::Itertools;

use super::{Behaviour, TraceScreen, Transition};
use crate::practice::progress::{Activity, Change, UNAIDED_TRACE, Unfinished};
use crate::practice::trace::Setup;
use crate::practice::trace::unaided::{MarkedTrace, Unaided};
use crate::tui::app::{Action, Field, Scope, Session};

pub(crate) struct UnaidedScreen {
    id: u64,
    pub(crate) work: Unaided,
    pub(crate) field: Field,
    pub(crate) report: Option<MarkedTrace>,
}

impl UnaidedScreen {
    pub(crate) fn open(setup: Setup, session: &mut Session) -> Transition {
        Self::resume(session.random.seed(), setup, &[], session)
    }

    pub(crate) fn fresh(session: &mut Session) -> Transition {
        Self::open(session.problem(None), session)
    }

    pub(super) fn resume(
        id: u64,
        setup: Setup,
        lines: &[String],
        session: &mut Session,
    ) -> Transition {
        let work = Unaided::resumed(setup, lines, session.settings.reading.charset);
        let screen = work.map(|work| Self { id, work, field: Field::default(), report: None });
        Transition::try_to(screen, session)
    }

    fn save(&self, session: &mut Session) {
        let (setup, lines) = (self.work.setup.clone(), self.work.lines.clone());
        session.pause(Unfinished { id: self.id, work: Activity::Unaided { setup, lines } });
    }

    fn hand_in(&mut self, session: &mut Session) {
        let report = self.work.report();
        for step in &report.steps {
            session.record(Change::TraceStep(step.fault.is_none()));
        }
        for mistake in report.mistakes().filter_map(|(_, fault)| fault.mistake()).dedup() {
            session.record(Change::Made(mistake));
        }
        session.record(Change::Finished(self.id));
        session.record(Change::Traced(self.work.setup.clone(), report.is_clean()));
        if report.is_clean() {
            session.record(Change::Completed(UNAIDED_TRACE));
        }
        self.report = Some(report);
    }
}

impl Behaviour for UnaidedScreen {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        match self.report {
            None => vec![Scope::Unaided, Scope::Leave, Scope::Typing],
            Some(_) => vec![Scope::UnaidedDone, Scope::Reading, Scope::Leave, Scope::General],
        }
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        match action {
            Action::Enter if self.report.is_some() => return Transition::Onward,
            Action::Another => return Self::fresh(session).instead(),
            Action::Try => return TraceScreen::open(self.work.setup.clone(), session).instead(),
            Action::Enter if !self.field.value().trim().is_empty() => {
                if let Err(fault) = self.work.answer(self.field.value()) {
                    return session.tell(fault.why());
                }
                self.field = Field::default();
                if self.work.stage().is_some() { self.save(session) } else { self.hand_in(session) }
            }
            Action::Undo => match self.work.undo() {
                Some(line) => {
                    self.field = Field::holding(&line);
                    self.save(session);
                }
                None => return session.tell("There is nothing to undo."),
            },
            Action::HandIn if self.work.lines.is_empty() => {
                return session.tell("There is nothing to mark yet.");
            }
            Action::HandIn => self.hand_in(session),
            _ => {}
        }
        Transition::Stay
    }

    fn field(&mut self) -> Option<&mut Field> {
        self.report.is_none().then_some(&mut self.field)
    }
}
