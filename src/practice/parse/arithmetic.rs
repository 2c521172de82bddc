//! Typed arithmetic: `3×(5+1+4+5) + 2×23`, `(81+1)/2`, `0.4 log2(1/0.4)`.

use num_integer::Integer;

use crate::huffman::{MAX_TOTAL, Notation};
use crate::input::table::Number;

/// Brackets, signs and powers nest no deeper than this, which bounds the recursion.
const DEEPEST: usize = 64;
/// An inexact result is kept to twelve places, so that `ln(8)/ln(2)` is 3.
const FINEST: u128 = 10u128.pow(12);
/// Above this, an `f64` may no longer hold every whole number.
const LARGEST_INEXACT: f64 = 1e15;

type Function = fn(f64) -> f64;

/// A name comes before any that it begins with. In this subject a bare `log` is to base 2.
const FUNCTIONS: [(&str, Function); 14] = [
    ("log10", f64::log10),
    ("log_2", f64::log2),
    ("log2", f64::log2),
    ("log₂", f64::log2),
    ("log3", |x| x.log(3.0)),
    ("log4", |x| x.log(4.0)),
    ("log", f64::log2),
    ("lg", f64::log2),
    ("ld", f64::log2),
    ("ln", f64::ln),
    ("sqrt", f64::sqrt),
    ("√", f64::sqrt),
    ("ceil", |x| (x - 1e-12).ceil()),
    ("floor", |x| (x + 1e-12).floor()),
];

/// Why some text has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum NoValue {
    NotArithmetic,
    Unclosed,
    TooDeep,
    Undefined,
    Negative,
    TooLarge,
    /// A value is stated, and its working comes to something else.
    FalseEquation,
    Hedged,
}

#[derive(Clone, Copy, Debug)]
enum Amount {
    /// In lowest terms, over a positive denominator.
    Exact(i128, i128),
    Near(f64),
}

impl Amount {
    fn fraction(numerator: i128, denominator: i128) -> Option<Self> {
        if denominator == 0 || numerator == i128::MIN || denominator == i128::MIN {
            return None;
        }
        let common = numerator.gcd(&denominator) * denominator.signum();
        Some(Self::Exact(numerator / common, denominator / common))
    }

    fn near(self) -> f64 {
        match self {
            Self::Exact(numerator, denominator) => numerator as f64 / denominator as f64,
            Self::Near(value) => value,
        }
    }

    fn exactly(self, operator: char, other: Self) -> Option<Self> {
        let (Self::Exact(a, b), Self::Exact(c, d)) = (self, other) else { return None };
        let times = i128::checked_mul;
        match operator {
            '+' => Self::fraction(times(a, d)?.checked_add(times(c, b)?)?, times(b, d)?),
            '-' => Self::fraction(times(a, d)?.checked_sub(times(c, b)?)?, times(b, d)?),
            '*' => Self::fraction(times(a, c)?, times(b, d)?),
            '/' => Self::fraction(times(a, d)?, times(b, c)?),
            _ => {
                let power = u32::try_from(c.unsigned_abs()).ok().filter(|_| d == 1)?;
                let (top, bottom) = if c < 0 { (b, a) } else { (a, b) };
                Self::fraction(top.checked_pow(power)?, bottom.checked_pow(power)?)
            }
        }
    }

    fn apply(self, operator: char, other: Self) -> Result<Self, NoValue> {
        if let Some(exact) = self.exactly(operator, other) {
            return Ok(exact);
        }
        let (a, b) = (self.near(), other.near());
        Self::finite(match operator {
            '+' => a + b,
            '-' => a - b,
            '*' => a * b,
            '/' => a / b,
            _ => a.powf(b),
        })
    }

    fn finite(value: f64) -> Result<Self, NoValue> {
        if value.is_finite() { Ok(Self::Near(value)) } else { Err(NoValue::Undefined) }
    }

    fn number(self) -> Result<Number, NoValue> {
        let fits = |term: i128| term.unsigned_abs() <= MAX_TOTAL;
        let (numerator, denominator) = match self {
            Self::Exact(top, bottom) if fits(top) && fits(bottom) => (top, bottom as u128),
            _ if self.near().abs() > LARGEST_INEXACT => return Err(NoValue::TooLarge),
            _ => ((self.near() * FINEST as f64).round() as i128, FINEST),
        };
        let numerator = u128::try_from(numerator).map_err(|_| NoValue::Negative)?;
        let common = numerator.gcd(&denominator);
        let notation = if common == denominator { Notation::Count } else { Notation::Fraction };
        Ok(Number { numerator: numerator / common, denominator: denominator / common, notation })
    }
}

