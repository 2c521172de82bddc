//! Questions that give a code, to be judged or finished.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::codes::{tree_of, with_tree_of};
use super::luck::WrongAnswer;
use super::working::{self, solve};
use super::{AnswerForm, Diagram, Illustration, Part, Question, hints, sources};
use crate::huffman::fullness::free_branches;
use crate::huffman::prefix::{Kraft, clash, two_readings};
use crate::huffman::{Alphabet, Code, SymbolId, Weight};
use crate::input::Source;
use crate::practice::mark::wrong_trees;
use crate::practice::{Fault, Level, Marking, Random, parse, problem};
use crate::solution::describe_clash;
use crate::support::text::words::{and, count};

/// Σ weight × code length, for code words that need not make a tree.
fn cost_of(source: &Source, codes: &[Code]) -> Weight {
    source.alphabet.weights.iter().zip(codes).map(|(w, code)| w * code.len() as Weight).sum()
}

fn unweighted(symbols: usize) -> Source {
    problem::table(Alphabet::lettered(&vec![1; symbols]))
}

/// Part of a full code, and the branches that it leaves free.
fn with_room(random: &mut Random, kept: usize, dropped: usize) -> Option<(Vec<Code>, Vec<Code>)> {
    let whole = solve(&sources::counts(random, kept + dropped, 20)).tree;
    let codes = random.shuffled(whole.codes()).into_iter().take(kept).collect_vec();
    let tree = tree_of(&unweighted(kept), &codes)?;
    Some((codes, free_branches(&tree).iter().map(|branch| branch.code(&tree)).collect()))
}

fn free_in_words(free: &[Code]) -> String {
    format!(
        "In the tree of the given code words, {} free.",
        match free {
            [only] => format!("only the branch {only} is"),
            _ => format!("the branches {} are", and(free.iter().map(Code::to_string))),
        }
    )
}

const FREE: &str =
    "A new code word must not be a prefix of a given one, or have a given one as a prefix.";

/// Points out each free branch in the tree of the `given` code words, and ends with `conclusion`.
fn finding_free_branches(given: &[Code], conclusion: String) -> Option<Illustration> {
    let diagram = Diagram::of_code(&unweighted(given.len()), given)?;
    let tree = &diagram.tree;
    let mut steps = vec![(tree.root(), "This is the tree of the given code words.".to_owned())];
    for branch in free_branches(tree) {
        let word = branch.code(tree);
        steps.push((branch.from, format!("This node has an unused branch, so {word} is free.")));
    }
    steps.push((tree.root(), conclusion));
    Some(Illustration::Nodes { diagram, steps })
}

fn shortest_free_word(random: &mut Random, level: Level) -> Question {
    let kept = [3, 4, 6][level as usize];
    let (codes, free) = random.until(|random| {
        with_room(random, kept, 2).filter(|(_, free)| {
            free.iter().all(|word| word.len() > 1)
                && !free.iter().map(|word| word.len()).all_equal()
        })
    });
    let (source, grown) = (unweighted(kept), unweighted(kept + 1));
    let shortest = free.iter().min_set_by_key(|word| word.len());
    let (word, name) = (shortest[0].clone(), grown.name(kept));
    let steps = vec![free_in_words(&free), format!("None of them is shorter than {word}.")];
    let longer = free.iter().max_by_key(|word| word.len()).cloned();
    let (own, completed) = (grown.clone(), [codes.clone(), vec![word.clone()]].concat());
    let (given, least) = (codes.clone(), word.len());
    let marker = move |typed: &str| {
        let word = parse::code_word(&grown, kept, typed, 2)?;
        if let Ok(all) = parse::whole_code(&grown, typed) {
            check_kept(&grown, &given, &all)?;
        }
        let all = [given.clone(), vec![word.clone()]].concat();
        match clash(&all) {
            Some(clash) => Err(Fault::wrong(describe_clash(&grown, &all, clash) + ".")),
            None if word.len() > least => {
                Err(Fault::wrong(format!("{word} is free, but so is a shorter word.")))
            }
            None => Ok(format!("{word} is free, and no shorter word is.")),
        }
    };
    let conclusion = format!("No free branch is shorter than {word}, so {name} gets {word}.");
    let part = Part::new(AnswerForm::Bits, word, steps, marker)
        .mistaken_for(longer)
        .hinting(FREE, "Try both words of 1 bit, then the four of 2 bits, and so on.");
    let mut part = with_tree_of(part, &own, &completed);
    part.illustrations = Vec::from_iter(finding_free_branches(&codes, conclusion));
    let prompt = format!(
        "A new symbol, {name}, is added to this prefix code. Give it the shortest possible code \
         word, without changing the others."
    );
    Question::new(prompt, part).showing(&source, "Code word", codes)
}

