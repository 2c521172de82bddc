use itertools::Itertools;
use proptest::prelude::*;

use super::*;
use crate::huffman::oracle::seeded;
use crate::input::{CodeList, LengthList, Origin, Reading, Source};

mod certain;
mod kinds;
mod likeness;
mod selected;

fn load(text: &str) -> Result<Source> {
    source(text, &Reading::default())
}

/// The entries, with a space between them and ␣ for a space, or else the error.
fn shown(outcome: Result<Source>) -> String {
    match outcome {
        Ok(source) => source.entries(),
        Err(error) => error.to_string(),
    }
}

/// Each table must be [`shown`] as `expected`.
#[track_caller]
fn all_read_as(expected: &str, tables: &[&str]) {
    let read = tables.iter().map(|table| (table, shown(load(table))));
    let wrong = read.filter(|(_, got)| got != expected).collect_vec();
    assert!(wrong.is_empty(), "expected {expected}, but: {wrong:#?}");
}

#[track_caller]
fn all_refused(naming: &str, tables: &[&str]) {
    let outcome = |table| load(table).map_or_else(|error| error.to_string(), |_| "read".into());
    let wrong = tables.iter().map(|table| (table, outcome(table)));
    assert_eq!(wrong.filter(|(_, got)| !got.contains(naming)).collect_vec(), []);
}

fn note(table: &str) -> String {
    load(table).unwrap().note().unwrap_or_default()
}

#[test]
fn pairs_and_code_literals_are_read() {
    all_read_as(
        "a:5 b:12 c:3",
        &[
            "a:5,b:12,c:3",
            "a=5 b=12 c=3",
            "a : 5 ; b : 12 ; c : 3;",
            "a -> 5\r\nb -> 12\r\n\r\nc -> 3\r\n",
            "Exercise 3: three symbols\nSymbol: Weight\na: 5\nb: 12\nc: 3\nTotal: 20",
            "P(a)=5, P(b)=12, P(c)=3",
            "'a':5, \"b\":12, “c”:3",
            "a 5, b 12, c 3",
            "a,5,b,12,c,3",
            "{\"a\": 5, \"b\": \"12\",\n \"\\u0063\": 3}",
            "freq = Counter({'a': 5, 'b': 12, 'c': 3,})",
            "[('a', 5), ('b', 12), ('c', 3)]",
            "dict(a=5, b=12, c=3)",
            "{a:5, b:12, c:3}",
            "```json\n// saved 2 May\n{\"a\": 5, \"b\": 12, \"c\": 3}\n```",
        ],
    );
}

#[test]
fn columns_are_read_past_titles_headings_totals_and_extra_columns() {
    all_read_as(
        "a:5 b:12 c:3",
        &[
            "a,5\nb,12\nc,3",
            "a, 5\nb, 12\nc, 3,",
            "a 5\nb  12\nc\t3",
            "\"a\";\"5\"\n\"b\";\"12\"\n\"c\";\"3\"",
            "sep=;\nMerkki;Määrä\na;5\nb;12\nc;3\nKaikki;20",
            "字\t回数\na\t5\nb\t12\nc\t3\n合計\t20",
            "Week 4,,\n,,\nsymbol,ascii,count\na,97,5\n,,\nb,98,12\nc,99,3\nTotal,,20",
            "#,letter,n,remark\n1,a,5,x: 1\n2,b,12,\n3,c,3,rare\n,,20,",
            "symbol;count;remark\na;5;\nb;12;\nc;3;\n;;checked",
            ",,\n,symbol,weight\n,a,5\n,b,12\n,c,3",
            "| Symbol | Count | at 20 C |\n|---|---|---|\n| a | 5 |\n| b | 12 |\n| c | 3 |",
            "Exercise 3\na 5\nb 12\nc 3",
            "Homework 2 of 5\nSource symbol   Number of times\n-----   -----\na 5\nb 12\nc 3",
            "      5 a\n     12 b\n      3 c",
            "## Counts\n\n| Symbol | Code | Count |\n|:-|-|-:|\n| `a` | 01 | 5 |\n| **b** | 1 | \
             12 |\n| c | 00 | 3 |\n| **Total** | | 20 |",
            "symbol,count\na,5\nb,12\nsymbol,count\nc,3\n\nCounted in the first chapter",
        ],
    );
}

