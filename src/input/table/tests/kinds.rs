//! Tables as programs print them and as courses set them.

use super::*;

/// Each list must give `expected`, which is written as in [`all_read_as`].
#[track_caller]
fn all_list_as(kind: ValueKind, expected: &str, lists: &[&str]) {
    let show = |entry: &TableEntry| format!("{}:{}", entry.name().trim_matches('"'), entry.value);
    for list in lists {
        let table = read(list, kind, &Selection::default())
            .unwrap_or_else(|error| panic!("{list:?}: {error}"));
        assert_eq!(table.entries.iter().map(show).join(" "), expected, "{list:?}");
    }
}

#[test]
fn a_space_that_is_printed_as_it_is_stays_a_symbol_in_any_place() {
    for joint in
        [" ", "  ", "\t", ",", ", ", ";", ": ", " : ", "=", " = ", " -> ", "-->", " | ", " - "]
    {
        for entries in [(' ', 31), ('x', 7), ('y', 20)].into_iter().permutations(3) {
            let expected =
                entries.iter().map(|(c, n)| format!("{c}:{n}").replace(' ', "␣")).join(" ");
            let table = entries.iter().map(|(c, n)| format!("{c}{joint}{n}\r\n")).join("");
            let headed = format!("char{joint}count\r\n{table}");
            all_read_as(&expected, &[&table, &headed, &format!("3\n{table}")]);
        }
    }
    all_read_as(
        "x:7 ␣:31",
        &[
            "{x=7,  =31}",
            "x\n7\n \n31",
            "x, \n7,31",
            "      7 x\n     31  ",
            "| c | n |\n|---|---|\n| x | 7 |\n|   | 31 |",
            "Char: x Count: 7\nChar:   Count: 31",
        ],
    );
    all_read_as("␣:31", &[" ,31", " : 31", " \t31", "char count\n  31", "1\n  31"]);
    all_read_as("x:3 y:4 ␣:7", &["x 3\ny 4\n  7", "x,3\ny,4\n ,7"]);
    all_read_as("\\n:2 \\t:5 ␣:9 x:1", &["\n 2\n\t 5\n  9\nx 1", "\n: 2\n\t: 5\n : 9\nx: 1"]);
    all_list_as(
        ValueKind::CodeWord,
        "␣:00 x:01 y:1",
        &["  00\nx 01\ny 1", "  9 00\nx 5 01\ny 20 1"],
    );
}

#[test]
fn a_first_line_may_count_the_entries() {
    let tables = [
        "3\nx 5\ny 2\nz 3",
        "3\nx:5\ny:2\nz:3",
        "3,\nletter,count\nx,5\ny,2\nz,3",
        "Letter counts\n3\nx 5\ny 2\nz 3",
        "Number of symbols: 3\nx 5\ny 2\nz 3",
        "n = 3\nx 5\ny 2\nz 3",
        "3\nx y z\n5 2 3",
        "3\nx 5 y 2 z 3",
        "3\nx\n5\ny\n2\nz\n3",
    ];
    all_read_as("x:5 y:2 z:3", &tables);
    assert!(tables.iter().all(|table| note(table).contains("as the number of symbols")));
    all_read_as("A:5 B:2 C:3", &["3\n5 2 3"]);
    all_refused("line 1: ", &["12\nx 5\ny 2", "12\nx:5\ny:2", "12\nx,5\ny,2"]);

    let column = |count: usize| format!("{count}\n{}", "7\n".repeat(count));
    assert_eq!(load(&column(10)).unwrap().alphabet.weights, [7; 10]);
    assert_eq!(load(&column(9)).unwrap().len(), 10);
    assert!(note(&column(9)).starts_with("read 9 on line 1 as a weight"));
    let code = format!("10\n{}", "0\n".repeat(10));
    assert_eq!(read(&code, ValueKind::CodeWord, &Selection::default()).unwrap().entries.len(), 11);
}

