use itertools::Itertools;
use proptest::prelude::*;

use super::*;
use crate::huffman::oracle::{conventions, seeded};
use crate::huffman::prefix::tree_of_codes;
use crate::huffman::traversal::NodeMark;
use crate::huffman::{Alphabet, Convention, LeftBit, Order, Symbol, Ties, Tree, build};
use crate::input::{Origin, Reading, Source};

#[track_caller]
fn codes(text: &str) -> String {
    read(text).unwrap().leaves.iter().map(|(name, code)| format!("{name}={code}")).join(" ")
}

#[track_caller]
fn fault(text: &str) -> String {
    read(text).unwrap_err().to_string()
}

fn strings(text: &str, arity: usize, audience: Audience) -> Vec<String> {
    let source = Origin::text(text).load_plain().unwrap();
    let tree = build(&source.alphabet, Convention::default(), arity).tree;
    Form::all().filter_map(|form| write(&tree, &source, form, audience)).collect()
}

#[test]
fn abracadabra_is_written_and_read_in_each_form() {
    let all = ["(A,((C,D),(B,R)))", "01A001C1D01B1R", "1A1C1D01B1R000", "101100100 ACDBR"];
    assert_eq!(strings("ABRACADABRA", 2, Audience::Programs), all);
    for (text, form) in all.into_iter().zip(Form::all()) {
        assert_eq!(codes(text), "A=0 C=100 D=101 B=110 R=111");
        assert_eq!(read(text).unwrap().form, form);
    }
}

#[test]
fn a_tree_may_be_laid_out_as_people_and_programs_do() {
    for text in [
        " ( A , ( B , C ) ) ",
        "(A (B C))",
        "(A(BC))",
        "('A', ('B', 'C'))",
        "[\n  \"A\",\n  [\"B\", \"C\"]\n]\n",
        "0 1A 0 1B 1C",
        "1A1B1C000\r\n",
        "1A 1B 1C 0 0",
        "10100 A B C",
        "10100 A, B, C",
        "10100\nABC \n",
    ] {
        assert_eq!(codes(text), "A=0 B=10 C=11", "{text}");
    }
    assert_eq!(codes("(new york,(a1, space))"), "new york=0 a1=10  =11");
    assert_eq!(codes("100 the cat"), "the=0 cat=1");
    assert_eq!(codes("(\\,,(\\(,'))"), ",=0 (=10 '=11");
}

#[test]
fn digits_and_spaces_are_symbols_too() {
    for text in ["(0,( ,1))", "01001 11", "101 1100", "10100 0 1", "01001␣11", "10100 0\\s1"] {
        assert_eq!(codes(text), "0=0  =10 1=11", "{text}");
    }
    assert_eq!(strings("a ", 2, Audience::Programs), ["(a,\" \")", "01a1 ", "1a1 0", "100 a "]);
    assert_eq!(strings("a ", 2, Audience::People), ["(a,␣)", "01a1␣", "1a1␣0", "100 a␣"]);
    assert_eq!(codes("01\\1{"), "\\=0 {=1");
}

#[test]
fn a_lone_space_beside_a_bracket_is_a_leaf() {
    assert_eq!(codes("((AB)(C ))"), "A=00 B=01 C=10  =11");
    assert_eq!(codes("(( A)(BC))"), " =00 A=01 B=10 C=11");
    assert_eq!(codes("(AB CD)"), "AB=0 CD=1");
}

#[test]
fn weights_on_all_the_leaves_are_not_part_of_their_names() {
    for text in ["(a:5,(b:2,c:1))", "(a:0.5 (b:1/4 c:25%))", "(a: 5, (b: 2, c: 1))"] {
        assert_eq!(codes(text), "a=0 b=10 c=11", "{text}");
    }
    assert_eq!(codes("(space:5,::2)"), " =0 :=1");
    assert_eq!(codes("(a:5,b)"), "a:5=0 b=1");
    assert_eq!(codes("(\"12:30\",\"13:00\")"), "12:30=0 13:00=1");
}

#[test]
fn only_brackets_hold_a_wider_or_an_incomplete_tree() {
    assert_eq!(strings("abccdd", 3, Audience::Programs), ["(c,d,(,a,b))"]);
    assert_eq!(read("(c,d,(∅,a,b))").unwrap().arity, 3);
    assert_eq!(codes("(A,((B,),(,C)))"), "A=0 B=100 C=111");
    assert_eq!(strings("aaa", 2, Audience::Programs), ["(a)", "1a", "1a", "0 a"]);
}

