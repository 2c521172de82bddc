//! `compress` and `decompress`: what happens to the files.

use std::fs;
use std::path::Path;

use crate::common::{run_in, snapshot};

const TEXT: &[u8] = include_bytes!("../../assets/samples/prose.txt");

fn with_text() -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("page.txt"), TEXT).unwrap();
    folder
}

fn names(folder: &Path) -> Vec<String> {
    let mut names: Vec<_> = folder
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}

#[test]
fn a_file_comes_back_and_nothing_is_overwritten_without_force() {
    let folder = with_text();
    let run = |arguments| run_in(folder.path(), arguments, b"");
    snapshot("compress", &run("compress page.txt").out);
    run("compress page.txt").is_refused_with("use --force");
    run("decompress page.txt.gz").is_refused_with("use --force");
    run("compress page.txt -o page.txt --force").is_refused_with("the input is always kept");
    assert_eq!(run("decompress page.txt.gz -o -").bytes, TEXT);

    fs::write(folder.path().join("page.txt"), "changed").unwrap();
    assert_eq!(run("decompress page.txt.gz --force").code, Some(0));
    assert_eq!(fs::read(folder.path().join("page.txt")).unwrap(), TEXT);
    assert_eq!(names(folder.path()), ["page.txt", "page.txt.gz"]);
}

#[test]
fn a_file_that_grew_is_told_why() {
    let ran = run_in(with_text().path(), "compress - -o -", b"hi");
    assert!(
        ran.bytes.starts_with(b"\x1f\x8b") && ran.err.contains("grew by 23 bytes: it is so short")
    );
}

#[test]
fn a_cut_archive_leaves_no_file_and_does_not_harm_an_old_one() {
    let folder = with_text();
    let archive = run_in(folder.path(), "compress page.txt -o -", b"").bytes;
    for arguments in ["decompress - -o new.txt", "decompress - -o page.txt --force"] {
        run_in(folder.path(), arguments, &archive[..archive.len() - 20])
            .is_refused_with("cut short");
    }
    assert_eq!(names(folder.path()), ["page.txt"]);
    assert_eq!(fs::read(folder.path().join("page.txt")).unwrap(), TEXT);
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_named() {
    run_in(with_text().path(), "compress page.txt -o /dev/full", b"")
        .is_refused_with("no space left");
}

#[test]
fn data_that_is_followed_by_junk_is_kept_with_a_warning() {
    let folder = with_text();
    let archive = run_in(folder.path(), "compress page.txt -o -", b"").bytes;
    let ran = run_in(folder.path(), "decompress - -o back.txt", &[&archive, &b"junk"[..]].concat());
    assert_eq!(ran.code, Some(0));
    assert!(ran.err.starts_with("warning: standard input: ignored 4 bytes"), "{ran:?}");
    assert_eq!(fs::read(folder.path().join("back.txt")).unwrap(), TEXT);
}

#[test]
fn the_modification_time_goes_there_and_back() {
    let folder = with_text();
    let then = std::time::UNIX_EPOCH + std::time::Duration::from_secs(1_000_000_000);
    let page = fs::File::options().write(true).open(folder.path().join("page.txt"));
    page.unwrap().set_modified(then).unwrap();
    run_in(folder.path(), "compress page.txt", b"");
    run_in(folder.path(), "decompress page.txt.gz -o back.txt", b"");
    assert_eq!(folder.path().join("back.txt").metadata().unwrap().modified().unwrap(), then);
}

/// Runs a shell line in which `$TUTOR` is the binary, and returns its exit code.
#[cfg(unix)]
fn shell(folder: &Path, line: &str) -> Option<i32> {
    use std::process::{Command, Stdio};

    let mut command = Command::new("sh");
    command.args(["-c", line]).current_dir(folder).env("TUTOR", crate::common::BINARY);
    command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
    let mut child = command.spawn().unwrap();
    crate::common::eventually(|| child.try_wait().unwrap()).code()
}

#[cfg(unix)]
#[test]
fn a_file_that_the_shell_opened_gets_the_data_alone_after_what_it_held() {
    let folder = with_text();
    let archive = run_in(folder.path(), "compress page.txt -o -", b"").bytes;
    for output in [
        "-f -o /dev/stdout >> log",
        "-o /dev/fd/1 >> log",
        "-o /dev/fd/1 | cat >> log",
        "-o link >> log",
        "-f -o /dev/fd/3 3>> log",
    ] {
        let line =
            format!("echo old > log; ln -sf /dev/stdout link; $TUTOR compress page.txt {output}");
        assert_eq!(shell(folder.path(), &line), Some(0), "{output}");
        let log = fs::read(folder.path().join("log")).unwrap();
        assert!(log == [&b"old\n"[..], &archive].concat(), "{output}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn the_input_is_kept_under_any_name() {
    let folder = with_text();
    for arguments in ["page.txt -o - >> page.txt", "- -f -o page.txt < page.txt"] {
        let code = shell(folder.path(), &format!("$TUTOR compress {arguments}"));
        assert_eq!(code, Some(2), "{arguments}");
        assert_eq!(fs::read(folder.path().join("page.txt")).unwrap(), TEXT);
    }
}

#[cfg(unix)]
#[test]
fn an_output_is_never_more_open_than_its_input_or_the_file_it_replaces() {
    use std::os::unix::fs::PermissionsExt;

    for (input, replaced, output) in [
        ("640", None, 0o640),
        ("6755", None, 0o755),
        ("644", Some("600"), 0o600),
        ("644", Some("664"), 0o664),
        ("600", Some("644"), 0o600),
    ] {
        let folder = with_text();
        let before = replaced.map_or(String::new(), |mode| format!("touch out; chmod {mode} out;"));
        let line = format!("{before} chmod {input} page.txt; $TUTOR compress page.txt -f -o out");
        assert_eq!(shell(folder.path(), &line), Some(0));
        let mode = folder.path().join("out").metadata().unwrap().permissions().mode();
        assert_eq!(mode & 0o7777, output, "{line}");
    }
}

#[cfg(unix)]
#[test]
fn an_ignored_hang_up_stays_ignored() {
    let folder = with_text();
    // The first part is more than a pipe holds, so the signal comes once the work is under way.
    let line = "trap '' HUP; mkfifo pipe; $TUTOR compress - -o out.gz < pipe & \
                { head -c 2000000 /dev/zero; kill -HUP $!; head -c 2000000 /dev/zero; } > pipe; \
                wait $!";
    assert_eq!(shell(folder.path(), line), Some(0));
    assert_eq!(run_in(folder.path(), "decompress out.gz -o -", b"").bytes.len(), 4_000_000);
}
