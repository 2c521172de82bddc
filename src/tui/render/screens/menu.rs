use crate::tui::app::screens::MenuScreen;
use crate::tui::app::screens::menu::Entry;
use crate::tui::render::page::{Menu, Page};
use crate::views::scene::{Span, Table};

pub(super) fn page(state: &MenuScreen) -> Page<'_> {
    let rows = table(&state.entries, state.selected);
    Page::new(state.heading, Menu { banner: Vec::new(), rows, remark: state.remark.into() })
}

pub(super) fn table<'a>(entries: &[Entry], selected: usize) -> Table<'a> {
    super::list("", entries.iter().map(|entry| (entry.name, Span::faint(&entry.remark))), selected)
}
