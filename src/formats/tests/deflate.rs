use std::collections::HashSet;
use std::io::{Read, Write};

use flate2::Compression;
use flate2::read::ZlibDecoder;
use flate2::write::ZlibEncoder;

use super::*;
use crate::formats::code::{CanonicalCode, Constraints};
use crate::formats::deflate::BlockType;
use crate::huffman::oracle::cheapest_cost;
use crate::practice::Random;

/// Noise, a few letters, runs and repeats, in stretches of any length.
fn text(random: &mut Random, length: usize) -> Vec<u8> {
    let mut text = vec![b'a'];
    while text.len() < length {
        let (stretch, back) = (random.roll(1..=1 + length / 8), random.roll(1..=text.len()));
        let kind = random.roll(0..=3);
        for _ in 0..stretch {
            text.push(match kind {
                0 => random.roll(0..=255) as u8,
                1 => random.pick(b"eeeeetttaao n"),
                2 => b'z',
                _ => text[text.len() - back],
            });
        }
    }
    text.truncate(length);
    text
}

fn zlib(text: &[u8], level: u32, flush_every: usize) -> Vec<u8> {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::new(level));
    for piece in text.chunks(flush_every) {
        encoder.write_all(piece).unwrap();
        encoder.flush().unwrap();
    }
    encoder.finish().unwrap()
}

/// A gzip file with no trailer, from its bits in the order that they are read.
fn gzip_of_bits(bits: &str) -> Vec<u8> {
    let bits: Vec<_> = bits.bytes().filter(|&bit| bit != b' ').collect();
    let byte = |bits: &[u8]| bits.iter().rev().fold(0, |byte, bit| 2 * byte + (bit - b'0'));
    [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3].into_iter().chain(bits.chunks(8).map(byte)).collect()
}

#[test]
fn what_we_inflate_is_what_flate2_does_at_every_level() {
    let (mut random, mut kinds) = (Random::new(1951, "inflate"), HashSet::new());
    for level in 0..=9 {
        for length in [0, 1, 20, 300, 5000, 70_000] {
            let packed =
                zlib(&text(&mut random, length), level, random.roll(1 + length / 9..=1 + length));
            let mut expected = Vec::new();
            ZlibDecoder::new(&packed[..]).read_to_end(&mut expected).unwrap();
            let inspection = sound(&packed);
            let archive = inspection.archive();
            assert!(archive.text(0) == expected, "level {level}, {length} bytes");

            // The blocks follow each other with no gap, from the header to the checksum.
            let mut position = 16;
            for block in &archive.blocks {
                assert_eq!(block.bits.start, position);
                position = block.bits.end;
                kinds.insert(block.kind.name());
            }
            assert_eq!(position.div_ceil(8), packed.len() - 4);
        }
    }
    assert_eq!(kinds.len(), 3);
}

#[test]
fn any_place_in_a_long_stream_is_reached_with_the_text_before_it() {
    // Enough blocks for the checkpoints to be thinned out, and then blocks that hold several.
    let mut random = Random::new(7, "far");
    for (text, flush_every) in
        [(text(&mut random, 90_000), 3), (b"far away, ".repeat(90_000), usize::MAX)]
    {
        let inspection = sound(&zlib(&text, 6, flush_every));
        let archive = inspection.archive();
        for _ in 0..12 {
            let number = random.roll(0..=archive.blocks.len() - 1);
            let block = &archive.blocks[number];
            let token = random.roll(0..=block.tokens() - 1);
            let window = archive.excerpt(number, token..usize::MAX).unwrap().window;
            let end: usize = archive.blocks[..=number].iter().map(|block| block.size).sum();
            assert!(window.text == text[window.start..end]);
            if block.kind != BlockType::Stored {
                assert_eq!(archive.uses(number).unwrap().tokens(), block.tokens());
            }
        }
    }
}

#[test]
fn our_own_archives_are_literals_alone() {
    let (text, mut packed) = (fixture("rain.txt").repeat(9), Vec::new());
    let statistics = crate::formats::compressor::compress(&mut &text[..], &mut packed).unwrap();
    let inspection = sound(&packed);
    let (block, parts) = (&inspection.archive().blocks[0], inspection.breakdown());
    assert_eq!((block.kind, block.literals, block.matches), (BlockType::Dynamic, text.len(), 0));
    assert_eq!(
        (parts.tables as u64, parts.code_words as u64),
        (statistics.table_bits, statistics.data_bits)
    );
}

#[test]
fn the_example_of_the_standard_gets_its_code_words() {
    let mut words = CanonicalCode::of_lengths(&[3, 3, 3, 3, 3, 2, 4, 4]).words();
    words.sort_by_key(|word| word.symbol);
    let words: Vec<_> = words.iter().map(ToString::to_string).collect();
    assert_eq!(words, ["010", "011", "100", "101", "110", "00", "1110", "1111"]);
}

#[test]
fn the_best_code_is_the_cheapest_that_the_format_allows() {
    let uses = [1, 0, 1, 2, 4, 8, 16];
    let plain = Constraints { longest: 3, keeps_all_ones_free: false };
    let expected = cheapest_cost(&[1, 1, 2, 4, 8, 16], 2, 3).unwrap();
    assert_eq!(plain.best_code(&uses).cost(&uses), expected as usize);
    // Two symbols cannot have 0 and 1 if 1 is kept free, so the rarer gets 10.
    let free = Constraints { longest: 16, keeps_all_ones_free: true };
    assert_eq!(free.best_code(&[5, 3]).cost(&[5, 3]), 5 + 2 * 3);
}

#[test]
fn each_kind_of_damage_to_a_block_is_named() {
    let no_small_code = "1 01 00000 00000 0000";
    for (bits, cause) in [
        ("1 11", "no such type"),
        ("1 00 00000 1000000000000000 1111111111111111", "two copies"),
        ("1 10 0000001 00000", "before the start"),
        ("1 10 11000110", "an invalid length"),
        ("1 10 10010001 0000001 11110", "an invalid distance"),
        ("1 01 11111 00000 0000", "more symbols than there are"),
        (&format!("{no_small_code} 100 100 100 000"), "Kraft's inequality"),
        (&format!("{no_small_code} 100 010 000 000"), "part of the tree empty"),
        (&format!("{no_small_code} 100 100 000 000 0 00"), "start with a repeat"),
        (&format!("{no_small_code} 000 100 100 000 11111111 11111111"), "past the last symbol"),
        (&format!("{no_small_code} 000 100 100 000 11111111 11011011"), "no code word for its end"),
        (&format!("{no_small_code} 000 000 100 000 1"), "are not a code word"),
    ] {
        let error_message = error_message(&gzip_of_bits(bits));
        assert!(error_message.contains(cause), "{bits}: {error_message}");
    }
}

#[test]
fn too_many_blocks_or_members_are_refused() {
    let blocks = gzip_of_bits(&"0 10 0000000".repeat(250_001));
    assert!(refusal(blocks).contains("more than 250,000 blocks"));

    assert!(refusal(gzip(b"", 1).repeat(100_001)).contains("more than 100,000 entries"));
}

#[test]
fn reading_stops_when_it_is_told_to() {
    for name in ["rain.txt.gz", "mixed.zip", "split.png", "sunset.jpg"] {
        let monitor = crate::support::monitor::Monitor::new("Reading");
        monitor.stop();
        assert!(monitor.watch(|| Inspection::of(String::new(), fixture(name))).is_none(), "{name}");
    }
}
