//! The figures in reports and verdicts, with their units and their baselines.

use serde_json::{Value, json};

fn output(arguments: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    crate::common::run_in(folder.path(), arguments, b"").out
}

#[track_caller]
fn says(arguments: &str, text: &str) {
    let said = output(arguments).split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(said.contains(text), "no {text:?} in\n{said}");
}

fn solved(arguments: &str) -> Value {
    serde_json::from_str(&output(&format!("solve {arguments} --format json"))).unwrap()
}

fn is_near(value: &Value, expected: f64) -> bool {
    (value.as_f64().unwrap() - expected).abs() < 5e-5
}

#[test]
fn a_cost_has_the_unit_that_its_weights_give_it() {
    let table = "--weights a:.4,b:.3,c:.2,d:.1";
    says(&format!("solve {table}"), "Weighted length: 1.9 bits per symbol");
    says(&format!("check {table} --codes 0,10,110,111"), "it costs 1.9 bits per symbol.");
    says(&format!("check {table} --codes 00,01,10,11"), "it wastes 0.1 bits per symbol");
    says(&format!("check {table} --merges 'd+c, b+cd, a+bcd'"), "It costs 1.9 bits per symbol.");
    says("solve --weights .9,.1 --block 2", "Weighted length: 1.29 bits per block");
    says("solve --weights a:5.13,b:5.13", "Weighted length: 10.26 Average");
    assert!(!output("solve --weights a:3,b:1 --block 4").contains("Sent with"));
}

#[test]
fn every_document_gives_bits_saved_the_ratio_redundancy_and_ideal_lengths() {
    for format in ["text", "markdown", "latex"] {
        let report = output(&format!("solve --text ABRACADABRA --format {format}"));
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
fn baselines_are_like_for_like() {
    says(
        "solve --text 日本語日本語日本語日本語",
        "104 bits; against UTF-8 (288 bits): saves 184 bits",
    );
    says("solve --text aardvark --method fgk --alphabet a-z", "Huffman + its tree: 51 bits");
    let report = solved("--text ABCD --eof");
    let bits: Vec<_> = (0..3).map(|index| &report["baselines"][index]["bits"]).collect();
    assert_eq!(bits, [32, 28, 8]);
}

#[test]
fn decoding_stops_at_an_end_marker_inside_a_block() {
    let bits = output("encode --text ABABA --eof --block 2");
    let decoded =
        output(&format!("decode --text ABABA --eof --block 2 --bits {}0101", bits.trim()));
    assert_eq!(decoded, "ABABA\n");
}
