use crate::app::screens::prompt::Purpose;
use crate::app::screens::{Panorama, Prompt};
use crate::drawing::{Label, View};
use crate::scene::{Scene, TreePane};
use crate::text::{quoted, words};
use crate::ui::page::{Manner, Page, Tab};
use crate::walkthrough::Walkthrough;
use crate::walkthrough::panes::short;

pub(super) fn walk(walkthrough: &Walkthrough, playing: Option<f64>) -> Page<'_> {
    let tab =
        |phase| Tab::numbered(phase as usize, &walkthrough.phase_name(phase), phase == walkthrough.cursor().phase);
    let title = playing.map_or_else(
        || walkthrough.solved().input().title.clone(),
        |speed| format!("▸ {}/s +-", words::rounded(speed, 2)),
    );
    Page::new("", walkthrough.scene()).tabs(walkthrough.phases().map(tab).collect()).titled(title)
}

pub(super) fn prompt<'a>(state: &'a Prompt, walkthrough: &'a Walkthrough) -> Page<'a> {
    let (question, advice) = match state.purpose {
        Purpose::Message => ("Message:".into(), "Leave it empty to go back to the input's own."),
        Purpose::Bits => ("To decode:".into(), "Spaces are ignored. Leave it empty to go back to the encoded message."),
        Purpose::Save => {
            ("Save as:".into(), "The ending picks the format: .md, .tex, .txt, .json, or .dot for the tree.")
        }
        Purpose::Overwrite => (
            format!("{} exists already. Replace it?", quoted(state.field.value().trim())),
            "What it holds now would be lost.",
        ),
    };
    let mut page =
        walk(walkthrough, None).asking(question, Some(&state.field).filter(|_| state.purpose != Purpose::Overwrite));
    page.scene.narration = advice.into();
    page
}

pub(super) fn panorama<'a>(state: &Panorama, walkthrough: &'a Walkthrough) -> Page<'a> {
    let mut pane = walkthrough.tree();
    if let Some(node) = state.focus {
        let figure = &*pane.figure;
        let path = figure.path(node);
        let digit = |pair: &[usize]| {
            figure.edges(pair[0]).iter().find(|edge| edge.node == pair[1])?.digit.map(|digit| char::from(b'0' + digit))
        };
        let status = match (figure.label(node), path.windows(2).map(digit).collect::<Option<String>>()) {
            (Label::Leaf(name, _), Some(code)) if !code.is_empty() => format!("{name} = {}", short(&code)),
            _ => format!("depth {}", path.len() - 1),
        };
        pane = TreePane { view: View { roots: pane.view.roots, ..View::tracing(figure, node) }, status, ..pane };
    }
    Page {
        manner: Manner::Panned,
        ..Page::new("Full-screen tree", Scene::new(pane, "")).titled(&walkthrough.solved().input().title)
    }
}
