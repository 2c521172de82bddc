//! `solve`, `encode`, `decode` and `check`, as a script would use them.

use std::process::Stdio;

use serde_json::json;

use crate::common::{command, json, run, run_in, run_with};

#[test]
fn json_has_the_promised_fields_with_weights_as_they_were_given() {
    let solution = json("solve --format json --text ABRACADABRA");
    assert_eq!(solution["symbols"][0], json!({"symbol": "A", "weight": "5", "code": "0"}));
    assert_eq!(solution["weighted_length"], 23);
    assert!((solution["average_length"].as_f64().unwrap() - 23.0 / 11.0).abs() < 1e-12);
    assert!((solution["entropy"].as_f64().unwrap() - 2.040_373_393_6).abs() < 1e-9);

    let solution = json("solve --format json --arity 3 --weights 'space:75% b:25%'");
    assert_eq!(
        solution["symbols"],
        json!([
            {"symbol": " ", "weight": "75%", "code": "2"},
            {"symbol": "b", "weight": "25%", "code": "1"},
        ])
    );
    assert!(
        run("solve --format json --weights 123456789012345678901234567,1")
            .out
            .contains("123456789012345678901234568")
    );
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let cases = [
        ("solve --text ''", "the input is empty"),
        ("solve", "standard input: the input is empty"),
        ("solve missing.txt", "missing.txt: no such file"),
        ("solve .", "this is a directory"),
        ("solve --weights a:1,a:2", "--weights, line 1: \"a\" is listed twice"),
        ("solve --text a --weights a:1", "cannot be used with"),
        ("solve --weights 1,2 --ignore case", "--ignore does not go with a table"),
        ("encode --text abc --message abz", "\"z\" (character 3 of the message) has no code"),
        ("encode --weights a:1,b:2", "give one with --message"),
        ("encode --weights a:1,b:2 --block 2 --message aba", "the block \"a\" has no code"),
        (
            "decode --text ABRACADABRA --bits '0 110 11'",
            "11 is left over (from bit 5 of 6, after 2 symbols)",
        ),
        ("decode --text aaa --bits 001", "no code word starts with 1 (from bit 3"),
        ("decode --text ab --bits 012", "\"2\" (character 3) is not a bit"),
        ("decode --codes a=0,b=01 --bits 0", "a = 0 is a prefix of b = 01"),
        ("solve --lengths 1,1,2", "Kraft's inequality: the sum of 1/2^length is 5/4"),
        ("solve --text abcde --max-length 2", "room for 4 code words, but there are 5 symbols"),
        ("solve --text ab --arity 3 --method fgk", "--arity does not go with --method fgk"),
        ("solve --text ab --method shannon-fano --ties heapq", "it makes no merges"),
        ("solve --weights 1,2 --method vitter", "cannot start from a table"),
        ("solve --text 'a b' --method fgk --alphabet a-z", "is not in the --alphabet"),
        ("solve --weights 1,2,3 --block 11", "more than 65,536 distinct symbols"),
        ("check --merges 1+2", "needs the input too"),
        ("check --text ab --codes a=0,b=10,c=11", "\"c\" is not a symbol of the input"),
        ("--text ab", "huffman-tui solve"),
        ("practice --exam --text ab", "does not go with --exam"),
    ];
    cases.into_iter().for_each(|(arguments, cause)| run(arguments).is_refused_with(cause));
}

#[test]
fn every_variant_decodes_what_it_encodes() {
    let variants = [
        "",
        "--arity 5",
        "--block 3",
        "--block 2 --eof",
        "--canonical",
        "--max-length 4",
        "--method shannon-fano",
        "--method fgk",
        "--method vitter",
        "--eof",
        "--left-bit 1 --lighter right",
    ];
    for text in ["z", "zz", "mississippi, né 漢字"] {
        for variant in variants {
            let bits = run(&format!("encode --text '{text}' {variant}")).out;
            assert_eq!(
                run(&format!("decode --text '{text}' {variant} --bits {bits}")).out,
                format!("{text}\n"),
                "{variant}"
            );
        }
    }
}

#[test]
fn adaptive_coding_and_given_codes_need_no_input() {
    assert_eq!(run("encode --method vitter --message abb").out, "0110000100110001011\n");
    assert_eq!(run("decode --method vitter --bits 0110000100110001011").out, "abb\n");
    assert_eq!(run("decode --codes 'a1=0 a2=10 a3=11' --bits '0 11 10'").out, "a1 a3 a2\n");
    assert_eq!(run("encode --lengths B=2,A=2,C=1 --message ABC").out, "10110\n");
}

#[test]
fn raw_bytes_come_back_exactly() {
    let (folder, bytes) = (tempfile::tempdir().unwrap(), b"\xff\xd8\0\0\r\n\x1b");
    std::fs::write(folder.path().join("photo.jpg"), bytes).unwrap();
    let encoded = run_in(folder.path(), "encode photo.jpg", b"");
    assert_eq!(encoded.err, "note: this is not text, so its bytes are the symbols\n");
    assert_eq!(run_in(folder.path(), "decode photo.jpg --bits -", &encoded.bytes).bytes, bytes);
}

