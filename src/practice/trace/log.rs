//! What each move of a trace came to.
//!
//! A trace is saved as its [`Setup`] and this log. Resuming does not mark anything again, so a
//! change to the marker cannot change a half-done trace.

use serde::{Deserialize, Serialize};

use super::{HINTS, Setup, Stage, Task, Trace};
use crate::huffman::{Choice, NodeId};
use crate::input::{Error, Result};
use crate::practice::mark::Board;
use crate::practice::{Mistake, mistake::Diagnosis};
use crate::support::text::{Charset, harmless};

/// What a move came to. One that could not be read has no entry.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum LogEntry {
    Right,
    /// The right nodes for a merge, from left to right.
    Picked(Vec<NodeId>),
    Wrong {
        mistake: Option<String>,
        why: String,
    },
    Hint,
    Skip,
    Undo,
}

pub(crate) fn steps_done(log: &[LogEntry]) -> usize {
    log.iter().fold(0, |done, entry| match entry {
        LogEntry::Right | LogEntry::Picked(_) | LogEntry::Skip => done + 1,
        LogEntry::Undo => done.saturating_sub(1),
        LogEntry::Wrong { .. } | LogEntry::Hint => done,
    })
}

/// A step that is done, and the state before it.
#[derive(Clone, Debug)]
pub(super) struct DoneStep {
    pub(super) board: Board,
    task: Task,
    /// Whether it was skipped, or given away by the last hint.
    was_given: bool,
}

impl Trace {
    pub(crate) fn resumed(setup: Setup, log: &[LogEntry], charset: Charset) -> Result<Self> {
        let mut trace = Self::new(setup, charset)?;
        for entry in log {
            if !trace.fits(entry) {
                return Err(Error::new("the saved steps do not fit this problem"));
            }
            trace.enter(entry.clone());
        }
        Ok(trace)
    }

    fn fits(&self, entry: &LogEntry) -> bool {
        match (entry, &self.task) {
            (LogEntry::Undo, _) => true,
            (LogEntry::Picked(picks), Task::Pick) => self.board.mark(picks).is_ok(),
            (LogEntry::Picked(_), _) | (LogEntry::Right, Task::Pick) | (_, Task::Done(_)) => false,
            _ => true,
        }
    }

    /// Whether some step of this stage was not the student's own work.
    pub(crate) fn was_given(&self, stage: Stage) -> bool {
        self.history.iter().any(|step| step.was_given && step.task.stage() == Some(stage))
    }

    fn advance(&mut self, picks: Option<Vec<NodeId>>) {
        let (board, task, stage) = (self.board.clone(), self.task.clone(), self.stage());
        self.history.push(DoneStep { board, task, was_given: self.hints == HINTS });
        (self.task, self.hints) = (self.next_task(picks), 0);
        if self.stage() != stage {
            self.ahead.clear();
        }
    }

    /// Scores the step, unless it has been scored before. Undo does not take a score back.
    fn score(&mut self, right: bool) {
        if self.history.len() >= self.scores.len() {
            self.scores.push(right);
        }
    }

    /// The only way in which a trace moves on.
    pub(super) fn enter(&mut self, entry: LogEntry) {
        match &entry {
            LogEntry::Right => {
                self.score(true);
                self.advance(None);
            }
            LogEntry::Picked(picks) => {
                self.score(true);
                self.advance(Some(picks.clone()));
            }
            LogEntry::Wrong { mistake, why } => {
                self.score(false);
                let mistake = mistake.as_deref().and_then(Mistake::named);
                let diagnosis = Diagnosis { mistake, why: harmless(why) };
                if self.diagnoses.last() != Some(&diagnosis) {
                    self.diagnoses.push(diagnosis);
                }
            }
            LogEntry::Hint => {
                self.hints = HINTS.min(self.hints + 1);
                if self.hints == HINTS {
                    self.score(false);
                }
            }
            LogEntry::Skip => {
                self.score(false);
                self.hints = HINTS;
                self.advance(matches!(self.task, Task::Pick).then(|| self.model_picks()));
            }
            LogEntry::Undo => {
                self.ahead.clear();
                if let Some(step) = self.history.pop() {
                    (self.board, self.task, self.hints) = (step.board, step.task, 0);
                }
            }
        }
        self.log.push(entry);
    }
}
