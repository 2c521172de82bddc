//! Questions one at a time, each marked at once and followed by its working.

use super::{Behaviour, Transition};
use crate::app::keys::{Action, Scope};
use crate::app::{Field, Session};
use crate::practice::progress::Change;
use crate::practice::question::{Paper, Question, QuestionId};
use crate::practice::{Fault, Marking};

/// Where the questions come from.
pub(crate) enum Supply {
    /// With the seed to show.
    Paper(u64, Box<dyn Iterator<Item = QuestionId>>),
    Mix,
    Missed(std::vec::IntoIter<QuestionId>),
}

impl Supply {
    pub(crate) fn paper(paper: Paper) -> Self {
        Self::Paper(paper.seed, paper.ids())
    }

    fn next(&mut self, session: &mut Session) -> Option<Asked> {
        let (id, seed) = match self {
            Self::Paper(seed, ids) => (ids.next()?, Some(*seed)),
            Self::Missed(ids) => (ids.next()?, None),
            // The first question of a paper on one topic, so that its seed can be shared too.
            Self::Mix => {
                let topics = vec![session.progress.next_topic(&mut session.dice)];
                let paper = Paper { level: session.settings.level, topics, ..Paper::default() }
                    .with_telling_seed(1, &mut session.dice);
                (paper.ids().next()?, Some(paper.seed))
            }
        };
        Some(Asked { id, seed, question: id.question(), field: Field::default(), marking: None })
    }
}

pub(crate) struct Asked {
    pub(crate) id: QuestionId,
    pub(crate) seed: Option<u64>,
    pub(crate) question: Question,
    pub(crate) field: Field,
    pub(crate) marking: Option<Marking>,
}

pub(crate) struct Quiz {
    supply: Supply,
    pub(crate) asked: Asked,
    /// How many were right, and how many were answered.
    pub(crate) score: (usize, usize),
}

impl Quiz {
    pub(crate) fn open(mut supply: Supply, session: &mut Session) -> Transition {
        supply
            .next(session)
            .map_or(Transition::Stay, |asked| Transition::to(Self { supply, asked, score: (0, 0) }))
    }

    fn settle(&mut self, marking: Marking, session: &mut Session) {
        record(self.asked.id, &marking, session);
        self.score = (self.score.0 + usize::from(marking.is_ok()), self.score.1 + 1);
        self.asked.marking = Some(marking);
    }
}

pub(super) fn record(id: QuestionId, marking: &Marking, session: &mut Session) {
    session.record(Change::Answered(id, marking.is_ok()));
    if let Some(mistake) = marking.as_ref().err().and_then(Fault::mistake) {
        session.record(Change::Made(mistake));
    }
}

impl Behaviour for Quiz {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        match self.asked.marking {
            None => vec![Scope::Question, Scope::Leave, Scope::Typing],
            Some(_) => vec![Scope::Answered, Scope::Reading, Scope::Leave, Scope::General],
        }
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        match (action, &self.asked.marking) {
            (Action::Enter, None) => {
                match self.asked.question.mark(&[], self.asked.field.value()) {
                    Err(Fault::Unreadable(why)) => return session.tell(&why),
                    marking => self.settle(marking, session),
                }
            }
            (Action::Skip, None) => self.settle(Err(Fault::unanswered()), session),
            (Action::Enter, Some(_)) => match self.supply.next(session) {
                Some(asked) => self.asked = asked,
                None => {
                    session.tell(&format!(
                        "That was the last of them: {} of {} right this time.",
                        self.score.0, self.score.1
                    ));
                    return Transition::Back;
                }
            },
            _ => {}
        }
        Transition::Stay
    }

    fn field(&mut self) -> Option<&mut Field> {
        self.asked.marking.is_none().then_some(&mut self.asked.field)
    }
}
