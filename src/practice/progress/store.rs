//! Keeping progress on disk.
//!
//! Each save takes a lock, reads the file, adds the new changes, and renames a complete new file
//! over the old one. So two tutors lose nothing of each other's, and a kill leaves a whole file.

use std::fs::{self, File, TryLockError};
use std::io::{self, Write};
use std::mem::discriminant;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};

use super::{Change, Progress, migration};
use crate::input::Error;
use crate::support::atomic_file::{AtomicFile, create_private_folder, write_whole};

/// An older tutor drops the fields that it does not know, and takes other news for damage. It
/// leaves a higher version alone, so this goes up with every change to what is stored.
const VERSION: u64 = 3;
const FILE: &str = "progress.json";
const LOCK: &str = "progress.lock";
/// Enough for another tutor to finish a save.
const LOCK_PATIENCE: Duration = Duration::from_millis(300);

#[derive(Serialize, Deserialize)]
struct Stored {
    version: u64,
    progress: Progress,
}

#[derive(Deserialize)]
struct Version {
    version: u64,
}

pub(crate) struct Store {
    folder: Option<PathBuf>,
    /// Kept until they are on disk, in case a failure passes.
    unsaved: Vec<Change>,
    last_failure: Option<Failure>,
}

/// What is on disk now, if that is known, and anything that the student should be told.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Synced {
    pub(crate) progress: Option<Progress>,
    pub(crate) note: Option<String>,
}

enum Failure {
    /// Another program holds the lock, such as a tutor that was stopped in the middle of a save.
    LockedOut,
    Other(Error),
}

impl<E: Into<Error>> From<E> for Failure {
    fn from(error: E) -> Self {
        Self::Other(error.into())
    }
}

impl Store {
    pub(crate) fn new(folder: Option<PathBuf>) -> Self {
        Self { folder, unsaved: Vec::new(), last_failure: None }
    }

    /// Saves `changes`, and any that are waiting. With none, it only reads, and creates nothing.
    pub(crate) fn sync(&mut self, changes: Vec<Change>) -> Synced {
        self.unsaved.extend(changes);
        let was_locked_out = self.is_locked_out();
        // Only the first save waits for the lock, or every key would.
        match self.save(if was_locked_out { Duration::ZERO } else { LOCK_PATIENCE }) {
            Ok(mut synced) => {
                (self.unsaved, self.last_failure) = (Vec::new(), None);
                if was_locked_out {
                    synced.note.get_or_insert("Your progress is saved now.".into());
                }
                synced
            }
            Err(failure) => self.go_on_after(failure),
        }
    }

    /// What is on disk, if it can be read. Nothing is changed or said, even if it is damaged.
    pub(crate) fn peek(&self) -> Option<Progress> {
        read(&self.folder.as_ref()?.join(FILE)).ok()?
    }

    /// If so, it is worth calling `sync` again soon.
    pub(crate) fn is_locked_out(&self) -> bool {
        matches!(self.last_failure, Some(Failure::LockedOut))
    }

    /// Tries a last time to save what is waiting. Returns a note if that fails.
    pub(crate) fn close(self) -> Option<String> {
        if self.unsaved.is_empty() {
            return None;
        }
        let failure = self.save(LOCK_PATIENCE).err()?;
        // Someone who only watched the algorithm has lost no practice.
        if self.unsaved.iter().all(|change| matches!(change, Change::Opened(_))) {
            return None;
        }
        let cause = match failure {
            Failure::LockedOut => {
                format!("another program holds {}", self.folder?.join(LOCK).display())
            }
            Failure::Other(error) => error.to_string(),
        };
        Some(format!("your latest practice was not saved: {cause}"))
    }

    fn save(&self, patience: Duration) -> Result<Synced, Failure> {
        let folder = self.folder.as_deref().ok_or_else(|| Error::new("there is no home folder"))?;
        update(folder, &self.unsaved, patience).map_err(|failure| match failure {
            Failure::Other(error) => error.within(folder.join(FILE).display()).into(),
            locked_out => locked_out,
        })
    }

