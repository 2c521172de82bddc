//! A timed paper with no hints, then its review.

use std::time::Duration;

use super::{Behaviour, Transition, quiz};
use crate::app::keys::{Action, Scope};
use crate::app::{Field, Session, Target};
use crate::practice::progress::{Activity, Change, Unfinished};
use crate::practice::question::{Paper, Question, QuestionId};
use crate::practice::{Fault, Level, Marking};

pub(crate) enum Sitting {
    Writing,
    /// Asked whether to hand in.
    Confirming,
    Marked(Vec<Marking>),
}

pub(crate) struct Exam {
    id: u64,
    pub(crate) paper: Paper,
    pub(crate) questions: Vec<(QuestionId, Question)>,
    pub(crate) answers: Vec<Field>,
    pub(crate) current: usize,
    pub(crate) sitting: Sitting,
    deadline: Duration,
}

impl Exam {
    pub(crate) fn new(paper: Paper, session: &mut Session) -> Self {
        let minutes = match paper.level {
            Level::Easy => 20,
            Level::Medium => 30,
            Level::Hard => 40,
        };
        Self::resumed(session.dice.seed(), paper, Vec::new(), 60 * minutes, session)
    }

    pub(super) fn resumed(
        id: u64,
        paper: Paper,
        answers: Vec<String>,
        seconds: u64,
        session: &Session,
    ) -> Self {
        let questions: Vec<_> =
            paper.ids().take(paper.exam_length()).map(|id| (id, id.question())).collect();
        let answers: Vec<_> = (0..questions.len())
            .map(|index| Field::holding(answers.get(index).map_or("", String::as_str)))
            .collect();
        let current = answers.iter().position(Field::is_empty).unwrap_or(0);
        Self {
            id,
            paper,
            questions,
            answers,
            current,
            sitting: Sitting::Writing,
            deadline: session.now.saturating_add(Duration::from_secs(seconds)),
        }
    }

    pub(crate) fn seconds_left(&self, session: &Session) -> u64 {
        self.deadline.saturating_sub(session.now).as_millis().div_ceil(1000) as u64
    }

    pub(crate) fn blanks(&self) -> usize {
        self.answers.iter().filter(|answer| answer.is_empty()).count()
    }

    fn is_marked(&self) -> bool {
        matches!(self.sitting, Sitting::Marked(_))
    }

    fn save(&self, session: &mut Session) {
        if !self.is_marked() && self.blanks() < self.answers.len() {
            let answers = self.answers.iter().map(|answer| answer.value().into()).collect();
            let work = Activity::Exam {
                paper: (&self.paper).into(),
                answers,
                seconds_left: self.seconds_left(session),
            };
            session.record(Change::Paused(Unfinished { id: self.id, work }));
        }
    }

    fn hand_in(&mut self, session: &mut Session) {
        let mark = |((id, question), answer): (&(QuestionId, Question), &Field)| {
            let marking = if answer.is_empty() {
                Err(Fault::unanswered())
            } else {
                question.mark(&[], answer.value())
            };
            quiz::record(*id, &marking, session);
            marking
        };
        (self.sitting, self.current) =
            (Sitting::Marked(self.questions.iter().zip(&self.answers).map(mark).collect()), 0);
        session.record(Change::Finished(self.id));
    }

    /// An answer that cannot be read is pointed out before going on, so that it costs no mark.
    fn go_to(&mut self, question: usize, session: &mut Session) {
        let answer = &self.answers[self.current];
        if !self.is_marked()
            && !answer.is_empty()
            && let Err(Fault::Unreadable(why)) =
                self.questions[self.current].1.mark(&[], answer.value())
        {
            session.tell(&format!("That cannot be read, so change it or clear it first. {why}"));
        } else {
            self.current = question.min(self.questions.len() - 1);
        }
        self.save(session);
    }
}

impl Behaviour for Exam {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        match self.sitting {
            Sitting::Writing => vec![Scope::Exam, Scope::Leave, Scope::Typing],
            Sitting::Confirming => vec![Scope::Confirm],
            Sitting::Marked(_) => vec![Scope::Review, Scope::Leave, Scope::General],
        }
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        match action {
            Action::Enter | Action::HandIn => {
                let is_finishing =
                    action == Action::HandIn || self.current + 1 == self.questions.len();
                self.go_to(self.current + usize::from(!is_finishing), session);
                if is_finishing && session.notice.is_none() {
                    self.sitting = Sitting::Confirming;
                }
            }
            Action::Down(by) => self.go_to(self.current.saturating_add_signed(by), session),
            Action::Click(Target::Tab(question)) => self.go_to(question, session),
            Action::Yes => self.hand_in(session),
            Action::No => self.sitting = Sitting::Writing,
            _ => {}
        }
        Transition::Stay
    }

    fn field(&mut self) -> Option<&mut Field> {
        matches!(self.sitting, Sitting::Writing).then(|| &mut self.answers[self.current])
    }

    fn next_wake(&self, session: &Session) -> Option<Duration> {
        (!self.is_marked()).then(|| {
            self.deadline
                .saturating_sub(Duration::from_secs(self.seconds_left(session).saturating_sub(1)))
        })
    }

    fn tick(&mut self, session: &mut Session) {
        if !self.is_marked() && session.now >= self.deadline {
            self.hand_in(session);
            session.tell("Time is up, so the paper has been handed in.");
        }
    }

    fn leave(&mut self, session: &mut Session) {
        self.save(session);
    }
}
