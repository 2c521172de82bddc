//! Questions about ties, which change the variance of the code lengths but not their average.

use itertools::Itertools;

use super::codes::tree_of;
use super::follow_through::EarlierFigure;
use super::luck::{self, LOGARITHM_MARGIN, Luck};
use super::numbers::average_part;
use super::working::{self, solve};
use super::{AnswerForm, Diagram, Illustration, Part, Question, hints, sources};
use crate::huffman::measures::Measures;
use crate::huffman::{Convention, Run, Ties, Tree, build};
use crate::input::Source;
use crate::practice::mark::{Precision, Quantity, Values, coding, figures};
use crate::practice::{Fault, Level, Mistake, Random, parse};
use crate::solution::Recipe;
use crate::support::text::words::rounded;

const LET_IT_WAIT: &str =
    "When a merged node ties with a leaf, take the leaf. That keeps the lengths close together.";
const FORMULA: &str = "The variance is the sum of p × (length − average code length)².";

fn variance_of(tree: &Tree) -> f64 {
    Measures::of(tree).variance
}

/// A merged node never waits for a leaf of the same weight.
fn merged_first() -> Convention {
    Convention { ties: Ties::MergedFirst, ..Convention::default() }
}

fn solve_merged_first(source: &Source) -> Run {
    build(&source.alphabet, merged_first(), 2)
}

fn merged_too_soon() -> Fault {
    Mistake::AgainstConvention.because(
        "That comes from taking a merged node first at a tie, which spreads the lengths out.\n\
         Take the leaf, and let the merged node wait.",
    )
}

/// A source on which the two tie rules give clearly different variances.
fn tied_source(random: &mut Random, level: Level) -> Source {
    random.until(|random| {
        let source = match level {
            Level::Easy => sources::counts(random, 5, 8),
            Level::Medium => sources::probabilities(random, 6, 5),
            Level::Hard => sources::probabilities(random, 7, 2),
        };
        let [least, most] = [solve, solve_merged_first].map(|run| variance_of(&run(&source).tree));
        (most > least + 0.15).then_some(source)
    })
}

fn variance_from(source: &Source, tree: &Tree, average: &Values) -> Quantity {
    let right = Values::variance(&source.alphabet.weights, tree.lengths(), average);
    Quantity::new(right, Precision::BITS)
}

/// Asks for the variance of `tree`. `other` is the tree of the other tie rule, and its fault.
fn variance_part(source: &Source, run: &Run, other: (&Tree, Fault)) -> Part {
    let Measures { average, variance, .. } = Measures::of(&run.tree);
    let squares = variance + average * average;
    let mut steps = working::merges(source, run);
    steps.push(working::lengths(source, &run.tree));
    steps.push(format!(
        "The sum of p × length² is {}, and the average code length is {}.",
        rounded(squares, 4),
        rounded(average, 4)
    ));
    steps.push(format!(
        "Variance: {} − {}² gives {}.",
        rounded(squares, 4),
        rounded(average, 4),
        Precision::BITS.show(variance)
    ));
    let quantity = variance_from(source, &run.tree, &figures::average_of(source, &run.tree))
        .wrong(variance_of(other.0), other.1);
    let lucky = luck::roundings(average).map(|average| squares - average * average);
    Part::figure_with(quantity, steps, &Luck::near(lucky, LOGARITHM_MARGIN))
        .drawing(Diagram::weighted(source, &run.tree))
        .hinting(hints::build(source), FORMULA)
}

pub(super) fn variance(random: &mut Random, level: Level) -> Question {
    let source = level.weights(random);
    let other = solve_merged_first(&source).tree;
    let part = variance_part(&source, &solve(&source), (&other, merged_too_soon()));
    let prompt = "Build the Huffman code of least variance: at a tie, take leaves first, then \
                  older merged nodes. What is the weighted variance of its code lengths, to 2 \
                  decimal places?";
    Question::new(prompt, part.hinting(LET_IT_WAIT, FORMULA)).solved_by_building(&source)
}

