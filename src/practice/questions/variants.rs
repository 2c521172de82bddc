//! Questions on the variants of the algorithm.

use itertools::Itertools;

use super::working::{self, solve};
use super::{AnswerForm, Diagram, Illustration, Part, Question, Shows, hints};
use crate::huffman::adaptive::{AdaptiveTree, Change, Coder, Content, FixedCode, Rule, Slot};
use crate::huffman::measures::Measures;
use crate::huffman::{
    Alphabet, Convention, Notation, Scale, Weight, build, canonical, dummies_needed, shannon_fano,
};
use crate::input::{LengthList, Origin, Source};
use crate::practice::mark::Precision;
use crate::practice::mark::Quantity;
use crate::practice::mark::figures;
use crate::practice::{Fault, Level, Mistake, Random, parse, problem};
use crate::solution::{ForestFigure, Given, Method, Recipe};
use crate::support::text::words::count;

/// The cost when the short merge is left until last.
fn cost_without_dummies(weights: &[Weight], arity: usize) -> Weight {
    let (mut queue, mut cost) = (weights.to_vec(), 0);
    while queue.len() > 1 {
        queue.sort_unstable();
        let sum = queue.drain(..arity.min(queue.len())).sum();
        queue.push(sum);
        cost += sum;
    }
    cost
}

pub(super) fn n_ary(random: &mut Random, level: Level) -> Question {
    let arity = if level == Level::Hard { random.roll(3..=4) } else { 3 };
    let source = random.until(|random| {
        Some(level.counts(random))
            .filter(|source| dummies_needed(source.len(), arity) > 0 || random.roll(0..=3) == 0)
    });
    let prompt =
        format!("How many digits does this message take with a Huffman code over {arity} digits?");
    let building = Illustration::building_by(&source, Recipe { arity, ..Recipe::default() });
    Question::new(prompt, n_ary_part(&source, arity).illustrated(building))
        .about(&source)
        .merging(&source, arity)
}

fn n_ary_part(source: &Source, arity: usize) -> Part {
    let (run, own) = (build(&source.alphabet, Convention::default(), arity), source.clone());
    let dummies = count(run.tree.dummies(), "dummy");
    let mut steps = vec![format!(
        "The number of leaves must be 1 more than a multiple of {}, so add {dummies} (∅).",
        arity - 1
    )];
    steps.extend(working::up_to_cost(source, &run));
    let diagram = Diagram::weighted(source, &run.tree);
    let (cost, careless) = (run.tree.cost(), cost_without_dummies(&source.alphabet.weights, arity));
    let marker = move |typed: &str| match parse::whole_number(typed)? {
        given if given == careless && given != cost => {
            Err(Mistake::ForgotDummies.because(format!(
                "You get that if the last merge has too few nodes. This tree needs {dummies} of \
                 weight 0."
            )))
        }
        _ => figures::total(&own, &run.tree, typed),
    };
    Part::new(AnswerForm::Number, cost, steps, marker)
        .drawing(diagram)
        .mistaken_for([careless])
        .hinting(
            format!(
                "Every merge takes {arity} nodes. First add dummies of weight 0, if the last merge \
             would have too few nodes."
            ),
            hints::TOTAL,
        )
}

pub(super) fn blocks(random: &mut Random, level: Level) -> Question {
    const FORM: Precision = Precision::Places(3);
    let size = if level == Level::Hard { 3 } else { 2 };
    let (source, blocks) = random.until(|random| {
        let tenths: &[Weight] = match level {
            Level::Medium => random.pick(&[
                &[7, 2, 1],
                &[6, 3, 1],
                &[8, 1, 1],
                &[5, 3, 2],
                &[5, 4, 1],
                &[6, 2, 2],
            ]),
            _ => random.pick(&[&[9, 1], &[8, 2], &[7, 3], &[6, 4]]),
        };
        let source = problem::table(Alphabet {
            scale: Scale { one: 10, notation: Notation::Decimal(1) },
            ..Alphabet::lettered(&random.shuffled(tenths.to_vec()))
        });
        source.in_blocks(size).ok().map(|blocks| (source, blocks))
    });
    let run = solve(&blocks);
    let (per_block, cost) = (Measures::of(&run.tree).average, blocks.show(run.tree.cost()));
    let per_symbol = per_block / size as f64;
    let mut steps = vec![working::products(&blocks)];
    steps.extend(working::up_to_cost(&blocks, &run));
    steps.push(format!("For each symbol: {cost} ÷ {size} gives {}.", FORM.show(per_symbol)));
    let prompt = format!(
        "Symbols come independently, and are Huffman-coded in blocks of {size}. How many bits \
         does each source symbol take on average, {}?",
        FORM.in_words()
    );
    let right = working::average(&blocks, &run.tree).then(|per_block| per_block / size as f64);
    let why = format!("That is the number of bits per block. Divide it by {size}.");
    let part = Part::figure(Quantity::new(right, FORM).wrong(per_block, Fault::wrong(why)), steps)
        .drawing(Diagram::weighted(&blocks, &run.tree))
        .illustrated(Illustration::building(&blocks))
        .hinting(
            "The probability of a block is the product of its symbols' probabilities.",
            format!(
                "Find the average code length of a Huffman code for the blocks, and divide by \
                 {size}."
            ),
        );
    Question::new(prompt, part).about(&source).merging(&blocks, 2)
}

