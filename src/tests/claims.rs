//! What the tutor says is true, for the inputs on which it is easiest to get wrong.

use super::*;
use crate::support::text::wrap;

const PROBABILITIES: &str = "--weights a:.4,b:.3,c:.2,d:.1";

#[test]
fn an_average_is_not_called_a_total() {
    // Lengths 1, 2, 3, 3: 0.4 + 0.6 + 0.6 + 0.3.
    student(PROBABILITIES)
        .press("3 End")
        .sees("That is the average code length")
        .press("7")
        .sees("takes 1.9 bits per symbol on average")
        .sees("average code length 1.9 bits per symbol")
        .press("L")
        .sees("weighted path length of 1.9 bits per symbol");
    student("--weights a:40%,b:30%,c:20%,d:10%").press("7").sees("1.9 bits per symbol on average");
    student("--weights a:4,b:3,c:2,d:1").press("3 End").sees("weighted path length, in bits");
    student("--weights a:5.13,b:5.13")
        .press("7")
        .sees("weighted path length is 10.26,")
        .sees_no("10.26 bits");
}

#[test]
fn in_every_layout_only_a_tied_node_is_said_to_give_the_same_total() {
    for keys in ["3 →", "3 v →", "3 v v →", "3 v v v →"] {
        let claim = "It ties with D, and any tied node gives the same total.";
        student("--text ABRACADABRA").press(keys).sees(claim);
        student("--weights 1,2,4").press(keys).sees_no("same total");
    }
}

#[test]
fn a_text_that_lost_something_is_not_said_to_come_back_exactly() {
    let mut ignoring = student("--text 'Hello, World' --ignore case,punctuation");
    ignoring.press("6 End").sees("cannot be restored").sees_no("exactly");
    let mut words = student("--text 'to be or  not to be' --words");
    words.press("End").sees("6 words, 4 distinct symbols").press("6 End").sees("single spaces");
}

#[test]
fn blocks_that_beat_the_entropy_of_one_symbol_say_why() {
    student("--sample prose --block 2")
        .press("7 d")
        .sees("for these blocks")
        .press("→")
        .sees("depend on each other");
    student("--weights .9,.1 --block 2").press("7 d →").sees_no("depend on each other");
}

#[test]
fn a_header_is_measured_against_the_text_as_it_is_stored() {
    // 12 characters of 3 bytes are 288 bits. The tree is 5 + 3 × 24, and the message 20.
    student("--text 日本語日本語日本語日本語")
        .press("7 d →")
        .sees("that makes 104 bits")
        .sees("Compared with UTF-8 it saves 184 bits")
        .press("L 4")
        .sees("with its tree it saves 66.3%");
}

#[test]
fn lengths_alone_are_measured_against_a_code_that_also_knows_the_symbols() {
    // 5 × 2 + 23 bits and 11 × 3 bits both fill 5 bytes.
    student("--text ABRACADABRA --canonical")
        .press("7 d →")
        .sees("code lengths 10 23 7 40 ✗ no")
        .sees("padded 3-bit fixed-length code 40");
}

#[test]
fn adaptive_coding_is_compared_with_a_tree_that_writes_symbols_as_it_does() {
    // The message is 18 bits, the shape 9, and a, r, d and k take 5 bits each where v takes 4.
    student("--text aardvark --method fgk --alphabet a-z")
        .press("→")
        .sees("the first 20 take 5 bits and the rest take 4")
        .press("7")
        .sees("with its tree takes 51 bits");
}

#[test]
fn a_fixed_length_code_is_for_single_symbols_in_every_phase() {
    student("--text ABRACADABRA --block 2")
        .press("5 2*→")
        .sees("The 3-bit fixed-length code for single symbols would have used 12")
        .press("7")
        .sees("3-bit fixed-length code 33");
}

#[test]
fn the_blocks_of_a_table_make_no_message() {
    student("--weights a:3,b:1 --block 4")
        .press("7")
        .sees_no("Size of the message")
        .sees("8-bit ASCII 8 ")
        .press("d End")
        .sees("With blocks of 4")
        .sees_no("smaller?");
}

