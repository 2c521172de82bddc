//! The frame that every screen shares: top line, panes, prompt, narration and footer.

use ratatui::layout::{Constraint, Layout, Margin, Rect};

use super::canvas::{Canvas, size};
use super::page::{Page, Prompt, Tab};
use super::panes;
use super::widgets::field;
use crate::app::keys::{self, Scope};
use crate::app::{App, Target};
use crate::scene::{Span, Tone};
use crate::text::{Charset, clip, width, wrap};

/// Narration gets this many rows even when it needs fewer, so that the panes keep still.
const NARRATION_ROWS: usize = 3;
const LEAST_FIELD: usize = 16;

pub(super) fn draw(page: &Page, app: &App, area: Rect, canvas: &mut Canvas) {
    let padded = area.inner(Margin::new(1, 0));
    let (columns, rows) = size(padded);
    let charset = app.session.settings.reading.charset;
    let mut said = narration(
        &Span::new(charset.name_keys(&page.scene.narration.text), page.scene.narration.tone),
        columns,
    );
    let usual = if said.is_empty() { 0 } else { NARRATION_ROWS.min(rows / 8) };
    if let Some(notice) = &app.session.notice {
        said.extend(
            wrap(&notice.text, columns).into_iter().map(|line| Span::new(line, notice.tone)),
        );
    }
    let question =
        page.prompt.as_ref().map_or(Vec::new(), |prompt| question_lines(prompt, columns));
    let said_rows = said.len().max(usual).min(rows.saturating_sub(5 + question.len()));
    let heights = [
        Constraint::Length(1),
        Constraint::Fill(1),
        Constraint::Length(question.len() as u16),
        Constraint::Length(said_rows as u16),
        Constraint::Length(1),
    ];
    let [top, body, asked, told, bottom] = Layout::vertical(heights).areas(padded);

    top_line(page, Rect { x: area.x, width: area.width - 1, ..top }, canvas);
    panes::draw(
        &page.scene,
        page.arrangement,
        Rect { x: area.x, width: area.width, ..body },
        canvas,
    );
    if let Some(prompt) = &page.prompt {
        let ends = question
            .iter()
            .enumerate()
            .map(|(row, line)| canvas.span(asked, (0, row), Span::strong(line)));
        let after = ends.last().map_or(0, |end| if end > 0 { end + 1 } else { 0 });
        let x = canvas
            .span(asked, (after, question.len() - 1), Span::accent(&prompt.picked))
            .min(columns) as u16;
        let rest = Rect {
            x: asked.x + x,
            y: asked.bottom().saturating_sub(1),
            width: asked.width - x,
            height: asked.height.min(1),
        };
        prompt.field.into_iter().for_each(|typed| field::draw(typed, rest, canvas));
    }
    // If it cannot all be shown, the end matters most: that is where a notice is.
    let skipped = said.len().saturating_sub(said_rows);
    for (row, mut line) in said.into_iter().skip(skipped).enumerate() {
        line.text.insert_str(0, if row == 0 && skipped > 0 { "…" } else { "" });
        canvas.span(told, (0, row), line);
    }
    footer(&app.scopes(), charset, bottom, canvas);
}

/// What happens on one line and why on the next, or run together if that saves a row too many.
fn narration(narration: &Span, columns: usize) -> Vec<Span> {
    let (what, why) = narration.text.split_once('\n').unwrap_or((&narration.text, ""));
    let lines = |text: &str, tone| {
        wrap(text, columns)
            .into_iter()
            .filter(|line| !line.is_empty())
            .map(move |line| Span::new(line, tone))
    };
    let apart: Vec<_> = lines(what, narration.tone).chain(lines(why, Tone::Plain)).collect();
    let together: Vec<_> = lines(&narration.text.replace('\n', " "), narration.tone).collect();
    if apart.len() > NARRATION_ROWS && together.len() < apart.len() { together } else { apart }
}

/// The last line is where the field goes, and is empty if the question leaves it too little room.
fn question_lines(prompt: &Prompt, columns: usize) -> Vec<String> {
    let mut lines = wrap(&prompt.question, columns);
    lines.truncate(3);
    if prompt.field.is_some() && lines.last().is_none_or(|last| width(last) + LEAST_FIELD > columns)
    {
        lines.push(String::new());
    }
    lines
}

fn top_line(page: &Page, area: Rect, canvas: &mut Canvas) {
    let columns = usize::from(area.width);
    let heading =
        if page.heading.is_empty() { String::new() } else { format!(" {} ", page.heading) };
    let needed: usize = page.tabs.iter().map(|tab| width(&tab.label.text) + 2).sum();
    let is_roomy = width(&heading) + needed <= columns;
    let mut x = canvas.span(area, (0, 0), Span::strong(heading));
    for Tab { index, label, short, current } in &page.tabs {
        let span = match current {
            true => Span::accent(format!("[{}]", label.text)),
            false => {
                Span::new(format!(" {} ", if is_roomy { &label.text } else { short }), label.tone)
            }
        };
        let start = x;
        x = canvas.span(area, (start, 0), span);
        canvas.target(area, (start, 0), (x - start, 1), Target::Tab(*index));
    }
    let title = clip(&page.title, columns.saturating_sub(x + 1));
    if width(&title) > 3 || title == page.title {
        canvas.span(area, (columns - width(&title), 0), Span::faint(title));
    }
}

/// As many of the keys in force as there is room for. Help and quit keep their place at the end.
fn footer(scopes: &[Scope], charset: Charset, area: Rect, canvas: &mut Canvas) {
    let entries = |at_end: bool| {
        let bindings = keys::in_force(scopes).filter(move |binding| {
            matches!(binding.scope, Scope::General | Scope::Typing) == at_end
        });
        let parts = bindings.filter_map(|binding| binding.footer.split_once(' '));
        parts.map(|(key, label)| {
            [Span::strong(charset.name_keys(key)), Span::faint(format!(" {label}"))]
        })
    };
    let mut room = (usize::from(area.width) + 2)
        .saturating_sub(entries(true).map(|entry| Span::width_of(&entry) + 2).sum());
    let fits = |entry: &[Span; 2]| {
        room.checked_sub(Span::width_of(entry) + 2).map(|left| room = left).is_some()
    };
    entries(false)
        .take_while(fits)
        .chain(entries(true))
        .fold(0, |x, entry| 2 + canvas.line(area, (x, 0), &entry));
}
