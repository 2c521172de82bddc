//! A hand trace: the student does each step, and each is marked as it is done.
//!
//! A trace is its [`Setup`] and the [`Move`]s made in it, which is all that is saved to resume it.

mod marking;
mod setup;
mod wording;

use serde::{Deserialize, Serialize};

pub(crate) use self::setup::Setup;
use super::marker::Board;
use super::marker::figures::percent_saved;
use super::{Dice, Fault, Marking, Slip};
use crate::huffman::{Convention, NodeId, Run, SymbolId, Tree, build};
use crate::input::{Error, Result};
use crate::text::Charset;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Stage {
    Count,
    Merge,
    Codes,
    Encode,
    Decode,
    Total,
}

/// The one thing that is being asked.
#[derive(Clone, Debug)]
pub(crate) enum Task {
    Distinct,
    Count(SymbolId),
    Dummies,
    Pick,
    /// The weight of the node that joins these.
    Weigh(Vec<NodeId>),
    /// From here on there is a finished tree to mark against.
    Read(Box<Tree>, OnTree),
    Done(Box<Tree>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum OnTree {
    Code(SymbolId),
    Encode,
    Decode,
    Total,
    Saving,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Move {
    Type(String),
    Pick(Vec<NodeId>),
    Hint,
    Skip,
    Undo,
}

/// What the tutor says back.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Feedback {
    Marked(Marking),
    Remark(String),
}

/// What a move adds to the student's record.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Outcome {
    /// Set once for each step, by the first try at it.
    pub(crate) right: Option<bool>,
    pub(crate) slip: Option<Slip>,
}

const HINTS: usize = 3;

#[derive(Clone, Debug)]
pub(crate) struct Trace {
    pub(crate) setup: Setup,
    pub(crate) board: Board,
    pub(crate) task: Task,
    pub(crate) feedback: Option<Feedback>,
    pub(crate) moves: Vec<Move>,
    pub(crate) slips: Vec<Slip>,
    /// Whether each step that was tried was right at the first go.
    pub(crate) scores: Vec<bool>,
    pub(crate) convention: Convention,
    /// The run of the chosen convention, which `strict` holds the student to.
    pub(crate) model: Run,
    /// The tree, if it is not the student's to build.
    pub(crate) given: Option<Tree>,
    /// One to encode and one to decode.
    messages: [Vec<SymbolId>; 2],
    hints: usize,
    /// The states before this one, and how many steps have been scored, which undo does not lower.
    history: Vec<(Board, Task)>,
    scored: usize,
}

impl Trace {
    fn new(setup: Setup, charset: Charset) -> Result<Self> {
        let (source, convention) = (setup.source(charset)?, setup.convention());
        let mut board = Board::new(source.clone(), setup.arity);
        for picks in &setup.merged {
            if picks.iter().any(|&node| node >= board.forest.len()) || board.mark(picks).is_err() {
                return Err(Error::new("the saved merges do not fit this problem"));
            }
            board.join(picks, convention.left_bit);
        }
        let mut dice = Dice::new(source.alphabet.total() as u64, &setup.title);
        let mut message = || {
            dice.shuffled((0..source.len()).chain(0..source.len())).into_iter().take(4).collect()
        };
        let mut trace = Self {
            messages: [message(), message()],
            model: build(&source.alphabet, convention, setup.arity),
            given: setup.given_tree(&source)?,
            setup,
            board,
            task: Task::Pick,
            feedback: None,
            moves: Vec::new(),
            slips: Vec::new(),
            scores: Vec::new(),
            convention,
            hints: 0,
            history: Vec::new(),
            scored: 0,
        };
        trace.task = trace.first_task(trace.setup.start);
        Ok(trace)
    }

    pub(crate) fn resumed(setup: Setup, moves: &[Move], charset: Charset) -> Result<Self> {
        let mut trace = Self::new(setup, charset)?;
        for made in moves {
            trace.make(made.clone());
        }
        trace.feedback = None;
        Ok(trace)
    }

    pub(crate) fn stages(&self) -> impl Iterator<Item = Stage> {
        [Stage::Count, Stage::Merge, Stage::Codes, Stage::Encode, Stage::Decode, Stage::Total]
            .into_iter()
            .filter(|&stage| stage >= self.setup.start && self.setup.has(stage))
    }

    /// The roots as they lay on the page after so many merges.
    pub(crate) fn roots_after(&self, merges: usize) -> Vec<NodeId> {
        let mut boards = self.history.iter().map(|(board, _)| board).chain([&self.board]);
        boards
            .find(|board| board.merges_done() == merges)
            .map_or(Vec::new(), |board| board.live.clone())
    }

    /// `None` once it is done.
    pub(crate) fn stage(&self) -> Option<Stage> {
        Some(match &self.task {
            Task::Distinct | Task::Count(_) => Stage::Count,
            Task::Dummies | Task::Pick | Task::Weigh(_) => Stage::Merge,
            Task::Read(_, OnTree::Code(_)) => Stage::Codes,
            Task::Read(_, OnTree::Encode) => Stage::Encode,
            Task::Read(_, OnTree::Decode) => Stage::Decode,
            Task::Read(_, OnTree::Total | OnTree::Saving) => Stage::Total,
            Task::Done(_) => return None,
        })
    }

