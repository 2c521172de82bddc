//! What has been inflated so far, as text if it is that, and otherwise as bytes.

use std::ops::Range;

use crate::formats::deflate::Window;
use crate::support::text::words::count;
use crate::support::text::{Charset, clip, visible, visible_char};
use crate::views::scene::{Anchor, Flow, Glyph, Passage, Tone};

/// Places are counted from the start of the stream.
pub(super) struct InflatedText<'a> {
    pub(super) window: &'a Window,
    pub(super) charset: Charset,
    pub(super) is_text: bool,
}

/// What a step is about.
#[derive(Clone, Default)]
pub(super) struct Highlight {
    pub(super) lit: Range<usize>,
    /// Where the lit text was copied from.
    pub(super) source: Range<usize>,
}

/// Text has next to no control characters, where other data is full of them.
pub(super) fn is_text(bytes: &[u8]) -> bool {
    const SAMPLE: usize = 4096;
    const BYTES_PER_CONTROL: usize = 50;
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let is_control = |byte: &&u8| byte.is_ascii_control() && !byte.is_ascii_whitespace();
    BYTES_PER_CONTROL * sample.iter().filter(is_control).count() <= sample.len()
}

impl<'a> InflatedText<'a> {
    /// The text up to `end`, with the lit part in view.
    pub(super) fn passage(self, end: usize, Highlight { lit, source }: Highlight) -> Passage<'a> {
        let Self { window, charset, is_text } = self;
        let bytes = &window.text[..end - window.start];
        // What has just been written ends the text, so it is its source that needs keeping in view.
        let kept = if lit.is_empty() || lit.end == end { end } else { lit.start };
        let style = move |place: usize| match window.start + place {
            place if lit.contains(&place) => (Tone::Accent, true),
            place if source.contains(&place) => (Tone::Marked, false),
            _ => (Tone::Plain, false),
        };
        let glyph = move |place: usize| match is_text {
            true => glyph(bytes, place, charset),
            false => Glyph::Name(format!("{:02X} ", bytes[place])),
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
        match str::from_utf8(bytes) {
            Ok(text) if self.is_text => format!("“{}”", clip(&visible(text, self.charset), 32)),
            _ => {
                let hex: Vec<_> = bytes.iter().map(|byte| format!("{byte:02X}")).collect();
                clip(&hex.join(" "), 33)
            }
        }
    }
}

/// A character of several bytes stands at its last, once that is there.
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
            std::cmp::Ordering::Equal if !c.is_ascii() => {
                return Glyph::Name(visible_char(c, charset));
            }
            std::cmp::Ordering::Greater => return Glyph::Name(String::new()),
            _ => {}
        }
    }
    Glyph::Name("·".into())
}
