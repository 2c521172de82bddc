//! Questions whose answer is a figure of the Huffman code.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::Question;
use super::working::{self, NUMBER, solve};
use crate::huffman::measures::{Measures, fixed_length};
use crate::huffman::{SymbolId, Weight};
use crate::practice::answer::{self, Rounded};
use crate::practice::marker::figures::{self, AVERAGE};
use crate::practice::{Dice, Fault, Level};
use crate::text::words::{count, list, rounded};

pub(super) fn total_bits(dice: &mut Dice, level: Level) -> Question {
    let source = level.counts(dice);
    let run = solve(&source);
    let prompt = "A message has these symbol counts. How many bits does it take with a Huffman \
                  code (the weighted path length of the tree)?";
    let own = source.clone();
    Question::new(
        prompt,
        NUMBER,
        run.tree.cost(),
        working::up_to_cost(&source, &run),
        move |typed| figures::total(&own, &run.tree, typed),
    )
    .about(&source)
}

pub(super) fn average_length(dice: &mut Dice, level: Level) -> Question {
    let source = level.weights(dice);
    let (run, own) = (solve(&source), source.clone());
    let Measures { total, cost, average, .. } = Measures::of(&run.tree);
    let mut steps = working::up_to_cost(&source, &run);
    steps.push(format!(
        "Divide by the total weight: {} ÷ {} gives {}.",
        source.show(cost),
        source.show(total),
        AVERAGE.show(average)
    ));
    let prompt = format!(
        "What is the average length of a Huffman code for this source, in bits per symbol, {}?",
        AVERAGE.in_words()
    );
    Question::new(prompt, NUMBER, AVERAGE.show(average), steps, move |typed| {
        figures::average(&own, &run.tree, typed)
    })
    .about(&source)
}

pub(super) fn saving(dice: &mut Dice, level: Level) -> Question {
    let source = level.weights(dice);
    let (run, own, form) = (solve(&source), source.clone(), Rounded::PERCENT);
    let shortest = fixed_length(source.len(), 2);
    let baseline = dice.pick(&[8, 7, shortest, shortest]);
    let against = if baseline == shortest {
        "the shortest fixed-length code".into()
    } else {
        format!("{baseline} bits a symbol")
    };
    let answer = form.show(figures::percent_saved(&run.tree, baseline));
    let mut steps = working::up_to_cost(&source, &run);
    steps.extend((baseline == shortest).then(|| {
        format!(
            "A fixed-length code for {} symbols needs {} for each.",
            source.len(),
            count(shortest, "bit")
        )
    }));
    steps.push(format!(
        "Saving: {} gives {answer}.",
        figures::saving_sum(&source, &run.tree, baseline)
    ));
    let prompt = format!(
        "What percentage does a Huffman code save against {against}, {}? Leave out the cost of \
         sending the code.",
        form.in_words()
    );
    Question::new(prompt, "a percentage", answer, steps, move |typed| {
        figures::saved(&own, &run.tree, baseline, typed)
    })
    .about(&source)
}

/// Every depth that `symbol` can end at, over all ways of breaking ties.
fn reachable_lengths(weights: &[Weight], symbol: SymbolId) -> BTreeSet<usize> {
    // A state is the other nodes' weights, and the weight and depth of the tree that holds the
    // symbol.
    let others = weights
        .iter()
        .enumerate()
        .filter(|&(id, _)| id != symbol)
        .map(|(_, &weight)| weight)
        .sorted()
        .collect_vec();
    let (mut lengths, mut states) = (BTreeSet::new(), vec![(others, weights[symbol], 0)]);
    while let Some((others, own, depth)) = states.pop() {
        match others[..] {
            [] => drop(lengths.insert(depth)),
            [first, ref rest @ ..] => {
                if rest.first().is_none_or(|&second| own <= second) {
                    states.push((rest.to_vec(), own + first, depth + 1));
                }
                if let [second, rest @ ..] = rest
                    && own >= *second
                {
                    states.push((
                        rest.iter().copied().chain([first + second]).sorted().collect(),
                        own,
                        depth,
                    ));
                }
            }
        }
    }
    lengths
}

