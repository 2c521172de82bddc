//! Everything on a screen but the footer.

use crate::practice::mark::Board;
use crate::practice::trace::Stage;
use crate::tui::app::Field;
use crate::tui::app::screens::node_selection::NodeSelection;
use crate::views::scene::{Line, Scene, Span, Table, Text, TreePane};

pub(super) struct Page<'a> {
    /// At the left of the top line, and at the right.
    pub(super) heading: String,
    pub(super) tabs: Vec<Tab>,
    pub(super) title: String,
    pub(super) body: Body<'a>,
    /// Several fields, in place of a prompt.
    pub(super) form: Vec<FormRow<'a>>,
    pub(super) prompt: Option<Prompt<'a>>,
    /// How many symbols the input has, which decides whether each can have a colour.
    pub(super) symbols: usize,
}

pub(super) enum Body<'a> {
    /// Panes, then the prompt, then the narration.
    Scene(Scene<'a>),
    Sheet(Sheet<'a>),
    Menu(Menu<'a>),
    /// One tree at full size, which is panned.
    FullTree(TreePane<'a>),
}

/// A question, the prompt and the feedback, one under the other. Any panes come after them.
pub(super) struct Sheet<'a> {
    pub(super) question: Text,
    pub(super) feedback: Span,
    pub(super) below: Option<Scene<'a>>,
}

/// Choices in the middle of the screen, with no border.
pub(super) struct Menu<'a> {
    pub(super) banner: Vec<Line>,
    pub(super) rows: Table<'a>,
    pub(super) remark: Span,
}

impl<'a> From<Scene<'a>> for Body<'a> {
    fn from(scene: Scene<'a>) -> Self {
        Self::Scene(scene)
    }
}

impl<'a> From<Sheet<'a>> for Body<'a> {
    fn from(sheet: Sheet<'a>) -> Self {
        Self::Sheet(sheet)
    }
}

impl<'a> From<Menu<'a>> for Body<'a> {
    fn from(menu: Menu<'a>) -> Self {
        Self::Menu(menu)
    }
}

impl<'a> Sheet<'a> {
    /// For a field whose result is shown under it, so that the field keeps still.
    pub(super) fn over(scene: Scene<'a>) -> Self {
        Self { question: Text::default(), feedback: Span::default(), below: Some(scene) }
    }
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
        let number = (index + 1).to_string();
        Self { index, label: Span::plain(format!("{number} {name}")), short: number, current }
    }

    pub(super) fn all_numbered(names: &[&str], current: usize) -> Vec<Self> {
        let tab = |index| Self::numbered(index, names[index], index == current);
        (0..names.len()).map(tab).collect()
    }

    pub(super) fn of_stage(stage: Stage, label: Span, current: bool) -> Self {
        Self { index: stage as usize, short: label.text.chars().take(1).collect(), label, current }
    }
}

/// A question of a line or two, with a field to answer it in.
#[derive(Default)]
pub(super) struct Prompt<'a> {
    pub(super) question: String,
    pub(super) field: Option<&'a Field>,
    /// The answers to choose from, for a prompt with no field.
    pub(super) choices: Option<Choices<'a>>,
    /// What has been picked in other ways than by typing.
    pub(super) picked: String,
    /// What the typed arithmetic comes to.
    pub(super) value: Option<String>,
}

impl<'a> Prompt<'a> {
    pub(super) fn new(question: impl Into<String>, field: &'a Field) -> Self {
        Self { question: question.into(), field: Some(field), ..Self::default() }
    }

    pub(super) fn valued(self, value: Option<String>) -> Self {
        Self { value, ..self }
    }

    pub(super) fn picked(self, selection: &NodeSelection, board: &Board) -> Self {
        let picked = selection.picked.iter().map(|&node| board.figure().name(node) + " ").collect();
        Self { picked, ..self }
    }
}

pub(super) struct FormRow<'a> {
    pub(super) label: &'static str,
    pub(super) field: &'a Field,
    pub(super) has_focus: bool,
    pub(super) when_empty: String,
}

pub(super) struct Choices<'a> {
    pub(super) texts: Vec<&'a str>,
    pub(super) selected: usize,
}

impl<'a> Page<'a> {
    pub(super) fn new(heading: impl Into<String>, body: impl Into<Body<'a>>) -> Self {
        Self {
            heading: heading.into(),
            tabs: Vec::new(),
            title: String::new(),
            body: body.into(),
            form: Vec::new(),
            prompt: None,
            symbols: 0,
        }
    }

    pub(super) fn titled(self, title: impl Into<String>) -> Self {
        Self { title: title.into(), ..self }
    }

    pub(super) fn tabs(self, tabs: Vec<Tab>) -> Self {
        Self { tabs, ..self }
    }

    pub(super) fn symbols(self, symbols: usize) -> Self {
        Self { symbols, ..self }
    }

    pub(super) fn prompt(self, prompt: Prompt<'a>) -> Self {
        Self { prompt: Some(prompt), ..self }
    }

    pub(super) fn asking(self, question: impl Into<String>, field: Option<&'a Field>) -> Self {
        self.prompt(Prompt { question: question.into(), field, ..Prompt::default() })
    }
}
