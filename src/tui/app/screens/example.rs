//! Stepping through a worked example.

use super::{Behaviour, Screen, Transition};
use crate::practice::progress::Change;
use crate::practice::questions::QuestionId;
use crate::tui::app::{Action, Scope, Session, Target};
use crate::views::course::Unit;
use crate::views::example::Example;

pub(crate) struct ExampleScreen {
    pub(crate) example: Example,
    pub(crate) step: usize,
    pub(crate) purpose: Purpose,
}

pub(crate) enum Purpose {
    /// It comes before this screen of practice.
    Before(Screen),
    Reminder,
    /// It is the question that the student has just answered.
    OwnQuestion,
}

impl ExampleScreen {
    /// At its end it goes on to `then`, or back if that leads nowhere.
    pub(crate) fn of_unit(
        unit: &'static Unit,
        then: Transition,
        session: &mut Session,
    ) -> Transition {
        let purpose = match then {
            Transition::To(practice) => Purpose::Before(practice),
            _ => Purpose::Reminder,
        };
        let screen = Example::of_unit(unit).map(|example| Self { example, step: 0, purpose });
        Transition::try_to(screen, session)
    }

    pub(super) fn of_question(id: QuestionId, part: usize, session: &mut Session) -> Transition {
        let screen = Example::of_question(id).map(|example| {
            let step = example.start_of_part(part);
            Self { example, step, purpose: Purpose::OwnQuestion }
        });
        Transition::try_to(screen, session)
    }

    pub(crate) fn is_at_end(&self) -> bool {
        self.step + 1 == self.example.steps.len()
    }

    fn finish(&mut self, session: &mut Session) -> Transition {
        if !matches!(self.purpose, Purpose::OwnQuestion) {
            session.record(Change::SawExample(self.example.unit.name));
        }
        match std::mem::replace(&mut self.purpose, Purpose::Reminder) {
            Purpose::Before(practice) => Transition::Instead(practice),
            Purpose::Reminder | Purpose::OwnQuestion => Transition::Back,
        }
    }
}

impl Behaviour for ExampleScreen {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        let mut scopes = vec![Scope::ExampleStep];
        if matches!(self.purpose, Purpose::Before(_)) {
            scopes.push(Scope::Skippable);
        }
        scopes.extend([Scope::Leave, Scope::General]);
        scopes
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        let mut tabs = self.example.tab_starts().into_iter();
        self.step = match action {
            Action::Across(1) if self.is_at_end() => return self.finish(session),
            Action::Across(by) => self.step.saturating_add_signed(by),
            Action::NextTab(1) if let Some(next) = tabs.find(|&start| start > self.step) => next,
            Action::NextTab(1) | Action::Skip => return self.finish(session),
            Action::NextTab(_) => tabs.rfind(|&start| start < self.step).unwrap_or(0),
            Action::Click(Target::Tab(tab)) => tabs.nth(tab).unwrap_or(self.step),
            _ => self.step,
        };
        Transition::Stay
    }
}
