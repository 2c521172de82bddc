//! Lists that are given as `@FILE`.

use crate::common::run_in;

#[test]
fn a_list_may_come_from_a_file_or_a_pipe() {
    let folder = tempfile::tempdir().unwrap();
    let utf16 = "\u{feff}A 0\r\nB 10\r\nC 11\r\n".encode_utf16().flat_map(u16::to_le_bytes);
    std::fs::write(folder.path().join("my code.txt"), utf16.collect::<Vec<_>>()).unwrap();
    std::fs::write(folder.path().join("merges"), "\u{feff}B+C\r\nA+BC\r\n").unwrap();
    for (arguments, piped, printed) in [
        ("check --text AABC --codes '@my code.txt'", "", "huffman\n"),
        ("check --text AABC --merges @merges", "", "correct\n"),
        ("check --text AABC --codes @-", "A=0 B=10 C=11", "huffman\n"),
        ("decode --lengths @- --bits 01110", "A 1\nB 2\nC 2\n", "ACB\n"),
        ("decode --codes '@=0 a=1' --bits 01", "", "@a\n"),
        ("check --text @a --merges @+a", "", "correct\n"),
    ] {
        let ran = run_in(folder.path(), arguments, piped.as_bytes());
        assert!(ran.code == Some(0) && ran.out.starts_with(printed), "{arguments}: {ran:?}");
    }
}

#[test]
fn a_fault_names_the_file_and_the_way_out() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("mine"), "A 0\nB 12\n").unwrap();
    for (arguments, message) in [
        ("check --codes @mine", "mine, line 2: \"12\""),
        ("check --codes mine", "write @mine"),
        ("check --text AB --merges steps.txt", "write @steps.txt"),
        ("solve --lengths @gone.txt", "gone.txt: no such file"),
        ("check - --codes @-", "both read standard input"),
    ] {
        let ran = run_in(folder.path(), arguments, b"");
        assert!(ran.code == Some(2) && ran.err.contains(message), "{arguments}: {ran:?}");
    }
}
