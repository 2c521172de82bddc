use crate::app::Session;
use crate::app::screens::Loading;
use crate::scene::{Scene, Text};
use crate::ui::frame::progress;
use crate::ui::page::Page;

pub(super) fn page<'a>(state: &Loading, session: &Session) -> Page<'a> {
    let bar = session.job.map(|status| progress(status, 30));
    Page::new("Opening", Scene::new(Text::new(&state.name, bar), ""))
}
