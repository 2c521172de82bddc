//! Looking inside files of about 10 MB, which are made here. docs/inspect.md has the targets.
//!
//! `cargo bench --bench inspect` needs gzip, zip, cjpeg, djpeg and GNU time.

#![allow(clippy::unwrap_used, reason = "a benchmark that cannot run should stop")]

#[allow(dead_code, reason = "the rest of it serves the other benchmark")]
mod support;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;

use chacha20::ChaCha8Rng;
use chacha20::rand_core::{Rng, SeedableRng};
use flate2::Compression;
use flate2::write::GzEncoder;
use support::timing::{compare, median, ours, peak_memory};
use support::tutor::Tutor;

const INSPECT: &str = "inspect --format json";
const SIZE: usize = 10_000_000;

fn main() {
    let names: Vec<_> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    if !names.is_empty() && !names.iter().any(|part| "inspect".contains(part)) {
        return;
    }
    for program in ["gzip", "zip", "cjpeg", "djpeg", "time"] {
        if Command::new(program).arg("-h").output().is_err() {
            return println!("inspect\n  left out, since {program} is not installed");
        }
    }
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    let text = words(7 * SIZE / 2);
    let (gzip, zip, jpeg) = (gzip(&text, folder), zip(&text, folder), jpeg(folder));
    let bomb = bomb(folder);

    println!("inspect");
    compare("a .gz against gzip -t", ours(INSPECT, &gzip), program("gzip -t", &gzip));
    compare("a .zip against gzip -t of the .gz", ours(INSPECT, &zip), program("gzip -t", &gzip));
    compare("a JPEG against djpeg", ours(INSPECT, &jpeg), program("djpeg", &jpeg));
    for file in [gzip, zip, jpeg, bomb] {
        let size = file.metadata().unwrap().len() as f64;
        let spare = peak_memory(&ours(INSPECT, &file)) - size / f64::from(1 << 20);
        println!(
            "  {}, {:.1} MB: peak memory is its size + {spare:.0} MiB; {:.1} ms to another block",
            file.file_name().unwrap().display(),
            size / 1e6,
            1e3 * time_to_a_block(&file, folder)
        );
    }
}

fn program(line: &str, file: &Path) -> Command {
    let mut words = line.split(' ');
    let mut command = Command::new(words.next().unwrap());
    command.args(words).arg(file);
    command
}

fn run(mut command: Command) {
    assert!(command.status().unwrap().success());
}

/// The words of a sample in a random order, which packs about as well as English does.
fn words(length: usize) -> Vec<u8> {
    let words: Vec<_> = include_str!("../assets/samples/prose.txt").split(' ').collect();
    let (mut random, mut text) = (ChaCha8Rng::seed_from_u64(1), Vec::new());
    while text.len() < length {
        write!(text, "{} ", words[random.next_u32() as usize % words.len()]).unwrap();
    }
    text
}

fn gzip(text: &[u8], folder: &Path) -> PathBuf {
    std::fs::write(folder.join("text"), text).unwrap();
    run(program("gzip", &folder.join("text")));
    folder.join("text.gz")
}

/// The same text, in entries of 4 kB, as in a .jar.
fn zip(text: &[u8], folder: &Path) -> PathBuf {
    let (pieces, zip) = (folder.join("pieces"), folder.join("pieces.zip"));
    std::fs::create_dir(&pieces).unwrap();
    for (number, piece) in text.chunks(4000).enumerate() {
        std::fs::write(pieces.join(number.to_string()), piece).unwrap();
    }
    let mut command = program("zip -qjr", &zip);
    command.arg(pieces);
    run(command);
    zip
}

/// 24 million pixels of slopes and grain, at the quality that a camera uses.
fn jpeg(folder: &Path) -> PathBuf {
    let (width, height, mut random) = (6000, 4000, ChaCha8Rng::seed_from_u64(2));
    let mut picture = format!("P6 {width} {height} 255\n").into_bytes();
    for y in 0..height {
        for x in 0..width {
            let grain = random.next_u32() % (4 + (x / 50 + y / 70) % 48);
            picture.extend([x / 30, y / 20, (x + y) / 50].map(|slope| (slope + grain) as u8));
        }
    }
    let (pixels, jpeg) = (folder.join("photo.ppm"), folder.join("photo.jpg"));
    std::fs::write(&pixels, picture).unwrap();
    let mut command = program("cjpeg -quality 95 -outfile", &jpeg);
    command.arg(pixels);
    run(command);
    jpeg
}

/// It inflates to 1 GiB, which is the limit.
fn bomb(folder: &Path) -> PathBuf {
    let path = folder.join("zeros.gz");
    let mut encoder = GzEncoder::new(std::fs::File::create(&path).unwrap(), Compression::best());
    for _ in 0..1024 {
        encoder.write_all(&[0; 1 << 20]).unwrap();
    }
    encoder.finish().unwrap();
    path
}

/// From the Enter after a block's number to the frame that decodes it: the worst of 12 blocks
/// spread over the file, each the median of 5.
fn time_to_a_block(file: &Path, home: &Path) -> f64 {
    let mut tutor = Tutor::start(file, home);
    tutor.wait_for("Look inside");
    tutor.send("Enter");
    tutor.wait_for("Where the");
    tutor.press(if file.extension().is_some_and(|end| end == "jpg") { "3" } else { "4" });
    tutor.send("g");
    let screen = tutor.wait_for("Go to block");
    let range = screen.split_once("(1 to ").unwrap().1.split_once(')').unwrap().0;
    let blocks: usize = range.replace(',', "").parse().unwrap();

    let mut worst = 0.0;
    for twelfths in 1..=12 {
        let mut go = |_| {
            for digit in (blocks * twelfths).div_ceil(12).to_string().chars() {
                tutor.press(&digit.to_string());
            }
            let time = tutor.press("Enter");
            tutor.press("g");
            time
        };
        worst = median((0..5).map(&mut go).collect()).max(worst);
    }
    worst
}
