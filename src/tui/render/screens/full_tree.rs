use itertools::Itertools;

use crate::huffman::NodeId;
use crate::tree_layout::{Figure, Label, View};
use crate::tui::app::screens::FullTree;
use crate::tui::render::page::{Body, Page};
use crate::views::walkthrough::Walkthrough;
use crate::views::walkthrough::panes::short;

pub(super) fn page<'a>(state: &FullTree, walkthrough: &'a Walkthrough) -> Page<'a> {
    let mut pane = walkthrough.tree();
    if let Some(node) = state.focus {
        let figure = &*pane.figure;
        pane.status = match (figure.label(node), code_word(figure, node)) {
            (Label::Leaf(name, _), Some(code)) if !code.is_empty() => {
                format!("{name} = {}", short(&code))
            }
            _ => format!("depth {}", figure.path(node).len() - 1),
        };
        pane.view = View { roots: pane.view.roots, ..View::tracing(figure, node) };
    }
    let input = walkthrough.solution().input();
    Page::new("Full-screen tree", Body::FullTree(pane))
        .titled(&input.title)
        .symbols(walkthrough.symbols())
}

/// The digits on the way down to `node`, if the edges have any.
fn code_word(figure: &dyn Figure, node: NodeId) -> Option<String> {
    let mut code = String::new();
    for (parent, child) in figure.path(node).into_iter().tuple_windows() {
        let edge = figure.edges(parent).into_iter().find(|edge| edge.node == child)?;
        code.push(char::from(b'0' + edge.digit?));
    }
    Some(code)
}
