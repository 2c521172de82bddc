use flate2::read::GzDecoder;

use super::block::MOST_STORED as BLOCK;
use super::*;
use crate::huffman::oracle::fibonacci;
use crate::huffman::{Alphabet, Convention, build};
use crate::practice::Random;

/// Compresses, and checks that an independent inflater gives the bytes back.
#[track_caller]
fn round_trip(bytes: &[u8]) -> (Vec<u8>, Statistics) {
    let (mut packed, mut unpacked) = (Vec::new(), Vec::new());
    let statistics = compress(&mut &*bytes, &mut packed).unwrap();
    GzDecoder::new(&packed[..]).read_to_end(&mut unpacked).unwrap();
    assert!(unpacked == bytes, "{} bytes came back changed", bytes.len());
    assert_eq!(
        (statistics.bytes, statistics.input_bytes()),
        (packed.len() as u64, bytes.len() as u64)
    );
    assert!(statistics.table_bits + statistics.data_bits <= 8 * (statistics.bytes - 18));
    (packed, statistics)
}

fn random(length: usize, values: usize) -> Vec<u8> {
    let mut random = Random::new(1, "bytes");
    (0..length).map(|_| random.roll(0..=values - 1) as u8).collect()
}

#[test]
fn the_smallest_inputs_come_back() {
    for bytes in [&b""[..], b"x", &(0..=255).collect::<Vec<_>>()] {
        assert_eq!(round_trip(bytes).0.len(), 18 + 5 + bytes.len());
    }
}

#[test]
fn one_repeated_byte_costs_one_bit_each() {
    assert_eq!(round_trip(&[7; 50_000]).1.data_bits, 50_001);
}

#[test]
fn random_bytes_are_stored() {
    let (_, statistics) = round_trip(&random(3 * BLOCK, 256));
    assert_eq!((statistics.coded_blocks, statistics.stored_blocks), (0, 3));
}

#[test]
fn fibonacci_counts_are_held_to_fifteen_bits() {
    // The end-of-block symbol supplies the first count of 1.
    let counts = fibonacci(22);
    let unlimited = build(&Alphabet::lettered(&counts), Convention::default(), 2).tree;
    let bytes: Vec<_> =
        (0..).zip(&counts[1..]).flat_map(|(byte, &count)| vec![byte; count as usize]).collect();
    // Well mixed, they make one block. The first eight, which have the longest words, stay
    // together.
    let (rarest, rest) = bytes.split_at(8);
    let mixed = (0..rest.len()).map(|index| rest[index * 7919 % rest.len()]);
    let (_, statistics) = round_trip(&rarest.iter().copied().chain(mixed).collect::<Vec<_>>());
    assert!(
        unlimited.longest() > 15
            && statistics.coded_blocks == 1
            && Weight::from(statistics.data_bits) > unlimited.cost()
    );
}

#[test]
fn sizes_at_block_and_chunk_boundaries_come_back() {
    let mixed = [random(CHUNK - BLOCK, 9), random(2 * BLOCK, 256), random(5 * CHUNK, 100)].concat();
    for boundary in [BLOCK, 2 * BLOCK, CHUNK, 5 * CHUNK] {
        (boundary - 1..=boundary + 1).for_each(|length| drop(round_trip(&mixed[..length])));
    }
}

#[test]
fn every_size_of_alphabet_comes_back() {
    (1..=256).for_each(|values| drop(round_trip(&random(40 * values, values))));
}

#[test]
fn good_data_is_kept_whatever_follows_it() {
    let (packed, _) = round_trip(b"hello");
    for (tail, junk) in [(&b"\0\0\0"[..], 0), (b"\n", 1), (b"\0\0junk", 6), (b"\x1fjunk", 5)] {
        // In two reads, as from a pipe.
        let first = [&packed, &tail[..1]].concat();
        let mut unpacked = Vec::new();
        let inflated = decompress(&mut first.chain(&tail[1..]), &mut unpacked).unwrap();
        assert_eq!((&unpacked[..], inflated.junk), (&b"hello"[..], junk));
    }
}

#[test]
fn several_members_are_read_and_damage_is_named() {
    let (packed, _) = round_trip(&random(5000, 20));
    let outcome = |bytes: &[u8]| match decompress(&mut &*bytes, &mut io::sink()) {
        Ok(inflated) => inflated.written.to_string(),
        Err(StreamError::Reading(error) | StreamError::Writing(error)) => error.to_string(),
    };
    assert_eq!(outcome(&[&packed[..], &packed, &[0; 9]].concat()), "10000");
    for cut in [1, 5, 100, packed.len() - 1] {
        assert_eq!(outcome(&packed[..cut]), "the archive is cut short");
    }
    let mut flipped = packed.clone();
    flipped[packed.len() - 6] ^= 1;
    assert!(outcome(&flipped).contains("damaged"));
    assert_eq!(outcome(b"plain text"), "this is not a gzip file");
}
