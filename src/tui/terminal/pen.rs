//! Writing cells in few bytes: a move or a style is sent only where the terminal has another.

use std::io::{self, Write};

use crossterm::cursor::MoveTo;
use crossterm::queue;
use crossterm::style::{Attribute, SetAttribute, SetForegroundColor};
use crossterm::terminal::{Clear, ClearType};
use ratatui::backend::IntoCrossterm;
use ratatui::buffer::Cell;
use ratatui::style::{Color, Modifier};

/// All that the theme uses. It sets no background.
const ATTRIBUTES: [(Modifier, Attribute); 4] = [
    (Modifier::BOLD, Attribute::Bold),
    (Modifier::DIM, Attribute::Dim),
    (Modifier::UNDERLINED, Attribute::Underlined),
    (Modifier::REVERSED, Attribute::Reverse),
];

pub(super) struct Pen<W> {
    out: W,
    /// The cursor's column and row, if they are known.
    cursor: Option<(u16, u16)>,
    colour: Color,
    modifier: Modifier,
}

impl<W: Write> Pen<W> {
    pub(super) fn new(out: W) -> Self {
        Self { out, cursor: None, colour: Color::Reset, modifier: Modifier::empty() }
    }

    /// `width` is the columns that the terminal will give the cell, if that is known.
    pub(super) fn write(
        &mut self,
        (x, y): (u16, u16),
        cell: &Cell,
        width: Option<u16>,
    ) -> io::Result<()> {
        if self.cursor != Some((x, y)) {
            queue!(self.out, MoveTo(x, y))?;
        }
        self.set_style(cell.fg, cell.modifier)?;
        self.cursor = width.map(|width| (x.saturating_add(width), y));
        self.out.write_all(cell.symbol().as_bytes())
    }

    pub(super) fn erase_row(&mut self, y: u16) -> io::Result<()> {
        self.reset_style()?;
        self.cursor = Some((0, y));
        queue!(self.out, MoveTo(0, y), Clear(ClearType::CurrentLine))
    }

    pub(super) fn reset_style(&mut self) -> io::Result<()> {
        self.set_style(Color::Reset, Modifier::empty())
    }

    fn set_style(&mut self, colour: Color, modifier: Modifier) -> io::Result<()> {
        if (colour, modifier) == (self.colour, self.modifier) {
            return Ok(());
        }
        if !modifier.contains(self.modifier) {
            queue!(self.out, SetAttribute(Attribute::Reset))?;
            (self.colour, self.modifier) = (Color::Reset, Modifier::empty());
        }
        for (wanted, attribute) in ATTRIBUTES {
            if modifier.contains(wanted) && !self.modifier.contains(wanted) {
                queue!(self.out, SetAttribute(attribute))?;
            }
        }
        if colour != self.colour {
            queue!(self.out, SetForegroundColor(colour.into_crossterm()))?;
        }
        (self.colour, self.modifier) = (colour, modifier);
        Ok(())
    }
}
