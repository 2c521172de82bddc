//! Questions one at a time. Each part has hints and a second try, and is followed by its working.

use super::scratch::ScratchPane;
use super::{Behaviour, ExampleScreen, TraceScreen, Transition};
use crate::practice::progress::{Change, Missed};
use crate::practice::questions::{Paper, Part, Question, QuestionId, Topic};
use crate::practice::{Fault, Marking};
use crate::tui::app::{Action, Field, Scope, Session};
use crate::views::course::{Standing, Unit};
use crate::views::scene::Span;

/// After this many questions on one topic, a student who has not learnt it gets a change.
const LONGEST_ROUND: usize = 6;

/// Where the questions come from.
pub(crate) enum Supply {
    /// With the seed to show.
    Paper(u64, Box<dyn Iterator<Item = QuestionId>>),
    /// Each topic in turn, with seeds of the tutor's choosing.
    Topics(Vec<Topic>),
    /// One topic of the course. Its missed questions come first, with new numbers.
    UntilLearnt(&'static Unit, Topic),
}

/// With the seed that gives it, which can be shared.
fn new_question(topic: Topic, session: &mut Session) -> (QuestionId, Option<u64>) {
    let (id, seed) = QuestionId::picked(topic, session.settings.level, &mut session.random);
    (id, Some(seed))
}

impl Supply {
    pub(crate) fn paper(paper: Paper) -> Self {
        Self::Paper(paper.seed, paper.ids())
    }

    fn next(&mut self, session: &mut Session) -> Option<Asked> {
        let mut replaces = None;
        let (id, seed) = match self {
            Self::Paper(seed, ids) => (ids.next()?, Some(*seed)),
            Self::Topics(topics) => {
                let topic = *topics.first()?;
                topics.rotate_left(1);
                new_question(topic, session)
            }
            Self::UntilLearnt(_, topic) => {
                replaces = session.progress.missed(*topic).first().copied();
                match replaces {
                    Some(missed) => (missed.id.afresh(missed.mistake, &mut session.random), None),
                    None => new_question(*topic, session),
                }
            }
        };
        let question = id.question();
        Some(Asked {
            id,
            seed,
            replaces,
            scratch_pane: ScratchPane::beside(&question),
            question,
            answers: Vec::new(),
            attempt: Some(Attempt::default()),
        })
    }
}

/// A part that has been marked.
pub(crate) struct Answer {
    /// Empty if the student gave up.
    pub(crate) typed: String,
    pub(crate) marking: Marking,
    /// Only a first try earns any.
    pub(crate) marks: usize,
}

/// A part that is being answered.
#[derive(Default)]
pub(crate) struct Attempt {
    pub(crate) field: Field,
    /// What was typed, and what is wrong with it.
    pub(crate) first_try: Option<(String, Fault)>,
    /// Which hint is on the screen.
    pub(crate) hint: Option<usize>,
}

pub(crate) struct Asked {
    pub(crate) id: QuestionId,
    pub(crate) seed: Option<u64>,
    /// The missed question that this one is asked in place of.
    replaces: Option<Missed>,
    pub(crate) question: Question,
    pub(crate) scratch_pane: ScratchPane,
    pub(crate) answers: Vec<Answer>,
    /// `None` while the working of the last answer is shown.
    pub(crate) attempt: Option<Attempt>,
}

impl Asked {
    /// The index of the part on the screen.
    pub(crate) fn current(&self) -> usize {
        self.answers.len() - usize::from(self.attempt.is_none())
    }

    fn part(&self) -> &Part {
        &self.question.parts[self.current()]
    }

    pub(crate) fn is_over(&self) -> bool {
        self.answers.len() == self.question.parts.len()
    }

    fn is_flawless(&self) -> bool {
        let has_tried = self.attempt.as_ref().is_some_and(|attempt| attempt.first_try.is_some());
        !has_tried && self.answers.iter().all(|answer| answer.marks > 0)
    }
}

pub(crate) struct Quiz {
    pub(crate) supply: Supply,
    pub(crate) asked: Asked,
    pub(crate) answered: usize,
    /// How many of those were right at the first try.
    pub(crate) right: usize,
}

impl Quiz {
    pub(crate) fn open(mut supply: Supply, session: &mut Session) -> Transition {
        match supply.next(session) {
            Some(asked) => Transition::to(Self { supply, asked, answered: 0, right: 0 }),
            None => Transition::Stay,
        }
    }

    fn answer(&mut self, session: &mut Session) -> Transition {
        let asked = &self.asked;
        let Some(attempt) = &asked.attempt else { return self.go_on(session) };
        let typed = attempt.field.value().trim().to_owned();
        let earlier: Vec<_> = asked.answers.iter().map(|answer| answer.typed.as_str()).collect();
        match (asked.question.mark(&earlier, &typed), &attempt.first_try) {
            _ if typed.is_empty() => {}
            (Err(Fault::Unreadable(why)), _) => return session.tell(&why),
            (_, Some((first, _))) if *first == typed => {
                return session.tell("That is the same answer. Change it, or give up.");
            }
            (Err(fault), None) if !asked.part().is_either_or() => {
                self.record_mistake(&fault, session);
                let first_try = Some((typed, fault));
                self.asked.attempt = Some(Attempt { first_try, ..Attempt::default() });
            }
            (marking, _) => self.settle(typed, marking, session),
        }
        Transition::Stay
    }

