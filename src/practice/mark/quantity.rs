//! An answer that is one number, with the wrong numbers that can be explained.

use super::{Precision, Values};
use crate::input::table::Number;
use crate::practice::{Fault, Marking, parse};

/// The largest percentage that may still be written as 100%.
const ROUNDS_TO_100: f64 = 100.5;

#[derive(Clone)]
pub(crate) struct Quantity {
    pub(crate) right: Values,
    pub(crate) precision: Precision,
    /// What each known wrong method gives. Of two that give one value, the earlier is named.
    pub(crate) wrong: Vec<(f64, Fault)>,
}

impl Quantity {
    pub(crate) fn new(right: impl Into<Values>, precision: Precision) -> Self {
        Self { right: right.into(), precision, wrong: Vec::new() }
    }

    pub(crate) fn whole(right: u128) -> Self {
        Self::new(right as f64, Precision::Exact)
    }

    pub(crate) fn wrong(mut self, value: f64, fault: Fault) -> Self {
        self.wrong.push((value, fault));
        self
    }

    /// The model answer.
    pub(crate) fn shown(&self) -> String {
        self.precision.show(self.right.exact())
    }

    pub(crate) fn mark(&self, typed: &str) -> Marking {
        // A saving is below 0 if an earlier answer is too large, or by rounding on the way.
        let may_be_negative = self.right.iter().any(|value| value < 0.0);
        if may_be_negative && let Some(size) = parse::negated(typed) {
            let readings = self.precision.readings(size).into_iter();
            return self.mark_readings(readings.map(|(size, places)| (-size, places)).collect());
        }
        let read = if self.precision.is_percent() { parse::percentage } else { parse::size };
        self.mark_number(read(typed, self.right.exact())?)
    }

    pub(crate) fn mark_number(&self, given: Number) -> Marking {
        self.mark_readings(self.precision.readings(given))
    }

    /// A mistake is named only if no right method gives the number.
    fn mark_readings(&self, readings: Vec<(f64, usize)>) -> Marking {
        let (precision, exact) = (self.precision, self.right.exact());
        let is = |value: f64| readings.iter().any(|&(given, _)| precision.agrees(given, value));
        let is_rounded_too_far = |&(given, places): &(f64, usize)| {
            places < precision.places() && Precision::Places(places).agrees(given, exact)
        };
        if is(exact) && precision.is_percent() && exact > ROUNDS_TO_100 {
            Ok(format!("{}. A value over 100% comes from rounding or a mistake.", self.shown()))
        } else if is(exact) && exact < 0.0 {
            Ok(format!("{}. A saving below 0 is a loss.", self.shown()))
        } else if is(exact) {
            Ok(format!("{}.", self.shown()))
        } else if self.right.iter().any(is) {
            Ok(format!("That is with rounding on the way. Without it, you get {}.", self.shown()))
        } else if readings.last().is_some_and(is_rounded_too_far) {
            Err(Fault::Retry(format!("That is rounded too far. Give it {}.", precision.in_words())))
        } else if let Some((_, fault)) = self.wrong.iter().find(|(value, _)| is(*value)) {
            Err(fault.clone())
        } else if readings.iter().all(|&(given, _)| given < exact) {
            Err(Fault::wrong("That is too low."))
        } else {
            Err(Fault::wrong("That is too high."))
        }
    }
}
