//! `--words`, from the command line.

use crate::common::{json, run, run_with};

const PIXELS: &str = "21 21 21 95 169 243 243 243";

#[test]
fn four_rows_of_pixel_values_take_60_bits_and_come_back_with_single_spaces() {
    let grid = format!("{}\r\n", PIXELS.replace(' ', "\t")).repeat(4);
    let bits = run_with("encode --words -", grid.as_bytes()).out;
    assert_eq!(bits.trim().len(), 60);
    let decoded = run_with(&format!("decode --words - --bits {bits}"), grid.as_bytes());
    assert_eq!(decoded.out, [PIXELS; 4].join(" ") + "\n");
    assert!(decoded.err.contains("single spaces"), "{decoded:?}");
}

#[test]
fn blocks_of_words_are_coded_and_decoded() {
    let input = "--words --block 2 --eof --ignore case,punctuation --text 'To be, or not to be'";
    let solution = json(&format!("solve --format json {input}"));
    let symbols = solution["symbols"].as_array().unwrap().iter().map(|entry| &entry["symbol"]);
    assert!(symbols.eq(["to be", "or not", "EOF"].iter()), "{solution}");
    let bits = run(&format!("encode {input} --message 'Or not to be!'")).out;
    assert_eq!(run(&format!("decode {input} --bits {bits}")).out, "or not to be\n");
}

#[test]
fn words_do_not_go_with_a_table_or_with_adaptive_coding() {
    for arguments in [
        "solve --words --weights 'a:1 b:2'",
        "solve --words --text 'to be' --method fgk",
        "encode --words --message 'to be' --method vitter",
        "decode --words --bits 01100001 --method fgk",
    ] {
        run(arguments).is_refused_with("--words does not go with");
    }
}
