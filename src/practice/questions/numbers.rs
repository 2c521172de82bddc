//! Questions whose answer is a figure of the Huffman code.

use std::collections::BTreeSet;

use super::luck::{self, EFFICIENCY_MARGIN, LOGARITHM_MARGIN, Luck, WrongAnswer};
use super::working::{self, solve};
use super::{AnswerForm, Diagram, Part, Question, hints};
use crate::huffman::measures::{self, Measures, fixed_length};
use crate::huffman::{Tree, Weight};
use crate::input::Source;
use crate::practice::mark::{Precision, Quantity, figures, wrong_trees};
use crate::practice::{Fault, Level, Random, parse};
use crate::support::text::words::{count, list, rounded};

/// Completes a part that asks for the `figure` of the Huffman `tree`. A wrong answer is traced to
/// the wrong tree that has it.
fn of_tree(
    part: Part,
    (source, tree): (&Source, Tree),
    luck: &Luck,
    figure: impl Fn(&Tree) -> Quantity + 'static,
) -> Part {
    let (own, wrong) = (source.clone(), wrong_trees::usual_trees(source, &tree));
    part.drawing(Diagram::weighted(source, &tree))
        .with_wrong_answers(wrong.iter().map(|tree| luck.of(figure(tree).shown())))
        .explaining(move |fault, typed| {
            wrong_trees::explained(fault, &own, &tree, |tree| figure(tree).mark(typed).is_ok())
        })
}

pub(super) fn total_part(source: &Source) -> Part {
    let run = solve(source);
    let (cost, total) = (run.tree.cost(), source.alphabet.total());
    let lengths = run.tree.lengths().iter().sum::<usize>() as Weight;
    let fixed = total * fixed_length(source.len(), 2) as Weight;
    let (own, tree) = (source.clone(), run.tree.clone());
    let marker = move |typed: &str| figures::total(&own, &tree, typed);
    let part = Part::new(AnswerForm::Number, cost, working::up_to_cost(source, &run), marker)
        .mistaken_for([lengths, fixed, cost - total])
        .hinting(hints::build(source), hints::TOTAL);
    let luck = Luck::near([cost as f64], 0.0);
    of_tree(part, (source, run.tree), &luck, |tree| Quantity::whole(tree.cost()))
}

pub(super) fn total_bits(random: &mut Random, level: Level) -> Question {
    let source = level.counts(random);
    let prompt = "The symbols of a message have these frequencies. How many bits does it take with \
                  a Huffman code (the weighted path length of the tree)?";
    Question::new(prompt, total_part(&source)).solved_by_building(&source)
}

pub(super) fn average_part(source: &Source) -> Part {
    const BITS: Precision = Precision::BITS;
    let run = solve(source);
    let Measures { total, cost, average, .. } = Measures::of(&run.tree);
    let mut steps = working::up_to_cost(source, &run);
    steps.push(format!(
        "Divide by the total weight: {} ÷ {} gives {}.",
        source.show(cost),
        source.show(total),
        BITS.show(average)
    ));
    let quantity = figures::average(source, &run.tree, working::average(source, &run.tree));
    let luck = Luck::near([average], luck::rounding_margin(BITS.places()));
    let part =
        Part::figure_with(quantity, steps, &luck).hinting(hints::build(source), hints::AVERAGE);
    of_tree(part, (source, run.tree), &luck, |tree| Quantity::new(Measures::of(tree).average, BITS))
}

pub(super) fn average_length(random: &mut Random, level: Level) -> Question {
    let source = level.weights(random);
    let prompt = "What is the average code length of a Huffman code for this source, in bits per \
                  symbol, to 2 decimal places?";
    Question::new(prompt, average_part(&source)).solved_by_building(&source)
}

pub(super) fn saving(random: &mut Random, level: Level) -> Question {
    const SAVING: Precision = Precision::SAVING;
    let source = level.weights(random);
    let (run, shortest) = (solve(&source), fixed_length(source.len(), 2));
    let baseline = random.pick(&[8, 7, shortest, shortest]);
    let quantity = figures::saving(&run.tree, &working::average(&source, &run.tree), baseline);
    let mut steps = working::up_to_cost(&source, &run);
    let mut other_code = format!("{baseline} bits per symbol");
    if baseline == shortest {
        other_code = "the shortest fixed-length code".into();
        let (symbols, bits) = (source.len(), count(shortest, "bit"));
        steps.push(format!("A fixed-length code for {symbols} symbols needs {bits} per symbol."));
    }
    let sum = figures::saving_sum(&source, &run.tree, baseline);
    steps.push(format!("Saving: {sum} gives {}.", quantity.shown()));
    let prompt = format!(
        "What percentage of the bits does a Huffman code save, compared with {other_code}? Give it \
         to 1 decimal place, and ignore the bits needed to send the code."
    );

    let right = luck::roundings(Measures::of(&run.tree).average)
        .map(|average| 100.0 * measures::saving(average, baseline as f64));
    let luck = Luck::near(right, luck::rounding_margin(SAVING.places()));
    let other_baseline = if baseline == 8 { shortest } else { 8 };
    let wrong_shares = [figures::percent_saved(&run.tree, other_baseline), 100.0 - right[0]];
    let part = Part::figure_with(quantity, steps, &Luck::NEVER)
        .with_wrong_answers(wrong_shares.map(|share| luck.of(SAVING.show(share))))
        .hinting(
            hints::build(&source),
            "The saving is (size before − size after) ÷ size before. Each size is the sum of \
             weight × code length.",
        );
    let figure = move |tree: &Tree| Quantity::new(figures::percent_saved(tree, baseline), SAVING);
    let part = of_tree(part, (&source, run.tree), &luck, figure);
    Question::new(prompt, part)
        .solved_by_building(&source)
        .of_variety((baseline == shortest).into())
}

