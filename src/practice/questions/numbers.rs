//! Questions whose answer is a figure of the Huffman code.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::luck::{self, EFFICIENCY_MARGIN, LOGARITHM_MARGIN, WrongAnswer};
use super::working::{self, solve};
use super::{AnswerForm, Diagram, Illustration, Part, Question, hints};
use crate::huffman::measures::{self, Measures, fixed_length};
use crate::huffman::{SymbolId, Tree, Weight};
use crate::input::Source;
use crate::practice::mark::Rounded;
use crate::practice::mark::figures;
use crate::practice::mark::figures::AVERAGE;
use crate::practice::mark::wrong_trees;
use crate::practice::{Fault, Level, Marking, Random, parse};
use crate::support::text::words::{count, list, rounded};

/// Asks for a figure of the Huffman code, which `show` gives and `mark` marks for any tree.
fn figure_of_tree(
    source: &Source,
    form: AnswerForm,
    steps: Vec<String>,
    show: impl Fn(&Tree) -> String,
    wrong_answer: impl Fn(String) -> WrongAnswer,
    mark: impl Fn(&Source, &Tree, &str) -> Marking + 'static,
) -> Part {
    let (own, tree) = (source.clone(), solve(source).tree);
    let (answer, diagram) = (show(&tree), Diagram::weighted(source, &tree));
    let wrong = wrong_trees::usual_trees(source, &tree);
    let marker =
        move |typed: &str| wrong_trees::diagnosed(&own, &tree, |tree| mark(&own, tree, typed));
    Part::new(form, answer, steps, marker)
        .drawing(diagram)
        .with_wrong_answers(wrong.iter().map(show).map(wrong_answer))
}

pub(super) fn total_part(source: &Source) -> Part {
    let run = solve(source);
    let (cost, total) = (run.tree.cost(), source.alphabet.total());
    let lengths = run.tree.lengths().iter().sum::<usize>() as Weight;
    let fixed = total * fixed_length(source.len(), 2) as Weight;
    let steps = working::up_to_cost(source, &run);
    let wrong_answer = |text| WrongAnswer::figure(text, &[cost as f64], 0.0);
    figure_of_tree(
        source,
        AnswerForm::Number,
        steps,
        |tree| tree.cost().to_string(),
        wrong_answer,
        figures::total,
    )
    .mistaken_for([lengths, fixed, cost - total])
    .hinting(hints::build(source), hints::TOTAL)
}

pub(super) fn total_bits(random: &mut Random, level: Level) -> Question {
    let source = level.counts(random);
    let prompt = "A message has these symbol counts. How many bits does it take with a Huffman \
                  code (the weighted path length of the tree)?";
    Question::new(prompt, total_part(&source).illustrated(Illustration::building(&source)))
        .about(&source)
}

pub(super) fn average_part(source: &Source) -> Part {
    let run = solve(source);
    let Measures { total, cost, average, .. } = Measures::of(&run.tree);
    let mut steps = working::up_to_cost(source, &run);
    steps.push(format!(
        "Divide by the total weight: {} ÷ {} gives {}.",
        source.show(cost),
        source.show(total),
        AVERAGE.show(average)
    ));
    let unweighted = run.tree.lengths().iter().sum::<usize>() as f64 / source.len() as f64;
    let show = |tree: &Tree| AVERAGE.show(Measures::of(tree).average);
    let margin = luck::rounding_margin(AVERAGE.places);
    let wrong_answer = |text| WrongAnswer::figure(text, &[average], margin);
    figure_of_tree(source, AnswerForm::Number, steps, show, wrong_answer, figures::average)
        .with_wrong_answers([wrong_answer(AVERAGE.show(unweighted))])
        .hinting(hints::build(source), hints::AVERAGE)
}

pub(super) fn average_length(random: &mut Random, level: Level) -> Question {
    let source = level.weights(random);
    let prompt = format!(
        "What is the average length of a Huffman code for this source, in bits per symbol, {}?",
        AVERAGE.in_words()
    );
    Question::new(prompt, average_part(&source).illustrated(Illustration::building(&source)))
        .about(&source)
}

