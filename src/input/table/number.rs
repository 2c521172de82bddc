//! Reading numbers exactly: `45`, `0.45`, `.45`, `0,45`, `45%`, `9/20`, `4.5e-1`, `1 234`.

use itertools::Itertools;
use num_integer::Integer;

use super::Entry;
use crate::huffman::{MAX_TOTAL, Notation, Scale, Weight};
use crate::input::{Error, Result};
use crate::support::syntax::unquoted;
pub(super) use crate::support::syntax::{has_digit, is_whole};

const NOT_A_NUMBER: &str = "is not a number; write it like 45, 0.45, 45% or 9/20";
const TOO_LONG: &str = "has too many digits to hold exactly; the limit is 30";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Number {
    pub(crate) numerator: u128,
    pub(crate) denominator: u128,
    pub(crate) notation: Notation,
}

/// Whether a cell was meant as a number, rightly written or not.
pub(super) fn looks_numeric(cell: &str) -> bool {
    let cell = tidy(unquoted(cell.trim()));
    let is_part = |c: char| c.is_ascii_digit() || " .,/%+-eE'_^".contains(c);
    cell.trim_start_matches(['+', '-', '.', ',']).starts_with(|c: char| c.is_ascii_digit())
        && cell.chars().all(is_part)
}

/// Typographic forms as their plain equals.
pub(crate) fn tidy(text: &str) -> String {
    let plain = |c| match c {
        '！'..='～' => char::from_u32(u32::from(c) - 0xfee0),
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
    pub(crate) fn parse(text: &str, point: char) -> std::result::Result<Self, &'static str> {
        let text = tidy(text);
        if let Some(rest) = text.strip_prefix('-') {
            let number = Self::unsigned(rest.trim(), point)?;
            return if number.numerator == 0 {
                Ok(number)
            } else {
                Err("is negative; a weight must be 0 or more")
            };
        }
        Self::unsigned(text.strip_prefix('+').unwrap_or(&text), point)
    }

    /// Every number that a text could be: none, one, or two for the likes of `1,500`.
    pub(crate) fn readings(text: &str) -> Vec<Self> {
        ['.', ','].into_iter().filter_map(|point| Self::parse(text, point).ok()).dedup().collect()
    }

    fn unsigned(text: &str, point: char) -> std::result::Result<Self, &'static str> {
        if let Some(share) = text.strip_suffix('%') {
            let (numerator, places) = decimal(share.trim(), point)?;
            return Ok(Self {
                numerator,
                denominator: power_of_ten(places + 2)?,
                notation: Notation::Percent(places),
            });
        }
        if let Some((base, exponent)) = text.split_once("^-") {
            let (base, exponent) =
                base.parse::<u128>().ok().zip(exponent.parse().ok()).ok_or(NOT_A_NUMBER)?;
            return Self::unsigned(
                &format!("1/{}", base.checked_pow(exponent).ok_or(TOO_LONG)?),
                point,
            );
        }
        if let Some((top, bottom)) = text.split_once('/') {
            let ((top, top_places), (bottom, bottom_places)) =
                (decimal(top.trim(), point)?, decimal(bottom.trim(), point)?);
            let shifted = |number: u128, places| {
                number
                    .checked_mul(power_of_ten(places)?)
                    .filter(|&n| n <= MAX_TOTAL)
                    .ok_or(TOO_LONG)
            };
            let (numerator, denominator) =
                (shifted(top, bottom_places)?, shifted(bottom, top_places)?);
            return if bottom == 0 {
                Err("divides by zero")
            } else {
                Ok(Self { numerator, denominator, notation: Notation::Fraction })
            };
        }
        let (numerator, places) = decimal(text, point)?;
        let notation = if places == 0 { Notation::Count } else { Notation::Decimal(places) };
        Ok(Self { numerator, denominator: power_of_ten(places)?, notation })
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

fn power_of_ten(exponent: usize) -> std::result::Result<u128, &'static str> {
    (exponent <= 30).then(|| 10u128.pow(exponent as u32)).ok_or(TOO_LONG)
}

/// The digits as one whole number, and how many of them come after the point.
fn decimal(text: &str, point: char) -> std::result::Result<(u128, usize), &'static str> {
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
    let number = digits
        .parse::<u128>()
        .map_err(|_| TOO_LONG)?
        .checked_mul(power_of_ten(shift.max(0) as usize)?);
    Ok((number.filter(|&number| number <= MAX_TOTAL).ok_or(TOO_LONG)?, (-shift).max(0) as usize))
}

/// How a column's numbers are punctuated.
pub(super) struct Marks {
    pub(super) point: char,
    /// Says so, if that was inferred.
    pub(super) note: Option<String>,
}

