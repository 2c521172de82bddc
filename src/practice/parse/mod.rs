//! Reading what a student types, generously: `2.25`, `2,25`, `9/4` and `L = 2.25 bits` are alike.
//!
//! A refusal says what is the matter with the answer. How to type one is on the screen already.

mod arithmetic;
mod digits;
mod number;
mod rounding;
mod verdict;

pub(crate) use digits::{NamedBits, bits, named_bits};
use itertools::Itertools;
pub(crate) use number::{
    Unit, figure, negated, number, numbers, percentage, preview, size, two_numbers,
    two_whole_numbers, unit, whole_number,
};
pub(crate) use rounding::Rounded;
pub(crate) use verdict::yes_or_no;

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

/// The numbers of a list, without its name or its earlier states, or else without the name of
/// each: `A=5 B=3`.
fn list_in(text: &str) -> String {
    let tight = text.split('+').map(str::trim).join("+");
    let sides = sides(&tight);
    let is_gap = |c: char| c.is_whitespace() || c == ',' || c == ';';
    let without_next_name = |side: &&str| {
        let (number, name) = side.rsplit_once(is_gap)?;
        let number = number.trim_end_matches(is_gap);
        let is_one = !number.contains([' ', '|', ';']) && number.matches(',').count() < 2;
        (is_one && !name.starts_with(char::is_numeric)).then(|| number.to_owned())
    };
    if let [_, middle @ .., last] = &sides[..]
        && !middle.is_empty()
        && !last.contains(' ')
        && let Some(numbers) = middle.iter().map(without_next_name).collect::<Option<Vec<_>>>()
    {
        return format!("{} {last}", numbers.join(" "));
    }
    sides.into_iter().rfind(|side| side.contains(char::is_numeric)).unwrap_or("").into()
}

/// The keys of an array. One may be a sum.
pub(crate) fn keys(text: &str) -> Marking<Vec<usize>> {
    let array = list_in(text);
    let words = array
        .trim_matches(|c: char| !c.is_ascii_digit())
        .split(|c: char| c.is_whitespace() || ",;|[]()".contains(c));
    let key = |word| usize::try_from(whole_number(word).ok()?).ok();
    let keys: Option<Vec<_>> = words.filter(|word| !word.is_empty()).map(key).collect();
    keys.filter(|keys| !keys.is_empty())
        .ok_or_else(|| Fault::unreadable("That is not a list of whole numbers, like 2 5 3 9."))
}

#[cfg(test)]
mod tests;
