//! What a screen shows, with no word on its size or colours.
//!
//! Lists are given as a length and a function, so only the part in view is ever worked out.

mod panes;
mod passage;
mod span;

pub(crate) use panes::{
    Cell, Column, Grid, Pane, Plot, Row, Scatter, Series, Table, Tape, Text, TreePane,
};
pub(crate) use passage::{Anchor, Flow, Glyph, Passage};
pub(crate) use span::{Line, Span, Tone};

/// `top`, `main`, `side` and `bottom` are what the step is about. The other panes are shown as far
/// as there is room.
///
/// ```text
/// recap
/// top
/// earlier │ main │ side or working
///         │      │ aside
/// bottom
/// narration
/// ```
pub(crate) struct Scene<'a> {
    /// The clauses of one line above everything.
    pub(crate) headline: Vec<String>,
    pub(crate) top: Option<Pane<'a>>,
    pub(crate) main: Pane<'a>,
    pub(crate) side: Option<Pane<'a>>,
    pub(crate) bottom: Option<Pane<'a>>,
    /// The table that a student would have written so far, in a scene with no `side`. It gives way
    /// to a tree that needs its room.
    pub(crate) working: Option<Pane<'a>>,
    /// The same in a few rows, for under a tree that has taken its room.
    pub(crate) working_in_brief: Option<Pane<'a>>,
    /// The pseudocode.
    pub(crate) aside: Option<Pane<'a>>,
    /// What earlier phases worked out, oldest first.
    pub(crate) earlier: Vec<Pane<'a>>,
    /// The whole worked answer, for a scene that only sums it up.
    pub(crate) recap: Option<Box<Scene<'a>>>,
    /// What happens, and after a line break, why.
    pub(crate) narration: Span,
}

/// The two panes that take turns beside the tree, where only one has room.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Companion {
    Working,
    Algorithm,
}

impl<'a> Scene<'a> {
    pub(crate) fn new(main: impl Into<Pane<'a>>, narration: impl Into<Span>) -> Self {
        Self {
            headline: Vec::new(),
            top: None,
            main: main.into(),
            side: None,
            bottom: None,
            working: None,
            working_in_brief: None,
            aside: None,
            earlier: Vec::new(),
            recap: None,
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

    pub(crate) fn working(self, pane: impl Into<Pane<'a>>) -> Self {
        Self { working: Some(pane.into()), ..self }
    }

    pub(crate) fn earlier(mut self, pane: impl Into<Pane<'a>>) -> Self {
        self.earlier.push(pane.into());
        self
    }

    /// Adds pseudocode, with the line in force marked.
    pub(crate) fn algorithm(self, lines: &[&str], in_force: Option<usize>) -> Self {
        let line = |(index, line): (usize, &&str)| match Some(index) == in_force {
            true => vec![Span::accent(format!("▸ {line}"))],
            false => vec![Span::faint(format!("  {line}"))],
        };
        let text = Text::new("Algorithm", lines.iter().enumerate().map(line));
        Self { aside: Some(text.into()), ..self }
    }
}
