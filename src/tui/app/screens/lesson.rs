//! One lesson: its pages, then its exercise.

use std::sync::Arc;

use super::menu::Entry;
use super::{Behaviour, MenuScreen, Transition};
use crate::huffman::Convention;
use crate::input::Origin;
use crate::practice::Fault;
use crate::practice::progress::Change;
use crate::tui::app::{Action, Field, Opened, Scope, Session, Target};
use crate::views::course::Unit;
use crate::views::lessons::{Control, LESSONS, LessonStep, Visit, start};
use crate::views::walkthrough::{Idea, Phase};

pub(crate) struct LessonScreen {
    pub(crate) visit: Visit,
    pub(crate) field: Field,
    pub(crate) exercise: ExerciseState,
    is_introduction: bool,
}

pub(crate) enum ExerciseState {
    /// With what was wrong with the last try, if there was one.
    Open(Option<Fault>),
    Solved,
    GivenUp,
}

impl LessonScreen {
    pub(super) fn menu() -> MenuScreen {
        let entries = LESSONS.map(|lesson| {
            let idea = lesson.idea;
            Entry::new(lesson.title, lesson.about, move |session| Self::open(idea, session))
        });
        let remark = "Each page asks a question, and then has something to try.";
        MenuScreen { heading: "Lessons", entries: entries.into(), remark, selected: 0 }
    }

    pub(crate) fn open(idea: Idea, session: &mut Session) -> Transition {
        Self::start(idea, false, session)
    }

    /// The first lesson, as the home screen offers it to a newcomer.
    pub(super) fn introduction(session: &mut Session) -> Transition {
        Self::start(Idea::PrefixCodes, true, session)
    }

    fn start(idea: Idea, is_introduction: bool, session: &mut Session) -> Transition {
        let Some(lesson) = LESSONS.iter().find(|lesson| lesson.idea == idea) else {
            return Transition::Stay;
        };
        let (field, exercise) = (Field::default(), ExerciseState::Open(None));
        let screen =
            Visit::new(lesson).map(|visit| Self { visit, field, exercise, is_introduction });
        Transition::try_to(screen, session)
    }

    /// The introduction leads into the walkthrough of its text, unless the student has work open.
    pub(crate) fn leads_on(&self, session: &Session) -> bool {
        self.is_introduction && session.work.is_none()
    }

    fn is_typing(&self) -> bool {
        matches!(
            (self.visit.place(), &self.exercise),
            (LessonStep::Exercise, ExerciseState::Open(_))
        )
    }

    fn finish(&self, session: &mut Session) -> Transition {
        if let Some(unit) = Unit::of_lesson(self.visit.lesson.idea) {
            session.record(Change::Completed(unit.name));
        }
        match Origin::text(start::TEXT).load_plain() {
            Ok(source) if self.leads_on(session) => {
                let opened = Opened::plainly(Arc::new(source), Convention::default());
                // The lesson has already shown the frequencies.
                session.start(opened).go_to_start(Phase::Queue);
                Transition::walk()
            }
            _ => Transition::Back,
        }
    }

    fn work_on_exercise(&mut self, action: Action, session: &mut Session) -> Transition {
        match action {
            Action::Across(1) => return self.finish(session),
            Action::Skip => self.exercise = ExerciseState::GivenUp,
            Action::Enter => {
                self.exercise = match self.visit.lesson.exercise.mark(self.field.value()) {
                    Ok(_) => ExerciseState::Solved,
                    Err(fault) => ExerciseState::Open(Some(fault)),
                };
            }
            _ => {}
        }
        Transition::Stay
    }
}

impl Behaviour for LessonScreen {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        let mut scopes = match self.visit.place() {
            LessonStep::Exercise if self.is_typing() => {
                return vec![Scope::Exercise, Scope::Leave, Scope::Typing];
            }
            LessonStep::Exercise => Vec::new(),
            LessonStep::Page(page) if page.is_asking() => {
                return vec![Scope::Asking, Scope::Leave, Scope::General];
            }
            LessonStep::Page(page) if !page.can_try() => Vec::new(),
            LessonStep::Page(page) => match page.control() {
                Some(Control::Weights) => vec![Scope::Trying, Scope::Adjusting],
                Some(Control::Swaps) => vec![Scope::Trying, Scope::Swapping],
                None => vec![Scope::Trying],
            },
        };
        scopes.extend([Scope::Pages, Scope::Leave, Scope::General]);
        scopes
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        let index = self.visit.index;
        match (action, self.visit.page_mut()) {
            (Action::Click(Target::Tab(page)), _) => self.visit.turn_to(page),
            (Action::Across(-1), _) => self.visit.turn_to(index.saturating_sub(1)),
            (_, None) => return self.work_on_exercise(action, session),
            (Action::Across(_), _) => self.visit.turn_to(index + 1),
            (Action::Down(by), Some(page)) => page.move_by(by),
            (Action::Enter, Some(page)) => page.answer(page.choice),
            (Action::Click(Target::Choice(choice)), Some(page)) => page.answer(choice),
            (Action::Click(Target::Row(row)), Some(page)) => page.move_to(row),
            (Action::Adjust(by), Some(page)) => page.adjust(by),
            (Action::Pick, Some(page)) => page.pick(),
            _ => {}
        }
        Transition::Stay
    }

    fn field(&mut self) -> Option<&mut Field> {
        self.is_typing().then_some(&mut self.field)
    }
}
