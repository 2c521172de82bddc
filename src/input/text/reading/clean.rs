//! Evening out what depends on how a text was saved.

use unicode_normalization::char::canonical_combining_class;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use super::Reading;
use super::scan::{for_each_cr, split_ascii};

#[derive(Default)]
struct Changes {
    mark: bool,
    line_ends: bool,
    accents: bool,
    last_line_ends: bool,
}

pub(super) struct Cleaner<'a> {
    reading: &'a Reading,
    /// The end of the text so far, whose cleaning depends on what comes next.
    held: String,
    started: bool,
    changes: Changes,
}

impl<'a> Cleaner<'a> {
    pub(super) fn new(reading: &'a Reading) -> Self {
        Self { reading, held: String::new(), started: false, changes: Changes::default() }
    }

    /// Takes the next piece of a text, and cleans into `out` all that what follows cannot affect.
    pub(super) fn take(&mut self, piece: &mut String, last: bool, out: &mut String) {
        let Some(cut) = (if last { Some(piece.len()) } else { piece.rfind(begins_afresh) }) else {
            self.held += piece;
            piece.clear();
            return out.clear();
        };
        let held_before = std::mem::replace(&mut self.held, piece.split_off(cut));
        piece.insert_str(0, &held_before);
        let mut ready = piece.as_str();
        if !self.reading.exact {
            if !self.started && ready.starts_with('\u{feff}') {
                self.changes.mark = true;
                ready = ready.trim_start_matches('\u{feff}');
            }
            if last && ready.ends_with(['\r', '\n']) {
                self.changes.last_line_ends = true;
                ready = ready.trim_end_matches(['\r', '\n']);
            }
        }
        self.started |= !piece.is_empty();
        self.clean(ready, out);
        piece.clear();
    }

    /// Writes over `out`.
    pub(super) fn clean(&mut self, text: &str, out: &mut String) {
        out.clear();
        if self.reading.exact {
            *out += text;
        } else {
            self.copy_with_lf(text, out);
            self.compose(out);
        }
    }

    fn copy_with_lf(&mut self, text: &str, out: &mut String) {
        let mut start = 0;
        for_each_cr(text, |at| {
            *out += &text[start..at];
            start = at + 1;
            if text.as_bytes().get(start) != Some(&b'\n') {
                out.push('\n');
            }
        });
        *out += &text[start..];
        self.changes.line_ends |= start > 0;
    }

    fn compose(&mut self, text: &mut String) {
        if split_ascii(text).any(|(_, other)| is_nfc_quick(other.chars()) != IsNormalized::Yes) {
            let composed: String = text.nfc().collect();
            self.changes.accents |= composed != *text;
            *text = composed;
        }
    }

    pub(super) fn changes(&self) -> Vec<String> {
        let Changes { mark, line_ends, accents, last_line_ends } = self.changes;
        let all = [
            (mark, "dropped the byte-order mark"),
            (line_ends, "made line ends LF"),
            (accents, "composed accents (NFC)"),
            (last_line_ends, "dropped the final line end"),
        ];
        all.into_iter().filter(|&(happened, _)| happened).map(|(_, change)| change.into()).collect()
    }
}

/// Whether cleaning gives the same result if the text is cut just before `c`.
fn begins_afresh(c: char) -> bool {
    !matches!(c, '\r' | '\n')
        && canonical_combining_class(c) == 0
        && is_nfc_quick([c].into_iter()) == IsNormalized::Yes
}
