use std::collections::BTreeMap;

use itertools::{Itertools, iproduct};

use super::*;
use crate::formats::jpeg::block::zigzag;
use crate::formats::jpeg::{Class, PartKind, Process};

/// The CRC-32 of the coefficients that libjpeg's `jpeg_read_coefficients` gives: by component, row
/// and column, each block row by row, in 16 bits with the low byte first.
const FROM_LIBJPEG: [(&str, u32); 7] = [
    ("sunset.jpg", 0x9906_f6bf),
    ("optimized.jpg", 0x8e2c_57ad),
    ("restart.jpg", 0x808d_60f7),
    ("gray.jpg", 0x355e_b884),
    ("sampled.jpg", 0xa7c2_a932),
    ("scans.jpg", 0xc309_d959),
    ("coarse.jpg", 0x0920_485f),
];

fn digest(jpeg: &Jpeg) -> u32 {
    let (frame, mut blocks) = (jpeg.frame.as_ref().unwrap(), BTreeMap::new());
    for number in 0..jpeg.blocks() {
        let block = jpeg.block(number).unwrap();
        let component = frame.components[block.component];
        let (columns, rows) = frame.units(component.across, component.down);
        // libjpeg leaves out the blocks that only fill up a unit.
        if block.column < columns && block.row < rows {
            blocks.insert((block.component, block.row, block.column), block.coefficients());
        }
    }
    let mut crc = crc32fast::Hasher::new();
    for (coefficients, row, column) in iproduct!(blocks.values(), 0..8, 0..8) {
        crc.update(&(coefficients[zigzag(row, column)] as i16).to_le_bytes());
    }
    crc.finalize()
}

#[test]
fn the_coefficients_are_those_that_libjpeg_reads() {
    for (name, expected) in FROM_LIBJPEG {
        let inspection = sound(&fixture(name));
        assert_eq!(
            (digest(inspection.jpeg()), inspection.breakdown().undecoded),
            (expected, 0),
            "{name}"
        );
    }
}

#[test]
fn code_words_and_extra_bits_fill_the_scan_to_its_last_byte() {
    let bytes = fixture("sunset.jpg");
    let (parts, scan) = (sound(&bytes).breakdown(), find(&bytes, b"\xff\xda") + 14);
    let data = &bytes[scan..bytes.len() - 2];
    let stuffed = data.iter().filter(|&&byte| byte == 0xff).count();
    assert_eq!((parts.code_words + parts.extra_bits).div_ceil(8), data.len() - stuffed);
}

#[test]
fn a_file_with_no_tables_means_the_standards_examples() {
    let whole = fixture("sunset.jpg");
    let bare = [&whole[..find(&whole, b"\xff\xc4")], &whole[find(&whole, b"\xff\xda")..]].concat();
    let (whole, bare) = (sound(&whole), sound(&bare));
    assert_eq!(digest(bare.jpeg()), FROM_LIBJPEG[0].1);
    for (sent, implied) in whole.jpeg().tables.iter().zip_eq(&bare.jpeg().tables) {
        assert_eq!(sent.decoder.code, implied.decoder.code);
    }
    assert_eq!(bare.breakdown().tables, 0);
}

#[test]
fn a_thumbnail_fill_bytes_and_a_tail_change_nothing() {
    let (plain, thumbnail) = (fixture("restart.jpg"), fixture("gray.jpg"));
    let length = (thumbnail.len() as u16 + 8).to_be_bytes();
    let exif = [b"\xff\xe1", &length[..], b"Exif\0\0", &thumbnail].concat();
    let mut bytes = plain.clone();
    for marker in [b"\xff\xd9", b"\xff\xd3", b"\xff\xc4"] {
        bytes = spliced(&bytes, find(&bytes, marker), b"\xff\xff");
    }
    let inspection = sound(&[spliced(&bytes, 2, &exif), thumbnail.clone()].concat());
    let jpeg = inspection.jpeg();
    assert_eq!(digest(jpeg), FROM_LIBJPEG[2].1);
    let tail = jpeg.parts.last().unwrap();
    assert_eq!((&tail.kind, tail.place.len()), (&PartKind::Gap(Gap::AfterEnd), thumbnail.len()));
    assert_eq!((jpeg.tables.len(), inspection.breakdown().undecoded), (4, 8 * thumbnail.len()));
}

