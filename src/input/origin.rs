//! Where input comes from, and loading it.

use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::{Path, PathBuf};

use super::samples::{Content, Sample};
use super::source::TITLE_LENGTH;
use super::table::Likeness;
use super::text::Rewind;
use super::{Error, MAX_TABLE_BYTES, MAX_TEXT_BYTES, Reading, Result, Source, table};
use crate::support::text::{clip, harmless};

/// A path of `-` is standard input.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    TextFile(PathBuf),
    TableFile(PathBuf),
    Text(String),
    Weights(String),
    Sample(&'static Sample),
}

impl Origin {
    pub(crate) fn text(text: &str) -> Self {
        Self::Text(text.into())
    }

    pub(crate) fn weights(table: &str) -> Self {
        Self::Weights(table.into())
    }

    pub(crate) fn is_table(&self) -> bool {
        match self {
            Self::Sample(sample) => matches!(sample.content, Content::Table(_)),
            other => matches!(other, Self::TableFile(_) | Self::Weights(_)),
        }
    }

    pub(crate) fn load_plain(&self) -> Result<Source> {
        self.load(&Reading::default())
    }

    pub(crate) fn load(&self, reading: &Reading) -> Result<Source> {
        self.load_with(reading, |text| table::source(text, reading))
    }

    /// If the input is a table, `read_table` is given its text.
    pub(crate) fn load_with(
        &self,
        reading: &Reading,
        read_table: impl Fn(&str) -> Result<Source>,
    ) -> Result<Source> {
        match self {
            Self::TextFile(path) => {
                let read = |file: &mut dyn Rewind, size| reading.read(file, size);
                Ok(Source {
                    title: title_of_file(path),
                    ..from_file(path, MAX_TEXT_BYTES, "text", read)?
                })
            }
            Self::TableFile(path) => from_file(path, MAX_TABLE_BYTES, "table", |file, _| {
                let (text, guess) = reading.read_whole(file)?;
                let mut source = read_table(&text)?;
                source.notes.splice(0..0, guess);
                Ok(Source { title: title_of_file(path), ..source })
            }),
            Self::Text(text) => {
                Ok(Source { title: title_of_text(text), ..reading.read_typed(text)? })
            }
            Self::Weights(table) => read_table(table),
            Self::Sample(sample) => {
                let source = match sample.content {
                    Content::Text(text) => reading.read_typed(text.trim_end())?,
                    Content::Table(table) => read_table(table)?,
                };
                Ok(Source { title: sample.name.into(), notes: Vec::new(), ..source })
            }
        }
    }
}

/// What `parse` makes of a small text file, in whatever encoding it was saved.
pub(super) fn parse_file<T>(path: &Path, parse: impl FnOnce(&str) -> Result<T>) -> Result<T> {
    from_file(path, MAX_TABLE_BYTES, "list", |file, _| {
        let (text, _) = Reading::default().read_whole(file)?;
        parse(&text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n"))
    })
}

/// Gives `read` the file and its size, unless that is over the `limit` for `what` it holds. Any
/// error names the file.
fn from_file<T>(
    path: &Path,
    limit: u64,
    what: &str,
    read: impl FnOnce(&mut dyn Rewind, u64) -> Result<T>,
) -> Result<T> {
    let outcome = open(path, limit).map_err(Error::from).and_then(|(mut file, size)| {
        if size > limit {
            let mebibytes = limit >> 20;
            return Err(Error::new(format!(
                "this is more than {mebibytes} MiB, which is the limit for a {what}"
            )));
        }
        read(&mut file, size)
    });
    outcome.map_err(|error| error.within(place_of_file(path)))
}

/// The file and its size. A wrong guess at the encoding means reading it again, so a pipe or a
/// device is first copied into memory, up to one byte past the `limit`.
fn open(path: &Path, limit: u64) -> io::Result<(Box<dyn Rewind>, u64)> {
    let stream: Box<dyn Read> = if is_piped(path) {
        Box::new(io::stdin())
    } else {
        let file = File::open(path)?;
        let metadata = file.metadata()?;
        if metadata.is_dir() {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        // Files such as those in /proc give their size as 0, whatever they hold.
        if metadata.is_file() && metadata.len() > 0 {
            return Ok((Box::new(file), metadata.len()));
        }
        Box::new(file)
    };
    let mut bytes = Vec::new();
    let size = stream.take(limit + 1).read_to_end(&mut bytes)?;
    Ok((Box::new(Cursor::new(bytes)), size as u64))
}

fn is_piped(path: &Path) -> bool {
    path == Path::new("-")
}

fn title_of_text(text: &str) -> String {
    // More than fits, so that `clip` marks the cut.
    const ENOUGH: usize = TITLE_LENGTH + 20;
    let start: String = text.trim_end_matches(['\r', '\n']).chars().take(ENOUGH).collect();
    clip(&harmless(&start), TITLE_LENGTH)
}

/// What an error calls a file.
pub(crate) fn place_of_file(path: &Path) -> String {
    if is_piped(path) { "standard input".into() } else { path.display().to_string() }
}

pub(crate) fn title_of_file(path: &Path) -> String {
    match path.file_name() {
        Some(name) if !is_piped(path) => harmless(&name.to_string_lossy()),
        _ => harmless(&place_of_file(path)),
    }
}

/// The start of a file, for a preview.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Peek {
    /// `None` if it is not text.
    pub(crate) text: Option<String>,
    pub(crate) size: u64,
    pub(crate) likeness: Likeness,
}

pub(crate) fn peek(path: &Path, reading: &Reading) -> Result<Peek> {
    const ENOUGH: u64 = 32 << 10;
    let metadata = path.metadata()?;
    // Opening a pipe or a device could wait for ever.
    if !metadata.is_file() {
        return Err(Error::new("this is not an ordinary file"));
    }
    let mut head = Vec::new();
    File::open(path)?.take(ENOUGH).read_to_end(&mut head)?;
    let text = reading.read_start(&head);
    let likeness = match &text {
        Some(text) if metadata.len() <= MAX_TABLE_BYTES => table::likeness(text),
        _ => Likeness::Text,
    };
    Ok(Peek { text, size: metadata.len(), likeness })
}
