//! Writing a file so that it appears under its name whole, or not at all.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

/// Dropping it removes what was written.
pub(crate) struct AtomicFile {
    file: NamedTempFile,
    target: PathBuf,
}

impl AtomicFile {
    pub(crate) fn beside(target: &Path) -> io::Result<Self> {
        // Following a link keeps a file that lives elsewhere where it is.
        let target = target.canonicalize().unwrap_or_else(|_| target.into());
        let folder = target
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty())
            .unwrap_or(Path::new("."));
        // Made as any new file would be, and not private as a temporary one is.
        let file = tempfile::Builder::new()
            .prefix(".huffman-tui-")
            .make_in(folder, |path| std::fs::File::create_new(path))?;
        Ok(Self { file, target })
    }

    pub(crate) fn path(&self) -> &Path {
        self.file.path()
    }

    /// Without `overwrite`, an existing file is an `AlreadyExists` error.
    pub(crate) fn finish(self, overwrite: bool) -> io::Result<()> {
        if overwrite {
            self.file.persist(&self.target)
        } else {
            self.file.persist_noclobber(&self.target)
        }?;
        Ok(())
    }
}

/// For contents that are all at hand.
pub(crate) fn write_whole(target: &Path, contents: &[u8], overwrite: bool) -> io::Result<()> {
    let mut file = AtomicFile::beside(target)?;
    file.write_all(contents)?;
    file.finish(overwrite)
}

impl Write for AtomicFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.as_file_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}
