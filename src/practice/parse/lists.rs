//! Answers that are a list of numbers: a heap, or a column of probabilities.

use itertools::Itertools;

use super::number::Stated;
use super::{sides, whole_number};
use crate::input::table::Number;
use crate::practice::{Fault, Marking};
use crate::support::syntax::{has_digit, is_gap};

/// The numbers of a list. In `A=5 B=3` the names are left out, and in `heap = 7 3 -> 3 7`
/// everything before the last state.
fn list_in(text: &str) -> String {
    let tight = text.split('+').map(str::trim).join("+");
    let sides = sides(&tight);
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
    sides.into_iter().rfind(|side| has_digit(side)).unwrap_or("").into()
}

/// The keys of an array. One may be a sum.
pub(crate) fn keys(text: &str) -> Marking<Vec<usize>> {
    let array = list_in(text);
    let words = array
        .trim_matches(|c: char| !c.is_ascii_digit())
        .split(|c: char| is_gap(c) || "|[]()".contains(c));
    let key = |word| usize::try_from(whole_number(word).ok()?).ok();
    let keys: Option<Vec<_>> = words.filter(|word| !word.is_empty()).map(key).collect();
    keys.filter(|keys| !keys.is_empty())
        .ok_or_else(|| Fault::unreadable("That is not a list of whole numbers, like 2 5 3 9."))
}

/// A list of numbers.
pub(crate) fn numbers(text: &str) -> Marking<Vec<Number>> {
    let list = list_in(text);
    let list = list.trim_matches(|c: char| c.is_alphabetic() || " []{}()".contains(c));
    let refusal = || Fault::unreadable("That is not a list of numbers, like 0.5 0.3 0.2.");
    let mut numbers = Vec::new();
    for word in list.split([' ', ';', '|']).map(|word| word.trim_matches(',')) {
        // A comma is a decimal mark only if the word has no other mark.
        let is_list = word.contains('.') || word.matches(',').count() > 1;
        for item in word.split(|c| is_list && c == ',').filter(|item| !item.is_empty()) {
            numbers.push(Stated::on_side(item).map_err(|_| refusal())?.readings[0]);
        }
    }
    if numbers.is_empty() { Err(refusal()) } else { Ok(numbers) }
}
