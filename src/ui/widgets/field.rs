//! A text field on one row, scrolled to its cursor.

use ratatui::layout::Rect;

use crate::app::Field;
use crate::scene::Ink;
use crate::text::{Charset, visible_char, width};
use crate::ui::canvas::Canvas;

/// One ink for each character, and a blank for the cursor to stand on at the end.
pub(in crate::ui) fn inks(field: &Field, charset: Charset) -> Vec<Ink> {
    let ink = |(index, c): (usize, char)| {
        let name = if c == ' ' { c.into() } else { visible_char(c, charset) };
        if name.chars().count() == 1 { Ink::plain(name) } else { Ink::faint(name) }.lit(index == field.cursor())
    };
    field.value().chars().chain([' ']).enumerate().map(ink).collect()
}

pub(in crate::ui) fn draw(field: &Field, area: Rect, canvas: &mut Canvas) {
    let inks = inks(field, Charset::Unicode);
    let mut room = usize::from(area.width).saturating_sub(3);
    let fits = |ink: &&Ink| room.checked_sub(width(&ink.text)).map(|left| room = left).is_some();
    let first = field.cursor() + 1 - inks[..=field.cursor()].iter().rev().take_while(fits).count().max(1);
    let x = canvas.ink(area, (0, 0), Ink::faint(if first > 0 { "…" } else { "" }));
    canvas.line(area, (x, 0), &inks[first..inks.len().min(first + usize::from(area.width) + 1)]);
}
