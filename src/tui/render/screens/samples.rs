use super::{list, preview};
use crate::formats::samples as files;
use crate::input::samples;
use crate::support::text::{clip, harmless};
use crate::tui::app::screens::Samples;
use crate::tui::render::page::Page;
use crate::views::scene::{Scene, Span, Text};

/// The start of a sample takes one line of a screen of 80 columns.
const LONGEST_START: usize = 76;

pub(super) fn page(state: &Samples) -> Page<'_> {
    let texts = samples::ALL.iter().map(|sample| (sample.teaches, Span::faint(sample.name)));
    let files = files::ALL.iter().map(|file| (file.teaches, Span::faint(file.name)));
    let list = list("What each one shows", texts.chain(files), state.selected);
    if let Some(file) = state.file() {
        let summary = file.inspect().map(|inspection| format!("This is {}.", inspection.summary()));
        let scene = Scene::new(list, Span::strong(format!("{}.", file.about)));
        return Page::new("Open a sample", scene.side(Text::plain("What it holds", summary)));
    }
    let sample = &samples::ALL[state.selected];
    let start =
        clip(&harmless(sample.content.text().lines().next().unwrap_or_default()), LONGEST_START);
    let mut scene = Scene::new(list, Span::strong(format!("{}.\n{start}", sample.about)));
    scene.side =
        state.preview.as_ref().map(|solution| preview("Its tree", solution).growing().into());
    let symbols = state.preview.as_ref().map_or(0, |solution| solution.source.len());
    Page::new("Open a sample", scene).symbols(symbols)
}
