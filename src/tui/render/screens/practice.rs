use super::resume::half_done;
use crate::huffman::Choice;
use crate::practice::Syllabus;
use crate::support::text::words::{capitalised, count};
use crate::tui::app::Session;
use crate::tui::app::screens::PracticeMenu;
use crate::tui::app::screens::practice::Item;
use crate::tui::render::page::{Menu, Page};
use crate::views::scene::Span;

pub(super) fn page<'a>(state: &PracticeMenu, session: &Session) -> Page<'a> {
    let rows = Item::ALL.map(|item| (name(item), Span::accent(value(item, session))));
    let remark = about(Item::ALL[state.selected], session).into();
    let rows = super::menu("", rows, state.selected);
    Page::new("Practice", Menu { banner: Vec::new(), rows, remark })
}

fn name(item: Item) -> &'static str {
    match item {
        Item::Trace => "Hand trace",
        Item::Unaided => "Unaided trace",
        Item::Mix => "Questions",
        Item::Topic => "Questions on one topic",
        Item::Exam => "Timed exam",
        Item::Retry => "Retry what I missed",
        Item::RetryTrace => "Retry a trace",
        Item::Resume => "Resume",
        Item::Progress => "Progress",
        Item::Course => "Course",
        Item::Level => "Level",
        Item::Strict => "Strict ties and sides",
    }
}

/// What a row stands at.
fn value(item: Item, session: &Session) -> String {
    let (settings, progress) = (&session.settings, &session.progress);
    let waiting = |number, noun| if number == 0 { String::new() } else { count(number, noun) };
    match item {
        Item::Retry => waiting(progress.missed().len(), "question"),
        Item::RetryTrace => waiting(progress.missed_traces.len(), "trace"),
        Item::Resume => match progress.half_done()[..] {
            [] => String::new(),
            [only] => half_done(only),
            ref several => format!("{} half done", several.len()),
        },
        Item::Course => format!("‹ {} ›", progress.syllabus().name()),
        Item::Level => format!("‹ {} ›", settings.level.name()),
        Item::Strict => if settings.strict { "‹ on ›" } else { "‹ off ›" }.into(),
        _ => String::new(),
    }
}

fn about(item: Item, session: &Session) -> String {
    let text = match (item, session.progress.syllabus()) {
        (Item::Trace, _) => {
            "Do a whole problem yourself. Each step is marked, and each mistake is explained."
        }
        (Item::Unaided, _) => {
            "Give all the counts, merges and code words, with no tree in view. The marking comes \
             at the end."
        }
        (Item::Mix, _) => {
            "Exam questions without end, each with its working. The mix leans to your weak topics."
        }
        (Item::Topic, _) => "Choose what to work on.",
        (Item::Exam, Syllabus::Course(_)) => {
            "Six questions of your course, two of them in parts, against the clock. Then a score \
             and a review."
        }
        (Item::Exam, _) => {
            "Ten core questions against the clock, with no hints. Then a score and a review."
        }
        (Item::Retry, _) => "What you got wrong comes back with fresh numbers, until it is right.",
        (Item::RetryTrace, _) => "A trace that had a slip comes back with fresh numbers.",
        (Item::Resume, _) => "Go on with a trace or an exam that you left half done, or drop it.",
        (Item::Progress, _) => "Your accuracy by topic, and the mistakes you make most.",
        (Item::Course, Syllabus::Core) => {
            "The basics that most courses share. Choose a course for its own questions and exam."
        }
        (Item::Course, Syllabus::Course(course)) => return capitalised(course.about()) + ".",
        (Item::Course, Syllabus::Everything) => {
            "The topics of every course, with n-ary trees, blocks, Shannon–Fano and adaptive \
             coding."
        }
        (Item::Level, _) => {
            return format!("At this level: {}.", session.settings.level.in_words());
        }
        (Item::Strict, _) => {
            "When on, a hand trace must follow your convention. When off, any legal merge is right."
        }
    };
    text.into()
}
