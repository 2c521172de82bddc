//! A hand trace: picking nodes, typing answers, and saving after each.

use super::{Behaviour, Transition, Walk, moved_round};
use crate::app::keys::{Action, Scope};
use crate::app::{Field, Session, Target};
use crate::huffman::NodeId;
use crate::input::{CodeList, Result};
use crate::practice::Fault;
use crate::practice::progress::{Activity, Change, Unfinished};
use crate::practice::trace::{Feedback, Move, Setup, Task, Trace};
use crate::solution::{Given, Recipe, Solution};
use crate::walkthrough::Phase;

pub(crate) struct TraceScreen {
    id: u64,
    pub(crate) trace: Trace,
    pub(crate) field: Field,
    /// The node that the arrows are on, once they have been used.
    pub(crate) pointer: Option<usize>,
    pub(crate) picked: Vec<NodeId>,
}

impl TraceScreen {
    pub(crate) fn open(setup: Setup, session: &mut Session) -> Transition {
        Self::resume(session.dice.seed(), setup, &[], session)
    }

    pub(crate) fn numbered(seed: u64, session: &mut Session) -> Transition {
        let settings = &session.settings;
        let mut setup = Setup::generated(
            seed,
            settings.level,
            settings.recipe.convention,
            settings.recipe.arity,
        );
        setup.strict = settings.strict;
        Self::open(setup, session)
    }

    pub(crate) fn fresh(session: &mut Session) -> Transition {
        Self::numbered(session.dice.short_seed(), session)
    }

    pub(super) fn resume(
        id: u64,
        setup: Setup,
        moves: &[Move],
        session: &mut Session,
    ) -> Transition {
        match Trace::resumed(setup, moves, session.settings.reading.charset) {
            Ok(trace) => Transition::to(Self {
                id,
                trace,
                field: Field::default(),
                pointer: None,
                picked: Vec::new(),
            }),
            Err(error) => session.complain(&error),
        }
    }

    fn is_picking(&self) -> bool {
        matches!(self.trace.task, Task::Pick) && self.field.is_empty()
    }

    pub(crate) fn pointed_at(&self) -> Option<NodeId> {
        self.trace.board.live.get(self.pointer?).copied()
    }

    fn toggle(&mut self, node: NodeId) {
        match self.picked.iter().position(|&picked| picked == node) {
            Some(place) => drop(self.picked.remove(place)),
            None => self.picked.push(node),
        }
    }

    fn make(&mut self, made: Move, session: &mut Session) {
        let keeps_answer = made == Move::Hint;
        let outcome = self.trace.make(made);
        // What could not be read stays in the field, to be mended.
        if !keeps_answer
            && !matches!(self.trace.feedback, Some(Feedback::Marked(Err(Fault::Unreadable(_)))))
        {
            (self.field, self.pointer, self.picked) = Default::default();
        }
        let mistake = outcome.slip.and_then(|slip| slip.mistake);
        outcome
            .right
            .map(Change::TraceStep)
            .into_iter()
            .chain(mistake.map(Change::Made))
            .for_each(|change| session.record(change));
        let setup = self.trace.setup.clone();
        if self.trace.stage().is_some() {
            session.record(Change::Paused(Unfinished {
                id: self.id,
                work: Activity::Trace { setup, moves: self.trace.moves.clone() },
            }));
        } else {
            session.record(Change::Finished(self.id));
            session.record(Change::Traced(setup, self.trace.scores.iter().all(|&right| right)));
        }
    }

    fn replay(&self, session: &mut Session) -> Result<Transition> {
        let (Task::Done(tree), board) = (&self.trace.task, &self.trace.board) else {
            return Ok(Transition::Stay);
        };
        let given = Some(Given::Codes(CodeList::of(&board.source, tree.codes())));
        let recipe = Recipe {
            convention: self.trace.convention,
            arity: board.arity,
            given,
            ..Recipe::default()
        };
        let source = self.trace.setup.is_weighted().then(|| board.source.clone());
        let solution = Solution::new(source, &recipe, &session.settings.reading)?;
        let phase = if solution.run().is_some() { Phase::Merge } else { Phase::Codes };
        session.start(solution, recipe);
        if let Some(work) = &mut session.work {
            work.walkthrough.go_to_start(phase);
        }
        Ok(Transition::to(Walk::default()))
    }
}

impl Behaviour for TraceScreen {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        match self.trace.stage() {
            Some(_) => self
                .is_picking()
                .then_some(Scope::Picking)
                .into_iter()
                .chain([Scope::Trace, Scope::Leave, Scope::Typing])
                .collect(),
            None => vec![Scope::TraceDone, Scope::Leave, Scope::Reading, Scope::General],
        }
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        let board = &self.trace.board;
        match action {
            Action::Enter if self.trace.stage().is_none() => {
                return if let Transition::To(screen) = Self::fresh(session) {
                    Transition::Instead(screen)
                } else {
                    Transition::Stay
                };
            }
            Action::Replay => {
                return self.replay(session).unwrap_or_else(|error| session.complain(&error));
            }
            Action::Across(by) => {
                self.pointer = Some(moved_round(self.pointer, by, board.live.len()))
            }
            Action::Pick => {
                let node = board.live[*self.pointer.get_or_insert(0)];
                self.toggle(node);
            }
            Action::Click(Target::Node(node)) if self.is_picking() && node < board.forest.len() => {
                let top = std::iter::successors(Some(node), |&node| {
                    Some(board.forest.parent(node)?.node)
                })
                .last()
                .unwrap_or(node);
                self.pointer = None;
                self.toggle(top);
                if self.picked.len() == self.trace.board.arity {
                    self.make(Move::Pick(self.picked.clone()), session);
                }
            }
            Action::Enter if self.is_picking() && !self.picked.is_empty() => {
                let last = self.pointed_at().filter(|node| {
                    self.picked.len() + 1 == board.arity && !self.picked.contains(node)
                });
                self.make(Move::Pick(self.picked.iter().copied().chain(last).collect()), session);
            }
            Action::Enter if !self.field.is_empty() => {
                self.make(Move::Type(self.field.value().into()), session)
            }
            Action::Hint => self.make(Move::Hint, session),
            // The same key clears the line in every other field.
            Action::Undo if !self.field.is_empty() => self.field = Field::default(),
            Action::Undo => self.make(Move::Undo, session),
            Action::Skip => self.make(Move::Skip, session),
            _ => {}
        }
        Transition::Stay
    }

    fn field(&mut self) -> Option<&mut Field> {
        self.trace.stage().map(|_| &mut self.field)
    }

    fn edited(&mut self, _: &mut Session) {
        (self.pointer, self.picked) = Default::default();
    }
}
