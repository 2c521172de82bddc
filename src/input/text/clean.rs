//! Evening out what depends on how a text was saved: its byte-order mark, line ends and accents.

use std::mem;
use std::ops::RangeInclusive;

use unicode_normalization::char::canonical_combining_class;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc, is_nfc_quick};

use super::count::{CharCounter, Counts};

pub(super) const BYTE_ORDER_MARK: char = '\u{feff}';
const LINE_ENDS: [char; 2] = ['\r', '\n'];
const IDEOGRAPHS: RangeInclusive<char> = '\u{4e00}'..='\u{9fff}';
const HANGUL_SYLLABLES: RangeInclusive<char> = '\u{ac00}'..='\u{d7a3}';

/// In the order in which a note lists them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Change {
    ByteOrderMark,
    LineEnds,
    Accents,
    FinalLineEnd,
}

impl Change {
    pub(super) fn describe(self) -> &'static str {
        match self {
            Self::ByteOrderMark => "dropped the byte-order mark",
            Self::LineEnds => "made line ends LF",
            Self::Accents => "composed accents (NFC)",
            Self::FinalLineEnd => "dropped the final line end",
        }
    }
}

/// A short string with LF for its line ends, and with its accents composed.
pub(super) fn clean(text: &str) -> String {
    with_lf(text).nfc().collect()
}

fn with_lf(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// A part of a text that can be cleaned without looking at the rest.
pub(super) struct Piece {
    pub(super) text: String,
    is_first: bool,
    is_last: bool,
}

/// Cuts a text that arrives bit by bit into pieces.
#[derive(Default)]
pub(super) struct Cutter {
    /// What has arrived and is not yet in a piece.
    pub(super) text: String,
    /// How much of that has been searched for a place to cut.
    searched: usize,
    has_started: bool,
}

impl Cutter {
    /// As much of the text as is safe to take. That is all of it if no more will arrive.
    pub(super) fn cut(&mut self, is_last: bool) -> Piece {
        let end = match self.text[self.searched..].rfind(can_cut_before) {
            _ if is_last => self.text.len(),
            Some(place) => self.searched + place,
            None => 0,
        };
        let mut text = String::new();
        if end > 0 {
            let rest = self.text.split_off(end);
            text = mem::replace(&mut self.text, rest);
        }
        self.searched = self.text.len();
        let is_first = !self.has_started;
        self.has_started |= end > 0;
        Piece { text, is_first, is_last }
    }
}

/// A cut before a line end could split a CRLF, or the line ends that finish the text.
fn can_cut_before(c: char) -> bool {
    !LINE_ENDS.contains(&c) && !may_combine(c)
}

/// Whether composing accents could change this character, move it, or join it to the one before.
fn may_combine(c: char) -> bool {
    // A chunk of Chinese or Korean has thousands of distinct characters, too many to look up.
    if IDEOGRAPHS.contains(&c) || HANGUL_SYLLABLES.contains(&c) {
        return false;
    }
    canonical_combining_class(c) != 0 || is_nfc_quick([c].into_iter()) != IsNormalized::Yes
}

impl Piece {
    /// Cleans the text and counts it. The counts come first, because they show that most pieces
    /// need no cleaning. The CR of a CRLF stays in the text, for the dictionary to leave out.
    pub(super) fn clean_and_count(&mut self, counter: &mut CharCounter) -> (Counts, Vec<Change>) {
        let mut changes = Vec::new();
        if self.is_first && self.text.starts_with(BYTE_ORDER_MARK) {
            changes.push(Change::ByteOrderMark);
            self.text = self.text.trim_start_matches(BYTE_ORDER_MARK).into();
        }
        if self.is_last && self.text.ends_with(LINE_ENDS) {
            changes.push(Change::FinalLineEnd);
            self.text.truncate(self.text.trim_end_matches(LINE_ENDS).len());
        }
        let mut counts = counter.count(&self.text);
        if counts.iter().any(|&(c, _)| c == '\r') {
            changes.push(Change::LineEnds);
            if has_cr_without_lf(self.text.as_bytes()) {
                self.text = with_lf(&self.text);
                counts = counter.count(&self.text);
            }
        }
        if counts.iter().any(|&(c, _)| may_combine(c)) && !is_nfc(&self.text) {
            changes.push(Change::Accents);
            self.text = self.text.nfc().collect();
            counts = counter.count(&self.text);
        }
        (counts, changes)
    }
}

fn has_cr_without_lf(bytes: &[u8]) -> bool {
    // Unlike `any`, a fold with no early exit compares many bytes at once.
    let pairs = bytes.iter().zip(bytes.get(1..).unwrap_or_default());
    pairs.fold(bytes.ends_with(b"\r"), |found, (&byte, &next)| {
        found | (byte == b'\r') & (next != b'\n')
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_characters_that_are_not_looked_up_never_combine() {
        for c in IDEOGRAPHS.chain(HANGUL_SYLLABLES) {
            assert_eq!(canonical_combining_class(c), 0);
            assert_eq!(is_nfc_quick([c].into_iter()), IsNormalized::Yes);
        }
    }
}
