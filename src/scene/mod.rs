//! What a screen shows, with no word on where it goes or in which colours.
//!
//! Lists are given as a length and a function, so only the part in view is ever worked out.

mod panes;
mod span;

pub(crate) use panes::{Cell, Column, Pane, Plot, Row, Series, Table, Tape, Text, TreePane};
pub(crate) use span::{Line, Span, Tone};

pub(crate) struct Scene<'a> {
    pub(crate) top: Option<Pane<'a>>,
    pub(crate) main: Pane<'a>,
    pub(crate) side: Option<Pane<'a>>,
    /// Shown only where there is room to spare.
    pub(crate) aside: Option<Text>,
    pub(crate) bottom: Option<Pane<'a>>,
    /// What happens, and after a line break, why.
    pub(crate) narration: Span,
}

impl<'a> Scene<'a> {
    pub(crate) fn new(main: impl Into<Pane<'a>>, narration: impl Into<Span>) -> Self {
        Self {
            top: None,
            main: main.into(),
            side: None,
            aside: None,
            bottom: None,
            narration: narration.into(),
        }
    }

    pub(crate) fn top(self, pane: impl Into<Pane<'a>>) -> Self {
        Self { top: Some(pane.into()), ..self }
    }

    pub(crate) fn side(self, pane: impl Into<Pane<'a>>) -> Self {
        Self { side: Some(pane.into()), ..self }
    }

    pub(crate) fn bottom(self, pane: impl Into<Pane<'a>>) -> Self {
        Self { bottom: Some(pane.into()), ..self }
    }

    pub(crate) fn aside(self, text: Text) -> Self {
        Self { aside: Some(text), ..self }
    }

    /// Adds pseudocode, with the line in force marked.
    pub(crate) fn algorithm(self, lines: &[&str], in_force: Option<usize>) -> Self {
        let line = |(index, line): (usize, &&str)| match Some(index) == in_force {
            true => vec![Span::accent(format!("▸ {line}"))],
            false => vec![Span::faint(format!("  {line}"))],
        };
        self.aside(Text::new("Algorithm", lines.iter().enumerate().map(line)))
    }
}
