//! Cells flowing from left to right, a page at a time, with a mark wherever more lie out of sight.

use ratatui::layout::Rect;

use super::{BORDER_ROWS, Density, PADDED_BORDER, Room};
use crate::tui::app::Target;
use crate::tui::render::canvas::{Canvas, size};
use crate::views::scene::{Cell, Span, Tape, Tone};

/// Columns at each end of a line, for a pointer and for the mark that there is more.
const MARGIN: usize = 2;
const TILE_ROWS: usize = 3;
const TILE_BORDER: usize = 4;

fn rows_per_line(tape: &Tape) -> usize {
    1 + usize::from(tape.two_rows)
}

/// The columns that all its cells take in boxes, if they may have them.
fn tiled_width(tape: &Tape) -> Option<usize> {
    let widths = (0..tape.len).map(|index| (tape.cell)(index).width() + TILE_BORDER);
    tape.tiled.then(|| widths.sum::<usize>() + PADDED_BORDER)
}

fn is_tiled(tape: &Tape, columns: usize, room: Room) -> bool {
    room.density == Density::Spacious && tiled_width(tape).is_some_and(|width| width <= columns)
}

/// The most columns that it can use, with its border.
pub(super) fn width(tape: &Tape, room: Room) -> usize {
    let tiled = tiled_width(tape).filter(|_| is_tiled(tape, room.columns, room));
    tiled.unwrap_or(tape.extent + 2 + 2 * MARGIN)
}

pub(super) fn height(tape: &Tape, columns: usize, room: Room) -> usize {
    if is_tiled(tape, columns, room) {
        return TILE_ROWS;
    }
    let needed = tape.extent.div_ceil(columns.saturating_sub(2 + 2 * MARGIN).max(1));
    let most = (room.rows / tape.share / rows_per_line(tape)).max(1);
    needed.clamp(1, most) * rows_per_line(tape)
}

/// The most rows that a tape of the usual share takes, with its border.
pub(in crate::tui::render) fn most_rows(room: Room) -> usize {
    (room.rows / Tape::USUAL_SHARE).max(2) + BORDER_ROWS
}

fn draw_tiles(tape: &Tape, area: Rect, canvas: &mut Canvas) {
    let mut x = 1;
    for cell in (0..tape.len).map(&tape.cell) {
        let (tone, glyphs) = match cell.marked {
            true => (Tone::Accent, ["┏", "┓", "┗", "┛", "━", "┃"]),
            false => (Tone::Faint, ["╭", "╮", "╰", "╯", "─", "│"]),
        };
        let [top_left, top_right, bottom_left, bottom_right, across, side] = glyphs;
        let across = across.repeat(cell.width() + 2);
        let blank = " ".repeat(cell.width() + 2);
        canvas.span(area, (x, 0), Span::new([top_left, &across, top_right].concat(), tone));
        canvas.span(area, (x, 1), Span::new([side, &blank, side].concat(), tone));
        canvas.span(area, (x, 2), Span::new([bottom_left, &across, bottom_right].concat(), tone));
        canvas.line(area, (x + 2, 1), &cell.upper);
        x += cell.width() + TILE_BORDER;
    }
}

struct PlacedCell {
    cell: Cell,
    x: usize,
    line: usize,
}

fn flow(tape: &Tape, from: usize, columns: usize, lines: usize) -> Vec<PlacedCell> {
    let (mut placed, mut x, mut line) = (Vec::new(), 0, 0);
    for cell in (from..tape.len).map(&tape.cell) {
        x += if x > 0 && !cell.joined { tape.gap } else { 0 };
        if x > 0 && x + cell.width() > columns {
            (x, line) = (0, line + 1);
        }
        if line == lines {
            break;
        }
        let next = x + cell.width();
        placed.push(PlacedCell { cell, x, line });
        x = next;
    }
    placed
}

/// Starts at a round number of cells before the focus, so that the text holds still for many steps.
fn page(tape: &Tape, columns: usize, lines: usize) -> (usize, Vec<PlacedCell>) {
    let focus = tape.focus.min(tape.len.saturating_sub(1));
    let mut stride = (columns * lines).next_power_of_two();
    loop {
        let from = (focus - focus % stride).saturating_sub(stride / 4);
        // A cell takes at least one column, so a start further back than this cannot reach the
        // focus.
        let placed = if (focus - from) * (1 + tape.gap) <= columns * lines {
            flow(tape, from, columns, lines)
        } else {
            Vec::new()
        };
        if from + placed.len() > focus || stride == 1 {
            return (from, placed);
        }
        stride /= 2;
    }
}

pub(super) fn draw(tape: &Tape, area: Rect, canvas: &mut Canvas) {
    let inside = canvas.frame(area, &tape.title, &tape.status);
    let (columns, rows) = size(inside);
    if rows == TILE_ROWS && tiled_width(tape).is_some_and(|width| width <= area.width.into()) {
        return draw_tiles(tape, inside, canvas);
    }
    let tall = rows_per_line(tape);
    let (from, placed) =
        page(tape, columns.saturating_sub(2 * MARGIN).max(1), (rows / tall).max(1));
    for PlacedCell { cell, x, line } in &placed {
        let (x, y) = (MARGIN + x, line * tall);
        if cell.marked && tape.gap > 0 {
            canvas.span(inside, (x - 1, y), Span::accent("▸"));
        }
        canvas.line(inside, (x, y), &cell.upper);
        canvas.line(inside, (x, y + 1), &cell.lower);
        if let Some(node) = cell.node {
            canvas.target(inside, (x, y), (cell.width(), tall), Target::Node(node));
        }
    }
    if from > 0 {
        canvas.span(inside, (0, 0), Span::faint("…"));
    }
    if let Some(last) = placed.last().filter(|_| from + placed.len() < tape.len) {
        let x = (MARGIN + last.x + last.cell.width()).min(columns.saturating_sub(1));
        canvas.span(inside, (x, last.line * tall), Span::faint("…"));
    }
}
