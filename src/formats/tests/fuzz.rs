//! Files with random changes. `FUZZ_FILES=1000000 cargo test --release fuzz` is a long run.

use super::*;
use crate::practice::Random;
use crate::report::{self, Format, ReportOptions};

const SEEDS: [&str; 14] = [
    "rain.txt.gz",
    "pigz.gz",
    "python.zlib",
    "mixed.zip",
    "zip64.zip",
    "piped.zip",
    "split.png",
    "interlaced.png",
    "sunset.jpg",
    "restart.jpg",
    "gray.jpg",
    "sampled.jpg",
    "scans.jpg",
    "progressive.jpg",
];

fn mutate(bytes: &mut Vec<u8>, random: &mut Random) {
    let at = random.roll(0..=bytes.len() - 1);
    let end = bytes.len().min(at + random.pick(&[1, 2, 4, 8, 60]));
    match random.roll(0..=7) {
        0..=2 => bytes[at] ^= 1 << random.roll(0..=7),
        3 => bytes[at] = random.roll(0..=255) as u8,
        4 => bytes[at..end].fill(random.pick(&[0, 0xff])),
        5 if at > 0 => drop(bytes.drain(at..end)),
        6 => {
            let (piece, to) = (bytes[at..end].to_vec(), random.roll(0..=bytes.len()));
            bytes.splice(to..to, piece);
        }
        _ => bytes.truncate(at + 1),
    }
}

/// Whatever the survey lists can be read again, and no bit is counted twice.
fn check(inspection: &Inspection, random: &mut Random) {
    let total: usize = inspection.breakdown().named().iter().map(|(_, bits)| bits).sum();
    assert_eq!(total, 8 * inspection.size);
    assert!(inspection.fault.is_none_or(|fault| fault.at <= inspection.size));
    match &inspection.contents {
        Contents::Deflate(archive) => {
            for (index, stream) in archive.streams.iter().enumerate() {
                assert!(stream.skipped.is_some() || archive.text(index).len() == stream.size);
            }
        }
        Contents::Jpeg(jpeg) if jpeg.blocks() > 0 => {
            jpeg.block(random.roll(0..=jpeg.blocks() - 1)).unwrap().coefficients();
        }
        Contents::Jpeg(_) => {}
    }
    let mut json = Vec::new();
    report::inspection(inspection, Format::Json, ReportOptions::default(), &mut json).unwrap();
    serde_json::from_slice::<serde_json::Value>(&json).unwrap();
    report::inspection(inspection, Format::Text, ReportOptions::default(), &mut std::io::sink())
        .unwrap();
}

#[test]
fn no_change_to_a_file_breaks_its_reader() {
    let files = std::env::var("FUZZ_FILES").map_or(700, |files| files.parse().unwrap());
    let (seeds, mut damaged) = (SEEDS.map(fixture), 0);
    for seed in 0..files {
        let mut random = Random::new(files + seed, "fuzz");
        let mut bytes = seeds[seed as usize % seeds.len()].clone();
        for _ in 0..random.pick(&[1, 1, 2, 5]) {
            mutate(&mut bytes, &mut random);
        }
        if let Ok(inspection) = Inspection::of(String::new(), bytes) {
            check(&inspection, &mut random);
            damaged += u64::from(inspection.fault.is_some());
        }
    }
    assert!(damaged > files / 2);
}