#[test]
fn two_rows_are_read_as_books_print_them() {
    all_read_as(
        "a:5 b:12 c:3",
        &[
            "a b c\n5 12 3",
            "a,b,c\n5,12,3",
            "Table 2\nSource symbol  a  b  c\nCount  5  12  3",
            "| | a | b | c | Total |\n|-|-|-|-|-|\n| Anzahl | 5 | 12 | 3 | 20 |",
            "Symbol\ta\tb\tc\nCode\t01\t1\t00\nFrequency\t5\t12\t3",
        ],
    );
    all_read_as("yes:3 no:4", &["yes no\n3 4"]);
    all_read_as(
        "a:3 b:4",
        &["a b\n3 4", "Symbol a b\nCount 3 4", "symbol,count,code\na,3,0\nb,4,1"],
    );
    all_read_as("a:3", &["symbol,count\na,3", "symbol,count,code\na,3,0", "a:3", "a 3"]);
    all_read_as(
        "cat:3 dog:4",
        &["word,count,length\ncat,3,3\ndog,4,3", "cat,3\ndog,4", "cat: 3\ndog: 4"],
    );
}

#[test]
fn loose_lists_are_read() {
    all_read_as(
        "a:5 b:12 c:3",
        &[
            "a - 5, b - 12, c - 3",
            "a – 5; b – 12; c – 3",
            "a - 5\nb - 12\nc - 3",
            "a-5, b-12, c-3",
            "a(5), b(12), c(3)",
            "(a,5), (b,12), (c,3)",
            "5 a, 12 b, 3 c",
            "a b c 5 12 3",
            "a, b, c = 5, 12, 3",
            "a 5, b 12\nc 3",
            "a:5, b:12 and c:3",
            "a: 5 (25%)\nb: 12 (60%)\nc: 3 (15%)",
            "- a: 5\n- b: 12\n- c: 3",
            "1. a 5\n2. b 12\n3. c 3",
            "Symbol\nCount\na\n5\nb\n12\nc\n3",
            "a：５，b：１２，c：٣",
        ],
    );
    all_read_as("A:5 B:9 C:13", &["5, 9, and 13", "5, 9 and 13", "Frequencies: 5, 9, 13"]);
    all_read_as("1:0.5 2:0.3", &["1 0.5, 2 0.3", "1 - 0,5; 2 - 0,3"]);
    all_read_as("A:0.4 B:0.3 C:0.2 D:0.1", &["0.4 0.3\n0.2 0.1"]);
    all_read_as("the:5 and:3", &["the 5 and 3", "the:5 and:3", "the : 5, and : 3"]);
    all_read_as("new␣line:5 a:3 b:1", &["Symbol Count\nnew line 5\na 3\nb 1"]);
}

#[test]
fn a_table_in_several_parts_loses_no_symbol() {
    all_read_as(
        "a:5 b:3 c:1 d:4 e:7",
        &[
            "Letter,Freq,,Letter,Freq\na,5,,d,4\nb,3,,e,7\nc,1,,,",
            "| x | n | x | n |\n|-|-|-|-|\n| a | 5 | d | 4 |\n| b | 3 | e | 7 |\n| c | 1 | | |",
            "a 5  b 3\nc 1  d 4\ne 7",
            "a b c\n5 3 1\nd e\n4 7",
            "Letter a b c\nCount 5 3 1\n\nLetter d e\nCount 4 7",
        ],
    );
}

