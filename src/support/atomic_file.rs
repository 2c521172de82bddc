//! Writing a file so that it appears under its name whole, or not at all.
//!
//! A file that is replaced keeps its permissions, and a link to it stays a link.

use std::fs::{self, DirBuilder, File, Metadata};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use tempfile::{Builder, NamedTempFile, PersistError};

use super::monitor;

const PREFIX: &str = ".huffman-tui-";
/// As on Linux. More than this means a loop.
const MOST_LINKS: usize = 40;

/// Dropping it removes what was written.
pub(crate) struct AtomicFile {
    file: NamedTempFile,
    target: PathBuf,
    replaced: Option<Metadata>,
    /// The file that this one is made from.
    original: Option<Metadata>,
}

impl AtomicFile {
    pub(crate) fn beside(target: &Path) -> io::Result<Self> {
        // Made as any new file would be, and not private as a temporary one is.
        Self::made_by(target, |folder| {
            Builder::new().prefix(PREFIX).make_in(folder, |path| File::create_new(path))
        })
    }

    /// For a writer that holds a lock. The temporary name is then always the same, so a program
    /// that is killed again and again leaves at most one stray file.
    pub(crate) fn under_lock(target: &Path) -> io::Result<Self> {
        Self::made_by(target, |folder| {
            Builder::new().prefix(PREFIX).rand_bytes(0).suffix("new").make_in(folder, |path| {
                fs::remove_file(path).ok();
                File::create_new(path)
            })
        })
    }

    fn made_by(
        target: &Path,
        make_in: impl FnOnce(&Path) -> io::Result<NamedTempFile>,
    ) -> io::Result<Self> {
        let replaced = match target.metadata() {
            Ok(existing) if existing.is_file() => Some(existing),
            Ok(existing) if existing.is_dir() => return Err(ErrorKind::IsADirectory.into()),
            Ok(_) => return Err(io::Error::other("this is a device or a pipe, and not a file")),
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        let target = link_chain(target).last().unwrap_or_default();
        let made = Self { file: make_in(folder_of(&target))?, target, replaced, original: None };
        made.set_access();
        Ok(made)
    }

    /// Takes over the modification time and the permissions of a file, as gzip does.
    pub(crate) fn take_after(&mut self, original: Metadata) {
        self.original = Some(original);
        self.set_access();
    }

    /// Errors are ignored, since some file systems have neither owners nor permissions.
    #[cfg(unix)]
    fn set_access(&self) {
        use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};

        let Some(model) = self.replaced.as_ref().or(self.original.as_ref()) else { return };
        // Setuid and the like were granted to other contents.
        let mut mode = model.mode() & 0o777;
        if let Some(original) = &self.original {
            // Whoever could not read the original cannot read its copy.
            for (read, all) in [(0o040, 0o070), (0o004, 0o007)] {
                if original.mode() & read == 0 {
                    mode &= !all;
                }
            }
        }
        let file = self.file.as_file();
        file.set_permissions(fs::Permissions::from_mode(mode)).ok();
        fchown(file, None, Some(model.gid())).ok();
        fchown(file, self.replaced.as_ref().map(Metadata::uid), None).ok();
    }

    /// A file gets its access rules from its folder.
    #[cfg(not(unix))]
    fn set_access(&self) {}

    pub(crate) fn path(&self) -> &Path {
        self.file.path()
    }

    /// Without `overwrite`, an existing file is an `AlreadyExists` error.
    pub(crate) fn finish(self, overwrite: bool) -> io::Result<()> {
        if !overwrite && self.replaced.is_some() {
            return Err(ErrorKind::AlreadyExists.into());
        }
        let file = self.file.as_file();
        if let Some(Ok(modified)) = self.original.as_ref().map(Metadata::modified) {
            file.set_modified(modified).ok();
        }
        // Otherwise a power cut could leave the name on an empty file. Some shares cannot sync.
        if let Err(error) = file.sync_all()
            && !is_unsupported(&error)
        {
            return Err(error);
        }
        // Syncing can take a while, and a save that was stopped meanwhile must not appear.
        monitor::stage("Writing the file");
        if overwrite {
            self.file.persist(&self.target)?;
        } else if let Err(refusal) = self.file.persist_noclobber(&self.target) {
            rename_if_free(refusal, &self.target)?;
        }
        Ok(())
    }
}

/// For a file system that cannot rename a file on condition that the name is free. A network share
/// on macOS cannot, and nor can others that have no hard links. The name is checked first instead.
fn rename_if_free(refusal: PersistError, target: &Path) -> io::Result<()> {
    if refusal.error.kind() == ErrorKind::AlreadyExists || target.symlink_metadata().is_ok() {
        return Err(ErrorKind::AlreadyExists.into());
    }
    refusal.file.persist(target)?;
    Ok(())
}

