//! Practice: the student's course in teaching order, with what to do next at the top.

use super::course_choice::CourseChoice;
use super::quiz::Supply;
use super::{
    Behaviour, Exam, ExampleScreen, LessonScreen, Quiz, TraceScreen, Transition, UnaidedScreen,
    choose,
};
use crate::practice::Syllabus;
use crate::practice::progress::{Activity, Change, Progress, Unfinished};
use crate::practice::questions::Paper;
use crate::tui::app::{Action, Scope, Session, Target};
use crate::views::course::{Next, SECTIONS, Unit, UnitKind};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum CourseRow {
    #[default]
    Next,
    /// The half-done work with this id.
    Resume(u64),
    MockExam,
    Unit(&'static Unit),
    /// These two cannot be selected.
    Heading(&'static str),
    Blank,
}

#[derive(Default)]
pub(crate) struct CourseScreen {
    selected: CourseRow,
    pub(crate) choice: CourseChoice,
    /// Whether the student has been asked to confirm dropping the selected work.
    pub(crate) is_dropping: bool,
    /// Whether Next is to start as soon as a course has been chosen.
    starts_next: bool,
}

impl CourseScreen {
    pub(crate) fn new(session: &mut Session) -> Self {
        session.read_progress();
        Self::default()
    }

    /// Starts what the Next row would start, or does so once the course is known.
    pub(crate) fn start_next(&mut self, session: &mut Session) -> Transition {
        let syllabus = session.progress.syllabus();
        self.starts_next = syllabus.is_none();
        match syllabus.map(|syllabus| Next::of(syllabus, &session.progress)) {
            Some(Next::Unit(unit, _)) => start(unit, session),
            Some(Next::MockExam) => start_exam(session),
            None => Transition::Stay,
        }
    }

    /// `None` while the student is choosing one.
    pub(crate) fn syllabus(&self, progress: &Progress) -> Option<Syllabus> {
        progress.syllabus().filter(|_| !self.choice.is_changing)
    }

    pub(crate) fn rows(progress: &Progress) -> Vec<CourseRow> {
        let syllabus = progress.syllabus().unwrap_or_default();
        let mut rows = vec![CourseRow::Next];
        rows.extend(progress.half_done().iter().map(|work| CourseRow::Resume(work.id)));
        rows.push(CourseRow::MockExam);
        let mut add_section = |title, units: Vec<&'static Unit>| {
            if !units.is_empty() {
                rows.extend([CourseRow::Blank, CourseRow::Heading(title)]);
                rows.extend(units.into_iter().map(CourseRow::Unit));
            }
        };
        for section in &SECTIONS {
            let own = section.units.iter().filter(|unit| unit.is_in(syllabus));
            add_section(section.title, own.collect());
        }
        let others = Unit::all().filter(|unit| !unit.is_in(syllabus));
        add_section("Topics of other courses", others.collect());
        rows
    }

    /// Work that was selected may have been finished since.
    pub(crate) fn selected(&self, progress: &Progress) -> CourseRow {
        if Self::rows(progress).contains(&self.selected) { self.selected } else { CourseRow::Next }
    }

    /// The unit that Enter would start.
    fn unit(&self, progress: &Progress) -> Option<&'static Unit> {
        match (self.selected(progress), Next::of(progress.syllabus()?, progress)) {
            (CourseRow::Unit(unit), _) | (CourseRow::Next, Next::Unit(unit, _)) => Some(unit),
            _ => None,
        }
    }

    /// Moves the selection, and says whether its row was chosen.
    fn select(&mut self, action: Action, progress: &Progress) -> bool {
        let mut rows = Self::rows(progress);
        let can_select = |row: &CourseRow| !matches!(row, CourseRow::Heading(_) | CourseRow::Blank);
        if let Action::Click(Target::Row(row)) = action {
            let clicked = rows.get(row).copied().filter(can_select);
            self.selected = clicked.unwrap_or(self.selected);
            return clicked.is_some();
        }
        rows.retain(can_select);
        let mut index = rows.iter().position(|&row| row == self.selected).unwrap_or(0);
        let is_chosen = choose(&mut index, rows.len(), action);
        self.selected = rows[index];
        is_chosen
    }

    fn open_selected(&mut self, session: &mut Session) -> Transition {
        if let CourseRow::Unit(unit) = self.selected {
            return start(unit, session);
        }
        // After an exam, Next leads to the topics that lost marks.
        match std::mem::take(&mut self.selected) {
            CourseRow::MockExam => start_exam(session),
            CourseRow::Resume(id) => resume(id, session),
            _ => self.start_next(session),
        }
    }
}

