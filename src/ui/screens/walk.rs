use crate::text::words;
use crate::ui::page::{Page, Tab};
use crate::walkthrough::Walkthrough;

pub(super) fn page(walkthrough: &Walkthrough, playing: Option<f64>) -> Page<'_> {
    let tab = |phase| {
        Tab::numbered(
            phase as usize,
            &walkthrough.phase_name(phase),
            phase == walkthrough.cursor().phase,
        )
    };
    let title = playing.map_or_else(
        || walkthrough.solution().input().title.clone(),
        |speed| format!("▸ {}/s +-", words::rounded(speed, 2)),
    );
    Page::new("", walkthrough.scene()).tabs(walkthrough.phases().map(tab).collect()).titled(title)
}
