//! One widget for each kind of pane, and the text field.

pub(super) mod field;
mod plot;
pub(super) mod table;
mod tape;
pub(super) mod text;
pub(super) mod tree;

use ratatui::layout::Rect;

use super::canvas::Canvas;
use crate::scene::Pane;

pub(super) fn draw(pane: &Pane, area: Rect, canvas: &mut Canvas) {
    match pane {
        Pane::Tape(pane) => tape::draw(pane, area, canvas),
        Pane::Table(pane) => table::draw(pane, area, canvas),
        Pane::Tree(pane) => tree::draw(pane, area, canvas),
        Pane::Text(pane) => text::draw(pane, area, canvas),
        Pane::Plot(pane) => plot::draw(pane, area, canvas),
    }
}

/// The rows that a pane wants above or below the main one, out of `rows` in all.
pub(super) fn height(pane: &Pane, columns: usize, rows: usize) -> usize {
    2 + match pane {
        Pane::Tape(pane) => tape::height(pane, columns, rows),
        Pane::Table(pane) => pane.len + table::heading_rows(pane),
        Pane::Text(pane) => text::wrapped(pane, columns).len(),
        Pane::Tree(_) | Pane::Plot(_) => rows / 2,
    }
}
