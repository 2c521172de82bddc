//! Stacking a page's panes and its dialogue, each directly under the one before.
//!
//! Rows that are left over go to the margins, never between two things that are read together.

use ratatui::layout::Rect;

use super::canvas::{Canvas, centred, columns_of, rows_of, size};
use super::dialogue::{Dialogue, NARRATION_ROWS};
use super::layout::PaneLayout;
use super::page::{Body, Menu, Page, Sheet};
use super::widgets::text::LONGEST_LINE;
use super::widgets::{Density, Room, table, text, tree};
use crate::support::text::width;
use crate::tui::app::Session;
use crate::views::scene::{Scene, Span};

/// Panes get this many rows, however much there is to say.
const LEAST_PANE_ROWS: usize = 3;
/// Narration is written for lines of this length.
const SHORTEST_LINE: usize = 78;
/// The body of a screen of 80×24.
const USUAL_ROWS: usize = 22;
/// For the field, the feedback and a tree. A question gives up its blank lines to leave this many.
const ROWS_UNDER_QUESTION: usize = 13;

pub(super) fn draw(page: &Page, session: &Session, area: Rect, canvas: &mut Canvas) {
    let body = Stack { page, session, area, density: Density::of(area.height.into()) };
    match &page.body {
        Body::Scene(scene) => body.scene(scene, canvas),
        Body::Sheet(sheet) => body.sheet(sheet, canvas),
        Body::Menu(menu) => body.menu(menu, canvas),
        Body::FullTree(pane) => tree::draw_panned(pane, area, canvas),
    }
}

struct Stack<'a> {
    page: &'a Page<'a>,
    session: &'a Session,
    area: Rect,
    density: Density,
}