/// With its worked example first, if the student has not seen that yet.
pub(super) fn start(unit: &'static Unit, session: &mut Session) -> Transition {
    let practice = match (unit.kind, unit.topic()) {
        (UnitKind::Lesson(idea), _) => return LessonScreen::open(idea, session),
        (UnitKind::UnaidedTrace, _) => return UnaidedScreen::fresh(session),
        (_, Some(topic)) => Quiz::open(Supply::UntilLearnt(unit, topic), session),
        (_, None) => start_trace(session),
    };
    if session.progress.examples_seen.contains(unit.name) {
        practice
    } else {
        ExampleScreen::of_unit(unit, practice, session)
    }
}

/// A trace that went wrong comes back with new numbers, which wait in its place.
fn start_trace(session: &mut Session) -> Transition {
    let Some(missed) = session.progress.missed_traces.first().cloned() else {
        return TraceScreen::fresh(session);
    };
    let fresh = missed.afresh(&mut session.random);
    session.record(Change::Replaced(Box::new([missed, fresh.clone()])));
    TraceScreen::open(fresh, session)
}

/// The paper that the mock exam is set from, before it has a seed.
pub(crate) fn mock_paper(session: &Session) -> Paper {
    let course = session.progress.syllabus().and_then(Syllabus::course);
    Paper { level: session.settings.level, course, ..Paper::default() }
}

fn start_exam(session: &mut Session) -> Transition {
    let paper = mock_paper(session);
    let length = paper.exam_length();
    Transition::to(Exam::new(&paper.with_telling_seed(length, &mut session.random), session))
}

pub(super) fn resume(id: u64, session: &mut Session) -> Transition {
    let found = session.progress.half_done().into_iter().find(|work| work.id == id).cloned();
    let Some(Unfinished { work, .. }) = found else { return Transition::Stay };
    match work {
        Activity::Trace { setup, log } => TraceScreen::resume(id, setup, &log, session),
        Activity::Unaided { setup, lines } => UnaidedScreen::resume(id, setup, &lines, session),
        Activity::Exam(stored) => Transition::to(Exam::resumed(id, &stored, session)),
    }
}

impl Behaviour for CourseScreen {
    fn scopes(&self, session: &Session) -> Vec<Scope> {
        let progress = &session.progress;
        if self.syllabus(progress).is_none() {
            return self.choice.scopes();
        }
        if self.is_dropping {
            return vec![Scope::Confirm];
        }
        let mut scopes = vec![Scope::Menu, Scope::LongList];
        if matches!(self.selected(progress), CourseRow::Resume(_)) {
            scopes.push(Scope::Droppable);
        }
        if self.unit(progress).is_some_and(|unit| !unit.method.is_empty()) {
            scopes.push(Scope::Example);
        }
        scopes.extend([Scope::Course, Scope::Leave, Scope::General]);
        scopes
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        if self.syllabus(&session.progress).is_none() {
            self.choice.act(action, session);
            return if self.starts_next { self.start_next(session) } else { Transition::Stay };
        }
        self.is_dropping = action == Action::Drop;
        match (action, self.selected, self.unit(&session.progress)) {
            (Action::Yes, CourseRow::Resume(id), _) => session.record(Change::Finished(id)),
            (Action::Rules, ..) => self.choice = CourseChoice::changing(&session.progress),
            (Action::Example, _, Some(unit)) => {
                return ExampleScreen::of_unit(unit, Transition::Stay, session);
            }
            _ if self.select(action, &session.progress) => return self.open_selected(session),
            _ => {}
        }
        Transition::Stay
    }
}
