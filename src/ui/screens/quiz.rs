use crate::app::screens::Quiz;
use crate::huffman::Choice;
use crate::practice::Marking;
use crate::practice::question::Question;
use crate::scene::{Line, Scene, Span, Text};
use crate::text::{clip, harmless};
use crate::ui::page::Page;

/// The question and, once it is marked, the answer and its working.
pub(super) fn sheet(title: String, question: &Question, marked: Option<(&str, &Marking)>) -> Text {
    let exhibit = question.exhibit();
    let mut lines: Vec<Line> = vec![vec![Span::plain(&question.prompt)]];
    lines.extend((!exhibit.is_empty()).then(Vec::new));
    lines.extend(exhibit.into_iter().map(|line| vec![Span::plain("  "), Span::strong(line)]));
    if let Some((typed, marking)) = marked {
        let labelled = |label: &str, span| vec![Span::faint(format!("{label:9}")), span];
        let typed = Span::verdict(marking.is_ok(), &clip(&harmless(typed), 200));
        lines.extend([
            vec![],
            labelled("Yours", typed),
            labelled("Answer", Span::strong(&question.answer)),
        ]);
        lines.extend(question.working.iter().enumerate().map(|(index, step)| {
            labelled(if index == 0 { "Working" } else { "" }, Span::plain(step))
        }));
    }
    Text::new(title, lines)
}

pub(super) fn verdict(marking: &Marking) -> Span {
    match marking {
        Ok(remark) => Span::verdict(true, &format!("Right.\n{remark}")),
        Err(fault) => Span::verdict(false, fault.why()),
    }
}

pub(super) fn unmarked<'a>(title: String, question: &Question) -> Scene<'a> {
    Scene::new(sheet(title, question, None), Span::faint(format!("Type {}.", question.form)))
}

pub(super) fn page(state: &Quiz) -> Page<'_> {
    let asked = &state.asked;
    let seed = asked.seed.map_or(String::new(), |seed| format!(" · seed {seed}"));
    let title = format!("{} · {}{seed}", asked.id.topic.name(), asked.id.level.name());
    let page = match &asked.marking {
        None => Page::new("Questions", unmarked(title, &asked.question))
            .asking("Answer:", Some(&asked.field)),
        Some(marking) => Page::new(
            "Questions",
            Scene::new(
                sheet(title, &asked.question, Some((asked.field.value(), marking))),
                verdict(marking),
            ),
        ),
    };
    page.titled(format!("{} of {} right", state.score.0, state.score.1))
}
