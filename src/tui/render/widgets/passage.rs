//! A page of a long text, in two columns where the pane is wide enough for that.

use std::ops::Range;

use ratatui::layout::{Margin, Rect};

use crate::tui::render::canvas::{Canvas, Corner, columns_of, size};
use crate::views::scene::{Flow, Glyph, Line, Passage, Span};

/// Most texts break their own lines before this.
const LEAST_PANEL: usize = 78;

pub(super) fn draw(passage: &Passage, area: Rect, canvas: &mut Canvas) {
    let inside = canvas.frame(area, &passage.title, &passage.status).inner(Margin::new(1, 0));
    let (columns, rows) = size(inside);
    let panels = (columns / LEAST_PANEL).max(1);
    let line_width = columns / panels - usize::from(panels > 1);
    let page = passage.page(line_width, rows * panels);
    canvas.drawn.report.passage_size = (line_width, rows * panels);
    for (index, places) in page.iter().enumerate() {
        let panel = columns_of(inside, index / rows.max(1) * (line_width + 2), line_width);
        let line = match passage.flow {
            Flow::Prose => prose(passage, places.clone()),
            Flow::Hex => hex(passage, places.clone()),
        };
        canvas.line(panel, (0, index % rows.max(1)), &line);
    }
    let above = page.first().is_some_and(|first| first.start > 0);
    let below = page.last().is_some_and(|last| last.end < passage.len);
    let arrows = [if above { "↑" } else { "" }, if below { "↓" } else { "" }].concat();
    if !arrows.is_empty() {
        canvas.on_border(area, Corner::TopRight, Span::faint(format!("more {arrows}")));
    }
}

/// Neighbours that look alike share one span.
fn prose(passage: &Passage, places: Range<usize>) -> Line {
    let mut line = Line::new();
    for place in places {
        let (tone, lit) = (passage.style)(place);
        let c = match (passage.glyph)(place) {
            // A name starts a span, so that two of them cannot fuse into one character.
            Glyph::Name(text) => {
                line.push(Span { text, tone, lit });
                continue;
            }
            Glyph::Plain(c) => c,
            Glyph::Space | Glyph::LineBreak => ' ',
        };
        match line.last_mut() {
            Some(last) if (last.tone, last.lit) == (tone, lit) => last.text.push(c),
            _ => line.push(Span { text: c.into(), tone, lit }),
        }
    }
    line
}

fn hex(passage: &Passage, places: Range<usize>) -> Line {
    let mut line = vec![Span::faint(format!("{:08X} ", places.start))];
    for place in places {
        line.push(Span::plain(if place % 8 == 0 { "  " } else { " " }));
        line.extend(prose(passage, place..place + 1));
    }
    line
}
