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

    /// Arrow keys by name, where one character would be taken for another key.
    pub(crate) fn name_keys(self, text: &str) -> String {
        const NAMES: [(&str, &str); 7] = [
            ("←→↑↓", "Arrows"),
            ("←→", "<- ->"),
            ("↑↓", "Up/Down"),
            ("←", "<-"),
            ("→", "->"),
            ("↑", "Up"),
            ("↓", "Down"),
        ];
        NAMES
            .iter()
            .filter(|_| self == Self::Ascii)
            .fold(text.into(), |text, (arrows, name)| text.replace(arrows, name))
    }

    pub(crate) fn convert(self, text: &str) -> String {
        text.chars().map(|glyph| self.glyph(glyph)).collect()
    }
}
