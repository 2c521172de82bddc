use crate::tui::app::screens::LabScreen;
use crate::tui::render::page::{Page, Tab};
use crate::views::lab::EXPERIMENTS;

pub(super) fn page(state: &LabScreen) -> Page<'_> {
    let page = Page::new("Lab", state.lab.scene())
        .tabs(Tab::all_numbered(&EXPERIMENTS, state.lab.index))
        .titled(state.lab.title())
        .symbols(state.lab.solution.source.len());
    if let Some(field) = &state.editing { page.asking("New code word:", Some(field)) } else { page }
}
