//! Evening out what depends on how a text was saved, and leaving out what is to be ignored.

use std::borrow::Cow;

use unicode_normalization::char::canonical_combining_class;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};
use unicode_properties::{GeneralCategoryGroup, UnicodeGeneralCategory};

use super::Reading;
use super::intern::split_ascii;
use crate::huffman::Choice;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ignore {
    Case,
    Spaces,
    Punctuation,
}

impl Choice for Ignore {
    const ALL: &[(Self, &str)] =
        &[(Self::Case, "case"), (Self::Spaces, "spaces"), (Self::Punctuation, "punctuation")];
}

impl Ignore {
    fn drops(self, c: char) -> bool {
        match self {
            Self::Case => false,
            Self::Spaces => c.is_whitespace(),
            Self::Punctuation => {
                c.is_ascii_punctuation()
                    || c.general_category_group() == GeneralCategoryGroup::Punctuation
            }
        }
    }
}

fn ignore_in_text(text: &str, ignore: &[Ignore]) -> String {
    let kept = text.chars().filter(|&c| !ignore.iter().any(|rule| rule.drops(c)));
    if ignore.contains(&Ignore::Case) {
        // Greek has two small sigmas for its one capital.
        kept.flat_map(char::to_lowercase).map(|c| if c == 'ς' { 'σ' } else { c }).collect()
    } else {
        kept.collect()
    }
}

/// Only ASCII bytes are known to be letters, spaces or punctuation.
pub(super) fn ignore_in_bytes<'a>(bytes: &'a [u8], ignore: &[Ignore]) -> Cow<'a, [u8]> {
    if ignore.is_empty() {
        return bytes.into();
    }
    let kept = bytes.iter().filter(|byte| {
        !byte.is_ascii() || !ignore.iter().any(|rule| rule.drops(char::from(**byte)))
    });
    kept.map(|byte| if ignore.contains(&Ignore::Case) { byte.to_ascii_lowercase() } else { *byte })
        .collect()
}

#[derive(Default)]
struct Changes {
    mark: bool,
    line_ends: bool,
    accents: bool,
    last_line_ends: bool,
}

pub(super) struct Cleaner<'a> {
    reading: &'a Reading,
    /// Text that has not been cleaned yet, of which the first `held` bytes were there last time.
    inbox: String,
    held: usize,
    started: bool,
    outbox: String,
    changes: Changes,
}

impl<'a> Cleaner<'a> {
    pub(super) fn new(reading: &'a Reading) -> Self {
        Self {
            reading,
            inbox: String::new(),
            held: 0,
            started: false,
            outbox: String::new(),
            changes: Changes::default(),
        }
    }

    pub(super) fn inbox(&mut self) -> &mut String {
        &mut self.inbox
    }

    /// Cleans as much of the inbox as cannot be affected by what comes next.
    pub(super) fn take(&mut self, last: bool) -> &str {
        let mut inbox = std::mem::take(&mut self.inbox);
        let cut = if last {
            inbox.len()
        } else {
            inbox[self.held..].rfind(begins_afresh).map_or(0, |at| self.held + at)
        };
        let mut ready = &inbox[..cut];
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
        self.started |= cut > 0;
        self.clean(ready);
        inbox.drain(..cut);
        (self.held, self.inbox) = (inbox.len(), inbox);
        &self.outbox
    }

    pub(super) fn clean(&mut self, text: &str) -> &str {
        self.outbox.clear();
        if self.reading.exact {
            self.outbox += text;
        } else {
            self.copy_with_lf(text);
            self.compose();
        }
        if !self.reading.ignore.is_empty() {
            self.outbox = ignore_in_text(&self.outbox, &self.reading.ignore);
        }
        &self.outbox
    }

    fn copy_with_lf(&mut self, text: &str) {
        let mut start = 0;
        for at in memchr::memchr_iter(b'\r', text.as_bytes()) {
            self.outbox += &text[start..at];
            start = at + 1;
            if text.as_bytes().get(start) != Some(&b'\n') {
                self.outbox.push('\n');
            }
        }
        self.outbox += &text[start..];
        self.changes.line_ends |= start > 0;
    }

    fn compose(&mut self) {
        if split_ascii(&self.outbox)
            .any(|(_, other)| is_nfc_quick(other.chars()) != IsNormalized::Yes)
        {
            let composed: String = self.outbox.nfc().collect();
            self.changes.accents |= composed != self.outbox;
            self.outbox = composed;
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
