//! JSON, for programs. Every field here is a promise: see docs/commands.md.

use std::io::{self, Write};

use serde::{Serialize, Serializer};
use serde_json::{Map, Value, json};

use crate::huffman::measures::self_information;
use crate::huffman::{Choice, Code, SymbolId, Tree, Weight};
use crate::input::Source;
use crate::practice::mark::homework::{Finding, Outlook, Verdict};
use crate::practice::questions::{Paper, Part, Question, Topic};
use crate::solution::layouts::{self, Array, Layout};
use crate::solution::tree_string::{self, Audience, Form};
use crate::solution::{AdaptiveSolution, Cost, Size, SizeKind, Solution, StaticSolution};
use crate::support::text;

#[derive(Serialize)]
struct SolutionFields<'a> {
    symbols: SymbolList<'a>,
    tree: Value,
    /// The lengths of the shortest and the longest code word.
    shortest: usize,
    longest: usize,
    #[serde(flatten)]
    figures: Figures,
    #[serde(flatten)]
    merges: Map<String, Value>,
}

/// Without weights, every figure is `null`.
#[derive(Default, Serialize)]
struct Figures {
    weighted_length: Option<Amount>,
    average_length: Option<f64>,
    entropy: Option<f64>,
    redundancy: Option<f64>,
    ideal_lengths: Option<Vec<f64>>,
    baselines: Option<Vec<BaselineFields>>,
    convention: Option<String>,
}

/// Each is made as it is written, since the code words of a deep tree can come to gigabytes.
struct SymbolList<'a> {
    source: &'a Source,
    weighted: bool,
    code: Box<dyn Fn(SymbolId) -> String + 'a>,
}

impl Serialize for SymbolList<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { source, weighted, code } = self;
        serializer.collect_seq((0..source.len()).map(|id| SymbolFields {
            symbol: source.literal(id),
            weight: weighted.then(|| source.show(source.alphabet.weights[id])),
            code: code(id),
        }))
    }
}

#[derive(Serialize)]
struct SymbolFields {
    symbol: String,
    weight: Option<String>,
    code: String,
}

#[derive(Serialize)]
struct BaselineFields {
    name: String,
    bits: Amount,
    saved: Amount,
    ratio: f64,
}

/// A whole number is written in full, however long.
#[derive(Serialize)]
#[serde(untagged)]
enum Amount {
    Whole(i128),
    Real(f64),
}

impl Amount {
    fn of(cost: Cost) -> Self {
        Self::between(cost, cost.with(0))
    }

    /// `from` − `less`, subtracted exactly.
    fn between(from: Cost, less: Cost) -> Self {
        let sign: i8 = if from.amount < less.amount { -1 } else { 1 };
        let difference = from.with(from.amount.abs_diff(less.amount));
        match difference.whole().and_then(|whole| i128::try_from(whole).ok()) {
            Some(whole) => Self::Whole(i128::from(sign) * whole),
            None => Self::Real(f64::from(sign) * difference.value()),
        }
    }
}

/// Escapes what JSON lets stand, but a terminal would obey. It must be given whole characters.
pub(super) struct Escaping<'a>(pub(super) &'a mut dyn Write);

impl Write for Escaping<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if bytes.iter().all(|byte| matches!(byte, b' '..=b'~' | b'\n')) {
            return self.0.write(bytes);
        }
        let text = str::from_utf8(bytes).map_err(io::Error::other)?;
        let is_dangerous = |c| !matches!(c, ' '..='~' | '\n') && text::is_dangerous(c);
        let mut start = 0;
        for (at, c) in text.char_indices().filter(|&(_, c)| is_dangerous(c)) {
            write!(self.0, "{}\\u{:04x}", &text[start..at], u32::from(c))?;
            start = at + c.len_utf8();
        }
        self.0.write_all(&bytes[start..])?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

fn write(value: &impl Serialize, out: &mut dyn Write) -> io::Result<()> {
    serde_json::to_writer_pretty(Escaping(out), value)?;
    writeln!(out)
}

fn baselines(sizes: &[Size], arity: usize) -> Vec<BaselineFields> {
    let ours = Size::ours(sizes).cost;
    let fields = |size: &Size| {
        let SizeKind::Baseline(baseline) = size.kind else { return None };
        Some(BaselineFields {
            name: baseline.name(arity),
            bits: Amount::of(size.cost),
            saved: Amount::between(size.cost, ours),
            ratio: size.saving(ours).ratio(),
        })
    };
    sizes.iter().filter_map(fields).collect()
}

/// A form that cannot hold the tree is `null`.
fn tree_strings(tree: &Tree, source: &Source) -> Value {
    let string =
        |form: Form| (form.name(), tree_string::write(tree, source, form, Audience::Programs));
    Form::all().map(string).collect()
}

