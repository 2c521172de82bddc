//! Writing frames out, whatever width the terminal gives to each symbol.
//!
//! Terminals disagree with unicode-width, and with each other, about clusters such as `कि` or `👍🏽`.
//! What one of those really covers is unknown, so a row that has or had one is erased and written
//! whole. Of any other row, only the cells that changed are written.

use std::io::{self, Write};

use crossterm::queue;
use crossterm::terminal::{Clear, ClearType};
use itertools::{Itertools, izip};
use ratatui::buffer::{Buffer, Cell, CellWidth};
use ratatui::layout::Rect;

use super::pen::Pen;
use crate::text::plain_width;

#[derive(Default)]
pub(super) struct Painter {
    /// What the terminal shows. It is empty if that is not known.
    shown: Buffer,
    next: Buffer,
    /// Whether each row that is shown has a cluster of unknown width.
    is_unsure: Vec<bool>,
}

impl Painter {
    pub(super) fn paint(
        &mut self,
        out: &mut impl Write,
        area: Rect,
        draw: impl FnOnce(&mut Buffer),
    ) -> io::Result<()> {
        if self.shown.area != area {
            (self.shown, self.next) = (Buffer::empty(area), Buffer::empty(area));
            self.is_unsure = vec![false; area.height.into()];
            queue!(out, Clear(ClearType::All))?;
        }
        self.next.reset();
        draw(&mut self.next);

        let mut pen = Pen::new(out);
        for (y, old, new, is_unsure) in
            izip!(0.., rows(&self.shown), rows(&self.next), &mut self.is_unsure)
        {
            if old.iter().zip(new).all(|(old, new)| look_alike(old, new)) {
                continue;
            }
            let was_unsure = *is_unsure;
            *is_unsure = new.iter().any(|cell| sure_width(cell).is_none());
            if was_unsure || *is_unsure {
                rewrite_row(&mut pen, new, y)?;
            } else {
                update_row(&mut pen, old, new, y)?;
            }
        }
        std::mem::swap(&mut self.shown, &mut self.next);
        pen.reset_style()
    }
}

fn rows(buffer: &Buffer) -> impl Iterator<Item = &[Cell]> {
    buffer.content.chunks(usize::from(buffer.area.width).max(1))
}

/// `==` would call `memcmp` for the few bytes of each cell, which is several times as slow.
fn look_alike(old: &Cell, new: &Cell) -> bool {
    (old.fg, old.modifier) == (new.fg, new.modifier)
        && old.symbol().bytes().eq(new.symbol().bytes())
}

/// The columns that a cell covers, if terminals agree on that.
fn sure_width(cell: &Cell) -> Option<u16> {
    if cell.symbol().len() == 1 {
        return Some(1);
    }
    let c = cell.symbol().chars().exactly_one().ok()?;
    plain_width(c).or_else(|| (cell.cell_width() == 1).then_some(1))
}

fn update_row(pen: &mut Pen<impl Write>, old: &[Cell], new: &[Cell], y: u16) -> io::Result<()> {
    let (mut first_free, mut first_intact) = (0, 0);
    for (x, (old, new)) in (0..).zip(old.iter().zip(new)) {
        if x >= first_intact && look_alike(old, new) {
            continue;
        }
        // Writing over half of a wide character spoils its other half.
        first_intact = x + sure_width(old).unwrap_or(1);
        if x >= first_free {
            let width = sure_width(new);
            pen.write((x, y), new, width)?;
            first_free = x + width.unwrap_or(1);
        }
    }
    Ok(())
}

fn rewrite_row(pen: &mut Pen<impl Write>, row: &[Cell], y: u16) -> io::Result<()> {
    pen.erase_row(y)?;
    let mut first_free = 0;
    for (x, cell) in (0..).zip(row) {
        // Blanks are left out, so that a cluster that is drawn wider can spread into them.
        if x >= first_free && !look_alike(cell, &Cell::EMPTY) {
            pen.write((x, y), cell, sure_width(cell))?;
            first_free = x.saturating_add(cell.cell_width());
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;
    use ratatui::style::{Color, Style};

    use super::*;
    use crate::huffman::oracle::seeded;

    const AREA: Rect = Rect::new(0, 0, 20, 2);

    /// The terminal after these frames, each of one line. It gives every character its own width,
    /// as tmux does.
    fn after(frames: &[&str]) -> vt100::Screen {
        let (mut painter, mut terminal) = (Painter::default(), vt100::Parser::default());
        for line in frames {
            let draw = |buffer: &mut Buffer| buffer.set_string(0, 0, line, Style::new());
            painter.paint(&mut terminal, AREA, draw).unwrap();
        }
        terminal.screen().clone()
    }

    #[test]
    fn no_symbol_leaves_litter_or_moves_what_follows_it() {
        for symbol in ["किताब", "👍🏽", "👨‍👩‍👧", "❤️", "漢字", "e\u{301}", "لا", "ab"]
        {
            let line = format!("{}|", crate::text::pad(symbol, 9));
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
            let (plain, blue) = (Style::new(), Style::new().fg(Color::Indexed(33)));
            let styles = [plain, blue, plain.bold(), blue.bold().reversed(), plain.underlined()];
            let (mut painter, mut terminal) = (Painter::default(), vt100::Parser::default());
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
                painter.paint(&mut terminal, Rect::new(0, 0, 30, 1), draw).unwrap();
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
