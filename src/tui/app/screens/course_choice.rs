//! The part of the course screen that asks which course the student takes.

use super::{MENU, choose};
use crate::huffman::Choice;
use crate::practice::Syllabus;
use crate::practice::progress::{Change, Progress};
use crate::tui::app::{Action, Scope, Session};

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
        let is_chosen = choose(&mut self.selected, rows.len(), action);
        // Enter or a click turns a setting forward.
        let by = if let Action::Across(by) = action { by } else { isize::from(is_chosen) };
        match rows[self.selected] {
            _ if action == Action::No => *self = Self::default(),
            _ if by == 0 => {}
            ChoiceRow::Course(syllabus) => {
                session.record(Change::Chose(syllabus));
                *self = Self::default();
            }
            ChoiceRow::Level => session.settings.level = session.settings.level.turned(by),
            ChoiceRow::Strict => session.settings.strict = !session.settings.strict,
        }
    }
}
