use crate::app::Session;
use crate::app::screens::practice::Item;
use crate::app::screens::{PracticeMenu, Topics};
use crate::huffman::Choice;
use crate::practice::progress::{Activity, HAND_TRACE, Progress, Tally};
use crate::practice::question::{Paper, Topic};
use crate::scene::{Column, Ink, Row, Scene, Table, Text, Tone};
use crate::text::words::{and, count};
use crate::text::{clip, harmless};
use crate::ui::page::Page;

pub(super) fn menu<'a>(state: &PracticeMenu, session: &Session) -> Page<'a> {
    let (settings, progress) = (&session.settings, &session.progress);
    let switch = |on: bool| if on { "‹ on ›" } else { "‹ off ›" }.to_owned();
    let waiting = [(progress.missed().len(), "question"), (progress.missed_traces.len(), "trace")];
    let waiting = and(waiting.into_iter().filter(|&(number, _)| number > 0).map(|(number, noun)| count(number, noun)));
    let half_done = state.to_resume(session).map(|(place, unfinished)| {
        let what = match &unfinished.work {
            Activity::Trace { setup, .. } => format!("the trace of {}", clip(&setup.title, 24)),
            Activity::Exam { paper, seconds_left, .. } => {
                format!("exam {}, {} left", Paper::from(paper).seed, count(seconds_left / 60, "minute"))
            }
        };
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
                "Do a whole problem yourself. Each step is marked, and each mistake is explained.".into(),
            ),
            Item::Mix => (
                "Questions",
                String::new(),
                "Exam questions without end, each with its working. The mix leans to your weak topics.".into(),
            ),
            Item::Topic => ("Questions on one topic", String::new(), "Choose what to work on.".into()),
            Item::Exam => (
                "Timed exam",
                String::new(),
                "Ten questions against the clock, with no hints. Then a score and a review.".into(),
            ),
            Item::Retry => {
                ("Retry what I missed", waiting.clone(), "What you got wrong waits here until you get it right.".into())
            }
            Item::Resume => (
                "Resume",
                half_done.clone().unwrap_or_default(),
                "Go on with a trace or an exam that you left half done.".into(),
            ),
            Item::Progress => {
                ("Progress", String::new(), "Your accuracy by topic, and the mistakes you make most.".into())
            }
            Item::Level => (
                "Level",
                format!("‹ {} ›", settings.level.name()),
                format!("At this level: {}.", settings.level.in_words()),
            ),
            Item::Strict => (
                "Strict ties and sides",
                switch(settings.strict),
                "When on, a hand trace must follow your convention. When off, any legal merge is right.".into(),
            ),
            Item::Variants => (
                "Variants in the mix",
                switch(progress.variants),
                "Adds n-ary trees, blocks, variance, canonical codes, Shannon–Fano and adaptive coding.".into(),
            ),
        }
    };
    let rows = Item::ALL.map(describe).map(|(name, value, _)| (name, Ink::accent(harmless(&value))));
    Page::new("Practice", Scene::new(super::menu("", rows, state.selected), describe(Item::ALL[state.selected]).2))
}

fn score(tally: Option<&Tally>) -> String {
    tally.map_or(String::new(), |tally| format!("{}/{}", tally.right, tally.asked))
}

pub(super) fn topics<'a>(state: &Topics, session: &Session) -> Page<'a> {
    let row = |(index, topic): (usize, Topic)| {
        Row::of([
            Ink::plain(topic.name()),
            Ink::faint(topic.about()),
            Ink::plain(score(session.progress.topics.get(topic.name()))),
        ])
        .marked(index == state.selected)
    };
    let columns = vec![Column::text("", 0), Column::text("", 0), Column::number("", 0)];
    Page::new(
        "Practice",
        Scene::new(Table::of_rows("Topics", columns, Topic::all().enumerate().map(row).collect()), ""),
    )
}

pub(super) fn record<'a>(progress: &Progress) -> Page<'a> {
    let row = |name: &str| {
        let tally = progress.topics.get(name).filter(|tally| tally.asked > 0)?;
        let share = tally.right as f64 / tally.asked as f64;
        let lately: String = tally.recent.iter().map(|&right| if right { '✓' } else { '✗' }).collect();
        let cells = [
            Ink::plain(name),
            Ink::plain(score(Some(tally))),
            Ink::faint(lately),
            Ink::plain(format!("{:.0}%", 100.0 * share)),
        ];
        Some(Row::of(cells).bar(share, if share >= 0.7 { Tone::Good } else { Tone::Bad }))
    };
    let rows: Vec<_> = [HAND_TRACE].into_iter().chain(Topic::all().map(Topic::name)).filter_map(row).collect();
    if rows.is_empty() {
        return Page::new(
            "Progress",
            Scene::new(
                Text::plain("", ["Nothing yet. Answer a question or start a hand trace, and it will show here."]),
                "",
            ),
        );
    }
    let columns =
        vec![Column::text("topic", 0), Column::number("right", 0), Column::text("lately", 10), Column::number("", 4)];
    let mut scene = Scene::new(Table::of_rows("Accuracy", columns, rows), "");

    let mistakes = progress.mistakes();
    if let Some(&(_, most)) = mistakes.first() {
        let row = |&(mistake, times): &(crate::practice::Mistake, u64)| {
            Row::of([Ink::plain(mistake.title()), Ink::plain(times)]).bar(times as f64 / most as f64, Tone::Faint)
        };
        scene = scene.bottom(Table::of_rows(
            "Mistakes made most often",
            vec![Column::text("", 0), Column::number("", 0)],
            mistakes.iter().take(4).map(row).collect(),
        ));
    }
    Page::new("Progress", scene)
}
