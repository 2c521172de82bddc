//! The part of the course screen that asks which course the student takes.

use super::{MENU, choose};
use crate::huffman::Choice;
use crate::practice::Syllabus;
use crate::practice::progress::{Change, Progress};
use crate::tui::app::Session;
use crate::tui::app::keys::{Action, Scope};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ChoiceRow {
    Course(Syllabus),
    Level,
    Strict,
}

#[derive(Default)]
pub(crate) struct CourseChoice {
    pub(crate) selected: usize,
    /// False the first time, when only the course is asked for.
    pub(crate) is_changing: bool,
}

impl CourseChoice {
    pub(super) fn changing(progress: &Progress) -> Self {
        let selected = Syllabus::all().position(|course| Some(course) == progress.syllabus());
        Self { selected: selected.unwrap_or(0), is_changing: true }
    }

    pub(crate) fn rows(&self) -> Vec<ChoiceRow> {
        let mut rows: Vec<_> = Syllabus::all().map(ChoiceRow::Course).collect();
        if self.is_changing {
            rows.extend([ChoiceRow::Level, ChoiceRow::Strict]);
        } else {
            rows.retain(|&row| row != ChoiceRow::Course(Syllabus::Everything));
        }
        rows
    }

    pub(super) fn scopes(&self) -> Vec<Scope> {
        match self.rows()[self.selected] {
            _ if !self.is_changing => MENU.into(),
            ChoiceRow::Course(_) => vec![Scope::Menu, Scope::CourseChoice, Scope::General],
            _ => vec![Scope::Setting, Scope::Menu, Scope::CourseChoice, Scope::General],
        }
    }

    pub(super) fn act(&mut self, action: Action, session: &mut Session) {
        let rows = self.rows();
        let by = match (choose(&mut self.selected, rows.len(), action), action) {
            (_, Action::No) => return *self = Self::default(),
            (_, Action::Across(by)) => by,
            (true, _) => 1,
            (false, _) => return,
        };
        match rows[self.selected] {
            ChoiceRow::Course(syllabus) => {
                session.record(Change::Chose(syllabus));
                *self = Self::default();
            }
            ChoiceRow::Level => session.settings.level = session.settings.level.turned(by),
            ChoiceRow::Strict => session.settings.strict = !session.settings.strict,
        }
    }
}
