//! Numbers and lists as they are written in a sentence.

use std::fmt::Display;

use itertools::Itertools;

/// 1234567 as "1,234,567". Anything but a whole number is left as it is.
pub(crate) fn grouped(number: impl Display) -> String {
    let digits = number.to_string();
    if !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return digits;
    }
    digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).join(",")
}

/// "1 bit", "1,024 bits".
pub(crate) fn count(number: impl Display, noun: &str) -> String {
    match (grouped(number), noun) {
        (one, _) if one == "1" => format!("1 {noun}"),
        (many, "leaf") => format!("{many} leaves"),
        (many, "dummy") => format!("{many} dummies"),
        (many, _) => format!("{many} {noun}s"),
    }
}

/// "A", "A and B", "A, B and C". Past `most` items, the rest are counted: "A, B and 7 more".
pub(crate) fn list(
    items: impl IntoIterator<Item = String>,
    total: usize,
    most: usize,
    conjunction: &str,
) -> String {
    let shown = if total > most { most - 1 } else { total };
    let mut items = items.into_iter().take(shown).collect_vec();
    if total > shown {
        items.push(format!("{} more", grouped(total - shown)));
    }
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => {
            format!("{} {conjunction} {last}", rest.join(", "))
        }
        _ => items.concat(),
    }
}

pub(crate) fn and(items: impl IntoIterator<Item = String>) -> String {
    let items = items.into_iter().collect_vec();
    let total = items.len();
    list(items, total, 10, "and")
}

/// All that was changed or guessed is said at once.
pub(crate) fn one_note<'a>(notes: impl IntoIterator<Item = &'a String>) -> Option<String> {
    notes.into_iter().cloned().reduce(|all, note| all + "; " + &note)
}

/// Halves go up, as they do on paper, even when their binary form falls just short. Never −0.
fn half_up(value: f64) -> f64 {
    (value * (1.0 + 1e-12)).round() + 0.0
}

/// To at most `places` decimal places, with no zeros at the end.
pub(crate) fn rounded(value: f64, places: usize) -> String {
    let scale = 10f64.powi(places as i32);
    let text = format!("{:.places$}", half_up(value * scale) / scale);
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.').into() } else { text }
}

/// With more places where fewer would pass for a whole number: a probability of 0.99998 is not 1.
pub(crate) fn rounded_unless_whole(value: f64, places: usize) -> String {
    // Beyond these, it may be only the error of a logarithm.
    const MOST_PLACES: usize = 9;
    let mut closer = (places..=MOST_PLACES).map(|places| rounded(value, places));
    closer.find(|text| text.contains('.')).unwrap_or_else(|| rounded(value, places))
}

/// To so many significant figures, but with every digit before the point.
pub(crate) fn significant(value: f64, figures: usize) -> String {
    let zeros = if value > 0.0 { -value.log10().floor() - 1.0 } else { 0.0 };
    rounded(value, (figures as f64 + zeros).max(0.0) as usize)
}

pub(crate) fn percent(share: f64) -> String {
    format!("{:.1}%", half_up(share * 1000.0) / 10.0)
}

/// "saves 12.5%", or what happened instead.
pub(crate) fn saves(saving: f64) -> String {
    match saving {
        _ if saving.abs() < 1e-12 => "saves nothing".into(),
        _ if saving > 0.0 => format!("saves {}", percent(saving)),
        _ => format!("takes {} more", percent(-saving)),
    }
}

/// A symbol's name, in quotes if it would otherwise pass for the sentence's own punctuation.
pub(crate) fn spoken(name: String) -> String {
    match name.contains(|c| ".,;:!?-()'\"".contains(c)) {
        true if name.contains('"') => format!("'{name}'"),
        true => format!("\"{name}\""),
        false => name,
    }
}

pub(crate) fn capitalised(text: &str) -> String {
    let mut chars = text.chars();
    chars.next().into_iter().flat_map(char::to_uppercase).chain(chars).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_and_lists_read_as_in_a_sentence() {
        assert_eq!(
            [count(1, "bit"), count(1_040_950, "bit"), count("2.24", "bit")],
            ["1 bit", "1,040,950 bits", "2.24 bits"]
        );
        assert_eq!(list(('A'..).map(String::from), 9, 3, "or"), "A, B or 7 more");
        assert_eq!(and(["A", "B", "C"].map(String::from)), "A, B and C");
        assert_eq!([rounded(2.125, 2), rounded(20.0, 2), rounded(-0.0001, 2)], ["2.13", "20", "0"]);
    }
}
