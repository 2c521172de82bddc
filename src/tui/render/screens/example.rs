use super::question::Shown;
use crate::tui::app::screens::ExampleScreen;
use crate::tui::app::screens::example::Purpose;
use crate::tui::render::page::{Page, Sheet, Tab};
use crate::views::course::Unit;
use crate::views::example::Step;
use crate::views::scene::{Line, Span, Text};

pub(super) fn page(state: &ExampleScreen) -> Page<'_> {
    let example = &state.example;
    let (question, step) = (&example.question, example.steps[state.step]);
    let shown = |part| Shown::with_models(question, part);
    let page = match step {
        Step::Method => Page::new("", method(example.unit)),
        Step::Problem { part } => {
            shown(part).unanswered(Span::faint("Press Enter to see how it is solved."))
        }
        Step::Picture { slides, slide, .. } => Page::new("", example.picture(slides, slide)),
        Step::Answer { part } => shown(part).solved(Span::accent(what_follows(state))),
    };
    let tab = |(index, start): (usize, usize)| {
        let name = example.tab_of(example.steps[start]);
        Tab::numbered(index, &name, name == example.tab_of(step))
    };
    let tabs = example.tab_starts().into_iter().enumerate().map(tab).collect();
    page.tabs(tabs).titled(example.unit.title).symbols(shown(0).symbols())
}

fn method<'a>(unit: &Unit) -> Sheet<'a> {
    let mut lines = vec![vec![Span::strong(unit.title)]];
    for (number, step) in (1..).zip(unit.method) {
        lines.push(Line::new());
        lines.push(vec![Span::accent(format!("{number}. ")), Span::plain(step)]);
    }
    let feedback = Span::faint("Press Enter to see it on a problem.");
    Sheet { question: Text::new("", lines), feedback, below: None }
}

fn what_follows(state: &ExampleScreen) -> &'static str {
    match state.purpose {
        _ if !state.is_at_end() => "Press Enter for the next part.",
        Purpose::Before(_) => "Now it is your turn. Press Enter to start.",
        Purpose::Reminder | Purpose::OwnQuestion => "Press Enter to go back.",
    }
}
