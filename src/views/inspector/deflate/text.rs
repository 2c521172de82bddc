//! What has been decoded so far, as text or as bytes in hex.

use std::cmp::Ordering;
use std::ops::Range;

use crate::formats::deflate::Window;
use crate::support::text::words::count;
use crate::support::text::{Charset, clip, visible, visible_char};
use crate::views::inspector::codebook::ByteNames;
use crate::views::scene::{Anchor, Flow, Glyph, Passage, Tone};

/// The columns that a quotation may take in a sentence.
const WIDEST_QUOTE: usize = 35;

/// Places are counted from the start of the stream.
pub(super) struct InflatedText<'a> {
    pub(super) window: &'a Window,
    pub(super) charset: Charset,
    pub(super) names: ByteNames,
}

/// What a step is about.
#[derive(Clone, Default)]
pub(super) struct Highlight {
    pub(super) lit: Range<usize>,
    /// Where the lit text was copied from.
    pub(super) source: Range<usize>,
}

impl Highlight {
    pub(super) fn of(lit: Range<usize>) -> Self {
        Self { lit, source: 0..0 }
    }
}

impl<'a> InflatedText<'a> {
    /// The text up to `end`, with the lit part in view.
    pub(super) fn passage(self, end: usize, Highlight { lit, source }: Highlight) -> Passage<'a> {
        let Self { window, charset, names } = self;
        let bytes = &window.text[..end - window.start];
        // New text is always at the end, so only the source of a match needs bringing into view.
        let kept = if lit.is_empty() || lit.end == end { end } else { lit.start };
        let style = move |place: usize| match window.start + place {
            place if lit.contains(&place) => (Tone::Accent, true),
            place if source.contains(&place) => (Tone::Marked, false),
            _ => (Tone::Plain, false),
        };
        let glyph = move |place: usize| match names {
            ByteNames::Text => glyph(bytes, place, charset),
            ByteNames::Hex => Glyph::Name(names.name(bytes[place]) + " "),
        };
        Passage {
            title: "Output".into(),
            status: count(end, "byte"),
            len: bytes.len(),
            glyph: Box::new(glyph),
            style: Box::new(style),
            flow: Flow::Prose,
            anchor: Anchor::End(kept - window.start),
        }
    }

    /// Some bytes, short enough for a sentence.
    pub(super) fn quote(&self, place: Range<usize>) -> String {
        let bytes = &self.window.text[place.start - self.window.start..][..place.len()];
        if self.names == ByteNames::Hex {
            let names: Vec<_> = bytes.iter().map(|&byte| self.names.name(byte)).collect();
            return clip(&names.join(" "), WIDEST_QUOTE);
        }
        let name = |place: usize| match glyph(bytes, place, self.charset) {
            Glyph::Name(name) => name,
            _ => visible(&self.names.name(bytes[place]), self.charset),
        };
        format!("“{}”", clip(&(0..bytes.len()).map(name).collect::<String>(), WIDEST_QUOTE))
    }
}

/// A UTF-8 character of several bytes is shown at its last byte, once all of them are there.
fn glyph(bytes: &[u8], place: usize, charset: Charset) -> Glyph {
    match bytes[place] {
        b' ' | b'\t' | b'\r' => return Glyph::Space,
        b'\n' => return Glyph::LineBreak,
        byte if byte.is_ascii_graphic() => return Glyph::Plain(byte.into()),
        _ => {}
    }
    for start in place.saturating_sub(3)..=place {
        let chunk = bytes[start..bytes.len().min(start + 4)].utf8_chunks().next();
        let Some(c) = chunk.and_then(|chunk| chunk.valid().chars().next()) else { continue };
        match (start + c.len_utf8() - 1).cmp(&place) {
            Ordering::Equal if !c.is_ascii() => return Glyph::Name(visible_char(c, charset)),
            Ordering::Greater => return Glyph::Name(String::new()),
            _ => {}
        }
    }
    Glyph::Name(ByteNames::Text.name(bytes[place]))
}