#[test]
fn an_error_points_to_its_place() {
    for (text, place, cause) in [
        ("(A,(B,C)", "character 9, after \"(A,(B,C)\"", "needs 1 closing bracket more"),
        ("(A,B),C", "character 6", "the string goes on"),
        ("(A(B,C))", "character 3", "a comma is missing"),
        ("(A,())", "character 5", "hold no symbol"),
        ("(A,(B,A))", "character 7", "\"A\" is on two leaves"),
        ("(A,\n\"B)", "line 2: at character 1", "never closed"),
        ("(0,1,2,3,4,5,6,7,8,9,A)", "character 21, after \"…,2,3,4,5,6,7,8,9\"", "at most 10"),
        ("001A1B", "character 7", "ends early: it needs 1 leaf more"),
        ("01A1", "character 5", "needs a symbol"),
        ("01A1B1C", "character 6, after \"01A1B\"", "too many nodes"),
        ("01AB", "character 4", "found \"B\" where preorder needs 0"),
        ("1A1B1C0", "character 8", "2 trees are still apart"),
        ("1A1B0001C", "character 7", "too many nodes"),
        ("1010 ABC", "character 5", "shape string ends early"),
        ("10100 AB", "character 9", "3 leaves, but is followed by 2 symbols"),
        ("10100 ABCD", "character 10", "too many"),
        ("10100", "character 6", "its 3 symbols"),
        ("1\\u{d800}", "character 2", "names no character"),
        ("A,B", "character 1", "a tree begins with"),
    ] {
        let fault = fault(text);
        assert!(fault.contains(place) && fault.contains(cause), "{text}: {fault}");
    }
}

#[test]
fn no_nesting_overflows_the_stack() {
    let depth = 200_000;
    let deep = format!("{}A{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(read(&deep).unwrap().leaves[0].1.len(), depth);
    assert!(fault(&"(".repeat(depth)).contains("ends early"));
    assert!(fault(&"0".repeat(depth)).contains("ends early"));
}

fn symbols() -> impl Strategy<Value = Symbol> {
    let awkward = r#"[01 ,()\[\]{}\\"'\n\r\t␣∅nsu@é\u{301}\u{212b}\u{1161}\u{1b}\u{a0}漢]"#;
    let text = |pattern: &str| prop::string::string_regex(pattern).unwrap().prop_map(Symbol::Text);
    prop_oneof![
        6 => text(awkward),
        3 => text(&format!("{awkward}{{2,4}}")),
        1 => text("space|U\\+0041|[ab]:[12]"),
        1 => any::<u8>().prop_map(Symbol::Byte),
        1 => prop::collection::vec(text(awkward), 2).prop_map(Symbol::Block),
        1 => Just(Symbol::End),
    ]
}

fn source_of(symbols: Vec<Symbol>, weights: &[u128], charset: Charset) -> Source {
    let alphabet =
        Alphabet { symbols: symbols.clone(), ..Alphabet::lettered(&weights[..symbols.len()]) };
    Source::of_table(alphabet, &Reading { charset, ..Reading::default() })
}

fn assert_round_trips(tree: &Tree, source: &Source, forms: usize) {
    let expected = (0..source.len()).map(|id| (source.literal(id), tree.code(id)));
    let expected = expected.sorted_by(|a, b| a.1.cmp(&b.1)).collect_vec();
    for audience in [Audience::Programs, Audience::People] {
        let strings =
            Form::all().filter_map(|form| write(tree, source, form, audience)).collect_vec();
        assert!(strings.len() >= forms);
        for text in strings {
            assert_eq!(read(&text).map(|tree| tree.leaves), Ok(expected.clone()), "{text}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_symbols_on_any_huffman_tree_round_trip(
        symbols in prop::collection::vec(symbols(), 1..9),
        weights in prop::collection::vec(1..40u128, 8),
        convention in conventions(),
        arity in prop_oneof![3 => Just(2usize), 1 => 3..11usize],
        charset in prop::sample::select(vec![Charset::Unicode, Charset::Ascii]),
    ) {
        let source = source_of(symbols, &weights, charset);
        prop_assume!((0..source.len()).map(|id| source.literal(id)).all_unique());
        let tree = build(&source.alphabet, convention, arity).tree;
        assert_round_trips(&tree, &source, if arity == 2 { 4 } else { 1 });
    }

    #[test]
    fn any_prefix_code_round_trips_in_brackets(words in "[012]{1,5}( [012]{2,5}){0,4}") {
        let codes = words.split(' ').map(|word| Code::parse(word, 3).unwrap()).collect_vec();
        let source =
            Source::of_table(Alphabet::lettered(&vec![1; codes.len()]), &Reading::default());
        if let Ok(tree) = tree_of_codes(&source.alphabet.weights, &codes, 3, LeftBit::One) {
            assert_round_trips(&tree, &source, 1);
        }
    }
}

/// 11 marks and 6 symbols of 8 bits make 59.
#[test]
fn the_header_of_a_well_known_example_takes_59_bits_and_its_message_28() {
    let source = Origin::text("ABRACADABRA!").load_plain().unwrap();
    let (ties, order) = (Ties::PriorityQueue, Order::Alphabetical);
    let tree = build(&source.alphabet, Convention { ties, order, ..Convention::default() }, 2).tree;
    let preorder = write(&tree, &source, Form::Preorder, Audience::Programs).unwrap();
    assert_eq!(codes(&preorder), "A=0 D=100 !=1010 C=1011 R=110 B=111");
    let bits = |&(mark, _): &(NodeMark, _)| if mark == NodeMark::Leaf { 1 + 8 } else { 1 };
    assert_eq!(tree.preorder_marks().unwrap().iter().map(bits).sum::<usize>(), 59);
    assert_eq!(tree.cost(), 28);
}
