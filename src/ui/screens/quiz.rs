use crate::app::screens::Quiz;
use crate::huffman::Choice;
use crate::practice::Marking;
use crate::practice::question::Question;
use crate::scene::{Line, Scene, Span, Text};
use crate::text::{clip, harmless};
use crate::ui::page::{Page, Sheet};

pub(super) fn page(state: &Quiz) -> Page<'_> {
    let asked = &state.asked;
    let seed = asked.seed.map_or(String::new(), |seed| format!(" · seed {seed}"));
    let title = format!("{} · {}{seed}", asked.id.topic.name(), asked.id.level.name());
    let page = match &asked.marking {
        None => Page::new("Questions", unmarked(title, &asked.question))
            .asking("Answer:", Some(&asked.field)),
        Some(marking) => {
            Page::new("Questions", marked(title, &asked.question, asked.field.value(), marking))
        }
    };
    page.titled(format!("{} of {} right", state.score.0, state.score.1))
}

fn lines(title: String, question: &Question) -> Vec<Line> {
    let mut lines = vec![vec![Span::faint(title)], vec![Span::plain(&question.prompt)]];
    let exhibit = question.exhibit();
    if !exhibit.is_empty() {
        lines.push(Line::new());
    }
    lines.extend(exhibit.into_iter().map(|line| vec![Span::plain("  "), Span::strong(line)]));
    lines
}

pub(super) fn unmarked<'a>(title: String, question: &Question) -> Sheet<'a> {
    Sheet {
        question: Text::new("", lines(title, question)),
        feedback: Span::faint(format!("Type {}.", question.parts[0].form)),
        below: None,
    }
}

pub(super) fn marked<'a>(
    title: String,
    question: &Question,
    typed: &str,
    marking: &Marking,
) -> Sheet<'a> {
    let mut lines = lines(title, question);
    let typed =
        if typed.is_empty() { Span::faint("none") } else { clip(&harmless(typed), 200).into() };
    lines.extend([Line::new(), vec![Span::strong("Answer: "), typed]]);
    let feedback = match marking {
        Ok(remark) => Span::verdict(true, &format!("Right.\n{remark}")),
        Err(fault) => Span::verdict(false, fault.why()),
    };
    let answer = vec![Span::faint("The answer is "), Span::strong(&question.parts[0].answer)];
    let steps = question.parts[0].working.iter().map(|step| vec![Span::plain(step)]);
    let working = Text::new("Working", [answer].into_iter().chain(steps));
    Sheet { question: Text::new("", lines), feedback, below: Some(Scene::new(working, "")) }
}
