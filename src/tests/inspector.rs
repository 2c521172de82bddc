//! Looking inside compressed files.

use std::io::Write;

use super::*;
use crate::formats::Inspection;
use crate::formats::tests::{fixture, gzip};
use crate::practice::Random;
use crate::support::text::{Charset, wrap};
use crate::views::inspector::Inspector;

const GZIP: &str = "rain.txt.gz";
const JPEG: &str = "sunset.jpg";

/// The tutor, started on a file.
fn started_on(name: &str, contents: &[u8], flags: &str) -> Student {
    let mut first = student("");
    let path = first.has_file(name, contents).file(name).display().to_string();
    first.again(&format!("{} {flags}", shlex::try_quote(&path).unwrap()))
}

fn inspecting_bytes(name: &str, contents: &[u8]) -> Student {
    let mut student = started_on(name, contents, "");
    student.press("Enter");
    student
}

fn inspecting(name: &str) -> Student {
    inspecting_bytes(name, &fixture(name))
}

impl Student {
    #[track_caller]
    fn steps_until(&mut self, text: &str) -> &mut Self {
        for _ in 0..400 {
            if self.prose().contains(text) {
                break;
            }
            self.press("→");
        }
        self.sees(text)
    }
}

#[test]
fn a_compressed_file_offers_to_be_looked_inside_or_counted() {
    let mut student = started_on("essay.docx", &fixture("mixed.zip"), "");
    student.sees("This is a zip file").snapshot("inspector_offer");
    student.press("↓ Enter").sees("its bytes are the symbols");

    let mut student = student.again("");
    student.click("Open a file").write("essay").sees("A zip file of");
    student.press("Enter").sees("Look inside").press("Enter").sees("[1 Map]");
    student.press("Esc").sees("Count its bytes");
}

#[test]
fn there_is_no_offer_with_bytes_or_for_a_text_that_begins_like_zlib() {
    started_on(GZIP, &fixture(GZIP), "--bytes").sees("Count");
    let mut student = started_on("sums.txt", b"x^2 and some more words", "");
    student.sees("[1 Count]");
    let mut student = student.again("");
    student.click("Open a file").write("sums").press("Enter").sees("[1 Count]");
}

#[test]
fn both_samples_open_from_the_list_of_samples() {
    let mut student = student("");
    student.click("Open a sample").press("End").snapshot("inspector_sample");
    student.press("Enter").sees("64×48 pixels");
    student.press("Esc ↑ Enter").sees("decodes to 451 bytes");
}

#[test]
fn a_header_is_read_step_by_step() {
    let mut student = inspecting(GZIP);
    student.snapshot("inspector_map").press("→").sees("Block 1 holds 451 bytes");
    for name in ["type", "sizes", "own_lengths"] {
        student.press("→").snapshot(&format!("inspector_header_{name}"));
    }
    student.press("3*→").snapshot("inspector_header_length_code");
    // The first byte that the text has is 10, the line break.
    student.steps_until("\\0 to \\t have no code words").snapshot("inspector_header_zeros");
    student.press("→").sees("the code word of \\n has").snapshot("inspector_header_length");
    student.press("End").sees("the last of 291 code lengths");
    student.press("3*→").snapshot("inspector_codes").press("End").snapshot("inspector_distances");
}

#[test]
fn a_match_lights_the_text_that_it_copies() {
    let mut student = inspecting(GZIP);
    student.press("4 3*→").snapshot("inspector_decode_bit");
    student.steps_until("output it").sees("“T”").snapshot("inspector_decode_literal");
    student.steps_until("leads to len13-14").snapshot("inspector_decode_length");
    student.press("→").snapshot("inspector_decode_extra_bits");
    student.steps_until("at the highlighted text").snapshot("inspector_decode_distance");
    let source = student.lit().concat();
    student.press("→").sees("Copy").snapshot("inspector_decode_copy");
    for lit in [source, student.lit().concat()] {
        assert!(lit.contains("ain on the ro"), "{lit}");
    }
    student.steps_until("that it has just written").sees("from 6 back");
    student
        .press("End")
        .sees("after 451 bytes")
        .sees("drip, drip.")
        .snapshot("inspector_decode_end");
}

