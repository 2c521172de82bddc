use crate::support::text::quoted;
use crate::tui::app::screens::Prompt;
use crate::tui::app::screens::prompt::Purpose;
use crate::tui::render::page::Page;
use crate::views::scene::Scene;
use crate::views::walkthrough::Walkthrough;

pub(super) fn page<'a>(state: &'a Prompt, walkthrough: &'a Walkthrough) -> Page<'a> {
    let (question, advice) = match state.purpose {
        Purpose::Message => {
            ("Message:".into(), "Leave it empty to go back to the original message.")
        }
        Purpose::Bits => (
            "To decode:".into(),
            "Spaces are ignored. Leave it empty to go back to the encoded message.",
        ),
        Purpose::Save => (
            "Save as:".into(),
            "The extension sets the format: .html, .md, .tex, .txt or .json.\nFor the tree alone, \
             use .svg or .dot.",
        ),
        Purpose::Overwrite => (
            format!("{} exists already. Replace it?", quoted(state.field.value().trim())),
            "Its contents will be lost.",
        ),
    };
    let scene = Scene { narration: advice.into(), ..walkthrough.scene() };
    let field = (state.purpose != Purpose::Overwrite).then_some(&state.field);
    super::walk::framed(scene, walkthrough, walkthrough.cursor().phase as usize)
        .asking(question, field)
}
