//! `compress` and `decompress`: the files, the progress bar and the report.

use std::fs::{File, Metadata};
use std::io::{self, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use super::args::Files;
use super::output::{Failure, Output};
use crate::formats::compressor;
use crate::formats::compressor::Ledger;
use crate::huffman::measures::{entropy, saving};
use crate::input::Error;
use crate::support::atomic_file::{AtomicFile, folder_of, link_chain};
use crate::support::text::words::{count, grouped, rounded, saves};
use crate::support::text::{columns, harmless};
use crate::tui::terminal::{environment, on_termination};

fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

/// The number of the open file that a path such as `/dev/stdout` or `/dev/fd/3` stands for.
fn descriptor(path: &Path) -> Option<u32> {
    let open_files = Path::new("/dev/fd").canonicalize().ok()?;
    let link = link_chain(path)
        .find(|link| folder_of(link).canonicalize().is_ok_and(|folder| folder == open_files))?;
    link.file_name()?.to_str()?.parse().ok()
}

/// What `-o` names, with any other name for standard output turned into `-`.
fn named_output(files: &Files) -> Option<PathBuf> {
    let path = files.output.as_ref()?;
    Some(if descriptor(path) == Some(1) { "-".into() } else { path.clone() })
}

pub(super) fn compress(files: &Files, out: &mut Output) -> Result<(), Failure> {
    let target = named_output(files).unwrap_or_else(|| {
        if is_standard(&files.file) { "-".into() } else { files.file.with_added_extension("gz") }
    });
    let ledger = transfer(files, &target, true, out, compressor::compress)?;
    let report = out.charset().convert(&report(&ledger, &files.file, &target));
    // The report is the result, unless the data itself is going to standard output.
    if is_standard(&target) {
        writeln!(io::stderr(), "{report}").ok();
    } else {
        writeln!(out, "{report}")?;
    }
    Ok(())
}

pub(super) fn decompress(files: &Files, out: &mut Output) -> Result<(), Failure> {
    let target = match (
        named_output(files),
        files.file.extension().map(|extension| extension.to_ascii_lowercase()),
    ) {
        (Some(target), _) => target,
        _ if is_standard(&files.file) => "-".into(),
        (None, Some(extension)) if extension == "gz" => files.file.with_extension(""),
        (None, Some(extension)) if extension == "tgz" => files.file.with_extension("tar"),
        _ => {
            return Err(Error::new("the name does not end in .gz, so say where to write with -o")
                .within(files.file.display())
                .into());
        }
    };
    let inflated = transfer(files, &target, false, out, compressor::decompress)?;
    if inflated.junk > 0 {
        let (file, junk) = (name(&files.file, "input"), count(inflated.junk, "byte"));
        out.remark(
            "warning",
            &format!("{file}: ignored {junk} of something else after the archive"),
        );
    }
    if !is_standard(&target) {
        writeln!(
            out,
            "{}: {}",
            out.charset().convert(&name(&target, "output")),
            count(inflated.written, "byte")
        )?;
    }
    Ok(())
}

fn name(path: &Path, stream: &str) -> String {
    if is_standard(path) { format!("standard {stream}") } else { harmless(&path.to_string_lossy()) }
}

fn report(ledger: &Ledger, file: &Path, target: &Path) -> String {
    let (before, after) = (ledger.input_bytes(), ledger.bytes);
    let (tables, data) = (ledger.table_bits / 8, ledger.data_bits / 8);
    let per_byte = |bits: f64| rounded(bits / before.max(1) as f64, 3);
    let floor = entropy(&ledger.counts) * before as f64;
    let rows = [
        (
            "header",
            after - tables - data,
            "gzip's header and checksum, block starts and padding".into(),
        ),
        (
            "code tables",
            tables,
            format!(
                "{} coded, {} stored",
                count(ledger.coded_blocks, "block"),
                grouped(ledger.stored_blocks)
            ),
        ),
        ("data", data, format!("{} bits for each byte", per_byte(ledger.data_bits as f64))),
        (
            "entropy",
            (floor / 8.0).round() as u64,
            format!(
                "{} bits for each byte: the bound with one code for the whole file",
                per_byte(floor)
            ),
        ),
    ];
    let widest = grouped(after.max(before)).len();
    let rows = rows.map(|(part, bytes, remark)| {
        vec![format!("  {part}"), format!("{:>widest$} bytes", grouped(bytes)), remark]
    });
    let outcome = match (after > before, ledger.coded_blocks) {
        (false, _) => format!("That {}.", saves(saving(after as f64, before as f64))),
        (true, 0) if before < 1024 => format!(
            "The file grew by {}: it is too short to pay for a code table, so it is stored, under \
             a header.",
            count(after - before, "byte")
        ),
        (true, 0) => format!(
            "The file grew by {}: its byte values are too evenly spread for a code to pay, so it \
             is stored, under a header.",
            count(after - before, "byte")
        ),
        (true, _) => format!(
            "The file grew by {}: the header and code tables cost more than coding saved.",
            count(after - before, "byte")
        ),
    };
    let heading = format!(
        "{} ({}) → {} ({})",
        name(file, "input"),
        count(before, "byte"),
        name(target, "output"),
        count(after, "byte")
    );
    [vec![heading], columns(&rows), vec![outcome]].concat().join("\n")
}

/// Counts what is read, and shows a bar once the work has proved long.
struct Watched {
    input: Box<dyn Read>,
    bar: ProgressBar,
    show_at: Option<Instant>,
}

impl Read for Watched {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.show_at.take_if(|at| *at <= Instant::now()).is_some() {
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
        }
        self.input.read(buffer).inspect(|&length| self.bar.inc(length as u64))
    }
}

