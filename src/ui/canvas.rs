//! The one way to put text on the screen. It cannot write outside the area it is given.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::{Block, BorderType, Widget};

use super::{Drawn, Theme};
use crate::app::Target;
use crate::scene::{Span, Tone};
use crate::text::{clip, width};

pub(super) struct Canvas<'a> {
    pub(super) buffer: &'a mut Buffer,
    pub(super) theme: Theme,
    pub(super) scroll: (isize, isize),
    pub(super) drawn: Drawn,
}

/// A column and a row, counted from the corner of an area.
pub(super) type At = (usize, usize);

pub(super) fn size(area: Rect) -> (usize, usize) {
    (area.width.into(), area.height.into())
}

impl Canvas<'_> {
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
                self.buffer.set_stringn(
                    area.x + x as u16,
                    area.y + y as u16,
                    text,
                    room,
                    self.theme.span(span),
                );
            }
            x += needed;
        }
        x
    }

    pub(super) fn span(&mut self, area: Rect, at: At, span: Span) -> usize {
        self.line(area, at, &[span])
    }

    pub(super) fn target(&mut self, area: Rect, (x, y): At, (columns, rows): At, target: Target) {
        let cells = |count: usize| u16::try_from(count).unwrap_or(u16::MAX);
        let wanted = Rect::new(
            area.x.saturating_add(cells(x)),
            area.y.saturating_add(cells(y)),
            cells(columns),
            cells(rows),
        );
        self.drawn.targets.push((wanted.intersection(area), target));
    }

    /// Draws a pane's border, and returns the area within it.
    pub(super) fn frame(&mut self, area: Rect, title: &str, status: &str) -> Rect {
        let block = Block::bordered()
            .border_type(BorderType::Rounded)
            .border_style(self.theme.tone(Tone::Faint));
        let inside = block.inner(area);
        block.render(area, self.buffer);
        self.on_border(area, Corner::TopLeft, Span::strong(title));
        self.on_border(area, Corner::BottomRight, Span::plain(status));
        inside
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
        scrolled(&mut self.drawn.scroll_range.1, self.scroll.1, natural, total, visible)
    }

    pub(super) fn panned(&mut self, natural: usize, total: usize, visible: usize) -> usize {
        scrolled(&mut self.drawn.scroll_range.0, self.scroll.0, natural, total, visible)
    }

    /// Says on the border how much is out of sight above and below.
    pub(super) fn more(&mut self, area: Rect, above: usize, below: usize) {
        for (corner, arrow, count) in
            [(Corner::TopRight, '↑', above), (Corner::BottomRight, '↓', below)]
        {
            if count > 0 {
                self.on_border(
                    area,
                    corner,
                    Span::accent(format!("{arrow} {}", crate::text::words::grouped(count))),
                );
            }
        }
    }
}

fn scrolled(
    scroll_range: &mut std::ops::RangeInclusive<isize>,
    by: isize,
    natural: usize,
    total: usize,
    visible: usize,
) -> usize {
    let last = total.saturating_sub(visible);
    let natural = natural.min(last);
    *scroll_range = (*scroll_range.start()).min(-(natural as isize))
        ..=(*scroll_range.end()).max((last - natural) as isize);
    natural.saturating_add_signed(by).min(last)
}

#[derive(Clone, Copy)]
pub(super) enum Corner {
    TopLeft,
    TopRight,
    BottomRight,
}
