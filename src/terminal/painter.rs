//! Writing frames out, whatever width the terminal gives to each symbol.
//!
//! Terminals disagree with unicode-width, and with each other, about clusters such as `कि` or `👍🏽`.
//! What one of those really covers is unknown, so a row that has or had one is erased and written
//! whole. Of any other row, only the cells that changed are written.

use std::io::{self, Write};

use crossterm::cursor::MoveTo;
use crossterm::queue;
use crossterm::terminal::{Clear, ClearType};
use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::buffer::{Buffer, Cell, CellWidth};
use ratatui::layout::Rect;

/// A column, a row, and what goes there.
type Placed<'a> = (u16, u16, &'a Cell);

#[derive(Default)]
pub(super) struct Painter {
    /// What the terminal shows. It is empty if that is not known.
    shown: Buffer,
    next: Buffer,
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
            queue!(out, Clear(ClearType::All))?;
        }
        self.next.reset();
        draw(&mut self.next);

        let mut backend = CrosstermBackend::new(out);
        let mut changed = Vec::new();
        for (y, (old, new)) in (0..).zip(rows(&self.shown).zip(rows(&self.next))) {
            if old == new {
                continue;
            }
            if old.iter().chain(new).all(fills_one_column) {
                changed.extend(placed(new, y).filter(|&(x, _, cell)| *cell != old[usize::from(x)]));
            } else {
                rewrite_row(&mut backend, new, y)?;
            }
        }
        backend.draw(changed.into_iter())?;
        std::mem::swap(&mut self.shown, &mut self.next);
        Ok(())
    }
}

fn rows(buffer: &Buffer) -> impl Iterator<Item = &[Cell]> {
    buffer.content.chunks(usize::from(buffer.area.width).max(1))
}

fn placed(row: &[Cell], y: u16) -> impl Iterator<Item = Placed<'_>> {
    (0..).zip(row).map(move |(x, cell)| (x, y, cell))
}

fn fills_one_column(cell: &Cell) -> bool {
    cell.symbol().chars().count() == 1 && cell.cell_width() == 1
}

fn rewrite_row(backend: &mut CrosstermBackend<impl Write>, row: &[Cell], y: u16) -> io::Result<()> {
    queue!(backend, MoveTo(0, y), Clear(ClearType::CurrentLine))?;
    let (mut run, mut first_free) = (Vec::new(), 0);
    for (x, y, cell) in placed(row, y) {
        // Blanks are left out, so that a cluster that is drawn wider can spread into them.
        if x < first_free || *cell == Cell::EMPTY {
            continue;
        }
        run.push((x, y, cell));
        first_free = x.saturating_add(cell.cell_width());
        // The backend moves the cursor at the start of a run and across a gap. After a cluster
        // that claims one column there is no gap.
        if cell.cell_width() <= 1 && !fills_one_column(cell) {
            backend.draw(run.drain(..))?;
        }
    }
    backend.draw(run.into_iter())
}

#[cfg(test)]
mod tests {
    use ratatui::style::Style;

    use super::*;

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
}
