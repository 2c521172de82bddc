//! Telling a table from a text.

use super::*;

#[test]
fn a_table_is_seen_as_one() {
    let long = (0..2000).map(|n| format!("\"w{n}\": {n}")).join(", ");
    for text in [
        "a:1 b:2",
        ".1 .2 .7",
        "light rain 3\nsun 4",
        "Symbol a b c\nCount 5 2 1",
        "a occurs 5 times\nb occurs 2 times",
        "      5 a\n     12 b",
        &format!("{{{long}}}"),
        &long.replace(", ", "\n"),
    ] {
        assert_eq!(likeness(text), Likeness::Table, "{text}");
    }
}

#[test]
fn a_table_with_one_mistake_is_nearly_one() {
    for text in [
        "a:1 b:2 c:2x",
        "a:1, b:2, c",
        "a,1\nb,2\na,3",
        "a = 5\nb = 2\nc = l",
        "word\tcount\nrain\tn/a\nsun\t3\nfog\t1",
    ] {
        assert!(matches!(likeness(text), Likeness::Nearly(_)), "{text}");
    }
}

#[test]
fn in_doubt_it_is_a_text() {
    for text in [
        "ABRACADABRA",
        "10110",
        "route 66",
        "note: this",
        "score: 10",
        "pi = 3.14",
        "E=mc2",
        "I have 2 cats and 3 dogs",
        "I like cats, dogs and 1, 2",
        "Chapter: 1\nIt was late.\nNobody came.",
        "1. apples\n2. pears\n3. plums",
        "1) Buy milk\n2) Call home\n3) Pay 20 euros",
        "1. Mix 2 eggs\n2. Add 3 cups",
        "10.0.0.1 GET 200\n10.0.0.2 GET 404",
        "10:15 start\n10:20 stop\n10:31 start",
        "2031-05-06 10:15:02 INFO started on port 80\n2031-05-06 10:15:09 WARN 3 retries left",
        "Server started on port 8080\nThe client went away after 30",
        "21 21 21 95 169 243\n21 21 21 95 169 243\n21 21 21 95 169 243",
        "[package]\nname = \"x\"\nversion = \"0.1.0\"\na = \"1.2.3\"\nb = \"4.6.10\"",
    ] {
        assert_eq!(likeness(text), Likeness::Text, "{text}");
    }
}