#[test]
fn stray_bytes_before_any_marker_are_skipped_with_a_warning() {
    let plain = fixture("restart.jpg");
    // Before a table, the scan, a restart marker and the end of the image.
    for marker in [b"\xff\xc4", b"\xff\xda", b"\xff\xd2", b"\xff\xd9"] {
        let at = find(&plain, marker);
        for stray in [&b"abc"[..], b"a\xff\x00b"] {
            let warning = Warning::StrayBytes { at, size: stray.len() };
            let inspection = read_with_warning(&spliced(&plain, at, stray), warning);
            assert_eq!(digest(inspection.jpeg()), FROM_LIBJPEG[2].1);
        }
    }
}

#[test]
fn a_table_that_is_defined_again_is_counted_apart() {
    let inspection = sound(&fixture("scans.jpg"));
    let jpeg = inspection.jpeg();
    let dc = jpeg.tables.iter().zip(&jpeg.uses).filter(|(table, _)| table.class == Class::Dc);
    // One DC symbol for each block: 6×4 of brightness, and 3×2 for each part of the colour.
    let uses = dc.map(|(table, uses)| (table.id, uses.iter().sum::<usize>())).collect_vec();
    assert_eq!(uses, [(0, 24), (1, 6), (1, 6)]);
}

#[test]
fn the_best_table_beats_the_standards_and_is_no_worse_than_libjpegs() {
    let (example, optimized) = (sound(&fixture("sunset.jpg")), sound(&fixture("optimized.jpg")));
    for table in 0..4 {
        let (cost, best) = example.jpeg().costs(table);
        assert!(example.jpeg().tables[table].is_example() && best < cost);
        let (cost, best) = optimized.jpeg().costs(table);
        assert!(!optimized.jpeg().tables[table].is_example());
        assert!(best <= cost && cost - best <= cost / 100, "{cost} {best}");
    }
}

#[test]
fn a_progressive_file_gives_its_tables_and_scans_but_no_blocks() {
    let inspection = sound(&fixture("progressive.jpg"));
    let jpeg = inspection.jpeg();
    let scans = jpeg.parts.iter().filter(|part| matches!(part.kind, PartKind::Scan(_))).count();
    assert_eq!(jpeg.process(), Some(Process::Progressive));
    assert_eq!((jpeg.tables.len(), scans, jpeg.blocks()), (10, 10, 0));
}

#[test]
fn a_height_may_come_after_the_scan() {
    let mut bytes = fixture("gray.jpg");
    let height = find(&bytes, b"\xff\xc0") + 6;
    bytes[height] = 0;
    assert!(error_message(&bytes).contains("has no height"));
    let bytes = spliced(&bytes, bytes.len() - 2, b"\xff\xdc\0\x04\0\x1d");
    assert_eq!(digest(sound(&bytes).jpeg()), FROM_LIBJPEG[3].1);
}

#[test]
fn damage_is_named_and_placed() {
    let bytes = fixture("restart.jpg");
    let restart = find(&bytes, b"\xff\xd2");
    let expected = format!("damaged at byte {restart}: a restart marker is missing");
    assert!(error_message(&flipped(bytes.clone(), restart + 1)).starts_with(&expected));

    assert!(
        error_message(&spliced(&bytes, restart - 3, b"\xff\xd9")).contains("middle of a block")
    );

    // The longest word of the first table moves up a level, and takes the last free branch.
    let (mut full, counts) = (bytes.clone(), find(&bytes, b"\xff\xc4") + 4);
    (full[counts + 8], full[counts + 9]) = (2, 0);
    assert!(error_message(&full).contains("a code word of all 1s"));

    let scans = fixture("scans.jpg");
    let last = memchr::memmem::rfind(&scans, b"\xff\xda").unwrap();
    assert!(error_message(&[&scans[..last], b"\xff\xd9"].concat()).contains("each component"));
}
