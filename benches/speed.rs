//! Ratios taken in one run of the real binary. docs/performance.md has the method and the figures.
//!
//! `BENCH_TEXT` names the English text to repeat. Without it, a sample stands in.

#![allow(clippy::unwrap_used, reason = "a benchmark that cannot run should stop")]

use std::collections::BTreeMap;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use portable_pty::{CommandBuilder, PtySize, native_pty_system};

const BINARY: &str = env!("CARGO_BIN_EXE_huffman-tui");
/// Ends the synchronised update that each frame is sent in.
const END_OF_FRAME: &[u8] = b"\x1b[?2026l";

fn main() {
    let folder = tempfile::tempdir().unwrap();
    let file = |name: &str, bytes: &[u8]| -> PathBuf {
        std::fs::write(folder.path().join(name), bytes).unwrap();
        folder.path().join(name)
    };
    let stand_in =
        || format!("“{}”", include_str!("../assets/samples/prose.txt")).replace('\n', "\r\n").repeat(175).into_bytes();
    let book = std::env::var_os("BENCH_TEXT").map_or_else(stand_in, |path| std::fs::read(path).unwrap());
    let copies = 100_000_000usize.div_ceil(book.len());
    let (one, tenth, all) =
        (file("book", &book), file("tenth", &book.repeat(copies / 10)), file("all", &book.repeat(copies)));
    let [few, many] = [6000, 60_000].map(|distinct| file(&distinct.to_string(), large_alphabet(distinct).as_bytes()));

    let solve = |path: &Path| seconds(Command::new(BINARY).args(["solve", "--format", "json"]).arg(path)).unwrap();
    let (opening, compressing) =
        (solve(&all), seconds(Command::new(BINARY).args(["compress", "-o", "-"]).arg(&all)).unwrap());
    println!("100 MB: solve {:.0} ms, compress {:.0} ms", 1e3 * opening, 1e3 * compressing);
    match seconds(Command::new("pigz").args(["-H", "-p1", "-c"]).arg(&all)) {
        Some(pigz) => {
            let size = |command: &mut Command| command.arg(&all).output().unwrap().stdout.len() as f64;
            let sizes = size(Command::new(BINARY).args(["compress", "-o", "-"]))
                / size(Command::new("pigz").args(["-H", "-p1", "-c"]));
            println!(
                "pigz -H -p1 {:.0} ms: solve is {:.1}x as fast, compress {:.1}x with {sizes:.4}x the size",
                1e3 * pigz,
                pigz / opening,
                pigz / compressing
            );
        }
        None => println!("pigz is not installed, so there is nothing to compare with"),
    }
    for arguments in [["solve", "--format", "json"], ["compress", "-o", "-"]] {
        let peak = peak_memory(&arguments, &all)
            .map_or("unknown without GNU time".into(), |kib| format!("{:.0} MiB", kib / 1024.0));
        println!("peak memory of {}: {peak}", arguments[0]);
    }
    println!("ten times the text: {:.1}x the time", opening / solve(&tenth));
    println!("ten times the alphabet: {:.1}x the time", solve(&many) / solve(&few));

    let [base, large, wide] = [&one, &all, &many].map(|path| key_to_frame(path, folder.path()));
    let slowest = |times: &Times| times.values().copied().fold(0.0, f64::max) * 1e3;
    println!("key to frame at 200x60, one copy: at most {:.2} ms", slowest(&base));
    for (name, times) in [("100 MB", large), ("60,000 symbols", wide)] {
        let (key, ratio) =
            times.iter().map(|(key, time)| (key, time / base[key])).max_by(|a, b| a.1.total_cmp(&b.1)).unwrap();
        println!(
            "key to frame at 200x60, {name}: at most {:.2} ms, and {ratio:.1}x the same key on one copy ({key:?})",
            slowest(&times)
        );
    }
}

/// Ideographs and beyond, with counts that fall off by rank, in a scattered order.
fn large_alphabet(distinct: usize) -> String {
    let symbols = ('\u{4e00}'..'\u{9fa0}').chain('\u{20000}'..).take(distinct);
    let text: Vec<_> =
        symbols.zip(1..).flat_map(|(symbol, rank)| std::iter::repeat_n(symbol, 1 + distinct / rank)).collect();
    (0..text.len()).map(|index| text[index * 1_000_003 % text.len()]).collect()
}

fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

/// The whole process, with its output discarded. `None` if the program is missing.
fn seconds(command: &mut Command) -> Option<f64> {
    let once = |_| {
        let start = Instant::now();
        assert!(command.stdout(Stdio::null()).stderr(Stdio::null()).status().ok()?.success());
        Some(start.elapsed().as_secs_f64())
    };
    (0..7).map(once).collect::<Option<_>>().map(median)
}

fn peak_memory(arguments: &[&str], file: &Path) -> Option<f64> {
    let output = Command::new("time")
        .args(["-f", "%M", BINARY])
        .args(arguments)
        .arg(file)
        .stdout(Stdio::null())
        .output()
        .ok()?;
    String::from_utf8_lossy(&output.stderr).lines().last()?.parse().ok()
}

/// Seconds for each phase and key.
type Times = BTreeMap<(&'static str, &'static str), f64>;

/// From writing a key to a pseudo-terminal until the last byte of its frame has come back.
fn key_to_frame(file: &Path, home: &Path) -> Times {
    let pair = native_pty_system().openpty(PtySize { rows: 60, cols: 200, ..PtySize::default() }).unwrap();
    let mut command = CommandBuilder::new(BINARY);
    command.arg(file);
    command.env("XDG_CONFIG_HOME", home);
    let mut child = pair.slave.spawn_command(command).unwrap();
    let (mut screen, mut keyboard) = (pair.master.try_clone_reader().unwrap(), pair.master.take_writer().unwrap());
    let mut buffer = vec![0; 1 << 16];
    let mut press = |keys: &str| {
        let (start, mut frame) = (Instant::now(), Vec::new());
        keyboard.write_all(keys.as_bytes()).unwrap();
        while !frame.ends_with(END_OF_FRAME) {
            let length = screen.read(&mut buffer).unwrap();
            frame.extend(&buffer[..length]);
        }
        start.elapsed().as_secs_f64()
    };
    press("");

    let mut samples: BTreeMap<_, Vec<_>> = BTreeMap::new();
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
            press("v");
        }
        for depth in 0..19 {
            let mut timed = |name, keys| samples.entry((phase, name)).or_default().push(press(keys));
            timed("jump", number);
            (0..depth).for_each(|_| timed("PgDn", "\x1b[6~"));
            [("next", "l"), ("back", "h"), ("End", "\x1b[F"), ("PgUp", "\x1b[5~"), ("Home", "\x1b[H")]
                .into_iter()
                .for_each(|(name, keys)| timed(name, keys));
        }
    }
    child.kill().unwrap();
    child.wait().unwrap();
    samples.into_iter().map(|(key, times)| (key, median(times))).collect()
}
