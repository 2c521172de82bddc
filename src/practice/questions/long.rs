//! Questions in several parts on one source. An error costs its own part's marks, and no more.

use std::f64::consts::LN_2;

use itertools::Itertools;

use super::codes::{decoding_part, encoding_part, table_part, tree_of};
use super::given_code::cost_of;
use super::heaps::{Building, Sifting, building_part, method_matters};
use super::information::{FROM_LOGARITHMS, natural_logarithms};
use super::luck::{self, EFFICIENCY_MARGIN, LOGARITHM_MARGIN};
use super::numbers::{average_part, total_part};
use super::quantity::Quantity;
use super::sources::{self, Phrase};
use super::trees::{self, ASCII, READ_DOWN};
use super::working::{self, solve};
use super::{AnswerForm, Diagram, Illustration, Part, Question, Shows, hints, row};
use crate::huffman::measures::{Measures, fixed_length};
use crate::huffman::{Alphabet, Code, Notation, Scale, Weight};
use crate::input::Source;
use crate::practice::mark::Rounded;
use crate::practice::mark::figures::AVERAGE;
use crate::practice::mark::{coding, figures, mark_heap, tree_strings};
use crate::practice::{Fault, Level, Marking, Mistake, Random, parse, problem};
use crate::solution::tree_string::Form;
use crate::solution::{Layout, Recipe};
use crate::support::text::words::rounded;

const BUILD: &str = "Build a Huffman code. Any choice of ties and sides is accepted.";

/// The student's own code, right or wrong.
fn own_code(source: &Source, typed: &str) -> Option<Vec<Code>> {
    parse::whole_code(source, typed).ok()
}

/// The student's own figure, where `right` was the answer.
fn own_figure(typed: &str, right: f64) -> Option<f64> {
    Some(parse::number(typed, right).ok()?.value()).filter(|&value| value > 0.0)
}

/// Asks for the size of the message, which may follow from the code in part `code`.
fn own_total_part(source: &Source, code: usize) -> Part {
    let own = source.clone();
    let mut part = total_part(source).following_figure(move |earlier| {
        Some(Quantity::whole(cost_of(&own, &own_code(&own, earlier[code])?)))
    });
    // The merges are in the working of the code.
    part.working.drain(..source.len() - 1);
    part
}

pub(super) fn tree(random: &mut Random, level: Level) -> Question {
    let Phrase { text, source, word } = Phrase::draw(random, level);
    let tree = trees::either_way(random, &source);
    let deep = (0..source.len()).filter(|&id| tree.depth(id) > 1).collect_vec();
    let symbol = random.pick(&deep);
    let (name, code, cost) = (source.name(symbol), tree.code(symbol), tree.cost());

    let (own, drawn) = (source.clone(), tree.clone());
    let steps = vec![format!("{READ_DOWN} For {name} they are {code}.")];
    let reading = Part::new(AnswerForm::Bits, &code, steps, move |typed| {
        coding::code(&own, &drawn, symbol, typed)
    })
    .mistaken_for([code.reversed(), code.mirrored(2)])
    .hinting(READ_DOWN, "Each step to the left is 0, and each step to the right is 1.");

    let (own, drawn) = (source.clone(), tree.clone());
    let steps = vec![working::lengths(&source, &tree), working::cost(&source, &tree)];
    let (weight, others) = (tree.weight(symbol), cost - tree.weight(symbol) * code.len() as Weight);
    let size = Part::new(AnswerForm::Number, cost, steps, move |typed| {
        figures::total(&own, &drawn, typed)
    })
    .hinting("Each leaf has its count under it, and its depth is its code length.", hints::TOTAL)
    .following_figure(move |earlier| {
        let length = parse::bits(earlier[0], 2).ok()?.len() as Weight;
        Some(Quantity::whole(others + weight * length))
    });

    let before = (source.alphabet.total() * ASCII) as f64;
    let saved = trees::saved_part(&source, &tree, Vec::new()).following_figure(move |earlier| {
        Some(Quantity::exactly(before - own_figure(earlier[2], cost as f64)?))
    });
    let bits = tree.encode(word.iter().copied());
    let parts = vec![
        reading
            .illustrated(Illustration::of_weighted_tree(&source, &tree))
            .asking(format!("What is the code word of {name}?"), 1),
        decoding_part(&source, &tree, &word).asking(format!("Decode {bits}."), 2),
        size.asking(format!("How many bits does \"{text}\" take with this tree?"), 2),
        saved.asking("How many bits does that save on 7-bit ASCII?", 2),
    ];
    let question = Question::in_parts(format!("This is a Huffman tree for \"{text}\"."), parts);
    Question { source: Some(source.clone()), ..question.drawing(Diagram::weighted(&source, &tree)) }
}

