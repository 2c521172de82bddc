use super::*;
use crate::input::table::Number;
use crate::practice::mark::{Precision, Quantity};
use crate::practice::{Fault, Marking};

fn yes_or_no(text: &str) -> Marking<bool> {
    super::yes_or_no(text, &[])
}

#[test]
fn one_value_may_be_written_in_many_ways() {
    for text in [
        "2.25",
        "2,25",
        "9/4",
        " 9 / 4 ",
        "2.250",
        "L = 2.25 bits/symbol",
        "2.25bits.",
        "18/8 = 2,25",
    ] {
        assert_eq!(number(text, 2.0).map(Number::value), Ok(2.25), "{text}");
    }
    assert!(matches!(number("two", 2.0), Err(Fault::Unreadable(_))));
}

#[test]
fn a_comma_may_mark_thousands_or_decimals() {
    for (text, right) in [
        ("48,000", 48_000.0),
        ("1,335", 1.335),
        ("1,040,950 bits", 1_040_950.0),
        ("48 000", 48_000.0),
    ] {
        assert_eq!(number(text, right).map(Number::value), Ok(right));
    }
}

#[test]
fn a_sentence_that_begins_with_no_is_not_taken_for_no() {
    assert_eq!([yes_or_no("No, 0 begins 01"), yes_or_no("Y")], [Ok(false), Ok(true)]);
    assert_eq!(yes_or_no("No code word is a prefix of another, so yes"), Ok(true));
    assert!(yes_or_no("No code word is a prefix of another").is_err());
}

#[test]
fn a_percentage_may_be_given_with_or_without_its_sign_or_as_a_share() {
    let mark = |text| Quantity::new(100.0 * 10.0 / 33.0, Precision::SAVING).mark(text);
    for text in ["30.3", "30,3 %", "30.303%", "0.303", "10/33"] {
        assert!(mark(text).is_ok(), "{text}");
    }
    assert!(matches!(mark("30.4"), Err(Fault::Wrong(_))));
    assert!(matches!(mark("30%"), Err(Fault::Retry(why)) if why.contains("to 1 decimal place")));
}

fn value(text: &str) -> Marking<f64> {
    number(text, 0.0).map(Number::value)
}

#[test]
fn arithmetic_has_the_value_that_it_has_on_paper() {
    for (text, right) in [
        ("3×(5+1+4+5) + 2×23", 91.0),
        ("(81+1)/2", 41.0),
        ("log2(8)", 3.0),
        ("ln(8)/ln(2)", 3.0),
        ("0.1+0.2", 0.3),
        ("0,5 + 0,25", 0.75),
        ("3 x (5 + 1)", 18.0),
        ("3 (5 + 1)", 18.0),
        ("2 (1+2) + 3 (4+5)", 33.0),
        ("2(3+4) − 10÷4", 11.5),
        ("2^3^2", 512.0),
        ("-2^2 + 5", 1.0),
        ("2^-2 + 3²", 9.25),
        ("H = -0.5 log2 0.5 - 2×0.25log₂(1/4)", 1.5),
        ("2 log (8)", 6.0),
        ("ceil(log2(6))", 3.0),
        ("38 symbols × 8 bits", 304.0),
        ("100% - 30%", 0.7),
        ("7:2", 3.5),
        ("ratio 3.35:1", 3.35),
    ] {
        assert_eq!(value(text), Ok(right), "{text}");
    }
    assert_eq!(whole_number("(10^20 + 1)/3×3"), Ok(10u128.pow(20) + 1));
    assert_eq!(figure("0.1 + 0.25").as_deref(), Ok("0.35"));
}

#[test]
fn working_may_come_before_or_after_the_value() {
    for text in [
        "91 = 5+10+15+23+38",
        "5+10+15+23+38 = 91 bits",
        "total: 91 bits (5+10+15+23+38)",
        "91 (5+10+15+23+38)",
        "91 (about 12 bytes)",
        "91 bits = 11.375 bytes",
        "It's 91, because 53 + 38 = 91",
        "53 + 38 -> 91",
        "n = 38, total = 91",
        "38 symbols: 91 bits",
        "91 bits less than ASCII",
        "it is smaller than ASCII by 91 bits",
        "the least total is 91",
        "114 - 23 = 53 + 38 = 91",
    ] {
        assert_eq!(value(text), Ok(91.0), "{text}");
    }
    assert!(value("92 = 53 + 38").is_err());
    assert_eq!(value("2.39 = 91/38"), Ok(2.39));
}