#[test]
fn a_bad_value_in_the_first_or_last_row_is_no_heading_or_footnote() {
    all_refused(
        "\"rain\"",
        &[
            "event,share\nrain,unsure\nsun,0.3\nfog,0.2",
            "Sää;Osuus\nrain;paljon\nsun;0,3\nfog;0,2",
            "rain\tN/A\nsun\t0.3\nfog\t0.2",
            "event,share\nrain,x\ns,3\nf,2",
            "event share\nrain not known\nsun 3\nfog 2",
            "Event rain sun fog\nCount n/a 3 2",
            "rain ~5\nsun 3\nfog 2",
            "rain: ?\nsun: 3\nfog: 2",
            "Event: Count\nrain: lots\nsun: 3\nfog: 2",
            "| event | p |\n|---|---|\n| rain | lots |\n| sun | 3 |",
            "event,count,remark\nrain,lots,wet\nsun,3,dry\nfog,2,grey",
            "event,count,remark\nsun,3,dry\nfog,2,grey\nrain,n/a,very wet",
        ],
    );
    all_refused(
        "is not a number",
        &[
            "[{'x': 'a', 'p': ?},\n{'x': 'b', 'p': 2},\n{'x': 'c', 'p': 1}]",
            "Symbols: a, b, c\nCounts: ?, 2, 1",
        ],
    );
    all_refused("line 2: \"␣\" has no weight", &["letter,count\n ,\nx,3\ny,2"]);
    all_refused("line 2", &["Counts\nn/a\n5\n3\n2"]);
    all_refused("line 1", &["x - ?\ny - 3\nz - 2", "é,abc\ny,3\nz,2", "x,abc,u\ny,3,v\nz,2,w"]);
}

#[test]
fn comments_and_summaries_are_passed_over() {
    all_read_as(
        "x:5 y:2",
        &[
            "# saved 2031-05-06\n# symbols: 2\nx\t5\ny\t2",
            "// run 7 of 9\nletter,count\nx,5\n// rare: 1 in 4\ny,2",
            "# 2031-05-06\n# 2 rows\nletter\tcount\nx\t5\ny\t2",
            "Rows: 2\nVersion: 3\nDay: 9\nletter,count\nx,5\ny,2",
            "# source 12\nx 5\ny 2",
            "% seed = 4\nx:5 y:2",
            "#saved on: 6 May\nx 5\ny 2",
            "x: 5\ny: 2\nAverage length: 1.0\nTotal bits: 7",
            "Counts\n------\nx: 5\ny: 2",
        ],
    );
    all_read_as("#:5 y:2", &["# 5\ny 2", "# occurs 5 times\ny occurs 2 times", "# y\n5 2"]);
    all_read_as("mean:5 kind:2", &["mean: 5\nkind: 2"]);
}

#[test]
fn other_rows_may_settle_that_a_comma_groups_thousands() {
    all_read_as(
        "A:2500 B:12040 C:75",
        &[
            "A\t2,500\nB\t12,040\nC\t75",
            "A 2,500\nB 12,040\nC 75",
            "A: 2,500, B: 12,040, C: 75",
            "A 2,500, B 12,040, C 75",
            "A,2,500\nB,12,040\nC,75",
            "A B C\n2,500 12,040 75",
            "2,500\n12,040\n75",
            "2,500, 12,040, 75",
            "A, B, C: 2,500, 12,040, 75",
        ],
    );
    assert_eq!(note("x;2,500\ny;75"), "read 2,500 as 2500");
    all_refused("is ambiguous", &["x;2,500\ny;1,250", "x;2,500\ny;7500", "x;2,125\ny;1\nz;3"]);
}

#[test]
fn two_lists_are_matched_up() {
    all_read_as(
        "x:5 y:2 z:1",
        &[
            "Letters: x, y, z\nFrequencies: 5, 2, 1",
            "Weights = 5; 2; 1\nSymbols = x; y; z",
            "x y z: 5 2 1",
            "x,y,z = 5,2,1",
            "Symbols: x, y, z; Counts: 5, 2, 1",
            "S = {x, y, z}, W = {5, 2, 1}",
            "(x, y, z) = (5, 2, 1)",
            "char data[] = {'x', 'y', 'z'};\nint freq[] = {5, 2, 1};",
            "{\"symbols\": [\"x\", \"y\", \"z\"],\n \"counts\": [5, 2, 1]}",
            "Symbols: x, y, z\nCodes: 0, 10, 11\nCounts: 5, 2, 1",
            "Exercise 4\nA file has 3 letters x, y, and z, with counts\n5, 2, and 1, respectively.",
            "字符x、y、z的权值分别为5、2、1。",
        ],
    );
    all_read_as("1:0.5 2:0.5", &["Symbols: 1, 2\nProbabilities: 0,5; 0,5"]);
    all_read_as("light␣red:5 blue:2", &["Symbols: light red, blue\nCounts: 5, 2"]);
    all_refused("2 weights here for the 3 symbols", &["Symbols: x, y, z\nWeights: 5, 2"]);
    all_refused("line", &["x, y: 5, 2\nz: 2", "Symbols: x, y\nWeights: 5, 2\nz"]);
}