pub(super) fn least_variance(random: &mut Random, level: Level) -> Question {
    let source = tied_source(random, level);
    let (source, subject) = sources::on_real_alphabet(random, source);
    let (run, other) = (solve(&source), solve_merged_first(&source).tree);
    let least = variance_of(&run.tree);
    let mut steps = vec!["At a tie, take leaves first, and then older merged nodes.".into()];
    steps.extend(working::merges(&source, &run));
    steps.push(working::lengths(&source, &run.tree));
    steps.push(format!(
        "Their variance, the sum of p × (length − average code length)², is {}. Taking merged \
         nodes first would give {}.",
        rounded(least, 2),
        rounded(variance_of(&other), 2)
    ));
    let own = source.clone();
    let marker = move |typed: &str| {
        coding::huffman_code(&own, typed)?;
        let tree = tree_of(&own, &parse::whole_code(&own, typed)?);
        if tree.is_some_and(|tree| variance_of(&tree) < least + 1e-9) {
            Ok(format!("Its variance is {}, and no Huffman code has less.", rounded(least, 2)))
        } else {
            Err(merged_too_soon())
        }
    };
    let answer = working::code_list(&source, &run.tree);
    let part = Part::new(AnswerForm::code_for(&source), answer, steps, marker)
        .drawing(Diagram::weighted(&source, &run.tree))
        .mistaken_for([working::code_list(&source, &other)])
        .hinting(hints::build(&source), LET_IT_WAIT);
    let prompt = format!(
        "{subject} Because of ties, they have several Huffman codes. Build one whose code lengths \
         have the least variance."
    );
    Question::new(prompt, part).solved_by_building(&source)
}

pub(super) fn tie_variances(random: &mut Random, level: Level) -> Question {
    // If no two merged nodes tie with each other, each rule gives only one variance.
    let source = random.until(|random| {
        let source = tied_source(random, level);
        let tree = solve(&source).tree;
        (tree.leaves()..tree.len()).map(|node| tree.weight(node)).all_unique().then_some(source)
    });
    compare_tie_rules(&source)
}

pub(super) fn compare_tie_rules(source: &Source) -> Question {
    let (leaves_first, nodes_first) = (solve(source), solve_merged_first(source));
    let mut average = average_part(source);
    // With these ties, merging each new node again at once is often just rule 2.
    average.wrong_answers.clear();
    average.working.push("Rule 2 gives the same average, as every Huffman code does.".into());
    let under_rule = |run: &Run, other: &Run, why: &str| {
        let earlier = EarlierFigure::new(0, &average, working::average(source, &run.tree));
        let (own, tree) = (source.clone(), run.tree.clone());
        variance_part(source, run, (&other.tree, Mistake::AgainstConvention.because(why)))
            .following_figure(move |answers| {
                Some(variance_from(&own, &tree, &earlier.values(answers)))
            })
    };
    let first = under_rule(&leaves_first, &nodes_first, "That is the variance under rule 2.");
    let mut second = under_rule(&nodes_first, &leaves_first, "That is the variance under rule 1.");
    second.working.push("Rule 1 has the smaller variance, so its bit rate is steadier.".into());
    let recipe = Recipe { convention: merged_first(), ..Recipe::default() };
    let parts = vec![
        average.asking("What is the average code length under rule 1?", 1),
        first.asking("What is the variance of the code lengths under rule 1?", 2),
        second
            .illustrated(Illustration::building_by(source, recipe))
            .asking("What is the variance under rule 2?", 2),
    ];
    let prompt = "When a leaf ties with a merged node, rule 1 takes the leaf first, and rule 2 the \
                  merged node. Build both Huffman codes. Answer to 2 decimal places.";
    Question::in_parts(prompt, parts).solved_by_building(source)
}
