//! Finding the number in an answer, among its name, its unit and its working.

use itertools::Itertools;

use super::arithmetic::{self, NoValue};
use super::hedges::{self, has_doubt, is_comparison, offers_a_choice};
use super::{sides, words};
use crate::huffman::{Notation, Scale};
use crate::input::table::{Number, is_bits, is_number};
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
        let (answer, remark) = split_remark(&text);
        if has_doubt(&text) || offers_a_choice(&text) || is_comparison(answer) {
            return Err(NoValue::Hedged);
        }
        let sides = sides(answer);
        let mut figures = sides.iter().filter(|side| has_digit(side));
        let last = Self::on_side(figures.next_back().ok_or(NoValue::NotArithmetic)?)?;
        let earlier = figures.filter_map(|side| Self::on_side(side).ok()).collect_vec();
        let plain = earlier.into_iter().rfind(|it| !it.is_arithmetic && !it.is_in_bytes());
        let result = match plain {
            Some(plain) if last.is_in_bytes() => plain,
            Some(plain) if last.is_arithmetic && plain.equals(&last) => plain,
            Some(_) if last.is_arithmetic => return Err(NoValue::FalseEquation),
            _ => last,
        };
        if has_false_equation(answer) || has_false_equation(remark.trim_matches([' ', '(', ')'])) {
            return Err(NoValue::FalseEquation);
        }
        result.check_remark(remark)?;
        Ok(result)
    }

    /// A remark in brackets may not be false working, or a second try: `91 (94)`.
    fn check_remark(&self, remark: &str) -> Result<(), NoValue> {
        let inside = remark.trim_matches([' ', '.']).strip_prefix('(');
        let inside = inside.and_then(|rest| rest.strip_suffix(')')).unwrap_or("");
        let Ok(other) = Self::on_side(inside) else { return Ok(()) };
        let is_bare = other.written == inside;
        // A number of bits within a quarter of the answer is another try at it.
        let ratio = other.readings[0].value() / self.readings[0].value();
        let is_alike = other.unit == Some(Unit::Bits) && (0.8..1.25).contains(&ratio);
        // Bits alone are a code word.
        if self.equals(&other) || is_bits(inside) {
            Ok(())
        } else if is_bare && other.is_arithmetic {
            Err(NoValue::FalseEquation)
        } else if is_bare && !inside.ends_with('%') || is_alike {
            Err(NoValue::Hedged)
        } else {
            Ok(())
        }
    }

    /// Whether they are equal, apart from rounding and a percent sign.
    fn equals(&self, other: &Self) -> bool {
        let mut pairs = self.readings.iter().cartesian_product(&other.readings);
        pairs.any(|(&a, &b)| {
            let is_near = |by: f64| {
                let margin = f64::max(self.margin(a), by * other.margin(b));
                (a.value() - by * b.value()).abs() <= margin + 1e-9
            };
            // 37.5% may be written 37.5 or 0.375.
            is_near(1.0)
                || other.may_be_share(b) && is_near(100.0)
                || self.may_be_share(a) && is_near(0.01)
        })
    }

    fn may_be_share(&self, reading: Number) -> bool {
        const LARGEST_SHARE: f64 = 2.0;
        let is_plain_count = reading.notation == Notation::Count && !self.is_arithmetic;
        reading.value() <= LARGEST_SHARE && !is_plain_count
    }

    /// How far a reading may be from the value that it was rounded from.
    fn margin(&self, reading: Number) -> f64 {
        // The share by which working may be off, because its terms were rounded.
        const ERROR_OF_WORKING: f64 = 0.002;
        match reading.notation {
            Notation::Count if self.is_arithmetic => 0.0,
            Notation::Count => 0.5,
            _ if self.is_arithmetic => ERROR_OF_WORKING * reading.value(),
            // Half of its last place, and a little more because its terms may have been rounded.
            _ => {
                let last_place = 1.0 / reading.denominator as f64;
                last_place / 2.0 + last_place.min(0.01)
            }
        }
    }
}