#[test]
fn a_source_that_is_far_back_is_brought_into_view() {
    let filler: String = (0..900).map(|line| format!("{}\n", line * line)).collect();
    let text = format!("NEEDLE-IN-HAY\n{filler}NEEDLE-IN-HAY");
    let mut student = inspecting_bytes("far.gz", &gzip(text.as_bytes(), 9));
    student.press("4 End 2*←").sees("at the highlighted text");
    assert!(student.lit().concat().contains("EEDLE-IN-HAY"), "{}", student.screen());
}

#[test]
fn code_words_can_be_read_bit_by_bit() {
    let mut student = inspecting(GZIP);
    student.press("4").steps_until("output it").press("→").sees("“h”");
    student.press("b").sees("That is an internal node").sees("Token 2 of");
}

#[test]
fn fixed_and_stored_blocks_are_explained() {
    let mut student = inspecting_bytes("short.gz", &gzip("naïve 漢字".as_bytes(), 9));
    student.press("2 →").snapshot("inspector_fixed").press("4 End").sees("naïve 漢字");
    let mut student = inspecting_bytes("stored.gz", &gzip(b"kept as it is", 0));
    student.sees_no("Codes").press("2 →").snapshot("inspector_stored_header");
    student.press("→").sees("kept as it is").snapshot("inspector_stored");
}

#[test]
fn our_own_archive_is_seen_to_be_plain_huffman_coding() {
    let (text, mut packed) = (fixture("rain.txt"), Vec::new());
    crate::formats::compressor::compress(&mut &text[..], &mut packed).unwrap();
    let mut student = inspecting_bytes("own.gz", &packed);
    student
        .press("→")
        .sees("plain Huffman coding")
        .press("5")
        .sees("the least that the format allows");
}

#[test]
fn entries_that_cannot_be_read_are_named() {
    let mut student = inspecting("mixed.zip");
    student.press("3*↓").sees("secret.txt is skipped: encrypted").snapshot("inspector_zip");
    student.press("→ Enter 4").sees("[1 Map]").press("Home Enter").sees("[2 Header]");
}

#[test]
fn a_cut_file_is_stepped_as_far_as_it_goes() {
    let mut student = inspecting_bytes(GZIP, &fixture(GZIP)[..120]);
    student.sees("cut short at byte 120").snapshot("inspector_cut");
    student.press("4 End").sees("The rain on the roof").sees("Decoding stops here");
}

#[test]
fn a_png_is_decoded_into_bytes() {
    inspecting("split.png").press("4 10*PgDn").snapshot("inspector_png");
}

#[test]
fn a_byte_has_the_same_name_on_its_leaf_and_in_the_output() {
    let binary: Vec<u8> = b"B".iter().copied().chain(1..32).collect();
    let mut student = inspecting_bytes("data.gz", &gzip(&binary, 9));
    student.press("4").steps_until("leads to the leaf 0x42");
    // On the leaf, in the output, under the bits, and in the narration.
    assert_eq!(student.screen().matches("0x42").count(), 4, "{}", student.screen());
}

#[test]
fn english_in_a_tar_file_is_shown_as_text() {
    let mut student = inspecting("rain.tar.gz");
    student.press("4").steps_until("leads to the leaf \\0").sees("rain.txt\\0");
    student.press("8*PgDn").sees("the back").sees("of the toad").snapshot("inspector_tar");
}

/// As Office does, it flushes after each piece, and then ends with an empty block.
fn flushed(pieces: &[&[u8]]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::best());
    for piece in pieces {
        encoder.write_all(piece).and_then(|()| encoder.flush()).unwrap();
    }
    encoder.finish().unwrap()
}