impl Drop for Watched {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}

fn open(file: &Path) -> io::Result<(Watched, Option<Metadata>)> {
    let (input, facts): (Box<dyn Read>, _) = match is_standard(file) {
        true => (Box::new(io::stdin()), None),
        false => (Box::new(File::open(file)?), Some(file.metadata()?)),
    };
    if facts.as_ref().is_some_and(Metadata::is_dir) {
        return Err(io::ErrorKind::IsADirectory.into());
    }
    let facts = facts.filter(Metadata::is_file);
    let bar = ProgressBar::with_draw_target(
        facts.as_ref().map(Metadata::len),
        ProgressDrawTarget::hidden(),
    );
    let template =
        if facts.is_some() { "[{wide_bar}] {bytes} of {total_bytes}" } else { "{bytes} so far" };
    bar.set_style(
        ProgressStyle::with_template(template)
            .unwrap_or_else(|_| ProgressStyle::default_bar())
            .progress_chars("=> "),
    );
    let show_at = (!environment::is_dumb()).then(|| Instant::now() + Duration::from_millis(300));
    Ok((Watched { input, bar, show_at }, facts))
}

/// Users' bytes on their way to standard output.
struct Shown<'a>(&'a mut Output);

impl Write for Shown<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write_users(bytes).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

fn is_the_input(target: &Path, file: &Path) -> bool {
    let real = |path: &Path, stream: &str| {
        let path = if is_standard(path) { Path::new(stream) } else { path };
        path.canonicalize().ok().filter(|path| path.is_file())
    };
    real(target, "/dev/stdout").is_some_and(|target| Some(target) == real(file, "/dev/stdin"))
}

type Job<T> = fn(&mut dyn Read, &mut dyn Write) -> Result<T, compressor::Failure>;

fn transfer<T>(
    files: &Files,
    target: &Path,
    is_compressed: bool,
    out: &mut Output,
    job: Job<T>,
) -> Result<T, Failure> {
    let reading =
        |error: io::Error| Failure::from(Error::from(error).within(name(&files.file, "input")));
    let writing = |error: io::Error| match error.kind() {
        io::ErrorKind::BrokenPipe => Failure::ClosedPipe,
        io::ErrorKind::AlreadyExists => {
            Error::new("this exists already; use --force to replace it, or -o for another name")
                .within(name(target, "output"))
                .into()
        }
        _ => Error::from(error).within(name(target, "output")).into(),
    };
    let (mut input, facts) = open(&files.file).map_err(reading)?;
    let mut run = |output: &mut dyn Write| {
        let done = job(&mut input, output).map_err(|failure| match failure {
            compressor::Failure::Reading(error) => reading(error),
            compressor::Failure::Writing(error) => writing(error),
        })?;
        output.flush().map(|()| done).map_err(writing)
    };
    let on_terminal = || {
        Err(Error::new(
            "compressed bytes are not written to a terminal; redirect them, or name a file with -o",
        )
        .into())
    };

    if is_the_input(target, &files.file) {
        return Err(Error::new(
            "this is the input too, and the input is always kept; choose another name",
        )
        .within(name(target, "output"))
        .into());
    }
    match target.metadata().ok().filter(|_| !is_standard(target)) {
        None if is_standard(target) => {
            return if is_compressed && out.is_terminal {
                on_terminal()
            } else {
                run(&mut Shown(out))
            };
        }
        Some(existing) if existing.is_dir() => {
            return Err(Error::new("this is a directory; name a file to write")
                .within(target.display())
                .into());
        }
        // A device, a pipe or a file that the shell has opened is written to, not replaced.
        Some(existing) if !existing.is_file() || descriptor(target).is_some() => {
            let mut device = File::options()
                .write(true)
                .append(existing.is_file())
                .open(target)
                .map_err(writing)?;
            return if device.is_terminal() { on_terminal() } else { run(&mut device) };
        }
        Some(_) if !files.force => return Err(writing(io::ErrorKind::AlreadyExists.into())),
        _ => {}
    }

    let mut pending = AtomicFile::beside(target).map_err(writing)?;
    let (unfinished, said): (PathBuf, _) = (
        pending.path().into(),
        format!("error: interrupted, so {} was not written", name(target, "output")),
    );
    if let Some(facts) = facts {
        pending.take_after(facts);
    }
    on_termination(move || {
        if std::fs::remove_file(&unfinished).is_ok() {
            writeln!(io::stderr(), "\n{said}").ok();
        }
    })
    .map_err(writing)?;
    let done = run(&mut pending)?;
    pending.finish(files.force).map(|()| done).map_err(writing)
}
