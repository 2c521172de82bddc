use crate::app::screens::Prompt;
use crate::app::screens::prompt::Purpose;
use crate::scene::Scene;
use crate::text::quoted;
use crate::ui::page::Page;
use crate::walkthrough::Walkthrough;

pub(super) fn page<'a>(state: &'a Prompt, walkthrough: &'a Walkthrough) -> Page<'a> {
    let (question, advice) = match state.purpose {
        Purpose::Message => ("Message:".into(), "Leave it empty to go back to the input's own."),
        Purpose::Bits => (
            "To decode:".into(),
            "Spaces are ignored. Leave it empty to go back to the encoded message.",
        ),
        Purpose::Save => (
            "Save as:".into(),
            "The ending picks the format: .html, .md, .tex, .txt or .json.\nFor the tree alone, \
             use .svg or .dot.",
        ),
        Purpose::Overwrite => (
            format!("{} exists already. Replace it?", quoted(state.field.value().trim())),
            "What it holds now would be lost.",
        ),
    };
    let scene = Scene { narration: advice.into(), ..walkthrough.scene() };
    let field = (state.purpose != Purpose::Overwrite).then_some(&state.field);
    super::walk::framed(scene, walkthrough, walkthrough.cursor().phase as usize)
        .asking(question, field)
}
