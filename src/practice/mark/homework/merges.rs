//! Is this list of merges a legal run?
//!
//! A weight does not say which of several equal nodes is meant, and where symbols are digits a
//! word may be a name or a weight. The list is right if any way of reading it is.

use std::collections::BTreeSet;
use std::sync::Arc;

use itertools::Itertools;

use super::{Finding, Verdict};
use crate::huffman::{LeftBit, NodeId, SymbolId};
use crate::input::{Error, Result, Source};
use crate::practice::mark::{Board, Operand, Prefer, Term, Written, ways_to_read};
use crate::practice::{Fault, Marking};
use crate::solution::Cost;
use crate::support::monitor;
use crate::support::text::quoted;
use crate::support::text::words::count;

/// Readings that agree with the later names are tried first, so a right list is found long before
/// this.
const MOST_READINGS: usize = 2000;

pub(crate) fn check_merges(source: Arc<Source>, text: &str, arity: usize) -> Result<Finding> {
    let board = Board::new(source, arity);
    let ways = ways_to_read(text, &board.source, arity).into_iter();
    let ways = ways.map(|way| board.without_labels(way)).collect_vec();
    let read = |(written, prefer): (&Vec<Written>, Prefer)| -> Marking<Finding> {
        if let Some(lone) = written.iter().find(|merge| merge.operands.len() == 1) {
            return Err(Fault::unreadable(format!(
                "{} stands alone, and is not a merge.",
                quoted(&lone.operands[0].shown())
            )));
        }
        let operands: Vec<_> = monitor::reporting("Reading merges", written.len(), written)
            .map(|merge| board.operands(merge, prefer))
            .try_collect()?;
        Ok(search(&board, written, &operands))
    };
    let (findings, faults): (Vec<_>, Vec<_>) = ways
        .iter()
        .cartesian_product([Prefer::Names, Prefer::Weights])
        .map(read)
        .partition_result();
    findings.into_iter().min_by_key(|finding| std::cmp::Reverse(progress(finding))).ok_or_else(
        || {
            let cause = faults.first().map_or("", |fault| fault.why().trim_end_matches('.'));
            Error::new(format!("{cause}; write merges like \"A+B, AB+C\" or \"1+2, 3+4\""))
        },
    )
}

fn progress(finding: &Finding) -> usize {
    match finding.verdict {
        Verdict::Wrong { first_wrong_step } => first_wrong_step,
        Verdict::Correct => usize::MAX,
        _ => usize::MAX - 1,
    }
}

fn search(start: &Board, written: &[Written], operands: &[Vec<Operand>]) -> Finding {
    let mut furthest: Option<Finding> = None;
    let (mut waiting, mut dead_ends) = (vec![start.clone()], 0);
    while dead_ends < MOST_READINGS
        && let Some(mut board) = waiting.pop()
    {
        let step = board.merges_done();
        monitor::report("Checking merges", step, written.len());
        let Some(merge) = written.get(step) else { return finished(&board) };
        match readings(&board, merge, &operands[step], &operands[step + 1..]) {
            Ok((best, others)) => {
                waiting.extend(others.iter().rev().map(|picks| {
                    let mut other = board.clone();
                    other.join(picks, LeftBit::Zero);
                    other
                }));
                board.join(&best, LeftBit::Zero);
                waiting.push(board);
            }
            Err(fault) => {
                dead_ends += 1;
                let explanation = format!(
                    "Step {}, {}, is wrong. {}",
                    step + 1,
                    merge.operands.iter().map(Term::shown).join("+"),
                    fault.why().replace('\n', " ")
                );
                let finding = Finding {
                    mistake: fault.mistake(),
                    ..Finding::new(Verdict::Wrong { first_wrong_step: step + 1 }, explanation)
                };
                if furthest.as_ref().is_none_or(|best| progress(best) < progress(&finding)) {
                    furthest = Some(finding);
                }
            }
        }
    }
    furthest.unwrap_or_else(|| finished(start))
}

/// The nodes that a legal merge could mean: the likeliest, and the others worth trying.
fn readings(
    board: &Board,
    merge: &Written,
    operands: &[Operand],
    later: &[Vec<Operand>],
) -> Marking<(Vec<NodeId>, Vec<Vec<NodeId>>)> {
    if board.live.len() == 1 {
        return Err(Fault::wrong(
            "Only the root is left by then, so there is nothing more to merge.",
        ));
    }
    let picks = board.resolve(merge, operands)?;
    board.mark(&picks)?;
    if let Some(claimed) = board.claimed_weight(merge, &picks) {
        board.mark_weight(&picks, claimed)?;
    }
    // Which of two equal nodes was taken matters only if a name tells them apart later.
    let later = if board.forest.leaves() <= 64 { names_in(later) } else { Vec::new() };
    if later.is_empty() {
        return Ok((picks, Vec::new()));
    }
    let choices = operands
        .iter()
        .map(|operand| board.nodes_for(operand))
        .multi_cartesian_product()
        .take(50_000);
    let distinct = choices
        .filter(|picks| picks.iter().all_unique())
        .map(|picks| board.padded(&picks))
        .unique_by(|picks| picks.iter().copied().sorted().collect_vec());
    let disagreements = |picks: &Vec<NodeId>| {
        let joined: BTreeSet<_> =
            picks.iter().flat_map(|&node| board.forest.symbols_under(node)).collect();
        later
            .iter()
            .filter(|named| !named.is_disjoint(&joined) && !named.is_superset(&joined))
            .count()
    };
    let mut all = distinct.sorted_by_cached_key(disagreements).take(64);
    Ok((all.next().unwrap_or(picks), all.collect()))
}

fn names_in(merges: &[Vec<Operand>]) -> Vec<&BTreeSet<SymbolId>> {
    let mut names = Vec::new();
    for operand in merges.iter().flatten() {
        if let Operand::Symbols(symbols) = operand {
            names.push(symbols);
        }
    }
    names
}

fn finished(board: &Board) -> Finding {
    let figure = board.figure();
    if board.live.len() > 1 {
        let left = crate::support::text::words::list(
            board.lightest_first().into_iter().map(|node| figure.entry(node)),
            board.live.len(),
            10,
            "and",
        );
        let to_do = count(board.merges_in_all() - board.merges_done(), "more merge");
        return Finding::new(
            Verdict::Incomplete,
            format!("Nothing is wrong so far, but the queue still holds {left}: {to_do} to do."),
        );
    }
    let tree = board.forest.clone().into_tree(board.arity);
    let cost = Cost::of(&board.source, &tree);
    let explanation =
        format!("Every merge takes the lightest nodes, and the tree is complete. It costs {cost}.");
    Finding { tree: Some(tree), ..Finding::new(Verdict::Correct, explanation) }
}
