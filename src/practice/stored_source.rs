//! A text or a table in a form that the progress file can hold.

use serde::{Deserialize, Serialize};

use crate::input::{Origin, Reading, Result, Source, table};
use crate::support::text::{Charset, harmless};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum StoredSource {
    Text(String),
    /// Each symbol with its weight.
    Table(Vec<(String, String)>),
}

impl StoredSource {
    /// A text is stored as a table if it is longer than `longest_text`, or if its symbols are not
    /// single characters.
    pub(super) fn of(source: &Source, longest_text: usize) -> Self {
        let short = source.text.as_ref().filter(|text| text.len() <= longest_text);
        let character = |id: usize| source.alphabet.symbols[id].as_char();
        let pair = |id| (source.literal(id), source.show(source.alphabet.weights[id]));
        match short.and_then(|text| text.iter().map(character).collect()) {
            Some(text) => Self::Text(text),
            None => Self::Table((0..source.len()).map(pair).collect()),
        }
    }

    pub(super) fn load(&self, title: &str, charset: Charset) -> Result<Source> {
        let source = match self {
            // It was cleaned when it was first read.
            Self::Text(text) => {
                Origin::text(text).load(&Reading { exact: true, ..Reading::default() })?
            }
            Self::Table(pairs) => table::of_pairs(pairs)?,
        };
        let reading = Reading { charset, ..Reading::default() };
        Ok(Source { title: harmless(title), notes: Vec::new(), reading, ..source })
    }
}
