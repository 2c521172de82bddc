//! The practice menu.

use super::quiz::Supply;
use super::{Behaviour, Exam, MENU, ProgressScreen, Quiz, Topics, TraceScreen, Transition, choose};
use crate::app::Session;
use crate::app::keys::{Action, Scope};
use crate::huffman::Choice;
use crate::practice::progress::{Activity, Change, Unfinished};
use crate::practice::question::{Paper, Topic};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Item {
    Trace,
    Mix,
    Topic,
    Exam,
    Retry,
    Resume,
    Progress,
    Level,
    Strict,
    Variants,
}

impl Item {
    pub(crate) const ALL: [Self; 10] = [
        Self::Trace,
        Self::Mix,
        Self::Topic,
        Self::Exam,
        Self::Retry,
        Self::Resume,
        Self::Progress,
        Self::Level,
        Self::Strict,
        Self::Variants,
    ];

    pub(crate) fn has_choices(self) -> bool {
        matches!(self, Self::Resume | Self::Level | Self::Strict | Self::Variants)
    }
}

pub(crate) struct PracticeMenu {
    pub(crate) selected: usize,
    /// Which half-done work is on offer, counting back from the latest.
    older: isize,
}

impl PracticeMenu {
    pub(crate) fn new(session: &mut Session) -> Self {
        session.read_progress();
        Self { selected: 0, older: 0 }
    }

    /// The half-done work on offer, and its number among all of it.
    pub(crate) fn to_resume<'a>(&self, session: &'a Session) -> Option<(usize, &'a Unfinished)> {
        let all = &session.progress.unfinished;
        all.iter()
            .rev()
            .enumerate()
            .nth(self.older.checked_rem_euclid(all.len() as isize)? as usize)
    }
}

pub(super) fn resume(Unfinished { id, work }: Unfinished, session: &mut Session) -> Transition {
    match work {
        Activity::Trace { setup, moves } => TraceScreen::resume(id, setup, &moves, session),
        Activity::Exam { paper, answers, seconds_left } => {
            Transition::to(Exam::resumed(id, (&paper).into(), answers, seconds_left, session))
        }
    }
}

pub(super) fn fresh_paper(topics: Vec<Topic>, session: &mut Session) -> Paper {
    Paper { level: session.settings.level, topics, ..Paper::default() }
        .with_telling_seed(Paper::USUAL_LENGTH, &mut session.dice)
}

impl Behaviour for PracticeMenu {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        Item::ALL[self.selected]
            .has_choices()
            .then_some(Scope::Setting)
            .into_iter()
            .chain(MENU)
            .collect()
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        let by = match (choose(&mut self.selected, Item::ALL.len(), action), action) {
            (_, Action::Across(by)) => by,
            (true, _) => 1,
            (false, _) => return Transition::Stay,
        };
        match Item::ALL[self.selected] {
            Item::Trace => return TraceScreen::fresh(session),
            Item::Mix => return Quiz::open(Supply::Mix, session),
            Item::Topic => return Transition::to(Topics { selected: 0 }),
            Item::Exam => {
                return Transition::to(Exam::new(fresh_paper(Vec::new(), session), session));
            }
            Item::Retry => {
                return match (
                    session.progress.missed(),
                    session.progress.missed_traces.first().cloned(),
                ) {
                    (missed, _) if !missed.is_empty() => {
                        Quiz::open(Supply::Missed(missed.into_iter()), session)
                    }
                    (_, Some(setup)) => TraceScreen::open(setup, session),
                    (_, None) => session.tell("Nothing is waiting to be retried."),
                };
            }
            Item::Resume if matches!(action, Action::Across(_)) => self.older += by,
            Item::Resume => {
                return match self.to_resume(session) {
                    Some((_, unfinished)) => resume(unfinished.clone(), session),
                    None => session.tell("Nothing is half done."),
                };
            }
            Item::Progress => return Transition::to(ProgressScreen),
            Item::Level => session.settings.level = session.settings.level.turned(by),
            Item::Strict => session.settings.strict ^= true,
            Item::Variants => session.record(Change::Variants(!session.progress.variants)),
        }
        Transition::Stay
    }
}