pub(super) fn saving(random: &mut Random, level: Level) -> Question {
    let source = level.weights(random);
    let (run, form) = (solve(&source), Rounded::PERCENT);
    let shortest = fixed_length(source.len(), 2);
    let baseline = random.pick(&[8, 7, shortest, shortest]);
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
    let against = |baseline| figures::percent_saved(&run.tree, baseline);
    let other = if baseline == 8 { shortest } else { 8 };
    let show = |tree: &Tree| form.show(figures::percent_saved(tree, baseline));
    let mark = move |source: &Source, tree: &Tree, typed: &str| {
        figures::saved(source, tree, baseline, typed)
    };
    let right = luck::roundings(Measures::of(&run.tree).average)
        .map(|average| 100.0 * measures::saving(average, baseline as f64));
    let wrong_answer = |text| WrongAnswer::figure(text, &right, luck::rounding_margin(form.places));
    let wrong_shares = [against(other), 100.0 - against(baseline)];
    let part = figure_of_tree(&source, AnswerForm::Percentage, steps, show, wrong_answer, mark)
        .illustrated(Illustration::building(&source))
        .with_wrong_answers(wrong_shares.map(|share| wrong_answer(form.show(share))))
        .hinting(
            hints::build(&source),
            "A saving is (size before − size after) ÷ size before, where a size is the sum of \
             weight × code length.",
        );
    Question::new(prompt, part).about(&source).of_variety(usize::from(baseline == shortest))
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

pub(super) fn code_length(random: &mut Random, level: Level) -> Question {
    let source = level.weights(random);
    let (run, symbol) = (solve(&source), random.roll(0..=source.len() - 1));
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
    let chained = wrong_trees::usual_trees(&source, &run.tree)[0].depth(symbol);
    let chained = WrongAnswer::new(chained, lengths.contains(&chained));
    let own = source.clone();
    let marker = move |typed: &str| {
        parse::check_label(&own, symbol, typed)?;
        match usize::try_from(parse::whole_number(typed)?) {
            Ok(given) if lengths.contains(&given) => Ok(format!("{name} can have {all}.")),
            _ => {
                Err(Fault::wrong(format!("No way of breaking the ties gives {name} that length.")))
            }
        }
    };
    let part = Part::new(AnswerForm::Number, run.tree.depth(symbol), steps, marker)
        .drawing(Diagram::weighted(&source, &run.tree))
        .illustrated(Illustration::building(&source))
        .with_wrong_answers([chained])
        .hinting(hints::build(&source), "A code word has one bit for each merge above its leaf.");
    Question::new(prompt, part).about(&source)
}

pub(super) fn entropy(random: &mut Random, level: Level) -> Question {
    const BITS: Rounded = Rounded { slack: 1.5, ..Rounded::to(2) };
    const EFFICIENCY: Rounded = Rounded { slack: 1.0, percent: true, places: 0 };
    let source = level.weights(random);
    let run = solve(&source);
    let measures = Measures::of(&run.tree);
    let (entropy, efficiency) = (measures.entropy, 100.0 * measures.efficiency());
    let answer = format!("{} bits, {}", BITS.show(entropy), EFFICIENCY.show(efficiency));

    let mut steps = vec![working::entropy(&source)];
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
        let [bits, share] = parse::entropy_and_efficiency(typed, entropy)?;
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
    let wrong_answer = |(bits, share)| {
        let (bits, share) = (BITS.show(bits), EFFICIENCY.show(share));
        let is_lucky = luck::is_near(&bits, &[entropy], LOGARITHM_MARGIN)
            && luck::is_near(&share, &[efficiency], EFFICIENCY_MARGIN);
        WrongAnswer::new(format!("{bits} {share}"), is_lucky)
    };
    let guesses = [(entropy, 98.0), (entropy, 100.0), (measures.average, efficiency)];
    let part = Part::new(AnswerForm::TwoNumbers("like 2.15 98%"), answer, steps, marker)
        .drawing(Diagram::weighted(&source, &run.tree))
        .illustrated(Illustration::building(&source))
        .with_wrong_answers(guesses.map(wrong_answer))
        .hinting(hints::ENTROPY, "Efficiency is entropy ÷ the average length of the Huffman code.");
    Question::new(prompt, part).about(&source)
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
