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
    ("─–—−", '-'),
    ("━", '='),
    ("│┤", '|'),
    ("┃▇", '#'),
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

    pub(crate) fn convert(self, text: &str) -> String {
        text.chars().map(|glyph| self.glyph(glyph)).collect()
    }
}