#[test]
fn decoding_stops_at_the_end_marker() {
    student("--text ABRACADABRA --eof")
        .press("6 e Ctrl-U")
        .answer("01000")
        .press("End")
        .sees("so stop. The message ends here")
        .sees("The rest, 1 bit, is padding")
        .sees("decoded: A ")
        .press("e Ctrl-U")
        .answer("00")
        .press("End")
        .sees("no end marker came");
    student("--weights a:3,b:2,c:2 --eof").press("6 End").sees("decoded: acbacaab ");
    student("--text ABRACADABRA").press("7 d →").sees("Nothing marks the end");
    // 0 101 110 0 becomes 0 1111 100, which is A, D and the marker.
    student("--text ABRACADABRA --eof").press("L 3 2*→").sees("the decoder stops early");
}

#[test]
fn rivals_lose_for_their_real_reasons() {
    student("--text ABRACADABRA").press("L 5").sees("DEFLATE's fixed code").sees_no("tables");
    let prose = &include_str!("../../assets/samples/prose.txt")[..400];
    student(&format!("--text {}", shlex::try_quote(prose).unwrap()))
        .press("L 5")
        .sees("plus tables");
    // 1,000 bits for Huffman, against an entropy of about 80 and a header of about 24.
    student(&format!("--text {}", format!("{}b", "a".repeat(99)).repeat(10)))
        .press("L 5")
        .sees("▸ arithmetic");
}

#[test]
fn blocks_of_coin_flips_only_move_the_information_into_the_tree() {
    use chacha20::rand_core::{Rng, SeedableRng};
    let mut coin = chacha20::ChaCha8Rng::seed_from_u64(1);
    let flips: String = (0..200).map(|_| ['H', 'T'][coin.next_u32() as usize % 2]).collect();
    student(&format!("--text {flips} --block 8")).press("7 d →").sees("uses up the whole saving");
    student(&format!("--text {} --block 4", "HTTH".repeat(50)))
        .press("7 d →")
        .sees("smaller even when the code is sent");
}

#[test]
fn rounding_never_lifts_the_bound_to_the_cost() {
    student("--weights a:5.13,b:5.13").press("7").sees("entropy bound 1 ");
    // 101 × H(50/101) = 100.9929.
    student("--weights a:50,b:51").press("7").sees("entropy bound 100.99 ");
}

#[test]
fn each_sentence_is_about_this_tree() {
    student("--text ABAB").press("1 End").sees("depends only on these weights");
    student("--text ABRACADABRA --arity 3")
        .press("7")
        .sees("Compared with the 2-digit fixed-length code");
    student("--text ABRACADABRA --arity 6").press("2").sees("dummies fill").sees_no("waste");
    student("--text ABRACADABRA --arity 4")
        .press("2")
        .sees("a multiple of 3. Add 2 dummies")
        .sees("waste a one-digit code word");
    student("--codes A=010").sees("This code was given").sees_no("one edge");
}

#[test]
fn the_picture_agrees_with_the_words() {
    student("--text AA").press("→").sees("with frequency 1").sees("▸ freq[s] = 1");
    let waits = |said: &String| said.contains("d still weighs 0: as NYT's sibling it grows last");
    assert!(narrations("--text abcbbad --method vitter").iter().any(waits));

    // Z has its row in the table from the start, but a leaf only once it has its code word.
    let mut student = student("--lengths W=1,X=2,Y=3,Z=3");
    let mentions = |student: &Student| {
        let screen = student.screen();
        screen.lines().filter(|line| line.starts_with('│')).join("").matches('Z').count()
    };
    assert_eq!(mentions(student.press("3*→")), 1);
    assert_eq!(mentions(student.press("→")), 2);
}

#[test]
fn terms_are_explained_where_they_first_appear() {
    student("--text ABRACADABRA").press("2 v 2*→").sees("a sift: the node swaps with its parent");
    student("--lengths 1,1,2 --arity 3").sees("adds 1/3^length for each code word").sees("7/9");
    student("--text ab --method fgk").press("3*→").sees("This sibling property is");
}

