use crate::app::screens::Loading;
use crate::scene::{Column, Row, Scene, Span, Table, Tone};
use crate::text::harmless;
use crate::ui::page::Page;

pub(super) fn page(state: &Loading) -> Page<'_> {
    let row = Row::of([Span::plain(format!("{:3.0}%", 100.0 * state.done))])
        .bar(state.done, Tone::Accent);
    let name = harmless(&state.path.file_name().unwrap_or_default().to_string_lossy());
    Page::new(
        "Open a file",
        Scene::new(
            Table::of_rows(format!("Reading {name}"), vec![Column::text("", 0)], vec![row]),
            "",
        ),
    )
}
