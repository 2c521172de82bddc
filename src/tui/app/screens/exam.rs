//! A timed paper with no hints, then its review.

use std::time::Duration;

use itertools::Itertools;

use super::quiz::Answer;
use super::scratch::ScratchPane;
use super::{Behaviour, ExampleScreen, TraceScreen, Transition, course};
use crate::huffman::Choice;
use crate::practice::progress::{Activity, Change, Missed, StoredExam, Unfinished};
use crate::practice::questions::{Paper, Question, QuestionId};
use crate::practice::{Fault, Level, Marking};
use crate::support::text::words::count;
use crate::tui::app::{Action, Field, Scope, Session, Target};
use crate::views::course::Unit;

/// Windows gives no warning when a window is closed, so a running exam saves itself this often.
const BETWEEN_SAVES: Duration = Duration::from_secs(10);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sitting {
    Writing,
    /// Asked whether to hand in.
    Confirming,
    Marked,
}

/// One question, and the student's work on it.
pub(crate) struct Script {
    pub(crate) id: QuestionId,
    pub(crate) question: Question,
    /// One for each part.
    pub(crate) fields: Vec<Field>,
    pub(crate) scratch_pane: ScratchPane,
    /// Empty until the paper is handed in.
    pub(crate) answers: Vec<Answer>,
}

impl Script {
    fn mark(&self, part: usize) -> Marking {
        let typed = self.fields.iter().map(|field| field.value().trim()).collect_vec();
        match typed[part] {
            "" => Err(Fault::unanswered()),
            answer => self.question.mark_in_exam(&typed[..part], answer),
        }
    }

    fn hand_in(&mut self, session: &mut Session) {
        for (index, part) in self.question.parts.iter().enumerate() {
            let (typed, marking) = (self.fields[index].value().trim().into(), self.mark(index));
            let marks = if marking.is_ok() { part.marks } else { 0 };
            self.answers.push(Answer { typed, marking, marks });
        }
        let faults = self.answers.iter().filter_map(|it| it.marking.as_ref().err()).collect_vec();
        let mistakes = faults.iter().filter_map(|fault| fault.mistake()).collect_vec();
        session.record(match faults[..] {
            [] => Change::Right(self.id),
            _ => Change::Missed(Missed { id: self.id, mistake: mistakes.first().copied() }),
        });
        for mistake in mistakes {
            session.record(Change::Made(mistake));
        }
    }
}

pub(crate) struct Exam {
    id: u64,
    pub(crate) paper: Paper,
    pub(crate) scripts: Vec<Script>,
    /// The question and the part of each answer, in order.
    places: Vec<(usize, usize)>,
    current: usize,
    pub(crate) sitting: Sitting,
    deadline: Duration,
    saved_at: Duration,
}

impl Exam {
    pub(crate) fn minutes(level: Level) -> u64 {
        match level {
            Level::Easy => 20,
            Level::Medium => 30,
            Level::Hard => 40,
        }
    }

    pub(crate) fn new(paper: &Paper, session: &mut Session) -> Self {
        let blank = StoredExam {
            paper: paper.into(),
            answers: Vec::new(),
            seconds_left: 60 * Self::minutes(paper.level),
            scratch: Vec::new(),
        };
        Self::resumed(session.random.seed(), &blank, session)
    }

    pub(super) fn resumed(id: u64, stored: &StoredExam, session: &Session) -> Self {
        let paper = Paper::from(&stored.paper);
        let (mut scripts, mut places) = (Vec::new(), Vec::new());
        let mut typed = stored.answers.iter().map(|answer| Field::holding(answer));
        for (index, id) in paper.ids().take(paper.exam_length()).enumerate() {
            let question = id.question();
            let mut scratch_pane = ScratchPane::beside(&question);
            scratch_pane.scratch.restore(stored.scratch.get(index).map_or(&[], Vec::as_slice));
            let fields = question.parts.iter().map(|_| typed.next().unwrap_or_default()).collect();
            places.extend((0..question.parts.len()).map(|part| (index, part)));
            scripts.push(Script { id, question, fields, scratch_pane, answers: Vec::new() });
        }
        let mut fields = scripts.iter().flat_map(|script| &script.fields);
        let current = fields.position(Field::is_empty).unwrap_or(0);
        Self {
            id,
            paper,
            scripts,
            places,
            current,
            sitting: Sitting::Writing,
            deadline: session.now.saturating_add(Duration::from_secs(stored.seconds_left)),
            saved_at: session.now,
        }
    }

    /// The question on the screen, and its part.
    pub(crate) fn place(&self) -> (usize, usize) {
        self.places[self.current]
    }

    fn script(&mut self) -> &mut Script {
        &mut self.scripts[self.places[self.current].0]
    }

    pub(crate) fn seconds_left(&self, session: &Session) -> u64 {
        self.deadline.saturating_sub(session.now).as_millis().div_ceil(1000) as u64
    }

    pub(crate) fn fields(&self) -> impl Iterator<Item = &Field> {
        self.scripts.iter().flat_map(|script| &script.fields)
    }

