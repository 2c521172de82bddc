//! A chart of percentages. Each series has a glyph of its own, so it reads without colour.

use itertools::Itertools;
use ratatui::layout::Rect;

use crate::support::text::width;
use crate::tui::render::canvas::{Canvas, size};
use crate::views::scene::{Plot, Series, Span};

const AXIS: usize = 6;
/// The axis goes up to at least 1%.
const LEAST_HIGHEST: f64 = 0.01;
/// The most that a chart can use.
pub(super) const ROWS: usize = 26;
pub(super) const COLUMNS: usize = 130;

/// The height of a series at `across`, between its two nearest points.
fn height(series: &Series, across: f64) -> Option<f64> {
    let (&(x0, y0), &(x1, y1)) =
        series.points.iter().tuple_windows().find(|(_, after)| after.0 >= across)?;
    Some(y0 + (y1 - y0) * (across - x0) / (x1 - x0))
}

pub(super) fn draw(plot: &Plot, area: Rect, canvas: &mut Canvas) {
    let entry = |series: &Series| format!("{} {}", series.glyph.text, series.name);
    let legend = plot.series.iter().map(entry).join("   ");
    let inside = canvas.frame(area, &plot.title, &format!("{legend}   ↓ below 0"));
    let (columns, rows) = size(inside);
    let (Some(last_column @ 1..), Some(last_row @ 1..)) =
        (columns.checked_sub(AXIS + 3), rows.checked_sub(2))
    else {
        return;
    };
    let points = plot.series.iter().flat_map(|series| &series.points);
    let highest = points.map(|&(_, share)| share).fold(LEAST_HIGHEST, f64::max);
    // A whole number of percent for each row keeps the labels exact.
    let step = (highest * 100.0 / last_row as f64).ceil();
    let column = |across: f64| AXIS + 1 + (across * last_column as f64).round() as usize;
    let row =
        |share: f64| last_row - ((share.max(0.0) * 100.0 / step).round() as usize).min(last_row);

    for y in 0..=last_row {
        let label = if (last_row - y) % 2 == 0 {
            format!("{:4}%┤", (last_row - y) * step as usize)
        } else {
            "     │".into()
        };
        canvas.span(inside, (0, y), Span::faint(label));
        canvas.span(inside, (column(plot.cursor), y), Span::faint("│"));
    }
    for series in plot.series.iter().rev() {
        let between = (0..=last_column)
            .map(|x| x as f64 / last_column as f64)
            .filter_map(|across| Some((across, height(series, across)?)));
        for (across, share) in between.filter(|&(_, share)| share >= 0.0) {
            canvas.span(inside, (column(across), row(share)), Span::new("·", series.glyph.tone));
        }
    }
    for series in plot.series.iter().rev() {
        for &(across, share) in &series.points {
            let glyph = if share < 0.0 {
                Span::new("↓", series.glyph.tone)
            } else {
                series.glyph.clone()
            };
            canvas.span(inside, (column(across), row(share)), glyph);
        }
    }
    let mut free = 0;
    for (across, label) in &plot.ticks {
        let x = column(*across)
            .saturating_sub(width(label) / 2)
            .min(columns.saturating_sub(width(label)));
        if x >= free {
            free = 1 + canvas.span(inside, (x, last_row + 1), Span::faint(label));
        }
    }
}
