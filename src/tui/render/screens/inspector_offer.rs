use super::list;
use crate::support::text::harmless;
use crate::tui::app::screens::InspectorOffer;
use crate::tui::render::page::Page;
use crate::views::scene::{Scene, Span};

pub(super) fn page(state: &InspectorOffer) -> Page<'_> {
    let rows = [
        ("Look inside", Span::faint("step through the Huffman codes that it uses")),
        ("Count its bytes", Span::faint("build a new code for them, as for any file")),
    ];
    let narration = [
        "Nothing is extracted, and nothing is written.",
        "In compressed data, all byte values have about the same frequency, so a new code for them \
         saves little.",
    ];
    let title = format!("This is a {} file", state.format.name());
    let scene = Scene::new(list(&title, rows, state.selected), narration[state.selected]);
    let name = state.path.file_name().unwrap_or_default().to_string_lossy();
    Page::new("Open a file", scene).titled(harmless(&name))
}
