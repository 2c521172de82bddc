//! The one way to put text on the screen. It cannot write outside the area it is given.

use itertools::Itertools;
use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Position, Rect};
use ratatui::style::{Color, Modifier, Style};

use super::theme::Theme;
use crate::support::text::words::grouped;
use crate::support::text::{clip, is_plain, plain_width, width};
use crate::tui::app::{FrameReport, ScrollRange, Target};
use crate::views::scene::{Span, Tone};

/// What only drawing can know.
#[derive(Clone, Debug, Default)]
pub(crate) struct Drawn {
    targets: Vec<(Rect, Target)>,
    pub(crate) report: FrameReport,
}

impl Drawn {
    pub(crate) fn target_at(&self, x: u16, y: u16) -> Option<Target> {
        let (_, target) =
            self.targets.iter().rfind(|(area, _)| area.contains(Position { x, y }))?;
        Some(*target)
    }
}

pub(super) struct Canvas<'a> {
    pub(super) buffer: &'a mut Buffer,
    pub(super) theme: Theme,
    pub(super) scroll: (isize, isize),
    pub(super) drawn: Drawn,
    /// Wherever a symbol's colour has been used.
    coloured: Vec<Coloured>,
}

struct Coloured {
    cells: Rect,
    symbol: usize,
    is_lit: bool,
}

/// `rows` rows of `area`, starting at its row `from`.
pub(super) fn rows_of(area: Rect, from: usize, rows: usize) -> Rect {
    let from = from.min(area.height.into()) as u16;
    Rect { y: area.y + from, height: rows.min((area.height - from).into()) as u16, ..area }
}

/// `columns` columns of `area`, starting at its column `from`.
pub(super) fn columns_of(area: Rect, from: usize, columns: usize) -> Rect {
    let from = from.min(area.width.into()) as u16;
    Rect { x: area.x + from, width: columns.min((area.width - from).into()) as u16, ..area }
}

fn part_of(area: Rect, (x, y): At, (columns, rows): At) -> Rect {
    columns_of(rows_of(area, y, rows), x, columns)
}

/// The middle of `area`, with at most this many columns.
pub(super) fn centred(area: Rect, columns: usize) -> Rect {
    columns_of(area, usize::from(area.width).saturating_sub(columns) / 2, columns)
}

/// A block that is not quite full height keeps neighbouring bars apart.
pub(super) const BAR: &str = "▇";
/// A bar too short for one cell.
pub(super) const SLIVER: &str = "▁";

/// A column and a row, counted from the corner of an area.
pub(super) type At = (usize, usize);

pub(super) fn size(area: Rect) -> (usize, usize) {
    (area.width.into(), area.height.into())
}

impl<'a> Canvas<'a> {
    pub(super) fn new(buffer: &'a mut Buffer, theme: Theme, scroll: (isize, isize)) -> Self {
        Self { buffer, theme, scroll, drawn: Drawn::default(), coloured: Vec::new() }
    }

    /// Where there are more symbols than colours, a colour would name no one symbol. So only
    /// those that are lit keep theirs.
    pub(super) fn ration_colours(&mut self, symbols: usize) {
        let colours = self.theme.symbol_colours().len();
        if symbols <= colours && self.coloured.iter().all(|span| span.symbol < colours) {
            return;
        }
        let lit = self.coloured.iter().filter(|span| span.is_lit).map(|span| span.symbol);
        let mut in_play: Vec<_> = lit.unique().collect();
        if in_play.len() > colours {
            in_play.clear();
        }
        for span in self.coloured.iter().filter(|span| !in_play.contains(&span.symbol)) {
            for position in span.cells.positions() {
                let cell = &mut self.buffer[position];
                cell.fg = Color::Reset;
                // A white bar would outshine the coloured one.
                if [BAR, SLIVER].contains(&cell.symbol()) {
                    cell.modifier |= Modifier::DIM;
                }
            }
        }
    }

    /// Draws on one row, with a mark if it is cut short. Returns the column after it.
    pub(super) fn line(&mut self, area: Rect, (mut x, y): At, line: &[Span]) -> usize {
        let (columns, rows) = size(area);
        if y >= rows {
            return x;
        }
        for (index, span) in line.iter().enumerate() {
            let (room, needed) = (columns.saturating_sub(x), width(&span.text));
            let is_cut = needed > room || needed == room && Span::width_of(&line[index + 1..]) > 0;
            let clipped = is_cut.then(|| clip(&format!("{} ", span.text), room));
            if room > 0 {
                let text = clipped.as_deref().unwrap_or(&span.text);
                let (left, top) = (area.x + x as u16, area.y + y as u16);
                let right = self.write((left, top), text, room, self.theme.span(span));
                if let Tone::Symbol(symbol) = span.tone {
                    let cells = Rect::new(left, top, right - left, 1);
                    self.coloured.push(Coloured { cells, symbol, is_lit: span.lit });
                }
            }
            x += needed;
        }
        x
    }