fn is_unsupported(error: &io::Error) -> bool {
    // On macOS ENOTSUP differs from EOPNOTSUPP, and only the second counts as `Unsupported`.
    #[cfg(unix)]
    if error.raw_os_error() == Some(rustix::io::Errno::NOTSUP.raw_os_error()) {
        return true;
    }
    matches!(error.kind(), ErrorKind::Unsupported | ErrorKind::InvalidInput)
}

impl Write for AtomicFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.as_file_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

/// For contents that are all at hand.
pub(crate) fn write_whole(target: &Path, contents: &[u8], overwrite: bool) -> io::Result<()> {
    let mut file = AtomicFile::beside(target)?;
    file.write_all(contents)?;
    file.finish(overwrite)
}

/// Makes a folder, and any that are missing above it, for their owner alone.
pub(crate) fn create_private_folder(path: &Path) -> io::Result<()> {
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(path)
}

/// The path, and then what each link on the way leads to. The last need not exist.
pub(crate) fn link_chain(path: &Path) -> impl Iterator<Item = PathBuf> {
    let follow = |link: &PathBuf| Some(folder_of(link).join(link.read_link().ok()?));
    std::iter::successors(Some(path.into()), follow).take(1 + MOST_LINKS)
}

pub(crate) fn folder_of(path: &Path) -> &Path {
    match path.parent() {
        Some(folder) if !folder.as_os_str().is_empty() => folder,
        _ => Path::new("."),
    }
}

#[cfg(test)]
#[cfg(unix)]
mod tests {
    use std::os::unix::fs::{FileTypeExt, PermissionsExt, symlink};

    use super::*;

    #[test]
    fn a_replaced_file_keeps_its_permissions_but_not_setuid() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("notes.md");
        for (before, after) in [(0o600, 0o600), (0o664, 0o664), (0o6755, 0o755)] {
            fs::write(&path, "old").unwrap();
            fs::set_permissions(&path, fs::Permissions::from_mode(before)).unwrap();
            write_whole(&path, b"new", true).unwrap();
            assert_eq!(path.metadata().unwrap().permissions().mode() & 0o7777, after);
        }
    }

    #[test]
    fn a_link_stays_a_link_whether_or_not_its_file_exists_yet() {
        let folder = tempfile::tempdir().unwrap();
        let at = |name| folder.path().join(name);
        fs::create_dir(at("kept")).unwrap();
        symlink("kept/second", at("first")).unwrap();
        symlink("real", at("kept/second")).unwrap();
        for contents in ["made", "replaced"] {
            write_whole(&at("first"), contents.as_bytes(), true).unwrap();
            assert_eq!(fs::read_to_string(at("kept/real")).unwrap(), contents);
            assert!(at("first").is_symlink() && at("kept/second").is_symlink());
        }
    }

    #[test]
    fn a_share_that_cannot_sync_is_forgiven_but_a_failing_disk_is_not() {
        let enotsup = if cfg!(target_os = "macos") { 45 } else { 95 };
        assert!(is_unsupported(&io::Error::from_raw_os_error(enotsup)));
        assert!(!is_unsupported(&io::Error::from_raw_os_error(5)));
    }

    #[test]
    fn a_share_that_cannot_rename_safely_gets_new_files_and_keeps_old_ones() {
        let folder = tempfile::tempdir().unwrap();
        let target = folder.path().join("notes.md");
        let save = |contents: &str| {
            let mut file = NamedTempFile::new_in(folder.path()).unwrap();
            file.write_all(contents.as_bytes()).unwrap();
            rename_if_free(PersistError { error: ErrorKind::Unsupported.into(), file }, &target)
        };
        save("first").unwrap();
        assert_eq!(save("second").unwrap_err().kind(), ErrorKind::AlreadyExists);
        assert_eq!(fs::read_to_string(&target).unwrap(), "first");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }

    #[test]
    fn what_is_not_a_file_is_never_replaced() {
        let folder = tempfile::tempdir().unwrap();
        let at = |name| folder.path().join(name);
        std::process::Command::new("mkfifo").arg(at("pipe")).status().unwrap();
        symlink("pipe", at("link")).unwrap();
        symlink("loop", at("loop")).unwrap();
        assert!(write_whole(&at("link"), b"new", true).is_err());
        assert!(write_whole(&at("loop"), b"new", true).is_err());
        assert!(at("pipe").metadata().unwrap().file_type().is_fifo() && at("loop").is_symlink());
    }
}
