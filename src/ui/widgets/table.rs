//! Rows and columns, with bars, scrolled to the row in focus.

use ratatui::layout::{Margin, Rect};

use crate::app::Target;
use crate::scene::{Column, Row, Span, Table};
use crate::text::{self, clip};
use crate::ui::canvas::{Canvas, size};

const GAP: usize = 2;
/// For the pointer before a row.
const MARGIN: usize = 2;
const LEAST_BAR: usize = 6;

pub(in crate::ui) fn heading_rows(table: &Table) -> usize {
    usize::from(table.columns.iter().any(|column| !column.heading.is_empty()))
}

/// With its border.
pub(in crate::ui) fn width(table: &Table, with_optional: bool) -> usize {
    let columns: usize = table
        .columns
        .iter()
        .filter(|column| with_optional || !column.optional)
        .map(|column| column.width + GAP)
        .sum();
    (MARGIN + columns + 1).max(text::width(&table.title) + 4)
}

pub(super) fn draw(table: &Table, area: Rect, canvas: &mut Canvas) {
    canvas.frame(area, &table.title, &table.status);
    let (above, below) = draw_rows(table, area.inner(Margin::new(1, 1)), canvas);
    canvas.more(area, above, below);
}

/// Returns how many rows are out of sight before and after those drawn.
pub(in crate::ui) fn draw_rows(table: &Table, area: Rect, canvas: &mut Canvas) -> (usize, usize) {
    let (columns, rows) = size(area);
    let heading = heading_rows(table).min(rows.saturating_sub(1));
    let rows = (rows - heading).max(1);
    let most_panels =
        if table.flows { (columns / (width(table, true) - 2 + LEAST_BAR)).max(1) } else { 1 };
    let panels = table.len.div_ceil(rows).clamp(1, most_panels);
    let (panel_width, visible) = (columns / panels, rows * panels);
    let with_optional = width(table, true) - 3 <= panel_width;

    // One panel keeps the focus in the middle. Several turn a page at a time, or every row would
    // move.
    let natural = if panels == 1 {
        table.focus.saturating_sub(rows / 2)
    } else {
        table.focus - table.focus % visible
    };
    let first = canvas.scrolled(natural, table.len, visible);
    let shown = first..table.len.min(first + visible);
    for panel in 0..panels {
        let area =
            Rect { x: area.x + (panel * panel_width) as u16, width: panel_width as u16, ..area };
        if heading > 0 {
            draw_row(
                table,
                &Row::of(table.columns.iter().map(|column| Span::faint(&column.heading))),
                with_optional,
                area,
                0,
                canvas,
            );
        }
        for (y, index) in (heading..).zip(shown.clone().skip(panel * rows).take(rows)) {
            draw_row(table, &(table.row)(index), with_optional, area, y, canvas);
            canvas.target(area, (0, y), (panel_width, 1), Target::Row(index));
        }
    }
    (shown.start, table.len - shown.end)
}

fn draw_row(
    table: &Table,
    row: &Row,
    with_optional: bool,
    area: Rect,
    y: usize,
    canvas: &mut Canvas,
) {
    if row.marked {
        canvas.span(area, (0, y), Span::accent("▸"));
    }
    let mut x = MARGIN;
    let cells = table
        .columns
        .iter()
        .zip(&row.cells)
        .filter(|(column, _)| with_optional || !column.optional);
    for (index, (Column { width, numeric, .. }, cell)) in cells.enumerate() {
        let text = shortened(&cell.text, usize::from(area.width).saturating_sub(x).min(*width));
        let indent = if *numeric { width - text::width(&text) } else { 0 };
        canvas.span(
            area,
            (x + indent, y),
            Span { text, tone: cell.tone, lit: cell.lit || row.marked && index == 0 },
        );
        x += width + GAP;
    }
    if let Some((share, tone)) = row.bar {
        let room = usize::from(area.width).saturating_sub(x + 1);
        canvas.span(area, (x, y), Span::new(bar(share, room), tone));
    }
}

/// Long code words begin alike and differ at the end, so it is their middle that goes.
fn shortened(text: &str, room: usize) -> String {
    match text.len() > room && room > 8 && text.bytes().all(|byte| byte.is_ascii_digit()) {
        true => format!("{}…{}", &text[..4], &text[text.len() + 5 - room..]),
        false => clip(text, room),
    }
}

/// A block that is not quite full height keeps neighbouring bars apart. Anything above nothing
/// shows.
fn bar(share: f64, room: usize) -> String {
    match (share.clamp(0.0, 1.0) * room as f64).round() as usize {
        0 if share > 0.0 && room > 0 => "▁".into(),
        cells => "▇".repeat(cells),
    }
}
