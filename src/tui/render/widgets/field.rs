//! A text field on one row, scrolled to its cursor.

use ratatui::layout::Rect;

use crate::support::text::{Charset, visible_char, width};
use crate::tui::app::Field;
use crate::tui::render::canvas::Canvas;
use crate::views::scene::Span;

/// One span for each character, and a blank for the cursor to stand on at the end.
pub(in crate::tui::render) fn spans(field: &Field, charset: Charset) -> Vec<Span> {
    let span = |(index, c): (usize, char)| {
        let name = if c == ' ' { c.into() } else { visible_char(c, charset) };
        if name.chars().count() == 1 { Span::plain(name) } else { Span::faint(name) }
            .lit(index == field.cursor())
    };
    field.value().chars().chain([' ']).enumerate().map(span).collect()
}

/// Returns the column after it.
pub(in crate::tui::render) fn draw(field: &Field, area: Rect, canvas: &mut Canvas) -> usize {
    let spans = spans(field, Charset::Unicode);
    let mut room = usize::from(area.width).saturating_sub(3);
    let fits = |span: &&Span| room.checked_sub(width(&span.text)).map(|left| room = left).is_some();
    let first =
        field.cursor() + 1 - spans[..=field.cursor()].iter().rev().take_while(fits).count().max(1);
    let x = canvas.span(area, (0, 0), Span::faint(if first > 0 { "…" } else { "" }));
    canvas.line(area, (x, 0), &spans[first..spans.len().min(first + usize::from(area.width) + 1)])
}
