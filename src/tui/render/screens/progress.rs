use itertools::Itertools;

use crate::huffman::Choice;
use crate::practice::progress::{HAND_TRACE, Progress, Tally};
use crate::practice::questions::Topic;
use crate::support::text::words::list;
use crate::tui::render::page::Page;
use crate::views::scene::{Column, Row, Scene, Span, Table, Text, Tone};

pub(super) fn score(tally: Option<&Tally>) -> String {
    tally.map_or(String::new(), |tally| format!("{}/{}", tally.right, tally.asked))
}

pub(super) fn page<'a>(progress: &Progress) -> Page<'a> {
    let row = |name: &str| {
        let tally = progress.topics.get(name).filter(|tally| tally.asked > 0)?;
        let share = tally.right as f64 / tally.asked as f64;
        let lately: String =
            tally.recent.iter().map(|&right| if right { '✓' } else { '✗' }).collect();
        let cells = [
            Span::plain(name),
            Span::plain(score(Some(tally))),
            Span::faint(lately),
            Span::plain(format!("{:.0}%", 100.0 * share)),
        ];
        Some(Row::of(cells).bar(share, if share >= 0.7 { Tone::Good } else { Tone::Bad }))
    };
    let share = |name: &&str| {
        progress
            .topics
            .get(*name)
            .map(|it| u128::from(it.right) * 1000 / u128::from(it.asked.max(1)))
    };
    let names = [HAND_TRACE].into_iter().chain(Topic::all().map(Topic::name));
    let rows: Vec<_> = names.sorted_by_key(share).filter_map(row).collect();
    if rows.is_empty() {
        return Page::new(
            "Progress",
            Scene::new(
                Text::plain(
                    "",
                    ["Nothing yet. Answer a question or start a hand trace, and it will show \
                      here."],
                ),
                "",
            ),
        );
    }
    let columns = vec![
        Column::text("topic", 0),
        Column::number("right", 0),
        Column::text("lately", 10),
        Column::number("", 4),
    ];
    let mut scene =
        Scene::new(Table::of_rows("Accuracy, weakest first", columns, rows), untried(progress));

    let mistakes = progress.mistakes();
    if let Some(&(_, most)) = mistakes.first() {
        let row = |&(mistake, times): &(crate::practice::Mistake, u64)| {
            Row::of([Span::plain(mistake.title()), Span::plain(times)])
                .bar(times as f64 / most as f64, Tone::Faint)
        };
        scene = scene.bottom(Table::of_rows(
            "Mistakes made most often",
            vec![Column::text("", 0), Column::number("", 0)],
            mistakes.iter().take(4).map(row).collect(),
        ));
    }
    Page::new("Progress", scene)
}

fn untried(progress: &Progress) -> String {
    let names = progress.syllabus().own_topics().into_iter().map(Topic::name);
    let names = names.filter(|&name| !progress.topics.contains_key(name)).collect_vec();
    if names.is_empty() {
        return String::new();
    }
    let listed = list(names.iter().map(|&name| name.into()), names.len(), 8, "and");
    format!("Not yet tried in your course: {listed}.")
}
