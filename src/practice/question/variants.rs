//! Questions on the variants of the algorithm.

use itertools::Itertools;

use super::Question;
use super::codes::{TABLE, read_table};
use super::working::{self, NUMBER, solve};
use crate::huffman::adaptive::{Coder, Rule, Spelling};
use crate::huffman::measures::Measures;
use crate::huffman::{
    Alphabet, Convention, Notation, Scale, Weight, build, canonical, dummies_needed, shannon_fano,
};
use crate::practice::answer::{self, Rounded};
use crate::practice::marker::figures;
use crate::practice::{Dice, Fault, Level, Mistake, problem};
use crate::solution::ForestFigure;
use crate::text::words::{count, rounded};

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

pub(super) fn n_ary(dice: &mut Dice, level: Level) -> Question {
    let arity = if level == Level::Hard { dice.roll(3..=4) } else { 3 };
    let source = dice.until(|dice| {
        Some(level.counts(dice))
            .filter(|source| dummies_needed(source.len(), arity) > 0 || dice.roll(0..=3) == 0)
    });
    let (run, own) = (build(&source.alphabet, Convention::default(), arity), source.clone());
    let dummies = count(run.tree.dummies(), "dummy");
    let mut steps = vec![format!(
        "The number of leaves must be 1 more than a multiple of {}, which takes {dummies} (∅).",
        arity - 1
    )];
    steps.extend(working::up_to_cost(&source, &run));
    let (cost, careless) = (run.tree.cost(), cost_without_dummies(&source.alphabet.weights, arity));
    let marker = move |typed: &str| match answer::whole_number(typed)? {
        given if given == careless && given != cost => {
            Err(Mistake::ForgotDummies.because(format!(
                "That is the cost with a short last merge. This tree needs {dummies} of weight 0."
            )))
        }
        _ => figures::total(&own, &run.tree, typed),
    };
    let prompt =
        format!("How many digits does this message take with a Huffman code over {arity} digits?");
    Question::new(prompt, NUMBER, cost, steps, marker).about(&source)
}

pub(super) fn blocks(dice: &mut Dice, level: Level) -> Question {
    const FORM: Rounded = Rounded::to(3);
    let size = if level == Level::Hard { 3 } else { 2 };
    let (source, blocks) = dice.until(|dice| {
        let tenths: &[Weight] = match level {
            Level::Medium => {
                dice.pick(&[&[7, 2, 1], &[6, 3, 1], &[8, 1, 1], &[5, 3, 2], &[5, 4, 1], &[6, 2, 2]])
            }
            _ => dice.pick(&[&[9, 1], &[8, 2], &[7, 3], &[6, 4]]),
        };
        let source = problem::table(Alphabet {
            scale: Scale { one: 10, notation: Notation::Decimal(1) },
            ..Alphabet::lettered(&dice.shuffled(tenths.to_vec()))
        });
        source.in_blocks(size).ok().map(|blocks| (source, blocks))
    });
    let run = solve(&blocks);
    let (per_block, cost) = (Measures::of(&run.tree).average, blocks.show(run.tree.cost()));
    let per_symbol = per_block / size as f64;
    let mut steps = vec![format!(
        "Multiply for each block: {}.",
        (0..blocks.len()).map(|id| blocks.entry(id)).join(" ")
    )];
    steps.extend(working::up_to_cost(&blocks, &run));
    steps.push(format!("For each symbol: {cost} ÷ {size} gives {}.", FORM.show(per_symbol)));
    let marker =
        move |typed: &str| match FORM.matches(answer::number(typed, per_symbol)?, per_block) {
            true => Err(Fault::wrong(format!("That is for each block. Divide it by {size}."))),
            false => working::rounded(per_symbol, FORM, typed),
        };
    let prompt = format!(
        "Symbols come independently, and are Huffman-coded in blocks of {size}. How many bits \
         does each source symbol take on average, {}?",
        FORM.in_words()
    );
    Question::new(prompt, NUMBER, FORM.show(per_symbol), steps, marker).about(&source)
}

