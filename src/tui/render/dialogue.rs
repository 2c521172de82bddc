//! The lines outside the panes: a prompt with its field, and what the tutor says.

use ratatui::layout::Rect;

use super::canvas::{Canvas, columns_of, rows_of};
use super::form;
use super::page::{Choices, FormRow, Page, Prompt};
use super::widgets::field;
use crate::support::text::{clip, width, wrap};
use crate::tui::app::{Session, Target};
use crate::views::scene::{Span, Tone};

/// Narration is written to fit in this many rows of the smallest usual screen.
pub(super) const NARRATION_ROWS: usize = 3;
/// The columns that a field needs, to stand on the last line of its question.
const LEAST_FIELD: usize = 16;

#[derive(Default)]
pub(super) struct Dialogue<'a> {
    form: &'a [FormRow<'a>],
    prompt: Option<&'a Prompt<'a>>,
    /// The field or the choices go on the last of these lines.
    question: Vec<String>,
    said: Vec<Span>,
}

impl<'a> Dialogue<'a> {
    pub(super) fn new(page: &'a Page, narration: &Span, session: &Session, columns: usize) -> Self {
        let mut said = narration_lines(narration, session, columns);
        if let Some(notice) = &session.notice {
            said.extend(lines(&notice.text, notice.tone, columns));
        }
        let prompt = page.prompt.as_ref();
        let question = prompt.map_or(Vec::new(), |prompt| question_lines(prompt, columns));
        Self { form: &page.form, prompt, question, said }
    }

    /// With no prompt and no notice.
    pub(super) fn remark(narration: &Span, session: &Session, columns: usize) -> Self {
        Self { said: narration_lines(narration, session, columns), ..Self::default() }
    }

    /// With room for at least `least_said` rows of narration, so that what follows keeps still.
    pub(super) fn rows(&self, least_said: usize) -> usize {
        form::rows(self.form) + self.question.len() + self.said.len().max(least_said)
    }

    pub(super) fn draw(&self, area: Rect, canvas: &mut Canvas) {
        form::draw(self.form, area, canvas);
        let area = rows_of(area, form::rows(self.form), usize::MAX);
        let mut end = 0;
        for (row, line) in self.question.iter().enumerate() {
            end = canvas.span(area, (0, row), Span::strong(line));
        }
        if let Some(prompt) = self.prompt {
            let last = rows_of(area, self.question.len() - 1, 1);
            let start = if end > 0 { end + 1 } else { 0 };
            let x = canvas.span(last, (start, 0), Span::accent(&prompt.picked));
            if let Some(choices) = &prompt.choices {
                draw_choices(choices, last, canvas);
            }
            if let Some(typed) = prompt.field {
                // The value keeps its place in view, and the field scrolls.
                let value = prompt.value.as_ref().map_or(String::new(), |it| format!(" {it}"));
                let room = usize::from(last.width).saturating_sub(x + width(&value));
                let used = field::draw(typed, columns_of(last, x, room), canvas).min(room);
                canvas.span(last, (x + used, 0), Span::accent(value));
            }
        }
        let below = rows_of(area, self.question.len(), usize::MAX);
        // If it cannot all be shown, the end matters most: that is where a notice is.
        let skipped = self.said.len().saturating_sub(below.height.into());
        for (row, line) in self.said[skipped..].iter().enumerate() {
            let mark = if row == 0 && skipped > 0 { "…" } else { "" };
            canvas.line(below, (0, row), &[Span::new(mark, line.tone), line.clone()]);
        }
    }
}

fn draw_choices(Choices { texts, selected }: &Choices, area: Rect, canvas: &mut Canvas) {
    let labels: Vec<_> = ('a'..).zip(texts).map(|(key, text)| format!("{key}) {text}")).collect();
    let all_fit = labels.iter().map(|label| width(label) + 4).sum::<usize>() <= area.width.into();
    let mut x = 0;
    for (index, label) in labels.into_iter().enumerate() {
        let (start, is_selected) = (x, index == *selected);
        let label = if all_fit || is_selected { label } else { clip(&label, 4) };
        let pointer = Span::accent(if is_selected { "▸ " } else { "  " });
        x = canvas.line(area, (x, 0), &[pointer, Span::plain(label).lit(is_selected)]) + 2;
        canvas.target(area, (start, 0), (x - start, 1), Target::Choice(index));
    }
}

fn lines(text: &str, tone: Tone, columns: usize) -> Vec<Span> {
    let wrapped = wrap(text, columns).into_iter().filter(|line| !line.is_empty());
    wrapped.map(|line| Span::new(line, tone)).collect()
}

/// What happens on one line and why on the next, or run together if that saves a row too many.
fn narration_lines(narration: &Span, session: &Session, columns: usize) -> Vec<Span> {
    let text = session.settings.reading.charset.expand(&narration.text);
    let (what, why) = text.split_once('\n').unwrap_or((&text, ""));
    let apart = [lines(what, narration.tone, columns), lines(why, Tone::Plain, columns)].concat();
    if apart.len() <= NARRATION_ROWS {
        return apart;
    }
    let together = lines(&text.replace('\n', " "), narration.tone, columns);
    if together.len() < apart.len() { together } else { apart }
}

/// The last line is where the field goes, and is empty if the question leaves it too little room.
fn question_lines(prompt: &Prompt, columns: usize) -> Vec<String> {
    let mut lines = wrap(&prompt.question, columns);
    lines.truncate(NARRATION_ROWS);
    let is_crowded = lines.last().is_none_or(|last| width(last) + LEAST_FIELD > columns);
    if prompt.field.is_some() && is_crowded {
        lines.push(String::new());
    }
    if prompt.choices.is_some() {
        // As many rows as the narration that takes their place.
        lines.resize(NARRATION_ROWS.max(lines.len() + 1), String::new());
    }
    lines
}