#[test]
fn the_right_column_is_found_and_totals_are_left_out() {
    all_read_as(
        "a:5 b:3 c:1",
        &[
            "Symbol,Cumulative frequency,Frequency\na,5,5\nb,8,3\nc,9,1",
            "x\ta\tb\tc\tΣ\np\t5\t3\t1\t9",
            "a;5\nb;3\nc;1\n計;9",
            "Total 9\na 5\nb 3\nc 1",
            "\\begin{tabular}{c|ccc}\nSymbol & a & b & c \\\\ \\hline\nFreq & $5$ & $3$ & \
             \\textbf{1} \\\\\n\\end{tabular}",
            r#"[{"symbol": "a", "count": 5}, {"symbol": "b", "count": 3},
                {"symbol": "c", "count": 1}]"#,
        ],
    );
    all_read_as(
        "7:5 8:3 9:1",
        &["No,Ziffer,Count\n1,7,5\n2,8,3\n3,9,1", "Nr.,Tal,Antal\n1,7,5\n2,8,3\n3,9,1"],
    );
    all_read_as("α:1 β:2 Σ:4", &["α 1\nβ 2\nΣ 4"]);
    all_read_as("&:1/4 b:3/4", &["\\& & $\\frac{1}{4}$ \\\\\nb & 75\\% \\\\"]);
}

#[test]
fn digits_can_be_symbols() {
    all_read_as(
        "1:5 2:7 0:3",
        &[
            "1:5,2:7,0:3",
            "1=5 2=7 0=3",
            "1,5\n2,7\n0,3",
            "1 5\n2 7\n0 3",
            "ziffer;wie oft\n1;5\n2;7\n0;3",
            "1 2 0\n5 7 3",
            "x 1 2 0\np(x) 5 7 3",
            "Ziffer 1 2 0\nMenge 5 7 3",
            "{1: 5, 2: 7, 0: 3}",
        ],
    );
}

