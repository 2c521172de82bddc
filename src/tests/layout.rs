//! How the room is used: at three sizes, and from one step to the next.

use proptest::prelude::*;
use ratatui::layout::Position;
use ratatui::style::Color;

use super::*;
use crate::huffman::oracle::seeded;

const SIZES: [(u16, u16); 3] = [(80, 24), (120, 30), (160, 48)];
const PANGRAM: &str = "--text 'the quick brown fox jumps over the lazy dog'";

/// The longest run of rows with nothing but borders in them, between two that have more.
fn longest_gap(student: &Student) -> usize {
    let screen = student.screen();
    let lines = screen.lines().collect_vec();
    let header = lines.iter().position(|line| !line.is_empty()).unwrap();
    let footer = lines.iter().rposition(|line| !line.is_empty()).unwrap();
    let has_content = |row: &usize| lines[*row].contains(|c| !" │─╭╮╰╯".contains(c));
    let rows = (header + 1..footer).filter(has_content);
    rows.tuple_windows().map(|(above, below)| below - above - 1).max().unwrap_or(0)
}

/// One snapshot of each phase at each size. A phase comes with the keys that lead to it.
fn snapshot_phases(name: &str, input: &str, sizes: &[(u16, u16)], phases: &[(&str, &str)]) {
    for &(columns, rows) in sizes {
        let mut student = student(input);
        student.size(columns, rows);
        for (phase, keys) in phases {
            student.press(keys).snapshot(&format!("{name}-{phase}-{columns}x{rows}"));
        }
    }
}

#[test]
fn each_phase_at_three_sizes() {
    let phases = [
        ("count", "1 4*→"),
        ("queue", "2 4*→"),
        ("merge", "3 12*→"),
        ("codes", "4 3*→"),
        ("encode", "5 5*→"),
        ("decode", "6 6*→"),
        ("result", "7"),
    ];
    snapshot_phases("phase", "--text ABRACADABRA", &SIZES, &phases);
}

#[test]
fn a_pangram_in_each_phase() {
    let phases = [
        ("count", "1 End"),
        ("queue", "2 End"),
        ("merging", "3 14*PgDn"),
        ("merge", "3 End"),
        ("codes", "4 16*→"),
        ("encode", "5 5*→"),
        ("decode", "6 8*→"),
        ("result", "7"),
    ];
    snapshot_phases("pangram", PANGRAM, &[(80, 24), (120, 30)], &phases);
}

/// The rows inside the pane of the tree or the forest.
fn tree_pane(student: &Student) -> Vec<String> {
    let title = if student.screen().contains("╭ Forest") { "╭ Forest" } else { "╭ Tree" };
    let (top, left) = student.place_of(title);
    let at = |x: usize, y: usize| student.buffer[(x as u16, y as u16)].symbol();
    let right = (left..).find(|&x| at(x, top) == "╮").unwrap();
    let rows = (top + 1..).take_while(|&y| at(left, y) == "│");
    rows.map(|y| (left + 1..right).map(|x| at(x, y)).collect()).collect()
}

/// The cells that the tree takes, counted from the first of them.
fn silhouette(student: &Student) -> Vec<(isize, isize)> {
    let mut cells = Vec::new();
    for (y, row) in (0..).zip(tree_pane(student)) {
        let drawn = (0..).zip(row.chars()).filter(|(_, c)| !" ▸".contains(*c));
        cells.extend(drawn.map(|(x, _)| (x, y)));
    }
    cells.iter().map(|(x, y)| (x - cells[0].0, y - cells[0].1)).collect()
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn a_sentence_is_whole_and_keeps_its_shape_from_the_last_merge_to_the_end_of_decode(
        text in prop_oneof!["[a-f]{2,20}", "[a-z ]{20,70}", "[a-z etaoin]{100,300}"],
        (columns, rows) in prop_oneof![Just((80, 24)), (80..200u16, 24..56u16)],
    ) {
        let mut student = student(&format!("--text 'z{text}z'"));
        let built = silhouette(student.size(columns, rows).press("3 End"));
        for keys in ["3 PgDn PgDn", "4", "End", "5 →", "End", "6 →", "End"] {
            let (tree, screen) = (tree_pane(student.press(keys)).concat(), student.screen());
            prop_assert!(text.replace(' ', "␣").chars().all(|c| tree.contains(c)), "{screen}");
            prop_assert!(keys.starts_with('3') || silhouette(&student) == built, "{screen}");
        }
    }
}