#[test]
fn exam_notation_is_read() {
    all_read_as(
        "x:1/4 y:1/4 z:1/2",
        &[
            "P(x) = P(y) = 1/4 and P(z) = 1/2.",
            "x=y=1/4\nz=1/2",
            "Let Pr(X=x)=1/4, Pr(X=y)=1/4, Pr(X=z)=1/2",
            "P(X = x) = P(X = y) = 1/4; P(X = z) = 1/2",
            "Probabilities: x=1/4, y=1/4, z=1/2",
            r"$P(x)=P(y)=\frac14$, $P(z)=\dfrac{1}{2}$.",
            r"\(x\): \(\frac{1}{4}\), \(y\): \(\frac{1}{4}\), \(z\): \(\tfrac{1}{2}\)",
            "| $s$ | $x$ | $y$ | $z$ |\n|-|-|-|-|\n| $p$ | $1/4$ | $2^{-2}$ | $\\frac{1}{2}$ |",
            r"\begin{tabular}{cc} x & 1/4 \\ y & 1/4 \\ z & \frac{1}{2} \end{tabular}",
        ],
    );
    all_read_as("$x:1 $y:2 $:3", &["$x:1, $y:2, $:3"]);
    all_refused("is not a number", &["x= y=2"]);
}

#[test]
fn east_asian_punctuation_separates_unless_it_is_a_symbol() {
    all_read_as(
        "A:7 B:19 C:2",
        &["7，19，2", "７、１９、２。", "权值：7；19；2", "w＝｛7，19，2｝"],
    );
    all_read_as(
        "山:7 川:19",
        &["山：7；川：19", "山，7\n川，19", "山（7）、川（19）", "山＝７　川＝１９"],
    );
    all_read_as("山:7 ，:19 、:2", &["山：7，，：19，、：2", "山\t7\n，\t19\n、\t2"]);
    let code = CodeList::parse("山：０、川：１０", 2).unwrap();
    assert_eq!(code.values().iter().join(" "), "0 10");
}

#[test]
fn what_programs_print_is_read() {
    all_read_as(
        "x:5 y:2",
        &[
            "{'x', 5}, {'y', 2},",
            "std::map<char, int> freq = {\n  {'x', 5},\n  {'y', 2},\n};",
            "('x', 5)\n('y', 2)",
            "[(5, 'x'), (2, 'y')]",
            "[Node('x', 5), Node('y', 2)]",
            "defaultdict(<class 'int'>, {'x': 5, 'y': 2})",
            "Frequencies: {x=5, y=2}",
            "map[x:5 y:2]",
            "'x' (120): 5 times\n'y' (121): 2 times",
            "{\"x\" => 5, \"y\" => 2}",
            "[{\"x\": 5}, {\"y\": 2}]",
            "{\"dutch\": {\"x\": 5, \"y\": 2}}",
            "{\"name\": \"demo\", \"counts\": {\"x\": 5, \"y\": 2}, \"codes\": {\"x\": 0, \"y\": \
             1}}",
            "{\"x\": {\"code\": \"0\", \"count\": 5}, \"y\": {\"code\": \"1\", \"count\": 2}}",
            "freq['x'] = 5\nfreq['y'] = 2",
            "counts.put('x', 5);\ncounts.put('y', 2);",
            "Character 'x' occurs 5 times\nCharacter 'y' occurs 2 times",
            "x: code=0 count=5\ny: code=1 count=2",
        ],
    );
    all_refused(
        "give one table",
        &["{\"nl\": {\"x\": 5, \"y\": 2}, \"fi\": {\"x\": 1, \"y\": 3}}"],
    );
    all_refused("give one table", &["{'x': 5, 'y': 2}\n{'x': '0', 'y': '1'}"]);
    all_refused("cannot read", &["{\"x\": 5, \"rest\": {\"y\": 2, \"z\": 1}}"]);
    all_list_as(
        ValueKind::CodeWord,
        "x:0 -:10 ␣:11",
        &[
            "x-->0\n--->10\n -->11",
            "x ==> 0\n- ==> 10\n  ==> 11",
            "x->0\n-->10\n ->11",
            "Huffman codes:\nx: 0\n-: 10\n : 11\nEncoded string: 01011",
            "The code for x is 0\nThe code for - is 10\nThe code for   is 11",
            " Char | Huffman code\n----------------------\n 'x'  |  0\n '-'  |  10\n ' '  |  11",
            "{'0': 'x', '10': '-', '11': 'space'}",
            "{'x': [0], '-': [1, 0], ' ': [1, 1]}",
            "120\n0\n45\n10\n32\n11",
            "x .\n- -.\nspace --",
            "x=· -=−· ' '=−−",
            "{'x': '.', '-': '-.', ' ': '--'}",
            "| sign | code |\n|---|---|\n| x | . |\n| - | -. |\n| space | -- |",
        ],
    );
}