/// `point` is the decimal mark, as in [`Number::parse`].
pub(super) fn evaluate(text: &str, point: char) -> Result<Number, NoValue> {
    let text = plain(text);
    let mut parser = Parser { rest: &text, point, depth: 0 };
    let value = parser.sum()?;
    if parser.peek().is_some() { Err(NoValue::NotArithmetic) } else { value.number() }
}

/// Whether arithmetic could begin here with the name of a function.
pub(super) fn starts_with_function(text: &str) -> bool {
    function(&text.to_lowercase()).is_some()
}

fn function(text: &str) -> Option<(Function, &str)> {
    FUNCTIONS.iter().find_map(|&(name, function)| {
        let rest = text.strip_prefix(name)?;
        // In `log20` the 2 is no base.
        let runs_on = name.ends_with(|c: char| c.is_ascii_digit())
            && rest.starts_with(|c: char| c.is_ascii_digit() || c == '.');
        let has_operand =
            rest.trim_start().starts_with(|c: char| c.is_ascii_digit() || "([{.".contains(c));
        (has_operand && !runs_on).then_some((function, rest))
    })
}

/// Each operator and bracket in one spelling.
fn plain(text: &str) -> String {
    let text = text.to_lowercase().replace("**", "^").replace('²', "^2").replace('³', "^3");
    let plain = |c| match c {
        '×' | 'x' | '·' | '⋅' | '∗' => '*',
        '÷' | '⁄' | '∕' | ':' => '/',
        '−' | '–' => '-',
        '[' | '{' => '(',
        ']' | '}' => ')',
        _ => c,
    };
    text.chars().map(plain).collect()
}

struct Parser<'a> {
    rest: &'a str,
    point: char,
    depth: usize,
}

impl Parser<'_> {
    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start();
        self.rest.chars().next()
    }

    fn take(&mut self, any_of: &str) -> Option<char> {
        let next = self.peek().filter(|&c| any_of.contains(c))?;
        self.rest = &self.rest[next.len_utf8()..];
        Some(next)
    }

    fn sum(&mut self) -> Result<Amount, NoValue> {
        let mut sum = self.product()?;
        while let Some(operator) = self.take("+-") {
            sum = sum.apply(operator, self.product()?)?;
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<Amount, NoValue> {
        let mut product = self.power()?;
        loop {
            let operator = match self.take("*/") {
                Some(operator) => operator,
                None if self.peek() == Some('(') || function(self.rest).is_some() => '*',
                None => return Ok(product),
            };
            product = product.apply(operator, self.power()?)?;
        }
    }

    fn power(&mut self) -> Result<Amount, NoValue> {
        self.depth += 1;
        if self.depth > DEEPEST {
            return Err(NoValue::TooDeep);
        }
        let value = if let Some(sign) = self.take("+-") {
            Amount::Exact(0, 1).apply(sign, self.power()?)?
        } else {
            let base = self.operand()?;
            if self.take("^").is_some() { base.apply('^', self.power()?)? } else { base }
        };
        self.depth -= 1;
        Ok(value)
    }

    fn operand(&mut self) -> Result<Amount, NoValue> {
        self.peek();
        if let Some((function, rest)) = function(self.rest) {
            self.rest = rest;
            return Amount::finite(function(self.operand()?.near()));
        }
        if self.take("(").is_some() {
            let inside = self.sum()?;
            return match self.take(")") {
                Some(_) => Ok(inside),
                None if self.rest.is_empty() => Err(NoValue::Unclosed),
                None => Err(NoValue::NotArithmetic),
            };
        }
        let end = self.rest.find(|c: char| !c.is_ascii_digit() && !".,".contains(c));
        let (digits, rest) = self.rest.split_at(end.unwrap_or(self.rest.len()));
        self.rest = rest;
        let number = Number::parse(digits, self.point).map_err(|_| NoValue::NotArithmetic)?;
        let per = if self.take("%").is_some() { 100 } else { 1 };
        Amount::fraction(number.numerator as i128, number.denominator as i128 * per)
            .ok_or(NoValue::Undefined)
    }
}
