//! Solutions and worksheets in each format.

use crate::common::{json, run, snapshot};

const FORMATS: [&str; 6] = ["text", "markdown", "latex", "dot", "html", "svg"];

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
    let exam = include_str!("../../snapshots/exam.snap");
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

#[test]
fn the_merges_can_be_set_out_as_columns_or_as_an_array() {
    let merges = |arguments: &str| {
        let report = run(&format!("solve {arguments}")).out;
        report
            .split("\n\n")
            .skip_while(|part| !part.contains("---") || part.starts_with("Table"))
            .take_while(|part| !part.starts_with("Tree"))
            .collect::<Vec<_>>()
            .join("\n\n")
    };
    let columns = "--weights 'a:.4 b:.2 c:.2 d:.1 e:.1' --order listed-reversed --lighter right \
                   --layout columns";
    snapshot("solve-columns", &merges(columns));
    snapshot(
        "solve-array",
        &merges("--weights '5 29 7 8 14 23 3 11' --lighter by-index --layout array"),
    );
    let in_json = |layout| {
        json(&format!("solve --weights a:1,b:2,c:4 --format json --layout {layout}"))[layout]
            .clone()
    };
    let fourth_row =
        serde_json::json!({"symbol": null, "weight": "3", "parent": 5, "children": [1, 2]});
    assert_eq!(in_json("array")[3], fourth_row);
    assert_eq!(
        in_json("columns")[1][1],
        serde_json::json!({"symbol": null, "weight": "3", "code": "0"})
    );
    run("solve --text abc --method fgk --layout array").is_refused_with("not built by merging");
}

#[test]
fn html_and_svg_hold_no_markup_of_the_users_and_fetch_nothing() {
    let table = shlex::try_quote("\"<script>\":3 \"&amp;\":2 \"</svg>\":1").unwrap();
    for format in ["html", "svg"] {
        let page = run(&format!("solve --format {format} --weights {table}")).out;
        assert!(page.contains(">&lt;script&gt;<") && page.contains(">&amp;amp;<"), "{page}");
        assert_eq!(page.matches("</svg>").count(), 1);
        assert!(["<script", "src=", "href=", "url("].iter().all(|fetch| !page.contains(fetch)));
    }
}

#[test]
fn a_worksheet_in_html_starts_its_answers_on_a_new_page_and_draws_their_trees() {
    let page = run("worksheet --seed 1 --count 2 --topic total-bits --format html").out;
    let (questions, answers) = page.split_once("<section class=\"new-page\">").unwrap();
    assert!(questions.contains("Question 2") && !questions.contains("Answer 1"));
    assert_eq!(answers.matches("<svg ").count(), 2);
}

#[test]
fn a_document_with_too_many_digits_is_refused_before_any_is_written() {
    // A chain of 32,768 leaves has lengths 1 to 32,767, and the last twice.
    for format in ["text", "markdown", "latex", "html"] {
        run(&format!("solve --weights '1 0' --block 15 --ties merged-first --format {format}"))
            .is_refused_with("536,887,295 digits");
    }
}
