use crate::ui::page::{Page, Tab};
use crate::walkthrough::intro::{Intro, PAGES};

pub(super) fn page(state: &Intro) -> Page<'_> {
    Page::new("", state.scene()).tabs(Tab::all_numbered(&PAGES, state.page())).titled("Start here")
}