pub(super) fn canonical(random: &mut Random, level: Level) -> Question {
    let (source, tree) = random.until(|random| {
        let source = level.counts(random);
        canonical::tree(&source.alphabet, solve(&source).tree.lengths(), 2)
            .map(|tree| (source, tree))
    });
    let order = canonical::order(&source.alphabet, tree.lengths());
    let mut steps = vec![
        format!(
            "Sort by length, then by symbol: {}.",
            order.iter().map(|&id| source.name(id)).join(" ")
        ),
        format!("{} is all zeros: {}.", source.name(order[0]), tree.code(order[0])),
    ];
    steps.extend(order.iter().tuple_windows().map(|(&last, &id)| {
        let zeros = tree.depth(id) - tree.depth(last);
        let then = if zeros == 0 {
            String::new()
        } else {
            format!(" and append {}", count(zeros, "zero"))
        };
        format!(
            "{}: add 1 to {}{then}, giving {}.",
            source.name(id),
            tree.code(last),
            tree.code(id)
        )
    }));
    let (own, codes) = (source.clone(), tree.codes());
    let marker = move |typed: &str| {
        let given = parse::whole_code(&own, typed)?;
        match order.iter().find(|&&id| given[id] != codes[id]) {
            Some(&id) => Err(Fault::wrong(format!(
                "In canonical order, your first wrong code word is {} = {}.",
                own.name(id),
                given[id]
            ))),
            None => Ok("That is the canonical code.".into()),
        }
    };
    let prompt = "Give the canonical code with these lengths. As in DEFLATE, shorter code words \
                  come first, equal lengths are in alphabetical order, and the first code word is \
                  all zeros.";
    let part =
        Part::new(AnswerForm::code_for(&source), working::code_list(&source, &tree), steps, marker)
            .drawing(Diagram::bare(&source, &tree))
            .hinting(
                "Sort the symbols by length, and equal lengths alphabetically.",
                "Each code word is the one before plus 1, with zeros appended if it is longer.",
            );
    let lengths = (0..source.len()).map(|id| format!("{}={}", source.name(id), tree.depth(id)));
    let given = LengthList::parse(&lengths.format(" ").to_string()).ok().map(Given::Lengths);
    let recipe = Recipe { given, ..Recipe::default() };
    let shown = Illustration::Walkthrough { source: None, recipe, shows: Shows::CodeWords };
    Question::new(prompt, part.illustrated(shown)).showing(&source, "Length", tree.lengths())
}

pub(super) fn shannon_fano(random: &mut Random, level: Level) -> Question {
    let (source, splitting) = random.until(|random| {
        let source = level.counts(random);
        let splitting = shannon_fano::build(&source.alphabet, Convention::default());
        splitting.splits.iter().all(|split| !split.tied).then_some((source, splitting))
    });
    let prompt = format!("How many bits does this message take with a Shannon–Fano code? {FANO}");
    let (cost, best) = (splitting.tree.cost(), solve(&source).tree.cost());
    let mut steps = cuts(&source, &splitting);
    steps.push(format!("A Huffman code takes {best} bits."));
    let huffman = "That is what a Huffman code takes. Shannon–Fano does worse here.";
    let part = Part::figure(Quantity::whole(cost).wrong(best as f64, Fault::wrong(huffman)), steps)
        .drawing(Diagram::weighted(&source, &splitting.tree))
        .illustrated(Illustration::building_by(
            &source,
            Recipe { method: Method::ShannonFano, ..Recipe::default() },
        ))
        .hinting(
            "Keep the sorted order. Cut it in two, then cut each part, until each symbol is alone.",
            "A symbol gets one bit for each cut of its group. Add up frequency × code length.",
        );
    Question::new(prompt, part).about(&source)
}

pub(super) const FANO: &str =
    "Sort heaviest first, and cut each group where the weights of its parts are closest.";