pub(super) fn message(random: &mut Random, level: Level) -> Question {
    const SAVED: Rounded = Rounded::PERCENT;
    let phrase = Phrase::draw(random, level);
    let (source, tree) = (&phrase.source, solve(&phrase.source).tree);
    let (own, word) = (source.clone(), phrase.word.clone());
    let mut encoding =
        encoding_part(source, &tree, &phrase.word).following(move |earlier, typed| {
            Some(coding::encoding(&own, &own_code(&own, earlier[0])?, 2, &word, typed))
        });
    encoding.hints[1] = "Use the code words that you gave in (a).".into();

    let (length, after) = (source.alphabet.total(), tree.cost() as f64);
    let before = (length * ASCII) as f64;
    let ascii = Quantity::exactly(before)
        .wrong(8.0 * length as f64, trees::eight_bits())
        .part(vec![trees::ascii_size(source)])
        .hinting("Every character takes the same number of bits.", "Add up the counts first.");

    let share = |before: f64, after: f64| 100.0 * (before - after) / before;
    let steps = vec![format!(
        "({before} − {after}) ÷ {before} gives {}.",
        SAVED.show(share(before, after))
    )];
    let saving = Quantity::rounded(share(before, after), SAVED)
        .or(figures::as_rounded(after / length as f64).map(|average| share(ASCII as f64, average)))
        .also_lucky_at(
            luck::roundings(after / length as f64).map(|average| share(ASCII as f64, average)),
        )
        .wrong(100.0 * after / before, Fault::wrong("That is the share that is left, not saved."))
        .part(steps)
        .hinting("First find how many bits are saved.", "Divide that by the size in ASCII.")
        .following_figure(move |earlier| {
            let after = own_figure(earlier[2], after).unwrap_or(after);
            let before = own_figure(earlier[3], before).unwrap_or(before);
            Some(Quantity::rounded(share(before, after), SAVED))
        });
    let parts = vec![
        table_part(source).illustrated(Illustration::building(source)).asking(BUILD, 3),
        encoding.asking(format!("Encode {} with your code.", phrase.shown_word()), 1),
        own_total_part(source, 0).asking("How many bits does the message take with your code?", 2),
        ascii.asking("How many bits does it take in 7-bit ASCII?", 1),
        saving.asking(format!("What percentage of that is saved, {}?", SAVED.in_words()), 2),
    ];
    Question::in_parts(format!("The message \"{}\" is to be compressed.", phrase.text), parts)
        .about(source)
}

