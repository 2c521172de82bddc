//! Ratios taken in one run of the real binary. docs/performance.md has the method and the figures.
//!
//! `cargo bench -- NAME` runs only the rows whose names hold NAME. `BENCH_TEXT` names the English
//! text to repeat, and `BENCH_FILES` lists more files to compress, as `PATH` lists folders.

#![allow(clippy::unwrap_used, reason = "a benchmark that cannot run should stop")]

mod support;

use std::path::Path;
use std::process::Command;

use support::files::Files;
use support::timing::{BINARY, compare, is_installed, ours, output_size, peak_memory, pigz, under};
use support::tutor::Tutors;

const OPEN: &str = "solve --format json";
const COMPRESS: &str = "compress -o -";
/// At how many places in the text each key is timed.
const PLACES: usize = 19;

/// A name, the programs that the row needs, and what measures it.
type Row = (&'static str, &'static [&'static str], fn(&Files));

const ROWS: [Row; 14] = [
    ("open", &["pigz"], open),
    ("cyrillic", &["pigz"], cyrillic),
    ("chinese", &["pigz"], chinese),
    ("ignore", &[], ignore),
    ("block", &[], block),
    ("compress", &["pigz"], compress),
    ("one-core", &["pigz", "taskset"], compress_on_one_core),
    ("size", &["pigz"], size),
    ("memory", &["time"], memory),
    ("growth", &[], growth),
    ("merges", &[], merges),
    ("vitter", &[], vitter),
    ("walkthrough", &[], walkthrough),
    ("explore", &[], explore),
];

fn main() {
    let wanted: Vec<_> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let files = Files::new();
    for (name, needs, measure) in ROWS {
        if wanted.is_empty() || wanted.iter().any(|part| name.contains(part)) {
            println!("{name}");
            match needs.iter().find(|program| !is_installed(program)) {
                Some(program) => println!("  left out, since {program} is not installed"),
                None => measure(&files),
            }
        }
    }
}

fn open_against_pigz(text: &Path) {
    compare("pigz against solve", pigz(text), ours(OPEN, text));
}

fn open(files: &Files) {
    open_against_pigz(&files.megabytes(100));
}

fn cyrillic(files: &Files) {
    open_against_pigz(&files.cyrillic());
}

fn chinese(files: &Files) {
    open_against_pigz(&files.chinese());
}

fn against_the_plain_open(flags: &str, files: &Files) {
    let text = files.megabytes(100);
    let what = format!("{flags} against the plain open");
    compare(&what, ours(&format!("{OPEN} {flags}"), &text), ours(OPEN, &text));
}

fn ignore(files: &Files) {
    against_the_plain_open("--ignore case,punctuation", files);
}

fn block(files: &Files) {
    against_the_plain_open("--block 2", files);
}

fn compress(files: &Files) {
    let text = files.megabytes(100);
    compare("pigz against compress", pigz(&text), ours(COMPRESS, &text));
}

fn compress_on_one_core(files: &Files) {
    let text = files.megabytes(100);
    let pinned = |command| under("taskset", "-c 0", &command);
    compare("pigz against compress", pinned(pigz(&text)), pinned(ours(COMPRESS, &text)));
}

fn size(files: &Files) {
    let mut inputs = vec![files.megabytes(100), files.document(), files.web_page(), BINARY.into()];
    if let Some(more) = std::env::var_os("BENCH_FILES") {
        inputs.extend(std::env::split_paths(&more));
    }
    for file in inputs {
        let ratio = output_size(ours(COMPRESS, &file)) / output_size(pigz(&file));
        let name = file.file_name().unwrap().display();
        println!("  {name}: {:+.2}% on pigz", 100.0 * (ratio - 1.0));
    }
}

fn memory(files: &Files) {
    let text = files.megabytes(100);
    for more in ["", " --ignore case,punctuation", " --block 2"] {
        let arguments = format!("{OPEN}{more}");
        println!("  {arguments}: {:.0} MiB", peak_memory(&ours(&arguments, &text)));
    }
    for (script, text) in [("Cyrillic", files.cyrillic()), ("Chinese", files.chinese())] {
        println!("  {OPEN}, in {script}: {:.0} MiB", peak_memory(&ours(OPEN, &text)));
    }
    println!("  compress: {:.0} MiB", peak_memory(&ours(COMPRESS, &text)));
    let mut chain = Command::new(BINARY);
    chain.args(OPEN.split(' ')).args(["--weights", "1 0", "--block", "16"]);
    chain.args(["--ties", "merged-first"]);
    println!("  JSON of a tree 65,535 deep: {:.0} MiB", peak_memory(&chain));
}

fn growth(files: &Files) {
    let [more, less] = [100, 10].map(|size| ours(OPEN, &files.megabytes(size)));
    compare("100 MB against 10 MB", more, less);
    let [more, less] = [60_000, 6000].map(|size| ours(OPEN, &files.large_alphabet(size)));
    compare("60,000 symbols against 6,000", more, less);
}

fn merges(files: &Files) {
    let check = |symbols, list: &Path| {
        let mut command = ours("check", &files.equal_weights(symbols));
        command.arg("--merges").arg(format!("@{}", list.display()));
        command
    };
    for ((how, more), (_, less)) in files.merges(20_000).into_iter().zip(files.merges(2000)) {
        let what = format!("20,000 symbols against 2,000, by {how}");
        compare(&what, check(20_000, &more), check(2000, &less));
    }
}

fn vitter(files: &Files) {
    let send = |file: &Path| ours(&format!("{OPEN} --method vitter"), file);
    let [more, less] = [20_000, 2000].map(|size| send(&files.equal_weights(size)));
    compare("20,000 symbols against 2,000, each once", more, less);
    let [more, less] = [20_000, 2000].map(|size| send(&files.rare_symbols(size)));
    compare("20,000 symbols against 2,000, each 1 to 3 times", more, less);
}

fn walkthrough(files: &Files) {
    let mut tutors = Tutors::open(files);
    let phases = [
        ("count", "1"),
        ("queue", "2"),
        ("merge", "3"),
        ("queue heap", "2"),
        ("merge heap", "3"),
        ("codes", "4"),
        ("encode", "5"),
        ("decode", "6"),
        ("result", "7"),
    ];
    for (phase, number) in phases {
        if phase == "queue heap" {
            tutors.press(phase, "v");
        }
        for depth in 0..PLACES {
            tutors.press(phase, number);
            for _ in 0..depth {
                tutors.press(phase, "PgDn");
            }
            tutors.press(phase, "→ ← End PgUp Home");
        }
    }
    tutors.report();
}

fn explore(files: &Files) {
    let mut tutors = Tutors::open(files);
    for depth in 0..PLACES {
        tutors.press("text", "Home");
        for _ in 0..depth {
            tutors.press("text", ">");
        }
        tutors.press("text", "PgDn PgUp < End");
        tutors.press("symbols", "↓ ↓ ↑ n N → ← S R v v");
        tutors.press("to the walkthrough", "m 8 e 8");
    }
    for _ in 0..PLACES {
        tutors.press("find", "/ e Enter");
    }
    tutors.report();
}
