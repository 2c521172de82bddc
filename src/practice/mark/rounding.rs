//! How near an answer has to be.

use crate::huffman::Notation;
use crate::input::table::Number;
use crate::practice::{Fault, Marking};
use crate::support::text::words::count;

/// A figure that is asked for to some number of decimal places.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rounded {
    pub(crate) places: usize,
    /// How many units of the last place an answer may be out. Half a unit is plain rounding; more
    /// allows for logarithms that were rounded on the way.
    pub(crate) slack: f64,
    pub(crate) percent: bool,
}

impl Rounded {
    pub(crate) const fn to(places: usize) -> Self {
        Self { places, slack: 0.5, percent: false }
    }

    pub(crate) const PERCENT: Self = Self { percent: true, ..Self::to(1) };

    pub(crate) fn in_words(self) -> String {
        if self.places == 0 {
            "to the nearest whole number".into()
        } else {
            format!("to {}", count(self.places, "decimal place"))
        }
    }

    pub(crate) fn show(self, value: f64) -> String {
        crate::support::text::words::rounded(value, self.places)
            + if self.percent { "%" } else { "" }
    }

    /// What the student may have meant: 37.5%, 37.5 and 0.375 are one percentage.
    fn readings(self, given: Number) -> Vec<f64> {
        match (self.percent, given.notation) {
            (true, Notation::Percent(_)) => vec![100.0 * given.value()],
            (true, _) if given.value() <= 1.0 => vec![given.value(), 100.0 * given.value()],
            _ => vec![given.value()],
        }
    }

    pub(crate) fn matches(self, given: Number, value: f64) -> bool {
        let tolerance = self.slack / 10f64.powi(self.places as i32) + 1e-9;
        self.readings(given).iter().any(|reading| (reading - value).abs() <= tolerance)
    }

    pub(crate) fn is_below(self, given: Number, value: f64) -> bool {
        self.readings(given).iter().all(|&reading| reading < value)
    }

    /// Whether the answer is right. One that is right but rounded too far is asked for again.
    pub(crate) fn is_right(self, given: Number, value: f64) -> Marking<bool> {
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
