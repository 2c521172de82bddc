//! A hand trace: selecting nodes, typing answers, and saving after each.

use super::node_selection::NodeSelection;
use super::{Behaviour, Transition, UnaidedScreen, Walk};
use crate::input::{CodeList, Result};
use crate::practice::Fault;
use crate::practice::progress::{Activity, Change, Unfinished};
use crate::practice::questions::{Problem, Question};
use crate::practice::trace::{Feedback, LogEntry, Move, Setup, Stage, Task, Trace};
use crate::solution::{Given, Recipe, Solution};
use crate::tui::app::{Action, Field, Opened, Scope, Session, Target};
use crate::views::walkthrough::Phase;

const CLEAN_TRACES_BEFORE_UNAIDED: u64 = 2;

pub(crate) struct TraceScreen {
    id: u64,
    pub(crate) trace: Trace,
    pub(crate) field: Field,
    pub(crate) selection: NodeSelection,
}

impl TraceScreen {
    pub(crate) fn open(setup: Setup, session: &mut Session) -> Transition {
        Self::resume(session.random.seed(), setup, &[], session)
    }

    pub(crate) fn fresh(session: &mut Session) -> Transition {
        Self::open(session.problem(None), session)
    }

    /// On the weights of a question, which come counted.
    pub(super) fn of_question(question: &Question, session: &mut Session) -> Transition {
        let Some(Problem { source, arity }) = &question.problem else { return Transition::Stay };
        match Setup::of(source, session.settings.recipe.convention, *arity) {
            Ok(mut setup) => {
                setup.title = source.entries();
                Self::open(setup.starting_at(Stage::Merge, None), session)
            }
            Err(error) => session.complain(&error),
        }
    }

    pub(super) fn resume(
        id: u64,
        setup: Setup,
        log: &[LogEntry],
        session: &mut Session,
    ) -> Transition {
        let trace = Trace::resumed(setup, log, session.settings.reading.charset);
        let (field, selection) = Default::default();
        Transition::try_to(trace.map(|trace| Self { id, trace, field, selection }), session)
    }

    fn is_picking(&self) -> bool {
        matches!(self.trace.task, Task::Pick) && self.field.is_empty()
    }

    pub(crate) fn offers_unaided(&self, session: &Session) -> bool {
        let has_enough = session.progress.clean_traces >= CLEAN_TRACES_BEFORE_UNAIDED;
        self.trace.stage().is_none() && self.trace.is_clean() && has_enough
    }

    fn make(&mut self, made: Move, session: &mut Session) {
        let keeps_answer = made == Move::Hint;
        let outcome = self.trace.make(made);
        // What could not be read stays in the field, to be corrected.
        if !keeps_answer
            && !matches!(self.trace.feedback, Some(Feedback::Marked(Err(Fault::Unreadable(_)))))
        {
            (self.field, self.selection) = Default::default();
        }
        for right in outcome.scores {
            session.record(Change::TraceStep(right));
        }
        if let Some(mistake) = outcome.diagnosis.and_then(|diagnosis| diagnosis.mistake) {
            session.record(Change::Made(mistake));
        }
        let setup = self.trace.setup.clone();
        if self.trace.stage().is_some() {
            let work = Activity::Trace { setup, log: self.trace.log.clone() };
            session.pause(Unfinished { id: self.id, work });
        } else {
            session.record(Change::Finished(self.id));
            session.record(Change::Traced(setup, self.trace.is_clean()));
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
        session.start(Opened::new(solution, recipe)).go_to_start(phase);
        Ok(Transition::to(Walk::default()))
    }
}

impl Behaviour for TraceScreen {
    fn scopes(&self, session: &Session) -> Vec<Scope> {
        match self.trace.stage() {
            Some(_) if self.is_picking() => {
                vec![Scope::NodeSelection, Scope::Trace, Scope::Leave, Scope::Typing]
            }
            Some(_) => vec![Scope::Trace, Scope::Leave, Scope::Typing],
            None if self.offers_unaided(session) => {
                vec![Scope::TraceDone, Scope::Ready, Scope::Leave, Scope::Reading, Scope::General]
            }
            None => vec![Scope::TraceDone, Scope::Leave, Scope::Reading, Scope::General],
        }
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        let board = &self.trace.board;
        match action {
            Action::Enter if self.trace.stage().is_none() => return Transition::Onward,
            Action::Another => return Self::fresh(session).instead(),
            Action::Unaided => return UnaidedScreen::fresh(session).instead(),
            Action::Replay => {
                return self.replay(session).unwrap_or_else(|error| session.complain(&error));
            }
            Action::Across(_) | Action::Pick => self.selection.act(action, board),
            Action::Click(Target::Node(_)) if self.is_picking() => {
                self.selection.act(action, board);
                if self.selection.is_full(board) {
                    self.make(Move::Pick(self.selection.picked.clone()), session);
                }
            }
            Action::Enter if self.is_picking() && !self.selection.picked.is_empty() => {
                self.make(Move::Pick(self.selection.entered(board, board.arity)), session);
            }
            Action::Enter if !self.field.is_empty() => {
                self.make(Move::Type(self.field.value().into()), session)
            }
            Action::Hint => self.make(Move::Hint, session),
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
        self.selection = NodeSelection::default();
    }
}
