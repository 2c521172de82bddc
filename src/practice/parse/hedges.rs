//! Text that looks like an answer but does not commit to one: `at least 91`, `91 (or 94)`.

use itertools::Itertools;

use super::words;
use crate::support::syntax::has_digit;

pub(super) const REFUSAL: &str = "Give one definite answer, not a range, a comparison or a choice.";

const DOUBTS: [&str; 4] = ["maybe", "perhaps", "possibly", "probably"];
const COMPARISONS: [&str; 9] =
    ["than", "at least", "at most", "up to", "under", "over", "below", "above", "between"];

pub(super) fn has_doubt(text: &str) -> bool {
    words(&text.to_lowercase()).any(|word| DOUBTS.contains(&word))
}

/// Whether "or" offers a second number, or a range.
pub(super) fn offers_a_choice(text: &str) -> bool {
    let text = text.to_lowercase().replace(['(', ','], " ");
    text.split_once(" or ").is_some_and(|(_, other)| {
        has_digit(other) || words(other).any(|word| ["more", "less", "fewer"].contains(&word))
    })
}

/// Whether a number is only a limit. In `58 bits less than ASCII` it is not.
pub(super) fn is_comparison(text: &str) -> bool {
    let text = text.to_lowercase().replace("->", "=").replace("=>", "=");
    let first_number = text.find(char::is_numeric).unwrap_or(0);
    let limits = |before: &str| {
        let before = format!(" {}", words(before).join(" "));
        COMPARISONS.iter().any(|phrase| before.ends_with(&format!(" {phrase}")))
    };
    let last_side = text.rsplit('=').next().unwrap_or("");
    text.contains(['<', '>', '≤', '≥', '≠', '±'])
        || text.contains("!=")
        || ["at least", "at most"].iter().any(|phrase| text.contains(phrase))
        || limits(&text[..first_number])
        || limits(last_side.split(char::is_numeric).next().unwrap_or(""))
}

/// The text without words like "at most", for a question that asks for just such a limit.
pub(crate) fn without_limit(typed: &str, limit: Limit) -> String {
    let phrases: &[&str] = match limit {
        Limit::Most => &["at most", "no more than", "up to", "<=", "≤"],
        Limit::Least => &["at least", "no less than", "no fewer than", ">=", "≥"],
    };
    phrases.iter().fold(typed.to_lowercase(), |text, phrase| text.replace(phrase, " "))
}

#[derive(Clone, Copy)]
pub(crate) enum Limit {
    Most,
    Least,
}
