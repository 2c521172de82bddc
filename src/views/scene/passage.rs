//! A long text as it reads: with real spaces and line breaks, and words kept whole.

use std::ops::Range;

use super::Tone;
use crate::support::text::{plain_width, width};

/// How one symbol of a text is written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Glyph {
    Space,
    LineBreak,
    /// One that cannot fuse with its neighbours.
    Plain(char),
    Name(String),
}

impl Glyph {
    /// A line break takes a cell too, so that it can be lit.
    pub(crate) fn width(&self) -> usize {
        match self {
            Self::Space | Self::LineBreak => 1,
            Self::Plain(c) => plain_width(*c).unwrap_or(1).into(),
            Self::Name(name) => width(name),
        }
    }
}

pub(crate) struct Passage<'a> {
    pub(crate) title: String,
    pub(crate) status: String,
    pub(crate) len: usize,
    pub(crate) glyph: Box<dyn Fn(usize) -> Glyph + 'a>,
    /// The tone of the symbol at a place, and whether it is lit.
    pub(crate) style: Box<dyn Fn(usize) -> (Tone, bool) + 'a>,
    pub(crate) flow: Flow,
    pub(crate) anchor: Anchor,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flow {
    Prose,
    /// So many bytes to a line, after their offset.
    Hex,
}

/// The place that is kept in view.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Anchor {
    /// It starts the first line.
    Top(usize),
    /// Pages are turned as it passes their end.
    Reading(usize),
    /// The last lines are shown, as in a terminal, unless it lies before them.
    End(usize),
}

const HEX_LINE: usize = 16;

/// Lines are counted from the start of a block of this many symbols, not from the start of the
/// text, so any place in it is as quick to show.
const BLOCK: usize = 8192;
/// How far back to look for the start of a line.
const LONGEST_LINE: usize = 1024;

impl Passage<'_> {
    /// The lines that are in view.
    pub(crate) fn page(&self, columns: usize, rows: usize) -> Vec<Range<usize>> {
        match self.anchor {
            Anchor::Top(top) => self.lines_from(top, columns).take(rows).collect(),
            Anchor::End(place) => {
                let last = self.len.saturating_sub(1);
                let mut top = self.lines_back(last, rows.saturating_sub(1), columns);
                if place < top {
                    top = self.lines_back(place, rows / 3, columns);
                }
                self.lines_from(top, columns).take(rows).collect()
            }
            Anchor::Reading(place) => {
                self.page_holding(place.min(self.len.saturating_sub(1)), columns, rows)
            }
        }
    }

    /// Where the line starts that is so many `lines` before the one that holds `place`.
    pub(crate) fn lines_back(&self, place: usize, lines: usize, columns: usize) -> usize {
        let far_enough = self.line_start(place.saturating_sub((lines + 1) * columns.max(HEX_LINE)));
        let starts = self.lines_from(far_enough, columns).map(|line| line.start);
        let starts: Vec<_> = starts.take_while(|&start| start <= place).collect();
        starts.get(starts.len().saturating_sub(lines + 1)).copied().unwrap_or(0)
    }

    /// Its last line is the first of the next page.
    fn page_holding(&self, focus: usize, columns: usize, rows: usize) -> Vec<Range<usize>> {
        let mut lines = self.lines_from(self.line_start(focus - focus % BLOCK), columns);
        let mut page = Vec::new();
        let turn = rows.saturating_sub(1).max(1);
        for line in lines.by_ref() {
            if page.len() == turn {
                page.clear();
            }
            let has_focus = line.contains(&focus);
            page.push(line);
            if has_focus {
                break;
            }
        }
        page.extend(lines.take(rows.saturating_sub(page.len())));
        page
    }

    pub(crate) fn lines_from(
        &self,
        mut start: usize,
        columns: usize,
    ) -> impl Iterator<Item = Range<usize>> {
        std::iter::from_fn(move || {
            let line = start..self.line_end(start, columns);
            start = line.end;
            (!line.is_empty()).then_some(line)
        })
    }

    /// The nearest line break before `place`, or failing that the nearest space.
    fn line_start(&self, place: usize) -> usize {
        if self.flow == Flow::Hex {
            return place - place % HEX_LINE;
        }
        let after_last = |wanted: Glyph| {
            let mut before = place.saturating_sub(LONGEST_LINE)..place;
            before.rfind(|&index| (self.glyph)(index) == wanted).map(|index| index + 1)
        };
        // With neither, a round number keeps the lines still as the place moves on.
        let round = place - place % LONGEST_LINE;
        after_last(Glyph::LineBreak).or_else(|| after_last(Glyph::Space)).unwrap_or(round)
    }

    fn line_end(&self, start: usize, columns: usize) -> usize {
        if self.flow == Flow::Hex {
            return self.len.min(start + HEX_LINE);
        }
        let (mut used, mut after_space) = (0, None);
        for index in start..self.len {
            let glyph = (self.glyph)(index);
            used += glyph.width();
            if used > columns {
                return after_space.unwrap_or(index.max(start + 1));
            }
            match glyph {
                Glyph::LineBreak => return index + 1,
                Glyph::Space => after_space = Some(index + 1),
                Glyph::Plain(_) | Glyph::Name(_) => {}
            }
        }
        self.len
    }
}