#[test]
fn a_side_pane_gives_way_to_the_tree_and_a_key_brings_it_back() {
    let mut student = student(PANGRAM);
    student.press("4 →").sees("q=00000").sees_no("code word │").sees_no("▾");
    student.press("w").sees("q 1 00000").press("5").sees("q 1 00000");
    student.press("w").sees_no("q 1 00000");
}

#[test]
fn a_column_that_could_show_only_a_mark_is_left_out() {
    let mut student = student("--weights 100000,100001,200002");
    student.press("3 End").sees("merge …").sees("= 400003");
    assert!(!student.screen().lines().any(|line| line.contains('=') && line.contains('…')));
}

#[test]
fn the_top_line_keeps_the_name_of_the_input_and_the_clock() {
    student("--text ABRACADABRA").press("3").sees("Result Explore ABRACADABRA");
    let mut exam = student("practice --exam --course information-theory --seed 1");
    for _ in 0..12 {
        exam.answer("1");
        assert!(exam.screen().lines().next().unwrap().ends_with(":00 left"), "{}", exam.screen());
    }
}

#[test]
fn practice_at_three_sizes() {
    for (columns, rows) in SIZES {
        let name = |screen| format!("practice-{screen}-{columns}x{rows}");
        let mut tracing = student("practice --weights A:5,B:2,R:2,C:1,D:1");
        tracing.size(columns, rows).answer("C D 2|B R 4").snapshot(&name("trace"));
        let mut asked = student("practice --topic total-bits --seed 1");
        asked.size(columns, rows).write("9").snapshot(&name("question"));
        asked.press("Ctrl-N").snapshot(&name("answer"));
    }
}

#[test]
fn no_step_leaves_more_than_8_empty_rows_between_two_things() {
    let inputs = [
        "--text ABRACADABRA",
        "--sample fibonacci",
        "--weights .4,.3,.2,.1",
        "--sample prose",
        "--text aardvark --method vitter",
        "--text ab",
    ];
    for (input, (columns, rows)) in itertools::iproduct!(inputs, SIZES) {
        let mut student = student(input);
        student.size(columns, rows);
        for phase in ["1", "2", "3", "4", "5", "6", "7", "2 v", "3"] {
            for keys in [phase, "→", "PgDn", "End"] {
                assert!(longest_gap(student.press(keys)) <= 8, "{}", student.screen());
            }
        }
    }
}

#[test]
fn a_field_is_within_3_rows_of_its_question() {
    for (columns, rows) in SIZES {
        let mut asked = student("practice --topic total-bits --seed 1");
        asked.size(columns, rows);
        assert!(asked.place_of("Answer:").0 - asked.place_of("Frequency").0 <= 3);

        let mut tracing = student("practice --seed 5");
        tracing.size(columns, rows);
        for _ in 0..28 {
            assert!(longest_gap(tracing.press("Ctrl-N")) <= 8, "{}", tracing.screen());
        }
    }
}

#[test]
fn the_result_at_full_screen_is_the_whole_worked_answer() {
    let mut student = student("--text ABRACADABRA");
    student
        .size(160, 48)
        .press("7")
        .sees("Frequencies")
        .sees("2 + 4 = 6 A:5 CDBR:6")
        .sees("R 2 111");
    student.sees("0 110 111 0 100 0 101 0 110 111 0").sees("23");
}

#[test]
fn a_key_switches_between_the_working_and_the_pseudocode() {
    let mut student = student("--text ABRACADABRA");
    student.press("3 4*→").sees("1 + 1 = 2 B:2 R:2 CD:2 A:5").sees_no("2 + 2");
    student.press("w").sees("put n in the queue").sees_no("Working").press("w").sees("Working");

    let mut longer = student.again("--weights 1,2,3,4,5,6,7");
    longer.press("3").sees("Working").sees_no("Algorithm").press("w").sees("Algorithm");

    // A forest that needs the whole width has neither, until the working is asked for.
    let mut wide = student.again("--weights '.11 .12 .13 .14 .15 .16 .17 .18 .19 .21'");
    wide.press("3").sees_no("Working").press("w").sees("Working");
}