pub(super) fn code_length(dice: &mut Dice, level: Level) -> Question {
    let source = level.weights(dice);
    let (run, symbol) = (solve(&source), dice.roll(0..=source.len() - 1));
    let (name, lengths) =
        (source.name(symbol), reachable_lengths(&source.alphabet.weights, symbol));
    let all = list(lengths.iter().map(usize::to_string), lengths.len(), 9, "or");
    let mut steps = working::merges(&source, &run);
    steps.push(format!(
        "{name} is under {} of these merges, and each adds one bit.",
        run.tree.depth(symbol)
    ));
    steps
        .extend((lengths.len() > 1).then(|| {
            format!("With ties broken in other ways it can be {all}, and each is right.")
        }));
    let prompt = format!(
        "How many bits long is the code word of {name} in a Huffman code for this source? Break \
         ties as you like."
    );
    let marker = move |typed: &str| match usize::try_from(answer::whole_number(typed)?) {
        Ok(given) if lengths.contains(&given) => Ok(format!("{name} can have {all}.")),
        _ => Err(Fault::wrong(format!("No way of breaking the ties gives {name} that length."))),
    };
    Question::new(prompt, NUMBER, run.tree.depth(symbol), steps, marker).about(&source)
}

pub(super) fn entropy(dice: &mut Dice, level: Level) -> Question {
    const BITS: Rounded = Rounded { slack: 1.5, ..Rounded::to(2) };
    const EFFICIENCY: Rounded = Rounded { slack: 1.0, percent: true, places: 0 };
    let source = level.weights(dice);
    let run = solve(&source);
    let measures = Measures::of(&run.tree);
    let (entropy, efficiency) = (measures.entropy, 100.0 * measures.efficiency());
    let answer = format!("{} bits, {}", BITS.show(entropy), EFFICIENCY.show(efficiency));

    let term = |&weight: &Weight| {
        rounded(
            weight as f64 / measures.total as f64 * (measures.total as f64 / weight as f64).log2(),
            3,
        )
    };
    let mut steps = vec![format!(
        "Entropy is the sum of p × log2(1/p): {}, about {}.",
        source.alphabet.weights.iter().map(term).join(" + "),
        rounded(entropy, 3)
    )];
    steps.extend(working::up_to_cost(&source, &run));
    steps.push(format!(
        "Efficiency is entropy ÷ average length: {} ÷ {} gives {}.",
        rounded(entropy, 3),
        rounded(measures.average, 3),
        EFFICIENCY.show(efficiency)
    ));
    let prompt = format!(
        "Give the entropy of this source in bits per symbol, {}, and then the efficiency of its \
         Huffman code, to the nearest percent.",
        BITS.in_words()
    );
    let marker = move |typed: &str| {
        let Some(&[bits, share]) = answer::numbers(typed).as_deref() else {
            return Err(Fault::unreadable("Type two numbers, like 2.15 98%."));
        };
        match (BITS.is_right(bits, entropy)?, EFFICIENCY.is_right(share, efficiency)?) {
            (true, true) => Ok("Both are right, allowing for rounding on the way.".into()),
            (true, false) => Err(Fault::wrong(
                "The entropy is right, but the efficiency is not entropy ÷ average length.",
            )),
            (false, _) if BITS.matches(bits, measures.average) => {
                Err(Fault::wrong("The first is the code's average length, not the entropy."))
            }
            (false, _) if BITS.matches(bits, entropy * std::f64::consts::LN_2) => {
                Err(Fault::wrong("That entropy uses natural logarithms. Bits need base 2."))
            }
            (false, _) => Err(Fault::wrong("The entropy is not right.")),
        }
    };
    Question::new(prompt, "two numbers, like 2.15 98%", answer, steps, marker).about(&source)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::huffman::oracle::{every_table, seeded, weights};

    proptest! {
        #![proptest_config(seeded(40))]

        #[test]
        fn the_lengths_accepted_are_those_that_brute_force_reaches(weights in weights(2..6)) {
            let reached: BTreeSet<_> =
                every_table(&weights, 2, true).iter().map(|codes| codes[0].len()).collect();
            prop_assert_eq!(reachable_lengths(&weights, 0), reached);
        }
    }
}
