//! Reading what a student types, generously: `2.25`, `2,25`, `9/4` and `L = 2.25 bits` are alike.
//!
//! A refusal says what is the matter with the answer. How to type one is on the screen already.

mod arithmetic;
mod digits;
mod number;
mod rounding;

pub(crate) use digits::{NamedBits, bits, named_bits};
use itertools::Itertools;
pub(crate) use number::{figure, number, numbers, preview, size, two_numbers, whole_number};
pub(crate) use rounding::Rounded;

use super::{Fault, Marking};

/// An answer cut at each equals sign, arrow or colon. The colon of `7:2` does not cut.
pub(crate) fn sides(text: &str) -> Vec<&str> {
    let (mut sides, mut start) = (Vec::new(), 0);
    for (at, sign) in text.match_indices(['=', '≈', '~', ':', '→', '⇒', '>']) {
        let (before, after) = (&text[start..at], &text[at + sign.len()..]);
        let is_ratio = sign == ":"
            && before.trim_end().ends_with(|c: char| c.is_ascii_digit())
            && after.trim_start().starts_with(|c: char| c.is_ascii_digit())
            && before.ends_with(' ') == after.starts_with(' ');
        let is_bare_angle = sign == ">" && !text[..at].ends_with(['-', '=']);
        if !is_ratio && !is_bare_angle {
            sides.push(before.trim_end_matches('-').trim());
            start = at + sign.len();
        }
    }
    sides.push(text[start..].trim());
    sides.retain(|side| !side.is_empty());
    sides
}

/// Whether one of `these` names comes before any of `those`, if both kinds are there.
pub(crate) fn is_named_first(text: &str, these: &[&str], those: &[&str]) -> Option<bool> {
    let text = text.to_lowercase();
    let place = |names: &[&str]| names.iter().filter_map(|name| text.find(name)).min();
    Some(place(these)? < place(those)?)
}

/// The keys of an array, which may have a name before it, or its earlier states.
pub(crate) fn keys(text: &str) -> Marking<Vec<usize>> {
    let is_digit = |c: char| c.is_ascii_digit();
    let array = sides(text).into_iter().rfind(|side| side.contains(is_digit)).unwrap_or("");
    let words = array
        .trim_matches(|c| !is_digit(c))
        .split(|c: char| c.is_whitespace() || ",;|[]()".contains(c));
    let keys = words.filter(|word| !word.is_empty()).map(str::parse).try_collect().ok();
    keys.filter(|keys: &Vec<_>| !keys.is_empty())
        .ok_or_else(|| Fault::unreadable("That is not a list of whole numbers, like 2 5 3 9."))
}

/// A reason may come before or after. But "No code word begins another" does not mean no.
pub(crate) fn yes_or_no(text: &str) -> Marking<bool> {
    let text = text.to_lowercase().replace(['\'', '’'], "");
    let clauses = text.split([',', '.', ':', ';', '!', '(', ')', '-', '=']);
    let clauses = clauses.map(|clause| clause.split_whitespace().collect_vec());
    let clauses = clauses.filter(|words| !words.is_empty()).collect_vec();
    let opening = clauses.first().and_then(|words| opening_verdict(words));
    let closing = clauses.last().and_then(|words| match words[..] {
        [.., "so" | "therefore" | "hence", word] | [.., "answer" | "it", "is", word] | [word]
            if word.len() > 1 =>
        {
            verdict(word)
        }
        _ => None,
    });
    let said = opening.into_iter().chain(closing).all_equal_value();
    said.map_err(|_| Fault::unreadable("That does not say one way or the other."))
}

fn verdict(word: &str) -> Option<bool> {
    match word {
        "y" | "yes" | "yeah" | "yep" | "t" | "true" => Some(true),
        "n" | "no" | "nope" | "f" | "false" => Some(false),
        _ => None,
    }
}

fn opening_verdict(words: &[&str]) -> Option<bool> {
    const AFTER_NO: &str = "it its this that they there the not because since as";
    match *words {
        ["it", "is" | "could" | "can"] => Some(true),
        ["it", "is" | "could", "not"] | ["its", "not"] => Some(false),
        ["it", "isnt" | "couldnt" | "cannot" | "cant"] => Some(false),
        [word] => verdict(word),
        [_, "or", ..] | ["yes", "no"] => None,
        ["no", next, ..] => {
            let is_example = next.len() == 1 || next.chars().all(|c| c.is_ascii_digit());
            (is_example || AFTER_NO.split(' ').contains(&next)).then_some(false)
        }
        // A lone letter may be the name of a symbol.
        [word, ..] if word.len() > 1 => verdict(word),
        _ => None,
    }
}

#[cfg(test)]
mod tests;
