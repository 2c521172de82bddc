use crate::support::text::{Charset, pad};
use crate::tui::app::screens::Help;
use crate::tui::app::{Scope, keys};
use crate::tui::render::page::Page;
use crate::views::lessons::glossary::{FILE_FORMATS, SECTIONS};
use crate::views::scene::{Line, Scene, Span, Text};

const NAME_COLUMNS: usize = 22;

pub(super) fn page(state: &Help, charset: Charset) -> Page<'_> {
    let entry = |name: &str, meaning: &str| {
        vec![Span::strong(pad(name, NAME_COLUMNS)), Span::plain(charset.expand(meaning))]
    };
    let heading = |text: &str| vec![Span::accent(text)];
    let mut scopes = state.scopes.clone();
    // The key for views is worth knowing of in every phase.
    if scopes.contains(&Scope::Step) && !scopes.contains(&Scope::View) {
        scopes.insert(1, Scope::View);
    }
    let keys = keys::in_force(&scopes)
        .map(|binding| entry(&charset.expand(&binding.key_names()), binding.help));
    let mouse = entry("mouse", "click a phase, a row or a leaf; the wheel scrolls");
    let selecting = entry(
        "selecting text",
        "hold Shift and drag (Option in iTerm2, Fn in Apple's Terminal), or start with --no-mouse",
    );
    let mut lines: Vec<Line> =
        [heading("Keys")].into_iter().chain(keys).chain([mouse, selecting]).collect();

    let mut sections = Vec::from(SECTIONS);
    let place = if scopes.contains(&Scope::Inspector) { 0 } else { sections.len() };
    sections.insert(place, FILE_FORMATS);
    for (title, terms) in sections {
        lines.extend([Line::new(), heading(title)]);
        lines.extend(terms.iter().map(|(term, meaning)| entry(term, meaning)));
    }
    Page::new("Help", Scene::new(Text::new("Keys, then a glossary", lines), ""))
}
