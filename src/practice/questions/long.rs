//! Questions in several parts on one source. An error costs its own part's marks, and no more.

use itertools::Itertools;

use super::codes::{decoding_part, encoding_part, table_part, tree_of};
use super::follow_through::{EarlierFigure, own_code, own_lengths};
use super::heaps::{Building, Sifting, building_part, method_matters};
use super::luck::{self, EFFICIENCY_MARGIN, LOGARITHM_MARGIN, Luck};
use super::numbers::{average_part, total_part};
use super::sources::{self, Phrase};
use super::trees::{self, ASCII, READ_DOWN};
use super::working::{self, solve};
use super::{AnswerForm, Diagram, Illustration, Part, Question, Shows, hints, row};
use crate::huffman::measures::{Measures, fixed_length};
use crate::huffman::{Alphabet, Notation, Scale, Weight};
use crate::input::Source;
use crate::practice::mark::{
    Precision, Quantity, Values, coding, figures, mark_heap, tree_strings,
};
use crate::practice::{Fault, Level, Marking, Mistake, Random, parse, problem};
use crate::solution::tree_string::Form;
use crate::solution::{Layout, Recipe};
use crate::support::text::words::rounded;

const BUILD: &str = "Build a Huffman code. Any choice of ties and sides is accepted.";

/// Asks for the size of the message with the code of part (a).
fn own_total_part(source: &Source) -> Part {
    let own = source.clone();
    let mut part = total_part(source).about_own_code().following_figure(move |earlier| {
        let products = own.alphabet.weights.iter().zip(own_lengths(&own, earlier[0])?);
        Some(Quantity::whole(products.map(|(weight, length)| weight * length as Weight).sum()))
    });
    // The merges are in the working of the code.
    part.working.drain(..source.len() - 1);
    part
}

/// Makes a part that asks for the bits saved follow from the `size` given in part (c).
fn following_size(saved: Part, before: Weight, size: &Part, cost: Weight) -> Part {
    let size = EarlierFigure::new(2, size, cost as f64);
    saved.following_figure(move |earlier| {
        Some(Quantity::new(before as f64 - size.values(earlier).exact(), Precision::Exact))
    })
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
    .hinting(
        "Each leaf has its frequency under it, and its depth is its code length.",
        hints::TOTAL,
    )
    .following_figure(move |earlier| {
        let length = parse::bits(earlier[0], 2).ok()?.len() as Weight;
        Some(Quantity::whole(others + weight * length))
    });

    let saved = trees::saved_part(&source, &tree, Vec::new());
    let saved = following_size(saved, source.alphabet.total() * ASCII, &size, cost);
    let bits = tree.encode(word.iter().copied());
    let parts = vec![
        reading
            .illustrated(Illustration::of_weighted_tree(&source, &tree))
            .asking(format!("What is the code word of {name}?"), 1),
        decoding_part(&source, &tree, &word).asking(format!("Decode {bits}."), 2),
        size.asking(format!("How many bits does \"{text}\" take with this tree?"), 2),
        saved.asking("How many bits does that save, compared with 7-bit ASCII?", 2),
    ];
    let question = Question::in_parts(format!("This is a Huffman tree for \"{text}\"."), parts);
    Question { source: Some(source.clone()), ..question.drawing(Diagram::weighted(&source, &tree)) }
}

pub(super) fn message(random: &mut Random, level: Level) -> Question {
    let phrase = Phrase::draw(random, level);
    let (source, tree) = (&phrase.source, solve(&phrase.source).tree);
    let (own, word) = (source.clone(), phrase.word.clone());
    let mut encoding = encoding_part(source, &tree, &phrase.word).about_own_code().following(
        move |earlier, typed| {
            Some(coding::encoding(&own, &own_code(&own, earlier[0])?, 2, &word, typed))
        },
    );
    encoding.hints[1] = "Use the code words that you gave in (a).".into();

    let (length, after) = (source.alphabet.total(), tree.cost() as f64);
    let before = (length * ASCII) as f64;
    let ascii = Quantity::whole(length * ASCII).wrong(8.0 * length as f64, trees::eight_bits());
    let ascii = Part::figure(ascii, vec![trees::ascii_size(source)])
        .hinting("Every character takes the same number of bits.", "Count the characters first.");

    let size = own_total_part(source);
    let sizes = (EarlierFigure::new(3, &ascii, before), EarlierFigure::new(2, &size, after));
    let share = |before: f64, after: f64| 100.0 * (before - after) / before;
    let from_average = move |average| share(ASCII as f64, average);
    let saving =
        Quantity::new(working::average(source, &tree).then(from_average), Precision::SAVING)
            .wrong(100.0 * after / before, figures::share_left());
    let steps = vec![format!("({before} − {after}) ÷ {before} gives {}.", saving.shown())];
    let lucky = luck::roundings(after / length as f64).map(from_average);
    let saving = Part::figure_with(saving, steps, &Luck::near(lucky, luck::rounding_margin(1)))
        .hinting("First find how many bits are saved.", "Divide that by the size in ASCII.")
        .following_figure(move |earlier| {
            let [before, after] =
                sizes.0.pair(&sizes.1, earlier)?.map(|it| it.exact() / length as f64);
            Some(Quantity::new(Values::from(after).then(|it| share(before, it)), Precision::SAVING))
        });
    let parts = vec![
        table_part(source).asking(BUILD, 3),
        encoding.asking(format!("Encode {} with your code.", phrase.shown_word()), 1),
        size.asking("How many bits does the message take with your code?", 2),
        ascii.asking("How many bits does it take in 7-bit ASCII?", 1),
        saving.asking("What percentage of that is saved, to 1 decimal place?", 2),
    ];
    Question::in_parts(format!("The message \"{}\" is to be compressed.", phrase.text), parts)
        .solved_by_building(source)
}

