//! A table that is worked out column by column, and scrolls sideways as well as down.

use std::ops::Range;

use super::Line;

pub(crate) struct Grid<'a> {
    pub(crate) title: String,
    pub(crate) columns: usize,
    pub(crate) rows: usize,
    /// The widest that a column will be. Column 0 names the rows, and is always in view.
    pub(crate) width: Box<dyn Fn(usize) -> usize + 'a>,
    /// A column's heading, and then its cells in some rows.
    pub(crate) column: Box<ColumnMaker<'a>>,
    /// The column and row that are kept in view.
    pub(crate) focus: (usize, usize),
}

type ColumnMaker<'a> = dyn Fn(usize, Range<usize>) -> Vec<Line> + 'a;
