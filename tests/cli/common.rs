//! Running the real binary, away from the user's own config and progress.

use std::path::Path;
use std::time::{Duration, Instant};

pub(crate) const BINARY: &str = env!("CARGO_BIN_EXE_huffman-tui");
pub(crate) const HOME_VARIABLES: [&str; 4] =
    ["HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "APPDATA"];
/// What the shell that runs the tests says of its own terminal must not change their results.
pub(crate) const DISPLAY_VARIABLES: [&str; 10] = [
    "CI",
    "CLICOLOR",
    "CLICOLOR_FORCE",
    "COLORTERM",
    "COLUMNS",
    "LANG",
    "LC_ALL",
    "LC_CTYPE",
    "LINES",
    "NO_COLOR",
];

/// Only a broken test waits this long.
pub(crate) const TIME_LIMIT: Duration = Duration::from_secs(120);

/// Tries until there is a result, or the time limit has passed.
#[track_caller]
pub(crate) fn eventually<T>(mut attempt: impl FnMut() -> Option<T>) -> T {
    let start = Instant::now();
    loop {
        if let Some(result) = attempt() {
            return result;
        }
        assert!(start.elapsed() < TIME_LIMIT, "gave up waiting");
        std::thread::sleep(Duration::from_millis(5));
    }
}

#[derive(Debug)]
pub(crate) struct Ran {
    pub(crate) code: Option<i32>,
    pub(crate) out: String,
    pub(crate) bytes: Vec<u8>,
    pub(crate) err: String,
}

/// In `folder`, which is its home as well.
pub(crate) fn command(folder: &Path, arguments: &str) -> std::process::Command {
    let mut command = std::process::Command::new(BINARY);
    command
        .args(shlex::split(arguments).unwrap())
        .current_dir(folder)
        .envs(HOME_VARIABLES.map(|name| (name, folder)));
    for name in DISPLAY_VARIABLES {
        command.env_remove(name);
    }
    command
}

pub(crate) fn run_in(folder: &Path, arguments: &str, input: &[u8]) -> Ran {
    let output = assert_cmd::Command::from_std(command(folder, arguments))
        .write_stdin(input)
        .timeout(TIME_LIMIT)
        .output()
        .unwrap();
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    Ran {
        code: output.status.code(),
        out: text(&output.stdout),
        err: text(&output.stderr),
        bytes: output.stdout,
    }
}

pub(crate) fn run_with(arguments: &str, input: &[u8]) -> Ran {
    run_in(tempfile::tempdir().unwrap().path(), arguments, input)
}

pub(crate) fn run(arguments: &str) -> Ran {
    run_with(arguments, b"")
}

#[track_caller]
pub(crate) fn json(arguments: &str) -> serde_json::Value {
    let ran = run(arguments);
    serde_json::from_str(&ran.out).unwrap_or_else(|_| panic!("{arguments}: {ran:?}"))
}

impl Ran {
    #[track_caller]
    pub(crate) fn is_refused_with(&self, cause: &str) {
        assert!(
            self.code == Some(2) && self.out.is_empty() && self.err.contains(cause),
            "expected {cause:?}: {self:?}"
        );
    }
}

pub(crate) fn snapshot(name: &str, text: &str) {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/snapshots");
    insta::with_settings!({
        snapshot_path => folder, prepend_module_to_snapshot => false, omit_expression => true
    }, {
        insta::assert_snapshot!(name, text);
    });
}
