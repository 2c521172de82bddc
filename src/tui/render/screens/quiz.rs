use super::question::Shown;
use crate::huffman::Choice;
use crate::practice::progress::Tally;
use crate::practice::questions::Part;
use crate::support::text::{harmless, width};
use crate::tui::app::Session;
use crate::tui::app::screens::Quiz;
use crate::tui::app::screens::quiz::{Asked, Attempt, Supply};
use crate::tui::render::page::Page;
use crate::views::course::Unit;
use crate::views::scene::Span;

pub(super) fn page<'a>(state: &'a Quiz, session: &Session) -> Page<'a> {
    let Asked { id, seed, question, answers, attempt, scratch_pane, .. } = &state.asked;
    let seed = seed.map_or(String::new(), |seed| format!(" · seed {seed}"));
    let title = Unit::of_topic(id.topic).map_or(id.topic.name(), |unit| unit.title);
    let heading = format!("{title} · {}{seed}", id.level.name());
    let shown = Shown::with_marks(question, state.asked.current(), answers);
    let page = match attempt {
        Some(attempt) => {
            let label = match &attempt.first_try {
                Some((typed, _)) => second_try(shown.part(), typed),
                None => "Answer:".into(),
            };
            let feedback = feedback(&shown, attempt);
            shown.answering(&heading, (&label, &attempt.field), feedback, scratch_pane)
        }
        None => shown.marked(&heading, answers),
    };
    page.titled(if question.parts.len() > 1 {
        let earned: usize = answers.iter().map(|answer| answer.marks).sum();
        format!("{earned} of {} marks", question.marks())
    } else if let Supply::UntilLearnt(unit, _) = state.supply {
        let needed = unit.streak_needed();
        let streak = unit.tally(&session.progress).map_or(0, Tally::streak);
        format!("{} of {needed} in a row", streak.min(needed))
    } else {
        format!("{} of {} right", state.right, state.answered)
    })
}

fn feedback(shown: &Shown, attempt: &Attempt) -> Span {
    let hints = &shown.part().hints;
    match (attempt.hint, &attempt.first_try) {
        (Some(at), _) => Span::plain(format!("Hint {} of {}: {}", at + 1, hints.len(), hints[at])),
        (None, Some((_, fault))) => Span::verdict(false, fault.why()),
        (None, None) => shown.how_to_type(),
    }
}

/// The start of a long answer may well be right, so none of it is shown after "Not".
fn second_try(part: &Part, typed: &str) -> String {
    const LONGEST: usize = 12;
    let mut echoes = [typed.into(), part.result_of(typed)].into_iter().map(|echo| harmless(&echo));
    match echoes.find(|echo| width(echo) <= LONGEST) {
        Some(echo) => format!("Not {echo}. Try again:"),
        None => "Try again:".into(),
    }
}