/// Whether the two sides of some equals sign differ. A side with other words in it, as in
/// `n = 38, total = 91`, may belong to another equation.
fn has_false_equation(text: &str) -> bool {
    let side = |text: &str| {
        let text = text.trim().trim_end_matches('.');
        let stated = Stated::on_side(text).ok()?;
        let after = text.split_once(&stated.written)?.1.trim();
        ["", "bits"].contains(&after).then_some(stated)
    };
    text.split(['=', '≈']).tuple_windows().any(|(left, right)| {
        let (left, right) = (sides(left).pop().and_then(side), side(right));
        left.zip(right).is_some_and(|(left, right)| !left.equals(&right))
    })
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

/// The answer, and the remark after it: `91 bits (5 + 10 + …)` or `91, because …`. But `3 (5 + 1)`
/// is a product.
fn split_remark(text: &str) -> (&str, &str) {
    let reason = [" because", " since ", " as ", " from "].map(|word| text.find(word));
    let reason = reason.into_iter().flatten().min().filter(|&at| has_digit(&text[..at]));
    let answer = &text[..reason.unwrap_or(text.len())];
    text.split_at(before_bracketed_remark(answer).unwrap_or(answer).len())
}

fn before_bracketed_remark(text: &str) -> Option<&str> {
    let (before, rest) = text.split_once(" (")?;
    let inside = rest.trim_end_matches([' ', '.']).strip_suffix(')')?;
    let stated = Stated::on_side(sides(before).last()?).ok()?;
    // `3 x (5 + 1)` and `2 log (8)` go on into the bracket.
    let last_word = before.rsplit(|c: char| !c.is_alphabetic()).next()?;
    if last_word.eq_ignore_ascii_case("x")
        || arithmetic::starts_with_function(&format!("{last_word}("))
    {
        return None;
    }
    // Nobody writes a product as `91 (38 symbols)` or `2 (00)`.
    let is_remark = Stated::on_side(inside).is_ok_and(|it| !it.is_arithmetic || stated.equals(&it));
    let is_product = last_word.is_empty()
        && Stated::on_side(text.rsplit('=').next()?).is_ok()
        && (stated.is_arithmetic || !is_remark);
    (!is_product).then_some(before)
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
            NoValue::Negative => "That is less than 0. The answer here is not negative.",
            NoValue::FalseEquation => "Your working does not equal your result. Check both.",
            NoValue::Hedged => hedges::REFUSAL,
            NoValue::TooLarge => "That is too large to work out.",
        })
    }
}

/// The one number in an answer: as it was written, or else the value of its arithmetic.
pub(crate) fn figure(text: &str) -> Marking {
    let stated = Stated::read(text)?;
    if is_number(&stated.written) {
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
    if text.len() > LONGEST {
        return None;
    }
    let last = sides(text).pop()?;
    let bare = last.trim_matches(|c: char| c.is_alphabetic() || " .%".contains(c));
    arithmetic::evaluate(&format!("0-({bare})"), '.').ok()
}

/// A number of bits. One that is given in bytes is worth eight times as much.
pub(crate) fn size(text: &str, right: f64) -> Marking<Number> {
    // The most that a number of bits per symbol is off when it is rounded on the way.
    const ROUNDING_ERROR: f64 = 0.02;
    let stated = Stated::read(text)?;
    let given = stated.nearest(right);
    if !stated.is_in_bytes() {
        Ok(given)
    } else if (given.value() - right).abs() < ROUNDING_ERROR {
        Err(Mistake::WrongUnit.because("Check the unit. These are bits, and a byte is 8 bits."))
    } else if (8.0 * given.value() - right).abs() < 1e-9 {
        Ok(Number { numerator: 8 * given.numerator, ..given })
    } else {
        Err(Fault::Retry("Give it in bits, not in bytes.".into()))
    }
}

pub(crate) fn unit(text: &str) -> Option<Unit> {
    Stated::read(text).ok()?.unit
}

/// A percentage, which may be given as a share.
pub(crate) fn percentage(text: &str, right: f64) -> Marking<Number> {
    let stated = Stated::read(text)?;
    let given = stated.nearest(right);
    if stated.unit.is_some() && !given.is_percent() && given.value() > 1.0 {
        return Err(Fault::unreadable("Check the unit. The answer here is a percentage."));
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
    let is_one_line =
        lower.matches("line").count() == 1 && !offers_a_choice(typed) && !has_doubt(typed);
    let named = words.find(|&word| word == "line").and_then(|_| words.next()?.parse().ok());
    match named {
        Some(number) if is_one_line => Ok(number),
        _ => whole_number(typed),
    }
}
