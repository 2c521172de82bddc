//! Reading what a student types: `2.25`, `2,25`, `9/4` and `L = 2.25 bits` are all one answer.
//!
//! Whether an answer is right is decided in `mark`. A refusal here says why the text cannot be
//! read. It need not say how to type an answer, because that is on the screen already.

mod arithmetic;
mod bits;
mod code_table;
mod hedges;
mod listing;
mod lists;
mod merges;
mod number;
mod pairs;
mod symbols;
mod yes_or_no;

pub(crate) use bits::{NamedBits, bits, named_bits};
pub(crate) use code_table::{code_list, whole_code};
pub(crate) use hedges::{Limit, without_limit};
pub(crate) use listing::{Listed, listing};
pub(crate) use lists::{keys, numbers};
pub(crate) use merges::{Term, WrittenMerge, merges, merges_or_one};
pub(crate) use number::{
    Unit, figure, line_number, negated, number, percentage, size, unit, whole_number,
};
pub(crate) use pairs::{entropy_and_efficiency, preview, two_whole_numbers};
pub(crate) use symbols::{check_label, code_word, leaves, messages, symbol_named};
pub(crate) use yes_or_no::yes_or_no;

use crate::support::syntax::{after_sign, is_gap};

/// An answer cut at each equals sign, arrow or colon. The colon of `7:2` does not cut.
fn sides(text: &str) -> Vec<&str> {
    let (mut sides, mut start) = (Vec::new(), 0);
    for (at, _) in text.char_indices() {
        let rest = &text[at..];
        let after = after_sign(rest).or_else(|| rest.strip_prefix(['≈', '~']));
        let Some(after) = after.filter(|_| at >= start) else { continue };
        let before = &text[start..at];
        let is_ratio = rest.starts_with(':')
            && before.trim_end().ends_with(|c: char| c.is_ascii_digit())
            && after.trim_start().starts_with(|c: char| c.is_ascii_digit())
            && before.ends_with(' ') == after.starts_with(' ');
        if !is_ratio {
            sides.push(before.trim_end_matches('-').trim());
            start = text.len() - after.len();
        }
    }
    sides.push(text[start..].trim());
    sides.retain(|side| !side.is_empty());
    sides
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty())
}

/// A tree string without any name before it, and without what only spaces it out.
pub(crate) fn tree_string(typed: &str) -> String {
    let string = sides(typed).pop().unwrap_or("");
    let marks = string.chars().filter(|&c| !is_gap(c) && !".-|'\"".contains(c));
    marks.collect::<String>().replace('[', "(").replace(']', ")").to_uppercase()
}

#[cfg(test)]
mod tests;
