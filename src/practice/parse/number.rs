//! Finding the number in an answer, among its name, its unit and its working.

use itertools::Itertools;

use super::arithmetic::{self, NoValue};
use super::sides;
use crate::huffman::{Notation, Scale};
use crate::input::table::Number;
use crate::practice::{Fault, Marking, Mistake};
use crate::support::syntax::has_digit;

/// In bytes. Cutting an answer in two tries every place, so its length is bounded.
pub(super) const LONGEST: usize = 2000;
/// Words that would change the value if they were passed over.
const UNSAFE_WORDS: &str = "not minus negative k kb kib kbit kbits kilobits kilobytes mb m hundred \
                            thousand million squared half nats";

/// A number as it stands in an answer.
pub(super) struct Stated {
    pub(super) written: String,
    /// One value, or two where the comma is ambiguous, as in `1,500`.
    pub(super) readings: Vec<Number>,
    pub(super) is_arithmetic: bool,
    unit: Option<Unit>,
}

/// The units that are mistaken for one another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unit {
    Bits,
    Bytes,
    BitsPerSymbol,
    Symbols,
}

impl Unit {
    /// By the words after a number. `B` is a byte, but `b` may be a bit.
    fn of(after: &str) -> Option<Self> {
        let lower = after.to_lowercase();
        match words(&lower).collect_vec()[..] {
            ["byte" | "bytes" | "octet" | "octets", ..] => Some(Self::Bytes),
            ["b"] if after.contains('B') => Some(Self::Bytes),
            ["bit" | "bits", .., "symbol" | "character" | "char" | "letter"] => {
                Some(Self::BitsPerSymbol)
            }
            ["bit" | "bits"] => Some(Self::Bits),
            ["symbols" | "characters" | "letters"] => Some(Self::Symbols),
            _ => None,
        }
    }
}

impl Stated {
    fn is_in_bytes(&self) -> bool {
        self.unit == Some(Unit::Bytes)
    }

    fn nearest(&self, right: f64) -> Number {
        let distance = |number: &Number| (number.value() - right).abs();
        let (first, last) = (self.readings[0], self.readings[self.readings.len() - 1]);
        if distance(&last) < distance(&first) { last } else { first }
    }

    /// One side of an equation: some words, a number or arithmetic, and perhaps a unit.
    pub(super) fn on_side(side: &str) -> Result<Self, NoValue> {
        let is_wordy = |c: char| c.is_alphabetic() || c.is_whitespace() || "'’\"".contains(c);
        let mut rest = side;
        while let Some(first) = rest.chars().next() {
            let is_pause = ",.".contains(first) && rest[1..].starts_with(' ');
            if arithmetic::starts_with_function(rest) || !(is_wordy(first) || is_pause) {
                break;
            }
            let word = rest.find(|c: char| !c.is_alphabetic()).unwrap_or(rest.len());
            rest = &rest[word.max(first.len_utf8())..];
        }
        let written = rest.trim_end_matches(|c: char| is_wordy(c) || ",./!;".contains(c));
        let (name, unit) = (&side[..side.len() - rest.len()], &rest[written.len()..]);
        let around = format!("{name} {unit}").to_lowercase();
        if words(&around).any(|word| UNSAFE_WORDS.split_whitespace().contains(&word)) {
            return Err(NoValue::NotArithmetic);
        }

        let mut readings = Number::readings(written);
        let is_arithmetic = readings.first().is_none_or(|it| it.notation == Notation::Fraction);
        if readings.is_empty() {
            // A unit may stand inside the working too: 38 symbols × 8 bits.
            let bare = ["symbols", "characters", "chars", "letters", "bits", "bit"]
                .iter()
                .fold(written.to_lowercase(), |text, unit| text.replace(unit, ""));
            readings.push(arithmetic::evaluate(&bare, '.')?);
            readings.extend(arithmetic::evaluate(&bare, ','));
        }
        Ok(Self { written: written.into(), readings, is_arithmetic, unit: Unit::of(unit) })
    }