pub(super) fn build(random: &mut Random, level: Level) -> Question {
    let source = level.counts(random);
    let (source, subject) = sources::on_real_alphabet(random, source);
    let (tree, own) = (solve(&source).tree, source.clone());
    let string =
        trees::string_part(&source, &tree, Form::Preorder).following(move |earlier, typed| {
            let tree = tree_of(&own, &own_code(&own, earlier[0])?);
            Some(tree_strings::mark_own_preorder(&own, tree.as_ref(), typed))
        });

    let (total, cost, width) =
        (source.alphabet.total(), tree.cost(), fixed_length(source.len(), 2));
    let fixed = total * width as Weight;
    let steps = vec![
        format!("{} symbols need {width} bits each: {total} × {width} = {fixed}.", source.len()),
        format!("Saved: {fixed} − {cost} = {}.", fixed - cost),
    ];
    let eight =
        format!("That is against 8 bits a symbol, and {} symbols need fewer.", source.len());
    let saved = Quantity::whole(fixed - cost)
        .wrong((8 * total - cost) as f64, Mistake::WrongBaseline.because(eight))
        .wrong(fixed as f64, Fault::wrong("That is the fixed-length size. Take your size from it."))
        .part(steps)
        .hinting(
            "With k bits there are 2^k code words. Find the least k that is enough.",
            "The fixed-length size is k times the sum of the counts.",
        )
        .following_figure(move |earlier| {
            Some(Quantity::exactly(fixed as f64 - own_figure(earlier[2], cost as f64)?))
        });
    let preorder = trees::rule(Form::Preorder);
    let parts = vec![
        table_part(&source).illustrated(Illustration::building(&source)).asking(BUILD, 3),
        string.asking(format!("Write your tree in preorder, with 0 on the left: {preorder}."), 2),
        own_total_part(&source, 0).asking("How many bits do they all take with your code?", 2),
        saved.asking("How many bits does that save on the shortest fixed-length code?", 1),
    ];
    Question::in_parts(subject, parts).about(&source)
}

/// One round of Huffman's algorithm on a heap.
fn first_merge(array: &[usize]) -> Option<Sifting> {
    let mut sifting = Sifting::of(array);
    let sum = sifting.extract()?.checked_add(sifting.extract()?)?;
    sifting.insert(sum);
    Some(sifting)
}

pub(super) fn heap(random: &mut Random, level: Level) -> Question {
    let size = [5, 6, 7][level as usize];
    let (keys, merged) = random.until(|random| {
        let keys = random.shuffled(1..=20)[..size].to_vec();
        let merged = first_merge(&Sifting::bottom_up(&keys).array())?;
        // With distinct keys, every way of sifting gives the same array.
        (method_matters(&keys) && merged.array().iter().all_unique()).then_some((keys, merged))
    });
    let weights = keys.iter().map(|&key| key as Weight).collect_vec();
    let (source, subject) =
        sources::on_real_alphabet(random, problem::table(Alphabet::lettered(&weights)));

    let array = merged.array();
    let (answer, sorted) = (array.iter().join(" "), array.iter().sorted().join(" "));
    let marker = move |typed: &str| mark_heap(&array, &parse::keys(typed)?);
    let illustration = merged.illustration();
    let round = Part::new(AnswerForm::Heap, answer, merged.working, marker)
        .illustrated(illustration)
        .mistaken_for([sorted])
        .hinting(
            "To extract, move the last key to the root, and let it sink past its smaller child.",
            "After two extractions, put the sum at the end and let it rise.",
        )
        .following(|earlier, typed| {
            let own = first_merge(&parse::keys(earlier[0]).ok()?)?.array();
            (parse::keys(typed).ok()? == own).then(|| Ok("That is the array.".into()))
        });

    let (total, cost) = (source.alphabet.total() as f64, solve(&source).tree.cost() as f64);
    let mut average = average_part(&source).following_figure(move |earlier| {
        Some(Quantity::rounded(own_figure(earlier[2], cost)? / total, AVERAGE))
    });
    average.working.drain(..average.working.len() - 1);
    let parts = vec![
        building_part(&keys, Building::BottomUp)
            .asking("Make the counts, as listed, into a min-heap bottom-up. Give the array.", 2),
        round.asking("Extract the minimum twice, and insert the sum. Give the array then.", 2),
        total_part(&source)
            .illustrated(Illustration::building(&source))
            .asking("Finish the Huffman tree. How many bits do they all take?", 2),
        average.asking(format!("How many bits is that per symbol, {}?", AVERAGE.in_words()), 1),
    ];
    Question::in_parts(subject, parts).about(&source)
}

fn entropy_part(source: &Source) -> Part {
    let Measures { entropy, average, .. } = Measures::of(&solve(source).tree);
    Quantity::rounded(entropy, FROM_LOGARITHMS)
        .lucky_within(LOGARITHM_MARGIN)
        .wrong(entropy * LN_2, natural_logarithms())
        .wrong(average, Fault::wrong("That is the average length of a code, not the entropy."))
        .part(vec![working::entropy(source)])
        .hinting("It depends on the probabilities alone, and not on any code.", hints::ENTROPY)
        .asking("What is the entropy, in bits per symbol, to 2 decimal places?", 2)
}

