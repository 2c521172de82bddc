//! What is wrong with an input, and where.

use std::{fmt, io};

use crate::support::text::harmless;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// The cause is a phrase that ends with the way out, where there is one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Error {
    /// A file or a flag.
    place: Option<String>,
    line: Option<usize>,
    cause: String,
    /// Another way out, which only the command line has.
    flag_advice: Option<&'static str>,
}

impl Error {
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self { place: None, line: None, cause: cause.into(), flag_advice: None }
    }

    pub(crate) fn on_line(line: usize, cause: impl Into<String>) -> Self {
        Self { line: Some(line), ..Self::new(cause) }
    }

    pub(crate) fn within(self, place: impl fmt::Display) -> Self {
        Self { place: self.place.or_else(|| Some(place.to_string())), ..self }
    }

    pub(super) fn or_flag(self, advice: &'static str) -> Self {
        Self { flag_advice: Some(advice), ..self }
    }

    /// For the screen. A file's name keeps its case.
    pub(crate) fn as_sentence(&self) -> String {
        let text = Self { flag_advice: None, ..self.clone() }.to_string() + ".";
        if self.place.is_some() { text } else { crate::support::text::words::capitalised(&text) }
    }

    pub(super) fn too_many_symbols() -> Self {
        Self::new("there are more than 65,536 distinct symbols, which is the limit")
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        let described = error.to_string();
        Self::new(match error.kind() {
            io::ErrorKind::NotFound => "no such file or folder".into(),
            io::ErrorKind::IsADirectory => "this is a directory; name a file in it".into(),
            _ => described.split(" (os error").next().unwrap_or_default().to_lowercase(),
        })
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let place = match (&self.place, self.line) {
            (Some(place), Some(line)) => format!("{place}, line {line}: "),
            (Some(place), None) => format!("{place}: "),
            (None, Some(line)) => format!("line {line}: "),
            (None, None) => String::new(),
        };
        f.write_str(&harmless(&(place + &self.cause)))?;
        self.flag_advice.map_or(Ok(()), |advice| write!(f, ", or {advice}"))
    }
}

impl std::error::Error for Error {}