/// The cuts, the lengths and the cost.
pub(super) fn cuts(source: &Source, splitting: &shannon_fano::Splitting) -> Vec<String> {
    let tree = &splitting.tree;
    let figure = ForestFigure::new(source, tree, 2);
    let cut = |index| {
        let parts = tree.children(splitting.node_of(index));
        format!("Cut into {} and {}.", figure.mention(parts[0].node), figure.mention(parts[1].node))
    };
    let sums = [working::lengths(source, tree), working::cost(source, tree)];
    (0..splitting.splits.len()).map(cut).chain(sums).collect()
}

const LETTERS: [char; 4] = ['a', 'b', 'c', 'd'];

/// Updates the tree for `symbol`, and says what that does.
fn update(coder: &mut Coder, symbol: char) -> String {
    let name = |tree: &AdaptiveTree, slot: Slot| match tree.content(slot) {
        Content::Leaf(symbol) => symbol.to_string(),
        _ => format!("the internal node at {}", tree.path(slot)),
    };
    let (mut tree, mut changes) = (coder.tree.clone(), Vec::new());
    coder.update(symbol, &mut |change| {
        match change {
            Change::Spawn(_) => changes.push(format!("NYT splits into NYT and {symbol}")),
            Change::Swap { from, to } => changes.push(format!(
                "{} swaps with {} (both weigh {})",
                name(&tree, from),
                name(&tree, to),
                tree.weight(from)
            )),
            _ => {}
        }
        tree.apply(change);
    });
    changes.push(format!("{symbol} and the nodes above it gain 1"));
    let path = |letter| Some(format!("{letter}={}", tree.path(tree.leaf(letter)?)));
    let paths = LETTERS.into_iter().filter_map(path).join(" ");
    format!("Update: {}. Now {paths} NYT={}.", changes.join("; "), tree.path(tree.nyt()))
}

pub(super) fn adaptive(random: &mut Random, level: Level) -> Question {
    let letters = &LETTERS[..2 + level as usize];
    let length = [4, 5, 7][level as usize];
    let text: String = random.until(|random| {
        Some((0..length).map(|_| random.pick(letters)).collect::<String>())
            .filter(|text| !text.chars().all_equal())
    });
    let mut coder = Coder::new(Rule::Fgk, FixedCode::Letters(LETTERS.into()));
    let (mut words, mut steps) = (Vec::new(), Vec::new());
    for symbol in text.chars() {
        let Some(word) = coder.word(symbol) else { continue };
        steps.push(match (&word.new_symbol, &word.path) {
            (Some(fixed), path) if path.is_empty() => {
                format!("{symbol} is new, and NYT is the root: send {fixed}.")
            }
            (Some(fixed), path) => {
                format!("{symbol} is new: send the path to NYT, {path}, then {fixed}.")
            }
            (None, path) => format!("{symbol} has a leaf: send its path, {path}."),
        });
        steps.push(update(&mut coder, symbol));
        words.push((symbol, word));
    }
    let bits = words.iter().map(|(_, word)| word.bits()).join("");
    let marker = move |typed: &str| {
        let given = parse::bits(typed, 2)?;
        let rest = (1..).zip(&words).try_fold(&*given, |rest, (place, (symbol, word))| {
            rest.strip_prefix(&*word.bits()).ok_or_else(|| {
                Fault::wrong(format!("It first goes wrong at symbol {place}, {symbol}."))
            })
        })?;
        if rest.is_empty() {
            Ok("Those are the bits.".into())
        } else {
            Err(Fault::wrong(format!("The message is complete, but then {rest} follows it.")))
        }
    };
    let prompt = format!(
        "Encode {text} with adaptive Huffman coding (FGK). A new symbol is sent as the path to \
         NYT and then a=00, b=01, c=10 or d=11. NYT splits into a new NYT on the left (0) and the \
         new leaf on the right (1). Before a node gains weight, it swaps with the \
         highest-numbered node of equal weight, unless that is its parent."
    );
    let part = Part::new(AnswerForm::Bits, bits, steps, marker).hinting(
        "Send each symbol with the tree as it stands, and only then update the tree.",
        "At first NYT is the root, so its path is empty. After one symbol it is 0.",
    );
    let source = Origin::text(&text).load_plain().ok();
    let letters = Some(LETTERS.into());
    let recipe = Recipe { method: Method::Fgk, letters, ..Recipe::default() };
    let shows = Shows::Encoding(None);
    let shown = Illustration::Walkthrough { source: source.clone(), recipe, shows };
    Question { source, ..Question::new(prompt, part.illustrated(shown)) }
}
