use super::progress::score;
use crate::huffman::Choice;
use crate::practice::questions::Topic;
use crate::tui::app::Session;
use crate::tui::app::screens::Topics;
use crate::tui::render::page::Page;
use crate::views::scene::{Column, Row, Scene, Span, Table};

pub(super) fn page<'a>(state: &Topics, session: &Session) -> Page<'a> {
    let syllabus = session.progress.syllabus();
    let own = syllabus.own_topics().len();
    let row = |(index, topic): (usize, Topic)| {
        Row::of([
            Span::plain(format!("{} {}", if index < own { "•" } else { " " }, topic.name())),
            Span::faint(topic.about()),
            Span::plain(score(session.progress.topics.get(topic.name()))),
        ])
        .marked(index == state.selected)
    };
    let columns = vec![Column::text("", 0), Column::text("", 0), Column::number("", 0)];
    let rows = syllabus.all_topics().into_iter().enumerate().map(row).collect();
    let status = format!("• in your course: {}", syllabus.name());
    let table = Table::of_rows(format!("Topics ({status})"), columns, rows);
    Page::new("Practice", Scene::new(table, ""))
}
