//! Whether a wrong method happens to give the right answer on a question's numbers.
//!
//! A course's paper prefers questions on which no wrong method is *lucky* in this way. So what a
//! seed gives depends on the rules here, and they never change. That is why they are kept apart
//! from the marking of typed answers, which may change.

/// What one of the usual wrong methods gives.
pub(super) struct WrongAnswer {
    pub(super) text: String,
    pub(super) is_lucky: bool,
}

impl WrongAnswer {
    pub(super) fn new(text: impl ToString, is_lucky: bool) -> Self {
        Self { text: text.to_string(), is_lucky }
    }
}

/// A wrong method is lucky if its printed result is within `margin` of one of the `right` values.
pub(super) struct Luck {
    right: Vec<f64>,
    margin: f64,
}

impl Luck {
    pub(super) const NEVER: Self = Self { right: Vec::new(), margin: 0.0 };

    pub(super) fn near(right: impl Into<Vec<f64>>, margin: f64) -> Self {
        Self { right: right.into(), margin }
    }

    pub(super) fn of(&self, printed: String) -> WrongAnswer {
        let value = printed.trim_end_matches('%').parse().unwrap_or(f64::NAN);
        let is_lucky = self.right.iter().any(|it| (value - it).abs() <= self.margin + FLOAT_ERROR);
        WrongAnswer { text: printed, is_lucky }
    }
}

/// The margin of a figure that is worked out from logarithms or squares.
pub(super) const LOGARITHM_MARGIN: f64 = 0.015;
/// The margin of an efficiency, in percentage points.
pub(super) const EFFICIENCY_MARGIN: f64 = 1.0;

/// The margin of any other figure: half a unit in its last place.
pub(super) fn rounding_margin(places: usize) -> f64 {
    0.5 / 10f64.powi(places as i32)
}

/// The exact average, and the same average rounded to two and to three places.
pub(super) fn roundings(average: f64) -> [f64; 3] {
    let rounded = |scale: f64| (average * scale + FLOAT_ERROR).round() / scale;
    [average, rounded(100.0), rounded(1000.0)]
}

const FLOAT_ERROR: f64 = 1e-9;
