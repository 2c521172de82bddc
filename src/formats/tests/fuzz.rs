//! Files with random changes. `FUZZ_FILES=1000000 cargo test --release fuzz` is a long run.

use super::*;
use crate::formats::jpeg::PartKind;
use crate::practice::Random;
use crate::report::{self, Format, ReportOptions};

const SEEDS: [&str; 15] = [
    "rain.txt.gz",
    "pigz.gz",
    "python.zlib",
    "mixed.zip",
    "zip64.zip",
    "piped.zip",
    "app.pyz",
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

/// A block's end is worked out from its counts and code lengths, while the next block's start is
/// where the bit reader stood. They agree only if every bit was counted once.
fn check_archive(archive: &Archive) {
    for (index, stream) in archive.streams.iter().enumerate() {
        assert!(stream.skipped.is_some() || archive.text(index).len() == stream.size);
        let mut position = 8 * stream.data.start;
        for block in &archive.blocks[stream.blocks.clone()] {
            assert_eq!(block.bits.start, position);
            position = block.bits.end;
        }
        assert!(position <= 8 * stream.data.end);
        if stream.error.is_none() && stream.skipped.is_none() {
            assert_eq!(position.div_ceil(8), stream.data.end);
        }
    }
}

/// The parts follow each other with no gap, and the scans have room for the bits counted in them.
fn check_jpeg(jpeg: &Jpeg, random: &mut Random) {
    let (mut position, mut scan_bits) = (0, 0);
    for part in &jpeg.parts {
        assert_eq!(part.place.start, position);
        position = part.place.end;
        if matches!(part.kind, PartKind::Scan(_)) {
            scan_bits += 8 * part.place.len();
        }
    }
    let bits = jpeg.breakdown();
    assert!(bits.code_words + bits.extra_bits <= scan_bits);
    if jpeg.blocks() > 0 {
        jpeg.block(random.roll(0..=jpeg.blocks() - 1)).unwrap().coefficients();
    }
}

fn check(inspection: &Inspection, random: &mut Random) {
    // The headers are what is left over, and every file has some.
    assert!(inspection.breakdown().headers > 0 || inspection.error.is_some());
    let total: usize = inspection.breakdown().named().iter().map(|(_, bits)| bits).sum();
    assert!(total <= 8 * inspection.size, "some bits are counted twice");
    assert!(inspection.error.is_none_or(|error| error.at <= inspection.size));
    match &inspection.contents {
        FileContents::Deflate(archive) => check_archive(archive),
        FileContents::Jpeg(jpeg) => check_jpeg(jpeg, random),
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
            damaged += u64::from(inspection.error.is_some());
        }
    }
    assert!(damaged > files / 2);
}
