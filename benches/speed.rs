//! Ratios taken in one run of the real binary. docs/performance.md has the method and the figures.
//!
//! `BENCH_TEXT` names the English text to repeat. Without it, a sample stands in.

#![allow(clippy::unwrap_used, reason = "a benchmark that cannot run should stop")]

use std::collections::BTreeMap;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use portable_pty::{Child, CommandBuilder, PtySize, native_pty_system};

const BINARY: &str = env!("CARGO_BIN_EXE_huffman-tui");
/// Ends the synchronised update that each frame is sent in.
const END_OF_FRAME: &[u8] = b"\x1b[?2026l";

fn main() {
    let folder = tempfile::tempdir().unwrap();
    let file = |name: &str, bytes: &[u8]| -> PathBuf {
        std::fs::write(folder.path().join(name), bytes).unwrap();
        folder.path().join(name)
    };
    let stand_in = || {
        format!("“{}”", include_str!("../assets/samples/prose.txt"))
            .replace('\n', "\r\n")
            .repeat(175)
            .into_bytes()
    };
    let book =
        std::env::var_os("BENCH_TEXT").map_or_else(stand_in, |path| std::fs::read(path).unwrap());
    let copies = 100_000_000usize.div_ceil(book.len());
    let (one, tenth, all) = (
        file("book", &book),
        file("tenth", &book.repeat(copies / 10)),
        file("all", &book.repeat(copies)),
    );
    let [few, many] = [6000, 60_000]
        .map(|distinct| file(&distinct.to_string(), large_alphabet(distinct).as_bytes()));

    let solve = |path: &Path| {
        seconds(Command::new(BINARY).args(["solve", "--format", "json"]).arg(path)).unwrap()
    };
    let (opening, compressing) = (
        solve(&all),
        seconds(Command::new(BINARY).args(["compress", "-o", "-"]).arg(&all)).unwrap(),
    );
    println!("100 MB: solve {:.0} ms, compress {:.0} ms", 1e3 * opening, 1e3 * compressing);
    match seconds(Command::new("pigz").args(["-H", "-p1", "-c"]).arg(&all)) {
        Some(pigz) => {
            let size =
                |command: &mut Command| command.arg(&all).output().unwrap().stdout.len() as f64;
            let sizes = size(Command::new(BINARY).args(["compress", "-o", "-"]))
                / size(Command::new("pigz").args(["-H", "-p1", "-c"]));
            println!(
                "pigz -H -p1 {:.0} ms: solve is {:.1}x as fast, compress {:.1}x with {sizes:.4}x \
                 the size",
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

    let times = key_to_frame([&one, &all, &many].map(|path| Tutor::open(path, folder.path())));
    for (input, name) in ["one copy", "100 MB", "60,000 symbols"].into_iter().enumerate() {
        let worst = |measure: &dyn Fn(&[f64; 3]) -> f64| {
            times
                .iter()
                .map(|(key, times)| (measure(times), key))
                .max_by(|a, b| a.0.total_cmp(&b.0))
                .unwrap()
        };
        let ((time, slowest), (ratio, key)) =
            (worst(&|times| 1e3 * times[input]), worst(&|times| times[input] / times[0]));
        println!(
            "key to frame, {name}: at most {time:.2} ms {slowest:?}, and {ratio:.1}x one copy \
             {key:?}"
        );
    }
}

/// Ideographs and beyond, with counts that fall off by rank, in a scattered order.
fn large_alphabet(distinct: usize) -> String {
    let symbols = ('\u{4e00}'..'\u{9fa0}').chain('\u{20000}'..).take(distinct);
    let text: Vec<_> = symbols
        .zip(1..)
        .flat_map(|(symbol, rank)| std::iter::repeat_n(symbol, 1 + distinct / rank))
        .collect();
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

/// The tutor in a pseudo-terminal of 200×60.
struct Tutor {
    child: Box<dyn Child>,
    screen: Box<dyn Read>,
    keyboard: Box<dyn Write>,
}

impl Tutor {
    fn open(file: &Path, home: &Path) -> Self {
        let pair = native_pty_system()
            .openpty(PtySize { rows: 60, cols: 200, ..PtySize::default() })
            .unwrap();
        let mut command = CommandBuilder::new(BINARY);
        command.arg(file);
        command.env("XDG_CONFIG_HOME", home);
        let child = pair.slave.spawn_command(command).unwrap();
        let mut tutor = Self {
            child,
            screen: pair.master.try_clone_reader().unwrap(),
            keyboard: pair.master.take_writer().unwrap(),
        };
        tutor.press("");
        tutor
    }

    /// Seconds from writing a key until the last byte of its frame has come back.
    fn press(&mut self, key: &str) -> f64 {
        let (mut buffer, mut frame, start) = ([0; 1 << 14], Vec::new(), Instant::now());
        self.keyboard.write_all(key.as_bytes()).unwrap();
        while !frame.ends_with(END_OF_FRAME) {
            let length = self.screen.read(&mut buffer).unwrap();
            frame.extend(&buffer[..length]);
        }
        start.elapsed().as_secs_f64()
    }
}

/// The median for each phase and key. The tutors take turns, so a busy moment slows all alike.
fn key_to_frame(mut tutors: [Tutor; 3]) -> BTreeMap<(&'static str, &'static str), [f64; 3]> {
    let mut press = |key: &str| tutors.each_mut().map(|tutor| tutor.press(key));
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
            let keys = [("jump", number)].into_iter().chain([("PgDn", "\x1b[6~")].repeat(depth));
            for (name, key) in keys.chain([
                ("next", "l"),
                ("back", "h"),
                ("End", "\x1b[F"),
                ("PgUp", "\x1b[5~"),
                ("Home", "\x1b[H"),
            ]) {
                samples.entry((phase, name)).or_default().push(press(key));
            }
        }
    }
    for tutor in &mut tutors {
        tutor.child.kill().unwrap();
        tutor.child.wait().unwrap();
    }
    let medians = |times: Vec<[f64; 3]>| {
        [0, 1, 2].map(|input| median(times.iter().map(|times| times[input]).collect()))
    };
    samples.into_iter().map(|(key, times)| (key, medians(times))).collect()
}