#[test]
fn an_empty_block_is_explained_and_not_judged_and_n_skips_it() {
    let mut student = inspecting_bytes("essay.gz", &flushed(&[&fixture("rain.txt"), b"more"]));
    student.press("↓").sees("Block 2 is empty").sees("flush marker").snapshot("inspector_empty");
    student.press("4").sees("this block is empty").sees_no("shorten");
    student.press("1 End").sees("Block 5 is empty").sees("end of the stream").sees_no("How good?");
    student.press("N").sees("Block 3 holds 4 bytes").press("N").sees("Block 1 holds");
    student.press("n").sees("Block 3 holds").press("n").sees("No later block holds any data");
}

#[test]
fn the_map_gives_bits_and_says_why_bytes_are_not_decoded() {
    inspecting_bytes("stored.gz", &gzip(b"abc", 0)).sees("stored data 24 bits");
    for name in [JPEG, GZIP, "split.png", "mixed.zip"] {
        let mut student = inspecting_bytes(name, &[fixture(name), vec![b'x'; 700]].concat());
        student.press("End").sees("Data after the end: 700 bytes").sees("A decoder stops");
    }
    let mut student = inspecting("app.pyz");
    student.sees("Warning: skipped 23 bytes").snapshot("inspector_prefix");
    student.press("End").sees("self-extracting");
}

#[test]
fn the_code_lengths_stay_in_view_at_80_columns() {
    // The standard's example gives 0/1 a code word of 2 bits, and its longest have 16.
    let mut student = inspecting(JPEG);
    student.press("↓ Enter").sees("0/1 2 ·").snapshot("inspector_jpeg_ac");
    student.steps_until("Length 16").sees("0/9 16 1111111110000010");
    let text: String = (0..9000).map(|line| format!("{}\n", line * line)).collect();
    inspecting_bytes("long.gz", &gzip(text.as_bytes(), 9)).press("3 End").sees("symbol bits code");
}

#[test]
fn tab_in_the_file_browser_asks_how_to_read_the_file() {
    let mut first = student("");
    first.has_file("poem.txt", "so much depends");
    for typed in ["poem", "./poem.txt"] {
        first.again("").click("Open a file").write(typed).press("Tab").sees("Read as");
    }
}

#[cfg(unix)]
#[test]
fn a_dragged_file_opens_however_the_terminal_quotes_its_path() {
    let mut first = student("");
    std::fs::create_dir(first.file("My Course")).unwrap();
    first.has_file("My Course/Jo's week (3).txt", "ABBA");
    for path in [
        r"./My\ Course/Jo\'s\ week\ \(3\).txt ",
        r"'./My Course/Jo'\''s week (3).txt' ",
        r#""./My Course/Jo's week (3).txt""#,
        "./My Course/Jo's week (3).txt",
    ] {
        first.again("").click("Open a file").paste(path).press("Enter").sees("[1 Count]");
    }
}

#[test]
fn a_jpeg_goes_from_counts_to_codes_to_coefficients() {
    let mut student = inspecting(JPEG);
    student.snapshot("inspector_jpeg_map").press("Enter").snapshot("inspector_jpeg_counts");
    student.press("2*→").sees("get 010 to 110").snapshot("inspector_jpeg_codes");
    student.steps_until("No code word starts with 111111111,").snapshot("inspector_jpeg_all_ones");
    student.press("3").snapshot("inspector_jpeg_zigzag");
    student.steps_until("the DC difference takes").snapshot("inspector_jpeg_dc_size");
    student.press("→").sees("the DC is −12").snapshot("inspector_jpeg_dc");
    student.steps_until("then a value of 1 bit").snapshot("inspector_jpeg_run");
    student.press("→").snapshot("inspector_jpeg_value");
    student.press("End").sees("64 of 64").snapshot("inspector_jpeg_end");
    student.press("n").sees("block 2 of 72").steps_until("previous DC was −12");
}

#[test]
fn any_block_is_reached_by_its_number() {
    let mut student = inspecting(JPEG);
    student.press("g").answer("73").sees("from 1 to 72");
    // Each unit has four blocks of brightness, then one of each part of the colour.
    student.press("Backspace").answer("2").sees("column 4 and row 3 of the red colour");
    student.press("n").sees("No later block");
}