/// The cheapest code words for `weights` below the `free` branches. Those that share a branch
/// are a Huffman code below it, so it is enough to try every way of sharing them out.
fn cheapest_words(weights: &[Weight], free: &[Code]) -> Vec<Code> {
    let words_of = |branches: Vec<usize>| {
        let mut words = branches.iter().map(|&branch| free[branch].clone()).collect_vec();
        for branch in 0..free.len() {
            let sharing = branches.iter().positions(|&other| other == branch).collect_vec();
            if sharing.len() > 1 {
                let weights = sharing.iter().map(|&id| weights[id]).collect_vec();
                let below = problem::run_of(&Alphabet::lettered(&weights)).tree.codes();
                for (&id, ending) in sharing.iter().zip(&below) {
                    words[id].append(ending);
                }
            }
        }
        words
    };
    let ways = vec![0..free.len(); weights.len()].into_iter().multi_cartesian_product();
    let source = problem::table(Alphabet::lettered(weights));
    ways.map(words_of).min_by_key(|words| cost_of(&source, words)).unwrap_or_default()
}

fn check_kept(source: &Source, given: &[Code], all: &[Code]) -> Marking<()> {
    let Some(id) = (0..given.len()).find(|&id| all[id] != given[id]) else { return Ok(()) };
    Err(Fault::wrong(format!("{} must keep its code word, {}.", source.name(id), given[id])))
}

/// The whole code, from an answer that lists the new code words or all of them.
fn finished(source: &Source, given: &[Code], typed: &str) -> Marking<Vec<Code>> {
    if let Ok(all) = parse::whole_code(source, typed) {
        check_kept(source, given, &all)?;
        return Ok(all);
    }
    let Alphabet { symbols, weights, scale } = source.alphabet.clone();
    let (symbols, weights) = (symbols[given.len()..].to_vec(), weights[given.len()..].to_vec());
    let new = parse::whole_code(&problem::table(Alphabet { symbols, weights, scale }), typed);
    Ok([given.to_vec(), new?].concat())
}

fn cheapest_finish(random: &mut Random, level: Level) -> Question {
    let (kept, new) = [(2, 3), (3, 3), (3, 4)][level as usize];
    let (source, given, free, all, tree) = random.until(|random| {
        let (given, free) = with_room(random, kept, new)?;
        let source = sources::counts(random, kept + new, 12);
        let weights = &source.alphabet.weights[kept..];
        if !weights.iter().all_unique() || free.len() >= new {
            return None;
        }
        let all = [given.clone(), cheapest_words(weights, &free)].concat();
        let tree = tree_of(&source, &all)?;
        Some((source, given, free, all, tree))
    });
    let list = |codes: &[Code]| {
        (kept..).zip(codes).map(|(id, code)| format!("{}={code}", source.name(id))).join(" ")
    };
    let upside_down =
        source.alphabet.weights[kept..].iter().map(|weight| 13 - weight).collect_vec();
    let rarest_highest = cheapest_words(&upside_down, &free);
    let is_lucky =
        cost_of(&source, &[given.clone(), rarest_highest.clone()].concat()) == tree.cost();
    let steps = vec![
        free_in_words(&free),
        format!("There are {new} symbols to place, so some must share a branch by splitting it."),
        format!("The best way to place them is {}.", list(&all[kept..])),
        working::cost(&source, &tree),
    ];
    let (own, fixed, least) = (source.clone(), given.clone(), tree.cost());
    let marker = move |typed: &str| {
        let codes = finished(&own, &fixed, typed)?;
        let cost = cost_of(&own, &codes);
        match clash(&codes) {
            Some(clash) => Err(Fault::wrong(describe_clash(&own, &codes, clash) + ".")),
            None if cost > least => Err(Fault::wrong(format!(
                "That is a prefix code, but it takes {cost} bits, and {} can be saved.",
                count(cost - least, "bit")
            ))),
            None => Ok(format!("The message takes {cost} bits, and no way takes fewer.")),
        }
    };
    let conclusion = steps[1..=2].join("\n");
    let mut part = Part::new(AnswerForm::code_for(&source), list(&all[kept..]), steps, marker)
        .drawing(Diagram::weighted(&source, &tree))
        .with_wrong_answers([WrongAnswer::new(list(&rarest_highest), is_lucky)])
        .hinting(
            FREE,
            "Split a free branch to make room, and give frequent symbols the short code words.",
        );
    part.illustrations.extend(finding_free_branches(&given, conclusion));
    let prompt = format!(
        "Finish this prefix code: give code words to {}, so that the message takes as few bits as \
         possible.",
        and((kept..kept + new).map(|id| source.name(id)))
    );
    let words = given.iter().map(Code::to_string).chain(vec!["?".into(); new]);
    let question = Question::new(prompt, part).about(&source).showing(&source, "Code word", words);
    // Merging all the weights would not answer this.
    Question { problem: None, ..question.of_variety(1) }
}

pub(super) fn complete_code(random: &mut Random, level: Level) -> Question {
    if random.flip() { shortest_free_word(random, level) } else { cheapest_finish(random, level) }
}

