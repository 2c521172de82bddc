//! Columns and lines that the user chooses.

use super::*;

/// The entries, or the error. A flag that is not given is empty.
fn selected(text: &str, columns: &str, lines: &str) -> String {
    let selection = Selection {
        columns: columns.parse().ok(),
        lines: lines.parse().ok(),
        ..Default::default()
    };
    shown(selected_source(text, &Reading::default(), &selection))
}

#[test]
fn columns_are_chosen_by_number_or_by_heading() {
    for (text, columns) in [
        ("a 7 5\nb 8 2", "1,3"),
        ("5 x a\n2 y b", "3,1"),
        ("Exercise 3\nletter old new\na 7 5\nb 8 2\nTotal 15 7", "1,3"),
        (",letter,old,new\n,a,7,5\n,b,8,2", "2,4"),
        ("Counts\nid;Letter;2030;2031\n1;a;7;5\n2;b;8;2", "letter,2031"),
        ("| k | n | m |\n|-|-|-|\n| a | 7 | 5 |\n| b | 8 | 2 |", "k,3"),
        (r#"[{"k": "a", "n": 7, "m": 5}, {"k": "b", "n": 8, "m": 2}]"#, "k,m"),
        ("a: 7 5\nb: 8 2", "1,3"),
        ("a,5,c,1\nb,2,d,7", "1,2"),
        ("a vowel 5\nb stop 2", "1,3"),
    ] {
        assert_eq!(selected(text, columns, ""), "a:5 b:2", "{text}");
    }
    assert_eq!(selected("cat noun 5\nrun verb 2", "1,3", ""), "cat:5 run:2");
    assert_eq!(selected("5 9 12\n13 16 45", "1,3", ""), "5:12 13:45");
}

#[test]
fn lines_are_chosen_by_range_and_keep_their_numbers() {
    let text = "z 9\na 5\nb 2\nc x";
    assert_eq!(selected(text, "", "2-3"), "a:5 b:2");
    assert_eq!(selected(text, "", "-2"), "z:9 a:5");
    assert!(selected(text, "", "2-").starts_with("line 4: \"x\""));
    assert_eq!(selected("a b\n7 8\n5 2", "", "1,3"), "a:5 b:2");
}

#[test]
fn a_choice_that_cannot_be_met_is_refused_with_its_cause() {
    for (columns, lines, cause) in [
        ("1,3", "", "there is no column \"3\"; the table has 2 columns"),
        ("letter,weight", "", "there is no column \"weight\""),
        ("2,count", "", "two different columns"),
        ("", "7-", "--lines leaves nothing to read; this has 3 lines"),
    ] {
        let refusal = selected("letter,count\na,5\nb,2", columns, lines);
        assert!(refusal.contains(cause), "{refusal}");
    }
    assert!(["", "1", "0,1", "1,2,3", "1,"].iter().all(|it| it.parse::<ColumnPair>().is_err()));
    assert!(["", "0-2", "3-2", "a-b", "1,"].iter().all(|it| it.parse::<LineRanges>().is_err()));
}

#[test]
fn a_line_that_the_user_insists_on_is_an_entry() {
    let marked_lines = [(1, true), (3, false), (5, true)].into();
    let selection = Selection { marked_lines, ..Selection::default() };
    let text = "Table 1\na 5\nb 9\nc 2\nTotal 8";
    let source = selected_source(text, &Reading::default(), &selection).unwrap();
    assert_eq!(source.title, "Table:1 a:5 c:2 Total:8");
}

#[test]
fn a_message_after_a_code_is_refused_truly() {
    let refusal = CodeList::parse("a 0\nb 10\nc 11\n-----\n10 0 11 0", 2).unwrap_err().to_string();
    assert!(
        refusal.starts_with("line 5: this line has only numbers") && refusal.contains("--lines")
    );
}
