use indicatif::HumanBytes;

use crate::input::Peek;
use crate::input::table::Likeness;
use crate::support::text::harmless;
use crate::tui::app::screens::FileBrowser;
use crate::tui::app::screens::file_browser::Wanted;
use crate::tui::render::page::{Page, Sheet};
use crate::views::scene::{Column, Row, Scene, Span, Table, Text};

/// No screen has room for more of a file than this.
const LINES_SHOWN: usize = 60;
const CHARACTERS_SHOWN: usize = 400;

pub(super) fn page(state: &FileBrowser) -> Page<'_> {
    let row = |index: usize| {
        let entry = &state.shown[index];
        let name = harmless(&entry.name.to_string_lossy());
        Row::of([if entry.is_folder { Span::strong(name + "/") } else { Span::plain(name) }])
            .marked(index == state.selected)
    };
    let list = Table {
        focus: state.selected,
        ..Table::new("Files", vec![Column::text("", 32)], state.shown.len(), row)
    };
    let (text, feedback) = preview(state);
    let lines = text.lines().take(LINES_SHOWN).map(|line| {
        harmless(&line.replace('\t', "  ").chars().take(CHARACTERS_SHOWN).collect::<String>())
    });
    let below = Scene::new(list, "").side(Text::plain("Preview", lines));
    Page::new("Open a file", Sheet { feedback, ..Sheet::over(below) })
        .titled(harmless(&state.folder.to_string_lossy()))
        .asking("Filter, or a path:", Some(&state.filter))
}

/// The start of the selected file if it is a text, and what to say about it.
fn preview(state: &FileBrowser) -> (&str, Span) {
    let Peek { text, size, likeness } = match &state.preview {
        _ if state.typed_path().is_some() => return ("", "Press Enter to open that path.".into()),
        _ if state.shown.is_empty() => return ("", "No file here has that in its name.".into()),
        None => return ("", "A folder. Press Enter to open it.".into()),
        Some(Err(error)) => return ("", Span::verdict(false, &error.as_sentence())),
        Some(Ok(peek)) => peek,
    };
    let (size, is_answer) = (HumanBytes(*size), state.wanted == Wanted::Answer);
    if let Some(format) = state.format {
        let format = format.name();
        return ("", format!("A {format} file of {size}. Press Enter to look inside.").into());
    }
    let remark = match (text, likeness) {
        (None, _) if is_answer => "This is not text, so it holds no code or merges.".into(),
        (None, _) => format!("{size} of binary data. Its bytes will be the symbols."),
        _ if is_answer => format!("{size} of text. Press Enter to have it marked."),
        (_, Likeness::Table) => format!("{size} of text. It looks like a table."),
        (_, Likeness::Nearly(_)) => {
            format!("{size} of text. It looks like a table with a mistake in it.")
        }
        (_, Likeness::Text) => format!("{size} of text."),
    };
    (text.as_deref().unwrap_or_default(), remark.into())
}