impl Stack<'_> {
    fn rows(&self) -> usize {
        self.area.height.into()
    }

    fn line_width(&self) -> usize {
        LONGEST_LINE.min(usize::from(self.area.width) - 2)
    }

    /// The blank rows between panes and words.
    fn gap(&self) -> usize {
        usize::from(self.density == Density::Spacious)
    }

    /// A little less than is left below, where the eye expects the middle to be.
    fn top_margin(&self, needed: usize) -> usize {
        self.rows().saturating_sub(needed.max(USUAL_ROWS - 2)) * 2 / 5
    }

    fn dialogue(&self, narration: &Span) -> Dialogue<'_> {
        Dialogue::new(self.page, narration, self.session, self.line_width())
    }

    /// The rows kept for a narration, however short it is.
    fn usual_rows(&self, narration: &Span) -> usize {
        if narration.text.is_empty() { 0 } else { NARRATION_ROWS.min(self.rows() / 7) }
    }

    fn lay_out<'p>(&self, scene: &'p Scene<'p>, rows: usize) -> PaneLayout<'p> {
        let (columns, density) = (self.area.width.into(), self.density);
        PaneLayout::of(scene, Room { columns, rows, density, companion: self.session.companion })
    }

    fn scene(&self, scene: &Scene, canvas: &mut Canvas) {
        let dialogue = self.dialogue(&scene.narration);
        let words = self.gap() + dialogue.rows(self.usual_rows(&scene.narration));
        let headline = usize::from(!scene.headline.is_empty());
        let rows = self.rows().saturating_sub(headline + words).max(LEAST_PANE_ROWS);
        let layout = self.lay_out(scene, rows);
        let margin = self.top_margin(headline + layout.full_rows + self.gap() + NARRATION_ROWS + 1);
        let mut area = rows_of(self.area, margin.min(rows - layout.rows.min(rows)), usize::MAX);
        if headline > 0 {
            let columns = usize::from(area.width).saturating_sub(layout.left() + 1);
            let line = vec![Span::strong(whole_clauses(&scene.headline, columns))];
            canvas.line(area, (layout.left() + 1, 0), &line);
            area = rows_of(area, 1, usize::MAX);
        }
        layout.draw(area, canvas);
        let below = rows_of(area, layout.rows + self.gap(), usize::MAX);

        // The words stand under the picture that they are about, if they fit from there.
        let columns = layout.right().saturating_sub(layout.main_left + 2).min(LONGEST_LINE);
        let indented = Dialogue::new(self.page, &scene.narration, self.session, columns);
        if columns >= SHORTEST_LINE && indented.rows(0) <= below.height.into() {
            indented.draw(columns_of(below, layout.main_left + 1, columns), canvas);
        } else {
            dialogue.draw(columns_of(below, layout.left() + 1, self.line_width()), canvas);
        }
    }

    fn sheet(&self, sheet: &Sheet, canvas: &mut Canvas) {
        let dialogue = self.dialogue(&sheet.feedback);
        let words = dialogue.rows(usize::from(!sheet.feedback.text.is_empty()));
        let mut question = text::wrapped(&sheet.question, self.line_width());
        // Neither depends on what follows, which grows and shrinks as the student types.
        let mut margin = self.rows().saturating_sub(USUAL_ROWS - 5) / 5;
        let mut gap = 1;
        if !question.is_empty() {
            let spare = self.rows().saturating_sub(question.len() + ROWS_UNDER_QUESTION);
            margin = margin.min(spare.saturating_sub(1));
            if spare == 0 && (sheet.below.is_some() || question.len() + 5 > self.rows()) {
                question.retain(|line| !line.is_empty());
                gap = 0;
            }
        }
        let mut area = rows_of(self.area, margin, usize::MAX);
        let words_in = |area| centred(area, self.line_width());

        if !question.is_empty() {
            let rows = question.len().min(size(area).1.saturating_sub(words + 1));
            text::draw_lines(&question, words_in(rows_of(area, 0, rows)), canvas);
            let hidden = question.len() - rows;
            if hidden > 0 {
                let more = Span::accent(format!("↑↓ {hidden} more: PgUp, PgDn"));
                canvas.span(words_in(area), (0, rows), more);
            }
            area = rows_of(area, rows + gap.max(usize::from(hidden > 0)), usize::MAX);
        }
        dialogue.draw(words_in(rows_of(area, 0, words)), canvas);
        area = rows_of(area, if words > 0 { words + self.gap() } else { 0 }, usize::MAX);

        let Some(scene) = &sheet.below else { return };
        let remark = Dialogue::remark(&scene.narration, self.session, self.line_width());
        let rows = size(area).1.saturating_sub(remark.rows(0));
        if rows >= LEAST_PANE_ROWS {
            let room = Room {
                columns: self.line_width() + 2,
                rows,
                density: Density::Compact,
                companion: None,
            };
            let layout = PaneLayout::of(scene, room);
            layout.draw(centred(area, room.columns), canvas);
            area = rows_of(area, layout.rows, usize::MAX);
        }
        remark.draw(words_in(area), canvas);
    }

    fn menu(&self, menu: &Menu, canvas: &mut Canvas) {
        const LEAST_WIDTH: usize = 60;
        let columns = table::width(&menu.rows, true).max(LEAST_WIDTH).min(self.area.width.into());
        let dialogue = Dialogue::new(self.page, &menu.remark, self.session, columns - 2);
        let density = self.density.for_table(&menu.rows);
        let (list, words) = (table::rows(&menu.rows, menu.rows.len, density), dialogue.rows(2));
        let has_room = menu.banner.len() + list + 1 + words <= self.rows();
        let banner = if has_room { &menu.banner[..] } else { &[] };

        let margin =
            self.rows().saturating_sub(banner.len() + list + 1 + NARRATION_ROWS.max(words)) / 2;
        let area = centred(rows_of(self.area, margin, usize::MAX), columns);
        for (row, line) in banner.iter().enumerate() {
            canvas.line(area, (2, row), line);
        }
        let list = list.min(self.rows().saturating_sub(words + 1));
        table::draw_rows(&menu.rows, density, rows_of(area, banner.len(), list), canvas);
        let below = rows_of(area, banner.len() + list + 1, usize::MAX);
        dialogue.draw(columns_of(below, 2, columns - 2), canvas);
    }
}

/// As many as fit, since a clause that is cut inside its number gives another number.
fn whole_clauses(clauses: &[String], columns: usize) -> String {
    let mut lines = (1..=clauses.len()).rev().map(|shown| clauses[..shown].join(" · "));
    lines.find(|line| width(line) <= columns).unwrap_or_else(|| clauses.join(" · "))
}
