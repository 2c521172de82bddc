//! The figures for ABRACADABRA are worked by hand: A 5 = 0, B 2 = 110, R 2 = 111, C 1 = 100, D 1 =
//! 101.

use ratatui::buffer::Cell;

use super::*;

fn exploring(arguments: &str) -> Student {
    let mut student = student(arguments);
    student.press("8");
    student
}

/// Explore, with the code of the `other` text in use.
fn compared(arguments: &str, other: &str) -> Student {
    let mut student = exploring(arguments);
    student.has_file("other.txt", other).press("a Enter").answer("other");
    student
}

/// The first cell of each row of the table.
fn symbols_listed(student: &Student) -> String {
    let screen = student.screen();
    let rows = screen.lines().filter(|row| row.contains('%') && row.starts_with('│'));
    rows.filter_map(|row| row.chars().nth(3)).collect()
}

#[test]
fn a_text_of_more_than_500_symbols_opens_on_explore() {
    student(&format!("--text {}", "ab".repeat(250))).sees("[1 Count]");
    let mut longer = student(&format!("--text {}c", "ab".repeat(250)));
    longer.sees("[8 Explore]").press("1").sees("[1 Count]").press("7 Tab").sees("[8 Explore]");
    student("").click("Open a sample").press("End 2*↑ Enter").sees("[8 Explore]");
}

#[test]
fn explore_at_three_sizes() {
    for (columns, rows) in [(80, 24), (120, 30), (160, 48)] {
        let mut student = exploring("--sample signal-house");
        student.size(columns, rows).press("↓ ↓").snapshot(&format!("explore-{columns}x{rows}"));
    }
    exploring("--sample signal-house").press("v ↓ ↓").snapshot("explore-chart");
    exploring("--sample signal-house").press("a").click("prose").snapshot("explore-other-tree");
    exploring("--weights .4,.3,.2,.1").press("↓").snapshot("explore-table");
}

#[test]
fn the_headline_and_each_row_give_the_figures() {
    exploring("--text ABRACADABRA")
        .sees("88 → 23 bits, saves 73.9% (8-bit ASCII) · 2.09 bits/symbol · entropy 2.04")
        // 5/11, log2(11/5), 5/23; and 1/11, log2(11), 3/23.
        .sees("A 5 45.5% 1.14 1 21.7% 0")
        .sees("D 1 9.1% 3.46 3 13.0% 101");
}

#[test]
fn any_column_sorts_the_table_either_way() {
    let mut student = exploring("--text ABRACADABRA");
    assert_eq!(symbols_listed(&student), "ABRCD");
    assert_eq!(symbols_listed(student.press("←").sees("By symbol")), "ABCDR");
    assert_eq!(symbols_listed(student.press("←").sees("By code word")), "ACDBR");
    assert_eq!(symbols_listed(student.press("←").sees("Most of the output")), "BRACD");
    assert_eq!(symbols_listed(student.press("R")), "DCARB");
}

#[test]
fn a_symbol_or_a_code_word_is_found_as_it_is_typed() {
    let mut student = exploring("--text 'ABRACADABRA 1'");
    student.press("/").write("space").sees("␣ has p").press("Esc").sees_no("has p");
    student.press("/").write("r").sees("R has p").press("Enter").sees("ends at depth");
    student
        .press("/")
        .write("1")
        .sees("1 has p")
        .sees("Match 1 of")
        .press("Ctrl-U")
        .write("?")
        .sees("No symbol");
    exploring("--text ABRACADABRA").press("/").write("101").sees("D has p");
}

#[test]
fn a_chosen_symbol_is_lit_everywhere_and_leads_into_the_walkthrough() {
    let mut student = exploring("--text ABRACADABRA");
    student
        .press("3*↓")
        .sees("Merge 2 of 4 takes it. It ends at depth 3, so its code word has 3 bits");
    // In the table, in the tree, and twice in the text.
    assert_eq!(student.lit().iter().filter(|lit| lit.contains('R')).count(), 4);
    student.press("m").sees("[3 Merge]").sees("Take the next lightest: R (2)");
    student.press("8 e").sees("Character 3 of 11").sees("R has the code word 111");
    student.press("8 n e").sees("Character 10 of 11").press("8 n e").sees("Character 3 of 11");
    student.press("8 N e").sees("Character 10 of 11");
}

#[test]
fn a_rare_symbol_is_found_far_into_a_long_text_and_the_text_scrolls() {
    let mut student = student("");
    let line = |number| format!("line {number} of the text\n");
    let text = (0..20_000).map(line).join("").replace("line 15000 ", "line Z ");
    student.opens_file("long.txt", &text).sees("line 0 of");
    student.press("PgDn").sees_no("line 0 of").sees("line 3 of").press("PgUp").sees("line 0 of");
    student.press("End").sees("line 19999 of").press("/").answer("Z").press("n").sees("line Z of");
    let place = crate::support::text::words::grouped(text.find('Z').unwrap() + 1);
    student.press("e").sees(&format!("Character {place} of"));
}