#[test]
fn result_gives_bits_saved_the_ratio_redundancy_and_self_information() {
    // LOSSLESS takes 14 bits, and 56 in ASCII. S is half of it, and O an eighth.
    student("--text LOSSLESS")
        .press("7")
        .sees("7-bit ASCII 56 42 75.0% 4:1")
        .sees("shortest 1 bit, longest 3 bits")
        .press("d")
        .sees("1/8 × 3 + 4/8 × 1 + 1/8 × 3 = 1.75 bits per symbol")
        .sees("L − H = 0 bits per symbol")
        .sees("S 4 0.5000 1.0000 1")
        .sees("O 1 0.1250 3.0000 3");
    student("--weights a:99999,b:1").press("7 d").sees("b 1 <0.0001 16.6096 1");
}

const AWKWARD: &[&str] = &[
    "--text A",
    "--text 'To be, or' --ignore case,punctuation",
    "--text ABRACADABRA --order listed-reversed --ties smallest-symbol",
    "--text AAAA --arity 3",
    "--text AB",
    "--text ABRACADABRA",
    "--text ABRACADABRA --ties heapq",
    "--text ABRACADABRA! --ties priority-queue --lighter by-index",
    "--text ABRACADABRA! --ties build-heap --lighter by-index --arity 3",
    "--text ABRACADABRA --eof",
    "--text ABRACADABRA --eof --block 2 --canonical",
    "--text ABRACADABRA --arity 4 --block 2",
    "--text ABRACADABRA --arity 6 --canonical",
    "--text 日本語日本 --bytes",
    "--text 'é, é!'",
    "--weights a:1",
    "--weights a:1,b:0,c:0",
    "--weights a:.4,b:.3,c:.2,d:.1 --max-length 2 --canonical",
    "--weights a:40%,b:35%,c:25% --block 2",
    "--weights 1/3,1/3,1/3 --arity 3",
    "--weights a:5.13,b:5.13,c:0.2",
    "--weights a:3,b:1 --block 2 --eof",
    "--weights the:5,cat:3,sat:1 --eof",
    "--weights .35,.17,.17,.16,.15 --method shannon-fano",
    "--weights a:1 --method shannon-fano",
    "--weights 1,1,2,4 --max-length 3",
    "--weights A:1 --codes A=010",
    "--weights A:.5,B:.3,C:.2 --codes A=10,B=0,C=110",
    "--weights A:2,B:1,C:1 --codes A=1,B=01,C=00",
    "--codes A=010",
    "--lengths 1,1,2 --arity 3",
    "--text AABC --lengths 2,2,2",
    "--text a --method vitter",
    "--text aardvark --method fgk --alphabet a-z",
    "--text abcbbaé --method vitter",
    "--text abba --method vitter --alphabet ab",
];

/// What is said at every step, with the heap shown and without.
fn narrations(arguments: &str) -> Vec<String> {
    let mut said = Vec::new();
    for keys in ["1", "2 v 1"] {
        let mut student = student(arguments);
        student.press(keys);
        let walkthrough = &mut student.tutor.app.session.work.as_mut().unwrap().walkthrough;
        said.push(walkthrough.scene().narration.text);
        while walkthrough.next() {
            said.push(walkthrough.scene().narration.text);
        }
        walkthrough.show_details();
        while !walkthrough.is_at_end() {
            said.push(walkthrough.scene().narration.text);
            walkthrough.next();
        }
    }
    said
}

