//! Reading what a student types, generously: `2.25`, `2,25`, `9/4` and `L = 2.25 bits` are alike.

use itertools::Itertools;

use super::{Fault, Marking};
use crate::huffman::{Code, Notation};
use crate::input::table::Number;
use crate::text::words::count;

/// The numbers in an answer, without the names and units around them.
pub(super) fn numbers(text: &str) -> Option<Vec<Number>> {
    let tight = text.split('/').map(str::trim).join("/").replace(" %", "%");
    let mut numbers = Vec::new();
    for word in tight.split(|c: char| c.is_whitespace() || ";=≈~:[]()".contains(c)) {
        let word = word
            .trim_start_matches(',')
            .trim_end_matches(|c: char| c.is_alphabetic() || ",./".contains(c));
        // A comma is a decimal mark only if the word has no other mark.
        let is_list = word.matches([',', '.']).count() > 1;
        for part in word.split(|c| is_list && c == ',').filter(|part| !part.is_empty()) {
            numbers.push(Number::parse(part, if part.contains(',') { ',' } else { '.' }).ok()?);
        }
    }
    Some(numbers)
}

/// The one number in an answer, as it was written. Working may come before it, as in `2 + 3 = 5`.
pub(super) fn figure(text: &str) -> Marking {
    let result = text.rsplit(['=', '≈', ':', '~']).next().unwrap_or(text);
    let number = result
        .trim_start_matches(|c: char| c.is_alphabetic() || c.is_whitespace())
        .trim_end_matches(|c: char| c.is_alphabetic() || " ,./".contains(c));
    (!Number::readings(number).is_empty()).then(|| number.into()).ok_or_else(not_a_number)
}

fn not_a_number() -> Fault {
    Fault::unreadable("Type one number, like 23, 2.25 or 9/4.")
}

/// `1,500` is taken for whichever of its two readings is nearer to the right answer.
pub(crate) fn number(text: &str, right: f64) -> Marking<Number> {
    let distance = |number: &Number| (number.value() - right).abs();
    Number::readings(&figure(text)?)
        .into_iter()
        .min_by(|a, b| distance(a).total_cmp(&distance(b)))
        .ok_or_else(not_a_number)
}

pub(super) fn whole_number(text: &str) -> Marking<u128> {
    Number::readings(&figure(text)?)
        .into_iter()
        .find_map(|number| number.on_scale(crate::huffman::Scale::COUNTS))
        .ok_or_else(|| Fault::unreadable("The answer here is a whole number."))
}

/// A reason may follow, but only after a break: "No code begins another" does not mean no.
pub(super) fn yes_or_no(text: &str) -> Marking<bool> {
    match text
        .to_lowercase()
        .split([',', '.', ':', ';', '!', '(', '-'])
        .next()
        .and_then(|first| first.split(" because").next())
        .map(str::trim)
    {
        Some("y" | "yes" | "true") => Ok(true),
        Some("n" | "no" | "false") => Ok(false),
        _ => Err(Fault::unreadable("Type yes or no.")),
    }
}

/// Digits, which may be grouped in any way.
pub(super) fn bits(text: &str, arity: usize) -> Marking<Code> {
    let digits =
        if arity == 2 { "0s and 1s".into() } else { format!("digits from 0 to {}", arity - 1) };
    let result = text
        .rsplit(['=', ':'])
        .next()
        .unwrap_or(text)
        .replace([',', '|', '-', '.', '_', '"', '\''], "");
    let code = Code::parse(&result, arity).ok().filter(|code| !code.is_empty());
    code.ok_or_else(|| Fault::unreadable(format!("Type {digits}. Spaces between them are fine.")))
}

/// A figure that is asked for to some number of decimal places.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rounded {
    pub(super) places: usize,
    /// How many units of the last place an answer may be out. Half a unit is plain rounding; more
    /// allows for logarithms that were rounded on the way.
    pub(super) slack: f64,
    pub(super) percent: bool,
}

impl Rounded {
    pub(super) const fn to(places: usize) -> Self {
        Self { places, slack: 0.5, percent: false }
    }

    pub(super) const PERCENT: Self = Self { percent: true, ..Self::to(1) };

    pub(super) fn in_words(self) -> String {
        if self.places == 0 {
            "to the nearest whole number".into()
        } else {
            format!("to {}", count(self.places, "decimal place"))
        }
    }

    pub(super) fn show(self, value: f64) -> String {
        crate::text::words::rounded(value, self.places) + if self.percent { "%" } else { "" }
    }

    /// What the student may have meant: 37.5%, 37.5 and 0.375 are one percentage.
    fn readings(self, given: Number) -> Vec<f64> {
        match (self.percent, given.notation) {
            (true, Notation::Percent(_)) => vec![100.0 * given.value()],
            (true, _) if given.value() <= 1.0 => vec![given.value(), 100.0 * given.value()],
            _ => vec![given.value()],
        }
    }

    pub(super) fn matches(self, given: Number, value: f64) -> bool {
        let tolerance = self.slack / 10f64.powi(self.places as i32) + 1e-9;
        self.readings(given).iter().any(|reading| (reading - value).abs() <= tolerance)
    }

    /// Whether the answer is right. One that is right but rounded too far is asked for again.
    pub(super) fn is_right(self, given: Number, value: f64) -> Marking<bool> {
        let places = match given.notation {
            Notation::Decimal(places) if self.percent && given.value() <= 1.0 => {
                places.saturating_sub(2)
            }
            Notation::Decimal(places) | Notation::Percent(places) => places,
            Notation::Count if self.percent => 0,
            _ => self.places,
        };
        if !self.matches(given, value)
            && places < self.places
            && (Self { places, slack: 0.5, ..self }).matches(given, value)
        {
            return Err(Fault::unreadable(format!("Give it {}.", self.in_words())));
        }
        Ok(self.matches(given, value))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_value_may_be_written_in_many_ways() {
        for text in [
            "2.25",
            "2,25",
            "9/4",
            " 9 / 4 ",
            "2.250",
            "L = 2.25 bits/symbol",
            "2.25bits.",
            "18/8 = 2,25",
        ] {
            assert_eq!(number(text, 2.0).map(Number::value), Ok(2.25), "{text}");
        }
        assert!(matches!(number("two", 2.0), Err(Fault::Unreadable(_))));
    }

    #[test]
    fn a_comma_may_mark_thousands_or_decimals() {
        for (text, right) in [
            ("48,000", 48_000.0),
            ("1,335", 1.335),
            ("1,040,950 bits", 1_040_950.0),
            ("48 000", 48_000.0),
        ] {
            assert_eq!(number(text, right).map(Number::value), Ok(right));
        }
    }

    #[test]
    fn a_sentence_that_begins_with_no_is_not_taken_for_no() {
        assert_eq!([yes_or_no("No, 0 begins 01"), yes_or_no("Y")], [Ok(false), Ok(true)]);
        assert!(yes_or_no("No code is a prefix of another, so yes").is_err());
    }

    #[test]
    fn a_percentage_may_be_given_with_or_without_its_sign_or_as_a_share() {
        let is_right =
            |text| Rounded::PERCENT.is_right(number(text, 30.0).unwrap(), 100.0 * 10.0 / 33.0);
        for text in ["30.3", "30,3 %", "30.303%", "0.303", "10/33"] {
            assert_eq!(is_right(text), Ok(true), "{text}");
        }
        assert_eq!(is_right("30.4"), Ok(false));
        assert_eq!(is_right("30%"), Err(Fault::unreadable("Give it to 1 decimal place.")));
    }
}
