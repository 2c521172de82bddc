//! The one way to put text on the screen. It cannot write outside the area it is given.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::{Block, BorderType, Widget};

use super::{Drawn, Theme};
use crate::app::Target;
use crate::scene::{Ink, Tone};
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
    pub(super) fn line(&mut self, area: Rect, (mut x, y): At, line: &[Ink]) -> usize {
        let (columns, rows) = size(area);
        if y >= rows {
            return x;
        }
        for (index, ink) in line.iter().enumerate() {
            let (room, needed) = (columns.saturating_sub(x), width(&ink.text));
            let is_cut = needed > room || needed == room && Ink::width_of(&line[index + 1..]) > 0;
            let clipped = is_cut.then(|| clip(&format!("{} ", ink.text), room));
            if room > 0 {
                let text = clipped.as_deref().unwrap_or(&ink.text);
                self.buffer.set_stringn(area.x + x as u16, area.y + y as u16, text, room, self.theme.ink(ink));
            }
            x += needed;
        }
        x
    }

    pub(super) fn ink(&mut self, area: Rect, at: At, ink: Ink) -> usize {
        self.line(area, at, &[ink])
    }

    pub(super) fn target(&mut self, area: Rect, (x, y): At, (columns, rows): At, target: Target) {
        let cells = |count: usize| u16::try_from(count).unwrap_or(u16::MAX);
        let wanted =
            Rect::new(area.x.saturating_add(cells(x)), area.y.saturating_add(cells(y)), cells(columns), cells(rows));
        self.drawn.targets.push((wanted.intersection(area), target));
    }

    /// Draws a pane's border, and returns the area within it.
    pub(super) fn frame(&mut self, area: Rect, title: &str, status: &str) -> Rect {
        let block = Block::bordered().border_type(BorderType::Rounded).border_style(self.theme.tone(Tone::Faint));
        let inside = block.inner(area);
        block.render(area, self.buffer);
        self.on_border(area, Corner::TopLeft, Ink::strong(title));
        self.on_border(area, Corner::BottomRight, Ink::plain(status));
        inside
    }

    pub(super) fn on_border(&mut self, area: Rect, corner: Corner, ink: Ink) {
        let (columns, rows) = size(area);
        if ink.text.is_empty() || columns < 6 || rows < 2 {
            return;
        }
        let text = format!(" {} ", clip(&ink.text, columns - 4));
        let x = if matches!(corner, Corner::TopLeft) { 1 } else { columns - 1 - width(&text) };
        let y = if matches!(corner, Corner::TopLeft | Corner::TopRight) { 0 } else { rows - 1 };
        self.ink(area, (x, y), Ink { text, ..ink });
    }

    /// The first row to show of `total`, starting from `natural` and moved by the student's scrolling.
    pub(super) fn scrolled(&mut self, natural: usize, total: usize, visible: usize) -> usize {
        scrolled(&mut self.drawn.reach.1, self.scroll.1, natural, total, visible)
    }

    pub(super) fn panned(&mut self, natural: usize, total: usize, visible: usize) -> usize {
        scrolled(&mut self.drawn.reach.0, self.scroll.0, natural, total, visible)
    }

    /// Says on the border how much is out of sight above and below.
    pub(super) fn more(&mut self, area: Rect, above: usize, below: usize) {
        for (corner, arrow, count) in [(Corner::TopRight, '↑', above), (Corner::BottomRight, '↓', below)] {
            if count > 0 {
                self.on_border(area, corner, Ink::accent(format!("{arrow} {}", crate::text::words::grouped(count))));
            }
        }
    }
}

fn scrolled(
    reach: &mut std::ops::RangeInclusive<isize>,
    by: isize,
    natural: usize,
    total: usize,
    visible: usize,
) -> usize {
    let last = total.saturating_sub(visible);
    let natural = natural.min(last);
    *reach = (*reach.start()).min(-(natural as isize))..=(*reach.end()).max((last - natural) as isize);
    natural.saturating_add_signed(by).min(last)
}

#[derive(Clone, Copy)]
pub(super) enum Corner {
    TopLeft,
    TopRight,
    BottomRight,
}
