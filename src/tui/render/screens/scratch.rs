//! The scratch under a question.

use itertools::Itertools;

use crate::huffman::NodeId;
use crate::practice::mark::Board;
use crate::practice::parse;
use crate::solution::ForestFigure;
use crate::tree_layout::View;
use crate::tui::app::screens::scratch::ScratchPane;
use crate::tui::render::page::Prompt;
use crate::views::scene::{Column, Row, Scene, Span, Table, Text, TreePane};
use crate::views::sketch;

/// Under a picture there is room for only the latest notes.
const NOTES_SHOWN: usize = 4;
/// A forest with more leaves may crowd out the list of merges, so its border has their sums.
const MOST_BESIDE_MERGES: usize = 7;

/// A `picture` that belongs to the answer comes before the forest, except while that is in use.
pub(super) fn scene<'a>(pane: &'a ScratchPane, picture: Option<TreePane<'a>>) -> Option<Scene<'a>> {
    let notes = pane.scratch.notes();
    let latest = notes[notes.len().saturating_sub(NOTES_SHOWN)..].join("  ·  ");
    let latest = if latest.is_empty() { latest } else { format!("Notes: {latest}") };
    let picture = picture.or_else(|| {
        let lines = notes.iter().map(String::as_str).chain([pane.line.value()]);
        Some(sketch::pane("Scratch: not marked", lines.rev().find_map(sketch::of_brackets)?))
    });
    let board = pane.scratch.board.as_ref().filter(|_| pane.is_open || picture.is_none());
    match (board, picture) {
        (Some(board), _) => Some(Scene::new(forest(pane, board), latest).working(merges(board))),
        (None, Some(picture)) => Some(Scene::new(picture, latest)),
        (None, None) if notes.is_empty() => None,
        (None, None) => Some(Scene::new(Text::plain("Scratch: not marked", notes), "")),
    }
}

fn forest<'a>(pane: &'a ScratchPane, board: &'a Board) -> TreePane<'a> {
    let pointed = pane.selection.pointed_at(board).filter(|_| pane.is_merging());
    let active = pointed.into_iter().chain(pane.selection.picked.iter().copied()).collect();
    let view =
        View { roots: board.live.clone(), active, may_drop_weights: true, ..View::default() };
    let figure = ForestFigure { digits: !pane.is_merging(), ..board.figure() };
    let made = board.forest.leaves()..board.forest.len();
    let status = if !pane.is_open && pane.scratch.jottings.is_empty() {
        "Ctrl-S to work here, or click".into()
    } else if board.forest.leaves() > MOST_BESIDE_MERGES && !made.is_empty() {
        format!("sums: {}", made.map(|node| figure.weight(node)).join(" "))
    } else {
        String::new()
    };
    TreePane::new("Scratch: not marked", figure, view).status(status)
}

fn merges(board: &Board) -> Table<'_> {
    let (figure, forest) = (board.figure(), &board.forest);
    let row = |node: NodeId| {
        let children = forest.children(node).iter().map(|branch| branch.node).collect_vec();
        Row::of([Span::plain(figure.sum(&children, node))])
    };
    let rows = (forest.leaves()..forest.len()).map(row).collect_vec();
    let total = board.source.show(board.source.alphabet.total());
    let widest = (board.arity + 1) * (total.len() + 3) - 3;
    Table { focus: rows.len(), ..Table::of_rows("Merges", vec![Column::text("", widest)], rows) }
}

pub(super) fn prompt(pane: &ScratchPane) -> Prompt<'_> {
    let label = if pane.is_merging() { "Join:" } else { "Note:" };
    let prompt = Prompt::new(label, &pane.line).valued(parse::preview(pane.line.value()));
    match &pane.scratch.board {
        Some(board) => prompt.picked(&pane.selection, board),
        None => prompt,
    }
}

pub(super) fn feedback(pane: &ScratchPane) -> Span {
    let board = pane.scratch.board.as_ref();
    match (&pane.remark, board.filter(|_| pane.is_merging())) {
        (Some(remark), _) => Span::accent(remark),
        (None, Some(board)) if pane.selection.pointer.is_some() => {
            let entry = |&node: &NodeId| {
                let pointer =
                    if pane.selection.pointed_at(board) == Some(node) { "▸" } else { " " };
                format!("{pointer}{}", board.figure().entry(node))
            };
            Span::plain(board.live.iter().map(entry).join(" "))
        }
        (None, Some(board)) if board.arity > 2 => Span::faint(format!(
            "Type or pick up to {} nodes. Join fewer where dummies would fill the merge.",
            board.arity
        )),
        (None, Some(_)) => Span::faint(
            "Type two names or weights, left one first. Anything else is kept as a note.",
        ),
        (None, None) => {
            Span::faint("Type a note, a sum to work out, or a tree to draw, like (a,(b,c)).")
        }
    }
}
