//! Writing frames out, whatever width the terminal gives to each symbol.
//!
//! Terminals disagree with unicode-width, and with each other, about clusters such as `कि` or `👍🏽`.
//! What one of those really covers is unknown, so a row that has or had one is erased and written
//! whole. Of any other row, only the cells that changed are written.

use std::io::{self, Write};

use crossterm::queue;
use crossterm::terminal::{Clear, ClearType};
use itertools::izip;
use ratatui::buffer::{Buffer, Cell, CellWidth};
use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier};

use super::pen::Pen;
use crate::support::text::plain_width;

#[derive(Default)]
pub(super) struct FrameWriter {
    next: Buffer,
    /// What the terminal shows, row by row.
    shown: Vec<Vec<DrawnCell>>,
}

/// All of a cell that is drawn. It is far quicker to compare than the cell.
#[derive(Clone, Copy, PartialEq, Eq)]
struct DrawnCell {
    glyph: char,
    /// The columns that it covers, if terminals agree on that. If not, `glyph` is only its start.
    width: Option<u8>,
    colour: Color,
    modifier: Modifier,
}

impl DrawnCell {
    #[inline]
    fn of(cell: &Cell) -> Self {
        let (glyph, width) = match cell.symbol().as_bytes() {
            &[byte] => (byte.into(), Some(1)),
            _ => {
                let mut chars = cell.symbol().chars();
                let glyph = chars.next().unwrap_or(' ');
                let width = plain_width(glyph).or_else(|| (cell.cell_width() == 1).then_some(1));
                (glyph, width.filter(|_| chars.next().is_none()))
            }
        };
        Self { glyph, width, colour: cell.fg, modifier: cell.modifier }
    }

    fn columns(self) -> Option<u16> {
        self.width.map(u16::from)
    }
}

impl FrameWriter {
    pub(super) fn paint(
        &mut self,
        out: &mut impl Write,
        area: Rect,
        draw: impl FnOnce(&mut Buffer),
    ) -> io::Result<()> {
        if self.next.area != area {
            self.next = Buffer::empty(area);
            self.shown =
                vec![vec![DrawnCell::of(&Cell::EMPTY); area.width.into()]; area.height.into()];
            queue!(out, Clear(ClearType::All))?;
        }
        draw(&mut self.next);

        let (mut pen, mut new) = (Pen::new(out), Vec::new());
        let rows = self.next.content.chunks_mut(usize::from(area.width).max(1));
        for (y, cells, old) in izip!(0.., rows, &mut self.shown) {
            new.clear();
            new.extend(cells.iter().map(DrawnCell::of));
            if has_cluster(old) || has_cluster(&new) {
                rewrite_row(&mut pen, &new, cells, y)?;
            } else {
                update_row(&mut pen, old, &new, cells, y)?;
            }
            std::mem::swap(old, &mut new);
            cells.iter_mut().for_each(Cell::reset);
        }
        pen.reset_style()
    }
}

fn has_cluster(row: &[DrawnCell]) -> bool {
    row.iter().any(|cell| cell.width.is_none())
}

fn update_row(
    pen: &mut Pen<impl Write>,
    old: &[DrawnCell],
    new: &[DrawnCell],
    cells: &[Cell],
    y: u16,
) -> io::Result<()> {
    let (mut first_free, mut first_intact) = (0, 0);
    for (place, new) in new.iter().enumerate() {
        let (x, old) = (place as u16, &old[place]);
        if x >= first_intact && old == new {
            continue;
        }
        // Writing over half of a wide character spoils its other half.
        first_intact = x + old.columns().unwrap_or(1);
        if x >= first_free {
            pen.write((x, y), &cells[place], new.columns())?;
            first_free = x + new.columns().unwrap_or(1);
        }
    }
    Ok(())
}

fn rewrite_row(
    pen: &mut Pen<impl Write>,
    new: &[DrawnCell],
    cells: &[Cell],
    y: u16,
) -> io::Result<()> {
    pen.erase_row(y)?;
    let mut first_free = 0;
    for (x, look, cell) in izip!(0.., new, cells) {
        // Blanks are left out, so that a cluster that is drawn wider can spread into them.
        if x >= first_free && *cell != Cell::EMPTY {
            pen.write((x, y), cell, look.columns())?;
            first_free = x.saturating_add(cell.cell_width());
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;
    use ratatui::style::Style;

    use super::*;
    use crate::huffman::oracle::seeded;

    const AREA: Rect = Rect::new(0, 0, 20, 2);

    /// The terminal after these frames, each of one line. It gives every character its own width,
    /// as tmux does.
    fn after(frames: &[&str]) -> vt100::Screen {
        let (mut writer, mut terminal) = (FrameWriter::default(), vt100::Parser::default());
        for line in frames {
            let draw = |buffer: &mut Buffer| buffer.set_string(0, 0, line, Style::new());
            writer.paint(&mut terminal, AREA, draw).unwrap();
        }
        terminal.screen().clone()
    }

    #[test]
    fn no_symbol_leaves_litter_or_moves_what_follows_it() {
        for symbol in ["किताब", "👍🏽", "👨‍👩‍👧", "❤️", "漢字", "e\u{301}", "لا", "ab"]
        {
            let line = format!("{}|", crate::support::text::pad(symbol, 9));
            assert_eq!(after(&[&line, "x"]).contents().trim_end(), "x", "{symbol}");
            let screen = after(&["0123456789abcdefghij", &line]);
            let (bar, _) = Buffer::empty(AREA).set_stringn(0, 0, &line, 20, Style::new());
            assert_eq!(screen.cell(0, bar - 1).unwrap().contents(), "|", "{symbol}");
            assert!(screen.contents().starts_with(symbol), "{symbol}");
            assert!(!screen.contents().contains(|c: char| c.is_ascii_digit()), "{symbol}");
        }
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn the_terminal_shows_each_frame_whatever_it_showed_before(
            frames in vec(vec((0..6usize, 0..5usize), 0..12), 4),
        ) {
            // As the tutor does. Left to itself, crossterm obeys the NO_COLOR of whoever runs this.
            crossterm::style::force_color_output(true);
            let (plain, blue) = (Style::new(), Style::new().fg(Color::Indexed(33)));
            let styles = [plain, blue, plain.bold(), blue.bold().reversed(), plain.underlined()];
            let (mut writer, mut terminal) = (FrameWriter::default(), vt100::Parser::default());
            for frame in frames {
                let mut wanted = Vec::new();
                let draw = |buffer: &mut Buffer| {
                    let mut x = 0;
                    for (symbol, style) in frame {
                        let symbol = [" ", "a", "─", "漢", "字", "😀"][symbol];
                        wanted.push((x, symbol, styles[style]));
                        (x, _) = buffer.set_stringn(x, 0, symbol, 2, styles[style]);
                    }
                    wanted.extend((x..30).map(|x| (x, " ", plain)));
                };
                writer.paint(&mut terminal, Rect::new(0, 0, 30, 1), draw).unwrap();
                for (x, symbol, style) in wanted {
                    let cell = terminal.screen().cell(0, x).unwrap();
                    prop_assert_eq!(cell.contents().trim(), symbol.trim());
                    let is_blue = cell.fgcolor() == vt100::Color::Idx(33);
                    let mut shown = if is_blue { blue } else { plain };
                    shown = if cell.bold() { shown.bold() } else { shown };
                    shown = if cell.inverse() { shown.reversed() } else { shown };
                    shown = if cell.underline() { shown.underlined() } else { shown };
                    prop_assert_eq!(shown, style);
                }
            }
        }
    }
}
