use crate::support::text::words;
use crate::tui::app::Session;
use crate::tui::app::screens::Walk;
use crate::tui::render::page::{Page, Tab};
use crate::views::scene::{Pane, Scene};
use crate::views::walkthrough::Walkthrough;

pub(super) fn page<'a>(state: &Walk, walkthrough: &'a Walkthrough, session: &Session) -> Page<'a> {
    let mut scene = walkthrough.scene();
    if let Pane::Tree(forest) = &mut scene.main
        && let Some(slide) = &mut forest.view.slide
    {
        slide.progress = session.motion.progress(session.now);
    }
    if Walk::offers_trace(walkthrough) {
        scene.narration.text += "\nNow it is your turn: press Enter to trace this input by hand.";
    }
    let page = framed(scene, walkthrough, walkthrough.cursor().phase as usize);
    match state.playing() {
        Some(speed) => Page { heading: format!("▸ {}/s +-", words::rounded(speed, 2)), ..page },
        None => page,
    }
}

/// A scene under the tabs of the phases and of Explore.
pub(super) fn framed<'a>(scene: Scene<'a>, walkthrough: &Walkthrough, current: usize) -> Page<'a> {
    let phases = walkthrough.phases().map(|phase| (phase as usize, walkthrough.phase_name(phase)));
    let tabs = phases.chain([(Walk::EXPLORE_TAB, "Explore".into())]);
    Page::new("", scene)
        .tabs(tabs.map(|(index, name)| Tab::numbered(index, &name, index == current)).collect())
        .titled(&walkthrough.solution().input().title)
        .symbols(walkthrough.symbols())
}