#[test]
fn a_hedge_a_comparison_or_a_false_equation_is_refused_with_its_cause() {
    let hedges = "less than 91|at least 91|91 at most|up to 91|total = over 91|< 91|L >= 91|\
                  91 or more|91 (or 94)|91, or 94|91 (94)|91 bits (94 bits)|maybe 91";
    let equations = "5+10+15+23+39=91|total: 53+39 = 91 bits|94 = 91|50+40 = 53+38 = 91|\
                     91 bits (53+39)|91, because 53 + 39 = 91|91/38 = 2.5";
    for (texts, cause) in [(hedges, "one definite answer"), (equations, "does not equal")] {
        for text in texts.split('|') {
            let refusal = value(text);
            assert!(
                matches!(&refusal, Err(Fault::Unreadable(why)) if why.contains(cause)),
                "{text}"
            );
        }
    }
    for text in ["1 - 2.39/3 = 0.203 = 20.3%", "2.48/2.51 = 99", "91/38 = 2.4", "2.39 (2.3947)"] {
        assert!(value(text).is_ok(), "{text}");
    }
    for text in ["true false", "no yes", "yes and no", "true (or false)", "yes, probably"] {
        assert!(yes_or_no(text).is_err(), "{text}");
    }
    assert!(bits("not 0100", 2).is_err());
}

#[test]
fn what_has_no_value_is_refused() {
    let deep = ["(".repeat(900), "-".repeat(900), "2^".repeat(900), "log(".repeat(90_000)];
    let plain = ["1/0", "log2(0)", "9^9^9", "2^126*-2", "3-5", "(1+2", "2+", "91 or 92", "91 kb"];
    for text in deep.iter().map(|start| format!("{start}2")).chain(plain.map(String::from)) {
        if text.starts_with("--") {
            assert_eq!(value(&text), Err(Fault::unreadable("That is too long to work out.")));
        }
        assert!(matches!(value(&text), Err(Fault::Unreadable(_))), "{text}");
    }
}

#[test]
fn bytes_are_not_bits() {
    assert_eq!(
        size("91 bytes", 91.0).unwrap_err().mistake(),
        Some(crate::practice::Mistake::WrongUnit)
    );
    assert_eq!(size("11 bytes", 88.0).map(Number::value), Ok(88.0));
    assert!(whole_number("3 bytes").is_err());
}

#[test]
fn only_arithmetic_has_its_value_shown() {
    let shown = ["5+10", "91/38", "9/4", "log2(3) 98%", "91", "5+", "2.48 98%"].map(preview);
    let right = ["= 15", "≈ 2.3947", "= 2.25", "≈ 1.585, 98%", "", "", ""];
    assert_eq!(shown.map(Option::unwrap_or_default), right);
}

#[test]
fn bits_may_be_grouped_named_or_explained() {
    for text in [
        "0100 011 11",
        "B=0100 A=011 E=11",
        "B = 0100, A = 011, E = 11.",
        "B: 0100; space: 011; E: 11",
        "B 0100 A 011 E 11",
        "B→0100 A→011 E→11",
        "1=0100 ,=011 0=11",
        "BAE = 0100-011-11",
        "0100 + 011 + 11 = 010001111",
        "B=0100 A=011 E=11 = 010001111",
        "B=0100 A=011 E=11, so 010001111",
        "010001111 = B A E",
        "010001111 (9 bits)",
        "9 bits: 010001111",
    ] {
        assert_eq!(bits(text, 2).as_deref(), Ok("010001111"), "{text}");
    }
    assert!(["012", "01o1", "bits", ""].iter().all(|text| bits(text, 2).is_err()));
}

#[test]
fn a_yes_or_a_no_may_come_in_a_sentence() {
    for text in ["yes it is", "Yes, no word begins another", "it is", "T", "answer: true"] {
        assert_eq!(yes_or_no(text), Ok(true), "{text}");
    }
    for text in ["no it isn't", "no 0 begins 01", "It is not.", "F", "0 begins 01, so no"] {
        assert_eq!(yes_or_no(text), Ok(false), "{text}");
    }
    assert!(["yes or no", "not true", "it is ambiguous"].iter().all(|it| yes_or_no(it).is_err()));
}

#[test]
fn an_array_may_have_a_name_and_working() {
    for text in [
        "3 7 5",
        "A = [3,7,5]",
        "heap: (3, 7, 5).",
        "[7 3 5] -> [3 7 5]",
        "it is 3|7|5",
        "before: 7,3,5 after: 3,7,5",
        "x=3,y=7,z=2+3",
    ] {
        assert_eq!(keys(text), Ok(vec![3, 7, 5]), "{text}");
    }
}
