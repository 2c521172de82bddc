//! Lines of prose, wrapped and scrolled.

use ratatui::layout::{Margin, Rect};

use super::PADDED_BORDER;
use crate::support::text::wrap;
use crate::tui::render::canvas::Canvas;
use crate::views::scene::{Line, Span, Text};

/// A longer line is hard to read.
pub(in crate::tui::render) const LONGEST_LINE: usize = 100;
/// With less room than this after its lead, a line is cut off instead.
const LEAST_ROOM: usize = 12;

/// With its border.
pub(super) fn width(text: &Text) -> usize {
    let longest = text.lines.iter().map(|line| Span::width_of(line)).max().unwrap_or(0);
    longest.min(LONGEST_LINE - 2) + PADDED_BORDER
}

/// The last span of a line is the one that wraps, and hangs under itself.
pub(in crate::tui::render) fn wrapped(text: &Text, columns: usize) -> Vec<Line> {
    let mut lines = Vec::new();
    for line in &text.lines {
        let Some((last, lead)) = line.split_last() else {
            lines.push(Line::new());
            continue;
        };
        let indent = Span::width_of(lead);
        let room = columns.min(LONGEST_LINE).saturating_sub(indent);
        let fits = Span::width_of(line) <= indent + room && !last.text.contains('\n');
        if fits || room < LEAST_ROOM {
            lines.push(line.clone());
            continue;
        }
        let mut lead = lead.to_vec();
        for text in wrap(&last.text, room) {
            lead.push(Span { text, ..last.clone() });
            lines.push(std::mem::replace(&mut lead, vec![Span::plain(" ".repeat(indent))]));
        }
    }
    lines
}

pub(super) fn draw(text: &Text, area: Rect, canvas: &mut Canvas) {
    let inside = canvas.frame(area, &text.title, "").inner(Margin::new(1, 0));
    let (above, below) = draw_lines(&wrapped(text, inside.width.into()), inside, canvas);
    canvas.more(area, above, below);
}

/// Returns how many lines are out of sight before and after those drawn.
pub(in crate::tui::render) fn draw_lines(
    lines: &[Line],
    area: Rect,
    canvas: &mut Canvas,
) -> (usize, usize) {
    let rows = usize::from(area.height);
    let first = canvas.scrolled(0, lines.len(), rows);
    for (row, line) in lines.iter().skip(first).take(rows).enumerate() {
        canvas.line(area, (0, row), line);
    }
    (first, lines.len().saturating_sub(first + rows))
}