    /// The result: what the working ends in, or the plain number that it sets out to explain.
    pub(super) fn read(text: &str) -> Result<Self, NoValue> {
        if text.len() > LONGEST {
            return Err(NoValue::TooDeep);
        }
        let text = tidied(text);
        let sides = sides(without_remark(&text));
        let mut figures = sides.iter().filter(|side| has_digit(side));
        let last = Self::on_side(figures.next_back().ok_or(NoValue::NotArithmetic)?)?;
        let earlier = figures.filter_map(|side| Self::on_side(side).ok()).collect_vec();
        let plain = earlier.into_iter().rfind(|it| !it.is_arithmetic && !it.is_in_bytes());
        match plain {
            Some(plain) if last.is_in_bytes() => Ok(plain),
            Some(plain) if last.is_arithmetic => {
                let agrees = last.readings.iter().any(|&working| plain.is_result_of(working));
                if agrees { Ok(plain) } else { Err(NoValue::AtOdds) }
            }
            _ => Ok(last),
        }
    }

    /// Whether it is `working`, give or take rounding and a percent sign.
    fn is_result_of(&self, working: Number) -> bool {
        self.readings.iter().any(|stated| {
            let slack = if stated.notation == Notation::Count { 0.5 } else { 1.5 };
            let is_near = |by: f64| {
                (working.value() * by - stated.value()).abs() <= slack / stated.denominator as f64
            };
            [1.0, 100.0, 0.01].into_iter().any(is_near)
        })
    }
}

/// "Shannon-Fano" is no subtraction, and "2.9 to 1" is a ratio.
fn tidied(text: &str) -> String {
    let mut tidy = String::new();
    for (before, c, after) in format!(" {text} ").chars().tuple_windows() {
        let is_hyphen = "-–".contains(c) && before.is_alphabetic() && after.is_alphabetic();
        tidy.push(if is_hyphen { ' ' } else { c });
    }
    tidy.trim_end().strip_suffix(" to 1").unwrap_or(&tidy).into()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty())
}

/// `91 bits (5 + 10 + …)` and `91, because …` without the reason. `3 (5 + 1)` is a product.
fn without_remark(text: &str) -> &str {
    let reason = [" because", " since ", " as ", " from "].map(|word| text.find(word));
    let reason = reason.into_iter().flatten().min();
    let text = match reason {
        Some(at) if has_digit(&text[..at]) => &text[..at],
        _ => text,
    };
    let Some((before, remark)) = text.split_once(" (") else { return text };
    let inside = remark.trim_end_matches([' ', '.']).strip_suffix(')');
    let stated = sides(before).last().and_then(|side| Stated::on_side(side).ok());
    let (Some(inside), Some(stated)) = (inside, stated) else { return text };
    // `3 x (5 + 1)` and `2 log (8)` go on into the bracket.
    let last_word = before.rsplit(|c: char| !c.is_alphabetic()).next().unwrap_or("");
    if last_word.eq_ignore_ascii_case("x")
        || arithmetic::starts_with_function(&format!("{last_word}("))
    {
        return text;
    }
    let explains = |working| stated.is_result_of(working);
    // Nobody writes a product as `91 (38 symbols)` or `2 (00)`.
    let is_one_figure = Stated::on_side(inside).is_ok_and(|inside| !inside.is_arithmetic);
    let is_remark = is_one_figure || arithmetic::evaluate(inside, '.').is_ok_and(explains);
    let is_product = last_word.is_empty()
        && Stated::on_side(text.rsplit('=').next().unwrap_or(text)).is_ok()
        && (stated.is_arithmetic || !is_remark);
    if is_product { text } else { before }
}

