//! Questions about code words.

use std::cmp::Ordering;

use itertools::Itertools;

use super::Question;
use super::working::{self, solve};
use crate::huffman::prefix::{Kraft, clash};
use crate::huffman::{Code, SymbolId};
use crate::input::{CodeList, Source};
use crate::practice::check::{Verdict, check_codes};
use crate::practice::marker::coding;
use crate::practice::{Dice, Fault, Level, Marking, Slip, answer};
use crate::solution::{describe_clash, describe_kraft};

pub(super) const TABLE: &str = "code words, like A=0 B=10 C=11";

pub(super) fn read_table(typed: &str) -> Marking<CodeList> {
    CodeList::parse(typed, 2).map_err(|error| Fault::unreadable(format!("Type {TABLE} ({error}).")))
}

pub(super) fn code_table(dice: &mut Dice, level: Level) -> Question {
    let source = level.weights(dice);
    let (run, own) = (solve(&source), source.clone());
    let mut steps = working::merges(&source, &run);
    steps.push(
        "In each merge give the first node 0 and the second 1, and read from the root down.".into(),
    );
    steps.push("Other ties and sides give other tables that are just as right.".into());
    let marker = move |typed: &str| {
        let finding = check_codes(&own, &read_table(typed)?, 2)
            .map_err(|error| Fault::unreadable(format!("{error}.")))?;
        match finding.verdict {
            Verdict::Huffman(_) => Ok("That is a Huffman code.".into()),
            Verdict::Optimal => Ok(finding.explanation),
            Verdict::Incomplete => Err(Fault::Unreadable(finding.explanation)),
            _ => Err(Fault::Wrong(Slip { mistake: finding.mistake, why: finding.explanation })),
        }
    };
    let prompt = "Build a Huffman code for this source. Any choice of ties and sides is accepted.";
    Question::new(prompt, TABLE, working::code_list(&source, &run.tree), steps, marker)
        .about(&source)
}

fn message(dice: &mut Dice, source: &Source) -> Vec<SymbolId> {
    dice.shuffled((0..source.len()).chain(0..source.len()))
        .into_iter()
        .take(source.len().min(6))
        .collect()
}

pub(super) fn encode(dice: &mut Dice, level: Level) -> Question {
    let source = level.weights(dice);
    let (tree, message, own) = (solve(&source).tree, message(dice, &source), source.clone());
    let (codes, bits) = (tree.codes(), tree.encode(message.iter().copied()));
    let steps = vec![
        format!(
            "Look up each symbol: {}.",
            message.iter().map(|&id| format!("{}={}", source.name(id), codes[id])).join(" ")
        ),
        format!("Join them with no gaps: {bits}."),
    ];
    let prompt =
        format!("Encode {} with this Huffman code.", source.show_message(message.iter().copied()));
    Question::new(prompt, "bits", bits, steps, move |typed| {
        coding::encoding(&own, &tree, &message, typed)
    })
    .about(&source)
    .showing(&source, "Code word", codes)
}

pub(super) fn decode(dice: &mut Dice, level: Level) -> Question {
    let source = level.weights(dice);
    let (tree, message, own) = (solve(&source).tree, message(dice, &source), source.clone());
    let (codes, text) = (tree.codes(), source.show_message(message.iter().copied()));
    let steps = vec![
        format!(
            "Read until the bits match a code word, then start afresh: {}.",
            message.iter().map(|&id| &codes[id]).join(" ")
        ),
        format!("Those are the code words of {text}."),
    ];
    let prompt = format!("Decode {} with this Huffman code.", tree.encode(message.iter().copied()));
    Question::new(prompt, "the symbols", text, steps, move |typed| {
        coding::decoding(&own, &tree, &message, typed)
    })
    .about(&source)
    .showing(&source, "Code word", codes)
}

/// A Huffman code, perhaps with one word made longer, shorter or different.
fn tampered(dice: &mut Dice, level: Level, suits: impl Fn(&[Code]) -> bool) -> (Source, Vec<Code>) {
    dice.until(|dice| {
        let source = level.counts(dice);
        let mut codes = solve(&source).tree.codes();
        let victim = dice.roll(0..=codes.len() - 1);
        let mut digits = codes[victim].digits().collect_vec();
        match dice.roll(0..=3) {
            0 => digits.push(dice.roll(0..=1) as u8),
            1 => digits.truncate(1.max(digits.len() - 1)),
            2 => digits[0] ^= 1,
            _ => {}
        }
        codes[victim] = digits.into_iter().collect();
        (codes.iter().all_unique() && suits(&codes)).then_some((source, codes))
    })
}

fn yes_or_no(prompt: &str, is_yes: bool, reasons: Vec<String>) -> Question {
    let right = if is_yes { "yes" } else { "no" };
    let marker = move |typed: &str| {
        let said = format!("The answer is {right}.");
        if answer::yes_or_no(typed)? == is_yes { Ok(said) } else { Err(Fault::wrong(said)) }
    };
    Question::new(prompt, "yes or no", right, reasons, marker)
}

fn prefix_finding(source: &Source, codes: &[Code]) -> String {
    clash(codes).map_or("No code word is the beginning of another.".into(), |clash| {
        describe_clash(source, codes, clash) + "."
    })
}

pub(super) fn is_prefix(dice: &mut Dice, level: Level) -> Question {
    let is_yes = dice.flip();
    let (source, codes) = tampered(dice, level, |codes| clash(codes).is_none() == is_yes);
    yes_or_no("Is this a prefix code?", is_yes, vec![prefix_finding(&source, &codes)]).showing(
        &source,
        "Code word",
        codes,
    )
}

pub(super) fn could_be_huffman(dice: &mut Dice, level: Level) -> Question {
    let kraft = |codes: &[Code]| Kraft::of(&codes.iter().map(|code| code.len()).collect_vec(), 2);
    let is_yes = dice.flip();
    let (source, codes) = tampered(dice, level, |codes| {
        (clash(codes).is_none() && kraft(codes).against_one == Ordering::Equal) == is_yes
    });
    let verdict = match clash(&codes) {
        _ if is_yes => "The Kraft sum, which adds 1/2^length for each code word, is 1, so the \
                        tree is full. Weights of 1/2 to the power of each length would build it."
            .into(),
        Some(_) => "A Huffman code is always a prefix code.".into(),
        None => format!(
            "But the Kraft sum, which adds 1/2^length for each code word, is {}, so some node has \
             only one child. A merge always gives two.",
            describe_kraft(kraft(&codes))
        ),
    };
    yes_or_no(
        "Could this be a binary Huffman code, for some weights?",
        is_yes,
        vec![prefix_finding(&source, &codes), verdict],
    )
    .showing(&source, "Code word", codes)
}
