//! Marking a total, an average and a saving.

use itertools::Itertools;

use super::Rounded;
use crate::huffman::measures::{Measures, fixed_length, saving};
use crate::huffman::{Notation, Tree, Weight};
use crate::input::Source;
use crate::practice::parse::Unit;
use crate::practice::{Fault, Marking, Mistake, parse};
use crate::solution::{Cost, CostKind, unit};
use crate::support::text::words::count;

/// "5×1 + 2×3 + …".
pub(crate) fn products(source: &Source, tree: &Tree) -> String {
    (0..tree.symbols())
        .map(|id| {
            format!("{}×{}", source.alphabet.scale.show_cost(tree.weight(id)), tree.depth(id))
        })
        .join(" + ")
}

fn unweighted(source: &Source, tree: &Tree, what: &str) -> Fault {
    let heaviest = source.alphabet.weights.iter().position_max().unwrap_or(0);
    Mistake::UnweightedLengths.because(format!(
        "That is the {what} of the code lengths alone, as if every symbol weighed the same.\n{} \
         weighs {}, so multiply each length by its weight first.",
        source.name(heaviest),
        source.show(tree.weight(heaviest))
    ))
}

pub(crate) fn total(source: &Source, tree: &Tree, typed: &str) -> Marking {
    let (scale, Measures { total, cost, .. }) = (source.alphabet.scale, Measures::of(tree));
    let given = parse::size(typed, Cost::of(source, tree).value())?;
    let is_of_symbols = matches!(parse::unit(typed), Some(Unit::BitsPerSymbol | Unit::Symbols));
    if is_of_symbols && CostKind::of(source) == CostKind::Count {
        let unit = unit(tree.arity());
        return Err(Fault::unreadable(format!(
            "Look at the unit. Give the {unit}s of the whole message."
        )));
    }
    let is = |weight: Weight| given.on_scale(scale) == Some(weight);
    let in_percent = matches!(scale.notation, Notation::Percent(_))
        && given.on_scale(scale) == cost.checked_mul(100);
    // A fraction such as 7/3 has no exact decimal.
    let is_near = !scale.is_counts()
        && (given.value() - scale.value(cost)).abs() <= 0.005
        && matches!(scale.notation, Notation::Fraction | Notation::CommonFraction);
    if is(cost) || in_percent || is_near {
        let cost = Cost::of(source, tree);
        return Ok(format!("{cost}. The weights of the inner nodes add up to the same."));
    }
    let fixed = fixed_length(source.len(), tree.arity());
    Err(if given.value() == tree.lengths().iter().sum::<usize>() as f64 {
        unweighted(source, tree, "sum")
    } else if is(total) {
        Fault::wrong(match CostKind::of(source) {
            CostKind::Count => {
                "That is the weight of the root: it counts the symbols, not the lengths of their \
                 code words."
            }
            _ => {
                "That is the weight of the root: it adds up the weights, and leaves out the \
                 lengths."
            }
        })
    } else if is(total * fixed as Weight) {
        Fault::wrong(format!(
            "That is the cost of a fixed {fixed}-{} code, not of this one.",
            unit(tree.arity())
        ))
    } else if let Some(width) = [8, 7].into_iter().find(|&width| is(total * width)) {
        Fault::wrong(format!("That is the size before coding, at {width} bits a symbol."))
    } else if is(cost - total) {
        Mistake::LeftOutRoot.because(format!(
            "That is short by the weight of the root, {}.\nThe last merge adds one {} to every \
             code word, so the root counts too.",
            source.show(total),
            unit(tree.arity())
        ))
    } else if is(cost + total) {
        Fault::wrong(
            "That counts each leaf once too often. Add the merged nodes alone, or count edges and \
             not nodes on the way down.",
        )
    } else if given.value() < scale.value(cost) {
        Fault::wrong("That is too low: the sum of weight × code length comes to more.")
    } else {
        Fault::wrong("That is too high: the sum of weight × code length comes to less.")
    })
}

pub(crate) const AVERAGE: Rounded = Rounded::to(2);

pub(crate) fn average(source: &Source, tree: &Tree, typed: &str) -> Marking {
    let Measures { cost, average, .. } = Measures::of(tree);
    let given = parse::size(typed, average)?;
    if AVERAGE.is_right(given, average)? {
        return Ok(format!("{} bits per symbol.", AVERAGE.show(average)));
    }
    Err(
        if AVERAGE.matches(given, tree.lengths().iter().sum::<usize>() as f64 / source.len() as f64)
        {
            unweighted(source, tree, "average")
        } else if given.on_scale(source.alphabet.scale) == Some(cost) {
            Fault::wrong("That is the sum of weight × length. Divide it by the sum of the weights.")
        } else {
            too(given.value() < average)
        },
    )
}

pub(crate) fn too(is_low: bool) -> Fault {
    Fault::wrong(if is_low { "That is too low." } else { "That is too high." })
}

/// What an average may be taken as, when it is rounded before it is used.
pub(crate) fn as_rounded(average: f64) -> [f64; 2] {
    [100.0, 1000.0].map(|scale| (average * scale + 1e-9).round() / scale)
}

/// The saving in percent against a code with `baseline` digits for every symbol.
pub(crate) fn percent_saved(tree: &Tree, baseline: usize) -> f64 {
    100.0 * saving(Measures::of(tree).average, baseline as f64)
}

/// "(33 − 23) ÷ 33".
pub(crate) fn saving_sum(source: &Source, tree: &Tree, baseline: usize) -> String {
    let (scale, Measures { total, cost, .. }) = (source.alphabet.scale, Measures::of(tree));
    let before = scale.show_cost(total * baseline as Weight);
    format!("({before} − {}) ÷ {before}", scale.show_cost(cost))
}

pub(crate) fn saved(source: &Source, tree: &Tree, baseline: usize, typed: &str) -> Marking {
    let (right, form) = (percent_saved(tree, baseline), Rounded::PERCENT);
    let given = parse::percentage(typed, right)?;
    let from_rounded = |average| form.matches(given, 100.0 * saving(average, baseline as f64));
    if !form.matches(given, right)
        && as_rounded(Measures::of(tree).average).into_iter().any(from_rounded)
    {
        return Ok(format!(
            "That is from the rounded average. Unrounded, it is {}.",
            form.show(right)
        ));
    }
    if form.is_right(given, right)? {
        return Ok(format!("{} = {}.", saving_sum(source, tree, baseline), form.show(right)));
    }
    let each = |digits| count(digits, unit(tree.arity()));
    let others = [8, 7, fixed_length(source.len(), tree.arity())];
    Err(
        if let Some(other) =
            others.into_iter().find(|&other| form.matches(given, percent_saved(tree, other)))
        {
            Mistake::WrongBaseline.because(format!(
                "That is the saving against {} a symbol.\nThe question measures against {} a \
                 symbol.",
                each(other),
                each(baseline)
            ))
        } else if form.matches(given, 100.0 * right / (100.0 - right)) {
            Mistake::WrongBaseline.because(format!(
                "That divides by the size after.\nA saving is a share of what you started with: \
                 {} a symbol.",
                each(baseline)
            ))
        } else if form.matches(given, 100.0 - right) {
            Fault::wrong("That is the share that is left. The saving is the rest.")
        } else {
            Fault::wrong(format!("That is not the saving against {} a symbol.", each(baseline)))
        },
    )
}
