//! Answers that name symbols: a labelled number or code word, and a decoded message.

use itertools::Itertools;

use super::{NamedBits, bits, named_bits, sides};
use crate::huffman::{Code, SymbolId};
use crate::input::{Case, Names, Source};
use crate::practice::{Fault, Marking};
use crate::support::syntax::{has_digit, has_sign, unquoted};
use crate::support::text::words::list;

/// How many symbols a refusal lists.
const MOST_LISTED: usize = 12;

/// The symbol that a student calls `name`. It may be quoted, or in the other case.
pub(crate) fn symbol_named(source: &Source, name: &str) -> Option<SymbolId> {
    let read = |case| Names::of(source, case).symbols_in(unquoted(name));
    let in_another_form = || read(Case::Kept).or_else(|| read(Case::Ignored));
    let exact = (0..source.len()).find(|&id| source.name(id) == name);
    exact.or_else(|| in_another_form()?.into_iter().exactly_one().ok())
}

fn about_another(source: &Source, other: SymbolId, asked: SymbolId) -> Fault {
    let [other, asked] = [other, asked].map(|id| source.spoken(id));
    Fault::unreadable(format!("That is for {other}, but the question is about {asked}."))
}

/// Refuses a number that is labelled with another symbol than the one asked about.
pub(crate) fn check_label(source: &Source, symbol: SymbolId, typed: &str) -> Marking<()> {
    let sides = sides(typed);
    let label = sides.first().filter(|side| sides.len() > 1 && !has_digit(side));
    match label.and_then(|label| symbol_named(source, label)) {
        Some(other) if other != symbol => Err(about_another(source, other, symbol)),
        _ => Ok(()),
    }
}

/// The code word that is given for `symbol`, alone or in a list.
pub(crate) fn code_word(
    source: &Source,
    symbol: SymbolId,
    typed: &str,
    arity: usize,
) -> Marking<Code> {
    let with_symbol = |item: NamedBits| Some((symbol_named(source, &item.name?)?, item.bits));
    let named = named_bits(typed, arity)?.into_iter().filter_map(with_symbol).collect_vec();
    match (named.iter().find(|(id, _)| *id == symbol), named.first()) {
        (Some((_, word)), _) => Ok(word.clone()),
        (None, Some(&(other, _))) => Err(about_another(source, other, symbol)),
        (None, None) => bits(typed, arity),
    }
}

/// Each message that the text could mean. There is at least one. Case and spaces between symbols
/// do not matter, and `_` or `␣` stands for a space.
pub(crate) fn messages(source: &Source, typed: &str) -> Marking<Vec<Vec<SymbolId>>> {
    // It may have a name, or the bits beside it: `message = AB`, `AB = 0 10`, `0=A 10=B`.
    let (sides, has_pairs) = (sides(typed), has_sign(typed));
    let without_bits = sides.join(" ").replace(|c: char| c.is_ascii_digit(), "");
    let mut places = Vec::from_iter(has_pairs.then_some(without_bits.as_str()));
    places.extend(sides.iter().rev());
    places.extend(typed.rsplit_once(" is ").map(|(_, message)| message));
    places.push(typed.trim_end_matches('.'));
    bare_messages(source, typed).or_else(|refusal| {
        let read = |place| bare_messages(source, place).ok();
        let readings = places.into_iter().filter_map(read).concat();
        if readings.is_empty() { Err(refusal) } else { Ok(readings) }
    })
}

fn bare_messages(source: &Source, typed: &str) -> Marking<Vec<Vec<SymbolId>>> {
    let spaced = typed.replace(['_', '␣'], " ");
    let closed_up = typed.replace([' ', ','], "").replace(['_', '␣'], " ");
    let named = (0..source.len())
        .fold(typed.to_owned(), |text, id| text.replace(&source.name(id), &source.literal(id)));
    let forms = [typed, typed.trim(), unquoted(typed.trim()), &spaced, &closed_up, &named];
    let read = |change: fn(&str) -> String| {
        forms
            .iter()
            .filter_map(|form| source.read_message(&change(form)).ok())
            .filter(|message| !message.is_empty())
            .collect_vec()
    };
    let cases: [fn(&str) -> String; 3] = [str::to_owned, str::to_uppercase, str::to_lowercase];
    let symbols = list((0..).map(|id| source.name(id)), source.len(), MOST_LISTED, "and");
    cases
        .into_iter()
        .map(read)
        .find(|readings| !readings.is_empty())
        .ok_or_else(|| Fault::unreadable(format!("The only symbols here are {symbols}.")))
}

/// Every symbol once, in the order of numbered leaves: `C A B`, `CAB` or `2=A 3=B 1=C`.
pub(crate) fn leaves(source: &Source, typed: &str) -> Marking<Vec<SymbolId>> {
    let list = if has_digit(typed) { typed } else { sides(typed).pop().unwrap_or("") };
    let list = list.to_lowercase().replace("leaf", "").replace(" and ", " ").to_uppercase();
    let letters = list.chars().filter(|c| c.is_alphabetic());
    let symbols: Option<Vec<_>> = letters.map(|c| symbol_named(source, &c.to_string())).collect();
    let symbols = symbols
        .filter(|symbols| symbols.len() == source.len() && symbols.iter().all_unique())
        .ok_or_else(|| Fault::unreadable("Give each symbol exactly once."))?;
    let numbers = list.chars().filter_map(|c| c.to_digit(10)).collect_vec();
    if numbers.is_empty() {
        Ok(symbols)
    } else if numbers.iter().copied().sorted().eq(1..=symbols.len() as u32) {
        Ok(numbers.into_iter().zip(symbols).sorted().map(|(_, symbol)| symbol).collect())
    } else {
        Err(Fault::unreadable("Give each leaf number exactly once, or leave the numbers out."))
    }
}