pub(super) fn build(random: &mut Random, level: Level) -> Question {
    let source = level.counts(random);
    let (source, subject) = sources::on_real_alphabet(random, source);
    let (tree, own) = (solve(&source).tree, source.clone());
    let string = trees::string_part(&source, &tree, Form::Preorder).about_own_code().following(
        move |earlier, typed| {
            let tree = tree_of(&own, &own_code(&own, earlier[0])?);
            Some(tree_strings::mark_own_preorder(&own, tree.as_ref(), typed))
        },
    );

    let (total, cost, width) =
        (source.alphabet.total(), tree.cost(), fixed_length(source.len(), 2));
    let fixed = total * width as Weight;
    let steps = vec![
        format!("{} symbols need {width} bits each: {total} × {width} = {fixed}.", source.len()),
        format!("Saved: {fixed} − {cost} = {}.", fixed - cost),
    ];
    let eight = format!("That uses 8 bits per symbol, but {} symbols need fewer.", source.len());
    let saved = Quantity::whole(fixed - cost)
        .wrong((8 * total - cost) as f64, Mistake::WrongBaseline.because(eight))
        .wrong(fixed as f64, Fault::wrong("That is the fixed-length size. Subtract your size."));
    let saved = Part::figure(saved, steps).hinting(
        "With k bits there are 2^k code words. Find the smallest k that is enough.",
        "The fixed-length size is k times the sum of the frequencies.",
    );
    let size = own_total_part(&source);
    let saved = following_size(saved, fixed, &size, cost);
    let preorder = trees::rule(Form::Preorder);
    let parts = vec![
        table_part(&source).asking(BUILD, 3),
        string.asking(format!("Write your tree in preorder, with 0 on the left: {preorder}."), 2),
        size.asking("How many bits does the message take with your code?", 2),
        saved.asking("How many bits are saved, compared with the shortest fixed-length code?", 1),
    ];
    Question::in_parts(subject, parts).solved_by_building(&source)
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

    let (array, given) = (merged.array(), keys.clone());
    let (answer, sorted) = (array.iter().join(" "), array.iter().sorted().join(" "));
    let marker = move |typed: &str| mark_heap(&array, &parse::keys(typed)?);
    let illustration = merged.illustration();
    let round = Part::new(AnswerForm::Heap, answer, merged.working, marker)
        .illustrated(illustration)
        .mistaken_for([sorted])
        .hinting(
            "To extract, move the last key to the root, and sift it down.",
            "After two extractions, add the sum at the end and sift it up.",
        )
        .following(move |earlier, typed| {
            let has_the_keys = |own: &Vec<_>| own.iter().sorted().eq(given.iter().sorted());
            let own = first_merge(&parse::keys(earlier[0]).ok().filter(has_the_keys)?)?.array();
            (parse::keys(typed).ok()? == own).then(|| Ok("That is the array.".into()))
        });

    let (total, size) = (source.alphabet.total() as f64, total_part(&source));
    let cost = EarlierFigure::new(2, &size, solve(&source).tree.cost() as f64);
    let mut average = average_part(&source).following_figure(move |earlier| {
        Some(Quantity::new(cost.values(earlier).exact() / total, Precision::BITS))
    });
    average.working.drain(..average.working.len() - 1);
    let parts = vec![
        building_part(&keys, Building::BottomUp)
            .asking("Turn the frequencies into a min-heap bottom-up. Give the array.", 2),
        round.asking("Extract the minimum twice, and insert the sum. Give the new array.", 2),
        size.illustrated(Illustration::building(&source))
            .asking("Finish the Huffman tree. How many bits does the message take?", 2),
        average.asking("How many bits is that per symbol, to 2 decimal places?", 1),
    ];
    Question::in_parts(subject, parts).about(&source)
}