#[test]
fn a_trace_shows_the_students_own_merges_and_does_not_sort_for_them() {
    let mut student = student("practice --weights A:5,B:2,R:2,C:1,D:1");
    student.size(120, 30).answer("D C 2").sees("1 + 1 = 2 A:5 B:2 R:2 DC:2");
    student.answer("DC R 4|B DCR 6|A BDCR 11").sees("1 + 1 = 2 R:2 DC:2 B:2 A:5");
}

#[test]
fn trees_that_a_step_neither_touches_nor_passes_keep_their_cells() {
    for (columns, rows) in SIZES {
        let mut student = student("--weights 'P:3 Q:4 X:5 Y:6 Z:8 W:30'");
        student.size(columns, rows).press("3");
        let ((top, left), right) = (student.place_of("Forest"), student.place_of("Working").1);
        let leaves = |student: &Student, names: &str| -> Vec<_> {
            let in_forest = |at: &Position| {
                usize::from(at.y) > top && (left - 1..right - 2).contains(&at.x.into())
            };
            let find = |name: char| {
                let mut cells = student.buffer.area.positions().filter(in_forest);
                cells.find(|&at| student.buffer[at].symbol().starts_with(name)).unwrap()
            };
            names.chars().map(find).collect()
        };
        // P and Q are taken and joined. Then their 7 passes X and Y, and stops before Z.
        let (waiting, heavy) = (leaves(&student, "XY"), leaves(&student, "ZW"));
        for _ in 0..3 {
            assert_eq!(leaves(student.press("→"), "XYZW"), [&waiting[..], &heavy].concat());
        }
        assert_eq!(leaves(student.press("→"), "ZW"), heavy);
        assert!(leaves(&student, "Y")[0].x < waiting[0].x);
    }
}

/// Just before the new node 2 of ABRACADABRA goes back behind B and R.
fn about_to_slide(flags: &str) -> Student {
    let mut student = student(&format!("--text ABRACADABRA {flags}"));
    student.size(120, 30).press("3 3*→");
    student
}

fn new_node_column(student: &Student) -> usize {
    student.place_of("[2]").1
}

#[test]
fn the_new_node_slides_to_its_place_and_then_the_tutor_sleeps() {
    let mut student = about_to_slide("");
    let start = new_node_column(&student);
    assert_eq!(new_node_column(student.at_time(1000).press("→")), start);
    assert_eq!(student.tutor.app.next_wake(), Some(Duration::from_millis(1016)));
    let halfway = new_node_column(student.at_time(1100));
    let end = new_node_column(student.at_time(1200));
    assert!(start < halfway && halfway < end);
    assert_eq!(student.tutor.app.next_wake(), None);
}

#[test]
fn any_key_ends_a_slide_and_a_held_key_or_the_setting_shows_none() {
    let end = new_node_column(about_to_slide("").at_time(1000).press("→").at_time(1200));
    let mut interrupted = about_to_slide("");
    interrupted.at_time(1000).press("→").at_time(1050).press("z");
    let mut held = about_to_slide("");
    held.at_time(970).press("← →").at_time(1000).press("→");
    let mut turned_off = about_to_slide("--no-motion");
    turned_off.at_time(1000).press("→");
    for student in [interrupted, held, turned_off] {
        assert_eq!((new_node_column(&student), student.tutor.app.next_wake()), (end, None));
    }
}

fn symbol_colours(student: &Student) -> Vec<Color> {
    let colours = student.buffer.content.iter().map(|cell| cell.fg);
    colours.filter(|colour| matches!(colour, Color::Indexed(_))).unique().collect()
}

#[test]
fn with_more_symbols_than_colours_only_the_one_in_play_has_any() {
    assert_eq!(symbol_colours(student("--text ABRACADABRA").press("5 End")).len(), 5);
    for keys in ["1 9*→", "4 9*→", "5 9*→"] {
        assert_eq!(symbol_colours(student("--sample prose").press(keys)).len(), 1, "{keys}");
    }
}

