//! Styles by role. Red is wrong, green is right and cyan is "look here", in the terminal's own
//! shades. No symbol has one of those colours.

use ratatui::style::{Color, Modifier, Style};

use crate::views::scene::{Span, Tone};

/// Blue, orange, violet, ochre, magenta, steel, olive and pink. Each has a contrast of at least
/// 3:1 on black and on white.
const SYMBOL_COLOURS: [Color; 8] = [
    Color::Indexed(33),
    Color::Indexed(166),
    Color::Indexed(135),
    Color::Indexed(136),
    Color::Indexed(163),
    Color::Indexed(67),
    Color::Indexed(101),
    Color::Indexed(169),
];

/// What is left of the basic colours. Yellow can hardly be read on a light background.
const BASIC_SYMBOL_COLOURS: [Color; 2] = [Color::Magenta, Color::LightBlue];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Theme {
    Colour,
    /// For a terminal with 16 colours.
    BasicColour,
    /// Sets no colour at all: under NO_COLOR, a style with one would lose its reverse video too.
    Monochrome,
}

impl Theme {
    /// By the values of `TERM` and `COLORTERM`. Windows sets neither, and has 256 colours.
    pub(crate) fn in_colour(term: &str, colorterm: &str) -> Self {
        let has_few = ["linux", "ansi", "xterm", "screen", "rxvt", "cons25"].contains(&term)
            || term.starts_with("vt")
            || ["-color", "-8color", "-16color"].iter().any(|ending| term.ends_with(ending));
        if has_few && colorterm.is_empty() { Self::BasicColour } else { Self::Colour }
    }

    pub(super) fn symbol_colours(self) -> &'static [Color] {
        if self == Self::BasicColour { &BASIC_SYMBOL_COLOURS } else { &SYMBOL_COLOURS }
    }

    pub(super) fn tone(self, tone: Tone) -> Style {
        let colours = self.symbol_colours();
        let (colour, modifier) = match tone {
            Tone::Plain => (Color::Reset, Modifier::empty()),
            Tone::Faint => (Color::Reset, Modifier::DIM),
            Tone::Strong => (Color::Reset, Modifier::BOLD),
            Tone::Marked => (Color::Reset, Modifier::BOLD | Modifier::UNDERLINED),
            Tone::Accent => (Color::Cyan, Modifier::BOLD),
            Tone::Good => (Color::Green, Modifier::BOLD),
            Tone::Bad => (Color::Red, Modifier::BOLD),
            Tone::Symbol(symbol) => (colours[symbol % colours.len()], Modifier::empty()),
        };
        // Starting from a reset, text does not take on the style of what it is drawn over.
        let plain = Style::reset().add_modifier(modifier);
        if self == Self::Monochrome { plain } else { plain.fg(colour) }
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

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::*;

    /// Red, green and blue from 0 to 1, by xterm's 6×6×6 cube.
    fn channels(colour: Color) -> [f64; 3] {
        let Color::Indexed(index @ 16..232) = colour else { panic!("{colour} is not in the cube") };
        let levels = [0.0, 95.0, 135.0, 175.0, 215.0, 255.0];
        [36, 6, 1].map(|place| levels[usize::from((index - 16) / place % 6)] / 255.0)
    }

    /// Relative luminance, as WCAG 2 defines it.
    fn luminance(colour: Color) -> f64 {
        let linear =
            |c: f64| if c <= 0.04045 { c / 12.92 } else { ((c + 0.055) / 1.055).powf(2.4) };
        let [red, green, blue] = channels(colour).map(linear);
        0.2126 * red + 0.7152 * green + 0.0722 * blue
    }

    fn hue(colour: Color) -> f64 {
        let [red, green, blue] = channels(colour);
        (3f64.sqrt() * (green - blue)).atan2(2.0 * red - green - blue).to_degrees()
    }

    #[test]
    fn every_symbol_colour_has_a_contrast_of_3_to_1_on_black_and_on_white() {
        for colour in SYMBOL_COLOURS {
            let light = luminance(colour) + 0.05;
            assert!(light / 0.05 >= 3.0 && 1.05 / light >= 3.0, "{colour}");
        }
        assert!(SYMBOL_COLOURS.iter().all_unique());
    }

    #[test]
    fn no_symbol_looks_wrong_right_or_pointed_at() {
        for colour in SYMBOL_COLOURS {
            for (name, taken) in [("red", 0.0), ("green", 120.0), ("cyan", 180.0)] {
                let apart = (hue(colour) - taken + 180.0).rem_euclid(360.0) - 180.0;
                assert!(apart.abs() >= 25.0, "{colour} is near {name}");
            }
        }
    }

    #[test]
    fn a_terminal_with_few_colours_is_sent_no_others() {
        assert_eq!(Theme::in_colour("linux", ""), Theme::BasicColour);
        for (term, colorterm) in [("xterm-256color", ""), ("xterm", "truecolor"), ("", "")] {
            assert_eq!(Theme::in_colour(term, colorterm), Theme::Colour);
        }
    }
}
