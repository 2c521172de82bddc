use indicatif::HumanBytes;

use crate::input::Peek;
use crate::input::table::Likeness;
use crate::support::text::harmless;
use crate::tui::app::screens::FileBrowser;
use crate::tui::render::page::{Page, Sheet};
use crate::views::scene::{Column, Row, Scene, Span, Table, Text};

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
    let (lines, remark): (Vec<_>, Span) = match &state.preview {
        _ if state.typed_path().is_some() => (Vec::new(), "Press Enter to open that path.".into()),
        _ if state.shown.is_empty() => (Vec::new(), "No file here has that in its name.".into()),
        None => (Vec::new(), "A folder. Press Enter to open it.".into()),
        Some(Err(error)) => (Vec::new(), Span::verdict(false, &error.as_sentence())),
        Some(Ok(Peek { text: None, .. })) if state.is_for_an_answer() => {
            (Vec::new(), "This is not text, so it holds no code or merges.".into())
        }
        Some(Ok(Peek { size, .. })) if let Some(format) = state.format => {
            let (size, format) = (HumanBytes(*size), format.name());
            (Vec::new(), format!("A {format} file of {size}. Press Enter to look inside.").into())
        }
        Some(Ok(Peek { text: None, size, .. })) => (
            Vec::new(),
            format!("{} of binary data. Its bytes will be the symbols.", HumanBytes(*size)).into(),
        ),
        Some(Ok(Peek { text: Some(text), size, likeness })) => {
            let lines = text.lines().take(60).map(|line| {
                harmless(&line.replace('\t', "  ").chars().take(400).collect::<String>())
            });
            let remark = match likeness {
                _ if state.is_for_an_answer() => " Press Enter to have it marked.",
                Likeness::Table => " It looks like a table.",
                Likeness::Nearly(_) => " It looks like a table with a mistake in it.",
                Likeness::Text => "",
            };
            (lines.collect(), format!("{} of text.{remark}", HumanBytes(*size)).into())
        }
    };
    let folder = harmless(&state.folder.to_string_lossy());
    let below = Scene::new(list, "").side(Text::plain("Preview", lines));
    Page::new("Open a file", Sheet { feedback: remark, ..Sheet::over(below) })
        .titled(folder)
        .asking("Filter, or a path:", Some(&state.filter))
}
