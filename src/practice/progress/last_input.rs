//! The input that was open when the tutor ended, so that a typed text or table is not lost.

use serde::{Deserialize, Serialize};

use crate::input::{Origin, Reading, Result, Source, table};

/// As many characters as a text field holds. Anything longer came from a file, which still exists.
const LONGEST_TEXT: usize = 64 << 10;
const LONGEST_TABLE: usize = 4096;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct LastInput {
    pub(crate) title: String,
    content: Content,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Content {
    Text(String),
    /// Each symbol with its weight.
    Table(Vec<(String, String)>),
}

impl LastInput {
    /// `None` if it is too large, or if its symbols are not the characters of a text.
    pub(crate) fn of(source: &Source) -> Option<Self> {
        let content = match &source.text {
            Some(text) if text.len() <= LONGEST_TEXT => {
                let characters = text.iter().map(|id| source.alphabet.symbols[id].as_char());
                Content::Text(characters.collect::<Option<_>>()?)
            }
            None if source.len() <= LONGEST_TABLE => {
                let pair = |id| (source.spelled(id), source.show(source.alphabet.weights[id]));
                Content::Table((0..source.len()).map(pair).collect())
            }
            _ => return None,
        };
        Some(Self { title: source.title.clone(), content })
    }

    pub(crate) fn source(&self, reading: &Reading) -> Result<Source> {
        let reading = Reading { charset: reading.charset, ..Reading::default() };
        let source = match &self.content {
            // It was cleaned when it was first read.
            Content::Text(text) => {
                Origin::text(text).load(&Reading { exact: true, ..reading.clone() })?
            }
            Content::Table(pairs) => table::of_pairs(pairs)?,
        };
        let title = crate::support::text::harmless(&self.title);
        Ok(Source { title, notes: Vec::new(), reading, ..source })
    }
}