#[test]
fn a_listing_gives_its_lengths_and_not_its_hexadecimal() {
    let listing =
        "    ( 10)  |11111111|0   1fe  [ 9]\n'(' ( 40)  |101   5  [ 3]\nEOS (256)  |0  0  [ 1]";
    all_list_as(ValueKind::Length, "\\n:9 (:3 EOS:1", &[listing]);
    all_list_as(ValueKind::CodeWord, "\\n:111111110 (:101 EOS:0", &[listing]);
    all_list_as(
        ValueKind::Length,
        "x:3 y:2",
        &["x 3 101 5\ny 2 11 3", "x 101 5 3\ny 11 3 2", "x |101 5 [ 3]\ny |11 3 [2]"],
    );
}

#[test]
fn character_numbers_may_stand_for_the_symbols_of_an_input() {
    let source = Origin::text("ab ").load_plain().unwrap();
    let code = CodeList::parse("32 11\n97 0\n98 10", 2).unwrap().complete(&source).unwrap();
    assert_eq!(code.iter().join(" "), "0 10 11");
}

#[test]
fn a_list_of_values_may_run_over_several_lines() {
    let lists = ["5, 9, 12,\n13, 16, 45", "5,9,\n12,13,\n16,45", "6\n5 9 12\n13 16 45"];
    all_read_as("A:5 B:9 C:12 D:13 E:16 F:45", &lists);
    all_read_as("1:5 2:7 3:9", &["1,5,\n2,7,\n3,9,", "1 2 3\n5 7 9"]);
    all_refused("may be symbols or weights", &["5 9 12\n13 16 45", "5, 9, 12\n13, 16, 45"]);
    all_refused("--columns", &["5 9 12 13\n16 45", "5 9 12\n13 16 45\n7 8 3\n1"]);
}

#[test]
fn a_first_row_that_is_written_differently_is_read_or_refused() {
    let mixed = ["a:5\nb 2\nc 1", "a,5\nb 2\nc 1", "a 5\nb,2\nc,1", "a=5\nb\t2\nc\t1"];
    all_read_as("a:5 b:2 c:1", &mixed);
    all_read_as("a:5 b:2 c:1", &["a 5\nb 2\nc:1", "x p\na 5\nb 2\nc 1", "Y P\na 5\nb 2\nc 1"]);
    all_read_as("j:5 k:2", &["Q1\nj 5\nk 2", "i p\nj 5\nk 2", "R2\nx,p\nj,5\nk,2"]);
    all_read_as("the:5 of:2", &["Week 4\nthe,5\nof,2", "HW2\nthe 5\nof 2"]);
    all_list_as(ValueKind::CodeWord, "a:0 b:10 c:11", &["a:0\nb 10\nc 11"]);
    all_refused(
        "line 1",
        &[
            "a5\nb 2\nc 1",
            "A0.4\nB 0.3\nC 0.3",
            "rain 5\nsun,3\nfog,2",
            "A x\nB 0.2\nC 0.1",
            "e x\nt 0.2\no 0.1",
            "A: p\nB: 0.2\nC: 0.1",
            "a l\nb 2\nc 1",
        ],
    );
    all_refused("line 2", &["Symbol Prob\nA x\nB 0.2\nC 0.1"]);
}