#[test]
fn punctuation_and_spaces_can_be_symbols() {
    all_read_as(
        "a:1 ,:2 ::3 ␣:4",
        &[
            "a:1, ,:2, ::3, space:4",
            "a:1,,:2,::3, :4",
            "a=1 ,=2 :=3 ' '=4",
            "a:1, ',':2, ':':3, ␣:4",
            "a: 1\n,: 2\n:: 3\n(space): 4",
            "a,1\n\",\",2\n:,3\n\" \",4",
            "a,1\n,,2\n:,3\n ,4",
            "a 1\n, 2\n: 3\nSP 4",
            "a , : space\n1 2 3 4",
            "{\"a\":1, \",\":2, \":\":3, \" \":4}",
        ],
    );
    all_read_as(
        "\":1 ':2 |:3 \\n:4",
        &["\",1\n',2\n|,3\n\\n,4", "\":1 ':2 |:3 \\n:4", r#"{'"':1, "'":2, '|':3, '\n':4}"#],
    );
    all_read_as("(:1 {:2 }:3 ):4", &["(:1 {:2 }:3 ):4", "(,1\n{,2\n},3\n),4"]);
    all_read_as("the:5 tab:2 total:1", &["the:5, tab:2, total:1"]);
    all_read_as("a:1 b:1 EOF:2", &["symbol,count\na,1\nb,1\nEOF,2"]);
    all_read_as("😀:1 é:2", &[r#"{"\ud83d\ude00": 1, "e\u0301": 2}"#]);
}

#[test]
fn awkward_symbols_in_short_tables_are_kept() {
    all_read_as("a:5 \\n:3 b:2", &["a,5\n\"\n\",3\nb,2"]);
    all_read_as("a:5 ;:3", &["a\t;\n5\t3", "a ;\n5 3"]);
    all_read_as("a:5 %:3", &["a %\n5 3"]);
    all_read_as("a:5 ::3", &["a\t5\n:\t3"]);
    all_read_as("a:0.5 ,:0.3 b:0.2", &["a 0,5\n, 0,3\nb 0,2", "a , b\n0,5 0,3 0,2"]);
    all_read_as("a:0.5 ::0.3 b:0.2", &["a=0,5 :=0,3 b=0,2"]);
    all_read_as("{:5 \":3 ::2", &["{\t\"\"\"\"\t:\n5\t3\t2"]);
    all_read_as("a:5", &["Symbol a\nCount 5", "a\n5"]);
}

#[test]
fn a_title_is_not_taken_for_an_entry_or_a_heading() {
    all_read_as(
        "cat:5 dog:2",
        &["Table 1\ncat\t5\ndog\t2", "Exercise 3\n\ncat\t5\ndog\t2\nTotal\t7"],
    );
    all_read_as("1:0.5 2:0.3 3:0.2", &["Letter frequencies\n1 2 3\n.5 .3 .2"]);
    all_read_as("table:5 chair:2", &["table 5\nchair 2", "table,5\nchair,2"]);
}

#[test]
fn weights_are_read_in_every_notation() {
    all_read_as(
        "A:0.45 B:0.55",
        &[
            ".45 .55",
            "0.45,0.55",
            "0,45 0,55",
            "0,45; 0,55",
            "0,45, 0,55",
            "p(x)\n0,45\n0,55",
            "[0.45, 0.55]",
            "A:0,45,B:0,55",
            "A 0,45\nB 0,55",
            "A,0,45\nB,0,55",
            "A=4.5e-1 B=5.5E-1",
        ],
    );
    all_read_as("A:45% B:55%", &["45% 55%", "A: 45 %, B: 55 %", "A 45 %\nB 55 %"]);
    all_read_as("A:1/2 B:1/4 C:1/4", &["1/2 1/4 1/4", "A = 1 / 2, B = ¼, C = 0.25"]);
    all_read_as(
        "A:1234567 B:1234",
        &["A;1.234.567\nB;1.234", "A,\"1,234,567\"\nB,\"1,234\"", "A;1 234 567\nB;1'234"],
    );
    all_read_as("A:1 B:2 C:3", &["1,2,3", "1, 2, 3", "1,2, 3", "1\n2\n3", "weights\n1 2 3"]);
}

#[test]
fn decimals_tie_exactly() {
    let weights = load(".1 .2 .3 .3").unwrap().alphabet.weights;
    assert_eq!(weights[0] + weights[1], weights[2]);
}

#[test]
fn what_was_guessed_or_looks_off_is_noted() {
    assert_eq!(
        note(".33 .33 .33"),
        "the weights add up to 0.99, not 1, so averages are divided by 0.99"
    );
    assert_eq!(
        note("a,5,7\nb,3,9\nc,1,2"),
        "read column 2 as the weights, giving a:5 b:3 c:1 (to change that, choose the columns \
         with --columns SYMBOL,VALUE)"
    );
    assert_eq!(
        note("a 1\nb 2\nTotal 4"),
        "left out the total on line 3, though it is not the sum of the rest"
    );
    assert_eq!(
        note("a 1\nb 2\nc 2\nPage 12"),
        "read \"Page\" on line 4 as a symbol, giving a:1 b:2 c:2 … (to change that, choose the \
         lines with --lines FROM-TO)"
    );
    assert!(note("a: 00\nb: 01\nc: 1").contains("--codes"));
    assert_eq!(note(".5 .5"), "");
}

#[test]
fn what_is_wrong_is_refused_with_its_line() {
    let cases = [
        ("a,1\n\nb,2\na,3", "line 4: \"a\" is listed twice (also on line 1)"),
        ("{\"a\": 1,\n \"a\": 2}", "line 2: \"a\" is listed twice"),
        ("a:1, b:-2", "line 1: \"-2\" (for \"b\") is negative"),
        ("a,1\nb,−2", "line 2: \"−2\" (for \"b\") is negative"),
        ("a:1/0", "divides by zero"),
        ("a:1e40 b:1", "too many digits"),
        ("a:1e999999999999", "too many digits"),
        ("a:1/1000000000000000003 b:1/1000000000000000009", "too large or too fine"),
        ("a:0 b:0", "every weight is 0"),
        ("a,4x5\nb,13\nc,2", "line 1: \"4x5\" (for \"a\") is not a number"),
        ("a,abc\nb,13\nc,2", "line 1: \"abc\" (for \"a\") is not a number"),
        ("cat,1\ndog,oops\nfox,3", "line 2: \"oops\" (for \"dog\") is not a number"),
        ("a,1\nb,\nc,3", "line 2: \"b\" has no weight"),
        ("a,1\nb,2\nc", "line 3: \"c\" has no weight"),
        ("a:1, b, c:3", "cannot read \"b, c:3\""),
        ("a:1\nb 2\nc:3", "line 2: cannot read \"b 2\""),
        ("Symbol,Count\nrain,\nsun,3\nsnow,1", "line 2: \"rain\" has no weight"),
        ("a 5 b 3 c", "cannot tell the symbols from the weights"),
        ("a -5, b 2", "is negative"),
        ("a,5\nb,2\nc,1\n\"d,3\ne,2\nf,1", "line 4"),
        ("a:NaN", "is not a number"),
        ("a b c\n5 3", "2 weights here for the 3 symbols"),
        ("a:45% b:13", "has no % sign"),
        ("a;1,234\nb;987", "is ambiguous"),
        ("a;1.234\nb;987", "is ambiguous"),
        ("{\"a\": 1, \"b\"", "not closed"),
        ("{\"a\": {\"b\": 1}}", "cannot read the table near \"a\""),
        ("just some words", "found no symbols"),
        (" \n", "empty"),
    ];
    for (table, cause) in cases {
        all_refused(cause, &[table]);
    }
}

fn code_words(list: &str, source: &Source) -> String {
    CodeList::parse(list, 2).unwrap().complete(source).unwrap().iter().join(" ")
}

#[test]
fn code_lists_take_the_same_forms_and_keep_leading_zeros() {
    let source = Origin::text("ab c").load_plain().unwrap();
    let lists = [
        "a=00 b=01 space=10 c=11",
        "00,01,10,11",
        "a - 00, b - 01, space - 10, c - 11",
        "a 00 space 10\nb 01 c 11",
        "a 10 00\nb 1 01\nspace 1 10\nc 1 11",
        "Symbol,Fixed code,Huffman code\na,11,00\nb,10,01\nspace,01,10\nc,00,11",
        "Symbol a b space c\nFixed-length codeword 11 10 01 00\nVariable-length codeword 00 01 10 \
         11",
        "c,1,11\na,1,00\n' ',2,10\nb,1,01",
        "symbol\tcount\tcode\na\t1\t00\nb\t1\t01\n␣\t1\t10\nc\t1\t11",
    ];
    for list in lists {
        assert_eq!(code_words(list, &source), "00 01 10 11", "{list}");
    }
}

#[test]
fn a_bare_list_follows_the_input_whatever_its_symbols_are_called() {
    for text in ["bca", "BCA", "yzx"] {
        let source = Origin::text(text).load_plain().unwrap();
        assert_eq!(code_words("0 10 11", &source), "0 10 11");
        let lengths = |list| LengthList::parse(list).unwrap().lengths_for(&source);
        assert_eq!(lengths("1 2 2"), Ok(vec![1, 2, 2]));
        let refusal = lengths("1 0 1").unwrap_err().to_string();
        assert!(refusal.starts_with(&format!("\"{}\" has no code", &text[1..2])), "{refusal}");
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn any_text_is_read_or_refused(
        text in "([ab01-9]|[,;:=|\t\n \"'\\\\{}()\\[\\]./%e-]|Total|space|é|漢|.){0,24}",
        columns in proptest::option::weighted(0.2, "[1-3a],[1-3b]"),
        marked_lines in proptest::collection::btree_map(1..4usize, any::<bool>(), 0..2),
    ) {
        let columns = columns.map(|columns| columns.parse().unwrap());
        let selection = Selection { columns, marked_lines, ..Selection::default() };
        match selected_source(&text, &Reading::default(), &selection) {
            Ok(source) => prop_assert!(
                source.alphabet.symbols.iter().all_unique() && source.alphabet.total() > 0
            ),
            Err(error) => prop_assert!(!error.to_string().contains(char::is_control)),
        }
    }
}
