use super::quiz::{marked, unmarked};
use crate::app::Session;
use crate::app::screens::Exam;
use crate::app::screens::exam::Sitting;
use crate::huffman::Choice;
use crate::scene::{Span, Tone};
use crate::text::words::count;
use crate::ui::page::{Page, Sheet, Tab};

pub(super) fn page<'a>(state: &'a Exam, session: &Session) -> Page<'a> {
    let tab = |index: usize| {
        let (mark, tone) = match &state.sitting {
            Sitting::Marked(markings) if markings[index].is_ok() => ("✓", Tone::Good),
            Sitting::Marked(_) => ("✗", Tone::Bad),
            _ if state.answers[index].is_empty() => ("", Tone::Plain),
            _ => ("•", Tone::Plain),
        };
        Tab {
            index,
            label: Span::new(format!("{}{mark}", index + 1), tone),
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
        Sitting::Writing => Page::new("Exam", unmarked(title, question))
            .asking("Answer:", Some(answer))
            .titled(clock),
        Sitting::Confirming => {
            let blanks: String = if state.blanks() == 0 {
                "Every question has an answer.".into()
            } else {
                format!("{} still blank.", count(state.blanks(), "answer"))
            };
            Page::new("Exam", Sheet { feedback: blanks.into(), ..unmarked(title, question) })
                .asking("Hand the paper in?", None)
                .titled(clock)
        }
        Sitting::Marked(markings) => {
            let marking = &markings[state.current];
            let score = format!(
                "Score {}/{}",
                markings.iter().filter(|marking| marking.is_ok()).count(),
                markings.len()
            );
            Page::new(score, marked(title, question, answer.value(), marking))
        }
    };
    page.tabs((0..state.questions.len()).map(tab).collect())
}
