use crate::app::screens::LabScreen;
use crate::lab::EXPERIMENTS;
use crate::ui::page::{Page, Tab};

pub(super) fn page(state: &LabScreen) -> Page<'_> {
    let page = Page::new("Lab", state.lab.scene())
        .tabs(Tab::all_numbered(&EXPERIMENTS, state.lab.index))
        .titled(state.lab.title())
        .symbols(state.lab.solution.source.len());
    if let Some(field) = &state.editing { page.asking("New code word:", Some(field)) } else { page }
}
