use crate::support::text::words::grouped;
use crate::tui::app::Work;
use crate::tui::app::screens::{Explore, Walk};
use crate::tui::render::page::Page;

pub(super) fn page<'a>(state: &'a Explore, work: &'a Work) -> Page<'a> {
    let mut scene = work.explorer.scene();
    let Some(search) = &state.search else {
        return super::walk::framed(scene, &work.walkthrough, Walk::EXPLORE_TAB);
    };
    let (what, _) = scene.narration.text.split_once('\n').unwrap_or((&scene.narration.text, ""));
    scene.narration = match search.matches.len() {
        _ if search.field.is_empty() => {
            "Type a symbol, or the bits of a code word.\nYou can also type a name: space, \\n, \
             U+00E9 or 0xFF."
                .into()
        }
        0 => "No symbol or code word matches.".into(),
        1 => what.into(),
        all => format!("{what}\nMatch {} of {}.", search.current + 1, grouped(all)).into(),
    };
    super::walk::framed(scene, &work.walkthrough, Walk::EXPLORE_TAB)
        .asking("Find:", Some(&search.field))
}
