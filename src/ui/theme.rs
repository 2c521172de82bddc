//! Styles by role. Only the terminal's own colours are used, so they suit dark and light alike.

use ratatui::style::{Color, Modifier, Style};

use crate::scene::{Span, Tone};

/// Yellow is left out: on a light background it can hardly be read.
const SYMBOL_COLOURS: [Color; 6] =
    [Color::Green, Color::Magenta, Color::Cyan, Color::Red, Color::Blue, Color::Reset];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Theme {
    Colour,
    /// Sets no colour at all: under NO_COLOR, a style with one would lose its reverse video too.
    Monochrome,
}

impl Theme {
    pub(super) fn tone(self, tone: Tone) -> Style {
        let (colour, modifier) = match tone {
            Tone::Plain => (None, Modifier::empty()),
            Tone::Faint => (None, Modifier::DIM),
            Tone::Strong => (None, Modifier::BOLD),
            Tone::Accent => (Some(Color::Cyan), Modifier::BOLD),
            Tone::Good => (Some(Color::Green), Modifier::BOLD),
            Tone::Bad => (Some(Color::Red), Modifier::BOLD),
            Tone::Symbol(symbol) => {
                (Some(SYMBOL_COLOURS[symbol % SYMBOL_COLOURS.len()]), Modifier::empty())
            }
        };
        // Starting from a reset, text does not take on the style of what it is drawn over.
        let plain = Style::reset().add_modifier(modifier);
        colour.filter(|_| self == Self::Colour).map_or(plain, |colour| plain.fg(colour))
    }

    pub(super) fn span(self, span: &Span) -> Style {
        let style = self.tone(span.tone);
        if span.lit {
            style.remove_modifier(Modifier::DIM).add_modifier(Modifier::REVERSED | Modifier::BOLD)
        } else {
            style
        }
    }
}
