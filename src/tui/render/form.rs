//! Several labelled fields, one to a row.

use ratatui::layout::Rect;

use super::canvas::{Canvas, columns_of, rows_of};
use super::page::FormRow;
use super::widgets::field;
use crate::support::text::{clip, harmless, width};
use crate::tui::app::Target;
use crate::views::scene::Span;

/// With a blank row after the last.
pub(super) fn rows(form: &[FormRow]) -> usize {
    if form.is_empty() { 0 } else { form.len() + 1 }
}

pub(super) fn draw(form: &[FormRow], area: Rect, canvas: &mut Canvas) {
    let indent = form.iter().map(|row| width(row.label) + 3).max().unwrap_or(0);
    for (index, row) in form.iter().enumerate() {
        let line = rows_of(area, index, 1);
        let value = columns_of(line, indent, usize::MAX);
        canvas.target(line, (0, 0), (line.width.into(), 1), Target::Choice(index));
        let label = if row.has_focus { Span::accent(row.label) } else { Span::plain(row.label) };
        canvas.span(line, (0, 0), label);
        let end = if row.has_focus {
            field::draw(row.field, value, canvas)
        } else {
            let text = clip(&harmless(row.field.value()), value.width.into());
            canvas.span(value, (0, 0), Span::plain(text))
        };
        if row.field.is_empty() {
            let room = usize::from(value.width).saturating_sub(end);
            canvas.span(value, (end, 0), Span::faint(clip(&row.when_empty, room)));
        }
    }
}
