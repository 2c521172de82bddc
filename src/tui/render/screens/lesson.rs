use crate::practice::Fault;
use crate::support::text::harmless;
use crate::tui::app::Session;
use crate::tui::app::screens::LessonScreen;
use crate::tui::app::screens::lesson::ExerciseState;
use crate::tui::render::page::{Choices, Page, Prompt, Sheet, Tab};
use crate::views::lessons::LessonStep;
use crate::views::scene::{Span, Text};

pub(super) fn page<'a>(state: &'a LessonScreen, session: &Session) -> Page<'a> {
    let (visit, charset) = (&state.visit, session.settings.reading.charset);
    let page = match visit.place() {
        LessonStep::Page(open) if open.is_asking() => {
            let texts = open.page.choices.iter().map(|choice| choice.text).collect();
            let choices = Some(Choices { texts, selected: open.choice });
            let prompt =
                Prompt { question: open.page.question.into(), choices, ..Prompt::default() };
            Page::new("", open.scene(charset)).prompt(prompt)
        }
        LessonStep::Page(open) => Page::new("", open.scene(charset)),
        LessonStep::Exercise => exercise(state, session),
    };
    let tabs: Vec<_> = visit.lesson.pages.iter().map(|page| page.tab).chain(["Question"]).collect();
    page.tabs(Tab::all_numbered(&tabs, visit.index)).titled(visit.lesson.title)
}

fn exercise<'a>(state: &'a LessonScreen, session: &Session) -> Page<'a> {
    let exercise = &state.visit.lesson.exercise;
    let mut question = Text::plain("", exercise.prompt);
    let next = match state.leads_on(session) {
        true => "Press Enter to watch Huffman's algorithm build the best tree.",
        false => "That is the end of this lesson. Press Enter to go on.",
    };
    let feedback = match &state.exercise {
        ExerciseState::Open(None) => Span::faint("Type one number."),
        ExerciseState::Open(Some(Fault::Unreadable(why))) => Span::accent(why),
        ExerciseState::Open(Some(fault)) => {
            Span::verdict(false, &format!("{}\nTry again.", fault.why()))
        }
        ExerciseState::Solved => {
            Span::verdict(true, &format!("Right. {}\n{next}", exercise.working))
        }
        ExerciseState::GivenUp => format!("{}\n{next}", exercise.working).into(),
    };
    if matches!(state.exercise, ExerciseState::Solved) {
        let typed = vec![Span::strong("Answer: "), harmless(state.field.value()).into()];
        question.lines.extend([vec![], typed]);
    }
    let page = Page::new("", Sheet { question, feedback, below: None });
    match state.exercise {
        ExerciseState::Open(_) => page.asking("Answer:", Some(&state.field)),
        ExerciseState::Solved | ExerciseState::GivenUp => page,
    }
}
