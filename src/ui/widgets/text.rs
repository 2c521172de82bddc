//! Lines of prose, wrapped and scrolled.

use ratatui::layout::{Margin, Rect};

use crate::scene::{Line, Span, Text};
use crate::text::{width, wrap};
use crate::ui::canvas::Canvas;

/// For a pane this wide. The last span of a line is the one that wraps, and hangs under itself.
pub(super) fn wrapped(text: &Text, columns: usize) -> Vec<Line> {
    let wrap_line = |line: &Line| {
        let Some((last, lead)) = line.split_last() else { return vec![Line::new()] };
        let indent = Span::width_of(lead);
        let room = columns.saturating_sub(4 + indent);
        if width(&last.text) <= room && !last.text.contains('\n') || room < 12 {
            return vec![line.clone()];
        }
        let leads = std::iter::once(lead.to_vec())
            .chain(std::iter::repeat(vec![Span::plain(" ".repeat(indent))]));
        leads
            .zip(wrap(&last.text, room))
            .map(|(lead, text)| [lead, vec![Span { text, ..last.clone() }]].concat())
            .collect()
    };
    text.lines.iter().flat_map(wrap_line).collect()
}

pub(in crate::ui) fn draw(text: &Text, area: Rect, canvas: &mut Canvas) {
    let inside = canvas.frame(area, &text.title, "").inner(Margin::new(1, 0));
    let (lines, rows) = (wrapped(text, area.width.into()), usize::from(inside.height));
    let first = canvas.scrolled(0, lines.len(), rows);
    for (row, line) in lines.iter().skip(first).take(rows).enumerate() {
        canvas.line(inside, (0, row), line);
    }
    canvas.more(area, first, lines.len().saturating_sub(first + rows));
}
