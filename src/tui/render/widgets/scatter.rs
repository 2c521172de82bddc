//! Whole lengths against fractional ones, with the line on which the two are equal.

use itertools::Itertools;
use ratatui::layout::Rect;

use super::Height;
use crate::support::text::width;
use crate::tui::render::canvas::{Canvas, size};
use crate::views::scene::{Scatter, Span};

const AXIS: usize = 7;
const MOST_PITCH: usize = 3;

/// The least and greatest length.
fn span_of_lengths(scatter: &Scatter) -> (usize, usize) {
    scatter.points.iter().map(|&(_, up)| up).minmax().into_option().unwrap_or((1, 1))
}

pub(super) fn height(scatter: &Scatter) -> Height {
    let (least, most) = span_of_lengths(scatter);
    Height::fixed(MOST_PITCH * (most - least) + 3)
}

pub(super) fn draw(scatter: &Scatter, area: Rect, canvas: &mut Canvas) {
    let inside = canvas.frame(area, &scatter.title, "· equal");
    let (columns, rows) = size(inside);
    let (Some(last_column @ 1..), Some(last_row)) =
        (columns.checked_sub(AXIS + 4), rows.checked_sub(2))
    else {
        return;
    };
    // Where there are more lengths than rows, a row stands for several, and says which.
    let (least, most) = span_of_lengths(scatter);
    let per_row = (most - least + 1).div_ceil(last_row + 1);
    let last_step = (most - least) / per_row;
    let pitch = (last_row / last_step.max(1)).clamp(1, MOST_PITCH);
    let row = |up: usize| last_row - (up - least) / per_row * pitch;
    let widest =
        scatter.points.iter().map(|&(across, _)| across.ceil() as usize).fold(most, usize::max);
    let column =
        |across: f64| AXIS + 1 + (across * last_column as f64 / widest as f64).round() as usize;

    for y in row(most)..=last_row {
        canvas.span(inside, (AXIS - 1, y), Span::faint("│"));
        // The line crosses every length of the row, so no mark can fall on the wrong side of it.
        let up = least as f64 + per_row as f64 * (last_row - y) as f64 / pitch as f64;
        for x in column(up)..=column(up + (per_row - 1) as f64) {
            canvas.span(inside, (x, y), Span::faint("·"));
        }
    }
    for up in (least..=most).step_by(per_row) {
        let label =
            if per_row == 1 { up.to_string() } else { format!("{up}–{}", up + per_row - 1) };
        canvas.span(inside, (0, row(up)), Span::faint(format!("{label:>0$}┤", AXIS - 1)));
    }
    for across in (0..=widest).step_by((4 * widest).div_ceil(last_column)) {
        canvas.span(inside, (column(across as f64), last_row + 1), Span::faint(across));
    }
    for &(across, up) in scatter.points {
        canvas.span(inside, (column(across), row(up)), Span::plain("●"));
    }
    if let Some(((across, up), name)) = &scatter.chosen {
        let x = column(*across).min(columns.saturating_sub(width(&name.text)));
        canvas.span(inside, (x, row(*up)), name.clone());
    }
}
