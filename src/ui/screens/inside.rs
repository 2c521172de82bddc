use crate::app::screens::InsideScreen;
use crate::inside::{Phase, ROLES};
use crate::text::words::grouped;
use crate::ui::page::{Page, Tab};

pub(super) fn page(state: &InsideScreen) -> Page<'_> {
    let inside = &state.inside;
    let tab = |(index, phase): (usize, Phase)| {
        Tab::numbered(index, phase.name(), phase == inside.phase())
    };
    let blocks = grouped(inside.blocks());
    let title = match inside.block() {
        Some(block) if inside.blocks() > 1 && inside.is_about_block() => {
            format!("block {} of {blocks}", grouped(block + 1))
        }
        _ => inside.title.clone(),
    };
    let page = Page::new("", inside.scene())
        .tabs(inside.tabs().map(tab).collect())
        .titled(title)
        .symbols(ROLES);
    match &state.wanted {
        Some(field) => page.asking(format!("Go to block (1 to {blocks}):"), Some(field)),
        None => page,
    }
}
