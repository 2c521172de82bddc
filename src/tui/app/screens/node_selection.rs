//! Selecting the nodes of a merge with the arrows and Space, or with the mouse.

use super::moved_round;
use crate::huffman::NodeId;
use crate::practice::mark::Board;
use crate::tui::app::{Action, Target};

#[derive(Clone, Debug, Default)]
pub(crate) struct NodeSelection {
    /// The place among the roots that the arrows are on, once they have been used.
    pub(crate) pointer: Option<usize>,
    pub(crate) picked: Vec<NodeId>,
}

impl NodeSelection {
    pub(crate) fn pointed_at(&self, board: &Board) -> Option<NodeId> {
        board.live.get(self.pointer?).copied()
    }

    pub(super) fn act(&mut self, action: Action, board: &Board) {
        match action {
            Action::Across(by) => {
                self.pointer = Some(moved_round(self.pointer, by, board.live.len()));
            }
            Action::Pick => {
                self.pointer.get_or_insert(0);
                if let Some(node) = self.pointed_at(board) {
                    self.toggle(node);
                }
            }
            Action::Click(Target::Node(mut node)) if node < board.forest.len() => {
                while let Some(up) = board.forest.parent(node) {
                    node = up.node;
                }
                self.pointer = None;
                self.toggle(node);
            }
            _ => {}
        }
    }

    fn toggle(&mut self, node: NodeId) {
        match self.picked.iter().position(|&picked| picked == node) {
            Some(place) => drop(self.picked.remove(place)),
            None => self.picked.push(node),
        }
    }

    pub(super) fn is_full(&self, board: &Board) -> bool {
        self.picked.len() == board.arity
    }

    /// What Enter merges. The node under the pointer need not be picked, if it is the last.
    pub(super) fn entered(&self, board: &Board, wanted: usize) -> Vec<NodeId> {
        let is_last =
            |node: &NodeId| self.picked.len() + 1 == wanted && !self.picked.contains(node);
        self.picked.iter().copied().chain(self.pointed_at(board).filter(is_last)).collect()
    }
}
