//! Questions in parts, where an earlier mistake is carried forward.

use super::*;

#[test]
fn every_part_is_marked_whatever_was_typed_before_it() {
    let junk =
        ["", "0", "7", "A=0", "1 1", "99999999999999999999", "0 0 0 0 0", "0 1 00 01 1 0", "é→("];
    for topic in Course::all().flat_map(Course::long_topics) {
        let question = topic.question(Level::Medium, 1);
        for ((index, part), before) in question.parts.iter().enumerate().cartesian_product(junk) {
            let earlier = vec![before; index];
            assert!(question.mark(&earlier, &part.answer).is_ok(), "{}", part.prompt);
            assert!(question.mark(&earlier, "é→(").is_err(), "{}", part.prompt);
        }
    }
}

#[test]
fn an_error_is_carried_forward_and_costs_only_its_own_part() {
    let is_banana = |question: &Question| question.prompt.contains("\"BANANAS\"");
    let mut questions = (0..).map(|seed| first("long-message", Level::Easy, seed));
    let question = questions.find(is_banana).unwrap();
    // A prefix code, but not Huffman's, which takes 13 bits: 1×1 + 3×2 + 2×3 + 1×3 = 16.
    let code = "B=0 A=10 N=110 S=111";
    let word = question.parts[1].prompt.split(' ').nth(1).unwrap();
    let bits = word.replace('B', "0").replace('A', "10").replace('N', "110").replace('S', "111");
    let answers = [code, &bits, "16", "56", "71.4%"];
    let marked = (0..5).map(|part| question.mark(&answers[..part], answers[part]).is_ok());
    assert_eq!(marked.collect_vec(), [false, true, true, false, true]);
    assert!(question.mark(&["", ""], "16").is_err());
    assert!(question.mark(&answers[..2], "13").is_ok());
}

#[test]
fn the_students_own_tree_is_the_one_to_write_as_a_string() {
    let mut questions = (0..).map(|seed| first("long-build", Level::Easy, seed));
    let question = questions.find(|question| question.prompt.contains("DNA")).unwrap();
    assert!(question.mark(&["A=11 C=10 G=01 T=00"], "0 01T1G 01C1A").is_ok());
    assert!(question.mark(&["A=11 C=10 G=01 T=00"], "001G1T01C1A0").is_err());
}

#[test]
fn a_faulty_code_is_followed_and_never_diagnosed_by_the_models() {
    let mut questions = (0..).map(|seed| first("long-build", Level::Easy, seed));
    let question = questions.find(|question| question.prompt.contains("DNA")).unwrap();
    let why = |earlier: &[&str], typed| question.mark(earlier, typed).unwrap_err().why().to_owned();
    let unary = "A=000 C=001 G=01 T=10";
    for string in ["0 001A1C1G 01T", "0 001A1C1G 1T"] {
        assert!(question.mark(&[unary], string).is_ok(), "{string}");
    }
    assert!(why(&[unary], "001A1C01G1T").contains("node with one child"));
    assert!(why(&["A=0 C=01 G=10 T=11"], "01A01G01T1C").contains("not a prefix code"));
    assert!(why(&[unary, ""], "1").contains("does not follow"));

    let fixed = 2 * question.source.as_ref().unwrap().alphabet.total();
    let size = (fixed + 28).to_string();
    for loss in ["-28", "−28 bits", &format!("{fixed}-{size}"), &format!("{fixed} - {size} = -28")]
    {
        assert!(question.mark(&[unary, "", &size], loss).is_ok(), "{loss}");
    }
    assert!(question.mark(&[unary, "", &size], "-27").is_err());
}

#[test]
fn in_an_exam_your_code_means_your_code() {
    let question = first("long-message", Level::Medium, 3);
    let mirror = |bits: &str| bits.replace('0', "o").replace('1', "0").replace('o', "1");
    let (code, bits) = (mirror(&question.parts[0].answer), &question.parts[1].answer);
    assert!(question.mark_in_exam(&[&code], &mirror(bits)).is_ok());
    assert!(matches!(question.mark_in_exam(&[&code], bits), Err(Fault::Wrong(_))));
    assert!(question.mark(&[&code], bits).is_ok());
}

#[test]
fn an_answer_that_makes_the_later_parts_trivial_is_not_carried_forward() {
    let question = first("long-message", Level::Medium, 3);
    let length = question.source.as_ref().unwrap().alphabet.total();
    let zeros = "0".repeat(question.parts[1].prompt.split(' ').nth(1).unwrap().len());
    let (code, size) = ("P=0 O=0 S=0 E=0 _=0 N=0", length.to_string());
    let fixed = ["P=000 O=001 S=010 E=011 _=100 N=101", "", &(3 * length).to_string()];
    for answers in [&[code, &zeros][..], &[code, "", &size], &fixed, &["", "", "1", "2", "50%"]] {
        let (typed, earlier) = answers.split_last().unwrap();
        assert!(matches!(question.mark_in_exam(earlier, typed), Err(Fault::Wrong(_))), "{typed}");
    }
    assert!(first("long-heap", Level::Easy, 1).mark(&["1 2"], "3").is_err());
    assert!(first("long-columns", Level::Easy, 1).mark(&["", "", "2", "2"], "100%").is_err());
}

#[test]
fn a_key_shows_the_value_that_the_next_part_is_worked_from() {
    let keys = first("long-blocks", Level::Medium, 2).parts.iter().map(Part::key).collect_vec();
    assert_eq!(keys[1..3], ["1.43 (rounded from 1.4275)", "0.71 (rounded from 0.71375)"]);
}
