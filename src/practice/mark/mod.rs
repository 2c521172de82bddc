//! Marking single steps. The hand trace, the exam questions and `check` all mark with these.

mod board;
pub(super) mod coding;
pub(super) mod figures;
pub(crate) mod homework;
mod listing;
pub(crate) mod merge_step;
mod naming;
mod notation;

pub(crate) use board::Board;
pub(super) use listing::Listed;
pub(super) use naming::{Operand, Prefer};
pub(super) use notation::{Term, Written, ways_to_read};
