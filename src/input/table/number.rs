//! Reading numbers exactly: `45`, `0.45`, `.45`, `0,45`, `45%`, `9/20`, `4.5e-1`, `1 234`.

use itertools::Itertools;
use num_integer::Integer;

use crate::huffman::{Code, MAX_TOTAL, Notation, Scale, Weight, prefix};
use crate::support::syntax::{is_whole, unquoted};

const NOT_A_NUMBER: &str = "is not a number; write it like 45, 0.45, 45% or 9/20";
const NEGATIVE: &str = "is negative; a weight must be 0 or more";
const TOO_LONG: &str = "has too many digits to hold exactly; the limit is 30";
const MOST_DIGITS: usize = 30;

/// How far Unicode's full-width forms are from their ASCII equals.
const FULL_WIDTH_OFFSET: u32 = 0xfee0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Number {
    pub(crate) numerator: u128,
    pub(crate) denominator: u128,
    pub(crate) notation: Notation,
}

/// Whether a cell was meant as a number, rightly written or not.
pub(super) fn looks_numeric(cell: &str) -> bool {
    let cell = plain_digits(unquoted(cell.trim()));
    let is_part = |c: char| c.is_ascii_digit() || " .,/%+-eE'_^".contains(c);
    cell.trim_start_matches(['+', '-', '.', ',']).starts_with(|c: char| c.is_ascii_digit())
        && cell.chars().all(is_part)
}

/// Whether a text is a number that is rightly written.
pub(crate) fn is_number(text: &str) -> bool {
    !Number::readings(text).is_empty()
}

/// Whether a text has no other characters than 0 and 1.
pub(crate) fn is_bits(text: &str) -> bool {
    text.chars().all(|c| c == '0' || c == '1')
}

/// Whether the values are code words of 0 and 1, and none is a prefix of another.
pub(super) fn is_prefix_code<'a>(values: impl Iterator<Item = &'a str>) -> bool {
    let codes = values.map(|value| Code::parse(value, 2).ok()).collect::<Option<Vec<_>>>();
    codes.is_some_and(|codes| codes.len() > 1 && prefix::clash(&codes).is_none())
}

/// Typographic forms as their plain equals.
pub(crate) fn plain_digits(text: &str) -> String {
    let plain = |c| match c {
        '！'..='～' => char::from_u32(u32::from(c) - FULL_WIDTH_OFFSET),
        // The zero of each of these scripts is at a multiple of 16.
        '٠'..='٩' | '۰'..='۹' => char::from_digit(u32::from(c) % 16, 10),
        '٫' => Some('.'),
        '−' | '–' => Some('-'),
        '⁄' | '∕' => Some('/'),
        '’' => Some('\''),
        '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{feff}' => None,
        _ if c.is_whitespace() => Some(' '),
        _ => Some(c),
    };
    match text.chars().exactly_one() {
        Ok('¼'..='¾' | '⅐'..='⅞') => {
            unicode_normalization::UnicodeNormalization::nfkc(text).filter_map(plain).collect()
        }
        _ => text.chars().filter_map(plain).collect::<String>().trim().into(),
    }
}

/// Whether `digits` is a whole number with `mark` between its thousands.
pub(super) fn is_grouped(digits: &str, mark: char) -> bool {
    let mut groups = digits.split(mark);
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    digits.contains(mark)
        && groups.next().is_some_and(|first| {
            (1..=3).contains(&first.len()) && !first.starts_with('0') && is_digits(first)
        })
        && groups.all(|group| group.len() == 3 && is_digits(group))
}

