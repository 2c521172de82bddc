//! The figures of a code: its total, average length, saving, entropy and efficiency.

use std::f64::consts::LN_2;

use itertools::Itertools;

use super::{Precision, Quantity, Values};
use crate::huffman::measures::{self, Measures, fixed_length};
use crate::huffman::{Notation, Tree, Weight};
use crate::input::Source;
use crate::practice::parse::Unit;
use crate::practice::{Fault, Marking, Mistake, parse};
use crate::solution::{Cost, CostKind, unit};
use crate::support::text::words::count;

/// "5×1 + 2×3 + …".
pub(crate) fn products(source: &Source, tree: &Tree) -> String {
    let weight = |id| source.alphabet.scale.show_cost(tree.weight(id));
    (0..tree.symbols()).map(|id| format!("{}×{}", weight(id), tree.depth(id))).join(" + ")
}

/// "the message takes 23 bits", or what the weighted path length means for other weights.
pub(crate) fn size_in_words(cost: Cost) -> String {
    match cost.kind {
        CostKind::Count => format!("the message takes {cost}"),
        CostKind::Expectation => format!("the average code length is {cost}"),
        CostKind::WeightedSum => format!("the weighted path length is {cost}"),
    }
}

fn unweighted(source: &Source, tree: &Tree, what: &str) -> Fault {
    let heaviest = source.alphabet.weights.iter().position_max().unwrap_or(0);
    Mistake::UnweightedLengths.because(format!(
        "That is the {what} of the code lengths alone, as if all weights were equal.\n{} has \
         weight {}, so multiply each length by its weight first.",
        source.name(heaviest),
        source.show(tree.weight(heaviest))
    ))
}

/// Marks the weighted path length.
pub(crate) fn total(source: &Source, tree: &Tree, typed: &str) -> Marking {
    let (scale, unit) = (source.alphabet.scale, unit(tree.arity()));
    let (cost, total) = (tree.cost(), source.alphabet.total());
    let given = parse::size(typed, scale.value(cost))?;
    let is_of_symbols = matches!(parse::unit(typed), Some(Unit::BitsPerSymbol | Unit::Symbols));
    if is_of_symbols && CostKind::of(source) == CostKind::Count {
        return Err(Fault::unreadable(format!(
            "Check the unit. Give the number of {unit}s in the whole message."
        )));
    }
    let is = |weight: Weight| given.on_scale(scale) == Some(weight);
    let is_right = match scale.notation {
        Notation::Percent(_) => is(cost) || cost.checked_mul(100).is_some_and(is),
        // A fraction such as 7/3 has no exact decimal.
        Notation::Fraction | Notation::CommonFraction if !scale.is_counts() => {
            Precision::BITS.agrees(given.value(), scale.value(cost))
        }
        _ => is(cost),
    };
    if is_right {
        let cost = Cost::of(source, tree);
        return Ok(format!("{cost}. The weights of the internal nodes add up to the same."));
    }
    let fixed = fixed_length(source.len(), tree.arity());
    Err(if given.value() == tree.lengths().iter().sum::<usize>() as f64 {
        unweighted(source, tree, "sum")
    } else if is(total) {
        Fault::wrong("That is the weight of the root. Multiply each weight by its code length.")
    } else if is(total * fixed as Weight) {
        Fault::wrong(format!(
            "That is the total for a fixed-length code of {}.",
            count(fixed, unit)
        ))
    } else if let Some(width) = [8, 7].into_iter().find(|&width| is(total * width)) {
        Fault::wrong(format!("That is the size before coding, at {width} bits per symbol."))
    } else if is(cost - total) {
        Mistake::LeftOutRoot.because(format!(
            "That leaves out the weight of the root, {}.\nThe last merge adds one {unit} to every \
             code word, so the root counts too.",
            source.show(total)
        ))
    } else if is(cost + total) {
        Fault::wrong(
            "That counts each leaf once too often. Add only the internal nodes, or count the \
             edges on each path and not the nodes.",
        )
    } else {
        let direction = if given.value() < scale.value(cost) { "low" } else { "high" };
        Fault::wrong(format!("That is too {direction}. Check the sum of weight × code length."))
    })
}

