//! Finding the bits in an answer: `0100 011`, `BA = 0100011` and `B=0100 A=011` are alike.

use itertools::Itertools;

use super::hedges::{self, has_doubt};
use super::{sides, words};
use crate::huffman::Code;
use crate::practice::{Fault, Marking};
use crate::support::syntax::{after_sign, is_gap};

/// Some digits, with the name that was written before them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct NamedBits {
    pub(crate) name: Option<String>,
    pub(crate) bits: Code,
}

/// Digits, which may be grouped and named in any way.
pub(crate) fn bits(text: &str, arity: usize) -> Marking<Code> {
    Ok(named_bits(text, arity)?.iter().flat_map(|item| item.bits.digits()).collect())
}

/// Each run of digits in the result, in order. There is at least one.
pub(crate) fn named_bits(text: &str, arity: usize) -> Marking<Vec<NamedBits>> {
    if has_doubt(text) || words(text).any(|word| word == "or" || word == "not") {
        return Err(Fault::unreadable(hedges::REFUSAL));
    }
    let items = pairs(text, arity).or_else(|| without_length(text, arity));
    items.or_else(|| result(text, arity)).ok_or_else(|| {
        let digits =
            if arity == 2 { "0s and 1s".into() } else { format!("digits from 0 to {}", arity - 1) };
        Fault::unreadable(format!("That is not a string of {digits}."))
    })
}

/// Nothing but `x=bits` pairs, whose names may be any one character, even a digit or a comma.
fn pairs(text: &str, arity: usize) -> Option<Vec<NamedBits>> {
    let tight = text.replace(" = ", "=");
    let pair = |word: &str| {
        let mut chars = word.trim_end_matches([',', ';', '.']).chars();
        let name = chars.next()?;
        let bits = Code::parse(after_sign(chars.as_str())?, arity).ok()?;
        (!bits.is_empty()).then(|| NamedBits { name: Some(name.into()), bits })
    };
    let pairs: Vec<_> = tight.split_whitespace().map(pair).collect::<Option<_>>()?;
    (!pairs.is_empty()).then_some(pairs)
}

/// The result, if "17 bits" stands beside it to say how long it is.
fn without_length(text: &str, arity: usize) -> Option<Vec<NamedBits>> {
    let (unit, at) = ["bits", "digits", "bit"].iter().find_map(|u| Some((u, text.rfind(u)?)))?;
    let counted = text[..at].trim_end();
    let before = counted.trim_end_matches(|c: char| c.is_ascii_digit());
    let length: usize = counted[before.len()..].parse().ok()?;
    let items = result(&format!("{before} {}", &text[at + unit.len()..]), arity)?;
    let is_length = length == items.iter().map(|item| item.bits.len()).sum::<usize>();
    (is_length || before.ends_with('(')).then_some(items)
}

fn result(text: &str, arity: usize) -> Option<Vec<NamedBits>> {
    let (mut items, mut name) = (Vec::<NamedBits>::new(), None);
    for side in sides(text) {
        // Digits just before an equals sign were working, if more digits come after it.
        let mut starts_afresh = name.is_none();
        let words = side.split(|c: char| is_gap(c) || "|-._+·/\"'()[]".contains(c));
        for word in words.filter(|word| !word.is_empty()) {
            let digits = word.trim_start_matches(|c: char| !c.is_ascii_digit());
            if digits.len() < word.len() {
                name = Some(word[..word.len() - digits.len()].to_owned());
                starts_afresh = false;
            }
            if digits.is_empty() {
                continue;
            }
            if std::mem::take(&mut starts_afresh) {
                name = items.drain(..).exactly_one().ok().and_then(|item| item.name);
            }
            let bits = Code::parse(digits.trim_end_matches("bits"), arity).ok()?;
            match items.last_mut() {
                Some(item) if name.is_none() => item.bits.append(&bits),
                _ => items.push(NamedBits { name: name.take(), bits }),
            }
        }
    }
    // In `B=0100 A=011, so 0100011`, the last item is the result and the others are working.
    if let [earlier @ .., last] = &items[..]
        && earlier.len() > 1
        && last.name.as_ref().is_some_and(|name| name.chars().count() > 1)
        && earlier.iter().all(|item| item.bits.len() < last.bits.len())
        && last.bits.len() > earlier.len()
        && last.name.as_deref() != Some("space")
    {
        return Some(vec![last.clone()]);
    }
    (!items.is_empty()).then_some(items)
}
