//! The practice menu.

use super::quiz::Supply;
use super::{
    Behaviour, Exam, MENU, ProgressScreen, Quiz, Resume, Topics, TraceScreen, Transition,
    UnaidedScreen, choose,
};
use crate::huffman::Choice;
use crate::practice::progress::Change;
use crate::practice::questions::Paper;
use crate::tui::app::Session;
use crate::tui::app::keys::{Action, Scope};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Item {
    Trace,
    Unaided,
    Mix,
    Topic,
    Exam,
    Retry,
    RetryTrace,
    Resume,
    Progress,
    Course,
    Level,
    Strict,
}

impl Item {
    pub(crate) const ALL: [Self; 12] = [
        Self::Trace,
        Self::Unaided,
        Self::Mix,
        Self::Topic,
        Self::Exam,
        Self::Retry,
        Self::RetryTrace,
        Self::Resume,
        Self::Progress,
        Self::Course,
        Self::Level,
        Self::Strict,
    ];

    pub(crate) fn has_choices(self) -> bool {
        matches!(self, Self::Course | Self::Level | Self::Strict)
    }
}

pub(crate) struct PracticeMenu {
    pub(crate) selected: usize,
}

impl PracticeMenu {
    pub(crate) fn new(session: &mut Session) -> Self {
        session.read_progress();
        Self { selected: 0 }
    }
}

fn exam(session: &mut Session) -> Transition {
    let (level, course) = (session.settings.level, session.progress.syllabus().course());
    let paper = Paper { level, course, ..Paper::default() };
    let length = paper.exam_length();
    Transition::to(Exam::new(&paper.with_telling_seed(length, &mut session.random), session))
}

fn retry_questions(session: &mut Session) -> Transition {
    match session.progress.missed() {
        missed if missed.is_empty() => session.tell("No question is waiting to be retried."),
        missed => Quiz::open(Supply::Missed(missed.into_iter()), session),
    }
}

/// The fresh problem waits in the place of the missed one, until it is traced without a slip.
fn retry_trace(session: &mut Session) -> Transition {
    let Some(missed) = session.progress.missed_traces.first().cloned() else {
        return session.tell("No trace is waiting to be retried.");
    };
    let fresh = missed.afresh(&mut session.random);
    session.record(Change::Replaced(Box::new([missed, fresh.clone()])));
    TraceScreen::open(fresh, session)
}

impl Behaviour for PracticeMenu {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        let setting = Item::ALL[self.selected].has_choices().then_some(Scope::Setting);
        setting.into_iter().chain(MENU).collect()
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        let by = match (choose(&mut self.selected, Item::ALL.len(), action), action) {
            (_, Action::Across(by)) => by,
            (true, _) => 1,
            (false, _) => return Transition::Stay,
        };
        match Item::ALL[self.selected] {
            Item::Trace => return TraceScreen::fresh(session),
            Item::Unaided => return UnaidedScreen::fresh(session),
            Item::Mix => return Quiz::open(Supply::Topics(Vec::new()), session),
            Item::Topic => return Transition::to(Topics { selected: 0 }),
            Item::Exam => return exam(session),
            Item::Retry => return retry_questions(session),
            Item::RetryTrace => return retry_trace(session),
            Item::Resume if session.progress.half_done().is_empty() => {
                return session.tell("Nothing is half done.");
            }
            Item::Resume => return Transition::to(Resume::default()),
            Item::Progress => return Transition::to(ProgressScreen),
            Item::Course => session.record(Change::Chose(session.progress.syllabus().turned(by))),
            Item::Level => session.settings.level = session.settings.level.turned(by),
            Item::Strict => session.settings.strict ^= true,
        }
        Transition::Stay
    }
}
