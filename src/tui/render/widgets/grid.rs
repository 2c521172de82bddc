//! The columns of a grid that fit around its focus.

use std::ops::Range;

use ratatui::layout::{Margin, Rect};

use super::{Height, PADDED_BORDER};
use crate::support::text::words::grouped;
use crate::tui::render::canvas::{Canvas, Corner, columns_of, size};
use crate::views::scene::{Grid, Span};

/// With its border. It stops counting at `most`.
pub(super) fn width(grid: &Grid, most: usize) -> usize {
    let mut total = PADDED_BORDER;
    for column in 0..grid.columns {
        total += (grid.width)(column);
        if total >= most {
            return most;
        }
    }
    total
}

pub(super) fn height(grid: &Grid) -> Height {
    Height::fixed(1 + grid.rows)
}

/// From the start if the focus then fits, and otherwise up to the focus.
fn in_view(grid: &Grid, room: usize) -> Range<usize> {
    let focus = grid.focus.0.clamp(1, grid.columns - 1);
    let (mut shown, mut used) = (focus..focus + 1, (grid.width)(focus));
    while shown.start > 1 && used + (grid.width)(shown.start - 1) <= room {
        shown.start -= 1;
        used += (grid.width)(shown.start);
    }
    while shown.end < grid.columns && used + (grid.width)(shown.end) <= room {
        used += (grid.width)(shown.end);
        shown.end += 1;
    }
    shown
}

pub(super) fn draw(grid: &Grid, area: Rect, canvas: &mut Canvas) {
    let inside = canvas.frame(area, &grid.title, "").inner(Margin::new(1, 0));
    let (room, rows) = (size(inside).0, size(inside).1.saturating_sub(1));
    let first = canvas.scrolled(grid.focus.1.saturating_sub(rows / 2), grid.rows, rows);
    let visible = first..grid.rows.min(first + rows);
    let shown = in_view(grid, room.saturating_sub((grid.width)(0)));

    let mut x = 0;
    for column in [0].into_iter().chain(shown.clone()) {
        let area = columns_of(inside, x, (grid.width)(column));
        for (y, line) in (grid.column)(column, visible.clone()).iter().enumerate() {
            canvas.line(area, (0, y), line);
        }
        x += (grid.width)(column);
    }
    let beyond = [
        ("←", shown.start - 1),
        ("→", grid.columns - shown.end),
        ("↑", visible.start),
        ("↓", grid.rows - visible.end),
    ];
    let marks = beyond.into_iter().filter(|&(_, more)| more > 0);
    let marks: Vec<_> = marks.map(|(arrow, more)| format!("{arrow} {}", grouped(more))).collect();
    canvas.on_border(area, Corner::TopRight, Span::accent(marks.join("  ")));
}
