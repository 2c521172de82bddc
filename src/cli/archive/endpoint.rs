//! Where data comes from, or goes to.

use std::fmt;
use std::path::{Path, PathBuf};

use crate::cli::output::Failure;
use crate::input::Error;
use crate::support::atomic_file::{folder_of, link_chain};
use crate::support::text::harmless;

#[derive(PartialEq, Eq)]
pub(super) enum Endpoint {
    Stdin,
    Stdout,
    File(PathBuf),
}

impl Endpoint {
    pub(super) fn input(path: &Path) -> Self {
        if path == "-" { Self::Stdin } else { Self::File(path.into()) }
    }

    pub(super) fn output(path: &Path) -> Self {
        let is_stdout = path == "-" || descriptor(path) == Some(1);
        if is_stdout { Self::Stdout } else { Self::File(path.into()) }
    }

    /// The ordinary file that it is, or that the shell has redirected it to.
    pub(super) fn real_file(&self) -> Option<PathBuf> {
        let path = match self {
            Self::Stdin => Path::new("/dev/stdin"),
            Self::Stdout => Path::new("/dev/stdout"),
            Self::File(path) => path,
        };
        path.canonicalize().ok().filter(|path| path.is_file())
    }

    pub(super) fn error(&self, cause: &str) -> Failure {
        Error::new(cause).within(self).into()
    }
}

impl fmt::Display for Endpoint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Stdin => f.write_str("standard input"),
            Self::Stdout => f.write_str("standard output"),
            Self::File(path) => f.write_str(&harmless(&path.to_string_lossy())),
        }
    }
}

/// The number of the open file that a path such as `/dev/stdout` or `/dev/fd/3` stands for.
pub(super) fn descriptor(path: &Path) -> Option<u32> {
    let open_files = Path::new("/dev/fd").canonicalize().ok()?;
    let link = link_chain(path)
        .find(|link| folder_of(link).canonicalize().is_ok_and(|folder| folder == open_files))?;
    link.file_name()?.to_str()?.parse().ok()
}
