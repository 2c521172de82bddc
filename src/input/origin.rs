//! Where input comes from, and loading it.

use std::fs::File;
use std::io::{self, Cursor, Read, Seek};
use std::path::{Path, PathBuf};

use super::samples::{Content, Sample};
use super::table::Likeness;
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
        match self {
            Self::TextFile(path) => {
                let read = |file: &mut dyn Rewind, size| reading.read(file, size);
                Ok(Source { title: title(path), ..from_file(path, MAX_TEXT_BYTES, "text", read)? })
            }
            Self::TableFile(path) => from_file(path, MAX_TABLE_BYTES, "table", |file, _| {
                let (text, guess) = reading.read_whole(file)?;
                let mut source = table::source(&text, reading)?;
                source.notes.splice(0..0, guess);
                Ok(Source { title: title(path), ..source })
            }),
            Self::Text(text) => {
                let title = clip(
                    &harmless(
                        &text.trim_end_matches(['\r', '\n']).chars().take(80).collect::<String>(),
                    ),
                    60,
                );
                Ok(Source { title, ..reading.read_typed(text)? })
            }
            Self::Weights(table) => table::source(table, reading),
            Self::Sample(sample) => {
                let source = match sample.content {
                    Content::Text(text) => reading.read_typed(text.trim_end())?,
                    Content::Table(table) => table::source(table, reading)?,
                };
                Ok(Source { title: sample.name.into(), notes: Vec::new(), ..source })
            }
        }
    }
}

pub(super) trait Rewind: Read + Seek + Send {}

impl<T: Read + Seek + Send> Rewind for T {}

/// What `parse` makes of a small text file, in whatever encoding it was saved.
pub(super) fn parse_file<T>(path: &Path, parse: impl FnOnce(&str) -> Result<T>) -> Result<T> {
    from_file(path, MAX_TABLE_BYTES, "list", |file, _| {
        let (text, _) = Reading::default().read_whole(file)?;
        parse(&text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n"))
    })
}

fn from_file<T>(
    path: &Path,
    limit: u64,
    what: &str,
    read: impl FnOnce(&mut dyn Rewind, u64) -> Result<T>,
) -> Result<T> {
    let piped = path == Path::new("-");
    let too_big = || {
        Error::new(format!(
            "this is more than {} MiB, which is the limit for a {what}",
            limit >> 20
        ))
    };
    let open = || -> Result<T> {
        let stream: Box<dyn Read> = if piped {
            Box::new(io::stdin())
        } else {
            let mut file = File::open(path)?;
            match file.metadata()? {
                facts if facts.is_dir() => {
                    return Err(io::Error::from(io::ErrorKind::IsADirectory).into());
                }
                facts if facts.len() > limit => return Err(too_big()),
                facts if facts.is_file() && facts.len() > 0 => return read(&mut file, facts.len()),
                _ => Box::new(file),
            }
        };
        // A guess at the encoding can prove wrong late, and a pipe cannot be read twice.
        let mut bytes = Vec::new();
        let size = stream.take(limit + 1).read_to_end(&mut bytes)? as u64;
        if size > limit { Err(too_big()) } else { read(&mut Cursor::new(bytes), size) }
    };
    open()
        .map_err(|error| error.within(if piped { title(path) } else { path.display().to_string() }))
}

fn title(path: &Path) -> String {
    if path == Path::new("-") {
        return "standard input".into();
    }
    harmless(&path.file_name().unwrap_or(path.as_os_str()).to_string_lossy())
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
    let facts = path.metadata()?;
    // Opening a pipe or a device could wait for ever.
    if !facts.is_file() {
        return Err(Error::new("this is not an ordinary file"));
    }
    let mut head = Vec::new();
    File::open(path)?.take(ENOUGH).read_to_end(&mut head)?;
    let text = reading.read_start(&head);
    let likeness = match &text {
        Some(text) if facts.len() <= MAX_TABLE_BYTES => table::likeness(text),
        _ => Likeness::Text,
    };
    Ok(Peek { text, size: facts.len(), likeness })
}