#[test]
fn a_pipe_is_read_only_when_there_is_nothing_else_to_work_on() {
    let piped = run_with("encode", b"\xef\xbb\xbfAAB\r\n");
    assert_eq!((&*piped.out, piped.err.lines().count()), ("110\n", 1));
    assert!(run_with("check --codes A=0,B=11", b"AAB").out.starts_with("prefix-free"));
    assert!(run_with("check - --codes A=0,B=11", b"AAB").out.starts_with("suboptimal"));
    assert!(run_with("solve", b"a,1\nb,2").err.contains("--table reads it as one"));
}

#[test]
fn check_exits_with_its_verdict() {
    let cases = [
        ("--weights 1,1,2,2 --codes A=00,B=01,C=10,D=11", "huffman", 0),
        ("--weights 1,1,2,2 --codes A=00,C=01,B=10,D=11", "optimal", 0),
        ("--weights 1,1,2,2 --codes A=0,B=10,C=110,D=111", "suboptimal", 1),
        ("--weights 1,1 --codes A=0", "incomplete", 1),
        ("--codes A=0,B=01", "not-prefix-free", 1),
        ("--codes A=0,B=10", "prefix-free", 0),
        ("--text ABRACADABRA --merges 'C+D, B+R, CD+BR, A+CDBR'", "correct", 0),
        ("--weights 1,2,3 --merges 1+2", "incomplete", 1),
        ("--weights 1,2,3 --merges 1+3", "wrong", 1),
    ];
    for (arguments, verdict, code) in cases {
        assert_eq!(json(&format!("check --format json {arguments}"))["verdict"], verdict);
        assert_eq!(run(&format!("check {arguments}")).code, Some(code));
    }
    assert_eq!(json("check --format json --weights 1,2,3 --merges 1+3")["first_wrong_step"], 1);
    assert_eq!(json("check --format json --codes A=0,B=01")["uniquely_decodable"], true);
}

#[test]
fn flags_beat_a_sample_which_beats_the_config_file() {
    let folder = tempfile::tempdir().unwrap();
    let config = folder.path().join("huffman-tui/config.toml");
    std::fs::create_dir(config.parent().unwrap()).unwrap();
    std::fs::write(&config, "ties = \"newest-first\"").unwrap();
    let solve = |arguments| run_in(folder.path(), &format!("solve {arguments}"), b"");
    assert!(solve("--text ab").out.contains("Convention: --ties newest-first"));
    assert!(solve("--sample abracadabra").out.contains("Convention: --ties heapq "));
    assert!(
        solve("--sample abracadabra --ties merged-first")
            .out
            .contains("Convention: --ties merged-first")
    );
    std::fs::write(&config, "ties = [").unwrap();
    solve("--text ab").is_refused_with("config.toml, line 1");
}

#[test]
fn input_past_a_limit_is_refused_by_name() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::File::create(folder.path().join("huge")).unwrap().set_len((256 << 20) + 1).unwrap();
    run_in(folder.path(), "solve huge", b"").is_refused_with("more than 256 MiB");
    run_in(folder.path(), "solve --table huge", b"").is_refused_with("more than 4 MiB");
    if cfg!(unix) {
        run("solve /dev/zero").is_refused_with("more than 256 MiB");
    }
}

#[test]
fn control_characters_never_reach_a_report_or_an_error() {
    let text = "'a\x1b[2J\u{9b}\x7f\u{202e}'";
    let commands = ["text", "json", "markdown", "latex", "dot"]
        .map(|format| format!("solve --format {format} --text {text}"));
    for arguments in commands.into_iter().chain([
        format!("solve {text}"),
        format!("solve --ties {text}"),
        format!("check --text ab --merges {text}"),
    ]) {
        let ran = run(&arguments);
        assert!(
            !(ran.out + &ran.err).contains(['\x1b', '\u{9b}', '\x7f', '\u{202e}']),
            "{arguments}"
        );
    }
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let folder = tempfile::tempdir().unwrap();
    let mut child = command(folder.path(), "worksheet --count 2000")
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    drop(child.stdout.take());
    crate::common::eventually(|| child.try_wait().unwrap());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn help_leads_with_examples_and_the_manual_and_completions_know_every_command() {
    assert!(run("--help").out.starts_with("A terminal tutor for Huffman coding.\n\nExamples:"));
    for page in ["man", "completions bash", "completions fish"].map(run) {
        assert!(
            ["worksheet", "decompress", "merges", "ties"]
                .iter()
                .all(|word| page.out.contains(word))
        );
    }
    assert!(run("samples").out.lines().any(|line| line.starts_with("six-letters")));
}
