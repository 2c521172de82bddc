use crate::tree_layout::{Label, View};
use crate::tui::app::screens::FullTree;
use crate::tui::render::page::{Body, Page};
use crate::views::scene::TreePane;
use crate::views::walkthrough::Walkthrough;
use crate::views::walkthrough::panes::short;

pub(super) fn page<'a>(state: &FullTree, walkthrough: &'a Walkthrough) -> Page<'a> {
    let mut pane = walkthrough.tree();
    if let Some(node) = state.focus {
        let figure = &*pane.figure;
        let path = figure.path(node);
        let digit = |pair: &[usize]| {
            figure
                .edges(pair[0])
                .iter()
                .find(|edge| edge.node == pair[1])?
                .digit
                .map(|digit| char::from(b'0' + digit))
        };
        let status =
            match (figure.label(node), path.windows(2).map(digit).collect::<Option<String>>()) {
                (Label::Leaf(name, _), Some(code)) if !code.is_empty() => {
                    format!("{name} = {}", short(&code))
                }
                _ => format!("depth {}", path.len() - 1),
            };
        pane = TreePane {
            view: View { roots: pane.view.roots, ..View::tracing(figure, node) },
            status,
            ..pane
        };
    }
    let input = walkthrough.solution().input();
    Page::new("Full-screen tree", Body::FullTree(pane))
        .titled(&input.title)
        .symbols(walkthrough.symbols())
}