    /// Writes a text that fits in `room` columns, and returns the column after it.
    fn write(&mut self, (mut x, y): (u16, u16), text: &str, room: usize, style: Style) -> u16 {
        if !is_plain(text) {
            return self.buffer.set_stringn(x, y, text, room, style).0;
        }
        for c in text.chars() {
            self.put((x, y), c, style);
            x += 1;
            if plain_width(c) == Some(2) {
                self.put((x, y), ' ', Style::reset());
                x += 1;
            }
        }
        x
    }

    fn put(&mut self, at: (u16, u16), c: char, style: Style) {
        if let Some(cell) = self.buffer.cell_mut(at) {
            cell.set_char(c).set_style(style);
        }
    }

    pub(super) fn span(&mut self, area: Rect, at: At, span: Span) -> usize {
        self.line(area, at, &[span])
    }

    pub(super) fn target(&mut self, area: Rect, at: At, cells: At, target: Target) {
        self.drawn.targets.push((part_of(area, at, cells), target));
    }

    pub(super) fn embolden(&mut self, area: Rect, at: At, cells: At) {
        self.buffer.set_style(part_of(area, at, cells), Modifier::BOLD);
    }

    /// Draws a pane's border, and returns the area within it.
    pub(super) fn frame(&mut self, area: Rect, title: &str, status: &str) -> Rect {
        // ratatui's `Block` would style every cell within it too.
        if !area.is_empty() {
            let (style, right, bottom) =
                (self.theme.tone(Tone::Faint), area.right() - 1, area.bottom() - 1);
            for y in area.top()..=bottom {
                self.put((area.left(), y), '│', style);
                self.put((right, y), '│', style);
            }
            for (y, [first, last]) in [(bottom, ['╰', '╯']), (area.top(), ['╭', '╮'])] {
                for x in area.left()..right {
                    self.put((x, y), '─', style);
                }
                self.put((area.left(), y), first, style);
                self.put((right, y), last, style);
            }
        }
        self.on_border(area, Corner::TopLeft, Span::strong(title));
        self.on_border(area, Corner::BottomRight, Span::plain(status));
        area.inner(Margin::new(1, 1))
    }

    pub(super) fn on_border(&mut self, area: Rect, corner: Corner, span: Span) {
        let (columns, rows) = size(area);
        if span.text.is_empty() || columns < 6 || rows < 2 {
            return;
        }
        let text = format!(" {} ", clip(&span.text, columns - 4));
        let x = if matches!(corner, Corner::TopLeft) { 1 } else { columns - 1 - width(&text) };
        let y = if matches!(corner, Corner::TopLeft | Corner::TopRight) { 0 } else { rows - 1 };
        self.span(area, (x, y), Span { text, ..span });
    }

    /// The first row to show of `total`, starting from `natural` and moved by the student's
    /// scrolling.
    pub(super) fn scrolled(&mut self, natural: usize, total: usize, visible: usize) -> usize {
        scrolled(&mut self.drawn.report.down, self.scroll.1, natural, total, visible)
    }

    pub(super) fn panned(&mut self, natural: usize, total: usize, visible: usize) -> usize {
        scrolled(&mut self.drawn.report.across, self.scroll.0, natural, total, visible)
    }

    /// Says on the border how much is out of sight above and below.
    pub(super) fn more(&mut self, area: Rect, above: usize, below: usize) {
        for (corner, arrow, count) in
            [(Corner::TopRight, '↑', above), (Corner::BottomRight, '↓', below)]
        {
            if count > 0 {
                self.on_border(area, corner, Span::accent(format!("{arrow} {}", grouped(count))));
            }
        }
    }
}

fn scrolled(
    range: &mut ScrollRange,
    by: isize,
    natural: usize,
    total: usize,
    visible: usize,
) -> usize {
    let last = total.saturating_sub(visible);
    let natural = natural.min(last);
    range.least = range.least.min(-(natural as isize));
    range.most = range.most.max((last - natural) as isize);
    natural.saturating_add_signed(by).min(last)
}

#[derive(Clone, Copy)]
pub(super) enum Corner {
    TopLeft,
    TopRight,
    BottomRight,
}
