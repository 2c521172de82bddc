//! A page of a long text.

use ratatui::layout::{Margin, Rect};

use crate::scene::{Glyph, Line, Passage, Span};
use crate::ui::canvas::{Canvas, Corner, size};

pub(super) fn draw(passage: &Passage, area: Rect, canvas: &mut Canvas) {
    let inside = canvas.frame(area, &passage.title, &passage.status).inner(Margin::new(1, 0));
    let (columns, rows) = size(inside);
    let page = passage.page(columns, rows);
    for (row, places) in page.iter().enumerate() {
        let mut line = Line::new();
        for place in places.clone() {
            append(&mut line, passage, place);
        }
        canvas.line(inside, (0, row), &line);
    }
    let above = page.first().is_some_and(|first| first.start > 0);
    let below = page.last().is_some_and(|last| last.end < passage.len);
    let arrows = [if above { "↑" } else { "" }, if below { "↓" } else { "" }].concat();
    if !arrows.is_empty() {
        canvas.on_border(area, Corner::TopRight, Span::faint(format!("more {arrows}")));
    }
}

/// Neighbours that look alike share one span.
fn append(line: &mut Line, passage: &Passage, place: usize) {
    let (tone, lit) = ((passage.tone)(place), passage.is_focus_lit && place == passage.focus);
    let glyph = (passage.glyph)(place);
    // A name stands alone, so that two of them cannot fuse into one character.
    if let Glyph::Name(text) = glyph {
        return line.push(Span { text, tone, lit });
    }
    let c = if let Glyph::Ascii(c) = glyph { c } else { ' ' };
    match line.last_mut() {
        Some(last) if (last.tone, last.lit) == (tone, lit) => last.text.push(c),
        _ => line.push(Span { text: c.into(), tone, lit }),
    }
}
