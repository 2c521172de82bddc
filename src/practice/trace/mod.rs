//! A hand trace: the student does each step, and each is marked as it is done.

mod answers;
pub(super) mod format_1;
mod log;
mod setup;
mod several;
pub(crate) mod unaided;
mod wording;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use self::answers::TypedMerge;
use self::log::DoneStep;
pub(crate) use self::log::{LogEntry, steps_done};
pub(crate) use self::setup::Setup;
use super::mark::Board;
use super::mark::figures::percent_saved;
use super::{Fault, Marking, Random, mistake::Diagnosis};
use crate::huffman::{Choice, Convention, NodeId, Run, SymbolId, Tree, build};
use crate::input::{Error, Result};
use crate::support::text::Charset;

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

impl Task {
    fn stage(&self) -> Option<Stage> {
        Some(match self {
            Self::Distinct | Self::Count(_) => Stage::Count,
            Self::Dummies | Self::Pick | Self::Weigh(_) => Stage::Merge,
            Self::Read(_, OnTree::Code(_)) => Stage::Codes,
            Self::Read(_, OnTree::Encode) => Stage::Encode,
            Self::Read(_, OnTree::Decode) => Stage::Decode,
            Self::Read(_, OnTree::Total | OnTree::Saving) => Stage::Total,
            Self::Done(_) => return None,
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum OnTree {
    Code(SymbolId),
    Encode,
    Decode,
    Total,
    Saving,
}

#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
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
pub(crate) struct MoveResult {
    /// One for each step that it was the first try at.
    pub(crate) scores: Vec<bool>,
    pub(crate) diagnosis: Option<Diagnosis>,
}

const HINTS: usize = 3;
/// How many symbols there are to encode, and to decode. The smallest source, of two symbols, gives
/// this many when each is used twice.
const MESSAGE_LENGTH: usize = 4;

#[derive(Clone, Debug)]
pub(crate) struct Trace {
    pub(crate) setup: Setup,
    pub(crate) board: Board,
    pub(crate) task: Task,
    pub(crate) feedback: Option<Feedback>,
    pub(crate) log: Vec<LogEntry>,
    pub(crate) diagnoses: Vec<Diagnosis>,
    /// Whether each step that was tried was right at the first go.
    pub(crate) scores: Vec<bool>,
    pub(crate) convention: Convention,
    /// The run of the chosen convention, which `strict` holds the student to.
    pub(crate) model: Run,
    /// The tree, if it is not the student's to build.
    pub(crate) given: Option<Tree>,
    pub(crate) to_encode: Vec<SymbolId>,
    pub(crate) to_decode: Vec<SymbolId>,
    hints: usize,
    history: Vec<DoneStep>,
    /// What a line gave for symbols after its first mistake. It is marked when their turn comes.
    ahead: BTreeMap<SymbolId, String>,
}

impl Trace {
    fn new(setup: Setup, charset: Charset) -> Result<Self> {
        let (source, convention) = (setup.source(charset)?, setup.convention());
        let mut board = Board::new(source.clone(), setup.arity);
        for picks in &setup.merged {
            if board.mark(picks).is_err() {
                return Err(Error::new("the saved merges do not fit this problem"));
            }
            board.join(picks, convention.left_bit);
        }
        let mut random = Random::new(source.alphabet.total() as u64, &setup.title);
        let each_twice = (0..source.len()).chain(0..source.len());
        let mut message = || random.shuffled(each_twice.clone())[..MESSAGE_LENGTH].to_vec();
        let mut trace = Self {
            to_encode: message(),
            to_decode: message(),
            model: build(&source.alphabet, convention, setup.arity),
            given: setup.given_tree(&source)?,
            setup,
            board,
            task: Task::Pick,
            feedback: None,
            log: Vec::new(),
            diagnoses: Vec::new(),
            scores: Vec::new(),
            convention,
            hints: 0,
            history: Vec::new(),
            ahead: BTreeMap::new(),
        };
        trace.task = trace.first_task(trace.setup.start);
        Ok(trace)
    }

    pub(crate) fn is_clean(&self) -> bool {
        self.scores.iter().all(|&right| right)
    }

    pub(crate) fn stages(&self) -> impl Iterator<Item = Stage> {
        [Stage::Count, Stage::Merge, Stage::Codes, Stage::Encode, Stage::Decode, Stage::Total]
            .into_iter()
            .filter(|&stage| stage >= self.setup.start && self.setup.has(stage))
    }

    /// The roots as they lay on the page after so many merges.
    pub(crate) fn roots_after(&self, merges: usize) -> Vec<NodeId> {
        let mut boards = self.history.iter().map(|step| &step.board).chain([&self.board]);
        let board = boards.find(|board| board.merges_done() == merges);
        board.map_or(Vec::new(), |board| board.live.clone())
    }

    /// `None` once it is done.
    pub(crate) fn stage(&self) -> Option<Stage> {
        self.task.stage()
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

    pub(crate) fn make(&mut self, made: Move) -> MoveResult {
        let (scored, diagnosed) = (self.scores.len(), self.diagnoses.len());
        match made {
            Move::Undo if self.history.is_empty() => {
                self.remark("There is nothing to undo.".into())
            }
            Move::Undo => {
                self.enter(LogEntry::Undo);
                self.remark("Went back one step.".into());
            }
            _ if self.stage().is_none() => {}
            Move::Hint => {
                self.enter(LogEntry::Hint);
                let hint = &self.hints()[self.hints - 1];
                self.remark(format!("Hint {} of {HINTS}: {hint}", self.hints));
            }
            Move::Skip => {
                self.remark(format!("Skipped. {}", self.hints()[HINTS - 1]));
                self.enter(LogEntry::Skip);
            }
            Move::Type(typed) => match (&self.task, self.asked_symbol()) {
                (Task::Pick, _) => self.answer_merge(&typed),
                (Task::Distinct, _) => self.answer_distinct(&typed),
                (_, Some(symbol)) => self.answer_each(symbol, &typed),
                (_, None) => self.conclude(self.mark(&typed)),
            },
            Move::Pick(picks) => self.pick(&picks),
        }
        MoveResult {
            scores: self.scores[scored..].into(),
            diagnosis: self.diagnoses.get(diagnosed).cloned(),
        }
    }

    fn remark(&mut self, remark: String) {
        self.feedback = Some(Feedback::Remark(remark));
    }

    fn answer_merge(&mut self, typed: &str) {
        let TypedMerge { picks, weight, tie } = match self.read_picks(typed) {
            Ok(merge) => merge,
            Err(fault) => return self.conclude(Err(fault)),
        };
        self.pick(&picks);
        // "A B 5" answers the next question too.
        if let (Some(weight), Task::Weigh(_)) = (weight, &self.task) {
            self.conclude(self.mark(&weight));
        }
        if let (Some(tie), Some(Feedback::Marked(Ok(remark)))) = (tie, &mut self.feedback) {
            *remark += &format!("\n{tie}");
        }
    }

    fn pick(&mut self, picks: &[NodeId]) {
        match self.mark_picks(picks) {
            Ok((remark, picks)) => {
                self.enter(LogEntry::Picked(picks));
                self.feedback = Some(Feedback::Marked(Ok(remark)));
            }
            Err(fault) => self.conclude(Err(fault)),
        }
    }

    fn conclude(&mut self, marking: Marking) {
        match &marking {
            Ok(_) => self.enter(LogEntry::Right),
            Err(Fault::Unreadable(_) | Fault::Retry(_)) => {}
            Err(Fault::Wrong(Diagnosis { mistake, why })) => self.enter(LogEntry::Wrong {
                mistake: mistake.map(|mistake| mistake.name().into()),
                why: why.lines().next().unwrap_or_default().into(),
            }),
        }
        self.feedback = Some(Feedback::Marked(marking));
    }
}

#[cfg(test)]
mod tests;
