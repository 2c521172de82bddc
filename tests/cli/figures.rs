//! The figures in reports and verdicts, with their units and their baselines.

use serde_json::{Value, json};

use crate::common::{self, run};

#[track_caller]
fn says(arguments: &str, text: &str) {
    let said = run(arguments).out.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(said.contains(text), "no {text:?} in\n{said}");
}

fn solved(arguments: &str) -> Value {
    common::json(&format!("solve {arguments} --format json"))
}

fn is_near(value: &Value, expected: f64) -> bool {
    (value.as_f64().unwrap() - expected).abs() < 5e-5
}

#[test]
fn a_cost_has_the_unit_that_its_weights_give_it() {
    let table = "--weights a:.4,b:.3,c:.2,d:.1";
    says(&format!("solve {table}"), "Weighted path length: 1.9 bits per symbol");
    says(
        &format!("check {table} --codes 0,10,110,111"),
        "the average code length is 1.9 bits per symbol.",
    );
    says(&format!("check {table} --codes 00,01,10,11"), "it wastes 0.1 bits per symbol");
    says(
        &format!("check {table} --merges 'd+c, b+cd, a+bcd'"),
        "the average code length is 1.9 bits per symbol.",
    );
    says("solve --weights .9,.1 --block 2", "Weighted path length: 1.29 bits per block");
    says("solve --weights a:5.13,b:5.13", "Weighted path length: 10.26 Average");
    assert!(!run("solve --weights a:3,b:1 --block 4").out.contains("Sent with"));
}

#[test]
fn every_document_gives_bits_saved_the_ratio_redundancy_and_ideal_lengths() {
    for format in ["text", "markdown", "latex"] {
        let report = run(&format!("solve --text ABRACADABRA --format {format}")).out;
        // 77 − 23, 77 ÷ 23, 23/11 − 2.0404, and log2(11/5).
        for figure in ["saves 54 bits", "3.35:1", "Redundancy: 0.0505", "1.1375"] {
            assert!(report.contains(figure), "no {figure} in\n{report}");
        }
    }
    says("solve --text aab --method fgk", "a 2 1 1 0.5850");
}

#[test]
fn json_has_baselines_and_redundancy() {
    let report = solved("--text ABRACADABRA");
    let ascii = &report["baselines"][1];
    assert_eq!(
        [&ascii["name"], &ascii["bits"], &ascii["saved"]],
        [&json!("7-bit ASCII"), &json!(77), &json!(54)]
    );
    assert!(is_near(&ascii["ratio"], 3.3478) && is_near(&report["redundancy"], 0.0505));
    assert!(is_near(&report["ideal_lengths"][0], 1.1375));

    assert_eq!(solved("--weights A:1,B:1 --codes 00,111")["baselines"][2]["saved"], -3);
    assert_eq!(solved("--weights A:1,B:0")["ideal_lengths"], json!([0.0, null]));
    assert_eq!(solved("--codes A=0,B=1")["baselines"], Value::Null);
}

#[test]
fn blocks_of_a_table_of_counts_are_compared_per_symbol() {
    // The 16 blocks weigh 256 in all, and their code takes 838: that is 838 ÷ (4 × 256) per symbol.
    let table = "--weights a:3,b:1 --block 4";
    says(
        &format!("solve {table}"),
        "8-bit ASCII (8 bits per symbol): saves 7.1816 bits per symbol",
    );
    says(&format!("solve {table}"), "(1 bit per symbol): saves 0.1816 bits per symbol");
    assert_eq!(
        solved(table)["baselines"][0],
        json!({"name": "8-bit", "bits": 8192, "saved": 7354, "ratio": 8192.0 / 838.0})
    );
}

#[test]
fn a_printed_key_gives_the_value_before_rounding() {
    says("worksheet --topic long-blocks --seed 2 --count 1", "1.43 (rounded from 1.4275)");
}

#[test]
fn words_are_never_measured_as_ascii() {
    let report = run("solve --words --text 'a b a c'").out;
    assert!(
        report.contains("8 bits per symbol (32 bits)") && !report.contains("ASCII"),
        "{report}"
    );
    says("solve --words --text 'to be or not to be'", "UTF-8 without spaces (104 bits)");
    run("solve --words --text 'a b' --method fgk").is_refused_with("--words does not go with");
}

#[test]
fn the_entropy_is_shown_as_a_weighted_sum() {
    says("solve --text AAAABBCD", "4/8 × 1 + 2/8 × 2 + 1/8 × 3 + 1/8 × 3 = 1.75 bits per symbol");
    says("solve --weights .5,.5,0", "log2(1/p): 0.5 × 1 + 0.5 × 1 = 1 bit per symbol");
}

#[test]
fn solve_gives_the_shortest_and_the_longest_code_length() {
    for (arguments, shortest, longest) in [
        ("--weights 45,13,12,16,9,5", 1, 4),
        ("--weights 1,1,1,1 --arity 3", 1, 2),
        ("--weights 1,1,5,7,10,14 --max-length 3", 2, 3),
        ("--codes A=00,B=01,C=1111", 2, 4),
        ("--text aaa", 1, 1),
        ("--text aab --method fgk", 1, 2),
    ] {
        let report = solved(arguments);
        assert_eq!([&report["shortest"], &report["longest"]], [shortest, longest], "{arguments}");
        says(&format!("solve {arguments}"), &format!("Code lengths: shortest {shortest} "));
        says(&format!("solve {arguments}"), &format!(", longest {longest} "));
    }
}

#[test]
fn baselines_are_like_for_like() {
    says(
        "solve --text 日本語日本語日本語日本語",
        "104 bits. Compared with UTF-8 (288 bits): saves 184 bits",
    );
    says("solve --text aardvark --method fgk --alphabet a-z", "Huffman + its tree: 51 bits");
    let report = solved("--text ABCD --eof");
    let bits: Vec<_> = (0..3).map(|index| &report["baselines"][index]["bits"]).collect();
    assert_eq!(bits, [32, 28, 8]);
}

#[test]
fn decoding_stops_at_an_end_marker_inside_a_block() {
    let bits = run("encode --text ABABA --eof --block 2").out;
    let decoded =
        run(&format!("decode --text ABABA --eof --block 2 --bits {}0101", bits.trim())).out;
    assert_eq!(decoded, "ABABA\n");
}
