//! Trees as strings, and the shape of a code, through the real binary.

use serde_json::{Value, json};

use crate::common::{json, run, run_in, run_with};

fn code(report: &Value) -> Vec<(String, String)> {
    let entry = |entry: &Value| (entry["code"].to_string(), entry["symbol"].to_string());
    let mut code: Vec<_> = report["symbols"].as_array().unwrap().iter().map(entry).collect();
    code.sort();
    code
}

#[test]
fn every_string_that_solve_gives_is_read_back_with_and_without_the_input() {
    for (input, rules, forms) in [
        ("--text '0 (1), [0]\\\"\n0'", "--left-bit 1", 4),
        ("--text 'né 日本' --bytes --eof", "", 4),
        ("--text 'to be or not' --block 2", "--lighter by-index", 4),
        ("--weights the:5,cat:3,sat:1", "", 4),
        ("--text aaa", "", 4),
        ("--text ABRACADABRA! --arity 3", "", 1),
    ] {
        let report = json(&format!("solve {input} {rules} --format json"));
        let strings = report["tree"].as_object().unwrap().values().filter_map(Value::as_str);
        assert_eq!(strings.clone().count(), forms, "{input}");
        for string in strings {
            let tree = format!("--tree {} --format json", shlex::try_quote(string).unwrap());
            assert_eq!(code(&json(&format!("solve {tree}"))), code(&report), "{string}");
            assert_eq!(code(&json(&format!("solve {input} {tree}"))), code(&report), "{string}");
            assert_eq!(json(&format!("check {input} {tree}"))["verdict"], "huffman", "{string}");
        }
    }
}

#[test]
fn a_tree_may_come_from_a_file_or_a_pipe() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("tree.txt"), "\u{feff}01A01B1 \r\n").unwrap();
    assert_eq!(run_in(folder.path(), "decode --tree @tree.txt --bits 01110", b"").out, "A B\n");
    assert_eq!(run_with("encode --tree @- --message BA", b"(A,\n (B, C))\n").out, "100\n");
    run_with("solve - --tree @-", b"AB").is_refused_with("both read standard input");
}

#[test]
fn a_fault_is_laid_at_the_flag_that_was_given() {
    for (arguments, cause) in [
        ("solve --tree 001A1B", "--tree: at character 7, after \"001A1B\""),
        ("solve --text ABC --tree (A,B)", "--tree: \"C\" has no code word"),
        ("solve --tree (A,B) --canonical", "--canonical does not go with --tree"),
        ("solve --tree (A,B) --codes A=0,B=1", "--tree does not go with --codes"),
        ("solve --tree (A,B,C,D) --arity 3", "4 branches, but --arity is 3"),
        ("practice --tree (A,B) --strict", "nothing to merge"),
        ("practice --tree (A,B) --exam", "does not go with --exam"),
        ("practice --tree (A,B)", "needs a terminal"),
    ] {
        run(arguments).is_refused_with(cause);
    }
    assert!(run("check --text ABC --tree (A,B,C)").err.contains("so this is --arity 3"));
}

#[test]
fn check_lists_free_branches_and_weights_that_fit() {
    let gappy = json("check --codes '0 100 111' --format json");
    assert_eq!((&gappy["free"], &gappy["can_be_huffman"]), (&json!(["101", "110"]), &json!(false)));
    let full = json("check --tree (A,(B,C)) --format json");
    assert_eq!(full["free"], json!([]));
    assert_eq!(full["weights"], json!({"A": "2", "B": "1", "C": "1"}));
    assert_eq!(json("check --text AB --codes A=0,B=10 --format json")["free"], json!(["11"]));
}
