//! Is this list of merges a legal run?
//!
//! A list can often be read in several ways. It is right if any reading of it is.

use std::cmp::Reverse;
use std::sync::Arc;

use itertools::Itertools;

use super::{Finding, Verdict};
use crate::huffman::{LeftBit, NodeId};
use crate::input::{Error, Result, Source};
use crate::practice::mark::figures::size_in_words;
use crate::practice::mark::search::{Follower, NoReading, Search};
use crate::practice::mark::{Board, Prefer, best_reading};
use crate::practice::parse::{self, Term, WrittenMerge};
use crate::practice::{Fault, Marking};
use crate::solution::Cost;
use crate::support::text::quoted;
use crate::support::text::words::{and, count};

pub(crate) fn check_merges(source: Arc<Source>, text: &str, arity: usize) -> Result<Finding> {
    let board = Board::new(source, arity);
    let ways = parse::merges(text, &board.source, arity).into_iter();
    let ways = ways.map(|way| board.without_labels(way)).collect_vec();
    let read = |merges: &Vec<_>, prefer| check(&board, merges, prefer);
    best_reading(&ways, read, |finding| Reverse(merit(finding))).map_err(|fault| {
        let cause = fault.why().trim_end_matches('.');
        Error::new(format!("{cause}; write merges like \"A+B, AB+C\" or \"1+2, 3+4\""))
    })
}

/// Of several findings, the student gets the one for which this is greatest.
fn merit(finding: &Finding) -> (u8, usize) {
    match finding.verdict {
        Verdict::Wrong { first_wrong_step } => (0, first_wrong_step),
        Verdict::Undecided => (1, 0),
        Verdict::Incomplete => (2, 0),
        _ => (3, 0),
    }
}

/// A board by itself follows legal merges only.
impl Follower for Board {
    fn board(&self) -> &Board {
        self
    }

    fn make(&mut self, merge: &WrittenMerge, picks: &[NodeId]) -> Marking<()> {
        self.mark(picks)?;
        if let Some(claimed) = self.claimed_weight(merge, picks) {
            self.mark_weight(picks, claimed)?;
        }
        self.join(picks, LeftBit::Zero);
        Ok(())
    }
}

fn check(board: &Board, merges: &[WrittenMerge], prefer: Prefer) -> Marking<Finding> {
    if let Some(lone) = merges.iter().find(|merge| merge.operands.len() == 1) {
        let lone = quoted(&lone.operands[0].shown());
        return Err(Fault::unreadable(format!("{lone} stands alone, and is not a merge.")));
    }
    let search = Search::new(board.clone(), merges, prefer);
    if let Some(fault) = search.unknown_word() {
        return Err(fault);
    }
    Ok(match search.first_reading() {
        Ok(board) => finished(&board),
        Err(NoReading::Blocked(index, fault)) => wrong(index + 1, &merges[index], &fault),
        Err(NoReading::Undecided) => Finding::new(
            Verdict::Undecided,
            "The weights in these merges could mean too many different nodes to try them all, so \
             the list is not known to be right or wrong. Give the tied nodes by name.",
        ),
    })
}

fn wrong(step: usize, merge: &WrittenMerge, fault: &Fault) -> Finding {
    let merge = merge.operands.iter().map(Term::shown).join("+");
    let explanation = format!("Step {step}, {merge}, is wrong. {}", fault.why().replace('\n', " "));
    let finding = Finding::new(Verdict::Wrong { first_wrong_step: step }, explanation);
    Finding { mistake: fault.mistake(), ..finding }
}

fn finished(board: &Board) -> Finding {
    let figure = board.figure();
    if board.live.len() > 1 {
        let left = and(board.lightest_first().map(|node| figure.entry(node)));
        let to_do = count(board.merges_in_all() - board.merges_done(), "more merge");
        let explanation =
            format!("Nothing is wrong so far, but the queue still holds {left}: {to_do} to do.");
        return Finding::new(Verdict::Incomplete, explanation);
    }
    let tree = board.forest.clone().into_tree(board.arity);
    let size = size_in_words(Cost::of(&board.source, &tree));
    let explanation =
        format!("Every merge takes the lightest nodes, and the tree is complete: {size}.");
    Finding { tree: Some(tree), ..Finding::new(Verdict::Correct, explanation) }
}