#[test]
fn a_progressive_jpeg_shows_its_tables_and_says_why_it_stops_there() {
    let mut student = inspecting("progressive.jpg");
    student.sees_no("How good?").press("2").sees("DC table 0 is this file's own");
    // Symbol 0x10 has 1 extra bit, so it ends 2^1 + 0 or 2^1 + 1 blocks (T.81, table G.1).
    student.steps_until("EOB1 ends a run of 2 to 3 blocks").sees_no("1/0");
    student.snapshot("inspector_progressive_codes");
    student.press("3").sees("does not decode its scans").snapshot("inspector_progressive");
}

#[test]
fn a_codes_counts_open_in_the_walkthrough_and_esc_comes_back() {
    let mut student = inspecting(JPEG);
    student.press("4 →").snapshot("inspector_jpeg_cost");
    student
        .press("w")
        .sees("0/1 is the most frequent")
        .sees("EOB")
        .sees("Merge")
        .press("Esc")
        .sees("[4 How good?]");
    inspecting(GZIP).press("5").snapshot("inspector_cost").press("w").sees("␣").sees("len5");
}

/// Calls `seen` with the narration of each step, up to `most` of each phase.
fn tour(file: Vec<u8>, most: usize, mut seen: impl FnMut(&str)) {
    let Ok(inspection) = Inspection::of(String::new(), file) else { return };
    let mut inspector = Inspector::new(inspection, Charset::Unicode);
    for row in 0..inspector.row().1.min(most) {
        inspector.choose_row(row);
        seen(&inspector.scene().narration.text);
    }
    inspector.choose_row(0);
    for (tab, phase) in inspector.tabs().collect_vec() {
        inspector.go_to_tab(tab);
        for _ in 0..most {
            seen(&inspector.scene().narration.text);
            if !inspector.next() || inspector.phase() != phase {
                break;
            }
        }
        inspector.go_to_tab(tab);
        inspector.go_to_end();
        seen(&inspector.scene().narration.text);
    }
}

#[test]
fn every_narration_fits_three_rows() {
    let files = [GZIP, JPEG, "pigz.gz", "mixed.zip", "split.png", "restart.jpg", "optimized.jpg"];
    let others = [
        fixture("progressive.jpg"),
        gzip(b"short", 9),
        gzip(b"stored", 0),
        flushed(&[b"flushed"]),
        [fixture("app.pyz"), b"tail".into()].concat(),
    ];
    let mut too_long = Vec::new();
    for file in files.map(fixture).into_iter().chain(others) {
        tour(file, 300, |said| {
            if !(1..=3).contains(&wrap(said, 78).len()) {
                too_long.push(said.to_owned());
            }
        });
    }
    assert!(too_long.is_empty(), "{too_long:#?}");
}

/// `FUZZ_FILES` makes it a long run.
#[test]
fn no_fuzzed_file_breaks_the_tour() {
    let files = std::env::var("FUZZ_FILES").map_or(60, |files| files.parse::<u64>().unwrap() / 100);
    let seeds = [GZIP, JPEG, "piped.zip", "split.png", "scans.jpg", "progressive.jpg"].map(fixture);
    for seed in 0..files {
        let mut random = Random::new(seed, "tour");
        let mut file = seeds[seed as usize % seeds.len()].clone();
        let at = random.roll(4..=file.len() - 1);
        file[at] ^= 1 << random.roll(0..=7);
        file.truncate(random.roll(4..=4 * file.len()));
        tour(file.clone(), 6, |said| assert!(!said.is_empty()));

        let mut student = inspecting_bytes("file", &file);
        student.size(random.pick(&[20, 64, 80, 160]), random.pick(&[6, 12, 24, 48]));
        for _ in 0..12 {
            let keys = ["→", "←", "↓", "Tab", "End", "PgDn", "n", "N", "b", "Enter", "4", "5"];
            student.press(random.pick(&keys));
        }
    }
}