#[test]
fn every_step_fits_in_three_rows_and_has_its_plurals_right() {
    let plurals =
        ["bits", "digits", "symbols", "blocks", "leaves", "code words", "merges", "characters"]
            .map(|plural| format!(" 1 {plural}"));
    let mut faults = Vec::new();
    for arguments in AWKWARD {
        for said in narrations(arguments) {
            let is_wrong = plurals.iter().any(|one| said.contains(one)) || said.contains(" codes");
            if is_wrong || wrap(&said, 78).len() > 3 {
                faults.push(format!("{arguments}: {said}"));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.iter().unique().join("\n"));
}

/// Independent draws have no repeats that counts cannot see. gzip wins on them only because it is
/// not held to one bit a symbol.
#[test]
fn gzip_is_not_said_to_find_structure_in_independent_symbols() {
    let mut random = crate::practice::Random::new(1, "independent");
    let text: String =
        (0..20_000).map(|_| if random.roll(1..=100) == 1 { 'b' } else { 'a' }).collect();
    student(&format!("--text {text}")).press("L 5").sees("several symbols at once");
}

#[test]
fn the_end_marker_is_no_symbol_of_the_source() {
    // The blocks aa, bb and EOF take 5 bits, for 4 symbols.
    student("--text aabb --eof --block 2")
        .press("7 d →")
        .sees("takes 1.25 bits per symbol")
        .sees("entropy of one symbol 1 ");
}

#[test]
fn a_very_likely_symbol_is_not_rounded_to_a_certain_one() {
    // The entropy is 0.0000214 bits.
    student("--weights a:999999,b:1")
        .press("7 d")
        .sees("a 999999 >0.9999")
        .sees("= 0.00002 bits")
        .sees("L − H = 0.99998 bits")
        .press("8 ↓")
        .sees("a has p = 0.999999,")
        .sees(">99%");
}

#[test]
fn the_working_is_cut_between_nodes_and_keeps_the_new_one() {
    student("--weights a:.25,b:.2,c:.15,d:.12,e:.1,f:.08,g:.06,h:.04")
        .size(120, 30)
        .press("3 End")
        .sees("= 0.1 f:0.08 e:0.1 …")
        .sees("= 0.33 b:0.2 … cfe:0.33")
        .sees("0.1+0.18+0.22+0.33+0.42+0.58+1.0 = 2.83")
        .size(160, 48)
        .sees("[1.0]");
}

#[test]
fn the_average_is_not_rounded_to_below_the_entropy() {
    // Lengths 1, 3, 3, 3, 3: (499 + 3 × 501) ÷ 1,000.
    student("--weights 499,125,125,125,126")
        .size(120, 30)
        .press("8")
        .sees("2.002 bits/symbol · entropy 2.002");
}

#[test]
fn a_narrow_working_shows_the_front_of_the_queue() {
    // The new node goes in fifth, and there is no room for it beside the first.
    let weights = ["10,".repeat(6), "1000,".repeat(50)].concat();
    student(&format!("--weights {weights}")).press("3 4*→").sees("10 + 10 = 20 C:10 D:10 …");
}

#[test]
fn wide_sums_that_are_still_to_come_leave_room_for_the_queue() {
    let weights = ["10,".repeat(6), "1000,".repeat(30)].concat();
    student(&format!("--weights {weights}")).press("3 4*→").sees("10 + 10 = 20 C:10 D:10 …");
}

#[test]
fn a_trace_of_blocks_says_that_they_are_its_symbols() {
    student("--weights a:.9,b:.1 --block 2").press("7 x").sees("blocks as symbols");
}

#[test]
fn blocks_that_never_recur_are_not_said_to() {
    student("--text ABCDEFGH --block 2")
        .press("7 d →")
        .sees("smaller even when the code is sent")
        .sees_no("recur");
}

#[test]
fn no_column_of_the_array_goes_without_a_mark() {
    student("--text ABRACADABRA --arity 4 --layout array").press("3 End").sees("9 11 0 4 5 8 3");
    student("--text ABRACADABRA --arity 10 --layout array").press("3 End").sees("child 5 …");
}

#[test]
fn a_baseline_that_spells_out_names_says_so() {
    student("--weights up:300,down:200,left:100,right:5").press("7 d →").sees("the full names");
}

#[test]
fn an_early_sum_that_is_wider_than_the_latest_stays_whole() {
    student("--weights a:.5,b:.25,c:.125,d:.0625,e:.03125,f:.03125")
        .size(120, 30)
        .press("3 End")
        .sees("0.03125 + 0.03125 = 0.0625 d:0.0625");
}
