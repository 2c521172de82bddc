//! Rows and columns, with bars, scrolled to the row in focus.

use itertools::Itertools;
use ratatui::layout::Rect;

use super::{BORDER_ROWS, Density, Height, PADDED_BORDER, Room};
use crate::support::text::{self, clip};
use crate::tui::app::Target;
use crate::tui::render::canvas::{BAR, Canvas, SLIVER, columns_of, size};
use crate::views::scene::{Column, Line, Row, Span, Table, Tone};

const GAP: usize = 2;
/// For the pointer before a row.
const MARGIN: usize = 2;
pub(super) const LEAST_BAR: usize = 6;
/// The columns in which the start of a text is worth showing.
const LEAST_START: usize = 4;
const MORE_ITEMS: &str = " …";
const LONGEST_BAR: usize = 60;

fn heading_rows(table: &Table) -> usize {
    usize::from(table.columns.iter().any(|column| !column.heading.is_empty()))
}

/// With its border, and without its bars.
pub(in crate::tui::render) fn width(table: &Table, with_optional: bool) -> usize {
    let shown = table.columns.iter().filter(|column| with_optional || !column.optional);
    let columns: usize = shown.map(|column| column.width + GAP).sum();
    (MARGIN + columns + 1).max(text::width(&table.title) + PADDED_BORDER)
}

/// The least in which every column shows, the last perhaps only its start.
pub(in crate::tui::render) fn least_width(table: &Table) -> usize {
    let last = table.columns.last().filter(|last| !last.numeric && !last.optional);
    width(table, false) - last.map_or(0, |last| last.width.saturating_sub(LEAST_START)) - 1
}

pub(super) fn bar_width(table: &Table) -> usize {
    if has_bars(table) { 2 * LEAST_BAR } else { 0 }
}

fn has_bars(table: &Table) -> bool {
    table.flows || table.len > 0 && (table.row)(0).bar.is_some()
}

/// The rows that `len` of its entries take, with the heading.
pub(in crate::tui::render) fn rows(table: &Table, len: usize, density: Density) -> usize {
    match density {
        Density::Compact => heading_rows(table) + len,
        Density::Spacious => 2 * (heading_rows(table) + len) + 1,
    }
}

/// Only a short chart is spread out, and only if all of it is then in view.
fn density(table: &Table, len: usize, density: Density, rows_inside: usize) -> Density {
    let fits = rows(table, len, Density::Spacious) <= rows_inside;
    if fits && has_bars(table) { density.for_table(table) } else { Density::Compact }
}

/// How many panels stand side by side, when each has room for so many entries.
fn panels(table: &Table, columns: usize, entries: usize) -> usize {
    let most = if table.flows { columns / (width(table, true) - 2 + LEAST_BAR) } else { 1 };
    table.final_len.div_ceil(entries.max(1)).clamp(1, most.max(1))
}

pub(super) fn height(table: &Table, columns: usize, room: Room) -> Height {
    let inside = room.rows.saturating_sub(BORDER_ROWS);
    let density = density(table, table.final_len, room.density, inside);
    let panels =
        panels(table, columns.saturating_sub(2), inside.saturating_sub(heading_rows(table)));
    let longest = table.final_len.max(table.len).div_ceil(panels);
    Height::of_content(rows(table, table.len.min(longest), density), rows(table, longest, density))
}

pub(super) fn draw(table: &Table, wanted: Density, area: Rect, canvas: &mut Canvas) {
    let inside = canvas.frame(area, &table.title, &table.status);
    let density = density(table, table.len, wanted, inside.height.into());
    let (above, below) = draw_rows(table, density, inside, canvas);
    canvas.more(area, above, below);
}

/// Returns how many rows are out of sight before and after those drawn.
pub(in crate::tui::render) fn draw_rows(
    table: &Table,
    density: Density,
    area: Rect,
    canvas: &mut Canvas,
) -> (usize, usize) {
    let (columns, rows) = size(area);
    let (pitch, padding) = if density == Density::Spacious { (2, 1) } else { (1, 0) };
    let heading = heading_rows(table).min(rows.saturating_sub(1));
    let entries = (rows / pitch).saturating_sub(heading).max(1);
    let panels = panels(table, columns, entries);
    let (panel_width, visible) = (columns / panels, entries * panels);
    let with_optional = width(table, true) - 3 <= panel_width;

    // One panel keeps the focus in the middle. Several turn a page at a time, or every row would
    // move.
    let natural = match panels {
        1 => table.focus.saturating_sub(entries / 2),
        _ => table.focus - table.focus % visible,
    };
    let first = canvas.scrolled(natural, table.len, visible);
    let shown = first..table.len.min(first + visible);
    let visible_rows: Vec<_> = shown.clone().map(&table.row).collect();
    let columns = ShownColumns::of(table, &visible_rows, with_optional, panel_width);
    let headings = Row::of(table.columns.iter().map(|column| Span::faint(&column.heading)));
    for (panel, rows) in visible_rows.chunks(entries).pad_using(1, |_| &[]).enumerate() {
        let area = columns_of(area, panel * panel_width, panel_width);
        if heading > 0 {
            draw_row(table, &headings, columns, area, padding, canvas);
        }
        for (line, row) in rows.iter().enumerate() {
            let (index, y) = (first + panel * entries + line, padding + (heading + line) * pitch);
            draw_row(table, row, columns, area, y, canvas);
            canvas.target(area, (0, y), (panel_width, 1), Target::Row(index));
        }
        if columns.count < table.columns.len() {
            canvas.span(area, (panel_width.saturating_sub(1), padding), Span::faint("…"));
        }
    }
    (shown.start, table.len - shown.end)
}

