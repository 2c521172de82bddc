//! Questions that count nodes, or the work of merging sorted files.

use itertools::Itertools;

use super::working::{self, solve};
use super::{AnswerForm, Diagram, Illustration, Part, Question, row};
use crate::huffman::{Alphabet, Weight, dummies_needed};
use crate::input::Source;
use crate::practice::mark::Quantity;
use crate::practice::mark::wrong_trees;
use crate::practice::parse::Limit;
use crate::practice::{Fault, Level, Mistake, Random, parse, problem};
use crate::solution::{MAX_ARITY, Recipe};
use crate::support::text::words::count;

/// Adds the merges of a tree with this many leaves, if it is small enough to watch.
fn with_example(part: Part, leaves: usize, arity: usize) -> Part {
    const MOST_LEAVES_SHOWN: usize = 12;
    if leaves > MOST_LEAVES_SHOWN || arity > MAX_ARITY {
        return part;
    }
    let source = problem::table(Alphabet::lettered(&(1..=leaves as Weight).collect_vec()));
    part.illustrated(Illustration::building_by(&source, Recipe { arity, ..Recipe::default() }))
}

pub(super) fn node_count(random: &mut Random, level: Level) -> Question {
    let leaves = random.roll(if level == Level::Easy { 4..=12 } else { 13..=120 });
    let (merges, nodes) = (leaves - 1, 2 * leaves - 1);
    let tree = format!("A binary Huffman tree is built for {leaves} symbols.");
    let in_all =
        format!("Each makes one internal node: {leaves} + {merges} = {nodes} nodes in total.");
    let variety = random.roll(if level == Level::Easy { 0..=1 } else { 0..=3 });
    let (prompt, answer, conclusion) = match variety {
        0 => (format!("{tree} How many nodes does it have in total?"), nodes, in_all),
        1 => (
            format!("{tree} How many internal nodes does it have, including the root?"),
            merges,
            "Each makes one internal node.".into(),
        ),
        2 => (
            format!(
                "A binary Huffman tree has {nodes} nodes in total. How many symbols does it have?"
            ),
            leaves,
            in_all,
        ),
        _ => (
            format!("{tree} How many bits can its longest code word have, at most?"),
            merges,
            format!("A leaf that takes part in every merge has depth {merges}."),
        ),
    };
    let steps = vec![
        format!("Each merge leaves one tree fewer, so {leaves} leaves take {merges} merges."),
        conclusion,
    ];
    let part = Part::figure(Quantity::whole(answer as u128), steps).hinting(
        "Each merge makes one internal node, and leaves one tree fewer.",
        "Try it with two symbols and then with three, and look for the rule.",
    );
    let part = if variety == 3 { part.asking_for(Limit::Most) } else { part };
    let part = with_example(part, leaves, 2);
    Question::new(prompt, part).of_variety(variety)
}

pub(super) fn m_ary_count(random: &mut Random, level: Level) -> Question {
    let (arities, sizes) =
        [(3..=5, 6..=12), (3..=6, 13..=60), (7..=12, 40..=150)][level as usize].clone();
    let (leaves, arity) = random.until(|random| {
        let (leaves, arity) = (random.roll(sizes.clone()), random.roll(arities.clone()));
        // Most trees should need dummies, or a student could forget them and still be right.
        (dummies_needed(leaves, arity) > 0 || random.roll(0..=3) == 0).then_some((leaves, arity))
    });
    count_m_ary_nodes(leaves, arity)
}

pub(super) fn count_m_ary_nodes(leaves: usize, arity: usize) -> Question {
    let (dummies, fewer) = (dummies_needed(leaves, arity), arity - 1);
    let (all, internal) = (leaves + dummies, (leaves + dummies - 1) / fewer);
    let rule = format!("the number of leaves must be 1 more than a multiple of {fewer}");
    let steps = vec![
        format!("Each merge leaves {fewer} fewer trees, and 1 is left at the end. So {rule}."),
        format!(
            "The first such number from {leaves} on is {all}: add {}.",
            count(dummies, "dummy")
        ),
        format!("Each merge makes one internal node: ({all} − 1) ÷ {fewer} = {internal}."),
    ];
    let marker = move |typed: &str| {
        let given = parse::two_whole_numbers(typed, [&["dumm"], &["intern", "inner", "merge"]])?;
        match given.map(|number| usize::try_from(number).unwrap_or(usize::MAX)) {
            given if given == [dummies, internal] => Ok("Both are right.".into()),
            given if given == [internal, dummies] => Err(Fault::wrong("Give the dummies first.")),
            [given, _] if given == dummies => Err(Fault::wrong(
                "The number of dummies is right. There is one internal node for each merge.",
            )),
            [0, _] => Err(Mistake::ForgotDummies
                .because(format!("Without dummies, the last merge has fewer than {arity} nodes."))),
            _ => Err(Fault::wrong(format!("Use as few dummies as possible: {rule}."))),
        }
    };
    let wrong_dummies = [0, (leaves - 1) % fewer, leaves.next_multiple_of(arity) - leaves];
    let form = AnswerForm::TwoNumbers("the dummies first");
    let part = Part::new(form, format!("{dummies}, {internal}"), steps, marker)
        .mistaken_for(wrong_dummies.map(|dummies| format!("{dummies}, {internal}")))
        .hinting(
            format!(
                "Each merge turns {arity} trees into 1, and exactly 1 must be left at the end."
            ),
            format!("Add dummies until (leaves − 1) ÷ {fewer} is a whole number."),
        );
    let prompt = format!(
        "A Huffman tree for {leaves} symbols is built by merging {arity} nodes at a time. How many \
         dummy leaves does it need, and how many internal nodes does it have, including the root?"
    );
    Question::new(prompt, with_example(part, leaves, arity))
}

