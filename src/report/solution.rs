//! The solution that a student would hand in: table, queue after each merge, tree, codes, totals.

use itertools::Itertools;

use super::document::{Document, Element, heading, paragraph, row, table};
use super::merges;
use crate::huffman::adaptive::AdaptiveTree;
use crate::huffman::measures::Measures;
use crate::huffman::prefix::Kraft;
use crate::huffman::shannon_fano::Splitting;
use crate::huffman::{Choice, Code, NodeId, Run, SymbolId, Tree};
use crate::input::Source;
use crate::solution::tree_string::{self, Audience, Form};
use crate::solution::{
    AdaptiveFigure, AdaptiveSolution, Building, Layout, Saving, Size, SizeKind, Solution,
    StaticSolution, describe_kraft, entropy_sum, explain_dummies, occurrence,
    self_information_formula, show_self_information,
};
use crate::support::monitor;
use crate::support::text::words::{capitalised, count, grouped, percent, rounded};
use crate::tree_layout::Figure;

/// A message longer than this is not written out. `encode` gives its bits.
const MOST_SHOWN: usize = 200;
/// Every byte, and an end marker.
const MOST_IN_A_STRING: usize = 257;
/// How many terms of the entropy are written out.
const MOST_TERMS: usize = 8;

pub(super) fn tree(solution: &Solution) -> (Box<dyn Figure + '_>, NodeId) {
    match solution {
        Solution::Static(solution) => {
            (Box::new(solution.figure(solution.tree())), solution.tree().root())
        }
        Solution::Adaptive(solution) => (final_tree(solution), AdaptiveTree::ROOT),
    }
}

fn final_tree(solution: &AdaptiveSolution) -> Box<dyn Figure + '_> {
    let tree = solution.send_all().1.clone();
    Box::new(AdaptiveFigure { solution, tree, symbols: solution.source.len() })
}

pub(super) fn document(solution: &Solution, layout: Layout) -> Document<'_> {
    let (method, elements) = match solution {
        Solution::Static(solution) if matches!(solution.building, Building::Given(_)) => {
            ("Prefix", of_static(solution, layout))
        }
        Solution::Static(solution) => (solution.recipe.method.title(), of_static(solution, layout)),
        Solution::Adaptive(solution) => (solution.method.title(), of_adaptive(solution)),
    };
    Document { title: format!("{method} coding of {}", solution.input().title), elements }
}

fn of_static(solution: &StaticSolution, layout: Layout) -> Vec<Element<'_>> {
    let (source, built, used) = (&solution.source, solution.built(), solution.tree());
    let drawn = |tree| Element::Tree(Box::new(solution.figure(tree)), tree.root());
    let mut elements = vec![Element::Lines(rules(solution))];
    if solution.weighted {
        elements.extend([heading("Table"), weights(solution)]);
    }
    match &solution.building {
        Building::Merges(run) => {
            elements.extend(merges::elements(&solution.figure(&run.tree), run, layout));
            let fate = solution.fate_of_merged_code().filter(|_| layout == Layout::Columns);
            elements.extend(fate.map(paragraph));
        }
        Building::Splits(splitting) => {
            elements.extend([heading("Splits"), splits(solution, splitting)])
        }
        Building::Given(_) => {}
    }
    elements.extend([heading("Tree"), drawn(built)]);
    if solution.is_limited() {
        let title = format!("Tree {}, by package-merge", solution.title());
        elements.extend([heading(title), drawn(used)]);
    } else if !std::ptr::eq(built, used) {
        elements.extend([heading("Canonical tree with the same lengths"), drawn(used)]);
    }
    elements.extend([heading("Code"), codes(solution)]);
    if let Some(text) = source.text.as_ref().filter(|text| text.len() <= MOST_SHOWN) {
        let words = text.iter().map(|id| used.code(id)).join(" ");
        elements.extend([heading("Message"), paragraph(words)]);
    }
    elements.extend([heading("Totals"), Element::Lines(totals(solution))]);
    elements.extend(tree_strings(used, source));
    elements
}

fn weights<'a>(solution: &StaticSolution) -> Element<'a> {
    let source = &solution.source;
    let line = |id| vec![source.name(id), source.show(source.alphabet.weights[id])];
    let total = vec!["total".into(), source.show(source.alphabet.total())];
    table(row([solution.item(), source.weight_noun()]), (0..source.len()).map(line).chain([total]))
}

