//! Questions from a course on information theory, on numbers where the method always matters.

use std::f64::consts::LN_2;

use itertools::Itertools;

use super::codes::tree_of;
use super::luck::LOGARITHM_MARGIN;
use super::quantity::Quantity;
use super::variants::{FANO, cuts, merged_first, merged_too_soon};
use super::working::{self, solve};
use super::{AnswerForm, Diagram, Illustration, Part, Question, hints, sources};
use crate::huffman::measures::Measures;
use crate::huffman::{Convention, Tree, shannon_fano};
use crate::practice::mark::{Rounded, coding};
use crate::practice::{Fault, Level, Random, parse};
use crate::solution::{Method, Recipe};
use crate::support::text::words::rounded;

/// The slack allows for logarithms that were rounded on the way.
pub(super) const FROM_LOGARITHMS: Rounded = Rounded { slack: 1.5, ..Rounded::to(2) };

pub(super) fn natural_logarithms() -> Fault {
    Fault::wrong("That uses natural logarithms. Bits need base 2.")
}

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
    steps.push(format!(
        "Redundancy: {} − {} gives {}.",
        rounded(average, 3),
        rounded(entropy, 3),
        FROM_LOGARITHMS.show(average - entropy)
    ));
    let share = "That is 1 − efficiency, a share. Here it is asked in bits: subtract the two.";
    let part = Quantity::rounded(average - entropy, FROM_LOGARITHMS)
        .lucky_within(LOGARITHM_MARGIN)
        .wrong(entropy, Fault::wrong("That is the entropy. Take it from the average length."))
        .wrong(average, Fault::wrong("That is the average length. Take the entropy from it."))
        .wrong(1.0 - entropy / average, Fault::wrong(share))
        .wrong(average - entropy * LN_2, natural_logarithms())
        .part(steps)
        .drawing(Diagram::weighted(&source, &run.tree))
        .illustrated(Illustration::building(&source))
        .hinting(hints::build(&source), hints::ENTROPY);
    let prompt = format!(
        "{subject} What is the redundancy of their Huffman code (average length − entropy), in \
         bits per symbol, {}?",
        FROM_LOGARITHMS.in_words()
    );
    Question::new(prompt, part).about(&source)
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
        "Huffman merges from the bottom, and its nodes add up to {sums} = {huffman}."
    ));
    let marker = move |typed: &str| {
        let mut given = parse::two_whole_numbers(typed).ok_or_else(|| {
            Fault::unreadable("Both sizes are needed: Shannon–Fano's and Huffman's.")
        })?;
        if parse::is_named_first(typed, &["huff", "h=", "h ="], &["fano", "shannon", "sf"])
            == Some(true)
        {
            given.reverse();
        }
        let [first, second] = [parse::whole_number(given[0])?, parse::whole_number(given[1])?];
        Err(Fault::wrong(match (first == fano, second == huffman) {
            (true, true) => {
                return Ok(format!("Shannon–Fano takes {fano}, and Huffman {huffman}."));
            }
            _ if (second, first) == (fano, huffman) => "They are the wrong way round.",
            _ if first == second => "The two methods do not cost the same here. Work each one out.",
            (true, false) => "The Shannon–Fano size is right, but the Huffman size is not.",
            (false, true) => "The Huffman size is right, but the Shannon–Fano size is not.",
            _ if first < second => "No prefix code is shorter than Huffman's, so that cannot be.",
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
    .illustrated(Illustration::building(&source))
    .mistaken_for([format!("{huffman}, {huffman}"), format!("{fano}, {fano}")])
    .hinting(
        "In Shannon–Fano, a symbol gets one bit for each cut of its group.",
        hints::build(&source),
    );
    let prompt = format!(
        "{subject} How many bits do they take with a Shannon–Fano code, and how many with a \
         Huffman code? For Shannon–Fano: {}",
        FANO.to_lowercase()
    );
    Question::new(prompt, part).about(&source)
}

pub(super) fn least_variance(random: &mut Random, level: Level) -> Question {
    let variance = |tree: &Tree| Measures::of(tree).variance;
    let source = random.until(|random| {
        let source = match level {
            Level::Easy => sources::counts(random, 5, 8),
            Level::Medium => sources::probabilities(random, 6, 5),
            Level::Hard => sources::probabilities(random, 7, 2),
        };
        (variance(&merged_first(&source)) > variance(&solve(&source).tree) + 0.15).then_some(source)
    });
    let (source, subject) = sources::on_real_alphabet(random, source);
    let (run, other) = (solve(&source), merged_first(&source));
    let least = variance(&run.tree);
    let mut steps = vec!["On a tie, take leaves first, and then older merged nodes.".into()];
    steps.extend(working::merges(&source, &run));
    steps.push(working::lengths(&source, &run.tree));
    steps.push(format!(
        "Their variance, the weighted average of (length − average length)², is {}. Taking merged \
         nodes first would give {}.",
        rounded(least, 2),
        rounded(variance(&other), 2)
    ));
    let own = source.clone();
    let marker = move |typed: &str| {
        coding::huffman_code(&own, typed)?;
        let codes = parse::whole_code(&own, typed)?;
        if tree_of(&own, &codes).is_some_and(|tree| variance(&tree) < least + 1e-9) {
            Ok(format!("Its variance is {}, and no Huffman code has less.", rounded(least, 2)))
        } else {
            Err(merged_too_soon())
        }
    };
    let part = Part::new(
        AnswerForm::code_for(&source),
        working::code_list(&source, &run.tree),
        steps,
        marker,
    )
    .drawing(Diagram::weighted(&source, &run.tree))
    .illustrated(Illustration::building(&source))
    .mistaken_for([working::code_list(&source, &other)])
    .hinting(hints::build(&source), hints::LEAST_VARIANCE);
    let prompt = format!(
        "{subject} Ties give them several Huffman codes. Build one whose code lengths have the \
         least variance."
    );
    Question::new(prompt, part).about(&source)
}
