//! Exact weights.
//!
//! All the weights of one table are whole numbers of a common unit, so 0.1 + 0.2 ties with 0.3.
//! A [`Scale`] remembers the unit, and how the weights were written.

use num_integer::Integer;

pub(crate) type Weight = u128;

/// The most units a table may add up to. It leaves room to multiply by any code length.
pub(crate) const MAX_TOTAL: Weight = 10u128.pow(30);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Notation {
    Count,
    /// Shown with at least this many decimal places.
    Decimal(usize),
    Percent(usize),
    /// Each in lowest terms: 1/2, 1/4.
    Fraction,
    /// All over one denominator: 4/20, 5/20.
    CommonFraction,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Scale {
    /// The number of units in a weight of 1.
    pub(crate) one: Weight,
    pub(crate) notation: Notation,
}

impl Scale {
    pub(crate) const COUNTS: Self = Self { one: 1, notation: Notation::Count };

    pub(crate) fn is_counts(self) -> bool {
        self.notation == Notation::Count
    }

    /// The weight, exactly, in the notation that the table used.
    pub(crate) fn show(self, weight: Weight) -> String {
        match self.notation {
            Notation::Count => weight.to_string(),
            Notation::Decimal(places) => decimal(weight, self.one, places),
            Notation::Percent(places) => {
                decimal(weight.saturating_mul(100), self.one, places) + "%"
            }
            Notation::CommonFraction if !weight.is_multiple_of(self.one) => {
                format!("{weight}/{}", self.one)
            }
            Notation::Fraction | Notation::CommonFraction => fraction(weight, self.one),
        }
    }

    /// A cost is a number of bits, which reads oddly as a percentage.
    pub(crate) fn show_cost(self, cost: Weight) -> String {
        match self.notation {
            Notation::Percent(_) => decimal(cost, self.one, 0),
            _ => self.show(cost),
        }
    }

    pub(crate) fn value(self, weight: Weight) -> f64 {
        weight as f64 / self.one as f64
    }
}

fn fraction(numerator: Weight, denominator: Weight) -> String {
    let common = numerator.gcd(&denominator);
    match denominator / common {
        1 => (numerator / common).to_string(),
        denominator => format!("{}/{denominator}", numerator / common),
    }
}

/// Long division. It ends, because a decimal scale's denominator divides a power of ten.
fn decimal(numerator: Weight, denominator: Weight, min_places: usize) -> String {
    let (whole, mut rest) = numerator.div_rem(&denominator);
    let mut places = String::new();
    while rest > 0 || places.len() < min_places {
        places += &(rest * 10 / denominator).to_string();
        rest = rest * 10 % denominator;
    }
    if places.is_empty() { whole.to_string() } else { format!("{whole}.{places}") }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn weights_print_as_they_were_given() {
        let show = |one, notation, weight| Scale { one, notation }.show(weight);
        assert_eq!(show(100, Notation::Decimal(2), 20), "0.20");
        assert_eq!(show(100, Notation::Decimal(1), 20), "0.2");
        assert_eq!(show(100, Notation::Decimal(1), 5), "0.05");
        assert_eq!(show(1000, Notation::Percent(0), 125), "12.5%");
        assert_eq!(show(32, Notation::Fraction, 8), "1/4");
        assert_eq!(show(20, Notation::CommonFraction, 4), "4/20");
        assert_eq!(show(20, Notation::CommonFraction, 20), "1");
    }
}
