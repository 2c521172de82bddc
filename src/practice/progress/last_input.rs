//! The input that was open when the tutor ended, so that a typed text or table is not lost.

use serde::{Deserialize, Serialize};

use crate::input::{Result, Source};
use crate::practice::stored_source::StoredSource;
use crate::support::text::Charset;

/// As many characters as a text field holds. Anything longer came from a file, which still exists.
const LONGEST_TEXT: usize = 64 << 10;
const LONGEST_TABLE: usize = 4096;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct LastInput {
    pub(crate) title: String,
    content: StoredSource,
}

impl LastInput {
    /// `None` if it is too large.
    pub(crate) fn of(source: &Source) -> Option<Self> {
        let is_small = match &source.text {
            Some(text) => text.len() <= LONGEST_TEXT,
            None => source.len() <= LONGEST_TABLE,
        };
        let content = is_small.then(|| StoredSource::of(source, LONGEST_TEXT))?;
        Some(Self { title: source.title.clone(), content })
    }

    pub(crate) fn source(&self, charset: Charset) -> Result<Source> {
        self.content.load(&self.title, charset)
    }
}