/// File sizes on which merging each new file again at once is not the best order.
fn files(random: &mut Random, level: Level) -> Source {
    let (files, step, most) = [(4, 5, 8), (5, 5, 12), (7, 1, 40)][level as usize];
    random.until(|random| {
        let sizes = (0..files).map(|_| (step * random.roll(1..=most)) as Weight).collect_vec();
        let source = problem::table(Alphabet::lettered(&sizes));
        let wrong = wrong_trees::costlier_trees(&source, &solve(&source).tree);
        wrong.iter().any(|it| it.fault.mistake() == Some(Mistake::Chained)).then_some(source)
    })
}

pub(super) fn merge_pattern(random: &mut Random, level: Level) -> Question {
    merging_files(&files(random, level), Counted::Moves)
}

pub(super) fn merge_comparisons(random: &mut Random, level: Level) -> Question {
    merging_files(&files(random, level), Counted::Comparisons)
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Counted {
    Moves,
    Comparisons,
}

pub(super) fn merging_files(source: &Source, counted: Counted) -> Question {
    let run = solve(source);
    let (moves, total, sizes) =
        (run.tree.cost(), source.alphabet.total(), &source.alphabet.weights);
    // The last record of a merge is moved without a comparison.
    let spared_once = Weight::from(counted == Counted::Comparisons);
    let spared = spared_once * run.merge_count() as Weight;
    let mut steps = working::merges(source, &run);
    let sums = run.merges().map(|merge| run.tree.weight(merge.parent)).join(" + ");
    steps.push(format!("Each merge moves all of its records: {sums} = {moves}."));

    let mut quantity = Quantity::whole(moves - spared);
    let rule = if counted == Counted::Comparisons {
        steps.push(format!(
            "Each of the {spared} merges needs 1 comparison fewer: {moves} − {spared} = {}.",
            moves - spared
        ));
        let all_moves = "That is the number of moves. Each merge needs 1 comparison fewer.";
        let one_less = "That subtracts 1 only once. Subtract 1 for each merge.";
        quantity = quantity
            .wrong(moves as f64, Fault::wrong(all_moves))
            .wrong((moves - 1) as f64, Fault::wrong(one_less));
        "at most m + n − 1 comparisons. With the best order, how many comparisons are needed in \
         the worst case?"
    } else {
        "m + n moves. What is the smallest total number of moves?"
    };
    let as_listed: Weight = (2..=sizes.len()).map(|n| sizes[..n].iter().sum::<Weight>()).sum();
    let mut wrong = vec![
        (total - spared_once, Fault::wrong("That is only the last merge. Add the earlier ones.")),
        (
            moves - spared - (total - spared_once),
            Mistake::LeftOutRoot.because("That leaves out the last merge."),
        ),
        (as_listed - spared, Fault::wrong("That merges them as listed. Another order is better.")),
    ];
    let trees = wrong_trees::costlier_trees(source, &run.tree).into_iter();
    wrong.extend(trees.map(|it| (it.tree.cost() - spared, it.fault)));
    quantity.wrong.extend(wrong.into_iter().map(|(value, fault)| (value as f64, fault)));

    let limit = if counted == Counted::Moves { Limit::Least } else { Limit::Most };
    let part = Part::figure(quantity, steps)
        .asking_for(limit)
        .drawing(Diagram::weighted(source, &run.tree))
        .hinting(
            "A record takes part in every merge above its file, so this is Huffman's problem.",
            "Always merge the two smallest files, and add up the work of all the merges.",
        );
    let prompt = format!(
        "These sorted files are to be merged into one, two at a time. Merging files of m and n \
         records takes {rule}"
    );
    let table =
        vec![row("File", (0..sizes.len()).map(|id| source.name(id))), row("Records", sizes)];
    Question { table, ..Question::new(prompt, part).solved_by_building(source) }
}
