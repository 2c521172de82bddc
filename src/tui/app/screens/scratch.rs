//! The keys of the scratch that stands under a question, in a quiz or an exam.

use itertools::Itertools;

use super::node_selection::NodeSelection;
use crate::huffman::NodeId;
use crate::practice::questions::Question;
use crate::practice::scratch::Scratch;
use crate::tui::app::{Action, Field, Scope, Target};

#[derive(Default)]
pub(crate) struct ScratchPane {
    pub(crate) scratch: Scratch,
    /// Whether keys go here, and not to the answer.
    pub(crate) is_open: bool,
    pub(crate) line: Field,
    pub(crate) selection: NodeSelection,
    pub(crate) remark: Option<String>,
}

impl ScratchPane {
    pub(super) fn beside(question: &Question) -> Self {
        Self { scratch: Scratch::new(question.problem.as_ref()), ..Self::default() }
    }

    pub(crate) fn is_merging(&self) -> bool {
        self.scratch.board.as_ref().is_some_and(|board| board.live.len() > 1)
    }

    /// The bindings in force while it is open.
    pub(super) fn scopes(&self) -> Vec<Scope> {
        match self.is_merging() {
            true if self.line.is_empty() => {
                vec![Scope::NodeSelection, Scope::Joining, Scope::Scratch, Scope::Typing]
            }
            true => vec![Scope::Joining, Scope::Scratch, Scope::Typing],
            false => vec![Scope::Noting, Scope::Scratch, Scope::Typing],
        }
    }

    /// Where typing goes: to its own line while it is open, and otherwise to the `answer`.
    pub(super) fn field<'a>(&'a mut self, answer: &'a mut Field) -> &'a mut Field {
        if self.is_open { &mut self.line } else { answer }
    }

    /// Says whether the action was for the scratch. A click on a node is, even while it is closed.
    pub(super) fn act(&mut self, action: Action) -> bool {
        match action {
            Action::Scratch => {
                self.is_open = !self.is_open;
                self.selection = NodeSelection::default();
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
                let picks = self.scratch.board.as_ref().map(|it| self.selection.entered(it, 2));
                if let Some(picks) = picks.filter(|picks| picks.len() > 1) {
                    self.join(&picks);
                }
            }
            Action::Undo => {
                self.selection = NodeSelection::default();
                self.remark = (!self.scratch.undo()).then(|| "There is nothing to undo.".into());
                return true;
            }
            _ => return false,
        }
        self.remark = None;
        true
    }

    pub(super) fn edited(&mut self) {
        (self.selection, self.remark) = Default::default();
    }

    fn pick(&mut self, action: Action) {
        let Some(board) = self.scratch.board.as_ref().filter(|_| self.is_merging()) else { return };
        self.selection.act(action, board);
        if self.selection.is_full(board) {
            self.join(&self.selection.picked.clone());
        }
    }

    /// The pointer goes to the new node, so that it does not jump.
    fn join(&mut self, picks: &[NodeId]) {
        drop(self.scratch.join(picks));
        let roots = self.scratch.board.iter().flat_map(|board| &board.live);
        let newest = roots.position_max();
        self.selection =
            NodeSelection { pointer: self.selection.pointer.and(newest), picked: Vec::new() };
    }
}
