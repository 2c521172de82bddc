use super::progress::score;
use crate::app::Session;
use crate::app::screens::Topics;
use crate::huffman::Choice;
use crate::practice::question::Topic;
use crate::scene::{Column, Row, Scene, Span, Table};
use crate::ui::page::Page;

pub(super) fn page<'a>(state: &Topics, session: &Session) -> Page<'a> {
    let row = |(index, topic): (usize, Topic)| {
        Row::of([
            Span::plain(topic.name()),
            Span::faint(topic.about()),
            Span::plain(score(session.progress.topics.get(topic.name()))),
        ])
        .marked(index == state.selected)
    };
    let columns = vec![Column::text("", 0), Column::text("", 0), Column::number("", 0)];
    Page::new(
        "Practice",
        Scene::new(
            Table::of_rows("Topics", columns, Topic::all().enumerate().map(row).collect()),
            "",
        ),
    )
}