fn tree_strings<'a>(tree: &Tree, source: &Source) -> [Element<'a>; 2] {
    let title = heading("The tree as a string");
    if source.len() > MOST_IN_A_STRING {
        let instead = "It is too long to print here. The JSON format has it.";
        return [title, paragraph(instead)];
    }
    let line = |form: Form| {
        Some(row([form.name(), &tree_string::write(tree, source, form, Audience::People)?]))
    };
    let headings = row(["form", "string, with the branch for 0 first"]);
    [title, table(headings, Form::all().filter_map(line))]
}

/// What someone else would need to know to get the same tree.
fn rules(solution: &StaticSolution) -> Vec<String> {
    let (recipe, convention) = (&solution.recipe, solution.recipe.convention);
    let mut lines = Vec::new();
    let rule = match &solution.building {
        Building::Merges(Run { convention: Some(_), .. }) => {
            lines.push(format!("Convention: {}", convention.flags()));
            convention.in_words(recipe.arity)
        }
        Building::Merges(_) => "Ties and sides are chosen to give the listed code words.".into(),
        Building::Splits(_) => format!(
            "Equal weights stay {}, the earlier of two equally even splits is taken, and {}.",
            convention.order.in_words(),
            convention.left_bit.in_words(2)
        ),
        Building::Given(_) if solution.is_canonical() => {
            "The symbols are sorted by code length and then alphabetically. Their code words \
             count up from all zeros."
                .into()
        }
        Building::Given(_) => "The code words are as listed.".into(),
    };
    lines.push(rule);
    let variant = recipe.variant_flags();
    lines.extend((!variant.is_empty()).then(|| format!("Variant: {}", variant.join(" "))));
    if solution.built().dummies() > 0 {
        lines.push(explain_dummies(solution.built()));
    }
    lines
}

fn splits<'a>(solution: &StaticSolution, splitting: &Splitting) -> Element<'a> {
    let figure = solution.figure(&splitting.tree);
    let step = |index: usize| {
        let node = splitting.node_of(index);
        let parts = splitting.tree.children(node).iter().map(|part| figure.entry(part.node));
        [(index + 1).to_string(), figure.entry(node)].into_iter().chain(parts).collect()
    };
    table(row(["step", "group", "left part", "right part"]), (0..splitting.splits.len()).map(step))
}

fn codes<'a>(solution: &StaticSolution) -> Element<'a> {
    let (source, tree) = (&solution.source, solution.tree());
    let mut headings = row([solution.item(), "code word", "length"]);
    if solution.weighted {
        headings.push(format!("{} × length", source.weight_noun()));
        headings.push(self_information_formula(tree.arity()));
    }
    let (total, cost) = (source.alphabet.total(), solution.cost(0));
    let line = |id| {
        let (weight, length) = (tree.weight(id), tree.depth(id));
        let mut line = vec![source.name(id), tree.code(id).to_string(), length.to_string()];
        if solution.weighted {
            line.push(cost.with(weight * length as u128).number());
            line.push(show_self_information(weight, total, tree.arity()));
        }
        line
    };
    // One code word can be tens of thousands of digits long, so each is worth a report.
    let ids =
        (0..source.len()).inspect(|&id| monitor::report("Listing code words", id, source.len()));
    table(headings, ids.map(line))
}

fn compared_with(baseline: &Size, saving: Saving) -> String {
    format!("Compared with {} ({}): {saving}", baseline.in_sentence(), baseline.cost)
}

fn comparisons(sizes: &[Size]) -> Vec<String> {
    let ours = Size::ours(sizes).cost;
    let line = |size: &Size| match size.kind {
        SizeKind::Baseline(_) => Some(compared_with(size, size.saving(ours))),
        SizeKind::Rival => Some(format!("{}: {}", capitalised(&size.name), size.cost)),
        SizeKind::Ours => None,
    };
    sizes.iter().filter_map(line).collect()
}

fn code_lengths((shortest, longest): (usize, usize), unit: &str) -> String {
    format!("Code lengths: shortest {}, longest {}", count(shortest, unit), count(longest, unit))
}

fn entropy(source: &Source, arity: usize) -> String {
    let sum = entropy_sum(source, arity, MOST_TERMS);
    format!("Entropy, the sum of p × {}: {sum}", self_information_formula(arity))
}