/// Asks for the entropy, as the part with this index.
fn entropy_part(source: &Source, index: usize) -> (Part, EarlierFigure) {
    let Measures { entropy, average, .. } = Measures::of(&solve(source).tree);
    let quantity = figures::entropy(source, average);
    let (right, luck) = (quantity.right.clone(), Luck::near([entropy], LOGARITHM_MARGIN));
    let part = Part::figure_with(quantity, vec![working::entropy(source)], &luck)
        .hinting("It depends only on the probabilities, and not on any code.", hints::ENTROPY)
        .asking("What is the entropy, in bits per symbol, to 2 decimal places?", 2);
    let earlier = EarlierFigure::new(index, &part, right);
    (part, earlier)
}

fn efficiency_part(entropy: EarlierFigure, average: EarlierFigure) -> Part {
    let [top, bottom] = [&entropy, &average].map(|figure| figure.right.exact());
    let from_rounded = 100.0 * luck::roundings(top)[1] / luck::roundings(bottom)[1];
    let luck = Luck::near([100.0 * top / bottom, from_rounded], EFFICIENCY_MARGIN);
    let quantity = figures::efficiency(&top.into(), &bottom.into());
    Part::figure_with(quantity, vec![working::efficiency(top, bottom)], &luck)
        .guessed_as(["98%", "99%"])
        .hinting(
            "Efficiency compares the entropy, a lower bound, with the length that you got.",
            "Divide the entropy by the average code length, both in bits per symbol.",
        )
        .following_figure(move |earlier| {
            let [entropy, average] = entropy.pair(&average, earlier)?;
            Some(figures::efficiency(&entropy, &average))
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
        Err(Fault::wrong(format!(
            "Each reduction has one number fewer, so this one has {}.",
            right.len()
        )))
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

    let (own, (entropy, earlier_entropy)) = (source.clone(), entropy_part(&source, 3));
    let mut average = average_part(&source).about_own_code().following_figure(move |earlier| {
        let right = Values::average(&own.alphabet.weights, &own_lengths(&own, earlier[1])?);
        Some(Quantity::new(right, Precision::BITS))
    });
    let earlier_average =
        EarlierFigure::new(2, &average, Measures::of(&solve(&source).tree).average);
    // Neither the merges again, nor a division by 1.
    average.working = average.working[symbols - 1..=symbols].to_vec();
    let (recipe, shows) = (Recipe::default(), Shows::Building(Layout::Columns));
    let reductions = Illustration::Walkthrough { source: Some(source.clone()), recipe, shows };
    let parts = vec![
        column.illustrated(reductions).asking("Give reduction 2, from the top down.", 1),
        table_part(&source).asking("Finish the reductions, and give a Huffman code.", 3),
        average.asking("What is its average code length in bits, to 2 decimal places?", 2),
        entropy,
        efficiency_part(earlier_entropy, earlier_average),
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
    let prompt = "Each reduction adds the two smallest probabilities, and sorts again.";
    Question { table, ..Question::in_parts(prompt, parts).about(&source) }
}

pub(super) fn blocks(random: &mut Random, level: Level) -> Question {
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
    let (run, (entropy, earlier_entropy)) = (solve(&pairs), entropy_part(&source, 0));
    let per_pair = working::average(&pairs, &run.tree);
    let (per_symbol, exact) = (per_pair.then(|bits| bits / 2.0), per_pair.exact());
    let mut steps = vec![working::products(&pairs)];
    steps.extend(working::up_to_cost(&pairs, &run));
    let halved = Fault::wrong("That is the number of bits per symbol. A pair takes twice as many.");
    let pair = Quantity::new(per_pair.clone(), Precision::BITS).wrong(exact / 2.0, halved);
    let pair = Part::figure(pair, steps)
        .drawing(Diagram::weighted(&pairs, &run.tree))
        .illustrated(Illustration::building(&pairs))
        .hinting("To get the probability of a pair, multiply those of its symbols.", hints::TOTAL);

    let symbol = Quantity::new(per_symbol.clone(), Precision::BITS);
    let steps = vec![format!("{} ÷ 2 gives {}.", rounded(exact, 4), symbol.shown())];
    let earlier_pair = EarlierFigure::new(1, &pair, per_pair);
    let symbol = Part::figure(symbol, steps)
        .guessed_as([Precision::BITS.show(exact)])
        .hinting("Each code word stands for a pair.", "Share its bits between the two symbols.")
        .following_figure(move |earlier| {
            Some(Quantity::new(
                earlier_pair.values(earlier).then(|bits| bits / 2.0),
                Precision::BITS,
            ))
        });
    let efficiency = efficiency_part(earlier_entropy, EarlierFigure::new(2, &symbol, per_symbol));
    let parts = vec![
        entropy,
        pair.asking(
            "Build a Huffman code for pairs of symbols. What is its average code length in bits \
             per pair, to 2 decimal places?",
            3,
        ),
        symbol.asking("How many bits is that per symbol, to 2 decimal places?", 1),
        efficiency,
    ];
    let prompt = "This source sends its symbols independently.";
    Question::in_parts(prompt, parts).about(&source).merging(&pairs, 2)
}
