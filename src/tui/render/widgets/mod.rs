//! One widget for each kind of pane, and the text field.

pub(super) mod field;
mod grid;
mod passage;
mod plot;
mod scatter;
pub(super) mod table;
pub(super) mod tape;
pub(super) mod text;
pub(super) mod tree;

use ratatui::layout::Rect;

use super::canvas::Canvas;
use crate::views::scene::{Companion, Pane, Table};

/// The rows that a border takes, and the columns that it takes with its padding.
pub(super) const BORDER_ROWS: usize = 2;
const PADDED_BORDER: usize = 4;

/// The cells that some panes may use.
#[derive(Clone, Copy)]
pub(super) struct Room {
    pub(super) columns: usize,
    pub(super) rows: usize,
    pub(super) density: Density,
    /// What the student has asked to see.
    pub(super) companion: Option<Companion>,
}

/// On a tall screen, short lists are spread out to be read from further away.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Density {
    #[default]
    Compact,
    Spacious,
}

impl Density {
    const LEAST_SPACIOUS_ROWS: usize = 34;
    const LONGEST_SPACIOUS_TABLE: usize = 12;

    pub(super) fn of(rows: usize) -> Self {
        if rows >= Self::LEAST_SPACIOUS_ROWS { Self::Spacious } else { Self::Compact }
    }

    pub(super) fn for_table(self, table: &Table) -> Self {
        if table.final_len <= Self::LONGEST_SPACIOUS_TABLE { self } else { Self::Compact }
    }
}

/// The rows that a pane needs with its border: at this step, and at the fullest step to come.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Height {
    pub(super) now: usize,
    pub(super) full: usize,
}

impl Height {
    fn of_content(now: usize, full: usize) -> Self {
        Self { now: now + BORDER_ROWS, full: full.max(now) + BORDER_ROWS }
    }

    fn fixed(content: usize) -> Self {
        Self::of_content(content, content)
    }
}

/// A tree is drawn from its picture, by [`tree::draw`].
pub(super) fn draw(pane: &Pane, density: Density, area: Rect, canvas: &mut Canvas) {
    match pane {
        Pane::Tape(pane) => tape::draw(pane, area, canvas),
        Pane::Table(pane) => table::draw(pane, density, area, canvas),
        Pane::Text(pane) => text::draw(pane, area, canvas),
        Pane::Passage(pane) => passage::draw(pane, area, canvas),
        Pane::Plot(pane) => plot::draw(pane, area, canvas),
        Pane::Scatter(pane) => scatter::draw(pane, area, canvas),
        Pane::Grid(pane) => grid::draw(pane, area, canvas),
        Pane::Tree(_) => {}
    }
}

pub(super) fn height(pane: &Pane, columns: usize, room: Room) -> Height {
    let inside = columns.saturating_sub(PADDED_BORDER);
    match pane {
        Pane::Tape(pane) => Height::fixed(tape::height(pane, columns, room)),
        Pane::Table(pane) => table::height(pane, columns, room),
        Pane::Text(pane) => Height::fixed(text::wrapped(pane, inside).len()),
        Pane::Passage(pane) => Height::fixed(pane.lines_from(0, inside).take(room.rows).count()),
        Pane::Plot(_) => Height::fixed(plot::ROWS),
        Pane::Scatter(pane) => scatter::height(pane),
        Pane::Grid(pane) => grid::height(pane),
        Pane::Tree(_) => Height::fixed(room.rows / 2),
    }
}

/// The rows for a pane above or below the main one.
pub(super) fn strip_rows(pane: &Pane, room: Room) -> usize {
    let wanted = height(pane, room.columns, room).full;
    if matches!(pane, Pane::Passage(_)) { wanted.min(room.rows / 3) } else { wanted }
}

/// The most columns that a pane can use.
pub(super) fn width(pane: &Pane, room: Room) -> usize {
    match pane {
        Pane::Table(pane) if pane.flows && pane.final_len > room.rows => room.columns,
        Pane::Table(pane) => table::width(pane, true) + table::LEAST_BAR,
        Pane::Text(pane) => text::width(pane),
        Pane::Grid(pane) => grid::width(pane, room.columns),
        Pane::Tape(pane) => tape::width(pane, room),
        Pane::Tree(pane) if !pane.grows => tree::most_width(pane),
        Pane::Passage(_) | Pane::Tree(_) => room.columns,
        Pane::Plot(_) | Pane::Scatter(_) => plot::COLUMNS,
    }
}

/// The fewest columns in which nothing of a pane is cut off or wrapped.
pub(super) fn least_width(pane: &Pane, room: Room) -> usize {
    match pane {
        Pane::Table(pane) => table::width(pane, true) + table::bar_width(pane),
        other => width(other, room),
    }
}
