use itertools::Itertools;

use super::menu;
use crate::app::screens::Offer;
use crate::scene::{Scene, Span};
use crate::text::clip;
use crate::text::words::count;
use crate::ui::page::Page;

pub(super) fn page(state: &Offer) -> Page<'_> {
    let [table, text] = &state.readings;
    let entries = clip(&(0..table.len().min(20)).map(|id| table.entry(id)).join(" "), 44);
    let rows = [
        ("Open it as a table", entries),
        ("Open it as a text", format!("count its {}", count(text.alphabet.total(), "character"))),
    ];
    let choices = menu(
        "This looks like a table of weights",
        rows.map(|(name, remark)| (name, Span::faint(remark))),
        state.selected,
    );
    Page::new(
        "Open a file",
        Scene::new(
            choices,
            "As a table, its numbers are the weights. As a text, they are only digits.",
        ),
    )
    .titled(&text.title)
}
