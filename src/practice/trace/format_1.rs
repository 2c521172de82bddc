//! Traces in progress files of format 1, which hold what was typed and not how it was marked.
//!
//! The marker now reads more than it did then, so a move that was refused could count, and every
//! later move would answer the wrong step. Each is therefore read here as it was at the time.

use super::{LogEntry, Move, OnTree, Setup, Task, Trace};
use crate::huffman::Code;
use crate::input::table::is_number;
use crate::input::{Result, Source};
use crate::practice::mark::figures::percent_saved;
use crate::practice::mark::{Precision, Quantity};
use crate::practice::{Fault, Marking};
use crate::support::text::Charset;

/// The log that these moves came to.
pub(crate) fn log_of(setup: Setup, moves: Vec<Move>) -> Result<Vec<LogEntry>> {
    let mut trace = Trace::new(setup, Charset::Unicode)?;
    for made in moves {
        match (made, &trace.task) {
            (Move::Type(typed), Task::Pick) if !names_a_merge(&trace.board.source, &typed) => {
                trace.make(Move::Type(typed));
            }
            (Move::Type(typed), _) => {
                if let Some(marking) = marked(&trace, &typed) {
                    trace.conclude(marking);
                }
            }
            (other, _) => drop(trace.make(other)),
        }
    }
    Ok(trace.log)
}

/// `None` for what could not be read.
fn marked(trace: &Trace, typed: &str) -> Option<Marking> {
    let read = match &trace.task {
        Task::Pick | Task::Done(_) => return None,
        Task::Read(tree, OnTree::Code(_) | OnTree::Encode) => bits(typed, tree.arity())?,
        Task::Read(_, OnTree::Decode) => message(&trace.board.source, typed)?,
        Task::Read(tree, OnTree::Saving) => {
            let (typed, right) = (figure(typed)?, percent_saved(tree, trace.baseline()));
            // A saving that was worked from a rounded average was wrong.
            let marking = Quantity::new(right, Precision::SAVING).mark(&typed);
            let diagnosis = trace.mark(&typed).err().filter(|it| matches!(it, Fault::Wrong(_)));
            return match marking {
                Err(Fault::Unreadable(_) | Fault::Retry(_)) => None,
                marking => Some(marking.map_err(|fault| diagnosis.unwrap_or(fault))),
            };
        }
        _ => figure(typed)?,
    };
    Some(trace.mark(&read))
}

/// A node could not be called `#2`.
fn names_a_merge(source: &Source, typed: &str) -> bool {
    typed.contains('#') && !(0..source.len()).any(|id| source.literal(id).contains('#'))
}

/// One plain number after the last equals sign. Its name and its unit were passed over.
fn figure(typed: &str) -> Option<String> {
    let number = typed
        .rsplit(['=', '≈', ':', '~'])
        .next()?
        .trim_start_matches(|c: char| c.is_alphabetic() || c.is_whitespace())
        .trim_end_matches(|c: char| c.is_alphabetic() || " ,./".contains(c));
    is_number(number).then(|| number.into())
}

/// The digits after the last equals sign, whatever was named before it.
fn bits(typed: &str, arity: usize) -> Option<String> {
    let digits = typed.rsplit(['=', ':']).next()?.replace([',', '|', '-', '.', '_', '"', '\''], "");
    Code::parse(&digits, arity).ok().filter(|code| !code.is_empty()).map(|code| code.to_string())
}

/// Nothing but symbols, and what may stand between them.
fn message(source: &Source, typed: &str) -> Option<String> {
    let letters: String =
        (0..source.len()).map(|id| source.literal(id) + &source.name(id)).collect();
    let allowed = format!("{letters} ,_␣\"'").to_lowercase();
    typed.to_lowercase().chars().all(|c| allowed.contains(c)).then(|| typed.into())
}
