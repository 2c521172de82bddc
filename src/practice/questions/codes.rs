//! Questions about code words.

use std::cmp::Ordering;

use itertools::Itertools;

use super::luck::WrongAnswer;
use super::working::{self, solve};
use super::{AnswerForm, Diagram, Illustration, Part, Question, Shows, hints};
use crate::huffman::prefix::{Kraft, clash, tree_of_codes};
use crate::huffman::{Code, LeftBit, SymbolId, Tree};
use crate::input::Source;
use crate::practice::mark::coding;
use crate::practice::mark::wrong_trees;
use crate::practice::{Level, Random};
use crate::solution::{describe_clash, describe_kraft};

pub(super) fn table_part(source: &Source) -> Part {
    let (run, own) = (solve(source), source.clone());
    let mut steps = working::merges(source, &run);
    steps.push(
        "In each merge give the first node 0 and the second 1, and read from the root down.".into(),
    );
    steps.push("Other ties and sides give other tables that are just as right.".into());
    let marker = move |typed: &str| coding::huffman_code(&own, typed);
    let list = |tree: &Tree| working::code_list(source, tree);
    let wrong_tree = |tree: &Tree| WrongAnswer::new(list(tree), tree.cost() == run.tree.cost());
    let upwards = run.tree.codes().iter().map(Code::reversed).collect_vec();
    let entries = (0..source.len()).map(|id| format!("{}={}", source.name(id), upwards[id]));
    let read_upwards = WrongAnswer::new(entries.format(" "), clash(&upwards).is_none());
    Part::new(AnswerForm::code_for(source), list(&run.tree), steps, marker)
        .drawing(Diagram::weighted(source, &run.tree))
        .with_wrong_answers(wrong_trees::usual_trees(source, &run.tree).iter().map(wrong_tree))
        .with_wrong_answers([read_upwards])
        .hinting(
            hints::build(source),
            "Label the two edges under each node 0 and 1, and read from the root down to each \
             leaf.",
        )
}

pub(super) fn code_table(random: &mut Random, level: Level) -> Question {
    let source = level.weights(random);
    let prompt = "Build a Huffman code for this source. Any choice of ties and sides is accepted.";
    Question::new(prompt, table_part(&source)).solved_by_building(&source)
}

fn message(random: &mut Random, source: &Source) -> Vec<SymbolId> {
    random
        .shuffled((0..source.len()).chain(0..source.len()))
        .into_iter()
        .take(source.len().min(6))
        .collect()
}

pub(super) fn encoding_part(source: &Source, tree: &Tree, message: &[SymbolId]) -> Part {
    let bits = tree.encode(message.iter().copied());
    let looked_up = message.iter().map(|&id| format!("{}={}", source.name(id), tree.code(id)));
    let steps = vec![
        format!("Look up each symbol: {}.", looked_up.format(" ")),
        format!("Join them with no gaps: {bits}."),
    ];
    let upwards = message.iter().map(|&id| tree.code(id).reversed()).join("");
    let wrong = [upwards, bits.mirrored(2).to_string()];
    let first = format!(
        "The first symbol is {}, and its code word is {}.",
        source.name(message[0]),
        tree.code(message[0])
    );
    let illustration = Illustration::encoding(source, tree, message);
    let (source, words, arity, message) =
        (source.clone(), tree.codes(), tree.arity(), message.to_vec());
    Part::new(AnswerForm::Bits, bits, steps, move |typed| {
        coding::encoding(&source, &words, arity, &message, typed)
    })
    .illustrated(illustration)
    .mistaken_for(wrong)
    .hinting("Write the code word of each symbol in turn, with nothing between them.", first)
}

pub(super) fn decoding_part(source: &Source, tree: &Tree, message: &[SymbolId]) -> Part {
    let text = source.show_message(message.iter().copied());
    let steps = vec![
        format!(
            "Read until the bits match a code word, then start again: {}.",
            message.iter().map(|&id| tree.code(id)).join(" ")
        ),
        format!("Those are the code words of {text}."),
    ];
    let bits = tree.encode(message.iter().copied());
    let misread =
        [coding::decode_without_returning(tree, &bits), tree.decode(&bits.mirrored(2)).symbols];
    let wrong = misread.map(|symbols| source.show_message(symbols));
    let first = format!("The first code word is {}. Start again after it.", tree.code(message[0]));
    let illustration =
        Illustration::of_code(source, tree.codes(), Shows::Decoding(bits.to_string()));
    let (source, tree, message) = (source.clone(), tree.clone(), message.to_vec());
    let marker = move |typed: &str| coding::decoding(&source, &tree, &message, typed);
    Part::new(AnswerForm::Symbols, text, steps, marker)
        .illustrated(illustration)
        .mistaken_for(wrong)
        .hinting("Take bits from the left until they make a whole code word.", first)
}

