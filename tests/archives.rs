//! `compress` and `decompress`: what happens to the files.

#![cfg(test)]

mod common;

use std::fs;
use std::path::Path;

use common::{run_in, snapshot};

const TEXT: &[u8] = include_bytes!("../assets/samples/prose.txt");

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
        ran.bytes.starts_with(b"\x1f\x8b") && ran.err.contains("grew by 23 bytes: it is too short")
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

#[cfg(unix)]
#[test]
fn an_interrupt_leaves_no_file() {
    use std::io::Write;
    use std::process::{Command, Stdio};

    let folder = tempfile::tempdir().unwrap();
    let mut child = common::command(folder.path(), "compress - -o out.gz")
        .stdin(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // More than a pipe holds, so the write returns only once the work is under way.
    let mut input = child.stdin.take().unwrap();
    input.write_all(&TEXT.repeat(1000)).unwrap();
    Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), names(folder.path())), (Some(130), Vec::new()));
    assert!(String::from_utf8_lossy(&output.stderr).contains("interrupted"));
}