impl From<NoValue> for Fault {
    fn from(why: NoValue) -> Self {
        Self::unreadable(match why {
            NoValue::NotArithmetic => "That is not one number, like 23, 2.25, 9/4 or 3×(5+1).",
            NoValue::Unclosed => "A bracket is still open.",
            NoValue::TooDeep => "That is too long to work out.",
            NoValue::Undefined => {
                "That has no value. Look for a division by 0, a logarithm of 0 or a huge power."
            }
            NoValue::Negative => "That comes to less than 0, and the answer does not.",
            NoValue::AtOdds => "The value and its working do not agree. Give just one of them.",
            NoValue::TooLarge => "That is too large to work out.",
        })
    }
}

/// The one number in an answer: as it was written, or else the value of its arithmetic.
pub(crate) fn figure(text: &str) -> Marking {
    let stated = Stated::read(text)?;
    if !Number::readings(&stated.written).is_empty() {
        return Ok(stated.written);
    }
    let Number { numerator, denominator, .. } = stated.readings[0];
    let has_short_decimal = 10u128.pow(9).is_multiple_of(denominator);
    let notation = if has_short_decimal { Notation::Decimal(0) } else { Notation::Fraction };
    Ok(Scale { one: denominator, notation }.show(numerator))
}

/// `1,500` is taken for whichever of its two readings is nearer to the right answer.
pub(crate) fn number(text: &str, right: f64) -> Marking<Number> {
    Ok(Stated::read(text)?.nearest(right))
}

/// How far an answer is below 0, if it is.
pub(crate) fn negated(text: &str) -> Option<Number> {
    let last = sides(text).pop().filter(|_| text.len() <= LONGEST)?;
    let bare = last.trim_matches(|c: char| c.is_alphabetic() || " .%".contains(c));
    arithmetic::evaluate(&format!("0-({bare})"), '.').ok()
}

/// A number of bits. One that is given in bytes is worth eight times as much.
pub(crate) fn size(text: &str, right: f64) -> Marking<Number> {
    let stated = Stated::read(text)?;
    let given = stated.nearest(right);
    if !stated.is_in_bytes() {
        Ok(given)
    } else if (given.value() - right).abs() < 0.02 {
        Err(Mistake::WrongUnit.because("Look at the unit. These are bits, and a byte is 8 bits."))
    } else if (8.0 * given.value() - right).abs() < 1e-9 {
        Ok(Number { numerator: 8 * given.numerator, ..given })
    } else {
        Err(Fault::unreadable("Give it in bits, not in bytes."))
    }
}

pub(crate) fn unit(text: &str) -> Option<Unit> {
    Stated::read(text).ok()?.unit
}

/// A percentage, which may be given as a share.
pub(crate) fn percentage(text: &str, right: f64) -> Marking<Number> {
    let stated = Stated::read(text)?;
    let given = stated.nearest(right);
    if stated.unit.is_some()
        && !matches!(given.notation, Notation::Percent(_))
        && given.value() > 1.0
    {
        return Err(Fault::unreadable("Look at the unit. The answer here is a percentage."));
    }
    Ok(given)
}

/// A count of something other than bytes.
pub(crate) fn whole_number(text: &str) -> Marking<u128> {
    let stated = Stated::read(text)?;
    if stated.is_in_bytes() {
        return Err(Fault::unreadable("The answer here is not a number of bytes."));
    }
    let whole = stated.readings.iter().find_map(|number| number.on_scale(Scale::COUNTS));
    whole.ok_or_else(|| Fault::unreadable("The answer here is a whole number."))
}

/// The number of a line. A remark with other numbers may follow it: `line 6, should be 135`.
pub(crate) fn line_number(typed: &str) -> Marking<u128> {
    let lower = typed.to_lowercase();
    let mut words = lower.split([' ', ',', ':', ';', '.']).filter(|word| !word.is_empty());
    let is_one_line = lower.matches("line").count() == 1 && !lower.contains(" or ");
    let named = words.find(|&word| word == "line").and_then(|_| words.next()?.parse().ok());
    named.filter(|_| is_one_line).map_or_else(|| whole_number(typed), Ok)
}