    fn save(&mut self, session: &mut Session) {
        if self.sitting == Sitting::Marked {
            return;
        }
        self.saved_at = session.now;
        let jottings = |script: &Script| script.scratch_pane.scratch.jottings.clone();
        let work = Activity::Exam(StoredExam {
            paper: (&self.paper).into(),
            answers: self.fields().map(|field| field.value().into()).collect(),
            seconds_left: self.seconds_left(session),
            scratch: self.scripts.iter().map(jottings).collect(),
        });
        session.pause(Unfinished { id: self.id, work });
    }

    fn hand_in(&mut self, session: &mut Session) {
        for script in &mut self.scripts {
            script.hand_in(session);
        }
        (self.sitting, self.current) = (Sitting::Marked, 0);
        session.record(Change::Finished(self.id));
        session.record(Change::SatExam);
    }

    pub(crate) fn is_at_end(&self) -> bool {
        self.current + 1 == self.places.len()
    }

    /// The course marks the topics that lost marks, and its Next row leads to them.
    fn end_review(&self, session: &mut Session) -> Transition {
        let has_lost_marks = |script: &&Script| script.answers.iter().any(|it| it.marks == 0);
        let topics = self.scripts.iter().filter(has_lost_marks).map(|it| it.id.topic.name());
        match topics.unique().count() {
            0 => session.tell("You got full marks."),
            lost => {
                session.tell(&format!("You lost marks in {}, shown with !.", count(lost, "topic")))
            }
        };
        Transition::Onward
    }

    /// An answer that cannot be read is pointed out before going on, so that it costs no mark.
    fn go_to(&mut self, place: usize, session: &mut Session) {
        let part = self.place().1;
        self.script().scratch_pane.is_open = false;
        if self.sitting != Sitting::Marked
            && let Err(Fault::Unreadable(why)) = self.script().mark(part)
        {
            session.tell(&format!("That cannot be read, so change it or clear it first. {why}"));
        } else {
            self.current = place.min(self.places.len() - 1);
        }
        self.save(session);
    }
}

impl Behaviour for Exam {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        let Script { question, scratch_pane, .. } = &self.scripts[self.place().0];
        match self.sitting {
            Sitting::Writing if scratch_pane.is_open => scratch_pane.scopes(),
            Sitting::Writing => vec![Scope::Exam, Scope::Scratchable, Scope::Leave, Scope::Typing],
            Sitting::Confirming => vec![Scope::Confirm],
            Sitting::Marked => {
                let mut scopes = vec![Scope::Review, Scope::Solution];
                scopes.extend(question.problem.as_ref().map(|_| Scope::Weighted));
                scopes.extend([Scope::Leave, Scope::General]);
                scopes
            }
        }
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        if self.sitting == Sitting::Writing && self.script().scratch_pane.act(action) {
            return Transition::Stay;
        }
        match action {
            Action::Enter | Action::HandIn => {
                let is_finishing = action == Action::HandIn || self.is_at_end();
                self.go_to(self.current + usize::from(!is_finishing), session);
                if is_finishing && session.notice.is_none() {
                    self.sitting = Sitting::Confirming;
                }
            }
            Action::Down(1) if self.sitting == Sitting::Marked && self.is_at_end() => {
                return self.end_review(session);
            }
            Action::Watch => {
                return ExampleScreen::of_question(self.script().id, self.place().1, session);
            }
            Action::Another => {
                if let Some(unit) = Unit::of_topic(self.script().id.topic) {
                    return course::start(unit, session);
                }
            }
            Action::Down(by) => self.go_to(self.current.saturating_add_signed(by), session),
            Action::Click(Target::Tab(question)) => {
                self.go_to(self.places.partition_point(|place| place.0 < question), session);
            }
            Action::Try => return TraceScreen::of_question(&self.script().question, session),
            Action::Yes => self.hand_in(session),
            Action::No => self.sitting = Sitting::Writing,
            _ => {}
        }
        Transition::Stay
    }

    fn field(&mut self) -> Option<&mut Field> {
        let (is_writing, part) = (self.sitting == Sitting::Writing, self.place().1);
        let Script { fields, scratch_pane, .. } = self.script();
        is_writing.then(|| scratch_pane.field(&mut fields[part]))
    }

    fn edited(&mut self, _: &mut Session) {
        self.script().scratch_pane.edited();
    }

    fn next_wake(&self, session: &Session) -> Option<Duration> {
        let next_second = Duration::from_secs(self.seconds_left(session).saturating_sub(1));
        (self.sitting != Sitting::Marked).then(|| self.deadline.saturating_sub(next_second))
    }

    fn tick(&mut self, session: &mut Session) {
        if self.sitting != Sitting::Marked && session.now >= self.deadline {
            self.hand_in(session);
            session.tell("Time is up, so the paper has been handed in.");
        } else if session.now >= self.saved_at.saturating_add(BETWEEN_SAVES) {
            self.save(session);
        }
    }

    fn leave(&mut self, session: &mut Session) {
        self.save(session);
    }
}
