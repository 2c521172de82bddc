//! A report before it has a format: a title, and elements of plain text.

use crate::huffman::NodeId;
use crate::tree_layout::Figure;

pub(super) struct Document<'a> {
    pub(super) title: String,
    pub(super) elements: Vec<Element<'a>>,
}

pub(super) enum Element<'a> {
    Heading(String),
    Paragraph(String),
    /// The first row is the heading.
    Table(Vec<Vec<String>>),
    /// One under the other.
    Lines(Vec<String>),
    Tree(Box<dyn Figure + 'a>, NodeId),
    /// Space to work in.
    Room,
    NewPage,
}

pub(super) fn heading<'a>(text: impl Into<String>) -> Element<'a> {
    Element::Heading(text.into())
}

pub(super) fn paragraph<'a>(text: impl Into<String>) -> Element<'a> {
    Element::Paragraph(text.into())
}

pub(super) fn table<'a>(
    headings: Vec<String>,
    rows: impl IntoIterator<Item = Vec<String>>,
) -> Element<'a> {
    Element::Table([headings].into_iter().chain(rows).collect())
}

pub(super) fn row<const N: usize>(cells: [&str; N]) -> Vec<String> {
    cells.map(String::from).into()
}