/// The values of the average code length of this one tree.
pub(crate) fn average_of(source: &Source, tree: &Tree) -> Values {
    Values::average(&source.alphabet.weights, tree.lengths())
}

pub(crate) fn average(source: &Source, tree: &Tree, right: Values) -> Quantity {
    let mean_length = tree.lengths().iter().sum::<usize>() as f64 / source.len() as f64;
    let average = Quantity::new(right, Precision::BITS)
        .wrong(mean_length, unweighted(source, tree, "average"));
    if !source.alphabet.scale.is_counts() {
        return average;
    }
    let why = "That is the total number of bits. Divide it by the sum of the frequencies.";
    average.wrong(tree.cost() as f64, Fault::wrong(why))
}

/// The saving in percent, compared with a code that has `baseline` digits for every symbol.
pub(crate) fn percent_saved(tree: &Tree, baseline: usize) -> f64 {
    100.0 * measures::saving(Measures::of(tree).average, baseline as f64)
}

/// "(33 − 23) ÷ 33".
pub(crate) fn saving_sum(source: &Source, tree: &Tree, baseline: usize) -> String {
    let scale = source.alphabet.scale;
    let before = scale.show_cost(source.alphabet.total() * baseline as Weight);
    format!("({before} − {}) ÷ {before}", scale.show_cost(tree.cost()))
}

pub(crate) fn saving(tree: &Tree, average: &Values, baseline: usize) -> Quantity {
    let right = average.then(|average| 100.0 * measures::saving(average, baseline as f64));
    let (exact, per_symbol) = (right.exact(), |digits| count(digits, unit(tree.arity())));
    let (mut saving, asked) = (Quantity::new(right, Precision::SAVING), per_symbol(baseline));
    for other in [8, 7, fixed_length(tree.symbols(), tree.arity())] {
        if other != baseline {
            let why = format!(
                "That is the saving compared with {} per symbol.\nThe question compares with \
                 {asked} per symbol.",
                per_symbol(other)
            );
            saving = saving.wrong(percent_saved(tree, other), Mistake::WrongBaseline.because(why));
        }
    }
    let divisor = format!(
        "That divides by the size after coding.\nDivide by the size before coding, at {asked} per \
         symbol."
    );
    saving
        .wrong(100.0 * exact / (100.0 - exact), Mistake::WrongBaseline.because(divisor))
        .wrong(100.0 - exact, share_left())
}

pub(crate) fn share_left() -> Fault {
    Fault::wrong("That is the percentage that is left. Subtract it from 100%.")
}

pub(crate) fn natural_logarithms() -> Fault {
    Fault::wrong("That uses natural logarithms. For bits, use logarithms to base 2.")
}

/// `average` is the average length of a Huffman code.
pub(crate) fn entropy(source: &Source, average: f64) -> Quantity {
    let right = Values::entropy(&source.alphabet.weights);
    let in_nats = right.exact() * LN_2;
    Quantity::new(right, Precision::BITS)
        .wrong(in_nats, natural_logarithms())
        .wrong(average, Fault::wrong("That is the average code length, not the entropy."))
}

pub(crate) fn efficiency(entropy: &Values, average: &Values) -> Quantity {
    let right = entropy.with(average, |entropy, average| 100.0 * entropy / average);
    let inverted = 100.0 * average.exact() / entropy.exact();
    let perfect = "The efficiency is 100% only if the average code length equals the entropy.";
    Quantity::new(right, Precision::EFFICIENCY)
        .wrong(inverted, Fault::wrong("That is upside down. Divide the entropy by the length."))
        .wrong(100.0, Fault::wrong(perfect))
}
