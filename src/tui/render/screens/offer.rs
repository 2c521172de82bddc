use itertools::Itertools;

use super::menu;
use crate::support::text::clip;
use crate::support::text::words::count;
use crate::tui::app::screens::Offer;
use crate::tui::render::page::Page;
use crate::views::scene::{Scene, Span};

pub(super) fn page(state: &Offer) -> Page<'_> {
    let (title, as_table, narration) = match &state.table {
        Ok(table) => (
            "This looks like a table of weights",
            clip(&(0..table.len().min(20)).map(|id| table.entry(id)).join(" "), 44),
            "As a table, its numbers are the weights. As a text, they are only digits.".into(),
        ),
        Err(fault) => (
            "This is nearly a table of weights",
            "mend a copy in the text field first".into(),
            Span::verdict(false, &fault.as_sentence()),
        ),
    };
    let as_text = format!("count its {}", count(state.text.alphabet.total(), "character"));
    let rows = [
        ("Open it as a table", Span::faint(as_table)),
        ("Open it as a text", Span::faint(as_text)),
    ];
    let scene = Scene::new(menu(title, rows, state.selected), narration);
    Page::new("Open a file", scene).titled(&state.text.title)
}
