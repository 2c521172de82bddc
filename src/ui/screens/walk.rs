use crate::app::Session;
use crate::app::screens::Walk;
use crate::scene::{Pane, Scene};
use crate::text::words;
use crate::ui::page::{Page, Tab};
use crate::walkthrough::Walkthrough;

pub(super) fn page<'a>(state: &Walk, walkthrough: &'a Walkthrough, session: &Session) -> Page<'a> {
    let mut scene = walkthrough.scene();
    if let Pane::Tree(forest) = &mut scene.main
        && let Some(slide) = &mut forest.view.slide
    {
        slide.progress = session.motion.progress(session.now);
    }
    let page = framed(scene, walkthrough);
    match state.playing() {
        Some(speed) => page.titled(format!("▸ {}/s +-", words::rounded(speed, 2))),
        None => page,
    }
}

/// A scene under the tabs of the phases.
pub(super) fn framed<'a>(scene: Scene<'a>, walkthrough: &Walkthrough) -> Page<'a> {
    let current = walkthrough.cursor().phase;
    let tab =
        |phase| Tab::numbered(phase as usize, &walkthrough.phase_name(phase), phase == current);
    Page::new("", scene)
        .tabs(walkthrough.phases().map(tab).collect())
        .titled(&walkthrough.solution().input().title)
        .symbols(walkthrough.symbols())
}
