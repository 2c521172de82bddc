//! A text field on one row, scrolled to its cursor.

use ratatui::layout::Rect;

use crate::support::text::{Charset, visible_char, width};
use crate::tui::app::Field;
use crate::tui::render::canvas::Canvas;
use crate::views::scene::Span;

/// For a mark at each end where the text is cut, and a character after the cursor.
const MARGINS: usize = 3;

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
    // As much of the text before the cursor as fits.
    let (mut first, mut used) = (field.cursor(), width(&spans[field.cursor()].text));
    while first > 0 && used + width(&spans[first - 1].text) + MARGINS <= area.width.into() {
        first -= 1;
        used += width(&spans[first].text);
    }
    let x = canvas.span(area, (0, 0), Span::faint(if first > 0 { "…" } else { "" }));
    canvas.line(area, (x, 0), &spans[first..spans.len().min(first + usize::from(area.width) + 1)])
}