/// The figures that any code has. `sizes` include that of the code itself.
fn figures(source: &Source, arity: usize, sizes: &[Size], average: f64, entropy: f64) -> Figures {
    // That of a weight of 0 is infinite, which is written as `null`.
    let total = source.alphabet.total();
    let ideal_length = |&weight| self_information(weight, total, arity);
    Figures {
        weighted_length: Some(Amount::of(Size::ours(sizes).cost)),
        average_length: Some(average),
        entropy: Some(entropy),
        redundancy: Some(average - entropy),
        ideal_lengths: Some(source.alphabet.weights.iter().map(ideal_length).collect()),
        baselines: Some(baselines(sizes, arity)),
        convention: None,
    }
}

fn of_static(solution: &StaticSolution, layout: Layout) -> SolutionFields<'_> {
    let (source, tree, weighted) = (&solution.source, solution.tree(), solution.weighted);
    let figures = weighted.then(|| {
        let measures = solution.measures();
        Figures {
            redundancy: Some(measures.redundancy()),
            convention: solution.run().and_then(|run| run.convention).map(|rule| rule.flags()),
            ..figures(source, tree.arity(), &solution.sizes(), measures.average, measures.entropy)
        }
    });
    SolutionFields {
        symbols: SymbolList { source, weighted, code: Box::new(|id| tree.code(id).to_string()) },
        tree: tree_strings(tree, source),
        shortest: tree.shortest(),
        longest: tree.longest(),
        figures: figures.unwrap_or_default(),
        merges: merges(solution, layout),
    }
}

fn of_adaptive(solution: &AdaptiveSolution) -> SolutionFields<'_> {
    let (source, bits, codes) = (&solution.source, solution.send_all().0, solution.final_codes());
    let (shortest, longest) = solution.shortest_and_longest();
    let average = bits as f64 / source.alphabet.total() as f64;
    let code = Box::new(move |id: SymbolId| codes[id].to_string());
    SolutionFields {
        symbols: SymbolList { source, weighted: true, code },
        tree: json!(solution.as_prefix_tree().map(|tree| tree_strings(&tree, source))),
        shortest,
        longest,
        figures: figures(source, 2, &solution.sizes(bits), average, solution.entropy()),
        merges: Map::new(),
    }
}

pub(super) fn solution(solution: &Solution, layout: Layout, out: &mut dyn Write) -> io::Result<()> {
    match solution {
        Solution::Static(solution) => write(&of_static(solution, layout), out),
        Solution::Adaptive(solution) => write(&of_adaptive(solution), out),
    }
}

/// A field named for the layout, unless that is the usual one.
fn merges(solution: &StaticSolution, layout: Layout) -> Map<String, Value> {
    let Some(run) = solution.run() else { return Map::new() };
    let (source, tree) = (&solution.source, &run.tree);
    let symbol = |node| (node < tree.symbols()).then(|| source.literal(node));
    let weight = |node| source.show(tree.weight(node));
    let merges = match layout {
        Layout::Queue => return Map::new(),
        Layout::Columns => {
            let entry = |node| {
                let code = tree.code(node);
                json!({"symbol": symbol(node), "weight": weight(node), "code": *code})
            };
            let column = |reductions| {
                Value::from_iter(layouts::column(run, reductions).into_iter().map(entry))
            };
            super::merges::reductions_shown(run).map(column).collect()
        }
        Layout::Array => {
            let array = Array::of(run);
            let row = |&node| {
                json!({
                    "symbol": symbol(node),
                    "weight": weight(node),
                    "parent": array.parent(run, node),
                    "children": array.children(run, node),
                })
            };
            array.nodes.iter().map(row).collect()
        }
    };
    Map::from_iter([(layout.name().into(), merges)])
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
    if let Some(free) = &finding.free {
        object["free"] = free.words.iter().map(Code::to_string).collect();
        if free.count > free.words.len() {
            object["free_not_listed"] = json!(free.count - free.words.len());
        }
    }
    if let Some(outlook) = &finding.outlook {
        object["can_be_huffman"] = json!(*outlook != Outlook::Never);
    }
    if let Some(Outlook::HuffmanFor(weights)) = &finding.outlook {
        let entry =
            |(symbol, weight): &(String, Weight)| (symbol.clone(), json!(weight.to_string()));
        object["weights"] = weights.iter().map(entry).collect::<Map<_, _>>().into();
    }
    write(&object, out)
}

fn part(part: &Part) -> Value {
    let working = part.working.join("\n");
    json!({"prompt": part.prompt, "answer": part.answer, "marks": part.marks, "working": working})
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
            let weight = |id| (source.literal(id), json!(source.show(source.alphabet.weights[id])));
            object["weights"] = (0..source.len()).map(weight).collect::<Map<_, _>>().into();
        }
        if let Some(diagram) = &question.tree {
            object["tree"] = json!(diagram.brackets());
        }
        let working = question.parts.iter().flat_map(|part| part.working.clone());
        object["answer"] = json!(question.answer());
        object["working"] = json!(working.collect::<Vec<_>>().join("\n"));
        if question.parts.len() > 1 {
            object["parts"] = question.parts.iter().map(part).collect();
        }
        object
    };
    let questions: Value = questions.iter().map(question).collect();
    write(&json!({"seed": paper.seed, "questions": questions}), out)
}
