use super::preview;
use crate::app::screens::Samples;
use crate::input::samples;
use crate::scene::{Column, Row, Scene, Span, Table};
use crate::text::{clip, harmless};
use crate::ui::page::Page;

pub(super) fn page(state: &Samples) -> Page<'_> {
    let row = |(index, sample): (usize, &samples::Sample)| {
        Row::of([Span::plain(sample.teaches), Span::faint(sample.name)])
            .marked(index == state.selected)
    };
    let list = Table::of_rows(
        "What each one shows",
        vec![Column::text("", 0); 2],
        samples::ALL.iter().enumerate().map(row).collect(),
    );
    let sample = &samples::ALL[state.selected];

    let start = clip(&harmless(sample.content.text().lines().next().unwrap_or_default()), 76);
    let mut scene = Scene::new(list, Span::strong(format!("{}.\n{start}", sample.about)));
    scene.side =
        state.preview.as_ref().map(|solution| preview("Its tree", solution).growing().into());
    let symbols = state.preview.as_ref().map_or(0, |solution| solution.source.len());
    Page::new("Open a sample", scene).symbols(symbols)
}