#[test]
fn a_long_text_reads_as_text() {
    let text = "It was a long line, and it ended here.\nA second line began.";
    let student = student(&format!("--text '{text}'"));
    let (first, second) = (student.place_of("It was a long line"), student.place_of("A second"));
    assert_eq!((first.0 + 1, first.1), second);
}

#[test]
fn a_folded_tree_has_no_tall_edges_and_the_table_follows_the_reading() {
    let mut student = student(&format!("--text {}", chinese_text(90)));
    student.press("4 40*→").sees("▾");
    let screen = student.screen();
    let mut in_tree = screen.lines().filter_map(|line| line.strip_prefix('│')?.split("││").next());
    assert!(!in_tree.join("").contains(['│', '┃']), "{screen}");
    // The rows above the one in focus are those that are done.
    let in_table = screen.lines().filter_map(|line| line.split("││").nth(1));
    assert!(in_table.take_while(|row| !row.contains('▸')).all(|row| !row.contains('·')));
}

#[test]
fn a_node_whose_symbols_cannot_be_said_is_named_by_its_weight_or_in_a_trace_by_its_merge() {
    student("--sample prose").press("3 4*→").sees("Put (2) back");
    student("--sample prose --method shannon-fano").press("3 →").sees("Cut ␣ to ");
    let mut student = student("practice --weights '\"!\":1 \"?\":1 \"&\":2 a:4 b:9'");
    student.answer("! ? 2|!? & 4").sees("#2:4").answer("#2 a 8").sees("Merge 4/4");
}

#[test]
fn earlier_work_is_not_shown_beside_a_folded_tree() {
    let mut student = student(&format!("--text {}", chinese_text(200)));
    student.size(160, 48).press("4").sees("▾").sees_no("Frequencies").sees_no("Working");
}

#[test]
fn a_wide_forest_goes_on_in_further_rows() {
    let mut student = student(&format!("--text {}", chinese_text(90)));
    // The heaviest of the 90 is the last in the queue.
    student.size(160, 48).press("3").sees_no("›");
    assert!(
        student.screen().lines().skip(12).any(|row| row.contains('一')),
        "{}",
        student.screen()
    );
}

#[test]
fn a_very_large_terminal_has_margins() {
    let mut student = student("--text ABRACADABRA");
    student.size(240, 70).press("3");
    assert_eq!(student.place_of(" 1 Count"), (7, 30));
}

#[test]
fn a_footer_names_each_thing_once_and_only_where_it_matters() {
    let mut student = student("--text ABRACADABRA");
    let footer = |student: &Student| student.screen().lines().last().unwrap().to_owned();
    let merging = footer(student.size(160, 48).press("3"));
    assert_eq!(merging.matches("back").count(), 1);
    assert!(merging.contains("w table") && !merging.contains("e bits"));
    assert!(footer(student.press("6")).contains("e bits"));
}

#[test]
fn home_offers_half_done_practice() {
    let mut first = student("practice --weights A:1,B:1,C:2,D:2");
    first.again("").sees_no("not finished");
    first.answer("A B 2").press("Ctrl-C");
    first.again("").sees("not finished the trace of A:1").press("r").sees("Merge 2/3");
}

#[test]
fn earlier_work_gives_way_to_the_forests_boxes() {
    let mut student = student("--weights .25,.2,.15,.12,.1,.08,.06,.04");
    student.size(120, 36).press("3").sees("╭───╮").sees_no("Weights");
    student.again("--weights .4,.3,.2,.1").size(120, 36).press("3").sees("╭───╮").sees("Weights");
}

#[test]
fn the_working_of_a_small_table_keeps_its_place_however_wide_its_sums() {
    let mut student = student("--weights a:.5,b:.25,c:.125,d:.0625,e:.03125,f:.03125");
    student.size(160, 48).press("3");
    let at_first = student.place_of("  queue ");
    student.press("End");
    assert_eq!(student.place_of("  queue "), at_first);
}