#[test]
fn parts_side_by_side_need_no_heading() {
    all_read_as(
        "a:5 b:2 c:1 d:7",
        &[
            "| a | 5 | c | 1 |\n| b | 2 | d | 7 |",
            "a & 5 & c & 1 \\\\\nb & 2 & d & 7 \\\\",
            "a 5 33% c 1 7%\nb 2 13% d 7 47%",
        ],
    );
}

#[test]
fn the_symbols_are_found_among_numbers_commas_and_summaries() {
    all_read_as(
        "a:5 b:2 c:1",
        &[
            "  char  count\n0    a      5\n1    b      2\n2    c      1",
            "97 a 5\n98 b 2\n99 c 1",
            "97,a,5\n98,b,2\n99,c,1",
            "a, b, c\n5 2 1",
            "a: 5\nb: 2\nc: 1\nUnique characters: 3\nLength: 8",
        ],
    );
    all_read_as(
        "a:5 b:2",
        &["symbol,count,grade,rank\na,5,C,1\nb,2,D,2", "Table 1\na 5\nb 2\nTotal 7"],
    );
    all_read_as("x1:5 x2:2", &["Exercise 3\nx1 5\nx2 2"]);
    all_read_as("the:50 of:20 sum:10", &["the 50\nof 20\nsum 10"]);
    all_list_as(ValueKind::Length, "a:1 b:2 c:2", &["97 a 1\n98 b 2\n99 c 2"]);
}

#[test]
fn code_words_are_found_beside_counts() {
    all_list_as(
        ValueKind::CodeWord,
        "a:00 b:01 c:1",
        &[
            "a 00 1\nb 01 1\nc 1 10",
            "a 1 00\nb 1 01\nc 10 1",
            "a (1): 00\nb (1): 01\nc (10): 1",
            "C(a)=00, C(b)=01, C(c)=1",
        ],
    );
    all_list_as(ValueKind::CodeWord, "E:0 ␣:11 T:10", &["E,.\n ,--\nT,-.", "E .\n  --\nT -."]);
    all_list_as(ValueKind::CodeWord, "␣:11 E:0", &["  --\nE ."]);
}

#[test]
fn extra_columns_of_letters_are_told_by_their_heading_or_get_a_note() {
    for gap in ["   ", " | ", "\t"] {
        let table = "Data\nsymbol_count_grade_rank\na_5_C_1\nb_2_D_2".replace('_', gap);
        all_read_as("a:5 b:2", &[&table]);
    }
    all_read_as("a:5 b:2 c:1 d:7", &["Letter counts for today\na 5 b 2\nc 1 d 7"]);
    for table in ["a,5,C,1\nb,2,D,2", "Table 1\na\t5\tC\t1\nb\t2\tD\t2"] {
        assert!(note(table).contains("several symbols"), "{table}");
    }
    assert_eq!(note("a(5) b(2)\nc(1) d(7)"), "");
}

#[test]
fn letters_may_head_a_table_whose_symbols_are_numbers_or_words() {
    all_read_as("1:5 2:2 3:1", &["i | 1 | 2 | 3\np | 5 | 2 | 1", "HW2\nk 1 2 3\nw 5 2 1"]);
    all_read_as("x1:5 x2:2", &["Letter counts\nk   w\nx1   5\nx2   2"]);
    all_read_as("the:5 of:2", &["Source A\nk w\nthe 5\nof 2"]);
    all_read_as("s:5 t:2", &["Source A\ni p\ns 5\nt 2\nTotal 7"]);
}

#[test]
fn every_example_in_the_docs_is_read() {
    let page = include_str!("../../../../docs/input.md");
    let rows = page.lines().skip_while(|line| !line.starts_with("| Form")).skip(2);
    let cells = rows.map_while(|row| row.split(" | ").nth(1));
    let examples = cells.flat_map(|cell| cell.split('`').skip(1).step_by(2)).collect_vec();
    assert!(examples.len() > 20);
    for example in examples {
        let (kind, values) = match example.contains('5') {
            true => (ValueKind::Weight, "5 2 1"),
            false => (ValueKind::CodeWord, "0 10 11"),
        };
        let table = read(&example.replace('⏎', "\n"), kind, &Selection::default()).unwrap();
        assert_eq!(table.entries.iter().map(|entry| &entry.value).join(" "), values, "{example}");
    }
}