pub(super) fn variance(dice: &mut Dice, level: Level) -> Question {
    const FORM: Rounded = Rounded { slack: 1.5, ..Rounded::to(2) };
    let source = level.weights(dice);
    let run = solve(&source);
    let Measures { average, variance, .. } = Measures::of(&run.tree);
    let mut steps = working::up_to_cost(&source, &run);
    steps.push(format!(
        "The average length is {}, and the weighted average of the squared lengths is {}.",
        rounded(average, 4),
        rounded(variance + average * average, 4)
    ));
    steps.push(format!(
        "The variance is the second minus the square of the first: {}.",
        FORM.show(variance)
    ));
    let prompt = format!(
        "Build the Huffman code of least variance: on a tie, take leaves first, then older merged \
         nodes. What is the weighted variance of its code lengths, {}?",
        FORM.in_words()
    );
    Question::new(prompt, NUMBER, FORM.show(variance), steps, move |typed| {
        working::rounded(variance, FORM, typed)
    })
    .about(&source)
}

pub(super) fn canonical(dice: &mut Dice, level: Level) -> Question {
    let (source, tree) = dice.until(|dice| {
        let source = level.counts(dice);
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
        let given = read_table(typed)?
            .complete(&own)
            .map_err(|error| Fault::unreadable(format!("{error}.")))?;
        match order.iter().find(|&&id| given[id] != codes[id]) {
            Some(&id) => Err(Fault::wrong(format!(
                "In canonical order, the first that is wrong is {} = {}.",
                own.name(id),
                given[id]
            ))),
            None => Ok("That is the canonical code.".into()),
        }
    };
    let prompt = "Give the canonical code with these lengths. As in DEFLATE, shorter code words \
                  come first, equal lengths go alphabetically, and the first is all zeros.";
    Question::new(prompt, TABLE, working::code_list(&source, &tree), steps, marker).showing(
        &source,
        "Length",
        tree.lengths(),
    )
}

pub(super) fn shannon_fano(dice: &mut Dice, level: Level) -> Question {
    let (source, splitting) = dice.until(|dice| {
        let source = level.counts(dice);
        let splitting = shannon_fano::build(&source.alphabet, Convention::default());
        splitting.splits.iter().all(|split| !split.tied).then_some((source, splitting))
    });
    let (tree, best) = (&splitting.tree, solve(&source).tree.cost());
    let figure = ForestFigure::new(&source, tree, 2);
    let cut = |index| {
        let parts = tree.children(splitting.node_of(index));
        format!("Cut into {} and {}.", figure.mention(parts[0].node), figure.mention(parts[1].node))
    };
    let cost = tree.cost();
    let steps = (0..splitting.splits.len())
        .map(cut)
        .chain([
            working::lengths(&source, tree),
            working::cost(&source, tree),
            format!("A Huffman code takes {best} bits."),
        ])
        .collect();
    let marker = move |typed: &str| match answer::whole_number(typed)? {
        given if given == best && best != cost => {
            Err(Fault::wrong("That is what a Huffman code takes. Shannon–Fano does worse here."))
        }
        _ => working::exactly(cost, typed),
    };
    let prompt = "How many bits does this message take with a Shannon–Fano code? Sort heaviest \
                  first, and cut each group where the two parts are most nearly equal.";
    Question::new(prompt, NUMBER, cost, steps, marker).about(&source)
}

pub(super) fn adaptive(dice: &mut Dice, level: Level) -> Question {
    let letters = &['a', 'b', 'c', 'd']
        [..2 + usize::from(level != Level::Easy) + usize::from(level == Level::Hard)];
    let length = [4, 5, 7][level as usize];
    let text: String = dice.until(|dice| {
        Some((0..length).map(|_| dice.pick(letters)).collect::<String>())
            .filter(|text| !text.chars().all_equal())
    });
    let mut coder = Coder::new(Rule::Fgk, Spelling::Letters(('a'..='d').collect()));
    let words = text.chars().filter_map(|symbol| Some((symbol, coder.send(symbol)?))).collect_vec();
    let steps = words.iter().map(|(symbol, word)| match &word.spelled {
        Some(spelled) if word.path.is_empty() => {
            format!("{symbol} is new, and NYT is the root: send {spelled}.")
        }
        Some(spelled) => {
            format!(
                "{symbol} is new: send the path to NYT, {}, then {spelled}. Update the tree.",
                word.path
            )
        }
        None => format!("{symbol} has a leaf: send its path, {}. Update the tree.", word.path),
    });
    let (steps, bits) = (steps.collect(), words.iter().map(|(_, word)| word.bits()).join(""));
    let marker = move |typed: &str| {
        let given = answer::bits(typed, 2)?;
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
    Question {
        source: crate::input::Origin::text(&text).load_plain().ok(),
        ..Question::new(prompt, "bits", bits, steps, marker)
    }
}
