use indicatif::HumanBytes;
use itertools::Itertools;

use super::menu;
use crate::app::screens::{Loading, Offer, Picker};
use crate::input::Peek;
use crate::scene::{Column, Ink, Row, Scene, Table, Text, Tone};
use crate::text::words::count;
use crate::text::{clip, harmless};
use crate::ui::page::Page;

pub(super) fn picker(state: &Picker) -> Page<'_> {
    let row = |index: usize| {
        let entry = &state.shown[index];
        let name = harmless(&entry.name.to_string_lossy());
        Row::of([if entry.is_folder { Ink::strong(name + "/") } else { Ink::plain(name) }])
            .marked(index == state.selected)
    };
    let list =
        Table { focus: state.selected, ..Table::new("Files", vec![Column::text("", 32)], state.shown.len(), row) };
    let (lines, remark): (Vec<_>, Ink) = match &state.preview {
        _ if state.typed_path().is_some() => (Vec::new(), "Press Enter to open that path.".into()),
        _ if state.shown.is_empty() => (Vec::new(), "Nothing here has that in its name.".into()),
        None => (Vec::new(), "A folder. Press Enter to look inside.".into()),
        Some(Err(error)) => (Vec::new(), Ink::verdict(false, &error.as_sentence())),
        Some(Ok(Peek { text: None, size, .. })) => {
            (Vec::new(), format!("{}, and not text: its bytes will be the symbols.", HumanBytes(*size)).into())
        }
        Some(Ok(Peek { text: Some(text), size, looks_like_table })) => {
            let lines = text
                .lines()
                .take(60)
                .map(|line| harmless(&line.replace('\t', "  ").chars().take(400).collect::<String>()));
            (
                lines.collect(),
                format!(
                    "{} of text.{}",
                    HumanBytes(*size),
                    if *looks_like_table { " It looks like a table of weights." } else { "" }
                )
                .into(),
            )
        }
    };
    let folder = harmless(&state.folder.to_string_lossy());
    Page::new("Open a file", Scene::new(list, remark).side(Text::plain("Preview", lines)))
        .titled(folder)
        .asking("Filter, or a path:", Some(&state.filter))
}

pub(super) fn loading(state: &Loading) -> Page<'_> {
    let row = Row::of([Ink::plain(format!("{:3.0}%", 100.0 * state.done))]).bar(state.done, Tone::Accent);
    let name = harmless(&state.path.file_name().unwrap_or_default().to_string_lossy());
    Page::new(
        "Open a file",
        Scene::new(Table::of_rows(format!("Reading {name}"), vec![Column::text("", 0)], vec![row]), ""),
    )
}

pub(super) fn offer(state: &Offer) -> Page<'_> {
    let [table, text] = &state.readings;
    let entries = clip(&(0..table.len().min(20)).map(|id| table.entry(id)).join(" "), 44);
    let rows = [
        ("Open it as a table", entries),
        ("Open it as a text", format!("count its {}", count(text.alphabet.total(), "character"))),
    ];
    let choices = menu(
        "This looks like a table of weights",
        rows.map(|(name, remark)| (name, Ink::faint(remark))),
        state.selected,
    );
    Page::new(
        "Open a file",
        Scene::new(choices, "As a table, its numbers are the weights. As a text, they are only digits."),
    )
    .titled(&text.title)
}
