//! Room to work beside a question: a forest to join, and notes. Nothing here is marked.

use std::sync::Arc;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::mark::{Board, Prefer, best_reading};
use super::parse::{Term, WrittenMerge};
use super::questions::Problem;
use super::{Fault, Marking, parse};
use crate::huffman::{LeftBit, NodeId};
use crate::input::Source;
use crate::support::text::harmless;

/// One thing that was written down. An exam stores these.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Jotting {
    Join(Vec<NodeId>),
    Note(String),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Scratch {
    /// `None` for a question with no weights, which has notes alone.
    pub(crate) board: Option<Board>,
    pub(crate) jottings: Vec<Jotting>,
}

/// It has no dummies, since their number may be the question. A short merge stands in for them.
fn bare_board(source: Arc<Source>, arity: usize) -> Board {
    Board::with_dummies(source, arity, 0)
}

fn join_on(board: &mut Board, picks: &[NodeId]) -> Marking<()> {
    board.mark_roots(picks)?;
    if !(2..=board.arity).contains(&picks.len()) {
        let most = if board.arity == 2 { "2".into() } else { format!("2 to {}", board.arity) };
        return Err(Fault::unreadable(format!("A merge joins {most} nodes.")));
    }
    board.join(picks, LeftBit::Zero);
    Ok(())
}

impl Scratch {
    pub(crate) fn new(problem: Option<&Problem>) -> Self {
        let Some(Problem { source, arity }) = problem else { return Self::default() };
        Self { board: Some(bare_board(Arc::new(source.clone()), *arity)), jottings: Vec::new() }
    }

    /// Adds what was written before. A join that does not fit the forest is left out.
    pub(crate) fn restore(&mut self, jottings: &[Jotting]) {
        for jotting in jottings {
            match jotting {
                Jotting::Join(picks) => drop(self.join(picks)),
                Jotting::Note(_) => self.jottings.push(jotting.clone()),
            }
        }
    }

    pub(crate) fn join(&mut self, picks: &[NodeId]) -> Marking<()> {
        let board = self
            .board
            .as_mut()
            .ok_or_else(|| Fault::unreadable("This question has no nodes to merge."))?;
        join_on(board, picks)?;
        self.jottings.push(Jotting::Join(picks.into()));
        Ok(())
    }

    /// Says whether there was anything to undo.
    pub(crate) fn undo(&mut self) -> bool {
        let mut kept = std::mem::take(&mut self.jottings);
        let undone = kept.pop();
        self.board = self.board.take().map(|board| bare_board(board.source, board.arity));
        self.restore(&kept);
        undone.is_some()
    }

    /// Makes the merges that `typed` names, or else keeps it as a note. Returns what there is to
    /// say about that.
    pub(crate) fn write(&mut self, typed: &str) -> Option<String> {
        let mut remark = None;
        if let Some(board) = &self.board {
            match read_merges(board, typed) {
                Ok((merges, tie)) => {
                    self.restore(&merges);
                    return tie;
                }
                Err(fault) if board.live.len() > 1 && parse::preview(typed).is_none() => {
                    remark = Some(format!("Kept as a note, not a merge. {}", fault.why()));
                }
                Err(_) => {}
            }
        }
        self.jottings.push(Jotting::Note(typed.trim().into()));
        remark
    }

    /// Each with the value of its arithmetic.
    pub(crate) fn notes(&self) -> Vec<String> {
        let shown = |jotting: &Jotting| match jotting {
            Jotting::Note(note) => {
                Some([harmless(note)].into_iter().chain(parse::preview(note)).join(" "))
            }
            Jotting::Join(_) => None,
        };
        self.jottings.iter().filter_map(shown).collect()
    }
}

/// The joins that `typed` asks for, and which nodes any tied weights were taken for.
fn read_merges(board: &Board, typed: &str) -> Marking<(Vec<Jotting>, Option<String>)> {
    // With plus signs, a third number is a third term of a sum, and not its result.
    let cut = if typed.contains('+') { parse::merges } else { parse::merges_or_one };
    let ways = cut(typed, &board.source, board.arity);
    // Nothing is marked here, so any reading is as good as another.
    best_reading(&ways, |merges, prefer| follow(board.clone(), merges, prefer), |_| ())
}

fn follow(
    mut board: Board,
    merges: &[WrittenMerge],
    prefer: Prefer,
) -> Marking<(Vec<Jotting>, Option<String>)> {
    let (mut joins, mut remark) = (Vec::new(), None);
    for merge in merges {
        let mut merge = merge.clone();
        if board.arity > 2 {
            merge.operands.retain(|term| !is_dummy(term));
        }
        let operands = board.operands(&merge, prefer)?;
        let picks = board.resolve(&merge, &operands)?;
        remark = board.tie_taken(&operands, &picks).or(remark);
        join_on(&mut board, &picks)?;
        joins.push(Jotting::Join(picks));
    }
    if joins.is_empty() {
        Err(Fault::unreadable("It names no nodes."))
    } else {
        Ok((joins, remark))
    }
}

fn is_dummy(term: &Term) -> bool {
    ["0", "∅", "ø", "dummy"].contains(&term.shown().to_lowercase().as_str())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::Origin;

    fn scratch(table: &str, arity: usize) -> Scratch {
        Scratch::new(Some(&Problem { source: Origin::weights(table).load_plain().unwrap(), arity }))
    }

    fn roots(scratch: &Scratch) -> String {
        let board = scratch.board.as_ref().unwrap();
        board.live.iter().map(|&node| board.figure().entry(node)).join(" ")
    }

    #[test]
    fn any_roots_can_be_joined_and_each_step_undone() {
        let mut scratch = scratch("A:5 B:1 C:4 D:11", 2);
        assert_eq!(scratch.write("D+B, 4+5=9"), None);
        scratch.write("12 + 9 + 21");
        assert_eq!(roots(&scratch), "CA:9 DB:12");
        assert_eq!(scratch.notes(), ["12 + 9 + 21 = 42"]);
        assert!(scratch.undo() && scratch.undo());
        assert_eq!((roots(&scratch).as_str(), scratch.notes().len()), ("A:5 DB:12 C:4", 0));
        assert!(scratch.write("B C").unwrap().contains("B has left the queue"));
    }

    #[test]
    fn a_wide_forest_has_no_dummies_and_takes_a_short_merge() {
        for short in ["A B", "0 1 2", "dummy+A+B"] {
            let mut scratch = scratch("A:1 B:2 C:3 D:4", 3);
            assert_eq!(roots(&scratch), "A:1 B:2 C:3 D:4");
            scratch.write(short);
            scratch.write("AB C D");
            assert_eq!(roots(&scratch), "ABCD:10", "{short}");
        }
    }

    #[test]
    fn tied_weights_say_which_nodes_they_took() {
        assert!(scratch("A:1 B:2 C:2", 2).write("1 2").unwrap().contains("A and B"));
    }

    #[test]
    fn stored_joins_that_do_not_fit_are_left_out() {
        let mut scratch = scratch("A:1 B:2 C:3", 2);
        let stored = [vec![0, 9], vec![1, 1], vec![], vec![0, 1, 2], vec![2, 0]];
        scratch.restore(&stored.map(Jotting::Join));
        assert_eq!(roots(&scratch), "CA:4 B:2");
    }
}