/// `1,234` alone could be either of two numbers, so the whole column has to settle it.
pub(super) fn marks(entries: &[Entry]) -> Result<Marks> {
    let plain = |entry: &Entry| tidy(&entry.value).trim_end_matches(['%', ' ']).to_owned();
    let values = entries.iter().map(plain).collect_vec();
    let any_shows = |point, other| values.iter().any(|value| shows_point(value, point, other));
    match (any_shows('.', ','), any_shows(',', '.')) {
        (true, false) => return Ok(Marks { point: '.', note: None }),
        (false, true) => return Ok(Marks { point: ',', note: None }),
        _ => {}
    }

    let could_group = |mark: char| {
        values.iter().position(|value| is_grouped(value, mark) && value.matches(mark).count() == 1)
    };
    let among_counts = values.iter().any(|value| value.len() > 1 && is_whole(value));
    let Some(index) = could_group(',').or(could_group('.').filter(|_| among_counts)) else {
        return Ok(Marks { point: '.', note: None });
    };
    let value = &values[index];
    let (whole, decimal) = (value.replace([',', '.'], ""), value.replace(',', "."));
    if commas_group_thousands(&values) && !entries[index].value.contains('%') {
        return Ok(Marks { point: '.', note: Some(format!("read {value} as {whole}")) });
    }
    Err(entries[index].fault(&format!(
        "is ambiguous; write {whole} for a whole number, or {decimal}0 for a decimal"
    )))
}

/// Whether `value` can be read only with `point` as its decimal mark.
fn shows_point(value: &str, point: char, other: char) -> bool {
    match (value.rfind(point), value.rfind(other)) {
        _ if value.contains('/') => false,
        (Some(last), Some(before)) => last > before,
        (Some(_), None) => !is_grouped(value, point),
        (None, Some(_)) => is_grouped(value, other) && value.matches(other).count() > 1,
        (None, None) => false,
    }
}

/// They do if the values without a comma are whole and under 1,000, and something more speaks for
/// it. One `1,234` beside one `987` is too little.
fn commas_group_thousands(values: &[String]) -> bool {
    let (grouped, plain): (Vec<_>, Vec<_>) =
        values.iter().partition(|value| is_grouped(value, ','));
    if plain.iter().all(|value| *value == "0")
        || !plain.iter().all(|value| is_whole(value) && value.len() <= 3)
    {
        return false;
    }
    // A column that wrote 1.5 as 1,500 would write 9 as 9,000.
    let has_padding = grouped.iter().any(|value| value.ends_with('0'));
    has_padding || values.len() > 2 && plain.iter().any(|value| value.len() > 1)
}

/// The values as whole numbers of one unit.
pub(super) fn weights(entries: &[Entry], point: char) -> Result<(Vec<Weight>, Scale)> {
    let read =
        |entry: &Entry| Number::parse(&entry.value, point).map_err(|fault| entry.fault(fault));
    let numbers: Vec<_> = entries.iter().map(read).try_collect()?;

    let is_percent = |number: &Number| matches!(number.notation, Notation::Percent(_));
    if let Some(index) = numbers
        .iter()
        .position(|number| !is_percent(number) && number.numerator > number.denominator)
        && numbers.iter().any(is_percent)
    {
        return Err(
            entries[index].fault("has no % sign, but other weights do; give it to all or to none")
        );
    }

    let too_long = || {
        Error::new(
            "these weights are too large or too fine to add up exactly in 30 digits; round them",
        )
    };
    let common = |one: u128, number: &Number| {
        (one / one.gcd(&number.denominator)).checked_mul(number.denominator)
    };
    let one =
        numbers.iter().try_fold(1, common).filter(|&one| one <= MAX_TOTAL).ok_or_else(too_long)?;
    let scale = Scale { one, notation: notation(&numbers) };
    let weights: Vec<_> = numbers
        .iter()
        .map(|number| number.on_scale(scale))
        .collect::<Option<_>>()
        .ok_or_else(too_long)?;
    match weights.iter().try_fold(0u128, |sum, &weight| sum.checked_add(weight)) {
        Some(0) => Err(Error::new("every weight is 0; at least one symbol must occur")),
        Some(total) if total <= MAX_TOTAL => Ok((weights, scale)),
        _ => Err(too_long()),
    }
}

/// One notation that can show all of the numbers.
fn notation(numbers: &[Number]) -> Notation {
    let fractions =
        numbers.iter().filter(|number| number.notation == Notation::Fraction).collect_vec();
    let given = || numbers.iter().filter(|number| number.numerator > 0);
    let fewest_places = given().map(|number| match number.notation {
        Notation::Decimal(places) | Notation::Percent(places) => places,
        _ => 0,
    });
    let fewest_places = fewest_places.min().unwrap_or(0);
    if !fractions.is_empty() {
        let common = given().map(|number| number.denominator).all_equal();
        if common { Notation::CommonFraction } else { Notation::Fraction }
    } else if given().all(|number| matches!(number.notation, Notation::Percent(_))) {
        Notation::Percent(fewest_places)
    } else if numbers.iter().all(|number| number.notation == Notation::Count) {
        Notation::Count
    } else {
        Notation::Decimal(fewest_places)
    }
}
