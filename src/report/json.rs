//! JSON, for programs. Every field here is a promise: see docs/commands.md.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::{Map, Value, json};

use crate::huffman::{Choice, Weight};
use crate::input::Source;
use crate::practice::check::{Finding, Verdict};
use crate::practice::question::{Paper, Question, Topic};
use crate::solution::Solution;

#[derive(Serialize)]
struct StaticSolution {
    symbols: Vec<Symbol>,
    weighted_length: Option<Amount>,
    average_length: Option<f64>,
    entropy: Option<f64>,
    convention: Option<String>,
}

#[derive(Serialize)]
struct Symbol {
    symbol: String,
    weight: Option<String>,
    code: String,
}

/// A whole number is written in full, however long.
#[derive(Serialize)]
#[serde(untagged)]
enum Amount {
    Whole(Weight),
    Real(f64),
}

fn write(value: &impl Serialize, out: &mut dyn Write) -> io::Result<()> {
    // JSON lets these stand unescaped, but a terminal would obey them.
    let mut safe = String::new();
    for c in serde_json::to_string_pretty(value)?.chars() {
        if !c.is_ascii_graphic() && c != '\n' && crate::text::is_dangerous(c) {
            safe += &format!("\\u{:04x}", u32::from(c));
        } else {
            safe.push(c);
        }
    }
    writeln!(out, "{safe}")
}

fn symbols(source: &Source, weighted: bool, code: impl Fn(usize) -> String) -> Vec<Symbol> {
    let symbol = |id| Symbol {
        symbol: source.spelled(id),
        weight: weighted.then(|| source.show(source.alphabet.weights[id])),
        code: code(id),
    };
    (0..source.len()).map(symbol).collect()
}

pub(super) fn solution(solution: &Solution, out: &mut dyn Write) -> io::Result<()> {
    let solution = match solution {
        Solution::Static(solution) => {
            let (measures, scale) = (
                Some(solution.measures()).filter(|_| solution.weighted),
                solution.source.alphabet.scale,
            );
            let amount = |cost: Weight| {
                if cost.is_multiple_of(scale.one) {
                    Amount::Whole(cost / scale.one)
                } else {
                    Amount::Real(scale.value(cost))
                }
            };
            StaticSolution {
                symbols: symbols(&solution.source, solution.weighted, |id| {
                    solution.tree().code(id).to_string()
                }),
                weighted_length: measures.map(|measures| amount(measures.cost)),
                average_length: measures.map(|measures| measures.average),
                entropy: measures.map(|measures| measures.entropy),
                convention: solution
                    .run()
                    .and_then(|run| run.convention)
                    .map(|convention| convention.flags()),
            }
        }
        Solution::Adaptive(solution) => {
            let ((bits, tree), letters) = (solution.send_all(), solution.letters());
            StaticSolution {
                symbols: symbols(&solution.source, true, |id| {
                    tree.leaf(letters[id])
                        .map(|leaf| tree.path(leaf).to_string())
                        .unwrap_or_default()
                }),
                weighted_length: Some(Amount::Whole(bits)),
                average_length: Some(bits as f64 / solution.source.alphabet.total() as f64),
                entropy: Some(solution.entropy()),
                convention: None,
            }
        }
    };
    write(&solution, out)
}

pub(crate) fn finding(finding: &Finding, flags: &[String], out: &mut dyn Write) -> io::Result<()> {
    let mut object = json!({"verdict": finding.verdict.name(), "explanation": finding.explanation});
    match finding.verdict {
        Verdict::Huffman(_) => object["conventions"] = json!(flags),
        Verdict::NotPrefixFree { uniquely_decodable } => {
            object["uniquely_decodable"] = json!(uniquely_decodable)
        }
        Verdict::Wrong { first_wrong_step } => object["first_wrong_step"] = json!(first_wrong_step),
        _ => {}
    }
    write(&object, out)
}

pub(super) fn worksheet(
    paper: &Paper,
    questions: &[(Topic, Question)],
    out: &mut dyn Write,
) -> io::Result<()> {
    let question = |(topic, question): &(Topic, Question)| {
        let prompt = [vec![question.prompt.clone()], question.exhibit()].concat().join("\n");
        let mut object = json!({"topic": topic.name(), "prompt": prompt});
        if let Some(source) = &question.source {
            let weight = |id| (source.spelled(id), json!(source.show(source.alphabet.weights[id])));
            object["weights"] = (0..source.len()).map(weight).collect::<Map<_, _>>().into();
        }
        (object["answer"], object["working"]) =
            (json!(question.answer), json!(question.working.join("\n")));
        object
    };
    write(
        &json!({"seed": paper.seed, "questions": Value::from_iter(questions.iter().map(question))}),
        out,
    )
}
