//! Everything on a screen but the footer.

use crate::app::Field;
use crate::scene::{Scene, Span};

pub(super) struct Page<'a> {
    /// At the left of the top line, and at the right.
    pub(super) heading: String,
    pub(super) tabs: Vec<Tab>,
    pub(super) title: String,
    pub(super) scene: Scene<'a>,
    pub(super) prompt: Option<Prompt<'a>>,
    pub(super) arrangement: Arrangement,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Arrangement {
    Usual,
    /// The main pane is a tree that is shown at full size, and panned.
    Panned,
    /// The panes stand in the middle of the screen, with no borders.
    Menu,
}

pub(super) struct Tab {
    /// What a click on it, or its number key, stands for.
    pub(super) index: usize,
    pub(super) label: Span,
    /// For when there is no room for the label.
    pub(super) short: String,
    pub(super) current: bool,
}

impl Tab {
    pub(super) fn numbered(index: usize, name: &str, current: bool) -> Self {
        Self {
            index,
            label: Span::plain(format!("{} {name}", index + 1)),
            short: (index + 1).to_string(),
            current,
        }
    }

    pub(super) fn all_numbered(names: &[&str], current: usize) -> Vec<Self> {
        names
            .iter()
            .enumerate()
            .map(|(index, name)| Self::numbered(index, name, index == current))
            .collect()
    }
}

/// A question just above the narration, with a field to answer it in.
pub(super) struct Prompt<'a> {
    pub(super) question: String,
    pub(super) field: Option<&'a Field>,
    /// What has been picked in other ways than by typing.
    pub(super) picked: String,
}

impl<'a> Page<'a> {
    pub(super) fn new(heading: impl Into<String>, scene: Scene<'a>) -> Self {
        Self {
            heading: heading.into(),
            tabs: Vec::new(),
            title: String::new(),
            scene,
            prompt: None,
            arrangement: Arrangement::Usual,
        }
    }

    pub(super) fn titled(self, title: impl Into<String>) -> Self {
        Self { title: title.into(), ..self }
    }

    pub(super) fn tabs(self, tabs: Vec<Tab>) -> Self {
        Self { tabs, ..self }
    }

    pub(super) fn asking(self, question: impl Into<String>, field: Option<&'a Field>) -> Self {
        Self {
            prompt: Some(Prompt { question: question.into(), field, picked: String::new() }),
            ..self
        }
    }
}
