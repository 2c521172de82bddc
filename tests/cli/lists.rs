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

#[test]
fn columns_and_lines_apply_to_the_table_or_else_to_the_code() {
    let folder = tempfile::tempdir().unwrap();
    let nodes = "1 a 5 5 0 0\n2 b 2 4 0 0\n3 c 1 4 0 0\n4 * 3 5 3 2\n5 * 8 0 4 1\n";
    std::fs::write(folder.path().join("nodes"), nodes).unwrap();
    std::fs::write(folder.path().join("code"), "a 0\nb 10\nc 11\n---\n10 0 11 0\n").unwrap();
    std::fs::write(folder.path().join("tree"), "1a1b01c00\ncount = 5\n").unwrap();
    for (arguments, printed) in [
        ("check --table nodes --columns 2,3 --lines -3 --codes 'a=0 b=10 c=11'", "huffman\n"),
        ("check --text aabc --codes @code --lines 1-3", "huffman\n"),
        ("decode --tree @tree --lines 1 --bits 01100", "bca\n"),
        ("decode --lengths 'a,7,1\nb,8,2\nc,9,2' --columns 1,3 --bits 1110", "cb\n"),
    ] {
        let ran = run_in(folder.path(), arguments, b"");
        assert!(ran.code == Some(0) && ran.out.starts_with(printed), "{arguments}: {ran:?}");
    }
    for (arguments, message) in [
        ("check --codes @code", "code, line 5: this line has only numbers"),
        ("solve nodes --columns 2,3", "give it with --table"),
        ("solve --tree @tree --columns 1,2", "a tree has no columns"),
        ("solve --table nodes --lines 3-1", "a range runs upwards"),
        ("solve --table nodes --words", "--words does not go with a table"),
        ("decode --words --method fgk --bits 0", "--words does not go with adaptive coding"),
    ] {
        let ran = run_in(folder.path(), arguments, b"");
        assert!(ran.code == Some(2) && ran.err.contains(message), "{arguments}: {ran:?}");
    }
}