pub(super) fn is_optimal(random: &mut Random, level: Level) -> Question {
    let is_yes = random.flip();
    let (source, tree) = random.until(|random| {
        let source = level.counts(random);
        let best = solve(&source).tree;
        let costlier = random.shuffled(wrong_trees::costlier_trees(&source, &best)).pop()?.tree;
        // Common symbols get the short words either way, so only the cost can tell.
        let words = random.shuffled(if is_yes { best.codes() } else { costlier.codes() });
        let by_weight = (0..source.len()).sorted_by_key(|&id| source.alphabet.weights[id]).rev();
        let dealt = by_weight.zip(words.into_iter().sorted_by_key(|word| word.len())).sorted();
        let tree = tree_of(&source, &dealt.map(|(_, word)| word).collect_vec())?;
        ((tree.cost() == best.cost()) == is_yes).then_some((source, tree))
    });
    let (source, subject) = sources::on_real_alphabet(random, source);
    let run = solve(&source);
    let mut steps =
        vec![format!("This code takes {} bits. Now build a Huffman code.", tree.cost())];
    steps.extend(working::up_to_cost(&source, &run));
    steps.push(if is_yes {
        "A Huffman code is optimal, so a code that takes the same number of bits is optimal too."
            .into()
    } else {
        format!(
            "That is {} fewer, so this code is not optimal.",
            count(tree.cost() - run.tree.cost(), "bit")
        )
    });
    let part = Part::either_or(AnswerForm::YesOrNo, is_yes, &["optimal", "optimal code"], steps)
        .drawing(Diagram::weighted(&source, &run.tree))
        .illustrated(Illustration::building(&source))
        .hinting(
            "Compare its sum of frequency × code length with that of a Huffman code. The code \
             words may differ.",
            hints::build(&source),
        );
    let prompt = format!("{subject} Is this code optimal (no prefix code takes fewer bits)?");
    Question::new(prompt, part).about(&source).showing(&source, "Code word", tree.codes())
}

/// All that can be left over when one reading of some bits runs ahead of another.
fn dangling_suffixes(codes: &[Code]) -> BTreeSet<&str> {
    let words = || codes.iter().map(|code| &**code);
    let pairs = words().cartesian_product(words());
    let mut waiting = pairs.filter_map(|(a, b)| a.strip_prefix(b)).collect_vec();
    let mut suffixes = BTreeSet::new();
    while let Some(suffix) = waiting.pop() {
        if !suffix.is_empty() && suffixes.insert(suffix) {
            let rest = |word| suffix.strip_prefix(word).or(str::strip_prefix(word, suffix));
            waiting.extend(words().filter_map(rest));
        }
    }
    suffixes
}

pub(super) fn uniquely_decodable(random: &mut Random, level: Level) -> Question {
    let (symbols, longest, longest_proof) = [(3, 3, 4), (4, 3, 6), (5, 4, 7)][level as usize];
    let is_yes = random.flip();
    // Most are not prefix codes, or "is it a prefix code?" would do as a method.
    let is_prefix = is_yes && random.roll(0..=5) == 0;
    let bits = |codes: &[Code], reading: &[SymbolId]| reading.iter().map(|&id| &codes[id]).join("");
    let codes = random.until(|random| {
        let mut word = || (0..random.roll(1..=longest)).map(|_| u8::from(random.flip())).collect();
        let codes: Vec<Code> = (0..symbols).map(|_| word()).collect();
        let kraft = Kraft::of(&codes.iter().map(|code| code.len()).collect_vec(), 2);
        if !codes.iter().all_unique()
            || kraft.compared_with_one.is_gt()
            || clash(&codes).is_none() != is_prefix
        {
            return None;
        }
        let suits = match two_readings(&codes) {
            Some([reading, _]) => !is_yes && bits(&codes, &reading).len() <= longest_proof,
            None => is_yes && dangling_suffixes(&codes).len() <= 3,
        };
        suits.then_some(codes)
    });
    let source = unweighted(symbols);
    let steps = match (clash(&codes), two_readings(&codes)) {
        (_, Some([first, second])) => {
            let [one, other] = [&first, &second].map(|it| source.show_message(it.iter().copied()));
            vec![format!("{} decodes as {one} and as {other}.", bits(&codes, &first))]
        }
        (None, _) => vec![
            "No code word is a prefix of another, and every prefix code is uniquely decodable."
                .into(),
        ],
        (Some(clash), None) => vec![
            format!("{}, so a decoder must look ahead.", describe_clash(&source, &codes, clash)),
            format!(
                "When one decoding is ahead of another, the bits left over (the dangling suffix) \
                 can only be {}.",
                dangling_suffixes(&codes).iter().join(" or ")
            ),
            "That is never a code word, so two decodings never end together (the \
             Sardinas–Patterson test)."
                .into(),
        ],
    };
    let part = Part::either_or(AnswerForm::YesOrNo, is_yes, &["uniquely decodable", "ud"], steps)
        .hinting(
            "It need not be a prefix code. Look for a string of bits that decodes in two ways.",
            "If one code word is a prefix of another, compare the rest with the code words, and \
         repeat. Two decodings exist if and only if some rest is a code word.",
        );
    let prompt = "Is this code uniquely decodable (no string of bits decodes in two ways)?";
    Question::new(prompt, part).showing(&source, "Code word", codes)
}
