//! The keys of the scratch that stands under a question, in a quiz or an exam.

use super::picking::Picking;
use crate::app::keys::{Action, Scope};
use crate::app::{Field, Target};
use crate::huffman::NodeId;
use crate::practice::question::Question;
use crate::practice::scratch::Scratch;

#[derive(Default)]
pub(crate) struct Pad {
    pub(crate) scratch: Scratch,
    /// Whether keys go here, and not to the answer.
    pub(crate) is_open: bool,
    pub(crate) line: Field,
    pub(crate) picking: Picking,
    pub(crate) remark: Option<String>,
}

impl Pad {
    pub(super) fn beside(question: &Question) -> Self {
        Self { scratch: Scratch::new(question.problem.as_ref()), ..Self::default() }
    }

    pub(crate) fn is_merging(&self) -> bool {
        self.scratch.board.as_ref().is_some_and(|board| board.live.len() > 1)
    }

    /// The bindings in force while it is open.
    pub(super) fn scopes(&self) -> Vec<Scope> {
        let mut scopes = match self.is_merging() {
            true if self.line.is_empty() => vec![Scope::Picking, Scope::Joining],
            true => vec![Scope::Joining],
            false => vec![Scope::Noting],
        };
        scopes.push(Scope::Scratch);
        scopes
    }

    /// Says whether the action was for the scratch. A click on a node is, even while it is closed.
    pub(super) fn act(&mut self, action: Action) -> bool {
        match action {
            Action::Scratch => {
                self.is_open ^= true;
                self.picking = Picking::default();
            }
            Action::Click(Target::Node(_)) => self.pick(action),
            _ if !self.is_open => return false,
            Action::Across(_) | Action::Pick => self.pick(action),
            Action::Enter if !self.line.is_empty() => {
                let line = std::mem::take(&mut self.line);
                let is_blank = line.value().trim().is_empty();
                self.remark = if is_blank { None } else { self.scratch.write(line.value()) };
                return true;
            }
            Action::Enter => {
                let picks = self.scratch.board.as_ref().map(|it| self.picking.entered(it, 2));
                if let Some(picks) = picks.filter(|picks| picks.len() > 1) {
                    self.join(&picks);
                }
            }
            // The same key clears the line in every other field.
            Action::Undo if !self.line.is_empty() => self.line = Field::default(),
            Action::Undo => {
                self.picking = Picking::default();
                self.remark = (!self.scratch.undo()).then(|| "There is nothing to undo.".into());
                return true;
            }
            _ => return false,
        }
        self.remark = None;
        true
    }

    pub(super) fn edited(&mut self) {
        (self.picking, self.remark) = Default::default();
    }

    fn pick(&mut self, action: Action) {
        let Some(board) = self.scratch.board.as_ref().filter(|_| self.is_merging()) else { return };
        self.picking.act(action, board);
        if self.picking.is_full(board) {
            self.join(&self.picking.picked.clone());
        }
    }

    /// The pointer goes to the new node, so that it does not jump.
    fn join(&mut self, picks: &[NodeId]) {
        drop(self.scratch.join(picks));
        let roots = self.scratch.board.iter().flat_map(|board| &board.live);
        let newest = itertools::Itertools::position_max(roots);
        self.picking = Picking { pointer: self.picking.pointer.and(newest), picked: Vec::new() };
    }
}
