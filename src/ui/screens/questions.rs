use crate::app::Session;
use crate::app::screens::exam::Sitting;
use crate::app::screens::{Exam, Quiz};
use crate::huffman::Choice;
use crate::practice::Marking;
use crate::practice::question::Question;
use crate::scene::{Ink, Line, Scene, Text, Tone};
use crate::text::words::count;
use crate::text::{clip, harmless};
use crate::ui::page::{Page, Tab};

/// The question and, once it is marked, the answer and its working.
fn sheet(title: String, question: &Question, marked: Option<(&str, &Marking)>) -> Text {
    let exhibit = question.exhibit();
    let mut lines: Vec<Line> = vec![vec![Ink::plain(&question.prompt)]];
    lines.extend((!exhibit.is_empty()).then(Vec::new));
    lines.extend(exhibit.into_iter().map(|line| vec![Ink::plain("  "), Ink::strong(line)]));
    if let Some((typed, marking)) = marked {
        let labelled = |label: &str, ink| vec![Ink::faint(format!("{label:9}")), ink];
        let typed = Ink::verdict(marking.is_ok(), &clip(&harmless(typed), 200));
        lines.extend([vec![], labelled("Yours", typed), labelled("Answer", Ink::strong(&question.answer))]);
        lines.extend(
            question
                .working
                .iter()
                .enumerate()
                .map(|(index, step)| labelled(if index == 0 { "Working" } else { "" }, Ink::plain(step))),
        );
    }
    Text::new(title, lines)
}

fn verdict(marking: &Marking) -> Ink {
    match marking {
        Ok(remark) => Ink::verdict(true, &format!("Right.\n{remark}")),
        Err(fault) => Ink::verdict(false, fault.why()),
    }
}

fn unmarked<'a>(title: String, question: &Question) -> Scene<'a> {
    Scene::new(sheet(title, question, None), Ink::faint(format!("Type {}.", question.form)))
}

pub(super) fn quiz(state: &Quiz) -> Page<'_> {
    let asked = &state.asked;
    let seed = asked.seed.map_or(String::new(), |seed| format!(" · seed {seed}"));
    let title = format!("{} · {}{seed}", asked.id.topic.name(), asked.id.level.name());
    let page = match &asked.marking {
        None => Page::new("Questions", unmarked(title, &asked.question)).asking("Answer:", Some(&asked.field)),
        Some(marking) => Page::new(
            "Questions",
            Scene::new(sheet(title, &asked.question, Some((asked.field.value(), marking))), verdict(marking)),
        ),
    };
    page.titled(format!("{} of {} right", state.score.0, state.score.1))
}

pub(super) fn exam<'a>(state: &'a Exam, session: &Session) -> Page<'a> {
    let tab = |index: usize| {
        let (mark, tone) = match &state.sitting {
            Sitting::Marked(markings) if markings[index].is_ok() => ("✓", Tone::Good),
            Sitting::Marked(_) => ("✗", Tone::Bad),
            _ if state.answers[index].is_empty() => ("", Tone::Plain),
            _ => ("•", Tone::Plain),
        };
        Tab {
            index,
            label: Ink::new(format!("{}{mark}", index + 1), tone),
            short: if mark.is_empty() { "·" } else { mark }.into(),
            current: index == state.current,
        }
    };
    let ((id, question), answer) = (&state.questions[state.current], &state.answers[state.current]);
    let title = format!(
        "Question {} · {} · {} · seed {}",
        state.current + 1,
        id.topic.name(),
        id.level.name(),
        state.paper.seed
    );
    let left = state.seconds_left(session);
    let clock = format!("{}:{:02} left", left / 60, left % 60);
    let page = match &state.sitting {
        Sitting::Writing => Page::new("Exam", unmarked(title, question)).asking("Answer:", Some(answer)).titled(clock),
        Sitting::Confirming => {
            let blanks = if state.blanks() == 0 {
                "Every question has an answer.".into()
            } else {
                format!("{} still blank.", count(state.blanks(), "answer"))
            };
            Page::new("Exam", Scene::new(sheet(title, question, None), blanks))
                .asking("Hand the paper in?", None)
                .titled(clock)
        }
        Sitting::Marked(markings) => {
            let marking = &markings[state.current];
            let score =
                format!("Score {}/{}", markings.iter().filter(|marking| marking.is_ok()).count(), markings.len());
            Page::new(score, Scene::new(sheet(title, question, Some((answer.value(), marking))), verdict(marking)))
        }
    };
    page.tabs((0..state.questions.len()).map(tab).collect())
}
