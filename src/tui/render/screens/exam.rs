use super::question::Shown;
use crate::huffman::Choice;
use crate::support::text::words::count;
use crate::tui::app::screens::Exam;
use crate::tui::app::screens::exam::{Script, Sitting};
use crate::tui::app::{Field, Session};
use crate::tui::render::page::{Page, Tab};
use crate::views::course::Unit;
use crate::views::scene::{Span, Tone};

pub(super) fn page<'a>(state: &'a Exam, session: &Session) -> Page<'a> {
    let (number, index) = state.place();
    let Script { id, question, fields, scratch_pane, answers } = &state.scripts[number];
    let parts = match question.parts.len() {
        1 => format!(", {}", count(question.marks(), "mark")),
        parts => format!(", {} in {parts} parts", count(question.marks(), "mark")),
    };
    let mut shown = match state.sitting {
        Sitting::Marked => Shown::with_marks(question, index, answers),
        _ => Shown::with_typed(question, index, fields),
    };
    shown.lead = format!("Question {}{parts}. ", number + 1);

    let course = state.paper.set_by().map_or(String::new(), |it| format!("{} · ", it.name()));
    let paper = format!("{} · seed {}", id.level.name(), state.paper.seed);
    let left = state.seconds_left(session);
    let title = format!("{course}{paper} · {}:{:02} left", left / 60, left % 60);
    let page = match state.sitting {
        Sitting::Writing => shown
            .answering("Exam", ("Answer:", &fields[index]), shown.how_to_type(), scratch_pane)
            .titled(title),
        Sitting::Confirming => {
            let blanks = match state.fields().filter(|field| field.is_empty()).count() {
                0 => "Every question has an answer.".into(),
                blanks => format!("{} still blank.", count(blanks, "answer")),
            };
            let sheet = shown.sheet(Span::plain(blanks), None);
            Page::new("Exam", sheet).asking("Hand the paper in?", None).titled(title)
        }
        Sitting::Marked => {
            let earned: usize = state.scripts.iter().map(marks_earned).sum();
            let most: usize = state.scripts.iter().map(|script| script.question.marks()).sum();
            let title = Unit::of_topic(id.topic).map_or("", |unit| unit.title);
            shown.marked(&format!("Score {earned}/{most}"), answers).titled(title)
        }
    };
    let tabs = state.scripts.iter().enumerate();
    page.tabs(tabs.map(|(index, script)| tab(index, script, number)).collect())
}

fn marks_earned(script: &Script) -> usize {
    script.answers.iter().map(|answer| answer.marks).sum()
}

fn tab(index: usize, script: &Script, current: usize) -> Tab {
    let (earned, most) = (marks_earned(script), script.question.marks());
    let (mark, tone) = match script.answers.len() {
        0 if script.fields.iter().all(Field::is_empty) => ("", Tone::Plain),
        0 if script.fields.iter().any(Field::is_empty) => ("…", Tone::Plain),
        0 => ("•", Tone::Plain),
        _ if earned == most => ("✓", Tone::Good),
        _ => ("✗", Tone::Bad),
    };
    let marks = if script.answers.len() > 1 { format!(" {earned}/{most}") } else { String::new() };
    Tab {
        index,
        label: Span::new(format!("{}{mark}{marks}", index + 1), tone),
        short: if mark.is_empty() { "·" } else { mark }.into(),
        current: index == current,
    }
}
