//! Questions from a course on information theory, on numbers where the method always matters.

use std::f64::consts::LN_2;

use itertools::Itertools;

use super::luck::{LOGARITHM_MARGIN, Luck};
use super::variants::{FANO, cuts};
use super::working::{self, solve};
use super::{AnswerForm, Diagram, Illustration, Part, Question, hints, sources};
use crate::huffman::measures::Measures;
use crate::huffman::{Convention, shannon_fano};
use crate::practice::mark::{Precision, Quantity, Values, figures};
use crate::practice::{Fault, Level, Random, parse};
use crate::solution::{Method, Recipe};
use crate::support::text::words::rounded;

pub(super) fn redundancy(random: &mut Random, level: Level) -> Question {
    let (symbols, step) = [(3, 2), (4, 1), (5, 1)][level as usize];
    // Most sources have so little that "0.03" would do for an answer.
    let least = random.pick(&[0.06, 0.1, 0.14, 0.18, 0.22, 0.26]);
    let source = random.until(|random| {
        let source = sources::probabilities(random, symbols, step);
        (Measures::of(&solve(&source).tree).redundancy() >= least).then_some(source)
    });
    let (source, subject) = sources::on_real_alphabet(random, source);
    let run = solve(&source);
    let Measures { average, entropy, .. } = Measures::of(&run.tree);
    let mut steps = working::up_to_cost(&source, &run);
    steps.push(working::entropy(&source));
    let redundancy = average - entropy;
    steps.push(format!(
        "Redundancy: {} − {} gives {}.",
        rounded(average, 4),
        rounded(entropy, 4),
        Precision::BITS.show(redundancy)
    ));
    let right = Values::entropy(&source.alphabet.weights).then(|entropy| average - entropy);
    let share = "That is 1 − efficiency. The question asks for bits: subtract the entropy.";
    let quantity = Quantity::new(right, Precision::BITS)
        .wrong(
            entropy,
            Fault::wrong("That is the entropy. Subtract it from the average code length."),
        )
        .wrong(average, Fault::wrong("That is the average code length. Subtract the entropy."))
        .wrong(1.0 - entropy / average, Fault::wrong(share))
        .wrong(average - entropy * LN_2, figures::natural_logarithms());
    let part = Part::figure_with(quantity, steps, &Luck::near([redundancy], LOGARITHM_MARGIN))
        .drawing(Diagram::weighted(&source, &run.tree))
        .hinting(hints::build(&source), hints::ENTROPY);
    let prompt = format!(
        "{subject} What is the redundancy of their Huffman code (average code length − entropy), \
         in bits per symbol, to 2 decimal places?"
    );
    Question::new(prompt, part).solved_by_building(&source)
}

pub(super) fn fano_or_huffman(random: &mut Random, level: Level) -> Question {
    let (symbols, most) = [(6, 10), (6, 20), (7, 25)][level as usize];
    let (source, splitting) = random.until(|random| {
        let source = sources::counts(random, symbols, most);
        let splitting = shannon_fano::build(&source.alphabet, Convention::default());
        let is_costlier = splitting.tree.cost() > solve(&source).tree.cost();
        (is_costlier && splitting.splits.iter().all(|split| !split.tied))
            .then_some((source, splitting))
    });
    let (source, subject) = sources::on_real_alphabet(random, source);
    let run = solve(&source);
    let (fano, huffman) = (splitting.tree.cost(), run.tree.cost());
    let sums = run.merges().map(|merge| run.tree.weight(merge.parent)).join(" + ");
    let mut steps = vec!["Shannon–Fano, whose tree is drawn, works from the top.".into()];
    steps.extend(cuts(&source, &splitting));
    steps.push(format!(
        "Huffman merges from the bottom, and its internal nodes add up to {sums} = {huffman}."
    ));
    let marker = move |typed: &str| {
        let names: [&[&str]; 2] = [&["fano", "shannon", "sf"], &["huff", "h=", "h ="]];
        let [first, second] = parse::two_whole_numbers(typed, names)?;
        Err(Fault::wrong(match (first == fano, second == huffman) {
            (true, true) => {
                return Ok(format!("Shannon–Fano takes {fano}, and Huffman {huffman}."));
            }
            _ if (second, first) == (fano, huffman) => "They are the wrong way round.",
            _ if first == second => "The two methods give different sizes here. Work each one out.",
            (true, false) => "The Shannon–Fano size is right, but the Huffman size is not.",
            (false, true) => "The Huffman size is right, but the Shannon–Fano size is not.",
            _ if first < second => {
                "No prefix code is shorter than Huffman's, so that is impossible."
            }
            (false, false) => "Neither size is right.",
        }))
    };
    let part = Part::new(
        AnswerForm::TwoNumbers("Shannon–Fano's first"),
        format!("{fano}, {huffman}"),
        steps,
        marker,
    )
    .drawing(Diagram::weighted(&source, &splitting.tree))
    .illustrated(Illustration::building_by(
        &source,
        Recipe { method: Method::ShannonFano, ..Recipe::default() },
    ))
    .mistaken_for([format!("{huffman}, {huffman}"), format!("{fano}, {fano}")])
    .hinting(
        "In Shannon–Fano, a symbol gets one bit for each cut of its group.",
        hints::build(&source),
    );
    let prompt = format!(
        "{subject} How many bits does the message take with a Shannon–Fano code, and how many with \
         a Huffman code? For Shannon–Fano: {}",
        FANO.to_lowercase()
    );
    Question::new(prompt, part).solved_by_building(&source)
}