    fn go_on_after(&mut self, failure: Failure) -> Synced {
        let note = match &failure {
            Failure::LockedOut => {
                format!("Another program holds {LOCK}, so your progress will be saved later.")
            }
            Failure::Other(error) => format!("Practice goes on without saving. {error}"),
        };
        let is_news = self.last_failure.as_ref().map(discriminant) != Some(discriminant(&failure));
        self.last_failure = Some(failure);
        // A folder that cannot be written may still be readable.
        Synced {
            progress: self.peek().map(|progress| with(progress, &self.unsaved)),
            note: is_news.then_some(note),
        }
    }
}

fn with(mut progress: Progress, changes: &[Change]) -> Progress {
    for change in changes {
        progress.apply(change);
    }
    progress
}

/// `None` if the file is damaged.
fn read(path: &Path) -> Result<Option<Progress>, Error> {
    let bytes = match fs::read(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => {
            return Ok(Some(Progress::default()));
        }
        other => other?,
    };
    let json = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes);
    match serde_json::from_slice(json) {
        Ok(Version { version }) if version > VERSION => {
            Err(Error::new("a newer version of huffman-tui wrote this, so it is left untouched"))
        }
        Ok(Version { version: 1 }) => Ok(migration::from_format_1(json)),
        _ => Ok(serde_json::from_slice::<Stored>(json).ok().map(|stored| stored.progress)),
    }
}

/// The lock is held until the file is dropped.
fn lock(folder: &Path, patience: Duration) -> Result<File, Failure> {
    let (file, start) = (File::create(folder.join(LOCK))?, Instant::now());
    loop {
        match file.try_lock() {
            Ok(()) => return Ok(file),
            Err(TryLockError::Error(error)) => return Err(error.into()),
            Err(TryLockError::WouldBlock) if start.elapsed() >= patience => {
                return Err(Failure::LockedOut);
            }
            Err(TryLockError::WouldBlock) => std::thread::sleep(Duration::from_millis(2)),
        }
    }
}

