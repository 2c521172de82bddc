//! `inspect`, run as scripts run it.

use std::io::Write;

use serde_json::{Value, json};

use crate::common::{Ran, run, run_with, snapshot};

const GZIP: &[u8] = include_bytes!("../../assets/samples/rain.txt.gz");
const JPEG: &[u8] = include_bytes!("../../assets/samples/sunset.jpg");
const ZIP: &[u8] = include_bytes!("../data/inspect/mixed.zip");
const PROGRESSIVE: &[u8] = include_bytes!("../data/inspect/progressive.jpg");

fn report(file: &[u8]) -> (Value, Ran) {
    let ran = run_with("inspect - --format json", file);
    (serde_json::from_str(&ran.out).unwrap(), ran)
}

fn gzip(name: &str, text: &[u8], level: u32) -> Vec<u8> {
    let builder = flate2::GzBuilder::new().filename(name);
    let mut encoder = builder.write(Vec::new(), flate2::Compression::new(level));
    encoder.write_all(text).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn a_block_is_reported_to_the_bit() {
    // The fixed code has 8 bits for each of these letters and 7 for the end, after 3 of header.
    let fixed = b"\x78\x9c\x4b\x4c\x4a\x06\x00\x02\x4d\x01\x27";
    let (found, _) = report(fixed);
    let (stream, block) = (&found["streams"][0], &found["streams"][0]["blocks"][0]);
    assert_eq!((&found["format"], &found["error"]), (&json!("zlib"), &Value::Null));
    assert_eq!((&stream["name"], &stream["bytes"]), (&Value::Null, &json!(3)));
    let figures = ["type", "bits", "literals", "matches"].map(|field| block[field].clone());
    assert_eq!(figures, [json!("fixed"), json!(34), json!(3), json!(0)]);
    let lengths = &block["literal_lengths"];
    assert_eq!([0, 144, 256, 287].map(|symbol| lengths[symbol].clone()), [8, 9, 7, 8]);

    let stored = json!([{"type": "stored", "bits": 64, "bytes": 3, "literals": 0, "matches": 0,
        "literal_lengths": [], "distance_lengths": []}]);
    assert_eq!(report(&gzip("a", b"abc", 0)).0["streams"][0]["blocks"], stored);
}

#[test]
fn a_jpeg_gives_its_codes_and_how_often_each_is_used() {
    let (found, _) = report(JPEG);
    let table = &found["tables"][0];
    assert_eq!((&table["class"], &table["id"]), (&json!("dc"), &json!(0)));
    // Table K.3 of the standard.
    let codes = ["0x00", "0x01", "0x0B"].map(|symbol| table["codes"][symbol].clone());
    assert_eq!(codes, ["00", "010", "111111110"]);
    let uses = table["uses"].as_object().unwrap().values().map(|uses| uses.as_u64().unwrap());
    assert_eq!(uses.sum::<u64>(), (64 / 8) * (48 / 8));

    let (found, ran) = report(PROGRESSIVE);
    assert_eq!((&found["process"], ran.code), (&json!("progressive"), Some(0)));
    assert_eq!(found["tables"][0]["uses"], json!({}));
}

#[test]
fn the_reports_read_well() {
    snapshot("inspect_gzip", &run_with("inspect -", GZIP).out);
    snapshot("inspect_zip", &run_with("inspect -", ZIP).out);
    snapshot("inspect_zip_json", &report(ZIP).1.out);
    snapshot(
        "inspect_jpeg",
        &run_with("inspect -", include_bytes!("../data/inspect/gray.jpg")).out,
    );
    assert!(run_with("inspect -", PROGRESSIVE).out.contains("progressive files are not decoded"));
}

#[test]
fn a_cut_file_shows_what_was_read_and_where_it_broke() {
    let (found, ran) = report(&GZIP[..120]);
    assert_eq!((ran.code, &found["error"]["byte"]), (Some(2), &json!(120)));
    assert!(found["streams"][0]["blocks"][0]["literals"].as_u64() > Some(0));
    let expected = "error: standard input: cut short at byte 120 (in block 1, in rain.txt)\n";
    assert_eq!(ran.err, expected);
}

#[test]
fn a_name_in_an_archive_stays_text() {
    let name = "../\u{1b}[2J\u{9b}\u{202e}é\n";
    let file = gzip(name, b"abc", 6);
    let (found, ran) = report(&file);
    assert_eq!(found["streams"][0]["name"], name);
    let text = run_with("inspect -", &file[..file.len() - 1]);
    for printed in [ran.out, text.out, text.err] {
        assert!(!printed.contains(['\u{1b}', '\u{9b}', '\u{202e}']), "{printed}");
    }
    assert!(run_with("inspect - --ascii", &file).out.is_ascii());
}

#[test]
fn what_cannot_be_looked_inside_is_refused() {
    run_with("inspect -", b"x^2 + y^2").is_refused_with("not a gzip, zlib, zip, PNG or JPEG");
    run("inspect missing.gz").is_refused_with("missing.gz: no such file");
    run("inspect .").is_refused_with("this is a directory");

    let folder = tempfile::tempdir().unwrap();
    let huge = std::fs::File::create(folder.path().join("huge.gz")).unwrap();
    huge.set_len((256 << 20) + 1).unwrap();
    crate::common::run_in(folder.path(), "inspect huge.gz", b"")
        .is_refused_with("more than 256 MiB");
}

#[test]
fn what_other_programs_read_is_read_with_a_warning() {
    let (found, ran) = report(include_bytes!("../data/inspect/app.pyz"));
    assert_eq!((ran.code, &found["streams"][0]["name"]), (Some(0), &json!("__main__.py")));
    let message = "skipped 23 bytes of other data before the zip archive";
    assert_eq!(found["warnings"], json!([{"byte": 0, "message": message}]));
    assert_eq!(ran.err, format!("warning: standard input: {message}\n"));
    assert_eq!(found["breakdown"]["undecoded"], 8 * 23);
}