impl Number {
    /// `point` is the decimal mark. The other of `.` and `,` may group thousands, or be a
    /// decimal mark too where it cannot be doing that.
    pub(crate) fn parse(text: &str, point: char) -> Result<Self, &'static str> {
        let text = plain_digits(text);
        let Some(rest) = text.strip_prefix('-') else {
            return Self::unsigned(text.strip_prefix('+').unwrap_or(&text), point);
        };
        let number = Self::unsigned(rest.trim(), point)?;
        if number.numerator == 0 { Ok(number) } else { Err(NEGATIVE) }
    }

    /// Every number that a text could be: none, one, or two for the likes of `1,500`.
    pub(crate) fn readings(text: &str) -> Vec<Self> {
        ['.', ','].into_iter().filter_map(|point| Self::parse(text, point).ok()).dedup().collect()
    }

    fn unsigned(text: &str, point: char) -> Result<Self, &'static str> {
        if let Some(share) = text.strip_suffix('%') {
            let (numerator, places) = decimal(share.trim(), point)?;
            let denominator = power_of_ten(places + 2)?;
            return Ok(Self { numerator, denominator, notation: Notation::Percent(places) });
        }
        if let Some((base, exponent)) = text.split_once("^-") {
            let base: u128 = base.parse().map_err(|_| NOT_A_NUMBER)?;
            let power = base.checked_pow(exponent.parse().map_err(|_| NOT_A_NUMBER)?);
            return Self::unsigned(&format!("1/{}", power.ok_or(TOO_LONG)?), point);
        }
        if let Some((top, bottom)) = text.split_once('/') {
            let (top, top_places) = decimal(top.trim(), point)?;
            let (bottom, bottom_places) = decimal(bottom.trim(), point)?;
            let numerator = shifted(top, bottom_places)?;
            return match shifted(bottom, top_places)? {
                0 => Err("divides by zero"),
                denominator => Ok(Self { numerator, denominator, notation: Notation::Fraction }),
            };
        }
        let (numerator, places) = decimal(text, point)?;
        let notation = if places == 0 { Notation::Count } else { Notation::Decimal(places) };
        Ok(Self { numerator, denominator: power_of_ten(places)?, notation })
    }

    pub(crate) fn is_percent(self) -> bool {
        matches!(self.notation, Notation::Percent(_))
    }

    pub(crate) fn value(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
    }

    /// The number as a weight on `scale`, if it is a whole number of its units.
    pub(crate) fn on_scale(self, scale: Scale) -> Option<Weight> {
        let common = self.numerator.gcd(&self.denominator);
        let (units, rest) = scale.one.div_rem(&(self.denominator / common));
        (rest == 0).then(|| units.checked_mul(self.numerator / common)).flatten()
    }
}

fn power_of_ten(exponent: usize) -> Result<u128, &'static str> {
    (exponent <= MOST_DIGITS).then(|| 10u128.pow(exponent as u32)).ok_or(TOO_LONG)
}

/// The number with so many zeros added.
fn shifted(number: u128, zeros: usize) -> Result<u128, &'static str> {
    let product = number.checked_mul(power_of_ten(zeros)?);
    product.filter(|&product| product <= MAX_TOTAL).ok_or(TOO_LONG)
}

/// The digits as one whole number, and how many of them come after the point.
fn decimal(text: &str, point: char) -> Result<(u128, usize), &'static str> {
    let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let other = if point == '.' { ',' } else { '.' };
    let point = if digits.contains(point) || is_grouped(digits, other) { point } else { other };
    let (whole, places) = digits.split_once(point).unwrap_or((digits, ""));
    let grouping = [',', '.', ' ', '\'', '_'].into_iter().find(|&mark| is_grouped(whole, mark));
    let digits: String =
        whole.chars().filter(|&c| Some(c) != grouping).chain(places.chars()).collect();
    if !is_whole(&digits) || !is_whole(exponent.strip_prefix(['+', '-']).unwrap_or(exponent)) {
        return Err(NOT_A_NUMBER);
    }
    let shift = i64::from(exponent.parse::<i16>().map_err(|_| TOO_LONG)?) - places.len() as i64;
    let number = digits.parse().map_err(|_| TOO_LONG)?;
    Ok((shifted(number, shift.max(0) as usize)?, (-shift).max(0) as usize))
}