fn totals(solution: &StaticSolution) -> Vec<String> {
    let tree = solution.tree();
    let lengths = code_lengths((tree.shortest(), tree.longest()), solution.unit());
    if !solution.weighted {
        let sum = describe_kraft(Kraft::of(tree.lengths(), tree.arity()));
        let kraft = format!("Kraft sum: {sum} (each code word adds 1/{}^length)", tree.arity());
        return vec![lengths, kraft];
    }
    let measures @ Measures { cost, variance, .. } = solution.measures();
    let mut lines = vec![
        format!("Weighted path length: {}", solution.cost(cost)),
        format!("Average code length: {}", solution.average_in_words(measures)),
        lengths,
        entropy(&solution.source, tree.arity()),
        format!("Efficiency: {}", percent(measures.efficiency())),
        format!("Redundancy: {}", solution.per_item(measures.redundancy())),
        format!("Variance of the code lengths: {}", rounded(variance, 4)),
    ];
    if solution.recipe.block > 1 {
        let each = count(rounded(solution.per_input_symbol(), 4), solution.unit());
        lines.push(format!("Per symbol of the source: {each}"));
    }
    lines.extend(comparisons(&solution.compared_sizes()));
    if solution.input.end_marker().is_some() {
        lines.push("The sizes to compare with do not include EOF.".into());
    }
    let transmissions = solution.transmissions();
    for transmission in &transmissions {
        lines.push(format!(
            "With the {} as a header: {} + {} + {} padding = {}. {}",
            transmission.name,
            grouped(transmission.header),
            grouped(cost),
            transmission.padding,
            count(transmission.total, "bit"),
            compared_with(&transmission.baseline, transmission.saving())
        ));
    }
    if !transmissions.is_empty() {
        lines.push(solution.ending_in_words().into());
    }
    lines
}

fn of_adaptive(solution: &AdaptiveSolution) -> Vec<Element<'_>> {
    let mut coder = solution.coder.clone();
    let sent = (1..).zip(solution.text().take(MOST_SHOWN)).filter_map(|(step, symbol)| {
        let word = coder.send(symbol)?;
        let leaf = if word.new_symbol.is_some() { "NYT" } else { "its leaf" };
        let new_symbol = word.new_symbol.unwrap_or_default();
        Some(row([&format!("{step}"), &solution.name(symbol), leaf, &word.path, &new_symbol]))
    });
    let sent = table(row(["step", "symbol", "path to", "path", "new symbol"]), sent);
    let source = &solution.source;
    let (bits, length) = (solution.send_all().0, source.alphabet.total());
    let [average, _, efficiency, redundancy] =
        solution.figures(bits).map(|(name, value)| format!("{}: {value}", capitalised(name)));
    let mut totals = vec![
        format!("Size: {} for {}", count(bits, "bit"), count(length, occurrence(source))),
        code_lengths(solution.shortest_and_longest(), "bit"),
        average,
        entropy(source, 2),
        efficiency,
        redundancy,
    ];
    totals.extend(comparisons(&solution.sizes(bits)));

    let mut elements = Vec::new();
    if let Some(lengths) = solution.explain_fixed_code() {
        let rule = format!("A new symbol is sent as its position in the alphabet. {lengths}");
        elements.push(paragraph(rule));
    }
    let title = if length > MOST_SHOWN as u128 {
        format!("The first {}", count(MOST_SHOWN, occurrence(source)))
    } else {
        "What is sent".into()
    };
    elements.extend([
        heading(title),
        sent,
        heading("Tree at the end, with each node's weight and #number"),
        Element::Tree(final_tree(solution), AdaptiveTree::ROOT),
        heading("Code at the end"),
        final_code(solution),
        heading("Totals"),
        Element::Lines(totals),
    ]);
    if let Some(tree) = solution.as_prefix_tree() {
        elements.extend(tree_strings(&tree, source));
    }
    elements
}

fn final_code<'a>(solution: &AdaptiveSolution) -> Element<'a> {
    let (source, total) = (&solution.source, solution.source.alphabet.total());
    let line = |(id, word): (SymbolId, Code)| {
        let weight = source.alphabet.weights[id];
        let ideal = show_self_information(weight, total, 2);
        vec![source.name(id), grouped(weight), word.to_string(), word.len().to_string(), ideal]
    };
    let headings =
        row(["symbol", "frequency", "code word", "length", &self_information_formula(2)]);
    table(headings, solution.final_codes().into_iter().enumerate().map(line))
}
