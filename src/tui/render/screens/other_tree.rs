use super::menu;
use crate::tui::app::screens::OtherTree;
use crate::tui::render::page::{Menu, Page};
use crate::views::scene::Span;

pub(super) fn page(state: &OtherTree) -> Page<'_> {
    let mut rows = vec![("A file…", Span::faint("any text or table of your own"))];
    rows.extend(
        OtherTree::samples().iter().map(|sample| (sample.name, Span::faint(sample.teaches))),
    );
    let remark =
        "A Huffman code is optimal only for the frequencies that it was built from. Choose \
                  the input whose code you want to try on this one."
            .into();
    Page::new(
        "Use another input's tree",
        Menu { banner: Vec::new(), rows: menu("", rows, state.selected), remark },
    )
}
