use crate::app::Session;
use crate::app::screens::PracticeMenu;
use crate::app::screens::practice::Item;
use crate::huffman::Choice;
use crate::practice::progress::Activity;
use crate::practice::progress::Unfinished;
use crate::practice::question::Paper;
use crate::scene::Span;
use crate::text::words::{and, count};
use crate::text::{clip, harmless};
use crate::ui::page::{Menu, Page};

pub(super) fn page<'a>(state: &PracticeMenu, session: &Session) -> Page<'a> {
    let (settings, progress) = (&session.settings, &session.progress);
    let switch = |on: bool| if on { "‹ on ›" } else { "‹ off ›" }.to_owned();
    let waiting = [(progress.missed().len(), "question"), (progress.missed_traces.len(), "trace")];
    let waiting = and(waiting
        .into_iter()
        .filter(|&(number, _)| number > 0)
        .map(|(number, noun)| count(number, noun)));
    let resumable = state.to_resume(session).map(|(place, unfinished)| {
        let what = half_done(unfinished);
        if progress.unfinished.len() > 1 {
            format!("‹ {what} › {} of {}", place + 1, progress.unfinished.len())
        } else {
            what
        }
    });
    // Its name, what it stands at, and what it is.
    let describe = |item: Item| -> (&str, String, String) {
        match item {
            Item::Trace => (
                "Hand trace",
                String::new(),
                "Do a whole problem yourself. Each step is marked, and each mistake is explained."
                    .into(),
            ),
            Item::Mix => (
                "Questions",
                String::new(),
                "Exam questions without end, each with its working. The mix leans to your weak \
                 topics."
                    .into(),
            ),
            Item::Topic => {
                ("Questions on one topic", String::new(), "Choose what to work on.".into())
            }
            Item::Exam => (
                "Timed exam",
                String::new(),
                "Ten questions against the clock, with no hints. Then a score and a review.".into(),
            ),
            Item::Retry => (
                "Retry what I missed",
                waiting.clone(),
                "What you got wrong waits here until you get it right.".into(),
            ),
            Item::Resume => (
                "Resume",
                resumable.clone().unwrap_or_default(),
                "Go on with a trace or an exam that you left half done.".into(),
            ),
            Item::Progress => (
                "Progress",
                String::new(),
                "Your accuracy by topic, and the mistakes you make most.".into(),
            ),
            Item::Level => (
                "Level",
                format!("‹ {} ›", settings.level.name()),
                format!("At this level: {}.", settings.level.in_words()),
            ),
            Item::Strict => (
                "Strict ties and sides",
                switch(settings.strict),
                "When on, a hand trace must follow your convention. When off, any legal merge is \
                 right."
                    .into(),
            ),
            Item::Variants => (
                "Variants in the mix",
                switch(progress.variants),
                "Adds n-ary trees, blocks, variance, canonical codes, Shannon–Fano and adaptive \
                 coding."
                    .into(),
            ),
        }
    };
    let rows =
        Item::ALL.map(describe).map(|(name, value, _)| (name, Span::accent(harmless(&value))));
    let remark = describe(Item::ALL[state.selected]).2.into();
    Page::new(
        "Practice",
        Menu { banner: Vec::new(), rows: super::menu("", rows, state.selected), remark },
    )
}

pub(super) fn half_done(unfinished: &Unfinished) -> String {
    match &unfinished.work {
        Activity::Trace { setup, .. } => {
            format!("the trace of {}", clip(&harmless(&setup.title), 24))
        }
        Activity::Exam { paper, seconds_left, .. } => {
            format!("exam {}, {} left", Paper::from(paper).seed, count(seconds_left / 60, "minute"))
        }
    }
}