pub(super) fn code_length(random: &mut Random, level: Level) -> Question {
    let source = level.weights(random);
    let (run, symbol) = (solve(&source), random.roll(0..=source.len() - 1));
    let every_code = working::all_lengths(&source.alphabet.weights);
    let lengths: BTreeSet<_> = every_code.iter().map(|lengths| lengths[symbol]).collect();
    let name = source.name(symbol);
    let all = list(lengths.iter().map(usize::to_string), lengths.len(), 9, "or");
    let mut steps = working::merges(&source, &run);
    steps.push(format!(
        "{name} takes part in {} of these merges, and each adds one bit to its code word.",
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
            Ok(given) if lengths.contains(&given) => {
                Ok(format!("The code length of {name} can be {all}."))
            }
            _ => Err(Fault::wrong(format!("No Huffman code gives {name} that code length."))),
        }
    };
    let part = Part::new(AnswerForm::Number, run.tree.depth(symbol), steps, marker)
        .drawing(Diagram::weighted(&source, &run.tree))
        .with_wrong_answers([chained])
        .hinting(hints::build(&source), "A code word has one bit for each merge above its leaf.");
    Question::new(prompt, part).solved_by_building(&source)
}

pub(super) fn entropy(random: &mut Random, level: Level) -> Question {
    const BITS: Precision = Precision::BITS;
    const EFFICIENCY: Precision = Precision::EFFICIENCY;
    let source = level.weights(random);
    let run = solve(&source);
    let Measures { entropy, average, .. } = Measures::of(&run.tree);
    let efficiency = 100.0 * entropy / average;
    let answer = format!("{} bits, {}", BITS.show(entropy), EFFICIENCY.show(efficiency));
    let mut steps = vec![working::entropy(&source)];
    steps.extend(working::up_to_cost(&source, &run));
    steps.push(working::efficiency(entropy, average));

    let (bits, averages) =
        (figures::entropy(&source, average), working::average(&source, &run.tree));
    let marker = move |typed: &str| {
        let [given, share] = parse::entropy_and_efficiency(typed, entropy)?;
        bits.mark_number(given).map_err(|fault| fault.after("Check the entropy."))?;
        let own = figures::efficiency(&bits.right.written_as(given.value()), &averages);
        own.mark_number(share)
            .or_else(|fault| {
                Quantity::new(efficiency, EFFICIENCY).mark_number(share).or(Err(fault))
            })
            .map_err(|fault| fault.after("The entropy is right, but check the efficiency."))?;
        Ok("Both are right, allowing for rounding on the way.".into())
    };
    let wrong_answer = |(bits, share)| {
        let bits = Luck::near([entropy], LOGARITHM_MARGIN).of(BITS.show(bits));
        let share = Luck::near([efficiency], EFFICIENCY_MARGIN).of(EFFICIENCY.show(share));
        WrongAnswer::new(format!("{} {}", bits.text, share.text), bits.is_lucky && share.is_lucky)
    };
    // A Huffman code is usually just a little longer than the entropy.
    let without_logarithms = format!("{} 98%", BITS.show(average - 0.04));
    let mut part = Part::new(AnswerForm::TwoNumbers("like 2.15 98%"), answer, steps, marker)
        .drawing(Diagram::weighted(&source, &run.tree))
        .with_wrong_answers(
            [(entropy, 98.0), (entropy, 100.0), (average, efficiency)].map(wrong_answer),
        )
        .guessed_as([without_logarithms, format!("{} 99%", BITS.show(entropy))])
        .hinting(hints::ENTROPY, "Efficiency is entropy ÷ average code length.");
    part.unrounded = Some(format!("{} bits, {}%", rounded(entropy, 5), rounded(efficiency, 3)));
    let prompt = "Give the entropy of this source in bits per symbol, to 2 decimal places, and \
                  then the efficiency of its Huffman code, to the nearest percent.";
    Question::new(prompt, part).solved_by_building(&source)
}
