//! Text with a meaning attached, for the theme to colour.

use crate::support::text::width;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Tone {
    #[default]
    Plain,
    Faint,
    Strong,
    /// It stands out from its neighbours, without a colour.
    Marked,
    Accent,
    Good,
    Bad,
    /// A symbol keeps one colour wherever it appears.
    Symbol(usize),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Span {
    pub(crate) text: String,
    pub(crate) tone: Tone,
    /// Whether it is what the step is about.
    pub(crate) lit: bool,
}

pub(crate) type Line = Vec<Span>;

impl Span {
    pub(crate) fn new(text: impl ToString, tone: Tone) -> Self {
        Self { text: text.to_string(), tone, lit: false }
    }

    pub(crate) fn plain(text: impl ToString) -> Self {
        Self::new(text, Tone::Plain)
    }

    pub(crate) fn faint(text: impl ToString) -> Self {
        Self::new(text, Tone::Faint)
    }

    pub(crate) fn strong(text: impl ToString) -> Self {
        Self::new(text, Tone::Strong)
    }

    pub(crate) fn accent(text: impl ToString) -> Self {
        Self::new(text, Tone::Accent)
    }

    pub(crate) fn symbol(text: impl ToString, symbol: usize) -> Self {
        Self::new(text, Tone::Symbol(symbol))
    }

    /// With a tick or a cross, so that the meaning does not rest on colour.
    pub(crate) fn verdict(right: bool, text: &str) -> Self {
        if right {
            Self::new(format!("✓ {text}"), Tone::Good)
        } else {
            Self::new(format!("✗ {text}"), Tone::Bad)
        }
    }

    pub(crate) fn lit(self, lit: bool) -> Self {
        Self { lit, ..self }
    }

    pub(crate) fn width_of(line: &[Self]) -> usize {
        line.iter().map(|span| width(&span.text)).sum()
    }
}

impl From<String> for Span {
    fn from(text: String) -> Self {
        Self { text, ..Self::default() }
    }
}

impl From<&str> for Span {
    fn from(text: &str) -> Self {
        Self::plain(text)
    }
}