/// Each figure comes with the part that asked for it.
fn efficiency_part(entropy: (f64, usize), average: (f64, usize)) -> Part {
    const FORM: Rounded = Rounded { slack: 1.0, percent: true, places: 0 };
    let right = 100.0 * entropy.0 / average.0;
    let [top, bottom] = [entropy.0, average.0].map(|figure| rounded(figure, 3));
    let [_, rounded_entropy, _] = luck::roundings(entropy.0);
    let [_, rounded_average, _] = luck::roundings(average.0);
    Quantity::rounded(right, FORM)
        .lucky_within(EFFICIENCY_MARGIN)
        .also_lucky_at([100.0 * rounded_entropy / rounded_average])
        .wrong(1e4 / right, Fault::wrong("That is upside down: the entropy goes on top."))
        .wrong(100.0, Fault::wrong("Only a code as short as the entropy has 100%."))
        .part(vec![format!(
            "Entropy ÷ average length: {top} ÷ {bottom} gives {}.",
            FORM.show(right)
        )])
        .hinting(
            "Efficiency compares the least possible length with the length that you got.",
            "Divide the entropy by the average length, both in bits per symbol.",
        )
        .following_figure(move |earlier| {
            let own =
                |(right, part): (f64, usize)| own_figure(earlier[part], right).unwrap_or(right);
            Some(Quantity::rounded(100.0 * own(entropy) / own(average), FORM))
        })
        .asking("What is the efficiency of that code, to the nearest percent?", 1)
}

fn mark_column(source: &Source, right: &[Weight], typed: &str) -> Marking {
    let given = parse::numbers(typed)?;
    // In the head, hundredths are easier as whole numbers.
    let in_hundredths = given.iter().all(|number| number.value() >= 1.0);
    let scale = if in_hundredths { Scale::COUNTS } else { source.alphabet.scale };
    let given = given.iter().map(|number| number.on_scale(scale)).collect_vec();
    let right = right.iter().copied().map(Some).collect_vec();
    if given == right {
        Ok("That is the column.".into())
    } else if given.len() != right.len() {
        Err(Fault::wrong(format!("Each column is one shorter, so this one has {}.", right.len())))
    } else if given.iter().sorted().rev().eq(&right) {
        Err(Mistake::Chained.because("Those are the numbers, but sort them, largest first."))
    } else {
        Err(Fault::wrong("Add the bottom two of the column before, and copy the others."))
    }
}