    fn first_task(&self, stage: Stage) -> Task {
        let board = &self.board;
        let has_merges_left = self.given.is_none() && board.live.len() > 1;
        let reading = match stage {
            Stage::Count if self.setup.has(Stage::Count) => return Task::Distinct,
            _ if has_merges_left && board.arity > 2 && board.merges_done() == 0 => {
                return Task::Dummies;
            }
            _ if has_merges_left => return Task::Pick,
            Stage::Count | Stage::Merge | Stage::Codes => OnTree::Code(0),
            Stage::Encode => OnTree::Encode,
            Stage::Decode => OnTree::Decode,
            Stage::Total => OnTree::Total,
        };
        let built = || board.forest.clone().into_tree(board.arity);
        Task::Read(Box::new(self.given.clone().unwrap_or_else(built)), reading)
    }

    fn next_task(&mut self, picks: Option<Vec<NodeId>>) -> Task {
        let symbols = self.board.source.len();
        match (self.task.clone(), picks) {
            (Task::Distinct, _) => Task::Count(0),
            (Task::Count(symbol), _) if symbol + 1 < symbols => Task::Count(symbol + 1),
            (Task::Count(_), _) => self.first_task(Stage::Merge),
            (Task::Pick, Some(picks)) => Task::Weigh(picks),
            (Task::Dummies | Task::Pick, _) => Task::Pick,
            (Task::Weigh(picks), _) => {
                self.board.join(&picks, self.convention.left_bit);
                self.first_task(Stage::Merge)
            }
            (Task::Read(tree, OnTree::Code(symbol)), _) if symbol + 1 < symbols => {
                Task::Read(tree, OnTree::Code(symbol + 1))
            }
            (Task::Read(tree, OnTree::Code(_)), _) => Task::Read(tree, OnTree::Encode),
            (Task::Read(tree, OnTree::Encode), _) => Task::Read(tree, OnTree::Decode),
            (Task::Read(tree, OnTree::Decode), _) if self.setup.has(Stage::Total) => {
                Task::Read(tree, OnTree::Total)
            }
            // A given code may be longer than the baseline, and then there is no saving to ask for.
            (Task::Read(tree, OnTree::Total), _)
                if percent_saved(&tree, self.baseline()) >= 0.0 =>
            {
                Task::Read(tree, OnTree::Saving)
            }
            (Task::Read(tree, _) | Task::Done(tree), _) => Task::Done(tree),
        }
    }

    fn advance(&mut self, picks: Option<Vec<NodeId>>) {
        self.history.push((self.board.clone(), self.task.clone()));
        (self.task, self.hints) = (self.next_task(picks), 0);
    }

    /// Scores the step, unless it has been scored before.
    fn score(&mut self, right: bool) -> Option<bool> {
        let is_first = self.history.len() >= self.scored;
        self.scored = self.scored.max(self.history.len() + 1);
        self.scores.extend(is_first.then_some(right));
        is_first.then_some(right)
    }

    pub(crate) fn make(&mut self, made: Move) -> Outcome {
        let outcome = match &made {
            Move::Undo => {
                let undone = self
                    .history
                    .pop()
                    .map(|before| ((self.board, self.task), self.hints) = (before, 0));
                self.feedback = Some(Feedback::Remark(
                    undone.map_or("There is nothing to undo.", |()| "Went back one step.").into(),
                ));
                Outcome::default()
            }
            _ if self.stage().is_none() => return Outcome::default(),
            Move::Hint => {
                self.hints = HINTS.min(self.hints + 1);
                self.feedback = Some(Feedback::Remark(format!(
                    "Hint {} of {HINTS}: {}",
                    self.hints,
                    self.hints()[self.hints - 1]
                )));
                Outcome {
                    right: if self.hints == HINTS { self.score(false) } else { None },
                    slip: None,
                }
            }
            Move::Skip => {
                self.feedback =
                    Some(Feedback::Remark(format!("Skipped. {}", self.hints()[HINTS - 1])));
                let right = self.score(false);
                self.advance(matches!(self.task, Task::Pick).then(|| self.model_picks()));
                Outcome { right, slip: None }
            }
            Move::Type(typed) => self.answer(typed),
            Move::Pick(picks) => {
                self.conclude(self.mark_picks(picks).map(|(remark, picks)| (remark, Some(picks))))
            }
        };
        self.moves.push(made);
        outcome
    }

    fn answer(&mut self, typed: &str) -> Outcome {
        if !matches!(self.task, Task::Pick) {
            return self.conclude(self.mark(typed).map(|remark| (remark, None)));
        }
        let read = self.read_picks(typed);
        let weight = read.as_ref().ok().and_then(|(_, weight)| weight.clone());
        let outcome = self.conclude(
            read.and_then(|(picks, _)| self.mark_picks(&picks))
                .map(|(remark, picks)| (remark, Some(picks))),
        );
        // "A B 5" answers the next question too.
        match (weight, &self.task) {
            (Some(weight), Task::Weigh(_)) => self.answer(&weight),
            _ => outcome,
        }
    }

    fn conclude(&mut self, marking: Marking<(String, Option<Vec<NodeId>>)>) -> Outcome {
        self.feedback = Some(Feedback::Marked(marking.clone().map(|(remark, _)| remark)));
        match marking {
            Ok((_, picks)) => {
                let right = self.score(true);
                self.advance(picks);
                Outcome { right, slip: None }
            }
            Err(Fault::Unreadable(_)) => Outcome::default(),
            Err(Fault::Wrong(slip)) => {
                let is_new = self.slips.last() != Some(&slip);
                self.slips.extend(is_new.then(|| slip.clone()));
                Outcome { right: self.score(false), slip: is_new.then_some(slip) }
            }
        }
    }
}

#[cfg(test)]
mod tests;
