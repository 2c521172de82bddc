use crate::tui::app::Session;
use crate::tui::app::screens::Loading;
use crate::tui::render::frame::progress;
use crate::tui::render::page::Page;
use crate::views::scene::{Scene, Text};

const BAR_COLUMNS: usize = 30;

pub(super) fn page<'a>(state: &Loading, session: &Session) -> Page<'a> {
    let bar = session.job.map(|status| progress(status, BAR_COLUMNS));
    Page::new("Opening", Scene::new(Text::new(&state.name, bar), ""))
}
