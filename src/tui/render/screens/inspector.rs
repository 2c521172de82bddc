use crate::support::text::words::grouped;
use crate::tui::app::screens::InspectorScreen;
use crate::tui::render::page::{Page, Tab};
use crate::views::inspector::{InspectorPhase, ROLES};

pub(super) fn page(state: &InspectorScreen) -> Page<'_> {
    let inspector = &state.inspector;
    let tab = |(index, phase): (usize, InspectorPhase)| {
        Tab::numbered(index, phase.name(), phase == inspector.phase())
    };
    let blocks = grouped(inspector.blocks());
    let title = match inspector.block() {
        Some(block) if inspector.blocks() > 1 && inspector.is_about_block() => {
            format!("block {} of {blocks}", grouped(block + 1))
        }
        _ => inspector.title.clone(),
    };
    let page = Page::new("", inspector.scene())
        .tabs(inspector.tabs().map(tab).collect())
        .titled(title)
        .symbols(ROLES);
    match &state.block_number {
        Some(field) => page.asking(format!("Go to block (1 to {blocks}):"), Some(field)),
        None => page,
    }
}