fn update(folder: &Path, changes: &[Change], patience: Duration) -> Result<Synced, Failure> {
    let path = folder.join(FILE);
    if changes.is_empty()
        && let Some(progress) = read(&path)?
    {
        return Ok(Synced { progress: Some(progress), note: None });
    }
    create_private_folder(folder)?;
    let _lock = lock(folder, patience)?;
    let mut file = AtomicFile::under_lock(&path)?;

    let (progress, note) = match read(&path)? {
        Some(progress) => (progress, None),
        None => {
            let mut names =
                (1..).map(|number| folder.join(format!("progress.damaged-{number}.json")));
            let aside = names.find(|name| !name.exists()).unwrap_or_default();
            // A copy, since the name may be a link, which has to stay.
            write_whole(&aside, &fs::read(&path)?, false)?;
            let note = format!(
                "The progress file was damaged, so practice starts afresh. It is kept as {}",
                aside.display()
            );
            (Progress::default(), Some(crate::support::text::harmless(&note)))
        }
    };
    let stored = Stored { version: VERSION, progress: with(progress, changes) };
    file.write_all(&serde_json::to_vec(&stored).map_err(io::Error::from)?)?;
    file.finish(true)?;
    Ok(Synced { progress: Some(stored.progress), note })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::practice::progress::HAND_TRACE;

    fn store(folder: &Path) -> Store {
        Store::new(Some(folder.into()))
    }

    impl Store {
        fn save_a_step(&mut self) -> Synced {
            self.sync(vec![Change::TraceStep(true)])
        }
    }

    fn steps(synced: &Synced) -> u64 {
        synced.progress.as_ref().unwrap().topics[HAND_TRACE].asked
    }

    #[test]
    fn two_tutors_lose_nothing_of_each_others() {
        let folder = tempfile::tempdir().unwrap();
        std::thread::scope(|scope| {
            for _ in 0..2 {
                scope.spawn(|| {
                    let mut store = store(folder.path());
                    for _ in 0..25 {
                        store.save_a_step();
                    }
                    while store.is_locked_out() {
                        store.sync(Vec::new());
                    }
                });
            }
        });
        assert_eq!(steps(&store(folder.path()).sync(Vec::new())), 50);
    }

    #[test]
    fn a_held_lock_is_noted_once_and_what_waited_is_saved_later() {
        let folder = tempfile::tempdir().unwrap();
        let held = File::create(folder.path().join(LOCK)).unwrap();
        held.lock().unwrap();
        let (mut patient, mut leaving) = (store(folder.path()), store(folder.path()));
        assert!(patient.save_a_step().note.unwrap().contains("saved later"));
        let second = patient.save_a_step();
        assert_eq!((steps(&second), second.note), (2, None));
        leaving.save_a_step();
        assert!(leaving.close().unwrap().contains("not saved: another program holds"));

        held.unlock().unwrap();
        assert_eq!(patient.close(), None);
        assert_eq!(steps(&store(folder.path()).sync(Vec::new())), 2);
    }

    #[cfg(unix)]
    #[test]
    fn the_folder_is_private_and_a_linked_file_keeps_its_link_and_permissions() {
        use std::os::unix::fs::{PermissionsExt, symlink};

        let home = tempfile::tempdir().unwrap();
        let (folder, kept) = (home.path().join("share/data"), home.path().join("kept.json"));
        let mode = |path: &Path| path.metadata().unwrap().permissions().mode() & 0o777;
        store(&folder).save_a_step();
        assert_eq!((mode(&folder), mode(&home.path().join("share"))), (0o700, 0o700));

        fs::rename(folder.join(FILE), &kept).unwrap();
        fs::set_permissions(&kept, fs::Permissions::from_mode(0o600)).unwrap();
        symlink(&kept, folder.join(FILE)).unwrap();
        store(&folder).save_a_step();
        assert_eq!(read(&kept).unwrap().unwrap().topics[HAND_TRACE].asked, 2);
        fs::write(&kept, "damaged").unwrap();
        store(&folder).save_a_step();
        assert_eq!(read(&kept).unwrap().unwrap().topics[HAND_TRACE].asked, 1);
        assert!(folder.join(FILE).is_symlink() && mode(&kept) == 0o600);
    }

    #[test]
    fn each_damaged_file_is_kept_aside() {
        let folder = tempfile::tempdir().unwrap();
        for (number, damage) in [(1, "{\"version\": 1, \"prog"), (2, "")] {
            fs::write(folder.path().join(FILE), damage).unwrap();
            let synced = store(folder.path()).save_a_step();
            assert_eq!(steps(&synced), 1);
            assert!(synced.note.unwrap().contains("damaged"));
            let aside = folder.path().join(format!("progress.damaged-{number}.json"));
            assert_eq!(fs::read_to_string(aside).unwrap(), damage);
        }
    }

    #[test]
    fn a_newer_version_is_left_untouched() {
        let folder = tempfile::tempdir().unwrap();
        let newer = r#"{"version": 4, "progress": "of another shape"}"#;
        fs::write(folder.path().join(FILE), newer).unwrap();
        assert!(store(folder.path()).save_a_step().note.unwrap().contains("newer version"));
        assert_eq!(fs::read_to_string(folder.path().join(FILE)).unwrap(), newer);
    }

    #[test]
    fn a_folder_that_cannot_be_written_is_noted_once_and_nothing_is_lost_if_it_recovers() {
        let parent = tempfile::tempdir().unwrap();
        let obstacle = parent.path().join("data");
        fs::write(&obstacle, "a file where the folder should be").unwrap();
        let mut store = store(&obstacle.join("huffman-tui"));
        assert!(store.save_a_step().note.unwrap().contains("without saving"));
        assert_eq!(store.save_a_step().note, None);
        fs::remove_file(obstacle).unwrap();
        assert_eq!(steps(&store.save_a_step()), 3);
    }

    #[test]
    fn a_file_in_any_format_opens_whole_and_is_saved_in_the_newest() {
        let data = Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data"));
        let json = |path: PathBuf| -> serde_json::Value {
            serde_json::from_slice(&fs::read(path).unwrap()).unwrap()
        };
        let mut older = json(data.join("progress-2.json"));
        older["version"] = 3.into();
        for field in ["examples_seen", "completed", "practised"] {
            older["progress"][field] = serde_json::json!([]);
        }
        let newest = json(data.join("progress-3.json"));
        for (format, expected) in [(1, &older), (2, &older), (3, &newest)] {
            let folder = tempfile::tempdir().unwrap();
            let file = fs::read(data.join(format!("progress-{format}.json"))).unwrap();
            fs::write(folder.path().join(FILE), file).unwrap();
            assert_eq!(store(folder.path()).sync(vec![Change::Finished(0)]).note, None);
            assert_eq!(json(folder.path().join(FILE)), *expected);
        }
    }
}