#[test]
fn long_code_words_stand_out_in_the_text_and_short_ones_are_dim() {
    let student = exploring("--text aaaaaaaaaaaaaaaabbbbbbbbccccddeZ");
    let cells = &student.buffer.content;
    let above_narration = &cells[..cells.len() - 5 * 80];
    let stands_out = Modifier::BOLD | Modifier::UNDERLINED;
    assert!(above_narration.iter().any(|cell| cell.symbol() == "Z" && cell.modifier == stands_out));
    let is_dim_a = |cell: &Cell| cell.symbol() == "a" && cell.modifier == Modifier::DIM;
    assert!(cells.windows(16).any(|run| run.iter().all(is_dim_a)));
}

#[test]
fn a_binary_file_is_shown_as_hex() {
    let mut student = student("");
    student.opens_file("data.bin", (0..=255u8).cycle().take(1000).collect_vec());
    student.sees("00000010 10 11 12 13").press("/").answer("0xFE").press("n").sees("FD FE FF");
}

#[test]
fn anothers_code_costs_more_and_lacks_some_symbols() {
    // There D = 1 bit, C = 2, and A and B = 3, with no R. So 5×3 + 2×3 + 2 + 1 = 24, against 17.
    let mut student = compared("--text ABRACADABRA", "DDDDDDCCCAB");
    student
        .sees("2.67 bits per symbol, own code 1.89")
        .sees("No code word for 1 of the 5 symbols: 18.2%");
    student.sees("takes 7 bits more").sees("A 5 1 3 +10").press("↓").sees("R is not in other.txt");
    student.press("a").sees("saves 73.9%");
}

#[test]
fn every_kind_of_input_can_be_explored() {
    exploring("--codes a=0,b=10,c=11")
        .sees("3 code words, with no weights")
        .press("↓")
        .sees("is 0");
    exploring("--text aardvark --method vitter")
        .sees("plain Huffman code")
        .press("↓ e")
        .sees("[5 Encode]");
    exploring("--text ABRACADABRA --block 2 --arity 3")
        .sees("digits/block")
        .press("↓")
        .sees("log3(1/p)");
    exploring("--weights a:0,b:1").press("↓ ↓").sees("has weight 0").press("v").sees("Code length");
    exploring("--text aaa").press("↓").sees("cannot be empty");
}

#[test]
fn finding_a_symbol_brings_its_place_in_the_text_into_view() {
    let text = format!("{}z{}", "ab".repeat(900), "ab".repeat(900));
    student(&format!("--text {text}")).sees_no("bza").press("/ z Enter").sees("bza");
}

#[test]
fn the_chart_of_another_code_has_only_the_symbols_that_it_can_code() {
    let mut student = exploring("--text 日本日");
    student.press("a ↓ Enter v").sees("Other code length").sees_no("●").press("↓").sees("✗ none");
}

#[test]
fn a_long_code_word_is_shown_whole_once_its_symbol_is_chosen() {
    // Weights that double make a chain, whose last two words have 12 bits.
    let weights = (0..13).map(|power| (1 << power).to_string()).join(",");
    let mut student = exploring(&format!("--weights {weights}"));
    student.sees("output").sees("0000…").press("13*↓").sees("12 000000000001").sees_no("output");
}

#[test]
fn long_names_leave_room_for_the_code_words() {
    exploring("--weights strawberry:1200,chocolate:3400,vanilla:2900,pistachio:450")
        .sees("vanilla 2,900 36.5% 1.45 2 11")
        .sees("Tree");
    exploring("--weights United_States:331000000,India:1380000000,China:1440000000")
        .sees("output code")
        .sees("India 1,380,000,000 43.8% 1.19 2 56.8% 11");
}

#[test]
fn what_is_said_of_anothers_code_holds_for_odd_inputs() {
    let excuse = "only because it leaves symbols out";
    compared("--text AABC", "AB").sees(excuse);
    compared("--text AABC --codes A=000,B=001,C=010", "AB").sees("bits less").sees_no(excuse);
    compared("--weights a:996,b:4", "ab").press("↓").sees("a is 99.6% of this input");
    compared("--text ééa", "é\0\0a").press("↓").sees("é is not among the bytes of other.txt");
}

#[test]
fn the_end_marker_is_named_where_it_is_counted() {
    exploring("--text ABRACADABRA --eof")
        .sees("ABRACADABRA with EOF has 12 characters, 6 distinct symbols");
}

#[test]
fn the_line_of_a_chart_crosses_every_length_of_a_shared_row() {
    // Each code length is the self-information, so every mark belongs on the line.
    let weights = (0..30).map(|power| (1u64 << power).to_string()).join(",");
    let screen = exploring(&format!("--weights 1,{weights}")).press("v").screen();
    let rows = screen.lines().filter_map(|row| row.split_once('┤')).collect_vec();
    assert!(rows.len() > 5 && rows.iter().all(|(label, _)| label.contains('–')), "{screen}");
    for (_, marks) in rows {
        let marks = marks.trim_matches([' ', '│']);
        assert!(marks.starts_with('●') && marks.ends_with('●') || marks == "●", "{screen}");
    }
}
