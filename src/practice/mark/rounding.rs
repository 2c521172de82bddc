//! The rule for rounded answers: a figure is right if the right method gives it, with or without
//! the usual rounding on the way. docs/marking.md states the rule for students.

use itertools::{Itertools, iproduct};

use crate::huffman::{Notation, Weight};
use crate::input::table::Number;
use crate::support::text::words::{count, rounded};

const FLOAT_ERROR: f64 = 1e-9;

/// How an answer is to be given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Precision {
    Exact,
    Places(usize),
    /// A percentage, to this many decimal places.
    Percent(usize),
}

impl Precision {
    pub(crate) const BITS: Self = Self::Places(2);
    pub(crate) const SAVING: Self = Self::Percent(1);
    pub(crate) const EFFICIENCY: Self = Self::Percent(0);

    pub(crate) fn places(self) -> usize {
        if let Self::Places(places) | Self::Percent(places) = self { places } else { 0 }
    }

    pub(crate) fn is_percent(self) -> bool {
        matches!(self, Self::Percent(_))
    }

    pub(crate) fn in_words(self) -> String {
        match self.places() {
            0 => "to the nearest whole number".into(),
            places => format!("to {}", count(places, "decimal place")),
        }
    }

    pub(crate) fn show(self, value: f64) -> String {
        rounded(value, self.places()) + if self.is_percent() { "%" } else { "" }
    }

    /// What the student meant, and to how many places: 37.5%, 37.5 and 0.375 are one percentage.
    pub(super) fn readings(self, given: Number) -> Vec<(f64, usize)> {
        let (value, is_percent) = (given.value(), self.is_percent());
        let places = match given.notation {
            Notation::Decimal(places) | Notation::Percent(places) => places,
            Notation::Count if is_percent => 0,
            _ => usize::MAX,
        };
        match given.notation {
            Notation::Percent(_) if is_percent => vec![(100.0 * value, places)],
            _ if is_percent && value <= 1.0 => {
                vec![(value, places), (100.0 * value, places.saturating_sub(2))]
            }
            _ => vec![(value, places)],
        }
    }

    /// Whether two figures are the same to this precision. A half may be rounded either way.
    pub(crate) fn agrees(self, given: f64, value: f64) -> bool {
        let (places, gap) = (self.places(), (given - value).abs() - FLOAT_ERROR);
        match self {
            Self::Exact => gap <= 0.0,
            _ => gap <= 0.5 / scale(places) || round(given, places) == round(value, places),
        }
    }
}

fn scale(places: usize) -> f64 {
    10f64.powi(places as i32)
}

fn round(value: f64, places: usize) -> f64 {
    (value * scale(places) + FLOAT_ERROR).round() / scale(places)
}

type Operation = fn(f64) -> f64;

/// The usual rounding: none, or to 2, 3 or 4 decimal places.
const ROUNDINGS: [Operation; 4] = [|x| x, |x| round(x, 2), |x| round(x, 3), |x| round(x, 4)];

/// A logarithm to base 2 is rounded as usual, or worked out from one to base 10.
const LOGARITHMS: [Operation; 6] = [
    f64::log2,
    |x| round(x.log2(), 2),
    |x| round(x.log2(), 3),
    |x| round(x.log2(), 4),
    |x| x.log10() * 3.32,
    |x| x.log10() / 0.301,
];

/// Every value that the right method gives for one figure. The first has no rounding in it.
#[derive(Clone, Debug)]
pub(crate) struct Values(Vec<f64>);

impl FromIterator<f64> for Values {
    fn from_iter<I: IntoIterator<Item = f64>>(values: I) -> Self {
        let mut values = Vec::from_iter(values);
        let exact = values[0];
        values.sort_by(f64::total_cmp);
        values.dedup();
        values.insert(0, exact);
        Self(values)
    }
}

impl From<f64> for Values {
    fn from(exact: f64) -> Self {
        Self(vec![exact])
    }
}

impl Values {
    pub(crate) fn exact(&self) -> f64 {
        self.0[0]
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = f64> + Clone {
        self.0.iter().copied()
    }

    /// The next step of the method. It may start from a rounded result of this one.
    pub(crate) fn then(&self, step: impl Fn(f64) -> f64) -> Self {
        iproduct!(self.iter(), ROUNDINGS).map(|(value, round)| step(round(value))).collect()
    }

    /// A step that starts from two results, either of which may be rounded first.
    pub(crate) fn with(&self, other: &Self, step: impl Fn(f64, f64) -> f64) -> Self {
        let [first, second] = [self, other].map(|values| values.then(|value| value));
        iproduct!(first.iter(), second.iter()).map(|(a, b)| step(a, b)).collect()
    }

    /// What a student who wrote `figure` may go on from: that, or a right value that rounds to it.
    pub(crate) fn written_as(&self, figure: f64) -> Self {
        let unrounded = self.iter().filter(|&value| Precision::BITS.agrees(figure, value));
        [figure].into_iter().chain(unrounded).collect()
    }

    /// Σ p × log2(1/p).
    pub(crate) fn entropy(weights: &[Weight]) -> Self {
        let methods = iproduct!(probabilities(weights), LOGARITHMS);
        methods
            .flat_map(|(all, log)| sums(&all, |_, p| if p > 0.0 { log(1.0 / p) } else { 0.0 }))
            .collect()
    }

    /// Σ p × length.
    pub(crate) fn average(weights: &[Weight], lengths: &[usize]) -> Self {
        probabilities(weights).flat_map(|all| sums(&all, |id, _| lengths[id] as f64)).collect()
    }

    /// Σ p × (length − average)², or Σ p × length² − average².
    pub(crate) fn variance(weights: &[Weight], lengths: &[usize], average: &Self) -> Self {
        let (average, mut values) = (average.then(|value| value), Vec::new());
        for (all, average) in iproduct!(probabilities(weights), average.iter()) {
            let mean_squares = sums(&all, |id, _| (lengths[id] as f64).powi(2));
            for round in ROUNDINGS {
                values.extend(sums(&all, |id, _| round((lengths[id] as f64 - average).powi(2))));
                values.extend(mean_squares.map(|mean| mean - round(average * average)));
            }
        }
        values.into_iter().collect()
    }
}

/// The probabilities, in each way that they may be rounded.
fn probabilities(weights: &[Weight]) -> impl Iterator<Item = Vec<f64>> + Clone {
    let total = weights.iter().sum::<Weight>() as f64;
    let rounded =
        |round: Operation| weights.iter().map(|&it| round(it as f64 / total)).collect_vec();
    ROUNDINGS.map(rounded).into_iter().dedup()
}

/// Σ p × factor(symbol, p), in each way that the products may be rounded.
fn sums(probabilities: &[f64], factor: impl Fn(usize, f64) -> f64) -> [f64; ROUNDINGS.len()] {
    let products = probabilities.iter().enumerate().map(|(id, &p)| p * factor(id, p)).collect_vec();
    ROUNDINGS.map(|round| products.iter().copied().map(round).sum())
}
