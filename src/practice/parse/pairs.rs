//! Answers of two numbers, which may be named and come in either order.

use itertools::Itertools;

use super::arithmetic::NoValue;
use super::number::{LONGEST, Stated};
use super::{number, sides, size, whole_number};
use crate::huffman::{Notation, Scale};
use crate::input::table::Number;
use crate::practice::{Fault, Marking};
use crate::support::syntax::is_whole;
use crate::support::text::words::rounded;

/// An answer of two numbers, cut between them at the strongest break that leaves one on each side.
fn two_numbers(text: &str) -> Option<[&str; 2]> {
    const JOINS: &str = "=≈~:+-−*×/÷^·";
    if text.len() > LONGEST {
        return None;
    }
    let is_complete = |half: &str| {
        !half.ends_with(|c| JOINS.contains(c))
            && !half.starts_with(|c| JOINS.contains(c) && !"-−~≈".contains(c))
            && matches!(Stated::read(half), Ok(_) | Err(NoValue::Hedged | NoValue::FalseEquation))
    };
    let text = text.trim();
    let inside = text.strip_prefix(['(', '[']).and_then(|rest| rest.strip_suffix([')', ']']));
    for text in [Some(text), inside].into_iter().flatten() {
        // Neither `2,48` nor `2 log2(3)` is two numbers.
        if sides(text).len() == 1 && Stated::on_side(text).is_ok() {
            continue;
        }
        for gap in [";", ", ", " and ", " ", ","] {
            for (at, _) in text.match_indices(gap) {
                let halves = [text[..at].trim(), text[at + gap.len()..].trim()];
                if halves.into_iter().all(is_complete) {
                    return Some(halves);
                }
            }
        }
    }
    let (first, second) = text.strip_suffix(')')?.split_once(" (")?;
    (is_complete(first) && is_complete(second)).then_some([first, second])
}

/// Two whole numbers. `names` has the words that may label each, and so change their order.
pub(crate) fn two_whole_numbers(text: &str, names: [&[&str]; 2]) -> Marking<[u128; 2]> {
    // Both are whole, so `230 229` and `230,229` are two numbers.
    let bare = text.trim().split([' ', ',']).collect_array();
    let bare = bare.filter(|halves| halves.iter().all(|half| is_whole(half)));
    let [first, second] = bare
        .or_else(|| two_numbers(text))
        .ok_or_else(|| Fault::unreadable("Two numbers are needed."))?;
    let [first, second] = [whole_number(first)?, whole_number(second)?];
    let is_reversed = is_named_first(text, names[1], names[0]) == Some(true);
    Ok(if is_reversed { [second, first] } else { [first, second] })
}

/// Whether one of `these` names comes before any of `those`, if both kinds are there.
fn is_named_first(text: &str, these: &[&str], those: &[&str]) -> Option<bool> {
    let text = text.to_lowercase();
    let place = |names: &[&str]| names.iter().filter_map(|name| text.find(name)).min();
    Some(place(these)? < place(those)?)
}

const ENTROPY_NAMES: [&str; 4] = ["entropy", "h=", "h =", "h("];
const EFFICIENCY_NAMES: [&str; 2] = ["eff", "η"];

/// The two figures by their names, with the average length left out if it stands among them.
fn named_figures(typed: &str, entropy: f64) -> Option<[Number; 2]> {
    const LENGTH_NAMES: [&str; 6] = ["l=", "l =", "l(", "length", "average", "avg"];
    let text = typed.to_lowercase();
    let start = |names: &[&str]| {
        let places = names.iter().flat_map(|name| text.match_indices(name)).map(|(at, _)| at);
        places.filter(|&at| at == 0 || text[..at].ends_with([' ', ',', ';'])).min()
    };
    let starts = [start(&ENTROPY_NAMES)?, start(&EFFICIENCY_NAMES)?, start(&LENGTH_NAMES)?];
    let figure = |from: usize| {
        let to = starts.into_iter().filter(|&to| to > from).min().unwrap_or(text.len());
        number(&text[from..to], entropy).ok()
    };
    Some([figure(starts[0])?, figure(starts[1])?])
}

/// The two numbers of an answer, in the order that their names or their sizes show was meant.
pub(crate) fn entropy_and_efficiency(typed: &str, entropy: f64) -> Marking<[Number; 2]> {
    if let Some(figures) = named_figures(typed, entropy) {
        return Ok(figures);
    }
    let [first, second] = two_numbers(typed)
        .ok_or_else(|| Fault::unreadable("Both are needed: the entropy, and the efficiency."))?;
    let [first, second] = [size(first, entropy)?, size(second, entropy)?];
    // The entropy of a source in a question is above 1 bit, and far below 8.
    let is_share = |number: Number| number.is_percent() || !(1.001..=8.0).contains(&number.value());
    let is_reversed = is_named_first(typed, &EFFICIENCY_NAMES, &ENTROPY_NAMES)
        .unwrap_or_else(|| is_share(first) && !is_share(second));
    Ok(if is_reversed { [second, first] } else { [first, second] })
}

/// What to show beside arithmetic as it is typed: "= 91" or "≈ 2.3947". A plain number, or text
/// that has no value yet, has nothing.
pub(crate) fn preview(text: &str) -> Option<String> {
    let all = match Stated::read(text) {
        Ok(one) => vec![one],
        Err(_) => two_numbers(text)?.iter().filter_map(|half| Stated::read(half).ok()).collect(),
    };
    let shown = |stated: &Stated| {
        let number = stated.readings[0];
        match number.on_scale(Scale::COUNTS) {
            _ if !stated.is_arithmetic => stated.written.clone(),
            Some(whole) => whole.to_string(),
            None => rounded(number.value(), 4),
        }
    };
    let is_exact = |stated: &Stated| {
        let places = Scale { one: 10_000, notation: Notation::Decimal(4) };
        !stated.is_arithmetic || stated.readings[0].on_scale(places).is_some()
    };
    let sign = if all.iter().all(is_exact) { '=' } else { '≈' };
    let values = all.iter().map(shown).join(", ");
    all.iter().any(|stated| stated.is_arithmetic).then(|| format!("{sign} {values}"))
}
