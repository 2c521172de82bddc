//! Evening out what depends on how a text was saved.

use unicode_normalization::char::canonical_combining_class;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use super::Reading;
use super::intern::split_ascii;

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
    pub(super) fn take(&mut self, last: bool) -> &mut String {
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
        &mut self.outbox
    }

    pub(super) fn clean(&mut self, text: &str) -> &str {
        self.outbox.clear();
        if self.reading.exact {
            self.outbox += text;
        } else {
            self.copy_with_lf(text);
            self.compose();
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
