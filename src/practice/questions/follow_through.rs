//! Carrying a wrong answer forward into a later part of the question.
//!
//! An answer is carried only if it leaves the later part a real task. Otherwise a student could
//! earn the later marks by making up an answer that is easy to work with.

use itertools::Itertools;

use super::Part;
use crate::huffman::Code;
use crate::input::Source;
use crate::practice::mark::{Precision, Values};
use crate::practice::parse;

/// The student's code, if at most one code word is repeated. It need not be a prefix code.
pub(super) fn own_code(source: &Source, typed: &str) -> Option<Vec<Code>> {
    let codes = parse::whole_code(source, typed).ok()?;
    (codes.iter().unique().count() + 1 >= codes.len()).then_some(codes)
}

/// Its code lengths, unless it is a fixed-length code that no merges could give.
pub(super) fn own_lengths(source: &Source, typed: &str) -> Option<Vec<usize>> {
    let lengths = own_code(source, typed)?.iter().map(|code| code.len()).collect_vec();
    let is_full = lengths.len().is_power_of_two() && lengths.len().ilog2() as usize == lengths[0];
    (!lengths.iter().all_equal() || is_full).then_some(lengths)
}

/// An earlier part whose answer is a number.
pub(super) struct EarlierFigure {
    index: usize,
    pub(super) right: Values,
    /// What the usual wrong methods give.
    wrong: Vec<f64>,
}

impl EarlierFigure {
    pub(super) fn new(index: usize, part: &Part, right: impl Into<Values>) -> Self {
        let wrong = part.wrong_answers.iter().filter_map(|wrong| wrong.text.parse().ok());
        Self { index, right: right.into(), wrong: wrong.collect() }
    }

    /// The values to go on from. They are the student's own if those are within a factor of 2 of
    /// the right value or come from a usual mistake, and otherwise the right ones.
    pub(super) fn values(&self, earlier: &[&str]) -> Values {
        let exact = self.right.exact();
        let own = parse::number(earlier[self.index], exact).map(|number| number.value());
        match own {
            Ok(own) if (0.5..=2.0).contains(&(own / exact)) || self.wrong.contains(&own) => {
                self.right.written_as(own)
            }
            _ => self.right.clone(),
        }
    }

    /// The values of two parts to compare, unless the same wrong number was given for both.
    pub(super) fn pair(&self, other: &Self, earlier: &[&str]) -> Option<[Values; 2]> {
        let [first, second] = [self, other].map(|figure| figure.values(earlier));
        let is_right =
            |figure: &Self| figure.right.iter().any(|it| Precision::BITS.agrees(first.exact(), it));
        (first.exact() != second.exact() || is_right(self) && is_right(other))
            .then_some([first, second])
    }
}
