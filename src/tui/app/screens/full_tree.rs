//! The tree, full screen. Panning is scrolling; this moves the light from leaf to leaf.

use super::{Behaviour, Transition, moved_round};
use crate::huffman::NodeId;
use crate::tui::app::{Action, Scope, Session, Target};
use crate::views::walkthrough::big_step;

#[derive(Default)]
pub(crate) struct FullTree {
    /// In place of the walkthrough's own focus.
    pub(crate) focus: Option<NodeId>,
}

impl Behaviour for FullTree {
    fn scopes(&self, _: &Session) -> Vec<Scope> {
        vec![Scope::FullTree, Scope::Leave, Scope::General]
    }

    fn act(&mut self, action: Action, session: &mut Session) -> Transition {
        let Some(work) = &session.work else { return Transition::Back };
        let pane = work.walkthrough.tree();
        let nodes = pane.view.roots.iter().flat_map(|&root| pane.figure.preorder(root));
        let leaves: Vec<_> = nodes.filter(|&node| pane.figure.edges(node).is_empty()).collect();
        let by = match action {
            Action::NextTab(by) => by,
            Action::Page(by) => by * big_step(leaves.len() as u64) as isize,
            Action::Click(Target::Node(node)) => {
                self.focus = Some(node);
                return Transition::Stay;
            }
            _ => return Transition::Stay,
        };
        let here = self
            .focus
            .or(pane.view.active.first().copied())
            .and_then(|node| leaves.iter().position(|&leaf| leaf == node));
        self.focus = leaves.get(moved_round(here, by, leaves.len())).copied();
        Transition::Stay
    }
}