pub(super) fn encode(random: &mut Random, level: Level) -> Question {
    let source = level.weights(random);
    let (tree, message) = (solve(&source).tree, message(random, &source));
    let prompt =
        format!("Encode {} with this Huffman code.", source.show_message(message.iter().copied()));
    let part = encoding_part(&source, &tree, &message).drawing(Diagram::weighted(&source, &tree));
    Question::new(prompt, part).about(&source).showing(&source, "Code word", tree.codes())
}

pub(super) fn decode(random: &mut Random, level: Level) -> Question {
    let source = level.weights(random);
    let (tree, message) = (solve(&source).tree, message(random, &source));
    let prompt = format!("Decode {} with this Huffman code.", tree.encode(message.iter().copied()));
    let part = decoding_part(&source, &tree, &message).drawing(Diagram::weighted(&source, &tree));
    Question::new(prompt, part).about(&source).showing(&source, "Code word", tree.codes())
}

/// A Huffman code, perhaps with one word made longer, shorter or different.
fn tampered(
    random: &mut Random,
    level: Level,
    suits: impl Fn(&[Code]) -> bool,
) -> (Source, Vec<Code>) {
    random.until(|random| {
        let source = level.counts(random);
        let mut codes = solve(&source).tree.codes();
        let victim = random.roll(0..=codes.len() - 1);
        let mut digits = codes[victim].digits().collect_vec();
        match random.roll(0..=3) {
            0 => digits.push(random.roll(0..=1) as u8),
            1 => digits.truncate(1.max(digits.len() - 1)),
            2 => digits[0] ^= 1,
            _ => {}
        }
        codes[victim] = digits.into_iter().collect();
        (codes.iter().all_unique() && suits(&codes)).then_some((source, codes))
    })
}

/// The tree of some code words, if they are a prefix code.
pub(super) fn tree_of(source: &Source, codes: &[Code]) -> Option<Tree> {
    tree_of_codes(&source.alphabet.weights, codes, 2, LeftBit::Zero).ok()
}

/// Draws the code words in the working, if they are a prefix code.
pub(super) fn with_tree_of(part: Part, source: &Source, codes: &[Code]) -> Part {
    let Some(diagram) = Diagram::of_code(source, codes) else { return part };
    part.drawing(diagram).illustrated(Illustration::of_code(source, codes.into(), Shows::CodeWords))
}

fn prefix_finding(source: &Source, codes: &[Code]) -> String {
    clash(codes).map_or("No code word is a prefix of another.".into(), |clash| {
        describe_clash(source, codes, clash) + "."
    })
}

pub(super) fn is_prefix(random: &mut Random, level: Level) -> Question {
    let is_yes = random.flip();
    let (source, codes) = tampered(random, level, |codes| clash(codes).is_none() == is_yes);
    let part = Part::either_or(
        AnswerForm::YesOrNo,
        is_yes,
        &["prefix code", "prefix free", "prefix free code"],
        vec![prefix_finding(&source, &codes)],
    )
    .hinting(
        "In a prefix code, no code word is a prefix of another.",
        "Compare each short code word with the start of every longer one.",
    );
    let part = with_tree_of(part, &source, &codes);
    Question::new("Is this a prefix code?", part).showing(&source, "Code word", codes)
}

pub(super) fn could_be_huffman(random: &mut Random, level: Level) -> Question {
    let kraft = |codes: &[Code]| Kraft::of(&codes.iter().map(|code| code.len()).collect_vec(), 2);
    let is_yes = random.flip();
    let (source, codes) = tampered(random, level, |codes| {
        (clash(codes).is_none() && kraft(codes).compared_with_one == Ordering::Equal) == is_yes
    });
    let verdict = match clash(&codes) {
        _ if is_yes => {
            "The Kraft sum, which adds 1/2^length for each code word, is 1, so the tree \
                        is full. With the weights 1/2^length, Huffman's algorithm can build it."
                .into()
        }
        Some(_) => "A Huffman code is always a prefix code.".into(),
        None => format!(
            "But the Kraft sum, which adds 1/2^length for each code word, is {}, so some node has \
             only one child. A merge always gives two.",
            describe_kraft(kraft(&codes))
        ),
    };
    let part = Part::either_or(
        AnswerForm::YesOrNo,
        is_yes,
        &["huffman code", "huffman"],
        vec![prefix_finding(&source, &codes), verdict],
    )
    .hinting(
        "A Huffman code is a prefix code, and every internal node of its tree has two children.",
        "If it is a prefix code, add 1/2^length for each code word. A full tree gives exactly 1.",
    );
    let part = with_tree_of(part, &source, &codes);
    Question::new("Could this be a binary Huffman code, for some weights?", part).showing(
        &source,
        "Code word",
        codes,
    )
}