/// The columns that have room to show something. One that could show only "…" is left out, and
/// the first line says so once.
#[derive(Clone, Copy)]
struct ShownColumns {
    count: usize,
    with_optional: bool,
}

impl ShownColumns {
    fn of(table: &Table, rows: &[Row], with_optional: bool, panel_width: usize) -> Self {
        let mut x = MARGIN;
        for (index, column) in table.columns.iter().enumerate() {
            if column.optional && !with_optional {
                continue;
            }
            // Text can be cut short, but a number cannot, nor an item of a list.
            let start = if column.numeric { column.width } else { column.width.min(LEAST_START) };
            let lists = rows.iter().filter(|row| row.cells.len() == index);
            let needed = lists.map(|row| least_list_width(&row.items)).fold(start, usize::max);
            if x + needed > panel_width {
                return Self { count: index, with_optional };
            }
            x += column.width + GAP;
        }
        Self { count: table.columns.len(), with_optional }
    }
}

fn draw_row(
    table: &Table,
    row: &Row,
    columns: ShownColumns,
    area: Rect,
    y: usize,
    canvas: &mut Canvas,
) {
    if row.marked {
        canvas.span(area, (0, y), Span::accent("▸"));
    }
    let room = |x: usize| usize::from(area.width).saturating_sub(x);
    let mut x = MARGIN;
    let cells = table.columns[..columns.count].iter().zip(&row.cells);
    let shown = cells.filter(|(column, _)| columns.with_optional || !column.optional);
    for (index, (Column { width, numeric, .. }, cell)) in shown.enumerate() {
        let text = shortened(&cell.text, room(x).min(*width));
        let indent = if *numeric { width - text::width(&text) } else { 0 };
        let lit = cell.lit || row.marked && index == 0;
        canvas.span(area, (x + indent, y), Span { text, tone: cell.tone, lit });
        x += width + GAP;
    }
    if columns.count < table.columns.len() {
        return;
    }
    canvas.line(area, (x, y), &row.rest);
    canvas.line(area, (x, y), &whole_items(&row.items, room(x)));
    if let Some((share, tone)) = row.bar {
        canvas.span(area, (x, y), Span::new(bar(share, room(x + 1).min(LONGEST_BAR)), tone));
    }
}

/// The columns for its first item, and for the mark that there are more.
fn least_list_width(items: &[Span]) -> usize {
    match items {
        [first, _, ..] => text::width(&first.text) + text::width(MORE_ITEMS),
        _ => Span::width_of(items),
    }
}

/// An item that is cut inside its number would give another number.
fn whole_items(items: &[Span], room: usize) -> Line {
    if Span::width_of(items) <= room {
        return items.to_vec();
    }
    let gap = || Span::faint(MORE_ITEMS);
    let start_before = |end: Line| {
        let (mut line, mut used) = (Line::new(), Span::width_of(&end));
        for item in items {
            used += text::width(&item.text);
            if used > room {
                break;
            }
            line.push(item.clone());
        }
        line.extend(end);
        line
    };
    let mut line = start_before(vec![gap()]);
    if let Some(strong) = items.iter().position(|item| item.tone == Tone::Strong)
        && strong + 1 >= line.len()
        && strong > 0
    {
        let after = (strong + 1 < items.len()).then(gap);
        let end: Line = [gap(), items[strong].clone()].into_iter().chain(after).collect();
        // With nothing before it, it would show no place in the list, and might itself be cut.
        if text::width(&items[0].text) + Span::width_of(&end) <= room {
            line = start_before(end);
        }
    }
    line[0].text = line[0].text.trim_start().into();
    line
}

/// Long code words begin alike and differ at the end, so it is their middle that is left out.
fn shortened(text: &str, room: usize) -> String {
    let is_code_word = text.bytes().all(|byte| byte.is_ascii_digit());
    if !is_code_word || text.len() <= room || room <= 2 * LEAST_START {
        return clip(text, room);
    }
    let end = room - LEAST_START - 1;
    format!("{}…{}", &text[..LEAST_START], &text[text.len() - end..])
}

/// Anything above nothing shows.
fn bar(share: f64, room: usize) -> String {
    match (share.clamp(0.0, 1.0) * room as f64).round() as usize {
        0 if share > 0.0 && room > 0 => SLIVER.into(),
        cells => BAR.repeat(cells),
    }
}
