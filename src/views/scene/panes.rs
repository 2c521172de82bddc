//! The kinds of pane that every screen is made of.

use std::ops::Range;

use super::{Line, Passage, Span, Tone};
use crate::huffman::NodeId;
use crate::support::text::width;
use crate::tree_layout::{Figure, View};

pub(crate) enum Pane<'a> {
    Tape(Tape<'a>),
    Table(Table<'a>),
    Grid(Grid<'a>),
    Tree(TreePane<'a>),
    Text(Text),
    Passage(Passage<'a>),
    Plot(Plot),
    Scatter(Scatter<'a>),
}

macro_rules! panes {
    ($($variant:ident: $pane:ty),*) => {$(
        impl<'a> From<$pane> for Pane<'a> {
            fn from(pane: $pane) -> Self {
                Self::$variant(pane)
            }
        }
    )*};
}

panes!(
    Tape: Tape<'a>, Table: Table<'a>, Tree: TreePane<'a>, Text: Text, Passage: Passage<'a>,
    Grid: Grid<'a>, Plot: Plot, Scatter: Scatter<'a>
);

/// Cells that flow from left to right and keep one of them in view: a text, a queue, some bits.
pub(crate) struct Tape<'a> {
    pub(crate) title: String,
    pub(crate) status: String,
    pub(crate) len: usize,
    pub(crate) cell: Box<dyn Fn(usize) -> Cell + 'a>,
    pub(crate) focus: usize,
    /// Columns between cells.
    pub(crate) gap: usize,
    pub(crate) two_rows: bool,
    /// About the most columns that it ever needs, so that its height holds from step to step.
    pub(crate) extent: usize,
    /// Above or below the main pane, it may take one part in this many of the rows.
    pub(crate) share: usize,
    /// Whether each cell may have a box of its own, where there is room.
    pub(crate) tiled: bool,
}

impl<'a> Tape<'a> {
    pub(crate) const USUAL_SHARE: usize = 8;

    pub(crate) fn new(
        title: impl Into<String>,
        len: usize,
        cell: impl Fn(usize) -> Cell + 'a,
    ) -> Self {
        Self {
            title: title.into(),
            status: String::new(),
            len,
            cell: Box::new(cell),
            focus: 0,
            gap: 1,
            two_rows: false,
            extent: 0,
            share: Self::USUAL_SHARE,
            tiled: false,
        }
    }

    /// A tape of two rows whose cells are all known.
    pub(crate) fn of_pairs(title: impl Into<String>, cells: Vec<Cell>) -> Self {
        let extent = cells.iter().map(|cell| cell.width() + 1).sum();
        Self {
            two_rows: true,
            extent,
            share: 3,
            ..Self::new(title, cells.len(), move |index| cells[index].clone())
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Cell {
    pub(crate) upper: Line,
    pub(crate) lower: Line,
    /// Whether it follows the cell before with no gap.
    pub(crate) joined: bool,
    /// Whether the gap before it holds a pointer.
    pub(crate) marked: bool,
    /// What a click on it picks.
    pub(crate) node: Option<NodeId>,
}

impl Cell {
    pub(crate) fn of(span: Span) -> Self {
        Self { marked: span.lit, upper: vec![span], ..Self::default() }
    }

    pub(crate) fn pair(upper: Span, lower: Span) -> Self {
        let marked = upper.lit || lower.lit;
        Self { marked, upper: vec![upper], lower: vec![lower], ..Self::default() }
    }

    /// A code word that is being read: its latest bit is lit, and those after it are faint.
    pub(crate) fn reading(earlier: &str, latest: &str, rest: &str, tone: Tone) -> Self {
        let latest = Span::new(format!("[{latest}]"), tone).lit(true);
        let upper = vec![Span::new(earlier, tone), latest, Span::faint(rest)];
        Self { upper, lower: vec![Span::faint("?")], ..Self::default() }
    }

    pub(crate) fn width(&self) -> usize {
        Span::width_of(&self.upper).max(Span::width_of(&self.lower))
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Column {
    pub(crate) heading: String,
    pub(crate) width: usize,
    pub(crate) numeric: bool,
    /// Dropped first when room is short.
    pub(crate) optional: bool,
}

impl Column {
    pub(crate) fn text(heading: &str, widest: usize) -> Self {
        let width = widest.max(width(heading));
        Self { heading: heading.into(), width, numeric: false, optional: false }
    }

    pub(crate) fn number(heading: &str, widest: usize) -> Self {
        Self { numeric: true, ..Self::text(heading, widest) }
    }

    /// A column of names, and then columns of numbers, each as wide as its heading.
    pub(crate) fn name_and_numbers(name: &str, numbers: &[&str]) -> Vec<Self> {
        let numbers = numbers.iter().map(|heading| Self::number(heading, 0));
        [Self::text(name, 0)].into_iter().chain(numbers).collect()
    }

    pub(crate) fn optional(self) -> Self {
        Self { optional: true, ..self }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Row {
    pub(crate) cells: Vec<Span>,
    /// In the column after the cells: one that has several tones.
    pub(crate) rest: Line,
    /// Or there, a list. What does not fit is left out item by item, and a strong one is kept in
    /// view if it fits beside the first.
    pub(crate) items: Line,
    pub(crate) marked: bool,
    /// The share of the full length, from 0 to 1.
    pub(crate) bar: Option<(f64, Tone)>,
}

impl Row {
    pub(crate) fn of(cells: impl IntoIterator<Item = Span>) -> Self {
        Self { cells: cells.into_iter().collect(), ..Self::default() }
    }

    pub(crate) fn marked(self, marked: bool) -> Self {
        Self { marked, ..self }
    }

    pub(crate) fn bar(self, share: f64, tone: Tone) -> Self {
        Self { bar: Some((share, tone)), ..self }
    }
}

pub(crate) struct Table<'a> {
    pub(crate) title: String,
    pub(crate) status: String,
    pub(crate) columns: Vec<Column>,
    pub(crate) len: usize,
    pub(crate) row: Box<dyn Fn(usize) -> Row + 'a>,
    pub(crate) focus: usize,
    /// Whether a long table may go on in further columns.
    pub(crate) flows: bool,
    /// The rows that it will come to have, so that its height holds from step to step.
    pub(crate) final_len: usize,
}

impl<'a> Table<'a> {
    pub(crate) fn new(
        title: impl Into<String>,
        columns: Vec<Column>,
        len: usize,
        row: impl Fn(usize) -> Row + 'a,
    ) -> Self {
        Self {
            title: title.into(),
            status: String::new(),
            columns,
            len,
            row: Box::new(row),
            focus: 0,
            flows: false,
            final_len: len,
        }
    }

    pub(crate) fn focus(self, focus: usize) -> Self {
        Self { focus, ..self }
    }

    /// With a dot in the place of each row that is still to come, up to `len` in all.
    pub(crate) fn with_places_for(self, len: usize) -> Self {
        let (row, filled) = (self.row, self.len);
        let row =
            move |index| if index < filled { row(index) } else { Row::of([Span::faint("·")]) };
        Self { len, final_len: len, row: Box::new(row), ..self }
    }

    /// With the pointer on this row alone.
    pub(crate) fn marking(self, marked: usize) -> Self {
        let row = self.row;
        Self { row: Box::new(move |index| row(index).marked(index == marked)), ..self }
    }

    /// The rows with these numbers, in this order.
    pub(crate) fn in_order(self, order: &'a [usize]) -> Self {
        let (row, len) = (self.row, order.len());
        Self { len, final_len: len, row: Box::new(move |place| row(order[place])), ..self }
    }

    /// A short table, whose columns are widened to fit and whose first marked row is in focus.
    pub(crate) fn of_rows(
        title: impl Into<String>,
        mut columns: Vec<Column>,
        rows: Vec<Row>,
    ) -> Self {
        for (column, cell) in rows.iter().flat_map(|row| row.cells.iter().enumerate()) {
            columns[column].width = columns[column].width.max(width(&cell.text));
        }
        let focus = rows.iter().position(|row| row.marked).unwrap_or(0);
        Self { focus, ..Self::new(title, columns, rows.len(), move |index| rows[index].clone()) }
    }
}

/// A table that is worked out column by column, and scrolls sideways as well as down.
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

pub(crate) struct TreePane<'a> {
    pub(crate) title: String,
    pub(crate) status: String,
    pub(crate) figure: Box<dyn Figure + 'a>,
    pub(crate) view: View,
    /// Whether later steps may make it taller, so that it should keep the rows that there are.
    pub(crate) grows: bool,
}

impl<'a> TreePane<'a> {
    pub(crate) fn new(title: impl Into<String>, figure: impl Figure + 'a, view: View) -> Self {
        Self {
            title: title.into(),
            status: String::new(),
            figure: Box::new(figure),
            view,
            grows: false,
        }
    }

    pub(crate) fn growing(self) -> Self {
        Self { grows: true, ..self }
    }

    pub(crate) fn status(self, status: impl Into<String>) -> Self {
        Self { status: status.into(), ..self }
    }
}

/// Lines that wrap.
#[derive(Clone, Debug, Default)]
pub(crate) struct Text {
    pub(crate) title: String,
    pub(crate) lines: Vec<Line>,
}

impl Text {
    pub(crate) fn new(title: impl Into<String>, lines: impl IntoIterator<Item = Line>) -> Self {
        Self { title: title.into(), lines: lines.into_iter().collect() }
    }

    pub(crate) fn plain(
        title: impl Into<String>,
        lines: impl IntoIterator<Item = impl ToString>,
    ) -> Self {
        Self::new(title, lines.into_iter().map(|line| vec![Span::plain(line)]))
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Series {
    pub(crate) glyph: Span,
    pub(crate) name: String,
    /// Across from 0 to 1, and a share from 0 to 1 upwards.
    pub(crate) points: Vec<(f64, f64)>,
}

/// A chart of percentages.
#[derive(Clone, Debug)]
pub(crate) struct Plot {
    pub(crate) title: String,
    pub(crate) series: Vec<Series>,
    /// Labels along the bottom, each at its share of the way across.
    pub(crate) ticks: Vec<(f64, String)>,
    pub(crate) cursor: f64,
}

/// Whole lengths, upwards, against fractional ones on the same scale.
pub(crate) struct Scatter<'a> {
    pub(crate) title: String,
    pub(crate) points: &'a [(f64, usize)],
    /// One point that is marked with its name.
    pub(crate) chosen: Option<((f64, usize), Span)>,
}
