//! Questions that count nodes, or the work of merging sorted files.

use itertools::Itertools;

use super::quantity::Quantity;
use super::working::{self, solve};
use super::{Diagram, Illustration, Part, Question, row};
use crate::huffman::{Alphabet, Weight};
use crate::practice::mark::wrong_trees;
use crate::practice::{Fault, Level, Mistake, Random, problem};
use crate::solution::{MAX_ARITY, Recipe};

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
    let in_all = format!("Each makes one inner node: {leaves} + {merges} = {nodes} nodes in all.");
    let variety = random.roll(if level == Level::Easy { 0..=1 } else { 0..=3 });
    let (prompt, answer, conclusion) = match variety {
        0 => (format!("{tree} How many nodes has it in all?"), nodes, in_all),
        1 => (
            format!("{tree} How many inner nodes has it, the root included?"),
            merges,
            "Each makes one inner node.".into(),
        ),
        2 => (
            format!(
                "A binary Huffman tree has {nodes} nodes in all. How many symbols does it \
                     code?"
            ),
            leaves,
            in_all,
        ),
        _ => (
            format!("{tree} How many bits can its longest code word have, at most?"),
            merges,
            format!("A leaf that is in every merge lies {merges} deep."),
        ),
    };
    let steps = vec![
        format!("Each merge leaves one tree fewer, so {leaves} leaves take {merges} merges."),
        conclusion,
    ];
    let part = Quantity::whole(answer as u128).part(steps).hinting(
        "Each merge makes one inner node, and leaves one tree fewer.",
        "Try it with two symbols and then with three, and look for the rule.",
    );
    let part = with_example(part, leaves, 2);
    Question::new(prompt, part).of_variety(variety)
}

pub(super) fn merge_pattern(random: &mut Random, level: Level) -> Question {
    let (files, step, most) = [(4, 5, 8), (5, 5, 12), (7, 1, 40)][level as usize];
    let (source, run, costlier) = random.until(|random| {
        let sizes = (0..files).map(|_| (step * random.roll(1..=most)) as Weight).collect_vec();
        let source = problem::table(Alphabet::lettered(&sizes));
        let run = solve(&source);
        let costlier = wrong_trees::costlier_trees(&source, &run.tree);
        let chain_is_costlier =
            costlier.iter().any(|it| it.fault.mistake() == Some(Mistake::Chained));
        chain_is_costlier.then_some((source, run, costlier))
    });
    let (cost, total, sizes) = (run.tree.cost(), source.alphabet.total(), &source.alphabet.weights);
    let mut steps = working::merges(&source, &run);
    let sums = run.merges().map(|merge| run.tree.weight(merge.parent)).join(" + ");
    steps.push(format!("Each merge moves all of its records: {sums} = {cost}."));

    let as_listed: Weight = (2..=files).map(|merged| sizes[..merged].iter().sum::<Weight>()).sum();
    let mut quantity = Quantity::whole(cost)
        .wrong(total as f64, Fault::wrong("That is the last merge alone. Add the earlier ones."))
        .wrong(
            (cost - total) as f64,
            Mistake::LeftOutRoot.because("That leaves out the last merge."),
        )
        .wrong(
            as_listed as f64,
            Fault::wrong("That merges them as listed. Another order is cheaper."),
        );
    for wrong in costlier {
        quantity = quantity.wrong(wrong.tree.cost() as f64, wrong.fault);
    }
    let part = quantity.part(steps).drawing(Diagram::weighted(&source, &run.tree)).illustrated(Illustration::building(&source)).hinting(
        "A record moves once for each merge that it is in, as a symbol gains a bit in a Huffman \
         tree.",
        "Always merge the two smallest files, and add up the sizes of all the files that you make.",
    );
    let prompt = "These sorted files are to be merged into one, two at a time. Merging files of m \
                  and n records takes m + n moves. What is the least number of moves in all?";
    let table = vec![row("File", (0..files).map(|id| source.name(id))), row("Records", sizes)];
    Question { table, ..Question::new(prompt, part).about(&source) }
}