pub(super) fn columns(random: &mut Random, level: Level) -> Question {
    let (symbols, step) = [(5, 5), (5, 1), (6, 1)][level as usize];
    let (source, columns) = random.until(|random| {
        let drawn = sources::probabilities(random, symbols, step).alphabet.weights;
        let source = sources::of_hundredths(&drawn.into_iter().sorted().rev().collect_vec());
        let run = solve(&source);
        let column = |merges| {
            run.queue_after(merges).map(|node| run.tree.weight(node)).sorted().rev().collect_vec()
        };
        let columns = (0..symbols - 1).map(column).collect_vec();
        // The sum that is asked for has to move up its column.
        let sum = run.tree.weight(run.merge(1).parent);
        (columns[2].last() < Some(&sum)).then_some((source, columns))
    });
    let shown = |column: &[Weight]| column.iter().map(|&weight| source.show(weight)).join(" ");
    let steps = (1..columns.len()).map(|at| format!("Reduction {at}: {}", shown(&columns[at])));
    let (own, right, before) = (source.clone(), columns[2].clone(), &columns[1]);
    let (kept, added) = before.split_at(before.len() - 2);
    let marker = move |typed: &str| mark_column(&own, &right, typed);
    let column = Part::new(AnswerForm::Probabilities, shown(&columns[2]), steps.collect(), marker)
        .mistaken_for([shown(&[kept, &[added.iter().sum()]].concat())])
        .hinting("Add the two smallest of reduction 1.", "Put their sum in its place by size.");

    let (own, measures) = (source.clone(), Measures::of(&solve(&source).tree));
    let mut average = average_part(&source).following_figure(move |earlier| {
        let cost = cost_of(&own, &own_code(&own, earlier[1])?);
        Some(Quantity::rounded(own.alphabet.scale.value(cost), AVERAGE))
    });
    // Neither the merges again, nor a division by 1.
    average.working = average.working[symbols - 1..=symbols].to_vec();
    let (recipe, shows) = (Recipe::default(), Shows::Building(Layout::Columns));
    let reductions = Illustration::Walkthrough { source: Some(source.clone()), recipe, shows };
    let parts = vec![
        column.illustrated(reductions).asking("Give reduction 2, from the top down.", 1),
        table_part(&source).asking("Finish the reductions, and give a Huffman code.", 3),
        average.asking(format!("What is its average length in bits, {}?", AVERAGE.in_words()), 2),
        entropy_part(&source),
        efficiency_part((measures.entropy, 3), (measures.average, 2)),
    ];
    let mut table = vec![row("Symbol", ["Probability", "Reduction 1", "Reduction 2"])];
    for id in 0..symbols {
        let cell = |at: usize| match columns[at].get(id) {
            Some(_) if at == 2 => "?".into(),
            Some(&weight) => source.show(weight),
            None => String::new(),
        };
        table.push(row(&source.name(id), [0, 1, 2].map(cell)));
    }
    let prompt = "Each reduction of this source adds the two smallest, and sorts again.";
    Question { table, ..Question::in_parts(prompt, parts).about(&source) }
}

pub(super) fn blocks(random: &mut Random, level: Level) -> Question {
    const FORM: Rounded = Rounded::to(2);
    let (source, pairs) = random.until(|random| {
        let source = match level {
            Level::Hard => {
                let drawn = sources::probabilities(random, 3, 10).alphabet.weights;
                let tenths = drawn.iter().map(|weight| weight / 10).collect_vec();
                let scale = Scale { one: 10, notation: Notation::Decimal(1) };
                problem::table(Alphabet { scale, ..Alphabet::lettered(&tenths) })
            }
            _ => sources::probabilities(random, 2, 5),
        };
        let pairs = source.in_blocks(2).ok()?;
        let [alone, paired] = [&source, &pairs].map(|it| Measures::of(&solve(it).tree).average);
        (paired / 2.0 < alone - 0.02).then_some((source, pairs))
    });
    let (run, entropy) = (solve(&pairs), Measures::of(&solve(&source).tree).entropy);
    let per_pair = Measures::of(&run.tree).average;
    let mut steps = vec![working::products(&pairs)];
    steps.extend(working::up_to_cost(&pairs, &run));
    let pair = Quantity::rounded(per_pair, FORM)
        .wrong(per_pair / 2.0, Fault::wrong("That is for each symbol. A pair takes twice as much."))
        .part(steps)
        .drawing(Diagram::weighted(&pairs, &run.tree))
        .illustrated(Illustration::building(&pairs))
        .hinting("The probability of a pair is the product of its two symbols'.", hints::TOTAL);
    let steps = vec![format!("{} ÷ 2 gives {}.", rounded(per_pair, 4), FORM.show(per_pair / 2.0))];
    let symbol = Quantity::rounded(per_pair / 2.0, FORM)
        .part(steps)
        .hinting("Each code word stands for a pair.", "Share its bits between the two symbols.")
        .following_figure(move |earlier| {
            Some(Quantity::rounded(own_figure(earlier[1], per_pair)? / 2.0, FORM))
        });
    let parts = vec![
        entropy_part(&source),
        pair.asking(
            "Build a Huffman code for pairs of symbols. What is its average length in bits per \
             pair, to 2 decimal places?",
            3,
        ),
        symbol.asking("How many bits is that per symbol, to 2 decimal places?", 1),
        efficiency_part((entropy, 0), (per_pair / 2.0, 2)),
    ];
    let prompt = "This source sends its symbols independently.";
    Question::in_parts(prompt, parts).about(&source).merging(&pairs, 2)
}
