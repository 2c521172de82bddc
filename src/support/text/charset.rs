//! Drawing with 7-bit characters only.
//!
//! Everything is laid out in Unicode first. Each glyph has a stand-in of the same width, so the
//! layout holds. Symbols are not treated so: they get names that say what they are.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Charset {
    #[default]
    Unicode,
    Ascii,
}

const STAND_INS: &[(&str, char)] = &[
    ("─╶–—−", '-'),
    ("━", '='),
    ("│┤┥├┝", '|'),
    ("┃┨┫┠┣▇", '#'),
    ("▁·•", '.'),
    ("…≈", '~'),
    ("▸→›≥", '>'),
    ("◂←‹≤", '<'),
    ("▾↓", 'v'),
    ("▴↑", '^'),
    ("×✗", 'x'),
    ("✓●∅", '*'),
    ("÷", '/'),
    ("“”", '"'),
    ("␣", '_'),
    ("\u{a0}", ' '),
];

const IN_FULL: &[(&str, &str)] = &[
    ("←→↑↓", "Arrows"),
    ("←→", "<- ->"),
    ("↑↓", "Up/Down"),
    ("←", "<-"),
    ("→", "->"),
    ("↑", "Up"),
    ("↓", "Down"),
    ("≤", "<="),
    ("≥", ">="),
    ("Σ", "sum"),
    ("²", "^2"),
];

impl Charset {
    pub(crate) fn glyph(self, glyph: char) -> char {
        if self == Self::Unicode || glyph.is_ascii() {
            return glyph;
        }
        match STAND_INS.iter().find(|(glyphs, _)| glyphs.contains(glyph)) {
            Some(&(_, stand_in)) => stand_in,
            None if ('\u{2500}'..='\u{257f}').contains(&glyph) => '+',
            None => '?',
        }
    }

    /// For running text: writes out each glyph whose stand-in would mislead, such as < for ≤.
    pub(crate) fn expand(self, text: &str) -> String {
        let mut text = text.to_owned();
        if self == Self::Ascii {
            for (glyphs, in_full) in IN_FULL {
                text = text.replace(glyphs, in_full);
            }
        }
        text
    }

    pub(crate) fn convert(self, text: &str) -> String {
        text.chars().map(|glyph| self.glyph(glyph)).collect()
    }
}