    fn give_up(&mut self, session: &mut Session) {
        let first_try = self.asked.attempt.as_ref().and_then(|attempt| attempt.first_try.clone());
        let (typed, fault) = first_try.unwrap_or((String::new(), Fault::unanswered()));
        self.settle(typed, Err(fault), session);
    }

    fn settle(&mut self, typed: String, marking: Marking, session: &mut Session) {
        let is_first_try = self.asked.attempt.as_ref().is_some_and(|it| it.first_try.is_none());
        if let (Err(fault), true) = (&marking, is_first_try) {
            self.record_mistake(fault, session);
        }
        let marks = if is_first_try && marking.is_ok() { self.asked.part().marks } else { 0 };
        self.asked.answers.push(Answer { typed, marking, marks });
        self.asked.attempt = None;
        if self.asked.is_over() && self.asked.is_flawless() {
            self.record(None, session);
        }
    }

    /// A question is recorded at its first mistake, so that leaving it then does not lose that.
    fn record_mistake(&mut self, fault: &Fault, session: &mut Session) {
        if self.asked.is_flawless() {
            self.record(Some(fault), session);
        }
        if let Some(mistake) = fault.mistake() {
            session.record(Change::Made(mistake));
        }
    }

    fn record(&mut self, fault: Option<&Fault>, session: &mut Session) {
        let Asked { id, replaces, .. } = self.asked;
        self.answered += 1;
        self.right += usize::from(fault.is_none());
        if let Some(missed) = replaces {
            session.record(Change::Retried(missed.id));
        }
        session.record(match fault {
            None => Change::Right(id),
            Some(fault) => {
                let mistake = fault.mistake().or(replaces.and_then(|missed| missed.mistake));
                Change::Missed(Missed { id, mistake })
            }
        });
    }

    fn go_on(&mut self, session: &mut Session) -> Transition {
        if !self.asked.is_over() {
            self.asked.attempt = Some(Attempt::default());
        } else if let Some(verdict) = self.end_of_round(session) {
            session.notice = Some(verdict);
            return Transition::Back;
        } else if let Some(asked) = self.supply.next(session) {
            self.asked = asked;
        }
        Transition::Stay
    }

    /// What to tell the student, if it is time to go back to the course.
    fn end_of_round(&self, session: &Session) -> Option<Span> {
        let Supply::UntilLearnt(unit, _) = self.supply else { return None };
        if unit.standing(&session.progress) == Standing::Learnt {
            Some(Span::verdict(true, &format!("Learnt: {}", unit.title)))
        } else if self.answered >= LONGEST_ROUND {
            Some(Span::accent("That is enough of this topic for now. It will come back."))
        } else {
            None
        }
    }
}

impl Behaviour for Quiz {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        let asked = &self.asked;
        let mut scopes = Vec::new();
        match &asked.attempt {
            Some(_) if asked.scratch_pane.is_open => return asked.scratch_pane.scopes(),
            Some(attempt) => {
                scopes.extend([Scope::Question, Scope::Scratchable]);
                scopes.extend(attempt.first_try.as_ref().map(|_| Scope::SecondTry));
                scopes.extend([Scope::Leave, Scope::Typing]);
            }
            None => {
                scopes.extend([Scope::Answered, Scope::Solution]);
                scopes.extend(asked.question.problem.as_ref().map(|_| Scope::Weighted));
                scopes.extend([Scope::Example, Scope::Reading, Scope::Leave, Scope::General]);
            }
        }
        scopes
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        if self.asked.attempt.is_some() && self.asked.scratch_pane.act(action) {
            return Transition::Stay;
        }
        let hints = self.asked.part().hints.len();
        match (action, &mut self.asked.attempt) {
            (Action::Enter, _) => return self.answer(session),
            (Action::Try, _) => return TraceScreen::of_question(&self.asked.question, session),
            (Action::Watch, _) => {
                return ExampleScreen::of_question(self.asked.id, self.asked.current(), session);
            }
            (Action::Example, _) => {
                if let Some(unit) = Unit::of_topic(self.asked.id.topic) {
                    return ExampleScreen::of_unit(unit, Transition::Stay, session);
                }
            }
            (Action::Skip, Some(_)) => self.give_up(session),
            // After the last hint comes what was on the screen before the first.
            (Action::Hint, Some(attempt)) => {
                attempt.hint = Some(attempt.hint.map_or(0, |at| at + 1)).filter(|&at| at < hints);
            }
            (Action::Recall, Some(Attempt { field, first_try: Some((typed, _)), .. })) => {
                *field = Field::holding(typed);
            }
            _ => {}
        }
        Transition::Stay
    }

    fn field(&mut self) -> Option<&mut Field> {
        let Asked { attempt, scratch_pane, .. } = &mut self.asked;
        Some(scratch_pane.field(&mut attempt.as_mut()?.field))
    }

    fn edited(&mut self, _: &mut Session) {
        self.asked.scratch_pane.edited();
    }
}
