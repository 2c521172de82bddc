//! Solutions and worksheets in each format.

#![cfg(test)]

mod common;

use common::{json, run, snapshot};

const FORMATS: [&str; 4] = ["text", "markdown", "latex", "dot"];

#[test]
fn the_solution_in_each_format() {
    for format in FORMATS {
        snapshot(
            &format!("solve-{format}"),
            &run(&format!("solve --text ABRACADABRA --format {format}")).out,
        );
    }
    snapshot(
        "solve-variants",
        &run("solve --weights 15,7,6,6,5 --method shannon-fano --canonical").out,
    );
    snapshot("solve-adaptive", &run("solve --text abb --method vitter").out);
}

#[test]
fn symbols_that_mean_something_in_a_format_are_escaped() {
    let text = shlex::try_quote("\"\\{}<>|#%&_$~^` \né漢").unwrap();
    let solve = |format| run(&format!("solve --format {format} --text {text}")).out;
    let expected: [(&str, &[&str]); 3] = [
        (
            "markdown",
            &[
                "| \\| | 1 |",
                "| \\\\ | 1 |",
                "| \\< | 1 |",
                "| \\` | 1 |",
                "| \\_ | 1 |",
                "| \\$ | 1 |",
                "| ␣ | 1 |",
                "| \\\\n | 1 |",
            ],
        ),
        (
            "latex",
            &[
                "\\# & 1",
                "\\% & 1",
                "\\& & 1",
                "\\texttt{\\symbol{92}} & 1",
                "\\texttt{\\symbol{123}} & 1",
                "\\'{e} & 1",
                "U+6F22} & 1",
            ],
        ),
        (
            "dot",
            &[
                "label=\"\\\"\\n1\"",
                "label=\"\\\\\\n1\"",
                "label=\"&amp;\\n1\"",
                "label=\"\\\\n\\n1\"",
            ],
        ),
    ];
    for (format, pieces) in expected {
        let report = solve(format);
        pieces.iter().for_each(|piece| assert!(report.contains(piece), "no {piece} in {report}"));
    }
    assert!(solve("latex").is_ascii() && solve("text --ascii").is_ascii());
}

#[test]
fn a_large_tree_is_drawn_in_parts_that_fit_the_page() {
    let report = run("solve --sample prose").out;
    let drawing = report.split_once("\nTree\n").unwrap().1.split_once("\nCode\n").unwrap().0;
    assert!(drawing.contains("[T2]") && drawing.contains("Part T2:"));
    assert!(drawing.lines().all(|line| line.chars().count() < 80));
    // A tree of 36 leaves has 35 inner nodes.
    assert_eq!(drawing.matches('(').count(), 35);
}

#[test]
fn a_worksheet_in_each_format() {
    for format in ["text", "markdown", "latex", "json"] {
        snapshot(
            &format!("worksheet-{format}"),
            &run(&format!(
                "worksheet --seed 7 --count 2 --level easy --topic saving,decode --format {format}"
            ))
            .out,
        );
    }
}

#[test]
fn a_worksheet_has_the_questions_of_the_exam_with_its_seed() {
    let exam = include_str!("../snapshots/exam.snap");
    let sheet = json("worksheet --seed 4711 --format json");
    assert_eq!(sheet["questions"].as_array().unwrap().len(), 10);
    assert!(
        exam.contains(&format!("Answer: {}", sheet["questions"][0]["answer"].as_str().unwrap()))
    );
}

#[test]
fn a_worksheets_answers_follow_from_its_weights() {
    for question in
        json("worksheet --seed 1 --count 5 --topic total-bits --format json")["questions"]
            .as_array()
            .unwrap()
    {
        // The cost is the sum of the merged weights.
        let mut queue: Vec<u64> = question["weights"]
            .as_object()
            .unwrap()
            .values()
            .map(|weight| weight.as_str().unwrap().parse().unwrap())
            .collect();
        let mut cost = 0;
        while queue.len() > 1 {
            queue.sort_unstable();
            let sum = queue.drain(..2).sum();
            queue.push(sum);
            cost += sum;
        }
        assert_eq!(question["answer"], cost.to_string());
    }
}
